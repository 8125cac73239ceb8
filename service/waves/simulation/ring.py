"""The interacting components of a periodic surface: the cells of its wavenumber grid within a ring."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray
from service.waves.simulation.kernels import deep_wavenumber

ComplexArray = NDArray[np.complex128]


@dataclass(frozen=True)
class Ring:
    """Wavenumbers are in steps of the grid, and the depth in the inverse of one step.

    A table of free waves is a square with k = 0 at its center, `reach` cells to each side, and a row for each ky.
    A table of bound waves reaches twice as far. Either stands for the surface Re Σ A exp(i k·x).
    """

    low: float
    high: float
    depth: float | None

    @property
    def reach(self) -> int:
        return math.floor(self.high)

    @cached_property
    def axis(self) -> FloatArray:
        return np.arange(-self.reach, self.reach + 1.0)

    @cached_property
    def k(self) -> FloatArray:
        return np.hypot(self.axis, self.axis[:, None])

    @cached_property
    def is_inside(self) -> NDArray[np.bool_]:
        return (self.k >= self.low) & (self.k <= self.high) & (self.k > 0)

    def table_of(self, grid: NDArray[Any]) -> NDArray[Any]:
        """The table of free waves within a square grid that is in the order of the FFT."""
        cells = np.arange(-self.reach, self.reach + 1)
        return grid[np.ix_(cells, cells)]

    def root(self, k: FloatArray | float) -> FloatArray:
        """r = √(k tanh kd), which is ω/√g."""
        return np.sqrt(deep_wavenumber(k, self.depth))

    @cached_property
    def r(self) -> FloatArray:
        """r in each cell. Outside the ring it is too large to meet s² = Q, so that every kernel is finite."""
        return np.where(self.is_inside, self.root(self.k), 4 * self.root(self.high))

    @cached_property
    def b(self) -> FloatArray:
        """B = k² − R² in each cell."""
        return np.where(self.is_inside, self.k**2 - deep_wavenumber(self.k, self.depth) ** 2, 0.0)

    def bound_squares(self) -> NDArray[np.intp]:
        """|k|² in each cell of a table of bound waves."""
        axis = np.arange(-2 * self.reach, 2 * self.reach + 1)
        return axis**2 + axis[:, None] ** 2
