"""The directions and water levels beside a history's Hs."""

import numpy as np
import pandas as pd
import pytest

from tests.support.histories import (
    COUNT,
    DIRECTION,
    TIMES,
    arrays,
    csv,
    read,
    severities,
)


@pytest.mark.parametrize(
    ("name", "values", "attributes"),
    [
        ("mwd", DIRECTION, {}),
        ("dir", DIRECTION - 180, {"standard_name": "sea_surface_wave_to_direction"}),
        ("thq", DIRECTION - 180, {"long_name": "Mean direction that waves travel towards, clockwise from north"}),
        ("dir", DIRECTION - 180, {"convention": "oceanographic"}),
        ("dir", (270 - DIRECTION) % 360, {"comment": "counterclockwise from east"}),
        ("th1m", np.radians(DIRECTION), {"units": "radians"}),
        ("wave_to_direction", DIRECTION - 180, {}),
        ("mwd", (DIRECTION + 180) % 360 - 180, {"long_name": "direction relative to true north"}),
    ],
)
def test_directions_in_any_convention(name, values, attributes):
    reading = read(arrays(**{name: ("time", values, attributes)}), conditions=True)
    assert (reading.request.direction, reading.warnings) == (pytest.approx(DIRECTION), [])


@pytest.mark.parametrize(
    ("label", "turn"),
    [("Direction from (deg)", 0), ("Direction (coming from)", 0), ("From direction", 0), ("Dir (going to)", 180)],
)
def test_the_convention_in_a_columns_name(label, turn):
    reading = read(csv(**{label: DIRECTION - turn}), conditions=True)
    assert (reading.request.direction, reading.warnings) == (pytest.approx(DIRECTION), [])


@pytest.mark.parametrize("turn", [0, 180])
@pytest.mark.parametrize(("name", "wind_turn"), [("dd", 0), ("wind_direction_10m", 0), ("wind_to_direction", 180)])
def test_the_wind_tells_a_convention_that_is_not_stated(turn, name, wind_turn):
    content = csv(thq=DIRECTION - turn, **{name: DIRECTION + 20 - wind_turn})
    reading = read(content, conditions=True)
    assert reading.request.direction == pytest.approx(DIRECTION)
    assert ["against the wind" in warning.message for warning in reading.warnings] == [bool(turn)]
    assert read(content, conditions=True, direction_convention="from").request.direction == pytest.approx(
        DIRECTION - turn
    )


def test_directions_that_say_nothing_are_named():
    reading = read(csv(direction=np.radians(DIRECTION), wind_direction=10), conditions=True)
    assert reading.request.direction == pytest.approx(DIRECTION)
    assert {"radians_assumed", "direction_assumed"} <= set(severities(reading))


def test_levels_from_a_gauges_own_file():
    tide = np.sin(np.arange(COUNT) * 1.5)
    gauge = pd.DataFrame(
        {"time": TIMES + pd.Timedelta(minutes=6), "Water level (ft MLLW)": tide / 0.3048, "surge_cm": 9}
    )
    history = read(csv(), gauge.to_csv(index=False), conditions=True).request
    assert (history.water_level, history.surge, history.tide) == (pytest.approx(tide), pytest.approx(0.09), None)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("Dir_oceanographic", DIRECTION + 180),
        ("dirto", DIRECTION + 180),
        ("Richtung (nach)", DIRECTION + 180),
        ("dir_math", 270 - DIRECTION),
        ("theta (deg CCW from E)", 270 - DIRECTION),
    ],
)
def test_short_words_for_a_convention(name, values):
    np.testing.assert_allclose(read(csv(**{name: values % 360}), conditions=True).request.direction, DIRECTION)
