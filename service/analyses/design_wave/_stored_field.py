"""The wave of an answer, put together again from the Fourier series that the answer holds."""

import numpy as np

from api_schemas.design_wave import DesignWaveAnswer, NewWaveAnswer, RegularWaveAnswer
from service.analyses.design_wave._ambient import ambient_of
from service.errors import ConflictError, InputError
from service.waves._wave_field import RegularField, SeaField, WaveField
from service.waves.second_order.new_wave import FocusedSea, _BoundWaves
from service.waves.simulation.band import Band
from service.waves.simulation.components import Components, interacting_bins
from service.waves.steady.wave import Setting, SteadyWave

_SAME = 1e-4  # of the stored crest, which the bound waves must give again
_TOO_OLD = "needs more than an earlier release stored in this answer: send the request again"


def _regular_field(answer: RegularWaveAnswer) -> RegularField:
    if (series := answer.harmonics) is None:
        raise InputError(_TOO_OLD, "format")
    setting = Setting(answer.period, answer.depth, answer.current if answer.doppler else 0.0)
    wave = SteadyWave(setting, 2 * np.pi / answer.wavelength, series.elevation, series.velocity, series.bernoulli)
    return RegularField(wave, ambient_of(answer, answer.depth))


def _sea_field(answer: NewWaveAnswer) -> SeaField:
    if answer.mean_cosine is None:
        raise InputError(_TOO_OLD, "format")
    waves, duration, interacting = answer.components, answer.duration, range(0)
    if answer.low_cutoff and answer.cutoff:
        interacting = interacting_bins(Band(answer.low_cutoff, answer.cutoff, answer.cutoff), duration)
    bins = np.rint(waves.frequency * duration).astype(int)
    components = Components(duration, np.zeros(max(bins[-1] + 1, interacting.stop)), interacting)
    linear, angles = np.zeros(components.bin_count, complex), np.zeros(components.bin_count)
    linear[bins], angles[bins] = waves.amplitude * np.exp(1j * np.radians(waves.phase)), -np.radians(waves.heading)
    bound = _BoundWaves(components, angles, answer.depth) if interacting else None
    sums, differences = bound.amplitudes(linear) if bound else (np.zeros_like(linear),) * 2
    sea = FocusedSea(duration, answer.depth, linear, sums, differences, angles, answer.mean_cosine)
    if not np.isclose(sea.total.real.sum(), answer.crest, rtol=_SAME, atol=0):
        raise ConflictError("cannot be made, since the model has changed since this job ran; submit it again", "view")
    return SeaField(sea, ambient_of(answer, answer.depth), answer.tp, bound)


def field_of(answer: DesignWaveAnswer) -> WaveField:
    return _sea_field(answer) if isinstance(answer, NewWaveAnswer) else _regular_field(answer)
