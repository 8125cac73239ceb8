"""A spectrum as the Fourier components of a periodic time series."""

import math
from dataclasses import dataclass

import numpy as np

from service.waves.constants import FloatArray
from service.waves.simulation.band import Band
from service.waves.spectrum import Spectrum

LANES = 32  # realizations that the pair sum takes at once


@dataclass(frozen=True)
class Components:
    """Component n has the frequency n / duration."""

    duration: float  # s
    deviations: FloatArray  # of the real and of the imaginary part of each amplitude, in units of √m0
    interacting: range

    @property
    def interacting_frequencies(self) -> FloatArray:
        return np.arange(self.interacting.start, self.interacting.stop) / self.duration

    @property
    def bin_count(self) -> int:
        """The number of bins that hold a free or a bound wave."""
        return max(len(self.deviations), 2 * self.interacting.stop - 1)


def interacting_bins(band: Band, duration: float) -> range:
    first = max(math.ceil(band.low_cutoff * duration), 1)
    return range(first, max(round(band.cutoff * duration) + 1, first))


def components_of(spectrum: Spectrum, band: Band, duration: float) -> Components:
    """Each component takes the variance of its own bin, and the one at 0 Hz takes none."""
    interacting = interacting_bins(band, duration)
    count = max(round(band.top * duration) + 1, interacting.stop)
    variances = np.diff(spectrum.variance_below((np.arange(count) + 0.5) / duration))
    deviations = np.sqrt(np.maximum(variances, 0)) / spectrum.sigma
    return Components(duration, np.concatenate([[0], deviations]), interacting)
