"""Spectra in a plain table: frequencies down a column, or along the header."""

import re

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray
from api_schemas.common import Source
from api_schemas.spectra import SpectraUpload
from service.errors import InputError, excerpt
from service.readers.numerals import is_missing, parse_number
from service.readers.spectra.batch import (
    Batch,
    convert_density,
    convert_directions,
    is_density_unit,
    screen_density,
    stated_convention,
)
from service.readers.table import Table, TableColumn
from service.readers.table_times import find_times
from service.readers.units import meters_per

_FREQUENCY = re.compile(r"(wave_|angular_|center_|centre_|bin_)?(f|fr[eé][qck][^\W_]*|omega|ω|w|hz)(_hz|_rad_s)?")
_DENSITY = re.compile(r"(s|e|sf|ef|s_f|e_f|szz|czz|c11|psd|efth|vadens)(_[cm]?m2.*)?|.*(dens|spec|dichte|energy).*")
_DIRECTION = re.compile(r"(mean_|wave_)*(dir|direction|theta|θ)(_.*)?")
_SPREAD = re.compile(r"(directional_)?spread(ing)?(_deg.*)?")
_SITE_KEYS = ("site", "station", "location", "buoy", "point")
_NUMBER_AS_LABEL = re.compile(r"(?:f(?:req)?[_= ]?(?=\d*[.,]))?([-\d.,e+]+) ?(?:hz|°|deg)?", re.IGNORECASE)
_UNIT_IN_TITLE = re.compile(r"(?:[cm]?m|ft)\^?[2²](?:[ /*.·]*(?:hz|s|rad|deg\w*)\b(?:\^?-?[12])?)+", re.IGNORECASE)


def _label_value(column: TableColumn) -> float | None:
    match = _NUMBER_AS_LABEL.fullmatch(column.name)
    return parse_number(match[1].replace(",", ".")) if match else None


def _is_monotonic(values: FloatArray) -> bool:
    steps = np.diff(values)
    return len(values) > 1 and bool((steps > 0).all() or (steps < 0).all())


def _named(table: Table, pattern: re.Pattern[str]) -> list[TableColumn]:
    return [column for column in table.columns if column.kind in ("number", "empty") and pattern.fullmatch(column.key)]


def _title_unit(table: Table) -> str | None:
    found = _UNIT_IN_TITLE.search(" ".join(table.preamble[:50]))
    return found[0] if found else None


def _density_unit(table: Table, column: TableColumn) -> str | None:
    """The bracket of "S(f)" is not a unit, and "s_cm2_hz" carries one in its name."""
    if column.unit and not re.fullmatch(r"(f|w|ω|omega)([,;].*)?", column.unit, re.IGNORECASE):
        return column.unit
    in_name = _UNIT_IN_TITLE.search(column.label.replace("_", " "))
    return in_name[0] if in_name else _title_unit(table)


def _frequency_unit(column: TableColumn) -> str | None:
    if column.unit and not re.search(r"^(hz|hertz|1/s|s\^?-1|cps)$|^rad", column.unit, re.IGNORECASE):
        raise InputError(f"the frequencies are in {excerpt(column.unit)}; give them in Hz or rad/s", "file")
    is_angular = re.match(r"omega|ω|w$|angular|.*_rad_s", column.key)
    return column.unit or ("rad/s" if is_angular else "Hz" if "hz" in column.key else None)


def _add_row_values(batch: Batch, table: Table, rows: NDArray[np.intp]) -> None:
    """`rows` has a row of the table for each spectrum."""
    if times := find_times(table, must_be_dates=True):
        batch.time, batch.source.columns["time"] = times.values[rows], times.label
    if site := table.find(*_SITE_KEYS):
        batch.site, batch.source.columns["site"] = np.array(table.texts(site), object)[rows].tolist(), site.label
    if depth := table.find("depth", "water_depth"):
        batch.depth = table.numbers(depth)[rows] * (meters_per(depth.unit) or 1)
        batch.source.columns["depth"] = depth.label


def _finished(batch: Batch, unit: str | None, frequency_unit: str | None, options: SpectraUpload) -> Batch:
    assumed = [] if frequency_unit or options.frequency_unit else ["frequencies in Hz (else give `frequency_unit`)"]
    assumed += [] if unit or options.unit else ["density in m² (else give `unit`)"]
    if assumed:
        batch.assume("unit_assumed", f"The table does not give its units. Assumed: {', and '.join(assumed)}.")
    convert_density(batch, unit, frequency_unit, options)
    return batch


def _first_row_has_time(table: Table) -> bool:
    return any(table.texts(column)[0] for column in table.columns if column.kind in ("date", "clock"))


def _warn_of_damaged_ends(batch: Batch, table: Table, columns: list[TableColumn]) -> None:
    """Numbers beside the spectrum, under a label that is no name, may belong to it."""
    for column in table.columns[max(columns[0].position - 2, 0) : columns[-1].position + 1]:
        is_unnamed = re.search(r"^column \d|[.,]\d", column.label) or (is_missing(column.label) and column.key != "mm")
        if column.kind == "number" and is_unnamed and _label_value(column) is None:
            batch.assume("column_ignored", f"{excerpt(column.label)} is not a frequency, so its column was left out.")


def spectra_along_rows(table: Table) -> Batch | None:
    """One spectrum a row, under a header of frequencies, in the file's own units."""
    columns = [column for column in table.columns if _label_value(column) is not None]
    if len(columns) >= 2 and not _frequency_column(table):
        frequencies, rows = np.array([_label_value(column) for column in columns]), np.arange(len(table))
        for column in table.columns[columns[0].position : columns[-1].position]:
            if column.kind == "number" and _label_value(column) is None:
                raise InputError(
                    f"{excerpt(column.label)} stands among the header's frequencies, and is not one", "file"
                )
        density = table.matrix(columns)
    elif not table.has_header and len(table) > 1 and not _first_row_has_time(table):
        columns = [column for column in table.columns if column.kind == "number"]
        values = table.matrix(columns) if len(columns) > 3 else np.empty((1, 0))
        if not _is_monotonic(values[0]) or (len(table) > 3 and _is_monotonic(values[:, 0])):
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
    _add_row_values(batch, table, rows)
    return batch


def _frequency_column(table: Table) -> TableColumn | None:
    named = _named(table, _FREQUENCY) or [
        column for column in table.columns if (column.unit or "").lower() == "hz" and _label_value(column) is None
    ]
    corner = table.columns[0]
    return next(iter(named), corner if re.fullmatch(r"f(req\w*)?(_hz)?_(dir|theta).*", corner.key) else None)


def _density_columns(table: Table, frequency: TableColumn, options: SpectraUpload) -> list[TableColumn]:
    if options.column:
        return [table.choose(options.column)]
    others = [column for column in table.columns if column.kind == "number" and column != frequency]
    named = [column for column in others if is_density_unit(column.unit)] or [
        column for column in others if _DENSITY.fullmatch(column.key)
    ]
    if not others:
        raise InputError(f"has frequencies but no column of densities; its columns are {table.listing()}", "file")
    if named or len(others) == 1:
        return named or others
    raise InputError(f"say which column holds the density; the columns are {table.listing()}", "column")


def _ranks(values: NDArray[np.generic]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Each distinct value's first place, and each value's number, both in order of appearance."""
    _, first, numbers = np.unique(values, return_index=True, return_inverse=True)
    return np.sort(first), np.argsort(np.argsort(first))[numbers]


def _spectrum_numbers(table: Table) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Rows with the same time and site make one spectrum."""
    key = np.zeros(len(table), np.int64)
    if times := find_times(table, must_be_dates=True):
        key += _ranks(times.values.view(np.int64))[1]
    if site := table.find(*_SITE_KEYS):
        key += len(table) * _ranks(np.array(table.texts(site)))[1]
    return _ranks(key)


def _source_rows(table: Table, axes: list[NDArray[np.intp]]) -> NDArray[np.intp]:
    """The table's row for each place in the full grid of the axes."""
    shape = tuple(int(axis.max()) + 1 for axis in axes)
    if np.prod(shape, dtype=float) > len(table):
        raise InputError("does not give a value at every frequency (and direction) of every spectrum", "file")
    first, numbers = _ranks(places := np.asarray(np.ravel_multi_index(axes, shape)))
    if len(first) < len(table):
        row = int((first[numbers] != np.arange(len(table))).argmax())
        raise InputError(f"{table.where(row)} repeats the frequency of {table.where(first[numbers[row]])}", "file")
    return np.argsort(places).reshape(shape)


def _axis_values(table: Table, column: TableColumn) -> FloatArray:
    values = table.numbers(column)
    if (missing := np.isnan(values)).any():
        raise InputError(f"{table.where(int(missing.argmax()))} has no value under {excerpt(column.label)}", "file")
    return values


def _spectra_down_columns(table: Table, frequency: TableColumn, options: SpectraUpload) -> list[Batch]:
    frequencies = _axis_values(table, frequency)
    (spectrum_rows, spectrum), (frequency_rows, bin_number) = _spectrum_numbers(table), _ranks(frequencies)
    direction, spread = (next(iter(_named(table, pattern)), None) for pattern in (_DIRECTION, _SPREAD))
    axes, directions = [spectrum, bin_number], None
    if direction and len(table) >= 2 * len(spectrum_rows) * len(frequency_rows):
        direction_rows, sector = _ranks(angles := _axis_values(table, direction))
        axes, directions = [*axes, sector], angles[direction_rows]
    rows = _source_rows(table, axes)
    columns = _density_columns(table, frequency, options)
    batches = []
    for column in columns:
        source = Source(format=table.format, columns={"frequency": frequency.label, "density": column.label})
        batch = Batch(source, frequencies[frequency_rows], table.numbers(column)[rows], directions)
        screen_density(batch, lambda row, place: table.where(rows[row].flat[place]))
        _add_row_values(batch, table, spectrum_rows)
        if len(columns) > 1:
            batch.site = [f"{site} {column.name}".strip() for site in batch.site or [""] * len(rows)]
        if direction and (directions is not None or len(columns) == 1):
            if directions is None:
                batch.bin_directions = table.numbers(direction)[rows]
                batch.bin_spreads = table.numbers(spread)[rows] if spread and "rad" not in (spread.unit or "") else None
            source.columns["direction"] = direction.label
            convert_directions(batch, direction.unit, stated_convention(direction.label), options)
        batches.append(_finished(batch, _density_unit(table, column), _frequency_unit(frequency), options))
    return batches


def _directional_matrix(table: Table, frequency: TableColumn, options: SpectraUpload) -> Batch | None:
    """One spectrum, with a row for each frequency under a header of directions."""
    columns = table.columns[frequency.position :]
    if len(columns) < 4 or options.column:
        return None
    values = np.column_stack([table.numbers(frequency), table.matrix(columns)]) if not table.has_header else None
    if values is not None and np.isnan(values[0, 0]):
        directions, values, first = values[0, 1:], values[1:], 1
    elif values is None and None not in (labels := [_label_value(column) for column in columns]):
        directions, values, first = np.array(labels), table.matrix([frequency, *columns]), 0
    else:
        return None
    if not np.ptp(directions) >= 90:  # narrower labels are more likely the numbers of gauges
        return None
    source = Source(format=table.format, columns={"frequency": frequency.label, "direction": "the header"})
    batch = Batch(source, values[:, 0], values[None, :, 1:], directions)
    screen_density(batch, lambda _, place: table.where(first + place // len(columns)))
    convert_directions(batch, None, None, options)
    return _finished(
        batch, _title_unit(table), _frequency_unit(frequency) if _named(table, _FREQUENCY) else None, options
    )


def read_plain_table(table: Table, along_rows: Batch | None, options: SpectraUpload) -> list[Batch]:
    if along_rows:
        unit = _title_unit(table)
        says_hz = "hz" in f"{unit} {table.columns[-1].label}".lower()
        return [_finished(along_rows, unit, "Hz" if says_hz else None, options)]
    frequency = _frequency_column(table)
    if frequency is None and not table.has_header:
        frequency = next((column for column in table.columns if column.kind == "number"), None)
    if frequency is None or len(table.columns) < 2:
        raise InputError(f"is a table without frequencies and densities; its columns are {table.listing()}", "file")
    matrix = _directional_matrix(table, frequency, options)
    return [matrix] if matrix else _spectra_down_columns(table, frequency, options)
