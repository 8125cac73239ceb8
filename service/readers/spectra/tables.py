"""Spectra in a plain table: chooses the layout, and reads the one with a column of densities."""

import re

import numpy as np

from api_schemas.common import Source
from api_schemas.spectra import SpectraUpload
from service.errors import InputError, excerpt
from service.readers._refusals import NoTableError
from service.readers._words import SPECTRA
from service.readers.dataset import as_dataset
from service.readers.meaning.densities import is_density_unit
from service.readers.meaning.directions import convention_of
from service.readers.meaning.measures import is_frequency_unit, unit_of
from service.readers.meaning.quantities import is_named
from service.readers.spectra.batch import PERIODS, Batch, convert_directions, screen_density, whole_of
from service.readers.spectra.companions import add_bin_directions
from service.readers.spectra.table_parts import (
    UNIT_IN_TITLE,
    add_row_values,
    axis_values,
    direction_column,
    frequency_column,
    frequency_unit_of,
    frequency_values,
    has_periods_in_header,
    in_standard_units,
    period_column,
    ranks,
    source_rows,
    spectrum_numbers,
    title_unit,
)
from service.readers.spectra.wide_tables import dated_columns, directional_matrix, with_rows_as_directions
from service.readers.table import Table, TableColumn


def _density_unit(table: Table, column: TableColumn) -> str | None:
    """The bracket of "S(f)" is not a unit, and "s_cm2_hz" carries one in its name."""
    if column.unit and not re.fullmatch(r"(f|w|ω|omega)([,;].*)?", column.unit, re.IGNORECASE):
        return column.unit
    in_name = UNIT_IN_TITLE.search(column.label.replace("_", " "))
    return in_name[0] if in_name else title_unit(table)


def _density_columns(table: Table, frequency: TableColumn, options: SpectraUpload) -> list[TableColumn]:
    if options.column:
        return [table.choose(options.column)]
    others = [column for column in table.columns if column.kind == "number" and column != frequency]
    others = [column for column in others if not is_frequency_unit(column.unit)] or others
    named = [column for column in others if is_density_unit(column.unit)] or [
        column
        for column in others
        if is_named(column.name, "density", "action")
        or (
            (is_named(column.name, "part") or "total" in column.key)
            and is_named(column.key.partition("_")[0], "density")
        )
    ]
    if not others:
        raise NoTableError(f"has frequencies but no column of densities; its columns are {table.listing()}", "file")
    if amplitude := next((column for column in named or others if "ampl" in column.key and not column.unit), None):
        raise InputError(f"{excerpt(amplitude.label)} is not a spectral density; if it is, name it here", "column")
    if relative := next(
        (column for column in named or others if SPECTRA.relative.search(column.key) and not column.unit), None
    ):
        raise InputError(
            f"{excerpt(relative.label)} is relative, so it gives no Hs; if it is not, name it here", "column"
        )
    others = [
        column for column in others if not is_named(column.name, "site", "partition", "flag", "a1", "b1")
    ] or others
    if named or len(others) == 1:
        filled = [column for column in named if len(named) > 1 and (table.numbers(column) > 0).any()]
        wholes = [column for column in filled if not is_named(column.label, "part")]
        return wholes or filled or named or others
    raise InputError(f"say which column holds the density; the columns are {table.listing()}", "column")


def _spectra_down_columns(table: Table, frequency: TableColumn, options: SpectraUpload) -> list[Batch]:
    frequencies = frequency_values(table, frequency)
    (spectrum_rows, spectrum), (frequency_rows, bin_number) = spectrum_numbers(table), ranks(frequencies)
    direction, dataset = direction_column(table), as_dataset(table, table.limits)
    axes, directions = [spectrum, bin_number], None
    if direction and len(table) >= 2 * len(spectrum_rows) * len(frequency_rows):
        direction_rows, sector = ranks(angles := axis_values(table, direction))
        axes, directions = [*axes, sector], angles[direction_rows]
    rows = source_rows(table, axes)
    columns = _density_columns(table, frequency, options)
    are_parts, batches = len(columns) > 1 and is_named(columns[0].label, "part"), []
    for column in columns:
        source = Source(format=table.format, columns={"frequency": frequency.label, "density": column.label})
        batch = Batch(source, frequencies[frequency_rows], table.numbers(column)[rows], directions)
        screen_density(batch, lambda row, place: table.where(rows[row].flat[place]))
        add_row_values(batch, table, spectrum_rows)
        batch.rows = rows
        if len(columns) > 1 and not are_parts:
            batch.site = [f"{site} {column.name}".strip() for site in batch.site or [""] * len(rows)]
        if direction and directions is not None:
            source.columns["direction"], variable = direction.label, dataset.variables[str(direction.position)]
            convert_directions(
                batch, unit_of(direction.name, direction.unit), convention_of(dataset, variable), options
            )
        elif len(columns) == 1:
            by_bin = [each for each in dataset.variables.values() if each.is_numeric and each.label != column.label]
            add_bin_directions(batch, dataset, by_bin, lambda each: each.read()[rows], options)
        batches.append(in_standard_units(batch, _density_unit(table, column), frequency_unit_of(frequency), options))
    if are_parts:
        batches[0].density = whole_of(np.stack([batch.density for batch in batches], axis=1), batches[0].warnings)
        batches[0].source.columns["density"] = " + ".join(column.label for column in columns)
    return batches[:1] if are_parts else batches


def read_plain_table(table: Table, along_rows: Batch | None, options: SpectraUpload) -> list[Batch]:
    if along_rows:
        unit = title_unit(table)
        says_hz = "hz" in f"{unit} {table.columns[-1].label}".lower()
        of_axis = PERIODS if has_periods_in_header(table) else "Hz" if says_hz else None
        return [in_standard_units(with_rows_as_directions(along_rows, table, options), unit, of_axis, options)]
    if dated := dated_columns(table, options):
        return [dated]
    frequency = frequency_column(table) or period_column(table)
    if frequency is None and not table.has_header:
        frequency = next((column for column in table.columns if column.kind == "number"), None)
    if frequency is None or len(table.columns) < 2:
        raise NoTableError(f"is a table without frequencies and densities; its columns are {table.listing()}", "file")
    matrix = directional_matrix(table, frequency, options)
    return [matrix] if matrix else _spectra_down_columns(table, frequency, options)
