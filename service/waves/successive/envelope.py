"""How the envelope of a sea remembers itself."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from service.waves.constants import FloatArray, Values
from service.waves.spectrum import Spectrum
from service.waves.successive import rice

WAVE_LAGS = np.array([1.0, 2.0, 3.0])
STEPS_PER_PERIOD = 60
_SIDE = 25  # the table holds its square, so it reaches past 10 Tm02; under 1 period in 1000 is longer
_BLOCK_BINS = 4096


@dataclass(frozen=True)
class Envelope:
    period: float  # s: the Tm02 that the lags count
    kappas: FloatArray  # at each step of lag from 0

    @cached_property
    def _spreads(self) -> FloatArray:
        return rice.spread(self.kappas)

    def kappa(self, lag: Values) -> FloatArray:
        # √(1 − κ²) grows linearly from lag 0, so it interpolates well where κ is close to 1.
        spread = np.interp(lag * STEPS_PER_PERIOD, np.arange(len(self.kappas)), self._spreads)
        return np.asarray(np.sqrt(np.maximum(1 - spread * spread / 4, 0)))

    def correlation(self, lag: Values) -> FloatArray:
        """Arhan and Ezraty (1978), eq. 5: the correlation that successive crests follow."""
        return rice.correlation(self.kappa(lag))

    def two_point_correlation(self, lag: Values) -> FloatArray:
        """The correlation of heights that are each the sum of two envelope values half a period apart."""
        shared = self.correlation(lag - 0.5) + 2 * self.correlation(lag) + self.correlation(lag + 0.5)
        return np.asarray(np.minimum(shared / (2 + 2 * self.correlation(0.5)), 1))

    @cached_property
    def two_point_kappas(self) -> FloatArray:
        """The κ that gives Rice's law the two-point correlation, at each of `WAVE_LAGS`."""
        return rice.kappa_of(self.two_point_correlation(WAVE_LAGS))


def envelope_of(spectrum: Spectrum) -> Envelope:
    """κ(τ) = |∫ S exp(2πifτ) df| / m0, for the spectrum up to its cutoff."""
    cut = spectrum.truncated(spectrum.cutoff)
    has_energy = cut.variances > 0
    shares = cut.variances[has_energy] / cut.variances.sum()
    phase_steps = 2 * np.pi * cut.frequencies[has_energy] * cut.tm02 / STEPS_PER_PERIOD
    # Each lag is a long step plus a short one, so the table is one matrix product of few exponentials.
    table = np.zeros((_SIDE, _SIDE), dtype=np.complex128)
    for start in range(0, len(shares), _BLOCK_BINS):
        block = slice(start, start + _BLOCK_BINS)
        short, long = (np.vander(np.exp(1j * n * phase_steps[block]), _SIDE, increasing=True) for n in (1, _SIDE))
        table += (long.T * shares[block]) @ short
    return Envelope(cut.tm02, np.minimum(np.abs(table).ravel(), rice.MAX_KAPPA))
