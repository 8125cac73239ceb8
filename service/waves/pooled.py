"""The largest value over many sea states: P(largest ≤ h) = Π F_i(h)^N_i, summed in logarithms."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from service.waves.constants import FloatArray, Values
from service.waves.distributions import Distribution
from service.waves.maximum import Largest, largest_of
from service.waves.models import SeaStates

_GRID_POINTS = 160
_RAREST = 26.0  # −ln of the smallest chance that the largest is above the grid
_NEGLIGIBLE_SHARE = 1e-12  # of the exceedances at the grid's foot
_BLOCK_STATES = 4096


@dataclass(frozen=True)
class TabulatedDistribution(Distribution):
    """A smooth curve through hazards at ascending values."""

    log_hazard: Callable[[Values], FloatArray]
    value: Callable[[Values], FloatArray]

    @classmethod
    def through(cls, values: FloatArray, hazards: FloatArray) -> "TabulatedDistribution":
        from scipy.interpolate import CubicSpline

        log_hazards = np.log(np.maximum(hazards, 1e-300))
        rising = np.diff(np.maximum.accumulate(log_hazards), prepend=np.log(1e-300)) > 1e-9
        values, log_hazards = values[rising], log_hazards[rising]
        forward, backward = CubicSpline(values, log_hazards), CubicSpline(log_hazards, np.log(values))
        return cls(
            lambda value: forward(np.clip(value, values[0], values[-1])),
            lambda log_hazard: np.exp(backward(np.clip(log_hazard, log_hazards[0], log_hazards[-1]))),
        )

    def hazard(self, value: Values) -> FloatArray:
        return np.exp(self.log_hazard(value))

    def value_at(self, hazard: Values) -> FloatArray:
        return self.value(np.log(np.maximum(hazard, 1e-300)))


def log_probability_below(distribution: Distribution, counts: FloatArray, values: FloatArray) -> FloatArray:
    """ln P(no wave of any sea state is above each of `values`), for values above zero."""
    exceedance = np.minimum(distribution.exceedance(values[:, None]), 1 - 1e-16)
    return np.asarray((np.log1p(-exceedance) * counts).sum(axis=1))


def largest_over(
    model: Callable[[SeaStates], Distribution],
    sea: SeaStates,
    counts: FloatArray,
    probabilities: Sequence[float] = (),
) -> Largest:
    """The largest over sea states that hold `counts` waves each, and at least one wave in all."""
    total, distribution = float(counts.sum()), model(sea)
    # No state alone is likely to stay below the foot, and no wave is likely to pass the top.
    top = float(distribution.value_at(np.full(len(counts), np.log(total) + _RAREST)).max())
    foot = max(float(distribution.value_at(np.maximum(np.log(counts / _RAREST), 0)).max()), 1e-4 * top)
    exceedances = counts * distribution.exceedance(foot)
    relevant = np.flatnonzero(exceedances >= _NEGLIGIBLE_SHARE * exceedances.sum())
    values = foot + (top - foot) * np.linspace(0, 1, _GRID_POINTS) ** 2
    log_below = np.zeros(_GRID_POINTS)
    for start in range(0, len(relevant), _BLOCK_STATES):
        block = relevant[start : start + _BLOCK_STATES]
        log_below += log_probability_below(model(sea.select(block)), counts[block], values)
    # The one distribution whose largest of `total` is the same.
    hazards = -np.log(-np.expm1(log_below / total))
    return largest_of(TabulatedDistribution.through(values, hazards), total, probabilities)
