"""A file of arrays as a plan describes it, with a MATLAB matrix of dates and values as its columns."""

from dataclasses import replace
from typing import TypeVar

import numpy as np

from api_schemas.common import TableOptions
from api_schemas.plan import Plan
from service.readers.dates import from_datenums
from service.readers.variables import ArrayFile, Variable, in_memory

OptionsT = TypeVar("OptionsT", bound=TableOptions)

_MOST_COLUMNS = 40


def _columns(matrix: Variable) -> list[Variable]:
    """Named `matrix:1`, `matrix:2` and so on, where one holds MATLAB's day numbers."""
    if not matrix.is_numeric or len(matrix.shape) != 2 or not 2 <= min(matrix.shape) <= _MOST_COLUMNS:
        return []
    values = matrix.read() if matrix.shape[0] < matrix.shape[1] else matrix.read().T
    rows = [row if (times := from_datenums(row)) is None else times for row in values]
    if all(row.dtype.kind != "M" for row in rows):
        return []
    return [in_memory(f"{matrix.name}:{place}", "rows", row, matrix.limits) for place, row in enumerate(rows, 1)]


def split_matrices(arrays: ArrayFile) -> ArrayFile:
    if arrays.format not in ("mat", "matlab") or any(each.holds_dates for each in arrays.variables.values()):
        return arrays
    parts = (part for each in arrays.variables.values() for part in _columns(each) or [each])
    return replace(arrays, variables={part.name: part for part in parts})


def planned_arrays(arrays: ArrayFile, plan: Plan | None) -> ArrayFile:
    """With the plan's units, codes and zone, and without the variables that it rules out."""
    if plan is None:
        return arrays
    variables = {}
    for name, variable in arrays.variables.items():
        entry, attributes = plan.column(0, name), dict(variable.attributes)
        if entry and entry.quantity is None and name not in variable.dimensions:
            continue
        if entry and entry.unit and not variable.holds_dates:
            attributes = {key: value for key, value in attributes.items() if not key.lower().startswith("unit")}
            attributes["units"] = entry.unit
        if codes := [*plan.missing, *(entry.missing if entry else ())]:
            scale, offset = variable.packing()
            stored = (np.array(codes) - offset) / (scale or 1)
            attributes["no_data_values"] = np.append(stored.round() if scale != 1 else stored, codes)
        if plan.time_zone and variable.holds_dates:
            attributes = {key: value for key, value in attributes.items() if "zone" not in key.lower()}
            attributes["time_zone"] = plan.time_zone
        variables[name] = replace(variable, attributes=attributes)
    return replace(arrays, variables=variables)


def with_planned_columns(options: OptionsT, *quantities: str) -> OptionsT:
    """The options that name columns as the plan gives them. `quantities` are those that `column` names."""
    changes = {}
    for option, wanted in (("column", quantities), *((f"{name}_column", (name,)) for name in ("time", "x", "y"))):
        names = [each.name for each in options.plan.columns if each.quantity in wanted] if options.plan else []
        if names and getattr(options, option, "") is None:
            changes[option] = ",".join(names)
    return options.model_copy(update=changes)
