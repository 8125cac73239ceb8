import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from service.waves.dispersion import breaking_height, frequency_of, group_velocity, wavenumber


@given(st.floats(1e-3, 20), st.floats(0.01, 12_000))
def test_wavenumber_solves_the_dispersion_relation(frequency, depth):
    k = wavenumber(frequency, depth)
    assert 9.80665 * k * np.tanh(k * depth) == pytest.approx((2 * np.pi * frequency) ** 2, rel=1e-12)
    assert frequency_of(k, depth) == pytest.approx(frequency, rel=1e-12)


@pytest.mark.parametrize("depth", [None, 2.0, 40.0])
def test_group_velocity_is_the_slope_of_the_relation(depth):
    slope = 2 * np.pi * 2e-6 / (wavenumber(0.1 + 1e-6, depth) - wavenumber(0.1 - 1e-6, depth))
    assert group_velocity(0.1, depth) == pytest.approx(slope, rel=1e-7)


def test_breaking_height_in_deep_and_in_shallow_water():
    assert breaking_height(10.0) == pytest.approx(0.142 * 156.078, rel=1e-5)
    assert breaking_height(30.0, 5.0) == pytest.approx(0.78 * 5)
