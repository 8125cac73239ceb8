"""Every site of a hindcast, on real workers."""

import csv
import io

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from jsonschema_rs import Draft202012Validator

from api_schemas.design_basis.sites import EXAMPLE_FORM
from crestline import Client
from crestline.objects import file_of
from service.api.app import openapi
from service.command.run import run
from service.figures.sites.maps import _unbroken
from service.jobs.site_inputs import SiteHeader, arrays_of, header_of, pack_site
from tests.support.jobs import Caller
from tests.support.server import children, serving, wait_until

pytestmark = pytest.mark.filterwarnings("ignore:numpy.ndarray size changed")

SITES = "/v1/design-basis/sites/upload"
OPTIONS = {"return_periods": [100, 10], "water_level": 1.0}
LAND, SHOAL = 4, 2  # places in the grid


def grid():
    """Two by three points across Greenwich, with eight years of daily seas."""
    random, time = np.random.default_rng(5), pd.date_range("2001-01-01", periods=2922, freq="D")
    hs = (0.3 + random.weibull(1.6, (len(time), 6)) * np.linspace(1.5, 2.5, 6)).astype(np.float32)
    hs[:, LAND] = np.nan
    depth = np.where(np.arange(6) == SHOAL, 12.0, 90.0)
    dimensions = ("time", "latitude", "longitude")
    return xr.Dataset(
        {
            "swh": (dimensions, hs.reshape(-1, 2, 3), {"units": "m"}),
            "tm02": (dimensions, (3 + 2.5 * hs**0.5).reshape(-1, 2, 3), {"units": "s"}),
            "water_depth": (dimensions[1:], depth.reshape(2, 3), {"units": "m"}),
        },
        {"time": time, "latitude": [61.0, 60.0], "longitude": [359.0, 0.0, 1.0]},
    )


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("sites"), workers=2) as server:
        yield server


@pytest.fixture(scope="module")
def caller(server):
    with Caller(server.url) as caller:
        caller.wait_for_workers(2)
        yield caller


@pytest.fixture(scope="module")
def files():
    return {"file": file_of(grid())}


@pytest.fixture(scope="module")
def job(caller, files):
    response = caller.post(SITES, files=files, data=OPTIONS)
    assert response.status_code == 202, response.text
    return response.headers["Location"], caller.result(response.headers["Location"])


def codes(answer):
    return {item["code"]: item["severity"] for item in answer["warnings"]}


def test_each_site_has_the_values_of_its_own_design_basis_and_land_fails_alone(caller, files, job):
    _, result = job
    sites = result["sites"]
    assert [(site["latitude"], site["longitude"]) for site in sites] == [(y, x) for y in (61, 60) for x in (359, 0, 1)]
    assert [place for place, site in enumerate(sites) if site["error"]] == [LAND]
    assert (sites[LAND]["return_values"], "no wave height" in sites[LAND]["error"]["message"]) == ([], True)
    assert (codes(result)["sites_failed"], "depth_from_file" in codes(result)) == ("caution", True)
    for place, depth in ((SHOAL, 12), (5, 90)):
        options = OPTIONS | {"site": place + 1, "depth": depth}
        alone = caller.post("/v1/design-basis/upload", files=files, data=options).json()
        assert (sites[place]["depth"], sites[place]["return_values"]) == (depth, alone["return_values"])
    assert sites[SHOAL]["return_values"][0]["design"]["limited_by"] == "depth"
    schema = openapi()["paths"][SITES]["post"]["x-job-result"]
    Draft202012Validator(schema | {"components": openapi()["components"]}).validate(result)


def test_the_table_and_the_netcdf_file_hold_the_results_figures(caller, job, tmp_path):
    path, result = job
    rows = list(csv.DictReader(io.StringIO(caller.get(path, params={"format": "csv"}).content.decode("utf-8-sig"))))
    (file := tmp_path / "sites.nc").write_bytes(caller.get(path, params={"format": "nc"}).content)
    dataset = xr.load_dataset(file)
    assert (len(rows), dict(dataset.sizes)) == (12, {"site": 6, "return_period": 2})
    assert (dataset.Conventions, dataset.hs.units, set(dataset.hs.coords) >= {"latitude", "longitude"}) == (
        "CF-1.8",
        "m",
        True,
    )
    for place, site in enumerate(result["sites"]):
        for values in site["return_values"]:
            (row,) = [row for row in rows[2 * place :][:2] if float(row["Return period (years)"]) == values["years"]]
            cell = dataset.isel(site=place).sel(return_period=values["years"])
            expected = [values["hs"]["upper"], values["design"]["crest"], values["total_level"]["deck_level"]]
            in_table = [float(row[name]) for name in ("Hs, upper (m)", "Design crest (m)", "Deck level (m)")]
            assert in_table == pytest.approx(expected) == [cell.hs_upper, cell.design_crest, cell.deck_level]
            assert row["Site"] == site["site"] == cell.site_name
    assert (rows[2 * LAND]["Status"], rows[2 * LAND]["Hs (m)"]) == ("failed", "")
    assert dataset.status.flag_meanings.split()[int(dataset.status[LAND])] == "failed"
    assert dataset.hs[LAND].isnull().all()


def test_the_map_shows_the_hundred_year_values_and_the_site_without_one(caller, job):
    figure = caller.get(job[0], params={"format": "svg", "view": "crest_map"}).text
    assert all(text in figure for text in ("Design crest at 100 years", "No value", "1°W", "61°N"))


@pytest.mark.parametrize(
    ("given", "drawn"), [([359, 0, 1], [-1, 0, 1]), ([179, -179], [179, 181]), ([-75, -70], [-75, -70]), ([3], [3])]
)
def test_a_map_is_not_cut_between_neighbors(given, drawn):
    assert _unbroken(np.array(given, float)).tolist() == drawn


def test_many_files_are_many_sites_and_a_bad_one_fails_alone(caller):
    series = grid()[["swh", "tm02"]].isel(latitude=0, longitude=0, drop=True).to_dataframe()
    contents = {"a.csv": series, "too-high.csv": series.assign(swh=series.swh + 200), "short.csv": series[:9]}
    files = [("file", (name, frame.to_csv())) for name, frame in contents.items()] + [
        ("file", ("b.pdf", b"%PDF-1.7\0"))
    ]
    path = caller.submit_analysis(SITES, files=files, data={"sectors": 8})
    result = caller.result(path)
    found = {
        site["site"]: (bool(site["error"]), any(row["hs"] for row in site["return_values"])) for site in result["sites"]
    }
    assert found == {
        "a.csv": (False, True),
        "too-high.csv": (True, False),
        "short.csv": (False, False),
        "b.pdf": (True, False),
    }
    assert {"sites_failed", "sites_without_values", "options_unused"} <= codes(result).keys()
    assert "too few positions" in caller.get(path, params={"format": "svg"}).text


@pytest.mark.parametrize(
    ("content", "options", "location"),
    [
        (b"%PDF-1.7\0", {}, "file"),
        (b"hs,tp\n1,5\n2,6\n", {}, "time_column"),
        (EXAMPLE_FORM["file"], {"site": "North"}, "site"),
    ],
    ids=["unreadable", "no times", "one site"],
)
def test_what_no_site_could_survive_is_refused_at_once(caller, content, options, location):
    response = caller.post(SITES, files={"file": ("a", content)}, data=options)
    assert (response.status_code, response.json()["errors"][0]["location"]) == (422, location)


def test_a_killed_worker_changes_no_figure(server, caller, files, job):
    workers = children(server.process, "service.jobs.worker")
    frozen = [child for worker in workers for child in worker.children()]
    for child in frozen:
        child.suspend()
    path = caller.submit_analysis(SITES, files=files, data=OPTIONS)
    wait_until(lambda: caller.metrics()["crestline_workers_busy"] == 2)  # so the sites are spread over both
    frozen[0].parent().kill()
    for child in frozen[1:]:
        child.resume()
    assert caller.result(path) == job[1]


def test_the_client_and_the_command_give_the_same_sites(server, caller, tmp_path, capsys):
    (file := tmp_path / "stations.csv").write_text(EXAMPLE_FORM["file"])
    with Client(server.url) as client:
        frame = client.sites(pd.read_csv(file), return_periods=[1, 10]).to_dataframe()
    assert list(frame.site) == ["North", "North", "Middle", "Middle", "South", "South"]
    output = tmp_path / "sites.nc"
    run(["sites", str(file), "--return-periods", "1,10", "--output", str(output), "--url", server.url])
    np.testing.assert_allclose(xr.load_dataset(output).hs.values.ravel(), frame["hs.value"])
    assert f"{frame['hs.value'].max():.2f}" in capsys.readouterr().out


@given(arrays(st.sampled_from([np.float32, np.float64]), 5), arrays(np.int64, 5, elements=st.integers(-(2**60), 2**60)))
def test_a_sites_arrays_are_stored_without_loss(values, ticks):
    given = {"time": ticks.view("datetime64[us]"), "hs": np.where(np.isnan(values), np.nan, values).astype(np.float64)}
    header = SiteHeader(site="two\nlines", latitude=None, longitude=None, depth=None)
    np.testing.assert_equal(arrays_of(pack_site(header, given)), given)


def test_packed_values_take_little_more_than_their_two_bytes():
    given = {"hs": np.append(0.002 * np.random.default_rng(0).integers(0, 5000, 60_000) + 0.1, np.nan)}
    packed = pack_site(SiteHeader(site="", latitude=None, longitude=None, depth=None), given)
    np.testing.assert_equal(arrays_of(packed), given)
    assert len(packed) < 3 * 60_000


@given(
    arrays(np.int16, 200),
    st.floats(1e-5, 10) | st.floats(-10, -1e-5),
    st.floats(-20, 20),
    st.sampled_from([np.nan, 0.123456789, np.inf]),
)
def test_values_keep_their_files_packing_unless_one_does_not_fit_it(counts, scale, offset, odd):
    given = {"hs": np.append(counts // 2 * scale + offset, odd)}
    packed = pack_site(SiteHeader(site="", latitude=None, longitude=None, depth=None), given, [(scale, offset)])
    np.testing.assert_equal(arrays_of(packed), given)
    assert header_of(packed).arrays[0][1] == "packed" or not np.isnan(odd)
