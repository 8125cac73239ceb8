"""Simulations, which run as jobs on the queue."""

from fastapi import APIRouter, Request, Response

from api_schemas.common import Presentation
from api_schemas.jobs import Job, JobPath, JobQuery, Readiness, SubmissionHeaders
from api_schemas.simulation import SimulationRequest
from service.api.jobs import Jobs
from service.api.operation import Operation
from service.api.parsing import parse_pairs
from service.api.pipeline import call_on_json, parse_query, respond
from service.errors import ConflictError, UnavailableError
from service.figures.render import choose_view
from service.figures.simulation import VIEWS, views_of
from service.jobs.formats import plan_submission

router = APIRouter()

_LOCATION = {"description": "The job's path.", "required": True, "schema": {"type": "string"}}


def _jobs(request: Request) -> Jobs:
    jobs: Jobs = request.app.state.jobs
    return jobs


def _uncached(response: Response) -> Response:
    response.headers["Cache-Control"] = "no-store"
    return response


def _json(answer: Job | Readiness, status: int = 200) -> Response:
    return _uncached(Response(answer.model_dump_json(), status, media_type="application/json"))


@router.post("/v1/simulations", tags=["Simulation"])
@Operation(
    body=SimulationRequest,
    headers=SubmissionHeaders,
    answer=Job,
    status=202,
    success={"description": "The job, which is now stored.", "headers": {"Location": _LOCATION}},
)
async def post_simulation(request: Request) -> Response:
    """Submit a second-order Monte Carlo simulation.

    Follow the job at `Location`. One that would cost more than the limits allow is a 413, and a full queue is a 503.
    """
    parse_query(request)
    keys = [("Idempotency-Key", key) for key in request.headers.getlist("idempotency-key")]
    headers = parse_pairs(SubmissionHeaders, keys, "header")
    submission = await call_on_json(request, plan_submission)
    job = await _jobs(request).submit(submission, request.state.owner, headers.idempotency_key)
    response = _json(job, 202)
    response.headers["Location"] = f"{request.scope.get('root_path', '')}/v1/jobs/{job.id}"
    return response


@router.get("/v1/jobs/{id}", tags=["Simulation"])
@Operation(path=JobPath, query=JobQuery, answer=Job, views=VIEWS, errors=(404, 409))
async def get_job(request: Request) -> Response:
    """A job's progress, and its result once it has succeeded.

    `format` gives a table or a figure of the result, and is a 409 until there is one.
    """
    query: JobQuery = parse_query(request)
    jobs, job_id, owner = _jobs(request), request.path_params["id"], request.state.owner
    await jobs.wait(job_id, owner, query.wait, request.is_disconnected)
    job = await jobs.get(job_id, owner)
    if query.format == "json":
        return _json(job)
    if job.result is None:
        raise ConflictError(f"needs a job that has succeeded; the status of this one is {job.status}", "format")
    view = query.view or choose_view(views_of(job.result), query.format, None).name
    return _uncached(await respond(request, job.result, Presentation(format=query.format, view=view)))


@router.delete("/v1/jobs/{id}", tags=["Simulation"])
@Operation(path=JobPath, answer=Job, errors=(404, 409, 503))
async def cancel_job(request: Request) -> Response:
    """Cancel a job.

    To cancel it again does no harm. A job that has succeeded or failed is a 409.
    """
    parse_query(request)
    return _json(await _jobs(request).cancel(request.path_params["id"], request.state.owner))


@router.get("/readyz", tags=["Operation"])
@Operation(answer=Readiness, errors=(503,))
async def get_readiness(request: Request) -> Response:
    """Whether the queue and a worker can be reached.

    A 503 here concerns simulations alone: the other routes need neither.
    """
    parse_query(request)
    census = await _jobs(request).census()
    if not census.workers:
        raise UnavailableError("the queue answers, but no worker is ready")
    return _json(Readiness(workers=census.workers, queued_jobs=census.queued_jobs, running_jobs=census.running_jobs))
