"""A simulation of surfaces, on the embedded server and a real worker."""

import json

from api_schemas.simulation import SurfaceSimulationRequest
from service.analyses.simulation import simulate
from tests.support.jobs import Caller

SPECTRUM = {"kind": "jonswap", "hs": 3.2, "tp": 7.5, "spreading": 25}
REQUEST = {"kind": "surface", "spectrum": SPECTRUM, "size": 160, "realizations": 6, "seed": 3}


def test_a_worker_gives_the_result_of_one_process_and_its_views(live_server):
    with Caller(live_server) as caller:
        path = caller.submit(REQUEST)
        expected = simulate(SurfaceSimulationRequest.model_validate(REQUEST))
        assert caller.result(path) == json.loads(expected.model_dump_json())
        assert "Crest length, second order (1/m)" in caller.get(path, params={"format": "csv"}).text
        assert caller.get(path, params={"format": "png", "view": "surface"}).content.startswith(b"\x89PNG")


def test_a_grid_that_cannot_hold_the_sea_is_refused_at_submission(live_server):
    with Caller(live_server) as caller:
        response = caller.post("/v1/simulations", json=REQUEST | {"spacing": 50})
        assert (response.status_code, response.json()["errors"][0]["location"]) == (422, "spacing")
        response = caller.post("/v1/simulations", json=REQUEST | {"size": 5000})
        assert (response.status_code, response.json()["errors"][0]["location"]) == (422, "size")
