"""The waves and moments of periodic traces, with crests and troughs interpolated between the samples."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray
from service.waves.crossings import zero_crossing_waves
from service.waves.simulation.compiled import compiled


@dataclass(frozen=True)
class TraceWaves:
    """The down-crossing waves of several traces, one trace after another."""

    crest: FloatArray
    trough: FloatArray  # positive
    height: FloatArray
    first_waves: NDArray[np.intp]  # the index of each trace's first wave
    power_sums: FloatArray  # Ση², Ση³ and Ση⁴ over all samples

    def largest(self, values: FloatArray) -> FloatArray:
        """The largest of each trace."""
        return np.maximum.reduceat(values, self.first_waves)


def periodic_waves(traces: NDArray[np.float32]) -> TraceWaves:
    """Every wave of each row, which has a mean of zero. The wave that spans the two ends is counted once."""
    # The turning points alone have the same crossings and extremes as the trace, and are a tenth as many.
    turns, starts = _turning_points(traces)
    waves = zero_crossing_waves(turns)
    return TraceWaves(waves.crest, waves.trough, waves.height, np.searchsorted(waves.start, starts), power_sums(traces))


@compiled
def _turning_points(traces: NDArray[np.float32]) -> tuple[FloatArray, NDArray[np.intp]]:
    """The vertex of a parabola at each turn of each row, from a down-crossing round to itself, then a gap."""
    rows, n = traces.shape
    turns, starts, size = np.empty(rows * (n + 3)), np.empty(rows, np.intp), 0
    places, ring = np.empty(n + 1, np.intp), np.empty(n)
    for row in range(rows):
        trace = traces[row]
        count, was_rising, here = 0, trace[n - 1] > trace[n - 2], trace[n - 1]
        for i in range(n):
            is_rising = trace[i] > here
            places[np.uint64(count)] = i
            count += is_rising != was_rising
            was_rising, here = is_rising, trace[i]
        for turn in range(count):
            i = places[turn]
            before, middle, after = np.float64(trace[i - 2]), np.float64(trace[i - 1]), np.float64(trace[i])
            ring[turn] = middle - (after - before) ** 2 / (8 * (after - 2 * middle + before))
        first = 0
        while first < count and not ring[(first - 1) % count] > 0 > ring[first]:
            first += 1
        starts[row] = size
        if first < count:
            for turn in range(first - 1, first + count + 1):
                turns[size] = ring[turn - count if turn >= count else turn + count if turn < 0 else turn]
                size += 1
        turns[size] = np.nan
        size += 1
    return turns[:size], starts


@compiled
def power_sums(values: NDArray[np.float32] | FloatArray) -> FloatArray:
    """Σx², Σx³ and Σx⁴ of a table."""
    width = 256  # separate running sums, so that the loop vectorizes without being reordered
    second, third, fourth = np.zeros(width), np.zeros(width), np.zeros(width)
    for row in range(len(values)):
        for start in range(0, values.shape[1], width):
            block = values[row, start : start + width]
            for i in range(len(block)):
                x = np.float64(block[i])
                second[i] += x * x
                third[i] += x * x * x
                fourth[i] += (x * x) * (x * x)
    return np.array([second.sum(), third.sum(), fourth.sum()])
