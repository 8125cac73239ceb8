import numpy as np
import pytest
from scipy import stats

from service.waves.record.exceedance import exceeded_with
from service.waves.record.fits import NoFitError, fit_crests, fit_heights
from service.waves.record.train import local_maxima
from tests.support.records import analyzed, gaussian_sea

GRID = np.linspace(0, 12, 5000)


def drawn(hazards, count, seed=0):
    return np.interp(np.random.default_rng(seed).exponential(size=count), hazards, GRID)


def test_forristalls_and_harings_constants_are_recovered():
    fits = fit_heights(drawn(GRID**2.126 / 8.42, 300_000), np.ones(300_000))
    assert (fits.alpha.value, fits.beta.value) == pytest.approx((2.126, 8.42), rel=0.02)
    fits = fit_heights(drawn(GRID**2 * (0.968 + 0.044 * GRID) / 8, 300_000), np.ones(300_000))
    assert (fits.c1.value, fits.c2.value) == pytest.approx((0.968, 0.044), abs=0.02)


def test_the_intervals_of_the_height_fits_hold_the_long_run_value_in_a_grouped_sea():
    answers = [analyzed(gaussian_sea(7200, seed=seed), screening=False) for seed in range(80)]
    for fit, name in (("weibull_fit", "alpha"), ("weibull_fit", "beta"), ("haring_fit", "c1"), ("haring_fit", "c2")):
        values = np.array([getattr(getattr(answer, fit), name) for answer in answers])
        lower, upper = np.array([getattr(getattr(answer, fit), f"{name}_interval") for answer in answers]).T
        assert np.mean((lower < values.mean()) & (values.mean() < upper)) > 0.88
        assert np.median(upper - lower) < 1.3 * 2 * 1.96 * values.std()


def test_the_crest_fit_recovers_b1_and_b2_from_blocks_of_different_sigma_with_honest_intervals():
    relative, covered = np.repeat([0.05, 0.1], 5000), []
    for seed in range(60):
        hazards = (GRID**2 / 2 * (1 - 4.37 * r * GRID * (0.57 - r * GRID)) for r in (0.05, 0.1))
        b1, b2 = fit_crests(np.concatenate([drawn(each, 5000, [seed, i]) for i, each in enumerate(hazards)]), relative)
        covered.append([b1.lower < 4.37 < b1.upper, b2.lower < 0.57 < b2.upper])
        assert b1.upper - b1.lower < 4
    assert (np.mean(covered, axis=0) > 0.86).all()


def test_deep_water_leaves_b2_open_and_few_crests_give_no_fit():
    crests = drawn(GRID**2 / 2, 2000)
    assert fit_crests(crests, np.full(2000, 0.001))[1] is None
    with pytest.raises(NoFitError, match="needs 100 crests"):
        fit_crests(crests[:200], np.full(200, 0.1))


@pytest.mark.parametrize("count", [150, 1000, 50_000])
def test_the_bounds_of_a_quantile_are_binomial_ranks(count):
    found = exceeded_with(np.arange(-count, 0.0), np.array([0.01]))
    fewest, most = stats.binom.interval(0.95, count, 0.01)
    expected = [-0.01 * (count + 1), -most - 1, -fewest if fewest else np.nan]
    np.testing.assert_allclose([found.value[0], found.lower[0], found.upper[0]], expected)


def test_a_level_top_is_one_maximum_and_a_level_rise_is_none():
    assert local_maxima(np.array([0, 1, 1, 2, 2, 2, 1, 1, 0, 3, 0, 1, 1.0])).tolist() == [3, 9]
