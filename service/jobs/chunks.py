"""What a worker does with a chunk: compute it, merge what can be merged, and finish the job after the last."""

import logging
import math
import threading
import time
from collections.abc import Callable

import redis

from service.analyses.simulation import SimulationPlan, finish_simulation, merge_partials, run_chunk
from service.errors import CrestlineError
from service.jobs._children import Children
from service.jobs._stages import StagedChunk, is_staged
from service.jobs.analyses import run_analysis_chunk
from service.jobs.formats import (
    ANALYSIS,
    SITES,
    check_format,
    pack,
    planned_again,
    planned_fields,
    read_plan,
    refusal_fields,
    unpack,
)
from service.jobs.isolation import ChildDiedError, Isolation
from service.jobs.store import Assignment, Chunk, Store, WithdrawnError

# How long a small job waits for the analysis in hand. Beside another small one it may need a new child, which is slow.
_BRIEF_CHUNK_SECONDS, _SMALL_CHUNK_SECONDS = 0.2, 3.0
_SIMULATING = threading.Lock()  # a worker that has a small job on the side still runs one simulation at a time

logger = logging.getLogger(__name__)


def _logged(chunk: Chunk) -> dict[str, object]:
    """Only the start of the id: on a service without keys, the whole of it opens the job."""
    return {"fields": {"job": chunk.job_id[:8], "chunk": chunk.number}}


class ChunkRunner:
    def __init__(self, store: Store, worker: str) -> None:
        self._store = store
        self._worker = worker
        self.isolation = Isolation()
        self._children = Children(self.isolation)
        self._on_more_chunks: Callable[[], None] = lambda: None
        self._held_up_from = math.inf  # on the monotonic clock: from then on a small job should not wait for this one
        self.current: tuple[Chunk, float] | None = None  # with the monotonic time at which it began

    def run(self, chunk: Chunk) -> None:
        self._run_begun(chunk, self._store.begin(chunk, self._worker))

    def _run_begun(self, chunk: Chunk, assignment: Assignment | None) -> None:
        if assignment is None:
            return
        self.current = (chunk, time.monotonic())
        cause = None
        try:
            self._work(chunk, assignment)
        except WithdrawnError:
            logger.info("a chunk is no longer wanted", extra=_logged(chunk))
        except CrestlineError as refusal:
            self._store.close(chunk.job_id, "failed", refusal_fields(refusal, assignment.kind))
        except ChildDiedError as death:
            logger.warning("the process of an analysis %s", death, extra=_logged(chunk))
            cause = str(death)
        except redis.RedisError as error:
            logger.exception("Redis refused the work on a chunk", extra=_logged(chunk))
            cause = f"was refused by Redis ({type(error).__name__})"
        except Exception as error:
            logger.exception("a chunk failed", extra=_logged(chunk))
            cause = f"raised {type(error).__name__}, which its log has in full"
        finally:
            self.current, self._held_up_from = None, math.inf
        if cause:
            self._store.release(self._worker, cause)

    def _work(self, chunk: Chunk, assignment: Assignment) -> None:
        def restart_clock() -> None:
            """An analysis has a time limit of its own, in its own process."""
            self.current = (chunk, time.monotonic())

        check_format(assignment.format)
        if assignment.kind in (ANALYSIS, SITES):
            is_small = self._store._is_small(chunk.job_id)
            self._held_up_from = time.monotonic() + (_SMALL_CHUNK_SECONDS if is_small else _BRIEF_CHUNK_SECONDS)
            with self._children.taken(is_small) as isolation:
                if is_staged(assignment.plan):
                    StagedChunk(self._store, isolation, chunk, assignment, restart_clock, self._on_more_chunks).run()
                else:
                    run_analysis_chunk(self._store, isolation, chunk, assignment, restart_clock)
        else:
            with _SIMULATING:
                self._simulate(chunk, assignment)
            # Only now, so that a crash while merging or finishing is also a crash of this chunk, and is made good.
            self._store.done(chunk)

    def _simulate(self, chunk: Chunk, assignment: Assignment) -> None:
        if submission := planned_again(assignment.plan):
            self._store.replan(chunk.job_id, assignment.plan, submission.plan, planned_fields(submission))
            raise WithdrawnError
        plan = read_plan(assignment.format, assignment.plan)
        if assignment.needs_computing:
            self._store.put_partial(chunk, pack(run_chunk(plan, chunk.number)))
        self._merge(chunk, plan)

    def _merge(self, chunk: Chunk, plan: SimulationPlan) -> None:
        """Always in the order of the chunks, since a sum of floats depends on its order."""
        job_id = chunk.job_id
        while state := self._store.merge_state(job_id):
            if state.following is None:
                assert state.merged, "a job has at least one chunk"
                self._store.succeed(job_id, finish_simulation(plan, unpack(state.merged)).model_dump_json())
                logger.info("a job is finished", extra=_logged(chunk))
            elif state.merged is None:
                self._store.put_merged(job_id, state.merged_count, state.following)
            else:
                merged = merge_partials(unpack(state.merged), unpack(state.following))
                self._store.put_merged(job_id, state.merged_count, pack(merged))
