"""From an HTTP request to its response, for the routes to call."""

import asyncio
import os
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager, nullcontext
from functools import partial
from tempfile import SpooledTemporaryFile
from typing import IO, Any, TypeVar, cast

import anyio
from pydantic import BaseModel
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from api_schemas.common import FileAnswer, Presentation
from api_schemas.jobs import Job
from service.api import work
from service.api.faults import field_names, models_in
from service.api.job_responses import accepted, idempotency_key, jobs_of, prefers_async
from service.api.operation import Operation, operation_of
from service.api.parsing import parse_pairs, query_pairs
from service.api.pool import Pool
from service.api.recipes import Call, FromJson, FromQuery, FromUpload, Recipe
from service.errors import InputError, LimitError, UnavailableError
from service.figures.render import choose_view
from service.jobs._results import Page
from service.jobs.parts import Parts, _BodyInUse
from service.settings import MEGABYTE, Limits
from service.warn import info

ValueT = TypeVar("ValueT")

SMALL_BODY_BYTES = 256 * 1024  # up to this a body stays in memory and takes the quick lane
_SMALL_JOB_BYTES = 5 * MEGABYTE  # to store a job takes little work, so this much still takes the quick lane
_RESULT_IN_MEMORY_BYTES = 32 * MEGABYTE


def parse_query(request: Request) -> Any:
    """The query as the route's declared model, which every route checks even when it takes no parameter."""
    operation = operation_of(request.scope["endpoint"])
    pairs = query_pairs(request.scope["query_string"])
    if inputs := operation.body or operation.form:
        misplaced = set(field_names(models_in(inputs))) - set(operation.query_model.model_fields)
        for name, _ in pairs:
            if name in misplaced:
                raise InputError(f"belongs in the {'form' if operation.form else 'JSON body'}, not the query", name)
    query = parse_pairs(operation.query_model, pairs, "query")
    if isinstance(query, Presentation) and not operation.path:  # a job has the views of its own route
        check_presentation(operation, query)
    return query


def check_presentation(operation: Operation, presentation: Presentation) -> None:
    if presentation.format in work.VIEW_FORMATS:
        choose_view(operation.views, presentation.format, presentation.view)
    elif presentation.format != "json" and not operation.document(presentation.format):
        offered = ", ".join(["json", *work.VIEW_FORMATS, *dict.fromkeys(each.format for each in operation.documents)])
        raise InputError(f"is {presentation.format!r}; this job has: {offered}", "format")
    elif presentation.view is not None and not operation.document(presentation.format, presentation.view):
        named = [each.view for each in operation.documents if each.format == presentation.format and each.view]
        raise InputError(f"must be {' or '.join(named)}" if named else "needs format=csv, parquet, png or svg", "view")


def presentation_in(query: Presentation) -> Presentation:
    """As the plain model, since one that is made for a route's documents cannot be pickled."""
    return Presentation.model_construct(format=query.format, view=query.view)


def _limits(request: Request) -> Limits:
    return cast(Limits, request.app.state.settings.limits)


async def _receive(request: Request, body: IO[bytes]) -> None:
    limits, size = _limits(request), 0
    try:
        with anyio.fail_after(limits.max_request_seconds):
            async for piece in request.stream():
                size += len(piece)
                limits.check("max_body_bytes", size, "the size in bytes so far", "body")
                _keep(body.write, piece)
    except ClientDisconnect:
        raise InputError("was cut short", "body") from None
    except TimeoutError:
        message = f"takes more than the limit of {limits.max_request_seconds:g} s to arrive"
        raise LimitError(f"{message} (CRESTLINE_MAX_REQUEST_SECONDS)", "body") from None


@contextmanager
def _while_caller_waits(request: Request) -> Iterator[None]:
    """Ends the block when the caller leaves, so that retries cannot fill a lane with work that no one awaits."""

    async def watch() -> None:
        while (await request.receive())["type"] != "http.disconnect":
            pass
        scope.cancel()

    with anyio.CancelScope() as scope:
        watcher = asyncio.create_task(watch())
        try:
            yield
        finally:
            watcher.cancel()
    if scope.cancelled_caught:
        raise InputError("was given up by its caller", "body")


@asynccontextmanager
async def _turn_with_body(
    request: Request, is_heavy: bool, most_quick: int = SMALL_BODY_BYTES
) -> AsyncIterator[IO[bytes]]:
    """The body waits in a file that has no name, so that not even a kill can leave it behind."""
    pool: Pool = request.app.state.pool
    declared = request.headers.get("content-length", "")
    size = int(declared) if declared.isdecimal() else None
    _limits(request).check("max_body_bytes", size or 0, "the size in bytes", "body")
    lane = pool.heavy if is_heavy or size is None or size > most_quick else pool.quick
    with lane.admission(), SpooledTemporaryFile(SMALL_BODY_BYTES) as body:
        await _receive(request, body)
        # Quick work is left to finish: that costs less than to start another child.
        with _while_caller_waits(request) if lane is pool.heavy else nullcontext():
            async with lane.turn():
                yield body


def _refuse_upload(request: Request) -> None:
    if request.headers.get("content-type", "").startswith("multipart/"):
        raise InputError("must be JSON; a file goes to a route that ends in /upload", "body")


async def _run_on_json(request: Request, function: Callable[..., Any], *arguments: Any) -> Any:
    _refuse_upload(request)
    async with _turn_with_body(request, is_heavy=False) as body:
        return await request.app.state.pool.run(function, (request.scope["endpoint"], *arguments), body)


def _response(presented: work.Presented) -> Response:
    return Response(presented.content, 200, presented.headers or None, presented.media_type)


async def call_isolated(request: Request, function: Callable[..., ValueT], *arguments: Any) -> ValueT:
    """A module-level function's value, computed in a child process."""
    pool: Pool = request.app.state.pool
    with pool.quick.admission():
        async with pool.quick.turn():
            return cast(ValueT, await pool.run(function, arguments, None))


async def call_on_json(request: Request, function: Callable[[Any], ValueT]) -> ValueT:
    """A module-level function's value for the validated JSON body, computed in a child process."""
    return cast(ValueT, await _run_on_json(request, work.with_json, function, _limits(request)))


async def respond(request: Request, answer: BaseModel, presentation: Presentation) -> Response:
    """An answer that is at hand. Drawing is slow, so that goes to a child process."""
    endpoint = request.scope["endpoint"]
    if presentation.format == "json":
        return _response(work.present(endpoint, answer, presentation))
    return _response(await call_isolated(request, work.present, endpoint, answer, presentation))


async def respond_with_stored(
    request: Request, job_id: str, endpoint: work.Endpoint, shown: Presentation, page: Page | None = None
) -> Response:
    """A view or a document of an analysis that ran as a job."""
    pool: Pool = request.app.state.pool
    with SpooledTemporaryFile(_RESULT_IN_MEMORY_BYTES) as result:
        await jobs_of(request).copy_result(job_id, request.state.owner, result, page)
        lane = pool.heavy if result.tell() > SMALL_BODY_BYTES else pool.quick
        with lane.admission():
            async with lane.turn():
                return _response(await pool.run(work.stored_answer, (endpoint, shown), result))


async def answer_query(request: Request, analyze: Callable[[Any], BaseModel]) -> Response:
    """For an analysis that is quick enough for the event loop."""
    if prefers_async(request):
        return await submit(request, FromQuery(analyze))
    query = parse_query(request)
    return await respond(request, analyze(query), query)


async def answer_json(request: Request, analyze: Callable[[Any], BaseModel]) -> Response:
    if prefers_async(request):
        return await submit(request, FromJson(analyze))
    presentation = presentation_in(parse_query(request))
    return _response(await _run_on_json(request, work.json_answer, analyze, presentation, _limits(request)))


async def answer_upload(request: Request, read: work.Reader, analyze: Callable[[Any], FileAnswer]) -> Response:
    if prefers_async(request):
        return await submit(request, FromUpload(read, analyze))
    content_type, presentation = request.headers.get("content-type", ""), presentation_in(parse_query(request))
    arguments = (request.scope["endpoint"], read, analyze, content_type, presentation, _limits(request))
    async with _turn_with_body(request, is_heavy=True) as body:
        return _response(await request.app.state.pool.run(work.upload_answer, arguments, body))


async def submit(request: Request, recipe: Recipe) -> Response:
    """Store the request as a job, and answer 202."""
    query, key, endpoint = parse_query(request), idempotency_key(request), request.scope["endpoint"]
    operation = operation_of(endpoint)
    if operation.body:
        _refuse_upload(request)
    route = request.app.state.route_names[endpoint]
    call = Call(route, endpoint, request.headers.get("content-type", ""), _limits(request))
    async with _turn_with_body(request, is_heavy=False, most_quick=_SMALL_JOB_BYTES) as body:
        if operation.query:
            body.seek(0)
            body.truncate()
            body.write(request.scope["query_string"])
        job = await _planned_job(request, recipe, call, body, key)
    if getattr(query, "format", "json") != "json":
        message = f"Once the job has succeeded, add ?format={query.format} to its path to get that format."
        job.warnings.append(info("format_from_job", message))
    return await accepted(request, job)


async def _planned_job(request: Request, recipe: Recipe, call: Call, body: IO[bytes], key: str | None) -> Job:
    jobs, owner = jobs_of(request), request.state.owner
    with SpooledTemporaryFile(SMALL_BODY_BYTES) as file:
        is_sent_meanwhile = recipe._stores_body and body.seek(0, os.SEEK_END) > _SMALL_JOB_BYTES
        if is_sent_meanwhile and jobs._keeps_bodies and (in_place := recipe._in_place()):
            parts = Parts(file)
            async with jobs._keeping(body, parts.job_id) as until_kept:
                submission = await request.app.state.pool.run(in_place.plan, (call,), body, parts.add)
                await until_kept()
                return await jobs.submit(submission, owner, key, parts)
        parts = _BodyInUse(body) if is_sent_meanwhile else Parts(file)
        try:
            async with jobs.sending_ahead(parts, owner, key) as take:
                submission = await request.app.state.pool.run(recipe.plan, (call,), body, partial(_keep, take))
            return await jobs.submit(
                submission, owner, key, parts if parts.sizes else Parts(body, submission.input_sizes)
            )
        finally:
            await jobs.drop_unowned(parts)


def _keep(write: Callable[[bytes], object], content: bytes) -> None:
    try:
        write(content)
    except OSError:
        raise UnavailableError("the service has no room to hold the body now: its disk is full") from None
