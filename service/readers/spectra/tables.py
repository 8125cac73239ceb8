"""Spectra in a plain table: chooses the layout, and reads the one with a column of densities."""

import re

from api_schemas.common import Source
from api_schemas.spectra import SpectraUpload
from service.errors import InputError, excerpt
from service.readers.spectra.batch import (
    Batch,
    convert_directions,
    is_density_unit,
    screen_density,
    stated_convention,
)
from service.readers.spectra.table_parts import (
    DIRECTION_NAME,
    UNIT_IN_TITLE,
    add_row_values,
    axis_values,
    columns_named,
    frequency_column,
    frequency_unit_of,
    in_standard_units,
    ranks,
    source_rows,
    spectrum_numbers,
    title_unit,
)
from service.readers.spectra.wide_tables import dated_columns, directional_matrix, with_rows_as_directions
from service.readers.table import Table, TableColumn

_DENSITY = re.compile(r"(s|e|sf|ef|s_f|e_f|szz|czz|c11|psd|efth|vadens)(_[cm]?m2.*)?|.*(dens|spec|dichte|energy).*")
_SPREAD = re.compile(r"(directional_)?spread(ing)?(_deg.*)?")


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
    named = [column for column in others if is_density_unit(column.unit)] or [
        column for column in others if _DENSITY.fullmatch(column.key)
    ]
    if not others:
        raise InputError(f"has frequencies but no column of densities; its columns are {table.listing()}", "file")
    if amplitude := next((column for column in named or others if "ampl" in column.key and not column.unit), None):
        raise InputError(f"{excerpt(amplitude.label)} is not a spectral density; if it is, name it here", "column")
    if named or len(others) == 1:
        return named or others
    raise InputError(f"say which column holds the density; the columns are {table.listing()}", "column")


def _spectra_down_columns(table: Table, frequency: TableColumn, options: SpectraUpload) -> list[Batch]:
    frequencies = axis_values(table, frequency)
    (spectrum_rows, spectrum), (frequency_rows, bin_number) = spectrum_numbers(table), ranks(frequencies)
    direction, spread = (next(iter(columns_named(table, pattern)), None) for pattern in (DIRECTION_NAME, _SPREAD))
    axes, directions = [spectrum, bin_number], None
    if direction and len(table) >= 2 * len(spectrum_rows) * len(frequency_rows):
        direction_rows, sector = ranks(angles := axis_values(table, direction))
        axes, directions = [*axes, sector], angles[direction_rows]
    rows = source_rows(table, axes)
    columns = _density_columns(table, frequency, options)
    batches = []
    for column in columns:
        source = Source(format=table.format, columns={"frequency": frequency.label, "density": column.label})
        batch = Batch(source, frequencies[frequency_rows], table.numbers(column)[rows], directions)
        screen_density(batch, lambda row, place: table.where(rows[row].flat[place]))
        add_row_values(batch, table, spectrum_rows)
        if len(columns) > 1:
            batch.site = [f"{site} {column.name}".strip() for site in batch.site or [""] * len(rows)]
        if direction and (directions is not None or len(columns) == 1):
            if directions is None:
                batch.bin_directions = table.numbers(direction)[rows]
                batch.bin_spreads = table.numbers(spread)[rows] if spread and "rad" not in (spread.unit or "") else None
            source.columns["direction"] = direction.label
            convert_directions(batch, direction.unit, stated_convention(direction.label), options)
        batches.append(in_standard_units(batch, _density_unit(table, column), frequency_unit_of(frequency), options))
    return batches


def read_plain_table(table: Table, along_rows: Batch | None, options: SpectraUpload) -> list[Batch]:
    if along_rows:
        unit = title_unit(table)
        says_hz = "hz" in f"{unit} {table.columns[-1].label}".lower()
        return [
            in_standard_units(
                with_rows_as_directions(along_rows, table, options), unit, "Hz" if says_hz else None, options
            )
        ]
    if dated := dated_columns(table, options):
        return [dated]
    frequency = frequency_column(table)
    if frequency is None and not table.has_header:
        frequency = next((column for column in table.columns if column.kind == "number"), None)
    if frequency is None or len(table.columns) < 2:
        raise InputError(f"is a table without frequencies and densities; its columns are {table.listing()}", "file")
    matrix = directional_matrix(table, frequency, options)
    return [matrix] if matrix else _spectra_down_columns(table, frequency, options)
