"""A scatter diagram laid out as a matrix, with titles, totals and notes around it."""

import re
from dataclasses import dataclass
from itertools import takewhile

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning
from api_schemas.long_term import MAX_HS_CLASSES
from service.errors import InputError, excerpt
from service.readers._refusals import RowError
from service.readers._words import SCATTER
from service.readers.cells import Cells
from service.readers.long_term.class_labels import ClassLabel, parse_label
from service.readers.long_term.quantities import ANY_HEIGHT, ANY_PERIOD, is_named
from service.readers.numerals import runs_one_way
from service.warn import caution

_MAX_TITLE_ROWS = 100
_MAX_SIDE = MAX_HS_CLASSES + _MAX_TITLE_ROWS
_ROWS_BELOW_HEADER = 3  # axis titles and units may stand between the header and the first class
_MARGIN_ROWS = 3
_TOTALS_DIFFER = 0.02  # of the table; rounding explains less


@dataclass(frozen=True)
class Matrix:
    row_labels: list[ClassLabel]
    column_labels: list[ClassLabel]
    values: FloatArray
    calms: float  # in the unit of the values
    corner: str
    beside: list[str]  # the texts over and beside the row labels
    above: list[str]  # the texts over the column labels
    warnings: list[AnswerWarning]
    is_either_way: bool = False  # `row_labels` are those of Hs, but the values may have Hs down or across


def _are_limits(lower: list[ClassLabel | None], upper: list[ClassLabel | None]) -> bool:
    """Whether two lines of numbers are the lower and the upper limits of classes that follow one another."""
    if len(lower) < 2 or None in lower or None in upper:
        return False
    low, high = (np.array([label.lower for label in line if label]) for line in (lower, upper))
    return bool((high > low).all() and np.allclose(np.sort(low)[1:], np.sort(high)[:-1]))


def _ranges(lower: list[ClassLabel | None], upper: list[ClassLabel | None]) -> list[ClassLabel]:
    return [ClassLabel(a.lower, b.upper, b.unit) for a, b in zip(lower, upper, strict=True) if a and b]


def has_labels(numbers: FloatArray) -> bool:
    """Whether the first row and column could be classes, around a corner that is blank or 0."""
    return not numbers[0, 0] > 0 and runs_one_way(numbers[0, 1:]) and runs_one_way(numbers[1:, 0])


def _label_place(values: FloatArray, sides: list[str], is_bare: bool) -> int | None:
    """The last row of numbers, if it and not the first holds the columns' labels, as on a plot.

    `sides` are the rows' first cells. With `is_bare`, a corner need not name an axis.
    """
    rows = np.flatnonzero((~np.isnan(values)).sum(axis=1) > 1)
    if len(rows) < 3 or np.isnan(values[rows[0], 0]) or not np.isnan(values[rows[-1], 0]):
        return None
    corner, labels, body = sides[rows[-1]], values[rows[-1]], np.nan_to_num(values[rows[1:-1]])
    is_named_so = is_named(corner, *ANY_HEIGHT, *ANY_PERIOD) and "total" not in corner.lower()
    is_total = np.isclose(np.nansum(labels), [body[:, 1:].sum(), 100], rtol=_TOTALS_DIFFER).any()
    is_corner = is_named_so or (is_bare and not corner and not is_total)
    return int(rows[-1]) if is_corner and runs_one_way(labels[~np.isnan(labels)]) else None


def _upright(cells: Cells) -> Cells:
    """With its labels above and at the left, where the file has them below or at the right."""
    numbered = np.flatnonzero((~np.isnan(cells.values)).sum(axis=1) > 1)
    if cells.separator is None or not numbered.size:
        return cells
    first, (rows, columns) = int(numbered[0]), (list(range(size)) for size in cells.values.shape)
    if (last := _label_place(cells.values, [cells.text(row, 0) for row in rows], is_bare=True)) is not None:
        rows = [*rows[:first], *rows[last + 1 :], last, *rows[first:last]]
    elif (last := _label_place(cells.values[first:].T, cells.row(first), is_bare=False)) is not None:
        columns.insert(0, columns.pop(last))
    return cells.reordered(rows, columns)


class _Grid:
    def __init__(self, cells: Cells) -> None:
        self.cells, self.width = cells, cells.values.shape[1]
        self.texts = [cells.row(row) for row in range(len(cells.values))]

    def label(self, row: int, column: int) -> ClassLabel | None:
        text, value = self.texts[row][column], self.cells.values[row, column]
        if np.isnan(value):
            return parse_label(text, self.cells.number)
        return ClassLabel(value, value) if value >= 0 and "%" not in text else None

    def labeled(self, row: int) -> list[int]:
        return [column for column in range(self.width) if self.texts[row][column] and self.label(row, column)]

    def filled(self, row: int) -> int:
        return sum(map(bool, self.texts[row]))

    def fault(self, row: int, column: int, what: str) -> InputError:
        return RowError(f"{self.cells.where(row, column)}: {excerpt(self.texts[row][column])} {what}", "file")

    def first_class(self, header: int) -> tuple[int, int] | None:
        """The row and column of the first row label, if `header` is a row of column labels."""
        across = self.labeled(header)
        if len(across) < 2 or 2 * len(across) < self.filled(header) - 2:
            return None
        for row in range(header + 1, min(header + 1 + _ROWS_BELOW_HEADER, len(self.texts))):
            own = self.labeled(row)
            if not own or (own == across and own[0] > 0) or SCATTER.calm.match(self.texts[row][0]):
                continue
            if self.cells.separator is None:
                return (row, 0) if own[0] == 0 and 2 * len(across) >= len(own) else None
            heads = [column for column in across if column > own[0]]
            return (row, own[0]) if own[0] <= across[0] and len(heads) >= max(2, len(own) // 2) else None
        return None

    def align(self, header: int, first: int) -> None:
        """White space does not show a blank corner, or a corner of several words."""
        across = self.labeled(header)
        start = 1 if across[0] == 0 and self.filled(header) == self.filled(first) else across[0]
        texts = self.texts[header]
        self.texts[header] = [" ".join(texts[:start]), *texts[start:], *[""] * start][: self.width]
        values = np.concatenate([[np.nan], self.cells.values[header, start:], np.full(start, np.nan)])
        self.cells.values[header] = values[: self.width]


def _check_order(grid: _Grid, labels: list[ClassLabel], places: list[tuple[int, int]]) -> None:
    limits = np.array([label[:2] for label in labels])
    steps, is_open = np.diff(np.nanmean(limits, axis=1)), np.isnan(limits.sum(axis=1))
    direction = np.sign(np.median(steps)) if steps.size else 1
    wrong = (steps * direction <= 0) & ~((steps == 0) & (is_open[1:] | is_open[:-1]))
    if wrong.any():
        message = (
            "is out of order among the class labels, which must rise or fall; for a list of cells, name its columns"
        )
        raise grid.fault(*places[int(wrong.argmax()) + 1], message)


def _rows_of_classes(
    grid: _Grid, first: int, side: int, columns: list[int], warnings: list[AnswerWarning]
) -> list[int]:
    end = next((row for row in range(first, len(grid.texts)) if not grid.label(row, side)), len(grid.texts))
    for row in range(end, len(grid.texts)):
        text, has_values = grid.texts[row][side], bool((grid.cells.values[row, columns] > 0).any())
        if (
            grid.first_class(row)
            and grid.labeled(row)[-len(columns) :] == columns
            and _is_header_like(grid, row, columns)
        ):
            message = f"Only the first table is read, not the one from {grid.cells.where(row)} on."
            warnings.append(caution("tables_ignored", message))
            break
        if grid.label(row, side) and has_values:
            raise grid.fault(end, side, "is not a class label, and classes follow it")
        if has_values and re.match(r"\W*\d", text) and "%" not in text:
            raise grid.fault(row, side, "is not a class label")
    return list(range(first, end))


def _is_header_like(grid: _Grid, row: int, columns: list[int]) -> bool:
    return any(grid.texts[above][columns[0] :] == grid.texts[row][columns[0] :] for above in range(row))


def _values(grid: _Grid, rows: list[int], columns: list[int]) -> FloatArray:
    values, blank = grid.cells.values[np.ix_(rows, columns)], grid.cells.blank[np.ix_(rows, columns)]
    if (wrong := ~(values >= 0) & ~blank).any():
        row, column = np.unravel_index(wrong.argmax(), wrong.shape)
        raise grid.fault(rows[row], columns[column], "is not a number of occurrences")
    needed = max(columns[-1] + 1, *map(grid.filled, rows))
    if grid.cells.separator is None and (short := [row for row in rows if grid.filled(row) < needed]):
        raise grid.fault(short[0], 0, "starts a short row, and spaces do not show which cells are empty; write 0")
    return np.nan_to_num(values)


def _margins(
    grid: _Grid, header: int, top: int, side: int, rows: list[int], columns: list[int], warnings: list[AnswerWarning]
) -> float:
    """Checks what lies around the cells, from the row `top` down, and gives the calms."""
    values = np.nan_to_num(grid.cells.values)
    body = values[np.ix_(rows, columns)]
    below = range(rows[-1] + 1, min(rows[-1] + 1 + _MARGIN_ROWS, len(values)))
    others = [*range(top, rows[0]), *takewhile(lambda row: not _is_header_like(grid, row, columns), below)]
    names = {row: " ".join(grid.texts[row][: side + 1]).strip() for row in others}
    calm_rows = [row for row in others if SCATTER.calm.match(names[row])]
    calms = sum(values[row, columns].sum() or values[row, columns[-1] + 1 :][:1].sum() for row in calm_rows)
    lines = [(names[row], grid.cells.where(row), values[row, columns]) for row in others if row not in calm_rows]
    for column in range(columns[-1] + 1, grid.width):
        lines.append((grid.texts[header][column], f"column {column + 1}", values[rows, column]))
    sums = np.array([body.sum(), body.sum() + calms, 100])  # totals may be in percent
    for name, place, line in lines:
        gap = np.abs(line.sum() / np.maximum(sums, 1e-300) - 1).min()
        if not line.any() or gap <= _TOTALS_DIFFER:
            continue
        if SCATTER.total.fullmatch(name):
            message = f"The totals in {place} add up to {line.sum():g}, but the cells to {body.sum():g}."
            warnings.append(caution("totals_differ", message))
        else:
            message = f"The numbers in {place} are left out: {excerpt(name)} is not a class, and they are not totals."
            warnings.append(caution("cells_left_out", message))
    return float(calms)


def _columns_of_classes(grid: _Grid, header: int, side: int, rows: list[int]) -> list[int]:
    columns = [column for column in grid.labeled(header) if column > side]
    if not columns:
        raise grid.fault(header, side, "is followed by no class labels")
    for column in range(side + 1, grid.width):
        text = grid.texts[header][column]
        is_among = column < columns[-1] or (bool(re.match(r"\W*\d", text)) and "%" not in text)
        is_among &= not SCATTER.total.fullmatch(text)
        if column not in columns and is_among and (grid.cells.values[rows, column] > 0).any():
            raise grid.fault(header, column, "is not a class label")
    return columns


def read_matrix(cells: Cells) -> Matrix:
    if max(cells.values.shape) > _MAX_SIDE:
        message = f"has over {_MAX_SIDE} rows or columns, and does not name columns of Hs, period and occurrences"
        raise InputError(f"{message}; a history goes to /v1/long-term/storms/upload", "file")
    grid, warnings = _Grid(_upright(cells)), list(cells.warnings)
    starts = ((row, grid.first_class(row)) for row in range(min(len(grid.texts), _MAX_TITLE_ROWS)))
    header, start = next(((row, start) for row, start in starts if start), (0, None))
    if start is None:
        message = (
            "holds neither a matrix with class labels on two sides, nor named columns of Hs, period and occurrences"
        )
        raise InputError(message, "file")
    first, side = start
    if cells.separator is None:
        grid.align(header, first)
    rows = _rows_of_classes(grid, first, side, [column for column in grid.labeled(header) if column > side], warnings)
    down = lower = [grid.label(row, side) for row in rows]
    if not grid.label(header, side + 1) and _are_limits(lower, upper := [grid.label(row, side + 1) for row in rows]):
        side, down = side + 1, upper
    columns = _columns_of_classes(grid, header, side, rows)
    across, second = ([grid.label(row, column) for column in columns] for row in (header, header + 1))
    row_labels = _ranges(lower, down)
    has_limits = header + 1 < first and _are_limits(across, second)
    column_labels = _ranges(across, second if has_limits else across)
    _check_order(grid, row_labels, [(row, side) for row in rows])
    _check_order(grid, column_labels, [(header, column) for column in columns])
    return Matrix(
        row_labels,
        column_labels,
        _values(grid, rows, columns),
        _margins(grid, header, header + 1 + has_limits, side, rows, columns, warnings),
        " ".join(grid.texts[header][: side + 1]),
        [text for row in range(rows[-1] + 1) for text in grid.texts[row][: side + 1] if text],
        [text for row in range(first) for text in grid.texts[row][side + 1 :] if text],
        warnings,
    )
