"""What every layout of a table of spectra shares: its named columns, its units, and its rows as a grid."""

import re

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray
from api_schemas.spectra import SpectraUpload
from service.errors import InputError, excerpt
from service.readers.numerals import parse_number
from service.readers.spectra.batch import (
    Batch,
    convert_density,
)
from service.readers.table import Table, TableColumn
from service.readers.table_times import find_times
from service.readers.units import meters_per

FREQUENCY_NAME = re.compile(r"(wave_|angular_|center_|centre_|bin_)?(f|fr[eé][qck][^\W_]*|omega|ω|w|hz)(_hz|_rad_s)?")
DIRECTION_NAME = re.compile(r"(mean_|wave_)*(dir|direction|theta|θ)(_.*)?")
_SITE_KEYS = ("site", "station", "location", "buoy", "point")
_NUMBER_AS_LABEL = re.compile(r"(?:f(?:req)?[_= ]?(?=\d*[.,]))?([-\d.,e+]+) ?(?:hz|°|deg)?", re.IGNORECASE)
UNIT_IN_TITLE = re.compile(r"(?:[cm]?m|ft)\^?[2²](?:[ /*.·]*(?:hz|s|rad|deg\w*)\b(?:\^?-?[12])?)+", re.IGNORECASE)


def label_value(column: TableColumn) -> float | None:
    match = _NUMBER_AS_LABEL.fullmatch(column.name)
    return parse_number(match[1].replace(",", ".")) if match else None


def columns_named(table: Table, pattern: re.Pattern[str]) -> list[TableColumn]:
    return [column for column in table.columns if column.kind in ("number", "empty") and pattern.fullmatch(column.key)]


def title_unit(table: Table) -> str | None:
    found = UNIT_IN_TITLE.search(" ".join(table.preamble[:50]))
    return found[0] if found else None


def frequency_column(table: Table) -> TableColumn | None:
    named = columns_named(table, FREQUENCY_NAME) or [
        column for column in table.columns if (column.unit or "").lower() == "hz" and label_value(column) is None
    ]
    corner = table.columns[0]
    return next(iter(named), corner if re.fullmatch(r"f(req\w*)?(_hz)?_(dir|theta).*", corner.key) else None)


def frequency_unit_of(column: TableColumn) -> str | None:
    if column.unit and not re.search(r"^(hz|hertz|1/s|s\^?-1|cps)$|^rad", column.unit, re.IGNORECASE):
        raise InputError(f"the frequencies are in {excerpt(column.unit)}; give them in Hz or rad/s", "file")
    is_angular = re.match(r"omega|ω|w$|angular|.*_rad_s", column.key)
    if is_angular and not re.match("h|cps", column.unit or "", re.IGNORECASE):  # ω is often given in 1/s
        return "rad/s"
    return column.unit or ("Hz" if "hz" in column.key else None)


def axis_values(table: Table, column: TableColumn) -> FloatArray:
    values = table.numbers(column)
    if (missing := np.isnan(values)).any():
        raise InputError(f"{table.where(int(missing.argmax()))} has no value under {excerpt(column.label)}", "file")
    return values


def add_row_values(batch: Batch, table: Table, rows: NDArray[np.intp]) -> None:
    """`rows` has a row of the table for each spectrum."""
    if times := find_times(table, must_be_dates=True):
        batch.time, batch.source.columns["time"] = times.values[rows], times.label
    if site := table.find(*_SITE_KEYS):
        batch.site, batch.source.columns["site"] = np.array(table.texts(site), object)[rows].tolist(), site.label
    if depth := table.find("depth", "water_depth"):
        batch.depth = table.numbers(depth)[rows] * (meters_per(depth.unit) or 1)
        batch.source.columns["depth"] = depth.label


def ranks(values: NDArray[np.generic]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Each distinct value's first place, and each value's number, both in order of appearance."""
    _, first, numbers = np.unique(values, return_index=True, return_inverse=True)
    return np.sort(first), np.argsort(np.argsort(first))[numbers]


def spectrum_numbers(table: Table) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Rows with the same time and site make one spectrum."""
    key = np.zeros(len(table), np.int64)
    if times := find_times(table, must_be_dates=True):
        key += ranks(times.values.view(np.int64))[1]
    if site := table.find(*_SITE_KEYS):
        key += len(table) * ranks(np.array(table.texts(site)))[1]
    return ranks(key)


def source_rows(table: Table, axes: list[NDArray[np.intp]]) -> NDArray[np.intp]:
    """The table's row for each place in the full grid of the axes."""
    shape = tuple(int(axis.max()) + 1 for axis in axes)
    if np.prod(shape, dtype=float) > len(table):
        raise InputError("does not give a value at every frequency (and direction) of every spectrum", "file")
    first, numbers = ranks(places := np.asarray(np.ravel_multi_index(axes, shape)))
    if len(first) < len(table):
        row = int((first[numbers] != np.arange(len(table))).argmax())
        raise InputError(f"{table.where(row)} repeats the frequency of {table.where(first[numbers[row]])}", "file")
    return np.argsort(places).reshape(shape)


def in_standard_units(batch: Batch, unit: str | None, frequency_unit: str | None, options: SpectraUpload) -> Batch:
    assumed = [] if frequency_unit or options.frequency_unit else ["frequencies in Hz (else give `frequency_unit`)"]
    assumed += [] if unit or options.unit else ["density in m² (else give `unit`)"]
    if assumed:
        batch.assume("unit_assumed", f"The table does not give its units. Assumed: {', and '.join(assumed)}.")
    convert_density(batch, unit, frequency_unit, options)
    return batch
