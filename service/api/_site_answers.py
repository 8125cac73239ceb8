"""The answers of a hindcast's sites, and what is said of them all. A chunk leaves notes for the job's end."""

import itertools
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, ClassVar, NamedTuple

import numpy as np
from pydantic import BaseModel, ValidationError

from api_schemas.common import AnswerWarning, Source, worst_first
from api_schemas.correction import Correction
from api_schemas.design_basis.answer import BasisSource
from api_schemas.design_basis.request import DesignBasisOptions, DesignBasisRequest
from api_schemas.design_basis.sites import SiteAnswer, SitesAnswer, SitesCalibration, SitesForm
from api_schemas.jobs import JobError
from api_schemas.long_term import ConditionsFileOptions
from api_schemas.variables import Group, names_in
from service import __version__
from service.analyses._calibration.choosing import distances
from service.analyses.design_basis.basis import analyze_design_basis, site_values
from service.analyses.design_basis.sites import notes_of, sites_warnings
from service.analyses.wording import counted, listed
from service.api import work
from service.api.recipes import WARNINGS
from service.errors import CrestlineError, InputError
from service.jobs._stages import BETWEEN_SITES, Done, Step
from service.jobs.formats import Ending
from service.jobs.site_inputs import Packing, SiteHeader, arrays_of, pack_site
from service.readers._in_place.places import Entry
from service.readers.long_term._hindcast.records import Gathered
from service.readers.long_term._hindcast.sites import Hindcast, Site
from service.readers.long_term._measurements import Measurements
from service.readers.long_term.design_basis import basis_request
from service.readers.long_term.history import SeaHistory
from service.readers.upload import Reading
from service.warn import caution, info

# Every other option of a design basis reaches each site, and is listed in the answer.
_UNUSED_OPTIONS = (
    *("sectors", "sector_rule", "hs_limits", "window_hours", "bridged_gap_hours", "hub_height", "wind_averaging_time"),
    *("wind_height", "shear_exponent", "extreme_shear_exponent", "sn_slope", "natural_period", "damping_ratio"),
)
_OF_THE_DECK = ("deck_years", "survival_years", "survival_air_gap", "deck_length", "deck_width")
_USED_OPTIONS = {*DesignBasisOptions.model_fields, *names_in("levels")} - {*_UNUSED_OPTIONS, *_OF_THE_DECK}
_DEFAULTS = DesignBasisOptions()
_FAR = 50_000.0  # m between measurements and the site that they are paired with
_AT_OWN_SITE = info(
    "calibration_site",
    "The correction was fitted at this site. For the values that it has among many, send that job's `correction`.",
)


class Context(BaseModel):
    """What all chunks of a job share."""

    form: dict[str, Any]  # as it was given, without defaults
    files: list[tuple[str, Entry]] = []  # of an upload, each with its field
    source: str = ""
    path: str = ""
    folder: str = ""  # that all the source's files lie in
    file_count: int = 0
    listed_at: float = 0  # s since 1970
    has_reference: bool = False

    def options(self) -> SitesForm:
        return form_of(self.form)

    def entries(self, field: str) -> list[Entry]:
        return [entry for role, entry in self.files if role == field]


def form_of(given: dict[str, Any]) -> SitesForm:
    try:
        return SitesForm.model_validate(given)
    except ValidationError:
        raise InputError("the job has options that this version does not take; submit it again") from None


def _given(form: SitesForm) -> dict[str, Any]:
    return form.model_dump(mode="json", exclude_unset=True)


class _WithoutFlows(SitesForm):
    """No return value of the waves depends on the wind or the current."""

    GROUPS: ClassVar[tuple[Group, ...]] = ("waves", "direction", "levels")


def reading_options(form: SitesForm, has_reference: bool, is_one: bool = False) -> SitesForm:
    """Of many sites, only what their return values depend on is read. Measurements set the scale of Hs."""
    form = form.model_copy(update={"hs_type": "hm0"} if has_reference else {})
    if is_one:
        return form
    needs_directions = has_reference or form.offshore_depth or (form.correction and form.correction.direction_factor)
    options = _WithoutFlows.model_construct(form.model_fields_set, **dict(form))
    return options if needs_directions else options.model_copy(update={"direction_column": "none"})


class Calibrated(BaseModel):
    """What the measurements gave, for all sites."""

    about: SitesCalibration
    warnings: list[AnswerWarning]
    columns: dict[str, str]  # of the measurements

    def applied_to(self, form: SitesForm) -> SitesForm:
        """Options that give the same sites without the measurements. The correction leads to Hm0 by itself."""
        return form.model_copy(update={"correction": Correction(**dict(self.about.correction)), "hs_type": "hm0"})


def position_of(measurements: Measurements, form: SitesForm) -> tuple[float, float] | None:
    if form.reference_latitude is None or form.reference_longitude is None:
        return measurements.position
    return form.reference_latitude, form.reference_longitude


def far_warnings(distance: float) -> list[AnswerWarning]:
    message = (
        f"The measurements are {distance / 1000:,.0f} km from the site that they are paired with, so the correction "
        "also takes up the difference between the two seas. Check their position, and `bbox`."
    )
    return [caution("reference_far", message)] if distance > _FAR else []


class _Header(SiteHeader):
    cell: list[int] | None = None


class ReadSite(NamedTuple):
    header: SiteHeader
    arrays: Mapping[str, Any]
    source: Source | None = None
    packings: Sequence[Packing] = ()


def _error(code: str, refusal: CrestlineError) -> JobError:
    return JobError(code=code, message=str(refusal), errors=[fault._asdict() for fault in refusal.faults])


def _header(site: Site) -> _Header:
    return _Header(site=site.label, latitude=site.latitude, longitude=site.longitude, depth=site.depth, cell=site.cell)


def read_site(site: Site, calibrated: Calibrated | None = None) -> ReadSite:
    """A critical warning of the correction holds for every site, so each one carries it."""
    header = _header(site)
    try:
        with work.reading_guard(DesignBasisRequest):
            reading = site.read()
    except InputError as refusal:
        header.error = _error("site_unreadable", refusal)
        return ReadSite(header, {})
    arrays = reading.request.fields()
    header.period_type, header.warnings = arrays.pop("period_type", None), reading.warnings
    header.warnings += [item for item in calibrated.warnings if item.severity == "critical"] if calibrated else []
    header.facts = {name: arrays.pop(name) for name, value in list(arrays.items()) if not isinstance(value, np.ndarray)}
    return ReadSite(header, arrays, reading.source, site.packings)


def refuse_unless_any(hindcast: Hindcast) -> None:
    """Raises the first site's refusal if no site can be read."""
    first = None
    for number in range(hindcast.gathered.batch_count):
        for site in map(read_site, hindcast.batch(number)):
            if not site.header.error:
                return
            first = first or site.header.error.errors[0]
    assert first, "a hindcast has at least one site"
    raise InputError(first.message, first.location)


def packed_batch(form: SitesForm, sites: Sequence[ReadSite]) -> bytes:
    """A line of JSON with the options and each site's size, and then the sites. It is part of the stored format."""
    packed = [pack_site(site.header, site.arrays, site.packings) for site in sites]
    return b"".join([json.dumps({"form": _given(form), "sizes": list(map(len, packed))}).encode(), b"\n", *packed])


def unpacked_site(packed: bytes) -> ReadSite:
    return ReadSite(_Header.model_validate_json(packed[: packed.index(b"\n")]), arrays_of(packed))


def unpacked_batch(content: bytes) -> tuple[SitesForm, list[bytes]]:
    about = json.loads(content[: (start := content.index(b"\n") + 1)])
    ends = np.cumsum([start, *about["sizes"]]).tolist()
    return form_of(about["form"]), [content[first:end] for first, end in itertools.pairwise(ends)]


def request_of(site: ReadSite, form: SitesForm, measurements: Measurements | None = None) -> DesignBasisRequest:
    """The form's word comes before the file's."""
    header = site.header
    facts: dict[str, Any] = dict(header.facts) | ({"reference": measurements.reference} if measurements else {})
    latitude, longitude = header.latitude, header.longitude
    if latitude is not None and longitude is not None and abs(latitude) <= 90 and -180 <= longitude <= 360:
        position = {"latitude": latitude, "longitude": longitude}
        facts |= {name: value for name, value in position.items() if getattr(form, name) is None}
    with work.reading_guard(DesignBasisRequest):
        history = SeaHistory.of(**{"time": None, **site.arrays}, **facts, period_type=header.period_type)
        return basis_request(history, form.model_copy(update={"depth": form.depth or header.depth}))


def answer_site(site: ReadSite, form: SitesForm, failure: str | None) -> SiteAnswer:
    """It has each field of `site_values` that `SiteAnswer` has too."""
    header = site.header
    place = header.model_dump(include={"site", "latitude", "longitude", "error", "cell"})
    answer = SiteAnswer(**place, depth=form.depth or header.depth)
    if failure:
        answer.error = JobError(code="site_failed", message=failure)
    elif not header.error:
        try:
            request = request_of(site, form)
            with work.arithmetic_guard("file"):
                values = site_values(request)._asdict()
        except CrestlineError as refusal:
            answer.error = _error("site_refused", refusal)
        else:
            values["warnings"] = worst_first([*header.warnings, *values["warnings"]])
            return answer.model_copy(update={name: values[name] for name in values.keys() & SiteAnswer.model_fields})
    return answer


def _note(kind: str, content: Any) -> str:
    return f"{kind} {json.dumps(content)}"


def _noted(notes: Mapping[str, int], kind: str) -> list[tuple[Any, int]]:
    """The commonest first."""
    found = sorted((-count, note) for note, count in notes.items() if note.startswith(f"{kind} "))
    return [(json.loads(note.partition(" ")[2]), -count) for count, note in found]


def notes_of_files(gathered: Gathered, form: SitesForm, calibrated: Calibrated | None) -> list[str]:
    warnings = [item.model_dump() for item in gathered.warnings]
    notes = [_note("calibrated", calibrated.model_dump(mode="json"))] if calibrated else []
    return [*notes, _note("job", {"files": gathered.files, "warnings": warnings, "form": _given(form)})]


def notes_of_reading(sites: Sequence[ReadSite]) -> list[str]:
    """Few enough that the notes of a job grow with its chunks, and not with its sites."""
    depths = [site.header.depth for site in sites if site.header.depth is not None]
    sources = (site.source.model_dump(mode="json") for site in sites if site.source)
    refusals = (site.header.error.errors[0].model_dump() for site in sites if site.header.error)
    notes = [_note("depths", [min(depths), max(depths), len(depths)])] if depths else []
    if source := next(sources, None):
        return [*notes, _note("source", source)]
    return notes + [_note("refusal", refusal) for refusal in list(refusals)[:1]]


def _chosen(sites: Sequence[Any], step: Step) -> Sequence[Any]:
    return sites if step.only is None else sites[step.only : step.only + 1]


def _done(answers: Iterable[SiteAnswer], notes: list[str], count: int) -> Done:
    answers = list(answers)
    output = BETWEEN_SITES.join(answer.__pydantic_serializer__.to_json(answer) for answer in answers)
    return Done(output, (*notes, *(note for answer in answers for note in notes_of(answer))), count)


def answer_batch(form: SitesForm, packed: list[bytes], step: Step) -> Done:
    """Of an upload, whose sites were read by its first chunk."""
    return _done(
        (answer_site(unpacked_site(each), form, step.failure) for each in _chosen(packed, step)), [], len(packed)
    )


def answer_sites(
    form: SitesForm, calibrated: Calibrated | None, sites: list[Site], step: Step, job_notes: list[str]
) -> Done:
    """Of a source. All are read before any is analyzed, which is the faster way."""
    read = [
        ReadSite(_header(each), {}) if step.failure else read_site(each, calibrated) for each in _chosen(sites, step)
    ]
    notes = [*job_notes * (not step.only), *notes_of_reading(read)]
    return _done((answer_site(each, form, step.failure) for each in read), notes, len(sites))


def _depth_remarks(
    form: SitesForm, depths: Sequence[tuple[Sequence[float], int]], total: int
) -> Iterator[AnswerWarning]:
    if not depths:
        return
    least, most = min(own[0] for own, _ in depths), max(own[1] for own, _ in depths)
    count = int(sum(own[2] * times for own, times in depths))
    found = f"The files give a depth at {counted(count, 'site')}: {least:g}{f' to {most:g}' * (most > least)} m."
    if form.depth is not None:
        yield caution("depth_overridden", f"{found} The `depth` of {form.depth:g} m is used instead.")
    else:
        rest = " The other sites are taken as deep water." if count < total else ""
        yield info("depth_from_file", f"{found} It is used as the water depth there.{rest}")


def _unused_remarks(form: SitesForm) -> Iterator[AnswerWarning]:
    def given(names: Sequence[str]) -> list[str]:
        return [name for name in names if getattr(form, name) != getattr(_DEFAULTS, name)]

    if unused := given(_OF_THE_DECK):
        message = (
            f"A site's deck level is the total level at one point plus air_gap, so it does not allow for "
            f"{listed(unused)}. The design basis of one site has the deck that does."
        )
        yield caution("deck_options_unused", message)
    if unused := given(_UNUSED_OPTIONS):
        message = f"The sites get their return values alone, so nothing here depends on {listed(unused)}."
        yield info("options_unused", message)


def ending_of(
    form: SitesForm, source: Source | None, warnings: list[AnswerWarning], calibration: SitesCalibration | None = None
) -> Ending:
    answer = SitesAnswer(
        calibration=calibration,
        warnings=warnings,
        source=source,
        version=__version__,
        options=form.model_dump(mode="json", include=_USED_OPTIONS),
        confidence=form.confidence,
        sites=[],
    )
    opening = answer.model_dump_json(exclude={"sites", "site_count", "next"}).removesuffix("}") + ',"sites":['
    return Ending(WARNINGS.dump_json(answer.warnings).decode(), opening, "]}")


def ending(notes: Mapping[str, int]) -> Ending:
    """A job in which no site could be read fails with the commonest reason."""
    ((job, _),), sources = _noted(notes, "job"), _noted(notes, "source")
    if not sources and (refusals := _noted(notes, "refusal")):
        raise InputError(**refusals[0][0])
    form, warnings = form_of(job["form"]), [*sites_warnings(notes), *WARNINGS.validate_python(job["warnings"])]
    warnings += [*_unused_remarks(form), *_depth_remarks(form, _noted(notes, "depths"), notes["site"])]
    source = Source(**sources[0][0] | {"files": job["files"]}) if sources else None
    if not (found := _noted(notes, "calibrated")):
        return ending_of(form, source, worst_first(warnings))
    calibrated = Calibrated.model_validate(found[0][0])
    if source:
        source.columns |= calibrated.columns
    return ending_of(form, source, worst_first(warnings + calibrated.warnings), calibrated.about)


def design_basis(
    site: Site, form: SitesForm, gathered: Gathered, context: Context, measurements: Measurements | None
) -> Done:
    """The whole design basis of one site, at the depth that it has among the many."""
    own = read_site(site)
    if own.header.error:
        raise InputError(**own.header.error.errors[0].model_dump())
    assert own.source
    file_options = form.model_dump(mode="json", include={*ConditionsFileOptions.model_fields, "bbox"})
    source = BasisSource(
        **dict(own.source), file_options={"source": context.source, "path": context.path} | file_options
    )
    source.files, source.columns["site"] = gathered.files, site.label
    depths = [] if site.depth is None else [([site.depth, site.depth, 1], 1)]
    warnings = [*gathered.warnings, *own.header.warnings, *_depth_remarks(form, depths, 1)]
    if measurements:
        source.columns |= measurements.columns
        place = np.array([(site.latitude, site.longitude)], np.float64)
        distance = float(distances(position_of(measurements, form) or (np.nan, np.nan), place)[0])
        warnings += [*measurements.warnings, *far_warnings(distance), _AT_OWN_SITE]
    answer = work.analyze_reading(analyze_design_basis, Reading(request_of(own, form, measurements), source, warnings))
    return Done(answer.__pydantic_serializer__.to_json(answer), (WARNINGS.dump_json(answer.warnings).decode(),))
