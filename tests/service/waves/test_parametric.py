import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.signal import argrelmax
from scipy.special import gamma as gamma_function

from service.waves import parametric
from service.waves.parameters import jonswap_period_ratios

G = 9.80665


@pytest.mark.parametrize(("gamma", "ratios"), [(3.3, (0.83433, 0.77740, 0.90330)), (1.0, (0.77177, 0.71037, 0.85722))])
def test_jonswap_periods_with_the_whole_tail(gamma, ratios):
    found = jonswap_period_ratios(gamma)
    assert (found["tm01"], found["tz"], found["te"]) == pytest.approx(ratios, abs=2e-5)


@given(st.floats(0.01, 15), st.floats(2, 25), st.floats(1, 10))
def test_every_form_has_the_hs_asked_for(hs, tp, gamma):
    spectra = [
        parametric.jonswap(hs, tp, gamma),
        parametric.tma(hs, tp, gamma, 15.0),
        parametric.torsethaugen(hs, tp),
        parametric.most_probable_ochi_hubble(hs),
    ]
    assert [spectrum.hs for spectrum in spectra] == pytest.approx([hs] * 4, rel=1e-6)
    assert spectra[0].tp == pytest.approx(tp)


def test_tma_is_jonswap_in_deep_water_and_has_a_flatter_tail_in_shallow():
    deep, shallow = parametric.tma(3, 10, 3.3, 5000.0), parametric.tma(0.1, 100, 1.0, 0.01)
    assert deep.density == pytest.approx(parametric.jonswap(3, 10).density)
    low, high = shallow.density_at(np.array([0.04, 0.08]))
    assert np.log2(high / low) == pytest.approx(-3, abs=0.02)


def test_ochi_hubble_against_its_closed_form():
    peaks, omega = [(3.0, 14.0, 3.0), (2.0, 6.0, 1.2)], np.array([0.4, 0.6, 1.0, 1.5])
    density = 0
    for hs, tp, shape in peaks:
        scale = (4 * shape + 1) / 4 * (2 * np.pi / tp) ** 4
        density += (
            scale**shape / gamma_function(shape) * hs**2 / 4 / omega ** (4 * shape + 1) / np.exp(scale / omega**4)
        )
    assert parametric.ochi_hubble(peaks).density_at(omega / (2 * np.pi)) == pytest.approx(2 * np.pi * density, rel=1e-3)


def test_torsethaugen_swell_has_a_second_peak_and_a_developed_sea_has_one():
    assert len(argrelmax(parametric.torsethaugen(4, 18).density)[0]) == 2
    assert len(argrelmax(parametric.torsethaugen(8, 13.2).density)[0]) == 1


def test_fully_arisen_sea_against_the_closed_form():
    assert parametric.wind_sea(20).hs == pytest.approx(2 * np.sqrt(8.1e-3 / 0.74) * 20**2 / G, rel=1e-5)


def test_fetch_limited_sea_against_quadrature():
    fetch = 1e5 * G / 20**2
    alpha, peak = 0.076 * fetch**-0.22, 3.5 * G / 20 * fetch**-0.33

    def density(f):
        enhancement = 3.3 ** np.exp(-((f / peak - 1) ** 2) / (2 * (0.07 if f <= peak else 0.09) ** 2))
        return alpha * G**2 / (2 * np.pi) ** 4 / f**5 * np.exp(-1.25 * (peak / f) ** 4) * enhancement

    spectrum = parametric.wind_sea(20, 1e5)
    assert spectrum.hs == pytest.approx(4 * np.sqrt(quad(density, 0.02, 20, points=[peak, 1])[0]), rel=1e-5)
    assert spectrum.tp == pytest.approx(1 / peak)


def test_torsethaugen_against_another_implementation():
    # From waveresponse 1.4.1, which approximates each peak's scale where this integrates it.
    density = parametric.torsethaugen(4, 18).density_at(np.array([1 / 18, 0.08, 0.1, 0.2]))
    assert density == pytest.approx([26.063, 5.571, 8.127, 1.3666], rel=0.01)
