"""Random linear and second-order time series at a point."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import fft

from service.waves.constants import FloatArray
from service.waves.dispersion import wavenumber
from service.waves.simulation.band import simulated_band
from service.waves.simulation.components import LANES, Components, components_of
from service.waves.simulation.point_pairs import SingleArray, add_pair_terms, pair_weights
from service.waves.spectrum import Spectrum

Amplitudes = NDArray[np.complex64]


class PointSea:
    """A source of periodic time series, in units of √m0 so that single precision suits any scale of sea.

    Each component has one direction, which holds until `draw_directions` is called again.
    """

    def __init__(self, spectrum: Spectrum, depth: float | None, components: Components, samples: int) -> None:
        if samples < 2 * components.bin_count:
            raise ValueError("the samples are too few for the highest frequency")
        self.components = components
        self.samples = samples
        self._spreading = spectrum.spreading
        self._k = wavenumber(components.interacting_frequencies, depth) * spectrum.sigma
        self._depth = None if depth is None else depth / spectrum.sigma
        self._deviations = np.repeat(components.deviations, 2).astype(np.float32)
        self._weights: SingleArray | None = None

    def draw_directions(self, generator: np.random.Generator) -> None:
        if self._weights is None or not self._spreading.is_long_crested:
            self.set_directions(self._spreading.draw(self.components.interacting_frequencies, generator))

    def set_directions(self, degrees: FloatArray) -> None:
        self._weights = pair_weights(self._k, np.radians(degrees), self._depth, self._weights)

    def draw_amplitudes(self, count: int, generator: np.random.Generator) -> Amplitudes:
        """Complex Gaussians, a row for each series: fixed sizes would understate the spread of the maxima."""
        parts = generator.standard_normal((count, len(self._deviations)), np.float32)
        parts *= self._deviations
        return parts.view(np.complex64)

    def with_bound_waves(self, amplitudes: Amplitudes) -> Amplitudes:
        """The amplitudes of the second-order surface, for up to `LANES` series."""
        assert self._weights is not None, "directions are drawn first"
        total = np.zeros((len(amplitudes), self.components.bin_count), np.complex64)
        total[:, : amplitudes.shape[1]] = amplitudes
        add_pair_terms(self._weights, amplitudes, self.components.interacting, total)
        return total

    def elevation(self, amplitudes: Amplitudes) -> SingleArray:
        """Re Σ Aₙ exp(2πi n t / duration) at the samples."""
        padded = np.zeros((len(amplitudes), self.samples // 2 + 1), np.complex64)
        np.multiply(amplitudes, np.float32(0.5), out=padded[:, : amplitudes.shape[1]])
        return np.asarray(fft.irfft(padded, self.samples, norm="forward", overwrite_x=True))


@dataclass(frozen=True)
class SeaSeries:
    linear: FloatArray  # m
    second_order: FloatArray  # m: the linear surface and its correction


def sea_series(
    spectrum: Spectrum,
    depth: float | None,
    duration: float,
    sample_rate: float,
    seed: int,
    count: int = 1,
    cutoff: float | None = None,
) -> Iterator[SeaSeries]:
    """Independent records of `duration` (s), as a gauge without a filter samples them at `sample_rate` (Hz).

    Time and memory grow as the square of the duration, so many hours are best taken as many records.
    """
    kept = round(duration * sample_rate)
    components = components_of(spectrum, simulated_band(spectrum, cutoff), kept / sample_rate)
    stride = math.ceil(2 * components.bin_count / kept)
    sea = PointSea(spectrum, depth, components, kept * stride)
    generator = np.random.default_rng(seed)
    for start in range(0, count, LANES):
        sea.draw_directions(generator)
        amplitudes = sea.draw_amplitudes(min(LANES, count - start), generator)
        orders = (sea.elevation(amplitudes), sea.elevation(sea.with_bound_waves(amplitudes)))
        for pair in zip(*orders, strict=True):
            yield SeaSeries(*(trace[::stride].astype(np.float64) * spectrum.sigma for trace in pair))
