"""The balance of energy along a line toward the shore.

Each component turns by Snell's law and keeps its flux of energy, less what breaks. The loss is that of Battjes and
Janssen (1978) with SWAN's constants, and each component bears it in proportion to its variance.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from types import SimpleNamespace
from typing import Any, NamedTuple

import numpy as np

from service.waves._nearshore.components import Components
from service.waves.constants import FloatArray, SingleArray
from service.waves.dispersion import wavenumber

BREAKER_RATIO = 0.73  # γ: the highest wave over the depth
_BORE_FACTOR = 1.0  # α
# Of (Hrms / γd)². On a steep shore the bores cannot spend the flux, and Hs would grow without end as the depth falls.
_LOG_FULLEST = float(np.log(2))
_LOG_EMPTIEST, _LAW_STEP = -4.0, 2.0**-11
_MOST_LOSS = 0.2  # of ln(variance) in half a step; the next steps take the rest, so that none overshoots
_NEGLIGIBLE_LOSS = 1e-7  # m/s
_CAUSTIC_COSINE = 0.15  # where a wave turns back, rays give it no finite height
_TINY, _LEAST_SLOWNESS = 1e-30, 1e-9  # m² and s/m, where nothing arrives
_LAW_GRID = np.arange(_LOG_EMPTIEST, _LAW_STEP / 2, _LAW_STEP)

# Half of the way from the last place and to the next (m), and the variance below which no wave breaks here (m²).
_Step = tuple[float, float, float]


def _breaking_law() -> SingleArray:
    """Rows of Qb/B² and its logarithmic slope, at `_LAW_GRID` of ln B². B is Hrms/γd, and Qb the breaking fraction.

    Qb solves (1 − Qb) / ln Qb = −B², which is explicit in z = −ln Qb.
    """
    z = np.geomspace(60, 1e-6, 4000)
    log_rate = np.interp(_LAW_GRID, np.log(-np.expm1(-z) / z), np.log(z / np.expm1(z)))
    return np.array([np.exp(log_rate) * (_LAW_GRID > _LOG_EMPTIEST), np.gradient(log_rate, _LAW_GRID)], np.float32)


_LAW = _breaking_law()
_LAW_ROWS = _LAW.T.tolist()
# One balance serves one sea and a table of them. On single numbers, Python is many times quicker than NumPy.
_ON_NUMBERS = SimpleNamespace(
    log=math.log, minimum=min, maximum=max, law=lambda at: _LAW_ROWS[min(max(int(at), 0), len(_LAW_ROWS) - 1)]
)
_ON_ARRAYS = SimpleNamespace(
    log=np.log, minimum=np.minimum, maximum=np.maximum, law=lambda at: _LAW.take(at.astype(np.intp), 1, mode="clip")
)


def _losses(on: SimpleNamespace, sums: Any, step: _Step) -> tuple[Any, Any]:
    """The loss over the half step before a place, and over that and the half step after it (m/s).

    Times a component's slowness, a loss lowers the logarithm of its flux. `sums` are of the arriving variance, and of
    that times the rate of bores and times the slowness. The steps follow the trapezoid rule, whose implicit half is
    solved for a rate of loss that is a power of the variance.
    """
    (before, after, floor), variance = step, sums[0] + _TINY
    fullness, slowness = on.log(variance / floor), sums[2] / variance + _LEAST_SLOWNESS
    rate, power = on.law(fullness / _LAW_STEP + 0.5)
    rate = rate * sums[1] / variance
    rate = rate / (1 + rate * power * slowness * (2 * before)) ** 0.5
    rate = on.minimum(rate, _MOST_LOSS / max(before, after, 1e-9) / slowness)
    loss = on.maximum(rate * before, (fullness + (_LOG_EMPTIEST - _LOG_FULLEST)) / slowness)
    return loss, loss + rate * after


def breaking_fraction(hs: FloatArray, depth: FloatArray) -> FloatArray:
    """The share of the waves that are breaking."""
    fullness = np.clip(hs**2 / 2 / (BREAKER_RATIO * depth) ** 2, _TINY, 1)
    return np.asarray(fullness * np.interp(np.log(fullness), _LAW_GRID, _LAW[0]))


class LocalSeas(NamedTuple):
    """The axes are place, spectrum and scale."""

    hs: FloatArray  # m
    angle: FloatArray  # degrees
    tm01: FloatArray  # s
    tm02: FloatArray
    te: FloatArray


@dataclass(frozen=True)
class Rays:
    """The components at each place. An array's axes are place, spectrum, band and sector, in single precision."""

    components: Components
    distances: FloatArray  # m
    depths: FloatArray  # m

    @cached_property
    def _speeds(self) -> tuple[SingleArray, SingleArray]:
        """The phase and group velocities (m/s)."""
        frequencies, depths = self.components.frequencies, self.depths[:, None]
        distinct, index = np.unique(frequencies, return_inverse=True)
        k = wavenumber(distinct, depths)
        phase, twice_kd = 2 * np.pi * distinct / k, np.minimum(2 * k * depths, 700)  # sinh overflows just above
        group = phase / 2 * (1 + twice_kd / np.sinh(twice_kd))
        index = index.reshape(frequencies.shape)
        return phase[:, index].astype(np.float32), group[:, index].astype(np.float32)

    @cached_property
    def _turning(self) -> tuple[SingleArray, SingleArray, Any]:
        """The factor on the sines, the cosines, and which components have not turned back in deeper water."""
        phase, start = self._speeds[0], self.components.cosines.astype(np.float32)
        ratio = phase / phase[0]
        squares = 1 - ratio**2 + (ratio * start) ** 2
        if self.depths.max() <= self.depths[0]:
            return ratio, np.sqrt(np.maximum(squares, start**2)), True
        cosines = np.sqrt(np.maximum(squares, np.minimum(start, _CAUSTIC_COSINE) ** 2))
        return ratio, cosines, np.logical_and.accumulate(squares > 0)

    @cached_property
    def slowness(self) -> SingleArray:
        """The time that energy takes for a meter toward the shore (s/m): a variance over its flux."""
        _, cosines, arrives = self._turning
        return np.asarray(arrives / (self._speeds[1] * cosines))

    @property
    def turned_back(self) -> float:
        """The share of the offshore variance that deeper water on the way sends back to sea."""
        variances = self.components.variances
        return float((variances * (self.slowness[-1] == 0)).sum() / (variances.sum() + _TINY))

    def _sums(self, fluxes: SingleArray, places: slice, *factors: Any) -> SingleArray:
        """For each factor, its sum over the components' variances."""
        slowness = self.slowness[places]
        weights = np.empty((len(factors), *slowness.shape), np.float32)
        for weight, factor in zip(weights, factors, strict=True):
            np.multiply(slowness, np.asarray(factor, np.float32), out=weight)
        sums: SingleArray = fluxes @ weights.reshape(*weights.shape[:3], -1).transpose(1, 2, 3, 0)
        return sums.transpose(3, 0, 1, 2)

    def _start(self) -> tuple[SingleArray, SingleArray, Iterator[_Step]]:
        """The offshore fluxes, the weights that give `_losses` its sums at each place, and the steps."""
        slowness = self.slowness
        rates = (2 * _BORE_FACTOR * self.components.frequencies).astype(np.float32)
        weights = np.stack([slowness, slowness * rates, slowness**2], axis=2).reshape(*slowness.shape[:2], 3, -1)
        halves = (np.diff(self.distances, prepend=self.distances[0], append=self.distances[-1]) / 2).tolist()
        floors = (np.exp(_LOG_EMPTIEST) * (BREAKER_RATIO * self.depths) ** 2 / 8).tolist()
        fluxes = (self.components.variances / slowness[0]).astype(np.float32).reshape(slowness.shape[1], -1)
        return fluxes, weights, zip(halves[:-1], halves[1:], floors, strict=True)

    def fluxes(self) -> SingleArray:
        """The flux of variance of one spectrum's components at every place, as `seas` takes it."""
        (flux,), weights, steps = self._start()
        arriving, losses = [], []
        for sums, step in zip(weights[:, 0], steps, strict=True):
            before, both = _losses(_ON_NUMBERS, sums.dot(flux).tolist(), step)
            arriving.append(flux)
            losses.append(before)
            if both:
                flux = flux * np.exp(-both * sums[0])
        return np.asarray(arriving * np.exp(-np.array(losses, np.float32)[:, None] * weights[:, 0, 0]))[:, None, None]

    def scaled_fluxes(self, scales: FloatArray, places: list[int]) -> Iterator[SingleArray]:
        """The same at each of `places`, for every spectrum with its variance times the ascending `scales`."""
        fluxes, weights, steps = self._start()
        fluxes = (scales[:, None] * fluxes[:, None]).astype(np.float32)
        for place, (sums, step) in enumerate(zip(weights, steps, strict=True)):
            before, both = _losses(_ON_ARRAYS, (sums @ fluxes.swapaxes(1, 2)).swapaxes(0, 1), step)
            if place in places:
                here = -before[..., None] * sums[:, :1]
                yield np.multiply(np.exp(here, out=here), fluxes, out=here)
            if len(breaking := np.flatnonzero(both.max(axis=0) > _NEGLIGIBLE_LOSS)):
                kept = -both[:, breaking[0] :, None] * sums[:, :1]
                fluxes[:, breaking[0] :] *= np.exp(kept, out=kept)

    def seas(self, fluxes: SingleArray, places: slice = slice(None)) -> LocalSeas:
        """The seas that have these fluxes at these places."""
        parts, (ratio, cosines, _) = self.components, self._turning
        by_frequency = (parts.frequencies, parts.squared_frequencies, parts.periods)
        by_angle = (ratio[places] * parts.sines, cosines[places])
        m0, m1, m2, m_minus1, along, across = self._sums(fluxes, places, 1, *by_frequency, *by_angle) + _TINY
        fullest = np.exp(_LOG_FULLEST) * (BREAKER_RATIO * self.depths[places, None, None]) ** 2 / 8
        hs = 4 * np.sqrt(np.minimum(m0, fullest.astype(np.float32)))
        return LocalSeas(hs, np.degrees(np.arctan2(along, across)), m0 / m1, np.sqrt(m0 / m2), m_minus1 / m0)

    def radiation_stress(self, fluxes: SingleArray) -> FloatArray:
        """Sxx/ρg (m²) at every place: Longuet-Higgins and Stewart (1964)."""
        phase, group = self._speeds
        return np.asarray(self._sums(fluxes, slice(None), group / phase * (1 + self._turning[1] ** 2) - 0.5)[0], float)
