"""The cost of the full successive-waves answer, against that of a sea state."""

import resource
import sys

import numpy as np

from api_schemas.sea_state import SeaStateRequest
from api_schemas.successive import SuccessiveRequest
from benchmarks.measure import Measurement, best_seconds
from service.analyses.sea_state import analyze_sea_state
from service.analyses.successive import analyze_successive

FREQUENCIES = np.linspace(0.05, 0.09, 201)
SPECTRA = {
    "JONSWAP": {"kind": "jonswap", "hs": 12, "tp": 14},
    "narrow swell": {
        "kind": "tabulated",
        "frequencies": FREQUENCIES,
        "density": 400 * np.exp(-(((FREQUENCIES - 0.07) / 0.001) ** 2)),
    },
}


def _cost(name: str) -> Measurement:
    body = {"spectrum": SPECTRA[name]}
    ours = best_seconds(lambda: analyze_successive(SuccessiveRequest.model_validate(body)).model_dump_json(), 9)
    plain = best_seconds(lambda: analyze_sea_state(SeaStateRequest.model_validate(body)).model_dump_json(), 9)
    detail = f"{1e3 * ours:.1f} ms against {1e3 * plain:.1f} ms"
    return Measurement(f"Successive waves over a sea state, {name}", ours / plain, at_most=20, detail=detail)


def measure() -> list[Measurement]:
    costs = [_cost(name) for name in SPECTRA]
    peak_bytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    detail = "the whole process, with Python and its libraries"
    return [*costs, Measurement("Successive waves, peak memory", peak_bytes / 1e6, "MB", at_most=200, detail=detail)]
