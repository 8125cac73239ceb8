"""A history's times, in any form, zone and calendar."""

import numpy as np
import pandas as pd
import pytest

from tests.support.files import netcdf, refusal
from tests.support.histories import (
    COUNT,
    DIRECTION,
    HOURS,
    TIMES,
    WAVES,
    arrays,
    assert_is_the_history,
    csv,
    read,
    severities,
    text,
)

SWAN = "%\n% Run:1 Table:P SWAN version:41.31\n%\n%   Time   Hsig   RTpeak\n%   [ ]   [m]   [sec]\n%"


@pytest.mark.parametrize(
    ("header", "stamp"),
    [
        (SWAN, "{t:%Y%m%d.%H%M%S}"),
        (SWAN, "{t:%d-%b-%y %H:%M:%S}"),
        (SWAN, "{t:%m/%d/%y.%H:%M:%S}"),
        (SWAN, "{t:%y/%m/%d %H:%M:%S}"),
        (SWAN, "{t:%y%m%d%H%M}"),
        (",hs,tp", "{t},"),
        ("Unnamed: 0,hs,tp", "{t},"),
        ("Zeitpunkt;Hs;Tp", "{t:%d.%m.%Y %H:%M};"),
        ("Jahr Monat Tag Stunde Hs Tp", "{t:%Y %m %d %H}"),
        ("AA MM DD HH Hs Tp", "{t:%Y %m %d %H}"),
        ("Fecha,Hora,Hs,Tp", "{t:%d/%m/%Y},{t:%H:%M},"),
        ("Datum,Uhrzeit,Hs,Tp", "{t:%Y%m%d},{t:%H%M},"),
        ("date,time,Hs,Tp", "{t:%Y%m%d},{t:%H%M%S},"),
        ("дата,час,Hs,Tp", "{t:%Y-%m-%d},{t.hour},"),
        ("年,月,日,時,Hs,Tp", "{t:%Y,%m,%d,%H},"),
        ("n,päivä,Hs,Tp", "7,{t:%Y%m%d%H},"),
        ("day,month,year,hour,Hs,Tp", "{t:%d,%m,%Y,%H},"),
        ("year,doy,hour,Hs,Tp", "{t:%Y,%j,%H},"),
        ("stamp,Hs,Tp", "{t.value},"),
    ],
)
def test_times_in_any_columns(header, stamp):
    mark = stamp[-1] if stamp[-1] in ",;" else " "
    assert_is_the_history(read(text(header, stamp.rstrip(mark) + mark + "{hs}" + mark + "{tp}")))


DAYS = np.arange(COUNT) / 8


@pytest.mark.parametrize(
    "make",
    [
        lambda: csv(time=60374 + DAYS).replace("time", "MJD", 1),
        lambda: csv(time=2460374.5 + DAYS),
        lambda: csv(time=2024 + (64 + DAYS) / 366).replace("time", "year", 1),
        lambda: text("issued,valid,hs,tp", "2024-03-01 00:00,{t},{hs},{tp}"),
        lambda: text("time,tz,hs,tp", "{t},UTC,{hs},{tp}"),
        lambda: text("time,time zone,hs,tp", "{t},AEST,{hs},{tp}", TIMES + pd.Timedelta(hours=10)),
        lambda: text("time,utc_offset,hs,tp", "{t},-3,{hs},{tp}", TIMES - pd.Timedelta(hours=3)),
        lambda: arrays(time=("time", HOURS[1], {"units": "hours", "time_origin": "05-MAR-2024 00:00:00"})),
        lambda: arrays(time=("time", 20240305 + DAYS, {"units": "day as %Y%m%d.%f"})),
        lambda: arrays(time=("time", 60374 + DAYS, {"units": "modified julian day"})),
        lambda: arrays(time=("time", 739316 + DAYS, {"units": "days since 0000-01-00 00:00:00"})),
        lambda: arrays(
            time=None, **{name: ("time", getattr(TIMES, name), {}) for name in ("year", "month", "day", "hour")}
        ),
    ],
)
def test_other_ways_to_give_the_time(make):
    assert_is_the_history(read(make()))


def test_a_forecasts_steps_are_times_and_not_sites():
    names = {"valid_time": "time", "swh": "hs", "pp1d": "tp"}
    variables = {name: ("time step", WAVES[own][1].reshape(-1, 8), WAVES[own][2]) for name, own in names.items()}
    assert_is_the_history(read(netcdf(variables | {"time": ("time", HOURS[1][::8], HOURS[2])})))


def test_annual_maxima_with_only_their_years():
    reading = read("Year,Annual max Hs (m)\n2001,7.1\n2002,8.4\n2003,6.6\n")
    assert reading.request.time.astype("datetime64[M]").astype(str).tolist() == ["2001-07", "2002-07", "2003-07"]
    assert (reading.request.hs.tolist(), severities(reading)["dates_assumed"]) == ([7.1, 8.4, 6.6], "caution")


def test_swan_tpar():
    content = text("TPAR", "{t:%Y%m%d.%H%M} {hs} {tp} {d} 30.")
    reading = read(content)
    assert_is_the_history(reading)
    assert (reading.request.period_type, severities(reading)) == ("tp", {"period_type_assumed": "caution"})
    assert severities(read(content, period_type="tm01")) == {}
    assert refusal(read, content, conditions=True).startswith("direction_convention:")


def test_the_mean_parameters_of_wavewatch():
    header = (
        "    Date     Time        Hs     L      Tr    Dir.  Spr.     fp    p_dir  p_spr\n"
        "            h  m  s     (m)    (m)    (s)   (d.N)  (deg)   (Hz)   (d.N)  (deg)\n " + "-" * 78
    )
    reading = read(
        text(header, "  {t:%Y%m%d}{t.hour:3} 00 00 {hs:8.3f}  99.0 {tp} {d} 30.0 0.1 10.0 20.0"), conditions=True
    )
    assert_is_the_history(reading)
    assert (reading.request.period_type, reading.request.direction.tolist()) == ("te", DIRECTION.tolist())


@pytest.mark.parametrize(
    ("heading", "label", "hours"),
    [
        ("# Time zone: UTC+10", "time", 10),
        ("# All times are GMT-03:30", "time", -3.5),
        ("# timezone = Australia/Brisbane", "time", 10),
        ("utc_offset_seconds,36000", "time", 10),
        ("# UTC offset: -5", "time", -5),
        ("# Times in AEST (UTC+10)", "time", 10),
        ("# Zeitzone: MEZ (UTC+1)", "time", 1),
        ("# TZ: +0530", "time", 5.5),
        ("# Time zone: AEST", "time", 10),
        ("# Downloaded at time 12:00 UTC+2", "time", 0),
        ("", "time (UTC-8)", -8),
        ("", "Date/Time (JST)", 9),
    ],
)
def test_a_zone_above_the_table(heading, label, hours):
    local = TIMES + pd.Timedelta(hours=hours)
    assert_is_the_history(read(text(f"{heading}\n{label},hs,tp", "{t},{hs},{tp}", local)))


def test_a_zone_with_summer_time_and_one_that_is_unclear():
    local = TIMES.tz_localize("UTC").tz_convert("America/New_York").tz_localize(None)
    assert_is_the_history(read(text("# Time zone: America/New_York\ntime,hs,tp", "{t},{hs},{tp}", local)))
    assert severities(read("# Times are local\n" + csv())) == {"time_zone_assumed": "caution"}


@pytest.mark.parametrize("swapped", [lambda time: time.day <= 12, lambda time: time.day > 15])
def test_an_order_of_day_and_month_that_changes(swapped):
    stamps = [time.strftime("%m/%d/%Y %H:%M" if swapped(time) else "%d/%m/%Y %H:%M") for time in TIMES]
    assert "order of day and month changes" in refusal(read, csv(time=stamps))


@pytest.mark.parametrize(
    ("calendar", "origin"),
    [
        ("standard", "0001-01-01 00:00:00"),
        ("gregorian", "1-1-1 00:00:0.0"),
        ("proleptic_gregorian", "0001-01-01"),
        ("proleptic_gregorian", "0000-01-01"),
        ("standard", "1858-11-17T00:00:00Z"),
        ("standard", "1950-01-01 00:00:00 -6:00"),
        ("noleap", "1850-01-01"),
        ("365_day", "0001-01-01"),
        ("all_leap", "2000-01-01"),
        ("360_day", "1950-02-30"),
    ],
)
def test_each_calendar_keeps_its_dates(calendar, origin):
    import cftime

    unit, zero = f"days since {origin}", {"has_year_zero": True} if origin < "0001" else {}
    dates = [cftime.datetime(*time.timetuple()[:4], calendar=calendar, **zero) for time in TIMES]
    counts = cftime.date2num(dates, unit.replace("-6:00", "-06:00"), calendar, **zero).astype(float)
    assert_is_the_history(read(arrays(time=("time", counts, {"units": unit, "calendar": calendar}))))


def test_a_year_of_360_days_loses_no_sea_state():
    time = ("time", 0.5 * np.arange(COUNT), {"units": "days since 2001-01-01", "calendar": "360_day"})
    steps = np.diff(read(arrays(time=time)).request.time) / np.timedelta64(12, "h")
    assert steps == pytest.approx(365 / 360, rel=1e-4)


def test_julian_days():
    days = 2460374.5 + np.arange(COUNT) / 8
    assert_is_the_history(
        read(arrays(time=("time", days, {"units": "days since -4713-01-01 12:00:00", "calendar": "julian"})))
    )


@pytest.mark.parametrize(
    "form",
    ["%Y-%j %H:%M", "%Y%j%H", "%H:%M %d/%m/%Y", "%Y/%m/%d/%H", "%Y.%m.%d.%H.%M", "%d-%m-%Y %H:%M:%S:000", "%HZ%d%b%Y",
     "%Y년 %m월 %d일 %H:%M", "%Y-%m-%d %H:%M (UTC+00:00)", "%Y-%m-%d %H:%M UT"],
)  # fmt: skip
def test_rarer_spellings(form):
    assert_is_the_history(read(text("time;hs;tp", f"{{t:{form}}};{{hs}};{{tp}}")))


def test_a_time_that_cannot_be_read_is_quoted():
    assert "line 2: '050000Z Mar 24' is not a date" in refusal(read, text("time;hs", "{t:%d%H%MZ %b %y};{hs}"))


ELAPSED = 3.0 * np.arange(COUNT)
JULIAN = TIMES.to_julian_date().to_numpy() + 0.5


@pytest.mark.parametrize(
    "make",
    [
        lambda: "# Start time: 2024-03-05 00:00\n" + csv(time=ELAPSED).replace("time", "time (h)"),
        lambda: "Reference date: 05-Mar-2024\n" + csv(time=ELAPSED / 24).replace("time", "elapsed_days"),
        lambda: netcdf(WAVES | {"time": ("time", ELAPSED, {"units": "hours"})}, start_date="2024-03-05 00:00:00"),
        lambda: arrays(
            time=("time", 3600 * ELAPSED, {"units": "s"}),
            base_time=("", 1709596800, {"units": "seconds since 1970-01-01"}),
        ),
        lambda: arrays(
            time=("time", np.floor(JULIAN), {"units": "True Julian Day"}),
            time2=("time", np.rint(JULIAN % 1 * 864e5), {"units": "msec since 0:00 GMT"}),
        ),
    ],
)
def test_times_that_count_from_a_start_given_elsewhere(make):
    assert_is_the_history(read(make()))


@pytest.mark.parametrize(
    "make",
    [
        lambda: text("date,time,half,hs,tp", "{t:%Y-%m-%d},{t:%I:%M},{t:%p},{hs},{tp}"),
        lambda: csv(time=TIMES.strftime("%H:%M"), date=np.where(TIMES.hour == 0, TIMES.strftime("%Y-%m-%d"), "")),
        lambda: csv(time=TIMES + pd.Timedelta(hours=50), observed=TIMES).replace("time", "created_at"),
        lambda: "# Local time zone: UTC+10 (data are in UTC)\n" + csv(),
    ],
)
def test_the_time_of_the_sea_state_among_others(make):
    assert_is_the_history(read(make()))


def test_a_files_own_zone_is_named_but_does_not_move_cf_times():
    reading = read(netcdf(WAVES, time_zone="UTC+10"))
    assert_is_the_history(reading)
    assert severities(reading) == {"time_zone_assumed": "caution"}
