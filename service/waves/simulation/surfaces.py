"""Random linear and second-order surfaces on a periodic square, as their Fourier amplitudes.

A square of amplitudes is in the order of the FFT, with a row for each ky, and stands for Re Σ A exp(i k·x).
"""

import numpy as np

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
        """On a square of their own, which reaches twice as far as the ring."""
        bound = self._bound_waves(self._ring.table_of(amplitudes))
        bound *= self._step
        return np.fft.ifftshift(bound)
