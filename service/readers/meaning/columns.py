"""Tables that name a quantity or a unit in a column, or in the file's name, and not in their header."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import pairwise
from pathlib import PurePath

import numpy as np

from api_schemas.arrays import FloatArray
from service.errors import InputError, excerpt
from service.readers._words import HISTORIES
from service.readers.dataset import ROWS, Column, TableFile
from service.readers.meaning.measures import unit_among, unit_in_heading, units_in_lines
from service.readers.meaning.quantities import OWN_WITH_UNIT, first_named, fit, is_named, words_of
from service.readers.meaning.sites import ranks, sites_by_row
from service.readers.table_times import find_times
from service.readers.units import meters_per
from service.readers.variables import ArrayFile, Variable, in_memory

_MOST_PARAMETERS = 200


def _unit_in_column(variables: list[Variable], hs: Variable) -> list[str]:
    """Of a column named as `hs_unit` is. A bare `unit` must follow Hs, unless the table has no other length."""
    has_others = any(is_named(each.name, "water_level", "tide", "surge", "depth") for each in variables)
    for before, column in pairwise(variables):
        is_own = is_named(words_of(column.name).removeprefix(f"{words_of(hs.name)}_"), "unit")
        is_anothers = is_named(column.name, "unit") and has_others and before is not hs
        if isinstance(column, Column) and not column.is_numeric and is_own and not is_anothers:
            return sorted(unit for unit in set(column.texts()) if meters_per(unit))
    return []


def unit_stated_apart(dataset: ArrayFile, hs: Variable, notes: Callable[[], Iterable[str]]) -> str | None:
    """The unit of Hs in the lines around a table, in a column of it, or else in the `notes` that came with it."""
    units = units_in_lines(dataset.heading, of_hs=True)[:1]
    if isinstance(dataset, TableFile):
        units += units_in_lines([*dataset.table.remarks().values(), *dataset.table.footer], of_hs=True)
    units = units or _unit_in_column(list(dataset.variables.values()), hs)
    if len(set(map(meters_per, units))) > 1:
        listed = " and in ".join(map(excerpt, list(dict.fromkeys(units))[:5]))
        raise InputError(f"gives Hs in {listed}; give it in one unit", "file")
    return units[0] if units else unit_in_heading(notes(), of_hs=True)


def _one_unit(units: Variable | None, rows: np.typing.NDArray[np.bool_], name: str) -> str:
    found = set(units.words(np.unique(units.read()[rows]))) - {""} if units else set()
    if len(found) > 1:
        raise InputError(f"gives {excerpt(name)} in {' and '.join(map(excerpt, sorted(found)[:5]))}", "file")
    return found.pop() if found else ""


def _spread_out(dataset: TableFile, parameter: Variable, value: Variable) -> ArrayFile:
    """With a variable for each parameter, and a row for each time and site."""
    columns, limits, kinds = list(dataset.variables.values()), value.limits, parameter.read()
    if (times := find_times(dataset.table, must_be_dates=True)) is None:
        return dataset
    places = [each for each in columns if is_named(each.name, "site", "latitude", "longitude")]
    sites, key = sites_by_row(places, times.values), ranks(times.values.view(np.int64))[1]
    first, row = ranks(key if sites is None else key * len(sites.labels) + sites.numbers)
    if len(np.unique(row * len(parameter.categories) + kinds)) < 0.95 * len(row):
        raise InputError(f"repeats a {excerpt(parameter.label)} at one time; send one site, or name them", "file")
    limits.check("max_array_values", len(first) * len(parameter.categories), "the number of values")
    units, flags = (
        first_named(columns, "unit"),
        [each.coded() for each in columns if is_named(each.name, "flag", "status")],
    )
    units = units and units.coded()

    def laid_out(values: FloatArray, rows: np.typing.NDArray[np.bool_]) -> FloatArray:
        spread = np.full(len(first), np.nan)
        spread[row[rows]] = values[rows]
        return spread

    variables = [in_memory("time", ROWS, times.values[first], limits)]
    if sites:
        variables.append(in_memory("site", ROWS, np.array(sites.labels)[sites.numbers[first]], limits))
    for code, name in enumerate(parameter.categories):
        if name and is_named(name, *HISTORIES["of_the_sea"], "period"):
            unit = _one_unit(units, rows := kinds == code, name) or value.unit or ""
            variables.append(in_memory(name, ROWS, laid_out(value.read(), rows), limits, units=unit))
            for each in flags:
                codes = in_memory(f"{name} {each.name}", ROWS, laid_out(each.read(), rows), limits)
                variables.append(replace(codes, categories=each.categories))
    by_name = {each.name: each for each in variables}
    return ArrayFile(dataset.format, by_name, dataset.attributes, dataset.warnings, dataset.sheet, dataset.heading)


def by_quantity(dataset: ArrayFile, file_name: str, column: str | None = None) -> ArrayFile:
    """A table whose one column of values has its quantity named in each row, above the table, or by the file.

    In a file that is named for its quantity, `column` may choose among the columns of several sites.
    """
    columns, stem = list(dataset.variables.values()), PurePath(file_name).stem
    if not isinstance(dataset, TableFile) or any(is_named(each.name, *HISTORIES["of_the_sea"]) for each in columns):
        return dataset
    value, numbers = first_named(columns, "value"), [each for each in columns if each.is_numeric]
    if value is None or column:
        is_of_one = max(fit(stem, quantity) for quantity in HISTORIES["of_the_sea"]) >= OWN_WITH_UNIT
        numbers = [each for each in numbers if column in (None, each.name, each.label)]
        if not is_of_one or len(numbers) != 1:
            return dataset
        value = numbers[0]
    parameters = [each.coded() for each in columns if is_named(each.name, "parameter") and not each.is_numeric]
    fits = [
        sum(max(fit(name, kind) for kind in HISTORIES["of_the_sea"]) for name in each.categories[:_MOST_PARAMETERS])
        for each in parameters
    ]
    if any(fits) and len((parameter := parameters[fits.index(max(fits))]).categories) <= _MOST_PARAMETERS:
        return _spread_out(dataset, parameter, value)
    stated = [str(text) for name, text in dataset.attributes.items() if is_named(name, "parameter")]
    if name := next((text for text in (*stated, stem) if is_named(text, *HISTORIES["of_the_sea"])), None):
        unit = value.unit or (unit_among(name) if is_named(name, "hs", "height") else None) or ""
        renamed = replace(value, name=name, attributes={"units": unit})
        variables = {key: renamed if each is value else each for key, each in dataset.variables.items()}
        return replace(dataset, variables=variables)
    return dataset
