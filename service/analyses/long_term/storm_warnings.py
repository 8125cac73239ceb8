"""When a tail fitted to storms should not be trusted."""

from collections.abc import Mapping, Sequence

import numpy as np

from api_schemas.common import AnswerWarning
from api_schemas.long_term_storms import Season, StormsReturnValue
from service.analyses.long_term.models import listed_years
from service.analyses.wording import counted, listed
from service.warn import caution, critical, info
from service.waves.constants import FloatArray
from service.waves.long_term.storm_returns import Extremes
from service.waves.long_term.tails import fit_tail
from service.waves.long_term.thresholds import ENOUGH_STORMS, HEAVY_SHAPE, MIN_STORMS, WILD_SHAPE, Candidate, can_fit

LONGEST_EXTRAPOLATION = 4  # return period over the time covered
_WHOLE_YEAR, _TESTED_YEARS = 0.9, 7
_SEASON_NAMES = {
    "dec_feb": "December to February",
    "mar_may": "March to May",
    "jun_aug": "June to August",
    "sep_nov": "September to November",
}
_MOVES_MUCH = 0.15  # the range over the thresholds, as a share of the value
_MERGED_SHARE = 0.4  # of the time within storms
_NO_BOUND = 2.5  # the upper bound over the value
_RATIO_DRIFT = 0.2  # in the logarithm of a wave's return value over that of Hs
_NOTABLY_ABOVE = 1.02


def extrapolation_warnings(years: FloatArray, covered: float, is_tested: bool = False) -> list[AnswerWarning]:
    """`is_tested` is for a method that held in the blind test, which extrapolates from seven years or more."""
    far = years[years > LONGEST_EXTRAPOLATION * covered]
    if not far.size:
        return []
    message = (
        f"The data cover {covered:.2f} years. The values at {listed_years(far)} years reach over "
        f"{LONGEST_EXTRAPOLATION} times as far, and rest on the form of the fitted tail more than on the data."
    )
    if covered < _WHOLE_YEAR:
        return [critical("long_extrapolation", f"{message} Less than a year does not show a site's storms.")]
    return [(info if is_tested and covered >= _TESTED_YEARS else caution)("long_extrapolation", message)]


def short_period_warnings(years: FloatArray, storms_a_year: float) -> list[AnswerWarning]:
    message = (
        f"Storms come {storms_a_year:.3g} times a year, so a return period that holds less than one has null values."
    )
    return [info("below_threshold", message)] if storms_a_year * years.min() < 1 else []


def tail_warnings(
    chosen: Candidate, trials: Sequence[Candidate], years: FloatArray, covered: float
) -> list[AnswerWarning]:
    count, threshold, tail = len(chosen.peaks), chosen.storms.threshold, chosen.tail
    if tail is None and can_fit(chosen.peaks):
        message = (
            f"The peaks above {threshold:.3g} m give a tail of shape {WILD_SHAPE} or more, which no sea has, so the "
            "return values by storms are null. Look for a faulty peak, or use estimator=bayesian."
        )
        return [critical("no_tail_fit", message)]
    if tail is None and count >= MIN_STORMS:
        message = (
            f"The {count:,} storms above {threshold:.3g} m have too few differing peaks for a fit, so Hs is coarsely "
            "rounded or clipped, and the return values by storms are null. Use estimator=bayesian."
        )
        return [critical("too_few_storms", message)]
    if tail is None:
        message = (
            f"The history has {counted(count, 'storm')} above {threshold:.3g} m. A tail needs {MIN_STORMS} with "
            "differing peaks, so the return values by storms are null. Send a longer history, or lower threshold or "
            "separation."
        )
        return [critical("too_few_storms", message)]
    warnings, longest = [], years.max(keepdims=True)
    value, name = tail.return_values(longest).item(), f"{longest.item():,.10g}-year Hs"
    if chosen.ends_near_data:
        unbounded = fit_tail(chosen.peaks, threshold, covered, exponential=True).return_values(longest).item()
        message = (
            f"The fitted tail ends at {tail.end:.3g} m, just above the highest storm of {chosen.peaks.max():.3g} m. "
            "Unless depth or fetch caps the sea, the return values and their bounds may be far too low: an "
            f"exponential tail gives a {name} of {unbounded:.3g} m in place of {value:.3g} m."
        )
        warnings.append(caution("tail_ends_near_data", message))
    enough = min(ENOUGH_STORMS, count // 2)
    others = [rung.tail.return_values(longest).item() for rung in trials if rung.tail and len(rung.peaks) >= enough]
    if max(others) - min(others) > _MOVES_MUCH * value:
        message = f"The {name} moves from {min(others):.3g} to {max(others):.3g} m with the threshold."
        warnings.append(caution("threshold_sensitive", f"{message} See threshold_sensitivity."))
    cases = {
        "few_storms": (count < ENOUGH_STORMS, f"The tail rests on {count} storms, too few to fix its shape."),
        "poor_tail_fit": (
            not chosen.fits,
            f"The tail over {threshold:.3g} m fails the Anderson-Darling test at the 5 % level.",
        ),
        "heavy_tail": (
            tail.shape > HEAVY_SHAPE,
            f"The tail's shape is {tail.shape:.2f}, heavier than seas usually are. Look for a faulty peak or for two "
            "kinds of storm, which the Bayesian estimator allows for.",
        ),
    }
    warnings += [caution(code, message) for code, (applies, message) in cases.items() if applies]
    return warnings + short_period_warnings(years, float(tail.rate)) + extrapolation_warnings(years, covered)


def storm_length_warnings(share_in_storms: float) -> list[AnswerWarning]:
    message = f"The storms take {share_in_storms:.0%} of the time, so several run into one. Raise threshold."
    return [caution("storms_merge", message)] if share_in_storms > _MERGED_SHARE else []


def bound_warnings(hs: Extremes | None, longest: int) -> list[AnswerWarning]:
    """`longest` is the position of the longest return period."""
    if hs and (value := hs.returns.value[longest]) * _NO_BOUND < (upper := hs.returns.upper[longest]):
        message = f"The upper bound of {upper:,.1f} m on an Hs of {value:.3g} m only says that the data set no limit."
        return [caution("wide_bounds", f"{message} Send a longer history, or use estimator=bayesian.")]
    return []


def wave_tail_warnings(extremes: Mapping[str, Extremes], longest: int) -> list[AnswerWarning]:
    """Heights and crests have tails of their own, which may be at odds with that of Hs."""
    if (hs := extremes.get("hs")) is None:
        return []
    warnings = []
    for name in ("hmax", "crest"):
        if (waves := extremes.get(name)) is None:
            warnings.append(caution("no_tail_fit", f"No tail fits the storms' largest waves, so {name} is null."))
            continue
        if waves.tail.ends_near(waves.highest) and not hs.tail.ends_near(hs.highest):
            message = f"The tail of {name} ends just above the highest storm's, so its values may be too low."
            warnings.append(caution("tail_ends_near_data", message))
        ratio, usual = waves.returns.value[longest] / hs.returns.value[longest], waves.highest / hs.highest
        if abs(np.log(ratio / usual)) > _RATIO_DRIFT:
            message = (
                f"At the longest return period {name} is {ratio:.2f} Hs, against {usual:.2f} Hs in the highest "
                "storm. The two tails are fitted apart and disagree: `design` takes its waves from the tail of Hs."
            )
            warnings.append(caution("tails_disagree", message))
    return warnings


def season_warnings(seasons: Sequence[Season]) -> list[AnswerWarning]:
    cases = {
        "empty_season": (
            [season for season in seasons if not any(row.hs for row in season.return_values)],
            "too few storms leave the return values null",
        ),
        "season_tail_ends": (
            [season for season in seasons if season.tail_ends_near_data],
            "a fitted tail ends just above the data, so the values may be too low",
        ),
        "season_capped": (
            [season for season in seasons if season.capped],
            "the season's own fit gave more than the whole year's, which stands in its place",
        ),
    }
    return [
        info(code, f"For {listed([_SEASON_NAMES[season.season] for season in found])}, {text}.")
        for code, (found, text) in cases.items()
        if found
    ]


def above_fit_warnings(top: StormsReturnValue) -> list[AnswerWarning]:
    """By the likelihood, `hmax` and `crest` have tails of their own, while `design` follows from that of Hs."""
    pairs = (("height", "hmax", top.hmax), ("crest", "crest", top.crest))
    found = [
        f"{name} of {value:.3g} m is above the {fitted.value:.3g} m of `{field}`"
        for name, field, fitted in pairs
        if fitted and (value := getattr(top.design, name, None)) and value > _NOTABLY_ABOVE * fitted.value
    ]
    message = (
        f"The {top.years:,.10g}-year design {' and the design '.join(found)}. `design` is the wave that the return "
        "value of Hs brings. The other comes from a tail of its own, which is shorter than that of Hs."
    )
    return [info("design_above_fit", message)] if found else []
