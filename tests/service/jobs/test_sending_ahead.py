"""A job's parts go to Redis while later ones are still being read."""

import io

import anyio
import numpy as np
import pytest

from service.api.jobs import Jobs
from service.errors import InputError, UnavailableError
from service.jobs.formats import SITES, Submission
from service.jobs.parts import Parts
from service.jobs.queue import JobQueue
from service.jobs.settings import JobSettings
from service.jobs.store import PIECE_BYTES, Chunk
from tests.service.jobs.test_store import queue, store, url

__all__ = ["queue", "store", "url"]

CONTENTS = [np.random.default_rng(size).bytes(size) for size in (PIECE_BYTES + 5, 7, 2 * PIECE_BYTES, 300)]
SUBMISSION = Submission(SITES, 0, 1, 0, 4, "print", "{}", "POST /x/upload", tuple(map(len, CONTENTS)))


def half_sent(queue, key=None):
    parts = Parts(io.BytesIO())
    for content in CONTENTS[:2]:
        parts.add(content)
    queue.send_ahead(parts, "", key)
    for content in CONTENTS[2:]:
        parts.add(content)
    return parts


def inputs_of(store, job_id):
    return [b"".join(store.input_of(Chunk(job_id, number))[1]) for number in range(len(CONTENTS))]


@pytest.mark.parametrize("lost", [None, "all", "a piece"])
def test_a_job_has_its_whole_input_whatever_became_of_the_part_sent_ahead(store, queue, lost):
    parts = half_sent(queue)
    key = f"crestline:input:{parts.job_id}"
    assert store.client.hget(key, "1:0") == CONTENTS[1]
    if lost == "all":
        store.client.delete(key)
    elif lost:
        store.client.hdel(key, "0:1")
    job = queue.submit(SUBMISSION, "", inputs=parts)
    queue.drop_unowned(parts)
    assert inputs_of(store, job.id) == CONTENTS
    assert store.client.ttl(key) == -1


def test_a_repeated_submission_sends_nothing_ahead(store, queue):
    first = queue.submit(SUBMISSION, "", "key", half_sent(queue, "key"))
    assert queue.submit(SUBMISSION, "", "key", half_sent(queue, "key")).id == first.id
    assert store.client.keys("crestline:input:*") == [f"crestline:input:{first.id}".encode()]


def test_without_room_the_submission_is_refused_and_the_room_is_given_back(store, url):
    queue = JobQueue(JobSettings(REDIS_URL=url, max_queued_input_bytes=5 * PIECE_BYTES))
    first = queue.submit(SUBMISSION, "", inputs=half_sent(queue))
    parts = half_sent(queue)
    with pytest.raises(UnavailableError, match="no room"):
        queue.submit(SUBMISSION, "", inputs=parts)
    queue.drop_unowned(parts)
    assert store.client.hkeys("crestline:inputs") == [first.id.encode()]
    queue.close()


def test_an_upload_that_is_refused_midway_leaves_nothing_in_redis(store, url):
    jobs, parts = Jobs(JobSettings(REDIS_URL=url)), Parts(io.BytesIO())

    async def upload():
        with pytest.raises(InputError):  # noqa: PT012
            async with jobs.sending_ahead(parts, "", None) as take:
                take(CONTENTS[0])
                raise InputError("is corrupt", "file")
        assert store.client.exists(f"crestline:input:{parts.job_id}")
        await jobs.drop_unowned(parts)

    anyio.run(upload)
    assert not store.client.keys("crestline:input*")
