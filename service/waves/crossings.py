"""Zero-crossing waves of an evenly sampled trace. Positions are in samples from its start."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray

Crossing = Literal["down", "up", "average"]

_CACHED_HALF_WAVES = 4096  # worked on at once, so that their samples stay in the processor's cache


@dataclass(frozen=True)
class HalfWaves:
    """The stretches between successive zero crossings, alternately above and below zero."""

    first_samples: NDArray[np.intp]  # the first sample after each crossing: one more than there are stretches
    crossings: FloatArray  # interpolated, and NaN beside a gap
    extremes: FloatArray  # a crest, or a trough as a negative value; NaN where a gap touches the stretch
    starts_with_crest: bool


@dataclass(frozen=True)
class Waves:
    start: FloatArray
    end: FloatArray
    crest: FloatArray
    trough: FloatArray  # the depth below zero, positive
    crest_half: NDArray[np.intp]  # the crest's index among the half waves; adjacent waves differ by 2

    @property
    def height(self) -> FloatArray:
        return self.crest + self.trough


def half_waves(elevation: FloatArray) -> HalfWaves:
    """Split a trace about zero, with NaN for a gap.

    A sample exactly on zero stays on the side that the trace came from, so touching zero is no crossing.
    """
    above = elevation > 0
    zeros = np.flatnonzero(elevation == 0)
    if zeros.size:
        run_starts = np.maximum.accumulate(np.where(np.diff(zeros, prepend=-2) > 1, zeros, 0))
        above[zeros] = above[np.maximum(run_starts - 1, 0)]
    first = np.flatnonzero(above[1:] != above[:-1]) + 1
    if first.size < 2:
        return HalfWaves(first[:0], np.empty(0), np.empty(0), True)
    crossings, extremes = np.empty(len(first)), np.empty(len(first) - 1)
    for start in range(0, len(extremes), _CACHED_HALF_WAVES):
        edges = first[start : start + _CACHED_HALF_WAVES + 1]
        # Within a stretch every sample has one sign, so one pass over the magnitudes finds crests and troughs.
        sizes = np.abs(elevation[edges[0] - 1 : edges[-1] + 1], dtype=np.float64)
        places = edges - edges[0]
        before = sizes.take(places)
        places += 1
        crossings[start : start + len(edges)] = before / (before + sizes.take(places)) + (edges - 1)
        # Magnitudes order as their bits do, with NaN on top, and integers compare faster.
        largest = np.maximum.reduceat(sizes[:-1].view(np.int64), places[:-1])
        extremes[start : start + len(largest)] = largest.view(np.float64)
    starts_with_crest = bool(above[first[0]])
    extremes[int(starts_with_crest) :: 2] *= -1
    beside_gap = np.isnan(crossings)
    extremes[beside_gap[:-1] | beside_gap[1:]] = np.nan
    return HalfWaves(first, crossings, extremes, starts_with_crest)


def whole_waves(halves: HalfWaves, crossing: Crossing = "down") -> Waves:
    """The waves that no gap touches, by one of the three definitions of Haring et al. (1976), Fig. 4.

    A crest goes with the trough before it (`down`), the one after it (`up`), or the mean of both (`average`).
    """
    first = int(not halves.starts_with_crest) or 2 * (crossing != "up")
    crests = np.arange(first, len(halves.extremes) - (crossing != "down"), 2)

    def beside(values: FloatArray, if_down: int, if_up: int) -> FloatArray:
        down, up = (values[max(first + offset, 0) :: 2][: len(crests)] for offset in (if_down, if_up))
        return down if crossing == "down" else up if crossing == "up" else (down + up) / 2

    crest, trough = halves.extremes[first::2][: len(crests)], -beside(halves.extremes, -1, 1)
    start, end = beside(halves.crossings, -1, 0), beside(halves.crossings, 1, 2)
    is_broken = np.isnan(crest + trough)
    whole = ~is_broken if is_broken.any() else slice(None)
    return Waves(start[whole], end[whole], crest[whole], trough[whole], crests[whole])


def zero_crossing_waves(elevation: FloatArray, crossing: Crossing = "down") -> Waves:
    return whole_waves(half_waves(elevation), crossing)
