"""Every site of a hindcast, on real workers."""

import csv
import gzip
import io
import json
import os
from contextlib import contextmanager
from pathlib import Path
from xml.etree import ElementTree

import boto3
import numpy as np
import pandas as pd
import psutil
import pytest
import xarray as xr
from jsonschema_rs import Draft202012Validator
from moto.server import ThreadedMotoServer

from api_schemas.design_basis.sites import EXAMPLE_FORM
from crestline import Client, JobFailedError
from crestline.objects import file_of
from service.api.app import openapi
from service.command.run import run
from service.figures.sites.maps import _unbroken
from service.readers._in_place import bucket as s3_reader
from service.readers._in_place.places import OutOfReachError
from tests.support.answers import nearly
from tests.support.hindcasts import LAND, SHOAL, as_reference, gauge, grid, write_parts
from tests.support.jobs import Caller
from tests.support.server import children, free_port, serving, suspended, wait_until, workers_children

pytestmark = pytest.mark.filterwarnings("ignore:numpy.ndarray size changed")

SITES = "/v1/design-basis/sites/upload"
IN_PLACE = "/v1/design-basis/sites"
OPTIONS = {"return_periods": [100, 10], "water_level": 1.0}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A source, with the grid in a file for each year and as a Zarr store."""
    folder = tmp_path_factory.mktemp("source")
    write_parts(grid(), folder / "years")
    grid().to_zarr(folder / "waves.zarr", consolidated=False, encoding={"swh": {"chunks": (500, 1, 2)}})
    return folder


@pytest.fixture(scope="module")
def bucket(folder):
    """The same under a prefix of a bucket on loopback, beside an object that is not in the source."""
    (moto := ThreadedMotoServer("127.0.0.1", free_port(), verbose=False)).start()
    endpoint = "http://127.0.0.1:{1}".format(*moto.get_host_and_port())
    s3 = boto3.client(
        "s3", "us-east-1", endpoint_url=endpoint, aws_access_key_id="dummy", aws_secret_access_key="dummy"
    )
    s3.create_bucket(Bucket="waves")
    s3.put_object(Bucket="waves", Key="public-not/00.nc", Body=b"")
    for path in filter(Path.is_file, folder.rglob("*")):
        s3.put_object(Bucket="waves", Key=f"public/{path.relative_to(folder)}", Body=path.read_bytes())
    variables = {
        "ENDPOINT_URL": endpoint,
        "ACCESS_KEY_ID": "dummy",
        "SECRET_ACCESS_KEY": "dummy",
        "REGION": "us-east-1",
    }
    yield s3, {f"AWS_{name}": text for name, text in variables.items()}
    moto.stop()


@pytest.fixture(scope="module")
def server(tmp_path_factory, folder, bucket):
    sources = f"disk={folder}, cloud=s3://waves/public"
    settings = {"CRESTLINE_SOURCES": sources, "CRESTLINE_MAX_UNPACKED_BYTES": "100000000", **bucket[1]}
    with serving(tmp_path_factory.mktemp("sites"), workers=2, **settings) as server:
        yield server
    assert '"level":"error"' not in server.log.read_text()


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
        assert sites[place]["depth"] == depth
        assert sites[place]["return_values"] == nearly(alone["return_values"], rel=1e-6)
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
    path = caller.submit_analysis(SITES, files=files, data={"sectors": 8, "deck_length": 50})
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
    assert {"sites_failed", "sites_without_values", "options_unused", "deck_options_unused"} <= codes(result).keys()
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


def test_an_upload_too_large_to_try_at_once_fails_its_job_with_the_same_fault(caller):
    path = caller.submit_analysis(SITES, files={"file": ("a", b"hs,tp\n" + b"1,5\n" * 300_000)})
    error = caller.job(path, wait=300)["error"]
    assert (error["code"], error["errors"][0]["location"]) == ("analysis_refused", "time_column")


def test_an_upload_that_opens_out_to_far_more_is_refused_by_the_limits_name(caller):
    refused = caller.post(SITES, files={"file": ("a", gzip.compress(b"1.5,2.5\n" * 250_000) * 200)})
    assert (refused.status_code, "MAX_UNPACKED_BYTES" in refused.json()["detail"]) == (413, True)


def test_an_upload_that_lacks_a_year_says_so(caller, folder):
    files = [("file", (path.name, path.read_bytes())) for path in sorted((folder / "years").iterdir())[:3]]
    files[1] = ("file", ("01.nc", files[1][1][1][:9000]))
    result = caller.result(caller.submit_analysis(SITES, files=files, data={"bbox": "0,61,0,61"}))
    assert (codes(result)["files_unreadable"], [site["site"] for site in result["sites"]]) == (
        "critical",
        ["61N 0E", "01.nc"],
    )


def in_place(caller, source="disk", route=IN_PLACE, **fields):
    return caller.submit_analysis(route, json={"source": source} | OPTIONS | fields)


@pytest.fixture(scope="module")
def from_source(caller):
    path = in_place(caller, path="years/*.nc", title="North Sea")
    return path, caller.result(path)


@pytest.mark.parametrize(("source", "path"), [("disk", "waves.zarr"), ("cloud", "years"), ("cloud", "*.zarr")])
def test_a_source_gives_the_sites_of_the_upload(caller, from_source, source, path):
    assert caller.result(in_place(caller, source, path=path))["sites"] == from_source[1]["sites"]


def test_a_sources_data_pass_neither_through_redis_nor_stay_on_disk(server, caller, job, from_source):
    assert (from_source[1]["sites"], codes(from_source[1])) == (job[1]["sites"], codes(job[1]))
    assert from_source[1]["source"]["files"] == [f"{year:02}.nc" for year in range(8)]
    journal = list((server.log.parent / "data").glob("appendonlydir/*incr.aof"))
    before = sum(path.stat().st_size for path in journal)
    caller.result(in_place(caller, path="years", bbox=[0, 60, 1, 61]))
    assert 0 < sum(path.stat().st_size for path in journal) - before < 4 * 2922 * 8
    wait_until(lambda: not any((server.log.parent / "data/scratch").iterdir()), seconds=60)


def test_the_sources_are_listed_without_their_places(caller):
    assert caller.get("/v1/sources").json() == {
        "sources": [{"name": "disk", "kind": "folder"}, {"name": "cloud", "kind": "s3"}]
    }


@pytest.mark.parametrize(
    ("fields", "location"),
    [
        ({"source": "s3://waves"}, "source"),
        ({"source": "disk", "path": "../x"}, "path"),
        ({"source": "disk", "path": "none/*.nc"}, "path"),
        ({"source": "cloud", "path": "../public-not"}, "path"),
        ({"source": "cloud", "path": "%2E%2E/public-not/00.nc"}, "path"),
        ({"source": "cloud", "path": "s3://waves/public-not"}, "path"),
        ({"source": "disk", "bbox": [0, 61, 1, 60]}, "bbox"),
        ({"source": "disk", "site": "61N 0E"}, "site"),
        ({"source": "disk", "reference_longitude": 1}, "reference_latitude"),
        ({"source": "disk", "reference_latitude": 60, "reference_longitude": 1}, "reference"),
        ({"source": "disk", "reference_files": [{"name": "a.csv", "content": "aHMsdHAKMSw1CjIsNgo="}]}, "reference"),
        ({"source": "disk", "reference_files": [{"name": "a.csv", "content": ""}]}, "reference"),
        ({"source": "disk", "reference_files": [{"name": "a.csv", "content": "a"}]}, "reference_files[0].content"),
        (
            {
                "source": "disk",
                "reference": {"time": ["2001-01-01", "2001-01-02"], "hs": [1, 2]},
                "correction": {"hs": [1], "factor": [1]},
            },
            "correction",
        ),
    ],
)
def test_a_wrong_source_path_or_box_is_refused_at_once(caller, fields, location):
    response = caller.post(IN_PLACE, json=fields)
    assert (response.status_code, response.json()["errors"][0]["location"]) == (422, location)


def test_with_no_source_set_nothing_is_readable(client):
    assert client.get("/v1/sources").json() == {"sources": []}
    assert "CRESTLINE_SOURCES is not set" in client.post(IN_PLACE, json={"source": "this-machine", "path": "tmp"}).text


def test_a_large_object_is_read_in_ranges_and_a_replaced_one_is_named(bucket, monkeypatch):
    for name, text in bucket[1].items():
        monkeypatch.setenv(name, text)
    monkeypatch.setattr(s3_reader, "_WHOLE_BYTES", 10)
    monkeypatch.setattr(s3_reader, "_BLOCK_BYTES", 16)
    bucket[0].put_object(Bucket="waves", Key="other/a b.nc", Body=(content := bytes(range(200))))
    tree = s3_reader.Bucket("s3://waves/other")
    (entry,) = tree.children("")
    with tree.open(entry) as stream:
        assert [(stream.seek(start), stream.read(size))[1] for start, size in ((10, 12), (3, 90), (195, 9))] == [
            content[10:22],
            content[3:93],
            content[195:],
        ]
    assert tree.read(entry.name, slice(5, 9)).content == content[5:9]
    bucket[0].put_object(Bucket="waves", Key="other/a b.nc", Body=content[::-1])
    with pytest.raises(OutOfReachError, match=r"'a b\.nc' has changed"), tree.open(entry) as stream:
        stream.read(1)


def test_sites_are_paged_and_searched_in_the_result_and_in_its_views(caller, from_source):
    path, result = from_source

    def names(**query):
        page = caller.job(path, **query)["result"]
        assert page["site_count"] == 6
        return [site["site"] for site in page["sites"]], page["next"]

    every = [site["site"] for site in result["sites"]]
    assert [names(limit=4), names(limit=4, after="4"), names(limit=0), names(after="9")] == [
        (every[:4], "4"),
        (every[4:], None),
        ([], "0"),
        ([], None),
    ]
    assert names(search="n 1e", limit=1) == (["61N 1E"], "5")
    assert (names(site_status="failed")[0], names(bbox="-1,60,-1,61")[0]) == ([every[LAND]], every[::3])
    table = caller.get(path, params={"format": "csv", "limit": 2, "after": "1"}).content
    assert list(pd.read_csv(io.BytesIO(table)).Site.unique()) == every[1:3]
    assert "4 of 6 sites" in caller.get(path, params={"format": "svg", "limit": 4}).text
    for file_format in ("csv", "parquet", "nc", "svg"):
        assert caller.get(path, params={"format": file_format, "search": "nowhere"}).status_code == (
            422 if file_format == "svg" else 200
        )


def test_a_sources_result_comes_on_its_grid_and_as_parquet(caller, job, from_source, tmp_path):
    def netcdf(path, **query):
        (file := tmp_path / "sites.nc").write_bytes(caller.get(path, params={"format": "nc"} | query).content)
        return xr.load_dataset(file)

    path, result = from_source
    dataset, table = netcdf(path), pd.read_parquet(io.BytesIO(caller.get(path, params={"format": "parquet"}).content))
    assert (dataset.hs.dims, list(dataset.longitude)) == (("return_period", "latitude", "longitude"), [-1, 0, 1])
    for site in result["sites"]:
        cell = dataset.sel(latitude=site["latitude"], longitude=(site["longitude"] + 1) % 360 - 1, return_period=100)
        (in_table,) = table[(table.Site == site["site"]) & (table["Return period (years)"] == 100)]["Design crest (m)"]
        expected = site["return_values"][0]["design"]["crest"] if site["return_values"] else np.nan
        np.testing.assert_equal(
            [cell.design_crest.item(), in_table, cell.site_name.item()], [expected, expected, site["site"]]
        )
    xr.testing.assert_equal(netcdf(job[0], view="grid").hs, dataset.hs)
    assert netcdf(path, view="sites").hs.dims == ("site", "return_period")


def test_one_site_of_a_source_has_its_whole_design_basis(server, caller, from_source):
    site = from_source[1]["sites"][SHOAL]
    path = in_place(caller, "cloud", f"{IN_PLACE}/one", path="years", site=site["site"])
    basis = caller.result(path)
    assert (basis["depth"], len(basis["months"])) == (12, 12)
    assert basis["return_values"] == nearly(site["return_values"], rel=1e-6)
    assert site["site"] in caller.get(path, params={"format": "html"}).text
    with Client(server.url) as client, pytest.raises(JobFailedError, match="site: must name one site"):
        client.site(source="disk", path="waves.zarr")


def heights(result):
    return [site["return_values"][0]["hs"]["value"] for site in result["sites"] if not site["error"]]


@pytest.fixture(scope="module")
def calibrated(caller, files):
    """The gauge is nearest to the point on land, and next to 60N 1E."""
    frame = gauge(latitude=59.99, longitude=0.45)
    return frame, caller.result(caller.submit_analysis(SITES, files=files | as_reference(frame), data=OPTIONS))


def test_all_sites_get_the_correction_of_the_one_nearest_the_measurements(caller, files, job, calibrated):
    frame, result = calibrated
    about = result["calibration"]
    assert (about["site"], about["chosen_by"]) == ("60N 1E", "position")
    assert about["distance"] == pytest.approx(0.55 * 111_195 / 2, rel=0.01)
    assert (codes(result)["calibration_site"], result["source"]["columns"]["reference.hs"]) == ("info", "Hs (m)")
    np.testing.assert_allclose(np.divide(heights(result), heights(job[1]))[[0, 1, 3, 4]], 1.15, rtol=0.02)
    options = OPTIONS | {"site": 6, "depth": 90}
    alone = caller.post("/v1/design-basis/upload", files=files | as_reference(frame), data=options).json()
    assert alone["calibration"]["correction"] == about["correction"] == result["options"]["correction"]
    assert alone["return_values"] == result["sites"][5]["return_values"]
    again = caller.result(in_place(caller, path="years", correction=about["correction"]))
    assert (again["sites"], again["calibration"]) == (result["sites"], None)


def test_a_source_takes_measurements_from_the_client_and_the_command(server, calibrated, tmp_path):
    (frame, result), output = calibrated, tmp_path / "sites.json"
    for name, part in (("a.csv", frame[:700]), ("b.csv", frame[700:])):
        part.to_csv(tmp_path / name, index=False)
    words = ["--reference", tmp_path / "a.csv", "--reference", tmp_path / "b.csv", "--url", server.url, "-o", output]
    words += ["--source", "disk", "--path", "years", "--return-periods", "100,10", "--water-level", "1"]
    run(["sites", *map(str, words)])
    found = json.loads(output.read_text())
    assert (found["sites"], found["calibration"]) == (result["sites"], result["calibration"])
    with Client(server.url) as client:
        basis = client.site(source="disk", path="years", site="60N 1E", reference=frame, **OPTIONS)
    assert basis.model_dump(mode="json")["return_values"] == result["sites"][5]["return_values"]
    assert basis.calibration.agreement.pairs == len(frame)


def test_without_a_position_the_best_correlated_site_is_taken_and_a_poor_correction_marks_every_site(caller):
    frame = gauge(place=1, days=200)
    reference = {"time": frame.time.astype(str).tolist(), "hs": frame["Hs (m)"].tolist()}
    result = caller.result(in_place(caller, path="waves.zarr", reference=reference))
    assert [result["calibration"][name] for name in ("site", "chosen_by", "distance")] == [
        "61N 0E",
        "correlation",
        None,
    ]
    assert (codes(result)["calibration_site"], codes(result)["short_overlap"]) == ("caution", "critical")
    assert [codes(site).get("short_overlap") for site in result["sites"] if not site["error"]] == ["critical"] * 5


def test_measurements_are_paired_where_the_caller_puts_them(caller, files):
    sent = files | as_reference(gauge(latitude=60, longitude=1))
    far = caller.submit_analysis(SITES, files=sent, data={"reference_latitude": 59, "reference_longitude": 1})
    wrong = caller.submit_analysis(SITES, files=sent, data={"reference_latitude": 61, "reference_longitude": -1})
    assert codes(caller.result(far))["reference_far"] == "caution"
    (fault,) = caller.job(wrong, wait=300)["error"]["errors"]
    assert (fault["location"], "does not match" in fault["message"], "61N 359E" in fault["message"]) == (
        "reference",
        True,
        True,
    )


@pytest.mark.parametrize(
    "options",
    [
        {"correction": {"hs": [1], "factor": [1.1], "direction_factor": [1.3, 1, 0.8, 1]}},
        {"offshore_depth": 90, "depth": 14, "bed_slope": 0.01, "shore_normal": 0},
    ],
    ids=["correction by direction", "carried in"],
)
def test_directions_and_levels_reach_each_site_that_needs_them(caller, folder, options):
    data, random = grid().isel(latitude=[0], longitude=[0, 1]).drop_vars("water_depth"), np.random.default_rng(2)
    data["mwd"] = (data.swh.dims, random.uniform(-80, 80, data.swh.shape) % 360, {"units": "degrees"})
    data["water_level"] = (data.swh.dims, random.normal(0, 0.7, data.swh.shape), {"units": "m"})
    write_parts(data, folder / (name := next(iter(options))), rows=1500)
    form = {key: json.dumps(value) for key, value in (options | {"return_periods": 100}).items()}
    alone, bare = (
        caller.post("/v1/design-basis/upload", files={"file": file_of(data)}, data=form | {"site": 2} | more).json()
        for more in ({}, {"direction_column": "none"})
    )
    paths = (
        caller.submit_analysis(SITES, files={"file": file_of(data)}, data=form),
        caller.submit_analysis(IN_PLACE, json={"source": "disk", "path": name, "return_periods": [100], **options}),
    )
    for path in paths:
        assert caller.result(path)["sites"][1]["return_values"] == nearly(alone["return_values"], rel=1e-12)
    assert alone["return_values"][0]["total_level"]
    assert alone["return_values"] != bare.get("return_values")


def test_a_control_character_in_a_name_leaves_the_figure_well_formed(caller):
    stations = grid().isel(latitude=0, longitude=[0, 1]).rename_dims(longitude="station")
    file = file_of(stations.assign(station_name=("station", ["No\x01rth", "South"])))
    path = caller.submit_analysis(SITES, files={"file": file}, data={"return_periods": 1})
    assert ElementTree.fromstring(caller.get(path, params={"format": "svg", "wait": 300}).content).tag.endswith("svg")


@contextmanager
def held_up(server, caller, submit):
    """A job whose first chunks are with workers whose children are stopped."""
    with suspended(workers_children(server)):
        path = submit()
        wait_until(lambda: caller.job(path)["status"] == "running")
        yield path


def test_a_file_that_changes_under_a_job_fails_it_by_name(server, caller, folder, from_source):
    with held_up(server, caller, lambda: in_place(caller, path="years")) as path:
        os.utime(folder / "years/05.nc")
    assert "'years/05.nc' has changed" in caller.job(path, wait=300)["error"]["message"]


def test_a_small_job_is_done_while_large_ones_hold_every_worker(server, caller, from_source):
    workers = children(server.process, "service.jobs.worker")
    wait_until(
        lambda: (
            caller.result(in_place(caller, path="years", bbox=[0, 61, 0, 61]))
            and all(len(each.children()) == 2 for each in workers)
        )
    )
    for_large = [max(worker.children(), key=psutil.Process.create_time) for worker in workers]
    with suspended(for_large):
        path = in_place(caller, path="years")
        wait_until(lambda: caller.metrics()["crestline_workers_busy"] == 2)
        assert caller.result(caller.submit_analysis("/v1/hmax", json={"hs": 5, "n_waves": 1000}))["count"] == 1
        assert caller.job(path)["progress"] == 0
    assert caller.result(path)["sites"] == from_source[1]["sites"]


def test_a_killed_worker_changes_no_figure(server, caller, files, job, from_source):
    with held_up(server, caller, lambda: in_place(caller, path="years/*.nc", title="North Sea")) as path:
        upload = caller.submit_analysis(SITES, files=files, data=OPTIONS)
        wait_until(lambda: caller.metrics()["crestline_workers_busy"] == 2)
        children(server.process, "service.jobs.worker")[0].kill()
    assert (caller.result(path), caller.result(upload)) == (from_source[1], job[1])


def test_without_a_server_a_folder_is_read_in_place_and_with_one_it_is_sent(server, folder, from_source, monkeypatch):
    monkeypatch.chdir(folder)
    monkeypatch.setattr("crestline.connection._SITES_A_PAGE", 4)
    with Client.local(workers=1) as local, Client(server.url) as remote:
        assert local.jobs().jobs == []
        answers = [
            local.sites("years/0*.nc", **OPTIONS),
            remote.sites(Path("waves.zarr"), **OPTIONS),
            remote.sites("years", **OPTIONS),
        ]
        assert local.jobs().jobs[0].route == f"POST {IN_PLACE}"
    assert [answer.model_dump(mode="json")["sites"] for answer in answers] == [from_source[1]["sites"]] * 3


def test_the_command_reads_a_services_source(server, tmp_path, capsys):
    words = ["--source", "cloud", "--path", "years", "--bbox", "-1,61,0,61", "--url", server.url]
    assert run(["sites", *words, "--output", str(tmp_path / "sites.parquet")]) == 0
    assert list(pd.read_parquet(tmp_path / "sites.parquet").Site.unique()) == ["61N 359E", "61N 0E"]
    assert capsys.readouterr().out.splitlines()[1].split()[:3] == ["request", "ok", "2"]


def test_the_client_and_the_command_give_the_same_sites(server, caller, tmp_path, capsys):
    (file := tmp_path / "stations.csv").write_text(EXAMPLE_FORM["file"])
    with Client(server.url) as client:
        frame = client.sites(pd.read_csv(file), return_periods=[1, 10]).to_dataframe()
    assert list(frame.site) == ["North", "North", "Middle", "Middle", "South", "South"]
    output = tmp_path / "sites.nc"
    run(["sites", str(file), "--return-periods", "1,10", "--output", str(output), "--url", server.url])
    np.testing.assert_allclose(xr.load_dataset(output).hs.values.ravel(), frame["hs.value"])
    assert f"{frame['hs.value'].max():.2f}" in capsys.readouterr().out
