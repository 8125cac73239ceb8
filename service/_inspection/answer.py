"""The answer of `/v1/inspect`."""

from contextlib import suppress
from typing import Any

from pydantic import ValidationError

from api_schemas.common import ColumnReading, Source, worst_first
from api_schemas.inspection import FileProblem, Inspection
from api_schemas.plan import FileKind, Plan, PlanColumn
from service._inspection.kinds import READERS, Found, first_rows, preview_of
from service._inspection.outline import Outline, main_outline, outline_of
from service.errors import InputError
from service.readers._rao.columns import QUANTITIES as OF_AN_RAO
from service.readers._rao.read import holds_rao
from service.readers.long_term._inference import KNOWN as OF_A_HISTORY
from service.readers.long_term.quantities import PERIOD_TYPES
from service.readers.meaning._stated import OF_SPECTRA
from service.readers.meaning.quantities import is_named
from service.readers.spectra import datawell, ndbc, octopus, swan, triaxys, ww3
from service.readers.text import head
from service.readers.unpack import unpack_all
from service.readers.upload import Reading, UploadedFile

# A reader that gets as far as to ask for one of these has found data of its kind.
_ASKED_BY: dict[FileKind, tuple[str, ...]] = {
    "record": ("sample_rate", "sensor_height", "pressure_unit", "time_unit"),
    "surface": ("dx", "frame"),
    "scatter": ("hs_axis", "period_type", "class_labels"),
    "spectra": ("frequency_unit", "density_per", "direction_convention"),
}
_FILES_TRIED = 8  # for Hs or an RAO, which may lie among other files
_VALUES = {"density", "occurrences", "elevation"}
_OF_SPECTRA_ALONE = (*(each.SIGNATURE for each in (datawell, octopus, swan, triaxys, ww3)), ww3.TABLE_SIGNATURE)
_PLAIN_FORMATS = ("table", "excel")
_QUANTITIES: dict[FileKind | None, tuple[str, ...]] = {
    "history": OF_A_HISTORY,
    "record": ("time", "elevation", "pressure"),
    "spectra": ("density", *OF_SPECTRA),
    "scatter": ("hs", *PERIOD_TYPES, "period", "occurrences"),
    "surface": ("elevation", "x", "y"),
    "rao": OF_AN_RAO,
}


def _attempt(kind: FileKind, files: list[UploadedFile], options: Any) -> Found | InputError:
    try:
        return READERS[kind](files, options)
    except InputError as error:
        return error
    except ValidationError as error:
        fault = error.errors()[0]
        return InputError(f"as read, {'.'.join(map(str, fault['loc']))}: {fault['msg']}", "file")


def _of_an_instrument(files: list[UploadedFile], options: Any) -> Found | None:
    """Spectra in a format of their own, which may look like a table of anything."""
    found = _attempt("spectra", files, options)
    return (
        found if isinstance(found, Found) and not any(name in found.source.format for name in _PLAIN_FORMATS) else None
    )


def _is_headed_as_spectra(file: UploadedFile, options: Any) -> bool:
    """Such a file is of that kind even where it is cut short, or holds only another file's directions."""
    with suppress(InputError):
        start = head(file, options.encoding)
        return bool(ndbc.REAL_TIME_SIGNATURE.search(start)) or any(each.match(start) for each in _OF_SPECTRA_ALONE)
    return False


def _other_than_surface(files: list[UploadedFile], options: Any) -> tuple[FileKind, Found | InputError] | None:
    """A wide table without names may be an instrument's spectra, or a scatter diagram that names no period."""
    if spectra := _of_an_instrument(files, options):
        return "spectra", spectra
    scatter = _attempt("scatter", files, options)
    return ("scatter", scatter) if isinstance(scatter, Found) or scatter.location == "period_type" else None


def _read(files: list[UploadedFile], options: Any, outline: Outline) -> tuple[FileKind | None, Found | InputError]:
    """By the kinds that the file has signs of. Without any, by each reader in turn, the strictest first."""
    stated = options.kind or (options.plan and options.plan.kind)
    is_bare_grid = not stated and outline.plan and outline.kinds[:1] == ["surface"]
    if is_bare_grid and (other := _other_than_surface(files, options)):
        return other
    refusals: dict[FileKind, InputError] = {}
    for kind in [stated] if stated else outline.kinds or READERS:
        if isinstance(found := _attempt(kind, files, options), Found):
            return kind, found
        refusals[kind] = found
    were_spectra_tried = is_bare_grid or "spectra" in refusals
    if not (stated or outline.has_hs or were_spectra_tried) and (spectra := _of_an_instrument(files, options)):
        return "spectra", spectra
    asking = [kind for kind, error in refusals.items() if error.location in _ASKED_BY.get(kind, ())]
    likeliest = stated or next(iter(asking or outline.kinds), None)
    return likeliest, refusals[likeliest or "history"]


def _with_own_period(reading: ColumnReading, period_type: str | None) -> ColumnReading:
    """A scatter diagram's period has a type, and spectra may be listed by period."""
    if reading.quantity == "frequency" and is_named(reading.name, "period"):
        return reading.model_copy(update={"quantity": "period"})
    return (
        reading.model_copy(update={"quantity": period_type})
        if period_type and reading.quantity == "period"
        else reading
    )


def _columns(outline: Outline, source: Source, period_type: str | None) -> list[ColumnReading]:
    """The file's columns in their order, and then those that were read but are not among them."""
    taken = source.readings or [
        ColumnReading(name=name, quantity=quantity, unit=source.units.get(quantity), reason="by its name or its place")
        for quantity, names in source.columns.items()
        for name in ([names] if any(each.name == names for each in outline.columns) else names.split(", "))
    ]
    left, columns = [_with_own_period(each, period_type) for each in taken], []
    for column in outline.columns:
        if own := next((each for each in left if each.name == column.name), None):
            left.remove(own)
        reason = f"it looks like {column.quantity}, which is taken from another or not needed"
        unused = {"quantity": None, "reason": "not used: " + (reason if column.quantity else column.reason)}
        columns.append(own or column.model_copy(update=unused))
    return columns + left


def _settled(kind: FileKind | None, outline: Outline, columns: list[ColumnReading]) -> list[PlanColumn]:
    """The file's own columns that were read, where one of them holds the values. Those of a matrix have no names."""
    own = [(each, first) for each in columns for first in outline.columns if each.name == first.name]
    own = [pair for pair in own if pair[0].quantity in _QUANTITIES.get(kind, ()) and pair[0].quantity != "time"]
    names, quantities = [each.name for each, _ in own], [each.quantity for each, _ in own]
    if kind == "record":
        return [
            PlanColumn(name=each.name[:300], quantity=each.quantity, unit=each.unit)
            for each, _ in own
            if "," not in (each.unit or "")
        ]
    if len({*names}) < len(own) or len({*quantities}) < len(own) or _VALUES.isdisjoint(quantities):
        return []
    return [PlanColumn(name=each.name[:300], quantity=each.quantity, unit=first.unit) for each, first in own]


def _plan(kind: FileKind | None, outline: Outline, columns: list[ColumnReading], options: Any, is_alone: bool) -> Plan:
    given, settled = options.plan or Plan(), _settled(kind, outline, columns) if is_alone else []
    layout = outline.plan if outline.plan and is_alone and kind != "rao" else given
    if not settled and kind not in ("history", "record", None):  # a matrix's first row is no header as a table's is
        layout = layout.model_copy(update={"header_row": given.header_row})
    stated = options.model_dump(include={"sheet", "encoding", "decimal", "date_order"})
    named = {each.name for each in given.columns}
    listed = [*given.columns, *(each for each in settled if each.name not in named)]
    return layout.model_copy(update=stated | {"kind": kind, "columns": listed})


def _refusal(error: InputError) -> FileProblem:
    return FileProblem(severity="critical", code="refused", location=error.location or "file", message=str(error))


def inspect_files(files: list[UploadedFile], options: Any) -> Reading[Inspection]:
    try:
        plain = unpack_all(files)
    except InputError as error:
        names = [file.name for file in files]
        return Reading(Inspection(kind=None, files=names, problems=[_refusal(error)], plan=Plan()), Source(format=""))
    outline = main_outline(plain[:_FILES_TRIED], options)
    if not outline.has_hs and any(holds_rao(file, options) for file in plain[:_FILES_TRIED]):
        outline.kinds = ["rao"]
    elif not outline.has_hs and _is_headed_as_spectra(plain[0], options):
        outline = Outline(kinds=["spectra"])
    kind, found = _read(plain, options, outline)
    answer = Inspection(kind=kind, format=outline.format, files=[file.name for file in plain], plan=Plan())
    answer.quantities = list(_QUANTITIES.get(kind, ()))
    if isinstance(found, InputError):
        answer.columns, answer.rows, answer.problems = outline.columns, outline.rows, [_refusal(found)]
        answer.plan = _plan(kind, outline, [], options, len(plain) == 1)
        return Reading(answer, Source(format=outline.format or ""))
    source = found.source
    is_instruments = kind == "spectra" and "spectra" not in outline.kinds
    if (kind == "rao" or is_instruments) and source.format != outline.format:  # a program's own file, which is no table
        outline = Outline(source.format)
    elif source.sheet and len(plain) == 1 and kind != "history":
        options = options.model_copy(update={"sheet": source.sheet})
        outline = outline if outline.sheet == source.sheet else outline_of(plain[0], options)
    answer.format, answer.conversions = source.format, source.conversions
    answer.columns = _columns(outline, source, found.period_type)
    answer.rows, answer.preview = first_rows(found.columns), preview_of(found.columns, found.main_label)
    answer.count, answer.sites, answer.site_count = found.count, found.sites, found.site_count
    answer.problems = [_refusal(found.refusal)] if found.refusal else []
    answer.problems += [FileProblem(**dict(item)) for item in worst_first(found.warnings)]
    answer.plan = source.plan or _plan(kind, outline, answer.columns, options, len(plain) == 1)
    return Reading(answer, source)


def as_it_is(inspection: Inspection) -> Inspection:
    """The reading is the whole of this analysis."""
    return inspection
