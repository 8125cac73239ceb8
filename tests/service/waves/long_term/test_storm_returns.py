import numpy as np
import pytest
from scipy import stats

from service.waves.long_term.class_fits import class_upper_limits
from service.waves.long_term.climate import Climate
from service.waves.long_term.history import History, find_storms, state_durations
from service.waves.long_term.storm_returns import StormMethod, annual_returns, storm_extremes
from service.waves.long_term.storm_waves import storm_waves
from service.waves.long_term.tails import fit_gumbel, fit_tail
from service.waves.long_term.thresholds import candidate_at, chosen_rungs, threshold_ladder
from service.waves.models import CREST_MODELS, HEIGHT_MODELS, jonswap_sea_states
from validation.storm_climate import StormClimate

SEPARATION, YEARS = 48 * 3600, np.array([1.0, 100.0])
MODELS = {
    "hmax": lambda hs, tz: HEIGHT_MODELS["forristall"](jonswap_sea_states(hs, tz)),
    "crest": lambda hs, tz: CREST_MODELS["forristall_3d"](jonswap_sea_states(hs, tz)),
}


def simulated(climate, years, seed):
    data = climate.history(years, seed)
    seconds = data["time"].astype("datetime64[s]").astype(float)
    return History(seconds, data["hs"], data["period"], state_durations(seconds))


def test_estimates_are_unbiased_and_the_bounds_cover():
    """Of 150 histories, 90 % bounds miss 15 on average, with a standard deviation of 3.7."""
    climate, results = StormClimate(), []
    for seed in range(150):
        history, method = simulated(climate, 20, seed), StormMethod(SEPARATION, False, 200, 0.9, seed)
        results.append(
            storm_extremes(history, chosen_rungs(threshold_ladder(history, SEPARATION)), MODELS, YEARS, method)
        )
    for name in ("hs", *MODELS):
        truth = np.array([climate.true_wave(MODELS[name], y) if name in MODELS else climate.true_hs(y) for y in YEARS])
        value, lower, upper = np.stack([list(vars(result[name].returns).values()) for result in results], axis=1)
        assert value.mean(axis=0) == pytest.approx(truth, rel=0.02)
        assert ((truth < lower) | (truth > upper)).sum(axis=0) == pytest.approx([15, 15], abs=9)


@pytest.mark.parametrize("shape", [-0.25, 0.1])
def test_a_long_history_converges_on_the_exact_waves(shape):
    climate = StormClimate(shape)
    history, method = simulated(climate, 600, seed=0), StormMethod(SEPARATION, False, 10, 0.9, 0)
    found = storm_extremes(history, [candidate_at(history, 3, SEPARATION)], MODELS, np.array([10.0]), method)
    for name, model in MODELS.items():
        assert found[name].returns.value == pytest.approx(climate.true_wave(model, 10), rel=0.03)


def test_the_most_probable_wave_of_a_storm_is_the_mode_of_the_product():
    history = simulated(StormClimate(), 0.2, seed=3)
    storms = find_storms(history, 3, SEPARATION)
    waves, heights = storm_waves(history, storms, SEPARATION, MODELS["hmax"]), np.arange(3, 25, 0.001)
    assert len(storms.peak) > 2
    for index, peak in enumerate(storms.peak):
        near = slice(peak - 20, peak + 21)
        exceedance = MODELS["hmax"](history.hs[near], history.tz[near]).exceedance(heights[:, None])
        below = np.exp(np.log1p(-exceedance) @ (10_800 / history.tz[near]))
        assert waves.most_probable[index] == pytest.approx(heights[np.gradient(below).argmax()], rel=1e-3)
        assert waves.characteristic[index] == pytest.approx(np.interp(np.exp(-1), below, heights), rel=1e-4)


@pytest.mark.parametrize("shape", [-0.45, -0.1, 0, 0.4])
def test_the_pareto_fit_is_that_of_scipy(shape):
    peaks = stats.genpareto(shape, 3, 1.3).rvs(200, random_state=0)
    tail, (expected_shape, _, scale) = fit_tail(peaks, 3, 10), stats.genpareto.fit(peaks, floc=3)
    assert (tail.shape, tail.scale) == pytest.approx((expected_shape, scale), abs=2e-4)


def test_annual_maxima_fit_as_in_scipy_and_their_bounds_cover():
    samples = stats.gumbel_r(8, 1.1).rvs((300, 12), random_state=0)
    law = fit_gumbel(samples[0])
    assert (law.location.item(), law.scale.item()) == pytest.approx(stats.gumbel_r.fit(samples[0]))
    found = [annual_returns(row, YEARS, StormMethod(0, False, 200, 0.9, seed)) for seed, row in enumerate(samples)]
    assert np.mean([each.lower[1] < 8 + 1.1 * np.log(100) < each.upper[1] for each in found]) == pytest.approx(
        0.9, abs=0.04
    )


def test_gathering_a_history_into_cells_keeps_its_return_values():
    history = simulated(StormClimate(), 3, seed=0)
    every_state = Climate(history.hs, history.tz, history.durations / history.durations.sum())
    gathered = Climate.of_history(history.hs, history.tz, history.durations)
    expected = every_state.waves(MODELS["crest"]).return_values(YEARS)
    assert gathered.waves(MODELS["crest"]).return_values(YEARS) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("centers", "limits"),
    [
        ([0.5, 1.5, 2.5, 4.5], [1, 2, 3, 5]),
        ([0.25, 1, 2, 3], [0.5, 1.5, 2.5, 3.5]),
        ([0.5, 1.5, 3, 6], [1, 2, 4, 8]),
        ([2, 3, 4.5], [2.5, 3.75, 5.25]),
    ],
)
def test_upper_limits_of_classes(centers, limits):
    assert class_upper_limits(np.array(centers)) == pytest.approx(limits)
