"""The long term: scatter diagrams, storms and contours."""

from fastapi import APIRouter, Request, Response

from api_schemas.long_term_contour import ContourAnswer, ContourRequest
from api_schemas.long_term_scatter import ScatterAnswer, ScatterRequest
from api_schemas.long_term_storms import StormsAnswer, StormsRequest
from service.analyses.long_term.contour import analyze_contour
from service.analyses.long_term.scatter import analyze_scatter
from service.analyses.long_term.storms import analyze_storms
from service.api.operation import Operation
from service.api.pipeline import answer_json
from service.figures.long_term import contour, scatter, storms

router = APIRouter(tags=["Long term"])


@router.post("/v1/long-term/scatter")
@Operation(body=ScatterRequest, answer=ScatterAnswer, views=scatter.VIEWS)
async def post_scatter(request: Request) -> Response:
    """The long-term distribution of waves and its return values, from a scatter diagram.

    Battjes's (1970) method, over the table itself and over a joint distribution fitted to it. A table stops at the
    highest sea observed: where `table_too_low` is set, use the fitted values.
    """
    return await answer_json(request, analyze_scatter)


@router.post("/v1/long-term/storms")
@Operation(body=StormsRequest, answer=StormsAnswer, views=storms.VIEWS)
async def post_storms(request: Request) -> Response:
    """Storms and return values with bounds, from a history of sea states.

    Hs by peaks over a threshold and by annual maxima; heights and crests by Tromans and Vanderschuren (1995). With
    too few storms the return values are null, and a warning says so.
    """
    return await answer_json(request, analyze_storms)


@router.post("/v1/long-term/contour")
@Operation(body=ContourRequest, answer=ContourAnswer, views=contour.VIEWS)
async def post_contour(request: Request) -> Response:
    """Environmental contours of Hs and period.

    IFORM or ISORM on a fitted joint distribution, each with its design point, its largest wave, and the count of
    sea states outside it.
    """
    return await answer_json(request, analyze_contour)
