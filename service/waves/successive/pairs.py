"""The joint density of two successive heights, and the next height given the first."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.waves.cavanie import NORTH_SEA_WIDTH, Cavanie
from service.waves.constants import FloatArray
from service.waves.distributions import Weibull
from service.waves.successive import rice
from service.waves.successive.envelope import Envelope

SWELL_WIDTH = 0.4  # a body width below it is narrower than any JONSWAP sea's
WEIBULL_FIT_RANGE = (0.02, 0.98)  # Arhan and Ezraty (1978) find the law good up to 0.98

_NODES = 121  # for each next height
_FIT_POINTS = 50
_REFINEMENT = 8
_REACH = 7.5  # in the largest spread: past it lies less than 10⁻¹² of the probability
_SHORT_LAG, _LONG_LAG = 0.5, 10.0
_RESOLVED_SPREAD = 2.5  # in class widths


def default_lag_width(body_width: float) -> float:
    """The paper's ε, which it found for storm seas; a swell takes its own."""
    return body_width if body_width < SWELL_WIDTH else NORTH_SEA_WIDTH


@dataclass(frozen=True)
class FixedLag:
    """Every pair of waves has one κ."""

    kappa: float

    def next_density(self, height: FloatArray, following: FloatArray) -> FloatArray:
        return rice.next_density(height, following, self.kappa)

    @property
    def spreads(self) -> tuple[float, float]:
        """The narrowest and the widest scatter of the next height."""
        return float(rice.spread(self.kappa)), float(rice.spread(self.kappa))


@dataclass(frozen=True)
class ThreeStage:
    """Arhan and Ezraty (1978): the lag between two waves is the period of a wave of their mean height."""

    envelope: Envelope
    periods: Cavanie

    def next_density(self, height: FloatArray, following: FloatArray) -> FloatArray:
        """The joint density over Rayleigh's. The model's margins are not quite Rayleigh, so its area is not quite 1."""
        lags, weights = self.periods.period_nodes((height + following) / 2)
        densities = rice.next_density(height[..., None], following[..., None], self.envelope.kappa(lags))
        return np.asarray(np.vecdot(densities, weights))

    @property
    def spreads(self) -> tuple[float, float]:
        """The narrowest and the widest scatter of the next height."""
        spreads = rice.spread(self.envelope.kappa(np.linspace(_SHORT_LAG, _LONG_LAG, 96)))
        return float(spreads[:11].min()), float(spreads.max())


PairModel = FixedLag | ThreeStage


@dataclass(frozen=True)
class NextHeight:
    """The distribution of the height that follows a given one, on a fine grid."""

    heights: FloatArray
    density: FloatArray
    cumulative: FloatArray
    mean: float
    area: float  # of `next_density`, before it was scaled to 1

    def quantiles(self, probabilities: Sequence[float] | FloatArray) -> FloatArray:
        # Near a height of 0 the probability grows with its square.
        return np.asarray(np.sqrt(np.interp(probabilities, self.cumulative, self.heights**2)))

    def probability_below(self, heights: FloatArray) -> FloatArray:
        return np.asarray(np.interp(heights**2, self.heights**2, self.cumulative))

    def weibull(self) -> Weibull:
        """The least-squares line on Weibull paper, through points evenly spaced in height."""
        lowest, highest = self.quantiles(WEIBULL_FIT_RANGE).tolist()
        heights = lowest + (highest - lowest) * (np.arange(_FIT_POINTS) + 0.5) / _FIT_POINTS
        x, y = np.log(heights), np.log(-np.log1p(-self.probability_below(heights)))
        shape = float((x - x.mean()) @ y / np.sum((x - x.mean()) ** 2))
        return Weibull(float(np.exp(x.mean() - y.mean() / shape)), shape)


def _refined(values: FloatArray) -> FloatArray:
    """Evenly spaced values at `_REFINEMENT` times as many points, by Catmull-Rom cubics."""
    padded = np.concatenate([[3 * (values[0] - values[1]) + values[2]], values, values[-1:]])
    a, b, c, d = (padded[i : len(padded) - 3 + i, None] for i in range(4))
    t = np.arange(_REFINEMENT) / _REFINEMENT
    cubic = b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)))
    return np.append(cubic.ravel(), values[-1])


def next_heights(model: PairModel, given: FloatArray) -> list[NextHeight]:
    """The nodes crowd around the given height as closely as the model's narrowest scatter needs."""
    narrowest, widest = model.spreads
    results = []
    for height in given.tolist():
        # The next height centers on κ times the given one, and 1 − κ is at most a quarter of the squared spread.
        below = min(height, height * widest**2 / 4 + _REACH * widest)
        core = narrowest + height * narrowest**2 / 4
        ends = np.arcsinh(np.array([-below, _REACH * widest]) / core)
        position = np.linspace(ends[0], ends[1], (_NODES - 1) * _REFINEMENT + 1)
        heights = np.maximum(height + core * np.sinh(position), 0)
        density = np.maximum(_refined(model.next_density(np.array([height]), heights[::_REFINEMENT])), 0)
        cumulative = np.concatenate([[0], np.cumsum((density[1:] + density[:-1]) / 2 * np.diff(heights))])
        area = float(cumulative[-1])
        mean = float(np.trapezoid(heights * density, heights)) / area
        results.append(NextHeight(heights, density / area, cumulative / area, mean, area))
    return results


def joint_density(model: PairModel, edges: FloatArray) -> FloatArray:
    """The density in even classes of both heights, scaled so that its sum times a class's area is 1.

    It is the value at the center of a class, or the mean over the class where the ridge is too narrow for that.
    """
    centers, step = (edges[1:] + edges[:-1]) / 2, float(edges[1] - edges[0])
    if model.spreads[0] > _RESOLVED_SPREAD * step:
        first, second = np.tril_indices(len(centers))
        density = np.zeros((len(centers), len(centers)))
        values = rice.rayleigh_density(centers[first]) * model.next_density(centers[first], centers[second])
        density[first, second] = density[second, first] = values
    else:
        rows = [row.area * np.diff(row.probability_below(edges)) for row in next_heights(model, centers)]
        density = rice.rayleigh_density(centers)[:, None] * np.array(rows)
        density = density + density.T
    return np.asarray(density / (density.sum() * step**2))
