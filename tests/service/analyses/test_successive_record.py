from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from service.analyses.successive_record import successive_of_record
from service.analyses.wave_period import periods_given_heights
from service.figures.render import render
from service.figures.successive_record import record_views
from service.waves.cavanie import Cavanie, body_width
from service.waves.crossings import Waves, zero_crossing_waves
from service.waves.parametric import jonswap

STEP = 0.25  # s


@cache
def gaussian_sea(gamma):
    """About 65,000 waves."""
    spectrum, count = jonswap(4, 10, gamma), 2**21
    frequencies = np.fft.rfftfreq(count, STEP)
    amplitudes = np.sqrt(spectrum.truncated(1.0).density_at(frequencies) * frequencies[1])
    real, imaginary = np.random.default_rng(7).normal(size=(2, len(frequencies)))
    return spectrum, zero_crossing_waves(np.fft.irfft(amplitudes * (real + 1j * imaginary)) * count / 2)


def waves_of(heights, halves=None):
    half = np.asarray(heights, dtype=float) / 2
    return Waves(half, half, half, half, 2 * np.arange(len(half)) if halves is None else np.asarray(halves))


def analyze(waves, spectrum=None, **options):
    return successive_of_record(waves, np.zeros(len(waves.crest), dtype=np.intp), spectrum, **options)


@pytest.mark.parametrize("gamma", [1.0, 3.3])
def test_a_gaussian_sea_follows_the_theory(gamma):
    spectrum, waves = gaussian_sea(gamma)
    successive, warnings = analyze(waves, spectrum)
    assert successive.correlation == pytest.approx(successive.theory.correlation_two_point, abs=0.03)
    assert successive.crest_correlation == pytest.approx(successive.theory.correlation, abs=0.04)
    above_hs = successive.runs[2]
    assert above_hs.theory.mean_length < above_hs.mean_length < above_hs.theory.mean_length_two_point
    for entry in successive.next_wave[4:7]:
        assert abs(entry.expected_two_point - entry.measured) < entry.measured - entry.expected
    assert not warnings


@pytest.mark.parametrize("gamma", [1.0, 3.3])
def test_high_waves_of_a_gaussian_sea_have_cavanies_period(gamma):
    spectrum, waves = gaussian_sea(gamma)
    high = waves.height > 5.8
    law = Cavanie(body_width(spectrum))
    (period,) = periods_given_heights(spectrum, law, np.array([waves.height[high].mean()]), [0.05, 0.95])
    measured = np.quantile((waves.end - waves.start)[high] * STEP, [0.5, 0.05, 0.95])
    assert [period.median, *(quantile.value for quantile in period.quantiles)] == pytest.approx(measured, rel=0.08)


def test_no_pair_or_run_spans_a_gap_or_a_dropped_wave():
    waves = waves_of([1, 9, 9, 1, 1, 9, 9, 1], halves=[0, 2, 4, 6, 8, 10, 14, 16])
    successive, _ = successive_of_record(waves, np.array([0, 0, 1, 1, 1, 1, 1, 1]), jonswap(4, 10))
    assert successive.n_pairs == [5, 2, 1]
    assert (successive.runs[2].count, successive.runs[2].cut_short, successive.runs[2].mean_length) == (0, 4, None)
    assert (successive.next_wave[-1].count, successive.next_wave[-1].measured) == (2, 1)


def test_a_growing_storm_does_not_pass_for_correlation():
    spectrum, waves = gaussian_sea(3.3)
    growth = np.linspace(0.3, 3, len(waves.crest))
    storm = replace(waves, crest=waves.crest * growth, trough=waves.trough * growth)
    steady = analyze(waves, spectrum)[0].correlation
    assert analyze(storm, spectrum)[0].correlation[2] > steady[2] + 0.3
    assert analyze(storm, spectrum, local_sigmas=growth)[0].correlation == pytest.approx(steady)


@pytest.mark.parametrize("spectrum", [None, jonswap(4, 10)])
@pytest.mark.parametrize("heights", [[], [2], [2, 3], [2] * 50, [1, 500, 1]])
def test_what_cannot_be_measured_is_null(heights, spectrum):
    successive, warnings = analyze(waves_of(heights), spectrum)
    assert successive.correlation == [None] * 3
    assert [warning.code for warning in warnings] == ["few_pairs"]


@pytest.mark.parametrize("view", record_views(lambda successive: successive), ids=lambda view: view.name)
@pytest.mark.parametrize("spectrum", [None, jonswap(4, 10)])
def test_views(view, spectrum):
    successive, _ = analyze(waves_of([1, 3, 5, 2, 1, 4]), spectrum)
    assert b"<svg" in render(view, successive, "svg")
    assert len(render(view, successive, "csv").splitlines()) > 3
