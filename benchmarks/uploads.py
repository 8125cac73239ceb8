"""From a file's bytes to the answer's JSON, against what a user would otherwise wait for."""

import io
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import httpx
import numpy as np
import orjson

from api_schemas.common import Presentation
from benchmarks.measure import Measurement, best_seconds
from service.analyses.long_term.storms import analyze_storms
from service.analyses.spectra import analyze_series
from service.api.routes.long_term import upload_storms
from service.api.routes.spectra import post_spectra_upload
from service.api.work import upload_answer
from service.readers.long_term.history import read_storms
from service.readers.spectra.read import read_spectra
from service.settings import Limits
from validation.storm_climate import StormClimate

_LARGE_BLOCK_BYTES = 30 << 20  # once glibc has freed such a block, it keeps smaller ones for the next use
NDBC_FREQUENCIES = np.concatenate(
    [[0.02], 0.0325 + 0.005 * np.arange(13), 0.1 + 0.01 * np.arange(26), 0.365 + 0.02 * np.arange(7)]
)


def _upload(content: bytes, endpoint: Any, read: Any, analyze: Any) -> Callable[[], bytes]:
    """All that the route's process does with the body of the request."""
    request = httpx.Request("POST", "/", files={"file": ("data.txt", content)})
    body, kind = request.read(), request.headers["Content-Type"]
    return lambda: upload_answer(lambda: body, endpoint, read, analyze, kind, Presentation(), Limits()).content


def ndbc_year() -> bytes:
    history = StormClimate(step=1).history(1, seed=0)
    hs = history["hs"][:, None]
    ratio = NDBC_FREQUENCIES * (4.5 * np.sqrt(hs) + 3)
    density = 5 / 16 * hs**2 / NDBC_FREQUENCIES * ratio**-4 * np.exp(-1.25 * ratio**-4)
    header = "#YY  MM DD hh mm" + "".join(f"{f:7.4f}".replace("0.", " .") for f in NDBC_FREQUENCIES)
    rows = (
        f"{time:%Y %m %d %H %M}" + "".join(f"{value:7.2f}" for value in row)
        for time, row in zip(history["time"].astype("datetime64[s]").tolist(), density.tolist(), strict=True)
    )
    return "\n".join([header, *rows, ""]).encode()


def hourly_csv(years: int) -> bytes:
    history = StormClimate(step=1).history(years, seed=0)
    rows = zip(history["time"].astype("datetime64[s]").tolist(), history["hs"], history["period"], strict=True)
    return (
        f"time,hs,{history['period_type']}\n".encode()
        + "".join(f"{t},{hs:.2f},{p:.2f}\n" for t, hs, p in rows).encode()
    )


def _spectra() -> Measurement:
    from wavespectra import read_ndbc_ascii

    ours = _upload(content := ndbc_year(), post_spectra_upload, read_spectra, analyze_series)
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "year.txt")).write_bytes(content)

        def peer() -> list[Any]:
            spectra = read_ndbc_ascii(str(path)).spec
            return [np.asarray(each) for each in (spectra.hs(tail=False), spectra.tm02(), spectra.hmax())]

        np.testing.assert_allclose(orjson.loads(ours())["columns"]["hs"], peer()[0], rtol=1e-3)
        own, other = best_seconds(ours, 7), best_seconds(peer, 7)
    name = "A year of NDBC spectra, from bytes to the answer: faster than wavespectra's reading with Hs, Tm02 and Hmax"
    return Measurement(name, other / own, at_least=1, detail=f"{own:.3f} s against {other:.3f} s")


def _pandas_seconds(content: bytes) -> float:
    import pandas as pd

    return best_seconds(lambda: pd.read_csv(io.BytesIO(content), parse_dates=["time"]), 9)


def _storms_seconds(content: bytes) -> float:
    return best_seconds(_upload(content, upload_storms, read_storms, analyze_storms), 9)


def _history() -> Iterator[Measurement]:
    """Each side runs in a new process, as it does for a user: what ran before changes the cost of fresh memory."""
    content = hourly_csv(25)
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as fresh:
        own, other = (fresh.submit(seconds, content).result() for seconds in (_storms_seconds, _pandas_seconds))
    name = "A 25-year hourly CSV, from bytes to return values: time over pandas's reading with dates"
    yield Measurement(name, own / other, at_most=5, detail=f"{own:.3f} s against {other:.3f} s")
    np.ones(_LARGE_BLOCK_BYTES, np.uint8)
    own, other = _storms_seconds(content), _pandas_seconds(content)
    name = "The same in one process that keeps its freed memory, which speeds up pandas most"
    yield Measurement(name, own / other, detail=f"{own:.3f} s against {other:.3f} s")


def measure() -> Iterator[Measurement]:
    yield _spectra()
    yield from _history()
