"""A site's storms as a model: how often a peak Hs, a wave or a crest is exceeded, and the wave to design to."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from api_schemas.common import Design
from api_schemas.long_term_storms import StormsOptions
from service.analyses.design import Wave
from service.analyses.long_term.models import WaveModels
from service.waves.constants import FloatArray
from service.waves.long_term._priors import PRIORS, USUAL_PRIOR, Prior
from service.waves.long_term.climate import ShortTerm
from service.waves.long_term.exceedances import Exceedances, Predicted
from service.waves.long_term.history import _UNBROKEN_HS, History, Storms, find_storms
from service.waves.long_term.posterior import PeakPosterior, peak_posterior
from service.waves.long_term.storm_shapes import StormShapes
from service.waves.long_term.thresholds import MIN_STORMS, can_fit, storm_level, unrounded

_SAME_PEAK = 1e-5  # m
# Levels beyond those that Hs needs. A wave's return value lies a little above its storm's, and its bounds less so.
_SPARE_BELOW, _SPARE_ABOVE, _SPARE_ABOVE_BOUND = 1, 7, 4


def base_storms(history: History, separation: float, threshold: float | None = None) -> Storms:
    return find_storms(history, storm_level(history, separation) if threshold is None else threshold, separation)


def posterior_of(history: History, storms: Storms, prior: Prior = USUAL_PRIOR) -> PeakPosterior | None:
    """None with too few storms, or where all have one peak."""
    peaks = history.hs[storms.peak]
    if not can_fit(peaks):
        if len(peaks) < MIN_STORMS or np.ptp(peaks) < _SAME_PEAK:
            return None
        peaks = np.maximum(unrounded(peaks), storms.threshold + _SAME_PEAK)
    return peak_posterior(peaks, storms.threshold, history.years, history.part_of_year, prior)


def peak_returns(
    history: History, separation: float, years: FloatArray, confidence: float, prior: Prior = USUAL_PRIOR
) -> Predicted | None:
    """The Bayesian return values of whatever a history holds in place of Hs, which must not be below 0."""
    posterior = posterior_of(history, base_storms(history, separation), prior)
    return Exceedances.of_peaks(posterior, history.years).returns(years, confidence) if posterior else None


@dataclass(frozen=True)
class StormModel:
    """By the likelihood estimator, the posterior is the one fitted tail."""

    options: StormsOptions
    history: History
    storms: Storms
    posterior: PeakPosterior
    models: WaveModels
    incident: "StormModel | None" = None  # for a history that was carried in: its storms were there no breaking
    _only_for: FloatArray | None = None  # return periods; its waves are then worked out as far as those need

    @cached_property
    def hs(self) -> Exceedances:
        if self.models.surf:
            return self.models.surf.exceedances
        found, doubt = Exceedances.of_peaks(self.posterior, self.history.years), self.models.doubt
        return replace(found, doubts=np.full(len(found.values), doubt)) if doubt else found

    @cached_property
    def shapes(self) -> StormShapes:
        shapes, surf = StormShapes.of(self.history, self.storms, self.options.separation), self.models.surf
        return replace(shapes, own_tz=surf.tz_at) if surf else shapes

    def waves(self, model: ShortTerm) -> Exceedances:
        return self._waves(model, self.options.confidence)

    def _waves(self, model: ShortTerm, confidence: float | None) -> Exceedances:
        """Without a confidence, for the median alone."""
        hs, years = self.hs, self._only_for
        if years is not None and hs.doubts is None:
            first, last = hs._needed(years, confidence)
            start, end = (
                max(first - _SPARE_BELOW, 0),
                last + (_SPARE_ABOVE if confidence is None else _SPARE_ABOVE_BOUND),
            )
            found = self.shapes.exceedances(model, hs, slice(start, end))
            first, last = found._needed(years, confidence)
            if (first >= 0 or start == 0) and (last < len(found.values) or end >= len(hs.values)):
                return found
        return self.shapes.exceedances(model, hs)

    @property
    def _design_confidence(self) -> float | None:
        return self.options.confidence if self.options.design_estimate == "predictive" else None

    @cached_property
    def hmax(self) -> Exceedances:
        return self.waves(self.models.heights)

    @cached_property
    def crest(self) -> Exceedances:
        return self.waves(self.models.crests)

    @cached_property
    def design_height(self) -> Exceedances:
        return self._waves(self.models.design_heights, self._design_confidence)

    @cached_property
    def design_crest(self) -> Exceedances:
        return self._waves(self.models.design_crests, self._design_confidence)

    def design_value(self, found: Exceedances, years: FloatArray) -> FloatArray:
        return found.predictive(years) if self.options.design_estimate == "predictive" else found.value(years)

    def _limited_and_free(self, name: str, free_model: ShortTerm | None, years: FloatArray) -> list[FloatArray]:
        """The `height` or `crest` of the design wave, and the same without breaking. Where breaking does not reach
        so low a wave, one table serves both. Without `free_model`, that is the law of `hmax` or `crest`.
        """
        models, is_height = self.models, name == "height"
        found = self.waves(free_model) if free_model else self.hmax if is_height else self.crest
        laws = (models.design_heights, models.heights) if is_height else (models.design_crests, models.crests)
        values = found.values[: found._needed(years, self._design_confidence)[1] + 1]
        free = self.design_value(found, years)
        if found.doubts is None and self.shapes._is_unlimited(laws[0], free_model or laws[1], self.hs.values, values):
            return [free, free]
        return [self.design_value(self.design_height if is_height else self.design_crest, years), free]

    def designs(self, years: FloatArray, hs: FloatArray | None = None) -> list[Design]:
        """`hs` is for return values that are known more exactly than on the model's grid."""
        models, options = self.models, self.models.options
        heights = models.free_heights if options.model == "battjes_groenendijk" else None
        height, free_height = self._limited_and_free("height", heights, years)
        crest, free_crest = self._limited_and_free(
            "crest", models.free_crests if options.second_order_crests else None, years
        )
        hs = self.design_value(self.hs, years) if hs is None else hs
        return self.models.designs(hs, self.shapes.tz_at(hs), Wave(height, crest), Wave(free_height, free_crest))

    def extremes(self, years: FloatArray, has_periods: bool) -> dict[str, Predicted]:
        """For `hs` and, with periods, `hmax` and `crest`, none of them limited by breaking."""
        names = ("hs", "hmax", "crest") if has_periods else ("hs",)
        return {name: getattr(self, name).returns(years, self.options.confidence) for name in names}


def bayesian_model(
    options: StormsOptions, history: History, models: WaveModels, threshold: float | None = None
) -> StormModel | None:
    if not np.any(history.hs):
        return None
    storms = base_storms(history, options.separation, threshold)
    if models.breaking:
        plain = replace(models, breaking=None, surf=None)
        incident = bayesian_model(options, replace(history, hs=history.others[_UNBROKEN_HS]), plain, threshold)
        if incident is None or not storms.peak.size:
            return None
        surf = models.breaking.surf(incident.hs)
        return StormModel(
            options, history, storms, incident.posterior, replace(models, surf=surf, depths=surf.depths), incident
        )
    posterior = posterior_of(history, storms, PRIORS[options.tropical_cyclones])
    return StormModel(options, history, storms, posterior, models) if posterior else None
