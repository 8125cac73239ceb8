"""Submitting, reading and canceling jobs, as the API does it. Every call ends quickly, with Redis or without."""

import contextlib
import logging
import os
import re
import secrets
import shutil
import time
from collections.abc import Iterator
from typing import IO

import redis

from api_schemas.jobs import FINAL_STATUSES, Job, JobList, JobsQuery
from service._disk import has_room
from service.errors import ConflictError, InputError, NotFoundError, UnavailableError
from service.jobs._kept_bodies import keep_body
from service.jobs._listing import JobIndex
from service.jobs._results import Page, result_pieces
from service.jobs._stages import kept_folder
from service.jobs.broker import ChunkBroker
from service.jobs.connection import DENIED, FULL, NO_REPLICAS, impatient_client, refusal_code
from service.jobs.embedded import socket_url
from service.jobs.formats import SITES, Submission, digest, new_job_fields, read_job
from service.jobs.parts import ID_BYTES, Parts
from service.jobs.settings import JobSettings
from service.jobs.store import Census, Store, WithdrawnError
from service.settings import _SourceSettings
from service.warn import info

logger = logging.getLogger(__name__)

_ID = re.compile(f"[0-9a-f]{{{2 * ID_BYTES}}}")
# After a timeout, callers are turned away for this long, so that they do not each wait in turn for a frozen server.
_REST_SECONDS = 1.0
_OUT_OF_REACH = "the job queue is out of reach; jobs already accepted are kept"
_DISK_FULL = (
    "the disk of the data folder is full, or has no room for this job. Finished results are still served; "
    "new jobs are taken again once there is room"
)
_DISK_FOR_AN_INPUT = 3  # times its size: itself, what is made of it, and its copy when the queue's file is rewritten
_NO_WORKERS = info("no_workers", "No worker is ready. The job is kept, and goes on when one is.")
_CAUSES = {
    FULL: "the job queue has no memory left: cancel a job, wait for one to end, or raise Redis's maxmemory",
    NO_REPLICAS: "the job queue takes no changes while Redis has too few replicas (min-replicas-to-write)",
    DENIED: "the user in REDIS_URL is denied a command or a key that the job queue needs",
    "READONLY": "REDIS_URL leads to a replica, which takes no changes; jobs go on once it leads to the primary",
    "MISCONF": "the job queue takes no changes while Redis cannot write to its disk, as when the disk is full",
}


def _cause(error: redis.RedisError) -> str:
    return _CAUSES.get(refusal_code(error) or "", _OUT_OF_REACH)


class JobQueue:
    """`owner` stands for the caller's API key. A job of another owner is treated as one that does not exist."""

    def __init__(self, settings: JobSettings) -> None:
        self._settings = settings
        self._store = Store(impatient_client(settings.url), settings.lease_seconds) if settings.url else None
        self._resting_until = 0.0
        self._index = JobIndex()
        is_embedded = settings.url == socket_url(settings.data_dir)
        self._folder = settings.data_dir if is_embedded else None
        # The workers of an outside Redis may not see the data folder, and another scratch space is meant to spare it.
        self._keeps_bodies = is_embedded and not _SourceSettings().scratch_dir

    def close(self) -> None:
        if self._store:
            self._store.client.close()

    @contextlib.contextmanager
    def _reach(self) -> Iterator[Store]:
        if self._store is None:
            raise UnavailableError("no job queue is configured: start with `crestline serve`, or set REDIS_URL")
        if time.monotonic() < self._resting_until:
            raise UnavailableError(_OUT_OF_REACH)
        try:
            yield self._store
        except redis.RedisError as error:
            if isinstance(error, redis.TimeoutError):
                self._resting_until = time.monotonic() + _REST_SECONDS
            logger.warning("%s: %s", _cause(error), error)
            raise UnavailableError(_cause(error)) from None

    def submit(
        self, submission: Submission, owner: str, idempotency_key: str | None = None, inputs: Parts | None = None
    ) -> Job:
        """`inputs` are those of an analysis's chunks."""
        self._check_limits(submission)
        alias, max_jobs = _alias(owner, idempotency_key), self._settings.max_queued_jobs
        self._check_disk(inputs.size if inputs else len(submission.plan))
        with self._reach() as store:
            job_id = self._create(store, submission, owner, alias, inputs)
            if job_id is None:
                raise UnavailableError(
                    f"the queue is full: it holds its limit of {max_jobs:,} unfinished jobs (CRESTLINE_MAX_QUEUED_JOBS)"
                )
            stored = self._owned_fields(store, job_id, owner)
            if stored["fingerprint"] != submission.fingerprint:
                raise InputError("was used for a different request; give each its own", "Idempotency-Key")
            job = self._describe(store, job_id, stored)
            with contextlib.suppress(redis.RedisError):  # the job is stored, and a worker's next heartbeat sends it
                ChunkBroker(store.client).send_due_chunks(store)
            return job

    def send_ahead(self, inputs: Parts, owner: str, idempotency_key: str | None) -> None:
        """Store the parts at hand while later ones are made. Any hindrance is left for `submit` to meet."""
        alias, settings = _alias(owner, idempotency_key), self._settings
        inputs.may_send_ahead = False
        with contextlib.suppress(UnavailableError, OSError), self._reach() as store:
            self._check_disk(inputs.size)
            count = len(inputs.sizes)
            room = (inputs.size, settings.max_queued_input_bytes)
            if store.reserve(inputs.job_id, alias, settings.max_queued_jobs, *room) == inputs.job_id:
                store.put_input(inputs.job_id, inputs.unsent_fields(count))
                inputs.may_send_ahead = True

    def drop_unowned(self, inputs: Parts) -> None:
        """Free what was sent ahead, unless it has become a job's. Failing that, it expires by itself."""
        with contextlib.suppress(UnavailableError), self._reach() as store:
            store.drop_input(inputs.job_id)

    def _keep_body(self, descriptor: int, job_id: str) -> None:
        self._check_disk(os.fstat(descriptor).st_size)
        try:
            keep_body(descriptor, kept_folder(job_id, self._settings.data_dir))
        except OSError:
            raise UnavailableError(_DISK_FULL) from None

    def _drop_unowned_body(self, job_id: str) -> None:
        """Failing that, a worker sweeps it away."""
        with contextlib.suppress(UnavailableError), self._reach() as store:
            if not store.is_open(job_id):
                shutil.rmtree(kept_folder(job_id, self._settings.data_dir), ignore_errors=True)

    def _create(self, store: Store, submission: Submission, owner: str, alias: str, inputs: Parts | None) -> str | None:
        new_id, max_jobs = inputs.job_id if inputs else secrets.token_hex(ID_BYTES), self._settings.max_queued_jobs
        fields = new_job_fields(submission, owner, self._settings.job_ttl_seconds)
        if inputs is None:
            return store.create(new_id, alias, max_jobs, submission.plan, fields)
        room = self._settings.max_queued_input_bytes
        reserved = store.reserve(new_id, alias, max_jobs, max(inputs.size, sum(submission.input_sizes)), room)
        if isinstance(reserved, int):
            raise UnavailableError(
                f"the queue has no room for this input: unfinished jobs hold {reserved:,} bytes "
                f"of the limit of {room:,} (CRESTLINE_MAX_QUEUED_INPUT_BYTES)"
            )
        if reserved != new_id:
            return reserved
        try:
            if inputs.sent_count and store.count_input_fields(new_id) != inputs.sent_fields:
                inputs.start_over()  # what was sent ahead has expired, or did not all arrive
            store.put_input(new_id, inputs.unsent_fields(len(inputs.sizes)))
            return store.create(new_id, alias, max_jobs, submission.plan, fields)
        finally:
            with contextlib.suppress(redis.RedisError):  # it expires by itself
                store.drop_input(new_id)

    def _check_limits(self, submission: Submission) -> None:
        if submission.input_sizes:
            place, size = "file" if submission.route.endswith("/upload") else "body", sum(submission.input_sizes)
            self._settings.check("max_queued_input_bytes", size, "the size in bytes of the job's input", place)
            if submission.kind == SITES:
                what = "the job's estimated CPU time in seconds"
                self._settings.check("max_job_seconds", submission.cpu_seconds, what, place)
            return
        extent = "size" if submission.kind == "surface" else "duration"
        for setting, amount, what, location in (
            ("max_job_request_bytes", len(submission.plan), "the size in bytes of the stored request", "spectrum"),
            ("max_job_memory_bytes", submission.memory_bytes, "a worker's estimated memory in bytes", extent),
            ("max_job_seconds", submission.cpu_seconds, "the job's estimated CPU time in seconds", "realizations"),
        ):
            self._settings.check(setting, amount, what, location)

    def get(self, job_id: str, owner: str) -> Job:
        """An analysis comes without its result, which `copy_result` gives."""
        with self._reach() as store:
            return self._describe(store, job_id, self._owned_fields(store, job_id, owner))

    def copy_result(self, job_id: str, owner: str, file: IO[bytes]) -> None:
        """Write the JSON result of an analysis that has succeeded."""
        self._copy(job_id, owner, file, Page())

    def _copy(self, job_id: str, owner: str, file: IO[bytes], page: Page) -> None:
        try:
            for piece in self._result(job_id, owner, page):
                file.write(piece)
        except OSError:
            raise UnavailableError("the service has no room to hold the result now: its disk is full") from None

    def _result(self, job_id: str, owner: str, page: Page) -> Iterator[bytes]:
        with self._reach() as store:
            try:
                yield from result_pieces(store, job_id, self._owned_fields(store, job_id, owner), page)
            except WithdrawnError:
                raise _not_found() from None

    def _list(self, owner: str, query: JobsQuery) -> JobList:
        with self._reach() as store:
            return self._index.page(store, owner, query)

    def _check_disk(self, size: int) -> None:
        """The embedded server's, which must keep the room to serve and finish the jobs that it has."""
        if self._folder and not has_room(self._folder, _DISK_FOR_AN_INPUT * size):
            raise UnavailableError(_DISK_FULL)

    def has_ended(self, job_id: str, owner: str) -> bool:
        return self.chunks_left(job_id, owner) is None

    def chunks_left(self, job_id: str, owner: str) -> int | None:
        """None once the job has ended."""
        with self._reach() as store:
            found = store.owner_and_status(job_id) if _ID.fullmatch(job_id) else None
        if found is None or found[0] != owner:
            raise _not_found()
        return None if found[1] in FINAL_STATUSES else found[2]

    def cancel(self, job_id: str, owner: str) -> Job:
        if not self.has_ended(job_id, owner):
            with self._reach() as store:
                store.cancel(job_id)
        job = self.get(job_id, owner)
        if job.status != "canceled":
            raise ConflictError(f"the job has already {job.status}, so it cannot be canceled", "id")
        return job

    def census(self) -> Census:
        """Its `refusal` is in words for a caller."""
        with self._reach() as store:
            census = store.census()
        if self._folder and not has_room(self._folder):
            return census._replace(refusal=_DISK_FULL)
        return census._replace(refusal=census.refusal and _cause(redis.ResponseError(census.refusal)))

    @staticmethod
    def _owned_fields(store: Store, job_id: str, owner: str) -> dict[str, str]:
        # Asked through the script first, which a demoted primary refuses.
        fields = store.fields(job_id) if _ID.fullmatch(job_id) and store.owner_and_status(job_id) else {}
        if fields.get("owner") != owner:
            raise _not_found()
        return fields

    @staticmethod
    def _describe(store: Store, job_id: str, fields: dict[str, str]) -> Job:
        job = read_job(job_id, fields)
        if job.status not in FINAL_STATUSES and not store.workers():
            job.warnings.append(_NO_WORKERS)
        return job


def _alias(owner: str, idempotency_key: str | None) -> str:
    return digest(f"{owner}:{idempotency_key}") if idempotency_key else ""


def _not_found() -> NotFoundError:
    return NotFoundError("there is no such job: it has expired, was made with another key, or never existed", "id")
