"""The choice of the threshold that defines a storm."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from service.waves.constants import FloatArray
from service.waves.long_term.history import History, Storms, _storms_at, find_storms
from service.waves.long_term.tails import ParetoTail, _fit_tails

MIN_STORMS = 10  # for any fit
ENOUGH_STORMS = 30  # for a fit of the shape that says much
HEAVY_SHAPE = 0.2  # storm peaks at sea have a ξ near or below 0
WILD_SHAPE = 0.5  # from here on the law has no variance, and return values run to hundreds of meters
_USUAL_LEVEL, _LOWER_LEVELS = 0.95, (0.925, 0.9, 0.85, 0.8)  # quantiles of Hs
_LIST_LEVELS = (0.2, 0.0)  # of a list of peaks, whose lowest are seldom complete
_STORMS_PER_ROOT_YEAR = 80  # a longer history affords a higher threshold, and needs it to keep bias below noise
_LADDER_STEP, _LADDER_RUNGS = 0.75, 9  # each rung keeps this share of the storms of the one below

# The 5 % points of A² for a fitted generalized Pareto law, by shape: Choulakian and Stephens (2001).
_TEST_SHAPES, _TEST_POINTS = (-0.5, -0.2, 0.0, 0.2, 0.5, 0.9), (1.32, 1.07, 0.97, 0.90, 0.83, 0.77)
_EXPONENTIAL_TEST_POINT = 1.32  # with the shape held at 0: Stephens (1974)


@dataclass(frozen=True)
class Candidate:
    storms: Storms
    peaks: FloatArray
    tail: ParetoTail | None  # None with too few differing peaks, or with a wild fit
    anderson_darling: float

    @property
    def fits(self) -> bool:
        if self.tail is None:
            return False
        if self.tail.shape == 0:
            return self.anderson_darling <= _EXPONENTIAL_TEST_POINT
        return bool(self.anderson_darling <= np.interp(self.tail.shape, _TEST_SHAPES, _TEST_POINTS))

    @property
    def ends_near_data(self) -> bool:
        return self.tail is not None and self.tail.ends_near(self.peaks.max())


def can_fit(peaks: FloatArray) -> bool:
    parts = (peaks[:MIN_STORMS], peaks)  # the first few mostly settle it
    return len(peaks) >= MIN_STORMS and any(len(set(part.round(6).tolist())) >= MIN_STORMS // 2 for part in parts)


def _plausible_tails(samples: Mapping[float, FloatArray], years: float, exponential: bool) -> dict[float, ParetoTail]:
    """By threshold, for those whose peaks can be fitted and give no wild tail."""
    fitted = _fit_tails({level: peaks for level, peaks in samples.items() if can_fit(peaks)}, years, exponential)
    return {level: tail for level, tail in fitted.items() if tail.shape < WILD_SHAPE}


def plausible_tail(peaks: FloatArray, threshold: float, years: float, exponential: bool) -> ParetoTail | None:
    return _plausible_tails({threshold: peaks}, years, exponential).get(threshold)


def unrounded(peaks: FloatArray) -> FloatArray:
    """In ascending order, with equal peaks spread over the step that they were rounded to."""
    values = np.sort(peaks)
    steps, first, end = values[1:] - values[:-1], values.searchsorted(values), values.searchsorted(values, "right")
    return np.asarray(values + ((np.arange(0.5, len(values)) - first) / (end - first) - 0.5) * steps[steps > 0].min())


def anderson_darling(tail: ParetoTail, peaks: FloatArray) -> float:
    """A², which ties would inflate."""
    count = len(peaks)
    hazards = np.clip(tail.hazard(unrounded(peaks)), 0.1 / count, 700)
    return float(-count - (2 * np.arange(count) + 1) @ (np.log(-np.expm1(-hazards)) - hazards[::-1]) / count)


def _candidates(
    history: History, thresholds: list[float], separation: float, exponential: bool, tests_all: bool = True
) -> list[Candidate]:
    storms = dict(zip(thresholds, _storms_at(history, thresholds, separation), strict=True))
    peaks = {level: history.hs[each.peak] for level, each in storms.items()}
    tails, found, is_wanted = _plausible_tails(peaks, history.years, exponential), [], True
    for level, each in peaks.items():
        statistic = anderson_darling(tails[level], each) if is_wanted and level in tails else np.nan
        found.append(Candidate(storms[level], each, tails.get(level), statistic))
        is_wanted = tests_all or (is_wanted and not (len(each) >= ENOUGH_STORMS and found[-1].fits))
    return found


def candidate_at(history: History, threshold: float, separation: float, exponential: bool = False) -> Candidate:
    return _candidates(history, [threshold], separation, exponential)[0]


def _just_above(ascending: FloatArray, level: float) -> float:
    """Halfway between the values on either side of a level, which is where rounded data divide."""
    above = np.searchsorted(ascending, level, side="right")
    return float((ascending[above - 1] + ascending[above]) / 2) if above < len(ascending) else level


def _lowest_level(history: History, separation: float) -> float:
    """The usual level or, where that has too few storms, a lower one."""
    counts: dict[float, int] = {}
    for level in history.quantiles(_LIST_LEVELS if history.is_list else (_USUAL_LEVEL, *_LOWER_LEVELS)).tolist():
        counts[level] = len(find_storms(history, level, separation).peak)
        if counts[level] >= (MIN_STORMS if history.is_list else ENOUGH_STORMS):
            return float(level)
    return max(counts, key=counts.__getitem__)


def storm_level(history: History, separation: float) -> float:
    """The lowest threshold that may define a storm."""
    return _just_above(history.ascending, _lowest_level(history, separation))


def threshold_ladder(
    history: History, separation: float, exponential: bool = False, tests_all: bool = True
) -> list[Candidate]:
    """Rising thresholds, from the lowest that may be chosen up to the last that can be fitted.

    Without `tests_all`, those above the first that passes the test of fit have NaN for it. The choice is the same.
    """
    level = _lowest_level(history, separation)
    peaks = np.sort(history.hs[find_storms(history, level, separation).peak])[::-1]
    most = min(len(peaks), max(round(_STORMS_PER_ROOT_YEAR * history.years**0.5), ENOUGH_STORMS))
    counts = (most * _LADDER_STEP ** np.arange(_LADDER_RUNGS)).astype(np.intp)
    rungs = [float(peaks[count]) if count < len(peaks) else level for count in counts]
    thresholds = sorted({_just_above(history.ascending, rung) for rung in rungs})
    rungs_tried = _candidates(history, thresholds, separation, exponential, tests_all)
    return [rung for rung in rungs_tried if rung.tail] or rungs_tried[:1]


def chosen_rungs(ladder: list[Candidate]) -> list[Candidate]:
    """The threshold to use and, where the choice is in doubt, its rival.

    That is the lowest threshold whose tail passes the test or, if none does, the one that comes nearest. The lowest
    of all is its rival, unless a heavy tail shows that it reaches below the storms. Fewer storms bias a fit toward
    a short tail, so the two change places where the climb leads to a tail that ends near the data.
    """
    lowest = ladder[0]
    if lowest.tail is None:
        return [lowest]
    is_credible = lowest.tail.shape <= HEAVY_SHAPE
    usable = [rung for rung in ladder if len(rung.peaks) >= ENOUGH_STORMS or not is_credible] or [lowest]
    best = next((rung for rung in usable if rung.fits), min(usable, key=lambda rung: rung.anderson_darling))
    if best is lowest or not is_credible:
        return [best]
    return [lowest, best] if best.ends_near_data and not lowest.ends_near_data else [best, lowest]
