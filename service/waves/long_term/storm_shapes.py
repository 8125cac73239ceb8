"""The largest wave of a storm, given its peak Hs.

A storm of any peak is taken to rise and fall like the storms of the history that are nearest to it in size, at the
steepness of the highest. Its largest wave then follows from the product of F^N over its sea states, as in Tromans
and Vanderschuren (1995). So a height or a crest never stands in a ratio to Hs that no storm has.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from service.waves.breaking import shortest_tz
from service.waves.constants import GRAVITY, FloatArray, SingleArray, Values
from service.waves.long_term._highest import highest_rows
from service.waves.long_term._order import quantile
from service.waves.long_term._recent import Recent
from service.waves.long_term.climate import ShortTerm
from service.waves.long_term.exceedances import Exceedances
from service.waves.long_term.history import History, Storms
from service.waves.long_term.storm_waves import storm_members

ASSUMED_STEEPNESS = 1 / 17  # 2π Hs/(g Tz²) in a history without periods; the highest storms at buoys have 1/15 to 1/26
HIGHEST_STORMS = 10  # whose steepness gives the period of a return value
_SHARES = np.array([0.6, 0.7, 0.76, 0.81, 0.85, 0.88, 0.91, 0.94, 0.96, 0.98, 1.0])  # of the peak Hs
_NEIGHBORS = 16
_FEW_WAVES = 1e-3
_SURE_COUNT = 15  # waves above a value, on average, in a storm that is sure to pass it
_SAME_HAZARD, _NEVER = 1e-4, 25
_USUAL_HAZARD = 7.5  # ln N of a storm


def storm_period_factor(history: History, storms: Storms) -> float:
    """Tz over √Hs (s/√m) at the peaks of the highest storms."""
    highest = highest_rows(history.hs, storms.peak, HIGHEST_STORMS)
    factor = quantile(history.tz[highest] / np.sqrt(history.hs[highest]), 0.5) if highest.size else np.nan
    return float(np.sqrt(2 * np.pi / (GRAVITY * ASSUMED_STEEPNESS))) if np.isnan(factor) else factor


@dataclass(frozen=True)
class StormShapes:
    peaks: FloatArray  # m, ascending
    durations: FloatArray  # s, with a row for each of those storms and a column for each share of its peak
    period_factor: float
    own_tz: Callable[[Values], FloatArray] | None = None  # of Hs, where the steepness of the storms does not give it

    @classmethod
    def of(cls, history: History, storms: Storms, separation: float) -> "StormShapes":
        states, storm = storm_members(history, storms, separation)
        peaks, width = history.hs[storms.peak], len(_SHARES)
        place = np.interp(history.hs[states] / peaks[storm], _SHARES, np.arange(width))
        below = np.minimum(place.astype(np.intp), width - 2)
        cells, upper = storm * width + below, history.durations[states] * (place - below)
        durations = np.zeros(len(peaks) * width)
        durations += np.bincount(cells, history.durations[states] - upper, len(peaks) * width)
        durations += np.bincount(cells + 1, upper, len(peaks) * width)
        order = np.argsort(peaks, kind="stable")
        return cls(peaks[order], durations.reshape(-1, width)[order], storm_period_factor(history, storms))

    def tz_at(self, hs: Values) -> FloatArray:
        tz = self.own_tz(hs) if self.own_tz else self.period_factor * np.sqrt(hs)
        return np.asarray(np.maximum(tz, shortest_tz(hs)))

    def _seas(self, peaks: FloatArray) -> tuple[FloatArray, FloatArray, SingleArray]:
        """Hs and Tz at each share of each peak, and the waves there in each of the storms that are nearest to it."""
        hs = (peaks[:, None] * _SHARES).ravel()
        tz, count = self.tz_at(hs), min(_NEIGHBORS, len(self.peaks))
        first = np.clip(np.searchsorted(self.peaks, peaks) - count // 2, 0, len(self.peaks) - count)
        waves = self.durations[first[:, None] + np.arange(count)] / tz.reshape(len(peaks), 1, -1)
        return hs, tz, waves.astype(np.float32)

    @cached_property
    def _recent(self) -> Recent[tuple[FloatArray, FloatArray, SingleArray]]:
        return Recent()

    def chances(self, model: ShortTerm, peaks: FloatArray, values: FloatArray) -> FloatArray:
        """That the largest wave of a storm passes each value, with a row for each peak Hs (m)."""
        hs, tz, waves = self._recent(self._seas, peaks)
        table, count = model(hs, tz).hazard_table(values), waves.shape[1]
        per_wave = np.exp(np.negative(table, out=table), out=table).reshape(len(peaks), len(_SHARES), -1)
        counts = -waves @ per_wave
        shares = np.full(count, 1 / count, np.float32)
        # 1 − exp(−n) loses its digits where n is small, and there the storms' mean n gives the same.
        mean = -(shares @ counts).astype(np.float64)
        spared = shares @ np.exp(counts, out=counts)
        return np.where(mean < _FEW_WAVES, mean * (1 - mean / 2), 1 - spared).clip(0, 1)

    def usual_largest(self, model: ShortTerm, peaks: FloatArray) -> FloatArray:
        """About the largest wave of storms of ascending peaks. As a grid, it is closest where breaking sets in."""
        return np.maximum.accumulate(model(peaks, self.tz_at(peaks)).value_at(np.full(len(peaks), _USUAL_HAZARD)))

    def _is_unlimited(self, limited: ShortTerm, free: ShortTerm, peaks: FloatArray, values: FloatArray) -> bool:
        """Whether storms of these peaks are as likely to pass the values by a limited law as by the free one."""
        tz = self.tz_at(peaks)
        own, other = (model(peaks, tz).hazard_table(values) for model in (limited, free))
        is_sure = own < np.log(self.durations[:, -1].min() / (_SURE_COUNT * tz))[:, None]
        return bool(((np.abs(own - other) < _SAME_HAZARD) | is_sure | (np.minimum(own, other) > _NEVER)).all())

    def exceedances(self, model: ShortTerm, of_peaks: Exceedances, levels: slice = slice(None)) -> Exceedances:
        """At the usual largest waves of the peaks' levels, or of some of them."""
        values = self.usual_largest(model, of_peaks.values)[levels]
        return of_peaks.through(values, self.chances(model, of_peaks.centers, values))
