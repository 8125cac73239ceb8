import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from service.waves.spreading import CosineSpreading, mean_and_spread

DIRECTIONS = np.arange(0, 360, 0.02) + 0.01


@given(st.floats(0, 359), st.floats(2, 75))
def test_density_integrates_to_one_and_has_the_spread_asked_for(direction, spread):
    spreading = CosineSpreading(direction, spread)
    shares = spreading.density(np.array([0.1]), DIRECTIONS) * 0.02
    assert shares.sum() == pytest.approx(1, abs=1e-5)
    first, second = (shares @ np.exp(1j * order * np.radians(DIRECTIONS)) for order in (1, 2))
    assert mean_and_spread(first)[1] == pytest.approx(spread, abs=1e-2)
    assert [spreading.moment(order, np.array([0.1]))[0] for order in (1, 2)] == pytest.approx([first, second], abs=1e-4)


def test_drawn_directions_have_the_mean_and_the_spread():
    drawn = CosineSpreading(350, 25).draw(np.full(200_000, 0.1), np.random.default_rng(0))
    assert np.array(mean_and_spread(np.exp(1j * np.radians(drawn)).mean())) == pytest.approx([350, 25], abs=0.2)
