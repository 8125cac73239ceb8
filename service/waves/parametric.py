"""The standard spectral forms, each as a long-crested `Spectrum` with its whole tail."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from service.waves.constants import GRAVITY, FloatArray
from service.waves.dispersion import wavenumber
from service.waves.spectrum import Spectrum

CUTOFF_IN_PEAKS = 10.0  # Arhan and Ezraty (1978) cut at 1 Hz, which is this for Tp = 10 s
FULLY_ARISEN_FETCH = 0.86 * 1852  # m per (m/s)²: Arhan and Ezraty (1978), below eq. 3

# The grid in ln f: fine up to the cutoff, then coarse out to where an f⁻⁵ tail holds 10⁻⁶ of m2.
_FINE_STEP, _TAIL_STEP = 0.004, 0.02
_LOWEST_IN_PEAKS, _HIGHEST_IN_PEAKS = 0.3, 1000.0

Shape = Callable[[FloatArray], FloatArray]


@dataclass(frozen=True)
class _Part:
    """One peak: a shape in f/fp, scaled to `hs`, or already in m²/Hz where `hs` is None."""

    hs: float | None
    tp: float
    shape: Shape


def _peaked(tail: float, gamma: float = 1.0) -> Shape:
    """x^−tail with its maximum at x = 1, enhanced there as in Arhan and Ezraty (1978), eq. 2."""

    def shape(x: FloatArray) -> FloatArray:
        width = np.where(x <= 1, 0.07, 0.09)
        enhancement = np.log(gamma) * np.exp(-((x - 1) ** 2) / (2 * width**2))
        return np.asarray(np.exp(enhancement - tail * (np.log(x) + x**-4.0 / 4)))

    return shape


def _grid(periods: Sequence[float]) -> FloatArray:
    """Frequencies on which the first period's peak falls exactly."""
    lowest = np.log(_LOWEST_IN_PEAKS * periods[0] / max(periods))
    cutoff = np.log(CUTOFF_IN_PEAKS * periods[0] / min(periods))
    fine = _FINE_STEP * np.arange(np.floor(lowest / _FINE_STEP), np.ceil(cutoff / _FINE_STEP) + 2)
    tail = fine[-1] + np.arange(_TAIL_STEP, np.log(_HIGHEST_IN_PEAKS / CUTOFF_IN_PEAKS), _TAIL_STEP)
    return np.asarray(np.exp(np.concatenate([fine, tail])) / periods[0])


def _combine(*parts: _Part) -> Spectrum:
    periods = [part.tp for part in parts]
    frequencies = _grid(periods)
    widths = np.gradient(frequencies)
    scales = [
        1.0 if part.hs is None else (part.hs / 4) ** 2 / (part.shape(frequencies * part.tp) @ widths) for part in parts
    ]

    def density(f: FloatArray) -> FloatArray:
        return np.asarray(sum(scale * part.shape(f * part.tp) for scale, part in zip(scales, parts, strict=True)))

    values = density(frequencies)
    near_peak = frequencies[np.argmax(values)] * np.exp(_FINE_STEP * np.arange(-200, 201) / 200)
    peak = float(near_peak[np.argmax(density(near_peak))])
    return Spectrum(frequencies, widths, values, peak, CUTOFF_IN_PEAKS / min(periods))


def jonswap(hs: float, tp: float, gamma: float = 3.3) -> Spectrum:
    """JONSWAP scaled to Hs. A gamma of 1 is Pierson-Moskowitz."""
    return _combine(_Part(hs, tp, _peaked(5, gamma)))


def tma(hs: float, tp: float, gamma: float, depth: float) -> Spectrum:
    """JONSWAP times the depth factor of Kitaigorodskii et al. (1975), as in Bouws et al. (1985), scaled to Hs."""
    deep = _peaked(5, gamma)

    def shape(x: FloatArray) -> FloatArray:
        kd = np.minimum(wavenumber(x / tp, depth) * depth, 300)  # sinh overflows at twice 355
        return np.asarray(deep(x) * np.tanh(kd) ** 2 / (1 + 2 * kd / np.sinh(2 * kd)))

    return _combine(_Part(hs, tp, shape))


def ochi_hubble(peaks: Sequence[tuple[float, float, float]]) -> Spectrum:
    """Ochi and Hubble (1976), from the Hs, Tp and λ of each peak."""
    return _combine(*(_Part(hs, tp, _peaked(4 * shape + 1)) for hs, tp, shape in peaks))


def most_probable_ochi_hubble(hs: float) -> Spectrum:
    """The most probable member of Ochi and Hubble's (1976) family, its two parts rescaled to sum to Hs."""
    scaled = hs / float(np.hypot(0.84, 0.54))
    swell = (0.84 * scaled, 2 * np.pi / (0.70 * np.exp(-0.046 * hs)), 3.0)
    wind_sea = (0.54 * scaled, 2 * np.pi / (1.15 * np.exp(-0.039 * hs)), 1.54 * np.exp(-0.062 * hs))
    return ochi_hubble([swell, wind_sea])


def torsethaugen_period_range(hs: float) -> tuple[float, float]:
    """The peak periods (s) between which the model divides a sea into its two parts."""
    return 2 * hs**0.5, 25.0


def torsethaugen(hs: float, tp: float) -> Spectrum:
    """The simplified model of Torsethaugen and Haver (2004), with f⁻⁴ tails and af = 6.6."""

    def developed_period(height: float) -> float:
        return float(6.6 * height ** (1 / 3))

    def enhancement(height: float, period: float) -> float:
        return float(35 * (2 * np.pi * height / (GRAVITY * period**2)) ** 0.857)

    developed = developed_period(hs)
    shortest, longest = torsethaugen_period_range(hs)
    if tp <= developed:
        youth = min((developed - tp) / (developed - shortest), 1)
        share = 0.7 + 0.3 * np.exp(-((youth / 0.5) ** 2))
        gamma = enhancement(share * hs, tp)
    else:
        age = min((tp - developed) / (longest - developed), 1) if developed < longest else 1
        share = 0.6 + 0.4 * np.exp(-((age / 0.3) ** 2))
        gamma = enhancement(hs, developed) * (1 + 6 * age)
    primary = _Part(share * hs, tp, _peaked(4, max(gamma, 1)))
    rest = hs * float(np.sqrt(max(1 - share**2, 0)))
    if rest < 1e-4 * hs:
        return _combine(primary)
    return _combine(primary, _Part(rest, developed + 2 if tp <= developed else developed_period(rest), _peaked(4)))


def is_fully_arisen(wind_speed: float, fetch: float | None) -> bool:
    return fetch is None or fetch >= FULLY_ARISEN_FETCH * wind_speed**2


def wind_sea(wind_speed: float, fetch: float | None = None) -> Spectrum:
    """Arhan and Ezraty (1978): JONSWAP by fetch (eq. 2), or Pierson-Moskowitz when fully arisen (eq. 3)."""
    if fetch is None or is_fully_arisen(wind_speed, fetch):
        alpha, gamma = 8.1e-3, 1.0
        peak = (0.8 * 0.74) ** 0.25 * GRAVITY / (2 * np.pi * wind_speed)
    else:
        scaled_fetch = fetch * GRAVITY / wind_speed**2
        alpha, gamma = 0.076 * scaled_fetch**-0.22, 3.3
        peak = 3.5 * GRAVITY / wind_speed * scaled_fetch**-0.33
    level, shape = alpha * GRAVITY**2 / ((2 * np.pi) ** 4 * peak**5), _peaked(5, gamma)
    return _combine(_Part(None, 1 / peak, lambda x: level * shape(x)))


@lru_cache(maxsize=64)
def unit_jonswap(gamma: float = 3.3) -> Spectrum:
    """JONSWAP with Hs = 1 m and Tp = 1 s: the shape assumed where only a height and a period are known."""
    return jonswap(1.0, 1.0, gamma)
