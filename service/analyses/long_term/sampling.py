"""The time that a history's rows stand for, and what is odd about how it was sampled."""

import numpy as np

from api_schemas.common import AnswerWarning
from service.errors import InputError
from service.warn import caution, info
from service.waves.constants import YEAR, FloatArray
from service.waves.long_term.gaps import Selection, is_list_of_peaks, selection_of
from service.waves.long_term.history import History, state_durations

_PEAK_DURATION = 6 * 3600.0  # s at its peak Hs bring about the largest wave of a whole storm
_ROUNDED_YEARS = 0.95  # observed_years may fall short of the time covered by this factor
_NOTABLE_GAPS = 0.05  # of the span
_UNEVEN_SEASONS = 0.7  # the least covered season over the best
_COARSE_STEP = 6 * 3600  # s
UNEVEN_SAMPLING = info(
    "uneven_sampling", "High seas are sampled at another rate than the rest. Each counts for the time it stands for."
)
_SELECTIONS: dict[Selection, str] = {
    "peaks": "The rows are days or months apart, as in a list of storm peaks or of annual maxima.",
    "filtered": "The history has very many short gaps, as one that was cut to a sector or to the higher seas has.",
    "season": "The same part of the year is missing in most years, as where the sea freezes or a buoy is taken in.",
    "storms_lost": "Gaps start in high seas far more often than by chance, so the gauge seems to fail in storms.",
}


def sampled_history(seconds: FloatArray, hs: FloatArray, tz: FloatArray, observed_years: float | None) -> History:
    """For two or more rows in time order."""
    if is_list_of_peaks(seconds):
        span = (seconds[-1] - seconds[0]) * len(seconds) / (len(seconds) - 1)
        durations = np.full(len(seconds), _PEAK_DURATION)
        return History(seconds, hs, tz, durations, observed_years=observed_years or span / YEAR, is_list=True)
    durations = state_durations(seconds)
    if observed_years is not None and observed_years < _ROUNDED_YEARS * (covered := durations.sum() / YEAR):
        raise InputError(f"is less than the {covered:.3g} years that the sea states cover", "observed_years")
    return History(seconds, hs, tz, durations, observed_years=observed_years)


def _span(history: History) -> float:
    return float(history.seconds[-1] - history.seconds[0] + history.durations[-1])


def coverage(history: History) -> float:
    return float(history.durations.sum() / _span(history))


def _selection_warning(history: History, selection: Selection, is_time_given: bool) -> AnswerWarning:
    cause, years = _SELECTIONS[selection], history.years
    if selection == "storms_lost":
        effect = "The highest seas may be missing, and the return values too low. Fill the gaps from a hindcast."
        return caution("selective_gaps", f"{cause} {effect}")
    if selection == "peaks":
        cause += " Each row is taken as a storm that stays at its peak for six hours. Only the return values hold."
    if is_time_given:
        return info("selective_gaps", f"{cause} The rate of storms is for the {years:g} years of observed_years.")
    if selection == "peaks":
        effect = f"The list is taken to stand for {years:.3g} years. If that is wrong, give observed_years."
        return caution("selective_gaps", f"{cause} {effect}")
    span = _span(history) / YEAR
    effect = (
        f"The rate of storms is for the {years:.3g} years covered. If the gaps held no storm that should count, that "
        f"is {span / years:.2g} times too high: give observed_years={span:.3g}."
    )
    return caution("selective_gaps", f"{cause} {effect}")


def sampling_warnings(history: History, is_time_given: bool) -> list[AnswerWarning]:
    selection = selection_of(history)
    warnings = [_selection_warning(history, selection, is_time_given)] if selection else []
    if history.is_list:
        return warnings
    if (gaps := 1 - coverage(history)) > _NOTABLE_GAPS:
        rule = "They count as time without storms" if is_time_given else "Rates are for the time covered"
        warnings.append(info("gaps", f"Gaps take {gaps:.0%} of the span. {rule}, and a storm in a gap is not seen."))
    by_season = history.season_durations / history.durations.sum()
    if by_season.min() < _UNEVEN_SEASONS * by_season.max() and not is_time_given:
        message = (
            f"The seasons hold from {by_season.min():.0%} to {by_season.max():.0%} of the data, so the figures for "
            "the year lean toward the best covered."
        )
        warnings.append((info if selection else caution)("uneven_seasons", message))
    if history.weights is not None:
        warnings.append(UNEVEN_SAMPLING)
    if (step := history.time_step) > _COARSE_STEP:
        message = f"The sea states are {step / 3600:.3g} hours apart, which misses the peaks of storms."
        warnings.append(caution("coarse_sampling", message))
    return warnings
