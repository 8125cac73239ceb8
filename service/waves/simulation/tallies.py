"""Statistics of independent groups of realizations, as arrays of a fixed size that merge by addition.

The waves of a realization are not independent, nor are realizations that share their directions. So every
confidence bound comes from the spread between groups.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import stdtrit

from service.waves.constants import FloatArray

Counts = NDArray[np.int64]

# Levels in units of √m0, from 0 to 200. They are 0.2 % apart at 3 and 0.14 % apart at 8.
_LEVEL_COUNT, _LEVEL_SCALE, _LEVEL_STEP = 4096, 2.0, 0.001127
LEVELS = _LEVEL_SCALE * np.expm1(_LEVEL_STEP * np.arange(_LEVEL_COUNT + 1))


class Estimate(NamedTuple):
    """The bounds are None with fewer than two groups."""

    value: float
    lower: float | None
    upper: float | None


def _student(groups: int, confidence: float) -> float:
    return float(stdtrit(groups - 1, (1 + confidence) / 2))


def counts_above(values: FloatArray) -> Counts:
    """How many of the values, none negative, reach each level but the last."""
    bins = np.minimum(np.log1p(values / _LEVEL_SCALE) / _LEVEL_STEP, _LEVEL_COUNT - 1).astype(np.intp)
    return np.bincount(bins, minlength=_LEVEL_COUNT)[::-1].cumsum()[::-1]


def level_reached_by(above: Counts, count: float) -> float:
    """The level that `count` values reach, with the values of a bin spread evenly over it."""
    count = min(max(count, 1e-9), above[0])
    index = int(np.count_nonzero(above >= count)) - 1
    beyond = above[index + 1] if index + 1 < len(above) else 0
    return float(LEVELS[index] + (LEVELS[index + 1] - LEVELS[index]) * (above[index] - count) / (above[index] - beyond))


def exceedance_tally(above: Counts) -> Counts:
    """One group's share of an `Exceedance`."""
    return np.stack([above, above * above, above * above[0]])


@dataclass(frozen=True)
class Exceedance:
    tally: Counts  # the sum of `exceedance_tally` over the groups
    groups: int

    @property
    def count(self) -> int:
        return int(self.tally[0, 0])

    def value(self, probability: float) -> float:
        return level_reached_by(self.tally[0], probability * self.count)

    def estimate(self, probability: float, confidence: float) -> Estimate:
        """Woodruff's (1952) interval: that of the share above the value, read back through the distribution."""
        value = self.value(probability)
        if self.groups < 2:
            return Estimate(value, None, None)
        index = max(int(np.searchsorted(LEVELS, value)) - 1, 0)
        above, squares, products = self.tally[:, index].astype(np.float64)
        share = above / self.count
        spread = (squares - 2 * share * products + share**2 * self.tally[1, 0]) * self.groups / (self.groups - 1)
        # A few groups can agree by chance, but no sample is more certain than independent waves would be.
        relative_error = math.sqrt(max(spread, above * (1 - share))) / above
        factor = math.exp(min(_student(self.groups, confidence) * relative_error, 50))
        return Estimate(value, self.value(probability * factor), self.value(probability / factor))


def totals_tally(totals: FloatArray) -> FloatArray:
    """One group's share of a `Totals`: the outer product of (1, totals) with itself."""
    extended = np.concatenate([[1.0], totals])
    return np.outer(extended, extended)


@dataclass(frozen=True)
class Totals:
    """A vector of totals for each group, kept as its sum and its sums of products."""

    tally: FloatArray  # the sum of `totals_tally` over the groups

    @property
    def groups(self) -> int:
        return round(float(self.tally[0, 0]))

    @property
    def sums(self) -> FloatArray:
        return self.tally[0, 1:]

    def estimate(self, statistic: Callable[..., float], indices: tuple[int, ...], confidence: float) -> Estimate:
        """A statistic of the totals at `indices` that a common factor leaves unchanged, by the delta method."""
        sums = self.sums[list(indices)]
        value = float(statistic(*sums))
        if self.groups < 2:
            return Estimate(value, None, None)
        products = self.tally[1:, 1:][np.ix_(indices, indices)]
        steps = 1e-5 * np.maximum(np.sqrt(np.diag(products)), 1e-100)
        gradient = np.array([statistic(*(sums + step)) - statistic(*(sums - step)) for step in np.diag(steps)])
        gradient /= 2 * steps
        variance = max(float(gradient @ products @ gradient), 0) * self.groups / (self.groups - 1)
        margin = _student(self.groups, confidence) * math.sqrt(variance)
        return Estimate(value, value - margin, value + margin)


def ratio(numerator: float, denominator: float) -> float:
    return numerator / denominator


def skewness(count: float, squares: float, cubes: float) -> float:
    """Of values with a mean of zero."""
    return float(cubes / count / (squares / count) ** 1.5)


def kurtosis(count: float, squares: float, fourths: float) -> float:
    """Of values with a mean of zero: 3 if they are Gaussian."""
    return fourths * count / squares**2
