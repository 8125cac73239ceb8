"""The grid, the groups and the cost of a simulation at a point."""

import math
from dataclasses import dataclass

from api_schemas.common import AnswerWarning
from api_schemas.simulation import PointSimulationRequest
from service.analyses.simulation.plan import WORKER_BASE_BYTES, SimulationPlan
from service.analyses.simulation.sea import check_correction_size, check_group_cost, checked_band
from service.analyses.spectrum import build_spectrum, water_depth
from service.errors import InputError
from service.waves.simulation.band import Band, resolving_sample_rate, share_between
from service.waves.simulation.components import LANES, interacting_bins
from service.waves.spectrum import Spectrum

MIN_PEAK_PERIODS = 10
# The pair sum grows as the square of the duration, so a long realization is joined from independent segments.
_SEGMENT_COMPONENTS, _SEGMENT_SAMPLES, _MIN_SEGMENT_PEAK_PERIODS = 2500, 65_536, 200
_MIN_GROUPS = 20  # for the confidence bounds
_MAX_GROUP_SEGMENTS = 4 * LANES

# Seconds on one core of an AMD EPYC with AVX-512, and bytes.
_PAIR_SECONDS, _KERNEL_SECONDS, _SAMPLE_SECONDS = 0.09e-9, 1.5e-9, 20e-9
_PASS_SECONDS, _GROUP_SECONDS = 1e-3, 1e-3
_PAIR_BYTES, _SAMPLE_BYTES = 4, 32


@dataclass(frozen=True)
class PointLayout:
    spectrum: Spectrum
    depth: float | None
    band: Band
    segments: int  # in a realization
    segment_duration: float  # s
    samples: int  # in a segment
    warnings: list[AnswerWarning]

    @property
    def sample_rate(self) -> float:
        return self.samples / self.segment_duration

    @property
    def component_count(self) -> int:
        return len(interacting_bins(self.band, self.segment_duration))


def _fast_length(least: float) -> int:
    """The shortest even length of at least `least` that has no prime factor above 5."""
    odd_parts = (3**threes * 5**fives for threes in range(4) for fives in range(3))
    return int(min(odd * 2 ** max(math.ceil(math.log2(least / odd)), 1) for odd in odd_parts))


def point_layout(request: PointSimulationRequest) -> PointLayout:
    spectrum, warnings = build_spectrum(request.spectrum, request.depth)
    band, duration = checked_band(spectrum, request), request.duration
    if duration < (shortest := MIN_PEAK_PERIODS * spectrum.tp) * (1 - 1e-9):
        message = f"is {duration:g} s, but must hold {MIN_PEAK_PERIODS} peak periods, which is {shortest:.4g} s"
        raise InputError(message, "duration")
    if share_between(spectrum, 0, 0.5 / duration) > 0.5:
        raise InputError("holds most of its variance at periods longer than the duration", "spectrum")
    rate = resolving_sample_rate(spectrum, band)
    wanted = duration * max((band.cutoff - band.low_cutoff) / _SEGMENT_COMPONENTS, rate / _SEGMENT_SAMPLES)
    segments = max(min(math.ceil(wanted), int(duration / (_MIN_SEGMENT_PEAK_PERIODS * spectrum.tp))), 1)
    samples = _fast_length(rate * duration / segments)
    depth = water_depth(request.spectrum, request.depth)
    return PointLayout(spectrum, depth, band, segments, duration / segments, samples, warnings)


def plan_point(request: PointSimulationRequest, seed: int) -> SimulationPlan:
    layout = point_layout(request)
    check_correction_size(layout.spectrum, layout.depth, layout.band)
    size = max(min(request.realizations // _MIN_GROUPS, _MAX_GROUP_SEGMENTS // layout.segments), 1)
    if size * layout.segments > LANES:
        size = max(size * layout.segments // LANES * LANES // layout.segments, 1)
    pairs, segments = layout.component_count**2, size * layout.segments
    group_seconds = (
        _GROUP_SECONDS
        + _KERNEL_SECONDS * pairs
        + math.ceil(segments / LANES) * (_PASS_SECONDS + _PAIR_SECONDS * pairs * LANES)
        + _SAMPLE_SECONDS * layout.samples * segments
    )
    check_group_cost(group_seconds, "shorten the duration, or lower the cutoff", "duration")
    return SimulationPlan(
        request=request,
        seed=seed,
        group_size=size,
        cpu_seconds=group_seconds * math.ceil(request.realizations / size),
        memory_bytes=WORKER_BASE_BYTES + _PAIR_BYTES * pairs + _SAMPLE_BYTES * layout.samples * min(segments, LANES),
    )
