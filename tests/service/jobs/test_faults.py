"""Real processes are killed, and each job must end with the result of an undisturbed run."""

import json
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import psutil
import pytest

from api_schemas.simulation import PointSimulationRequest
from service.analyses.simulation import plan_simulation
from service.jobs.embedded import socket_url
from service.jobs.formats import Submission
from service.jobs.queue import JobQueue
from service.jobs.settings import JobSettings
from service.jobs.store import Chunk, impatient_client, job_key
from tests.support.jobs import ENDLESS, MEDIUM, SHORT, Caller, outside_redis, undisturbed
from tests.support.server import children, crestline, is_gone, serving, wait_until

LEASE = {"CRESTLINE_LEASE_SECONDS": "5"}
OUTAGE_SECONDS = 20
CRASHES = "crestline_chunk_crashes_total"


def workers(parent):
    return children(parent, "service.jobs.worker")


def chunks_being_computed(url):
    with impatient_client(url) as client:
        held = [Chunk.parse(name) for name in client.hkeys("crestline:holders")]
        return sum(
            not client.hexists(f"crestline:work:{job_id}", number)
            and number >= int(client.hget(job_key(job_id), "merged"))
            for job_id, number in held
        )


def freeze_in_mid_chunk(caller, url, path, frozen):
    """Stop the workers while each computes a chunk of a job that has results. The fault then cannot come late."""

    def is_caught():
        job = caller.job(path)
        assert job["status"] in ("queued", "running"), "the job ended before the fault"
        if not job["progress"]:
            return False
        for worker in frozen:
            worker.suspend()
        if chunks_being_computed(url) >= len(frozen):
            return True
        for worker in frozen:
            worker.resume()
        return False

    wait_until(is_caught)


def submit_with_endless_chunks(url):
    plan = plan_simulation(PointSimulationRequest.model_validate(ENDLESS)).model_copy(update={"cpu_seconds": 0.1})
    queue = JobQueue(JobSettings().at(url))
    try:
        return f"/v1/jobs/{queue.submit(Submission.of(plan), owner='').id}"
    finally:
        queue.close()


@contextmanager
def service(folder, worker_count=1, **environment):
    with serving(folder, worker_count, **LEASE | environment) as server, Caller(server.url) as caller:
        yield server, caller


class TestEmbeddedServer:
    @pytest.fixture(scope="class")
    @classmethod
    def embedded(cls, tmp_path_factory):
        folder = tmp_path_factory.mktemp("faults")
        with service(folder) as (server, caller):
            yield server, caller, socket_url(folder / "data")

    def test_a_short_job_overtakes_a_long_one(self, embedded):
        _, caller, _ = embedded
        long = caller.submit(ENDLESS)
        wait_until(lambda: caller.job(long)["status"] == "running")
        assert caller.result(caller.submit(SHORT | {"realizations": 2})) == undisturbed(SHORT | {"realizations": 2})
        assert caller.delete(long).json()["progress"] < 0.05

    def test_a_worker_killed_in_mid_chunk_is_replaced(self, embedded):
        server, caller, url = embedded
        caller.wait_for_workers(1)
        crashes, path = caller.metrics()[CRASHES], caller.submit(MEDIUM)
        (worker,) = workers(server.process)
        freeze_in_mid_chunk(caller, url, path, [worker])
        worker.kill()
        assert caller.result(path) == undisturbed(MEDIUM)
        assert caller.metrics()[CRASHES] == crashes + 1

    def test_a_killed_valkey_is_started_again(self, embedded):
        server, caller, url = embedded
        caller.wait_for_workers(1)
        path = caller.submit(MEDIUM)
        (worker,), (valkey,) = workers(server.process), children(server.process, "valkey-server")
        freeze_in_mid_chunk(caller, url, path, [worker])
        valkey.kill()
        worker.resume()
        assert caller.result(path) == undisturbed(MEDIUM)
        assert workers(server.process) == [worker]

    def test_a_frozen_valkey_holds_up_no_caller_for_long(self, embedded):
        server, caller, _ = embedded
        path = caller.submit(SHORT)
        (valkey,) = children(server.process, "valkey-server")
        valkey.suspend()
        try:
            started = time.monotonic()
            with ThreadPoolExecutor(100) as threads:
                statuses = set(threads.map(lambda _: caller.get(path).status_code, range(200)))
            seconds = time.monotonic() - started
            assert caller.get("/v1/hmax?hs=10&n_waves=1000").status_code == 200
        finally:
            valkey.resume()
        assert statuses == {503}
        assert seconds < 15  # each waiting out its own timeout would take 25 s
        assert caller.result(path) == undisturbed(SHORT)

    def test_a_chunk_that_crashes_its_worker_three_times_fails_the_job(self, embedded):
        server, caller, url = embedded
        wait_until(lambda: caller.metrics().get("crestline_queue_depth") == 0)
        wait_until(lambda: caller.metrics()["crestline_workers_busy"] == 0)
        crashes, path = caller.metrics()[CRASHES], submit_with_endless_chunks(url)
        for count in (1, 2, 3):
            wait_until(lambda: caller.metrics()["crestline_workers_busy"])
            assert caller.job(path)["status"] == "running"
            (worker,) = workers(server.process)
            worker.kill()
            wait_until(lambda count=count: caller.metrics()[CRASHES] == crashes + count)
        job = caller.job(path)
        assert (job["status"], job["result"], job["error"]["code"]) == ("failed", None, "worker_crashed")
        assert "3 times" in job["error"]["message"]
        assert "signal 9" in job["error"]["message"]
        assert caller.result(caller.submit(SHORT)) == undisturbed(SHORT)


def test_after_everything_is_killed_a_restart_finishes_every_job(tmp_path):
    keyed = {"json": SHORT, "headers": {"Idempotency-Key": "last"}}
    with service(tmp_path) as (server, caller):
        caller.wait_for_workers(1)
        begun = caller.submit(MEDIUM)
        freeze_in_mid_chunk(caller, socket_url(tmp_path / "data"), begun, workers(server.process))
        family = psutil.Process(server.process.pid).children(recursive=True)
        just_accepted = caller.post("/v1/simulations", **keyed).headers["Location"]
        server.process.kill()
        # No one else is signaled: the rest must die with it.
        wait_until(lambda: all(map(is_gone, family)), seconds=30)
        assert len(family) >= 3
    with service(tmp_path) as (_, caller):
        assert caller.post("/v1/simulations", **keyed).headers["Location"] == just_accepted
        assert caller.result(begun) == undisturbed(MEDIUM)
        assert caller.result(just_accepted) == undisturbed(SHORT)


def test_sigterm_answers_a_long_poll_and_hands_the_chunk_back(tmp_path):
    with service(tmp_path) as (server, caller), ThreadPoolExecutor(1) as threads:
        path = submit_with_endless_chunks(socket_url(tmp_path / "data"))
        with Caller(server.url) as waiter:
            waiter.job(path)  # opens the connection
            poll = threads.submit(waiter.get, path, params={"wait": 3600})
            wait_until(lambda: caller.job(path)["status"] == "running")
            family = psutil.Process(server.process.pid).children(recursive=True)
            server.process.send_signal(signal.SIGTERM)
            assert poll.result(60).json()["status"] == "running"
        assert server.process.wait(60) == 0
        assert all(map(is_gone, family))
    assert {json.loads(line)["level"] for line in server.log.read_text().splitlines()} == {"info"}
    with service(tmp_path, 0) as (_, caller):
        job, metrics = caller.job(path), caller.metrics()
        assert (job["status"], [warning["code"] for warning in job["warnings"]]) == ("running", ["no_workers"])
        assert metrics[CRASHES] == metrics["crestline_workers"] == metrics["crestline_workers_busy"] == 0
        assert caller.get("/readyz").status_code == 503


def test_a_chunk_that_hangs_ends_its_worker(tmp_path):
    with service(tmp_path, CRESTLINE_MAX_CHUNK_SECONDS="0.1", CRESTLINE_LEASE_SECONDS="2") as (_, caller):
        job = caller.job(submit_with_endless_chunks(socket_url(tmp_path / "data")), wait=300)
    assert job["status"] == "failed"
    assert "CRESTLINE_MAX_CHUNK_SECONDS" in job["error"]["message"]


def test_an_outside_redis_with_workers_of_their_own_outlasts_an_outage_and_a_lost_machine(tmp_path):
    with (
        outside_redis() as redis,
        redis.running() as first_run,
        service(tmp_path, 0, REDIS_URL=redis.url) as (server, caller),
        crestline(["worker", "--workers", 1], tmp_path / "a.log", REDIS_URL=redis.url, **LEASE) as machine,
        crestline(["worker", "--workers", 1], tmp_path / "b.log", REDIS_URL=redis.url, **LEASE) as other_machine,
    ):
        caller.wait_for_workers(2)
        assert not (tmp_path / "data").exists()
        path, both = caller.submit(MEDIUM), workers(machine) + workers(other_machine)
        freeze_in_mid_chunk(caller, redis.url, path, both)
        first_run.kill()
        back_at = time.monotonic() + OUTAGE_SECONDS
        first_run.wait()
        for worker in both:
            worker.resume()

        submission = caller.post("/v1/simulations", json=SHORT)
        for response in (submission, caller.get(f"{path}?wait=3600"), caller.delete(path), caller.get("/readyz")):
            assert (response.status_code, response.headers["Retry-After"]) == (503, "5")
            assert response is submission or response.elapsed.total_seconds() < 5
        assert caller.get("/v1/hmax?hs=10&n_waves=1000").status_code == 200
        assert caller.post("/v1/sea-state", json={"spectrum": SHORT["spectrum"]}).status_code == 200
        assert caller.metrics()["crestline_queue_up"] == 0
        time.sleep(max(back_at - time.monotonic(), 0))

        with redis.running():
            assert caller.result(path) == undisturbed(MEDIUM)
            assert workers(machine) + workers(other_machine) == both

            # A machine that dies whole hands nothing back: its chunk's lease must run out.
            caller.wait_for_workers(2)
            crashes, path = caller.metrics()[CRASHES], caller.submit(MEDIUM)
            freeze_in_mid_chunk(caller, redis.url, path, both)
            machine.kill()
            both[1].resume()
            assert caller.result(path) == undisturbed(MEDIUM)
            assert caller.metrics()[CRASHES] > crashes
            other_machine.terminate()
            assert other_machine.wait(60) == 0
    assert "can lose jobs" not in server.log.read_text()
    assert not any("secret" in log.read_text() for log in tmp_path.glob("*.log"))
