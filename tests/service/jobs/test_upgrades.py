"""Jobs that another version left in the store. The files in stored/ are never regenerated."""

import base64
import io
import json
from contextlib import closing

import numpy as np
import pytest

from service import __version__
from service.jobs.chunks import ChunkRunner
from service.jobs.formats import ANALYSIS, AnalysisPlan, Submission
from service.jobs.parts import Parts
from service.jobs.site_inputs import arrays_of
from service.jobs.store import job_key
from tests.service.jobs.test_store import STORED, drain, hire, includes, queue, result, store, submit, url
from tests.support.jobs import SHORT, undisturbed

__all__ = ["queue", "store", "url"]


def stored(name):
    return json.loads((STORED / name).read_text())


def restore_unfinished(store, **plan_changes):
    """A job of the first release that has merged one of its chunks."""
    job = stored("format-1-unfinished.json")
    plan = json.dumps(json.loads(job["plan"]) | plan_changes)
    store.client.hset(job_key(job["id"]), mapping=job["fields"])
    store.client.hset(
        f"crestline:work:{job['id']}", mapping={"plan": plan, "merged": base64.b64decode(job["merged_base64"])}
    )
    store.client.set(job["fields"]["alias"], job["id"])
    store.client.zadd("crestline:turns", {job["id"]: 1})
    return job, undisturbed(job["request"] | {"seed": int(job["fields"]["seed"])})


def test_an_unfinished_job_of_the_first_release_finishes_and_keeps_its_idempotency_key(store, queue):
    job, expected = restore_unfinished(store)
    assert submit(queue, job["request"], job["idempotency_key"]) == job["id"]
    drain(store)
    assert result(queue, job["id"])["crest_maximum"]["expected"] == pytest.approx(expected["crest_maximum"]["expected"])


def test_a_job_of_an_earlier_method_starts_over_once_with_its_seed(store, queue):
    job, expected = restore_unfinished(store, method_version=0, group_size="of another layout")
    store.client.hset(f"crestline:work:{job['id']}", "merged", b"what no later method can merge")
    hire(store, 2)
    first, second = store.due_chunks()
    late = store.begin(second, "worker-1")
    ChunkRunner(store, "worker-0").run(first)
    ChunkRunner(store, "worker-0").run(store.due_chunks()[0])
    store.replan(job["id"], late.plan, "{}", {})  # as the other worker does, too late
    assert queue.get(job["id"], "").progress > 0
    store.client.zadd("crestline:leases", dict.fromkeys(store.client.zrange("crestline:leases", 0, -1), 0))
    store.retire("worker-1", None)
    drain(store)
    assert result(queue, job["id"]) == expected


def test_a_job_of_a_later_method_is_not_planned_backward(store, queue):
    job_id = submit(queue, SHORT)
    plan = json.loads(store.client.hget(f"crestline:work:{job_id}", "plan"))
    store.client.hset(f"crestline:work:{job_id}", "plan", json.dumps(plan | {"method_version": 1000}))
    drain(store)
    assert "submit it again" in queue.get(job_id, "").error.message


def test_an_analysis_drops_the_output_of_an_earlier_version(store, queue):
    route, query = "GET /v1/hmax", b"hs=12&n_waves=1000"
    plan = AnalysisPlan(route=route, context="", version="0.0.1").model_dump_json()
    submission = Submission(ANALYSIS, 0, 1, 0, 1, "", plan, route, (len(query),))
    job_id, answer = queue.submit(submission, "", inputs=Parts(io.BytesIO(query), [len(query)])).id, io.BytesIO()
    store.client.hset(f"crestline:output:{job_id}", 0, "a-piece-of-the-earlier-version")
    hire(store, 1)
    runner = ChunkRunner(store, "worker-0")
    with closing(runner.isolation):
        while due := store.due_chunks():
            runner.run(*due)
    queue.copy_result(job_id, "", answer)
    assert json.loads(answer.getvalue())["hmax"]["expected"] == pytest.approx(20.993, abs=1e-3)


def test_an_analysis_stored_in_format_2_still_opens(store, queue):
    job, answer = stored("format-2-analysis.json"), io.BytesIO()
    expected = job["answer"]
    store.client.hset(job_key(expected["id"]), mapping=job["fields"])
    output = {name: base64.b64decode(piece) for name, piece in job["output_base64"].items()}
    store.client.hset(f"crestline:output:{expected['id']}", mapping=output)
    queue.copy_result(expected["id"], "", answer)
    opened = queue.get(expected["id"], "").model_dump(mode="json") | {"result": json.loads(answer.getvalue())}
    assert includes(opened, expected)


def restore_sites(store):
    """A job of three sites that no worker has begun, with every coding of an array. One site has no sea states."""
    job = stored("format-2-sites.json")
    store.client.hset(job_key(job["id"]), mapping=job["fields"])
    store.client.hset(f"crestline:work:{job['id']}", "plan", job["plan"])
    pieces = {name: base64.b64decode(piece) for name, piece in job["input_base64"].items()}
    store.client.hset(f"crestline:input:{job['id']}", mapping=pieces)
    store.client.zadd("crestline:turns", {job["id"]: 1})
    return job


def planned_by(version, store, job):
    """A job of this version goes on where it was, and any other starts over."""
    plan = json.loads(store.client.hget(work := f"crestline:work:{job['id']}", "plan"))
    store.client.hset(work, "plan", json.dumps(plan | {"version": version}))
    return job


def finished_sites(store, queue, job_id):
    hire(store, 1)
    runner, answer = ChunkRunner(store, "worker-0"), io.BytesIO()
    with closing(runner.isolation):
        while due := store.due_chunks():
            runner.run(*due)
    queue.copy_result(job_id, "", answer)
    return json.loads(answer.getvalue())["sites"]


def test_unfinished_sites_of_format_2_finish(store, queue):
    job = restore_sites(store)
    sites = finished_sites(store, queue, job["id"])
    assert {site["site"]: site["summary"] and site["summary"]["max_hs"] for site in sites} == job["max_hs"]


def test_a_site_of_format_2_that_kept_its_files_packing_opens():
    site = stored("format-2-packed-site.json")
    np.testing.assert_allclose(arrays_of(base64.b64decode(site["input_base64"]))["hs"], np.array(site["hs"], float))


def test_a_site_that_crashes_its_worker_three_times_fails_alone(store, queue):
    job = planned_by(__version__, store, restore_sites(store))
    hire(store, 1)
    for _ in range(3):
        (chunk,) = store.due_chunks()
        store.begin(chunk, "worker-0")
        store.release("worker-0", "was killed")
    first, second, _ = finished_sites(store, queue, job["id"])
    assert (first["error"]["code"], second["error"], bool(second["return_values"])) == ("site_failed", None, True)
