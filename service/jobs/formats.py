"""How jobs and their partial results are written in Redis. Nothing is pickled.

A job is a hash of text fields, one of which is `format`. Whoever changes what a field means raises FORMAT and keeps
`read_job` able to read the earlier ones: tests/service/jobs/stored/ has a job of each.
"""

import hashlib
import io
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

import numpy as np
from pydantic import TypeAdapter, ValidationError

from api_schemas.jobs import Job, JobError
from api_schemas.simulation import SimulationRequest, SimulationResult
from service.analyses.simulation import Partial, SimulationPlan, plan_simulation
from service.errors import ConflictError

FORMAT = 1

_RESULT: TypeAdapter[SimulationResult] = TypeAdapter(SimulationResult)
_EPOCH = datetime.fromtimestamp(0, UTC)
_MAX_UNFINISHED_PROGRESS = 0.99


@dataclass(frozen=True)
class Submission:
    """A planned simulation as text and numbers, which cost the API's process nothing to hand on."""

    kind: str
    seed: int
    cpu_seconds: float
    memory_bytes: int
    chunk_count: int
    fingerprint: str  # of the request, whatever its spacing and the order of its fields
    plan: str

    @classmethod
    def of(cls, plan: SimulationPlan) -> "Submission":
        return cls(
            kind=plan.request.kind,
            seed=plan.seed,
            cpu_seconds=plan.cpu_seconds,
            memory_bytes=plan.memory_bytes,
            chunk_count=plan.chunk_count,
            fingerprint=digest(plan.request.model_dump_json()),
            plan=plan.model_dump_json(),
        )


def plan_submission(request: SimulationRequest) -> Submission:
    return Submission.of(plan_simulation(request))


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def new_job_fields(submission: Submission, owner: str, ttl_seconds: float) -> dict[str, str]:
    return {
        "format": str(FORMAT),
        "owner": owner,
        "fingerprint": submission.fingerprint,
        "ttl": str(round(1000 * ttl_seconds)),
        "kind": submission.kind,
        "seed": str(submission.seed),
        "cpu_seconds": f"{submission.cpu_seconds:.3g}",
        "chunks": str(submission.chunk_count),
    }


def _check_format(stored_format: str) -> None:
    if int(stored_format) > FORMAT:
        raise ConflictError(
            f"the job was stored in format {stored_format} by a later version of Crestline; this one reads {FORMAT}"
        )


def read_plan(stored_format: str, plan: bytes) -> SimulationPlan:
    _check_format(stored_format)
    try:
        return SimulationPlan.model_validate_json(plan)
    except ValidationError:
        raise ConflictError("the job was planned by another version of Crestline; submit it again") from None


def read_job(job_id: str, fields: Mapping[str, str]) -> Job:
    _check_format(fields["format"])
    result = _RESULT.validate_json(fields["result"]) if "result" in fields else None
    finished = _time(fields.get("finished"))
    return Job(
        id=job_id,
        kind=fields["kind"],
        status=fields["status"],
        progress=1.0 if result else min(int(fields["computed"]) / int(fields["chunks"]), _MAX_UNFINISHED_PROGRESS),
        seed=int(fields["seed"]),
        estimated_cpu_seconds=float(fields["cpu_seconds"]),
        created_at=_time(fields["created"]),
        started_at=_time(fields.get("started")),
        finished_at=finished,
        expires_at=finished and finished + timedelta(milliseconds=int(fields["ttl"])),
        result=result,
        error=JobError(code=fields["error_code"], message=fields["error_message"]) if "error_code" in fields else None,
        warnings=result.warnings if result else [],
    )


def _time(milliseconds: str | None) -> datetime | None:
    return None if milliseconds is None else _EPOCH + timedelta(milliseconds=int(milliseconds))


def pack(partial: Partial) -> bytes:
    archive = io.BytesIO()
    np.savez(archive, allow_pickle=False, **partial)
    return zlib.compress(archive.getbuffer(), level=1)  # savez_compressed has no such fast level


def unpack(packed: bytes) -> Partial:
    with np.load(io.BytesIO(zlib.decompress(packed)), allow_pickle=False) as archive:
        return dict(archive)
