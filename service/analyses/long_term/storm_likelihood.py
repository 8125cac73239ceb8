"""The likelihood estimator: one threshold, a tail by maximum likelihood, and bounds by the bootstrap."""

from collections.abc import Mapping
from dataclasses import dataclass

from api_schemas.long_term_storms import StormTail, StormTails, ThresholdTrial
from service.errors import InputError
from service.settings import Limits
from service.waves.constants import FloatArray
from service.waves.long_term.climate import ShortTerm
from service.waves.long_term.history import History
from service.waves.long_term.storm_returns import Bounded, Extremes, StormMethod, peak_values, storm_extremes
from service.waves.long_term.thresholds import Candidate, candidate_at, chosen_rungs, threshold_ladder

QUANTITIES = ("hs", "hmax", "crest")


def _thresholds(history: History, method: StormMethod, given: float | None) -> tuple[list[Candidate], list[Candidate]]:
    """The threshold in use with any rival, and all that were tried."""
    if given is not None and given >= history.hs.max():
        raise InputError(f"is not below the highest Hs, {history.hs.max():.3g} m, so there is no storm", "threshold")
    ladder = threshold_ladder(history, method.separation, method.exponential, method._tests_all)
    if given is None:
        return chosen_rungs(ladder), ladder
    chosen = candidate_at(history, given, method.separation, method.exponential)
    others = [rung for rung in ladder if rung.storms.threshold != given]
    return [chosen], sorted([chosen, *others], key=lambda rung: rung.storms.threshold)


def _tail(extremes: Extremes | None) -> StormTail | None:
    if extremes is None:
        return None
    tail = extremes.tail
    return StormTail(
        threshold=tail.threshold,
        storms_per_year=float(tail.rate),
        scale=float(tail.scale),
        shape=float(tail.shape),
        end=tail.end,
        log_wave_count=extremes.log_count,
    )


@dataclass(frozen=True)
class Likelihood:
    chosen: Candidate
    trials: list[Candidate]
    extremes: dict[str, Extremes]

    @classmethod
    def of(
        cls,
        history: History,
        models: Mapping[str, ShortTerm],
        years: FloatArray,
        method: StormMethod,
        threshold: float | None = None,
    ) -> "Likelihood":
        rungs, trials = _thresholds(history, method, threshold)
        if size := len(rungs[0].peaks) * method.samples:
            Limits().check("max_array_values", size, "the number of storms times samples", "bootstrap_samples")
        # A rival threshold only widens the bounds.
        return cls(
            rungs[0], trials, storm_extremes(history, rungs if method.samples else rungs[:1], models, years, method)
        )

    @property
    def returns(self) -> dict[str, Bounded]:
        return {name: found.returns for name, found in self.extremes.items()}

    def tails(self) -> StormTails:
        return StormTails(**{name: _tail(self.extremes.get(name)) for name in QUANTITIES})

    def sensitivity(self, years: FloatArray) -> list[ThresholdTrial]:
        return [
            ThresholdTrial(
                threshold=rung.tail.threshold,
                storm_count=len(rung.peaks),
                shape=float(rung.tail.shape),
                anderson_darling=rung.anderson_darling,
                fits=rung.fits,
                chosen=rung is self.chosen,
                hs=peak_values(rung.tail, years),
            )
            for rung in self.trials
            if rung.tail
        ]
