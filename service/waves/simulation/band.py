"""Which frequencies a simulation holds, which of them interact, and how finely they are sampled."""

import math
from dataclasses import dataclass

import numpy as np

from service.waves.constants import GRAVITY
from service.waves.dispersion import wavenumber
from service.waves.simulation.kernels import interaction_kernels
from service.waves.spectrum import Spectrum

TAIL_SHARE = 1e-4  # of the variance: the linear sea stops where only this much lies above
_FOOT_SHARE = 0.01  # of the peak density, where the sea's own band begins
_LOWEST_IN_PEAKS = 0.1
_SAMPLED_PAIRS = 10_000

# Samples in a period of the highest free wave, of the highest interacting one, and of (m4/m0)^¼.
# A parabola through the samples of a wave of the last period misses its peak by 0.02 % on average.
_SAMPLES_PER_TOP, _SAMPLES_PER_CUTOFF, _SAMPLES_PER_CURVATURE = 3, 5, 18


@dataclass(frozen=True)
class Band:
    low_cutoff: float  # Hz: the components from here to `cutoff` interact
    cutoff: float  # Hz
    top: float  # Hz: the end of the linear sea


def frequency_with_share_below(spectrum: Spectrum, share: float) -> float:
    """The frequency (Hz) below which a share of the variance lies, for a share above 0 and below 1."""
    cumulative = np.concatenate([[0], np.cumsum(spectrum.variances)])
    target = share * cumulative[-1]
    index = int(np.searchsorted(cumulative, target))
    return float(np.interp(target, cumulative[index - 1 : index + 1], spectrum.edges[index - 1 : index + 1]))


def share_between(spectrum: Spectrum, low: float, high: float) -> float:
    """The share of the variance between two frequencies (Hz)."""
    return float(np.diff(spectrum.variance_below(np.array([low, high])))[0] / spectrum.moment(0))


def converging_cutoff(spectrum: Spectrum) -> float:
    """√(2g/Hs) rad/s (Hz), where k Hs/2 = 1 in deep water.

    Shorter waves ride on the long ones by more than a radian of their own phase, which second order cannot describe.
    """
    return math.sqrt(2 * GRAVITY / spectrum.hs) / (2 * math.pi)


def default_cutoff(spectrum: Spectrum) -> float:
    """The lower of `converging_cutoff` and four times the peak, but at least twice the peak (Hz)."""
    peak = spectrum.peak_frequency
    return max(min(converging_cutoff(spectrum), 4 * peak), 2 * peak)


def default_low_cutoff(spectrum: Spectrum) -> float:
    """Just below the foot of the spectrum (Hz).

    What a measured spectrum holds below that is noise or bound waves, and in finite depth the kernels
    grow without limit toward 0 Hz.
    """
    foot = spectrum.edges[np.argmax(spectrum.density >= _FOOT_SHARE * spectrum.density.max())]
    return max(0.75 * float(foot), _LOWEST_IN_PEAKS * spectrum.peak_frequency)


def simulated_band(spectrum: Spectrum, cutoff: float | None = None, low_cutoff: float | None = None) -> Band:
    top = min(spectrum.cutoff, frequency_with_share_below(spectrum, 1 - TAIL_SHARE))
    return Band(
        low_cutoff=default_low_cutoff(spectrum) if low_cutoff is None else low_cutoff,
        cutoff=min(default_cutoff(spectrum) if cutoff is None else cutoff, top),
        top=top,
    )


def correction_size(spectrum: Spectrum, depth: float | None, band: Band) -> float:
    """The rms of the second-order correction over that of the linear sea, from a fixed sample of pairs."""
    generator, below = np.random.default_rng(0), spectrum.variance_below(spectrum.edges)
    low, high = spectrum.variance_below(np.array([band.low_cutoff, band.cutoff]))
    if high <= low:
        return 0.0
    f = np.interp(low + (high - low) * (np.arange(_SAMPLED_PAIRS) + 0.5) / _SAMPLED_PAIRS, below, spectrum.edges)
    k, angles = wavenumber(f, depth), np.radians(spectrum.spreading.draw(f, generator))
    other = generator.permutation(_SAMPLED_PAIRS)
    plus, minus = interaction_kernels(k, k[other], np.cos(angles - angles[other]), depth)
    return float((high - low) * np.sqrt(np.mean(plus**2 + minus**2)) / (2 * spectrum.sigma))


def resolving_sample_rate(spectrum: Spectrum, band: Band) -> float:
    """A rate (Hz) at which the interpolated peaks are those of the continuous surface."""
    kept = spectrum.truncated(band.top)
    curvature = (kept.moment(4) / kept.moment(0)) ** 0.25
    return max(_SAMPLES_PER_TOP * band.top, _SAMPLES_PER_CUTOFF * band.cutoff, _SAMPLES_PER_CURVATURE * curvature)
