"""Quantiles of a small sample. NumPy's own function gives the same, but its checks take longer than the sort."""

from collections.abc import Sequence

import numpy as np

from service.waves.constants import FloatArray


def quantiles_of_ascending(ascending: FloatArray, shares: Sequence[float]) -> FloatArray:
    """Linear between the values, with a row for each share. A table is taken column by column."""
    places = [divmod(share * (len(ascending) - 1), 1) for share in shares]
    ends = ((ascending[int(whole)], ascending[int(whole) + (part > 0)], part) for whole, part in places)
    return np.array([below + (above - below) * part for below, above, part in ends])


def quantile(values: FloatArray, share: float) -> float:
    """NaN if any value is."""
    ascending = np.sort(values)
    return float(ascending[-1] if np.isnan(ascending[-1]) else quantiles_of_ascending(ascending, [share])[0])
