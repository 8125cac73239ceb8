"""The parts of a storms answer that only put figures in their fields."""

import math
from collections.abc import Mapping

import numpy as np

from api_schemas.common import AnswerWarning, Design
from api_schemas.long_term_storms import (
    AnnualMaximum,
    BoundedCurve,
    BoundedValue,
    DesignCurve,
    SeasonReturnValue,
    Storm,
    StormPosterior,
    StormsSummary,
)
from service.analyses.long_term.history_waves import HistoryWaves
from service.analyses.long_term.sampling import coverage
from service.analyses.long_term.sea_states import moment
from service.analyses.long_term.storm_likelihood import QUANTITIES, Likelihood
from service.analyses.long_term.storm_model import StormModel
from service.warn import info
from service.waves.breaking import SATURATED_HS_OVER_DEPTH, highest_wave
from service.waves.constants import FloatArray
from service.waves.long_term.history import History, Storms, annual_maxima
from service.waves.long_term.storm_returns import Bounded, StormMethod, annual_returns

_MIN_ANNUAL_MAXIMA, _MIN_YEAR_COVERAGE = 8, 2 / 3
_STORM_WAVES = ("period", "hmax", "crest")


def bounded_value(returns: Bounded | None, index: int) -> BoundedValue | None:
    if returns is None or math.isnan(returns.value[index]):
        return None
    return BoundedValue(**{name: float(values[index]) for name, values in vars(returns).items()})


def return_rows(returns: Mapping[str, Bounded], years: FloatArray) -> list[SeasonReturnValue]:
    return [
        SeasonReturnValue(years=period, **{name: bounded_value(returns.get(name), index) for name in QUANTITIES})
        for index, period in enumerate(years)
    ]


def bounded_curve(returns: Bounded, years: FloatArray) -> BoundedCurve:
    order = np.unique(years, return_index=True)[1]
    order = order[~np.isnan(returns.value[order])]
    return BoundedCurve(years=years[order], **{name: values[order] for name, values in vars(returns).items()})


def design_curve(model: StormModel, designs: list[Design], years: FloatArray) -> DesignCurve | None:
    known = [index for index in np.unique(years, return_index=True)[1] if designs[index].height is not None]
    if not known:
        return None
    hs, height, crest, period = (
        np.array([getattr(designs[index], name) for index in known]) for name in ("hs", "height", "crest", "period")
    )
    depth = model.models.depth_at(hs, -1)
    highest = highest_wave(period, depth, model.options.bed_slope)
    if model.incident:
        highest = model.models.limited(hs, model.shapes.tz_at(hs)).highest
    return DesignCurve(
        years=years[known],
        hs=hs,
        height=height,
        crest=crest,
        highest_hs=None if depth is None or model.incident else SATURATED_HS_OVER_DEPTH * np.max(depth),
        highest_height=highest.height,
        highest_crest=highest.crest,
    )


def posterior_summary(model: StormModel) -> StormPosterior:
    draws = model.posterior.draws
    return StormPosterior(
        thresholds=np.unique(draws.threshold).tolist(),
        ordinary_shape=float(np.median(draws.excess.shape)),
        rare_per_year=float(np.median(draws.rate * draws.excess.rare_share)),
        rare_scale_ratio=float(np.median(draws.excess.rare_scale / draws.excess.scale)),
        ordinary_scale=float(np.median(draws.excess.scale)),
        rare_shape=float(np.median(draws.excess.rare_shape)),
        effective_draws=model.posterior.effective_draws,
    )


def storm_durations(history: History, storms: Storms) -> FloatArray:
    return np.asarray(history.seconds[storms.last] - history.seconds[storms.first] + history.durations[storms.last])


def listed_storms(history: History, fit: Likelihood, waves: HistoryWaves | None, separation: float) -> list[Storm]:
    if not (storms := fit.chosen.storms).peak.size:
        return []
    known = {name: found.waves for name, found in fit.extremes.items()}
    largest = waves.of_storms(storms, separation, known) if waves else {}
    columns = {
        "start": history.seconds[storms.first],
        "end": history.seconds[storms.last],
        "peak_time": history.seconds[storms.peak],
        "duration": storm_durations(history, storms),
        "hs": history.hs[storms.peak],
        **{name: largest.get(name, np.full(len(storms.peak), None)) for name in _STORM_WAVES},
    }
    rows = zip(*(column.tolist() for column in columns.values()), strict=True)
    return [Storm(**dict(zip(columns, (*map(moment, row[:3]), *row[3:]), strict=True))) for row in rows]


def by_annual_maxima(
    history: History, years: FloatArray, method: StormMethod
) -> tuple[list[AnnualMaximum], Bounded | None, list[AnswerWarning]]:
    calendar_years, maxima, covered = annual_maxima(history)
    rows = zip(calendar_years.tolist(), maxima.tolist(), covered.tolist(), strict=True)
    listed = [AnnualMaximum(year=year, hs=hs, coverage=share) for year, hs, share in rows]
    # In a filtered history or a list of peaks, a gap held no higher sea.
    sample = maxima if history.observed_years else maxima[covered >= _MIN_YEAR_COVERAGE]
    if len(sample) >= _MIN_ANNUAL_MAXIMA and np.ptp(sample) > 1e-6:
        return listed, annual_returns(sample, years, method), []
    message = (
        f"hs_annual_maxima is null. It needs {_MIN_ANNUAL_MAXIMA} calendar years that are two thirds covered and "
        f"have differing maxima, and the history has {len(sample)}."
    )
    return listed, None, [info("too_few_years", message)]


def storms_summary(history: History, storms: Storms, separation: float, own_over_hm0: float = 1.0) -> StormsSummary:
    return StormsSummary(
        count=len(history.hs),
        years=history.years,
        coverage=coverage(history),
        start=moment(history.seconds[0]),
        end=moment(history.seconds[-1]),
        time_step=np.median(np.diff(history.seconds)) if history.is_list else history.time_step,
        mean_hs=own_over_hm0 * (history.hs @ history.durations) / history.durations.sum(),
        max_hs=own_over_hm0 * history.hs.max(),
        max_hm0=history.hs.max(),
        time_of_max=moment(history.seconds[np.argmax(history.hs)]),
        threshold=storms.threshold,
        separation=separation,
        storm_count=len(storms.peak),
        storms_per_year=len(storms.peak) / history.years,
    )
