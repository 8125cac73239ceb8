import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from service.waves.distributions import mean_of_highest
from service.waves.models import (
    CREST_MODELS,
    HEIGHT_MODELS,
    SeaStates,
    foreshore_heights,
    jonswap_sea_states,
    sea_state_of,
)
from service.waves.parametric import jonswap


@pytest.mark.parametrize(
    ("model", "depth", "crest"),
    [
        ("forristall_3d", None, 12.220),
        ("forristall_3d", 100.0, 12.304),
        ("forristall_3d", 40.0, 13.233),
        ("forristall_2d", None, 12.420),
        ("forristall_2d", 100.0, 12.468),
        ("forristall_2d", 40.0, 12.987),
        ("haring", 100.0, 12.859),
        ("haring", 40.0, 13.727),
        ("rayleigh", None, 3 * np.sqrt(2 * np.log(1000))),
    ],
)
def test_crest_exceeded_once_in_a_thousand(model, depth, crest):
    law = CREST_MODELS[model](sea_state_of(jonswap(12, 14), depth))
    assert law.exceeded_with(1e-3) == pytest.approx(crest, abs=1e-3)


def test_tayfun_crests_are_stokes_crests_of_rayleigh_amplitudes():
    amplitude, k = 3 * np.sqrt(2 * np.log(1000)), (2 * np.pi / 14) ** 2 / 9.80665
    law = CREST_MODELS["tayfun"](sea_state_of(jonswap(12, 14)))
    assert law.exceeded_with(1e-3) == pytest.approx(amplitude + k * amplitude**2 / 2)


def test_haring_heights_match_the_ratio_measured_in_their_table_3():
    haring, rayleigh = (HEIGHT_MODELS[name](SeaStates(4.0)).exceeded_with(1e-3) for name in ("haring", "rayleigh"))
    assert haring == pytest.approx(6.624, abs=1e-3)
    assert haring / rayleigh == pytest.approx(0.892, abs=0.002)


@pytest.mark.parametrize(("gamma", "minimum", "envelope"), [(3.3, 0.7320, 0.7516), (1.0, 0.6526, 0.6802)])
def test_boccotti_and_tayfun_heights(gamma, minimum, envelope):
    sea = sea_state_of(jonswap(4, 10, gamma))
    assert (sea.first_minimum, sea.half_period_envelope) == pytest.approx((minimum, envelope), abs=2e-4)
    r, x = envelope, 6.0
    tayfun = np.sqrt((1 + r) / (2 * r)) * (1 + (1 - r**2) / (4 * r * x**2)) * np.exp(-(x**2) / (4 * (1 + r)))
    assert HEIGHT_MODELS["tayfun"](sea).exceedance(x) == pytest.approx(tayfun, rel=1e-3)
    assert HEIGHT_MODELS["boccotti"](sea).exceedance(x) == pytest.approx(np.exp(-9 / (1 + minimum)), rel=1e-3)
    assert HEIGHT_MODELS["tayfun"](sea).exceedance(0.1) == 1


@pytest.mark.parametrize("transition", [0.05, 0.5, 1.0, 2.0, 3.0, 100.0])
def test_foreshore_laws_meet_at_the_transition_and_have_the_given_rms(transition):
    law = foreshore_heights(1.0, transition)
    assert law.lower.hazard(transition) == pytest.approx(law.upper.hazard(transition))
    mean_square = quad(lambda h: 2 * h * float(law.exceedance(h)), 0, 8, points=[min(transition, 7)])[0]
    assert mean_square == pytest.approx(1, abs=1e-5)


@pytest.mark.parametrize(
    ("model", "means"),
    [("forristall", [2.4126, 3.7734, 4.7330, 6.1071]), ("rayleigh", [2.5066, 4.0043, 5.0909, 6.6729])],
)
def test_means_of_the_highest(model, means):
    law = HEIGHT_MODELS[model](SeaStates(4.0))
    assert [mean_of_highest(law, one_in) for one_in in (1, 3, 10, 100)] == pytest.approx(means, abs=6e-5)


@given(st.floats(0.01, 20), st.floats(1, 20), st.floats(1, 5000), st.floats(0.01, 30))
def test_every_law_inverts_its_own_hazard(hs, tz, depth, hazard):
    sea = jonswap_sea_states(hs, tz, depth, 0.02)
    for model in (*HEIGHT_MODELS.values(), *CREST_MODELS.values()):
        law = model(sea)
        assert law.hazard(law.value_at(hazard)) == pytest.approx(hazard, rel=1e-8)
