"""The worker processes of one machine."""

import contextlib
import secrets
import signal
import socket
from collections.abc import Iterator
from functools import partial

import redis

from service import launch
from service.cores import usable_cores as usable_cores
from service.jobs.broker import ChunkBroker
from service.jobs.embedded import _data_dir_of
from service.jobs.settings import JobSettings
from service.jobs.store import Store, impatient_client
from service.jobs.supervisor import ONE_THREAD, Launch, child_environment, describe_exit, supervised

TIMED_OUT_STATUS = 124  # as timeout(1) has it


@contextlib.contextmanager
def worker_pool(url: str, count: int, settings: JobSettings, warm_up: bool = True) -> Iterator[None]:
    """Without `warm_up` a worker is ready sooner, and its first simulation waits for the compiler."""
    store = Store(impatient_client(url), settings.lease_seconds)
    # One thread each: there is a process for each core, and a threaded sum could depend on the machine.
    environment = child_environment() | ONE_THREAD | {"REDIS_URL": url}
    # It may hold the scratch space, which is then the same for all who share an embedded server.
    environment["CRESTLINE_DATA_DIR"] = str(_data_dir_of(url) or settings.data_dir.absolute())

    def prepare() -> Launch:
        name = f"{socket.gethostname()}-{secrets.token_hex(4)}"
        command = launch.command("service.jobs.worker", name, *(() if warm_up else ("cold",)))
        return Launch(command, environment, on_exit=partial(_hand_back, store, name, settings))

    with store.client, supervised("worker", prepare, count):
        yield


def has_live_worker(url: str, settings: JobSettings) -> bool:
    """Whether Redis has heard lately from a worker on this machine."""
    try:
        with impatient_client(url) as client:
            names = Store(client, settings.lease_seconds).workers()
    except redis.RedisError:
        return False
    return any(name.rpartition("-")[0] == socket.gethostname() for name in names)


def _hand_back(store: Store, worker: str, settings: JobSettings, code: int | None) -> None:
    """Pass on the chunk of a worker that has ended, sooner than its lease would."""
    if code is None or code == -signal.SIGTERM:
        cause = None
    elif code == TIMED_OUT_STATUS:
        cause = f"ran past the limit of {settings.max_chunk_seconds:g} s (CRESTLINE_MAX_CHUNK_SECONDS)"
    else:
        cause = describe_exit(code)
    with contextlib.suppress(redis.RedisError):
        store.retire(worker, cause)
        ChunkBroker(store.client).send_due_chunks(store)
