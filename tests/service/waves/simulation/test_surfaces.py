from dataclasses import replace

import numpy as np
import pytest

from service.waves import parametric
from service.waves.dispersion import wavenumber
from service.waves.simulation.fine_grid import MAX_POINTS, FineGrid, contour_lengths, fine_grid
from service.waves.simulation.kernels import interaction_kernels
from service.waves.simulation.ring import Ring
from service.waves.simulation.separation import Separation, nodes_needed
from service.waves.simulation.surfaces import SurfaceSea
from service.waves.spatial.grid import grid_variances, grid_wavenumbers
from service.waves.spatial.sea import sea_of_spectrum
from service.waves.spreading import CosineSpreading


def grid(depth, size, points_per_wave, spreading=25, highest=5):
    """The variances, the step and the ring, from 0.3 kp to `highest` kp, of a sea with Tp = 10 s."""
    spectrum = replace(parametric.jonswap(4, 10, 3.3), spreading=CosineSpreading(0, spreading))
    peak_cells = size / points_per_wave
    step = float(wavenumber(0.1, depth)) / peak_cells
    variances = grid_variances(sea_of_spectrum(spectrum, depth), size, 2 * np.pi / (size * step))
    return variances, step, Ring(0.3 * peak_cells, highest * peak_cells, depth and depth * step)


def elevation_at_the_points(amplitudes, size):
    """On a grid of `size`, which need not resolve the amplitudes."""
    cells = np.rint(np.fft.fftfreq(len(amplitudes), 1 / len(amplitudes)))
    turns = np.exp(2j * np.pi * np.outer(np.arange(size), cells) / size)
    return (turns @ amplitudes @ turns.T).real


def correction(variances, step, ring, nodes, seed=1):
    sea = SurfaceSea(variances, step, ring, nodes)
    amplitudes = sea.draw_amplitudes(np.random.default_rng(seed))
    return amplitudes, elevation_at_the_points(sea.bound_amplitudes(amplitudes), len(variances))


@pytest.mark.parametrize(("depth", "size", "highest"), [(None, 48, 2.9), (15, 48, 2.9), (40, 27, 5.5)])
def test_the_pair_sum_equals_a_direct_sum_in_space(depth, size, highest):
    variances, step, ring = grid(depth, size, 12, spreading=70, highest=highest)
    amplitudes, fast = correction(variances, step, ring, None)

    spacing = 2 * np.pi / (size * step)
    kx, ky = np.broadcast_arrays(*grid_wavenumbers((size, size), spacing, spacing))
    inside = (np.hypot(kx, ky) >= ring.low * step) & (np.hypot(kx, ky) <= ring.high * step)
    kx, ky, waves = kx[inside], ky[inside], amplitudes[inside]
    k, angles, a = np.hypot(kx, ky), np.arctan2(ky, kx), np.abs(waves)
    plus, minus = interaction_kernels(k[:, None], k, np.cos(angles[:, None] - angles), depth)
    plus[np.hypot(kx[:, None] + kx, ky[:, None] + ky) == 0] = 0  # the mean level
    for row, column in [(0, 0), (3, 20), (17, 5)]:
        psi = np.angle(waves) + (kx * column + ky * row) * spacing
        terms = plus * np.cos(psi[:, None] + psi) + minus * np.cos(psi[:, None] - psi)
        assert fast[row, column] == pytest.approx(a @ terms @ a / 4, abs=1e-10)
    assert fast.std() > 0.02


@pytest.mark.parametrize(("depth", "spreading"), [(None, 25), (40, 25), (18, 25), (None, 80), (60, 8)])
def test_the_nodes_chosen_keep_the_transforms_within_a_thousandth_of_the_pair_sum(depth, spreading):
    variances, step, ring = grid(depth, 160, 20.5, spreading)
    nodes = nodes_needed(ring, ring.table_of(variances))
    assert nodes is not None
    for seed in range(3):
        (_, exact), (_, fast) = (correction(variances, step, ring, method, seed) for method in (None, nodes))
        assert 0 < (fast - exact).std() < 1e-3 * exact.std()


def test_the_expected_error_is_the_error_made():
    variances, step, ring = grid(15, 160, 20.5)
    (_, exact), (_, fast) = (correction(variances, step, ring, nodes) for nodes in (None, 9))
    expected = Separation(ring, ring.table_of(variances), 9).expected_error()
    assert (fast - exact).std() / exact.std() == pytest.approx(expected, rel=0.3)
    assert expected > 1e-3


def test_no_nodes_suffice_in_very_shallow_water():
    variances, _, ring = grid(4, 160, 20.5)
    assert nodes_needed(ring, ring.table_of(variances)) is None


@pytest.mark.parametrize("nodes", [None, 17])
def test_one_oblique_wave_gains_the_harmonic_of_stokes(nodes):
    size, step, depth = 32, 0.01, 30
    variances = np.zeros((size, size))
    variances[-3, 4] = 1
    amplitudes, harmonic = correction(variances, step, Ring(2, 7, depth * step), nodes)
    k, t = 5 * step, np.tanh(5 * step * depth)
    wave = np.fft.ifft2(amplitudes, norm="forward")
    assert harmonic == pytest.approx(k * (3 - t**2) / (4 * t**3) * (wave**2).real, abs=1e-6)


def test_an_empty_cell_within_the_ring_does_not_resonate():
    """In deep water, r = 2 at k = 4 and a filler of r = 1 at k = 3 would meet s² = Q exactly."""
    (_, exact), (_, fast) = (correction(np.ones((40, 40)), 0.01, Ring(3.5, 9, None), nodes) for nodes in (None, 17))
    assert fast == pytest.approx(exact, abs=1e-3 * exact.std())


def test_the_fine_grid_holds_the_sum_of_its_waves():
    generator = np.random.default_rng(1)
    waves = [generator.normal(size=(size, 2 * size)).view(complex) for size in (7, 13)]
    expected = sum(elevation_at_the_points(amplitudes, 60) for amplitudes in waves)
    assert FineGrid(20, 30, 100).elevation(*waves) == pytest.approx(expected[::3, ::2], abs=1e-4)


@pytest.mark.parametrize(("wavelengths", "reach", "bound_reach"), [(2, 7, 14), (64, 830, 1020), (500, 1023, 1022)])
def test_the_fine_grid_holds_every_wave_within_its_limit(wavelengths, reach, bound_reach):
    grid = fine_grid(wavelengths, 1, reach, bound_reach)
    assert min(grid.rows, grid.columns) > 2 * max(reach, bound_reach)
    assert grid.rows * grid.columns < 1.1 * MAX_POINTS


def test_a_grid_three_times_as_fine_changes_the_lengths_by_under_two_percent():
    variances, step, ring = grid(None, 101, 26, highest=8)
    sea, peak, levels = SurfaceSea(variances, step, ring, 13), float(wavenumber(0.1, None)), np.array([0.0, 1, 2])
    usual = fine_grid(2 * np.pi / step, 2 * np.pi / peak, 50, 2 * ring.reach)
    grids, lengths = (usual, FineGrid(3 * usual.rows, 3 * usual.columns, usual.side)), np.zeros((2, 6))
    for seed in range(12):
        free = sea.draw_amplitudes(np.random.default_rng(seed))
        bound = sea.bound_amplitudes(free)
        for row, points in zip(lengths, grids, strict=True):
            field = points.crest_field(peak, free, bound)
            row += [*map(field.crest_length, levels), *contour_lengths(field, levels)]
    assert lengths[0] == pytest.approx(lengths[1], rel=0.02)
