import subprocess
import sys
from functools import cache, reduce

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from api_schemas.simulation import PointSimulationRequest
from service.analyses.simulation import (
    SimulationPlan,
    finish_simulation,
    merge_partials,
    plan_simulation,
    run_chunk,
    simulate,
)
from service.analyses.simulation.point_plan import point_layout
from service.errors import CrestlineError, InputError, LimitError
from service.waves import parametric
from service.waves.simulation.band import correction_size
from service.waves.spreading import CosineSpreading

STORM = {"kind": "jonswap", "hs": 12, "tp": 14, "gamma": 3.3}


def request(spectrum=STORM, **fields):
    defaults = {"kind": "point", "spectrum": spectrum, "realizations": 20, "duration": 1200, "seed": 1}
    return PointSimulationRequest.model_validate(defaults | fields)


@cache
def storm(depth, spreading):
    return simulate(request(STORM | {"spreading": spreading}, depth=depth, realizations=640, duration=10_800))


@pytest.mark.parametrize(
    ("depth", "spreading", "skewness", "crests", "forristall"),
    [
        (None, 25, 0.168, (9.95, 12.45), 12.220),
        (None, None, 0.180, (10.07, 12.60), 12.420),
        (40, 25, 0.310, (10.76, 13.61), 13.233),
        (40, None, 0.167, (10.47, 13.08), 12.987),
    ],
)
def test_four_seas_agree_with_an_independent_simulation(depth, spreading, skewness, crests, forristall):
    result = storm(depth, spreading)
    rows = result.crest_exceedance
    assert [row.probability for row in rows] == [0.1, 0.01, 0.001, 0.0001]
    assert [row.second_order for row in rows[1:3]] == pytest.approx(crests, rel=0.02)
    assert rows[2].forristall == pytest.approx(forristall, abs=0.002)
    assert result.skewness == pytest.approx(skewness, abs=0.01)
    assert result.n_waves == pytest.approx(620_000, rel=0.03)
    assert all(row.lower < row.second_order < row.upper for row in rows)
    assert not result.warnings


def test_the_linear_sea_is_gaussian_with_rayleigh_crests():
    result = storm(None, 25)
    for row in result.crest_exceedance[:3] + result.trough_exceedance[:3]:
        assert row.linear == pytest.approx(3 * np.sqrt(-2 * np.log(row.probability)), rel=0.006)
    assert result.hs_linear == pytest.approx(12, rel=0.003)
    assert (result.skewness_linear, result.kurtosis_linear) == pytest.approx((0, 3), abs=0.015)
    # The exact mean of the largest of 1,000 Rayleigh crests is 3.856 √m0. Waves in groups give a little less.
    assert 0.98 < result.crest_maximum_linear.expected / (3 * 3.856) < 1.003


def test_second_order_raises_crests_and_flattens_troughs_but_leaves_heights():
    result = storm(None, 25)
    assert result.crest_maximum.expected > 1.08 * result.crest_maximum_linear.expected
    assert result.trough_exceedance[2].second_order < 0.94 * result.trough_exceedance[2].linear
    assert result.hmax.expected == pytest.approx(result.hmax_linear.expected, rel=0.02)
    assert result.hmax_bounds.lower < result.hmax.expected < result.hmax_bounds.upper
    assert result.crest_maximum.characteristic == pytest.approx(result.crest_exceedance[2].second_order, rel=0.003)


def test_the_trace_is_centered_on_the_highest_crest():
    result = storm(None, 25)
    trace = result.highest_crest
    assert trace.time[trace.second_order.argmax()] == 0
    assert trace.second_order.max() <= trace.crest < 1.03 * trace.second_order.max()
    assert trace.crest > result.crest_exceedance[-1].second_order


def test_a_long_realization_has_the_maximum_of_its_whole_duration():
    result = simulate(request(duration=86_400, realizations=40))
    assert result.waves_per_realization == pytest.approx(86_400 / (0.7774 * 14), rel=0.03)
    largest = 3 * np.sqrt(2 * (np.log(result.waves_per_realization) + np.euler_gamma))
    assert result.crest_maximum_linear.expected == pytest.approx(largest, rel=0.03)


def test_a_directional_table_gives_the_sea_that_it_tabulates():
    frequencies, directions = np.linspace(0, 0.5, 101), np.arange(350.0, -1, -10)
    density = parametric.jonswap(12, 14, 3.3).density_at(frequencies)[:, None]
    density = density * CosineSpreading(5, 25).density(frequencies[:, None], directions)
    table = {"kind": "tabulated", "frequencies": frequencies, "directions": directions, "density": density}
    result = simulate(request(table, depth=40, realizations=400, duration=3600))
    assert result.skewness == pytest.approx(0.310, abs=0.015)


@pytest.mark.parametrize(
    "spectrum",
    [
        {"kind": "pierson_moskowitz", "hs": 4, "tp": 10},
        {"kind": "tma", "hs": 3, "tp": 9, "depth": 25, "spreading": 20},
        {"kind": "ochi_hubble", "hs": 5},
        {"kind": "torsethaugen", "hs": 5, "tp": 13, "spreading": 30},
        {"kind": "wind", "wind_speed": 20, "fetch": 1e5},
    ],
    ids=lambda spectrum: spectrum["kind"],
)
def test_every_kind_of_spectrum_keeps_its_variance(spectrum):
    result = simulate(request(spectrum, realizations=64))
    assert result.hs_linear == pytest.approx(result.hs, rel=0.02)
    assert 0.05 < result.skewness < 0.3
    assert result.depth == spectrum.get("depth")


def test_a_flume_is_the_ocean_to_scale():
    ocean = simulate(request(depth=40))
    flume = simulate(request(STORM | {"hs": 0.12, "tp": 1.4}, depth=0.4, duration=120))
    assert 100 * flume.crest_maximum.expected == pytest.approx(ocean.crest_maximum.expected, rel=1e-4)


def test_chunks_run_in_any_order_from_a_stored_plan_give_the_identical_result():
    unseeded = request(STORM | {"spreading": 25}, seed=None, realizations=70)
    plan = SimulationPlan.model_validate_json(plan_simulation(unseeded).model_dump_json())
    partials = [run_chunk(plan, index) for index in reversed(range(plan.chunk_count))][::-1]
    merged = reduce(merge_partials, partials)
    result = finish_simulation(plan, merged)
    assert len(partials) > 1
    assert {name: part.shape for name, part in merged.items()} == {n: part.shape for n, part in partials[0].items()}
    assert result.model_dump_json() == simulate(unseeded.model_copy(update={"seed": result.seed})).model_dump_json()
    assert result.skewness != simulate(unseeded).skewness


def test_a_plan_of_another_version_is_not_run():
    with pytest.raises(InputError, match="another version"):
        run_chunk(plan_simulation(request()).model_copy(update={"method_version": 0}), 0)


def test_the_cutoff_is_used_and_reported():
    default, low = (simulate(request(realizations=200, cutoff=cutoff)) for cutoff in (None, 0.1))
    assert (default.cutoff, low.cutoff) == pytest.approx((0.20347, 0.1), rel=1e-4)
    assert low.skewness < 0.8 * default.skewness
    assert low.hs_linear == default.hs_linear


@pytest.mark.parametrize(
    ("fields", "code"),
    [
        ({"depth": 25}, "high_ursell"),
        ({"depth": 20}, "correction_too_large"),
        ({"spectrum": STORM | {"tp": 10}}, "too_steep"),
        ({"cutoff": 0.09}, "variance_outside_band"),
        ({"cutoff": 0.5}, "high_cutoff"),
        ({"duration": 300}, "short_duration"),
        ({"realizations": 3}, "few_realizations"),
        ({"probabilities": [0.99]}, "quantiles_extrapolated"),
    ],
)
def test_warnings(fields, code):
    assert not simulate(request(probabilities=[0.5])).warnings
    assert code in [warning.code for warning in simulate(request(**{"probabilities": [0.5]} | fields)).warnings]


def test_the_cutoff_that_a_two_peaked_sea_is_advised_draws_no_warning():
    sea = {"kind": "ochi_hubble", "swell": {"hs": 2, "tp": 18, "shape": 4}, "wind_sea": {"hs": 1.2, "tp": 5}}
    by_default = simulate(request(sea, probabilities=[0.5]))
    (advice,) = by_default.warnings
    assert advice.code == "variance_outside_band"
    advised = simulate(request(sea, probabilities=[0.5], cutoff=float(advice.message.split()[-2])))
    assert not advised.warnings
    assert advised.skewness > by_default.skewness


@pytest.mark.parametrize(("depth", "spreading"), [(None, 25), (40, 25), (40, None)])
def test_the_size_of_the_correction_is_known_at_submission(depth, spreading):
    layout, result = point_layout(request(STORM | {"spreading": spreading})), storm(depth, spreading)
    simulated = np.sqrt((result.hs_second_order / result.hs_linear) ** 2 - 1)
    assert correction_size(layout.spectrum, depth, layout.band) == pytest.approx(simulated, rel=0.05)


def test_one_realization_has_no_bounds():
    result = simulate(request(realizations=1))
    assert result.crest_exceedance[0].lower is result.skewness_bounds.upper is result.hmax_bounds.lower is None


@pytest.mark.parametrize(
    ("fields", "error", "location"),
    [
        ({"duration": 3}, InputError, "duration"),
        ({"cutoff": 0.05}, InputError, "cutoff"),
        ({"low_cutoff": 0.1}, InputError, "low_cutoff"),
        ({"depth": 1}, InputError, "depth"),
        ({"spectrum": STORM | {"hs": 0.001, "tp": 0.1}, "duration": 1e7, "realizations": 1}, LimitError, "duration"),
    ],
)
def test_refusals_come_at_submission_and_name_the_field(fields, error, location):
    with pytest.raises(error) as raised:
        plan_simulation(request(**fields))
    assert raised.value.location == location


def powers_of_ten(low, high):
    return st.floats(low, high).map(lambda exponent: 10**exponent)


@given(
    st.lists(st.sampled_from([0, 1e-6, 0.3, 1, 50]), min_size=2, max_size=6),
    powers_of_ten(-2.5, 0.5),
    st.sampled_from([0, 1, 30]),
    st.none() | powers_of_ten(-2, 4),
    st.none() | powers_of_ten(-2, 3),
    st.sampled_from([None, 81]),
)
def test_any_table_gives_finite_figures_or_a_refusal(density, step, first, depth, cutoff, spreading):
    frequencies = step * (first + np.arange(len(density)))
    table = {"kind": "tabulated", "frequencies": frequencies, "density": density, "spreading": spreading}
    asked = request(table, depth=depth, cutoff=cutoff, duration=12 / frequencies[1], realizations=2)
    try:
        assume(plan_simulation(asked).cpu_seconds < 0.5)
        result = simulate(asked)
    except CrestlineError as refusal:
        location = refusal.location
        assert location
    else:
        assert 0 < result.crest_maximum.expected <= result.hmax.expected


def test_planning_does_not_import_numba():
    code = "import sys, service.analyses.simulation, service.figures.simulation; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
