"""The Fourier and Hilbert transforms of a measured surface: section 3b and appendix A."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from service.errors import InputError
from service.waves.constants import FloatArray
from service.waves.dispersion import frequency_of
from service.waves.spatial.bridge import bridged
from service.waves.spatial.cleaning import CleanSurface
from service.waves.spatial.components import Components, in_band
from service.waves.spatial.crests import ComplexField, Field, Mask
from service.waves.spatial.grid import grid_wavenumbers
from service.waves.spatial.moments import Moments, moments_of
from service.waves.spatial.sea import DirectionalSea, sea_of_cells

_DOPPLER_STEPS = 8  # each divides the error by V/cg; the paper takes three
_SETTLED_HEADING = np.radians(8)
_OFF_GRID = 1e-7  # rad; turns the line between the half planes off every wavenumber of the grid
LEAST_SPEED_OVER_CELERITY = 2.0
_LEAST_SPEED = 0.5  # m/s; no wave is slower than 0.23
_LEAST_VARIANCE_SHARE = 1e-6
# In wavelengths. The band-pass needs the sea beyond an edge, and without it m02 is 30 % low on the edge itself.
_MARGIN, _NARROW = 0.25, 8


def true_along_track(kx: FloatArray, ky: FloatArray, speed: float, depth: float | None) -> FloatArray:
    """Eq. 26 and 27, for vectors that point where the waves go and a platform whose speed along x is `speed`."""
    true = kx
    for _ in range(_DOPPLER_STEPS):
        true = kx + 2 * np.pi * frequency_of(np.sqrt(true**2 + ky**2), depth) / speed
    return true


@dataclass(frozen=True)
class LocalWaves:
    """Eq. A4 to A8 at every point, with the wavenumbers in the axes of the dominant waves."""

    analytic: ComplexField
    flux1: Field  # a² k1, which stays finite where the amplitude a is zero
    flux2: Field
    moments: Moments
    counted: Mask  # the points that the moments are means over

    @cached_property
    def amplitude(self) -> Field:
        return np.asarray(np.maximum(np.abs(self.analytic), 1e-9 * self.moments.sigma))

    @cached_property
    def k1(self) -> Field:
        return self.flux1 / self.amplitude**2

    @cached_property
    def k2(self) -> Field:
        return self.flux2 / self.amplitude**2

    @cached_property
    def slope(self) -> Field:
        return np.asarray(np.hypot(self.flux1, self.flux2) / self.amplitude)


@dataclass(frozen=True)
class SurfaceTransform:
    """The half of the transform that lies ahead of the dominant waves."""

    sea: DirectionalSea  # a component for each of `cells`
    cells: NDArray[np.intp]  # flat indices into the transform
    coefficients: ComplexField
    apparent_kx: FloatArray  # before the Doppler correction
    bridged_shape: tuple[int, ...]
    usable: Mask
    steps: tuple[float, float]  # dx and dy

    @cached_property
    def components(self) -> Components:
        """In the axes of the dominant waves."""
        return self.sea.components.turned(self.sea.heading)

    @cached_property
    def band(self) -> NDArray[np.intp]:
        return np.flatnonzero(in_band(self.components.k1, self.components.k2, self.sea.peak_wavenumber))

    def _chosen(self, band_pass: bool) -> NDArray[np.intp] | slice:
        return self.band if band_pass else slice(None)

    def analytic(self, band_pass: bool, factors: FloatArray | None = None) -> ComplexField:
        from scipy import fft

        chosen = self._chosen(band_pass)
        grid = np.zeros(self.bridged_shape, np.complex64)
        grid.ravel()[self.cells[chosen]] = 2 * self.coefficients[chosen] * (1 if factors is None else factors[chosen])
        rows, columns = self.usable.shape
        return np.ascontiguousarray(fft.ifft2(grid, norm="forward", overwrite_x=True)[:rows, :columns])

    def refined_elevation(self, band_pass: bool, factors: tuple[int, int]) -> Field:
        """The elevation on a grid with `factors` times the rows and columns, over the same extent."""
        from scipy import fft

        chosen, (rows, columns) = self._chosen(band_pass), self.bridged_shape
        row, column = np.divmod(self.cells[chosen], columns)
        row, column = (row + rows // 2) % rows - rows // 2, (column + columns // 2) % columns - columns // 2
        shape, values = (rows * factors[0], columns * factors[1]), self.coefficients[chosen]
        half = np.zeros((shape[0], shape[1] // 2 + 1), np.complex64)
        half[row[column >= 0], column[column >= 0]] = values[column >= 0]
        half[-row[column <= 0], -column[column <= 0]] += values[column <= 0].conj()
        last_row, last_column = ((n - 1) * factor + 1 for n, factor in zip(self.usable.shape, factors, strict=True))
        return np.asarray(fft.irfft2(half, shape, norm="forward", overwrite_x=True)[:last_row, :last_column])

    def _without_margins(self) -> Mask:
        """The usable points, less the margins of a narrow grid as long as most are left."""
        inner = self.usable.copy()
        for lines, step in zip((inner.T, inner), self.steps, strict=True):
            wavelength = 2 * np.pi / (self.sea.peak_wavenumber * step)
            if len(lines) < _NARROW * wavelength:
                margin = min(round(_MARGIN * wavelength), len(lines) // 7)
                lines[:margin] = lines[len(lines) - margin :] = False
        return inner if self.usable.sum() / 2 < inner.sum() < self.usable.sum() else self.usable

    def local_waves(self, band_pass: bool) -> LocalWaves:
        """The moments are means over measured points, so that neither the bridge nor the holes bias them."""
        chosen, waves = self._chosen(band_pass), self.components
        counted = self._without_margins() if band_pass else self.usable
        analytic, along, across = (self.analytic(band_pass, factors) for factors in (None, waves.k1, waves.k2))

        def product(first: ComplexField, second: ComplexField) -> Field:
            return np.asarray(first.real * second.real + first.imag * second.imag)

        def mean(values: Field) -> float:
            return float((values if counted.all() else values[counted]).mean(dtype=np.float64))

        flux1, flux2, m00 = product(analytic, along), product(analytic, across), mean(analytic.real**2)
        scale = m00 / mean(product(analytic, analytic))
        m20, m11, m02 = (scale * mean(product(*pair)) for pair in ((along, along), (along, across), (across, across)))
        spectral = moments_of(Components(waves.k1[chosen], waves.k2[chosen], waves.variances[chosen]))
        mean_wavenumber = float(np.sqrt((m20 + m02) / (m00 * (1 + spectral.bandwidth**2))))
        moments = Moments(m00, scale * mean(flux1), scale * mean(flux2), m20, m11, m02, mean_wavenumber)
        return LocalWaves(analytic, flux1, flux2, moments, counted)

    def stretch(self) -> FloatArray:
        """The linear map of the grid that best undoes the Doppler shift of the waves in the band."""
        true, weights = self.sea.components, np.sqrt(self.components.variances[self.band])
        basis = np.column_stack([true.k1[self.band], true.k2[self.band]]) * weights[:, None]
        shifts = (self.apparent_kx - true.k1)[self.band] * weights
        along, across = np.linalg.lstsq(basis, shifts, rcond=1e-3)[0]
        return np.array([[1 + along, 0], [across, 1]])


def _first_heading(kx: FloatArray, ky: FloatArray, power: FloatArray, peak_wavenumber: float | None) -> float:
    """The axis of the strongest waves. A still picture does not show which way along it they go."""
    row, column = np.nonzero(power > (0 if peak_wavenumber else 1e-3 * power.max()))
    cells = Components(kx[0, column], ky[row, 0], power[row, column])
    weights = cells.variances**2
    peak = peak_wavenumber or float(weights @ cells.magnitudes / weights.sum())
    return cells.dominant_heading(peak, is_two_sided=True)


def transform_surface(
    surface: CleanSurface,
    steps: tuple[float, float],
    depth: float | None,
    rough_heading: float,
    peak_wavenumber: float | None = None,
    platform_speed: float | None = None,
) -> SurfaceTransform:
    """`steps` are dx and dy. The waves are taken to go within 90° of `rough_heading`."""
    from scipy import fft

    if platform_speed and abs(platform_speed) < _LEAST_SPEED:
        raise _too_slow()
    coefficients = fft.fft2(bridged(surface.elevation), norm="forward", overwrite_x=True)
    coefficients[0, 0] = 0
    power = np.abs(coefficients).astype(np.float64) ** 2
    # The bridge slips in phase, which would turn the waves by up to a degree. Zeros leak alike to both sides.
    padded = fft.fft2(surface.elevation.astype(np.float32), power.shape, norm="forward", overwrite_x=True)
    kx, ky = grid_wavenumbers(power.shape, *steps)
    variance = float(np.mean(surface.elevation[surface.measured] ** 2))

    def ahead_of(heading: float) -> SurfaceTransform:
        heading += _OFF_GRID + (np.pi if np.cos(heading - rough_heading) < 0 else 0)
        row, column = np.nonzero(kx * np.cos(heading) + ky * np.sin(heading) > 0)
        cells, apparent, north = row * power.shape[1] + column, kx[0, column], ky[row, 0]
        east = true_along_track(apparent, north, platform_speed, depth) if platform_speed else apparent
        variances = power.ravel()[cells] + 1e-30 * variance
        components = Components(east, north, variances * (variance / variances.sum()))
        sea = sea_of_cells(components, kx[0, 1], ky[1, 0], depth)
        peak = peak_wavenumber or sea.peak_wavenumber
        near = np.flatnonzero(components.magnitudes <= max(2 * peak, components.magnitudes.min()))
        unbridged = Components(east[near], north[near], np.abs(padded.ravel()[cells[near]]) ** 2 + 1e-30 * variance)
        sea = replace(sea, peak_wavenumber=peak, heading=unbridged.dominant_heading(peak))
        return SurfaceTransform(sea, cells, coefficients.ravel()[cells], apparent, power.shape, surface.usable, steps)

    first = _first_heading(kx, ky, power, peak_wavenumber)
    transform = ahead_of(first)
    if abs(np.sin(transform.sea.heading - first)) > np.sin(_SETTLED_HEADING):
        transform = ahead_of(transform.sea.heading)
    _check(transform, platform_speed, "peak_wavenumber" if peak_wavenumber else "elevation")
    return transform


def _too_slow() -> InputError:
    message = f"must be at least {LEAST_SPEED_OVER_CELERITY:g} times the dominant waves' speed for eq. 26 to hold"
    return InputError(f"{message}; it is in m/s, and a still picture needs none", "platform_speed")


def _check(transform: SurfaceTransform, platform_speed: float | None, location: str) -> None:
    sea = transform.sea
    celerity = float(2 * np.pi * frequency_of(sea.peak_wavenumber, sea.depth) / sea.peak_wavenumber)
    if platform_speed and abs(platform_speed) < LEAST_SPEED_OVER_CELERITY * celerity:
        raise _too_slow()
    in_the_band = np.sum(np.abs(transform.coefficients[transform.band]).astype(np.float64) ** 2)
    if in_the_band < _LEAST_VARIANCE_SHARE * sea.components.variance:
        raise InputError(f"the surface has no waves near the wavenumber {sea.peak_wavenumber:.4g} rad/m", location)
