"""Faults of a file that would give a wrong number in silence."""

import io
import json

import numpy as np
import pandas as pd
import pytest
from scipy.io import savemat

from api_schemas.design_basis.request import DesignBasisForm
from api_schemas.long_term_scatter import ScatterForm
from api_schemas.record import RecordForm
from service.analyses.record.answer import analyze_record
from service.errors import InputError
from service.readers.long_term.history import read_history
from service.readers.long_term.scatter import read_scatter
from service.readers.record.request import read_records
from service.readers.upload import UploadedFile
from tests.support.files import netcdf
from tests.support.windy import WINDY

COUNT = 2900
TIME, HS, TP = (WINDY[name][:COUNT] for name in ("time", "hs", "period"))


def files(*contents):
    return [
        UploadedFile(f"file{place}", each if isinstance(each, bytes) else each.encode())
        for place, each in enumerate(contents)
    ]


def table(**columns):
    return pd.DataFrame({"time": TIME} | columns).to_csv(index=False)


def read(*contents, **options):
    reading = read_history(files(*contents), DesignBasisForm(**options))
    return reading.request.fields(), {each.code for each in reading.warnings if each.severity != "info"}


def with_rows(values, rows, value):
    changed = values.copy()
    changed[rows] = value
    return changed


def test_a_single_storm_that_wraps_round_is_restored():
    scale = 0.97 * HS.max() / 65_536
    stored = (np.rint(HS / scale).astype(np.int64) - 32_768).astype(np.int16)
    packing = {"units": "m", "scale_factor": scale, "add_offset": 32_768 * scale}
    hours = ("time", 3.0 * np.arange(COUNT), {"units": "hours since 2004-01-01"})
    fields, codes = read(netcdf({"time": hours, "hs": ("time", stored, packing)}))
    assert (fields["hs"], codes) == (pytest.approx(HS, abs=1e-3), {"values_unwrapped"})


def test_parts_alone_are_not_taken_for_the_whole_sea():
    content = table(**{"Sign. Wave Height, W": HS, "Sign. Wave Height, S": HS / 2})
    with pytest.raises(InputError, match="column"):
        read(content)
    assert read(content, column="Sign. Wave Height, W")[0]["hs"] == pytest.approx(HS)


def test_days_that_a_spreadsheet_swapped_are_refused_but_shuffled_rows_are_read():
    dates = [f"{each:%Y-%d-%m %H:%M}" if each.day <= 12 else f"{each:%Y-%m-%d %H:%M}" for each in pd.to_datetime(TIME)]
    with pytest.raises(InputError, match="day and month swapped"):
        read(table(time=dates, hs=HS))
    order = np.random.default_rng(1).permutation(COUNT)
    assert read(table(time=TIME[order], hs=HS[order]))[0]["hs"] == pytest.approx(HS[order])


def test_the_order_of_the_files_does_not_choose_the_period():
    tz, tp = table(tz=TP / 1.3), table(tp=TP)
    for contents in ((tp, table(hs=HS), tz), (table(hs=HS), tz, tp)):
        fields = read(*contents)[0]
        assert (fields["period_type"], fields["tp"]) == ("tz", pytest.approx(TP))


@pytest.mark.parametrize("code", [9.99, 25.5])
def test_a_code_among_the_periods_is_a_gap(code):
    fields, codes = read(table(hs=HS, tp=with_rows(TP, slice(None, None, 3), code)))
    assert (np.isnan(fields["period"]).tolist(), codes) == (
        [row % 3 == 0 for row in range(COUNT)],
        {"missing_code_assumed"},
    )


def test_a_long_spike_and_an_outage_between_blanks_are_left_out():
    hs = with_rows(
        with_rows(with_rows(HS, slice(1500, 1504), [13.1, 13.4, 13.2, 12.9]), slice(99, 601), np.nan),
        slice(100, 600),
        0,
    )
    fields, codes = read(table(hs=hs, tp=with_rows(TP, slice(1500, 1504), 4)))
    assert np.flatnonzero(np.isnan(fields["hs"])).tolist() == [*range(99, 601), *range(1500, 1504)]
    assert codes == {"spikes_left_out", "zeros_left_out"}


def test_a_unit_from_a_word_within_a_name_is_named():
    assert "unit_assumed" in read(table(**{"Hs ft offshore": HS}))[1]
    assert read(table(hs_ft=HS))[1] == set()


def test_unix_times_and_matlabs_day_numbers_are_utc():
    seconds = TIME.astype("M8[s]").astype(np.int64)
    hourly = {"time": seconds.tolist(), "wave_height": HS.tolist()}
    meteo = {"utc_offset_seconds": 32_400, "hourly_units": {"time": "unixtime", "wave_height": "m"}, "hourly": hourly}
    savemat(matlab := io.BytesIO(), {"buoy": {"t": 719_529 + seconds / 86_400, "Hs": HS}})
    for content in (json.dumps(meteo), matlab.getvalue()):
        assert (read(content)[0]["time"] == TIME).all()


def test_a_scatter_diagram_follows_its_plan():
    columns = [{"name": name, "quantity": own} for name, own in zip("abc", ("hs", "tp", "occurrences"), strict=True)]
    listed = read_scatter(files("a,b,c\n1,6,30\n1,8,20\n3,8,10\n"), ScatterForm(plan={"columns": columns})).request
    matrix = read_scatter(files("Hs/Tp,6,8\n1,30,20\n3,9999,10\n"), ScatterForm(plan={"missing": [9999]})).request
    for request in (listed, matrix):
        assert (request.period_type, request.occurrences.tolist()) == ("tp", [[30, 20], [0, 10]])


def calm_sea(count=7200):
    random, time = np.random.default_rng(2), np.arange(count) / 2
    return time, 0.016 * np.cos(2 * np.pi * (random.uniform(0.15, 0.27, (30, 1)) * time + random.random((30, 1)))).sum(
        0
    )


def test_a_gauge_is_judged_by_its_own_flags():
    time, sea = calm_sea()
    flags = with_rows(np.ones(len(time), int), slice(400, 800), 4)
    content = pd.DataFrame({"time (s)": time, "WG1 (m)": sea, "WG1_qc": 1, "WG2 (m)": sea, "WG2_qc": flags}).to_csv(
        index=False
    )
    gaps = [
        np.isnan(read_records(files(content), RecordForm(column=name)).request.records[0].elevation).sum()
        for name in ("WG1 (m)", "WG2 (m)")
    ]
    assert gaps == [0, 400]


def test_handling_that_lasts_to_the_end_of_a_calm_record_is_left_out_whole():
    time, sea = calm_sea(7213)
    handled = sea + (time > 3300) * 3 * np.sin(2 * np.pi * time / 23) * (1 + 0.4 * np.sin(time / 11))
    content = pd.DataFrame({"time (s)": time, "elevation (m)": handled}).to_csv(index=False)
    answer = analyze_record(read_records(files(content), RecordForm()).request)
    assert answer.summary.hs == pytest.approx(4 * sea.std(), rel=0.05)
