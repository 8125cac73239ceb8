"""A scatter diagram with a row for each cell."""

from itertools import compress

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray
from api_schemas.common import Source
from api_schemas.long_term import MAX_HS_CLASSES, MAX_PERIOD_CLASSES
from api_schemas.long_term_scatter import ScatterForm
from service.errors import InputError, excerpt
from service.readers._refusals import RowError
from service.readers._words import SCATTER
from service.readers.cells import Cells
from service.readers.long_term.class_labels import ClassLabel, parse_label, read_as
from service.readers.long_term.labeled_cells import LabeledCells
from service.readers.long_term.quantities import (
    ANY_HEIGHT,
    ANY_PERIOD,
    HsUnit,
    is_named,
    name_of,
    names_occurrences,
)
from service.readers.long_term.series import Choice
from service.readers.meaning.measures import unit_among, unit_in_heading
from service.readers.meaning.quantities import limit_in, words_of
from service.readers.table import Table, TableColumn, read_table
from service.readers.upload import UploadedFile
from service.warn import info

_HEADER_ROWS = 100
_WHOLES = (1, 100, 1000, 8766, 100_000)  # what a column of occurrences without such a name must add up to
_SAME_SHARES = 0.05  # of the table: what rounding may move between two measures of the same occurrences


def is_list(cells: Cells, form: ScatterForm) -> bool:
    if form.column or form.period_column or form.occurrence_column:
        return True
    for row in range(min(len(cells.values), _HEADER_ROWS)):
        texts = [limit_in(text)[1] for text in cells.row(row)[:100]]
        hs = [text for text in texts if is_named(text, *ANY_HEIGHT) and not is_named(text, *ANY_PERIOD)]
        period = [text for text in texts if is_named(text, *ANY_PERIOD) and not is_named(text, *ANY_HEIGHT)]
        counted = [text for text in texts if names_occurrences(text) and text not in hs + period]
        if not (counted or any(is_named(text, "date") and "%" not in text for text in texts)):
            counted = [text for text in texts if text and text not in hs + period]
        # A title may have the same words, but a matrix below it is wider.
        widths = (~cells.blank[row + 1 : row + 6]).sum(axis=1)
        if hs and period and counted and np.isnan(cells.values[row]).all() and (widths <= sum(map(bool, texts))).all():
            return True
    return False


def _labels(table: Table, column: TableColumn, cells: Cells, most: int) -> tuple[list[ClassLabel], list[int]]:
    """The classes that a column names, and each row's."""
    texts, known = table.texts(column), dict[str, int]()
    labels: list[ClassLabel] = []
    for row, text in enumerate(texts):
        if text in known:
            continue
        if (label := parse_label(text, cells.number)) is None:
            raise RowError(f"{table.where(row)}: {excerpt(text)} under {excerpt(column.label)} is not a class", "file")
        if label not in labels:
            labels.append(label)
        known[text] = labels.index(label)
        if len(labels) > most:
            raise InputError(
                f"{excerpt(column.label)} has over {most} classes; a history goes to the storms route", "file"
            )
    return labels, [known[text] for text in texts]


def _upper_limits(table: Table) -> dict[TableColumn, TableColumn]:
    """For each column of lower limits, such as `hs_min`, that of the upper ones."""
    columns = {limit_in(column.name): column for column in table.columns}
    return {
        column: columns["upper_limits", rest]
        for (limit, rest), column in columns.items()
        if limit == "lower_limits" and ("upper_limits", rest) in columns
    }


def _classes(
    table: Table, column: TableColumn, cells: Cells, form: ScatterForm, most: int
) -> tuple[list[ClassLabel], list[int]]:
    """As `_labels`, for a column that may hold one limit of each class, with or without another for the other."""
    labels, places = _labels(table, column, cells, most)
    if (partner := _upper_limits(table).get(column)) is None:
        return read_as(labels, form.class_labels or limit_in(column.name)[0]), places
    uppers, upper_places = _labels(table, partner, cells, most)
    limits = dict(zip(places, upper_places, strict=True))
    for row, (place, upper) in enumerate(zip(places, upper_places, strict=True)):
        if upper != limits[place] or not uppers[upper].upper > labels[place].lower:
            raise RowError(f"{table.where(row)}: {excerpt(partner.label)} is not its class's upper limit", "file")
    return [label._replace(upper=uppers[limits[place]].upper) for place, label in enumerate(labels)], places


def _occurrences(table: Table, taken: tuple[TableColumn, ...], form: ScatterForm) -> tuple[TableColumn, FloatArray]:
    """Several columns named for occurrences must agree: one may be a row's number, or a season's count."""
    free = [column for column in table.columns if column not in taken and column.kind != "empty"]
    found = [column for column in free if names_occurrences(column.label)]
    if form.occurrence_column:
        found = [table.choose(form.occurrence_column, "occurrence_column")]
    elif not found:
        others = [column for column in table.columns if column not in taken and column.kind == "number"]
        found = [each for each in others if np.isclose(np.nansum(table.numbers(each)), _WHOLES, rtol=0.02).any()]
    if not found:
        raise InputError(f"is required, since none of these is named so: {table.listing()}", "occurrence_column")
    values = np.nan_to_num(table.matrix(found))
    counts = values[:, 0]
    if (counts < 0).any():
        raise RowError(f"{table.where(int(counts.argmin()))}: {counts.min():g} is not a number of occurrences", "file")
    shares = np.abs(values) / np.maximum(np.abs(values).max(axis=0), 1e-300)
    shares /= np.maximum(shares.sum(axis=0), 1)
    if np.abs(shares - shares[:, :1]).sum(axis=0).max() > _SAME_SHARES:
        names = ", ".join(excerpt(column.label) for column in found[:8])
        raise InputError(f"is required, to choose among {names}", "occurrence_column")
    return found[0], counts


def _rows_of_the_whole(table: Table, taken: tuple[TableColumn, ...]) -> NDArray[np.bool_]:
    """Rows of sectors or seasons add up, unless others hold their total already. Those of sites do not."""
    kept = np.ones(len(table), np.bool_)
    for column in (each for each in table.columns if each not in taken):
        if is_named(column.name, "site") and len(names := sorted(set(table.texts(column)))) > 1:
            if len(names) < len(table):
                listed = ", ".join(map(excerpt, names[:8]))
                raise InputError(f"holds the tables of several sites, {listed}; send one site's", "file")
        elif column.kind == "text" or is_named(column.name, "direction") or column.key in ("month", "sector"):
            is_whole = np.array([words_of(text) in SCATTER["of_the_whole"] for text in table.texts(column)])
            if is_whole.sum() > 1 and not is_whole.all():
                message = f"Only the rows for the whole under {excerpt(column.label)} were read, and not its parts."
                table.warnings.append(info("parts_left_out", message))
                kept &= is_whole
    return kept


def read_list(file: UploadedFile, cells: Cells, form: ScatterForm) -> LabeledCells:
    table = read_table(file, form)
    choice, uppers = Choice(form, table.listing(), table.warnings), _upper_limits(table)
    # Beside a column of centers, those of limits are not needed.
    centers = [(column, [name_of(column)]) for column in table.columns if not limit_in(column.name)[0]]
    limits = [(column, [limit_in(name_of(column))[1]]) for column in table.columns if column not in uppers.values()]
    heights, periods = (
        centers if any(is_named(names[0], *quantity) for _, names in centers) else limits
        for quantity in (ANY_HEIGHT, ANY_PERIOD)
    )
    hs = choice.hs(heights, table.choose)
    (period_type, period), *others = choice.periods(periods, table.choose).items()
    if others:
        raise InputError(f"is required, since several periods are named among: {table.listing()}", "period_column")
    counted, counts = _occurrences(table, (hs, period), form)
    counts = counts * _rows_of_the_whole(table, (hs, period))
    hs_labels, rows = _classes(table, hs, cells, form, MAX_HS_CLASSES)
    period_labels, columns = _classes(table, period, cells, form, MAX_PERIOD_CLASSES)
    occurrences = np.zeros((len(hs_labels), len(period_labels)))
    np.add.at(occurrences, (rows, columns), counts)
    labels = {"hs": hs.label, "period": period.label, "occurrences": counted.label}
    source = Source(format="scatter_list", columns=labels, sheet=table.sheet)
    if len(set(compress(zip(rows, columns, strict=True), counts))) < np.count_nonzero(counts):
        table.warnings.append(info("cells_added", "Several rows name the same cell, and were added."))
    unit = HsUnit.of(
        hs.unit or hs_labels[0].unit or unit_among(hs.name) or unit_in_heading(table.preamble, of_hs=True),
        hs.label,
        form,
        table.warnings,
    )
    return LabeledCells(hs_labels, period_labels, occurrences, unit, period_type, source, table.warnings)
