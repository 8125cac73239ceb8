import json

import numpy as np
import pytest

from api_schemas.long_term_examples import SCATTER_FILE
from service.api.routes.spectra import EXAMPLE_FILE as SPECTRA_FILE
from tests.support.histories import COUNT, DIRECTION, HS, PERIOD, arrays, csv, text

RECORD_FILE = "t (s),eta (cm)\n" + "".join(f"{i / 2},{100 * np.sin(i / 2.3):.1f}\n" for i in range(900))
SURFACE_FILE = "x,y,z\n" + "".join(f"{x},{y},{np.sin(x / 3 + y / 7):.3f}\n" for y in range(40) for x in range(40))


def send(client, content, path="/v1/inspect", **data):
    data = {name: json.dumps(value) if isinstance(value, dict) else value for name, value in data.items()}
    return client.post(path, files={"file": ("data", content)}, data=data).json()


def taken(answer):
    return {column["name"]: column["quantity"] for column in answer["columns"]}


def test_it_says_what_each_column_was_taken_for_and_why(client):
    answer = send(client, csv(**{"buoy mwd": DIRECTION, "sst": 9.5}))
    assert (answer["kind"], answer["count"]) == ("history", COUNT)
    assert taken(answer) == {"time": "time", "hs": "hs", "tp": "tp", "buoy mwd": "direction", "sst": None}
    assert [column["reason"][:7] for column in answer["columns"]] == [
        "it hold",
        "by its ",
        "by its ",
        "a guess",
        "not use",
    ]
    assert answer["rows"][1] == {
        "time": "2024-03-05T03:00:00Z",
        "hs": HS[1],
        "tp": PERIOD[1],
        "direction": DIRECTION[1],
    }
    assert "column_assumed" in [problem["code"] for problem in answer["problems"]]


@pytest.mark.parametrize(
    ("content", "kind", "path"),
    [
        (csv(), "history", "/v1/long-term/storms"),
        (arrays(), "history", "/v1/long-term/storms"),
        (SCATTER_FILE, "scatter", "/v1/long-term/scatter"),
        (SPECTRA_FILE, "spectra", "/v1/spectra"),
        (RECORD_FILE, "record", "/v1/record"),
        (SURFACE_FILE, "surface", "/v1/spatial/surface"),
    ],
    ids=["table", "arrays", "scatter", "spectra", "record", "surface"],
)
def test_each_kind_is_known_and_its_plan_gives_the_same_answer(client, content, kind, path):
    answer = send(client, content)
    assert (answer["kind"], bool(answer["rows"])) == (kind, True)
    plain, planned = (
        send(client, content, f"{path}/upload"),
        send(client, content, f"{path}/upload", plan=answer["plan"]),
    )
    assert "status" not in plain
    assert planned | {"source": None, "warnings": None} == plain | {"source": None, "warnings": None}


def test_a_refused_file_is_shown_and_a_plan_mends_it(client):
    content = text("a;b;c\nwhen;A;B", "{t};{hs};{tp}").replace(";2.5;", ";-8;", 1).replace(";2.67;", ";7.5;", 1)
    refused = send(client, content)
    assert (refused["kind"], refused["problems"][0]["location"], refused["rows"][0]["B"]) == (
        "history",
        "column",
        "7.75",
    )
    columns = [{"name": "A", "quantity": "hs", "unit": "ft"}, {"name": "3", "quantity": "tz"}]
    plan = refused["plan"] | {"columns": columns, "missing": [7.5], "time_zone": "UTC+2"}
    answer = send(client, content, plan=plan)
    assert answer["count"] == COUNT - 2
    assert answer["rows"][0] == {"time": "2024-03-05T04:00:00Z", "hs": pytest.approx(HS[2] * 0.3048), "tz": PERIOD[2]}


def test_a_plan_states_the_header_and_rules_out_a_column(client):
    content = text("time,hs,tp\nWhen,Sea,Other", "{t},{hs},{tp}")
    assert taken(send(client, content, plan={"header_row": 1})) == {"time": "time", "hs": "hs", "tp": "tp"}
    assert taken(send(client, csv(), plan={"columns": [{"name": "tp", "quantity": None}]}))["tp"] is None


@pytest.mark.parametrize(
    "plan",
    [
        {"columns": [{"name": "nope", "quantity": "hs"}]},
        {"columns": [{"name": "hs", "quantity": "x"}]},
        {"headr_row": 1},
        {"time_zone": "Mars"},
        {"header_row": 9999},
        "{",
    ],
)
def test_a_bad_plan_is_refused_by_name(client, plan):
    assert send(client, csv(), "/v1/long-term/storms/upload", plan=plan)["errors"][0]["location"].startswith("plan")


def test_a_file_of_no_kind_is_answered(client):
    answer = send(client, bytes(range(256)) * 9)
    assert (answer["kind"], answer["problems"][0]["severity"]) == (None, "critical")


def test_a_plan_may_name_each_quantity_that_is_offered(client):
    offered = send(client, csv(extra=2.5))["quantities"]
    assert {"hs", "wind_speed"} < set(offered)
    answer = send(client, csv(extra=2.5), plan={"columns": [{"name": "extra", "quantity": "unheard_of"}]})
    assert answer["problems"][0]["message"].endswith(", ".join(offered))


def test_a_scatter_diagram_is_shown_as_its_own_options_read_it(client):
    table = "Hs (m) / Tz (s),5,6,7\n1,10,20,5\n2,4,9,3\n3,1,2,1\n"
    assert send(client, table)["rows"][0]["hs"] == pytest.approx(1)
    assert send(client, table, class_labels="lower_limits")["rows"][0]["hs"] == pytest.approx(1.5)


def test_a_bare_matrix_is_a_scatter_diagram_where_it_can_be_one_and_else_a_surface(client):
    hs, period = np.arange(0.25, 9, 0.5), np.arange(2.5, 22)
    counts = (100 * np.exp(-((period - 4 - hs[:, None]) ** 2) - hs[:, None] / 2)).round()

    def kind_of(cells):
        rows = [[-1, *period], *([label, *row] for label, row in zip(hs, cells, strict=True))]
        return send(client, "".join(",".join(map(str, row)) + "\n" for row in rows))["kind"]

    assert kind_of(counts) == "scatter"
    assert kind_of(np.sin(hs[:, None] + period).round(3)) == "surface"


@pytest.mark.parametrize("name", ["ndbc_41010.data_spec", "swan_2d_timeseries.spec", "triaxys.DIRSPEC"])
def test_an_instruments_wide_table_is_known_as_spectra(client, shared_data, name):
    answer = send(client, (shared_data / "spectra" / name).read_bytes())
    assert (answer["kind"], answer["count"] > 0) == ("spectra", True)


def without_reading(answer):
    return answer | {"source": None, "warnings": None}


def test_a_plan_names_the_columns_of_spectra_and_rules_out_their_namesakes(client):
    rows = [(f, s, 10 * f, 90) for f, s in zip(np.arange(0.05, 0.3, 0.05), [0, 5, 10, 5, 0], strict=True)]
    plain = "frequency,density,x,direction\n" + "".join(",".join(map(str, row)) + "\n" for row in rows)
    odd = plain.replace("frequency,density,x,direction", "a,b,frequency,c")
    stated = {"a": "frequency", "b": "density", "c": "direction"}
    plan = {"columns": [{"name": name, "quantity": quantity} for name, quantity in stated.items()]}
    expected, planned = send(client, plain, "/v1/spectra/upload"), send(client, odd, "/v1/spectra/upload", plan=plan)
    assert planned["columns"]["mean_direction"] == pytest.approx([90])
    assert without_reading(planned) == without_reading(expected)
    assert "plan_ignored" not in [item["code"] for item in planned["warnings"]]
    shown = send(client, plain)["plan"]
    assert (shown["separator"], shown["header_row"]) == (",", 1)
    assert [(each["name"], each["quantity"]) for each in shown["columns"]] == [(name, name) for name in stated.values()]


def test_spectra_by_period_stay_so_under_their_own_plan(client):
    content = "period (s),density (m2/Hz)\n20,0\n12,5\n10,10\n8,5\n4,0\n"
    plan = send(client, content)["plan"]
    assert plan["columns"][0]["quantity"] == "period"
    assert send(client, content, "/v1/spectra/upload", plan=plan)["columns"]["tp"] == pytest.approx([10])


def test_the_plan_of_a_list_of_cells_has_its_columns_and_the_type_of_its_period(client):
    plan = send(client, "Hs (ft);Te;count\n3;6;10\n3;8;20\n6;6;5\n6;8;9\n")["plan"]
    assert plan["separator"] == ";"
    found = [(each["quantity"], each["unit"]) for each in plan["columns"]]
    assert found == [("hs", "ft"), ("te", None), ("occurrences", None)]


def test_a_plan_names_the_axes_of_a_surface(client):
    path, plan = (
        "/v1/spatial/surface/upload",
        {"columns": [{"name": "x", "quantity": "y"}, {"name": "y", "quantity": "x"}]},
    )
    swapped = send(client, SURFACE_FILE.replace("x,y", "y,x"), path, plan=plan)
    assert without_reading(swapped) == without_reading(send(client, SURFACE_FILE, path))


@pytest.mark.parametrize(
    ("content", "path", "name"),
    [(SPECTRA_FILE, "spectra", "1"), (RECORD_FILE, "record", "eta"), (SURFACE_FILE, "spatial/surface", "z")],
    ids=["spectra", "record", "surface"],
)
def test_a_quantity_that_a_reader_cannot_take_is_not_passed_over_in_silence(client, content, path, name):
    answer = send(client, content, f"/v1/{path}/upload", plan={"columns": [{"name": name, "quantity": "hs"}]})
    assert "plan_ignored" in [item["code"] for item in answer["warnings"]]


@pytest.mark.parametrize(
    ("name", "kind", "count"),
    [
        ("scatter_on_second_sheet.xlsx", "scatter", None),
        ("swan_time3.sp1", "spectra", 2),
        ("era5_two_streams.zip", "history", 120),
        ("datenum_and_hs_matrix.mat", "history", None),
    ],
)
def test_a_file_whose_start_looks_like_another_kind(client, shared_data, name, kind, count):
    answer = send(client, next(shared_data.parent.rglob(name)).read_bytes())
    assert answer["kind"] == kind
    assert count in (None, answer["count"])


NDBC_DIRECTIONS = "#YY  MM DD hh mm alpha1_1 (freq_1) alpha1_2 (freq_2) ... >\n" + "".join(
    f"2020 06 01 {hour:02} 50 " + " ".join(f"120.0 ({0.03 + step / 100:.3f})" for step in range(20)) + "\n"
    for hour in range(20)
)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (NDBC_DIRECTIONS, "alpha1, not density"),
        ("SWAN   1\nLOCATIONS\n1\n0.0 0.0\nAFREQ\n2\n0.1\n", "cut short"),
        ("1\n" * 12 + "0.025,0.1,200,30,0.1,2\n" * 30, "Datawell spectrum that is cut short"),
    ],
    ids=["ndbc", "swan", "datawell"],
)
def test_an_instruments_spectra_that_are_refused_keep_their_kind_and_their_own_cause(client, content, cause):
    answer = send(client, content)
    assert (answer["kind"], cause in answer["problems"][0]["message"]) == ("spectra", True)
