"""The pair sum for components on an even grid of frequencies, where each pair falls into one bin.

The weights are laid out in the order of their use: a row for each sum bin, then a row for each difference bin.
"""

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray
from service.waves.simulation.compiled import compiled, inlined, pair_kernel, tanh_fraction
from service.waves.simulation.components import LANES
from service.waves.simulation.kernels import deep_wavenumber
from service.waves.simulation.lanes import add_difference_terms, add_sum_terms

SingleArray = NDArray[np.float32]

_CACHE_LINE = 64  # bytes
_TILE_ROWS, _TILE_TERMS = 16, 48  # their amplitudes fit a 32 kB first-level cache


def pair_weights(k: FloatArray, angles: FloatArray, depth: float | None, out: SingleArray | None = None) -> SingleArray:
    """The n² weights of n components, from their wavenumbers and directions (rad). `k` and `depth` share a unit."""
    big_r = deep_wavenumber(k, depth)
    r = np.sqrt(big_r)
    waves = np.stack([k * np.cos(angles), k * np.sin(angles), r, k**2 - big_r**2, 1 / r])
    weights = np.empty(len(k) ** 2, np.float32) if out is None else out
    _fill_weights(waves, np.ascontiguousarray(waves[:, ::-1]), 0.0 if depth is None else depth, weights)
    return weights


@inlined
def _weight(a: FloatArray, i: int, b: FloatArray, j: int, sign: float, depth: float, is_deep: bool) -> float:
    x, y = a[0, i] + sign * b[0, j], a[1, i] + sign * b[1, j]
    k = np.sqrt(x * x + y * y)
    p, q = (1.0, 1.0) if is_deep else tanh_fraction(k * depth)
    dot = sign * (a[0, i] * b[0, j] + a[1, i] * b[1, j])
    kernel = pair_kernel(a[2, i], sign * b[2, j], a[3, i], b[3, j], dot, (k * p, q))
    return kernel * (sign * 0.5 * a[4, i] * b[4, j])  # type: ignore[no-any-return]


@compiled
def _fill_row(a: FloatArray, i: int, b: FloatArray, j: int, sign: float, depth: float, row: SingleArray) -> None:
    # Unsigned indices spare the test for a negative one, which would stop the loop from vectorizing.
    if depth > 0:
        for t in range(len(row)):
            row[t] = _weight(a, np.uint64(i + t), b, np.uint64(j + t), sign, depth, False)  # type: ignore[arg-type]
    else:
        for t in range(len(row)):
            row[t] = _weight(a, np.uint64(i + t), b, np.uint64(j + t), sign, depth, True)  # type: ignore[arg-type]


@compiled
def _fill_weights(waves: FloatArray, backward: FloatArray, depth: float, weights: SingleArray) -> None:
    n, start = waves.shape[1], 0
    for total in range(2 * n - 1):
        j = max(0, total - n + 1)
        stop = start + total // 2 + 1 - j
        _fill_row(backward, n - 1 - (total - j), waves, j, 1.0, depth, weights[start:stop])
        if total % 2 == 0:
            weights[stop - 1] /= 2  # a wave with itself occurs once in the double sum, any other pair twice
        start = stop
    for lag in range(1, n):
        _fill_row(waves, lag, waves, 0, -1.0, depth, weights[start : start + n - lag])
        start += n - lag


def add_pair_terms(
    weights: SingleArray, amplitudes: NDArray[np.complex64], interacting: range, out: NDArray[np.complex64]
) -> None:
    """Add the bound waves of up to `LANES` realizations, one a row, to the bins of `out`."""
    n = len(interacting)
    if weights.shape != (n * n,) or len(amplitudes) > LANES or out.shape[1] < 2 * interacting.stop - 1:
        raise ValueError("the arrays do not fit the interacting band")
    if n:
        lanes, sums, differences = (_aligned_zeros(count) for count in (n, 2 * n - 1, n))
        _to_lanes(amplitudes, interacting.start, lanes)
        _pair_sum(weights, lanes, sums, differences)
        _add_from_lanes(sums, 2 * interacting.start, out)
        _add_from_lanes(differences, 0, out)


def _aligned_zeros(count: int) -> SingleArray:
    size = count * 2 * LANES
    memory = np.zeros(size + _CACHE_LINE, np.float32)
    offset = -memory.ctypes.data % _CACHE_LINE // memory.itemsize
    return memory[offset : offset + size].reshape(count, 2, LANES)


@compiled
def _to_lanes(amplitudes: NDArray[np.complex64], first: int, lanes: SingleArray) -> None:
    for n in range(len(lanes)):
        for lane in range(len(amplitudes)):
            lanes[n, 0, lane], lanes[n, 1, lane] = amplitudes[lane, first + n].real, amplitudes[lane, first + n].imag


@compiled
def _add_from_lanes(lanes: SingleArray, first: int, out: NDArray[np.complex64]) -> None:
    for n in range(len(lanes)):
        for lane in range(len(out)):
            out[lane, first + n] += complex(lanes[n, 0, lane], lanes[n, 1, lane])


@compiled
def _pair_sum(weights: SingleArray, lanes: SingleArray, sums: SingleArray, differences: SingleArray) -> None:
    n = len(lanes)
    starts = np.zeros(3 * n - 1, np.intp)  # of the rows of weights
    for total in range(2 * n - 1):
        starts[total + 1] = starts[total] + total // 2 + 1 - max(0, total - n + 1)
    for lag in range(1, n):
        starts[2 * n - 1 + lag] = starts[2 * n - 2 + lag] + n - lag

    for tile in range(0, 2 * n - 1, _TILE_ROWS):
        for t in range(0, n // 2 + 1, _TILE_TERMS):
            for total in range(tile, min(tile + _TILE_ROWS, 2 * n - 1)):
                start, j = starts[total] + t, max(0, total - n + 1) + t
                count = min(_TILE_TERMS, starts[total + 1] - start)
                if count > 0:
                    add_sum_terms(sums, total, weights, start, count, lanes, total - j, j)
    for tile in range(1, n, _TILE_ROWS):
        for t in range(0, n - tile, _TILE_TERMS):
            for lag in range(tile, min(tile + _TILE_ROWS, n - t)):
                start, count = starts[2 * n - 2 + lag] + t, min(_TILE_TERMS, n - lag - t)
                add_difference_terms(differences, lag, weights, start, count, lanes, lag + t, t)
