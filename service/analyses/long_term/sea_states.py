"""A request's sea states, checked and put in order, and what is odd about them."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

import numpy as np
from numpy.typing import NDArray

from api_schemas.common import MIN_HS, MIN_PERIOD, AnswerWarning
from api_schemas.long_term_storms import StormsRequest
from api_schemas.variables import VARIABLES
from service.analyses.long_term.gauge_faults import history_fault_warnings
from service.analyses.long_term.models import tz_over_period
from service.analyses.long_term.sampling import coverage as coverage
from service.analyses.long_term.sampling import sampled_history, sampling_warnings
from service.analyses.wording import counted
from service.errors import InputError
from service.warn import caution, critical, info
from service.waves.breaking import steepest_hs
from service.waves.constants import FloatArray
from service.waves.long_term.history import History, Indices

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_TIME_RANGE = np.array(["0001-01-02", "9999-12-31"], "datetime64[s]").astype(np.float64)
_CONFLICTING_SHARE = 0.05  # of the rows; more times with two values of Hs mean several sites
_ROUNDING = 0.0501  # m: between a value and the same in tenths
_PERIOD_CLASSES = 20
_SHORTEST_TP_RATIO = 0.95
_GENTLEST_LIMIT = float(steepest_hs(100.0)) / 100**2  # m/s²: the curve falls with the period, and is level by then
_STEEP_SHARE, _IMPOSSIBLE_SHARE = 0.01, 0.2  # of the sea states


def moment(seconds: float) -> datetime:
    return _EPOCH + timedelta(seconds=seconds)


def checked_pairs(hs: FloatArray, period: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Hs with 0 for a calm, and the period with NaN where it is missing."""
    if len(period) != len(hs):
        raise InputError(f"has {len(period):,} values, but hs has {len(hs):,}", "period")
    hs, period = np.array(hs, np.float64), np.array(period, np.float64)
    hs[hs < MIN_HS], period[period < MIN_PERIOD] = 0, np.nan
    if not (hs > 0).any():
        raise InputError("holds no sea state with waves", "hs")
    return hs, period


def missing_warnings(hs: FloatArray) -> list[AnswerWarning]:
    missing = np.count_nonzero(np.isnan(hs))
    return [info("rows_left_out", f"Hs is missing in {missing:,} of {len(hs):,} rows.")] if missing else []


def steep_warnings(hs: FloatArray, tz: FloatArray) -> list[AnswerWarning]:
    doubtful = hs > _GENTLEST_LIMIT * tz * tz
    share = np.count_nonzero(hs[doubtful] > steepest_hs(tz[doubtful])) / max(len(hs), 1)
    message = (
        f"{share:.1%} of the sea states are steeper than the limit of DNV-RP-C205, which few seas pass. The periods "
        "may be of another kind than period_type says, or Hs in another unit than meters."
    )
    severity = critical if share > _IMPOSSIBLE_SHARE else caution
    return [severity("too_steep", message)] if share > _STEEP_SHARE else []


def _swap_warnings(history: History, period_type: str | None) -> list[AnswerWarning]:
    """In high seas Tp is longer than every mean period."""
    if "tp" not in history.others or "period" not in history.others:
        return []
    high = history.hs >= history.quantiles([0.9], by_time=False)[0]
    ratios = history.others["tp"][high] / history.others["period"][high]
    if not (ratios := ratios[ratios > 0]).size or (ratio := np.median(ratios)) >= _SHORTEST_TP_RATIO:
        return []
    message = f"In the high seas Tp is only {ratio:.2f} times {period_type}, but it should be the longer."
    return [critical("periods_swapped", f"{message} The two may be swapped, which would make the design period short.")]


def in_time_order(seconds: FloatArray, hs: FloatArray, warnings: list[AnswerWarning]) -> Indices:
    """The rows that have an Hs. Of those at one time, the highest."""
    rows = np.flatnonzero(~np.isnan(hs))
    if (np.diff(seconds[rows]) > 0).all():
        return rows
    rows = rows[np.lexsort((-hs[rows], seconds[rows]))]
    repeats = np.diff(seconds[rows], prepend=-np.inf) == 0
    if not repeats.any():
        return rows
    conflicts = repeats & (np.abs(np.diff(hs[rows], prepend=0)) > _ROUNDING)
    if conflicts.mean() > _CONFLICTING_SHARE:
        first = moment(seconds[rows[conflicts][0]])
        message = f"repeats with another Hs in {conflicts.sum():,} rows, first at {first:%Y-%m-%d %H:%M}"
        raise InputError(f"{message}; send one site, with the time of day", "time")
    message = f"A time is repeated in {counted(int(repeats.sum()), 'row')}; the highest Hs of each time is kept."
    warnings.append(info("duplicate_times", message))
    return np.asarray(rows[~repeats])


def _filled(hs: FloatArray, period: FloatArray, warnings: list[AnswerWarning]) -> FloatArray:
    """A missing period is that of other seas of its Hs, and keeps their steepness above the highest of them."""
    missing = np.isnan(period)
    if not missing.any():
        return period
    known = np.flatnonzero(~missing & (hs > 0))
    if not known.size:
        return np.full(len(hs), np.nan)
    classes = (hs[known] * (_PERIOD_CLASSES / hs[known].max())).astype(np.intp)
    counts = np.bincount(classes)
    heights, periods = (np.bincount(classes, values[known])[counts > 0] / counts[counts > 0] for values in (hs, period))
    typical = np.interp(hs, heights, periods) * np.sqrt(np.maximum(hs / heights[-1], 1))
    if count := int((missing & (hs > 0)).sum()):
        message = f"The period is missing in {counted(count, 'sea state')}. That of others of the same Hs is used."
        warnings.append(info("periods_filled", message))
    return np.where(missing, typical, period)


def checked_seconds(time: NDArray[np.datetime64], count: int) -> FloatArray:
    """Since 1970, for `count` values of Hs."""
    if len(time) != count:
        raise InputError(f"has {len(time):,} values, but hs has {count:,}", "time")
    seconds = time.view(np.int64) / 1e6
    if seconds.min() < _TIME_RANGE[0] or seconds.max() > _TIME_RANGE[1]:
        raise InputError("must lie within the years 1 to 9999", "time")
    return np.asarray(np.rint(seconds, out=seconds))


def _other_series(request: StormsRequest) -> dict[str, FloatArray]:
    """With a value for each row, also where a constant was given."""
    given = {name: values for name in VARIABLES if (values := getattr(request, name)) is not None}
    for name, values in given.items():
        if values.ndim and len(values) != len(request.hs):
            raise InputError(f"has {len(values):,} values, but hs has {len(request.hs):,}", name)
    if "tp" in given and request.period_type == "tp":
        raise InputError("goes beside a period of another type, but period_type is tp too", "tp")
    return {name: np.broadcast_to(values, request.hs.shape) for name, values in given.items()}


def history_of(request: StormsRequest) -> tuple[History, list[AnswerWarning]]:
    """With Hs as it was sent."""
    if request.period is not None and request.period_type is None:
        raise InputError("is required with period: tz, tp, tm01 or te", "period_type")
    seconds = checked_seconds(request.time, len(request.hs))
    hs, period = checked_pairs(
        request.hs, np.full(len(request.hs), np.nan) if request.period is None else request.period
    )
    warnings, others = missing_warnings(hs), _other_series(request) | {"period": period}
    if np.isnan(hs).any() or not (seconds[1:] > seconds[:-1]).all():
        rows = in_time_order(seconds, hs, warnings)
        seconds, hs, period = seconds[rows], hs[rows], period[rows]
        others = {name: values[rows] for name, values in others.items()}
    if len(hs) < 2:
        raise InputError("needs values at two or more different times", "hs")
    tz = _filled(hs, period, warnings) * tz_over_period(request.period_type or "tz", request.gamma)
    others = {name: values for name, values in others.items() if not np.isnan(values).all()}
    history = replace(sampled_history(seconds, hs, tz, request.observed_years), others=others)
    faults = [] if history.is_list else history_fault_warnings(history)
    sampling = sampling_warnings(history, is_time_given=request.observed_years is not None)
    return history, warnings + steep_warnings(hs, tz) + _swap_warnings(history, request.period_type) + faults + sampling
