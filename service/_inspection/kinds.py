"""Each kind of file, read by its own route's reader and put in the terms of an inspection."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from api_schemas.arrays import as_lists
from api_schemas.common import AnswerWarning, Request, Source
from api_schemas.inspection import Preview
from api_schemas.long_term import ConditionsFileOptions
from api_schemas.long_term_scatter import ScatterForm
from api_schemas.long_term_storms import StormsRequest
from api_schemas.plan import FileKind
from api_schemas.rao import ResponseChoice
from api_schemas.record import RecordForm
from api_schemas.spatial_surface import SurfaceUpload
from api_schemas.spectra import SpectraUpload
from service._inspection.outline import FIRST_ROWS
from service.analyses._response.rao import chosen_response
from service.analyses.long_term.sea_states import history_of
from service.errors import InputError
from service.readers._rao.found import Asked
from service.readers._rao.read import read_rao
from service.readers.long_term.history import open_sites, read_history
from service.readers.long_term.scatter import read_scatter
from service.readers.record.request import read_records
from service.readers.spectra.read import read_spectra
from service.readers.surface import read_surface
from service.readers.upload import UploadedFile
from service.waves.constants import YEAR

_MOST_SITES, _PREVIEW_CELLS = 50, 400
_LABELS = {"year": "Year", "time": "Time (s)", "hs": "Hs (m)", "elevation": "Elevation (m)", "x": "x (m)"}
_LABELS |= {"frequency": "Frequency (Hz)", "density": "Density (m²/Hz)", "pressure": "Pressure"}
_LABELS |= {name: f"{name.capitalize()} (s)" for name in ("tz", "tp", "te", "tm01", "period")}


@dataclass
class Found:
    source: Source
    warnings: list[AnswerWarning]
    count: int
    columns: Mapping[str, Any]  # as read; the second is the main one, and the first its axis
    refusal: InputError | None = None  # of a file that can be read, but not analyzed as it is
    sites: list[str] = field(default_factory=list)
    site_count: int | None = None
    main_label: str | None = None  # of the main column, where its name does not give one
    period_type: str | None = None  # of a scatter diagram


def preview_of(columns: Mapping[str, Any], main_label: str | None = None) -> Preview | None:
    (x_name, x), (y_name, y), *_ = [*columns.items(), ("", None)]
    if y is None or np.ndim(y) != 1:
        return None
    if x.dtype.kind == "M":
        seconds = (x - np.datetime64(0, "us")) / np.timedelta64(1, "s")
        x_name, x = ("year", 1970 + seconds / YEAR) if y_name == "hs" else ("time", seconds - seconds[0])
    size = len(y) // _PREVIEW_CELLS + 1
    cells = np.pad(y, (0, -len(y) % size), mode="edge").reshape(-1, size)
    ends = [np.nan_to_num(sign * cells, nan=-np.inf).argmax(axis=1) + size * np.arange(len(cells)) for sign in (1, -1)]
    places = np.unique(np.minimum(ends, len(y) - 1))
    places = places[np.isfinite(x[places])]
    return Preview(
        x_label=_LABELS.get(x_name, x_name), y_label=main_label or _LABELS.get(y_name, y_name), x=x[places], y=y[places]
    )


def first_rows(columns: Mapping[str, Any]) -> list[dict[str, Any]]:
    """The first that have a value in the second column, which is the main one."""
    arrays = {name: np.asarray(values) for name, values in columns.items() if np.ndim(values) == 1}
    main = list(arrays.values())[min(1, len(arrays) - 1)]
    places = np.flatnonzero(~np.isnan(main[:100_000]))[:FIRST_ROWS]
    cells = (
        as_lists(values[places].round(9) if values.dtype.kind == "f" else values[places]) for values in arrays.values()
    )
    return [dict(zip(arrays, row, strict=True)) for row in zip(*cells, strict=True)]


def _form(model: type[Request], options: Request) -> Any:
    given = {name: value for name, value in options if name in model.model_fields and value is not None}
    return model(**given)


def _history(files: list[UploadedFile], options: Request) -> Found:
    form, sites, refusal = _form(ConditionsFileOptions, options), [], None
    try:
        reading = read_history(files, form)
    except InputError as error:
        if error.location not in ("site", "period_type") or (error.location == "site" and form.site is not None):
            raise
        refusal, relaxed = error, form.model_copy(update={"period_type": "tz"} if error.location != "site" else {})
        with open_sites(files, relaxed) as listed:
            sites, reading = [site.label for site in listed], listed[0].read()
    fields = reading.request.fields()
    if refusal and refusal.location == "period_type":
        del fields["period_type"]
        untyped = {"quantity": "period"}
        source = reading.source
        source.readings = [
            each.model_copy(update=untyped) if each.quantity == "tz" else each for each in source.readings
        ]
        if source.plan:
            columns = [
                each.model_copy(update=untyped) if each.quantity == "tz" else each for each in source.plan.columns
            ]
            source.plan = source.plan.model_copy(update={"columns": columns})
    else:
        try:
            reading.warnings.extend(history_of(StormsRequest.model_construct(**fields))[1])
        except InputError as error:
            refusal = refusal or error
    named = {fields.get("period_type", name) if name == "period" else name: values for name, values in fields.items()}
    count = int(np.count_nonzero(~np.isnan(fields["hs"])))
    many = (sites[:_MOST_SITES], len(sites)) if len(sites) > 1 else ([], None)
    return Found(reading.source, reading.warnings, count, named, refusal, *many)


def _spectra(files: list[UploadedFile], options: Request) -> Found:
    reading = read_spectra(files, _form(SpectraUpload, options))
    first = reading.request[0]
    density = first.density.reshape(
        -1, len(first.frequencies), 1 if first.directions is None else len(first.directions)
    )
    width = 1 if first.directions is None else 360 / len(first.directions)
    rows = {"frequency": first.frequencies, "density": density[0].sum(axis=1) * width}
    return Found(reading.source, reading.warnings, sum(len(each.density) for each in reading.request), rows)


def _record(files: list[UploadedFile], options: Request) -> Found:
    reading = read_records(files, _form(RecordForm, options))
    records = reading.request.records or []
    first = records[0]
    time = np.arange(len(first.elevation)) / (first.sample_rate or 1) if first.time is None else first.time
    rows = {"time": time, "pressure" if first.pressure_unit else "elevation": first.elevation}
    return Found(reading.source, reading.warnings, sum(len(each.elevation) for each in records), rows)


def _scatter(files: list[UploadedFile], options: Request) -> Found:
    reading = read_scatter(files, _form(ScatterForm, options))
    table = reading.request
    row, column = np.nonzero(table.occurrences)
    cells = {
        "hs": table.hs[row],
        table.period_type: table.period[column],
        "occurrences": table.occurrences[row, column],
    }
    return Found(reading.source, reading.warnings, len(row), cells, period_type=table.period_type)


def _surface(files: list[UploadedFile], options: Request) -> Found:
    reading = read_surface(files, _form(SurfaceUpload, options))
    elevation = reading.request.elevation
    rows = {"x": reading.request.dx * np.arange(elevation.shape[1]), "elevation": elevation[0]}
    return Found(reading.source, reading.warnings, elevation.size, rows)


def _rao(files: list[UploadedFile], options: Any) -> Found:
    """The rows are those of one response in the heading where it is largest."""
    choice = ResponseChoice(mode=options.mode)
    reading = read_rao(files, Asked(options, options, [choice]))
    names = [mode.name.strip().lower() for mode in reading.request.modes]
    if names and not choice.mode and "heave" not in names:
        choice = ResponseChoice(mode=names[0])
    chosen = chosen_response(reading.request, choice, None, None)
    transfer = chosen.transfer
    row = int(np.argmax(np.abs(transfer.values).max(axis=1).round(9)))
    rows = {"period": 1 / transfer.frequencies[::-1], "amplitude": np.abs(transfer.values[row, ::-1])}
    if chosen.has_phases:
        rows["phase"] = np.angle(transfer.values[row, ::-1], deg=True)
    if not transfer.is_uniform:
        rows["heading"] = np.full(len(transfer.frequencies), transfer.headings[row])
    count = len(transfer.frequencies) * (1 if reading.request.heading is None else len(reading.request.heading))
    label = f"{chosen.name.capitalize()} ({chosen.unit}/m)" + f" at {transfer.headings[row]:g}°" * ("heading" in rows)
    return Found(reading.source, reading.warnings + chosen.warnings, count, rows, main_label=label)


READERS: dict[FileKind, Callable[[list[UploadedFile], Request], Found]] = {
    "spectra": _spectra,
    "scatter": _scatter,
    "history": _history,
    "record": _record,
    "surface": _surface,
    "rao": _rao,
}
