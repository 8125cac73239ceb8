"""What the command refuses, and what it warns of."""

import socket
import subprocess
import sys

import pytest

from service.api.server import warn_if_exposed
from service.cli import main
from service.jobs.durability import warn_unless_durable
from service.jobs.embedded import embedded_server
from service.jobs.settings import JobSettings
from service.settings import Settings
from tests.support.jobs import Caller, outside_redis
from tests.support.server import PATIENCE_SECONDS, ROOT, crestline, serving, wait_until


def run(*arguments):
    command = [sys.executable, "-m", "service.cli", *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=PATIENCE_SECONDS)


def refusal(*arguments):
    """For what ends before anything is started, and so needs no process."""
    with pytest.raises(SystemExit) as ended:
        main([str(argument) for argument in arguments])
    return ended.value.code


@pytest.mark.parametrize(
    ("variable", "value"),
    [
        ("REDIS_URL", "redis//:secret@127.0.0.1"),
        ("REDIS_URL", "redis://127.0.0.1:secret"),
        ("REDIS_URL", "redis://:12#secret@127.0.0.1"),
        ("REDIS_URL", "redis://user:12/secret@127.0.0.1"),
        ("REDIS_URL", "redis://user:12?secret@127.0.0.1"),
        ("REDIS_URL", "redis://:secret@127.0.0.1/jobs"),
        ("REDIS_URL", "redis://:secret@127.0.0.1?ssl=true"),
        ("REDIS_URL", "redis://:secret@127.0.0.1?decode_responses=true"),
        ("CRESTLINE_MAX_BODY_BYTES", "secret"),
        ("CRESTLINE_JOB_TTL_SECONDS", "-1"),
        ("CRESTLINE_API_KEYS", " , "),
    ],
)
def test_a_bad_setting_is_named_and_its_value_is_not(monkeypatch, tmp_path, variable, value):
    monkeypatch.setenv(variable, value)
    monkeypatch.setattr("service.api.server.serve", lambda *_: None)  # a value let through must reach nothing
    message = refusal("serve", "--port", 0, "--data-dir", tmp_path)
    assert message.startswith(f"crestline: {variable}: ")
    assert "secret" not in message


@pytest.mark.parametrize(
    "url",
    ["redis://queue", "redis://me:p@ss%2F@[::1]:6380/2", "rediss://queue/?ssl_ca_certs=/ca.pem", "unix:///a?db=1"],
)
def test_the_usual_forms_of_a_redis_url_are_taken(url):
    assert JobSettings(REDIS_URL=url).url == url


@pytest.mark.parametrize("option", [("--wokers", 2), ("--workers", -1), ("--port", 70_000)])
def test_a_bad_option_is_refused(capsys, option):
    assert refusal("serve", *option) == 2
    assert option[0] in capsys.readouterr().err.splitlines()[-1]


def test_a_data_folder_in_use_is_refused(tmp_path):
    with embedded_server(tmp_path):
        ended = run("serve", "--port", 0, "--data-dir", tmp_path)
    assert ended.returncode == 1
    assert "another server is using" in ended.stderr


def test_a_port_in_use_ends_the_command_and_its_queue(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        ended = run("serve", "--port", taken.getsockname()[1], "--data-dir", tmp_path)
    assert ended.returncode != 0
    assert "address already in use" in ended.stderr.lower()
    assert not (tmp_path / "valkey.sock").exists()


def test_a_worker_without_a_queue_says_how_to_get_one(tmp_path):
    assert "REDIS_URL" in refusal("worker", "--data-dir", tmp_path)


def test_a_worker_joins_the_embedded_queue_and_its_health_check_sees_it(tmp_path):
    worker = ["worker", "--data-dir", tmp_path / "data"]
    with serving(tmp_path, workers=0) as server, Caller(server.url) as caller:
        assert "has not heard" in refusal(*worker, "--check")
        with crestline([*worker, "--workers", 1], tmp_path / "worker.log"):
            caller.wait_for_workers(1)
            assert run(*worker, "--check").returncode == 0
    assert "beyond loopback" not in server.log.read_text()


def test_the_api_starts_while_its_redis_is_down_and_warns_of_that_and_of_a_misspelled_setting(tmp_path):
    environment = {"REDIS_URL": f"unix://{tmp_path}/none", "CRESTLINE_API_KEY": "secret"}
    with serving(tmp_path, 0, **environment) as server, Caller(server.url) as caller:
        assert caller.get("/readyz").status_code == 503
        wait_until(lambda: "REDIS_URL is out of reach" in server.log.read_text())
    log = server.log.read_text()
    assert "CRESTLINE_API_KEY is not a setting and has no effect; the nearest is CRESTLINE_API_KEYS" in log
    assert "secret" not in log


@pytest.mark.parametrize(
    ("addresses", "keys", "warns"),
    [(["127.0.0.1", "::1"], (), False), (["0.0.0.0"], (), True), (["::1", "::"], (), True), (["::"], ("key",), False)],
)
def test_listening_beyond_loopback_without_keys_draws_a_warning(caplog, addresses, keys, warns):
    warn_if_exposed(addresses, Settings(api_keys=keys))
    assert ("CRESTLINE_API_KEYS" in caplog.text) == warns


def test_a_redis_that_keeps_nothing_on_disk_draws_a_warning(caplog):
    with outside_redis() as redis, redis.running(appendonly="no"):
        warn_unless_durable(redis.url)
    assert "appendonly yes" in caplog.text


def test_a_wrong_password_is_named_as_the_cause(caplog):
    with outside_redis() as redis, redis.running():
        warn_unless_durable(redis.url.replace(":secret", ":mistaken"))
    assert "password in REDIS_URL" in caplog.text
    assert "mistaken" not in caplog.text
