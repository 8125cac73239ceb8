"""The probability density of the largest wave, which an answer is too light to carry."""

import math

import numpy as np

from api_schemas.hmax import HmaxAnswer
from service.errors import ConflictError
from service.waves.constants import FloatArray
from service.waves.maximum import probability_of_largest, quantiles_of_largest
from service.waves.models import HEIGHT_MODELS, jonswap_sea_states

_POINTS, _SHOWN, _SAME = 400, (1e-5, 0.999), 1e-3


def densities_of(answer: HmaxAnswer) -> tuple[FloatArray, dict[str, FloatArray]]:
    """Heights (m), and the density there (1/m) by the answer's model and by Rayleigh's.

    A stored answer that today's model does not give is refused, so that it is never drawn with other physics.
    """
    sea = jonswap_sea_states(answer.hs, None, answer.depth, answer.bed_slope, answer.gamma)
    laws = {name: HEIGHT_MODELS[name](sea) for name in (answer.model, "rayleigh")}
    median = quantiles_of_largest(laws[answer.model], answer.n_waves, (0.5,)).item()
    if not math.isclose(median, answer.hmax.median, rel_tol=_SAME):
        raise ConflictError("cannot be drawn, since the model has changed since this job ran; submit it again", "view")
    ends = [quantiles_of_largest(law, answer.n_waves, _SHOWN) for law in laws.values()]
    edges = np.linspace(np.min(ends), np.max(ends), _POINTS)
    above = {name: probability_of_largest(law, answer.n_waves, edges) for name, law in laws.items()}
    return (edges[1:] + edges[:-1]) / 2, {name: -np.diff(each) / np.diff(edges) for name, each in above.items()}
