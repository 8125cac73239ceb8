"""Independent storms and their return values, from a history of sea states."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from api_schemas.common import AnswerWarning, Design
from api_schemas.long_term_storms import (
    Season,
    SeasonName,
    StormsAnswer,
    StormsRequest,
    StormsReturnValue,
    StormTrend,
)
from service.analyses.design import UNKNOWN
from service.analyses.long_term import storm_parts, storm_warnings
from service.analyses.long_term._adjustments import H13_OVER_HM0
from service.analyses.long_term._prepared import Prepared
from service.analyses.long_term.history_waves import HistoryWaves
from service.analyses.long_term.models import WaveModels, tz_over_period
from service.analyses.long_term.posterior_warnings import posterior_warnings, trend_warnings
from service.analyses.long_term.storm_likelihood import QUANTITIES, Likelihood
from service.analyses.long_term.storm_model import StormModel, bayesian_model
from service.analyses.results import or_null
from service.errors import InputError
from service.warn import as_info, caution, info, prefixed
from service.waves.breaking import shortest_tz
from service.waves.constants import FloatArray
from service.waves.long_term._doubt import widened
from service.waves.long_term.climate import encounter_risk
from service.waves.long_term.history import History, Storms
from service.waves.long_term.posterior import fitted_posterior
from service.waves.long_term.storm_returns import Bounded, StormMethod, peak_values
from service.waves.long_term.storm_shapes import ASSUMED_STEEPNESS, storm_period_factor
from service.waves.long_term.tails import fit_tail
from service.waves.long_term.trend import storm_trend

_SEASONS: tuple[SeasonName, ...] = ("dec_feb", "mar_may", "jun_aug", "sep_nov")
_COMPARISONS = ("hs_exponential", "hmax_battjes", "hmax_battjes_fitted", "crest_battjes")
_ESTIMATOR_CHANGED = info(
    "estimator_changed",
    "Giving threshold or tail changes the estimator from the Bayesian one to maximum likelihood, which does worse in a "
    "blind test and takes no prior. Leave them out, or give estimator=bayesian, to keep it.",
)
_NO_DETAILS: dict[str, Any] = {
    "posterior": None,
    "threshold_sensitivity": [],
    "storms": [],
    "return_curves": {},
    "design_curve": None,
    "scatter": None,
}
_CURVE_POINTS, _CURVE_START = 14, 0.2  # years


@dataclass(frozen=True)
class _Study:
    request: StormsRequest
    history: History
    waves: HistoryWaves | None  # None without periods
    models: WaveModels
    has_curves: bool = True

    @property
    def is_bayesian(self) -> bool:
        return self.request.estimator == "bayesian"

    @cached_property
    def years(self) -> FloatArray:
        return np.array(self.request.return_periods)

    @cached_property
    def curve_years(self) -> FloatArray:
        """The return periods asked for, and then those of the curves."""
        if not self.has_curves and self.is_bayesian:
            return self.years
        longest = max(self.years.max(), 2 * self.history.years, 1)
        return np.append(self.years, np.geomspace(_CURVE_START, longest, _CURVE_POINTS))

    @cached_property
    def method(self) -> StormMethod:
        request = self.request
        is_exponential = request.tail == "exponential"
        return StormMethod(
            request.separation,
            is_exponential,
            request.bootstrap_samples,
            request.confidence,
            request.seed,
            self.has_curves,
        )

    def _likelihood_of(self, history: History, years: FloatArray, threshold: float | None = None) -> Likelihood:
        method = replace(self.method, samples=0) if self.is_bayesian else self.method
        return Likelihood.of(history, self.waves.short_term if self.waves else {}, years, method, threshold)

    @cached_property
    def likelihood(self) -> Likelihood:
        years = self.years if self.is_bayesian else self.curve_years
        return self._likelihood_of(self.history, years, self.request.threshold)

    @cached_property
    def model(self) -> StormModel | None:
        if self.is_bayesian:
            model = bayesian_model(self.request, self.history, self.models, self.request.threshold)
            return model if model is None or self.has_curves else replace(model, _only_for=self.years)
        chosen = self.likelihood.chosen
        if chosen.tail is None:
            return None
        posterior = fitted_posterior(chosen.peaks, chosen.tail)
        return StormModel(self.request, self.history, chosen.storms, posterior, self.models)

    @cached_property
    def returns(self) -> Mapping[str, Bounded]:
        """At `curve_years`."""
        if not self.is_bayesian:
            fits, doubt = self.likelihood.returns, self.models.doubt
            return {name: widened(fit, doubt, self.request.confidence) for name, fit in fits.items()} if doubt else fits
        return self.model.extremes(self.curve_years, self.waves is not None) if self.model else {}

    @cached_property
    def designs(self) -> list[Design]:
        """At `curve_years`."""
        if self.model is None:
            return [UNKNOWN] * len(self.curve_years)
        return self.model.designs(self.curve_years, None if self.is_bayesian else self.returns["hs"].value)

    def season(self, index: int) -> Season:
        history, own, storms, ends_near_data = self.history.season(index), dict[str, Bounded](), None, False
        has_waves = bool(history.hs.any())
        if self.is_bayesian and (model := bayesian_model(self.request, history, self.models)):
            own, storms = dict(model.extremes(self.years, self.waves is not None)), model.storms
        elif has_waves and not self.is_bayesian:
            fit = self._likelihood_of(history, self.years)
            own, storms = fit.returns, fit.chosen.storms
            ends_near_data = any(found.tail.ends_near(found.highest) for found in fit.extremes.values())
        capped = {name: found.capped_by(self.returns[name]) for name, found in own.items() if name in self.returns}
        return Season(
            season=_SEASONS[index],
            years=history.years,
            max_hs=history.hs.max() if history.hs.size else None,
            threshold=storms.threshold if storms else None,
            storm_count=len(storms.peak) if storms else 0,
            tail_ends_near_data=ends_near_data,
            capped=any((found.value < own[name].value).any() for name, found in capped.items()),
            return_values=storm_parts.return_rows(own | capped, self.years),
            scatter=self.waves.binning.diagram(history) if self.waves and has_waves else None,
        )

    def _comparisons(self) -> dict[str, FloatArray]:
        chosen, unknown = self.likelihood.chosen, np.full(len(self.years), np.nan)
        beside, fitted = dict.fromkeys(_COMPARISONS, unknown), self.likelihood.returns
        beside |= {f"{name}_likelihood": fitted[name].value if name in fitted else unknown for name in QUANTITIES}
        if self.waves:
            beside |= self.waves.by_battjes(self.years)
        if chosen.tail:
            unbounded = fit_tail(chosen.peaks, chosen.storms.threshold, self.history.years, exponential=True)
            beside["hs_exponential"] = peak_values(unbounded, self.years)
        return beside

    def _periods(self, storms: Storms) -> FloatArray:
        """Of the largest wave, in the sea of each return value (s)."""
        hs = np.nan_to_num(self.returns["hs"].value[: len(self.years)], nan=1.0)
        if self.model and self.model.incident:
            return np.asarray(self.model.models.limited(hs, self.model.shapes.tz_at(hs)).period)
        tz = np.maximum(storm_period_factor(self.history, storms) * hs**0.5, shortest_tz(hs))
        return np.asarray(self.models.limited(hs, tz).period)

    def return_values(self, annual: Bounded | None) -> list[StormsReturnValue]:
        waves, beside, storms = self.waves, self._comparisons(), self.likelihood.chosen.storms
        periods = self._periods(storms) if waves and "hs" in self.returns else None
        return [
            StormsReturnValue(
                **vars(row),
                design=self.designs[index],
                period=periods[index] if periods is not None and row.hs else None,
                risk=encounter_risk(self.request.lifetime, row.years),
                hs_annual_maxima=storm_parts.bounded_value(annual, index),
                **{name: or_null(values[index]) for name, values in beside.items()},
            )
            for index, row in enumerate(storm_parts.return_rows(self.returns, self.years))
        ]

    def details(self) -> dict[str, Any]:
        fit, model, waves, years = self.likelihood, self.model, self.waves, self.curve_years
        return {
            "posterior": storm_parts.posterior_summary(model) if model and self.is_bayesian else None,
            "threshold_sensitivity": fit.sensitivity(self.years),
            "storms": storm_parts.listed_storms(self.history, fit, waves, self.request.separation),
            "return_curves": {name: storm_parts.bounded_curve(found, years) for name, found in self.returns.items()},
            "design_curve": storm_parts.design_curve(model, self.designs, years) if model else None,
            "scatter": waves.binning.scatter_request(self.history) if waves else None,
            "tz_over_period": tz_over_period(waves.binning.period_type, waves.binning.request.gamma) if waves else None,
        }

    def estimator_warnings(self, values: list[StormsReturnValue]) -> list[AnswerWarning]:
        fit, history, longest = self.likelihood, self.history, int(np.argmax(self.years))
        in_storms = storm_parts.storm_durations(history, fit.chosen.storms).sum() / history.durations.sum()
        merged = [] if history.is_list else storm_warnings.storm_length_warnings(in_storms)
        of_tails = storm_warnings.tail_warnings(fit.chosen, fit.trials, self.years, history.years)
        of_tails += storm_warnings.wave_tail_warnings(fit.extremes, longest) if self.waves else []
        if not self.is_bayesian:
            of_tails += [_ESTIMATOR_CHANGED] if self.request.implies_likelihood else []
            return of_tails + storm_warnings.bound_warnings(fit.extremes.get("hs"), longest) + merged
        of_tails = [] if self.model and self.model.incident else of_tails  # they are fitted to seas that have broken
        own = posterior_warnings(self.model, history, values)
        codes = {warning.code for warning in own}
        compared = as_info([warning for warning in of_tails if warning.code not in codes and self.model])
        return own + merged + [prefixed("By the likelihood estimator, for comparison: ", item) for item in compared]

    def wave_warnings(self, values: list[StormsReturnValue]) -> list[AnswerWarning]:
        top, observed = values[int(np.argmax(self.years))], float(self.history.hs.max())
        advice = (
            f"The data reach {observed:.3g} m. Check the highest storms; far beyond them, the prior decides."
            if self.is_bayesian
            else "Use estimator=bayesian, whose tail cannot run away."
        )
        by_years = {row.years: getattr(row.hs, self.request.design_estimate) for row in values if row.hs}
        warnings = self.models.hs_warnings(observed, by_years, advice)
        if self.request.second_order_crests and self.model:
            exact = None if self.is_bayesian else self.returns["hs"].value[: len(values)]
            by_fit = replace(self.model, models=self.models.by_fit).designs(self.years, exact)
            warnings += self.models.theory_warnings(self.request.return_periods, self.designs[: len(values)], by_fit)
        if self.waves:
            warnings += storm_warnings.above_fit_warnings(top) if not self.is_bayesian else []
            return warnings + self.waves.design_warnings(top, self.likelihood.chosen.storms) + self.models.assumptions()
        warnings.append(info("no_periods", "The history has no periods, so hmax, crest and scatter diagrams are null."))
        message = (
            f"`design` assumes a steepness 2π Hs/(g Tz²) of 1:{1 / ASSUMED_STEEPNESS:.0f}, as in a wind-driven storm. "
            "Swell has longer periods, which raise crests in shallow water. Send the periods if you have them."
        )
        return warnings + ([caution("steepness_assumed", message)] if self.model else [])


def study_storms(request: StormsRequest, seasons: bool = True) -> tuple[StormsAnswer, StormModel | None]:
    """The answer, and the model behind its `design`, which is None with too few storms."""
    return _study_prepared(Prepared.of(request), seasons)


def _study_prepared(
    prepared: Prepared, seasons: bool, is_brief: bool = False
) -> tuple[StormsAnswer, StormModel | None]:
    """A brief answer has the return values, the summary and the warnings, but no lists, curves or diagram."""
    request, history, period_type = prepared.request, prepared.history, prepared.period_type
    if request.design_estimate == "predictive" and request.estimator != "bayesian":
        raise InputError("can be predictive only with estimator=bayesian", "design_estimate")
    waves = replace(HistoryWaves.of(request, period_type, history), models=prepared.models) if period_type else None
    study = _Study(request, history, waves, prepared.models, has_curves=not is_brief)
    fit, model, storms = study.likelihood, study.model, study.likelihood.chosen.storms
    maxima, annual, annual_warnings = storm_parts.by_annual_maxima(history, study.years, study.method)
    values = study.return_values(annual)
    by_season = [study.season(index) for index in range(len(_SEASONS))] if seasons else []
    trend = storm_trend(history, model.storms if model else storms)
    answer = StormsAnswer(
        **dict(prepared.findings(model)),
        estimator="bayesian" if study.is_bayesian else "likelihood",
        confidence=request.confidence,
        summary=storm_parts.storms_summary(
            history, storms, request.separation, H13_OVER_HM0 if request.hs_type == "h13" else 1
        ),
        return_values=values,
        trend=StormTrend(**vars(trend)) if trend else None,
        tails=fit.tails(),
        seasons=by_season,
        annual_maxima=maxima,
        **(_NO_DETAILS if is_brief else study.details()),
        warnings=[
            *study.estimator_warnings(values),
            *trend_warnings(trend),
            *study.wave_warnings(values),
            *prepared.model_warnings(model),
            *prepared.warnings,
            *annual_warnings,
            *storm_warnings.season_warnings(by_season),
        ],
    )
    return answer, model


def analyze_storms(request: StormsRequest) -> StormsAnswer:
    return study_storms(request)[0]
