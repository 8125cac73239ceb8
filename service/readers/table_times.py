"""The time of each row of a table, from whichever columns hold it."""

import re
from dataclasses import dataclass, replace
from itertools import takewhile

import numpy as np

from api_schemas.arrays import FloatArray, TimeArray
from service.errors import InputError, excerpt
from service.readers._refusals import RowError
from service.readers._words import TIMES
from service.readers.calendars import counted_times
from service.readers.dates import (
    DAY,
    ORDERS,
    after,
    dates_in_numbers,
    from_digits,
    from_parts,
    new_years,
    settle_order,
)
from service.readers.heading import from_zone, stated_in, stated_start, zone_in
from service.readers.numerals import parse_number
from service.readers.table import Table, TableColumn
from service.readers.units import meters_per, seconds_per
from service.warn import caution

_CLOCK_LIMITS = np.array([24, 59, 60.999])
_EXCEL_EPOCH = np.datetime64("1899-12-30", "us")
_FINEST_SECONDS = 1e-4  # no wave record is sampled faster
_EXCEL_DAYS = (10_000, 80_000)  # 1927 to 2119


@dataclass(frozen=True)
class TableTimes:
    """UTC times, with NaT for a row that has none, and the columns that they came from."""

    values: TimeArray
    columns: list[TableColumn]
    conversions: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return ", ".join(column.label for column in self.columns)


def _seconds_of(clock: FloatArray) -> FloatArray:
    """From as many as there are of the columns of hours, minutes and seconds."""
    possible = (clock >= 0) & (clock <= _CLOCK_LIMITS[: clock.shape[1]])
    return np.asarray(np.where(possible, clock, np.nan) @ np.array([3600.0, 60, 1])[: clock.shape[1]])


def _from_part_columns(table: Table) -> TableTimes | None:
    columns: list[TableColumn] = []
    day_of_year = next(
        (each for each in table.columns if each.key in TIMES["day_of_year"] and each.kind == "number"), None
    )
    for keys in TIMES["part_keys"]:
        free = [column for column in table.columns if column.kind == "number" and column not in columns]
        # A one-letter name, such as h, is a part of the time only right after the part before it.
        beside = columns[-1].position + 1 if columns else 0
        named = (column for column in free if column.key in keys and (len(column.key) > 1 or column.position == beside))
        if (column := next(named, None)) is None:
            break
        columns.append(column)
    if len(columns) == 1 and day_of_year:
        years, days = table.matrix([*columns, day_of_year]).T
        seconds = np.where((days >= 1) & (days < 367), np.round((days - 1) * DAY), np.nan)
        return TableTimes(after(new_years(years), seconds), [*columns, day_of_year])
    if len(columns) < 3:
        return None
    parts = table.matrix(columns)
    if len(columns) == 4 and np.fmax.reduce(parts[:, 3]) >= 100:  # hhmm
        parts = np.column_stack([parts[:, :3], *np.divmod(parts[:, 3], 100)])
    times = from_parts(parts[:, 0], parts[:, 1], parts[:, 2], _seconds_of(parts[:, 3:]))
    if (impossible := np.isnat(times) & ~np.isnan(parts).any(axis=1)).any():
        raise RowError(f"{table.where(int(impossible.argmax()))}: there is no such date or time", "file")
    return TableTimes(times, columns)


def _from_leading_columns(table: Table, start: int = 0) -> TableTimes | None:
    """Where no name tells: a first column of dates as numbers, or a year, a month and a day and the time after them."""
    columns = list(takewhile(lambda column: column.kind == "number", table.columns[start : start + 6]))
    if not columns or len(table) < 2:
        return None
    parts = table.matrix(columns)
    if (times := dates_in_numbers(parts[:, 0], columns[0].unit, may_be_days=not table.has_header)) is not None:
        return TableTimes(times, columns[:1]) if len(np.unique(times)) > 1 else None
    count = int(np.append((parts % 1 == 0).all(axis=0), False).argmin())
    count = min(
        count, 3 + int(np.append((parts[:, 3:] <= _CLOCK_LIMITS[: len(parts.T[3:])]).all(axis=0), False).argmin())
    )
    if count < 3:
        return None
    readings = {
        order: from_parts(parts[:, year], parts[:, month], parts[:, day], _seconds_of(parts[:, 3:count]))
        for order, (year, month, day) in ORDERS.items()
        if table.date_order in (None, order) and np.ptp(parts[:, year]) < 200 and parts[:, year].max() < 2300
    }
    if all(np.isnat(times).any() for times in readings.values()):
        return None
    return TableTimes(settle_order(readings, np.ones(len(table), np.bool_), table.where), columns[:count])


def _from_numbers(numbers: FloatArray, column: TableColumn, must_be_dates: bool) -> TimeArray | None:
    for unit in (column.unit, column.label):
        if (times := counted_times(numbers, unit)) is not None:
            return times
    if (times := dates_in_numbers(numbers, column.unit, must_be_dates)) is not None or np.isnan(numbers).all():
        return times
    known, step = ~np.isnan(numbers), seconds_per(column.unit)
    low, high = float(numbers[known].min()), float(numbers[known].max())
    # Seconds since a logger started can have the same size, so the name or the steps must point to days.
    is_fine = 0 < high - low < known.sum() * _FINEST_SECONDS
    says_days = step == DAY or (not step and (must_be_dates or is_fine or "dat" in column.key))
    if says_days and _EXCEL_DAYS[0] <= low and high <= _EXCEL_DAYS[1]:
        return after(_EXCEL_EPOCH, np.round(numbers * DAY, 3))
    return None


def _counts_from_a_start(table: Table, column: TableColumn) -> bool:
    """Whether its first number is too small for a date, which spares reading the others."""
    first = parse_number(table.first_text(column))
    is_counted = any(counted_times(np.zeros(1), unit) is not None for unit in (column.unit, column.label))
    return first is not None and abs(first) < _EXCEL_DAYS[0] and not is_counted


def _with_stated_origin(table: Table, column: TableColumn) -> TableColumn:
    """With the unit that a line such as "time: hours since 1990-01-01" gives it."""
    stated = TIMES.counted_since.search("\n".join(table.preamble))
    if not stated or "since" in f"{column.label} {column.unit}" or not seconds_per(stated[1]):
        return column
    return replace(column, unit=stated[0]) if seconds_per(column.unit) in (None, seconds_per(stated[1])) else column


def _from_column(table: Table, column: TableColumn, must_be_dates: bool) -> TableTimes | None:
    if column.kind == "number":
        counted = _with_stated_origin(table, column)
        if _counts_from_a_start(table, counted):
            return None
        times = _from_numbers(table.numbers(column), counted, must_be_dates)
        return None if times is None else TableTimes(times, [column])
    return None if column.kind == "clock" else TableTimes(table.dates(column), [column])


def _hours_in(numbers: FloatArray, column: TableColumn) -> FloatArray | None:
    """From hours, hhmm or hhmmss."""
    highest, unit = np.max(numbers, initial=0, where=~np.isnan(numbers)), seconds_per(column.unit)
    if highest <= 24:
        is_elapsed = column.key == "time" and unit != 3600 and (numbers % 1 > 0).any()
        return None if is_elapsed else numbers
    hours, rest = np.divmod(numbers * (100 if highest <= 2400 else 1), 10_000)
    is_clock = not unit and highest <= 240_000 and not ((rest >= 6000) | (rest % 100 >= 60) | (numbers % 1 > 0)).any()
    return hours + rest // 100 / 60 + rest % 100 / 3600 if is_clock else None


def _is_regular(times: TimeArray) -> bool:
    steps = np.diff(np.unique(times[~np.isnat(times)]).view(np.int64))
    return bool(len(steps) > 3 and np.median(steps) < DAY * 1e6 and (steps == np.median(steps)).mean() > 0.8)


def _at_clock(table: Table, days: TableTimes, clock: TableColumn) -> TableTimes:
    """The date may stand only in each day's first row, and AM or PM in a column of its own."""
    dates, seconds, columns = days.values, table.clocks(clock), [*days.columns, clock]
    if np.isnat(dates).mean() >= 0.5:
        dates = dates[np.maximum.accumulate(np.arange(len(dates)) * ~np.isnat(dates))]
    for half in table.columns[clock.position :][:1]:
        if half.kind == "text" and set(np.strings.upper(table.sample(half)).tolist()) <= {b"AM", b"PM"}:
            seconds = seconds % (DAY / 2) + DAY / 2 * (np.strings.upper(table.texts(half)) == "PM")
            columns.append(half)
    return TableTimes(after(dates, seconds), columns)


def _with_time_of_day(table: Table, days: TableTimes) -> TableTimes:
    """From a column of clock times or one named so, or else from the next column if that gives even steps."""
    known = days.values[~np.isnat(days.values)]
    if (known[:1000] != known[:1000].astype("datetime64[D]")).any():
        return days
    others = [column for column in table.columns if column not in days.columns]
    if clock := next((column for column in others if column.kind == "clock"), None):
        return _at_clock(table, days, clock)
    named = [column for column in others if column.key in TIMES["clock_keys"]]
    following = table.columns[days.columns[-1].position :][:1] if (known[1:] == known[:-1]).any() else []
    for column in named + following:
        if column.kind == "number" and (hours := _hours_in(table.numbers(column), column)) is not None:
            beside = table.columns[column.position :][:1] if not (hours % 1 > 0).any() else []
            minutes = [each for each in beside if each.kind == "number" and each.key in TIMES["part_keys"][4]]
            seconds = 3600 * hours + sum(60 * table.numbers(each) for each in minutes)
            times = after(days.values, np.round(seconds, 3))
            if column in named or _is_regular(times):
                return TableTimes(times, [*days.columns, column, *minutes])
    return days


def _from_any_column(table: Table) -> TableTimes | None:
    """Where no name tells: numbers of eight digits or more that run one way, and spell dates."""
    for column in table.columns:
        if column.kind == "number" and re.match(r"\d{8}", table.first_text(column)):
            steps = np.diff(table.numbers(column))
            if (steps > 0).any() != (steps < 0).any() and (times := _from_column(table, column, True)):
                return times
    return None


def _from_later_columns(table: Table) -> TableTimes | None:
    """As the leading ones, after a station's name or a row's number."""
    starts = (each.position - 1 for each in table.columns[1:4] if re.fullmatch(r"(19|20)\d\d", table.first_text(each)))
    return next(filter(None, (_from_leading_columns(table, start) for start in starts)), None)


def _from_halves(table: Table) -> TableTimes | None:
    """Oceanweather's `CCYYMM` and `DDHHmm`, or a date of six digits whose name gives its order."""
    month, rest = table.find("ccyymm", "yyyymm"), table.find("ddhhmm")
    if month and rest:
        months, days = table.matrix([month, rest]).T
        return TableTimes(from_digits(months * 1e8 + days * 100), [month, rest])
    if (short := table.find("yymmdd", "yymmddhh")) and short.kind == "number":
        return TableTimes(from_digits(table.numbers(short) * 10.0 ** (12 - len(short.key))), [short])
    return None


def _from_elapsed(table: Table) -> TableTimes | None:
    """A column of hours or the like, under a line that gives the start."""
    start = stated_start(stated_in(table.preamble))
    for column in (each for each in table.columns if start and each.kind == "number"):
        words = column.key.split("_")
        unit = column.unit or next((word for word in words if len(word) > 1 and seconds_per(word)), None)
        is_time = (
            TIMES.time_key.search(column.key) or "elapsed" in words or (column.position == 1 and len(words[0]) > 3)
        )
        if is_time and (times := counted_times(table.numbers(column), f"{unit} since {start}")) is not None:
            return TableTimes(times, [column], (f"times counted from {start}",))
    return None


def _from_text(table: Table) -> TableTimes | None:
    """A column that is named for the time and holds text. Reading it names the first cell that is no date."""
    column = next((each for each in table.columns if each.kind == "text" and _is_named_time(each)), None)
    if column is None or not re.search(r"\d\d", table.first_text(column)):
        return None
    return TableTimes(table.dates(column), [column])


def _from_years(table: Table) -> TableTimes | None:
    """Decimal years, or one row for each year as in a list of annual maxima."""
    column = next((each for each in table.columns if each.key in TIMES["year_keys"] and each.kind == "number"), None)
    if column is None or not (((years := table.numbers(column)) > 1800) & (years < 2300)).all():
        return None
    if len(np.unique(years)) < len(years):
        return None
    if not (years % 1).any():
        years, message = (
            years + 0.5,
            "The rows have a year but no date. Each was put at midyear, so ignore the seasons.",
        )
        table.warnings.append(caution("dates_assumed", message))
    start, end = (new_years(np.floor(years) + later) for later in (0, 1))
    return TableTimes(after(start, np.round(years % 1 * ((end - start) / np.timedelta64(1, "s")))), [column])


def _date_column(table: Table) -> TableColumn | None:
    """Of several, the one that changes most often, as a forecast's valid time does, and then one with its zone."""
    columns = [column for column in table.columns if column.kind == "date"]
    columns = [column for column in columns if not TIMES.of_bookkeeping.search(column.key)] or columns
    if len(columns) < 2:
        return next(iter(columns), None)

    def rank(column: TableColumn) -> tuple[int, bool]:
        has_zone = re.search("utc|gmt", column.label.lower()) or TIMES.with_zone.search(table.first_text(column))
        return len(set(table.texts(column)[:200])), bool(has_zone)

    return max(columns, key=rank)


def _in_utc(table: Table, times: TableTimes) -> TableTimes:
    if (stated := table.plan.time_zone) and not TIMES.with_zone.search(table.first_text(times.columns[-1])):
        if (values := times.values if stated.upper() in ("UTC", "GMT") else from_zone(times.values, stated)) is None:
            raise InputError("must be UTC, an offset such as UTC+1, or a place such as Europe/Oslo", "plan.time_zone")
        return TableTimes(values, times.columns, (f"times from {stated} to UTC",) * (values is not times.values))
    column = next((each for each in table.columns if TIMES.zone_key.fullmatch(each.key)), None)
    if column and column.kind == "number" and "offset" in column.key and not re.search("utc|gmt", times.label.lower()):
        seconds = table.numbers(column) * (seconds_per(column.unit or column.key.rpartition("_")[2]) or 3600)
        if (np.abs(seconds) <= 14 * 3600).all() and not TIMES.with_zone.search(table.first_text(times.columns[-1])):
            return TableTimes(after(times.values, -seconds), times.columns, (f"times to UTC by {column.label}",))
    zones = sorted(set(table.texts(column)) - {""}) if column and column.kind == "text" else []
    zone = " or ".join(zones[:3]) if zones[1:] else zone_in(" ".join([times.label, *zones]), table.preamble)
    if zone is None or TIMES.with_zone.search(table.first_text(times.columns[-1])):
        return times
    if (values := from_zone(times.values, zone)) is None:
        message = (
            f"The times are marked {excerpt(zone)}, and were taken as UTC. To shift them, give the plan a time_zone."
        )
        table.warnings.append(caution("time_zone_assumed", message))
        return times
    return TableTimes(values, times.columns, (f"times from {zone} to UTC",))


def _is_named_time(column: TableColumn) -> bool:
    """`Datum` is German for a date, but a level may be above one."""
    return bool(TIMES.time_key.search(column.key)) and not (
        meters_per(column.unit) or TIMES.of_a_level.search(column.key)
    )


def find_times(table: Table, column: TableColumn | None = None, must_be_dates: bool = False) -> TableTimes | None:
    """The rows' dates and times, from `column` or from the first columns that give them.

    None where there are none, or where the time is only seconds from some start or a time of day. With
    `must_be_dates`, a number such as 43840.25 is a spreadsheet's day number and not seconds.
    """
    column = column or _date_column(table)
    if column:
        times = _from_column(table, column, must_be_dates)
        times = times or (_from_leading_columns(table) if must_be_dates and column.position == 1 else None)
        times = times or (_from_elapsed(table) if must_be_dates and column.kind == "number" else None)
        times = times or (_from_years(table) if must_be_dates and column.key in TIMES["year_keys"] else None)
    else:
        named = (column for column in table.columns if column.kind == "number" and _is_named_time(column))
        times = (
            _from_part_columns(table)
            or _from_halves(table)
            or next(filter(None, (_from_column(table, each, must_be_dates) for each in named)), None)
        )
        ways = (_from_leading_columns, _from_any_column, _from_elapsed, _from_years, _from_later_columns, _from_text)
        for way in ways if must_be_dates else ():
            times = times or way(table)
    return _in_utc(table, _with_time_of_day(table, times)) if times else None
