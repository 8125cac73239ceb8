"""Whether the storms of a history grow or weaken with the years."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from service.waves.constants import FloatArray
from service.waves.long_term._order import quantile
from service.waves.long_term.history import History, Storms, annual_maxima

FEWEST_YEARS = 8
_STORMS_A_YEAR = 3  # the highest, whose mean stands for the year: it moves with their number as with their size
_LEAST_COVERAGE = 0.8
_MOST_YEARS = 2000  # pairs of more would not fit in memory


@dataclass(frozen=True)
class Trend:
    years: int  # that were tested
    per_decade: float  # as a share of the mean
    p_value: float


def _yearly_means(history: History, storms: Storms) -> tuple[FloatArray, FloatArray]:
    years, maxima, coverage = annual_maxima(history)
    if history.observed_years is None:
        years, maxima = years[coverage >= _LEAST_COVERAGE], maxima[coverage >= _LEAST_COVERAGE]
    months, starts = history.month_starts
    peaks, of_storm = history.hs[storms.peak], months[np.searchsorted(starts, storms.peak, "right") - 1] // 12 + 1970
    order = np.lexsort((peaks, of_storm))
    places = np.searchsorted(of_storm, years + 1)[:, None] - np.arange(_STORMS_A_YEAR, 0, -1)
    is_own = places >= np.searchsorted(of_storm, years)[:, None]
    # A year with too few storms had lesser ones, no higher than the threshold.
    lesser = np.minimum(maxima, storms.threshold)[:, None]
    highest = np.where(is_own, np.append(peaks[order], 0)[np.maximum(places, 0)], lesser)
    return years.astype(np.float64), highest.mean(axis=1)


def storm_trend(history: History, storms: Storms) -> Trend | None:
    """Mann and Kendall's test and Sen's slope, on the mean of each well-covered year's highest storms."""
    years, means = (values[-_MOST_YEARS:] for values in _yearly_means(history, storms))
    if (count := len(years)) < FEWEST_YEARS or not means.any():
        return None
    first, second = np.nonzero(years[:, None] < years)
    rises = means[second] - means[first]
    score = max(abs(np.sign(rises).sum()) - 1, 0) / np.sqrt(count * (count - 1) * (2 * count + 5) / 18)
    slope = quantile(rises / (years[second] - years[first]), 0.5)
    return Trend(count, float(10 * slope / means.mean()), float(2 * ndtr(-score)))
