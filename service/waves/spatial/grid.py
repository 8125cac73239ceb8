"""The wavenumbers of a grid's Fourier transform, and a sea laid on them."""

import numpy as np

from service.waves.constants import FloatArray
from service.waves.dispersion import frequency_of, group_velocity
from service.waves.spatial.components import direction_of
from service.waves.spatial.sea import DirectionalSea


def grid_wavenumbers(shape: tuple[int, ...], dx: float, dy: float) -> tuple[FloatArray, FloatArray]:
    """kx as a row and ky as a column (rad/m), in the order of the FFT."""
    kx, ky = (
        np.asarray(2 * np.pi * np.fft.fftfreq(n, step), np.float64) for n, step in ((shape[1], dx), (shape[0], dy))
    )
    return kx[None, :], ky[:, None]


def grid_variances(sea: DirectionalSea, size: int, spacing: float) -> FloatArray:
    """The variance (m²) of each wavenumber of a square grid whose x is the way that the dominant waves go.

    Each ring inside the Nyquist wavenumber holds exactly its share of the spectrum, however narrow the peak.
    """
    k1, k2 = grid_wavenumbers((size, size), spacing, spacing)
    step, count = 2 * np.pi / (size * spacing), (size + 1) // 2
    magnitudes = np.hypot(k1, k2)
    all_rings = np.round(magnitudes / step).astype(np.intp)
    inside = (all_rings > 0) & (all_rings < count)
    k, rings, spectrum = magnitudes[inside], all_rings[inside], sea.spectrum
    weights = np.zeros(len(k))
    if not sea.is_long_crested:
        frequencies = frequency_of(k, sea.depth)
        directions = direction_of(np.arctan2(k2, k1)[inside] + sea.heading)
        weights = spectrum.density_at(frequencies) * spectrum.spreading.density(frequencies, directions)
        weights *= group_velocity(frequencies, sea.depth) / k
    limits = frequency_of(step * (np.arange(count) + 0.5), sea.depth)
    wanted = np.append(0, np.diff(spectrum.variance_below(limits)))
    sums = np.bincount(rings, weights, count)
    is_empty = sums < 1e-200
    variances = np.zeros((size, size))
    variances[inside] = weights * (np.where(is_empty, 0, wanted) / np.maximum(sums, 1e-200))[rings]
    variances[0, :count] += np.where(is_empty, wanted, 0)
    return variances
