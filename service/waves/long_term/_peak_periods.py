"""The peak period of a site's high seas, as a function of Hs.

Up to the Hs that ten storms have passed, Tp is the local mean of the history's own seas. Above that it grows as a
power of Hs, fitted to the storms, and no sea is steeper than the limit of DNV-RP-C205.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from service.waves.breaking import shortest_tz
from service.waves.constants import GRAVITY, FloatArray, Values
from service.waves.long_term._highest import highest_rows
from service.waves.long_term._order import quantile
from service.waves.long_term.history import History, Storms
from service.waves.long_term.storm_shapes import storm_period_factor
from service.waves.parameters import jonswap_period_ratios

_ANCHOR_STORMS = 10
_NODES, _WIDTH = 8, 0.06  # the width of the local mean, in ln Hs
_FEWEST_SEAS = 25  # in a local mean, which widens to hold them
_POWERS = (0.25, 0.5)  # a swell's period hardly grows with its height, and a wind sea keeps its steepness
_USUAL_POWER, _POWER_DOUBT, _SCATTER = 0.42, 0.1, 0.12  # the last is that of ln Tp between storms
_COARSE_STEP = 0.015  # of the period
_RANGE = (0.05, 0.95)
_GOLDEN = (5**0.5 - 1) / 2
_LIMIT_PERIODS = np.concatenate([[0], np.linspace(8, 15, 141)])
_LIMIT_ROOTS = np.sqrt(np.interp(_LIMIT_PERIODS, (8, 15), (1 / 15, 1 / 25)) * GRAVITY / (2 * np.pi)) * _LIMIT_PERIODS


def shortest_tp(hs: Values) -> FloatArray:
    """By DNV-RP-C205's curve for Tp, or by its curve for Tz in the usual JONSWAP sea, whichever is longer."""
    roots = np.sqrt(hs)
    by_tp = np.interp(roots, _LIMIT_ROOTS, _LIMIT_PERIODS) * np.maximum(roots / _LIMIT_ROOTS[-1], 1)
    return np.asarray(np.maximum(by_tp, shortest_tz(hs) / jonswap_period_ratios()["tz"]))


def spread_over_steps(periods: FloatArray) -> FloatArray:
    """Periods that come in coarse steps, as those of a spectrum's bins do, each spread evenly over its step."""
    steps = np.unique(periods[:: len(periods) // 4000 + 1])
    if len(steps) < 3 or quantile(1 - steps[:-1] / steps[1:], 0.5) < _COARSE_STEP:
        return periods
    middles = (steps[1:] + steps[:-1]) / 2
    # A step beside a gap in the sample is no wider than twice the usual.
    widths = np.minimum(np.gradient(steps), 2 * np.median(np.diff(steps) / middles) * steps)
    shifts = np.arange(len(periods)) * _GOLDEN % 1 - 0.5
    return np.asarray(periods + widths[np.searchsorted(middles, periods)] * shifts)


@cache
def _ratios_by_gamma() -> tuple[FloatArray, FloatArray]:
    gammas = np.array([1, 1.5, 2, 2.6, 3.3, 5, 7, 10])
    return np.array([jonswap_period_ratios(gamma)["tz"] for gamma in gammas.tolist()]), gammas


def implied_gamma(tz_over_tp: float) -> float:
    """Of the JONSWAP spectrum with this ratio, held from 1 to 10."""
    return float(np.interp(tz_over_tp, *_ratios_by_gamma()))


def _power(log_hs: FloatArray, log_tp: FloatArray, before: float, weight: float) -> float:
    """The slope of one on the other, drawn toward what was believed `before`. Each sea counts as `weight` storms."""
    offsets = log_hs - log_hs.sum() / max(len(log_hs), 1)
    belief = (_SCATTER / _POWER_DOUBT) ** 2 / weight
    return float(np.clip((offsets @ log_tp + belief * before) / (offsets @ offsets + belief), *_POWERS))


@dataclass(frozen=True)
class PeakPeriods:
    log_hs: FloatArray  # of the nodes, ascending
    factors: FloatArray  # the mean Tp over Hs to the `power`, at each
    power: float
    lower: float  # the 5 % Tp over the mean one, in the highest seas
    upper: float
    tz_over_tp: float
    tz_factor: float  # Tz over √Hs at the peaks of the highest storms

    @classmethod
    def of(cls, history: History, storms: Storms, tp: FloatArray) -> "PeakPeriods | None":
        """`tp` has NaN where it is missing. None where too few high seas have one."""
        peaks = np.sort(history.hs[storms.peak])
        rows = np.flatnonzero(history.hs >= min(storms.threshold, peaks[0]))
        rows = rows[tp[rows] > 0]
        if len(rows) < _ANCHOR_STORMS or np.count_nonzero(tp[storms.peak] > 0) < min(_ANCHOR_STORMS, len(peaks) / 2):
            return None
        log_hs, periods = np.log(history.hs[rows]), tp[rows]
        highest = highest_rows(history.hs, storms.peak, 2 * _ANCHOR_STORMS)
        highest = highest[tp[highest] > 0]
        power = _power(log_hs, np.log(periods), _USUAL_POWER, len(peaks) / len(rows))
        power = _power(np.log(history.hs[highest]), np.log(tp[highest]), power, 1)
        anchor = np.log(peaks[-min(_ANCHOR_STORMS, (len(peaks) + 1) // 2)])
        nodes = np.linspace(min(log_hs.min(), anchor), anchor, _NODES)
        distances = np.abs((log_hs - anchor).astype(np.float32) - (nodes - anchor).astype(np.float32)[:, None])
        nearest = min(_FEWEST_SEAS, len(rows) - 1)
        widths = np.maximum(np.partition(distances, nearest, axis=1)[:, nearest, None], _WIDTH)
        # The last node stands for all the seas above it too.
        distances[-1, log_hs > anchor] = 0
        weights, scale = np.exp(-0.5 * (distances / widths).clip(0, 10) ** 2).astype(np.float64), np.exp(power * log_hs)
        factors = weights @ (periods / scale) / weights.sum(axis=1)
        spread = spread_over_steps(periods) / scale / factors[-1]
        order = np.argsort(spread)
        below = np.cumsum(weights[-1, order])
        lower, upper = spread[order[np.searchsorted(below, below[-1] * np.array(_RANGE))]]
        ratio = weights[-1] @ history.tz[rows] / (weights[-1] @ periods)
        return cls(
            nodes,
            factors,
            power,
            min(float(lower), 1),
            max(float(upper), 1),
            float(ratio),
            storm_period_factor(history, storms),
        )

    @property
    def anchor(self) -> float:
        """The highest Hs (m) at which Tp is the history's own."""
        return float(np.exp(self.log_hs[-1]))

    def at(self, hs: Values) -> FloatArray:
        own = np.interp(np.log(np.maximum(hs, 1e-9)), self.log_hs, self.factors) * np.power(hs, self.power)
        return np.asarray(np.maximum(own, shortest_tp(hs)))

    def for_tz(self, hs: Values, tz: Values) -> FloatArray:
        """The Tp (s) of a sea whose Tz may differ from that of the storms, as a sector's does."""
        high = np.maximum(hs, np.exp(self.log_hs[0]))
        return np.asarray(tz * self.at(high) / np.maximum(self.tz_factor * np.sqrt(high), shortest_tz(high)))
