from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from service.waves.maximum import asymptotic_expected_largest, expected_largest, largest_of, probability_of_largest
from service.waves.models import CREST_MODELS, HEIGHT_MODELS, SeaStates, jonswap_sea_states
from service.waves.pooled import largest_over

SEA = jonswap_sea_states(4.0, 8.0, depth=12.0, bed_slope=0.01)
LAWS = {f"{name} heights": model(SEA) for name, model in HEIGHT_MODELS.items()} | {
    f"{name} crests": model(SEA) for name, model in CREST_MODELS.items()
}


def below(law, count, value):
    return np.exp(count * np.log1p(-np.minimum(law.exceedance(value), 1 - 1e-16)))


@pytest.mark.parametrize(
    ("model", "means", "at_1000"),
    [
        ("forristall", [5.8676, 6.9976, 7.9494, 8.7861], [6.7613, 6.7975, 6.9279, 7.7204]),
        ("rayleigh", [6.3965, 7.7118, 8.8308, 9.8215], [7.4338, 7.4737, 7.6287, 8.5595]),
    ],
)
def test_values_computed_by_plain_quadrature(model, means, at_1000):
    law = HEIGHT_MODELS[model](SeaStates(4.0))
    assert expected_largest(law, np.array([1e2, 1e3, 1e4, 1e5])) == pytest.approx(means, abs=6e-5)
    largest = largest_of(law, 1000.0, [0.9])
    found = [largest.characteristic, largest.most_probable, largest.median, largest.quantiles[0]]
    assert np.array(found) == pytest.approx(at_1000, abs=6e-5)


@pytest.mark.parametrize("count", [1.0, 1.5, 7.3, 1000.0, 1e10])
@pytest.mark.parametrize("name", LAWS)
def test_mean_and_mode_against_the_distribution_itself(name, count):
    law = LAWS[name]
    largest = largest_of(law, count, [0.01, 0.99])
    edges = np.linspace(1e-12, 24, 49)
    mean = sum(quad(lambda x: 1 - float(below(law, count, x)), a, b)[0] for a, b in pairwise(edges))
    assert largest.expected == pytest.approx(mean, rel=2e-5)
    grid = np.linspace(1e-6, 24, 240_001)
    assert largest.most_probable == pytest.approx(grid[np.argmax(np.diff(below(law, count, grid)))], abs=1e-3)
    assert probability_of_largest(law, count, largest.quantiles) == pytest.approx([0.99, 0.01])


def test_the_table_for_long_columns_equals_the_sum():
    law, counts = LAWS["forristall heights"], np.geomspace(1, 1e10, 5000)
    assert expected_largest(law, counts)[::10] == pytest.approx(expected_largest(law, counts[::10]), rel=1e-6)


def test_no_asymptotic_mean_below_two_waves():
    assert np.isnan(asymptotic_expected_largest(LAWS["rayleigh heights"], 1.5))


@given(st.sampled_from(sorted(LAWS)), st.floats(0, 9.9))
def test_more_waves_give_a_higher_maximum(name, decades):
    fewer, more = (largest_of(LAWS[name], 10.0**power, [0.1, 0.9]) for power in (decades, decades + 0.1))
    assert fewer.expected < more.expected
    assert fewer.quantiles[0] < fewer.median < fewer.quantiles[1]


def test_equal_sea_states_pool_to_one_long_one():
    pooled = largest_over(HEIGHT_MODELS["forristall"], SeaStates(np.full(10, 4.0)), np.full(10, 100.0), [0.9])
    found = [pooled.expected, pooled.most_probable, pooled.characteristic, pooled.quantiles[0]]
    assert np.array(found) == pytest.approx([6.9976, 6.7975, 6.7613, 7.7204], abs=1e-3)


def test_a_storm_against_drawn_waves():
    hs, counts = np.array([6.0, 9.0, 10.0, 8.0]), np.array([300, 200, 50, 250])
    scales = np.repeat(hs / 2**0.5, counts)
    drawn = (scales * np.random.default_rng(1).weibull(2, (10_000, len(scales)))).max(axis=1)
    pooled = largest_over(HEIGHT_MODELS["rayleigh"], SeaStates(hs), counts.astype(float))
    assert pooled.expected == pytest.approx(drawn.mean(), abs=4 * drawn.std() / 100)
