import csv
import io

import numpy as np
import pytest

from api_schemas.spatial_surface import SurfaceRequest
from service.analyses.spatial_surface import analyze_surface
from service.figures.render import render
from service.figures.spatial_surface import VIEWS
from tests.support.surfaces import gaussian_surface

ROUTE = "/v1/spatial/surface"
SEA = np.round(gaussian_surface((60, 90), 8, 6), 3)
SEA[20:26, 30:40] = np.nan


def test_a_file_and_its_json_give_one_answer(client):
    file, options = io.BytesIO(), {"dx": 8, "dy": 6, "thresholds": [1, 2], "band_pass": False}
    np.savetxt(file, SEA, "%.3f", ",")
    uploaded = client.post(f"{ROUTE}/upload", files={"file": ("sea.csv", file.getvalue())}, data=options).json()
    sent = client.post(ROUTE, json={"elevation": np.where(np.isnan(SEA), None, SEA).tolist(), **options}).json()
    assert uploaded["source"]["format"] == "table"
    assert uploaded | {"source": None} == sent
    assert [level["threshold"] for level in sent["levels"]] == [1, 2]


def test_the_public_snapshot(client, shared_data):
    content = (shared_data / "surfaces" / "snapshot_windsea_512x512.mat").read_bytes()
    answer = client.post(f"{ROUTE}/upload", files={"file": ("sea.mat", content)}).json()
    summary = answer["summary"]
    assert [summary[name] for name in ("rows", "columns", "dx", "dy")] == [512, 512, 7, 7]
    assert summary["hs"] == pytest.approx(3.954954, rel=1e-5)
    # The reference is above the mean level, from which the mean plane departs by 4 mm there.
    tilt = sum(summary[f"tilt_{axis}"] * (summary[f"crest_max_{axis}"] - 3.5 * 511) for axis in "xy")
    assert summary["crest_max"] + tilt == pytest.approx(4.725469, abs=1e-4)
    for level in answer["levels"][:5]:
        assert level["contour_length"] == pytest.approx(level["contour_length_theory"], rel=0.05)


@pytest.fixture(scope="module")
def answer():
    return analyze_surface(SurfaceRequest(elevation=SEA, dx=8, dy=6, local_fields=True, outline_threshold=1))


def table(answer, name):
    view = next(view for view in VIEWS if view.name == name)
    return list(csv.DictReader(io.StringIO(render(view, answer, "csv").decode("utf-8-sig"))))


def test_the_tables_hold_the_answers_values(answer):
    assert float(table(answer, "levels")[2]["Crest length (1/m)"]) == pytest.approx(answer.levels[2].crest_length)
    assert float(table(answer, "crests")[0]["x (m)"]) == pytest.approx(answer.crests[0].x)
    points = {(row["x (m)"], row["y (m)"]): row["Amplitude (m)"] for row in table(answer, "local_fields")}
    assert float(points["16", "6"]) == pytest.approx(answer.local_fields.amplitude[1, 2])
    assert points["280", "132"] == ""


def test_a_surface_with_a_hole_is_drawn(answer):
    assert b"Crest length" in render(next(view for view in VIEWS if view.name == "surface"), answer, "svg")
