"""The state of every job, in Redis. store.lua makes each change; this module gives its commands types."""

import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib.resources import files
from itertools import chain
from typing import Any, NamedTuple

import redis

from service.jobs.connection import impatient_client as impatient_client
from service.jobs.connection import patient_client as patient_client

MAX_CRASHES = 3  # as store.lua has it
PIECE_BYTES = 1 << 20  # of an input or an output; Redis serves others between two pieces

_BYTES_A_CALL = 4 * PIECE_BYTES  # of an input; each call waits for the disk
_OUTPUTS_A_CALL = 20  # a job of several chunks has some 10 kB in each
_MAX_FIELDS_A_CALL = 1000  # Lua passes on only so many arguments
_SCRIPT = files(__package__).joinpath("store.lua").read_text(encoding="utf-8")


class WithdrawnError(Exception):
    """The job has ended, has expired or has started over, so the work in hand is not wanted."""


def _alias(idempotency_digest: str) -> str:
    return idempotency_digest and f"crestline:idempotency:{idempotency_digest}"


def _pairs(fields: Mapping[str, Any]) -> Iterator[Any]:
    return chain.from_iterable(fields.items())


def _counts(reply: list[bytes]) -> dict[str, int]:
    return {name.decode(): int(value) for name, value in zip(reply[::2], reply[1::2], strict=True)}


def job_key(job_id: str) -> str:
    return f"crestline:job:{job_id}"


class Chunk(NamedTuple):
    job_id: str
    number: int  # from 0

    def __str__(self) -> str:
        return f"{self.job_id}:{self.number}"

    @classmethod
    def parse(cls, name: bytes) -> "Chunk":
        job_id, _, number = name.decode().rpartition(":")
        return cls(job_id, int(number))


class Assignment(NamedTuple):
    needs_computing: bool  # false where an earlier worker stored the partial result and died while merging
    format: str
    plan: bytes
    kind: str = ""
    crashes: int = 0  # of this chunk so far


def _assignment(reply: list[Any] | None) -> Assignment | None:
    if not reply:
        return None
    needs_computing, stored_format, plan, kind, crashes = reply
    return Assignment(bool(needs_computing), stored_format.decode(), plan, kind.decode(), int(crashes))


class MergeState(NamedTuple):
    merged_count: int
    merged: bytes | None
    following: bytes | None  # None once every chunk is merged


class Census(NamedTuple):
    workers: int
    busy_workers: int
    queued_jobs: int
    running_jobs: int
    chunks_left: int
    totals: dict[str, int]
    refusal: str = ""  # the error that a new job would meet, such as a lack of memory


class Store:
    def __init__(self, client: redis.Redis, lease_seconds: float) -> None:
        self.client = client
        self._lease = round(1000 * lease_seconds)
        self._script = client.register_script(_SCRIPT)

    def _run(self, *command: str | bytes | float) -> Any:
        return self._script(args=command)

    def create(
        self, job_id: str, idempotency_digest: str, max_jobs: int, plan: str, fields: Mapping[str, str]
    ) -> str | None:
        """The id of the job, which is an earlier one's if the digest was seen before; None if the queue is full."""
        stored_id = self._run("create", job_id, _alias(idempotency_digest), max_jobs, plan, *_pairs(fields))
        return stored_id.decode() if stored_id else None

    def reserve(self, job_id: str, idempotency_digest: str, max_jobs: int, size: int, room: int) -> str | int | None:
        """As `create`, before an input of `size` bytes is stored. Without room, the bytes that other inputs hold."""
        reply = self._run("reserve", job_id, _alias(idempotency_digest), max_jobs, size, room)
        return reply.decode() if isinstance(reply, bytes) else None if reply is None else int(reply)

    def put_input(self, job_id: str, fields: Iterable[tuple[str, bytes]]) -> None:
        batch: dict[str, bytes] = {}
        batch_bytes = 0
        for name, piece in fields:
            if batch_bytes >= _BYTES_A_CALL or len(batch) >= _MAX_FIELDS_A_CALL:
                self._put_input(job_id, batch)
                batch, batch_bytes = {}, 0
            batch[name] = piece
            batch_bytes += len(piece)
        if batch:
            self._put_input(job_id, batch)

    def count_input_fields(self, job_id: str) -> int:
        """Those that `put_input` has stored under a reservation that still holds."""
        stored: Any = self.client.hlen(f"crestline:input:{job_id}")
        return int(stored) - 1

    def _put_input(self, job_id: str, batch: Mapping[str, bytes]) -> None:
        if not self._run("put_input", job_id, *_pairs(batch)):
            raise redis.TimeoutError("the input was dropped before all of it had arrived")

    def drop_input(self, job_id: str) -> None:
        """Free an input that no job has come to own."""
        self._run("drop_input", job_id)

    def _stored(self, key: str, name: str) -> bytes:
        return self._all_stored(key, [name])[0]

    def _all_stored(self, key: str, names: list[str]) -> list[bytes]:
        stored: Any = self.client.hmget(key, names)
        if None in stored:
            raise WithdrawnError
        return list(stored)

    def input_of(self, chunk: Chunk) -> tuple[int, Iterator[bytes]]:
        """Its size, and its pieces."""
        key = f"crestline:input:{chunk.job_id}"
        stored: Any = self.client.hmget(key, [str(chunk.number), f"{chunk.number}:0"])
        if stored[0] is None:
            raise WithdrawnError
        size = int(stored[0])
        later = (
            self._stored(key, f"{chunk.number}:{n}") for n, _ in enumerate(range(PIECE_BYTES, size, PIECE_BYTES), 1)
        )
        return size, chain([stored[1] or b""], later)

    def outputs(self, job_id: str, chunks: int, first_chunk: int = 0) -> Iterator[tuple[bool, bytes]]:
        """The pieces of the outputs in order, each with whether it is a chunk's first."""
        key = f"crestline:output:{job_id}"
        for start in range(first_chunk, chunks, _OUTPUTS_A_CALL):
            lists = self._all_stored(
                key, [str(number) for number in range(start, min(start + _OUTPUTS_A_CALL, chunks))]
            )
            names = [each.decode().split() for each in lists]
            for first, (_, *later) in zip(self._all_stored(key, [each[0] for each in names]), names, strict=True):
                yield True, zlib.decompress(first)
                yield from ((False, zlib.decompress(self._stored(key, name))) for name in later)

    def put_piece(self, job_id: str, name: str, compressed: bytes) -> None:
        self._run("put_piece", job_id, name, compressed)

    def complete(
        self, chunk: Chunk, pieces: Sequence[str], last_piece: bytes, notes: Sequence[str]
    ) -> dict[str, int] | None:
        """Once every chunk has its output, how many gave each note. Until then None, and this chunk is done."""
        reply = self._run("complete", str(chunk), " ".join(pieces), last_piece, *notes)
        return None if reply is None else _counts(reply)

    def advance(self, job_id: str, part_done: float) -> None:
        """The progress of a job that has one chunk."""
        self._run("advance", job_id, part_done)

    def is_open(self, job_id: str) -> bool:
        return bool(self._run("is_open", job_id))

    def replan(self, job_id: str, old_plan: bytes, plan: str, fields: Mapping[str, str]) -> None:
        self._run("replan", job_id, old_plan, plan, *_pairs(fields))

    def _extend(self, chunk: Chunk, chunks: int, old_plan: bytes, plan: bytes, fields: Mapping[str, str]) -> None:
        """Give the job `chunks` in all. With a new plan they are its next stage, and `chunk` is done."""
        self._run("extend", str(chunk), chunks, old_plan, plan, *_pairs(fields))

    def _add_input(self, chunk: Chunk, content: bytes) -> None:
        """For a chunk that the job is about to get."""
        pieces = [content[start : start + PIECE_BYTES] for start in range(0, len(content), PIECE_BYTES)]
        for first in range(0, len(pieces), count := _BYTES_A_CALL // PIECE_BYTES):
            self._run("add_input", *chunk, len(content), first, *pieces[first : first + count])

    def _is_small(self, job_id: str) -> bool:
        return bool(self._run("is_small", job_id))

    def _take_small(self) -> Chunk | None:
        """A waiting chunk of a small job, which the caller must now begin."""
        return Chunk.parse(name) if (name := self._run("take_small", self._lease)) else None

    def fields(self, job_id: str) -> dict[str, str]:
        """Empty for a job that does not exist."""
        stored: Any = self.client.hgetall(job_key(job_id))
        return {name.decode(): value.decode() for name, value in stored.items()}

    def owner_and_status(self, job_id: str) -> tuple[str, str, int] | None:
        """Also the number of its chunks that are still to compute."""
        owner, status, computed, chunks = self._run("owner_and_status", job_id)
        if owner is None or status is None:
            return None
        return owner.decode(), status.decode(), int(chunks or 0) - int(computed or 0)

    def close(self, job_id: str, status: str, fields: Mapping[str, str]) -> None:
        self._run("close", job_id, status, *_pairs(fields))

    def succeed(self, job_id: str, result: str) -> None:
        self.close(job_id, "succeeded", {"result": result})

    def fail(self, job_id: str, code: str, message: str) -> None:
        self.close(job_id, "failed", {"error_code": code, "error_message": message})

    def cancel(self, job_id: str) -> None:
        self.close(job_id, "canceled", {})

    def due_chunks(self) -> list[Chunk]:
        """The chunks that the caller must now send. Any that it does not are due again when their lease ends."""
        return [Chunk.parse(name) for name in self._run("dispatch", self._lease)]

    def begin(self, chunk: Chunk, worker: str) -> Assignment | None:
        """None if the chunk is done, is with another worker, or belongs to a job that has ended."""
        return _assignment(self._run("begin", str(chunk), worker, self._lease))

    def _begin_next(self, worker: str) -> tuple[list[Chunk], Assignment | None]:
        """`due_chunks`, and `begin` for the first of them, with one wait for the disk."""
        due, reply = self._run("begin_next", worker, self._lease)
        return [Chunk.parse(name) for name in due], _assignment(reply)

    def put_partial(self, chunk: Chunk, partial: bytes) -> None:
        self._run("put_partial", str(chunk), partial)

    def merge_state(self, job_id: str) -> MergeState | None:
        """None if there is nothing to merge or to finish."""
        reply = self._run("merge_state", job_id)
        return MergeState(*reply) if reply else None

    def put_merged(self, job_id: str, number: int, merged: bytes) -> None:
        self._run("put_merged", job_id, number, merged)

    def done(self, chunk: Chunk) -> None:
        self._run("done", str(chunk))

    def heartbeat(self, worker: str, chunk: Chunk | None, side_chunk: Chunk | None = None) -> None:
        self._run("heartbeat", worker, self._lease, str(chunk or ""), str(side_chunk or ""))

    def release(self, worker: str, cause: str) -> None:
        """Take back the worker's chunk, and count a crash against it. `cause` completes "the worker …"."""
        self._run("release", worker, cause)

    def retire(self, worker: str, cause: str | None) -> None:
        """Forget a worker that has ended, and take back its chunk. Without a cause the chunk is not to blame."""
        self._run("retire", worker, cause or "")

    def workers(self) -> list[str]:
        return [name.decode() for name in self._run("workers")]

    def census(self) -> Census:
        workers, busy, queued, running, chunks, totals, refusal = self._run("census")
        return Census(workers, busy, queued, running, chunks, _counts(totals), refusal.decode())
