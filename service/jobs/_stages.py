"""A worker's steps on a job that gets more chunks as it goes: a hindcast, whose sites are known once it is read.

A source has up to three stages: `files`, then `shares` of the large ones, then `sites`, a batch in each chunk. The
worker that ends a stage begins the next. So does a large upload that the API has kept in the data folder. Any other has
the one stage `upload`: its first chunk reads the files and adds a chunk for each batch of sites, whose input it stores,
so that its workers need share nothing but Redis.
"""

import json
import logging
import re
import shutil
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal, NamedTuple

from service import __version__
from service.errors import ConflictError, InputError, LimitError
from service.jobs.analyses import _numbers, _Output
from service.jobs.formats import SITES, AnalysisPlan, Ending
from service.jobs.frames import WorkFailedError
from service.jobs.isolation import ChildDiedError, Isolation
from service.jobs.settings import JobSettings
from service.jobs.store import MAX_CRASHES, PIECE_BYTES, Assignment, Chunk, Store, WithdrawnError, job_key
from service.settings import _SourceSettings

BETWEEN_SITES = b",\n"  # in an output, so that a page of sites is found without parsing them
KEPT_BODY = "upload"  # its name in the job's scratch folder

_ORPHAN_SECONDS = 3600  # after so long, a kept body that has no job will get none
_JOB_FOLDER = re.compile(r"job-([0-9a-f]{32})")
_CRASHED = f"its analysis crashed {MAX_CRASHES} times; the worker's log has the cause"


logger = logging.getLogger(__name__)


class StagedPlan(AnalysisPlan):
    stage: Literal["upload", "files", "shares", "sites"]
    first: int = 0  # the stage's first chunk
    count: int  # its chunks, as far as they are known
    start: tuple[str, int]  # the first stage and its count, to start over from


class Step(NamedTuple):
    """What a child is to do. Of a batch it may take `only` one site, and a `failure` stands in for the analysis."""

    job_id: str
    plan: StagedPlan
    number: int
    only: int | None = None
    failure: str | None = None


class Done(NamedTuple):
    output: bytes = b"null"
    notes: tuple[str, ...] = ()
    site_count: int = 0  # in the whole batch


class More(NamedTuple):
    """Chunks for the job: a stage, or one that has this input."""

    chunks: int  # in all
    fields: dict[str, str]
    plan: StagedPlan | None = None
    content: bytes = b""


def is_staged(plan: bytes) -> bool:
    return "stage" in json.loads(plan)


def stage_field(first: int, count: int, start: float, end: float) -> dict[str, str]:
    """For the job's progress, which runs from `start` to `end` over these chunks."""
    return {"stage": f"{first} {count} {start:.4f} {end:.4f}"}


def _root_in(data_dir: Path) -> Path:
    return data_dir / "scratch"


def scratch_root() -> Path:
    return _SourceSettings().scratch_dir or _root_in(JobSettings().data_dir)


def kept_folder(job_id: str, data_dir: Path) -> Path:
    """The scratch folder of a job whose body the API keeps. It is in the data folder, whatever a worker's settings."""
    return _root_in(data_dir) / f"job-{job_id}"


def scratch_folder(job_id: str) -> Path:
    kept = kept_folder(job_id, JobSettings().data_dir)
    return kept if (kept / KEPT_BODY).exists() else scratch_root() / kept.name


def sweep_scratch(store: Store, ttl_seconds: float) -> None:
    """Remove what ended jobs have left. A job that is not known may be another service's, so it gets its time."""
    for folder in (each for root in {scratch_root(), _root_in(JobSettings().data_dir)} for each in root.glob("*")):
        if not (named := _JOB_FOLDER.fullmatch(folder.name)):
            continue
        # In this order, since a kept body is there before its job, which may be made between the two.
        is_known, is_open = store.client.exists(job_key(named[1])), store.is_open(named[1])
        seconds = _ORPHAN_SECONDS if (folder / KEPT_BODY).exists() else ttl_seconds
        if not is_open and (is_known or time.time() - folder.stat().st_mtime > seconds):
            shutil.rmtree(folder, ignore_errors=True)


class StagedChunk:
    def __init__(
        self,
        store: Store,
        isolation: Isolation,
        chunk: Chunk,
        assignment: Assignment,
        on_tick: Callable[[], None],
        on_more: Callable[[], None],
    ) -> None:
        self._store, self._isolation, self._chunk, self._assignment = store, isolation, chunk, assignment
        self._plan, self._on_more = StagedPlan.model_validate_json(assignment.plan), on_more
        self._output = _Output(store, isolation, chunk, self._plan, on_tick)
        self._file = ""  # that the child is reading

    def run(self) -> None:
        store, chunk, output, notes = self._store, self._chunk, self._output, tuple[str, ...]()
        if self._plan.version != __version__:
            self._start_over()
        if self._assignment.needs_computing:
            has_sites = self._plan.stage == "sites" or (self._plan.stage == "upload" and chunk.number > 0)
            done = self._sites() if has_sites and self._assignment.kind == SITES else self._reading()
            for start in range(0, len(done.output), PIECE_BYTES):
                output._take(done.output[start : start + PIECE_BYTES])
            notes = done.notes
        if (all_notes := store.complete(chunk, output.pieces, output.last_piece, notes)) is None:
            return
        step = Step(chunk.job_id, self._plan, chunk.number)
        following: Ending | More = self._isolation.call("_advance", (step, all_notes), on_tick=output._tick)
        if isinstance(following, More):
            self._take(following)
        else:
            store.close(chunk.job_id, "succeeded", following._asdict())
            shutil.rmtree(scratch_folder(chunk.job_id), ignore_errors=True)

    def _start_over(self) -> None:
        """After an upgrade, so that no result mixes two methods."""
        plan, (stage, count) = self._plan, self._plan.start
        if _numbers(plan.version) > _numbers(__version__):
            raise ConflictError(f"the job was planned by a later version of Crestline, {plan.version}; submit it again")
        again = plan.model_copy(update={"version": __version__, "stage": stage, "first": 0, "count": count})
        fields = {"chunks": str(count)} | stage_field(0, count, 0, 0)
        self._store.replan(self._chunk.job_id, self._assignment.plan, again.model_dump_json(), fields)
        raise WithdrawnError

    def _take(self, interim: str | More) -> None:
        if isinstance(interim, str):
            self._file = interim
            return
        old_plan = self._assignment.plan
        if interim.content:
            self._output._tick()
            self._store._add_input(Chunk(self._chunk.job_id, interim.chunks - 1), interim.content)
        plan = interim.plan.model_dump_json().encode() if interim.plan else old_plan
        self._store._extend(self._chunk, interim.chunks, old_plan, plan, interim.fields)
        if interim.content:
            self._on_more()

    def _call(self, **changes: Any) -> Done:
        step, stage = Step(self._chunk.job_id, self._plan, self._chunk.number, **changes), self._plan.stage
        body = self._store.input_of(self._chunk) if stage in ("upload", "files") else (0, ())
        as_file = stage == "upload" and step.number == 0
        done: Done = self._isolation.call("_step", (step,), body, self._take, self._output._tick, as_file)
        return done

    def _reading(self) -> Done:
        """A file that ends the child each time, or never lets it finish, is named."""
        try:
            return self._call()
        except ChildDiedError:
            if self._file and self._assignment.crashes >= MAX_CRASHES - 1:
                raise InputError(f"{self._file} ended the process that read it: it is corrupt", "file") from None
            raise
        except LimitError as error:
            if self._file and error.location == "body":
                raise LimitError(f"{self._file}: {error.message}", "file") from None
            raise

    def _sites(self) -> Done:
        """Whatever goes wrong with one site is that site's error, so after a mishap they are taken one by one."""
        if self._assignment.crashes >= MAX_CRASHES:
            return self._call(failure=_CRASHED)
        try:
            return self._call()
        except (ChildDiedError, LimitError, WorkFailedError):
            each = [self._site(0)]
        each += map(self._site, range(1, each[0].site_count))
        return Done(BETWEEN_SITES.join(done.output for done in each), sum((done.notes for done in each), ()))

    def _site(self, place: int) -> Done:
        for _ in range(MAX_CRASHES):
            try:
                return self._call(only=place)
            except LimitError as refusal:
                return self._call(only=place, failure=str(refusal))
            except (ChildDiedError, WorkFailedError) as error:
                logger.warning("the analysis of a site failed: %s", error)
        return self._call(only=place, failure=_CRASHED)
