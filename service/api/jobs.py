"""The job queue as the routes use it: off the event loop, and with long polling."""

import asyncio
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from typing import IO, Any, TypeVar

import anyio
import anyio.to_thread
from prometheus_client import CollectorRegistry

from api_schemas.jobs import Job, JobList, JobsQuery
from service.jobs._results import Page
from service.jobs.formats import Submission
from service.jobs.metrics import QueueCollector
from service.jobs.parts import Parts
from service.jobs.queue import JobQueue
from service.jobs.settings import JobSettings
from service.jobs.store import Census

ValueT = TypeVar("ValueT")

_BLOCK_BYTES = 4 << 20
_THREADS = 16  # apart from the shared ones, which a frozen Redis could otherwise use up
# A waiting caller hears of the end within a twentieth of the time waited, between these bounds.
_POLL_SHARE, _MIN_POLL_SECONDS, _MAX_POLL_SECONDS = 0.05, 0.01, 0.5


class Jobs:
    def __init__(self, settings: JobSettings) -> None:
        self._queue = JobQueue(settings)
        self._threads = anyio.CapacityLimiter(_THREADS)
        self._is_stopping = False

    @asynccontextmanager
    async def running(self, registry: CollectorRegistry) -> AsyncIterator[None]:
        collector = QueueCollector(self._queue)
        registry.register(collector)
        try:
            yield
        finally:
            registry.unregister(collector)
            self._queue.close()

    def stop_waiting(self) -> None:
        """End every long poll with the job as it stands, so that none holds up the service's stop."""
        self._is_stopping = True

    async def _call(self, function: Callable[..., ValueT], *arguments: Any) -> ValueT:
        return await anyio.to_thread.run_sync(function, *arguments, limiter=self._threads)

    async def submit(
        self, submission: Submission, owner: str, idempotency_key: str | None, inputs: Parts | None = None
    ) -> Job:
        return await self._call(self._queue.submit, submission, owner, idempotency_key, inputs)

    async def _send_ahead(self, inputs: Parts, owner: str, idempotency_key: str | None) -> None:
        while inputs.is_worth_sending:
            await self._call(self._queue.send_ahead, inputs, owner, idempotency_key)

    @asynccontextmanager
    async def sending_ahead(
        self, inputs: Parts, owner: str, idempotency_key: str | None
    ) -> AsyncIterator[Callable[[bytes], None]]:
        """Gives a function that takes each part. They go on to Redis meanwhile, so the job need not wait for that."""
        sender: asyncio.Task[None] | None = None

        def send() -> None:
            nonlocal sender
            if inputs.is_worth_sending and (sender is None or sender.done()):
                sender = asyncio.create_task(self._send_ahead(inputs, owner, idempotency_key))

        def take(part: bytes) -> None:
            inputs.add(part)
            send()

        try:
            send()
            yield take
        finally:
            if sender:
                with anyio.CancelScope(shield=True):
                    await sender

    async def drop_unowned(self, inputs: Parts) -> None:
        if inputs.sent_count:
            with anyio.CancelScope(shield=True):
                await self._call(self._queue.drop_unowned, inputs)

    @property
    def _keeps_bodies(self) -> bool:
        return self._queue._keeps_bodies

    @asynccontextmanager
    async def _keeping(self, body: IO[bytes], job_id: str) -> AsyncIterator[Callable[[], Awaitable[None]]]:
        """Copies the body to the data folder meanwhile, and gives a way to await that. It stays if it gets its job."""
        body.flush()
        copying = asyncio.create_task(self._call(self._queue._keep_body, body.fileno(), job_id))
        try:
            yield lambda: asyncio.shield(copying)
        finally:
            with anyio.CancelScope(shield=True):
                await asyncio.gather(copying, return_exceptions=True)
                await self._call(self._queue._drop_unowned_body, job_id)

    async def copy_result(self, job_id: str, owner: str, file: IO[bytes], page: Page | None = None) -> None:
        await self._call(self._queue._copy, job_id, owner, file, page or Page())

    async def _result(self, job_id: str, owner: str, page: Page) -> AsyncIterator[bytes]:
        """In blocks, so that no result is held whole, in memory or on a disk that may be full."""

        def block() -> bytes:
            gathered = bytearray()
            while len(gathered) < _BLOCK_BYTES and (piece := next(pieces, None)) is not None:
                gathered += piece
            return bytes(gathered)

        pieces = self._queue._result(job_id, owner, page)
        while content := await self._call(block):
            yield content

    async def _list(self, owner: str, query: JobsQuery) -> JobList:
        return await self._call(self._queue._list, owner, query)

    async def get(self, job_id: str, owner: str) -> Job:
        return await self._call(self._queue.get, job_id, owner)

    async def cancel(self, job_id: str, owner: str) -> Job:
        return await self._call(self._queue.cancel, job_id, owner)

    async def census(self) -> Census:
        return await self._call(self._queue.census)

    async def wait(self, job_id: str, owner: str, seconds: float, has_left: Callable[[], Awaitable[bool]]) -> None:
        """Return when the job has ended, the time is up, or the caller has left."""
        started, at_first, since = time.monotonic(), 0, 0.0
        while (waited := time.monotonic() - started) < seconds and not self._is_stopping:
            if (left := await self._call(self._queue.chunks_left, job_id, owner)) is None or await has_left():
                return
            if left > at_first:  # as when a job begins its next stage
                at_first, since = left, waited
            pause = _POLL_SHARE * waited
            if left < at_first:  # a part of the time that the rest would take at this pace; the last chunks are small
                pause = (waited - since) * left / (at_first - left) / 8
            await anyio.sleep(min(max(pause, _MIN_POLL_SECONDS), _MAX_POLL_SECONDS, seconds - waited))
