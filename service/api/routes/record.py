"""Measured wave records."""

from fastapi import APIRouter, Request, Response

from api_schemas.record import RecordRequest
from api_schemas.record_answer import RecordAnswer
from service.analyses.record.answer import analyze_record
from service.api.operation import Operation
from service.api.pipeline import answer_json
from service.figures.record import VIEWS

router = APIRouter(tags=["Records"])


@router.post("/v1/record")
@Operation(body=RecordRequest, answer=RecordAnswer, views=VIEWS)
async def post_record(request: Request) -> Response:
    """Waves, spectrum and distributions of a measured record.

    The record is screened for faults, cut into blocks and zero-crossing waves, and set beside the models, as
    Forristall (1978) and Haring, Osborne and Spencer (1976) did.
    """
    return await answer_json(request, analyze_record)
