from itertools import groupby

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from service.waves.distributions import Weibull
from service.waves.maximum import largest_of
from service.waves.successive import rice
from service.waves.successive.measured import count_runs
from service.waves.successive.runs import chained, ending_probability, runs_above

RAYLEIGH = Weibull(np.sqrt(8), 2.0)


def rice_chain(kappa, shape, seed):
    """Heights along the first axis, each pair of neighbors with Rice's law."""
    noise = np.random.default_rng(seed).normal(size=(*shape, 2))
    for step in range(1, shape[0]):
        noise[step] = kappa * noise[step - 1] + np.sqrt(1 - kappa**2) * noise[step]
    return 2 * np.linalg.norm(noise, axis=-1)


@pytest.mark.parametrize(("kappa", "length"), [(0, 1.1565), (0.4236, 1.3036), (0.5696, 1.4572)])
def test_mean_length_above_hs(kappa, length):
    assert runs_above(np.array([4.0]), kappa).mean_length == pytest.approx(length, abs=1e-4)


@pytest.mark.parametrize("kappa", [0.1, 0.6, 0.95, 0.9999])
def test_ending_probability_matches_marcums_functions(kappa):
    hazards = np.array([1e-5, 0.1, 2.0, 12.0, 50.0])
    squared = 2 * hazards / (1 - kappa**2)
    exact = stats.ncx2.sf(kappa**2 * squared, 2, squared) - stats.ncx2.sf(squared, 2, kappa**2 * squared)
    assert ending_probability(hazards, kappa) == pytest.approx(exact, rel=1e-6)


def test_runs_of_a_pure_swell_end_at_rices_crossing_rate():
    rate = np.sqrt(2.0 * (1 - rice.MAX_KAPPA**2) / np.pi)
    assert ending_probability(np.array([2.0]), rice.MAX_KAPPA) == pytest.approx(rate, rel=1e-3)


def test_runs_match_a_simulated_chain():
    heights = rice_chain(0.6, (2000, 200), seed=1).T.ravel()
    counted = count_runs(heights, np.repeat(np.arange(200), 2000), 4.0)
    theory = runs_above(np.array([4.0]), 0.6)
    assert counted.lengths.mean() == pytest.approx(theory.mean_length.item(), rel=0.01)
    assert counted.mean_distance == pytest.approx(theory.mean_distance.item(), rel=0.015)


def test_run_lengths_are_a_distribution_with_the_mean_length():
    theory, lengths = runs_above(np.array([1.0, 4.0, 8.0]), 0.6), np.arange(1.0, 400.0)
    assert theory.length_probabilities(lengths).sum(axis=1) == pytest.approx(1)
    assert theory.length_probabilities(lengths) @ lengths == pytest.approx(theory.mean_length)


def test_maximum_matches_a_simulated_chain_and_is_below_the_independent_one():
    simulated = rice_chain(0.7, (300, 4000), seed=2).max(axis=0).mean()
    expected = largest_of(chained(RAYLEIGH, 0.7, 300.0), 300.0).expected
    assert expected == pytest.approx(simulated, rel=0.005)
    assert expected < 0.99 * largest_of(RAYLEIGH, 300.0).expected


@pytest.mark.parametrize(("kappa", "count"), [(0.0, 1000.0), (0.0, 1e10), (0.9, 1.0)])
def test_maximum_is_the_independent_one_without_correlation_or_neighbors(kappa, count):
    ours, independent = (largest_of(law, count, [0.01, 0.99]) for law in (chained(RAYLEIGH, kappa, count), RAYLEIGH))
    for name in ("expected", "most_probable", "characteristic", "quantiles"):
        assert getattr(ours, name) == pytest.approx(getattr(independent, name), rel=1e-4)


@settings(derandomize=True, deadline=None)
@given(st.lists(st.lists(st.booleans(), min_size=1, max_size=9), max_size=5))
def test_counted_runs_match_a_plain_count(trains):
    groups = [[(high, len(list(run))) for high, run in groupby(train)] for train in trains]
    whole = [length for train in groups for high, length in train[1:-1] if high]
    heights = np.array([float(high) for train in trains for high in train])
    counted = count_runs(heights, np.repeat(np.arange(len(trains)), [len(train) for train in trains] or 0), 0.5)
    assert counted.lengths.tolist() == whole
    assert counted.cut_short == sum(high for train in groups for high, _ in train) - len(whole)
