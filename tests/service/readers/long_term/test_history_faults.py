"""Values that are no measurements, and layouts of providers."""

import json

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from service.errors import InputError
from service.waves.long_term.history import state_durations
from tests.support.files import refusal
from tests.support.histories import (
    COUNT,
    DIRECTION,
    HS,
    PERIOD,
    TIMES,
    arrays,
    assert_is_the_history,
    csv,
    frame,
    read,
    severities,
    text,
)

ROWS = np.isin(np.arange(COUNT), [20, 21, 60, 90])


@pytest.mark.parametrize("code", [99.999, 999.999, 9999.99, 50, 25.5, 77.77, 6553.5])
def test_a_code_is_missing(code):
    assert_is_the_history(read(csv(hs=np.where(ROWS, code, HS))), np.where(ROWS, np.nan, HS))


def test_zeros_in_a_running_sea_are_an_outage_but_a_calm_is_kept():
    reading = read(content := csv(hs=np.where(ROWS, 0, HS)))
    assert_is_the_history(reading, np.where(ROWS, np.nan, HS))
    assert severities(reading)["zeros_left_out"] == "caution"
    assert_is_the_history(read(content, keep_suspect_values=True), np.where(ROWS, 0, HS))
    assert_is_the_history(read(csv(hs=(calm := np.maximum(HS - 1.3, 0).round(2)))), calm)


def test_zeros_for_a_direction_are_missing():
    is_lost = np.arange(COUNT) % 8 == 0
    direction = read(csv(mwd=np.where(is_lost, 0, DIRECTION)), conditions=True).request.direction
    np.testing.assert_array_equal(direction, np.where(is_lost, np.nan, DIRECTION))


def test_values_that_wrapped_in_their_integers_are_restored():
    scale = 2.9 / 65_536
    stored = ((HS - 2.45) / scale).round().astype(np.int64).astype(np.int16)
    reading = read(arrays(hs=("time", stored, {"units": "m", "scale_factor": scale, "add_offset": 2.45})))
    assert reading.request.hs == pytest.approx(HS, abs=1e-3)
    assert "values_unwrapped" in severities(reading)


def test_a_spike_with_the_period_of_no_sea_is_listed_and_can_be_kept():
    is_spike = np.arange(COUNT) == 45
    content = csv(hs=np.where(is_spike, 9.3, HS), tp=np.where(is_spike, 34.1, PERIOD))
    reading = read(content)
    assert_is_the_history(reading, np.where(is_spike, np.nan, HS))
    assert "9.3 m with 34.1 s at 2024-03-10T15:00" in reading.warnings[0].message
    assert read(content, keep_suspect_values=True).request.hs[45] == 9.3


def test_a_verified_row_replaces_its_provisional_one():
    both = pd.concat([frame(hs=HS + 0.4, state="provisional")[:80], frame(state="verified")])
    hs = read(both.to_csv(index=False)).request.hs
    assert hs[~np.isnan(hs)] == pytest.approx(HS)


@pytest.mark.parametrize("remark", ['"one\ntwo"', '"say ""hi"",\n\nthen go"', '"a, ""b"""'])
def test_quoted_cells_with_line_breaks_and_quotes(remark):
    lines = text("remark,time,hs,tp", ",{t},{hs},{tp}").splitlines()
    lines[100] = remark + lines[100]
    assert_is_the_history(read("\n".join(lines)))


def test_json_of_open_meteo_in_local_time_and_of_rows():
    hourly = {"time": [f"{t + pd.Timedelta(hours=2):%Y-%m-%dT%H:%M}" for t in TIMES], "wave_height": HS.tolist()}
    units = {"time": "iso8601", "wave_height": "m"}
    content = {
        "utc_offset_seconds": 7200,
        "hourly_units": units,
        "hourly": hourly | {"wave_peak_period": PERIOD.tolist()},
    }
    assert_is_the_history(read(json.dumps(content)))
    assert_is_the_history(read(frame().to_json(orient="records", date_format="iso")))


def test_json_of_open_meteo_for_several_places_each_in_its_own_time():
    def place(latitude, hours, factor):
        time = [f"{t + pd.Timedelta(hours=hours):%Y-%m-%dT%H:%M}" for t in TIMES]
        hourly = {"time": time, "wave_height": (factor * HS).tolist(), "wave_peak_period": PERIOD.tolist()}
        about = {"latitude": latitude, "longitude": 3, "utc_offset_seconds": 3600 * hours}
        return about | {"hourly_units": {"time": "iso8601", "wave_height": "m"}, "hourly": hourly}

    content = json.dumps([place(54, 1, 0.5), place(60, 2, 1)])
    assert_is_the_history(read(content, site="60N 3E"))
    with pytest.raises(InputError, match="54N 3E"):
        read(content)


@pytest.mark.parametrize(
    ("name", "meters"), [("Hs off Ft Pierce", 1), ("Hs near Ft. Myers", 1), ("Hs at buoy ft", 0.3048)]
)
def test_a_fort_is_no_unit(name, meters):
    np.testing.assert_allclose(read(frame().rename(columns={"hs": name}).to_csv(index=False)).request.hs, meters * HS)


def test_a_matlab_matrix_whose_day_numbers_come_later(tmp_path):
    from scipy.io import savemat

    savemat(tmp_path / "a.mat", {"data": np.column_stack([HS, 739_316 + np.arange(COUNT) / 8, PERIOD])})
    content = (tmp_path / "a.mat").read_bytes()
    assert_is_the_history(read(content, column="data:1", period_column="data:3", period_type="tp"))


def test_a_matlab_matrix_of_day_numbers_and_values(tmp_path):
    from scipy.io import savemat

    savemat(tmp_path / "a.mat", {"data": np.column_stack([739_316 + np.arange(COUNT) / 8, HS, PERIOD])})
    assert_is_the_history(
        read((tmp_path / "a.mat").read_bytes(), column="data:2", period_column="data:3", period_type="tp")
    )


def test_a_gauge_that_runs_one_hour_in_four_covers_the_whole_time():
    minutes = np.append(
        np.arange(0, 20_000, 10), 20_160 + (240 * np.arange(80)[:, None] + np.arange(0, 61, 10)).ravel()
    )
    assert state_durations(60.0 * minutes).sum() / 60 == pytest.approx(minutes[-1], rel=0.01)


def test_swapped_days_are_refused_in_spite_of_a_stray_row():
    days = pd.date_range("2024-01-01", periods=150)
    dates = [f"{day:%m/%d/%Y}" if day.day <= 12 else f"{day:%d/%m/%Y}" for day in days]
    dates.insert(100, dates[20])
    assert "order" in refusal(read, "date,hs\n" + "".join(f"{date},1.5\n" for date in dates))


@pytest.mark.parametrize("name", ["Hs at 60 ft depth", "hs_60_ft", "Hs 20 fathoms"])
def test_a_depth_in_a_name_is_no_unit(name):
    reading = read(frame().rename(columns={"hs": name}).to_csv(index=False))
    assert_is_the_history(reading)
    assert severities(reading)["column_assumed"] == "caution"


def test_a_likely_direction_that_is_not_used_is_named():
    assert "'Bearing'" in read(csv(Bearing=DIRECTION), conditions=True).warnings[0].message


WORDS = [
    "buoy",
    "model",
    "raw",
    "ft",
    "residual",
    "wind",
    "60",
    "depth",
    "north",
    "max",
    "qc",
    "level",
    "dir",
    "cm",
    "t",
]


@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=3), st.booleans(), st.integers(0, 9))
def test_a_column_or_a_word_that_does_not_matter_changes_nothing_in_silence(words, is_column, seed):
    table = frame(mwd=DIRECTION).rename(columns={"hs": "hs (m)"})
    if is_column:
        table[" ".join(["other", *words])] = np.random.default_rng(seed).uniform(0.5, 9, COUNT).round(2)
    else:
        name = ("hs (m)", "tp", "mwd")[seed % 3]
        table = table.rename(columns={name: " ".join(["at", *words, "site", name])})
    try:
        reading = read(table.to_csv(index=False), conditions=True)
    except InputError as error:
        assert (is_column, error.location) == (False, "column")  # noqa: PT017
        return
    found = reading.request.fields()
    is_same = found.keys() == {"time", "hs", "period", "period_type", "direction"} and all(
        np.allclose(found[name], right) for name, right in (("hs", HS), ("period", PERIOD), ("direction", DIRECTION))
    )
    assert is_same or "caution" in severities(reading).values()
