import numpy as np
import pytest
from scipy import integrate, special, stats

from service.waves.autocorrelation import autocorrelation
from service.waves.cavanie import Cavanie
from service.waves.parametric import jonswap
from service.waves.successive import rice
from service.waves.successive.envelope import WAVE_LAGS, envelope_of
from service.waves.successive.pairs import FixedLag, ThreeStage, joint_density, next_heights

JONSWAP, PIERSON_MOSKOWITZ = envelope_of(jonswap(4, 10)), envelope_of(jonswap(4, 10, 1))
EDGES = np.linspace(0, 10, 51)
CENTERS = EDGES[1:] - 0.1


class PrintedCavanie(Cavanie):
    tau_bar = 0.94


def equation_1(first, second, kappa):
    rest = 1 - kappa**2
    bessel = special.i0(kappa * first * second / (4 * rest))
    return first * second / (16 * rest) * bessel * np.exp(-(first**2 + second**2) / (8 * rest))


def test_table_of_arhan_and_ezraty():
    assert JONSWAP.correlation(WAVE_LAGS) == pytest.approx([0.298, 0.113, 0.043], abs=0.006)
    assert PIERSON_MOSKOWITZ.correlation(1.0) == pytest.approx(0.163, abs=0.004)
    assert (PIERSON_MOSKOWITZ.correlation(WAVE_LAGS[1:]).round(2) <= 0.02).all()


def test_values_from_plain_quadrature():
    assert [JONSWAP.kappa(1.0), PIERSON_MOSKOWITZ.kappa(1.0)] == pytest.approx([0.5696, 0.4236], abs=1e-4)
    assert JONSWAP.correlation(WAVE_LAGS) == pytest.approx([0.3034, 0.1153, 0.0443], abs=1e-4)
    assert PIERSON_MOSKOWITZ.correlation(WAVE_LAGS[:2]) == pytest.approx([0.1661, 0.0200], abs=1e-4)
    assert JONSWAP.two_point_correlation(1.0) == pytest.approx(0.433, abs=5e-4)
    assert PIERSON_MOSKOWITZ.two_point_correlation(1.0) == pytest.approx(0.293, abs=5e-4)


def test_table_of_kappa_matches_the_direct_sum_between_its_steps():
    cut, lags = jonswap(4, 10).truncated(1.0), np.random.default_rng(0).uniform(0.3, 10, 40)
    direct = np.abs(autocorrelation(cut.frequencies, cut.variances, lags * cut.tm02))
    assert JONSWAP.kappa(lags) == pytest.approx(direct, abs=2e-4)


@pytest.mark.parametrize("kappa", [0.0, 0.4, 0.8])
def test_closed_correlation_matches_eq_4_and_5(kappa):
    heights, mean = np.linspace(0, 16, 801), np.sqrt(2 * np.pi)
    density = equation_1(heights[:, None], heights, kappa)
    covariance = integrate.simpson((heights - mean) * integrate.simpson(density * (heights - mean), dx=0.02), dx=0.02)
    assert rice.correlation(kappa) == pytest.approx(covariance / (8 - 2 * np.pi), abs=1e-6)
    assert rice.kappa_of(rice.correlation(np.array([kappa]))) == pytest.approx(kappa, abs=1e-7)


def test_ratios_and_weibull_laws_with_the_printed_tau_bar():
    given = np.arange(2.0, 9.0)
    following = next_heights(ThreeStage(JONSWAP, PrintedCavanie(0.86)), given)
    ratios = given / [wave.mean for wave in following]
    assert ratios == pytest.approx([0.859, 1.162, 1.398, 1.581, 1.724, 1.837, 1.926], abs=1.5e-3)
    fits = [following[0].weibull(), following[-1].weibull()]
    assert [fit.shape for fit in fits] == pytest.approx([2.00, 2.68], abs=0.01)
    assert [fit.scale for fit in fits] == pytest.approx([2.63, 4.66], abs=0.01)
    assert given[::6] / rice.next_mean(given[::6], JONSWAP.kappa(1.0)) == pytest.approx([0.869, 1.644], abs=1e-3)


@pytest.mark.parametrize(("first", "second"), [(1.0, 2.0), (4.0, 4.0), (8.0, 3.0)])
def test_three_stage_density_matches_the_integral_over_periods(first, second):
    law, cut, lags = Cavanie(0.86), jonswap(4, 10).truncated(1.0), np.geomspace(0.25, 20, 1500)
    kappas = np.abs(autocorrelation(cut.frequencies, cut.variances, lags * cut.tm02))
    weights = law.density((first + second) / 2, lags)
    direct = np.trapezoid(equation_1(first, second, kappas) * weights, lags) / np.trapezoid(weights, lags)
    ours = rice.rayleigh_density(first) * ThreeStage(JONSWAP, law).next_density(np.array([first]), np.array([second]))
    assert ours.item() == pytest.approx(direct, rel=3e-4)


@pytest.mark.parametrize("kappa", [0.0, 0.57, 0.99, 0.9999])
@pytest.mark.parametrize("height", [0.01, 3.0, 20.0])
def test_fixed_lag_next_height_is_rices_distribution(kappa, height):
    (following,) = next_heights(FixedLag(kappa), np.array([height]))
    deviation, probabilities = 2 * np.sqrt(1 - kappa**2), [1e-4, 0.05, 0.5, 0.95, 0.9999]
    exact = deviation * np.sqrt(stats.ncx2.ppf(probabilities, 2, (kappa * height / deviation) ** 2))
    assert following.area == pytest.approx(1, abs=1e-3)
    assert following.quantiles(probabilities) == pytest.approx(exact, abs=0.01 * deviation)
    assert following.mean == pytest.approx(rice.next_mean(height, kappa), rel=1e-4)


@pytest.mark.parametrize("kappa", [0.0, 0.57, 0.96, 0.99, rice.MAX_KAPPA])
def test_fixed_lag_density_has_rayleigh_margins(kappa):
    density = joint_density(FixedLag(kappa), EDGES)
    assert (density == density.T).all()
    assert density.sum(axis=1) * 0.2 == pytest.approx(rice.rayleigh_density(CENTERS), abs=1e-3)


def test_three_stage_density_has_nearly_unit_area_before_scaling():
    model = ThreeStage(JONSWAP, Cavanie(0.86))
    raw = rice.rayleigh_density(CENTERS)[:, None] * model.next_density(CENTERS[:, None], CENTERS[None, :])
    assert raw.sum() * 0.04 == pytest.approx(1, abs=0.02)
    assert joint_density(model, EDGES) == pytest.approx(raw / (raw.sum() * 0.04))


def test_kappa_zero_gives_independence():
    rayleigh = rice.rayleigh_density(CENTERS)
    assert joint_density(FixedLag(0.0), EDGES) == pytest.approx(np.outer(rayleigh, rayleigh), rel=1e-3)
    for following in next_heights(FixedLag(0.0), np.array([1.0, 8.0])):
        assert following.mean == pytest.approx(np.sqrt(2 * np.pi), rel=1e-4)
        assert (following.weibull().shape, following.weibull().scale) == pytest.approx((2, np.sqrt(8)), rel=1e-3)
