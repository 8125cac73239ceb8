"""Whether the process is alive, and its metrics."""

from fastapi import APIRouter, Request, Response
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from api_schemas.common import Health
from service.api.operation import Operation
from service.api.pipeline import parse_query

router = APIRouter(tags=["Operation"])


@router.get("/healthz")
@Operation(answer=Health)
async def get_health(request: Request) -> Response:
    """Whether the API is alive.

    It says nothing of the queue or the workers: see `/readyz`.
    """
    parse_query(request)
    return Response(Health(status="ok").model_dump_json(), media_type="application/json")


@router.get("/metrics")
@Operation(success={"content": {"text/plain": {"schema": {"type": "string"}}}})
def get_metrics(request: Request) -> Response:
    """Metrics for Prometheus."""
    # Not async: a collector may wait on Redis.
    parse_query(request)
    return Response(generate_latest(request.app.state.metrics_registry), media_type=CONTENT_TYPE_LATEST)
