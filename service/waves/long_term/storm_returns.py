"""Return values of a storm's peak Hs, largest wave and largest crest, with their bounds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Self

import numpy as np

from service.waves.constants import FloatArray
from service.waves.long_term._order import quantiles_of_ascending
from service.waves.long_term.climate import ShortTerm
from service.waves.long_term.history import History
from service.waves.long_term.storm_waves import (
    COARSE_STEP,
    FINE_STEP,
    StormWaves,
    largest_wave_return_values,
    storm_waves,
    wave_threshold,
)
from service.waves.long_term.tails import Gumbel, ParetoTail, fit_gumbel, gumbel_draws, tail_draws
from service.waves.long_term.thresholds import Candidate, plausible_tail


@dataclass(frozen=True)
class StormMethod:
    separation: float  # s
    exponential: bool
    samples: int  # 0 for values without bounds
    confidence: float
    seed: int
    _tests_all: bool = True  # thresholds, and not only those that may be chosen

    def generator(self) -> np.random.Generator:
        return np.random.default_rng(self.seed)


@dataclass(frozen=True)
class Bounded:
    """A value and its bounds for each return period. NaN where that holds less than one storm."""

    value: FloatArray
    lower: FloatArray
    upper: FloatArray

    @classmethod
    def around(cls, value: FloatArray, draws: FloatArray, confidence: float) -> "Bounded":
        lower, upper = quantiles_of_ascending(np.sort(draws.T).T, [(1 - confidence) / 2, (1 + confidence) / 2])
        return cls(value, np.minimum(lower, value), np.maximum(upper, value))

    def spanning(self, other: "Bounded") -> "Bounded":
        return Bounded(self.value, np.fmin(self.lower, other.lower), np.fmax(self.upper, other.upper))

    def capped_by(self, other: "Bounded") -> Self:
        """`other` has the same return periods first, and may have more."""
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return type(self)(*(np.where(cap[: len(own)] < own, cap[: len(own)], own) for own, cap in pairs))


@dataclass(frozen=True)
class Extremes:
    tail: ParetoTail
    returns: Bounded
    highest: float  # of the sample
    log_count: float | None = None
    waves: StormWaves | None = None


def _peak_extremes(tail: ParetoTail, peaks: FloatArray, years: FloatArray, method: StormMethod) -> Extremes:
    value = peak_values(tail, years)
    if not method.samples:
        return Extremes(tail, Bounded(value, value, value), peaks.max())
    draws = tail_draws(tail, len(peaks), method.exponential, method.samples, method.generator())
    return Extremes(tail, Bounded.around(value, draws.return_values(years), method.confidence), peaks.max())


def peak_values(tail: ParetoTail, years: FloatArray) -> FloatArray:
    return np.where(tail.rate * years >= 1, tail.return_values(years), np.nan)


def _wave_extremes(
    history: History, candidate: Candidate, model: ShortTerm, years: FloatArray, method: StormMethod
) -> Extremes | None:
    waves = storm_waves(history, candidate.storms, method.separation, model)
    threshold = wave_threshold(waves.characteristic, candidate.peaks, candidate.storms.threshold)
    sample, log_count = waves.characteristic[waves.characteristic > threshold], waves.typical_log_count
    if (tail := plausible_tail(sample, threshold, history.years, method.exponential)) is None:
        return None
    value = np.where(tail.rate * years >= 1, largest_wave_return_values(tail, log_count, years, FINE_STEP), np.nan)
    if not method.samples:
        return Extremes(tail, Bounded(value, value, value), sample.max(), log_count, waves)
    draws = tail_draws(tail, len(sample), method.exponential, method.samples, method.generator())
    drawn = largest_wave_return_values(draws, log_count, years, COARSE_STEP)
    return Extremes(tail, Bounded.around(value, drawn, method.confidence), sample.max(), log_count, waves)


def storm_extremes(
    history: History,
    rungs: Sequence[Candidate],
    models: Mapping[str, ShortTerm],
    years: FloatArray,
    method: StormMethod,
) -> dict[str, Extremes]:
    """For `hs` and for each model, where a tail can be fitted.

    The values are those of the first threshold. The bounds span those of all, since the choice is uncertain too.
    """
    chosen, *rivals = rungs
    if chosen.tail is None:
        return {}
    found = {"hs": _peak_extremes(chosen.tail, chosen.peaks, years, method)}
    for name, model in models.items():
        if extremes := _wave_extremes(history, chosen, model, years, method):
            found[name] = extremes
    if rivals:
        for name, rival in storm_extremes(history, rivals, models, years, method).items():
            if name in found:
                found[name] = replace(found[name], returns=found[name].returns.spanning(rival.returns))
    return found


@lru_cache(maxsize=8)  # the sites of a hindcast share their years
def _standard_draws(count: int, samples: int, seed: int) -> Gumbel:
    return gumbel_draws(Gumbel(0.0, 1.0), count, samples, np.random.default_rng(seed))


def annual_returns(maxima: FloatArray, years: FloatArray, method: StormMethod) -> Bounded:
    """From a Gumbel law, which says nothing of return periods under a year."""
    law, standard = fit_gumbel(maxima), _standard_draws(len(maxima), method.samples, method.seed)
    draws = Gumbel(law.location + law.scale * standard.location, law.scale * standard.scale)
    value = np.where(years >= 1, law.return_values(years), np.nan)
    return Bounded.around(value, np.maximum(draws.return_values(years), 0), method.confidence)
