"""Straight lines on probability paper through classes of Hs, and tests of how well they fit.

A point is the upper limit of a class and the share of the data below it, as in Battjes (1970), section 5.1.
The counts may have leading axes, one table in each row, which is how the tests refit simulated tables.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from service.waves.constants import FloatArray
from service.waves.distributions import Distribution
from service.waves.long_term.marginals import LogNormal, ShiftedWeibull
from service.waves.long_term.search import lowest_point, straight_line

MIN_CLASSES = 4  # occupied; the top one cannot be plotted, which leaves three points
_FULL_WEIGHT_SHARE = 0.005  # a point with less of the table beyond it is too noisy to count in full
_MIN_EXPECTED = 5  # observations in a class of the chi-square test, and above the point that judges the tail
_SIMULATED_TABLES = 499
_MAX_TEST_CLASSES = 60

Fit = Callable[[FloatArray, FloatArray], Distribution]


def class_upper_limits(centers: FloatArray) -> FloatArray:
    """For ascending centers: of equal classes, of classes that widen from 0 m, or else halfway to the next."""
    if len(centers) == 1:
        return 2 * centers
    steps = np.diff(centers)
    multiples = steps / steps.min()
    if np.allclose(multiples, multiples.round(), atol=0.01) and np.median(multiples) < 1.01:
        return np.asarray(centers + steps.min() / 2)
    signs = (-1.0) ** np.arange(len(centers))
    from_zero = 2 * signs * np.cumsum(signs * centers)  # each limit mirrors the one below about the center
    if centers[0] > 0 and (np.diff(from_zero - centers) > -1e-9).all():
        return np.asarray(from_zero)
    return np.asarray(centers + np.append(steps, steps[-1]) / 2)


def shares_above(counts: FloatArray) -> FloatArray:
    """The share of the data above each class but the last."""
    from_top = np.cumsum(counts[..., ::-1], axis=-1)[..., ::-1]
    return np.asarray(from_top[..., 1:] / from_top[..., :1])


def _points(counts: FloatArray) -> tuple[FloatArray, FloatArray]:
    above = shares_above(counts)
    return np.clip(above, 1e-300, 1 - 1e-15), np.clip(np.minimum(above, 1 - above) / _FULL_WEIGHT_SHARE, 0, 1)


def weibull_on_paper(limits: FloatArray, counts: FloatArray) -> ShiftedWeibull:
    """Eq. 36, with the location, from 0 up to the first limit, that makes the points straightest."""
    above, weights = _points(counts)
    reduced = np.log(-np.log(above))

    def line(location: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        logs = np.log(limits[:-1] - location[..., None])
        intercept, shape = straight_line(logs, reduced, weights)
        return intercept, shape, np.vecdot((intercept[..., None] + shape[..., None] * logs - reduced) ** 2, weights)

    location = lowest_point(lambda trials: line(trials)[2], np.zeros(counts.shape[:-1]), 0.999 * limits[0], rounds=4)
    intercept, shape, _ = line(location)
    return ShiftedWeibull(location[..., None], np.exp(-intercept / shape)[..., None], shape[..., None])


def log_normal_on_paper(limits: FloatArray, counts: FloatArray) -> LogNormal:
    above, weights = _points(counts)
    intercept, slope = straight_line(np.log(limits[:-1]), -ndtri(above), weights)
    return LogNormal(np.exp(-intercept / slope)[..., None], 1 / slope[..., None])


@dataclass(frozen=True)
class FitTest:
    statistic: float
    p_value: float


@dataclass(frozen=True)
class Goodness:
    chi_square: FitTest
    kolmogorov_smirnov: FitTest
    anderson_darling: FitTest


def _class_probabilities(law: Distribution, limits: FloatArray) -> FloatArray:
    return -np.diff(law.exceedance(limits[:-1]), prepend=1.0, append=0.0)


def _statistics(law: Distribution, limits: FloatArray, counts: FloatArray) -> FloatArray:
    """Pearson's χ², and the forms of D and A² for classes (Choulakian, Lockhart and Stephens 1994)."""
    total = counts.sum(axis=-1, keepdims=True)
    probabilities, above = _class_probabilities(law, limits), law.exceedance(limits[:-1])
    expected, gaps = total * probabilities, shares_above(counts) - above
    widths = (probabilities[..., 1:] + probabilities[..., :-1]) / 2
    return np.stack(
        [
            ((counts - expected) ** 2 / np.maximum(expected, _MIN_EXPECTED)).sum(axis=-1),
            np.abs(gaps).max(axis=-1),
            (total * gaps**2 * widths / np.maximum(above * (1 - above), 1 / total)).sum(axis=-1),
        ]
    )


def goodness_of_fit(fit: Fit, limits: FloatArray, counts: FloatArray) -> Goodness:
    """Each p-value is the share of tables, drawn from the fitted law and fitted again, that fit worse.

    The tabulated distributions of the statistics do not hold for classes with estimated parameters.
    """
    starts = np.arange(0, len(counts), -(-len(counts) // _MAX_TEST_CLASSES))
    limits, counts = limits[np.append(starts[1:], len(counts)) - 1], np.add.reduceat(counts, starts)
    law = fit(limits, counts)
    observed = _statistics(law, limits, counts)
    probabilities = np.maximum(_class_probabilities(law, limits), 0)
    draws = np.random.default_rng(0).multinomial(round(counts.sum()), probabilities, _SIMULATED_TABLES)
    with np.errstate(all="ignore"):  # a drawn table may have too few classes to fit, and then does not count
        simulated = _statistics(fit(limits, draws.astype(np.float64)), limits, draws.astype(np.float64))
    p_values = (1 + (simulated >= observed[:, None]).sum(axis=1)) / (1 + np.isfinite(simulated).sum(axis=1))
    return Goodness(*(FitTest(float(value), float(p)) for value, p in zip(observed, p_values, strict=True)))


def tail_point(limits: FloatArray, counts: FloatArray) -> tuple[float, float]:
    """The highest class limit (m) that still has a few observations above it, and their share."""
    above = shares_above(counts)
    index = max(int((above * counts.sum() >= _MIN_EXPECTED).sum()) - 1, 0)
    return float(limits[index]), float(np.clip(above[index], 1e-300, 1 - 1e-15))
