"""Zero-crossing waves of an evenly sampled trace. Positions are in samples from its start."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray

Crossing = Literal["down", "up", "average"]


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
    before, after = elevation[first - 1], elevation[first]
    crossings = first - 1 + before / (before - after)
    # Within a stretch every sample has one sign, so one pass over the magnitudes finds crests and troughs.
    extremes = np.maximum.reduceat(np.abs(elevation[: first[-1]]), first[:-1]).astype(np.float64, copy=False)
    starts_with_crest = bool(above[first[0]])
    extremes[int(starts_with_crest) :: 2] *= -1
    extremes[np.isnan(crossings[:-1] + crossings[1:])] = np.nan
    return HalfWaves(first, crossings, extremes, starts_with_crest)


def whole_waves(halves: HalfWaves, crossing: Crossing = "down") -> Waves:
    """The waves that no gap touches, by one of the three definitions of Haring et al. (1976), Fig. 4.

    A crest goes with the trough before it (`down`), the one after it (`up`), or the mean of both (`average`).
    """
    before, after = crossing != "up", crossing != "down"
    crests = np.arange(int(not halves.starts_with_crest), len(halves.extremes) - after, 2)
    crests = crests[crests >= before]
    sides = [side for side, is_used in ((-1, before), (1, after)) if is_used]
    trough = -sum(halves.extremes[crests + side] for side in sides) / len(sides)
    start = sum(halves.crossings[crests + min(side, 0)] for side in sides) / len(sides)
    end = sum(halves.crossings[crests + min(side, 0) + 2] for side in sides) / len(sides)
    crest = halves.extremes[crests]
    whole = ~np.isnan(crest + trough)
    return Waves(
        np.asarray(start)[whole], np.asarray(end)[whole], crest[whole], np.asarray(trough)[whole], crests[whole]
    )


def zero_crossing_waves(elevation: FloatArray, crossing: Crossing = "down") -> Waves:
    return whole_waves(half_waves(elevation), crossing)
