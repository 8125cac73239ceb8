"""The short-term laws of heights and crests that breaking allows, at any depth.

A height is the least of three at the same chance: the open-water model's, that of the breaking branch of Battjes
and Groenendijk (2000), and the highest wave. Each is continuous in the depth, so there is no jump between models,
and none can raise a wave above the open-water model.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from service.waves.breaking import SATURATED_HS_OVER_DEPTH, HighestWave, highest_wave, steepest_hs
from service.waves.constants import FloatArray, SingleArray, Values
from service.waves.design_wave import associated_period
from service.waves.distributions import NEGLIGIBLE_HAZARD, Distribution
from service.waves.models import CREST_MODELS, HEIGHT_MODELS, SeaStates, breaking_branch

STEEPNESS_MARGIN = 1.25  # over the steepest Hs by DNV's curve, which single measured seas pass by a little
# The transitional height falls with the slope, and a level bed lies outside the flume tests behind it.
GENTLEST_SLOPE = 0.01
_LONGEST_PERIOD = 1e4  # s: without a period, the limit in a depth is the solitary wave


@dataclass(frozen=True)
class Limited(Distribution):
    """The least of several laws at each chance. A wave that would pass `limit` breaks at it."""

    laws: tuple[Distribution, ...]
    limit: Values

    def hazard(self, value: Values) -> FloatArray:
        return np.where(value < self.limit, reduce(np.maximum, (law.hazard(value) for law in self.laws)), np.inf)

    def hazard_table(self, values: FloatArray) -> SingleArray:
        table = reduce(np.maximum, (law.hazard_table(values) for law in self.laws))
        return np.where(values < np.reshape(self.limit, (-1, 1)), table, np.float32(NEGLIGIBLE_HAZARD))

    def value_at(self, hazard: Values) -> FloatArray:
        return np.asarray(reduce(np.minimum, (law.value_at(hazard) for law in self.laws), self.limit))


def possible_hs(hs: Values, tz: Values | None, depth: Values | None) -> Values:
    if depth is not None:
        hs = np.minimum(hs, SATURATED_HS_OVER_DEPTH * depth)
    return hs if tz is None else np.minimum(hs, STEEPNESS_MARGIN * steepest_hs(tz))


@dataclass(frozen=True)
class LimitedSea:
    """One sea state, or an array of them, with a period, a depth or both."""

    given: SeaStates
    tz: Values | None
    model: str = "forristall"
    crest_model: str = "forristall_3d"
    crest_law: Callable[[SeaStates], Distribution] | None = None  # in place of that model

    @cached_property
    def sea(self) -> SeaStates:
        return replace(self.given, hs=possible_hs(self.given.hs, self.tz, self.given.depth))

    @cached_property
    def period(self) -> Values:
        """Of the largest wave (s)."""
        return _LONGEST_PERIOD if self.sea.tp is None else associated_period(self.sea.tp)

    @cached_property
    def highest(self) -> HighestWave:
        return highest_wave(self.period, self.sea.depth, self.sea.bed_slope)

    def _open_water(self, sea: SeaStates) -> Distribution:
        return HEIGHT_MODELS["forristall" if self.model == "battjes_groenendijk" else self.model](sea)

    def _crests(self, sea: SeaStates) -> Distribution:
        return (self.crest_law or CREST_MODELS[self.crest_model])(sea)

    @property
    def free_heights(self) -> Distribution:
        """Without breaking."""
        return self._open_water(self.given)

    @property
    def free_crests(self) -> Distribution:
        return self._crests(self.given)

    @cached_property
    def heights(self) -> Limited:
        sea, laws = self.sea, (self._open_water(self.sea),)
        if sea.depth is None:
            return Limited(laws, self.highest.height)
        slope = GENTLEST_SLOPE if sea.bed_slope is None else np.maximum(sea.bed_slope, GENTLEST_SLOPE)
        return Limited((*laws, breaking_branch(replace(sea, bed_slope=slope))), self.highest.height)

    @property
    def crests(self) -> Limited:
        return Limited((self._crests(self.sea), *self.heights.laws), self.highest.crest)
