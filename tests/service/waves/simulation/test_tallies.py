import numpy as np
import pytest
from scipy import stats

from service.waves.simulation.maxima import SampledMaxima, maxima_powers
from service.waves.simulation.tallies import (
    Exceedance,
    Totals,
    counts_above,
    exceedance_tally,
    level_reached_by,
    ratio,
    totals_tally,
)


@pytest.mark.parametrize("count", [10_000, 1000, 100])
def test_a_tally_gives_the_order_statistics(count):
    values = np.random.default_rng(0).rayleigh(size=100_000)
    assert level_reached_by(counts_above(values), count) == pytest.approx(np.sort(values)[-count], rel=0.002)


def test_bounds_cover_the_truth_although_the_waves_of_a_group_are_alike():
    generator, covered = np.random.default_rng(1), 0
    for _ in range(300):
        # Each wave occurs eight times, so bounds for independent waves would cover half the time.
        groups = np.repeat(generator.rayleigh(size=(12, 150)), 8, axis=1)
        tally = sum(exceedance_tally(counts_above(group)) for group in groups)
        estimate = Exceedance(tally, len(groups)).estimate(0.05, 0.95)
        covered += estimate.lower < np.sqrt(-2 * np.log(0.05)) < estimate.upper
    assert 0.91 < covered / 300 < 0.985


def test_the_bounds_of_a_mean_are_students():
    values = np.random.default_rng(2).normal(5, 2, 9)
    estimate = Totals(sum(totals_tally(np.array([value, 1])) for value in values)).estimate(ratio, (0, 1), 0.9)
    assert estimate[1:] == pytest.approx(stats.t.interval(0.9, 8, values.mean(), stats.sem(values)), rel=1e-6)


def test_sampled_maxima_follow_the_exact_law_within_and_beyond_the_sample():
    def exact(probability):
        return np.sqrt(-2 * np.log(1 - probability ** (1 / 1000)))

    sample = exact(np.random.default_rng(3).random(4000))
    maxima = SampledMaxima(counts_above(sample), maxima_powers(sample), 1000)
    probabilities = np.array([1e-4, 0.1, 0.5, 0.9, 0.9999])
    assert maxima.quantiles(probabilities) == pytest.approx(exact(probabilities), rel=0.03)
    assert (maxima.mean, maxima.mode) == pytest.approx((7.7118 / 2, 7.4737 / 2), rel=0.004)
