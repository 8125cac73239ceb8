"""One-dimensional searches that solve many problems at once."""

from collections.abc import Callable

import numpy as np

from service.waves.constants import FloatArray, Values

_ZOOM_POINTS = 17  # each round narrows the interval eightfold
_HALVINGS = 44
_NEAR_ROUNDS, _FEW_STEPS = 3, 10
_FIRST_STEP, _SMALL = 0.3, 1e-11


def lowest_point(cost: Callable[[FloatArray], FloatArray], low: Values, high: Values, rounds: int = 7) -> FloatArray:
    """Where `cost` is least between the bounds. It is given trial points along a new first axis."""
    low, high = np.broadcast_arrays(np.asarray(low, dtype=np.float64), np.asarray(high, dtype=np.float64))
    best = low
    for _ in range(rounds):
        trials = np.linspace(low, high, _ZOOM_POINTS)
        with np.errstate(all="ignore"):
            costs = cost(trials)
        step = (high - low) / (_ZOOM_POINTS - 1)
        best = low + step * np.argmin(np.where(np.isfinite(costs), costs, np.inf), axis=0)
        low, high = np.maximum(best - step, low), np.minimum(best + step, high)
    return np.asarray(best)


def lowest_of_costly(cost: Callable[[FloatArray], FloatArray], low: float, high: float, halvings: int) -> float:
    """The same for one problem, with few trials: after the first round, two for each halving of the step."""
    trials, step = np.linspace(low, high, _ZOOM_POINTS, retstep=True)
    best, least = low, np.inf
    for _ in range(halvings + 1):
        with np.errstate(all="ignore"):
            costs = cost(trials)
        for trial, found in zip(trials.tolist(), costs.tolist(), strict=True):
            best, least = (trial, found) if found < least else (best, least)
        step /= 2
        trials = np.array([max(best - step, low), min(best + step, high)])
    return best


def _vertex(costs: FloatArray) -> float:
    """Where the parabola through three evenly spaced costs is lowest, in steps from the middle. NaN if nowhere."""
    before, middle, after = costs.tolist()
    bend = before - 2 * middle + after
    return float((before - after) / (2 * bend)) if 0 < bend < np.inf else np.nan


def _lowest_of_smooth(cost: Callable[[FloatArray], FloatArray], low: float, high: float, rounds: int = 3) -> float:
    """`lowest_point` for one problem with a smooth cost, where a parabola takes the place of the later rounds."""
    for _ in range(rounds):
        step = (high - low) / (_ZOOM_POINTS - 1)
        with np.errstate(all="ignore"):
            costs = cost(low + step * np.arange(_ZOOM_POINTS))
        index = int(np.argmin(np.where(np.isfinite(costs), costs, np.inf)))
        best = low + step * index
        low, high = max(best - step, low), min(best + step, high)
    middle = min(max(index, 1), _ZOOM_POINTS - 2)
    lowest = best + step * (middle - index + _vertex(costs[middle - 1 : middle + 2]))
    return lowest if low <= lowest <= high else best


def _lowest_near(cost: Callable[[FloatArray], FloatArray], start: float, step: float) -> float:
    """Newton's method, with derivatives over `step`, until it moves by a few of those at most. NaN if it strays."""
    for _ in range(_NEAR_ROUNDS):
        with np.errstate(all="ignore"):
            move = _vertex(cost(start + step * np.array([-1, 0, 1])))
        start += step * move
        if not abs(move) > _FEW_STEPS:
            return start
    return np.nan


def falling_root(excess: Callable[[FloatArray], FloatArray], low: FloatArray, high: FloatArray) -> FloatArray:
    """Where a falling function passes zero between the bounds, by bisection."""
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        is_short = excess(middle) > 0
        low, high = np.where(is_short, middle, low), np.where(is_short, high, middle)
    return (low + high) / 2


def smooth_root(excess: Callable[[FloatArray], FloatArray], low: FloatArray, high: FloatArray) -> FloatArray:
    """The same by secants, in far fewer steps. A secant that leaves the bracket gives way to a halving."""
    last, last_excess = high, excess(high)
    trial = np.maximum(high - _FIRST_STEP, low)
    for step in range(2 * _HALVINGS):
        found = excess(trial)
        low, high = np.where(found > 0, trial, low), np.where(found > 0, high, trial)
        with np.errstate(all="ignore"):
            secant = trial - found * (trial - last) / (found - last_excess)
        is_done = (np.abs(found) < _SMALL) | (high - low < _SMALL)
        if is_done.all():
            break
        is_sound = (secant > low) & (secant < high) & (step < _HALVINGS // 2)
        last, last_excess = trial, found
        trial = np.where(is_done, trial, np.where(is_sound, secant, (low + high) / 2))
    return trial


def straight_line(x: FloatArray, y: FloatArray, weights: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The intercept and slope of y on x by weighted least squares, along the last axis."""
    weights = weights / weights.sum(axis=-1, keepdims=True)
    mean_x, mean_y = np.vecdot(weights, x), np.vecdot(weights, y)
    offsets = x - mean_x[..., None]
    slope = np.vecdot(weights * offsets, y - mean_y[..., None]) / np.vecdot(weights * offsets, offsets)
    return mean_y - slope * mean_x, slope
