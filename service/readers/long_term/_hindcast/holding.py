"""Slabs that are too narrow to be read site by site, which wait to be joined to the later ones of their tile."""

from contextlib import ExitStack
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from service.readers.long_term._hindcast.records import Order, Piece, Tile
from service.readers.long_term._hindcast.scratch import OwnScratch, Scratch, Span
from service.settings import MEGABYTE

_IN_MEMORY_BYTES = 8 * MEGABYTE  # the rest wait in a file
_JOINED_BYTES = 4 * MEGABYTE  # at a time

Run = tuple[Order, int, int]


class _Held(NamedTuple):
    content: NDArray[np.uint8] | Span  # a row of bytes for each site
    run: Run


class Holding:
    def __init__(self, stack: ExitStack) -> None:
        self._waiting, self._room = OwnScratch(stack), _IN_MEMORY_BYTES
        self._writer = stack.enter_context(self._waiting.writing("slabs"))
        self._held: dict[tuple[str, str, Tile, int], list[_Held]] = {}  # by grid, field, tile and count of sites

    def add(self, grid: str, field: str, tile: Tile, by_site: NDArray[Any], run: Run) -> None:
        self._room -= by_site.nbytes
        held = _Held(by_site.view(np.uint8) if self._room > 0 else self._writer.add(by_site), run)
        self._held.setdefault((grid, field, tile, len(by_site)), []).append(held)

    def _rows(self, held: _Held, count: int, sites: range) -> NDArray[np.uint8]:
        """Those of some of a slab's `count` sites."""
        if not isinstance(span := held.content, Span):
            return span[sites.start : sites.stop]
        width = span.size // count
        content = self._waiting.read(Span(span.blob, span.start + sites.start * width, len(sites) * width))
        return np.frombuffer(content, np.uint8).reshape(len(sites), -1)

    def store(self, scratch: Scratch, blob: str) -> list[Piece]:
        """Write each tile's slabs end to end, so that a site's values take one read."""
        if not self._held:
            return []
        pieces = []
        with scratch.writing(blob) as writer:
            for (grid, field, tile, count), slabs in self._held.items():
                start, step = writer.size, max(_JOINED_BYTES * count // sum(each.content.size for each in slabs), 1)
                for sites in (range(first, min(first + step, count)) for first in range(0, count, step)):
                    writer.add(np.hstack([self._rows(each, count, sites) for each in slabs]))
                span = Span(blob, start, writer.size - start)
                pieces.append(Piece(grid=grid, field=field, tile=tile, span=span, runs=[each.run for each in slabs]))
        return pieces
