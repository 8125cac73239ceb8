"""A history of sea states, the time that it covers, and its independent storms."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import YEAR, FloatArray
from service.waves.long_term._order import quantiles_of_ascending as _quantiles_of_ascending
from service.waves.long_term._recent import Recent as _Recent

Indices = NDArray[np.intp]

_UNBROKEN_HS = "unbroken_hs"  # among the others of a history that was carried in: its Hs were there no breaking

_STEP_WINDOW = 25  # steps whose median is the local sampling interval, which may change over the years
_GAP_IN_STEPS = 1.5
_LONGEST_STEP = 6.5 * 3600  # s; a longer one in a history of shorter steps is a gap
_SCHEDULED = 6  # equal cycles in a row
_NOTABLE = 0.05  # of the time
_HIGH_LEVEL, _UNEVEN = 0.95, 0.1  # a quantile of Hs, and the logarithm of a ratio of mean durations
_SEASON_DAYS = (90.25, 92, 92, 91)


def where_true(kept: NDArray[np.bool_], *columns: FloatArray) -> Sequence[FloatArray]:
    """The columns' kept rows, without a copy where all are kept."""
    return columns if kept.all() else [column[kept] for column in columns]


def _by_schedule(seconds: FloatArray, pauses: Indices) -> Indices:
    """Of the rows before a pause, those whose pauses come by the clock, as where a gauge runs one hour in four."""
    cycles = np.diff(seconds[pauses])
    if len(cycles) <= _SCHEDULED:
        return pauses[:0]
    is_same = (np.diff(cycles) == 0) & (cycles[1:] <= 2 * _LONGEST_STEP)
    starts = np.convolve(is_same, np.ones(_SCHEDULED), "valid") == _SCHEDULED
    return pauses[np.convolve(starts, np.ones(_SCHEDULED + 2)) > 0]


def state_durations(seconds: FloatArray) -> FloatArray:
    """How long each sea state stands for (s): up to the next one, or one sampling interval before a gap."""
    from scipy.ndimage import median_filter

    steps = np.diff(seconds)
    if steps.min() == steps.max():
        return np.full(len(seconds), steps[0])
    local = median_filter(steps, _STEP_WINDOW, mode="mirror") if len(steps) > _STEP_WINDOW else np.median(steps)
    durations = np.where(steps > _GAP_IN_STEPS * local, local, steps)
    if (close := steps <= _LONGEST_STEP).any() and steps[close].sum() > (1 + _NOTABLE) * durations[close].sum():
        # Bursts of rows, or rows that nearly repeat, hide the interval in which most of the time is sampled.
        usual = np.quantile(steps[close], 0.5, weights=steps[close], method="inverted_cdf")
        durations = np.where(steps > _GAP_IN_STEPS * np.maximum(local, usual), np.maximum(local, usual), steps)
    regular = _by_schedule(seconds, np.flatnonzero((steps > durations) & (steps <= _LONGEST_STEP)))
    durations[regular] = steps[regular]
    return np.append(durations, durations[-1])


def time_weights(hs: FloatArray, durations: FloatArray) -> FloatArray | None:
    """The durations where high seas are sampled at another rate than the rest, and None where a plain count will do."""
    if durations.min() == durations.max():
        return None
    high = hs >= np.quantile(hs, _HIGH_LEVEL)
    return durations if abs(np.log(durations[high].mean() / durations.mean())) > _UNEVEN else None


@dataclass(frozen=True)
class History:
    """Sea states in time order, with nothing missing. In a history without periods, all of `tz` is NaN."""

    seconds: FloatArray  # since 1970
    hs: FloatArray
    tz: FloatArray
    durations: FloatArray  # s
    part_of_year: float = 1.0  # a season's share, so that its rates are per season
    observed_years: float | None = None  # what a filtered history stands for; its gaps are then time without storms
    is_list: bool = False  # of peaks, each of which stands for a whole storm
    # By their names in a request, with NaN for a gap: the period as it was given, and any other variables.
    others: Mapping[str, FloatArray] = field(default_factory=dict)

    @cached_property
    def years(self) -> float:
        """The time covered, without the gaps."""
        return self.observed_years or float(self.durations.sum() / (YEAR * self.part_of_year))

    @cached_property
    def time_step(self) -> float:
        """The median duration of a sea state (s)."""
        return float(self.durations[0] if np.ptp(self.durations) == 0 else np.median(self.durations))

    @cached_property
    def weights(self) -> FloatArray | None:
        return time_weights(self.hs, self.durations)

    @cached_property
    def ascending(self) -> FloatArray:
        return np.sort(self.hs)

    @cached_property
    def _storms(self) -> dict[tuple[float, float], "Storms"]:
        """Those found so far, by threshold and separation."""
        return {}

    @cached_property
    def _members(self) -> _Recent[tuple[Indices, Indices]]:
        return _Recent()

    def quantiles(self, shares: Sequence[float], by_time: bool = True) -> FloatArray:
        """Of Hs, over time or over the rows."""
        if not by_time or self.weights is None:
            return _quantiles_of_ascending(self.ascending, shares)
        return np.asarray(np.quantile(self.hs, shares, weights=self.weights, method="inverted_cdf"))

    @cached_property
    def month_starts(self) -> tuple[Indices, Indices]:
        """Each month that has sea states, counted from January 1970, and the position of its first."""
        if not self.seconds.size:
            return np.empty(0, np.intp), np.empty(0, np.intp)
        first, last = np.floor(self.seconds[[0, -1]]).astype("datetime64[s]").astype("datetime64[M]")
        months = np.arange(first.astype(np.int64), last.astype(np.int64) + 2).astype("datetime64[M]")
        starts = np.searchsorted(self.seconds, months.astype("datetime64[s]").astype(np.float64))
        filled = np.flatnonzero(np.diff(starts))
        return months[filled].astype(np.intp), starts[filled]

    def _for_each_state(self, by_month: Indices) -> Indices:
        return np.repeat(by_month, np.diff(self.month_starts[1], append=len(self.hs)))

    @cached_property
    def months(self) -> Indices:
        """The month of each sea state, counted from January 1970."""
        return self._for_each_state(self.month_starts[0])

    @cached_property
    def seasons(self) -> Indices:
        """The season of each sea state, from 0 for December to February."""
        return self._for_each_state(_season_of(self.month_starts[0]))

    @property
    def season_durations(self) -> FloatArray:
        months, starts = self.month_starts
        return np.bincount(_season_of(months), np.add.reduceat(self.durations, starts), 4).astype(np.float64)

    def season(self, index: int) -> "History":
        (months, starts), share = self.month_starts, _SEASON_DAYS[index] / sum(_SEASON_DAYS)
        changes = np.flatnonzero(np.diff(_season_of(months) == index, prepend=False, append=False))
        spans = np.append(starts, len(self.hs))[changes].reshape(-1, 2).tolist() or [[0, 0]]
        kept = {name: values for name, values in self.others.items() if name == _UNBROKEN_HS}
        seconds, hs, tz, durations, *others = (
            np.concatenate([column[first:end] for first, end in spans])
            for column in (self.seconds, self.hs, self.tz, self.durations, *kept.values())
        )
        return History(
            seconds, hs, tz, durations, share, self.observed_years, self.is_list, dict(zip(kept, others, strict=True))
        )


def _season_of(months: Indices) -> Indices:
    return (months + 1) % 12 // 3


@dataclass(frozen=True)
class Storms:
    """Positions in a history: each storm's first and last sea state above the threshold, and its highest."""

    threshold: float  # m
    first: Indices
    last: Indices
    peak: Indices


def find_storms(history: History, threshold: float, separation: float) -> Storms:
    """Exceedances more than `separation` (s) apart belong to different storms."""
    if (key := (threshold, separation)) not in history._storms:
        history._storms[key] = _storms_at(history, [threshold], separation)[0]
    return history._storms[key]


def _storms_at(history: History, thresholds: Sequence[float], separation: float) -> list[Storms]:
    """For each of several thresholds, in one go: the sea states above each are laid end to end."""
    above = np.flatnonzero(history.hs > min(thresholds))
    seconds, hs = history.seconds[above], history.hs[above]
    parts = [np.flatnonzero(hs > threshold) for threshold in thresholds]
    rows, bounds = np.concatenate(parts), np.cumsum([0, *map(len, parts)])
    seconds, hs, above = seconds[rows], hs[rows], above[rows]
    is_edge = np.ones(len(rows) + 1, np.bool_)
    is_edge[1:-1], is_edge[bounds] = seconds[1:] - seconds[:-1] > separation, True
    edges = np.flatnonzero(is_edge)
    starts, ends = edges[:-1], edges[1:]
    highest = np.flatnonzero(hs == np.repeat(np.maximum.reduceat(hs, starts), ends - starts))
    first, last, peak = above[starts], above[ends - 1], above[highest[np.searchsorted(highest, starts)]]
    spans = (slice(*pair) for pair in pairwise(np.searchsorted(edges, bounds).tolist()))
    return [Storms(level, first[span], last[span], peak[span]) for level, span in zip(thresholds, spans, strict=True)]


def annual_maxima(history: History) -> tuple[Indices, FloatArray, FloatArray]:
    """Each calendar year that has data, its highest Hs (m), and the share of it that is covered."""
    months, starts = history.month_starts
    is_first = np.ones(len(months), np.bool_)
    is_first[1:] = months[1:] // 12 > months[:-1] // 12
    years, starts = months[is_first] // 12 + 1970, starts[is_first]
    coverage = np.minimum(np.add.reduceat(history.durations, starts) / YEAR, 1)
    return years, np.maximum.reduceat(history.hs, starts), coverage
