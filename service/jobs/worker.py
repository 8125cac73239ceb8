"""One worker process: `service.jobs.worker NAME [cold]`, as `service.jobs.pool` starts it.

It keeps nothing that matters, so it has no orderly way to stop: whoever ends it hands its chunk back.
"""

import logging
import os
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import NoReturn

import dramatiq
import redis

from service.analyses.simulation import warm_up
from service.jobs._children import Children
from service.jobs._stages import sweep_scratch
from service.jobs.broker import ACTOR, QUEUE, ChunkBroker
from service.jobs.chunks import ChunkRunner
from service.jobs.connection import impatient_client, patient_client
from service.jobs.isolation import Isolation
from service.jobs.pool import TIMED_OUT_STATUS
from service.jobs.settings import JobSettings
from service.jobs.store import Chunk, Store
from service.logs import configure_logging

logger = logging.getLogger("service.jobs.worker")

_HEARTBEATS_PER_LEASE = 4
# For so long after a message, a worker takes the next due chunk itself: a message costs three writes to Redis's disk.
_KEEPS_GOING_SECONDS = 2.0
_SIDE_POLL_SECONDS, _CHORES_SECONDS = 0.1, 5


def work(name: str, url: str, settings: JobSettings, warms_up: bool = True) -> NoReturn:
    os.nice(settings.worker_niceness)  # the API's own answers come first
    children = Children(Isolation(), Isolation())
    if warms_up:
        children.keep_ready()
        warm_up()
    client = patient_client(url)
    store = Store(client, settings.lease_seconds)
    broker = ChunkBroker(store.client)
    runner, side = ChunkRunner(store, name), ChunkRunner(store, f"{name}+")
    for each in (runner, side):
        each._children, each._on_more_chunks = children, partial(broker.send_due_chunks, store)

    @dramatiq.actor(broker=broker, queue_name=QUEUE, actor_name=ACTOR)
    def run_chunk(job_id: str, number: int) -> None:
        until = time.monotonic() + _KEEPS_GOING_SECONDS
        runner.run(Chunk(job_id, number))
        while time.monotonic() < until:
            due, assignment = store._begin_next(name)
            if not due:
                return
            broker.send(due[1:])
            runner._run_begun(due[0], assignment)
        broker.send_due_chunks(store)

    dramatiq.Worker(broker, worker_threads=1).start()
    threading.Thread(target=_take_small_jobs, args=(runner, side, store, broker), daemon=True).start()
    watching = Store(impatient_client(url), settings.lease_seconds)
    chores = [partial(sweep_scratch, watching, settings.job_ttl_seconds), *[children.keep_ready] * warms_up]
    threading.Thread(target=_do_chores, args=(chores, settings), daemon=True).start()
    logger.info("worker %s has started", name)
    _keep_watch(name, (runner, side), watching, settings, lambda: client.refused_at)


def _take_small_jobs(runner: ChunkRunner, side: ChunkRunner, store: Store, broker: ChunkBroker) -> NoReturn:
    """While the worker waits for an analysis, which may take minutes, run small jobs beside it."""
    while True:
        time.sleep(_SIDE_POLL_SECONDS)
        with suppress(redis.RedisError):  # the chunk is sent again when its lease ends
            while time.monotonic() > runner._held_up_from and (chunk := store._take_small()):
                side.run(chunk)
                broker.send_due_chunks(store)


def _do_chores(chores: list[Callable[[], None]], settings: JobSettings) -> NoReturn:
    """Apart from the heartbeat, which a slow disk must not delay."""
    while True:
        time.sleep(min(settings.lease_seconds / _HEARTBEATS_PER_LEASE, _CHORES_SECONDS))
        for chore in chores:
            with suppress(redis.RedisError, OSError):
                chore()


def _keep_watch(
    name: str, runners: Sequence[ChunkRunner], store: Store, settings: JobSettings, refused_at: Callable[[], float]
) -> NoReturn:
    """Renew this worker's leases, send again the chunks of workers that have died, and end a chunk that hangs."""
    broker = ChunkBroker(store.client)
    last_outage = None
    was_reachable = True
    while True:
        chunks, starts = zip(*(runner.current or (None, time.monotonic()) for runner in runners), strict=True)
        began = min(starts)
        try:
            store.heartbeat(name, *chunks)
            broker.send_due_chunks(store)
            broker.tidy()
        except redis.RedisError as error:
            if was_reachable:
                logger.warning("worker %s cannot use Redis, and will keep trying: %s", name, error)
            was_reachable, last_outage = False, time.monotonic()
        else:
            if not was_reachable:
                logger.info("worker %s has Redis again", name)
            was_reachable = True
        # Time spent waiting for Redis is not the chunk's.
        if time.monotonic() - max(began, last_outage or began, refused_at()) > settings.max_chunk_seconds:
            os._exit(TIMED_OUT_STATUS)
        time.sleep(settings.lease_seconds / _HEARTBEATS_PER_LEASE if was_reachable else 0.25)


def main() -> NoReturn:
    configure_logging()
    logging.getLogger("dramatiq").setLevel(logging.WARNING)
    work(sys.argv[1], os.environ["REDIS_URL"], JobSettings(), warms_up="cold" not in sys.argv[2:])


if __name__ == "__main__":
    main()
