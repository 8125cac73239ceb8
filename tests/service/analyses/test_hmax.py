import csv
import io

import pytest

from service.waves.models import HEIGHT_MODELS
from tests.support.answers import accepted, codes, refused


def test_a_thousand_waves(client):
    answer = accepted(client.get("/v1/hmax?hs=12&n_waves=1000&probabilities=0.9"))
    hmax = answer["hmax"]
    found = [hmax[name] for name in ("expected", "most_probable", "characteristic", "median", "expected_asymptotic")]
    assert found == pytest.approx([3 * x for x in (6.9976, 6.7975, 6.7613, 6.9279, 7.027)], abs=2e-3)
    assert hmax["quantiles"] == [{"probability": 0.9, "value": pytest.approx(3 * 7.7204, abs=1e-3)}]
    assert answer["ratio_to_rayleigh"] == pytest.approx(6.9976 / 7.7118, abs=1e-4)
    assert (answer["model"], answer["warnings"]) == ("forristall", [])


@pytest.mark.parametrize(
    ("query", "count", "warned"),
    [
        ("duration=10000&tz=10", 1000, []),
        ("duration=10800&tp=14", 10800 / 14 / 0.7774, ["period_converted"]),
        ("tz=10", 1080, ["duration_assumed"]),
        ("duration=30&tz=10", 3, ["few_waves"]),
        ("n_waves=1000&tz=14&tp=10", 1000, ["periods_disagree"]),
    ],
)
def test_the_number_of_waves(client, query, count, warned):
    answer = accepted(client.get(f"/v1/hmax?hs=5&{query}"))
    assert answer["n_waves"] == pytest.approx(count, rel=1e-4)
    assert codes(answer) == warned


@pytest.mark.parametrize(
    ("query", "location", "phrase"),
    [
        ("hs=12", "n_waves", "required"),
        ("hs=12&duration=100", "tz", "required"),
        ("hs=12&n_waves=10&duration=100&tz=10", "duration", "together"),
        ("hs=12&duration=3&tz=10", "duration", "seconds"),
        ("hs=12&n_waves=1000&dept=30", "dept", "depth"),
        ("hs=nan&n_waves=1000", "hs", "finite"),
        ("hs=12&hs=13&n_waves=1000", "hs", "more than once"),
        ("hs=12&n_waves=0.5", "n_waves", "1"),
        ("hs=12&n_waves=1000&model=forristal", "model", "forristall"),
        ("hs=2&n_waves=1000&model=battjes_groenendijk&depth=5", "bed_slope", "needs"),
        ("hs=12&n_waves=1000&format=png&view=nothing", "view", "maximum"),
    ],
)
def test_refusals_name_the_field(client, query, location, phrase):
    assert phrase in refused(client.get(f"/v1/hmax?{query}"))[location]


@pytest.mark.parametrize(
    ("query", "code"),
    [("hs=39&tz=25", "implausible_hs"), ("hs=12&tz=6", "too_steep"), ("hs=8&tz=10&depth=15", "wave_breaks")],
)
def test_a_sea_or_a_wave_that_cannot_be_draws_a_warning(client, query, code):
    assert code in codes(accepted(client.get(f"/v1/hmax?n_waves=1000&{query}")))


@pytest.mark.parametrize("model", HEIGHT_MODELS)
def test_columns_equal_single_requests(client, model):
    shared, rows = {"model": model, "depth": 20, "bed_slope": 0.01}, [(3, 1), (5, 800), (7, 1e10)]
    body = shared | {"hs": [hs for hs, _ in rows], "n_waves": [count for _, count in rows]}
    columns = accepted(client.post("/v1/hmax", json=body))["columns"]
    singles = [accepted(client.get("/v1/hmax", params=shared | {"hs": hs, "n_waves": n}))["hmax"] for hs, n in rows]
    assert columns["hmax_expected_asymptotic"][0] is singles[0]["expected_asymptotic"] is None
    for name in ("expected", "most_probable", "characteristic", "median"):
        assert columns[f"hmax_{name}"] == pytest.approx([single[name] for single in singles], rel=1e-6)


def test_lists_of_different_lengths(client):
    assert "has 3 values" in refused(client.post("/v1/hmax", json={"hs": [1, 2], "n_waves": [5, 6, 7]}))["n_waves"]


def test_csv_has_units_and_the_same_numbers(client):
    body = {"hs": [4, 8], "n_waves": 1000}
    header, *rows = csv.reader(io.StringIO(client.post("/v1/hmax?format=csv", json=body).content.decode("utf-8-sig")))
    column = next(n for n, name in enumerate(header) if "expected" in name.lower())
    assert "(m)" in header[column]
    assert [float(row[column]) for row in rows] == pytest.approx([6.9976, 13.9952], abs=1e-3)
