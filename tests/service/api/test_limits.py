"""The limits on a request, and the child processes that hold a request's work apart from the service."""

import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest
from fastapi import Request
from fastapi.testclient import TestClient

from service.api.app import create_app
from service.api.pipeline import call_isolated
from service.settings import Limits, Settings
from tests.support.answers import accepted, refused

SMALL = {"hs": 12, "n_waves": 1000}


@contextmanager
def service_doing(function, *arguments, **settings):
    """A service whose route /work calls the function in a child process."""
    app = create_app(Settings(**settings))

    @app.get("/work")
    async def work(request: Request):
        return {"value": await call_isolated(request, function, *arguments)}

    with TestClient(app) as client:
        yield client


@pytest.fixture(scope="module")
def strict():
    with TestClient(create_app(Settings(limits=Limits(max_body_bytes=1000, max_array_values=100)))) as client:
        yield client


@pytest.mark.parametrize(
    ("content", "setting"),
    [
        (lambda: b" " * 1001, "MAX_BODY_BYTES"),
        (lambda: (b" " * 100 for _ in range(11)), "MAX_BODY_BYTES"),
        (lambda: b'{"hs": [' + b"1," * 101 + b"1]}", "MAX_ARRAY_VALUES"),
        (lambda: b"[" * 900, "MAX_NESTING"),
    ],
)
def test_a_body_past_a_limit_is_refused_by_the_name_of_the_setting(strict, content, setting):
    assert setting in refused(strict.post("/v1/hmax", content=content()), 413)["body"]
    assert accepted(strict.post("/v1/hmax", json=SMALL))["count"] == 1


@pytest.mark.parametrize(
    ("function", "argument", "limits", "status", "phrase"),
    [
        (signal.raise_signal, signal.SIGSEGV, {}, 422, "corrupt"),
        (bytearray, 3 * 10**9, {"max_request_memory_bytes": 10**9}, 413, "MAX_REQUEST_MEMORY_BYTES"),
    ],
)
def test_work_that_crashes_or_outgrows_its_memory_leaves_the_service_up(function, argument, limits, status, phrase):
    with service_doing(function, argument, limits=Limits(**limits)) as client:
        assert phrase in refused(client.get("/work"), status)["body"]
        assert accepted(client.post("/v1/hmax", json=SMALL))["count"] == 1


def test_a_child_that_cannot_start_is_not_blamed_on_the_request():
    with service_doing(int, limits=Limits(max_request_memory_bytes=1000)) as client:
        assert "could not start" in refused(client.get("/work"), 503)[""]


def test_work_that_never_ends_is_stopped():
    with service_doing(time.sleep, 600, limits=Limits(max_request_seconds=0.5)) as client:
        assert "MAX_REQUEST_SECONDS" in refused(client.get("/work"), 413)["body"]


def test_a_fault_of_the_service_is_logged_and_not_shown(caplog):
    with service_doing(int, "private text") as client:
        response = client.get("/work")
    assert response.headers["x-request-id"] in refused(response, 500)[""]
    assert "private text" not in response.text
    assert "private text" in caplog.text


def test_a_child_does_not_hold_the_keys(monkeypatch):
    monkeypatch.setenv("CRESTLINE_API_KEYS", "alpha")
    with service_doing(os.getenv, "CRESTLINE_API_KEYS") as client:
        assert accepted(client.get("/work")) == {"value": None}


def test_requests_beyond_the_queue_are_turned_away_while_light_ones_are_answered(tmp_path):
    os.mkfifo(gate := tmp_path / "gate")  # reading it blocks until the test writes
    settings = {"heavy_requests": 1, "max_waiting_requests": 1, "max_wait_seconds": 3}
    with service_doing(gate.read_text, **settings) as client, ThreadPoolExecutor() as threads:
        calls = [threads.submit(client.get, "/work") for _ in range(3)]
        while sum(call.done() for call in calls) < 2:
            assert accepted(client.get("/v1/hmax", params=SMALL))["n_waves"] == 1000
            time.sleep(0.1)
        turned_away = [call.result() for call in calls if call.done()]
        gate.write_text("open")
        assert sorted(call.result().status_code for call in calls) == [200, 503, 503]
    assert all(int(response.headers["retry-after"]) > 0 for response in turned_away)
    reasons = " ".join(refused(response, 503)[""] for response in turned_away)
    assert "MAX_WAITING_REQUESTS" in reasons
    assert "MAX_WAIT_SECONDS" in reasons
