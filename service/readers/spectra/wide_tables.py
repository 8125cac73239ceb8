"""Spectra in a table whose header is an axis: frequencies, directions or times."""

import re

import numpy as np

from api_schemas.common import Source
from api_schemas.spectra import SpectraUpload
from service.errors import InputError, excerpt
from service.readers.dates import is_date, parse_date_texts
from service.readers.meaning.directions import convention_in, convention_in_heading
from service.readers.meaning.measures import unit_of
from service.readers.numerals import is_missing, runs_one_way
from service.readers.spectra.batch import (
    Batch,
    convert_directions,
    screen_density,
)
from service.readers.spectra.table_parts import (
    add_row_values,
    axis_values,
    columns_of,
    direction_column,
    frequency_column,
    frequency_unit_of,
    in_standard_units,
    label_value,
    ranks,
    source_rows,
    spectrum_numbers,
    title_unit,
)
from service.readers.table import Table, TableColumn


def _first_row_has_time(table: Table) -> bool:
    return any(table.texts(column)[0] for column in table.columns if column.kind in ("date", "clock"))


def _warn_of_damaged_ends(batch: Batch, table: Table, columns: list[TableColumn]) -> None:
    """Numbers beside the spectrum, under a label that is no name, may belong to it."""
    for column in table.columns[max(columns[0].position - 2, 0) : columns[-1].position + 1]:
        is_unnamed = re.search(r"^column \d|[.,]\d", column.label) or (is_missing(column.label) and column.key != "mm")
        if column.kind == "number" and is_unnamed and label_value(column) is None:
            batch.assume("column_ignored", f"{excerpt(column.label)} is not a frequency, so its column was left out.")


def spectra_along_rows(table: Table) -> Batch | None:
    """One spectrum a row, under a header of frequencies, in the file's own units."""
    columns = [column for column in table.columns if label_value(column) is not None]
    if len(columns) >= 2 and not frequency_column(table):
        frequencies, rows = np.array([label_value(column) for column in columns]), np.arange(len(table))
        for column in table.columns[columns[0].position : columns[-1].position]:
            if column.kind == "number" and label_value(column) is None:
                raise InputError(
                    f"{excerpt(column.label)} stands among the header's frequencies, and is not one", "file"
                )
        density = table.matrix(columns)
    elif not table.has_header and len(table) > 1 and not _first_row_has_time(table):
        columns = [column for column in table.columns if column.kind == "number"]
        values = table.matrix(columns) if len(columns) > 3 else np.empty((1, 0))
        if not runs_one_way(values[0]) or (len(table) > 3 and runs_one_way(values[:, 0])):
            return None
        frequencies, rows, density = values[0], np.arange(1, len(table)), values[1:]
    else:
        return None
    batch = Batch(Source(format=table.format, columns={"frequency": "the header"}), frequencies, density)
    if table.has_header:
        _warn_of_damaged_ends(batch, table, columns)
    else:
        batch.note(f"{table.where(0)} taken as the frequencies")
    screen_density(batch, lambda row, _: table.where(rows[row]))
    add_row_values(batch, table, rows)
    return batch


def with_rows_as_directions(batch: Batch, table: Table, options: SpectraUpload) -> Batch:
    """Rows that step evenly through directions, at one time and site, are one directional spectrum."""
    direction = direction_column(table)
    if direction is None or len(batch.density) != len(table):
        return batch
    angles = table.numbers(direction)
    (spectrum_rows, spectrum), (direction_rows, sector) = spectrum_numbers(table), ranks(angles)
    steps = np.diff(np.sort(angles[direction_rows]))
    if len(table) < 3 * len(spectrum_rows) or len(steps) < 2 or not np.allclose(steps, steps[0], rtol=0.1):
        return batch
    density = batch.density[source_rows(table, [spectrum, sector])].transpose(0, 2, 1)
    stacked = Batch(batch.source, batch.frequencies, density, angles[direction_rows], warnings=batch.warnings)
    stacked.source.columns["direction"] = direction.label
    add_row_values(stacked, table, spectrum_rows)
    stated = convention_in([direction.label]) or convention_in_heading(table.preamble)
    convert_directions(stacked, unit_of(direction.name, direction.unit), stated, options)
    return stacked


def dated_columns(table: Table, options: SpectraUpload) -> Batch | None:
    """A row for each frequency, under a header of times."""
    frequency, *columns = table.columns
    if options.column or not columns or not all(is_date(column.label) for column in columns):
        return None
    source = Source(format=table.format, columns={"frequency": frequency.label, "time": "the header"})
    batch = Batch(source, axis_values(table, frequency), table.matrix(columns).T)
    labels = (column.label for column in columns)
    batch.time = parse_date_texts(labels, lambda place: f"the header of column {place + 2}", options.date_order)
    screen_density(batch, lambda _, place: table.where(place))
    return in_standard_units(batch, title_unit(table), frequency_unit_of(frequency), options)


def directional_matrix(table: Table, frequency: TableColumn, options: SpectraUpload) -> Batch | None:
    """One spectrum, with a row for each frequency under a header of directions."""
    columns = table.columns[frequency.position :]
    if len(columns) < 4 or options.column:
        return None
    values = np.column_stack([table.numbers(frequency), table.matrix(columns)]) if not table.has_header else None
    if values is not None and np.isnan(values[0, 0]):
        directions, values, first = values[0, 1:], values[1:], 1
    elif values is None and None not in (labels := [label_value(column) for column in columns]):
        directions, values, first = np.array(labels), table.matrix([frequency, *columns]), 0
    else:
        return None
    is_in_radians = 4.5 < np.ptp(directions) <= 2 * np.pi + 0.01 and (directions % 1).any()
    if not (np.ptp(directions) >= 90 or is_in_radians):  # narrower labels are more likely the numbers of gauges
        return None
    source = Source(format=table.format, columns={"frequency": frequency.label, "direction": "the header"})
    batch = Batch(source, values[:, 0], values[None, :, 1:], directions)
    screen_density(batch, lambda _, place: table.where(first + place // len(columns)))
    convert_directions(batch, None, convention_in_heading(table.preamble), options)
    return in_standard_units(
        batch,
        title_unit(table),
        frequency_unit_of(frequency) if columns_of(table, "frequency") else None,
        options,
    )
