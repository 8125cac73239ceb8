"""The table reader on ten million rows, against pandas's C parser, which is told the layout."""

import io
from collections.abc import Iterator

import numpy as np

from api_schemas.common import TableOptions
from benchmarks.measure import Measurement, best_seconds
from service.readers.table import read_table
from service.readers.upload import UploadedFile


def measure() -> Iterator[Measurement]:
    import pandas as pd

    elevation = np.random.default_rng(1).normal(size=100_000)
    content = (
        b"time (s),elevation (m)\n" + 100 * "".join(f"{n / 4:.2f},{x:.3f}\n" for n, x in enumerate(elevation)).encode()
    )

    def read() -> None:
        table = read_table(UploadedFile("record.csv", content), TableOptions())
        for column in table.columns:
            table.numbers(column)

    ours, peer = best_seconds(read, 2), best_seconds(lambda: pd.read_csv(io.BytesIO(content)), 2)
    yield Measurement(
        "Reading 10 million rows of CSV: time over pandas's", ours / peer, detail=f"{ours:.1f} s against {peer:.1f} s"
    )
