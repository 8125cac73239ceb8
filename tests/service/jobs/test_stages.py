"""Jobs of format 3 on a real server, with the order of events set by the test. stored/ is never regenerated."""

import base64
import io
import json
import os
from contextlib import closing, suppress

import pytest

from api_schemas.jobs import JobsQuery
from service import __version__
from service.jobs._results import Page
from service.jobs._stages import scratch_folder, sweep_scratch
from service.jobs.chunks import ChunkRunner
from service.jobs.isolation import ChildDiedError, Isolation
from service.jobs.store import Chunk, job_key
from tests.service.jobs.test_store import hire, includes, queue, store, submit, url
from tests.service.jobs.test_upgrades import planned_by, restore_sites, stored
from tests.support.jobs import SHORT

__all__ = ["queue", "store", "url"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The source that the stored job names, with its files as they were listed."""
    folder = tmp_path_factory.mktemp("stages")
    (folder / "source").mkdir()
    for name, (content, modified) in stored("format-3-source.json")["files"].items():
        (folder / "source" / name).write_bytes(base64.b64decode(content))
        os.utime(folder / "source" / name, ns=(modified, modified))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CRESTLINE_SOURCES", f"disk={folder / 'source'}")
        patch.setenv("CRESTLINE_SCRATCH_DIR", str(folder / "scratch"))
        yield folder


@pytest.fixture(scope="module")
def isolation(folder):
    with closing(Isolation()) as isolation:
        yield isolation


@pytest.fixture
def runner(store, isolation):
    hire(store, 1)
    runner = ChunkRunner(store, "worker-0")
    runner._children._all = (isolation,)
    return runner


def restore(store, name):
    job = stored(name)
    for key, fields in job["hashes"].items():
        store.client.hset(key, mapping={field: base64.b64decode(value) for field, value in fields.items()})
    if f"crestline:work:{job['id']}" in job["hashes"]:
        store.client.zadd("crestline:turns", {job["id"]: 1})
    return job


def drain(store, runner, most=99):
    for _ in range(most):
        for chunk in store.due_chunks():
            runner.run(chunk)


def result_of(queue, job, **page):
    queue._copy(job["id"], "", answer := io.BytesIO(), Page(**page))
    return json.loads(answer.getvalue())


def highest(result):
    return {site["site"]: site["summary"] and site["summary"]["max_hs"] for site in result["sites"]}


@pytest.mark.parametrize("name", ["format-3-source.json", "format-3-upload.json", "format-3-upload-read.json"])
def test_an_unfinished_job_finishes_with_a_progress_that_only_grows(store, queue, runner, name):
    job, progress = restore(store, name), []
    while queue.get(job["id"], "").status != "succeeded":
        drain(store, runner, 1)
        progress.append(queue.get(job["id"], "").progress)
        assert len(progress) < 20
    assert highest(result_of(queue, job)) == pytest.approx(job["max_hs"])
    assert (progress, store.client.keys("crestline:input*")) == (sorted(progress), [])


def test_a_finished_one_opens_whole_and_by_pages(store, queue):
    job = restore(store, "format-3-sites.json")
    assert includes(queue.get(job["id"], "").model_dump(mode="json") | {"result": result_of(queue, job)}, job["answer"])
    assert result_of(queue, job, after="1", limit=1)["sites"] == job["answer"]["result"]["sites"][1:2]


def test_one_of_format_2_is_paged_too(store, queue, runner):
    job = restore_sites(store)
    drain(store, runner)
    page = result_of(queue, job, after="1", limit=1)
    assert (list(highest(page)), page["site_count"], page["next"]) == (list(job["max_hs"])[1:2], 3, "2")


@pytest.mark.parametrize("name", ["format-3-source.json", "format-3-upload.json"])
def test_each_chunk_may_be_lost_after_any_of_its_writes(store, queue, runner, monkeypatch, name):
    def dying_once(method):
        def call(chunk, *arguments):
            value = method(chunk, *arguments)
            if (method, chunk) not in died:
                died.add((method, chunk))
                raise SystemExit
            return value

        return call

    job, died = restore(store, name), set()
    for method in ("complete", "_extend"):
        monkeypatch.setattr(store, method, dying_once(getattr(store, method)))
    for _ in range(30):
        with suppress(SystemExit):
            drain(store, runner, 1)
        store.retire("worker-0", None)
        hire(store, 1)
    assert (highest(result_of(queue, job)), len(died) > 4) == (pytest.approx(job["max_hs"]), True)


def test_a_job_starts_over_after_an_upgrade(store, queue, runner):
    job = planned_by("0.0.1", store, restore(store, "format-3-upload-read.json"))
    store.client.hset(f"crestline:input:{job['id']}", "2:0", "what no later version can read")
    drain(store, runner)
    assert highest(result_of(queue, job)) == pytest.approx(job["max_hs"])


def crashing(isolation, monkeypatch, when):
    def call(name, arguments, body=None, on_interim=None, *rest, **options):
        if name == "_step" and when(arguments[0], on_interim):
            raise ChildDiedError("was ended by signal 11")
        return working(name, arguments, body, on_interim, *rest, **options)

    working = isolation.call
    monkeypatch.setattr(isolation, "call", call)


def test_a_site_that_crashes_its_process_fails_alone_in_its_batch(store, queue, runner, isolation, monkeypatch):
    job = planned_by(__version__, store, restore(store, "format-3-upload-read.json"))
    crashing(isolation, monkeypatch, lambda step, _: step.number == 1 and step.only in (None, 1) and not step.failure)
    drain(store, runner)
    errors = [site["error"] and site["error"]["code"] for site in result_of(queue, job)["sites"]]
    assert errors == [None, "site_failed", "site_unreadable"]


def test_a_file_that_crashes_its_reader_is_named(store, queue, runner, isolation, monkeypatch):
    job = restore(store, "format-3-source.json")
    crashing(isolation, monkeypatch, lambda _, tell: not tell("'01.nc'"))
    drain(store, runner)
    assert "'01.nc' ended the process" in queue.get(job["id"], "").error.message


def test_workers_that_share_no_scratch_space_say_so_and_an_ended_jobs_is_swept(store, queue, runner, folder):
    job = planned_by(__version__, store, restore(store, "format-3-source.json"))
    drain(store, runner, 1)
    (other := folder / "scratch" / f"job-{'0' * 32}").mkdir()
    sweep_scratch(store, ttl_seconds=1000)
    next(scratch_folder(job["id"]).glob("joined-0-0.*")).unlink()
    drain(store, runner)
    assert "CRESTLINE_SCRATCH_DIR" in queue.get(job["id"], "").error.message
    sweep_scratch(store, ttl_seconds=1000)
    assert list((folder / "scratch").iterdir()) == [other]


def test_a_small_job_is_taken_beside_a_large_one_and_goes_back_with_its_worker(store, queue):
    large, small = restore(store, "format-3-source.json")["id"], submit(queue, SHORT | {"realizations": 1})
    assert (store._take_small(), store._take_small()) == (chunk := Chunk(small, 0), None)
    assert store.begin(chunk, "worker-0+")
    store.retire("worker-0", None)
    hire(store, 2)
    assert store.due_chunks() == [chunk, Chunk(large, 0)]


def test_an_owners_jobs_are_listed_newest_first_with_those_of_earlier_releases(store, queue):
    earlier = restore_sites(store)
    store.client.hset(job_key(earlier["id"]), "created", 1000)
    ids = [submit(queue, SHORT) for _ in range(4)][::-1]
    queue.cancel(ids[1], "")
    store.client.delete(job_key(ids.pop(2)))  # expired

    def listed(owner="", **query):
        page = queue._list(owner, JobsQuery(**query))
        return [job.id for job in page.jobs], page.next

    first, after = listed(limit=2)
    assert (first, listed(limit=2, after=after)) == (ids[:2], ([ids[2], earlier["id"]], None))
    assert listed(after=ids[1])[0] == [ids[2], earlier["id"]]
    assert (listed(status="canceled"), listed("another key")) == (([ids[1]], None), ([], None))
