"""The sea surface in space."""

from fastapi import APIRouter, Request, Response

from api_schemas.spatial import SpatialSpectrumAnswer, SpatialSpectrumRequest
from service.analyses.spatial_spectrum import analyze_spatial_spectrum
from service.api.operation import Operation
from service.api.pipeline import answer_json
from service.figures import spatial

router = APIRouter(tags=["Spatial"])


@router.post("/v1/spatial/spectrum")
@Operation(body=SpatialSpectrumRequest, answer=SpatialSpectrumAnswer, views=spatial.VIEWS)
async def post_spatial_spectrum(request: Request) -> Response:
    """Crest lengths, slopes and the highest crest over an area, from a directional spectrum.

    The theory of Romero and Melville (2011), and in `area_maximum` the crest that a deck's air gap must clear.
    """
    return await answer_json(request, analyze_spatial_spectrum)
