"""A directional sea in wavenumber space, from a frequency spectrum, a polar table or a Cartesian one."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from service.errors import InputError
from service.waves.autocorrelation import autocorrelation, first_minimum
from service.waves.constants import FloatArray, Values
from service.waves.dispersion import frequency_of, wavenumber
from service.waves.spatial.components import Components, direction_of, heading_of
from service.waves.spectrum import Spectrum, tabulated_spectrum
from service.waves.spreading import CosineSpreading, TabulatedSpreading

_ANGLES, _REACH_IN_SPREADS = 180, 8  # the quadrature of a cos-2s law
_LOG_STEP = 0.01  # of the rings that Cartesian cells are gathered into
_MAX_RINGS = 1200
_SMOOTHING = 0.05  # of k: a third of the width of a JONSWAP peak
_SECTOR = 5.0  # degrees
_SPLIT_CELLS, _SPLIT = 10_000, 5  # the strongest cells are cut into 5 × 5, so that no sector falls between them
_LINE_BINS = 2000


@dataclass(frozen=True)
class DirectionalSea:
    components: Components  # east and north, as given
    spectrum: Spectrum  # the same sea by frequency and direction
    depth: float | None
    peak_wavenumber: float
    heading: float  # of the dominant waves, rad from x toward y

    @property
    def direction(self) -> float:
        return float(direction_of(self.heading))

    @property
    def is_long_crested(self) -> bool:
        return self.spectrum.spreading.is_long_crested

    def in_own_axes(self, cutoff: float = np.inf) -> Components:
        """The components up to a wavenumber, in the axes of the dominant waves."""
        return self.components.between(-np.inf, cutoff).turned(self.heading)

    def about(self, peak_wavenumber: float) -> "DirectionalSea":
        """The same sea with other waves taken as the dominant ones."""
        if isinstance(self.spectrum.spreading, CosineSpreading):
            return replace(self, peak_wavenumber=peak_wavenumber)
        return replace(self, peak_wavenumber=peak_wavenumber, heading=self.components.dominant_heading(peak_wavenumber))


def _direction_shares(spectrum: Spectrum) -> tuple[FloatArray, FloatArray]:
    spreading = spectrum.spreading
    if isinstance(spreading, TabulatedSpreading):
        return spreading.directions, spreading.shares
    if spreading.is_long_crested:
        return np.array([spreading.direction]), np.ones(1)
    reach = min(_REACH_IN_SPREADS * spreading.spread, 180)
    directions = spreading.direction + reach * (2 * np.arange(_ANGLES) + 1 - _ANGLES) / _ANGLES
    shares = spreading.density(np.zeros(1), directions)
    return directions, shares / shares.sum()


def sea_of_spectrum(spectrum: Spectrum, depth: float | None) -> DirectionalSea:
    directions, shares = _direction_shares(spectrum)
    k, headings = wavenumber(spectrum.frequencies, depth), heading_of(directions)
    components = Components(
        np.outer(k, np.cos(headings)).ravel(),
        np.outer(k, np.sin(headings)).ravel(),
        (spectrum.variances[:, None] * shares).ravel(),
        np.repeat(np.diff(wavenumber(spectrum.edges, depth)), len(directions)),
    )
    peak = float(wavenumber(spectrum.peak_frequency, depth))
    if isinstance(spectrum.spreading, CosineSpreading):
        return DirectionalSea(components, spectrum, depth, peak, float(heading_of(spectrum.spreading.direction)))
    return DirectionalSea(components, spectrum, depth, peak, components.dominant_heading(peak))


def _by_frequency(k: FloatArray, directions: FloatArray, variances: FloatArray, depth: float | None) -> Spectrum:
    """`variances` are per degree, with a row for each ascending k. The peak is that of φ(k), eq. 25."""
    frequencies = frequency_of(k, depth)
    spectrum = tabulated_spectrum(frequencies, variances / np.gradient(frequencies)[:, None], directions)
    peak = np.argmax(np.where(k > 0, spectrum.variances / np.gradient(k), 0))
    return replace(spectrum, peak_frequency=float(frequencies[peak]))


def _ascending(axis: FloatArray, name: str) -> tuple[FloatArray, NDArray[np.intp]]:
    order = np.argsort(axis)
    if (repeated := np.diff(axis[order]) <= 1e-9).any():
        raise InputError(f"{axis[order][np.argmax(repeated)]:g} rad/m occurs twice", name)
    return axis[order], order


def sea_of_polar_table(
    k: FloatArray, directions: FloatArray, density: FloatArray, depth: float | None
) -> DirectionalSea:
    """`density` has a row for each wavenumber, in m²/(rad/m)/degree."""
    k, order = _ascending(k, "wavenumbers")
    return sea_of_spectrum(_by_frequency(k, directions, density[order] * np.gradient(k)[:, None], depth), depth)


def sea_of_cartesian_table(kx: FloatArray, ky: FloatArray, density: FloatArray, depth: float | None) -> DirectionalSea:
    """`density` has a row for each ky, in m²/(rad/m)²."""
    (kx, columns), (ky, rows) = _ascending(kx, "kx"), _ascending(ky, "ky")
    east, north = (grid.ravel() for grid in np.meshgrid(kx, ky))
    dkx, dky = (grid.ravel() for grid in np.meshgrid(np.gradient(kx), np.gradient(ky)))
    variances = density[np.ix_(rows, columns)].ravel() * dkx * dky
    k = np.hypot(east, north)
    kept = (variances > 0) & (k > 1e-9)
    if variances[kept].sum() < 1e-20:
        raise InputError("holds no energy away from k = 0: a calm has no waves to describe", "density")
    widths = np.hypot(east * dkx, north * dky)[kept] / k[kept]
    return sea_of_cells(Components(east[kept], north[kept], variances[kept], widths), dkx[kept], dky[kept], depth)


def _split(cells: Components, dkx: Values, dky: Values) -> Components:
    count = len(cells.variances)
    strongest = np.argpartition(cells.variances, max(count - _SPLIT_CELLS, 0))[-_SPLIT_CELLS:]
    offsets = np.meshgrid(*[(np.arange(_SPLIT) + 0.5) / _SPLIT - 0.5] * 2)
    east, north = (
        np.append(k, k[strongest, None] + np.broadcast_to(step, count)[strongest, None] * offset.ravel())
        for k, step, offset in zip((cells.k1, cells.k2), (dkx, dky), offsets, strict=True)
    )
    variances = np.append(cells.variances, np.repeat(cells.variances[strongest] / _SPLIT**2, _SPLIT**2))
    variances[strongest] = 0
    return Components(east, north, variances)


def sea_of_cells(cells: Components, dkx: Values, dky: Values, depth: float | None) -> DirectionalSea:
    """The sea of Cartesian cells, none at k = 0. Its `spectrum` is smoothed along k; its components are not."""
    parts = _split(cells, dkx, dky)
    low, high = np.log(cells.magnitudes.min() / 2), np.log(cells.magnitudes.max() * 1.5)
    step = max(_LOG_STEP, (high - low) / _MAX_RINGS)
    k = np.exp(np.arange(low, high, step))
    rings = np.clip(np.round((np.log(np.maximum(parts.magnitudes, k[0])) - low) / step), 0, len(k) - 1)
    directions = np.arange(0, 360, _SECTOR)
    sectors = np.round((270 - np.degrees(np.arctan2(parts.k2, parts.k1))) / _SECTOR).astype(np.intp) % len(directions)
    gathered = np.bincount(rings.astype(np.intp) * len(directions) + sectors, parts.variances, len(k) * len(directions))
    scales = np.maximum(_SMOOTHING * k, min(np.min(dkx), np.min(dky)) / _SPLIT)
    kernel = np.exp(-np.minimum(((k[:, None] - k) / scales) ** 2 / 2, 200)) * k[:, None]
    variances = (kernel / kernel.sum(axis=0)) @ gathered.reshape(len(k), -1)
    spectrum = _by_frequency(k, directions, variances / _SECTOR, depth)
    peak = float(wavenumber(spectrum.peak_frequency, depth))
    return DirectionalSea(cells, spectrum, depth, peak, cells.dominant_heading(peak))


def height_correlations(components: Components) -> tuple[float, float]:
    """Ψ* and r_m along axis 1: eq. 33 and 34."""
    cycles, variances = np.abs(components.k1) / (2 * np.pi), components.variances
    mean_cycles = float(variances @ components.magnitudes) / (2 * np.pi * components.variance)
    bins = np.minimum(np.log1p(cycles / mean_cycles) / _LOG_STEP, _LINE_BINS).astype(np.intp)
    sums, firsts = (np.asarray(np.bincount(bins, weights), np.float64) for weights in (variances, variances * cycles))
    cycles, variances = firsts[sums > 0] / sums[sums > 0], sums[sums > 0]
    envelope = np.abs(autocorrelation(cycles, variances, np.asarray(0.5 / mean_cycles)))
    return float(first_minimum(cycles, variances)), min(float(envelope), 1.0)
