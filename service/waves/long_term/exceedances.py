"""How often a year storms exceed each value, for each draw of a posterior, and the return values that follow.

The level that is exceeded once in T years falls as the rate rises. So its quantiles over the draws lie where the
quantiles of the rate are 1/T, and no draw has to be solved for its own return value.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from service.waves.constants import FloatArray, SingleArray
from service.waves.long_term._doubt import widened as _widened
from service.waves.long_term.posterior import PeakDraws, PeakPosterior
from service.waves.long_term.storm_returns import Bounded

_LEVELS, _LESSER_LEVELS = 80, 6
_LESSER_SHARE = 0.8  # of the base: a storm that stays below this brings no wave that matters
_REACH, _REACH_OF_HIGHEST = 60, 8  # the levels go on above the highest peak by so many mean, or highest, excesses
_RAREST = 1e-12  # a year
_FEWEST = np.float32(1e-18)  # a year, in a class; products of far less underflow, which is slow
_UPPER_MISS = ((10, 40), (0.5, 0.2))  # against the years observed, as a share of the chance of a miss
_HIGHEST_LOWER_BOUND = 0.25  # as a quantile of the posterior
_BEYOND_DATA = (0.5, 2.0)  # return periods over the years observed


@dataclass(frozen=True)
class Predicted(Bounded):
    predictive: FloatArray  # where the mean rate over the draws is once in the return period


def levels_for(law: PeakDraws) -> FloatArray:
    """Levels of Hs (m), close near the base and wider above. They depend on the peaks alone."""
    mean = law.peaks.mean() - law.base
    top = max(_REACH * mean, _REACH_OF_HIGHEST * (law.peaks[-1] - law.base)) + law.peaks[-1]
    above = law.base + 3 * mean * np.expm1(np.linspace(0, np.log1p(top / (3 * mean)), _LEVELS))
    return np.append(np.linspace(_LESSER_SHARE * law.base, law.base, _LESSER_LEVELS, endpoint=False), above)


def _share_of(ordered: SingleArray, share: float) -> SingleArray:
    """The quantile of each ascending row."""
    return ordered[:, min(int(share * ordered.shape[1]), ordered.shape[1] - 1)]


@dataclass(frozen=True)
class Exceedances:
    values: FloatArray  # m, ascending
    rates: SingleArray  # a year, with a row for each draw and a column for each value
    seen_rates: SingleArray  # likewise, by the law that allows for no unseen kind of storm
    storms_a_year: float  # above the base; a return period that holds less than one has no value
    years: float  # observed
    doubts: FloatArray | None = None  # for each value, the standard error of its logarithm from a correction of Hs

    @classmethod
    def of_peaks(cls, posterior: PeakPosterior, years: float) -> "Exceedances":
        levels = levels_for(posterior.draws)
        rates, seen_rates = posterior.draws.rates(levels), posterior.seen_draws.rates(levels)
        return cls(levels, rates, seen_rates, len(posterior.draws.peaks) / years, years)

    @property
    def centers(self) -> FloatArray:
        """Of the classes between the values."""
        return (self.values[1:] + self.values[:-1]) / 2

    def through(self, values: FloatArray, chances: FloatArray) -> "Exceedances":
        """Those of something that a storm brings, from its chance to exceed `values` in a storm at each center."""
        weights = np.vstack([chances, chances[-1]]).T.astype(np.float32)
        rates, seen_rates = ((weights @ storms).T for storms in self._by_class)
        return replace(self, values=values, rates=rates, seen_rates=seen_rates, doubts=self._doubts_of(values))

    def spread(self, values: FloatArray, outcomes: FloatArray) -> "Exceedances":
        """Those of something that a storm brings, from equally likely rows of what it is at each of the own values."""
        low, high = outcomes[:, :-1, None], outcomes[:, 1:, None]
        chances = ((high - values) / np.maximum(high - low, 1e-9)).clip(0, 1).mean(axis=0)
        return self.through(values, chances)

    def _doubts_of(self, values: FloatArray) -> FloatArray | None:
        """`values` go with the own values one by one. What breaking holds down is in less doubt."""
        if self.doubts is None:
            return None
        slopes = np.gradient(np.log(np.maximum(values, 1e-9))) / np.maximum(np.gradient(np.log(self.values)), 1e-9)
        return np.asarray(self.doubts * slopes.clip(0, 1.5))

    @cached_property
    def _by_class(self) -> list[SingleArray]:
        """The storms a year in each class and above the last, with a row for each class. Again for `seen_rates`."""
        return [
            np.maximum(np.vstack([rates[:-1] - rates[1:], rates[-1]]), _FEWEST)
            for rates in (self.rates.T, self.seen_rates.T)
        ]

    @cached_property
    def _ordered(self) -> SingleArray:
        return np.sort(self.rates.T)

    @property
    def median_rates(self) -> FloatArray:
        return self._median

    @cached_property
    def _median(self) -> FloatArray:
        middle = len(self.rates) // 2
        ordered = vars(self).get("_ordered")
        return (np.partition(self.rates.T, middle) if ordered is None else ordered)[:, middle].astype(np.float64)

    @property
    def mean_rates(self) -> FloatArray:
        return self._mean

    @cached_property
    def _mean(self) -> FloatArray:
        return np.asarray(self.rates.mean(axis=0), np.float64)

    def _level(self, rates: SingleArray | FloatArray, years: FloatArray) -> FloatArray:
        level = np.interp(np.log(years), -np.log(np.maximum(rates, _RAREST, dtype=np.float64)), self.values)
        return np.where(years * self.storms_a_year >= 1, level, np.nan)

    def _quantile(self, ordered: SingleArray, share: float, years: FloatArray) -> FloatArray:
        return self._level(_share_of(ordered, share), years)

    def value(self, years: FloatArray) -> FloatArray:
        """The posterior median."""
        return self._level(self.median_rates, years)

    def predictive(self, years: FloatArray) -> FloatArray:
        level = self._level(self.mean_rates, years)
        if self.doubts is None:
            return level
        # A normal error of deviation s in ln(level) raises it by s²/2 over the growth of ln(level) with ln(years).
        doubt = np.interp(level, self.values, self.doubts)
        growth = np.maximum(np.log(self._level(self.mean_rates, np.e * years) / level), doubt / 2 + 1e-9)
        return np.asarray(level * np.exp(doubt**2 / (2 * growth)))

    def _upper_share(self, confidence: float) -> float:
        return float(1 - (1 - confidence) * np.interp(self.years, *_UPPER_MISS))

    def _needed(self, years: FloatArray, confidence: float | None) -> tuple[int, int]:
        """The first and last place that `returns` reads for these return periods or, without a confidence, `value`.

        A place outside the values means that they do not reach far enough.
        """
        if confidence is None:
            least = most = self.median_rates
        else:
            least = np.minimum(self._ordered[:, 0], self.seen_rates.min(axis=0), dtype=np.float64)
            most = np.maximum(_share_of(self._ordered, self._upper_share(confidence)), self.mean_rates)
        return int(np.count_nonzero(least * years.min() > 1)) - 1, int(np.count_nonzero(most * years.max() >= 1))

    def returns(self, years: FloatArray, confidence: float) -> Predicted:
        """The upper bound allows for a kind of storm not yet seen. The lower one must not lean on that.

        The quantiles are set so that the bounds hold as often as they claim on simulated climates. The lower bound
        takes the whole chance of a miss, since where it can miss the upper one cannot. The upper one moves out with
        the years, since the posterior grows sure of a rare kind of storm faster than such storms are seen.
        """
        miss = 1 - confidence
        seen = self._quantile(np.sort(self.seen_rates.T), miss, years)
        # Within the years observed, two kinds of storm show in the data, and one population fits them badly.
        within, beyond = (self._quantile(self._ordered, share, years) for share in (miss / 2, _HIGHEST_LOWER_BOUND))
        lower = np.minimum(seen, within + (beyond - within) * np.interp(years / self.years, _BEYOND_DATA, (0, 1)))
        upper = self._quantile(self._ordered, self._upper_share(confidence), years)
        found = Predicted(self.value(years), lower, upper, self.predictive(years))
        if self.doubts is None:
            return found
        return _widened(found, np.interp(found.value, self.values, self.doubts), confidence)
