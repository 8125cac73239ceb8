"""How a spectrum's energy is shared among directions, in degrees that the waves come from."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import gammaln

from service.waves.constants import FloatArray

ComplexArray = NDArray[np.complex128]


def _signed(degrees: FloatArray) -> FloatArray:
    return (degrees + 180) % 360 - 180


@dataclass(frozen=True)
class CosineSpreading:
    """cos^2s of half the angle from `direction`, at every frequency. A `spread` of 0 is long-crested."""

    direction: float = 0.0
    spread: float = 0.0  # the circular standard deviation √(2 (1 − r1)), degrees

    @property
    def is_long_crested(self) -> bool:
        return self.spread < 1e-3

    @property
    def exponent(self) -> float:
        """The s of cos-2s."""
        return float(2 / np.radians(max(self.spread, 1e-3)) ** 2 - 1)

    def moment(self, order: int, frequencies: FloatArray) -> ComplexArray:
        """The mean of exp(i · order · direction) at each frequency."""
        s = self.exponent
        size = 1.0 if self.is_long_crested else np.prod([(s - n) / (s + n + 1) for n in range(order)])
        return np.full(np.shape(frequencies), size * np.exp(1j * order * np.radians(self.direction)))

    def density(self, frequencies: FloatArray, directions: FloatArray) -> FloatArray:
        """The share per degree, with the two arguments broadcast together."""
        s = self.exponent
        peak = np.exp(gammaln(s + 1) - gammaln(s + 0.5)) * np.sqrt(np.pi) / 360
        shape = np.abs(np.cos(np.radians(_signed(directions - self.direction)) / 2)) ** (2 * s)
        return np.asarray(peak * shape * np.ones(np.shape(frequencies)))

    def draw(self, frequencies: FloatArray, generator: np.random.Generator) -> FloatArray:
        """One random direction for each frequency."""
        if self.is_long_crested:
            return np.full(len(frequencies), self.direction)
        # The sine of half the angle follows a symmetric beta law on [−1, 1].
        shape = self.exponent + 0.5
        sine = 2 * generator.beta(shape, shape, len(frequencies)) - 1
        return np.asarray((self.direction + 2 * np.degrees(np.arcsin(sine))) % 360)


@dataclass(frozen=True)
class TabulatedSpreading:
    """A share of the energy for each frequency (rows, each summing to 1) and direction bin (columns)."""

    frequencies: FloatArray
    directions: FloatArray
    widths: FloatArray
    shares: FloatArray

    @property
    def is_long_crested(self) -> bool:
        return False

    def _rows(self, frequencies: FloatArray) -> NDArray[np.intp]:
        return np.searchsorted((self.frequencies[1:] + self.frequencies[:-1]) / 2, frequencies)

    def moment(self, order: int, frequencies: FloatArray) -> ComplexArray:
        """The mean of exp(i · order · direction) at each frequency."""
        return np.asarray((self.shares @ np.exp(1j * order * np.radians(self.directions)))[self._rows(frequencies)])

    def density(self, frequencies: FloatArray, directions: FloatArray) -> FloatArray:
        """The share per degree, constant within a bin, with the two arguments broadcast together."""
        ring = np.concatenate([self.directions[-1:] - 360, self.directions, self.directions[:1] + 360])
        nearest = (np.searchsorted((ring[1:] + ring[:-1]) / 2, directions % 360) - 1) % len(self.directions)
        gaps = np.diff(ring)
        is_edge = ((gaps[1:] + gaps[:-1]) / 2 > self.widths * (1 + 1e-9))[nearest]
        is_outside = is_edge & (np.abs(_signed(directions - self.directions[nearest])) > self.widths[nearest] / 2)
        return np.where(is_outside, 0.0, self.shares[self._rows(frequencies), nearest] / self.widths[nearest])

    def draw(self, frequencies: FloatArray, generator: np.random.Generator) -> FloatArray:
        """One random direction for each frequency, uniform within its bin."""
        cumulative = np.cumsum(self.shares, axis=1)[self._rows(frequencies)]
        chosen = (cumulative[:, :-1] <= generator.random(len(frequencies))[:, None]).sum(axis=1)
        offsets = self.widths[chosen] * (generator.random(len(frequencies)) - 0.5)
        return np.asarray((self.directions[chosen] + offsets) % 360)


Spreading = CosineSpreading | TabulatedSpreading


def mean_and_spread(first_moment: ComplexArray) -> tuple[FloatArray, FloatArray]:
    """Mean direction and circular standard deviation (degrees): Kuik et al. (1988). No mean gives NaN."""
    length = np.abs(first_moment)
    mean = np.where(length > 1e-9, np.round(np.degrees(np.angle(first_moment)), 9) % 360, np.nan)
    return mean, np.degrees(np.sqrt(2 * np.round(np.maximum(1 - length, 0), 14)))
