"""The measured distribution of a sample, with bounds from its order statistics."""

from dataclasses import dataclass

import numpy as np
from scipy.special import bdtrik

from service.waves.constants import FloatArray

CONFIDENCE = 0.95
_CURVE_POINTS = 60


@dataclass(frozen=True)
class Exceeded:
    """NaN where the sample does not reach."""

    probability: FloatArray
    value: FloatArray
    lower: FloatArray
    upper: FloatArray


def exceeded_with(ascending: FloatArray, probability: FloatArray) -> Exceeded:
    """The kth highest of N stands at k/(N + 1). The number above a true quantile is binomial, which bounds it."""
    count = len(ascending)
    if not count:
        return Exceeded(probability, *np.full((3, len(probability)), np.nan))

    def at(rank: FloatArray) -> FloatArray:
        place = np.clip(count - rank, 0, count - 1)
        below = place.astype(np.intp)
        value = ascending[below] + (place - below) * (ascending[np.minimum(below + 1, count - 1)] - ascending[below])
        return np.where((rank > 1 - 1e-9) & (rank < count + 1e-9), value, np.nan)

    tail = (1 - CONFIDENCE) / 2
    fewest, most = (np.ceil(np.nan_to_num(bdtrik(level, count, probability))) for level in (tail, 1 - tail))
    fewest[(1 - probability) ** count > tail] = 0
    return Exceeded(probability, at(probability * (count + 1)), at(most + 1), at(fewest))


def exceedance_curve(ascending: FloatArray) -> Exceeded:
    """Each of the highest values, then ranks that are evenly spaced on a logarithmic axis."""
    count = len(ascending)
    ranks = np.concatenate([np.geomspace(1, count, _CURVE_POINTS), np.arange(1, 11), count * np.arange(5, 10) / 10])
    return exceeded_with(ascending, np.unique(np.rint(ranks).clip(1, count))[::-1] / (count + 1))
