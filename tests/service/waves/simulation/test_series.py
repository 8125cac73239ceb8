from dataclasses import replace

import numpy as np
import pytest

from service.waves import parametric
from service.waves.crossings import zero_crossing_waves
from service.waves.dispersion import wavenumber
from service.waves.simulation.band import default_cutoff, resolving_sample_rate, simulated_band
from service.waves.simulation.components import LANES, components_of
from service.waves.simulation.kernels import interaction_kernels
from service.waves.simulation.peaks import periodic_waves
from service.waves.simulation.series import PointSea, sea_series
from service.waves.spectrum import tabulated_spectrum
from service.waves.spreading import CosineSpreading

STORM = replace(parametric.jonswap(12, 14, 3.3), spreading=CosineSpreading(0, 25))


@pytest.mark.parametrize(("depth", "duration", "count"), [(None, 900, LANES), (40, 1300, 3), (20, 140, 1)])
def test_the_fast_path_equals_a_direct_sum_in_time(depth, duration, count):
    components = components_of(STORM, simulated_band(STORM), duration)
    sea, generator = PointSea(STORM, depth, components, 4096), np.random.default_rng(1)
    frequencies = components.interacting_frequencies
    directions = generator.uniform(-60, 60, len(frequencies))
    sea.set_directions(directions)
    amplitudes = sea.draw_amplitudes(count, generator)
    fast = STORM.sigma * (sea.elevation(sea.with_bound_waves(amplitudes)) - sea.elevation(amplitudes))

    k = wavenumber(frequencies, depth)
    plus, minus = interaction_kernels(k[:, None], k, np.cos(np.radians(directions[:, None] - directions)), depth)
    for row in {0, count - 1}:
        waves = STORM.sigma * amplitudes[row, components.interacting].astype(complex)
        for sample in range(0, 4096, 500):
            a, psi = np.abs(waves), np.angle(waves) + 2 * np.pi * frequencies * sample * duration / 4096
            terms = plus * np.cos(psi[:, None] + psi) + minus * np.cos(psi[:, None] - psi)
            assert fast[row, sample] == pytest.approx(a @ terms @ a / 4, abs=2e-5)
    assert fast.std() > 0.1


@pytest.mark.parametrize(
    ("spectrum", "depth"),
    [
        (STORM, None),
        (STORM, 25),
        (parametric.jonswap(1, 12, 1.0), None),
        (parametric.jonswap(3, 14, 20), 15),
        (parametric.torsethaugen(3, 14), None),
        (tabulated_spectrum(np.array([0.1, 0.2, 0.3, 0.4]), np.array([2.0, 1, 1, 1])), None),
    ],
)
def test_sampling_costs_a_crest_less_than_a_fifth_of_a_percent(spectrum, depth):
    band, duration = simulated_band(spectrum), 60 * spectrum.tp
    components = components_of(spectrum, band, duration)
    samples = 2 * int(resolving_sample_rate(spectrum, band) * duration / 2)
    coarse, fine = (PointSea(spectrum, depth, components, count) for count in (samples, 32 * samples))
    generator = np.random.default_rng(2)
    coarse.draw_directions(generator)
    amplitudes = coarse.with_bound_waves(coarse.draw_amplitudes(LANES, generator))
    waves, continuous = periodic_waves(coarse.elevation(amplitudes)), fine.elevation(amplitudes)

    loss = 1 - waves.largest(waves.crest) / continuous.max(axis=1)
    assert abs(loss.mean()) < 0.001
    assert np.sqrt(np.mean(loss**2)) < 0.002
    crests = periodic_waves(continuous).crest
    assert np.sort(waves.crest)[-500:].mean() == pytest.approx(np.sort(crests)[-500:].mean(), rel=0.001)


def test_each_wave_of_a_periodic_trace_is_counted_once():
    phase = 2 * np.pi * np.arange(6000) / 6000
    traces = np.stack([np.cos(7 * phase + shift) + 0.6 * np.cos(18 * phase) for shift in (0, 1, 2, 3)])
    waves = periodic_waves(traces.astype(np.float32))
    for trace, heights in zip(traces, np.split(waves.height, waves.first_waves[1:]), strict=True):
        repeated = zero_crossing_waves(np.tile(trace, 3))
        in_the_middle = (repeated.start >= 6000) & (repeated.start < 12_000)
        assert np.sort(heights) == pytest.approx(np.sort(repeated.height[in_the_middle]), abs=1e-4)
    assert waves.power_sums == pytest.approx([(traces**power).sum() for power in (2, 3, 4)], abs=0.01)


@pytest.mark.parametrize(("hs", "tp", "cutoff"), [(12, 14, 0.20347), (1, 14, 4 / 14), (12, 8, 2 / 8)])
def test_the_default_cutoff(hs, tp, cutoff):
    assert default_cutoff(parametric.jonswap(hs, tp, 3.3)) == pytest.approx(cutoff, rel=1e-4)


@pytest.mark.parametrize("sample_rate", [0.5, 4])
def test_records_keep_the_variance_and_the_skewness_at_any_rate(sample_rate):
    records = list(sea_series(STORM, None, 1800, sample_rate, seed=3, count=100))
    linear, second_order = np.array([[record.linear, record.second_order] for record in records]).swapaxes(0, 1)
    assert linear.shape == (100, 1800 * sample_rate)
    assert 4 * linear.std() == pytest.approx(12, rel=0.015)
    assert np.mean(second_order**3 - linear**3) / 3**3 == pytest.approx(0.168, abs=0.015)
