"""Submitting, reading and canceling jobs, as the API does it. Every call ends quickly, with Redis or without."""

import contextlib
import logging
import re
import secrets
import time
from collections.abc import Iterator

import redis

from api_schemas.common import AnswerWarning
from api_schemas.jobs import FINAL_STATUSES, Job
from service.errors import ConflictError, InputError, NotFoundError, UnavailableError
from service.jobs.broker import ChunkBroker
from service.jobs.formats import Submission, digest, new_job_fields, read_job
from service.jobs.settings import JobSettings
from service.jobs.store import Census, Store, impatient_client

logger = logging.getLogger(__name__)

_ID_BYTES = 16
_ID = re.compile(f"[0-9a-f]{{{2 * _ID_BYTES}}}")
# After a timeout, callers are turned away for this long, so that they do not each wait in turn for a frozen server.
_REST_SECONDS = 1.0
_OUT_OF_REACH = "the job queue is out of reach; jobs already accepted are kept"
_NO_WORKERS = AnswerWarning(code="no_workers", message="No worker is ready. The job is kept, and goes on when one is.")


class JobQueue:
    """`owner` stands for the caller's API key. A job of another owner is treated as one that does not exist."""

    def __init__(self, settings: JobSettings) -> None:
        self._settings = settings
        self._store = Store(impatient_client(settings.url), settings.lease_seconds) if settings.url else None
        self._resting_until = 0.0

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
            logger.warning("the job queue is out of reach: %s", error)
            raise UnavailableError(_OUT_OF_REACH) from None

    def submit(self, submission: Submission, owner: str, idempotency_key: str | None = None) -> Job:
        self._check_limits(submission)
        fields = new_job_fields(submission, owner, self._settings.job_ttl_seconds)
        alias = digest(f"{owner}:{idempotency_key}") if idempotency_key else ""
        max_jobs = self._settings.max_queued_jobs
        with self._reach() as store:
            job_id = store.create(secrets.token_hex(_ID_BYTES), alias, max_jobs, submission.plan, fields)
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

    def _check_limits(self, submission: Submission) -> None:
        extent = "size" if submission.kind == "surface" else "duration"
        for setting, amount, what, location in (
            ("max_job_request_bytes", len(submission.plan), "the size in bytes of the stored request", "spectrum"),
            ("max_job_memory_bytes", submission.memory_bytes, "a worker's estimated memory in bytes", extent),
            ("max_job_seconds", submission.cpu_seconds, "the job's estimated CPU time in seconds", "realizations"),
        ):
            self._settings.check(setting, amount, what, location)

    def get(self, job_id: str, owner: str) -> Job:
        with self._reach() as store:
            return self._describe(store, job_id, self._owned_fields(store, job_id, owner))

    def has_ended(self, job_id: str, owner: str) -> bool:
        with self._reach() as store:
            found = store.owner_and_status(job_id) if _ID.fullmatch(job_id) else None
        if found is None or found[0] != owner:
            raise _not_found()
        return found[1] in FINAL_STATUSES

    def cancel(self, job_id: str, owner: str) -> Job:
        if not self.has_ended(job_id, owner):
            with self._reach() as store:
                store.cancel(job_id)
        job = self.get(job_id, owner)
        if job.status != "canceled":
            raise ConflictError(f"the job has already {job.status}, so it cannot be canceled", "id")
        return job

    def census(self) -> Census:
        with self._reach() as store:
            return store.census()

    @staticmethod
    def _owned_fields(store: Store, job_id: str, owner: str) -> dict[str, str]:
        fields = store.fields(job_id) if _ID.fullmatch(job_id) else {}
        if fields.get("owner") != owner:
            raise _not_found()
        return fields

    @staticmethod
    def _describe(store: Store, job_id: str, fields: dict[str, str]) -> Job:
        job = read_job(job_id, fields)
        if job.status not in FINAL_STATUSES and not store.workers():
            job.warnings.append(_NO_WORKERS)
        return job


def _not_found() -> NotFoundError:
    return NotFoundError("there is no such job: it has expired, was made with another key, or never existed", "id")
