"""Whether the gaps of a history fall by chance. If they do not, rates by the time covered are too high or too low."""

from typing import Literal

import numpy as np

from service.waves.constants import YEAR, FloatArray
from service.waves.long_term.history import History

Selection = Literal["peaks", "filtered", "season", "storms_lost"]

_DAY = 86_400.0
_LIST_STEP, _MONTH = 2 * _DAY, 27 * _DAY  # s: rows further apart than the first are no continuous history
_EVEN = 0.1  # the steps' spread over their median, in a history that is sampled by the clock
_WEATHER_GAP = 30 * _DAY  # s: the weather returns to a sector within this, and a repair takes longer
_FILTERED_SHARE, _FILTERED_GAPS = 0.25, 10  # of the time outside long outages; and such gaps a year
_PARTS_OF_YEAR, _EMPTY_PART, _FEWEST_YEARS = 24, 0.3, 2.9
_LOST_GAP, _HIGH_LEVEL, _FEWEST_LOST = 6 * 3600.0, 0.97, 5


def is_list_of_peaks(seconds: FloatArray) -> bool:
    """Rows that each stand alone: storms picked by hand, or the maxima of months or years."""
    steps = np.diff(seconds)
    if np.count_nonzero(steps < _LIST_STEP) > len(steps) / 2:
        return False
    low, median, high = np.quantile(steps, (0.25, 0.5, 0.75))
    return bool(median > _MONTH or (low >= _LIST_STEP and high - low > _EVEN * median))


def _lacks_a_season(history: History) -> bool:
    span = history.seconds[-1] - history.seconds[0]
    if span < _FEWEST_YEARS * YEAR or history.time_step > YEAR / _PARTS_OF_YEAR / 4:
        return False
    parts = np.floor(history.seconds * (_PARTS_OF_YEAR / YEAR)).astype(np.intp) % _PARTS_OF_YEAR
    covered = np.bincount(parts, history.durations, _PARTS_OF_YEAR)
    return bool(covered.min() < _EMPTY_PART * covered.max())


def _loses_storms(history: History, gaps: FloatArray) -> bool:
    """A gauge that fails in high seas: five times as many gaps start there as chance would give."""
    before = history.hs[:-1][gaps >= _LOST_GAP]
    if len(before) < _FEWEST_LOST:
        return False
    in_high_seas = (before > np.quantile(history.hs, _HIGH_LEVEL)).sum()
    return bool(in_high_seas >= max(_FEWEST_LOST, 5 * (1 - _HIGH_LEVEL) * len(before)))


def selection_of(history: History) -> Selection | None:
    if history.is_list:
        return "peaks"
    covered = history.durations.sum()
    if covered >= history.seconds[-1] - history.seconds[0] + history.durations[-1]:
        return None
    if _lacks_a_season(history):
        return "season"
    gaps = np.diff(history.seconds) - history.durations[:-1]
    short = gaps[(gaps > 0) & (gaps < _WEATHER_GAP)]
    time = covered + short.sum()
    if short.sum() > _FILTERED_SHARE * time and len(short) > _FILTERED_GAPS * max(time / YEAR, 1):
        return "filtered"
    return "storms_lost" if _loses_storms(history, gaps) else None
