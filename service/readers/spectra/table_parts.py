"""What every layout of a table of spectra shares: its named columns, its units, and its rows as a grid."""

import re

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray
from api_schemas.spectra import SpectraUpload
from service.errors import InputError, excerpt
from service.readers._refusals import RowError
from service.readers._words import SPECTRA
from service.readers.dataset import as_dataset
from service.readers.meaning.densities import is_density_unit
from service.readers.meaning.measures import is_frequency_unit
from service.readers.meaning.quantities import OWN_WITH_UNIT, QUANTITIES, fit, is_named, limit_in
from service.readers.meaning.sites import are_parts, position_of, ranks, sites_by_row, station_of
from service.readers.numerals import parse_number
from service.readers.spectra.batch import PERIODS, Batch, convert_density, whole_of
from service.readers.table import Table, TableColumn
from service.readers.table_times import TableTimes, find_times
from service.readers.units import meters_per, seconds_per

__all__ = ["ranks"]

FREQUENCY_NAME = re.compile(QUANTITIES["frequency"].whole)
DIRECTION_NAME = re.compile(r"(mean_|wave_)*(dir|direction|theta|θ)(_.*)?")
UNIT_IN_TITLE = re.compile(
    r"(?:[cm]?m|ft)\^?[2²](?:[ /*.·]*(?:per ?)?(?:hz|s|rad|deg\w*)(?![a-z])(?:\^?-?[12]|²)?)+", re.IGNORECASE
)


def label_value(column: TableColumn) -> float | None:
    match = SPECTRA.number_as_label.fullmatch(column.name)
    return parse_number(match[1].replace(",", ".")) if match else None


def columns_named(table: Table, pattern: re.Pattern[str]) -> list[TableColumn]:
    return [column for column in table.columns if column.kind in ("number", "empty") and pattern.fullmatch(column.key)]


def columns_of(table: Table, quantity: str) -> list[TableColumn]:
    numeric = (column for column in table.columns if column.kind in ("number", "empty"))
    return [column for column in numeric if fit(column.name, quantity) >= OWN_WITH_UNIT]


def direction_column(table: Table) -> TableColumn | None:
    found = columns_named(table, DIRECTION_NAME) or columns_of(table, "direction") or columns_of(table, "angle")
    return next(iter(found), None)


def title_unit(table: Table) -> str | None:
    found = UNIT_IN_TITLE.search(" ".join(table.preamble[:50]))
    return found[0] if found else None


def frequency_column(table: Table) -> TableColumn | None:
    named = columns_of(table, "frequency") or [
        column for column in table.columns if is_frequency_unit(column.unit) and label_value(column) is None
    ]
    named = [column for column in named if not limit_in(column.name)[0]] or named
    corner = table.columns[0]
    return next(iter(named), corner if re.fullmatch(r"f(req\w*)?(_hz)?_(dir|theta).*", corner.key) else None)


def period_column(table: Table) -> TableColumn | None:
    """Of a spectrum that is listed by period. A bare `T` must be in seconds, beside a unit of density."""
    periods = (each for each in columns_of(table, "period") if each.key != "t" or seconds_per(each.unit) == 1)
    has_density = title_unit(table) or any(is_density_unit(each.unit) for each in table.columns)
    return next((each for each in periods if has_density or each.key != "t"), None)


def frequency_values(table: Table, column: TableColumn) -> FloatArray:
    """Where the bins have only their limits, their centers."""
    limit, rest = limit_in(column.name)
    others = (each for each in table.columns if limit and each != column and limit_in(each.name)[0])
    other = next((each for each in others if limit_in(each.name)[1] == rest), None)
    values = axis_values(table, column)
    return values if other is None else (values + axis_values(table, other)) / 2


def has_periods_in_header(table: Table) -> bool:
    """By labels such as `8.5 s`, or by a title."""
    labels = [column.label for column in table.columns if label_value(column) is not None]
    titles = " ".join([*table.preamble[:50], table.columns[0].label])
    is_titled = SPECTRA.by_period.search(titles) and not re.search("freq", titles, re.IGNORECASE)
    return bool(labels and (is_titled or all(re.search(r"\d ?\(?s\)?$", label) for label in labels)))


def frequency_unit_of(column: TableColumn) -> str | None:
    if is_named(column.name, "period") and seconds_per(column.unit or "s") == 1:
        return PERIODS
    if column.unit and not re.search(r"^((?-i:mHz)|hz|hertz|1/s|s\^?-1|cps)$|^rad", column.unit, re.IGNORECASE):
        raise InputError(f"the frequencies are in {excerpt(column.unit)}; give them in Hz or rad/s", "file")
    is_angular = is_named(column.name, "angular")
    if is_angular and not re.match("h|cps", column.unit or "", re.IGNORECASE):  # ω is often given in 1/s
        return "rad/s"
    return column.unit or ("Hz" if "hz" in column.key else None)


def axis_values(table: Table, column: TableColumn) -> FloatArray:
    values = table.numbers(column)
    if (missing := np.isnan(values)).any():
        raise RowError(f"{table.where(int(missing.argmax()))} has no value under {excerpt(column.label)}", "file")
    return values


def _named_column(table: Table, quantity: str) -> TableColumn | None:
    return next((column for column in table.columns if is_named(column.name, quantity)), None)


def _partition_column(table: Table) -> TableColumn | None:
    texts = (column for column in table.columns if column.kind == "text" and are_parts(table.texts(column)))
    return _named_column(table, "partition") or next(texts, None)


def _site_names(table: Table, times: TableTimes | None) -> tuple[NDArray[np.str_], str] | None:
    """Each row's site, and the columns that tell it."""
    if site := _named_column(table, "site"):
        return np.array(table.texts(site)), site.label
    if times and (site := next((column for column in table.columns if column.key in ("id", "name")), None)):
        names, moments = np.array(table.texts(site)), ranks(times.values.view(np.int64))[1]
        if moments.max() + 1 < len(np.unique(ranks(names)[1] * len(table) + moments)) and len(set(names)) < len(table):
            return names, site.label
    partition = _partition_column(table)
    columns = [
        each
        for each in as_dataset(table, table.limits).variables.values()
        if not partition or each.label != partition.label
    ]
    if sites := sites_by_row(
        [each for each in columns if each.name and not each.name[0].isdigit()], times.values if times else None
    ):
        return np.array(sites.labels)[sites.numbers], ", ".join(each.label for each in sites.variables)
    return None


def add_row_values(batch: Batch, table: Table, rows: NDArray[np.intp]) -> None:
    """`rows` has a row of the table for each spectrum."""
    dataset, batch.rows = as_dataset(table, table.limits), rows
    if times := find_times(table, must_be_dates=True):
        batch.time, batch.source.columns["time"] = times.values[rows], times.label
        batch.source.conversions += [each for each in times.conversions if each not in batch.source.conversions]
    if sites := _site_names(table, times):
        batch.site, batch.source.columns["site"] = sites[0][rows].tolist(), sites[1]
    elif station := station_of(dataset):
        batch.site = [station] * len(rows)
    batch.position = position_of(dataset)
    if depth := table.find("depth", "water_depth"):
        batch.depth = table.numbers(depth)[rows] * (meters_per(depth.unit) or 1)
        batch.source.columns["depth"] = depth.label


def spectrum_numbers(table: Table, by_partition: bool = True) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Rows with the same time, site and partition make one spectrum."""
    times, key = find_times(table, must_be_dates=True), np.zeros(len(table), np.intp)
    sites, partition = _site_names(table, times), by_partition and _partition_column(table)
    for values in (times and times.values.view(np.int64), sites and sites[0], partition and table.texts(partition)):
        if values is not None and values is not False:
            key = ranks(key * len(table) + ranks(np.asarray(values))[1])[1]
    return ranks(key)


def add_up_partitions(batch: Batch, table: Table) -> None:
    """Where a column numbers the parts of each sea."""
    if batch.rows is None or (column := _partition_column(table)) is None:
        return
    rows = batch.rows.reshape(len(batch.rows), -1)[:, 0]
    (first, sea), part = ranks(spectrum_numbers(table, False)[1][rows]), ranks(np.array(table.texts(column))[rows])[1]
    if not part.any():
        return
    if len(np.unique(sea * len(rows) + part)) < len(rows):
        raise InputError(f"repeats a partition under {excerpt(column.label)} at one time and site", "file")
    shape = (len(first), part.max() + 1, *batch.density.shape[1:])
    table.limits.check("max_array_values", np.prod(shape, dtype=float), "the number of densities")
    parts = np.full(shape, np.nan)
    parts[sea, part] = batch.density
    batch.density, batch.bin_directions, batch.bin_spreads = whole_of(parts, batch.warnings), None, None
    batch.time, batch.site = (
        None if batch.time is None else batch.time[first],
        batch.site and [batch.site[i] for i in first],
    )
    batch.depth = None if batch.depth is None else batch.depth[first]


def source_rows(table: Table, axes: list[NDArray[np.intp]]) -> NDArray[np.intp]:
    """The table's row for each place in the full grid of the axes."""
    shape = tuple(int(axis.max()) + 1 for axis in axes)
    if np.prod(shape, dtype=float) > len(table):
        raise InputError("does not give a value at every frequency (and direction) of every spectrum", "file")
    first, numbers = ranks(places := np.asarray(np.ravel_multi_index(axes, shape)))
    if len(first) < len(table):
        row = int((first[numbers] != np.arange(len(table))).argmax())
        raise RowError(f"{table.where(row)} repeats the frequency of {table.where(first[numbers[row]])}", "file")
    return np.argsort(places).reshape(shape)


def in_standard_units(batch: Batch, unit: str | None, frequency_unit: str | None, options: SpectraUpload) -> Batch:
    assumed = [] if frequency_unit or options.frequency_unit else ["frequencies in Hz (else give `frequency_unit`)"]
    assumed += [] if unit or options.unit else ["density in m² (else give `unit`)"]
    if assumed:
        batch.assume("unit_assumed", f"The table does not give its units. Assumed: {', and '.join(assumed)}.")
    convert_density(batch, unit, frequency_unit, options)
    return batch
