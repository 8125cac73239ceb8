"""A grid made periodic by linear prediction."""

import numpy as np

from service.waves.constants import FloatArray
from service.waves.spatial.crests import Field

_PREDICTION_ORDER, _PREDICTION_LINES, _LEAST_BRIDGE = 64, 48, 48
_DITHER = 0.01  # in σ; keeps the predictor of a noiseless surface from amplifying


def _burg_predictor(lines: FloatArray, order: int) -> FloatArray:
    """The weights that predict a line's next value from the last `order`, oldest first: Burg's method."""
    polynomial, forward, backward = np.ones(1), lines, lines
    for _ in range(order):
        forward, backward = forward[:, 1:], backward[:, :-1]
        power = np.vecdot(forward, forward).sum() + np.vecdot(backward, backward).sum()
        reflection = -2 * np.vecdot(forward, backward).sum() / (power + 1e-300)
        forward, backward = forward + reflection * backward, backward + reflection * forward
        polynomial = np.append(polynomial, 0) + reflection * np.append(polynomial, 0)[::-1]
    return -polynomial[:0:-1]


def _bridged_rows(grid: Field, dither: float) -> Field:
    from scipy.fft import next_fast_len

    count, length = grid.shape
    order, extra = (
        min(_PREDICTION_ORDER, length // 3),
        next_fast_len(length + max(_LEAST_BRIDGE, length // 10)) - length,
    )
    lines = grid[:: max(count // _PREDICTION_LINES, 1)].astype(np.float64)
    weights = _burg_predictor(lines + dither * np.random.default_rng(0).standard_normal(lines.shape), order)
    ahead = np.vstack([np.eye(order), np.zeros((extra, order))])
    for step in range(extra):
        ahead[order + step] = weights @ ahead[step : order + step]
    ahead = ahead[order:].T * np.cos(np.pi / 2 * (np.arange(extra) + 0.5) / extra) ** 2
    bridge = grid[:, -order:] @ ahead + (grid[:, order - 1 :: -1] @ ahead)[:, ::-1]
    return np.concatenate([grid, bridge], axis=1, dtype=np.float32)


def bridged(elevation: FloatArray) -> Field:
    """The grid carried on past its last row and column by linear prediction, until it joins its first.

    A transform takes a grid as periodic. A jump at the edges, or padding with zeros, would leak variance to
    other wavenumbers and weaken the waves near the edges, which in a narrow swath is all of them.
    """
    dither = _DITHER * float(elevation.std())
    return np.ascontiguousarray(_bridged_rows(_bridged_rows(elevation, dither).T, dither).T)
