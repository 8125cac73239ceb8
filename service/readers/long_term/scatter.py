"""A file with a scatter diagram, as a matrix either way round or with a row for each cell."""

import re
from dataclasses import replace
from functools import partial

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning, Source, TableOptions
from api_schemas.long_term_scatter import ScatterForm, ScatterOptions, ScatterRequest
from api_schemas.plan import BY_NAME
from service.errors import InputError, excerpt
from service.readers._words import SCATTER
from service.readers.cells import Cells, read_cells
from service.readers.long_term.class_labels import ClassLabel, class_centers, is_open_above, read_as
from service.readers.long_term.labeled_cells import LabeledCells
from service.readers.long_term.quantities import (
    ANY_HEIGHT,
    ANY_PERIOD,
    PERIOD_TYPES,
    HsUnit,
    is_named,
    names_hs,
    names_occurrences,
    period_type_of,
    settled_period_type,
    unit_among,
    words_of,
)
from service.readers.long_term.scatter_apart import read_axes_apart
from service.readers.long_term.scatter_list import is_list, read_list
from service.readers.long_term.scatter_matrix import Matrix, read_matrix
from service.readers.long_term.scatter_pieces import gathered
from service.readers.units import meters_per
from service.readers.unpack import holds_arrays, only_one, unpack_all
from service.readers.upload import Reading, UploadedFile
from service.readers.workbook import on_fitting_sheet
from service.warn import caution
from service.waves.dispersion import steepness

_EMPTY = "has no sea states: every cell of its table is zero or empty"
_IMPOSSIBLE_STEEPNESS = 1 / 8
_FEW, _MOST = 0.25, 0.5  # of a table


def _stated_axis(matrix: Matrix) -> str | None:
    """From a corner such as `Hs/Tp`, which names the rows first, or from a title on each side."""
    parts = re.split(r"[/\\|]|\bvs\b|\bby\b", matrix.corner, maxsplit=1)
    sides = [[part] for part in parts] if len(parts) == 2 else [matrix.beside, matrix.above]
    (hs_down, period_down), (hs_across, period_across) = (
        [
            any(is_named(text, *own) and not is_named(text, *other) for text in side)
            for own, other in ((ANY_HEIGHT, ANY_PERIOD), (ANY_PERIOD, ANY_HEIGHT))
        ]
        for side in sides
    )
    if hs_down and period_across and not (period_down or hs_across):
        return "rows"
    return "columns" if period_down and hs_across and not (hs_down or period_across) else None


def _impossible_share(hs: list[ClassLabel], period: list[ClassLabel], values: FloatArray, meters: float) -> float:
    slopes = steepness(class_centers(hs)[:, None] * meters, np.maximum(class_centers(period), 1e-3))
    return float(values[slopes > _IMPOSSIBLE_STEEPNESS].sum() / max(values.sum(), 1e-300))


def _hs_axis(matrix: Matrix, form: ScatterForm, meters: float) -> str:
    """Where the labels do not say, only one way round gives seas that can exist."""
    down, across, values = matrix.row_labels, matrix.column_labels, matrix.values
    shares = {
        "rows": _impossible_share(down, across, values, meters),
        "columns": _impossible_share(across, down, values.T, meters),
    }
    axis, stated = min(shares, key=shares.__getitem__), _stated_axis(matrix)
    is_clear = shares[axis] < _FEW and max(shares.values()) > _MOST
    if stated and is_clear and stated != axis:
        message = f"is required: the labels put Hs in the {stated}, which gives seas too steep to exist; or give `unit`"
        raise InputError(message, "hs_axis")
    if stated is None and not is_clear:
        raise InputError(
            "is required, since neither the labels nor the seas' steepness show which side is Hs", "hs_axis"
        )
    if stated is None and axis == "columns":
        message = "Hs is taken to run across, since the seas would be too steep otherwise. hs_axis settles it."
        matrix.warnings.append(caution("axes_assumed", message))
    return stated or axis


def _stated_unit(matrix: Matrix, texts: list[str], form: ScatterForm) -> str | None:
    labels = matrix.row_labels + matrix.column_labels
    in_labels = (label.unit for label in labels if label.unit not in (None, "s", "sec"))
    in_texts = (
        unit for text in texts for unit in SCATTER.hs_unit.findall(words_of(text)) if unit != "in" and meters_per(unit)
    )
    stated = next(in_labels, None) or next(in_texts, None)
    if not (stated or form.unit):
        for text in texts:
            if meters_per(unit_among(text)) == meters_per("ft"):
                raise InputError(f"is required, since {excerpt(text)} speaks of feet, and Hs has no unit", "unit")
    return stated


def _check_labels(matrix: Matrix, texts: list[str], form: ScatterForm) -> None:
    is_bare = any(label.lower == label.upper for label in matrix.row_labels + matrix.column_labels)
    for text in texts:
        if is_bare and form.class_labels is None and SCATTER.of_limits.search(words_of(text)):
            raise InputError(f"is required, since {excerpt(text)} speaks of limits, not centers", "class_labels")
    steps = (np.diff(matrix.values, axis=axis) for axis in (0, 1))
    if (title := next(filter(SCATTER.cumulative.match, texts), None)) and any(
        (s >= 0).all() or (s <= 0).all() for s in steps
    ):
        raise InputError(f"holds a cumulative table, as {excerpt(title)} says; send each cell's own share", "file")
    if not any(map(names_occurrences, texts)) and (power := next(filter(SCATTER.of_power.search, texts), None)):
        message = f"The table is read as occurrences, though its title says {excerpt(power)}."
        matrix.warnings.append(caution("cells_doubtful", message))
    if SCATTER.of_another_table.search(words_of(matrix.corner)):
        message = f"The table is read as Hs against period, though its corner says {excerpt(matrix.corner)}."
        matrix.warnings.append(caution("axes_doubtful", message))


def _from_matrix(cells: Cells, form: ScatterForm) -> LabeledCells:
    matrix = read_axes_apart(cells) or read_matrix(cells)
    if not matrix.values.any():
        raise InputError(_EMPTY, "file")
    texts = [matrix.corner, *matrix.above, *matrix.beside]
    _check_labels(matrix, texts, form)
    unit = HsUnit.of(_stated_unit(matrix, texts, form), "Hs", form, matrix.warnings)
    if matrix.is_either_way and form.hs_axis is None:
        raise InputError("is required, since the matrix is square and its classes are listed apart from it", "hs_axis")
    if matrix.is_either_way and form.hs_axis == "columns":
        matrix = replace(matrix, row_labels=matrix.column_labels, column_labels=matrix.row_labels)
    is_down = (form.hs_axis or _hs_axis(matrix, form, unit.meters)) == "rows"
    sides = ("rows", "columns") if is_down else ("columns", "rows")
    source = Source(format="scatter_matrix", columns=dict(zip(("hs", "period"), sides, strict=True)), sheet=cells.sheet)
    down, across = (read_as(labels, form.class_labels) for labels in (matrix.row_labels, matrix.column_labels))
    hs, period = (down, across) if is_down else (across, down)
    period_type = period_type_of(matrix.corner) or period_type_of(*texts)
    values = matrix.values if is_down else matrix.values.T
    return LabeledCells(hs, period, values, unit, period_type, source, matrix.warnings, matrix.calms)


def _diagram(file: UploadedFile, given: ScatterForm, form: ScatterForm) -> LabeledCells:
    cells = read_cells(file, form)
    cells.values[np.isin(cells.values, form.plan.missing if form.plan else [])] = 0
    diagram = read_list(file, cells, form) if is_list(cells, form) else _from_matrix(cells, form)
    if not diagram.occurrences.any():
        raise InputError(_EMPTY, "file")
    if form.sheet != given.sheet and any(warning.code == "cells_doubtful" for warning in diagram.warnings):
        raise InputError("holds a table of power, and not of occurrences", "file")
    return diagram


def _as_planned(form: ScatterForm) -> ScatterForm:
    """With the plan's columns as the options that name them."""
    changes: dict[str, str | None] = {}
    for entry in form.plan.columns if form.plan else ():
        if entry.quantity in ("hs", "occurrences"):
            changes["column" if entry.quantity == "hs" else "occurrence_column"] = entry.name
        elif entry.quantity in (*PERIOD_TYPES, "period"):
            changes |= {
                "period_column": entry.name,
                "period_type": None if entry.quantity == "period" else entry.quantity,
            }
        elif entry.quantity not in (None, BY_NAME):
            known = ", ".join(["hs", *PERIOD_TYPES, "period", "occurrences"])
            raise InputError(f"{excerpt(entry.quantity)} is not one of: {known}", "plan.columns")
    return form.model_copy(update={name: value for name, value in changes.items() if getattr(form, name) is None})


def read_scatter(files: list[UploadedFile], form: ScatterForm) -> Reading[ScatterRequest]:
    plain, of_sheets, form = unpack_all(files), list[AnswerWarning](), _as_planned(form)
    if form.sheet is None and (pieces := gathered(plain, form)):
        diagram = _from_matrix(read_cells(pieces, TableOptions()), form)
    elif len(plain) == 1 and holds_arrays(plain[0]):
        raise InputError("holds no matrix beside a list of classes for Hs and one for the period", "file")
    else:
        file = only_one(plain)
        diagram, of_sheets = on_fitting_sheet(file, form, names_hs, partial(_diagram, file, form))
    source, warnings, unit = diagram.source, of_sheets + diagram.warnings, diagram.unit
    options = form.model_dump(include=set(ScatterOptions.model_fields), exclude_unset=True)
    source.units, source.conversions = {"hs": unit.name, "period": "s"}, unit.conversions
    if any(label.lower != label.upper for label in diagram.hs + diagram.period):
        source.conversions.append("class ranges to their centers")
    if diagram.calms > 0 and "calms" not in form.model_fields_set:
        options["calms"] = diagram.calms / (diagram.calms + diagram.occurrences.sum())
        source.conversions.append("calms from the row of that name")
    if is_open_above(diagram.hs) @ diagram.occurrences.sum(axis=1):
        message = (
            "The highest class of Hs has no upper limit, and is taken as wide as the next. Its seas may be higher."
        )
        warnings.append(caution("open_class", message))
    request = ScatterRequest(
        **options,
        hs=class_centers(diagram.hs) * unit.meters,
        period=class_centers(diagram.period),
        period_type=settled_period_type(diagram.period_type, source.columns["period"], form, warnings),
        occurrences=diagram.occurrences,
    )
    return Reading(request, source, warnings)
