"""Values of a history file that are no measurements: codes, zeros for an outage, wrapped integers and spikes."""

import re

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray, TimeArray
from api_schemas.common import AnswerWarning
from service.errors import InputError, excerpt
from service.readers._words import SHARED
from service.readers.variables import Variable
from service.warn import caution
from service.waves.breaking import steepest_hs

Mask = NDArray[np.bool_]

_KEEP = "To keep them, give keep_suspect_values."
_FAR = 1.6  # of the highest other value
_MOST_CODES, _OFTEN = 4, 6
_BEYOND_ANY_SEA = 21.0  # m
_SUDDEN = 0.3  # of the median Hs: a real calm comes and goes by lower seas
_ICE_SHARE = 0.98  # of the zeros, which lie within the same eight months of several years
_LONGEST_TP, _SPIKE = 24.0, 1.5  # s; and Hs over that of the seas around it
_TP_OVER_TZ, _TOO_STEEP = 1.3, 1.5  # the latter is Hs over the highest for its period
# m/s²: with less Hs over Tp², no sea is too steep. The limit is lowest for the longest period.
_LEAST_ODD = _TOO_STEEP * float(steepest_hs(_LONGEST_TP / _TP_OVER_TZ)) / _LONGEST_TP**2
_WRAP, _FEWEST_WRAPS = 0.6, 4  # of the integers' range
_SMOOTH_WRAP = 0.7
_LONGEST_LEAP, _LEAP = 8, 2.5  # rows, and Hs over that of the seas around them
_PERIOD_CODES = (9.9, 9.99, 9.999, 25.5, 32.767)  # s: nines, and the most that some bits hold
_LONGEST_SPIKE = 3  # rows; a longer run that is too steep may be a storm whose period is wrong
_MOST_LISTED, _FEWEST_TURNS = 5, 4
_LONGEST_STILL = np.timedelta64(48, "h")


def far_codes(values: FloatArray, what: str, warnings: list[AnswerWarning]) -> FloatArray:
    """NaN for a value that repeats far above all the others: if it is round, beyond any sea, or frequent."""
    rest, codes = values, list[float]()
    for _ in range(_MOST_CODES):
        top = np.fmax.reduce(rest, initial=0)
        if np.count_nonzero(is_top := rest == top) < 2 or top <= 0:
            break
        rest = np.where(is_top, np.nan, rest)
        is_code = top % 1 == 0 or top > _BEYOND_ANY_SEA or len(set(f"{top:.4g}".replace(".", ""))) == 1
        is_code |= np.count_nonzero(is_top[1:] & ~is_top[:-1]) >= _OFTEN
        below = np.fmax.reduce(rest, initial=0)
        if is_code and top > _FAR * below > 0 and len(np.unique(rest[rest > below / 2])) > 5:
            values, codes = rest, np.unique(values[values >= top]).tolist()
    if codes:
        listed = ", ".join(f"{code:g}" for code in sorted(codes))
        message = f"{what} of {listed} repeats far above all other values, and was taken as missing. {_KEEP}"
        warnings.append(caution("missing_code_assumed", message))
    return values


def _is_ice(time: TimeArray) -> bool:
    months = np.bincount(time.astype("datetime64[M]").view(np.int64) % 12, minlength=12)
    in_season = max(np.roll(months, shift)[:8].sum() for shift in range(12))
    years = np.unique((time - np.timedelta64(240, "D")).astype("datetime64[Y]"))
    return bool(len(years) >= 3 and in_season >= _ICE_SHARE * len(time) and len(time) > 200 * len(years))


def outages(hs: FloatArray, time: TimeArray | None, warnings: list[AnswerWarning]) -> FloatArray:
    """NaN for runs of zeros that start or end in a running sea. Those of a freezing sea are calms, and stay."""
    if not (is_zero := hs == 0).any() or not (hs > 0).any():
        return hs
    starts, ends = np.flatnonzero(np.diff(is_zero, prepend=False, append=False)).reshape(-1, 2).T
    known = np.flatnonzero(~np.isnan(hs))
    around = np.pad(hs[known], 1)
    before, after = around[np.searchsorted(known, starts)], around[np.searchsorted(known, ends) + 1]
    is_sudden = np.maximum(before, after) > _SUDDEN * np.median(hs[hs > 0])
    # Where most zeros come gradually they are calms, or lie below what the gauge resolves.
    if is_sudden.mean() <= 0.5 or (time is not None and _is_ice(time[is_zero & ~np.isnat(time)])):
        return hs
    message = f"Hs drops to exactly 0 in {is_zero.sum():,} rows, which were taken as an outage and not as calms."
    warnings.append(caution("zeros_left_out", f"{message} {_KEEP}"))
    return np.where(is_zero, np.nan, hs)


def long_stills(speeds: FloatArray, time: TimeArray, what: str, warnings: list[AnswerWarning]) -> FloatArray:
    """NaN where a wind or a current is exactly 0 for longer than any calm lasts."""
    starts, ends = np.flatnonzero(np.diff(speeds == 0, prepend=False, append=False)).reshape(-1, 2).T
    is_long = (np.abs(time[ends - 1] - time[starts]) > _LONGEST_STILL) & (ends - starts > _LONGEST_SPIKE)
    if not is_long.any() or not (speeds > 0).any():
        return speeds
    speeds = speeds.copy()
    for start, end in zip(starts[is_long], ends[is_long], strict=True):
        speeds[start:end] = np.nan
    message = f"{what.capitalize()} stays at exactly 0 for days, in {(ends - starts)[is_long].sum():,} rows."
    warnings.append(caution("zeros_left_out", f"{message} They were taken as an outage. {_KEEP}"))
    return speeds


def zero_directions(degrees: FloatArray, what: str, warnings: list[AnswerWarning]) -> FloatArray:
    """NaN for 0 where it is far commoner than the directions on either side of it."""
    count = np.count_nonzero(is_zero := degrees == 0)
    if count < max(10, 0.002 * len(degrees)) or count == np.count_nonzero(~np.isnan(degrees)):
        return degrees
    values, counts = np.unique(degrees[(degrees != 0) & ~np.isnan(degrees)] % 360, return_counts=True)
    is_near = np.abs(values - 180) >= 180 - max(15, np.diff(values).min(initial=90) * 1.01)
    if len(values) < 8 or count <= 5 * counts[is_near].max(initial=1):
        return degrees
    message = f"{what.capitalize()} is exactly 0 in {count:,} rows, which were taken as missing."
    warnings.append(caution("zeros_left_out", f"{message} {_KEEP}"))
    return np.where(is_zero, np.nan, degrees)


def unwrapped(variable: Variable, values: FloatArray, warnings: list[AnswerWarning]) -> FloatArray:
    """Files that are joined under the first one's packing hold values beyond its range, which wrap round."""
    scale = abs(variable.packing()[0])
    if variable.dtype.kind not in "iu" or variable.dtype.itemsize > 2 or scale == 1:
        return values
    span = scale * 256**variable.dtype.itemsize
    if np.fmax.reduce(values, initial=0) - np.fmin.reduce(values, initial=np.inf) < 0.9 * span:
        return values
    steps = np.diff(values[known := ~np.isnan(values)])
    turns = np.append(0, np.cumsum(np.where(np.abs(steps) > _WRAP * span, -np.sign(steps), 0)))
    wraps = np.flatnonzero(np.diff(turns))
    # A lone storm must pass the top of the range, and go on from its bottom. A code that is jumped to does neither.
    is_storm = wraps.size and turns.min() == turns[-1] == 0 and (np.abs(steps[wraps]) > _SMOOTH_WRAP * span).all()
    if len(wraps) < _FEWEST_WRAPS and not is_storm:
        return values
    turns -= np.median(turns).round()
    message = (
        f"{excerpt(variable.label)} wraps round in its packed integers, as where files with another scale_factor were "
        "joined. Join them again without packing, or send them apart."
    )
    if np.count_nonzero(turns) > len(turns) / 4 or (values[known] + span * turns).min() < -0.01 * span:
        raise InputError(message, "file")
    warnings.append(caution("values_unwrapped", f"{message} Here {np.count_nonzero(turns):,} values were restored."))
    values = values.copy()
    values[known] = np.maximum(values[known] + span * turns, 0)
    return values


def spikes(
    hs: FloatArray, period: FloatArray, time: TimeArray | None, is_tp: bool, warnings: list[AnswerWarning]
) -> FloatArray:
    """NaN for an Hs that jumps above the seas around it, with a period that no such sea has."""
    factor = 1 if is_tp else _TP_OVER_TZ
    least = np.square(period)
    least *= _LEAST_ODD * factor**2
    if not ((hs > least).any() or np.fmax.reduce(period, initial=0) > _LONGEST_TP / factor):
        return hs
    high = np.flatnonzero(hs > np.fmax.reduce(hs, initial=0) / 4)
    is_steep = (tp := period[high] * factor) > 0
    is_steep[is_steep] = hs[high[is_steep]] > _TOO_STEEP * steepest_hs(tp[is_steep] / _TP_OVER_TZ)
    odd = high[(tp > _LONGEST_TP) | is_steep]
    if not 0 < len(odd) <= len(high) / 2 or len(odd) > len(hs) / 20:
        return hs
    sound = np.setdiff1d(np.flatnonzero(hs > 0), odd, assume_unique=True)
    if time is not None and np.median(np.abs(np.diff(time[:1000]))) > np.timedelta64(6, "h"):
        return hs  # a storm may come and go between such rows
    runs = np.cumsum(np.diff(odd, prepend=-2) > 1)
    lengths, leaps = np.bincount(runs)[runs], hs[odd] / np.interp(odd, sound, hs[sound])
    is_brief = (
        (lengths <= _LONGEST_SPIKE) | (period[odd] > _LONGEST_TP) | ((lengths <= _LONGEST_LEAP) & (leaps > _LEAP))
    )
    odd = odd[is_brief & (leaps > _SPIKE)]
    if not odd.size:
        return hs
    # The highest value is a code if it is a spike twice, whatever period it comes with elsewhere.
    if np.count_nonzero(hs[odd] == (top := np.nanmax(hs))) > 1:
        odd = np.union1d(odd, np.flatnonzero(hs == top))
    listed = [
        f"{hs[row]:g} m with {period[row]:g} s" + ("" if time is None else f" at {time[row].astype('datetime64[m]')}")
        for row in odd[np.argsort(-hs[odd], kind="stable")][:_MOST_LISTED]
    ]
    message = f"Left out {len(odd):,} spikes of Hs whose period shows them to be no sea: {'; '.join(listed)}."
    warnings.append(caution("spikes_left_out", f"{message} {_KEEP}"))
    hs = hs.copy()
    hs[odd] = np.nan
    return hs


def period_codes(periods: FloatArray, what: str, warnings: list[AnswerWarning]) -> FloatArray:
    """NaN for a value such as 9.99 or 25.5 that is far commoner than any period near it."""
    longest, nines = np.fmax.reduce(periods, initial=0), periods[(periods > 9.89) & (periods < 10)]
    for code in (code for code in _PERIOD_CODES if code < longest + 1e-5):
        count = np.count_nonzero(np.abs((nines if code < 10 else periods) - code) < 1e-5)
        if count < max(10, 0.002 * len(periods)):
            continue
        is_code = np.abs(periods - code) < 1e-5
        near = periods[(np.abs(periods - code) < 0.15 * code) & ~is_code]
        if count > 8 * np.unique(near, return_counts=True)[1].max(initial=0) and len(np.unique(periods)) > 20:
            message = f"{excerpt(what)} is {code:g} in {count:,} rows, which were taken as missing. {_KEEP}"
            warnings.append(caution("missing_code_assumed", message))
            periods = np.where(is_code, np.nan, periods)
    return periods


def is_ascending(time: TimeArray) -> bool:
    """As integers, which is several times faster. NaT is the least of them."""
    ticks = time.view(np.int64)
    return bool((ticks[1:] > ticks[:-1]).all() and not np.isnat(time[:1]).any())


def refuse_swapped_days(time: TimeArray) -> None:
    """A spreadsheet may swap day and month where both are 12 or less. The rows are then in order only swapped back."""

    def turns(times: TimeArray) -> int:
        return int(min(np.count_nonzero(times[1:] < times[:-1]), np.count_nonzero(times[1:] > times[:-1])))

    if is_ascending(time) or (count := turns(time)) < _FEWEST_TURNS:
        return
    time = time[~np.isnat(time)]
    years, months, days = (time.astype(f"datetime64[{unit}]") for unit in "YMD")
    month, day = (months - years).astype(np.int64), (days - months).astype(np.int64)
    swapped = (years + day.astype("m8[M]")).astype("datetime64[D]") + month.astype("m8[D]") + (time - days)
    if turns(np.where(day < 12, swapped, time)) < count / 4:
        first = time[(day < 12) & (day != month)][0].astype("datetime64[D]")
        message = (
            f"the dates from {first} on are in order only with day and month swapped, as a spreadsheet may leave them"
        )
        raise InputError(f"{message}; mend them, or sort the rows if they are right", "file")


def superseded(time: TimeArray, status: Variable, codes: FloatArray) -> Mask:
    """The rows that share their time with one whose status says that it is verified."""
    is_final = np.isin(
        codes, [code for code, word in enumerate(status.categories) if re.fullmatch(SHARED["verified"], word.lower())]
    )
    return np.asarray(~is_final & np.isin(time, time[is_final]))
