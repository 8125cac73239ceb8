import re
from functools import cache, reduce

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from api_schemas.simulation import PointSimulationRequest, SurfaceSimulationRequest
from api_schemas.spatial import SpatialSpectrumRequest
from service.analyses.simulation import (
    SimulationPlan,
    finish_simulation,
    merge_partials,
    plan_simulation,
    run_chunk,
    simulate,
)
from service.analyses.simulation.surface_layout import surface_layout
from service.analyses.simulation.surface_result import resolution_warnings
from service.analyses.spatial_spectrum import analyze_spatial_spectrum
from service.errors import CrestlineError, InputError, LimitError
from service.waves import parametric
from service.waves.dispersion import frequency_of, wavenumber
from service.waves.spatial.components import in_band
from service.waves.spreading import CosineSpreading

YOUNG_SEA = {"kind": "jonswap", "hs": 3.2, "tp": 7.5, "spreading": 25, "direction": 20}  # 88 m long at its peak


def request(spectrum=YOUNG_SEA, **fields):
    defaults = {"kind": "surface", "spectrum": spectrum, "size": 64, "realizations": 2, "thresholds": [1], "seed": 1}
    return SurfaceSimulationRequest.model_validate(defaults | fields)


@cache
def young_sea():
    return simulate(request(size=256, realizations=60, thresholds=[0, 1, 2, 3, 3.75]))


def test_second_order_at_least_doubles_the_length_of_the_largest_crests_in_a_young_sea():
    """The headline of Romero and Melville (2011), section 5."""
    result = young_sea()
    ratios, largest = [level.ratio for level in result.levels], result.levels[-1]
    assert 2 < largest.ratio_bounds.lower < largest.ratio < largest.ratio_bounds.upper
    assert ratios == sorted(ratios)
    assert ratios[0] == pytest.approx(1, abs=0.03)
    assert (result.method, result.warnings) == ("fft", [])


def test_the_linear_contours_have_the_length_of_a_gaussian_surface():
    """Eq. 37 in Rice's form, for the spectrum up to the shortest wavelength reported."""
    result, generator = young_sea(), np.random.default_rng(0)
    spectrum = parametric.jonswap(3.2, 7.5, 3.3).truncated(
        float(frequency_of(2 * np.pi / result.shortest_wavelength, None))
    )
    slope = np.sqrt(spectrum.variances @ wavenumber(spectrum.frequencies, None) ** 2) / spectrum.sigma
    angles = np.radians(CosineSpreading(0, 25).draw(np.zeros(100_000), generator))
    shares = np.sqrt([[np.mean(np.cos(angles) ** 2)], [np.mean(np.sin(angles) ** 2)]])
    mean_gradient = slope * np.hypot(*(shares * generator.normal(size=(2, 100_000)))).mean()
    for level in result.levels[:3]:
        rice = mean_gradient * np.exp(-(level.threshold**2) / 2) / np.sqrt(2 * np.pi)
        assert level.contour_length_theory == pytest.approx(rice, rel=0.01)
        assert level.contour_length_linear == pytest.approx(rice, rel=0.04)


def test_a_finer_grid_over_the_same_area_gives_the_same_lengths():
    usual, finer = (simulate(request(size=size, spacing=320 / size, thresholds=[1, 2])) for size in (128, 512))
    assert finer.levels == usual.levels


def test_the_warning_of_a_coarse_grid_says_what_it_costs():
    coarse, fine = (simulate(request(size=size, spacing=640 / size)) for size in (64, 256))
    shortfall = 1 - coarse.levels[0].contour_length_theory / fine.levels[0].contour_length_theory
    (message,) = (warning.message for warning in coarse.warnings if warning.code == "coarse_grid")
    assert float(re.search(r"(\d+)% short", message)[1]) == pytest.approx(100 * shortfall, abs=2)
    advised = float(re.search(r"spacing of ([\d.]+) m", message)[1])
    assert not resolution_warnings(surface_layout(request(size=256, spacing=advised)))


@pytest.mark.parametrize(("size", "codes"), [(1024, []), (2048, ["coarse_lengths"])])
def test_a_surface_too_large_to_refine_is_flagged(size, codes):
    assert [warning.code for warning in resolution_warnings(surface_layout(request(size=size)))] == codes


@pytest.mark.parametrize("spacing", [5, 6.86])
def test_a_sea_of_one_line_gains_the_harmonic_of_stokes(spacing):
    """Whichever side of the line the nearest wavenumber of the grid falls on."""
    line = {"kind": "tabulated", "frequencies": [0.099, 0.1, 0.101], "density": [0, 100, 0]}
    result = simulate(request(line, size=256, spacing=spacing, realizations=1))
    k, sigma = 2 * np.pi / result.shortest_wavelength, result.hs_linear / 4
    assert result.skewness == pytest.approx(1.5 * k * sigma, rel=0.01)


def test_the_theory_beside_the_simulation_is_that_of_the_spectrum():
    theory = analyze_spatial_spectrum(SpatialSpectrumRequest(spectrum=YOUNG_SEA, thresholds=[0, 1, 2, 3]))
    for level, expected in zip(young_sea().levels, theory.levels, strict=False):
        assert level.crest_length_theory == pytest.approx(expected.crest_length)
        assert level.crest_length_theory_second_order == pytest.approx(expected.crest_length_second_order)


def crest_lengths_by_rice(sea, highest_wavenumber, levels):
    """The length of the lines of zero band-passed phase, where the sea passes a level within 10° of phase.

    With the band-passed wave a + ih, that is the density of h at 0 times the mean of |∇h| over such points.
    """
    waves = sea.in_own_axes(highest_wavenumber).folded()
    passed = in_band(waves.k1, waves.k2, sea.peak_wavenumber)
    offsets = np.radians(np.linspace(-10, 10, 7)) / np.average(waves.k1, weights=waves.variances * passed)
    filters = np.array([-1j * passed, passed, passed * waves.k1, passed * waves.k2])
    filters = np.vstack([filters, np.exp(1j * offsets[:, None] * waves.k1)])
    covariance = (filters * waves.variances @ filters.conj().T).real * sea.spectrum.sigma**2 / waves.variance
    given = covariance[1:, 1:] - np.outer(covariance[0, 1:], covariance[0, 1:]) / covariance[0, 0]
    a, hx, hy, *elevations = np.random.default_rng(0).multivariate_normal(np.zeros(10), given, 1_000_000).T
    weights, tops = (a > 0) * np.hypot(hx, hy) / np.sqrt(2 * np.pi * covariance[0, 0]), np.max(elevations, axis=0)
    return [np.mean(weights * (tops > level)) for level in levels]


def test_the_linear_crests_lie_between_eq_44_and_their_length_from_tip_to_tip():
    """Eq. 44's third of the contour rounds the paper's 0.37. A crest's ellipse stops short of its tapered tips."""
    result, levels = young_sea(), young_sea().levels[:4]
    sea, highest = surface_layout(request()).sea, 2 * np.pi / result.shortest_wavelength
    for level, rice in zip(levels, crest_lengths_by_rice(sea, highest, [x.elevation for x in levels]), strict=True):
        assert 1.05 * level.crest_length_theory < level.crest_length_linear < rice


def test_the_sample_holds_the_highest_crest():
    sample = young_sea().sample
    assert sample.elevation.max() > 3.75 * 0.8
    assert sample.elevation.shape == (len(sample.y), len(sample.x))
    assert sample.crests[0].elevation == pytest.approx(sample.elevation.max(), rel=0.1)


@pytest.mark.parametrize("depth", [None, 14])
def test_a_surface_has_the_skewness_of_a_time_series(depth):
    surface = young_sea() if depth is None else simulate(request(size=80, depth=depth, cutoff=0.27, realizations=80))
    sea = {"spectrum": YOUNG_SEA, "depth": depth, "cutoff": surface.cutoff}
    point = simulate(PointSimulationRequest(kind="point", duration=1800, realizations=320, seed=1, **sea))
    gains = [result.skewness - result.skewness_linear for result in (surface, point)]
    assert gains[0] == pytest.approx(gains[1], rel=0.06)


def test_a_long_crested_sea_has_one_crest_for_each_wave_across_the_whole_grid():
    result = simulate(request(YOUNG_SEA | {"spreading": None}, size=256, realizations=10, thresholds=[0]))
    level = result.levels[0]
    assert level.crest_length_linear * result.size * result.spacing * 10 == pytest.approx(level.n_crests_linear)
    assert "long_crested" in [warning.code for warning in result.warnings]


def test_a_wavenumber_table_at_any_heading():
    k = np.linspace(-0.3, 0.3, 61)
    density = 200 * np.exp(-((k + 0.06) ** 2 + (k[:, None] - 0.06) ** 2) / (2 * 0.02**2))
    result = simulate(request({"kind": "wavenumber", "kx": k, "ky": k, "density": density}, size=128, realizations=10))
    assert result.hs_linear == pytest.approx(4 * np.sqrt(density.sum() * 0.01**2), rel=0.05)
    assert result.direction == pytest.approx(135, abs=1)
    assert 1 < result.levels[0].crest_length_linear / result.levels[0].crest_length_theory < 1.5


def test_chunks_run_in_any_order_from_a_stored_plan_give_the_identical_result():
    asked = request(size=160, realizations=7)
    plan = SimulationPlan.model_validate_json(plan_simulation(asked).model_dump_json())
    partials = [run_chunk(plan, index) for index in reversed(range(plan.chunk_count))][::-1]
    assert plan.nodes
    assert len(partials) > 1
    assert finish_simulation(plan, reduce(merge_partials, partials)).model_dump_json() == (
        simulate(asked).model_dump_json()
    )


@pytest.mark.parametrize("spectrum", [YOUNG_SEA, YOUNG_SEA | {"hs": 0.02, "tp": 1}, YOUNG_SEA | {"hs": 12, "tp": 14}])
def test_the_default_grid_holds_the_free_and_the_bound_waves_and_spans_twelve_waves(spectrum):
    layout = surface_layout(request(spectrum, size=None))
    assert 0.24 < layout.ring.high / layout.size <= 0.25
    assert 12 <= layout.sea.peak_wavenumber / layout.step < 24
    assert layout.variances.sum() == pytest.approx((spectrum["hs"] / 4) ** 2, rel=1e-6)
    assert layout.warnings + resolution_warnings(layout) == []


def test_shallow_water_falls_back_to_the_pair_sum():
    assert plan_simulation(request(size=512, depth=40)).nodes
    assert plan_simulation(request(YOUNG_SEA | {"hs": 0.5}, size=512, depth=2.5)).nodes is None


@pytest.mark.parametrize(
    ("fields", "code"),
    [
        ({"spacing": 10}, "variance_lost"),
        ({"spacing": 10}, "cutoff_lowered"),
        ({"spacing": 15}, "coarse_grid"),
        ({"spacing": 4}, "small_grid"),
        ({"thresholds": [5]}, "few_crests"),
        ({"depth": 6}, "high_ursell"),
        ({"depth": 15}, "model_out_of_range"),
    ],
)
def test_warnings(fields, code):
    assert code in [warning.code for warning in simulate(request(**fields)).warnings]


def test_a_level_that_no_crest_reaches_has_no_ratio():
    level = simulate(request(thresholds=[10])).levels[0]
    assert level.crest_length_second_order == 0
    assert level.ratio is level.ratio_bounds.lower is None


@pytest.mark.parametrize(
    ("fields", "error", "location"),
    [
        ({"spacing": 30}, InputError, "spacing"),
        ({"spacing": 0.5}, InputError, "size"),
        ({"depth": 0.3, "size": 128}, InputError, "depth"),
        ({"spectrum": YOUNG_SEA | {"hs": 0.5}, "size": 2048, "depth": 2.5}, LimitError, "size"),
    ],
)
def test_refusals_come_at_submission_and_name_the_field(fields, error, location):
    with pytest.raises(error) as raised:
        plan_simulation(request(**fields))
    assert raised.value.location == location


@given(
    st.lists(st.sampled_from([0, 1e-6, 0.3, 1, 50]), min_size=2, max_size=6),
    st.sampled_from([0.01, 0.1, 2]),
    st.sampled_from([0, 1, 30]),
    st.sampled_from([None, 0.01, 5, 12_000]),
    st.sampled_from([None, 0.01, 81]),
    st.integers(16, 50),
    st.sampled_from([None, 0.1, 1e5]),
)
def test_any_table_gives_finite_figures_or_a_refusal(density, step, first, depth, spreading, size, cutoff):
    frequencies = step * (first + np.arange(len(density)))
    table = {"kind": "tabulated", "frequencies": frequencies, "density": density, "spreading": spreading}
    try:
        result = simulate(request(table, depth=depth, size=size, cutoff=cutoff, thresholds=[0, 10]))
    except CrestlineError as refusal:
        location = refusal.location
        assert location
    else:
        assert result.levels[0].contour_length_linear > 0
