"""The long-term distribution of individual waves: Battjes (1970), sections 4.6 to 4.8."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from service.waves.constants import YEAR, FloatArray
from service.waves.distributions import Distribution, Weibull
from service.waves.long_term.history import where_true
from service.waves.long_term.search import smooth_root, straight_line

# The short-term distribution of heights or of crests in sea states of the given Hs (m) and Tz (s).
ShortTerm = Callable[[FloatArray, FloatArray], Distribution]

_PAPER_POINTS = 24  # Battjes steps by 4 ft up to twice the highest Hs, 96 ft at station India
_HS_CLASSES, _PERIOD_CLASSES = 400, 16  # of a history; each cell stands at the mean of its sea states
_MANY_WAVES = 100
_NEGLIGIBLE_LOG = -25.0  # of the waves that a sea state brings above a return value
_MAX_NEWTON_STEPS, _LAST_STEP = 50, 1e-3  # the error that is left is about its square


def _newton_step(total: FloatArray, fall: FloatArray) -> FloatArray:
    """In the logarithm of a value, from the waves above it and their fall with that logarithm."""
    return np.asarray(np.log1p(np.maximum(2 * np.log(total) * total / fall, -0.5)) / 2)


def _weibull_levels(law: Weibull, waves: FloatArray, years: FloatArray) -> FloatArray:
    """The value that one wave exceeds in so many years, from the waves a year in each sea state.

    Newton's method in its square starts from the highest value that one sea state brings alone. That is too low, so
    a sea state that brings nothing there can be left out. Only the last step is in double precision.
    """
    unit, log_years = max(np.max(law.scale), 1e-100), np.log(years).astype(np.float32)[:, None]
    scale, shape = (np.broadcast_to(each, waves.shape) for each in (np.maximum(law.scale / unit, 1e-37), law.shape))
    log_waves, log_scale = (np.log(each, dtype=np.float32) for each in (np.maximum(waves, 1e-37), scale))
    power = shape.astype(np.float32)
    lowest = (log_scale + np.log(np.maximum(log_waves + log_years.min(), 1e-30)) / power).max()
    most = np.log(np.maximum(log_waves + (log_years.max() - _NEGLIGIBLE_LOG), 1e-30))
    kept = np.flatnonzero(power * (lowest - log_scale) < most)
    log_waves, log_scale, power = log_waves[kept] + log_years, log_scale[kept], power[kept]
    logs = (log_scale + np.log(np.maximum(log_waves, 1e-30)) / power).max(axis=1)
    for _ in range(_MAX_NEWTON_STEPS):
        hazards = np.exp((power * (logs[:, None] - log_scale)).clip(-50, 6))
        above = np.exp((log_waves - hazards).clip(-50, 50))
        logs += (step := _newton_step(above.sum(axis=1), (above * hazards) @ power))
        if np.abs(step).max() < _LAST_STEP:
            break
    rows, columns = np.divmod(np.flatnonzero(above > np.exp(_NEGLIGIBLE_LOG)), len(kept))
    logs, own, firsts = logs.astype(np.float64), shape[kept][columns], np.searchsorted(rows, np.arange(len(years)))
    hazards = np.exp(own * (logs[rows] - np.log(scale[kept])[columns]))
    counts = np.exp(-hazards) * waves[kept][columns]
    total, fall = (years * np.add.reduceat(each, firsts) for each in (counts, counts * hazards * own))
    return np.asarray(unit * np.exp(logs + _newton_step(total, fall)))


@dataclass(frozen=True)
class Climate:
    """Sea states, and the share of all time that each lasts. What the shares leave of 1 is calm."""

    hs: FloatArray
    tz: FloatArray
    shares: FloatArray

    @classmethod
    def of_history(cls, hs: FloatArray, tz: FloatArray, durations: FloatArray, years: float | None = None) -> "Climate":
        """A history gathered into cells so fine that return values move by less than 0.1 %.

        `years` is the time that it stands for, where that is more than it covers.
        """
        time = years * YEAR if years else durations.sum()
        hs, tz, durations = where_true(hs > 0, hs, tz, durations)
        columns = np.log(tz, dtype=np.float32)
        columns -= columns.min()
        columns *= _PERIOD_CLASSES / (columns.max() * 1.000001 + 1e-5)
        cells = (hs * (_HS_CLASSES / hs.max())).astype(np.int32) * _PERIOD_CLASSES + columns.astype(np.int32)
        cells = cells.astype(np.intp)
        total, height, rate = (np.bincount(cells, value) for value in (durations, durations * hs, durations / tz))
        used = total > 0
        return cls(height[used] / total[used], total[used] / rate[used], total[used] / time)

    @cached_property
    def yearly_waves(self) -> FloatArray:
        """The number of waves a year in each sea state: the terms of eq. 37."""
        return YEAR * self.shares / self.tz

    def unweighted_waves(self, model: ShortTerm) -> "LongTerm":
        """The conventional eq. 23: as many waves in all, shared out by time alone."""
        return LongTerm(model(self.hs, self.tz), self.yearly_waves.sum() * self.shares / self.shares.sum())

    def waves(self, model: ShortTerm) -> "LongTerm":
        return LongTerm(model(self.hs, self.tz), self.yearly_waves)


@dataclass(frozen=True)
class LongTerm:
    """All the waves of a climate: a distribution and a number of waves a year for each sea state."""

    short_term: Distribution
    yearly_waves: FloatArray

    def exceedance(self, values: FloatArray) -> FloatArray:
        """The share of all waves that are above each value: eq. 28."""
        weights = self.yearly_waves / self.yearly_waves.sum()
        return np.where(values > 0, np.minimum(self.short_term.exceedance(values[:, None]) @ weights, 1), 1.0)

    def return_values(self, years: FloatArray) -> FloatArray:
        """The value that one wave exceeds in each return period: eq. 37. NaN where that holds under one wave."""
        if isinstance(self.short_term, Weibull) and years.size and years.min() * self.yearly_waves.max() > _MANY_WAVES:
            return _weibull_levels(self.short_term, self.yearly_waves, years)
        counts = years * self.yearly_waves.sum()
        highest = self.short_term.value_at(np.log(np.maximum(counts, 2))[:, None]).max(axis=1)
        logs = smooth_root(
            lambda log: np.log(np.maximum(self.exceedance(np.exp(log)) * counts, 1e-300)),
            np.log(highest) - 30,
            np.log(highest),
        )
        return np.where(counts > 1, np.exp(logs), np.nan)

    def contributions(self, value: float) -> FloatArray:
        """Each sea state's share of the waves above `value`."""
        exceedances = self.yearly_waves * self.short_term.exceedance(value)
        return np.asarray(exceedances / exceedances.sum())


def weibull_through(values: FloatArray, exceedances: FloatArray) -> Weibull | None:
    """The straight line on Weibull paper, eq. 36 with A = 0, that Battjes drew by eye for his Table 3."""
    used = (exceedances > 1e-300) & (exceedances < 1 - 1e-12)
    if used.sum() < 2:
        return None
    intercept, shape = straight_line(np.log(values[used]), np.log(-np.log(exceedances[used])), np.ones(used.sum()))
    return Weibull(float(np.exp(-intercept / shape)), float(shape)) if shape > 0.05 else None


def paper_heights(highest_hs: float) -> FloatArray:
    """The heights (m) that the line is fitted at: section 5.2."""
    return np.linspace(0, 2 * highest_hs, _PAPER_POINTS + 1)[1:]


def encounter_risk(lifetime: float, years: float) -> float:
    """The chance of at least one exceedance within a lifetime: section 4.8."""
    return float(-np.expm1(-lifetime / years))
