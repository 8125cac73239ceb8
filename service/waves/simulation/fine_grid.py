"""A simulated surface on points so close that its crests and contours are those of the continuous surface."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import fft

from service.waves.constants import FloatArray
from service.waves.simulation.ring import ComplexArray
from service.waves.spatial.components import BAND_HIGH, in_band
from service.waves.spatial.crests import Contours, CrestField, Field, Lattice, crest_lines

# A crest is a strip 20° of phase wide, whose highest points a grid misses in proportion to its step along x.
# These points to a peak wavelength, along and across the waves, leave the crests about 1 % short at 2 √m0.
POINTS_ALONG, _POINTS_ACROSS = 128, 32
POINTS_PER_SHORTEST = 4  # so that every second point still resolves the shortest free wave
MAX_POINTS = 4096 * 2048


@dataclass(frozen=True)
class FineGrid:
    """Points over a periodic square, whose x is the way that the dominant waves go."""

    rows: int
    columns: int
    side: float  # m

    def _half_plane(self, waves: tuple[ComplexArray, ...]) -> NDArray[np.complex64]:
        """The transform of the real surface that squares of amplitudes add up to, from kx = 0 to the last wave."""
        half = np.zeros((self.rows, max(map(len, waves)) // 2 + 1), np.complex64)
        for amplitudes in waves:
            reach = (len(amplitudes) - 1) // 2
            ky, kx = np.arange(-reach, reach + 1), np.arange(reach + 1)
            half[ky, : reach + 1] += amplitudes[ky, : reach + 1] / 2
            half[ky, : reach + 1] += amplitudes[np.ix_(-ky, -kx)].conj() / 2
        return half

    def elevation(self, *waves: ComplexArray) -> Field:
        """Of the sum of squares of amplitudes, with a row for each y (m)."""
        return self._elevation(self._half_plane(waves))

    def _elevation(self, half: NDArray[np.complex64]) -> Field:
        return np.asarray(fft.irfft(fft.ifft(half, axis=0, norm="forward"), self.columns, norm="forward"))

    def crest_field(self, peak_wavenumber: float, *waves: ComplexArray) -> CrestField:
        """Only the phase is band-passed, as in section 5 of Romero and Melville (2011)."""
        half, peak = self._half_plane(waves), peak_wavenumber * self.side / (2 * math.pi)
        near = half[:, : math.ceil(BAND_HIGH * peak)]
        kx, ky = np.arange(float(near.shape[1])), fft.fftfreq(self.rows, 1 / self.rows)[:, None]
        passed = fft.ifft(2 * near * in_band(kx, ky, peak), axis=0, norm="forward")
        lines = crest_lines(fft.ifft(passed, self.columns, norm="forward"))
        return CrestField(self._elevation(half), lines, Lattice(self.side / self.columns, self.side / self.rows))


def fine_grid(side: float, wavelength: float, reach: int, bound_reach: int) -> FineGrid:
    """The reaches are those of the free and the bound waves, in cycles over the side.

    Where `MAX_POINTS` are too few, the grid is coarser than it should be, but still holds every wave.
    """
    fewest = 2 * max(reach, bound_reach) + 1
    rows, columns = (
        max(points * side / wavelength, POINTS_PER_SHORTEST * reach, fewest)
        for points in (_POINTS_ACROSS, POINTS_ALONG)
    )
    rows = _even_length(max(rows * min(math.sqrt(MAX_POINTS / (rows * columns)), 1), fewest))
    return FineGrid(rows, _even_length(max(min(columns, MAX_POINTS / rows), fewest)), side)


def _even_length(least: float) -> int:
    return 2 * int(fft.next_fast_len(math.ceil(least / 2), real=True))


def contour_lengths(field: CrestField, levels: FloatArray) -> FloatArray:
    """Eq. 39 at each level (1/m), for the continuous surface.

    A polygon falls short of its curve by the square of the step, so every second point shows how much is missing.
    """
    lattice = field.lattice
    grids = ((field.values[::n, ::n], Lattice(n * lattice.dx, n * lattice.dy)) for n in (1, 2))
    fine, coarse = (np.array(list(map(Contours(*grid).length, levels))) for grid in grids)
    return np.asarray(np.maximum(fine + (fine - coarse) / 3, 0))
