"""The files for load tools, read by the rules of OpenFAST's SeaState module, and the other views."""

import math
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from scipy.fft import next_fast_len

from api_schemas.design_wave import NewWaveAnswer
from service.analyses.design_wave._stored_field import field_of
from service.errors import ConflictError
from service.figures.design_wave.wave import _theory_chart
from service.waves.second_order.new_wave import _BoundWaves
from service.waves.steady.ranges import diagram_curves
from tests.support.answers import accepted, refused

STORM = {"kind": "jonswap", "hs": 12, "tp": 14}
REGULAR = {"height": 15, "period": 12, "depth": 30}
SEAS = [
    {"theory": "new_wave", "spectrum": {"kind": "jonswap", "hs": 3, "tp": 7.3}, "crest": 3, "duration": 333},
    {"theory": "constrained_new_wave", "spectrum": STORM | {"spreading": 25}, "crest": 15, "order": 2, "duration": 500},
    {"theory": "linear", "height": 2, "period": 9.7},
    {"theory": "linear", "height": 2, "period": 9.71},
]


@pytest.fixture
def post(client):
    return lambda body, **query: client.post("/v1/design-wave", json=body, params=query)


def openfast_file(response):
    """The settings in its header, and its columns."""
    assert response.status_code == 200
    header, *lines = response.content.decode("ascii").splitlines()
    assert header[0].isalpha()
    settings = {name: float(value) for name, value in re.findall(r"(Wave\w+)=(\S+)", header)}
    return settings, np.array([[float(word) for word in line.split()] for line in lines]).T


@pytest.mark.parametrize("body", SEAS)
def test_the_elevation_file_has_the_steps_that_openfast_will_take(post, body):
    settings, (time, elevation) = openfast_file(post(body, format="csv", view="openfast_elevation"))
    steps = len(time) - 1
    assert settings["WaveMod"] == 5
    assert time == pytest.approx(settings["WaveDT"] * np.arange(steps + 1))
    assert math.ceil(settings["WaveTMax"] / settings["WaveDT"]) == steps == 2 * next_fast_len(steps // 2, real=True)
    assert settings["WaveTMax"] <= float(np.float32(time[-1]))
    answer = accepted(post(body))
    assert elevation[steps // 2] == pytest.approx(answer.get("linear_crest", answer["crest"]))


@pytest.mark.parametrize("body", SEAS)
def test_the_components_sum_back_to_the_series(post, body):
    settings, (omega, height, heading, phase) = openfast_file(post(body, format="csv", view="openfast_components"))
    _, (time, elevation) = openfast_file(post(body, format="csv", view="openfast_elevation"))
    assert np.cos(np.outer(time, omega) + np.radians(phase)) @ (height / 2) == pytest.approx(elevation, abs=1e-5)
    multiples = omega * settings["WaveTMax"] / (2 * np.pi)
    assert multiples == pytest.approx(multiples.round(), abs=1e-5)
    assert np.all(np.diff(multiples.round(), prepend=0) >= 1)
    assert np.all(np.abs(heading) <= 180)


def test_headings_turn_counterclockwise_and_directions_clockwise(post):
    """The low waves come from the west, so they go to the left of the mean, which comes from the northwest."""
    density = np.zeros((2, 36))
    density[0, 27] = density[1, 0] = 1
    table = {"kind": "tabulated", "frequencies": [0.08, 0.12], "directions": list(range(0, 360, 10))}
    body = {"spectrum": table | {"density": density.tolist()}, "crest": 1}
    _, (omega, _, heading, _) = openfast_file(post(body, format="csv", view="openfast_components"))
    assert heading[omega < 0.6] == pytest.approx(45, abs=5.01)
    assert heading[omega > 0.65] == pytest.approx(-45, abs=5.01)


def table_of(response):
    return np.loadtxt(response.text.splitlines()[1:], delimiter=",").T


def test_a_time_history_leaves_out_the_bound_waves_that_a_load_tool_adds(post):
    answer, (time, elevation) = accepted(post(SEAS[1])), table_of(post(SEAS[1], format="csv", view="time_history"))
    assert time[[0, -1]] == pytest.approx([0, answer["duration"]])
    assert elevation == pytest.approx(answer["linear_elevation"], abs=1e-8)


def test_the_time_history_of_a_regular_wave_repeats_its_profile(post):
    answer, (time, elevation) = accepted(post(REGULAR)), table_of(post(REGULAR, format="csv", view="time_history"))
    steps = np.linspace(0, 120, 3601)
    assert time == pytest.approx(steps)
    assert elevation == pytest.approx(np.interp(steps, *answer["profile"].values(), period=12), abs=1e-7)


@pytest.mark.parametrize(
    ("body", "file_format", "view"),
    [
        (REGULAR, "csv", "openfast_elevation"),
        (REGULAR, "csv", "openfast_components"),
        (REGULAR | {"elevations": [-5, 40]}, "png", "grid"),
        (SEAS[0], "png", "theories"),
    ],
)
def test_a_view_that_would_mislead_is_refused(post, body, file_format, view):
    assert list(refused(post(body, format=file_format, view=view))) == ["view"]


@pytest.mark.parametrize("view", ["profile", "under_crest", "grid"])
def test_a_new_wave_has_its_figures_and_tables(post, view):
    assert ElementTree.fromstring(post(SEAS[1], format="svg", view=view).content).tag.endswith("svg")
    assert np.any(table_of(post(SEAS[1], format="csv", view=view)) == 15), "the crest is in it"


def test_the_chart_of_theories_has_the_borders_that_the_theories_give():
    chart = _theory_chart()
    for name, curve in diagram_curves().items():
        np.testing.assert_allclose(chart[name], curve, rtol=0.02)


def test_a_stored_wave_is_not_put_together_with_bound_waves_that_have_changed(post, monkeypatch):
    answer, amplitudes = NewWaveAnswer(**accepted(post(SEAS[1]))), _BoundWaves.amplitudes
    assert field_of(answer).sea.total.real.sum() == pytest.approx(15)
    monkeypatch.setattr(_BoundWaves, "amplitudes", lambda waves, linear: amplitudes(waves, 1.01 * linear))
    with pytest.raises(ConflictError, match="model has changed"):
        field_of(answer)
