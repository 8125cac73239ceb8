"""Zero-upcrossing waves along parallel lines in the dominant direction: section 4a."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray
from service.waves.crossings import Waves, zero_crossing_waves
from service.waves.spatial.crests import Mask


@dataclass(frozen=True)
class Transects:
    """The lines end to end in one trace, with NaN between them. A line that leaves one side enters at the other."""

    trace: FloatArray
    waves: Waves
    step: float  # m between samples
    shifts: FloatArray  # how many rows a line has moved at each column
    lines: int
    is_transposed: bool
    is_reversed: bool

    def crest_point(self, wave: int) -> tuple[float, float]:
        """The column and row of a wave's highest sample."""
        first = int(np.ceil(self.waves.start[wave]))
        sample = first + int(np.argmax(self.trace[first : int(self.waves.end[wave]) + 1]))
        line, column = divmod(sample, len(self.shifts) + 1)
        row = float((line + self.shifts[column]) % self.lines)
        column = len(self.shifts) - 1 - column if self.is_reversed else column
        return (row, column) if self.is_transposed else (column, row)


def transects(elevation: FloatArray, usable: Mask, dx: float, dy: float, heading: float) -> Transects:
    """Each line is sampled where it meets a column, or a row if it meets more of those, by cubic interpolation."""
    along, across = np.cos(heading) / dx, np.sin(heading) / dy
    is_transposed = bool(abs(across) > abs(along))
    if is_transposed:
        elevation, usable, along, across = elevation.T, usable.T, across, along
    if along < 0:
        elevation, usable = elevation[:, ::-1], usable[:, ::-1]
    rows, columns = elevation.shape
    lines, shifts = rows + 2, np.arange(columns) * across / abs(along)  # two rows of NaN part a line's pieces
    whole = np.floor(shifts)
    t = (shifts - whole).astype(np.float32)
    weights = (-t * (t - 1) * (t - 2) / 6, (t * t - 1) * (t - 2) / 2, -t * (t + 1) * (t - 2) / 2, t * (t * t - 1) / 6)
    padded = np.pad(elevation.astype(np.float32), ((2, 2), (0, 0)), "reflect", reflect_type="odd")
    # Row j of `between` lies at j − 1 + t. Within half a row of an edge, a line still counts as inside.
    between = sum(weight * padded[tap : tap + rows + 1] for tap, weight in enumerate(weights))
    inside = np.pad(usable, ((1, 1), (0, 0)))
    sheet = np.full((lines, columns), np.nan, np.float32)
    sheet[:-1] = np.where(np.where(t < 0.5, inside[:-1], inside[1:]), between, np.nan)
    picks: NDArray[np.intp] = (np.arange(lines)[:, None] + whole.astype(np.intp) + 1) % lines
    trace = np.full((lines, columns + 1), np.nan)
    trace[:, :-1] = np.take_along_axis(sheet, picks, axis=0)
    waves = zero_crossing_waves(trace.ravel(), "up")
    return Transects(trace.ravel(), waves, float(1 / abs(along)), shifts, lines, is_transposed, bool(along < 0))
