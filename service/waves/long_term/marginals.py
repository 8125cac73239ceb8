"""The long-term distribution of Hs alone, and its fits to a sample or to classes."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy.special import gammaln, log_ndtr, ndtri_exp

from service.waves.constants import FloatArray, Values
from service.waves.distributions import Distribution
from service.waves.long_term.search import (
    _lowest_near,
    _lowest_of_smooth,
    falling_root,
    lowest_of_costly,
    straight_line,
)

_EXPONENTS = (0.05, 1e4)  # the range searched for δ
_WEIBULL_SHAPES = (0.2, 50.0)
_SINGLE_POINTS = 1000  # the highest values enter a fit one by one, and the rest in as many groups
_FIRST_POINTS = 150  # of those, for the search that gives δ its start
_EXPONENT_STEP = 0.002  # in ln δ, for the derivatives of the misfit


def _log_complement(log_probability: Values) -> FloatArray:
    """ln(1 − p) from ln p, exact at both ends."""
    x = np.asarray(np.minimum(log_probability, -1e-300))
    logs, is_rare = np.asarray(np.log(-np.expm1(x))), x < -3
    logs[is_rare] = np.log1p(-np.exp(x[is_rare]))
    return logs


@dataclass(frozen=True)
class ShiftedWeibull(Distribution):
    """Battjes (1970), eq. 33, with A the location, B the scale and C the shape."""

    location: Values
    scale: Values
    shape: Values

    def hazard(self, value: Values) -> FloatArray:
        return np.asarray((np.maximum(value - self.location, 0) / self.scale) ** self.shape)

    def value_at(self, hazard: Values) -> FloatArray:
        return np.asarray(self.location + self.scale * hazard ** (1 / self.shape))


@dataclass(frozen=True)
class LogNormal(Distribution):
    """Battjes (1970), eq. 32."""

    median: Values
    sigma: Values

    def hazard(self, value: Values) -> FloatArray:
        return np.asarray(-log_ndtr(-np.log(np.maximum(value, 1e-300) / self.median) / self.sigma))

    def value_at(self, hazard: Values) -> FloatArray:
        return np.asarray(self.median * np.exp(-self.sigma * ndtri_exp(-hazard)))


@dataclass(frozen=True)
class ExponentiatedWeibull(Distribution):
    """F = (1 − exp(−(x/scale)^shape))^exponent: Haselsteiner and Thoben (2020)."""

    scale: Values
    shape: Values
    exponent: Values

    def hazard(self, value: Values) -> FloatArray:
        return -_log_complement(self.exponent * _log_complement(-((value / self.scale) ** self.shape)))

    def value_at(self, hazard: Values) -> FloatArray:
        reduced = -_log_complement(_log_complement(-hazard) / self.exponent)
        return np.asarray(self.scale * reduced ** (1 / self.shape))


@dataclass(frozen=True)
class _Quantiles:
    """Each of `values` is the quantile at the probability `below`, and stands for `shares` of the data."""

    values: FloatArray
    below: FloatArray
    shares: FloatArray

    @cached_property
    def _terms(self) -> tuple[FloatArray, FloatArray, FloatArray]:
        return self.shares * self.values**2, np.log(self.values), np.log(self.below)

    def line(self, log_exponent: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        """The intercept and slope on the law's own paper, and the weighted misfit of the values."""
        weights, log_values, log_below = self._terms
        logs = _log_complement(log_below / np.exp(log_exponent)[..., None])
        reduced = np.log(np.maximum(-logs, 1e-300))
        intercept, slope = straight_line(reduced, log_values, weights)
        errors = np.exp(intercept[..., None] + slope[..., None] * reduced) - self.values
        return intercept, slope, errors**2 @ weights

    def misfit(self, log_exponent: FloatArray) -> FloatArray:
        return self.line(log_exponent)[2]

    def merged(self, count: int) -> "_Quantiles":
        """In about so many groups, evenly spaced in the root of the hazard."""
        roots = np.sqrt(-np.log(1 - self.below))
        starts = np.flatnonzero(np.diff(np.floor(roots * (count / roots[-1])), prepend=-1))
        values, below, shares = (np.add.reduceat(each * self.shares, starts) for each in (self.values, self.below, 1))
        return _Quantiles(values / shares, below / shares, shares)


def tail_weighted_fit(values: FloatArray, below: FloatArray, shares: FloatArray) -> ExponentiatedWeibull:
    """Least squares with weights Hs², after Haselsteiner and Thoben (2020).

    Each of `values` is the quantile at the probability `below`, and stands for `shares` of the data.
    """
    points, (low, high), best = _Quantiles(values, below, shares), np.log(_EXPONENTS), np.nan
    if len(values) > 2 * _FIRST_POINTS:
        start = _lowest_of_smooth(points.merged(_FIRST_POINTS).misfit, low, high, rounds=2)
        best = _lowest_near(points.misfit, start, _EXPONENT_STEP)
    if not low <= best <= high:
        best = lowest_of_costly(points.misfit, low, high, halvings=12)
    intercept, slope, _ = points.line(np.asarray(best))
    return ExponentiatedWeibull(float(np.exp(intercept)), float(1 / slope), float(np.exp(best)))


@lru_cache(maxsize=8)  # the sites of a hindcast have as many sea states
def _group_starts(first: int, count: int) -> NDArray[np.intp]:
    singles = max(count - _SINGLE_POINTS, first)
    groups = count - np.geomspace(count - first, count - singles, _SINGLE_POINTS).round().astype(np.intp)
    return np.unique(np.concatenate([groups, np.arange(singles, count)]))


def exponentiated_weibull_of(
    sample: FloatArray, weights: FloatArray | None = None, ascending: FloatArray | None = None
) -> ExponentiatedWeibull:
    """The tail-weighted fit to a sample, which may be given in order too. Calms count in the ranks alone."""
    values, count = np.sort(sample) if ascending is None else ascending, len(sample)
    first = int(np.searchsorted(values, 0, side="right"))
    starts = _group_starts(first, count)
    if weights is None:
        sizes, sums = np.diff(starts, append=count) / count, np.add.reduceat(values, starts) / count
    else:
        shares = weights[np.argsort(sample)] / weights.sum()
        sizes, sums = np.add.reduceat(shares, starts), np.add.reduceat(values * shares, starts)
    above = np.cumsum(sizes[::-1])[::-1] - sizes / 2
    return tail_weighted_fit(sums / sizes, 1 - above, sizes)


def weibull_by_moments(values: FloatArray, weights: FloatArray | None = None) -> ShiftedWeibull:
    """The three-parameter Weibull law with the data's mean, variance and skewness: eq. 34 and 35."""
    mean = float(np.average(values, weights=weights))
    offsets = values - mean
    variance = float(np.average(offsets**2, weights=weights))
    skewness = float(np.average(offsets**2 * offsets, weights=weights)) / variance**1.5

    def moments(shape: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        first, second, third = (np.exp(gammaln(1 + order / shape)) for order in (1, 2, 3))
        spread = second - first**2
        return first, spread, (third - 3 * first * spread - first**3) / spread**1.5

    shape = falling_root(lambda shape: moments(shape)[2] - skewness, *map(np.asarray, _WEIBULL_SHAPES))
    unit_mean, unit_variance, _ = moments(shape)
    scale = float(np.sqrt(variance / unit_variance))
    return ShiftedWeibull(mean - scale * float(unit_mean), scale, float(shape))
