"""A worker's steps on an analysis. Each chunk has an input of its own: the whole request, or one site.

The outputs of the chunks are pieces of JSON, which the job's result lists in order. So nothing is merged, and no
worker holds more than one chunk's.
"""

import hashlib
import zlib
from collections.abc import Callable
from typing import Any

from service import __version__
from service.errors import ConflictError, CrestlineError
from service.jobs.formats import SITES, AnalysisPlan, Ending
from service.jobs.isolation import Isolation
from service.jobs.store import MAX_CRASHES, Assignment, Chunk, Store, WithdrawnError


def run_analysis_chunk(
    store: Store, isolation: Isolation, chunk: Chunk, assignment: Assignment, on_tick: Callable[[], None]
) -> None:
    plan = AnalysisPlan.model_validate_json(assignment.plan)
    if plan.version != __version__:
        _plan_again(store, chunk, assignment, plan)
    output = _Output(store, isolation, chunk, plan, on_tick)
    notes: list[str] = []
    if assignment.needs_computing:
        notes = output.of_site(assignment) if assignment.kind == SITES else output.compute()
    if (all_notes := store.complete(chunk, output.pieces, output.last_piece, notes)) is not None:
        ending: Ending = isolation.call("finish", (plan, all_notes))
        store.close(chunk.job_id, "succeeded", ending._asdict())  # which ends the chunk's lease too


def _plan_again(store: Store, chunk: Chunk, assignment: Assignment, plan: AnalysisPlan) -> None:
    """Start over after an upgrade, so that no result mixes two methods."""
    if _numbers(plan.version) > _numbers(__version__):
        raise ConflictError(f"the job was planned by a later version of Crestline, {plan.version}; submit it again")
    store.replan(chunk.job_id, assignment.plan, plan.model_copy(update={"version": __version__}).model_dump_json(), {})
    raise WithdrawnError


def _numbers(version: str) -> list[int]:
    return [int(part) for part in version.split(".") if part.isdecimal()]


class _Output:
    def __init__(
        self, store: Store, isolation: Isolation, chunk: Chunk, plan: AnalysisPlan, on_tick: Callable[[], None]
    ) -> None:
        self._store, self._isolation, self._chunk, self._plan, self._on_tick = store, isolation, chunk, plan, on_tick
        self.pieces: list[str] = []
        self.last_piece = b""  # not yet stored

    def compute(self, failure: str | None = None) -> list[str]:
        """Store the chunk's output in pieces, and give its notes. A `failure` stands in for the site's analysis."""
        self.pieces = []
        body = self._store.input_of(self._chunk)
        notes: list[str] = self._isolation.call("run", (self._plan, failure), body, self._take, self._tick)
        return notes

    def of_site(self, assignment: Assignment) -> list[str]:
        """Whatever goes wrong with one site is that site's error."""
        if assignment.crashes >= MAX_CRASHES:
            return self.compute(f"its analysis crashed {MAX_CRASHES} times; the worker's log has the cause")
        try:
            return self.compute()
        except CrestlineError as refusal:
            return self.compute(str(refusal))

    def _take(self, interim: Any) -> None:
        if isinstance(interim, float):
            self._store.advance(self._chunk.job_id, interim)
            return
        if self.pieces:
            self._store.put_piece(self._chunk.job_id, self.pieces[-1], self.last_piece)
        # Named by its content, so that two workers on one chunk cannot mix their pieces.
        self.pieces.append(hashlib.sha256(interim).hexdigest()[:32])
        self.last_piece = zlib.compress(interim, level=1)

    def _tick(self) -> None:
        self._on_tick()
        if not self._store.is_open(self._chunk.job_id):
            raise WithdrawnError
