"""A file's columns as they stand, and the kinds of data that their names suggest."""

from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import chain

import numpy as np

from api_schemas.common import ColumnReading, TableOptions
from api_schemas.plan import FileKind, Plan
from api_schemas.variables import VARIABLES
from service.errors import InputError
from service.readers._planned import split_matrices
from service.readers.dataset import Column, TableFile, open_dataset
from service.readers.long_term._inference import SYNONYMS, reading_of
from service.readers.meaning.quantities import OWN_WITH_UNIT, fit, is_named
from service.readers.numerals import parse_number
from service.readers.table_times import find_times
from service.readers.upload import UploadedFile
from service.readers.variables import ArrayFile, Variable
from service.readers.workbook import on_fitting_sheet

FIRST_ROWS = 10
_MOST_COLUMNS = 300
_NAMED = ("hs", "tp", "tz", "tm01", "te", *VARIABLES, "period", "date", "elevation", "pressure", "frequency", "density")
_SEA_STATE = np.timedelta64(60, "s")  # rows that lie this far apart are sea states, and no record
_WIDE = 16  # columns of numbers


@dataclass
class Outline:
    """It is empty for a file that only an instrument's own reader opens."""

    format: str | None = None
    columns: list[ColumnReading] = field(default_factory=list)  # each as its name alone suggests
    rows: list[dict[str, float | str | None]] = field(default_factory=list)
    plan: Plan | None = None
    kinds: list[FileKind] = field(default_factory=list)  # those that it has signs of, the likeliest first
    sheet: str | None = None

    @property
    def has_hs(self) -> bool:
        return any(column.quantity == "hs" for column in self.columns)


def _by_name(variable: Variable) -> ColumnReading:
    fits = {
        kind: max(fit(name, own) for name in variable.names for own in SYNONYMS.get(kind, (kind,))) for kind in _NAMED
    }
    is_time = variable.holds_dates or (isinstance(variable, Column) and variable.column.kind == "date")
    if is_time or (kind := max(fits, key=fits.__getitem__)) == "date":
        return ColumnReading(name=variable.label, quantity="time", unit=None, reason="it holds dates or times")
    if not fits[kind]:
        return ColumnReading(name=variable.label, quantity=None, unit=variable.unit, reason="its name is not known")
    return reading_of(variable, kind, variable.unit, *SYNONYMS.get(kind, ()))


def _has_sea_states(dataset: ArrayFile) -> bool:
    with suppress(InputError):
        if isinstance(dataset, TableFile):
            values = None if (times := find_times(dataset.table)) is None else times.values
        else:  # the bursts of a record may start as far apart
            is_plain = all(len(each.shape) == 1 for each in dataset.variables.values())
            values = next((each.times() for each in dataset.variables.values() if is_plain and each.holds_dates), None)
        if values is not None and len(values := np.unique(values[:2000])) > 1:
            return bool(np.median(np.diff(values)) >= _SEA_STATE)
    return False


def _kinds(dataset: ArrayFile) -> list[FileKind]:
    variables = list(dataset.variables.values())

    def has(*quantities: str, least: int = 1) -> bool:
        return any(fit(name, kind) >= least for each in variables for name in each.names for kind in quantities)

    has_hs, has_dates = has("hs", "height"), any(each.holds_dates for each in variables) or has("date")
    numbered = sum(parse_number(each.name) is not None for each in variables)
    is_table = isinstance(dataset, TableFile)
    is_grid = len(variables) > _WIDE and not any(each.name for each in variables) if is_table else not has_dates
    has_axes = has("x", least=OWN_WITH_UNIT) and has("y", least=OWN_WITH_UNIT)
    signs: dict[FileKind, bool] = {
        "spectra": (has("frequency") and has("density"))
        or any(len(each.shape) > 1 and is_named(each.name, "density") for each in variables),
        "history": has_hs and not (has("occurrences") and not has_dates),
        "scatter": has_hs or any(is_named(line, "hs") for line in dataset.heading[:20]),
        "surface": (
            is_grid
            and (is_table or any(min(each.shape[-2:], default=0) > _WIDE for each in variables if each.shape[1:]))
        )
        or (has_axes and not has_dates and not has("time")),
    }
    if has_hs and has_dates and signs["history"]:
        return [kind for kind, is_found in signs.items() if is_found]
    is_history = signs["history"] or (numbered <= 2 and _has_sea_states(dataset))
    later: dict[FileKind, bool] = {
        "spectra": numbered > 2 and not has_hs,
        "history": is_history,
        "record": not (is_history or has_hs) and has("elevation", "wave_probe", "pressure", "time"),
    }
    return [kind for found in (signs, later) for kind, is_found in found.items() if is_found]


def outline_of(file: UploadedFile, options: TableOptions) -> Outline:
    with suppress(InputError), open_dataset(file, options) as opened:
        dataset = split_matrices(opened)
        variables = list(dataset.variables.values())[:_MOST_COLUMNS]
        found = Outline(dataset.format, list(map(_by_name, variables)), kinds=list(dict.fromkeys(_kinds(dataset))))
        if isinstance(dataset, TableFile):
            found.plan, found.sheet = dataset.table.plan.model_copy(update={"sheet": options.sheet}), dataset.sheet
            labels = [each.label for each in variables]
            found.rows = [dict(zip(labels, cells, strict=False)) for cells in dataset.table._first_rows(FIRST_ROWS)]
        return found
    return Outline()


def main_outline(files: list[UploadedFile], options: TableOptions) -> Outline:
    """Of the first file or sheet that names Hs, since others may only add to it. Without one, of the very first."""

    def on_sheet(file: UploadedFile) -> Outline:
        with suppress(InputError):
            return on_fitting_sheet(file, options, _is_telling, partial(outline_of, file))[0]
        return Outline()

    first = on_sheet(files[0])
    outlines = chain([first], map(on_sheet, files[1:]))
    return next((each for each in outlines if each.has_hs), first)


def _is_telling(name: str) -> bool:
    return is_named(name, "hs", "height", "frequency", "elevation")
