"""Runs of high waves as a Markov chain on Rice's law (Kimura 1980), and the largest wave of such a chain."""

from dataclasses import dataclass

import numpy as np

from service.waves.constants import FloatArray, Values
from service.waves.distributions import Distribution
from service.waves.quadrature import unit_rule

_ANGLE_NODES = 48
_HAZARDS = np.concatenate([np.geomspace(1e-10, 1, 200, endpoint=False), np.geomspace(1, 70, 800)])


def ending_probability(hazard: FloatArray, kappa: float) -> FloatArray:
    """P(the next wave is below a level | this one is above it), for the level exceeded with probability exp(−hazard).

    It is the difference Q(a, κa) − Q(κa, a) of Marcum's functions, a² = 2 hazard/(1 − κ²), written as one integral
    over an angle. That has no cancellation as κ nears 1, when the integrand gathers at angle 0 with the nodes.
    """
    nodes, weights = unit_rule(_ANGLE_NODES)
    rest, column = 1 - kappa**2, hazard[:, None]
    reach = np.arcsinh(np.pi * np.sqrt(np.maximum(column, 1e-3) / rest))
    scale = np.pi / np.sinh(reach)
    distance = ((1 - kappa) ** 2 + 4 * kappa * np.sin(scale * np.sinh(reach * nodes) / 2) ** 2) / rest
    integrand = -np.expm1(-column * distance) / distance * scale * reach * np.cosh(reach * nodes)
    return np.asarray(np.minimum(integrand @ weights / np.pi, 1))


@dataclass(frozen=True)
class Runs:
    """A value for each threshold."""

    exceedance: FloatArray
    ending: FloatArray

    @property
    def mean_length(self) -> FloatArray:
        return 1 / self.ending

    @property
    def mean_distance(self) -> FloatArray:
        """Waves from the start of one run to the start of the next: Kimura's total run."""
        return np.asarray(1 / (self.ending * self.exceedance))

    def length_probabilities(self, lengths: FloatArray) -> FloatArray:
        """A row for each threshold."""
        return np.asarray(self.ending[:, None] * (1 - self.ending[:, None]) ** (lengths - 1))


def runs_above(thresholds: FloatArray, kappa: float) -> Runs:
    hazard = thresholds**2 / 8
    return Runs(np.exp(-hazard), ending_probability(hazard, kappa))


@dataclass(frozen=True)
class ChainedHeights(Distribution):
    """The law whose largest of N independent values is that of N chained ones."""

    heights: Distribution
    log_hazards: FloatArray  # this law's, at each of `_HAZARDS` of the heights

    def hazard(self, value: Values) -> FloatArray:
        own = np.log(np.maximum(self.heights.hazard(value), _HAZARDS[0]))
        return np.asarray(np.exp(np.interp(own, np.log(_HAZARDS), self.log_hazards)))

    def value_at(self, hazard: Values) -> FloatArray:
        own = np.interp(np.log(np.maximum(hazard, 1e-300)), self.log_hazards, np.log(_HAZARDS))
        return self.heights.value_at(np.where(hazard > 0, np.exp(own), 0.0))


def chained(heights: Distribution, kappa: float, count: float) -> ChainedHeights:
    """All N waves are below a level if the first is, and no run starts in the N − 1 steps after it.

    Rice's law is applied to the ranks of the heights, so they may follow any model.
    """
    starting = np.minimum(ending_probability(_HAZARDS, kappa) / np.expm1(_HAZARDS), 1 - 1e-15)
    first_below = np.where(_HAZARDS < 1, np.log(-np.expm1(-_HAZARDS)), np.log1p(-np.exp(-_HAZARDS)))
    log_below = (first_below + (count - 1) * np.log1p(-starting)) / count
    hazards = np.maximum(-np.log(-np.expm1(log_below)), 1e-300)
    return ChainedHeights(heights, np.maximum.accumulate(np.log(hazards)))
