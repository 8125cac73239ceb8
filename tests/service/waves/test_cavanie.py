import numpy as np
import pytest
from scipy.integrate import quad

from service.waves.cavanie import Cavanie, body_width
from service.waves.parametric import jonswap
from service.waves.spectrum import tabulated_spectrum

HEIGHTS = np.geomspace(1e-5, 14, 700)
PERIODS = np.geomspace(0.001, 300, 2000)


@pytest.mark.parametrize("width", [0.3, 0.6, 0.86, 0.95])
def test_density_integrates_to_one_and_its_mean_period_is_tm02(width):
    over_heights = np.trapezoid(Cavanie(width).density(HEIGHTS[:, None], PERIODS), HEIGHTS, axis=0)
    assert np.trapezoid(over_heights, PERIODS) == pytest.approx(1, abs=1e-3)
    assert np.trapezoid(over_heights * PERIODS, PERIODS) == pytest.approx(1, abs=1e-3)


def test_tau_bar_is_near_the_papers_and_tends_to_one():
    assert Cavanie(0.86).tau_bar == pytest.approx(0.94, abs=0.01)
    assert Cavanie(0.001).tau_bar == pytest.approx(1, abs=1e-5)


@pytest.mark.parametrize(("width", "height"), [(0.86, 0.5), (0.86, 8.0), (0.58, 4.0), (0.2, 2.0)])
def test_closed_forms_match_integrals_of_eq_6(width, height):
    law = Cavanie(width)

    def integral(upper, power=0):
        return quad(lambda t: t**power * law.density(height, t), 0.01, upper, points=[min(1, upper)], limit=200)[0]

    probabilities = [0.01, 0.5, 0.99]
    quantiles = law.period_quantiles(np.array([height]), probabilities)[0]
    assert [integral(period) / integral(200) for period in quantiles] == pytest.approx(probabilities, abs=1e-6)
    assert law.mean_period(np.array([height]))[0] == pytest.approx(integral(200, 1) / integral(200), rel=1e-5)
    in_class = law.class_density(np.array([height]), np.array([0.9, 1.2])).item()
    assert in_class * 0.3 == pytest.approx(integral(1.2) - integral(0.9), rel=1e-6)


def test_body_width_does_not_depend_on_where_the_tail_stops():
    whole = jonswap(4, 10)
    frequencies = np.arange(0.02, 0.7, 0.002)
    assert body_width(tabulated_spectrum(frequencies, whole.density_at(frequencies))) == pytest.approx(
        body_width(whole), abs=0.01
    )
