"""A server as a process of its own, on a free loopback port."""

import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from tempfile import TemporaryDirectory

START_SECONDS = 120


@dataclass(frozen=True)
class Server:
    port: int
    pid: int
    seconds_to_answer: float

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}"


def _answers(port: int) -> bool:
    try:
        with socket.create_connection(("127.0.0.1", port), START_SECONDS) as connection:
            connection.sendall(b"GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n")
            return connection.recv(4096).startswith(b"HTTP/1.1 200")
    except OSError:
        return False


@contextmanager
def listening(*arguments: str, **settings: str) -> Iterator[Server]:
    """`python <arguments> --port N`, once it answers /healthz. It sees none of the shell's own settings."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    inherited = {name: text for name, text in os.environ.items() if not name.startswith(("CRESTLINE_", "REDIS_URL"))}
    command, started = [sys.executable, *arguments, "--port", str(port)], time.perf_counter()
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, env=inherited | settings, stdout=quiet, stderr=quiet) as process:
        try:
            while not _answers(port):
                if process.poll() is not None or time.perf_counter() > started + START_SECONDS:
                    raise RuntimeError(f"{command} did not start")
                time.sleep(0.01)
            yield Server(port, process.pid, time.perf_counter() - started)
        finally:
            process.terminate()


@contextmanager
def serving(workers: int, **settings: str) -> Iterator[Server]:
    """The whole service, with an empty queue."""
    with TemporaryDirectory() as folder:
        arguments = ("-m", "service.cli", "serve", "--workers", str(workers), "--data-dir", folder)
        with listening(*arguments, **settings) as server:
            yield server
