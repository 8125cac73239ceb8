"""How a variable is cut into slabs, so that memory is bounded and each chunk of its file is read once."""

import itertools
import math
from collections.abc import Iterator, Sequence

import numpy as np

from service.readers.long_term._hindcast.records import Tile
from service.readers.meaning.sites import Indices

SLAB_VALUES = 2_000_000  # unless one chunk has more

Range = tuple[int, int]


def ranges_of(wanted: Indices, chunk: int) -> list[Range]:
    """One range that holds the wanted indices, or two where most lie between them, as in a box across Greenwich."""
    first, last = int(wanted.min()), int(wanted.max()) + 1
    if last - first <= 2 * max(chunk, 16):
        return [(first, last)]
    gaps = np.diff(wanted := np.unique(wanted))
    if gaps.size and 2 * gaps[cut := int(gaps.argmax())] > last - first:
        return [(first, int(wanted[cut]) + 1), (int(wanted[cut + 1]), last)]
    return [(first, last)]


def _cut(span: Range, chunk: int, step: int) -> Iterator[Range]:
    first, last = span
    edges = [first, *range(first - first % chunk + step, last, step), last]
    return itertools.pairwise(edges)


def cuts(wanted: Sequence[Sequence[Range]], chunks: Sequence[int]) -> list[list[Range]]:
    """For each axis, its ranges cut at the borders of chunks. A slab grows along the last axis first."""
    if math.prod(own[-1][1] for own in wanted) <= SLAB_VALUES:
        return [list(own) for own in wanted]
    extents = [
        max(last - first + first % chunk for first, last in own) for own, chunk in zip(wanted, chunks, strict=True)
    ]
    steps = list(chunks)
    for axis in reversed(range(len(steps))):
        others = math.prod(min(step, extent) for step, extent in zip(steps, extents, strict=True))
        others //= min(steps[axis], extents[axis])
        whole = math.ceil(extents[axis] / chunks[axis])
        steps[axis] *= max(min(SLAB_VALUES // (others * chunks[axis]), whole), 1)
    return [
        [part for span in own for part in _cut(span, chunk, step)]
        for own, chunk, step in zip(wanted, chunks, steps, strict=True)
    ]


def within(tile: Tile, coordinates: Sequence[Indices]) -> Indices:
    """Which of the sites lie in the tile."""
    is_in = np.ones(len(coordinates[0]), np.bool_)
    for (start, end), values in zip(tile, coordinates, strict=True):
        is_in &= (values >= start) & (values < end)
    return np.flatnonzero(is_in)
