"""The contours and crests of a surface above a threshold: section 4c."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray

Mask = NDArray[np.bool_]
Field = NDArray[np.floating[Any]]
ComplexField = NDArray[np.complexfloating[Any, Any]]

CREST_PHASE = np.radians(10)  # step 1


@dataclass(frozen=True)
class Lattice:
    """The geometry of a grid, with a row for each y."""

    dx: float
    dy: float
    usable: Mask | None = None  # None is every point
    stretch: FloatArray | None = None  # takes a vector on a grid scanned from a moving platform to the still sea

    @cached_property
    def steps(self) -> FloatArray:
        """Takes a step in columns and rows to meters."""
        steps = np.diag([self.dx, self.dy])
        return steps if self.stretch is None else self.stretch @ steps

    @property
    def cell_area(self) -> float:
        return float(abs(np.linalg.det(self.steps)))

    def refined(self, factors: tuple[int, int]) -> "Lattice":
        """With `factors` times the rows and columns. A new point is usable between two that are."""
        usable = self.usable
        if usable is not None:
            for axis, factor in enumerate(factors):
                fine = np.arange((usable.shape[axis] - 1) * factor + 1)
                usable = usable.take(fine // factor, axis) & usable.take(-(-fine // factor), axis)
        return Lattice(self.dx / factors[1], self.dy / factors[0], usable, self.stretch)

    @cached_property
    def whole_cells(self) -> int | None:
        """The number of cells with four usable corners."""
        if self.usable is None:
            return None
        pairs = self.usable[1:] & self.usable[:-1]
        return int(np.count_nonzero(pairs[:, 1:] & pairs[:, :-1]))


@dataclass(frozen=True)
class CrestLines:
    """The points at the phase of a crest."""

    rows: NDArray[np.intp]
    columns: NDArray[np.intp]
    rise: Field  # from the point up to the crest line, where that passes between it and the next (m)


@dataclass(frozen=True)
class Crests:
    """An ellipse for each crest. Positions are from the first point of the grid."""

    x: FloatArray
    y: FloatArray
    length: FloatArray
    width: FloatArray
    angle: FloatArray  # of the major axis, rad from x toward y
    top: FloatArray  # the field's greatest value
    rows: NDArray[np.intp]  # of every point in a crest
    columns: NDArray[np.intp]
    members: NDArray[np.intp]  # which crest each point is in

    def mean(self, values: Field) -> FloatArray:
        """Each crest's mean of a value given for every point."""
        return np.asarray(np.bincount(self.members, values) / np.bincount(self.members))


def crest_lines(analytic: ComplexField, usable: Mask | None = None) -> CrestLines:
    """The points within 10° of phase of a crest, and those nearest to the line of zero phase.

    Without the second kind, a crest would fall to pieces on a grid with under 18 points to the wavelength.
    """
    phase = np.angle(analytic)
    offset, is_ahead = np.abs(phase), phase > 0
    is_nearest = np.zeros(phase.shape, dtype=bool)
    for first, second in ((np.s_[:-1], np.s_[1:]), (np.s_[:, :-1], np.s_[:, 1:])):
        crosses = (is_ahead[first] != is_ahead[second]) & (offset[first] + offset[second] < np.pi)
        first_is_nearer = offset[first] <= offset[second]
        is_nearest[first] |= crosses & first_is_nearer
        is_nearest[second] |= crosses & ~first_is_nearer
    chosen = is_nearest | (offset <= CREST_PHASE)
    rows, columns = np.nonzero(chosen if usable is None else chosen & usable)
    values = analytic[rows, columns]
    return CrestLines(rows, columns, np.where(is_nearest[rows, columns], np.abs(values) - values.real, 0))


@dataclass(frozen=True)
class Contours:
    values: Field
    lattice: Lattice
    # For the slope, whose contours count only where this elevation is above zero, as in eq. 40.
    crest_side: Field | None = None

    @cached_property
    def _generator(self) -> Any:
        import contourpy

        usable = self.lattice.usable
        values = self.values if usable is None else np.ma.array(self.values, mask=~usable)
        return contourpy.contour_generator(z=values, line_type="ChunkCombinedNan", corner_mask=False)

    def length(self, level: float) -> float:
        """Eq. 39 (1/m). The edges of the grid and of its holes are no part of a contour."""
        points = self._generator.lines(level)[0][0]
        if points is None:
            return 0.0
        east, north = self.lattice.steps @ np.diff(points, axis=0).T
        lengths = np.sqrt(east**2 + north**2)
        counts = ~np.isnan(lengths)
        if self.crest_side is not None:
            columns, rows = np.rint((points[1:] + points[:-1])[counts] / 2).astype(np.intp).T
            counts[counts.copy()] = self.crest_side[rows, columns] > 0
        cells = self.lattice.whole_cells or (self.values.shape[0] - 1) * (self.values.shape[1] - 1)
        return float(lengths.sum(where=counts)) / (cells * self.lattice.cell_area)


@dataclass(frozen=True)
class CrestField:
    """The elevation or the local slope on a grid, with the lines on which its crests lie."""

    values: Field
    lines: CrestLines
    lattice: Lattice
    is_elevation: bool = True

    @cached_property
    def _on_lines(self) -> Field:
        values = self.values[self.lines.rows, self.lines.columns]
        return values + self.lines.rise if self.is_elevation else values

    def within(self, points: Mask) -> "CrestField":
        """The same field with only those of its usable points."""
        kept = points[self.lines.rows, self.lines.columns]
        lines = CrestLines(self.lines.rows[kept], self.lines.columns[kept], self.lines.rise[kept])
        return replace(self, lines=lines, lattice=replace(self.lattice, usable=points))

    def crests(self, level: float) -> Crests:
        """Steps 1 to 4. Each ellipse has the axes of its area's second moments.

        A crest is a strip of even width, so the axes are scaled to give a straight strip its true length.
        """
        above = self._on_lines > level
        rows, columns = self.lines.rows[above], self.lines.columns[above]
        members = _connected(rows, columns, self.values.shape)
        sizes = np.bincount(members)
        points = np.stack([columns, rows]).astype(np.float64)
        centers = np.stack([np.bincount(members, axis) / sizes for axis in points])
        east, north = self.lattice.steps @ (points - centers[:, members])
        own = self.lattice.steps @ self.lattice.steps.T / 12  # the second moments of one cell
        xx, xy, yy = (
            np.bincount(members, product) / sizes + extra
            for product, extra in ((east**2, own[0, 0]), (east * north, own[0, 1]), (north**2, own[1, 1]))
        )
        half_gap = np.hypot((xx - yy) / 2, xy)
        length, width = (np.sqrt(12 * np.maximum((xx + yy) / 2 + sign * half_gap, 0)) for sign in (1, -1))
        top = np.full(len(sizes), -np.inf)
        np.maximum.at(top, members, self._on_lines[above].astype(np.float64))
        x, y = centers[0] * self.lattice.dx, centers[1] * self.lattice.dy
        return Crests(x, y, length, width, np.arctan2(2 * xy, xx - yy) / 2, top, rows, columns, members)

    @cached_property
    def area(self) -> float:
        usable = self.lattice.usable
        return (self.values.size if usable is None else int(np.count_nonzero(usable))) * self.lattice.cell_area

    def crest_length(self, level: float) -> float:
        """Eq. 42 (1/m)."""
        return float(self.crests(level).length.sum()) / self.area


def _connected(rows: NDArray[np.intp], columns: NDArray[np.intp], shape: tuple[int, ...]) -> NDArray[np.intp]:
    """For each point, the number from 0 of the area that it is in. Corners join."""
    from scipy import ndimage

    if not len(rows):
        return rows
    marked = np.zeros(shape, dtype=bool)
    marked[rows, columns] = True
    return np.asarray(ndimage.label(marked, np.ones((3, 3)))[0][rows, columns] - 1, dtype=np.intp)
