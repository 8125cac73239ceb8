"""Tables that name a quantity or a unit in a column, or in the file's name, and not in their header."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from api_schemas.arrays import FloatArray
from service.errors import InputError, excerpt
from service.readers.dataset import ROWS, Column, TableFile
from service.readers.meaning.quantities import first_named, is_named, named, words_of
from service.readers.meaning.sites import ranks, sites_by_row
from service.readers.table_times import find_times
from service.readers.units import meters_per
from service.readers.variables import ArrayFile, Variable, in_memory

_OF_THE_SEA = ("hs", "height", "tz", "tm01", "te", "tp", "direction", "peak_direction", "water_level")
_MOST_PARAMETERS = 200


def unit_in_column(variables: Iterable[Variable], of: Variable) -> str | None:
    """The one length in a column named `unit`, or as `hs_unit` is."""
    for column in variables:
        subject = words_of(column.name).removeprefix(f"{words_of(of.name)}_")
        if isinstance(column, Column) and not column.is_numeric and is_named(subject, "unit"):
            units = {unit for unit in column.texts() if meters_per(unit)}
            if len(set(map(meters_per, units))) > 1:
                listed = " and ".join(map(excerpt, sorted(units)[:5]))
                raise InputError(f"{excerpt(column.label)} has both {listed}; give Hs in one unit", "file")
            return min(units, default=None)
    return None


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
    units, flags = first_named(columns, "unit"), [each.coded() for each in named(columns, "flag")[:1]]

    def laid_out(values: FloatArray, rows: np.typing.NDArray[np.bool_], otherwise: float = np.nan) -> FloatArray:
        spread = np.full(len(first), otherwise)
        spread[row[rows]] = values[rows]
        return spread

    variables = [in_memory("time", ROWS, times.values[first], limits)]
    if sites:
        variables.append(in_memory("site", ROWS, np.array(sites.labels)[sites.numbers[first]], limits))
    for code, name in enumerate(parameter.categories):
        if name and is_named(name, *_OF_THE_SEA, "period"):
            unit = _one_unit(units and units.coded(), rows := kinds == code, name) or value.unit or ""
            variables.append(in_memory(name, ROWS, laid_out(value.read(), rows), limits, units=unit))
            for each in flags:
                codes = in_memory(f"{name} flag", ROWS, laid_out(each.read(), rows), limits)
                variables.append(replace(codes, categories=each.categories))
    by_name = {each.name: each for each in variables}
    return ArrayFile(dataset.format, by_name, dataset.attributes, dataset.warnings, dataset.sheet, dataset.heading)


def by_quantity(dataset: ArrayFile, file_name: str) -> ArrayFile:
    """A table whose one column of values has its quantity named in each row, above the table, or by the file."""
    columns = list(dataset.variables.values())
    if not isinstance(dataset, TableFile) or any(is_named(each.name, *_OF_THE_SEA) for each in columns):
        return dataset
    if (value := first_named(columns, "value")) is None:
        return dataset
    for parameter in (each.coded() for each in named(columns, "parameter") if not each.is_numeric):
        names = parameter.categories
        if len(names) <= _MOST_PARAMETERS and any(is_named(name, *_OF_THE_SEA) for name in names):
            return _spread_out(dataset, parameter, value)
    stated = [str(text) for name, text in dataset.attributes.items() if is_named(name, "parameter")]
    if name := next((text for text in (*stated, PurePath(file_name).stem) if is_named(text, *_OF_THE_SEA)), None):
        renamed = {key: replace(each, name=name) if each is value else each for key, each in dataset.variables.items()}
        return replace(dataset, variables=renamed)
    return dataset
