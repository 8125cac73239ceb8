"""The long-term distribution of Hs alone, and its fits to a sample or to classes."""

from dataclasses import dataclass

import numpy as np
from scipy.special import gammaln, log_ndtr, ndtri_exp

from service.waves.constants import FloatArray, Values
from service.waves.distributions import Distribution
from service.waves.long_term.search import falling_root, lowest_of_costly, straight_line

_EXPONENTS = (0.05, 1e4)  # the range searched for δ
_WEIBULL_SHAPES = (0.2, 50.0)
_SINGLE_POINTS = 1000  # the highest values enter a fit one by one, and the rest in as many groups


def _log_complement(log_probability: Values) -> FloatArray:
    """ln(1 − p) from ln p, exact at both ends."""
    x = np.asarray(np.minimum(log_probability, -1e-300))
    is_likely, logs = x > -0.7, np.empty(x.shape)
    logs[is_likely], logs[~is_likely] = np.log(-np.expm1(x[is_likely])), np.log1p(-np.exp(x[~is_likely]))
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


def tail_weighted_fit(values: FloatArray, below: FloatArray, shares: FloatArray) -> ExponentiatedWeibull:
    """Least squares with weights Hs², after Haselsteiner and Thoben (2020).

    Each of `values` is the quantile at the probability `below`, and stands for `shares` of the data.
    """
    weights, log_values, log_below = shares * values**2, np.log(values), np.log(below)

    def line(log_exponent: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        reduced = np.log(np.maximum(-_log_complement(log_below / np.exp(log_exponent)[..., None]), 1e-300))
        intercept, slope = straight_line(reduced, log_values, weights)
        return intercept, slope, np.exp(intercept[..., None] + slope[..., None] * reduced)

    low, high = np.log(_EXPONENTS)
    best = lowest_of_costly(lambda trials: (line(trials)[2] - values) ** 2 @ weights, low, high, halvings=12)
    intercept, slope, _ = line(np.asarray(best))
    return ExponentiatedWeibull(float(np.exp(intercept)), float(1 / slope), float(np.exp(best)))


def exponentiated_weibull_of(sample: FloatArray, weights: FloatArray | None = None) -> ExponentiatedWeibull:
    """The tail-weighted fit to a sample. Calms count in the ranks but are not fitted."""
    values, count = np.sort(sample), len(sample)
    first = int(np.searchsorted(values, 0, side="right"))
    singles = max(count - _SINGLE_POINTS, first)
    groups = count - np.geomspace(count - first, count - singles, _SINGLE_POINTS).round().astype(np.intp)
    starts = np.unique(np.concatenate([groups, np.arange(singles, count)]))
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
