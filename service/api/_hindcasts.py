"""How a hindcast becomes a job, and how a worker's child reads it. `service.jobs._stages` orders the steps."""

import json
import math
import posixpath
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import lru_cache
from itertools import permutations
from typing import IO, Any, Literal

from api_schemas.correction import Reference
from api_schemas.design_basis.sites import InSource, SitesForm
from service import __version__
from service.api import _site_answers as answers
from service.api import work
from service.api._site_answers import Calibrated, Context
from service.api._site_calibration import calibrate
from service.api.multipart import _display_name
from service.api.operation import operation_of
from service.api.parsing import parse_json
from service.api.recipes import Call, Recipe, TakeBody, _title, upload_fingerprint
from service.errors import InputError
from service.jobs._stages import KEPT_BODY, Done, More, StagedPlan, Step, scratch_folder, stage_field
from service.jobs.formats import ANALYSIS, SITES, AnalysisPlan, Ending, Submission, digest
from service.jobs.frames import PARENT
from service.jobs.settings import JobSettings
from service.readers._in_place.listing import listed
from service.readers._in_place.opening import Opener
from service.readers._in_place.places import Body, Entry, OutOfReachError, Place, open_source, quoted
from service.readers._second_files import in_field
from service.readers.long_term._hindcast.gathering import Gathering
from service.readers.long_term._hindcast.records import Gathered, Share
from service.readers.long_term._hindcast.scratch import OwnScratch, Scratch, SharedScratch, Span
from service.readers.long_term._hindcast.selection import Wanted
from service.readers.long_term._hindcast.sites import Hindcast
from service.readers.long_term._hindcast.turning import STEP_BYTES, Reading, found_in
from service.readers.long_term._measurements import Measurements
from service.readers.long_term.history import _read_measurements
from service.readers.unpack import _Unpacker
from service.readers.upload import UploadedFile
from service.settings import MEGABYTE, Limits, _SourceSettings

_SECONDS_A_SITE, _SECONDS_A_SEA_STATE, _BYTES_A_SECOND = 0.03, 5e-7, 5e6
_LEAST_SOURCE_SECONDS = 2.0  # so that a source of unknown size never counts as a small job
_READ_AT_ONCE_BYTES = MEGABYTE  # a smaller upload is tried before its 202
_USUAL_STEPS, _FEWEST_IN_A_STEP, _LEAST_STEP_BYTES = 24, 4, 32 * MEGABYTE
_STEPS_OF_SMALL_FILES = 8
_AFTER_FILES, _AFTER_SHARES = 0.1, 0.2  # of the progress


def _check_calibration(form: SitesForm, has_reference: bool) -> None:
    if has_reference and form.correction:
        raise InputError("cannot go with reference, which gives its own correction; send one of them", "correction")
    for name, other in permutations(("reference_latitude", "reference_longitude")):
        if getattr(form, name) is None and getattr(form, other) is not None:
            raise InputError(f"is required with {other}", name)
        if getattr(form, name) is not None and not has_reference:
            raise InputError(f"is required with {name}: it holds the measurements", "reference")


def _measurements(files: list[UploadedFile], form: SitesForm) -> Measurements | None:
    with work.reading_guard(Reference):
        return _read_measurements(files, form) if files else None


def _is_one(plan: StagedPlan) -> bool:
    return plan.route.endswith("/one")


def _wanted(context: Context, plan: StagedPlan, limits: Limits) -> Wanted:
    form = context.options()
    site = str(form.site) if _is_one(plan) and form.site is not None else None
    if context.files:
        return Wanted(limits.max_sites, "CRESTLINE_MAX_SITES", form.bbox)
    return Wanted(_SourceSettings().max_source_sites, "CRESTLINE_MAX_SOURCE_SITES", form.bbox, site)


def _check_all_sites(form: SitesForm, elsewhere: str) -> None:
    if form.site is not None and str(form.site).lower() != "all":
        raise InputError(f"is for {elsewhere}; this route takes every site", "site")


def _sites_fields(gathered: Gathered, first: int, start: float) -> dict[str, str]:
    """Of the job, for its stage of sites."""
    seconds = _SECONDS_A_SITE * gathered.site_count + _SECONDS_A_SEA_STATE * gathered.sea_states
    JobSettings().check("max_job_seconds", seconds, "the job's estimated CPU time in seconds")
    sites, size, whole, small_size = gathered.batches
    counts = {"first_output": first, "sites": sites, "batch": size, "whole_batches": whole, "small_batch": small_size}
    fields = {name: str(count) for name, count in counts.items()} | {"cpu_seconds": f"{seconds:.3g}"}
    return fields | stage_field(first, gathered.batch_count, start, 1)


def _submission(
    call: Call, plan: StagedPlan, fingerprint: str, seconds: float, sizes: Sequence[int], title: str
) -> Submission:
    fields = {"title": title} | stage_field(0, plan.count, 0, 0 if plan.stage == "upload" else _AFTER_FILES)
    return Submission(
        kind=ANALYSIS if _is_one(plan) else SITES,
        seed=0,
        cpu_seconds=seconds,
        memory_bytes=0,
        chunk_count=plan.count,
        fingerprint=digest(call.route + fingerprint),
        plan=plan.model_dump_json(),
        route=call.route,
        input_sizes=tuple(sizes),
        _fields=tuple(fields.items()),
    )


def _start_in(body: bytes, content: bytes, after: int) -> int:
    """Any place where the body has these bytes will do."""
    start = body.index(content[:256], after)
    while not body.startswith(content, start):
        start = body.index(content[:256], start + 1)
    return start


def plan_upload(body: bytes, call: Call, stage: Literal["upload", "files"] = "upload") -> Submission:
    files, form = work.form_of(call.endpoint, call.content_type, body, call.limits)
    _check_all_sites(form, "/v1/design-basis/upload")
    if not in_field(files):
        raise InputError("is required: it holds the hindcast", "file")
    _check_calibration(form, has_reference := bool(in_field(files, "reference")))
    context, start = Context(form=form.model_dump(mode="json", exclude_unset=True), has_reference=has_reference), 0
    for file in files:
        start = _start_in(body, file.content, start)
        context.files.append((getattr(file, "role", "file"), Entry(file.name, len(file.content), str(start))))
        start += len(file.content)
    plan = StagedPlan(route=call.route, context=context.model_dump_json(), stage=stage, count=1, start=(stage, 1))
    if stage == "files":  # all in one step, since what they unpack to counts against one limit
        PARENT.tell(json.dumps(list(enumerate(context.entries("file")))).encode())
    if len(body) <= _READ_AT_ONCE_BYTES:
        with ExitStack() as stack:
            answers.refuse_unless_any(_opened_upload(body, plan, call.limits, stack, lambda _: None)[0])
    seconds = 0.5 + len(body) / _BYTES_A_SECOND
    return _submission(call, plan, upload_fingerprint(files, form), seconds, [len(body)], _title(form, files))


def _uploaded_measurements(place: Place, context: Context, limits: Limits) -> Measurements | None:
    files = []
    for entry in context.entries("reference"):
        with place.open(entry) as stream:
            files.append(UploadedFile(entry.name, stream.read(), limits))
    return _measurements(files, context.options())


def _upload_reading(place: Place, plan: StagedPlan, scratch: Scratch, limits: Limits) -> Reading:
    context = Context.model_validate_json(plan.context)
    options = answers.reading_options(context.options(), context.has_reference)
    opener, count = Opener(place, limits, unpacker=_Unpacker(limits)), len(context.entries("file"))
    return Reading(opener, options, _wanted(context, plan, limits), scratch, count, on_file=_tell_file)


def _opened_upload(
    body: IO[bytes] | bytes, plan: StagedPlan, limits: Limits, stack: ExitStack, on_file: Any
) -> tuple[Hindcast, SitesForm, Measurements | None]:
    context, scratch, place = Context.model_validate_json(plan.context), OwnScratch(stack), Body(body)
    measurements = _uploaded_measurements(place, context, limits)
    reading = replace(_upload_reading(place, plan, scratch, limits), on_file=on_file, divides=False)
    with work.reading_guard(SitesForm):
        reading.turn(0, list(enumerate(context.entries("file"))))
        Gathering(scratch, reading.wanted, is_upload=True).run(1)
        return Hindcast(scratch, reading.options, limits), context.options(), measurements


def _tell_file(name: str) -> None:
    PARENT.tell(quoted(name))


def _read_upload(body: IO[bytes], plan: StagedPlan, limits: Limits) -> Done:
    """Hands on each batch of sites as the input of a new chunk, so that other workers begin while this one reads."""
    with body, ExitStack() as stack:
        hindcast, form, measurements = _opened_upload(body, plan, limits, stack, _tell_file)
        PARENT.tell("")
        calibrated = calibrate(hindcast, form, measurements) if measurements else None
        form = calibrated.applied_to(form) if calibrated else form
        gathered, settings, total = hindcast.gathered, JobSettings(), 0
        fields = _sites_fields(gathered, 1, 0) | stage_field(0, gathered.batch_count + 1, 0, 1) | {"sheds_inputs": "1"}
        notes = answers.notes_of_files(gathered, form, calibrated)
        for number in range(gathered.batch_count):
            sites = [answers.read_site(site, calibrated) for site in hindcast.batch(number)]
            content = answers.packed_batch(form, sites)
            total += len(content)
            settings.check("max_queued_input_bytes", total, "the size in bytes of the sites' data so far")
            PARENT.tell(More(number + 2, fields, content=content))
            notes += answers.notes_of_reading(sites)
    return Done(notes=tuple(notes))


def _steps(entries: list[Entry]) -> Iterator[list[tuple[int, Entry]]]:
    """Enough to share among the workers, and few enough that a site's history lies in few pieces."""
    most_files = max(math.ceil(len(entries) / _STEPS_OF_SMALL_FILES), _FEWEST_IN_A_STEP)
    most_bytes = min(max(sum(entry.size for entry in entries) / _USUAL_STEPS, _LEAST_STEP_BYTES), STEP_BYTES)
    step, size = list[tuple[int, Entry]](), 0
    for number, entry in enumerate(entries):
        if step and (len(step) >= min(most_files, 500) or size + entry.size > most_bytes):
            yield step
            step, size = [], 0
        step.append((number, entry))
        size += entry.size or _LEAST_STEP_BYTES * entry.is_folder
    yield step


def _sent_measurements(request: Any, form: SitesForm, limits: Limits) -> Measurements | None:
    """Those of a source's request. They are few beside the hindcast, so a fault in them is refused at once."""
    if request.reference and request.reference_files:
        raise InputError("cannot go with reference; send one of them", "reference_files")
    _check_calibration(form, bool(request.reference or request.reference_files))
    if request.reference:
        return Measurements(reference=request.reference)
    files = request.reference_files or []
    return _measurements(
        [UploadedFile(_display_name(each.name.encode(errors="replace")), each.content, limits) for each in files], form
    )


def _plan_source(body: bytes, call: Call) -> Submission:
    """Lists the files, and tells the parent each step's as a chunk's input. The first has any measurements too."""
    request, settings = parse_json(operation_of(call.endpoint).body, body, call.limits), _SourceSettings()
    if not call.route.endswith("/one"):
        _check_all_sites(request, "/v1/design-basis/sites/one")
    paths, listed_at = [request.path] if isinstance(request.path, str) else request.path, time.time()
    try:
        entries = listed(open_source(settings.sources, request.source), paths, settings.max_source_files)
    except OutOfReachError as error:
        raise InputError(error.message, error.location) from None
    given = request.model_dump(mode="json", exclude_unset=True, exclude=set(InSource.model_fields))
    measurements, sizes = _sent_measurements(request, answers.form_of(given), call.limits), list[int]()
    for step in _steps(entries):
        second_line = f"\n{measurements.model_dump_json()}" if measurements and not sizes else ""
        PARENT.tell(content := (json.dumps(step) + second_line).encode())
        sizes.append(len(content))
    where = paths[0] + (f" and {len(paths) - 1:,} more" if len(paths) > 1 else "")
    context = Context(
        form=given,
        has_reference=measurements is not None,
        source=request.source,
        path=where,
        folder=posixpath.commonpath([posixpath.dirname(entry.name) for entry in entries]),
        file_count=len(entries),
        listed_at=listed_at,
    )
    count = len(sizes)
    plan = StagedPlan(
        route=call.route, context=context.model_dump_json(), stage="files", count=count, start=("files", count)
    )
    title = request.title or f"{request.source}: {where}".removesuffix(": ")
    return _submission(call, plan, request.model_dump_json(), _LEAST_SOURCE_SECONDS + count, sizes, title)


def _scratch(job_id: str) -> Scratch:
    is_kept = ((folder := scratch_folder(job_id)) / KEPT_BODY).exists()
    return SharedScratch(folder, __version__, "data folder" if is_kept else "CRESTLINE_SCRATCH_DIR")


@lru_cache(maxsize=1)
def _reading(job_id: str, plan_text: str, limits: Limits) -> Reading:
    """Kept for the job's next step, with what it has learned of the files."""
    plan = StagedPlan.model_validate_json(plan_text)
    context = Context.model_validate_json(plan.context)
    form, tree = context.options(), open_source(_SourceSettings().sources, context.source)

    def shown(entry: Entry) -> str:
        return entry.name.removeprefix(context.folder).lstrip("/") or context.source

    options = answers.reading_options(form, context.has_reference, _is_one(plan))
    opener = Opener(tree, limits, context.listed_at)
    return Reading(
        opener, options, _wanted(context, plan, limits), _scratch(job_id), context.file_count, shown, _tell_file
    )


def _keep(job_id: str, name: str, content: bytes) -> None:
    with _scratch(job_id).writing(name) as writer:
        writer.add(content)


def _kept_measurements(job_id: str) -> Measurements:
    return Measurements.model_validate_json(_scratch(job_id).read(Span("measurements")))


def _hindcast(job_id: str, context: Context, is_one: bool, limits: Limits) -> Hindcast:
    return Hindcast(_scratch(job_id), answers.reading_options(context.options(), context.has_reference, is_one), limits)


@lru_cache(maxsize=1)
def _for_sites(job_id: str, context_text: str, limits: Limits) -> tuple[Hindcast, SitesForm, Calibrated | None]:
    """Kept for the job's next batch."""
    context = Context.model_validate_json(context_text)
    hindcast, form = _hindcast(job_id, context, False, limits), context.options()
    if not context.has_reference:
        return hindcast, form, None
    calibrated = Calibrated.model_validate_json(_scratch(job_id).read(Span("calibrated")))
    return hindcast, calibrated.applied_to(form), calibrated


def _one_site(step: Step, limits: Limits) -> Done:
    context = Context.model_validate_json(step.plan.context)
    with work.reading_guard(SitesForm):
        site = (hindcast := _hindcast(step.job_id, context, True, limits)).batch(0)[0]
    measurements = _kept_measurements(step.job_id) if context.has_reference else None
    return answers.design_basis(site, context.options(), hindcast.gathered, context, measurements)


def run_step(take_input: Any, step: Step, limits: Limits) -> Done:
    plan, place = step.plan, step.number - step.plan.first
    if plan.stage == "upload":
        if step.number == 0:
            return _read_upload(take_input(), plan, limits)
        return answers.answer_batch(*answers.unpacked_batch(take_input()), step)
    if plan.stage == "sites":
        if _is_one(plan):
            return _one_site(step, limits)
        hindcast, form, calibrated = _for_sites(step.job_id, plan.context, limits)
        with work.reading_guard(SitesForm):
            sites = hindcast.batch(place)
        notes = answers.notes_of_files(hindcast.gathered, form, calibrated) if place == 0 else []
        return answers.answer_sites(form, calibrated, sites, step, notes)
    if not (context := Context.model_validate_json(plan.context)).files:
        return _turn(take_input, step, _reading(step.job_id, plan.model_dump_json(), limits))
    with _kept_body(step.job_id) as body:
        if plan.stage == "files" and (measurements := _uploaded_measurements(Body(body), context, limits)):
            _keep(step.job_id, "measurements", measurements.model_dump_json().encode())
        return _turn(take_input, step, _upload_reading(Body(body), plan, _scratch(step.job_id), limits))


def _kept_body(job_id: str) -> IO[bytes]:
    try:
        return (scratch_folder(job_id) / KEPT_BODY).open("rb")
    except OSError:
        message = "is missing from this worker's data folder. Start the worker with the service's --data-dir"
        raise InputError(message, "file") from None


def _turn(take_input: Any, step: Step, reading: Reading) -> Done:
    plan, place = step.plan, step.number - step.plan.first
    with work.reading_guard(SitesForm):
        if plan.stage == "files":
            files, _, measurements = take_input().partition(b"\n")
            if measurements:
                _keep(step.job_id, "measurements", measurements)
            reading.turn(step.number, [(number, Entry(*entry)) for number, entry in json.loads(files)])
        else:
            share = Share.model_validate_json(reading.scratch.read(Span("shares")).splitlines()[place])
            reading.turn(step.number, [(share.file, Entry(*share.entry))], share)
    return Done()


def advance(step: Step, notes: Mapping[str, int], limits: Limits) -> Ending | More:
    """What follows a stage whose chunks are all done."""
    plan, scratch = step.plan, _scratch(step.job_id)
    if plan.stage in ("upload", "sites"):
        return Ending(next(iter(notes))) if _is_one(plan) else answers.ending(notes)
    first = plan.first + plan.count

    def following(stage: str, count: int, fields: dict[str, str]) -> More:
        return More(first + count, fields, plan.model_copy(update={"stage": stage, "first": first, "count": count}))

    steps = range(first if plan.stage == "files" else 0)
    if shares := [share for number in steps for share in found_in(scratch, number).shares]:
        _keep(step.job_id, "shares", "\n".join(share.model_dump_json() for share in shares).encode())
        return following("shares", len(shares), stage_field(first, len(shares), _AFTER_FILES, _AFTER_SHARES))
    context = Context.model_validate_json(plan.context)
    wanted = _wanted(context, plan, limits)
    gathered = Gathering(scratch, wanted, is_upload=bool(context.files)).run(first, keeps_one=_is_one(plan))
    start = _AFTER_FILES if plan.stage == "files" else _AFTER_SHARES
    fields = _sites_fields(gathered, first, start)
    if context.has_reference and not _is_one(plan):
        hindcast, measurements = _hindcast(step.job_id, context, False, limits), _kept_measurements(step.job_id)
        _keep(
            step.job_id, "calibrated", calibrate(hindcast, context.options(), measurements).model_dump_json().encode()
        )
    return following("sites", gathered.batch_count, fields)


class FromSource(Recipe):
    """Its chunks go through `run_step` and `advance`."""

    def plan(self, take_body: TakeBody, call: Call) -> Submission:
        return _plan_source(take_body(), call)

    def run(self, take_input: TakeBody, call: Call, plan: AnalysisPlan, failure: str | None) -> list[str]:
        raise NotImplementedError("a source's job always has stages")

    def finish(self, plan: AnalysisPlan, notes: Mapping[str, int]) -> Ending:
        raise NotImplementedError("a source's job always has stages")


class FromKeptBody(FromSource):
    """An upload that lies in the job's scratch folder, and is read there as a source is."""

    def plan(self, take_body: TakeBody, call: Call) -> Submission:
        return plan_upload(take_body(), call, "files")
