"""Random linear and second-order surfaces on a periodic square grid."""

import math

import numpy as np
from scipy import fft

from service.waves.constants import FloatArray
from service.waves.simulation.ring import ComplexArray, Ring
from service.waves.simulation.separation import Separation
from service.waves.simulation.surface_fields import FieldProducts
from service.waves.simulation.surface_pairs import PairSum


class SurfaceSea:
    """`variances` (m²) are in the order of the FFT, and `step` is that of their grid (rad/m).

    The bound waves come from products of fields at a number of `nodes`, or without one from the pair sum.
    """

    def __init__(self, variances: FloatArray, step: float, ring: Ring, nodes: int | None) -> None:
        self._deviations = np.sqrt(variances)
        self._step = step
        self._ring = ring
        self._bound_waves = (
            PairSum(ring) if nodes is None else FieldProducts(Separation(ring, ring.table_of(variances), nodes))
        )

    def draw_amplitudes(self, generator: np.random.Generator) -> ComplexArray:
        size = len(self._deviations)
        return generator.standard_normal((size, 2 * size)).view(np.complex128) * self._deviations

    def bound_amplitudes(self, amplitudes: ComplexArray) -> ComplexArray:
        """A bound wave shorter than the grid resolves is folded into it, so each point keeps its true elevation."""
        bound, size = self._bound_waves(self._ring.table_of(amplitudes)) * self._step, len(amplitudes)
        folds = math.ceil(len(bound) / size)
        folded = np.pad(bound, (0, folds * size - len(bound))).reshape(folds, size, folds, size).sum(axis=(0, 2))
        return np.asarray(np.roll(folded, -2 * self._ring.reach, axis=(0, 1)))


def elevation_of(amplitudes: ComplexArray) -> FloatArray:
    """Re Σ A exp(i k·x) at the points of the grid, with a row for each y."""
    return np.ascontiguousarray(fft.ifft2(amplitudes, norm="forward").real)
