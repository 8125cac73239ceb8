"""The state of every job, in Redis. store.lua makes each change; this module gives its commands types."""

from collections.abc import Mapping
from importlib.resources import files
from itertools import chain
from typing import Any, NamedTuple

import redis
from redis.backoff import ConstantBackoff, NoBackoff
from redis.retry import Retry

_SCRIPT = files(__package__).joinpath("store.lua").read_text(encoding="utf-8")


def impatient_client(url: str) -> redis.Redis:
    """For a caller who is waiting: a server that is down or frozen is an error within two seconds."""
    return _client(url, Retry(NoBackoff(), 0), timeout=2)


def patient_client(url: str) -> redis.Redis:
    """For a worker with work in hand: each call is repeated until the server is back, or has room again."""
    passing = (redis.ConnectionError, redis.TimeoutError, redis.OutOfMemoryError, redis.ReadOnlyError)
    return _client(url, Retry(ConstantBackoff(0.5), -1, passing), timeout=15)


def _client(url: str, retry: Retry, timeout: float) -> redis.Redis:
    return redis.Redis.from_url(url, retry=retry, socket_timeout=timeout, socket_connect_timeout=timeout, protocol=2)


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


class Store:
    def __init__(self, client: redis.Redis, lease_seconds: float) -> None:
        self.client = client
        self._lease = round(1000 * lease_seconds)
        self._script = client.register_script(_SCRIPT)

    def _run(self, *command: str | bytes | int) -> Any:
        return self._script(args=command)

    def create(
        self, job_id: str, idempotency_digest: str, max_jobs: int, plan: str, fields: Mapping[str, str]
    ) -> str | None:
        """The id of the job, which is an earlier one's if the digest was seen before; None if the queue is full."""
        alias = idempotency_digest and f"crestline:idempotency:{idempotency_digest}"
        stored_id = self._run("create", job_id, alias, max_jobs, plan, *chain.from_iterable(fields.items()))
        return stored_id.decode() if stored_id else None

    def fields(self, job_id: str) -> dict[str, str]:
        """Empty for a job that does not exist."""
        stored: Any = self.client.hgetall(job_key(job_id))
        return {name.decode(): value.decode() for name, value in stored.items()}

    def owner_and_status(self, job_id: str) -> tuple[str, str] | None:
        stored: Any = self.client.hmget(job_key(job_id), ["owner", "status"])
        return None if None in stored else (stored[0].decode(), stored[1].decode())

    def succeed(self, job_id: str, result: str) -> None:
        self._run("close", job_id, "succeeded", "result", result)

    def fail(self, job_id: str, code: str, message: str) -> None:
        self._run("close", job_id, "failed", "error_code", code, "error_message", message)

    def cancel(self, job_id: str) -> None:
        self._run("close", job_id, "canceled")

    def due_chunks(self) -> list[Chunk]:
        """The chunks that the caller must now send. Any that it does not are due again when their lease ends."""
        return [Chunk.parse(name) for name in self._run("dispatch", self._lease)]

    def begin(self, chunk: Chunk, worker: str) -> Assignment | None:
        """None if the chunk is done, is with another worker, or belongs to a job that has ended."""
        reply = self._run("begin", str(chunk), worker, self._lease)
        return Assignment(bool(reply[0]), reply[1].decode(), reply[2]) if reply else None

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

    def heartbeat(self, worker: str, chunk: Chunk | None) -> None:
        self._run("heartbeat", worker, self._lease, str(chunk or ""))

    def release(self, worker: str, cause: str) -> None:
        """Take back the worker's chunk, and count a crash against it. `cause` completes "the worker …"."""
        self._run("release", worker, cause)

    def retire(self, worker: str, cause: str | None) -> None:
        """Forget a worker that has ended, and take back its chunk. Without a cause the chunk is not to blame."""
        self._run("retire", worker, cause or "")

    def workers(self) -> list[str]:
        return [name.decode() for name in self._run("workers")]

    def census(self) -> Census:
        workers, busy, queued, running, chunks, totals = self._run("census")
        names, values = totals[::2], totals[1::2]
        counts = {name.decode(): int(value) for name, value in zip(names, values, strict=True)}
        return Census(workers, busy, queued, running, chunks, counts)
