"""A file with a scatter diagram, as a matrix either way round or with a row for each cell."""

import re
from dataclasses import dataclass, field

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning, PeriodType, Source
from api_schemas.long_term import MAX_HS_CLASSES, MAX_PERIOD_CLASSES
from api_schemas.long_term_scatter import ScatterForm, ScatterOptions, ScatterRequest
from service.analyses.results import warning
from service.errors import InputError, excerpt
from service.readers.cells import Cells, read_cells
from service.readers.long_term.class_labels import ClassLabel, class_centers, is_open_above, parse_label
from service.readers.long_term.quantities import PERIOD_TYPES, HsUnit, is_named, period_type_of, settled_period_type
from service.readers.long_term.scatter_matrix import Matrix, read_matrix
from service.readers.long_term.series import Choice
from service.readers.table import Table, TableColumn, key_of, read_table
from service.readers.unpack import unpack_one
from service.readers.upload import Reading, UploadedFile
from service.waves.dispersion import steepness

_HS, _PERIOD = ("hs", "height"), (*PERIOD_TYPES, "period")
_OCCURRENCES = re.compile(
    r"(^|_)(counts?|occurr?ences?|n|nobs|number|observations|probability|prob|p|percent(age)?|pct|ppt|permille"
    r"|hours?_per_year|hours|frequency|freq|weight|share|fraction)(_|$)"
)
_HS_UNIT = re.compile(r"(?:\bh\w*|height)\s*(?:[(\[,]|in\b)\s*(m|cm|mm|ft|feet)\b", re.IGNORECASE)
_HEADER_ROWS = 100
_IMPOSSIBLE_STEEPNESS = 1 / 8
_FEW, _MOST = 0.25, 0.5  # of a table


@dataclass(frozen=True)
class _Diagram:
    hs: list[ClassLabel]
    period: list[ClassLabel]
    occurrences: FloatArray
    unit: HsUnit
    period_type: PeriodType | None
    source: Source
    warnings: list[AnswerWarning] = field(default_factory=list)
    calms: float = 0.0


def _names_occurrences(text: str) -> bool:
    return text.strip() == "%" or bool(_OCCURRENCES.search(key_of(text)))


def _is_list(cells: Cells, form: ScatterForm) -> bool:
    if form.column or form.period_column or form.occurrence_column:
        return True
    for row in range(min(len(cells.values), _HEADER_ROWS)):
        texts = cells.row(row)[:100]
        hs = [text for text in texts if is_named(text, *_HS) and not is_named(text, *_PERIOD)]
        period = [text for text in texts if is_named(text, *_PERIOD) and not is_named(text, *_HS)]
        counted = [text for text in texts if _names_occurrences(text) and text not in hs + period]
        # A title may have the same words, but a matrix below it is wider.
        widths = (~cells.blank[row + 1 : row + 6]).sum(axis=1)
        if hs and period and counted and np.isnan(cells.values[row]).all() and (widths <= sum(map(bool, texts))).all():
            return True
    return False


def _list_labels(table: Table, column: TableColumn, cells: Cells, most: int) -> tuple[list[ClassLabel], list[int]]:
    """The classes that a column names, and each row's."""
    texts, known = table.texts(column), dict[str, int]()
    labels: list[ClassLabel] = []
    for row, text in enumerate(texts):
        if text in known:
            continue
        if (label := parse_label(text, cells.number)) is None:
            raise InputError(
                f"{table.where(row)}: {excerpt(text)} under {excerpt(column.label)} is not a class", "file"
            )
        if label not in labels:
            labels.append(label)
        known[text] = labels.index(label)
        if len(labels) > most:
            raise InputError(
                f"{excerpt(column.label)} has over {most} classes; a history goes to the storms route", "file"
            )
    return labels, [known[text] for text in texts]


def _from_list(file: UploadedFile, cells: Cells, form: ScatterForm) -> _Diagram:
    table = read_table(file, form)
    choice, named = Choice(form, table.listing()), [(column, [column.name]) for column in table.columns]
    hs = choice.hs(named, table.choose)
    (period_type, period), *others = choice.periods(named, table.choose).items()
    if others:
        raise InputError(f"is required, since several periods are named among: {table.listing()}", "period_column")
    found = [column for column in table.columns if column not in (hs, period) and _names_occurrences(column.label)]
    if not (found or form.occurrence_column):
        raise InputError(f"is required, since none of these is named so: {table.listing()}", "occurrence_column")
    counted = table.choose(form.occurrence_column, "occurrence_column") if form.occurrence_column else found[0]
    counts = np.nan_to_num(table.matrix([counted])[:, 0])
    if (counts < 0).any():
        raise InputError(
            f"{table.where(int(counts.argmin()))}: {counts.min():g} is not a number of occurrences", "file"
        )
    hs_labels, rows = _list_labels(table, hs, cells, MAX_HS_CLASSES)
    period_labels, columns = _list_labels(table, period, cells, MAX_PERIOD_CLASSES)
    occurrences = np.zeros((len(hs_labels), len(period_labels)))
    np.add.at(occurrences, (rows, columns), counts)
    labels = {"hs": hs.label, "period": period.label, "occurrences": counted.label}
    source = Source(format="scatter_list", columns=labels, sheet=table.sheet)
    if len(set(zip(rows, columns, strict=True))) < len(rows):
        table.warnings.append(warning("cells_added", "Several rows name the same cell, and were added."))
    unit = HsUnit.of(hs.unit or hs_labels[0].unit, hs.label, form, table.warnings)
    return _Diagram(hs_labels, period_labels, occurrences, unit, period_type, source, table.warnings)


def _stated_axis(matrix: Matrix) -> str | None:
    """From a corner such as `Hs/Tp`, which names the rows first, or from a title on each side."""
    parts = re.split(r"[/\\|]|\bvs\b|\bby\b", matrix.corner, maxsplit=1)
    sides = [[part] for part in parts] if len(parts) == 2 else [matrix.beside, matrix.above]
    (hs_down, period_down), (hs_across, period_across) = (
        [
            any(is_named(text, *own) and not is_named(text, *other) for text in side)
            for own, other in ((_HS, _PERIOD), (_PERIOD, _HS))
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
        matrix.warnings.append(warning("axes_assumed", message))
    return stated or axis


def _from_matrix(cells: Cells, form: ScatterForm) -> _Diagram:
    matrix = read_matrix(cells)
    texts, labels = [matrix.corner, *matrix.above, *matrix.beside], matrix.row_labels + matrix.column_labels
    in_texts = (match[1] for text in texts if (match := _HS_UNIT.search(text[:200])))
    in_labels = (label.unit for label in labels if label.unit not in (None, "s", "sec"))
    unit = HsUnit.of(next(in_labels, None) or next(in_texts, None), "Hs", form, matrix.warnings)
    is_down = (form.hs_axis or _hs_axis(matrix, form, unit.meters)) == "rows"
    sides = ("rows", "columns") if is_down else ("columns", "rows")
    source = Source(format="scatter_matrix", columns=dict(zip(("hs", "period"), sides, strict=True)), sheet=cells.sheet)
    hs, period = (matrix.row_labels, matrix.column_labels)[:: 1 if is_down else -1]
    period_type = period_type_of(matrix.corner) or period_type_of(*texts)
    values = matrix.values if is_down else matrix.values.T
    return _Diagram(hs, period, values, unit, period_type, source, matrix.warnings, matrix.calms)


def read_scatter(files: list[UploadedFile], form: ScatterForm) -> Reading[ScatterRequest]:
    file = unpack_one(files)
    cells = read_cells(file, form)
    diagram = _from_list(file, cells, form) if _is_list(cells, form) else _from_matrix(cells, form)
    source, warnings, unit = diagram.source, diagram.warnings, diagram.unit
    options = form.model_dump(include=set(ScatterOptions.model_fields))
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
        warnings.append(warning("open_class", message))
    request = ScatterRequest(
        **options,
        hs=class_centers(diagram.hs) * unit.meters,
        period=class_centers(diagram.period),
        period_type=settled_period_type(diagram.period_type, source.columns["period"], form, warnings),
        occurrences=diagram.occurrences,
    )
    return Reading(request, source, warnings)
