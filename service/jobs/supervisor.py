"""Child processes that are started again when they die, and that die with this process."""

import contextlib
import logging
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from service.jobs.tether import tethered

logger = logging.getLogger(__name__)

ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS"), "1")

_POLL_SECONDS = 0.1
_STOP_SECONDS = 5.0
_STEADY_SECONDS = 10.0  # a child that lived this long was not failing at its start
_MAX_RESTART_DELAY_SECONDS = 5.0


@dataclass(frozen=True)
class Launch:
    """One run of a child. `on_exit` is given its return code, or None if it was stopped on purpose."""

    command: list[str]
    environment: Mapping[str, str] | None = None
    keep_open: Sequence[int] = ()
    on_exit: Callable[[int | None], None] = lambda _code: None


def child_environment() -> dict[str, str]:
    """This process's environment without its secrets, for a Python child that must import the same code."""
    inherited = {name: text for name, text in os.environ.items() if name not in ("CRESTLINE_API_KEYS", "REDIS_URL")}
    return inherited | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}


def describe_exit(code: int) -> str:
    if code >= 0:
        return f"exited with status {code}"
    return f"was ended by signal {-code} ({signal.strsignal(-code)})"


@contextlib.contextmanager
def supervised(name: str, prepare: Callable[[], Launch], count: int = 1) -> Iterator[None]:
    """Keep `count` children running for the length of the block."""
    stopping = threading.Event()
    threads = [
        threading.Thread(target=_keep_running, args=(name, prepare, stopping), name=name, daemon=True)
        for _ in range(count)
    ]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        stopping.set()
        for thread in threads:
            thread.join()


def _keep_running(name: str, prepare: Callable[[], Launch], stopping: threading.Event) -> None:
    delay = 0.0
    while not stopping.wait(delay):
        started = time.monotonic()
        try:
            _run_once(name, prepare(), stopping)
        except OSError as error:
            logger.error("the %s could not be started: %s", name, error)
        was_steady = time.monotonic() - started > _STEADY_SECONDS
        delay = 0.0 if was_steady else min(2 * delay + _POLL_SECONDS, _MAX_RESTART_DELAY_SECONDS)


def _run_once(name: str, launch: Launch, stopping: threading.Event) -> None:
    # In a group of its own the child misses the terminal's Ctrl-C, so that the parent sets the order of stopping.
    child = subprocess.Popen(
        tethered(launch.command),
        env=launch.environment,
        stdin=subprocess.DEVNULL,
        pass_fds=launch.keep_open,
        process_group=0,
    )
    while child.poll() is None:
        if stopping.wait(_POLL_SECONDS):
            _stop(child)
            launch.on_exit(None)
            return
    logger.warning("the %s (pid %d) %s; starting another", name, child.pid, describe_exit(child.returncode))
    launch.on_exit(child.returncode)


def _stop(child: subprocess.Popen[bytes]) -> None:
    child.terminate()
    try:
        child.wait(_STOP_SECONDS)
    except subprocess.TimeoutExpired:
        os.killpg(child.pid, signal.SIGKILL)
        child.wait()
