"""Refusals as RFC 9457 problem documents."""

from collections.abc import Sequence
from typing import NamedTuple

from starlette.responses import Response

from api_schemas.common import Problem, ProblemItem
from service import errors
from service.errors import CrestlineError, Fault

MEDIA_TYPE = "application/problem+json"
RETRY_AFTER_SECONDS = 5
MAX_TEXT_LENGTH = 2000
_FAULTS_IN_DETAIL = 3


class Kind(NamedTuple):
    name: str
    title: str
    meaning: str


KINDS = {
    401: Kind("unauthorized", "Unauthorized", "The API key is missing or unknown."),
    404: Kind("not-found", "Not found", "There is no such thing, or it belongs to another key."),
    405: Kind("method-not-allowed", "Method not allowed", "The route does not take this method."),
    409: Kind("conflict", "Conflict", "The request does not fit the present state of a job."),
    413: Kind("limit-exceeded", "Limit exceeded", "The request is past a limit, which `detail` names."),
    422: Kind("invalid-input", "Invalid input", "The content is wrong, ambiguous or too poor for an answer."),
    500: Kind("internal-error", "Internal error", "The service has a fault."),
    503: Kind("unavailable", "Unavailable", "The service is busy or the queue is out of reach; see `Retry-After`."),
}
STATUSES: dict[type[CrestlineError], int] = {
    errors.UnauthorizedError: 401,
    errors.NotFoundError: 404,
    errors.ConflictError: 409,
    errors.LimitError: 413,
    errors.InputError: 422,
    errors.UnavailableError: 503,
}
_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 503: {"Retry-After": str(RETRY_AFTER_SECONDS)}}


def _sendable(text: str) -> str:
    return text[:MAX_TEXT_LENGTH].encode(errors="replace").decode()


def problem(status: int, faults: Sequence[Fault]) -> Response:
    items = [ProblemItem(location=_sendable(fault.location), message=_sendable(fault.message)) for fault in faults]
    sentences = [f"{item.location}: {item.message}" if item.location else item.message for item in items]
    if len(sentences) > _FAULTS_IN_DETAIL:
        sentences[_FAULTS_IN_DETAIL:] = [f"and {len(sentences) - _FAULTS_IN_DETAIL} more in errors"]
    kind = KINDS[status]
    document = Problem(
        type=f"urn:crestline:problem:{kind.name}",
        title=kind.title,
        status=status,
        detail=" | ".join(sentences),
        errors=items,
    )
    return Response(document.model_dump_json(), status, _HEADERS.get(status), MEDIA_TYPE)


def refusal(error: CrestlineError) -> Response:
    return problem(next((code for kind, code in STATUSES.items() if isinstance(error, kind)), 422), error.faults)
