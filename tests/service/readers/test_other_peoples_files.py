"""Flags, sites, units, times and directions in the words of other people, agencies and languages."""

import numpy as np
import pandas as pd
import pytest

from api_schemas.spatial_surface import SurfaceUpload
from service.readers.surface import read_surface
from tests.service.readers.long_term import test_scatter_layouts as scatter
from tests.service.readers.test_spectra_formats import answer_to
from tests.service.readers.test_spectra_kinds import AXES, LOW, PER_DEGREE, PER_HZ, directional, wide_table
from tests.support import spectra_files as made
from tests.support.files import netcdf, refusal, uploaded, zipped
from tests.support.histories import (
    COUNT,
    DIRECTION,
    HS,
    PERIOD,
    SCREENED,
    SPIKED,
    TIMES,
    WAVES,
    arrays,
    assert_is_the_history,
    csv,
    flags,
    frame,
    read,
    severities,
    text,
)

GOING_TO = (DIRECTION + 180) % 360
F, S = made.FREQUENCIES, made.S


def meaning(words, good=0, bad=1):
    return "time", flags(good, bad), {"flag_values": [0, 1], "flag_meanings": words}


def table(**columns):
    return pd.DataFrame(columns).to_csv(index=False)


@pytest.mark.parametrize(
    "columns",
    [
        {"Qualität": flags(1, 4)},
        {"QV:SEADATANET": flags(1, 4)},
        {"hs_q": flags(1, 4)},
        {"wave_height_qc": flags(1, 4)},
        {"hs_valid": flags(1, 0)},
        {"qc_pass": flags(True, False)},
        {"outlier": flags(0, 1)},
        {"flagged": flags("no", "yes")},
        {"Quality flag (1=good 2=bad)": flags(1, 2)},
        {"qc_range": flags(1, 1), "qc_spike": flags(1, 4)},
    ],
    ids=lambda columns: " ".join(columns),
)
def test_flags_in_a_table(columns):
    assert_is_the_history(read(csv(hs=SPIKED, **columns)), SCREENED)


@pytest.mark.parametrize(
    "variables",
    [
        {"hs_qc": meaning("no_error error")},
        {"hs_qc": meaning("good out_of_range")},
        {"hs_qc": ("time", flags(b"1", b"4").astype("S1"), {})},
        {"x": ("time", flags(1, 4), {"standard_name": "sea_surface_wave_significant_height status_flag"})},
        {"a": meaning("pass fail", bad=0), "b": meaning("pass fail")},
    ],
    ids=range(5),
)
def test_flags_among_arrays(variables):
    assert_is_the_history(read(arrays(hs=("time", SPIKED, {"ancillary_variables": "a b"}), **variables)), SCREENED)


def test_the_flags_of_other_things_leave_hs_alone():
    assert_is_the_history(read(csv(gps_status=flags(0, 1), wind_valid=flags(1, 0), storm_flag=flags(0, 1))))


@pytest.mark.parametrize("name", ["Stationsname", "stazione", "site_ref", "field", "device_id"])
def test_sites_of_different_years_beside_a_name_that_they_share(name):
    first, second = frame(platform="buoy", **{name: "A"}), frame(platform="buoy", **{name: "B"})
    content = pd.concat([first, second.assign(time=TIMES + pd.Timedelta(days=400))]).to_csv(index=False)
    assert "2 sites" in refusal(read, content)
    assert_is_the_history(read(content, site="A"))


def test_swell_in_another_language_is_not_the_sea():
    assert "column" in refusal(read, table(time=TIMES, **{"Hs houle": HS}, tp=PERIOD))


@pytest.mark.parametrize(
    ("heading", "name", "meters"),
    [
        ("", "Hs_dm", 0.1),
        ("", "hs_pies", 0.3048),
        ("", "Hm0cm", 0.01),
        ("", "Hs (0.1 m)", 0.1),
        ("", "Hs (total)", 1),
        ("", "Sign. Wave Ht (ft)", 0.3048),
        ("", "Altura de ola significativa (m)", 1),
        ("# Units: Hs in ft, Tp in s\n", "hs", 0.3048),
        ("# units: -, ft, s\n", "hs", 0.3048),
        ("# Wave heights reported in feet\n", "hs", 0.3048),
        ("# Sensor height (ft): 33\n", "hs", 1),
    ],
)
def test_units_in_a_table(heading, name, meters):
    assert_is_the_history(read(heading + table(time=TIMES, **{name: HS / meters}, tp=PERIOD)))


@pytest.mark.parametrize("attributes", [{"Units": "ft"}, {"long_name": "Significant wave height (ft)"}])
def test_units_in_other_attributes(attributes):
    assert_is_the_history(read(arrays(hs=("time", HS / 0.3048, attributes))))


@pytest.mark.parametrize(("name", "cycle"), [("Peak freq (Hz)", 1), ("fp (mHz)", 1000), ("wp (rad/s)", 2 * np.pi)])
def test_frequencies_for_periods(name, cycle):
    assert_is_the_history(read(table(time=TIMES, hs=HS, **{name: cycle / PERIOD})))


@pytest.mark.parametrize(
    ("header", "stamp", "hours"),
    [
        ("# Fuseau horaire : UTC+2\ntime", "{t}", 2),
        ("# timezone: Etc/GMT-10\ntime", "{t}", 10),
        ("# UTC offset: -5 hours\ntime", "{t}", -5),
        ("# Times: 5 hours behind GMT\ntime", "{t}", -5),
        ("# Time zone: Australian Eastern Standard Time\ntime", "{t}", 10),
        ("# Times in UTC (local time is UTC+10)\ntime", "{t}", 0),
        ("# Downloaded 2024-06-01 12:00 UTC+2\ntime", "{t}", 0),
        ("time_jst", "{t}", 9),
        ("Time [+10:00]", "{t}", 10),
        ("time", "{t} ACST", 9.5),
        ("time", "{t:%a %b %d %H:%M:%S %Y}", 0),
        ("time", "{t:%Y年%m月%d日 %H時%M分}", 0),
        ("time", "{t:%d.%m.%Y %H:%M} Uhr", 0),
        ("CCYYMM,DDHHmm", "{t:%Y%m,%d%H%M}", 0),
        ("YYMMDD,hhmm", "{t:%y%m%d,%H%M}", 0),
        ("nro,vuosi,kk,pv,klo", "7,{t:%Y,%m,%d,%H}", 0),
        ("# Time zone: UTC+5:30\ndate,hour,minute", "{t:%Y-%m-%d,%H,%M}", 5.5),
    ],
)
def test_times_and_zones(header, stamp, hours):
    assert_is_the_history(read(text(f"{header},hs,tp", stamp + ",{hs},{tp}", TIMES + pd.Timedelta(hours=hours))))


def test_a_zone_that_is_not_known_is_named():
    assert severities(read("# Time zone: WIT\n" + csv())) == {"time_zone_assumed": "caution"}


def test_hours_since_an_origin_above_the_table_are_not_a_spreadsheets_days():
    hours = (TIMES - pd.Timestamp("2020-01-01")) / pd.Timedelta(hours=1)
    assert_is_the_history(read("# time: hours since 2020-01-01 00:00\n" + csv(time=hours)))


@pytest.mark.parametrize(
    ("start", "attributes"),
    [
        (0, {"units": "hours since 20240305"}),
        (96, {"units": "hours from 2024-03"}),
        (0, {"units": "hours since 2024-03-05", "calendar": "365_days"}),
        (10, {"units": "hours since 2024-03-05", "time_zone": "UTC+10"}),
    ],
)
def test_loosely_written_cf_times(start, attributes):
    assert_is_the_history(read(arrays(time=("time", start + 3.0 * np.arange(COUNT), attributes))))


@pytest.mark.parametrize(
    "make",
    [
        lambda: csv(**{"Direction from (deg)": DIRECTION}),
        lambda: csv(**{"Direction de provenance (°)": DIRECTION}),
        lambda: csv(**{"Direction of travel (deg)": GOING_TO}),
        lambda: "# mwd: direction the waves are travelling towards\n" + csv(mwd=GOING_TO),
        lambda: "# Convention: oceanographic\n" + csv(Wellenrichtung=GOING_TO),
        lambda: arrays(dir=("time", GOING_TO, {"positive": "towards"})),
        lambda: arrays(thq=("time", GOING_TO, {"comment": "extracted from WAM; direction going to"})),
        lambda: "# Directions: wind coming from, waves going to\n" + csv(dir=GOING_TO),
        lambda: netcdf(WAVES | {"dir": ("time", GOING_TO, {})}, comment="A hindcast. Wave directions are going to."),
    ],
)
def test_directions(make):
    reading = read(make(), conditions=True)
    assert reading.request.direction == pytest.approx(DIRECTION)
    assert not reading.warnings


@pytest.mark.parametrize(
    "make",
    [
        lambda: "# Convention: according to WMO\n" + csv(dir=DIRECTION),
        lambda: "# Directions refer to true north\n" + csv(mwd=DIRECTION),
        lambda: "# Directional Waverider moved to a new position\n" + csv(mwd=DIRECTION),
        lambda: arrays(mwd=("time", DIRECTION, {"comment": "Set to missing when Hs < 0.2 m"})),
        lambda: "# Directions: waves coming from, currents going to\n" + csv(dir=DIRECTION),
        lambda: arrays(mwd=("time", DIRECTION, {"comment": "270 = waves travelling eastward"})),
        lambda: netcdf(WAVES | {"dir": ("time", DIRECTION, {})}, comment="Directions were added to this version."),
    ],
)
def test_words_that_state_no_convention_turn_nothing(make):
    assert read(make(), conditions=True).request.direction == pytest.approx(DIRECTION)


def test_the_parts_of_a_time_in_one_cell():
    header = "Fecha (GMT)\tAltura Signif. del Oleaje (m)\tPeriodo de Pico (s)"
    assert_is_the_history(read(text(header, "{t:%Y %m %d %H}\t{hs}\t{tp}")))


def test_compass_points():
    reading = read(csv(MWD=np.resize(["WSW", "N", "MM", "se"], COUNT)), conditions=True)
    assert reading.request.direction[:4] == pytest.approx([247.5, 0, np.nan, 135], nan_ok=True)


def test_an_archive_with_a_list_of_stations():
    reading = read(zipped({"stations.csv": "id,lat,lon\nA,54.1,3.2\n", "LIESMICH.txt": "Boje 12, 2024\n", "a": csv()}))
    assert_is_the_history(reading)
    assert severities(reading) == {"file_ignored": "caution"}


def on_axes(frequency, direction, scale, unit):
    variables = {"time": made.TIME, "k": frequency, direction: ("j", made.DIRECTIONS, {"units": "degree"})}
    return netcdf(variables | {"E": ("time k j", scale * made.directional(), unit)})


@pytest.mark.parametrize(
    "make",
    [
        lambda: netcdf(AXES | {"efth": ("time nPartitions freq", np.stack([S * LOW, S * ~LOW], 1), PER_HZ)}),
        lambda: netcdf(
            AXES
            | {
                "kind": ("kind letter", np.array([list("windsea"), list("swell  ")], "S1"), {}),
                "efth": ("time kind freq", np.stack([S * LOW, S * ~LOW], 1), PER_HZ),
            }
        ),
        lambda: table(
            **pd.concat([wide_table(S * LOW, type="swell"), wide_table(S * ~LOW, type="wind sea")]).to_dict("list")
        ),
        lambda: on_axes(("k", F, {"units": "Hz"}), "heading", 1, PER_DEGREE),
        lambda: on_axes(("k", 2 * np.pi * F, {"units": "rad/s"}), "th", 90 / np.pi**2, {"units": "m2 s rad-2"}),
    ],
)
def test_parts_and_axes_of_spectra(make):
    assert answer_to(make()).columns.hs == pytest.approx(made.HS, rel=1e-3)


@pytest.mark.parametrize(
    "columns",
    [
        {"S_ft2_per_hz": S[0] / 0.3048**2},
        {"S (sq ft/Hz)": S[0] / 0.3048**2},
        {"E (kJ/m2/Hz)": S[0] * 1.025 * 9.80665},
        {"N (m2/Hz2)": S[0] / (2 * np.pi * F)},
        {"part1 (m2/Hz)": S[0] * LOW, "part2 (m2/Hz)": S[0] * ~LOW},
        {"S_windsea": S[0] * LOW, "S_swell": S[0] * ~LOW, "S_total": S[0]},
    ],
    ids=lambda columns: " ".join(columns),
)
def test_columns_of_density(columns):
    assert answer_to(table(f=F, **columns)).columns.hs == pytest.approx([2], rel=1e-3)


@pytest.mark.parametrize(("name", "cause"), [("S (10^-3 m2/Hz)", "scaled"), ("S/Smax", "relative")])
def test_a_scaled_density_is_refused(name, cause):
    assert cause in refusal(answer_to, table(f=F, **{name: S[0]}))


def test_a_convention_on_the_density():
    content = directional(unit=PER_DEGREE | {"direction_convention": "going to"}, angles=(made.DIRECTIONS + 180) % 360)
    assert answer_to(content).columns.mean_direction == pytest.approx(made.MEAN_DIRECTION)


def test_scatter_lists_and_axes():
    cells = [
        [100 * hs, te, scatter.CELLS[i, j]] for i, hs in enumerate(scatter.HS) for j, te in enumerate(scatter.PERIODS)
    ]
    scatter.assert_is_the_table(scatter.read("# Wave heights in cm\n" + scatter.rows([["Hs", "Te", "% time"], *cells])))
    scatter.assert_is_the_table(
        scatter.read(f"Hs = {scatter.HS}\nTe = {scatter.PERIODS}\n" + scatter.rows(scatter.CELLS, " "))
    )


@pytest.mark.parametrize("heading", ["# Elevations in feet", "# z units: ft"])
def test_the_unit_of_a_surface_above_its_table(heading):
    x, y = (axis.ravel() for axis in np.meshgrid(5.0 * np.arange(20), 5.0 * np.arange(20)))
    z = np.cos(0.2 * x + 0.1 * y)
    content = f"{heading}\n" + table(**{"x (m)": x, "y (m)": y, "z": z / 0.3048})
    assert read_surface([uploaded(content)], SurfaceUpload()).request.elevation.ravel() == pytest.approx(z)
