import csv
import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from api_schemas.successive import SuccessiveRequest
from service.analyses.successive import analyze_successive
from service.figures.successive import VIEWS

PATH = "/v1/successive-waves"
STORM = {"kind": "jonswap", "hs": 4, "tp": 10}
METHODS = ["three_stage", "fixed_lag", "two_point"]
FREQUENCIES = np.linspace(0.03, 0.5, 941)


def table(density, frequencies=FREQUENCIES):
    return {"kind": "tabulated", "frequencies": list(frequencies), "density": list(density)}


def peak(center, width):
    return np.exp(-(((FREQUENCIES - center) / width) ** 2) / 2) / (width * np.sqrt(2 * np.pi))


def analyze(spectrum=STORM, **options):
    return analyze_successive(SuccessiveRequest(spectrum=spectrum, **options))


def codes(answer):
    return {warning.code for warning in answer.warnings}


def assert_is_consistent(answer):
    assert all(0 <= value <= 1 for value in [answer.kappa, *answer.correlation, *answer.correlation_two_point])
    joint = answer.joint_density
    assert joint.density.sum() * np.diff(joint.heights)[0] ** 2 == pytest.approx(1)
    for wave in answer.next_wave:
        curve = wave.distribution
        assert curve.heights[0] < wave.expected < curve.heights[-1]
        assert curve.probability[[0, -1]] == pytest.approx([0, 1], abs=1e-4)
        assert (np.diff([quantile.value for quantile in wave.quantiles]) > 0).all()
    assert all(run.mean_length >= run.mean_length_independent * (1 - 1e-6) for run in answer.runs)
    assert 0 < answer.maximum.ratio <= 1 + 1e-4


def test_default_answer(client):
    answer = client.post(PATH, json={"spectrum": STORM}).json()
    design_wave = client.post("/v1/sea-state", json={"spectrum": STORM}).json()["design_wave"]
    assert answer["kappa"] == pytest.approx(0.5696, abs=1e-4)
    assert [wave["height"] for wave in answer["next_wave"]] == pytest.approx([*range(2, 9), design_wave["height"]])
    assert [wave["is_design_wave"] for wave in answer["next_wave"]] == [False] * 7 + [True]
    assert answer["next_wave"][-1]["period"]["median"] == pytest.approx(design_wave["period_cavanie"]["median"])
    assert answer["next_wave"][6]["ratio"] == pytest.approx(1.9, abs=0.05)
    assert answer["runs"][2]["mean_length"] == pytest.approx(1.4572, abs=1e-4)
    assert [warning["code"] for warning in answer["warnings"]] == ["below_two_point"]


def test_a_design_wave_of_no_height_has_no_period(client):
    request = {"spectrum": STORM, "n_waves": 1, "statistic": "characteristic"}
    assert client.post("/v1/sea-state", json=request).json()["design_wave"]["period_cavanie"] is None


def test_a_flume_is_the_ocean_to_scale():
    ocean, flume = analyze(n_waves=1000), analyze({"kind": "jonswap", "hs": 0.04, "tp": 1}, n_waves=1000)
    assert flume.correlation == pytest.approx(ocean.correlation)
    assert [100 * wave.expected for wave in flume.next_wave] == pytest.approx([w.expected for w in ocean.next_wave])
    assert 10 * flume.next_wave[3].period.median == pytest.approx(ocean.next_wave[3].period.median)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "density",
    [peak(0.07, 0.0007), peak(0.07, 0.005), np.ones(941), peak(0.06, 0.005) + peak(0.2, 0.02)],
    ids=["nearly monochromatic", "swell", "flat", "two peaks"],
)
def test_every_density_integrates_to_one(density, method):
    answer = analyze(table(density), method=method)
    assert_is_consistent(answer)
    for wave in answer.next_wave:
        assert np.trapezoid(wave.distribution.density, wave.distribution.heights) == pytest.approx(1, abs=0.01)
    grid = answer.height_period
    assert grid.density.sum() * np.diff(grid.heights)[0] * np.diff(grid.periods)[0] == pytest.approx(1, abs=0.01)


def test_kappa_of_a_gaussian_peak_and_of_a_flat_band():
    swell, flat = analyze(table(peak(0.07, 0.005))), analyze(table(np.ones(941)))
    assert swell.kappa == pytest.approx(np.exp(-((2 * np.pi * 0.005 * swell.lag) ** 2) / 2), abs=1e-6)
    assert flat.kappa == pytest.approx(abs(np.sinc(0.4705 * flat.lag)), abs=1e-4)


def test_a_nearly_monochromatic_swell_repeats_each_wave():
    answer = analyze(table(peak(0.07, 0.0007)), given_heights=[2, 6])
    assert [wave.expected for wave in answer.next_wave] == pytest.approx([2, 6], rel=0.005)
    assert answer.next_wave[1].period.median == pytest.approx(1 / 0.07, rel=0.005)
    assert answer.runs[2].mean_length > 15
    assert answer.maximum.ratio < 0.9


@pytest.mark.parametrize(
    ("spectrum", "options", "code"),
    [
        (table(peak(0.06, 0.005) + peak(0.2, 0.02)), {}, "broad_spectrum"),
        (table(peak(0.06, 0.005) + 0.1 * peak(0.2, 0.02)), {}, "broad_spectrum"),
        (table(np.ones(941)), {}, "broad_spectrum"),
        (table(peak(0.07, 0.005)), {}, "narrow_spectrum"),
        (table([0, 50, 0], [0.09, 0.1, 0.11]), {}, "coarse_spectrum"),
        (table([3, 4, 3], [0.05, 0.1, 0.15]), {}, "coarse_spectrum"),
        (STORM, {"given_heights": [12]}, "model_out_of_range"),
        (STORM, {"duration": 30}, "few_waves"),
    ],
)
def test_warnings(spectrum, options, code):
    assert code in codes(analyze(spectrum, **options))


def test_epsilon_sets_tau_bar_and_the_lag():
    paper, narrow = analyze(), analyze(epsilon=0.001)
    assert (paper.epsilon, narrow.tau_bar) == (0.86, pytest.approx(1, abs=1e-5))
    fixed = [wave.expected for wave in analyze(method="fixed_lag").next_wave]
    assert [wave.expected for wave in narrow.next_wave] == pytest.approx(fixed, rel=1e-3)


@pytest.mark.parametrize(
    ("options", "location"),
    [
        ({"given_heights": [4, 400]}, "given_heights[1]"),
        ({"thresholds": [1e-6]}, "thresholds[0]"),
        ({"duration": 3}, "duration"),
        ({"duration": 3600, "n_waves": 100}, "duration"),
        ({"epsilon": 1}, "epsilon"),
        ({"spectrum": table([0, 0], [0.1, 0.2])}, "spectrum.density"),
    ],
)
def test_a_refusal_names_the_field(client, options, location):
    response = client.post(PATH, json={"spectrum": STORM} | options)
    assert (response.status_code, response.json()["errors"][0]["location"]) == (422, location)


@given(
    bins=st.dictionaries(st.floats(1e-3, 50).map(lambda f: round(f, 3)), st.floats(1e-4, 10), min_size=2, max_size=6),
    method=st.sampled_from(METHODS),
    epsilon=st.none() | st.floats(0.001, 0.99),
    n_waves=st.floats(1, 1e10),
)
def test_any_table_gives_a_consistent_answer(bins, method, epsilon, n_waves):
    assert_is_consistent(analyze(table(bins.values(), bins), method=method, epsilon=epsilon, n_waves=n_waves))


@pytest.mark.parametrize("view", VIEWS, ids=lambda view: view.name)
def test_views(client, view):
    text = client.post(PATH, params={"format": "csv", "view": view.name}, json={"spectrum": STORM}).content
    header, *rows = csv.reader(io.StringIO(text.decode("utf-8-sig")))
    assert header[-1].endswith(")")
    assert float(rows[-1][-1]) >= 0
    if view.draw:
        assert (
            b"<svg" in client.post(PATH, params={"format": "svg", "view": view.name}, json={"spectrum": STORM}).content
        )


def test_a_view_of_nothing_is_refused(client):
    response = client.post(PATH, params={"format": "png"}, json={"spectrum": STORM, "given_heights": []})
    assert (response.status_code, response.json()["errors"][0]["location"]) == (422, "view")


def test_the_two_point_method_and_moderate_heights_draw_no_warning():
    spectrum = {"kind": "jonswap", "hs": 4, "tp": 10}
    assert codes(analyze(spectrum, method="two_point")) == codes(analyze(spectrum, given_heights=[2.5])) == set()
