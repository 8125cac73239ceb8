"""The largest wave of each storm, and its return values: Tromans and Vanderschuren (1995).

Given a storm's characteristic largest wave m, P(largest ≤ h) = exp(−exp(−ln N ((h/m)² − 1))). So the largest
is m √(1 + Y/ln N), with Y a standard Gumbel variable.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np

from service.waves.constants import FloatArray
from service.waves.long_term._order import quantile as _quantile
from service.waves.long_term.climate import ShortTerm
from service.waves.long_term.history import History, Indices, Storms
from service.waves.long_term.tails import ParetoTail
from service.waves.long_term.thresholds import MIN_STORMS

_SHOULDER = 0.6  # of the peak Hs; a wave of a lower sea is under 10⁻⁵ times as likely to be the largest
_MATCHED_Y = 2.5  # ln N makes the form exact at m and here, about where return values draw on it
_SECANT_STEPS, _CLOSE_ENOUGH = 10, 1e-2  # in Y; one more step follows, which needs no sum
_SMALL_CHANCES = (4.6, 30)  # as hazards
_MAX_NEWTON_STEPS = 30
_BLOCK_VALUES = 100_000
FINE_STEP, COARSE_STEP = 0.05, 0.5  # in Y: for an estimate, and for the draws of its bounds


@dataclass(frozen=True)
class StormWaves:
    """For each storm, from the product of F^N over its sea states."""

    characteristic: FloatArray  # m: the largest stays below it with probability 1/e
    most_probable: FloatArray  # m
    log_count: FloatArray  # ln N

    @property
    def typical_log_count(self) -> float:
        """The mean ln N of the highest quarter of the storms."""
        return float(self.log_count[self.characteristic >= _quantile(self.characteristic, 0.75)].mean())


def storm_members(history: History, storms: Storms, separation: float) -> tuple[Indices, Indices]:
    """The sea states that matter to a storm, its rise and fall below the threshold included, and their storms."""
    return history._members(partial(_members, history), storms.first, storms.last, storms.peak, separation)


def _members(
    history: History, first: Indices, last: Indices, peak: Indices, separation: float
) -> tuple[Indices, Indices]:
    seconds = history.seconds
    starts = np.searchsorted(seconds, seconds[first] - separation / 2)
    ends = np.searchsorted(seconds, seconds[last] + separation / 2, side="right")
    counts = np.minimum(ends, np.append(starts[1:], len(seconds))) - starts
    storm = np.repeat(np.arange(len(starts)), counts)
    near = np.arange(len(storm)) + np.repeat(starts - (np.cumsum(counts) - counts), counts)
    belongs = np.flatnonzero(history.hs[near] > np.repeat(_SHOULDER * history.hs[peak], counts))
    return near[belongs], storm[belongs]


def _log_chance_below(hazards: FloatArray) -> FloatArray:
    """−ln F. For the small chances of all but the shortest storms, a fraction gives it to six digits."""
    if not _SMALL_CHANCES[0] < hazards.min() < _SMALL_CHANCES[1]:
        return np.asarray(-np.log1p(-np.exp(-hazards.clip(1e-16, 690))))
    chances = np.exp((-hazards).clip(-80, 0), dtype=np.float32)
    return np.asarray(chances / (1 - chances * (1 / 2 + chances / 12)))


def storm_waves(history: History, storms: Storms, separation: float, model: ShortTerm) -> StormWaves:
    states, storm = storm_members(history, storms, separation)
    short_term = model(history.hs[states], tz := history.tz[states])
    counts = np.maximum(history.durations[states] / tz, 2)
    starts = np.flatnonzero(np.concatenate([storm[:1] >= 0, storm[1:] > storm[:-1]]))

    def reduced(squares: FloatArray) -> FloatArray:
        """Y = −ln(−ln P(largest ≤ h)), which is nearly linear in h²."""
        hazards = short_term.hazard_by_group(np.sqrt(squares), storm)
        return np.asarray(-np.log(np.add.reduceat(counts * _log_chance_below(hazards), starts)))

    # The highest single sea state's value is a little below the storm's.
    alone = np.maximum.reduceat(short_term.value_at(np.log(counts)), starts) ** 2
    last, y, lowest = 1.1 * alone, reduced(1.1 * alone), reduced(alone)
    slopes = 0.1 * alone / np.maximum(y - lowest, 1e-3)
    aside, y_aside = np.where(y > -lowest, (last, y), (alone, lowest))  # of the two, the further from Y = 0

    def squares_at(target: float) -> FloatArray:
        """By the secant method, which goes on from the last point tried."""
        nonlocal last, y, slopes
        for _ in range(_SECANT_STEPS):
            squares = np.clip(last + (target - y) * slopes, last / 2, last * 2)
            if np.abs(target - y).max() < _CLOSE_ENOUGH:
                break
            change = reduced(squares) - y
            slopes = np.divide(squares - last, change, out=slopes, where=np.abs(change) > _CLOSE_ENOUGH / 2)
            last, y = squares, y + change
        return np.asarray(squares)

    middle, matched = squares_at(0.0), squares_at(_MATCHED_Y)
    # The density peaks where exp(−Y) = 1 + h″/h′. A parabola of h² in Y through three points gives the derivatives.
    y_aside = np.copysign(np.abs(y_aside).clip(1e-3, 1e3), y_aside).clip(max=_MATCHED_Y - 0.5)
    chord = (matched - middle) / _MATCHED_Y
    bend = (chord - (aside - middle) / y_aside) / (_MATCHED_Y - y_aside)
    slope, root = np.maximum(chord - bend * _MATCHED_Y, chord / 2), np.sqrt(middle)
    mode = root - slope / (2 * root) * np.log1p(np.clip(2 * bend / slope - slope / (2 * middle), -0.4, 0.4))
    return StormWaves(root, mode, middle / chord)


def wave_threshold(characteristic: FloatArray, peaks: FloatArray, hs_threshold: float) -> float:
    """The level above which the storms' largest waves are a complete sample.

    A long storm that stays just under the threshold of Hs can bring a higher wave than a short one just over it.
    """
    ratios = (characteristic / peaks)[peaks <= _quantile(peaks, 0.5)]
    ordered = np.sort(characteristic)
    dropped = int(np.searchsorted(ordered, hs_threshold * _quantile(ratios, 0.9)))
    dropped = min(dropped, len(ordered) // 2, len(ordered) - MIN_STORMS)
    if dropped > 0:
        return float(ordered[dropped - 1] + ordered[dropped]) / 2
    return min(hs_threshold * _quantile(ratios, 0.5), float(ordered[0] - (ordered[1] - ordered[0]) / 2))


def largest_wave_return_values(tail: ParetoTail, log_count: float, years: FloatArray, step: float) -> FloatArray:
    """The h that the largest wave of one storm exceeds in each return period: λ (1 − P(h)) = 1/R."""
    y = np.arange(max(-2.5, -0.9 * log_count), np.log(np.max(tail.rate) * years.max() + 1) + 7, step)
    weights = np.exp(-y - np.exp(-y))
    weights, shrink = weights / weights.sum(), 1 / np.sqrt(1 + y / log_count)
    start = tail.return_values(years) * np.sqrt(1 + 1 / log_count)
    columns = np.broadcast_arrays(start, np.maximum(tail.rate * years, 1), tail.scale, tail.shape)
    flat, rows = [column.reshape(-1, 1) for column in columns], max(_BLOCK_VALUES // len(y), 1)
    blocks = [
        _convolved_root(tail.threshold, shrink, weights, *(column[first : first + rows] for column in flat))
        for first in range(0, start.size, rows)
    ]
    return np.concatenate(blocks).reshape(start.shape)


def _convolved_root(threshold: float, shrink: FloatArray, weights: FloatArray, *columns: FloatArray) -> FloatArray:
    """Newton's method in ln h. The tail is continued a little below its threshold, for the lesser storms."""
    start, storms, scale, shape = columns
    values, active = start[:, 0].copy(), np.arange(len(start))
    for attempt in range(_MAX_NEWTON_STEPS):
        needed = values[active, None] * shrink
        hazard = np.clip(ParetoTail(threshold, 1.0, scale[active], shape[active]).hazard(needed), -2, 600)
        survival = np.exp(-hazard)
        local_scale = np.maximum(scale[active] + shape[active] * (needed - threshold), 1e-9 * scale[active])
        total = survival @ weights
        steepness = (survival * needed / local_scale * (hazard > -2)) @ weights / total
        limit = 0.3 * 0.8**attempt  # shrinks, so that the steps cannot cycle across a kink
        change = np.clip(np.log(total * storms[active, 0]) / np.maximum(steepness, 1e-9), -limit, limit)
        values[active] *= np.exp(change)
        active = active[np.abs(change) > 1e-3]
        if not active.size:
            break
    return values
