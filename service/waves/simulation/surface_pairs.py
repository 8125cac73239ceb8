"""The bound waves of a surface by the pair sum, which is exact at any depth and costs O(N²)."""

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray
from service.waves.simulation.compiled import compiled, pair_kernel
from service.waves.simulation.kernels import deep_wavenumber
from service.waves.simulation.ring import ComplexArray, Ring


class PairSum:
    def __init__(self, ring: Ring) -> None:
        self._ring = ring
        squares = ring.bound_squares()
        # The mean level, which is dropped, takes a Q that no s² equals.
        self._q = np.where(squares > 0, deep_wavenumber(np.sqrt(squares), ring.depth), -1.0)

    def __call__(self, amplitudes: ComplexArray) -> ComplexArray:
        ring = self._ring
        scaled = np.where(ring.is_inside, amplitudes / ring.r, 0)
        waves = np.stack([scaled.real, scaled.imag, ring.r, ring.b], axis=1)
        is_held = scaled != 0
        first, stop = is_held.argmax(axis=1), len(is_held) - is_held[:, ::-1].argmax(axis=1)
        spans = np.stack([first, np.where(is_held.any(axis=1), stop, first)], axis=1)
        parts = np.zeros((len(self._q), 2, len(self._q)))
        _add_pairs(waves, spans, self._q, 1, parts)
        _add_pairs(waves, spans, self._q, -1, parts)
        parts[2 * ring.reach, :, 2 * ring.reach] = 0
        return parts[:, 0] + 1j * parts[:, 1]


@compiled
def _add_pairs(waves: FloatArray, spans: NDArray[np.intp], q: FloatArray, sign: int, out: FloatArray) -> None:
    """The sums, or with a `sign` of −1 the differences. A row of `waves` holds Re A/r, Im A/r, r and B."""
    reach = len(waves) // 2
    for yi in range(len(waves)):
        for yj in range(yi + 1):
            y = 2 * reach + (yj - reach) + sign * (yi - reach)
            share = sign * (0.25 if yi == yj else 0.5)  # two different rows stand for both of their orders
            others, bound, q_row, dot_y = waves[yj], out[y], q[y], (yi - reach) * (yj - reach)
            for xi in range(spans[yi, 0], spans[yi, 1]):
                real, imaginary = share * waves[yi, 0, xi], share * sign * waves[yi, 1, xi]
                if real == 0 and imaginary == 0:
                    continue
                ri, bi, shift = sign * waves[yi, 2, xi], waves[yi, 3, xi], reach + sign * (xi - reach)
                for xj in range(spans[yj, 0], spans[yj, 1]):
                    # Unsigned indices spare the test for a negative one, which would stop the loop from vectorizing.
                    j, x = np.uint64(xj), np.uint64(xj + shift)
                    dot = float(sign * (xi - reach)) * (xj - reach) + sign * dot_y
                    kernel = pair_kernel(others[2, j], ri, others[3, j], bi, dot, (q_row[x], 1.0))
                    c, d = kernel * others[0, j], kernel * others[1, j]
                    bound[0, x] += real * c - imaginary * d
                    bound[1, x] += real * d + imaginary * c
