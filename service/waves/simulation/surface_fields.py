"""The bound waves of a surface in O(N log N), as products of fields at the nodes of `separation.py`."""

import numpy as np
from numpy.typing import NDArray
from scipy import fft

from service.waves.constants import FloatArray, Values
from service.waves.simulation.compiled import compiled
from service.waves.simulation.ring import ComplexArray
from service.waves.simulation.separation import Fit, Separation

_ROW_PADDING = 4  # one cache line: with rows of a power of two, a column's cells would evict one another


class FieldProducts:
    """The fits depend on the ring alone, so one instance serves any number of surfaces.

    The fields are transformed from the corner of their grid, which centers the product of two of them.
    """

    def __init__(self, separation: Separation) -> None:
        self._ring = ring = separation.ring
        self._times = separation.times
        self._side = fft.next_fast_len(4 * ring.reach + 1, real=True)
        # Reused, because fresh memory for each field costs half as much again as its transform.
        self._buffers = np.empty((3, self._side, self._side + _ROW_PADDING), np.complex128)[..., : self._side]
        self._real_buffers = np.empty((2, self._side, self._side))
        self._velocity_factors = (ring.axis / ring.r, ring.axis[:, None] / ring.r, ring.r)
        squares = ring.bound_squares()
        is_reached = np.zeros(squares.max() + 1, np.bool_)
        is_reached[squares[(squares > 0) & (squares <= 4 * ring.high**2)]] = True
        k = np.sqrt(np.flatnonzero(is_reached))
        self._columns = np.where(is_reached, np.cumsum(is_reached) - 1, -1).astype(np.int32)[squares]
        self._sum_fits = separation.fits(k, is_sum=True)
        self._difference_fits = separation.fits(k, is_sum=False)

    def __call__(self, amplitudes: ComplexArray) -> ComplexArray:
        ring = self._ring
        amplitudes = np.where(ring.is_inside, amplitudes, 0)
        bound = np.zeros(self._columns.shape, np.complex128)
        for node in range(len(self._times)):
            self._add_node(amplitudes, node, bound)
        # The term Rᵢ + Rⱼ of both kernels.
        e, h = self._fields(amplitudes, 1.0, ring.r**2)
        everywhere = np.full(self._sum_fits[0].cosines.shape[1], 0.5 + 0j)
        self._add_differences((h * e.conj()).real, everywhere, bound)
        self._add_sums(np.multiply(e, h, out=e), everywhere, bound)
        return bound

    def _add_node(self, amplitudes: ComplexArray, node: int, bound: ComplexArray) -> None:
        """The terms of the times ±tₘ. The factors of a difference are odd and even, so its two times share an FFT."""
        ring, time = self._ring, self._times[node]
        signs = (1, -1) if node else (1,)
        # The kernels' terms −(kᵢ·kⱼ ∓ RᵢRⱼ)/(rᵢrⱼ) have the fields of the second factor at t = 0.
        constant = 0.0 if node else -0.25
        turn = np.exp(-1j * time * ring.r)
        energy, cross = self._real_buffers
        self._real_buffers[: 1 if ring.depth is None else 2] = 0

        def coefficients(fit: Fit, sign: int) -> ComplexArray:
            return np.asarray((fit.cosines[node] + 1j * sign * fit.sines[node]) / (2 * len(signs)))

        for sign in signs:
            turned = amplitudes * (turn if sign > 0 else turn.conj())
            u, v, w = self._fields(turned, *self._velocity_factors)
            _square_velocities(u, v, w, energy)
            self._add_sums(u, coefficients(self._sum_fits[1], sign) + constant, bound)
            if ring.depth is not None:  # B is zero in deep water
                b, e = self._fields(turned, ring.b / ring.r, 1.0)
                _multiply_fields(b, e, sign, cross)
                self._add_sums(b, coefficients(self._sum_fits[0], sign), bound)
        self._add_differences(energy, coefficients(self._difference_fits[1], 0) + constant, bound)
        if ring.depth is not None and node:
            self._add_differences(cross, -self._difference_fits[0].sines[node] / 4 + 0j, bound)

    def _fields(self, table: ComplexArray, *factors: Values) -> list[ComplexArray]:
        """The inverse transform of the table times each factor. These hold until the next call."""
        fields, width = [], len(table)
        for factor, field in zip(factors, self._buffers, strict=False):
            np.multiply(table, factor, out=field[:width, :width])
            field[:width, width:], field[width:] = 0, 0
            # Columns of zeros are left out of the first pass.
            field[:, :width] = fft.ifft(field[:, :width], axis=0, norm="forward", overwrite_x=True)
            fields.append(fft.ifft(field, axis=1, norm="forward", overwrite_x=True))
        return fields

    def _add_sums(self, product: ComplexArray, coefficients: ComplexArray, bound: ComplexArray) -> None:
        _add_weighted(fft.fft2(product, norm="forward", overwrite_x=True), 0, 0, coefficients, self._columns, bound)

    def _add_differences(self, product: FloatArray, coefficients: ComplexArray, bound: ComplexArray) -> None:
        """The product is real, so the half plane kx > 0, doubled, stands for the other half too."""
        half = fft.rfft2(product, norm="forward")
        half[:, 0] /= 2
        center = 2 * self._ring.reach
        _add_weighted(half, center, center, 2 * coefficients, self._columns, bound)


@compiled
def _square_velocities(u: ComplexArray, v: ComplexArray, w: ComplexArray, energy: FloatArray) -> None:
    """Add |u|² + |v|² + |w|² to `energy`, and leave u² + v² − w² in `u`."""
    for y in range(u.shape[0]):
        for x in range(u.shape[1]):
            a, b, c = u[y, x], v[y, x], w[y, x]
            energy[y, x] += a.real**2 + a.imag**2 + b.real**2 + b.imag**2 + c.real**2 + c.imag**2
            u[y, x] = a * a + b * b - c * c


@compiled
def _multiply_fields(b: ComplexArray, e: ComplexArray, sign: int, cross: FloatArray) -> None:
    """Add ±Im(b ē) to `cross`, and leave b e in `b`."""
    for y in range(b.shape[0]):
        for x in range(b.shape[1]):
            cross[y, x] += sign * (b[y, x] * e[y, x].conjugate()).imag
            b[y, x] *= e[y, x]


@compiled
def _add_weighted(
    spectrum: ComplexArray, top: int, left: int, weights: ComplexArray, columns: NDArray[np.int32], bound: ComplexArray
) -> None:
    """Add a spectrum whose first cell lies at (top, left) of `bound`, each cell times the weight of its |k|."""
    for y in range(len(bound)):
        for x in range(left, len(bound)):
            if columns[y, x] >= 0:
                bound[y, x] += weights[columns[y, x]] * spectrum[y - top, x - left]
