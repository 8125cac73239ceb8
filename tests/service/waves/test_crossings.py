import numpy as np
import pytest

from service.waves.crossings import zero_crossing_waves
from tests.support.records import gaussian_sea, slow_waves


@pytest.mark.parametrize("crossing", ["down", "up"])
@pytest.mark.parametrize("rate", [0.5, 4])
def test_waves_equal_those_found_one_sample_at_a_time(crossing, rate):
    elevation = gaussian_sea(20_000, rate)
    waves = zero_crossing_waves(elevation, crossing)
    found = np.column_stack([waves.start, waves.end, waves.crest, waves.trough])
    np.testing.assert_allclose(found, slow_waves(elevation, crossing))


@pytest.mark.parametrize(("crossing", "height"), [("down", 7), ("up", 9), ("average", 8)])
def test_the_three_definitions_take_the_trough_before_after_or_both(crossing, height):
    assert zero_crossing_waves(np.array([1.0, -2, 5, -4, 1]), crossing).height.tolist() == [height]


def test_samples_on_zero_make_one_crossing_and_a_touch_makes_none():
    waves = zero_crossing_waves(np.array([1.0, 0, 0, -1, 0, -2, 0, 3, 0, 1, 0, -1, 0, 1, 0, 0, -1]))
    assert waves.height.tolist() == [5, 2]


@pytest.mark.parametrize("crossing", ["down", "up", "average"])
def test_no_wave_spans_a_gap_wherever_it_falls(crossing):
    for first in range(100, 125):
        elevation = np.sin(0.3 * np.arange(300) + 0.1)
        elevation[first : first + 3] = np.nan
        waves = zero_crossing_waves(elevation, crossing)
        assert ((waves.end < first) | (waves.start > first + 2)).all()
        np.testing.assert_allclose(waves.end - waves.start, 2 * np.pi / 0.3, rtol=1e-3)
