"""A made-up wave climate whose return values are known exactly."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from service.waves.constants import YEAR, FloatArray
from service.waves.long_term.climate import ShortTerm

_WEEK = 7 * 24  # hours; each holds at most one storm, which peaks in its middle
_STORM_CHANCE = 0.5
_LOWEST_PEAK, _PEAK_SCALE = 3.0, 1.3  # m
_WIDTHS = np.array([8.0, 14.0, 22.0])  # hours, equally likely


def _period(hs: FloatArray) -> FloatArray:
    return np.asarray(2.5 + 2.8 * np.sqrt(hs))


@dataclass(frozen=True)
class StormClimate:
    """Storms whose peaks follow a generalized Pareto law, over a low background."""

    shape: float = -0.1  # ξ, not 0
    step: int = 3  # hours

    def _peak(self, hazard: FloatArray) -> FloatArray:
        return np.asarray(_LOWEST_PEAK + _PEAK_SCALE * np.expm1(self.shape * hazard) / self.shape)

    def _profiles(self) -> FloatArray:
        hours = np.arange(0, _WEEK, self.step) - _WEEK / 2
        return np.asarray(np.exp(-(np.abs(hours / _WIDTHS[:, None]) ** 1.5) / 2))

    def history(self, years: float, seed: int) -> dict[str, Any]:
        """The data of a request for storms."""
        rng, weeks = np.random.default_rng(seed), round(years * YEAR / 3600 / _WEEK)
        peaks = self._peak(rng.standard_exponential(weeks)) * (rng.random(weeks) < _STORM_CHANCE)
        storms = (peaks[:, None] * self._profiles()[rng.integers(len(_WIDTHS), size=weeks)]).ravel()
        hs = np.maximum(storms, 0.2 + 1.8 * rng.beta(2, 3, len(storms)))
        time = np.datetime64("1950-01-01T00") + self.step * np.arange(len(hs))
        return {"time": time, "hs": hs, "period": _period(hs), "period_type": "tz"}

    def true_hs(self, years: float) -> float:
        return float(self._peak(np.log(_STORM_CHANCE * years * YEAR / 3600 / _WEEK)))

    def true_wave(self, model: ShortTerm, years: float) -> float:
        """The value that one storm's largest wave exceeds in the return period, by a sum over all storms."""
        from scipy.optimize import brentq

        edges = np.linspace(0, 25, 501)
        hs = self._peak((edges[1:] + edges[:-1]) / 2)[:, None, None] * self._profiles()
        waves, counts = model(hs, _period(hs)), 3600 * self.step / _period(hs)
        storms = -np.diff(np.exp(-edges)) * _STORM_CHANCE * years * YEAR / 3600 / _WEEK

        def excess(value: float) -> float:
            chances = -np.expm1((counts * np.log1p(-waves.exceedance(value))).sum(axis=-1))
            return float(storms @ chances.mean(axis=1) - 1)

        return float(brentq(excess, 2, 200))
