"""The service over HTTP: its start, its throughput, its latency beside heavy uploads, and its memory."""

import io
import selectors
import socket
import statistics
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import count, islice
from typing import Any

import httpx
import numpy as np
import psutil

from benchmarks.measure import Measurement
from benchmarks.serving import Server, listening, serving
from service.waves.parametric import jonswap

CONNECTIONS = 16
ROUNDS, ROUND_SECONDS = 5, 1.0
LATENCY_REQUESTS, LATENCY_PAUSE_SECONDS = 3000, 0.003
UPLOADERS = 4
MIXED_REQUESTS, WARM_UP_REQUESTS = 10_000, 2000

_SERIAL = count(100)


def _request() -> bytes:
    """Each asks for another N, so that no cache could help."""
    return b"GET /v1/hmax?hs=12&n_waves=%d HTTP/1.1\r\nHost: localhost\r\n\r\n" % next(_SERIAL)


def _is_whole(answer: bytes) -> bool:
    head, found, body = answer.partition(b"\r\n\r\n")
    if found and not head.startswith(b"HTTP/1.1 200"):
        raise RuntimeError(answer.decode())
    return bool(found) and b"content-length: %d\r\n" % len(body) in head + found


def _requests_per_second(server: Server) -> float:
    """On bare sockets: an HTTP library would cost more than the route that is measured."""
    with selectors.DefaultSelector() as selector:
        received = {socket.create_connection(("127.0.0.1", server.port)): b"" for _ in range(CONNECTIONS)}
        started, answered = time.perf_counter(), 0
        for connection in received:
            selector.register(connection, selectors.EVENT_READ, connection)
            connection.sendall(_request())
        while (elapsed := time.perf_counter() - started) < ROUND_SECONDS:
            for key, _ in selector.select(ROUND_SECONDS):
                received[key.data] += key.data.recv(65_536)
                if _is_whole(received[key.data]):
                    received[key.data], answered = b"", answered + 1
                    key.data.sendall(_request())
        for connection in received:
            connection.close()
    return answered / elapsed


def _throughput(is_logged: bool) -> Measurement:
    empty_app = ("-m", "uvicorn", "benchmarks.empty_app:app", "--access-log" if is_logged else "--no-access-log")
    with listening(*empty_app) as empty, serving(0, CRESTLINE_ACCESS_LOG=str(is_logged)) as service:
        rounds = [(_requests_per_second(service), _requests_per_second(empty)) for _ in range(ROUNDS)]
    ours, ceiling = map(statistics.median, zip(*rounds, strict=True))
    name = f"`GET /v1/hmax` over an empty FastAPI route, access log {'on' if is_logged else 'off'}"
    return Measurement(name, ours / ceiling, at_least=0.5, detail=f"{ours:,.0f} and {ceiling:,.0f} requests/s")


def _start() -> Measurement:
    seconds = []
    for _ in range(3):
        with serving(2) as server:
            seconds.append(server.seconds_to_answer)
    return Measurement("Start to `/healthz`", max(seconds), "s", at_most=3, detail="the slowest of three")


def _record_file(samples: int) -> bytes:
    spectrum, generator = jonswap(4, 10), np.random.default_rng(0)
    amplitudes = np.sqrt(spectrum.density_at(np.linspace(0, 1, samples // 2 + 1)) * samples / 2)
    trace = np.fft.irfft(amplitudes * (generator.normal(size=(len(amplitudes), 2)) @ [1, 1j]), samples)
    file = io.BytesIO()
    np.savetxt(file, np.c_[np.arange(samples) / 2, trace], "%.3f", ",", header="time (s),elevation (m)", comments="")
    return file.getvalue()


def _percentile_99(server: Server) -> float:
    seconds = []
    with socket.create_connection(("127.0.0.1", server.port)) as connection:
        for _ in range(LATENCY_REQUESTS):
            started, answer = time.perf_counter(), b""
            connection.sendall(_request())
            while not _is_whole(answer):
                answer += connection.recv(65_536)
            seconds.append(time.perf_counter() - started)
            time.sleep(LATENCY_PAUSE_SECONDS)
    return float(np.quantile(seconds, 0.99))


def _latency(server: Server) -> Measurement:
    record, is_done = _record_file(2_000_000), threading.Event()

    def upload() -> int:
        uploads = 0
        with httpx.Client(base_url=server.url, timeout=300, trust_env=False) as http:
            while not is_done.is_set():
                http.post("/v1/record/upload", files={"file": record}).raise_for_status()
                uploads += 1
        return uploads

    idle = _percentile_99(server)
    with ThreadPoolExecutor(UPLOADERS) as threads:
        uploaders = [threads.submit(upload) for _ in range(UPLOADERS)]
        try:
            busy = _percentile_99(server)
        finally:
            is_done.set()
    uploads = sum(uploader.result() for uploader in uploaders)
    detail = f"{busy * 1e3:.2f} and {idle * 1e3:.2f} ms; {uploads} uploads of {len(record) / 1e6:.0f} MB"
    return Measurement(
        "99th percentile of `GET /v1/hmax` beside uploads, over idle", busy / idle, "×", None, 20, detail
    )


def _mixed_requests() -> Iterator[tuple[str, str, dict[str, Any], int]]:
    record = _record_file(4096)
    for serial in count():
        spectrum = {"kind": "jonswap", "hs": 4 + serial / 1000, "tp": 12, "gamma": 1 + serial / 1000}
        for _ in range(5):
            yield "GET", f"/v1/hmax?hs=8&tp=12&gamma={spectrum['gamma']}", {}, 200
        yield "POST", "/v1/hmax?format=csv", {"json": {"hs": [3.0] * 500, "n_waves": 100 + serial}}, 200
        yield "POST", "/v1/sea-state", {"json": {"spectrum": spectrum, "depth": 80}}, 200
        yield "POST", "/v1/sea-state", {"json": {"spectrum": spectrum, f"name{serial}": 1}}, 422
        yield "GET", f"/v1/jobs/{serial}", {}, 404
        yield "POST", "/v1/record/upload" + "?format=png" * (serial % 10 == 0), {"files": {"file": record}}, 200


def _memory(server: Server) -> Measurement:
    process, requests = psutil.Process(server.pid), _mixed_requests()
    megabytes = []
    with httpx.Client(base_url=server.url, timeout=300, trust_env=False) as http:
        for batch in (WARM_UP_REQUESTS, MIXED_REQUESTS):
            for method, path, content, status in islice(requests, batch):
                response = http.request(method, path, **content)
                if response.status_code != status:
                    raise RuntimeError(response.text)
            megabytes.append(sum(each.memory_info().rss for each in (process, *process.children(True))) / 1e6)
    before, after = megabytes
    name = f"Memory after {MIXED_REQUESTS:,} mixed requests, over that before"
    return Measurement(name, after / before, at_most=1.05, detail=f"{after:.0f} and {before:.0f} MB, all processes")


def measure() -> Iterator[Measurement]:
    yield _start()
    yield from map(_throughput, (False, True))
    for figure in (_latency, _memory):
        with serving(0) as server:
            yield figure(server)
