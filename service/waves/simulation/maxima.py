"""The distribution of the largest value of a realization, from the realizations simulated."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.waves.constants import FloatArray
from service.waves.simulation.tallies import Counts, level_reached_by

MIN_BEYOND = 5  # realizations on either side of a quantile that is read from the sample
MIN_FOR_SPREAD = 10  # realizations


def maxima_powers(maxima: FloatArray) -> FloatArray:
    return np.array([(maxima**power).sum() for power in (1, 2, 4)])


def is_within_sample(probability: float, count: int) -> bool:
    return min(probability, 1 - probability) * count >= MIN_BEYOND - 1e-9


@dataclass(frozen=True)
class SampledMaxima:
    """The sample answers where it reaches. The mode and the far quantiles come from a Gumbel law for the square.

    That is the limit for Rayleigh waves, and is fitted by its moments.
    """

    above: Counts  # `counts_above` of the maxima
    powers: FloatArray  # `maxima_powers`
    waves_each: float

    @property
    def count(self) -> int:
        return int(self.above[0])

    @property
    def mean(self) -> float:
        return float(self.powers[0] / self.count)

    def _gumbel(self) -> tuple[float, float]:
        """The location and scale for the square."""
        mean, mean_square = self.powers[1:] / self.count
        if self.count >= MIN_FOR_SPREAD:
            scale = math.sqrt(6 * max(mean_square - mean**2, 0) * self.count / (self.count - 1)) / math.pi
        else:  # the spread that Rayleigh waves would have
            scale = mean / (math.log(max(self.waves_each, 2)) + np.euler_gamma)
        return float(mean - np.euler_gamma * scale), float(scale)

    @property
    def mode(self) -> float:
        location, scale = self._gumbel()
        reduced = 0.0
        for _ in range(8):  # the square root moves the peak of the density to exp(−y) = 1 − scale / (2 x²)
            reduced = -math.log1p(-scale / (2 * max(location + scale * reduced, scale)))
        return math.sqrt(max(location + scale * reduced, 0))

    def quantiles(self, probabilities: Sequence[float]) -> list[float]:
        location, scale = self._gumbel()
        edge = MIN_BEYOND / self.count

        def fitted(probability: float) -> float:
            return math.sqrt(max(location - scale * math.log(-math.log(probability)), 0))

        def quantile(probability: float) -> float:
            if edge > 0.5:
                return fitted(probability)
            nearest = min(max(probability, edge), 1 - edge)
            sampled = level_reached_by(self.above, (1 - nearest) * self.count)
            return max(sampled + fitted(probability) - fitted(nearest), 0)

        return [quantile(probability) for probability in probabilities]
