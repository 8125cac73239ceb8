"""One or more files of sea states as the history of one site, or of each."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import combinations
from typing import Any, ClassVar, NamedTuple

import numpy as np

from api_schemas.arrays import FloatArray, TimeArray
from api_schemas.common import AnswerWarning, PeriodType, Source
from api_schemas.design_basis.request import DesignBasisForm
from api_schemas.long_term import ConditionsFileOptions, HistoryFileOptions
from api_schemas.long_term_contour import (
    ContourForm,
    ContourOptions,
    ContourRequest,
)
from api_schemas.long_term_storms import StormsForm, StormsOptions, StormsRequest
from api_schemas.plan import Plan, PlanColumn
from api_schemas.variables import VARIABLES, Group
from service.errors import InputError, excerpt
from service.readers._planned import split_matrices
from service.readers._refusals import NoTableError
from service.readers._second_files import in_field
from service.readers.dataset import TableFile, open_dataset
from service.readers.long_term._inference import AMONG_HEIGHTS, guess_warnings
from service.readers.long_term._measurements import Measurements
from service.readers.long_term.history_file import HistoryFile
from service.readers.long_term.joining import joined
from service.readers.long_term.quantities import PERIOD_TYPES, names_hs, settled_period_type
from service.readers.long_term.series import Series, _has_positive
from service.readers.meaning.columns import by_quantity
from service.readers.meaning.quantities import names_a_part
from service.readers.meaning.sites import are_apart, choose_site, position_label
from service.readers.meaning.times import along_valid_time
from service.readers.unpack import naming, unpack_all
from service.readers.upload import Reading, UploadedFile
from service.readers.variables import ArrayFile, Variable
from service.readers.workbook import notes_of, on_fitting_sheet
from service.warn import caution, info

_NEARLY_AS_FULL = 0.9  # a period nearer to Tz is preferred while it has this share of the fullest one's values
_SHALLOW = 10  # times the highest Hs; in less water, the depth changes a design crest by several percent
_SEARCHED_POINTS = 16  # among so few, the only one with data needs no `site`


@dataclass(frozen=True)
class SeaHistory:
    """In the files' order, with NaN for a missing value and None for what the files lack."""

    time: TimeArray | None
    hs: FloatArray  # m
    period: FloatArray | None = None  # s
    period_type: PeriodType | None = None
    direction: FloatArray | None = None  # degrees clockwise from north, coming from
    water_level: FloatArray | None = None  # m, like the next two
    tide: FloatArray | None = None
    surge: FloatArray | None = None
    # The other variables of a history, and the options that the files settle, by their names in a request.
    more: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, **fields: Any) -> "SeaHistory":
        own = {name: fields.pop(name) for name in cls.__dataclass_fields__ if name in fields}
        return cls(**own, more=fields)

    def fields(self) -> dict[str, Any]:
        given = {**vars(self), "more": None, **self.more}
        return {name: value for name, value in given.items() if value is not None}


@dataclass(frozen=True)
class HistorySite:
    """`read` refuses a site that has no sea states, such as a point on land."""

    label: str
    latitude: float | None
    longitude: float | None
    read: Callable[[], Reading[SeaHistory]]
    depth: float | None = None  # m
    packings: Sequence[tuple[float, float]] = ()  # the scale and offset of each variable that its file packs


class _Part(NamedTuple):
    upload: UploadedFile
    file: HistoryFile
    site: int = 0


def _open(
    file: UploadedFile,
    stack: ExitStack,
    keeps: bool,
    given: HistoryFileOptions,
    is_alone: bool,
    options: HistoryFileOptions,
) -> HistoryFile:
    dataset = split_matrices(along_valid_time(stack.enter_context(open_dataset(file, options))))
    if (
        not (options.column and is_alone)
        and (laid_out := by_quantity(dataset, file.name, options.column)) is not dataset
    ):
        dataset, options = laid_out, options.model_copy(update={"column": None})
    history = HistoryFile(file.name, dataset, options, keeps, lambda: notes_of(file) if dataset.sheet else file.notes)
    if options.sheet != given.sheet and not history.heights:
        raise history.lacks_hs()
    return history


def _check_spelling(name: str, found: Variable, option: str) -> None:
    """An option may name a column loosely, but a plan finds only the exact name."""
    spelled = name.strip()
    if option == "plan.columns" and spelled.casefold() == found.label.casefold() and spelled != found.label:
        raise InputError(f"has {excerpt(name)}, which the file spells {excerpt(found.label)}", option)


class _Upload:
    """The open files. One that holds nothing of a history, such as an archive's other stream, is left out."""

    def __init__(self, files: list[UploadedFile], options: HistoryFileOptions, stack: ExitStack, keeps: bool) -> None:
        plain, opened = unpack_all(files), []
        self.options, self.count, self.refused = options, len(plain), list[tuple[UploadedFile, InputError]]()
        for file in plain:
            try:
                history, warnings = on_fitting_sheet(
                    file, options, names_hs, partial(_open, file, stack, keeps, options, len(plain) == 1)
                )
                history.dataset.warnings.extend(warnings)
                opened.append(_Part(file, history))
            except InputError as error:
                self.refused.append((file, error))
        self.waves = [part for part in opened if part.file.heights]
        self.companions = [part for part in opened if not part.file.heights]
        if not self.waves:
            self.refuse(*(self.refused[0] if self.refused else (opened[0].upload, opened[0].file.lacks_hs())))
        self._check_named([part.file.dataset for part in opened])

    def _check_named(self, datasets: list[ArrayFile]) -> None:
        """Refuses a column that the caller names and no file has."""
        named = {own.option: getattr(self.options, own.option, None) for own in VARIABLES.values() if own.option}
        wanted = [(option, name) for option, name in named.items() if name and name.strip().lower() != "none"]
        plan = self.options.plan
        # A file of arrays no longer has the variables that the plan rules out.
        are_tables = all(isinstance(each, TableFile) for each in datasets)
        planned = [each.name for each in (plan.columns if plan else ()) if each.quantity or are_tables]
        for option, name in wanted + [("plan.columns", name) for name in planned]:
            refusals = []
            for dataset in datasets:
                try:
                    _check_spelling(name, dataset.choose(name, option), option)
                except InputError as error:
                    refusals += [] if any(each.label == name for each in dataset.variables.values()) else [error]
            if len(refusals) == len(datasets):
                raise refusals[0]

    def refuse(self, file: UploadedFile, error: InputError) -> Any:
        with naming(file, self.count):
            raise error

    def ignored(self) -> list[AnswerWarning]:
        """A file that has sea states and cannot be read is refused."""
        for file, error in self.refused:
            if error.location != "column" and not isinstance(error, NoTableError):
                self.refuse(file, error)
        return [
            caution("file_ignored", f"{excerpt(file.name, 80)} holds no sea states, and was left out.")
            for file, _ in self.refused
        ]

    def has_clash(self) -> bool:
        """Whether files that name no site must be of different ones."""
        lone = [part.file for part in self.waves if part.file.sites.labels == [""]]
        if len(lone) < 2:
            return False
        spans = [
            (np.fmin.reduce(each.times.values), np.fmax.reduce(each.times.values), each) for each in lone if each.times
        ]
        for (start, end, file), (other_start, other_end, other) in combinations(spans, 2):
            with suppress(InputError):  # refused by its name when it is read
                if start < other_end and other_start < end and file.clashes_with(other):
                    return True
        return False

    def by_label(self, label_of_lone: Callable[[_Part], str]) -> dict[str, list[_Part]]:
        groups: dict[str, list[_Part]] = {}
        for part in self.waves:
            for site, label in enumerate(part.file.sites.labels):
                groups.setdefault(label or label_of_lone(part), []).append(part._replace(site=site))
        return groups

    def series(self, label: str, parts: list[_Part], needs_period: bool) -> Series:
        others = [
            part._replace(site=labels.index(label) if label in labels else 0)
            for part in self.companions
            if label in (labels := part.file.sites.labels) or len(labels) == 1
        ]
        is_apart, found = any(part.file.has_period for part in others), list[Series]()
        for upload, file, site in parts + others:
            with naming(upload, self.count):
                found.append(file.read(site, needs_period, file.has_period or not is_apart))
            upload.limits.check("max_array_values", sum(len(each.hs) for each in found), "the number of sea states")
        series, used = joined(found[: len(parts)], found[len(parts) :])
        helpful = [part.file for part, is_used in zip(others, used, strict=True) if is_used]
        for part in self.companions:
            if part.file not in helpful:
                message = (
                    f"{excerpt(part.file.name, 80)} has no Hs and adds nothing to the other files, so it was left out."
                )
                series.warnings.append(caution("file_ignored", message))
        return series


def _position_or(part: _Part, otherwise: str) -> str:
    latitude, longitude = part.file.sites.position(part.site)
    return otherwise if latitude is None or longitude is None else position_label(latitude, longitude)


def _position(part: _Part) -> dict[str, float]:
    with suppress(InputError):
        latitude, longitude = part.file.sites.position(part.site)
        if latitude is not None and longitude is not None and abs(latitude) <= 90 and -180 <= longitude <= 360:
            return {"latitude": latitude, "longitude": longitude}
    return {}


def _depth_warnings(part: _Part, series: Series, is_used: bool) -> list[AnswerWarning]:
    """A depth that is less than the highest Hs is a sensor's. A design basis takes any other."""
    try:
        depth, highest = part.file.sites.depth(part.site), np.fmax.reduce(series.hs, initial=0)
    except InputError:
        return []
    if depth is None or depth < highest:
        return []
    severity = caution if depth < _SHALLOW * highest else info
    if is_used:
        series.facts["depth"] = depth
        message = f"The file's depth of {depth:g} m is used. If it is that of a sensor or a model's cell, give depth."
        return [severity("depth_from_file", message)]
    message = f"The file gives a depth of {depth:g} m, but deep water is assumed. To use it, give depth={depth:g}."
    return [severity("depth_not_used", message)]


def _one_site(upload: _Upload, needs_period: bool) -> Series:
    """Files that name no site belong to the one that is chosen."""
    by_position = are_apart(part.file.sites.position(0) for part in upload.waves if part.file.sites.labels == [""])
    by_file = not by_position and upload.has_clash()
    if by_file and len({part.file.name for part in upload.waves}) < len(upload.waves):
        raise InputError("the files give other seas for the same times; send one site's, or name them apart", "file")
    groups = upload.by_label(lambda part: _position_or(part, "") if by_position else part.file.name if by_file else "")
    anywhere = groups.pop("", []) if len(groups) > 1 else []
    labels, wanted, sites = list(groups), upload.options.site, groups[next(iter(groups))][0].file.sites
    warnings = upload.ignored()
    if str(wanted).lower() == "all" and not sites.sizes and not sites.are_partitions:
        series = upload.series("", [part for parts in groups.values() for part in parts] + anywhere, needs_period)
        return replace(series, warnings=warnings + series.warnings)
    if wanted is None and 1 < len(labels) <= _SEARCHED_POINTS:
        filled = [label for label in labels if any(part.file.has_waves(part.site) for part in groups[label])]
        wanted = filled[0] if len(filled) == 1 else None
    elif str(wanted).isdecimal() and len(labels) < int(str(wanted)[:18]) <= len(labels) * np.prod(
        [*sites.layers.values()]
    ):
        wanted = (int(str(wanted)) - 1) % len(labels) + 1  # counted over the layers too
    what = (
        "partitions of the sea, none of which need be the whole"
        if sites.are_partitions
        else "points"
        if sites.sizes
        else "sites"
    )
    what += f" over ({', '.join(sites.sizes)}), the last running fastest" if sites.sizes else ""
    by_name_first = not sites.sizes or upload.options.site is None
    label = labels[choose_site(labels, wanted, by_name_first, what)]
    series = upload.series(label, groups[label] + anywhere, needs_period)
    if getattr(upload.options, "depth", 0) is None and not getattr(upload.options, "offshore_depth", None):
        warnings += _depth_warnings(groups[label][0], series, isinstance(upload.options, DesignBasisForm))
    if len(labels) > 1:
        series.source.columns["site"] = label
    series.facts.update(_position(groups[label][0]))
    if sites.are_partitions and (len(labels) > 1 or names_a_part(label)):
        message = f"Only the partition {excerpt(label)} was read. Unless it is the total, the whole sea is higher."
        warnings.append(caution("one_partition", message))
    return replace(series, warnings=warnings + series.warnings)


def _period(series: Series, options: HistoryFileOptions, needs_period: bool) -> dict[str, Any]:
    """`period` and `period_type`, or neither where the files have none and none is needed."""
    if not series.periods:
        return {}
    counts = {kind: np.count_nonzero((each.values > 0) & (series.hs > 0)) for kind, each in series.periods.items()}
    is_asked = options.period_column or options.period_type
    stated = next(kind for kind, count in counts.items() if is_asked or count >= _NEARLY_AS_FULL * max(counts.values()))
    label, values = series.periods[stated]
    if not counts[stated]:
        if not (needs_period or options.period_type or options.period_column):
            return {}
        raise InputError(f"{excerpt(label)} holds no period; choose another with period_type or period_column", "file")
    series.source.columns["period"], series.source.units["period"] = label, "s"
    found = {"period": values, "period_type": settled_period_type(stated, label, options, series.warnings)}
    taken: dict[str, Any] = {stated or "period": found["period_type"]}
    if counts.get("tp") and "tp" not in (stated, found["period_type"]) and getattr(options, "tp_column", "") != "none":
        series.source.columns["tp"], found["tp"], taken["tp"] = *series.periods["tp"], "tp"
    series.source.readings = [
        each.model_copy(update={"quantity": taken.get(each.quantity or "", each.quantity)})
        for each in series.source.readings
        if each.quantity in taken or each.quantity not in (*PERIOD_TYPES, "period")
    ]
    return found


def _plan(source: Source, options: HistoryFileOptions) -> Plan:
    """The reading as the caller could have stated it. A name that stands for several things is left to its file."""
    given, counts = options.plan or Plan(), Counter(each.name for each in source.readings)
    columns = {each.name: each for each in given.columns}
    for each in source.readings:
        is_free = each.quantity in ("time", "site", "flag") or each.reason.endswith(AMONG_HEIGHTS)
        if counts[each.name] == 1 and not is_free:
            missing = columns[each.name].missing if each.name in columns else []
            columns[each.name] = PlanColumn(
                name=each.name[:300], quantity=each.quantity, unit=each.unit, missing=missing
            )
    stated = options.model_dump(include={"sheet", "encoding", "decimal", "date_order"})
    return (source.plan or given).model_copy(update=stated | {"kind": "history", "columns": list(columns.values())})


def _reading(series: Series, options: HistoryFileOptions, needs_period: bool) -> Reading[SeaHistory]:
    if not _has_positive(series.hs):
        raise InputError(f"{excerpt(series.source.columns['hs'])} holds no wave height", "file")
    columns: dict[str, Any] = {
        "time": series.time,
        "hs": series.hs,
        **series.others,
        **_period(series, options, needs_period),
    }
    period_type = columns.pop("period_type", None)
    if series.time is not None and np.isnat(series.time[series.time.view(np.int64).argmin()]):  # NaT is the least
        dated = ~np.isnat(series.time)
        if undated := int((~dated & ~np.isnan(series.hs)).sum()):
            series.warnings.append(info("rows_left_out", f"The time is missing in {undated:,} of {len(dated):,} rows."))
        columns = {name: values[dated] for name, values in columns.items()}
    series.source.plan = _plan(series.source, options)
    facts = {name: value for name, value in series.facts.items() if getattr(options, name, False) is None}
    warnings = series.warnings + guess_warnings(series.source.readings)
    return Reading(SeaHistory.of(**columns, **facts, period_type=period_type), series.source, warnings)


def read_series(file: UploadedFile, options: HistoryFileOptions, needs_period: bool) -> Series:
    """One file's sea states, with every period that it has."""
    with ExitStack() as stack:
        return _one_site(_Upload([file], options, stack, keeps=False), needs_period)


def read_history(
    files: list[UploadedFile], options: HistoryFileOptions, needs_period: bool = False
) -> Reading[SeaHistory]:
    """One site's history, with any files in the field `reference` as its measurements."""
    others = in_field(files, "reference")
    own = options.beside_reference() if others else options
    with ExitStack() as stack:
        reading = _reading(
            _one_site(_Upload(in_field(files), own, stack, keeps=False), needs_period), own, needs_period
        )
    if not others:
        return reading
    measured = _read_measurements(others, options)
    reading.request.more.pop("hs_type", None)  # the measurements set the scale
    reading.request.more["reference"] = measured.reference
    reading.source.columns |= measured.columns
    return replace(reading, warnings=reading.warnings + measured.warnings)


class _ReferenceOptions(ConditionsFileOptions):
    GROUPS: ClassVar[tuple[Group, ...]] = ("waves", "wind")
    hs_type: str | None = None
    wind_height: float | None = None
    latitude: float | None = None
    longitude: float | None = None


def _read_measurements(files: list[UploadedFile], form: HistoryFileOptions) -> Measurements:
    """Its options are those of the form that start with `reference_`."""
    given = dict(form)
    stated = {name: given[key] for name in _ReferenceOptions.model_fields if (key := f"reference_{name}") in given}
    options = _ReferenceOptions(**stated, hs_type=getattr(form, "hs_type", None))
    try:
        reading = read_history([UploadedFile(file.name, file.content, file.limits) for file in files], options)
    except InputError as error:
        if (name := error.location.partition(".")[0]) in stated:
            raise InputError(error.message, f"reference_{error.location}") from None
        advice = "" if name == "file" else f" (state {name} in reference_plan)"
        message = re.sub("`(unit|column)`", r"`reference_\1`", error.message)
        raise InputError(f"{'' if name == 'file' else name + ' '}{message}{advice}", "reference") from None
    reading.request.more.update({"wind_height": options.wind_height} if options.wind_height else {})
    return Measurements.of(reading.request.fields(), reading.source, reading.warnings)


@contextmanager
def open_sites(files: list[UploadedFile], options: HistoryFileOptions) -> Iterator[list[HistorySite]]:
    """Every site of the files, to be read one at a time until the block ends.

    Files with the same station or position are joined. One with neither is a site, and so is one that cannot be read.
    """
    with ExitStack() as stack:
        upload = _Upload(files, options, stack, keeps=True)
        groups = upload.by_label(lambda part: _position_or(part, part.file.name))
        files[0].limits.check("max_sites", len(groups), "the number of sites")
        if any(part.file.sites.are_partitions for part in upload.waves):
            raise InputError("holds partitions of the sea, which are not sites; send the total Hs", "file")

        def read(label: str) -> Reading[SeaHistory]:
            return _reading(upload.series(label, groups[label], needs_period=False), options, needs_period=False)

        sites = [
            HistorySite(label, *file.sites.position(site), partial(read, label), file.sites.depth(site), file.packings)
            for label, [(_, file, site), *_] in groups.items()
        ]
        yield sites + [
            HistorySite(file.name, None, None, partial(upload.refuse, file, error)) for file, error in upload.refused
        ]


def read_storms(files: list[UploadedFile], form: StormsForm) -> Reading[StormsRequest]:
    reading = read_history(files, form)
    options = form.model_dump(include=set(StormsOptions.model_fields), exclude_unset=True)
    return Reading(StormsRequest(**options | reading.request.fields()), reading.source, reading.warnings)


def read_contour(files: list[UploadedFile], form: ContourForm) -> Reading[ContourRequest]:
    reading = read_history(files, form, needs_period=True)
    options = form.model_dump(include=set(ContourOptions.model_fields), exclude_unset=True)
    return Reading(ContourRequest(**options | reading.request.fields()), reading.source, reading.warnings)
