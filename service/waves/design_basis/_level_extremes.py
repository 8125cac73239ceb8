"""Return values of the still water level, by the joint probability of skew surges: Batstone et al. (2013).

A day's skew surge is its highest level less its highest tide, and is independent of that tide.
"""

from dataclasses import replace

import numpy as np

from service.waves.constants import FloatArray
from service.waves.long_term.exceedances import Exceedances

LUNAR_DAY = 89_428.3  # s
_QUANTILES = 200  # of the high waters


def daily_highs(seconds: FloatArray, tide: FloatArray, surge: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    """The start (s), the highest tide and the skew surge (m) of each lunar day. No value may be NaN."""
    days = np.floor(seconds / LUNAR_DAY)
    starts = np.flatnonzero(np.diff(days, prepend=-np.inf))
    high = np.maximum.reduceat(tide, starts)
    return days[starts] * LUNAR_DAY, high, np.maximum.reduceat(tide + surge, starts) - high


def level_exceedances(surges: Exceedances, base: float, high: FloatArray, skew: FloatArray) -> Exceedances:
    """`surges` has the storms whose skew surge passes `base`. The days below it count as they were seen."""
    tides = np.append(np.quantile(high, (np.arange(_QUANTILES - 1) + 0.5) / (_QUANTILES - 1)), high.max())
    first = int(np.searchsorted(surges.values, base))
    stormy = replace(
        surges, values=surges.values[first:], rates=surges.rates[:, first:], seen_rates=surges.seen_rates[:, first:]
    )
    lowest = tides[_QUANTILES // 2] + np.median(skew)
    levels = np.append(np.linspace(lowest, tides[-1] + base, 60, endpoint=False), tides[-1] + stormy.values)
    found = stormy.spread(levels, tides[:, None] + stormy.values)
    calm = np.sort(skew[skew <= base])
    days = (len(calm) - np.searchsorted(calm, levels - tides[:, None])).mean(axis=0) / surges.years
    ordinary = days.astype(np.float32)
    return replace(found, rates=found.rates + ordinary, seen_rates=found.seen_rates + ordinary)
