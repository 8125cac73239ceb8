import numpy as np
import pytest

from api_schemas.hmax import HmaxQuery
from service.analyses._hmax_density import densities_of
from service.analyses.hmax import analyze_hmax
from service.errors import ConflictError
from service.waves.models import HEIGHT_MODELS


@pytest.mark.parametrize("count", [2, 1000, 1e7])
@pytest.mark.parametrize("model", HEIGHT_MODELS)
def test_the_density_has_the_answers_mean(model, count):
    answer = analyze_hmax(HmaxQuery(hs=4, n_waves=count, model=model, depth=12, bed_slope=0.01))
    heights, densities = densities_of(answer)
    assert np.average(heights, weights=densities[model]) == pytest.approx(answer.hmax.expected, rel=3e-3)


def test_a_stored_answer_is_not_drawn_with_a_model_that_has_changed(monkeypatch):
    answer = analyze_hmax(HmaxQuery(hs=4, n_waves=1000))
    monkeypatch.setitem(HEIGHT_MODELS, answer.model, HEIGHT_MODELS["rayleigh"])
    with pytest.raises(ConflictError, match="model has changed"):
        densities_of(answer)
