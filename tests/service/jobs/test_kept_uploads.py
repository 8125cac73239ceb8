"""A large upload of many sites, which the workers of an embedded queue read in the data folder."""

import os
import time
from functools import partial
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from service.jobs._stages import kept_folder, sweep_scratch
from service.jobs.embedded import socket_url
from service.readers.long_term._hindcast.batches import Batches
from tests.support.hindcasts import as_reference, gauge, grid
from tests.support.jobs import Caller
from tests.support.server import crestline, serving, wait_until

pytestmark = pytest.mark.filterwarnings("ignore:numpy.ndarray size changed")

SITES, OPTIONS = "/v1/design-basis/sites/upload", {"return_periods": [100, 10]}


def upload(dataset, megabytes=0):
    return {"file": ("waves.nc", bytes(dataset.assign(mesh=("node", np.ones(125_000 * megabytes + 1))).to_netcdf()))}


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    return tmp_path_factory.mktemp("kept") / "data"


@pytest.fixture(scope="module")
def service(data):
    """A job that was accepted before a restart, and a caller. The worker knows the queue by its URL alone."""
    of_the_worker = {"CRESTLINE_LEASE_SECONDS": "2", "CRESTLINE_SCRATCH_DIR": str(data.parent / "elsewhere")}
    with serving(data.parent, workers=0) as server, Caller(server.url) as caller:
        accepted = caller.submit_analysis(SITES, files=upload(grid(), 6), data=OPTIONS)
        server.process.kill()
    with (
        serving(data.parent, workers=0, CRESTLINE_MAX_QUEUED_INPUT_BYTES="10000000") as server,
        crestline(["worker", "--workers", 1], server.log, REDIS_URL=socket_url(data), **of_the_worker),
        Caller(server.url) as caller,
    ):
        caller.result(accepted)
        yield accepted, caller


@pytest.fixture
def caller(service, data):
    yield service[1]
    wait_until(lambda: not any((data / "scratch").iterdir()))


def test_it_outlives_the_service_and_gives_what_a_small_one_gives_without_passing_through_redis(service, caller, data):
    assert sum(path.stat().st_size for path in data.glob("appendonlydir/*")) < 1_000_000
    assert caller.result(service[0]) == caller.result(caller.submit_analysis(SITES, files=upload(grid()), data=OPTIONS))


def test_its_measurements_are_read_too(caller):
    files = [upload(grid(), megabytes) | as_reference(gauge()) for megabytes in (0, 6)]
    small, large = (caller.result(caller.submit_analysis(SITES, files=each, data=OPTIONS)) for each in files)
    assert large["calibration"]["site"] == "60N 1E"
    assert large == small


def test_one_that_is_repeated_or_refused_leaves_nothing(caller):
    files = upload(grid(), 6)
    assert len({caller.submit_analysis(SITES, key="once", files=files, data=OPTIONS) for _ in range(2)}) == 1
    assert caller.post(SITES, files=files, data={"depth": "deep"}).status_code == 422
    assert "MAX_QUEUED_INPUT_BYTES" in caller.post(SITES, files=upload(grid(), 11)).json()["detail"]


def test_a_fault_in_it_fails_its_job_by_the_field(caller):
    error = caller.job(caller.submit_analysis(SITES, files=upload(grid(), 6), data={"column": "x"}), wait=300)["error"]
    assert (error["code"], error["errors"][0]["location"]) == ("analysis_refused", "column")


def test_one_that_never_got_its_job_is_swept_within_hours(caller, data):
    (orphan := data / "scratch" / f"job-{'0' * 32}").mkdir()
    (orphan / "upload").touch()
    os.utime(orphan, (time.time() - 7200,) * 2)
    wait_until(lambda: not orphan.exists())
    assert caller.get("/readyz").status_code == 200


def test_the_sweep_spares_one_whose_job_is_made_meanwhile(tmp_path, monkeypatch):
    monkeypatch.setenv("CRESTLINE_DATA_DIR", str(tmp_path))
    (folder := kept_folder("a" * 32, tmp_path)).mkdir(parents=True)
    (folder / "upload").touch()
    is_made = partial(next, iter([False, True]))
    sweep_scratch(SimpleNamespace(is_open=is_made, client=SimpleNamespace(exists=is_made)), 86_400)
    assert folder.exists()


def test_pages_run_on_through_the_small_last_batches(caller):
    row = grid(days=40).isel(latitude=[0], longitude=[0] * 203).assign_coords(longitude=np.arange(203.0))
    path = caller.submit_analysis(SITES, files=upload(row, 6))
    labels = [f"{east}E" for east in range(203)]
    assert [site["site"] for site in caller.result(path)["sites"]] == labels
    for after in (0, 9, *range(181, 203)):
        page = caller.job(path, after=after, limit=3)["result"]
        assert [site["site"] for site in page["sites"]] == labels[after : after + 3]


@given(st.integers(1, 500), st.integers(1, 32))
def test_each_site_is_found_in_its_batch(sites, size):
    starts = (batches := Batches.of(sites, size)).starts()
    dealt = np.split(np.arange(sites), starts[1:])
    assert [dealt[number][place] for number, place in map(batches.find, range(sites))] == list(range(sites))
    assert len(dealt[-1]) <= max(size // 4, 1)
