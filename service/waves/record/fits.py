"""Forristall's and Haring's distributions fitted to waves over their block's σ, with 95 % intervals.

High waves come in groups, so the intervals treat a run of consecutive waves, not a wave, as the unit.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from service.waves.constants import FloatArray
from service.waves.record.exceedance import CONFIDENCE
from service.waves.record.spans import Indices

FEWEST_WAVES = 100
HEIGHT_LEVELS = np.arange(2, 12, 0.25)  # σ: Forristall (1978) leaves out x < 2
FEWEST_BEYOND = 10  # waves on each side of a level that is used
FEWEST_LEVELS = 6
LOWEST_CREST = 1.5  # σ
FEWEST_CRESTS = 100  # above it
_SHORTEST_RUN, _MOST_RUNS = 10, 200
_NEWTON_STEPS = 50


class NoFitError(Exception):
    """The data give no fit. The message says why."""


@dataclass(frozen=True)
class Estimate:
    value: float
    lower: float
    upper: float

    @property
    def interval(self) -> list[float]:
        return [self.lower, self.upper]


@dataclass(frozen=True)
class HeightFits:
    alpha: Estimate
    beta: Estimate
    c1: Estimate
    c2: Estimate
    levels: FloatArray


def _runs(count: int) -> tuple[Indices, int]:
    runs = min(count // _SHORTEST_RUN, _MOST_RUNS)
    return np.arange(count) * runs // count, runs


def _student(runs: int) -> float:
    return float(stdtrit(runs - 1, (1 + CONFIDENCE) / 2))


def _jackknifed(values: FloatArray) -> Estimate:
    """From the value for all runs, followed by those with each run left out."""
    runs = len(values) - 1
    margin = _student(runs) * float(np.sqrt((runs - 1) * values[1:].var()))
    return Estimate(float(values[0]), float(values[0]) - margin, float(values[0]) + margin)


def _lines(x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The least-squares intercept and slope of each row."""
    centered = x - x.mean(axis=1, keepdims=True)
    slope = np.vecdot(centered, y) / np.vecdot(centered, centered)
    return y.mean(axis=1) - slope * x.mean(axis=1), slope


def fit_heights(heights: FloatArray, periods: FloatArray) -> HeightFits:
    """Two straight lines through ln E/ln R: its logarithm on ln x (Forristall 1978, eq. 7), and itself on x."""
    if len(heights) < FEWEST_WAVES:
        raise NoFitError(f"it needs {FEWEST_WAVES} waves, and there are {len(heights)}")
    run, runs = _runs(len(heights))
    width = len(HEIGHT_LEVELS) + 1
    classes = np.bincount(run * width + np.searchsorted(HEIGHT_LEVELS, heights), minlength=runs * width)
    above = np.cumsum(classes.reshape(runs, width)[:, ::-1], axis=1)[:, ::-1]

    def all_then_each_left_out(by_run: FloatArray | Indices) -> FloatArray:
        total = by_run.sum(axis=0, keepdims=True)
        return np.concatenate([total, total - by_run], dtype=np.float64)

    counts = all_then_each_left_out(above)
    total, counts = counts[:, :1], counts[:, 1:]
    used = (np.minimum(counts[0], total[0] - counts[0]) >= FEWEST_BEYOND) & ((counts > 0) & (counts < total)).all(
        axis=0
    )
    if used.sum() < FEWEST_LEVELS:
        raise NoFitError("the heights above 2σ span too narrow a range, as those of regular waves do")
    # Leaving a run out also changes the σ that the rest would have been divided by.
    energy, time = (all_then_each_left_out(np.bincount(run, weights)) for weights in (heights**2 * periods, periods))
    x = HEIGHT_LEVELS[used] / np.sqrt(energy / time * time[0] / energy[0])[:, None]
    ratio = -8 * np.log(counts[:, used] / total) / x**2
    intercept, slope = _lines(np.log(x), np.log(ratio))
    log_beta = _jackknifed(np.log(8) - intercept)
    c1, c2 = _lines(x, ratio)
    beta = Estimate(*np.exp(np.clip([log_beta.value, *log_beta.interval], -300, 300)).tolist())
    return HeightFits(_jackknifed(2 + slope), beta, _jackknifed(c1), _jackknifed(c2), HEIGHT_LEVELS[used])


def _crest_terms(x: FloatArray, relative: FloatArray) -> FloatArray:
    """The parts of eq. 1's exponent that B1·B2 and B1 multiply."""
    return np.column_stack([-relative * x**3, relative**2 * x**4]) / 2


def _fieller(numerator: float, denominator: float, covariance: FloatArray) -> Estimate | None:
    """Fieller's (1954) interval of a ratio, for a covariance that already holds the squared t."""
    a = denominator**2 - covariance[1, 1]
    b = numerator * denominator - covariance[0, 1]
    if a <= 0:
        return None
    root = max(b**2 - a * (numerator**2 - covariance[0, 0]), 0) ** 0.5
    return Estimate(numerator / denominator, float((b - root) / a), float((b + root) / a))


def fit_crests(crests: FloatArray, sigma_over_depth: FloatArray) -> tuple[Estimate, Estimate | None]:
    """B1 and B2 of Haring et al. (1976), eq. 1, by maximum likelihood. Low crests count only as being low.

    Each crest has its own σ/d, so the blocks of a storm share no one curve that a regression could follow.
    """
    high = crests > LOWEST_CREST
    if high.sum() < FEWEST_CRESTS:
        raise NoFitError(f"it needs {FEWEST_CRESTS} crests above {LOWEST_CREST}σ, and there are {high.sum()}")
    scale = float(sigma_over_depth.mean())
    x = np.maximum(crests, LOWEST_CREST)
    terms = _crest_terms(x, sigma_over_depth / scale)
    rates = terms[high] * [3, 4] / x[high, None]  # their derivatives in x
    low_terms, theory = terms[~high], np.zeros(2)
    scores = -terms
    for _ in range(_NEWTON_STEPS):
        rate, hazard = x[high] + rates @ theory, LOWEST_CREST**2 / 2 + low_terms @ theory
        odds = 1 / np.expm1(np.minimum(hazard, 300))
        slopes = rates / rate[:, None]
        scores[high], scores[~high] = slopes - terms[high], low_terms * odds[:, None]
        inverse = np.linalg.pinv(slopes.T @ slopes + (low_terms.T * (odds * (1 + odds))) @ low_terms)
        step = inverse @ scores.sum(axis=0)
        if np.abs(step).max() < 1e-9:
            break
        # The likelihood is concave wherever the density is positive, so the step need only stay there.
        loss = max((-(rates @ step) / rate).max(), (-(low_terms @ step) / hazard).max(initial=0))
        theory += step / max(2 * loss, 1)
    else:
        raise NoFitError("the crests do not follow the form of the equation")
    run, runs = _runs(len(crests))
    by_run = np.column_stack([np.bincount(run, column) for column in scores.T])
    units = np.array([scale, scale**2])
    covariance = (
        inverse @ by_run.T @ by_run @ inverse * runs / (runs - 2) * _student(runs) ** 2 / np.outer(units, units)
    )
    product, b1 = (theory / units).tolist()
    margin = float(np.sqrt(max(covariance[1, 1], 0)))
    return Estimate(b1, b1 - margin, b1 + margin), _fieller(product, b1, covariance)
