"""The limits on a request, and the child processes that hold a request's work apart from the service."""

import ctypes
import os
import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx
import psutil
import pytest
from fastapi import Request
from fastapi.testclient import TestClient

from service.api.app import create_app
from service.api.pipeline import call_isolated
from service.settings import Limits, Settings
from tests.support.answers import accepted, refused
from tests.support.server import PATIENCE_SECONDS, children, is_gone, running, serving, wait_until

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


@pytest.mark.parametrize("variable", ["CRESTLINE_API_KEYS", "REDIS_URL"])
def test_a_child_holds_no_secret(monkeypatch, tmp_path, variable):
    monkeypatch.setenv(variable, f"unix://:alpha@{tmp_path}/none")
    with service_doing(os.getenv, variable) as client:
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


_STUCK_SERVICE = """
import sys
from pathlib import Path
from tests.service.api.test_limits import hold_the_interpreter, service_doing
with service_doing(hold_the_interpreter, Path(sys.argv[1])) as client:
    client.get("/work")
"""


def hold_the_interpreter(mark):
    """As a C library does that loops on a corrupt file: no other thread of the process can run."""
    mark.write_text(str(os.getpid()))
    ctypes.PyDLL(None).sleep(120)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux ends a child with its parent")
def test_a_child_stuck_in_a_library_dies_with_a_service_that_is_killed(tmp_path):
    mark = tmp_path / "pid"
    with running([sys.executable, "-c", _STUCK_SERVICE, mark], tmp_path / "log") as service:
        child = psutil.Process(int(wait_until(lambda: mark.exists() and mark.read_text())))
        service.kill()
        wait_until(lambda: is_gone(child), seconds=20)


def test_an_upload_whose_caller_has_left_gives_up_its_place_and_a_stop_answers_the_rest(tmp_path):
    settings = {"HEAVY_REQUESTS": "1", "MAX_WAITING_REQUESTS": "1", "STOP_SECONDS": "1"}
    with serving(tmp_path, 0, **{f"CRESTLINE_{name}": value for name, value in settings.items()}) as server:

        def upload(seconds):
            files = {"file": ("a.csv", "0.05,0\n0.1,5\n0.15,10\n0.2,5\n0.25,0\n")}
            return httpx.post(f"{server.url}/v1/spectra/upload", files=files, timeout=seconds, trust_env=False)

        def freeze_child():
            (child,) = children(server.process, "service.api.child")
            child.suspend()
            return child

        child = freeze_child()
        with pytest.raises(httpx.ReadTimeout):
            upload(2)
        wait_until(lambda: is_gone(child), seconds=60)
        assert accepted(upload(PATIENCE_SECONDS))["count"] == 1

        child = freeze_child()
        with ThreadPoolExecutor() as threads:
            calls = [threads.submit(upload, PATIENCE_SECONDS) for _ in range(3)]
            wait_until(lambda: any(call.done() for call in calls))  # turned away, so the other two are in hand
            server.process.terminate()
            assert sum("STOP_SECONDS" in refused(call.result(), 503)[""] for call in calls) == 2
        assert server.process.wait(60) == 0
        assert is_gone(child)
