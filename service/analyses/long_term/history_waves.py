"""What a history's periods add to its Hs: single waves, their periods, and scatter diagrams."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from api_schemas.common import AnswerWarning, PeriodType
from api_schemas.long_term_storms import StormsRequest, StormsReturnValue
from service.analyses.long_term.binning import Binning
from service.analyses.long_term.models import WaveModels
from service.errors import InputError
from service.waves.constants import YEAR, FloatArray
from service.waves.long_term.climate import Climate, ShortTerm
from service.waves.long_term.history import History, Storms
from service.waves.long_term.joint import joint_model_of_sample
from service.waves.long_term.storm_shapes import storm_period_factor
from service.waves.long_term.storm_waves import StormWaves, storm_waves


@dataclass(frozen=True)
class HistoryWaves:
    history: History
    models: WaveModels
    binning: Binning

    @classmethod
    def of(cls, request: StormsRequest, period_type: PeriodType, history: History) -> "HistoryWaves":
        return cls(history, WaveModels(request, period_type), Binning.of(request, period_type, history))

    @property
    def short_term(self) -> dict[str, ShortTerm]:
        return {"hmax": self.models.heights, "crest": self.models.crests}

    def of_storms(
        self, storms: Storms, separation: float, known: Mapping[str, StormWaves | None] | None = None
    ) -> dict[str, FloatArray]:
        """Each storm's period at its peak, and its most probable largest height and crest."""
        largest = {
            name: ((known or {}).get(name) or storm_waves(self.history, storms, separation, model)).most_probable
            for name, model in self.short_term.items()
        }
        return largest | {"period": (self.history.tz[storms.peak] / self.models.tz_over_period).round(10)}

    def by_battjes(self, years: FloatArray) -> dict[str, FloatArray]:
        history, models = self.history, self.models
        climate = Climate.of_history(history.hs, history.tz, history.durations, history.observed_years)
        try:
            name = models.options.joint_model
            joint = joint_model_of_sample(name, history.hs, history.tz, history.weights, history.ascending)
            calms = max(1 - history.durations.sum() / (history.years * YEAR), 0)
            fitted = joint.climate(calms=calms).waves(models.heights).return_values(years)
        except InputError:
            fitted = np.full(len(years), np.nan)
        return {
            "hmax_battjes": climate.waves(models.heights).return_values(years),
            "hmax_battjes_fitted": fitted,
            "crest_battjes": climate.waves(models.crests).return_values(years),
        }

    def _tz_at(self, hs: float, storms: Storms) -> float:
        return float(storm_period_factor(self.history, storms) * hs**0.5)

    def associated_period(self, hs: float, storms: Storms) -> float:
        return self.models.associated_period(self._tz_at(hs, storms))

    def design_warnings(self, top: StormsReturnValue, storms: Storms) -> list[AnswerWarning]:
        if top.hs and top.hmax and top.crest:
            hs = top.hs.value
            return self.models.design_warnings(hs, self._tz_at(hs, storms), top.hmax.value, top.crest.value)
        peak = np.argmax(self.history.hs)
        hs, tz = float(self.history.hs[peak]), float(self.history.tz[peak])
        return self.models.design_warnings(hs, tz, top.hmax_battjes or 0, top.crest_battjes or 0)
