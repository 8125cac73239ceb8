"""The highest crest over an area in a duration: Fedele (2012), after Adler's Euler characteristic."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from service.waves.constants import FloatArray, Values
from service.waves.dispersion import frequency_of
from service.waves.distributions import Distribution
from service.waves.spatial.components import Components

_HALVINGS = 60


@dataclass(frozen=True)
class Excursions:
    """The sea rises above ξσ in (volume ξ² + faces ξ + edges) exp(−ξ²/2) places and times, on average."""

    volume: float
    faces: float
    edges: float

    def log_count(self, level: Values) -> FloatArray:
        return np.asarray(np.log((self.volume * level + self.faces) * level + self.edges) - level**2 / 2)

    @cached_property
    def busiest_level(self) -> float:
        """The ξ with the most excursions. The count is meant for the levels above it."""
        levels = np.linspace(0, np.sqrt(2), 1000)
        return float(levels[np.argmax(self.log_count(levels))])

    @property
    def count(self) -> float:
        """The number of independent crests: with no area, the number of waves."""
        return float(np.exp(self.log_count(self.busiest_level)))


def derivative_covariance(components: Components, depth: float | None) -> FloatArray:
    """The covariance of the surface's derivatives along axis 1, axis 2 and time, over its variance."""
    rates = np.stack([components.k1, components.k2, -2 * np.pi * frequency_of(components.magnitudes, depth)])
    return np.asarray((rates * components.variances) @ rates.T / components.variance)


def excursions_in(covariance: FloatArray, length: float, width: float, duration: float) -> Excursions:
    covariance = np.where(np.abs(covariance) < 1e-100, 0, covariance)  # a determinant would underflow
    sides = np.array([length, width, duration]) / (2 * np.pi)

    def waves(*axes: int) -> float:
        return float(sides[list(axes)].prod() * np.sqrt(max(np.linalg.det(covariance[np.ix_(axes, axes)]), 0)))

    faces = waves(0, 1) + waves(0, 2) + waves(1, 2)
    return Excursions(2 * np.pi * waves(0, 1, 2), float(np.sqrt(2 * np.pi)) * faces, waves(0) + waves(1) + waves(2))


@dataclass(frozen=True)
class AreaCrests(Distribution):
    """The law of one of `excursions.count` crests.

    A linear crest of ξσ becomes the crest that `point_law` gives at the same probability, exp(−ξ²/2).
    """

    excursions: Excursions
    point_law: Distribution

    def _hazard_of_level(self, level: Values) -> FloatArray:
        least = self.excursions.busiest_level
        return np.maximum(self.excursions.log_count(least) - self.excursions.log_count(np.maximum(level, least)), 0)

    def hazard(self, value: Values) -> FloatArray:
        return self._hazard_of_level(np.sqrt(2 * self.point_law.hazard(value)))

    def value_at(self, hazard: Values) -> FloatArray:
        low = np.full(np.shape(hazard), self.excursions.busiest_level)
        high = np.sqrt(2 * np.asarray(hazard)) + 4
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            is_low = self._hazard_of_level(middle) < hazard
            low, high = np.where(is_low, middle, low), np.where(is_low, high, middle)
        return self.point_law.value_at(high**2 / 2)
