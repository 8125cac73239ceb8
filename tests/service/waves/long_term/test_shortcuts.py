"""Each quick way of the long term gives what the plain way gives."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from service.waves.distributions import Weibull
from service.waves.long_term import marginals
from service.waves.long_term._highest import highest_rows
from service.waves.long_term._order import quantile
from service.waves.long_term.climate import LongTerm
from service.waves.long_term.history import History, _storms_at
from service.waves.long_term.search import _lowest_of_smooth
from service.waves.long_term.tails import _fit_tails, fit_tail
from service.waves.long_term.thresholds import chosen_rungs, threshold_ladder
from service.waves.models import _CREST_MODELS_WITH_TP, CREST_MODELS, HEIGHT_MODELS, jonswap_sea_states

SEEDS = st.integers(0, 2**32 - 1)


@given(SEEDS, st.integers(1, 300), st.floats(1.1, 3.6), st.floats(0, 0.6))
def test_one_wave_exceeds_each_return_value_by_a_direct_sum(seed, count, shape, spread):
    random, years = np.random.default_rng(seed), np.array([0.01, 1, 100, 1e4])
    law = Weibull(random.uniform(0.05, 12, count), shape + spread * random.random(count))
    waves = np.append(1e5, 10 ** random.uniform(-12, 6, count - 1))
    values = LongTerm(law, waves).return_values(years)
    np.testing.assert_allclose(np.exp(-((values[:, None] / law.scale) ** law.shape)) @ waves * years, 1, rtol=1e-8)


@given(SEEDS, st.booleans())
def test_tails_fitted_together_are_those_fitted_alone(seed, exponential):
    peaks = np.random.default_rng(seed).weibull(1.3, 400)
    samples = {level: peaks[peaks > level] for level in (0.2, 1.0, 1.8)}
    together = _fit_tails(samples, 20, exponential)
    for level, sample in samples.items():
        assert vars(together[level]) == pytest.approx(vars(fit_tail(sample, level, 20, exponential)), abs=1e-6)


def test_only_the_listed_models_depend_on_the_peak_period():
    sea = jonswap_sea_states(6.0, 9.0, 30.0, 0.01)
    longer = replace(sea, tp=1.3 * sea.tp)

    def moved(models):
        return tuple(name for name, law in models.items() if law(sea).hazard(7.0) != law(longer).hazard(7.0))

    assert (moved(HEIGHT_MODELS), moved(CREST_MODELS)) == ((), _CREST_MODELS_WITH_TP)


def test_of_storms_of_equal_height_the_latest_are_taken():
    hs = np.tile([6.9, 3.0, 5.0], 200)
    hs[1] = 9.0
    assert highest_rows(hs, np.arange(600), 4).tolist() == [591, 594, 597, 1]


@given(SEEDS, st.integers(1, 40), st.floats(0, 1))
def test_a_quantile_is_that_of_numpy(seed, count, share):
    values = np.random.default_rng(seed).normal(size=count)
    assert quantile(values, share) == pytest.approx(np.quantile(values, share), abs=1e-12)


def weather(seed, count):
    hs = np.abs(np.convolve(np.random.default_rng(seed).normal(size=count), np.ones(6), "same")).round(1)
    return History(10_800.0 * np.arange(count), hs, np.full(count, 8.0), np.full(count, 10_800.0))


@given(SEEDS)
def test_storms_found_together_are_those_of_a_walk_through_the_history(seed):
    history, levels = weather(seed, 200), [1.0, 3.0, 5.0, 99.0]
    for level, storms in zip(levels, _storms_at(history, levels, 4 * 10_800), strict=True):
        above = np.flatnonzero(history.hs > level)
        runs = [run for run in np.split(above, np.flatnonzero(np.diff(above) > 4) + 1) if run.size]
        expected = [(run[0], run[-1], run[history.hs[run].argmax()]) for run in runs]
        assert list(zip(storms.first, storms.last, storms.peak, strict=True)) == expected


@given(SEEDS, st.sampled_from([1500, 6000]))
def test_the_threshold_is_the_same_if_the_tests_of_fit_stop_at_the_first_that_passes(seed, count):
    ladders = (threshold_ladder(weather(seed, count), 172_800, tests_all=every) for every in (True, False))
    whole, brief = ([rung.storms.threshold for rung in chosen_rungs(ladder)] for ladder in ladders)
    assert whole == brief


@given(st.floats(-0.2, 1.2))
def test_a_parabola_ends_the_search_within_the_bounds(least):
    found = _lowest_of_smooth(lambda x: np.exp(x - least) - x, 0, 1)
    assert found == pytest.approx(np.clip(least, 0, 1), abs=2e-6)


@pytest.mark.parametrize("shape", [0.9, 1.5, 3])
def test_the_fit_of_a_sample_from_a_rough_start_is_that_of_the_whole_search(shape, monkeypatch):
    sample, hazards = 0.3 + 2 * np.random.default_rng(3).weibull(shape, 30_000), np.array([0.7, 10, 18])
    quick = marginals.exponentiated_weibull_of(sample).value_at(hazards)
    monkeypatch.setattr(marginals, "_FIRST_POINTS", 10**6)
    np.testing.assert_allclose(quick, marginals.exponentiated_weibull_of(sample).value_at(hazards), rtol=2e-4)
