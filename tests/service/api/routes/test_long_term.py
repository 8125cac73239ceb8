import csv
import io
import json

import pytest

from api_schemas.long_term_examples import HISTORY, HISTORY_FILE, SCATTER, SCATTER_FILE, SEA_STATES
from service.figures.long_term import contour, scatter, storms
from tests.support.answers import accepted, codes, refused
from validation.storm_climate import StormClimate

ROUTES = {
    "scatter": (SCATTER, SCATTER_FILE, {}, scatter.VIEWS),
    "storms": (HISTORY, HISTORY_FILE, {"threshold": HISTORY["threshold"]}, storms.VIEWS),
    "contour": ({**SEA_STATES, "state_duration": 86400}, HISTORY_FILE, {}, contour.VIEWS),
}


def upload(client, route, content, **form):
    return client.post(f"/v1/long-term/{route}/upload", files={"file": ("data", content)}, data=form)


@pytest.mark.parametrize("route", ROUTES)
def test_a_file_gives_the_answer_of_its_json(client, route):
    body, content, form, _ = ROUTES[route]
    options = {"return_periods": [2, 20], "depth": 80, "model": "rayleigh"}
    from_file = accepted(upload(client, route, content, **form, **options))
    assert from_file.pop("source")["units"] == {"hs": "m", "period": "s"}
    assert from_file | {"source": None} == accepted(client.post(f"/v1/long-term/{route}", json=body | options))


@pytest.mark.parametrize(
    ("route", "view"),
    [(route, view) for route in ROUTES for view in ROUTES[route][3]],
    ids=lambda item: getattr(item, "name", item),
)
def test_every_view_renders(client, route, view):
    url, body = f"/v1/long-term/{route}?view={view.name}&format=", ROUTES[route][0]
    header, *rows = csv.reader(io.StringIO(client.post(url + "csv", json=body).text))
    assert any("(m)" in name for name in header)
    assert rows
    if view.draw:
        assert "(m)" in client.post(url + "svg", json=body).text


def test_the_scatter_diagram_of_a_history_is_a_request_and_a_file(client):
    history = HISTORY | {"depth": 60, "return_periods": [5], "hs_class_width": 0.1}
    answer = accepted(client.post("/v1/long-term/storms", json=history))
    table = accepted(client.post("/v1/long-term/scatter", json=answer["scatter"]))
    assert table["summary"]["total"] == answer["summary"]["count"]
    assert table["tz_over_period"] == answer["tz_over_period"] == 1
    assert table["return_values"][0]["hmax"] == pytest.approx(answer["return_values"][0]["hmax_battjes"], rel=0.01)
    saved = client.post("/v1/long-term/storms?format=csv&view=scatter", json=history).content
    assert accepted(upload(client, "scatter", saved))["table"] == table["table"]


@pytest.mark.parametrize("route", ROUTES)
def test_the_period_type_has_no_default(client, route):
    body = {name: value for name, value in ROUTES[route][0].items() if name != "period_type"}
    assert "period_type" in refused(client.post(f"/v1/long-term/{route}", json=body))


@pytest.mark.parametrize("view", storms.VIEWS, ids=lambda view: view.name)
def test_a_history_of_hs_alone_has_every_view_but_the_diagrams(client, view):
    body = {name: HISTORY[name] for name in ("time", "hs", "threshold")}
    response = client.post(f"/v1/long-term/storms?view={view.name}&format={'svg' if view.draw else 'csv'}", json=body)
    if "scatter" in view.name:
        assert "no periods" in refused(response)["view"]
    else:
        assert (response.status_code, "Hs (m)" in response.text) == (200, True)


@pytest.fixture(scope="module")
def reference(shared_data):
    return {name: item.get("figures") for name, item in json.loads((shared_data / "expected.json").read_text()).items()}


@pytest.mark.parametrize(
    ("name", "form", "period_type"),
    [
        ("iacs_rec34_rev2_long.csv", {}, "tm01"),
        ("metocean_stats_hs_tp_percent.csv", {}, "tp"),
        ("sam_calwave_hs_te_percent.csv", {}, "te"),
        ("emec_hours.csv", {"period_type": "tz"}, "tz"),
        ("dk_north_sea_hours.csv", {"period_type": "tz"}, "tz"),
        ("south_uist.xlsx", {"period_type": "tz"}, "tz"),
        ("south_uist.xlsx", {"period_type": "tz", "sheet": "uist_per1000_org"}, "tz"),
    ],
)
def test_public_scatter_diagrams(client, shared_data, reference, name, form, period_type):
    answer = accepted(upload(client, "scatter", (shared_data / "scatter" / name).read_bytes(), **form))
    figures = reference[f"scatter/{name}"]
    figures = figures.get(answer["source"]["sheet"], figures)
    found = [answer["summary"][key] for key in ("total", "mean_hs", "mean_period", "max_hs")]
    keys = ("total", "mean_hs_m", "mean_period_s", "highest_occupied_hs_m")
    assert found == pytest.approx([figures[key] for key in keys], rel=1e-6)
    assert answer["table"]["period_type"] == period_type
    century = answer["return_values"][-1]
    assert 0.9 < century["hmax_fitted"] / century["hmax"] < 1.6


@pytest.mark.parametrize(
    "name",
    [
        "ec_benchmark_A.txt",
        "ec_benchmark_A_retained.txt",
        "nora3_2000.csv",
        "ndbc_46097h201908qc.txt",
        "wpto_hindcast_1995.csv",
    ],
)
def test_public_histories(client, shared_data, reference, name):
    content, figures = (shared_data / "histories" / name).read_bytes(), reference[f"histories/{name}"]
    summary = accepted(upload(client, "storms", content, bootstrap_samples=100))["summary"]
    assert (summary["count"], summary["max_hs"]) == pytest.approx(
        (figures["n_valid_hs"], figures["max_hs_m"]), rel=1e-6
    )
    assert summary["time_of_max"] == figures["time_of_max"].replace(" ", "T") + "Z"
    answer = accepted(upload(client, "contour", content))
    assert (answer["summary"]["count"], answer["state_duration"]) == (figures["n_valid_hs"], 3600)


def test_ten_mild_years_do_not_pass_for_a_safe_answer(client, shared_data):
    """They peak at 7.1 m. The next twelve years reached 11.8 m."""
    content = (shared_data / "histories" / "ec_benchmark_A.txt").read_bytes()
    answer = accepted(upload(client, "storms", content, return_periods=[100]))
    assert answer["return_values"][0]["hs"]["upper"] > 11.8
    answer = accepted(upload(client, "storms", content, return_periods=[100], estimator="likelihood"))
    hs = answer["return_values"][0]["hs"]
    assert hs["value"] == pytest.approx(10.1, abs=0.15)
    assert hs["upper"] > 11.8
    assert {"threshold_sensitive", "long_extrapolation"} <= set(codes(answer))
    answer = accepted(upload(client, "storms", content, return_periods=[100], threshold=3.45))
    assert answer["return_values"][0]["hs"]["value"] == pytest.approx(7.6, abs=0.1)
    assert {"tail_ends_near_data", "threshold_sensitive", "long_extrapolation"} <= set(codes(answer))


def test_a_published_contour_is_reproduced(client, shared_data, reference):
    content = (shared_data / "histories" / "ec_benchmark_A.txt").read_bytes()
    (found,) = accepted(upload(client, "contour", content, return_periods=[20], joint_model="weibull"))["contours"]
    published = reference["histories/contours/ec_benchmark_A_20yr_iform.txt"]
    assert found["design_point"]["hs"] == pytest.approx(published["max_hs_m"], rel=0.01)
    assert max(found["period"]) == pytest.approx(published["max_tz_s"], rel=0.03)


def test_a_contour_from_a_file_takes_its_step_and_names_a_spike(client):
    history = StormClimate(step=3).history(1, seed=0)
    history["hs"][100] = 25
    rows = zip(history["time"].astype("datetime64[s]"), history["hs"], history["period"], strict=True)
    content = "time,hs,tz\n" + "".join(f"{time},{hs:.2f},{period:.2f}\n" for time, hs, period in rows)
    answer = accepted(client.post("/v1/long-term/contour/upload", files={"file": content}))
    assert (answer["state_duration"], "spikes_left_out" in codes(answer)) == (10800, True)
