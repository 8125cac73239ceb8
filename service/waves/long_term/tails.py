"""Extreme-value laws by maximum likelihood, and draws of their parameters for confidence bounds.

A draw is a parametric bootstrap sample, reflected: where a refit errs one way from the fit, the truth is taken
to lie as far the other way. Plain percentiles of the refits repeat the fit's bias toward a short tail, and
their upper bound falls below the true value too often.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from service.waves.constants import FloatArray, Values

MIN_SHAPE, MAX_SHAPE = -1.0, 1.0  # below, the likelihood has no maximum; above, the law has no mean
_NEAR_END = 1.25  # of the highest peak
_SEARCH_RANGE = 14.0  # of ln(1 + θ x_max)
_NEAR_ZERO, _SHORT_STEP = 1e-5, 3e-3
_MAX_STEPS = 60
_LAST_STEP = 1e-5  # of Newton's method, which leaves an error of about its square
_BLOCK_VALUES = 100_000  # fits in the processor's cache


def _nonzero(values: Values) -> Values:
    if isinstance(values, float):
        return 1e-9 if abs(values) < 1e-9 else values
    return np.where(np.abs(values) < 1e-9, 1e-9, values)


@dataclass(frozen=True)
class ParetoTail:
    """Storms above a threshold: how many a year, and the generalized Pareto law of their excess.

    The parameters are numbers, or columns with a row for each bootstrap draw.
    """

    threshold: float
    rate: Values
    scale: Values
    shape: Values  # ξ: below 0 the tail ends

    def hazard(self, value: Values) -> FloatArray:
        shape = _nonzero(self.shape)
        return np.asarray(np.log(np.maximum(1 + shape * (value - self.threshold) / self.scale, 1e-300)) / shape)

    def return_values(self, years: FloatArray) -> FloatArray:
        """The value that one storm exceeds in each return period, never below the threshold."""
        shape, hazard = _nonzero(self.shape), np.log(np.maximum(self.rate * years, 1))
        return np.asarray(self.threshold + self.scale * np.expm1(shape * hazard) / shape)

    @property
    def end(self) -> float | None:
        return float(self.threshold - self.scale / self.shape) if self.shape < 0 else None

    def ends_near(self, highest: float) -> bool:
        return self.end is not None and bool(self.end < _NEAR_END * highest)


def fit_pareto(excesses: FloatArray, counts: FloatArray | None = None) -> tuple[FloatArray, FloatArray]:
    """The scale and shape for each row, by Newton's method on the profile likelihood in θ = ξ/σ (Grimshaw 1993).

    With `counts`, a row has so many excesses, and zeros after them.
    """
    top, sizes = excesses.max(axis=1), np.full(len(excesses), excesses.shape[1]) if counts is None else counts
    x = excesses / top[:, None]
    mean = x.sum(axis=1) / sizes
    variance = np.maximum(np.vecdot(x, x) / sizes - mean**2, 1e-12)
    guess = np.clip((1 - mean**2 / variance) / 2, -0.9, 0.45)  # by moments
    position = np.log1p(np.maximum(guess / (mean * (1 - guess)), -0.9))
    low, high = np.full(len(x), -_SEARCH_RANGE), np.full(len(x), _SEARCH_RANGE)
    scales, shapes, active = np.empty(len(x)), np.empty(len(x)), np.arange(len(x))
    for _ in range(_MAX_STEPS):
        position = np.where(np.abs(position) < _NEAR_ZERO, np.copysign(_NEAR_ZERO, position), position)
        theta = np.expm1(position)
        stretched, size = theta[:, None] * x, sizes[active]
        shape, ratios = np.log1p(stretched).sum(axis=1) / size, x / (1 + stretched)
        first, second = ratios.sum(axis=1) / size, np.vecdot(ratios, ratios) / size
        slope = 1 / theta - first / shape - first
        curvature = (second / shape + (first / shape) ** 2 + second - 1 / theta**2) * (1 + theta) + slope
        rises = (shape < MIN_SHAPE) | ((slope > 0) & (shape < MAX_SHAPE))
        low, high = np.where(rises, position, low), np.where(rises, high, position)
        trial = position - slope / np.minimum(curvature, -1e-300 - np.abs(slope) / 2)
        is_newton = (trial >= low) & (trial <= high)
        trial = np.where(is_newton, trial, (low + high) / 2)
        step = np.abs(trial - position)
        # A short step of Newton's needs no more sums: a series carries the shape to its end.
        is_short = is_newton & (step < np.minimum(_SHORT_STEP, np.abs(position) / 20)) & (np.abs(shape) < 0.9)
        change = (np.expm1(trial) - theta) * is_short
        shapes[active] = shape = shape + change * (first - second * change / 2)
        scales[active], moving = shape / (theta + change), (step > 2 * _NEAR_ZERO) & ~is_short
        if not moving.any():
            break
        x, position, low, high, active = x[moving], trial[moving], low[moving], high[moving], active[moving]
    return scales * top, np.clip(shapes, MIN_SHAPE, MAX_SHAPE)


def _fit_rows(excesses: FloatArray, exponential: bool) -> tuple[FloatArray, FloatArray]:
    return (excesses.mean(axis=1), np.zeros(len(excesses))) if exponential else fit_pareto(excesses)


def _fit_tails(samples: Mapping[float, FloatArray], years: float, exponential: bool) -> dict[float, ParetoTail]:
    """For the peaks above each of several thresholds, in one go."""
    if exponential or not samples:
        return {level: fit_tail(peaks, level, years, exponential) for level, peaks in samples.items()}
    counts = [len(peaks) for peaks in samples.values()]
    excesses = np.zeros((len(counts), max(counts)))
    for row, (level, peaks) in zip(excesses, samples.items(), strict=True):
        row[: len(peaks)] = peaks - level
    fits = zip(samples, counts, *fit_pareto(excesses, np.array(counts, np.float64)), strict=True)
    return {level: ParetoTail(level, count / years, float(scale), float(shape)) for level, count, scale, shape in fits}


def fit_tail(peaks: FloatArray, threshold: float, years: float, exponential: bool = False) -> ParetoTail:
    """For peaks above the threshold, seen in `years`. An exponential tail has its shape held at 0."""
    scale, shape = _fit_rows(peaks[None] - threshold, exponential)
    return ParetoTail(threshold, len(peaks) / years, float(scale[0]), float(shape[0]))


def tail_draws(tail: ParetoTail, count: int, exponential: bool, samples: int, rng: np.random.Generator) -> ParetoTail:
    """Tails that could have given the `count` peaks that `tail` was fitted to."""
    shape, rows, refits = _nonzero(tail.shape), max(_BLOCK_VALUES // count, 1), []
    for start in range(0, samples, rows):
        hazards = rng.standard_exponential((min(rows, samples - start), count))
        refits.append(_fit_rows(np.expm1(shape * hazards) / shape, exponential))
    scales, shapes = (np.concatenate(part)[:, None] for part in zip(*refits, strict=True))
    rates = tail.rate * rng.gamma(count, 1 / count, (samples, 1))
    return ParetoTail(
        tail.threshold, rates, tail.scale / scales, np.clip(2 * tail.shape - shapes, MIN_SHAPE, MAX_SHAPE)
    )


@dataclass(frozen=True)
class Gumbel:
    """The law of annual maxima that Battjes (1970) proposes in section 4.8."""

    location: Values
    scale: Values

    def return_values(self, years: FloatArray) -> FloatArray:
        """The value exceeded once in each return period on average, so that F = exp(−1/years)."""
        return np.asarray(self.location + self.scale * np.log(years))


def fit_gumbel(maxima: FloatArray) -> Gumbel:
    """By Newton's method on the likelihood equation for the scale, along the last axis, which is kept."""
    lowest = maxima.min(axis=-1, keepdims=True)
    x = maxima - lowest
    scale = x.std(axis=-1, keepdims=True) * np.sqrt(6) / np.pi
    plain_mean, squares, ones = x.mean(axis=-1, keepdims=True), x * x, np.ones(x.shape[-1])
    for _ in range(12):
        weights = np.exp(x * (-1 / scale))
        mean, square = (np.vecdot(weights, power)[..., None] / (weights @ ones)[..., None] for power in (x, squares))
        step = (scale - plain_mean + mean) / (1 + (square - mean**2) / scale**2)
        scale = scale - step
        if (np.abs(step) < _LAST_STEP * scale).all():
            break
    return Gumbel(lowest - scale * np.log(np.exp(-x / scale).mean(axis=-1, keepdims=True)), scale)


def gumbel_draws(law: Gumbel, count: int, samples: int, rng: np.random.Generator) -> Gumbel:
    """Exact, since the errors of a location and scale do not depend on their true values."""
    refits = fit_gumbel(rng.gumbel(size=(samples, count)))
    scales = law.scale / refits.scale
    return Gumbel(law.location - scales * refits.location, scales)
