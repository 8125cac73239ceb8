"""The job routes, on the embedded server and a real worker."""

import re
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta

import pytest

from tests.support.jobs import ENDLESS, SEA, SHORT, SURFACE, Caller, undisturbed
from tests.support.server import serving, wait_until

KEYS = ("first-secret-key", "second-secret-key")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    settings = {"CRESTLINE_API_KEYS": ",".join(KEYS), "CRESTLINE_MAX_QUEUED_JOBS": "3"}
    settings |= {"CRESTLINE_MAX_JOB_SECONDS": "5000", "CRESTLINE_MAX_JOB_REQUEST_BYTES": "5000"}
    with serving(tmp_path_factory.mktemp("jobs"), **settings) as server:
        yield server


@pytest.fixture(scope="module")
def caller(server):
    with Caller(server.url, KEYS[0]) as caller:
        caller.wait_for_workers(1)
        yield caller


@pytest.fixture(scope="module")
def stranger(server):
    with Caller(server.url, KEYS[1]) as stranger:
        yield stranger


@pytest.fixture(scope="module")
def finished(caller):
    path = caller.submit(SHORT)
    caller.result(path)
    return path


@pytest.fixture
def endless(caller):
    path = caller.submit(ENDLESS)
    yield path
    caller.delete(path)


def locations(response):
    return response.status_code, [error["location"] for error in response.json()["errors"]]


def test_a_job_is_accepted_and_gives_the_result_of_a_run_in_one_process(caller):
    response = caller.post("/v1/simulations", json=SHORT)
    accepted = response.json()
    assert response.status_code == 202
    assert re.fullmatch("[0-9a-f]{32}", accepted["id"])
    assert response.headers["Location"] == f"/v1/jobs/{accepted['id']}"
    assert (accepted["result"], accepted["error"], accepted["expires_at"]) == (None, None, None)

    job = caller.job(response.headers["Location"], wait=300)
    assert (job["status"], job["progress"], job["error"]) == ("succeeded", 1, None)
    assert job["result"] == undisturbed(SHORT)
    created, started, ended, expires = (
        datetime.fromisoformat(job[f"{name}_at"]) for name in ("created", "started", "finished", "expires")
    )
    assert created <= started <= ended
    assert expires - ended == timedelta(days=7)


def test_a_picked_seed_is_reported_and_gives_the_result_again(caller):
    path = caller.submit(SHORT | {"seed": None})
    assert caller.result(path) == caller.result(caller.submit(SHORT | {"seed": caller.job(path)["seed"]}))


def test_an_idempotency_key_gives_one_job_however_many_send_it(caller, stranger):
    def send(request, sender=caller):
        return sender.post("/v1/simulations", json=request, headers={"Idempotency-Key": "once"})

    unseeded = SHORT | {"seed": None}
    with ThreadPoolExecutor(2) as threads:
        responses = list(threads.map(send, [unseeded, dict(reversed(unseeded.items()))] * 2))
    assert {response.status_code for response in responses} == {202}
    (path,) = {response.headers["Location"] for response in responses}
    result = caller.result(path)
    assert send(unseeded).json()["result"] == result
    assert locations(send(unseeded | {"depth": 99})) == (422, ["Idempotency-Key"])
    others = send(unseeded, stranger).headers["Location"]
    assert others != path
    stranger.result(others)


@pytest.mark.parametrize("keys", [[""], ["k" * 256], ["one", "another"]])
def test_a_bad_idempotency_key_is_refused(caller, keys):
    response = caller.post("/v1/simulations", json=SHORT, headers=[("Idempotency-Key", key) for key in keys])
    assert locations(response) == (422, ["Idempotency-Key"])


def test_a_job_is_visible_only_to_its_key(server, caller, stranger, endless):
    missing = caller.get("/v1/jobs/" + "0" * 32)
    assert missing.status_code == 404
    for response in (stranger.get(endless), stranger.get(f"{endless}?wait=60"), stranger.delete(endless)):
        assert response.json() == missing.json()
    with Caller(server.url) as keyless:
        assert keyless.get(endless).status_code == 401
    assert caller.job(endless)["status"] in ("queued", "running")
    log = server.log.read_text()
    assert not any(secret in log for secret in KEYS)


@pytest.mark.parametrize("name", ["nothing", "%00", "%F0%9F%8C%8A", "f" * 5000])
def test_an_id_of_another_shape_is_not_found(caller, name):
    assert locations(caller.get(f"/v1/jobs/{name}")) == locations(caller.delete(f"/v1/jobs/{name}")) == (404, ["id"])


@pytest.mark.parametrize(("query", "location"), [("wait=-1", "wait"), ("wait=nan", "wait"), ("wiat=1", "wiat")])
def test_a_bad_query_is_refused(caller, finished, query, location):
    assert locations(caller.get(f"{finished}?{query}")) == (422, [location])


def test_a_long_poll_holds_until_its_time_is_up_or_the_job_ends(caller, endless):
    started = time.monotonic()
    assert caller.job(endless, wait=0.5)["status"] in ("queued", "running")
    assert time.monotonic() - started >= 0.5
    with ThreadPoolExecutor(1) as threads:
        poll = threads.submit(caller.job, endless, wait=3600)
        time.sleep(0.2)
        assert not poll.done()
        caller.delete(endless)
        assert poll.result(60)["status"] == "canceled"


def test_a_canceled_job_stays_canceled_and_frees_its_worker(caller, endless):
    assert 0 < wait_until(lambda: caller.job(endless)["progress"]) < 1
    canceled = caller.delete(endless).json()
    assert (canceled["status"], canceled["result"]) == ("canceled", None)
    caller.result(caller.submit(SHORT))
    assert caller.delete(endless).json() == caller.job(endless) == canceled
    assert caller.metrics()["crestline_queue_depth"] == 0


def test_a_job_that_has_succeeded_cannot_be_canceled(caller, finished):
    assert locations(caller.delete(finished)) == (409, ["id"])
    assert caller.result(finished) == undisturbed(SHORT)


def test_a_result_comes_as_a_table_or_a_figure(caller, finished):
    table = caller.get(finished, params={"format": "csv"})
    assert table.headers["content-type"].startswith("text/csv")
    assert "crest_exceedance.csv" in table.headers["content-disposition"]
    assert "(m)" in table.text.splitlines()[0]
    assert caller.get(finished, params={"format": "csv", "view": "highest_crest"}).text != table.text
    assert caller.get(finished, params={"format": "png"}).content.startswith(b"\x89PNG")
    assert "<svg" in caller.get(finished, params={"format": "svg", "view": "highest_crest"}).text
    assert locations(caller.get(finished, params={"format": "png", "view": "none"})) == (422, ["view"])


def test_a_surface_runs_as_a_job_and_has_views_of_its_own(caller):
    path = caller.submit(SURFACE)
    assert caller.result(path) == undisturbed(SURFACE)
    assert "hreshold" in caller.get(path, params={"format": "csv"}).text.splitlines()[0]
    assert caller.get(path, params={"format": "png"}).content.startswith(b"\x89PNG")
    assert locations(caller.get(path, params={"format": "csv", "view": "crest_exceedance"})) == (422, ["view"])


def test_there_is_no_figure_before_there_is_a_result(caller, endless):
    assert locations(caller.get(endless, params={"format": "png"})) == (409, ["format"])


def test_a_full_queue_is_refused_with_its_limit(caller, endless):
    keyed = {"json": ENDLESS, "headers": {"Idempotency-Key": "fills"}}
    paths = [caller.submit(ENDLESS), caller.post("/v1/simulations", **keyed).headers["Location"]]
    refused = caller.post("/v1/simulations", json=SHORT)
    repeated = caller.post("/v1/simulations", **keyed)
    for path in paths:
        caller.delete(path)
    assert (refused.status_code, repeated.status_code) == (503, 202)
    assert "CRESTLINE_MAX_QUEUED_JOBS" in refused.json()["detail"]
    assert refused.headers["Retry-After"]


FREQUENCIES = [0.04 + index / 3000 for index in range(500)]


@pytest.mark.parametrize(
    ("changes", "setting"),
    [
        ({"realizations": 10_000_000}, "CRESTLINE_MAX_JOB_SECONDS"),
        (
            {"spectrum": {"kind": "tabulated", "frequencies": FREQUENCIES, "density": [1.0] * 500}},
            "CRESTLINE_MAX_JOB_REQUEST_BYTES",
        ),
    ],
)
def test_a_job_past_a_limit_is_refused_at_once(caller, changes, setting):
    response = caller.post("/v1/simulations", json=SEA | changes)
    assert response.status_code == 413
    assert setting in response.json()["detail"]


def test_metrics_and_readiness_count_jobs_chunks_and_workers(caller):
    before = caller.metrics()
    path = caller.submit(ENDLESS)
    wait_until(lambda: caller.job(path)["status"] == "running")
    during, readiness = caller.metrics(), caller.get("/readyz").json()
    caller.delete(path)
    canceled = 'crestline_jobs_finished_total{status="canceled"}'
    assert readiness == {"status": "ready", "workers": 1, "queued_jobs": 0, "running_jobs": 1}
    assert during["crestline_workers"] == during['crestline_jobs{status="running"}'] == 1
    assert during["crestline_queue_depth"] > 100
    assert during["crestline_jobs_submitted_total"] == before["crestline_jobs_submitted_total"] + 1
    assert caller.metrics()[canceled] == before[canceled] + 1


def test_without_a_queue_job_routes_say_how_to_get_one(client):
    for response in (client.post("/v1/simulations", json=SHORT), client.get("/readyz")):
        assert response.status_code == 503
        assert "REDIS_URL" in response.json()["detail"]
