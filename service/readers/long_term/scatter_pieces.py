"""A scatter diagram whose classes and cells are separate sheets, files or arrays, gathered into one text."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import PurePath
from typing import NamedTuple

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.long_term import MAX_HS_CLASSES
from api_schemas.long_term_scatter import ScatterForm
from service.errors import InputError, excerpt
from service.readers.arrays import open_arrays
from service.readers.cells import Cells, read_cells
from service.readers.long_term.scatter_apart import axis_of
from service.readers.long_term.scatter_matrix import has_labels
from service.readers.unpack import holds_arrays, kind_of
from service.readers.upload import UploadedFile
from service.readers.workbook import sheet_names

_MOST_PIECES = 30


class _Piece(NamedTuple):
    name: str
    values: FloatArray
    down: str = ""  # the name of a matrix's first dimension


def _of_cells(name: str, cells: Cells) -> Iterator[_Piece]:
    """Lists, each under or after its title, or else one bare matrix."""
    is_known = ~np.isnan(cells.values)
    numbers = cells.values[is_known.any(axis=1)][:, is_known.any(axis=0)]
    by_column, by_row = cells.row(0), [cells.text(row, 0) for row in range(min(len(cells.values), 3))]
    for titles, lists in ((by_column, cells.values.T), (by_row, cells.values)):
        pairs = zip(titles, lists, strict=False)
        titled = [_Piece(title, each[~np.isnan(each)]) for title, each in pairs if axis_of(title)]
        if titled and sum(len(each.values) for each in titled if len(each.values) > 1) == is_known.sum():
            yield from titled
            return
    if 1 in numbers.shape:
        yield _Piece(name, numbers.ravel())
    elif numbers.size and (is_known | cells.blank)[is_known.any(axis=1)].all() and not has_labels(numbers):
        yield _Piece(name, numbers)


def _pieces(file: UploadedFile, form: ScatterForm) -> Iterator[_Piece]:
    if holds_arrays(file):
        with open_arrays(file) as arrays:
            for each in arrays.variables.values():
                sizes = [size for size in each.shape if size != 1]
                if each.is_numeric and 0 < len(sizes) <= 2 and max(sizes) <= MAX_HS_CLASSES + 1:
                    name = next(filter(axis_of, each.names), each.name) + f" ({each.unit})" * bool(each.unit)
                    long = (name for name, size in zip(each.dimensions, each.shape, strict=False) if size != 1)
                    yield _Piece(name, each.read().reshape(sizes), next(long, ""))
        return
    for sheet in sheet_names(file)[:_MOST_PIECES] if kind_of(file) == "workbook" else [None]:
        with suppress(InputError):  # such as an empty sheet
            cells = read_cells(file, form.model_copy(update={"sheet": sheet}))
            yield from _of_cells(sheet or PurePath(file.name).stem, cells)


def _as_text(values: FloatArray) -> str:
    return "".join("\t".join(f"{value:.17e}" for value in row) + "\n" for row in np.atleast_2d(values))


def gathered(files: list[UploadedFile], form: ScatterForm) -> UploadedFile | None:
    """None unless the files hold a list of classes for Hs and one for the period."""
    if len(files) > _MOST_PIECES or (len(files) == 1 and kind_of(files[0]) in ("text", "parquet")):
        return None
    pieces = [piece for file in files for piece in _pieces(file, form)]
    lists = [
        [each for each in pieces if each.values.ndim == 1 and axis_of(each.name) == axis] for axis in ("hs", "period")
    ]
    if any(len(found) != 1 for found in lists):
        return None
    (hs,), (period,) = lists
    shapes = [sorted((len(hs.values) - less, len(period.values) - less)) for less in (0, 1)]
    matrices = [each for each in pieces if sorted(each.values.shape) in shapes and (each.values > 0).any()]
    if wanted := form.occurrence_column:
        matrices = [each for each in matrices if wanted.casefold() in each.name.casefold()]
    if len(matrices) > 1:
        names = ", ".join(excerpt(each.name) for each in matrices[:8])
        raise InputError(f"is required, to choose among the tables {names}", "occurrence_column")
    if not matrices:
        return None
    (matrix,) = matrices
    down = {"hs": "Hs down\n", "period": "Hs across\n", None: ""}[axis_of(matrix.down)]
    axes = "".join(f"{' '.join(each.name.split())}\t{_as_text(each.values)}" for each in (hs, period))
    return replace(files[0], content=f"sep=\t\n{down}{axes}{_as_text(np.nan_to_num(matrix.values))}".encode())
