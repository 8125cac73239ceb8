"""The forms that the height and crest models take.

Each is given by its cumulative hazard θ(x) = −ln P(X > x) and the inverse of that, which stay exact far out
in the tail. Parameters may be arrays, one value for each sea state. They broadcast against the last axis of
an argument.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray, SingleArray, Values

_TOLERANCE = 1e-13
_MAX_NEWTON_STEPS = 60
_TINY = 1e-150
_LARGEST_FACTOR = 1e18  # whose square fits in single precision
NEGLIGIBLE_HAZARD = 40.0  # in single precision, products of far smaller chances underflow, which is slow


class Distribution(ABC):
    @abstractmethod
    def hazard(self, value: Values) -> FloatArray:
        """−ln P(X > value), for a value of 0 or more."""

    @abstractmethod
    def value_at(self, hazard: Values) -> FloatArray:
        """The value that is exceeded with probability exp(−hazard)."""

    def hazard_table(self, values: FloatArray) -> SingleArray:
        """To six digits and up to `NEGLIGIBLE_HAZARD`, with a row for each sea state and a column for each value."""
        return np.minimum(self.hazard(values[:, None]).T, NEGLIGIBLE_HAZARD).astype(np.float32, order="C")

    def hazard_by_group(self, values: FloatArray, groups: NDArray[np.intp]) -> FloatArray:
        """Of each sea state at the value of its group, which is above 0."""
        return self.hazard(values[groups])

    def exceedance(self, value: Values) -> FloatArray:
        return np.exp(-self.hazard(value))

    def exceeded_with(self, probability: Values) -> FloatArray:
        return self.value_at(np.log(1 / probability))


@dataclass(frozen=True)
class Weibull(Distribution):
    scale: Values
    shape: Values

    def hazard(self, value: Values) -> FloatArray:
        return np.asarray((value / self.scale) ** self.shape)

    def hazard_table(self, values: FloatArray) -> SingleArray:
        middle = max(values[len(values) // 2], _TINY)  # keeps the logarithms small, and the same in any unit
        if np.ndim(self.shape) == 0:
            factors = (np.power(each, self.shape) for each in (middle / self.scale, values / middle))
            table = np.outer(*(each.clip(1 / _LARGEST_FACTOR, _LARGEST_FACTOR).astype(np.float32) for each in factors))
            return np.minimum(table, np.float32(NEGLIGIBLE_HAZARD), out=table)
        by_sea = np.column_stack(np.broadcast_arrays(self.shape, self.shape * np.log(middle / self.scale)))
        by_value = np.array([np.log(np.maximum(values / middle, _TINY)), np.ones(len(values))], np.float32)
        logs = by_sea.astype(np.float32) @ by_value
        return np.asarray(np.exp(logs.clip(-NEGLIGIBLE_HAZARD, float(np.log(NEGLIGIBLE_HAZARD)), out=logs), out=logs))

    @cached_property
    def _log_scale(self) -> Values:
        return np.log(self.scale)

    @cached_property
    def _unit_hazard(self) -> Values:
        return np.exp(-self.shape * self._log_scale)

    def hazard_by_group(self, values: FloatArray, groups: NDArray[np.intp]) -> FloatArray:
        if np.ndim(self.shape) == 0:
            return np.asarray((values**self.shape)[groups] * self._unit_hazard)
        return np.asarray(np.exp(self.shape * (np.log(values)[groups] - self._log_scale)))

    def value_at(self, hazard: Values) -> FloatArray:
        return np.asarray(self.scale * hazard ** (1 / self.shape))


@dataclass(frozen=True)
class CorrectedRayleigh(Distribution):
    """θ = x² (constant + linear x + quadratic x²), x = value / scale: Haring et al. (1976), eq. 1 and 6."""

    scale: Values
    constant: Values
    linear: Values
    quadratic: Values = 0.0

    def hazard(self, value: Values) -> FloatArray:
        x = value / self.scale
        return np.asarray(x**2 * (self.constant + x * (self.linear + x * self.quadratic)))

    def value_at(self, hazard: Values) -> FloatArray:
        # Newton's method on logarithmic axes, where θ is nearly a straight line.
        target = np.maximum(hazard, _TINY)
        x = np.sqrt(target / self.constant)
        for _ in range(_MAX_NEWTON_STEPS):
            factor = self.constant + x * (self.linear + x * self.quadratic)
            slope = 2 + x * (self.linear + 2 * x * self.quadratic) / factor
            step = np.log(target / (x**2 * factor)) / slope
            x = x * np.exp(step)
            if not (np.abs(step) > _TOLERANCE).any():
                break
        return np.asarray(np.where(hazard <= 0, 0.0, x) * self.scale)


@dataclass(frozen=True)
class TayfunHeights(Distribution):
    """Tayfun (1990), as Romero and Melville (2011) give it in eq. 18, capped at a probability of 1."""

    sigma: Values
    envelope: Values  # r_m

    def _terms(self) -> tuple[Values, Values, Values]:
        r = np.maximum(self.envelope, 1e-6)
        return 4 * (1 + r), (1 - r**2) / (4 * r), np.log((1 + r) / (2 * r)) / 2

    def hazard(self, value: Values) -> FloatArray:
        spread, correction, offset = self._terms()
        squared = np.maximum((value / self.sigma) ** 2, _TINY)
        return np.asarray(np.maximum(squared / spread - np.log1p(correction / squared) - offset, 0))

    def value_at(self, hazard: Values) -> FloatArray:
        # θ is concave in x², so Newton's method rises to the root from this start below it.
        spread, correction, offset = self._terms()
        squared = np.maximum(spread * (hazard + offset), _TINY)
        for _ in range(_MAX_NEWTON_STEPS):
            shortfall = hazard + offset + np.log1p(correction / squared) - squared / spread
            step = shortfall / (1 / spread + correction / (squared * (squared + correction)))
            squared = np.maximum(squared + step, _TINY)
            if not (np.abs(step) > _TOLERANCE * squared).any():
                break
        return np.asarray(self.sigma * np.sqrt(squared))


@dataclass(frozen=True)
class TayfunCrests(Distribution):
    """A Rayleigh amplitude r σ raised to (r + slope r²/2) σ: Romero and Melville (2011), eq. 11."""

    sigma: Values
    slope: Values

    def hazard(self, value: Values) -> FloatArray:
        x = value / self.sigma
        return np.asarray(2 * (x / (1 + np.sqrt(1 + 2 * self.slope * x))) ** 2)

    def value_at(self, hazard: Values) -> FloatArray:
        return np.asarray(self.sigma * (np.sqrt(2 * hazard) + self.slope * hazard))


@dataclass(frozen=True)
class CompositeWeibull(Distribution):
    """Two Weibull laws that meet, the second steeper than the first."""

    lower: Weibull
    upper: Weibull

    def hazard(self, value: Values) -> FloatArray:
        return np.maximum(self.lower.hazard(value), self.upper.hazard(value))

    def value_at(self, hazard: Values) -> FloatArray:
        return np.minimum(self.lower.value_at(hazard), self.upper.value_at(hazard))


# A trapezoid rule in ln t for ∫ g(t) exp(−t) dt, which converges fast although g has a root at t = 0.
_EXCESS = np.exp(np.arange(-22, 3.7, 0.05))
_EXCESS_WEIGHTS = _EXCESS * np.exp(-_EXCESS) / (_EXCESS @ np.exp(-_EXCESS))


def mean_of_highest(distribution: Distribution, one_in: float) -> float:
    """The mean of the highest 1/`one_in` of one sea state's values: Forristall (1978), eq. 13."""
    return float(_EXCESS_WEIGHTS @ distribution.value_at(np.log(one_in) + _EXCESS))
