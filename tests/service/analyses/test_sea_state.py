import numpy as np
import pytest

from tests.support.answers import accepted, codes, refused

STORM = {"kind": "jonswap", "hs": 12, "tp": 14}


@pytest.fixture
def post(client):
    return lambda spectrum, **fields: client.post("/v1/sea-state", json={"spectrum": spectrum, **fields})


def table(frequencies, directions=None):
    """Pierson-Moskowitz with Hs = 4 m and Tp = 10 s, spread about north."""
    f = np.maximum(frequencies, 1e-3)
    density = 5 * 0.1**4 / f**5 * np.exp(-1.25 * (0.1 / f) ** 4)
    spectrum = {"kind": "tabulated", "frequencies": list(frequencies), "density": density.tolist()}
    if directions is None:
        return spectrum
    shares = np.cos(np.radians(directions) / 2) ** 4 / 135
    return spectrum | {"directions": np.asarray(directions).tolist(), "density": np.outer(density, shares).tolist()}


def test_parameters_and_design_wave_of_a_storm(post):
    answer = accepted(post(STORM | {"spreading": 25, "direction": 270}, n_waves=1000))
    expected = {"hs": 12, "tp": 14, "tm01": 11.6806, "tm02": 10.8836, "te": 12.6462, "qp": 3.143}
    expected |= {"benjamin_feir_index": 0.4855, "mean_direction": 270, "spread": 25, "ursell_number": 0}
    assert {name: answer["parameters"][name] for name in expected} == pytest.approx(expected, rel=2e-4)
    wave = answer["design_wave"]
    assert wave["height"] == pytest.approx(3 * 6.9976, abs=1e-3)
    assert wave["crest"] == answer["crests"]["forristall_3d"]["maximum"]["expected"]
    assert answer["crests"]["forristall_3d"]["maximum"]["characteristic"] == pytest.approx(12.220, abs=1e-3)
    assert wave["period_range"][0] < wave["period"] < wave["period_range"][1]
    assert answer["heights"]["rayleigh"]["rogue_probability"] == pytest.approx(1 - (1 - np.exp(-8)) ** 1000)


def test_bandwidths_of_pierson_moskowitz_and_their_cutoff(post):
    whole, cut = (accepted(post(STORM | {"gamma": 1}, cutoff_frequency=f))["parameters"] for f in (70, 0.3))
    assert whole["nu"] == pytest.approx(np.sqrt((0.77177 / 0.71037) ** 2 - 1), abs=1e-4)
    assert cut["cutoff_frequency"] == 0.3
    assert cut["epsilon"] < whole["epsilon"]


def test_a_model_that_lacks_an_input_is_left_out_or_refused_when_chosen(post):
    omitted = {item["model"]: item["reason"] for item in accepted(post(STORM))["omitted"]}
    assert set(omitted) == {"battjes_groenendijk", "haring"}
    assert all("depth" in reason for reason in omitted.values())
    whole = accepted(post(STORM, depth=40, bed_slope=0.01))
    assert (len(whole["heights"]), len(whole["crests"]), whole["omitted"]) == (6, 5, [])
    assert "depth" in refused(post(STORM, crest_model="haring"))


@pytest.mark.parametrize(
    ("spectrum", "fields", "code"),
    [
        (STORM | {"tp": 10}, {}, "too_steep"),
        (STORM, {"depth": 24}, "wave_breaks"),
        (STORM, {"depth": 40}, "model_out_of_range"),
        (STORM | {"gamma": 12}, {}, "unusual_gamma"),
        ({"kind": "wind", "wind_speed": 20, "fetch": 200}, {}, "short_fetch"),
        ({"kind": "wind", "wind_speed": 20}, {}, "fully_arisen"),
        ({"kind": "torsethaugen", "hs": 4, "tp": 18}, {}, "period_uncertain"),
        (table(np.linspace(0.05, 0.12, 8)), {}, "spectrum_cut_short"),
        (table(np.linspace(0.03, 0.5, 48), np.linspace(0, 6, 24)), {}, "direction_sector"),
    ],
)
def test_warnings(post, spectrum, fields, code):
    assert code in codes(accepted(post(spectrum, **fields)))


def test_an_ordinary_sea_draws_no_warning(post):
    assert codes(accepted(post(STORM | {"hs": 8}, depth=200))) == []


@pytest.mark.parametrize("frequencies", [np.geomspace(0.03, 2, 90), np.linspace(0, 2, 500), np.linspace(2, 0.03, 500)])
def test_any_frequency_grid(post, frequencies):
    parameters = accepted(post(table(frequencies)))["parameters"]
    assert [parameters[name] for name in ("hs", "tm01", "te")] == pytest.approx([4, 7.7177, 8.5722], rel=1e-3)


@pytest.mark.parametrize(
    "directions",
    [np.roll(np.arange(0, 360, 15), 1), np.arange(345, -1, -15), np.arange(187.5, 540, 15) % 360, range(0, 361, 15)],
)
def test_any_order_of_directions(post, directions):
    parameters = accepted(post(table(np.linspace(0.03, 1, 200), directions)))["parameters"]
    assert parameters["hs"] == pytest.approx(4, rel=1e-3)
    assert parameters["mean_direction"] == pytest.approx(0, abs=1e-6)
    assert parameters["spread"] == pytest.approx(np.degrees(np.sqrt(2 / 3)))


@pytest.mark.parametrize(
    ("change", "location", "phrase"),
    [
        ({"density": [0, 0, 0]}, "spectrum.density", "calm"),
        ({"density": [1, -0.5, 1]}, "spectrum.density", "negative"),
        ({"density": [1, 2]}, "spectrum.density", "needs 3"),
        ({"frequencies": [0.1, 0.1, 0.2]}, "spectrum.frequencies", "twice"),
        ({"kind": "tabulate"}, "spectrum.kind", "tabulated"),
        ({"densities": [1]}, "spectrum.densities", "density"),
    ],
)
def test_a_bad_table(post, change, location, phrase):
    spectrum = {"kind": "tabulated", "frequencies": [0.05, 0.1, 0.2], "density": [1, 5, 1]} | change
    assert phrase in refused(post(spectrum))[location]


def test_tma_takes_its_depth_from_either_place_but_not_from_two(post):
    tma = STORM | {"kind": "tma", "hs": 3}
    assert accepted(post(tma, depth=20)) == accepted(post(tma | {"depth": 20}))
    assert "give one" in refused(post(tma | {"depth": 20}, depth=30))["spectrum.depth"]
    assert "needs a depth" in refused(post(tma))["spectrum.depth"]
