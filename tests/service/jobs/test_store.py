"""The store and a worker's steps on a real server, with the order of events set by the test."""

import json
import random
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest

from api_schemas.simulation import PointSimulationRequest, SurfaceSimulationRequest
from service.errors import ConflictError, InputError, LimitError, NotFoundError, UnavailableError
from service.jobs import chunks
from service.jobs.chunks import ChunkRunner
from service.jobs.embedded import embedded_server
from service.jobs.formats import FORMAT, plan_submission
from service.jobs.queue import JobQueue
from service.jobs.settings import JobSettings
from service.jobs.store import Store, impatient_client, job_key, patient_client
from tests.support.jobs import ENDLESS, SEA, SHORT, undisturbed
from tests.support.server import wait_until

STORED = Path(__file__).with_name("stored")


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    with embedded_server(tmp_path_factory.mktemp("store") / ("a long name, too long for a socket " * 4)) as url:
        yield url


@pytest.fixture
def store(url):
    with impatient_client(url) as client:
        client.flushall()
        yield Store(client, lease_seconds=600)


@pytest.fixture
def queue(url, store):
    queue = JobQueue(JobSettings().at(url))
    yield queue
    queue.close()


def submit(queue, request, key=None):
    return queue.submit(plan_submission(PointSimulationRequest.model_validate(request)), "", key).id


def hire(store, count):
    for number in range(count):
        store.heartbeat(f"worker-{number}", None)


def drain(store):
    hire(store, 1)
    while due := store.due_chunks():
        ChunkRunner(store, "worker-0").run(*due)


def result(queue, job_id):
    return json.loads(queue.get(job_id, "").model_dump_json())["result"]


@pytest.mark.parametrize("seed", range(4))
def test_chunks_in_any_order_and_delivered_twice_give_one_result(store, queue, seed):
    job_id = submit(queue, SHORT)
    hire(store, 20)
    due = store.due_chunks()
    assert len(due) > 2
    for chunk in random.Random(seed).sample(due * 2, 2 * len(due)):
        ChunkRunner(store, "worker-0").run(chunk)
    assert result(queue, job_id) == undisturbed(SHORT)
    assert store.census().totals["chunks"] == len(due)
    assert not store.client.keys("crestline:work:*")


@pytest.mark.parametrize("step", ["put_partial", "put_merged", "succeed", "done"])
@pytest.mark.parametrize("is_stored", [False, True])
def test_a_death_on_either_side_of_each_write_is_made_good(store, queue, monkeypatch, step, is_stored):
    job_id, write = submit(queue, SHORT), getattr(store, step)

    def die(*arguments):
        if is_stored:
            write(*arguments)
        raise SystemExit

    with monkeypatch.context() as patch:
        patch.setattr(store, step, die)
        with pytest.raises(SystemExit):
            drain(store)
    store.retire("worker-0", "was killed")
    drain(store)
    assert result(queue, job_id) == undisturbed(SHORT)


def test_a_write_repeated_after_a_lost_reply_counts_once(store, queue, monkeypatch):
    job_id = submit(queue, SHORT)
    for step in ("begin", "put_partial", "put_merged", "succeed", "done"):
        write = getattr(store, step)
        monkeypatch.setattr(store, step, lambda *arguments, write=write: [write(*arguments), write(*arguments)][1])
    drain(store)
    assert result(queue, job_id) == undisturbed(SHORT)
    assert store.census().totals["succeeded"] == 1


def test_a_full_redis_refuses_new_jobs_and_fails_none(url, store, queue):
    job_id = submit(queue, SHORT)
    hire(store, 1)
    runner, (chunk,) = ChunkRunner(Store(patient_client(url), 600), "worker-0"), store.due_chunks()
    store.client.config_set("maxmemory", 1)
    with ThreadPoolExecutor(1) as threads:
        try:
            work = threads.submit(runner.run, chunk)
            with pytest.raises(UnavailableError):
                submit(queue, SHORT)
            time.sleep(0.3)
            assert not work.done()
        finally:
            store.client.config_set("maxmemory", 0)
        work.result(60)
    drain(store)
    assert result(queue, job_id) == undisturbed(SHORT)
    assert "crashes" not in store.census().totals


def test_results_cannot_pile_up_behind_a_slow_chunk(store, queue):
    submit(queue, ENDLESS)
    hire(store, 2)
    _slow, chunk = store.due_chunks()
    due, waiting = [chunk], 0
    while due:
        store.put_partial(due[0], b"partial")
        store.done(due[0])
        due, waiting = store.due_chunks(), waiting + 1
    assert 2 < waiting < 20


def test_jobs_share_the_workers_by_time_and_a_new_one_goes_first(store, queue):
    def turns(count):
        for _ in range(count):
            (chunk,) = store.due_chunks()
            store.done(chunk)
            yield chunk.job_id

    def submit_in_chunks_of(seconds):
        submission = plan_submission(PointSimulationRequest.model_validate(ENDLESS))
        store.retire("worker-0", None)  # so that submitting sends nothing
        job = queue.submit(replace(submission, cpu_seconds=100 * seconds, chunk_count=100), "")
        hire(store, 1)
        return job.id

    first, second = submit_in_chunks_of(2), submit_in_chunks_of(2)
    assert list(turns(4)) == [first, second] * 2
    fine = submit_in_chunks_of(0.5)
    assert list(turns(12)) == [fine, fine, fine, fine, first, second] * 2


def test_a_message_is_json_and_a_lost_one_is_sent_again(url, store):
    queue = JobQueue(JobSettings(lease_seconds=1).at(url))
    hire(store, 1)
    job_id = submit(queue, SHORT)
    (message,) = store.client.hvals("crestline:dramatiq:chunks.msgs")
    assert json.loads(message)["args"] == [job_id, 0]
    assert wait_until(store.due_chunks) == [(job_id, 0)]
    assert "crashes" not in store.census().totals


@pytest.mark.parametrize(
    ("error", "code", "tries", "words"),
    [
        (InputError("the theory diverges"), "simulation_refused", 1, "diverges"),
        (KeyError(), "worker_crashed", 3, "KeyError"),
    ],
)
def test_a_refusal_fails_a_job_at_once_and_a_fault_after_three_tries(
    store, queue, monkeypatch, error, code, tries, words
):
    calls = []

    def fail(*arguments):
        calls.append(arguments)
        raise error

    monkeypatch.setattr(chunks, "run_chunk", fail)
    job_id = submit(queue, SHORT)
    drain(store)
    job = queue.get(job_id, "")
    assert (job.status, job.error.code, len(calls)) == ("failed", code, tries)
    assert words in job.error.message
    with pytest.raises(ConflictError):
        queue.cancel(job_id, "")


def test_a_job_and_its_idempotency_key_expire_only_after_its_end(url, store):
    queue = JobQueue(JobSettings(job_ttl_seconds=0.2).at(url))
    job_id = submit(queue, SHORT, "key")
    time.sleep(0.3)
    assert submit(queue, SHORT, "key") == job_id
    drain(store)
    time.sleep(0.3)
    with pytest.raises(NotFoundError):
        queue.get(job_id, "")
    assert not store.client.keys("crestline:idempotency:*")
    assert submit(queue, SHORT, "key") != job_id


def test_a_job_that_needs_too_much_memory_is_refused(url, store):
    with pytest.raises(LimitError, match="CRESTLINE_MAX_JOB_MEMORY_BYTES"):
        submit(JobQueue(JobSettings(max_job_memory_bytes=1_000_000).at(url)), SHORT)
    assert store.client.dbsize() == 0


def test_the_largest_surface_is_within_the_default_limits(url, store):
    request = SurfaceSimulationRequest.model_validate(SEA | {"kind": "surface", "size": 2048})
    assert JobQueue(JobSettings().at(url)).submit(plan_submission(request), "").status == "queued"


def includes(answer, earlier):
    """Whether an answer says all that an earlier one did. It may have gained fields."""
    if isinstance(earlier, dict):
        return all(name in answer and includes(answer[name], value) for name, value in earlier.items())
    if isinstance(earlier, list):
        return len(answer) == len(earlier) and all(map(includes, answer, earlier))
    return answer == earlier


@pytest.mark.parametrize("stored_format", range(1, FORMAT + 1))
def test_a_job_stored_in_each_format_still_opens(store, queue, stored_format):
    """The files are never regenerated: they stand for the jobs in users' data folders."""
    for stored in json.loads((STORED / f"format-{stored_format}.json").read_text()):
        fields, expected = stored["fields"], stored["answer"]
        store.client.hset(job_key(expected["id"]), mapping=fields)
        answer = json.loads(queue.get(expected["id"], fields["owner"]).model_dump_json())
        assert includes(answer, expected)
        assert includes(answer["result"], json.loads(fields.get("result", "null")))


def test_a_job_of_a_later_format_is_refused_by_name(store, queue):
    job_id = submit(queue, SHORT)
    store.client.hset(job_key(job_id), "format", FORMAT + 1)
    with pytest.raises(ConflictError, match="later version"):
        queue.get(job_id, "")


def test_a_plan_that_this_version_cannot_read_fails_its_job_with_the_remedy(store, queue):
    job_id = submit(queue, SHORT)
    store.client.hset(f"crestline:work:{job_id}", "plan", "{}")
    drain(store)
    assert "submit it again" in queue.get(job_id, "").error.message
