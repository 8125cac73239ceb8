"""The tables of chances in single precision, against plain sums in double."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from api_schemas.long_term import LongTermOptions
from service.analyses.long_term.models import WaveModels
from service.waves.long_term.mixture import Mixture
from service.waves.long_term.storm_shapes import _SHARES, StormShapes

EXCESS = np.linspace(0, 30, 61)
SHAPES = st.floats(-1, -1e-9) | st.floats(1e-9, 0.3)


@given(SHAPES, SHAPES, st.floats(0.001, 0.5))
def test_a_mixture_against_scipys_laws(shape, rare_shape, share):
    mixture = Mixture(*np.array([[share], [1.03], [shape], [2.71], [rare_shape]]))
    laws = stats.genpareto(shape, scale=1.03), stats.genpareto(rare_shape, scale=2.71)
    survival = (1 - share) * laws[0].sf(EXCESS) + share * laws[1].sf(EXCESS)
    density = (1 - share) * laws[0].pdf(EXCESS) + share * laws[1].pdf(EXCESS)
    assert mixture.rough_survival(EXCESS.astype(np.float32)) == pytest.approx(survival, rel=1e-3, abs=1e-7)
    assert np.exp(mixture.log_density(EXCESS)) == pytest.approx(density, rel=1e-5, abs=1e-30)


@pytest.mark.parametrize("law", ["heights", "crests", "design_heights", "design_crests"])
@pytest.mark.parametrize("options", [{}, {"depth": 20}, {"depth": 60, "model": "tayfun"}])
def test_the_chance_of_a_storms_largest_wave_against_a_direct_sum(law, options):
    model, random = getattr(WaveModels(LongTermOptions(**options), "tz"), law), np.random.default_rng(0)
    shapes = StormShapes(np.linspace(4, 9, 12), random.uniform(0, 20_000, (12, len(_SHARES))), 3.3)
    peaks, values = np.array([4.0, 8, 13]), np.linspace(2, 40, 50)
    for peak, found in zip(peaks, shapes.chances(model, peaks, values), strict=True):
        hs = peak * _SHARES
        expected = shapes.durations / shapes.tz_at(hs) @ model(hs, shapes.tz_at(hs)).exceedance(values[:, None]).T
        assert found == pytest.approx(-np.expm1(-expected).mean(axis=0), rel=1e-4, abs=1e-12)
