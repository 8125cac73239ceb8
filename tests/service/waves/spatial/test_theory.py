from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.stats import multivariate_normal

from service.waves.spatial import densities, lengths
from service.waves.spatial.components import Components
from service.waves.spatial.moments import Moments, moments_of
from service.waves.spatial.sea import height_correlations

# Romero and Melville (2011), Table 1, third row.
ROW = Moments(m00=0.514, m10=3.17e-2, m01=0, m20=2.21e-3, m11=0, m02=0.52e-3, mean_wavenumber=3.52e-2 / 0.514)
SKEWED = Moments(m00=0.5, m10=0.03, m01=0.004, m20=2.1e-3, m11=3.5e-4, m02=5e-4, mean_wavenumber=0.068)


def test_contour_lengths_of_the_papers_table():
    expected = [2.5082e-2, 1.5213e-2, 3.3945e-3, 2.7864e-4]
    assert lengths.contour_length(ROW, np.arange(4.0)) == pytest.approx(expected, rel=1e-4)
    assert lengths.crest_length(ROW, np.arange(4.0)) == pytest.approx(np.divide(expected, 3), rel=1e-4)
    assert [lengths.elliptic_factor(gamma) for gamma in (0, 1)] == pytest.approx([1, np.pi / 8**0.5])


def test_lengths_are_the_mean_gradient_times_the_density_in_any_axes():
    normal = np.random.default_rng(0).standard_normal((2, 400_000))
    surface, envelope = (np.hypot(*np.linalg.cholesky(m) @ normal).mean() for m in (SKEWED.second, SKEWED.central))
    two = np.array([2.0])
    assert lengths.contour_length(SKEWED, two) == pytest.approx(surface * np.exp(-2) / np.pi**0.5, rel=3e-3)
    assert lengths.slope_contour_length(SKEWED, two) == pytest.approx(envelope * np.exp(-2) / 0.5**0.5, rel=3e-3)


@pytest.mark.parametrize(
    "moments", [ROW, SKEWED, moments_of(Components(np.array([0.05, 0.08]), np.zeros(2), np.ones(2)))]
)
def test_zero_phase_lengths_are_the_mean_wavenumber_above_a_threshold(moments):
    generator, x = np.random.default_rng(0), np.array([0.0, 1, 2])
    a = generator.rayleigh(moments.sigma, 400_000)
    k = moments.mean_vector + generator.multivariate_normal([0, 0], moments.central, len(a)) / a[:, None]
    lines = k @ moments.mean_vector / np.hypot(*moments.mean_vector) / (2 * np.pi)
    for law, size in (
        (lengths.zero_phase_length, a),
        (lengths.slope_zero_phase_length, a * np.hypot(*k.T) / moments.mean_wavenumber),
    ):
        assert law(moments, x) == pytest.approx((size > x[:, None] * moments.sigma) @ lines / len(a), rel=0.01)


def test_eq_48_as_printed():
    g = np.sqrt(1 + 2 * 0.08 * 4) - 1
    ratio = (1 - 7 * 0.08**2 / 8) / np.sqrt(1 + 3 * g + 2 * g**2) * np.exp(8 - g**2 / (2 * 0.08**2))
    four = np.array([4.0])
    assert lengths.second_order_crest_length(ROW, four, 0.08) == pytest.approx(ratio * lengths.crest_length(ROW, four))


def test_tayfuns_density():
    x = np.linspace(-10, 12, 20_001)
    density = densities.tayfun_elevation(x, 0.05)
    area, mean, variance, third = (np.trapezoid(density * x**n, x) for n in range(4))
    assert (area, mean, third / variance**1.5) == pytest.approx((1.0001, 0, 0.149), abs=1e-3)
    assert not density[x < -7.5].any()


@pytest.mark.parametrize("nu", [0.1, 0.35, 0.8])
def test_eq_22_has_rayleigh_amplitudes(nu):
    for amplitude in (0.3, 1, 2):
        marginal = quad(
            lambda k, a=amplitude: densities.amplitude_and_wavelength(a, 1 / k, nu) / k**2, 0, 30, points=[1]
        )
        assert marginal[0] == pytest.approx(np.pi * amplitude / 2 * np.exp(-np.pi * amplitude**2 / 4), rel=1e-6)


def test_eq_a14_for_the_papers_table():
    # The table's μ20 and μ02 are means of their own, which its m20, m02 and m10 do not give back.
    row = replace(ROW, m20=0.16e-3 + ROW.m10**2 / ROW.m00, m02=0.51e-3)
    assert densities.slope_vector(0.05, 0.01, row) == pytest.approx(201.58, abs=0.005)


def joint(a, s, moments):
    """Eq. A13."""
    rayleigh = a / moments.m00 * np.exp(-(a**2) / (2 * moments.m00))
    return rayleigh * multivariate_normal.pdf(s, a * moments.mean_vector, moments.central)


@pytest.mark.parametrize("point", [(0.05, 0.01), (-0.01, 0.03), (0.15, -0.02)])
def test_eq_a12_and_a14_are_integrals_of_a13(point):
    point = np.array(point)
    slope = quad(joint, 0, 8, (point, SKEWED))[0]
    wavenumber = quad(lambda a: a**2 * joint(a, a * point, SKEWED), 0, 8)[0]
    assert densities.slope_vector(*point, SKEWED) == pytest.approx(slope, rel=1e-6)
    assert densities.local_wavenumber(*point, SKEWED) == pytest.approx(wavenumber, rel=1e-6)


@pytest.mark.parametrize("spread", [0, 0.002, 0.05, 0.5])
def test_each_slope_density_has_unit_area_and_its_mean_square(spread):
    generator = np.random.default_rng(1)
    k = generator.normal(0.06, 0.015, 200) * np.exp(1j * generator.normal(0.1, spread, 200))
    moments, slopes = moments_of(Components(k.real, k.imag, np.full(200, 0.004))), np.linspace(0, 0.5, 1001)
    for law, mean_square in (
        (densities.longuet_higgins_slope, 2 * moments.rms_slope**2 - np.trace(moments.central)),
        (densities.xu_slope, moments.rms_slope**2 + moments.m00 * moments.mean_wavenumber**2),
        (densities.rayleigh_slope, 2 * moments.m00 * moments.mean_wavenumber**2),
    ):
        density = law(slopes, moments)
        assert np.trapezoid(density, slopes) == pytest.approx(1, abs=1e-3)
        assert np.trapezoid(density * slopes**2, slopes) == pytest.approx(mean_square, rel=1e-3)


def test_height_correlations_match_a_direct_sum():
    generator = np.random.default_rng(2)
    k = generator.lognormal(-3, 0.3, 2000) * np.exp(1j * generator.normal(0, 0.5, 2000))
    minimum = np.cos(np.outer(np.linspace(20, 90, 700), k.real)).mean(axis=1).min()
    envelope = abs(np.exp(1j * np.abs(k.real) * np.pi / np.abs(k).mean()).mean())
    assert height_correlations(Components(k.real, k.imag, np.ones(2000))) == pytest.approx(
        (-minimum, envelope), abs=1e-3
    )
