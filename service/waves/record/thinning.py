"""Fewer samples to draw, with every peak kept."""

import numpy as np

from service.waves.constants import FloatArray
from service.waves.record.spans import Indices


def _extreme_places(rows: FloatArray) -> Indices:
    """In each row, where its lowest and highest known values are."""
    places = np.column_stack([rows.argmin(axis=1), rows.argmax(axis=1)])
    for row in np.flatnonzero(np.isnan(rows[np.arange(len(rows)), places[:, 0]])).tolist():
        if not np.isnan(rows[row]).all():
            places[row] = np.nanargmin(rows[row]), np.nanargmax(rows[row])
    return places


def thinned(samples: FloatArray, points: int) -> Indices:
    """About `points` samples at most: the lowest and the highest of each interval."""
    if len(samples) <= points:
        return np.arange(len(samples))
    width = -(-2 * len(samples) // max(points, 2))
    whole = len(samples) // width * width
    places = [(_extreme_places(samples[:whole].reshape(-1, width)) + np.arange(0, whole, width)[:, None]).ravel()]
    if whole < len(samples):
        places.append(whole + _extreme_places(samples[None, whole:])[0])
    return np.unique(np.concatenate(places))
