"""One evenly sampled stretch from its readings to its blocks and waves."""

from dataclasses import dataclass
from itertools import pairwise
from typing import get_args

import numpy as np

from service.errors import InputError
from service.waves.constants import FloatArray
from service.waves.crossings import Crossing, half_waves, whole_waves
from service.waves.record.blocks import Moments, block_bounds, detrend
from service.waves.record.levels import cell_means
from service.waves.record.screening import screen, unscreened
from service.waves.record.spans import Faults, Indices
from service.waves.record.surface import Surface, rectified_sigma, tucker_sigmas
from service.waves.record.timing import Stretch
from service.waves.record.train import WaveTrain, peaks_of
from service.waves.record.welch import SpectralShape, WeightedSpectrum, block_spectra, spectral_shapes

CROSSINGS: tuple[Crossing, ...] = get_args(Crossing)
_TROUGH_SIDES: dict[Crossing, tuple[int, ...]] = {"down": (-1,), "up": (1,), "average": (-1, 1)}
SHORTEST_BLOCK_PERIODS = 5  # the trend of a shorter block is part of its waves
SHORTEST_BLOCK_SAMPLES = 16
LEVEL_SECONDS, LEVEL_PERIODS = 60, 8  # a mean over both holds next to nothing of a sea or a swell


@dataclass(frozen=True)
class Block:
    start: float  # s
    duration: float  # s
    level: float  # m
    surface: Surface
    shape: SpectralShape


@dataclass(frozen=True)
class AnalyzedStretch(Stretch):
    """`samples` are screened, and about their block's trend."""

    faults: list[Faults]
    bounds: Indices
    blocks: list[Block]
    waves: dict[Crossing, WaveTrain]
    spectrum: WeightedSpectrum
    resolution: float  # m; 0 where the readings are not rounded
    slow_variance: float  # m², of the level over minutes

    def time_of(self, index: Indices) -> FloatArray:
        return self.start + index / self.sample_rate

    def waves_by_block(self, crossing: Crossing) -> list[WaveTrain]:
        return _split(self.waves[crossing], self.time_of(self.bounds))


def _split(waves: WaveTrain, times: FloatArray) -> list[WaveTrain]:
    return [waves[first:stop] for first, stop in pairwise(np.searchsorted(waves.crest_time, times).tolist())]


def _trains(samples: FloatArray, stretch: Stretch, bounds: Indices, sigmas: FloatArray) -> dict[Crossing, WaveTrain]:
    """The waves are cut from the whole stretch, so a block's edge neither splits nor repeats one."""
    halves = half_waves(samples)
    crests, counts = peaks_of(samples, halves)
    trains = {}
    for crossing, sides in _TROUGH_SIDES.items():
        waves = whole_waves(halves, crossing)
        places = crests[waves.crest_half]
        trains[crossing] = WaveTrain(
            start=stretch.start + waves.start / stretch.sample_rate,
            end=stretch.start + waves.end / stretch.sample_rate,
            crest=waves.crest,
            trough=waves.trough,
            crest_half=waves.crest_half,
            crest_time=stretch.start + places / stretch.sample_rate,
            maxima=counts[waves.crest_half] + sum(counts[waves.crest_half + side] for side in sides) / len(sides),
            sigma=np.repeat(sigmas, np.diff(np.searchsorted(places, bounds))),
        )
    return trains


def _surfaces(moments: Moments, sample_rate: float, waves: list[WaveTrain]) -> list[Surface]:
    count = np.where(moments.count > 0, moments.count, np.nan)
    variance = moments.second / count
    moving = np.where(variance > 0, variance, np.nan)
    columns = np.column_stack(
        [
            moments.count / sample_rate,
            np.sqrt(variance),
            rectified_sigma(moments.absolute / count),
            [tucker_sigmas(block.crest, block.trough) for block in waves],
            moments.third / count / moving**1.5,
            moments.fourth / count / moving**2,
            moments.highest,
            -moments.lowest,
        ]
    )
    return [Surface(*row) for row in columns.tolist()]


def _slow_variance(samples: FloatArray, cell: int) -> float:
    levels = cell_means(samples, cell)
    levels = levels[~np.isnan(levels)]
    return float(levels @ levels) / max(len(levels), 1)


def analyze_stretch(stretch: Stretch, block_duration: float, screening: bool) -> AnalyzedStretch:
    rate = stretch.sample_rate
    screened = (screen if screening else unscreened)(stretch.samples, rate)
    samples, period = screened.samples, screened.pace.period
    shortest = max(SHORTEST_BLOCK_PERIODS * period, SHORTEST_BLOCK_SAMPLES)
    if block_duration * rate < min(shortest, len(samples)):
        message = f"is too short to hold {SHORTEST_BLOCK_PERIODS} waves: give {np.ceil(shortest / rate):g} s or more"
        raise InputError(message, "block_duration")
    bounds = block_bounds(samples, block_duration * rate)
    moments = detrend(samples, bounds, screened.jumps, period)
    variances = moments.second / np.maximum(moments.count, 1)
    waves = _trains(samples, stretch, bounds, np.sqrt(variances))
    frequencies, density = block_spectra(samples, rate, bounds, variances, period)
    times = stretch.start + bounds / rate
    columns = (
        times[:-1].tolist(),
        (np.diff(bounds) / rate).tolist(),
        moments.level.tolist(),
        _surfaces(moments, rate, _split(waves["down"], times)),
        spectral_shapes(frequencies, density),
    )
    known = float(moments.count.sum())
    spectrum = WeightedSpectrum(frequencies, moments.count @ density / max(known, 1), known / rate)
    blocks = [Block(*row) for row in zip(*columns, strict=True)]
    resolution = screened.pace.quantum if screened.pace.is_rounded else 0.0
    slow = _slow_variance(samples, round(max(LEVEL_SECONDS * rate, LEVEL_PERIODS * period, SHORTEST_BLOCK_SAMPLES)))
    return AnalyzedStretch(
        samples, rate, stretch.start, screened.faults, bounds, blocks, waves, spectrum, resolution, slow
    )
