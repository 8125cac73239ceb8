import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from service.waves.dispersion import wavenumber
from service.waves.simulation.kernels import interaction_kernels
from service.waves.simulation.point_pairs import pair_weights


@pytest.mark.parametrize(
    ("depth", "angle", "plus", "minus"),
    [
        (None, 0, 0.103158, -0.022644),
        (None, 30, 0.083473, -0.005509),
        (30, 0, 0.152138, -0.069885),
        (30, 30, 0.124220, -0.017649),
    ],
)
def test_kernels_of_a_10_s_and_an_8_s_wave(depth, angle, plus, minus):
    k = wavenumber(np.array([1 / 10, 1 / 8]), depth)
    assert interaction_kernels(*k, np.cos(np.radians(angle)), depth) == pytest.approx((plus, minus), abs=6e-7)


@pytest.mark.parametrize("depth", [5, 30, 200])
def test_a_wave_with_itself_is_stokes_wave(depth):
    k = wavenumber(0.1, depth)
    t = np.tanh(k * depth)
    plus, minus = interaction_kernels(k, k, 1.0, depth)
    assert plus / 4 == pytest.approx(k * (3 - t**2) / (4 * t**3), rel=1e-12)
    assert minus == 0


def test_a_narrow_group_has_the_set_down_of_longuet_higgins_and_stewart():
    depth, k = 20.0, 0.05
    n = (1 + 2 * k * depth / np.sinh(2 * k * depth)) / 2
    set_down = -(2 * n - 0.5) / (2 * (depth - n**2 * np.tanh(k * depth) / k))  # per squared amplitude
    assert interaction_kernels(k, k * (1 + 1e-6), 1.0, depth)[1] / 4 == pytest.approx(set_down, rel=1e-5)


@given(st.floats(0.01, 1), st.floats(1.01, 30), st.floats(0, 2 * np.pi), st.none() | st.floats(10, 1e4))
def test_the_compiled_kernels_are_the_plain_ones(k, factor, angle, depth):
    plus, minus = interaction_kernels(k, k * factor, np.cos(angle), depth)
    weights = pair_weights(np.array([k, k * factor]), np.array([1.0, 1.0 + angle]), depth)
    assert 2 * weights[[1, 3]] == pytest.approx(np.array([plus, minus]), rel=1e-5, abs=1e-6 * k * factor)
