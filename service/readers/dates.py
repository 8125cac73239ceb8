"""Dates and times of day in any common spelling. Texts of one shape are converted together."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray, TimeArray
from service.errors import excerpt
from service.readers._refusals import RowError
from service.readers._words import DATES
from service.readers.numerals import Tokens, is_missing
from service.readers.units import seconds_per

NOT_A_TIME = np.datetime64("NaT", "us")
UNIX_EPOCH = np.datetime64("1970-01-01", "us")
DAY = 86_400.0  # s
_NO_TIME = NOT_A_TIME.astype(np.int64)

FIXED_ZONES: dict[str, float] = DATES["fixed_zones"]
ORDERS = {"dmy": (2, 1, 0), "mdy": (2, 0, 1), "ymd": (0, 1, 2)}  # where the year, month and day stand
_CENTURY_PIVOT = 50  # two-digit years run from 1950 to 2049
_MAX_OFFSET = 3e11  # s: about the span of four-digit years
_UNIX_SECONDS = (1e8, 4.2e9)  # 1973 to 2103
_DATENUMS, _UNIX_DATENUM = (693_962, 767_012), 719_529  # MATLAB's day numbers of 1900 and 2100, and of 1970
_JULIAN_DAYS, _JULIAN_DATENUM = (2_415_020, 2_488_070), 1_721_058.5  # the same years, and MATLAB's day 0
_FEWEST_DAYS = 10  # from which a column's order of day and month is judged


def _month(name: str) -> int | None:
    months = enumerate(DATES["months"], 1)
    return next((number for number, starts in months if name.lower().startswith(tuple(starts.split("|")))), None)


def _match_date(text: str) -> re.Match[str] | None:
    for pattern in DATES.each("forms"):
        if (match := pattern.fullmatch(text)) and ("name" not in pattern.groupindex or _month(match["name"])):
            return match
    return None


def _match_clock(text: str) -> re.Match[str] | None:
    return DATES.time_of_day.fullmatch(text) or DATES.minutes_and_seconds.fullmatch(text)


def is_date(text: str) -> bool:
    return _match_date(text) is not None


def is_clock(text: str) -> bool:
    return _match_clock(text) is not None


def from_parts(year: NDArray[Any], month: NDArray[Any], day: NDArray[Any], seconds: FloatArray) -> TimeArray:
    """The times, with NaT where the parts make none. `seconds` count from the day's start."""
    if not len(year):
        return np.empty(0, "datetime64[us]")
    # Rows in a run have one date, which is worked out once.
    firsts = np.flatnonzero(
        np.append(True, (day[1:] != day[:-1]) | (month[1:] != month[:-1]) | (year[1:] != year[:-1]))
    )
    times = np.repeat(_midnights(year[firsts], month[firsts], day[firsts]), np.diff(firsts, append=len(year)))
    is_lost = (times == _NO_TIME) | ~(np.abs(seconds) < 2 * DAY)
    times += np.rint((np.where(is_lost, 0, seconds) if is_lost.any() else seconds) * 1e6).astype(np.int64)
    times[is_lost] = _NO_TIME
    return np.asarray(times.view("datetime64[us]"))


def _midnights(year: NDArray[Any], month: NDArray[Any], day: NDArray[Any]) -> NDArray[np.int64]:
    """In microseconds since 1970."""
    year = np.where(year < 100, year + np.where(year < _CENTURY_PIVOT, 2000, 1900), year)
    valid = (year >= 1000) & (year <= 9999) & (month >= 1) & (month <= 12) & (day >= 1)
    for part in (year, month, day):
        if part.dtype.kind == "f":
            valid &= np.floor(part) == part
    if not valid.all():
        year, month, day = (np.where(valid, part, 1000) for part in (year, month, day))
    months = ((year - 1970) * 12 + month - 1).astype(np.int64)
    # NumPy's calendar is slow, so it is asked once for each month and not for each row.
    first = months.min(initial=0)
    starts = np.arange(first, months.max(initial=0) + 2).astype("datetime64[M]").astype("datetime64[D]").view(np.int64)
    months -= first
    valid &= day <= np.diff(starts).take(months)
    times = (starts - 1).take(months) + np.minimum(day, 32).astype(np.int64)
    return np.where(valid, times * 86_400_000_000, _NO_TIME)


def new_years(years: NDArray[Any]) -> TimeArray:
    return from_parts(years, np.ones(len(years)), np.ones(len(years)), np.zeros(len(years)))


def after(origin: np.datetime64 | TimeArray, seconds: FloatArray) -> TimeArray:
    """The times `seconds` after `origin`, with NaT for what is missing or beyond any calendar."""
    valid = np.abs(seconds) < _MAX_OFFSET
    return np.where(valid, origin + np.rint(np.where(valid, seconds, 0) * 1e6).astype("timedelta64[us]"), NOT_A_TIME)


class _Shape(NamedTuple):
    """Tokens that differ only in their digits."""

    rows: NDArray[np.intp]
    codes: NDArray[np.uint8]  # by the place in the text, and then by the token
    match: re.Match[str]

    def has(self, group: str) -> bool:
        return bool(self.match.groupdict().get(group))

    def part(self, group: str) -> NDArray[np.int32]:
        if not self.has(group):
            return np.zeros(len(self.rows), np.int32)
        start, end = (len(self.match.string[:place].encode()) for place in self.match.span(group))
        number: NDArray[Any] = np.zeros(len(self.rows), np.min_scalar_type(10 ** (end - start) - 1))
        for place in range(start, end):
            number *= 10
            number += self.codes[place] - np.uint8(ord("0"))
        return number.astype(np.int32)

    def seconds(self) -> FloatArray:
        """From the start of the day as written, in UTC."""
        second: NDArray[Any]
        hour, minute, second = self.part("hour"), self.part("minute"), self.part("second")
        valid = (hour <= 24) & (minute < 60) & (second <= 60)
        if self.has("half"):
            hour = hour % 12 + (12 if self.match["half"].lower() == "p" else 0)
        if self.has("fraction"):
            second = second + self.part("fraction") / 10 ** len(self.match["fraction"])
        if self.has("zone"):
            minute -= round(60 * FIXED_ZONES[self.match["zone"].upper()])
        elif self.has("sign"):
            minute -= int(self.match["sign"] + "1") * (60 * self.part("zone_hour") + self.part("zone_minute"))
        seconds = (3600 * hour + 60 * minute + second).astype(np.float64)
        seconds[~valid] = np.nan
        return np.asarray(seconds)


def _shapes(
    tokens: Tokens, match_text: Callable[[str], re.Match[str] | None], what: str, where: Callable[[int], str]
) -> Iterator[_Shape]:
    codes = tokens.view(np.uint8).reshape(len(tokens), tokens.itemsize)
    places = np.ascontiguousarray(codes.T)
    low, high = places.min(axis=1, initial=255), places.max(axis=1, initial=0)
    is_one_shape = len(tokens) and ((low == high) | ((low >= ord("0")) & (high <= ord("9")))).all()
    if is_one_shape and (match := match_text(tokens[0].decode(errors="replace"))):
        yield _Shape(np.arange(len(tokens)), places, match)
        return
    digits = codes - np.uint8(ord("0"))
    shapes, rows = codes - digits * (digits < 10), np.arange(len(tokens))
    while len(rows):
        is_last = shapes.tobytes() == shapes[0].tobytes() * len(rows)
        same = slice(None) if is_last else shapes.view(tokens.dtype)[:, 0] == shapes.view(tokens.dtype)[0, 0]
        text = tokens[rows[0]].decode(errors="replace")
        if match := match_text(text):
            yield _Shape(rows[same], codes[same].T, match)
        elif not is_missing(text):
            raise RowError(f"{where(int(rows[0]))}: {excerpt(text)} is not {what}", "file")
        if isinstance(same, slice):
            return
        rows, codes, shapes = rows[~same], codes[~same], shapes[~same]


def _readings(shape: _Shape, order: str | None) -> dict[str, TimeArray]:
    """The times under each order of day, month and year; under the one key "" where the spelling settles it."""
    seconds = shape.seconds()
    if shape.has("yearday"):
        days = shape.part("yearday")
        elapsed = np.where((days >= 1) & (days <= 366), (days - 1) * DAY + seconds, np.nan)
        return {"": after(new_years(shape.part("year")), elapsed)}
    if not shape.has("first"):
        month = np.full(len(seconds), _month(shape.match["name"])) if shape.has("name") else shape.part("month")
        return {"": from_parts(shape.part("year"), month, shape.part("day"), seconds)}
    parts = [shape.part(group) for group in ("first", "middle", "last")]
    orders = [order] if order else ["dmy", "mdy"] if len(shape.match["last"]) == 4 else list(ORDERS)
    return {
        name: from_parts(parts[year], parts[month], parts[day], seconds)
        for name, (year, month, day) in ORDERS.items()
        if name in orders
    }


def _is_ordered(times: TimeArray) -> bool:
    steps = np.diff(times[~np.isnat(times)].view(np.int64))
    return bool((steps >= 0).all() or (steps <= 0).all())


def _refuse_changed_order(readings: dict[str, TimeArray], where: Callable[[int], str]) -> None:
    """A spreadsheet swaps day and month where both are 12 or less. Then only a mix of orders runs forward."""
    days = np.array([readings[order].astype("datetime64[D]") for order in ("dmy", "mdy")])
    rows = np.flatnonzero(~np.isnat(days).all(axis=0))
    rows = rows[np.diff(days[:, rows].view(np.int64), prepend=0).any(axis=0)]
    pairs = days[:, rows].view(np.int64).T.tolist()
    latest, orders, strays = np.iinfo(np.int64).min + 1, [], 0
    for pair, following in zip(pairs, [*pairs[1:], pairs[-1]], strict=True):
        # A stray row, which lies behind the last day or ahead of the next, shows nothing.
        if not (
            later := [day for day in pair if latest <= day <= max(following) or latest <= day > max(following) < latest]
        ):
            orders.append(-1)
            if (strays := strays + 1) > 2 + len(pairs) // 50:
                return
            continue
        latest = min(later)
        orders.append(-1 if pair[0] == pair[1] else pair.index(latest))
    rows, told = rows[np.array(orders) >= 0], np.array([order for order in orders if order >= 0])
    if len(orders) >= _FEWEST_DAYS and (changes := np.flatnonzero(np.diff(told))).size:
        message = "the order of day and month changes here; write all dates in one order, such as 2024-01-31"
        raise RowError(f"{where(int(rows[changes[0] + 1]))}: {message}", "file")


def settle_order(readings: dict[str, TimeArray], written: NDArray[np.bool_], where: Callable[[int], str]) -> TimeArray:
    """The one reading, of those under each order of day, month and year, that has a date in each `written` row."""
    faults = {name: np.isnat(times) & written for name, times in readings.items()}
    valid = {name: readings[name] for name in readings if not faults[name].any()}
    if {"dmy", "mdy"} <= readings.keys() and not any(map(_is_ordered, valid.values())):
        _refuse_changed_order(readings, where)
    if not valid:
        row = max(int(fault.argmax()) for fault in faults.values())
        raise RowError(f"{where(row)}: there is no such date or time; check it, and `date_order` if given", "file")
    if len(valid) > 1 and "ymd" in valid and not _is_ordered(valid["ymd"]):
        valid = {name: times for name, times in valid.items() if _is_ordered(times)} or valid
    chosen, *others = valid.values()
    for other in others:
        if (differs := (other != chosen) & written).any():
            row = int(differs.argmax())
            choices = " or ".join(f"{times[row].astype('datetime64[D]')} ({name})" for name, times in valid.items())
            raise RowError(f"{where(row)}: the date could be {choices}; say which with `date_order`", "date_order")
    return chosen


def parse_dates(blocks: Iterable[Tokens], count: int, order: str | None, where: Callable[[int], str]) -> TimeArray:
    """`count` dates as UTC, with NaT for a missing one. `where` names a row in a refusal."""
    settled: TimeArray = np.full(count, NOT_A_TIME)
    written = np.zeros(count, np.bool_)
    by_order: dict[str, TimeArray] = {}
    offset = 0
    for tokens in blocks:
        what = "a date, such as 2024-01-31 06:00 or 2024-01-31T06:00+01:00"
        for shape in _shapes(tokens, _match_date, what, lambda row, offset=offset: where(offset + row)):  # type: ignore[misc]
            rows = slice(offset, offset + len(tokens)) if len(shape.rows) == len(tokens) else offset + shape.rows
            written[rows] = True
            for name, times in _readings(shape, order).items():
                if name and name not in by_order:
                    by_order[name] = np.full(count, NOT_A_TIME)
                by_order.get(name, settled)[rows] = times
        offset += len(tokens)
    readings: dict[str, TimeArray] = {
        name: np.where(np.isnat(settled), times, settled) for name, times in by_order.items()
    }
    return settle_order(readings or {"": settled}, written, where)


def parse_clocks(tokens: Tokens, where: Callable[[int], str]) -> FloatArray:
    """Times of day as seconds from midnight."""
    seconds = np.full(len(tokens), np.nan)
    for shape in _shapes(tokens, _match_clock, "a time of day, such as 06:30:00", where):
        seconds[shape.rows] = shape.seconds()
        if (impossible := np.isnan(seconds[shape.rows])).any():
            raise RowError(f"{where(int(shape.rows[impossible.argmax()]))}: there is no such time of day", "file")
    return seconds


def parse_date_texts(texts: Iterable[str], where: Callable[[int], str], order: str | None = None) -> TimeArray:
    tokens = np.array([text.strip()[:60].encode(errors="replace") for text in texts], dtype=np.bytes_)
    return parse_dates([tokens], len(tokens), order, where)


def counted_since(counts: FloatArray, unit: str | None) -> TimeArray | None:
    """The times for a unit such as "hours since 1900-01-01", in the real calendar; None for another unit."""
    from service.readers.calendars import counted_times

    return counted_times(counts, unit)


def from_digits(numbers: FloatArray) -> TimeArray:
    """From YYYYMMDDhhmmss."""
    day, clock = np.divmod(numbers, 1e6)
    hour, minute, second = clock // 1e4, clock // 100 % 100, clock % 100
    seconds = np.where((hour <= 24) & (minute < 60) & (second < 60), 3600 * hour + 60 * minute + second, np.nan)
    return from_parts(day // 1e4, day // 100 % 100, day % 100, seconds)


def from_datenums(numbers: FloatArray) -> TimeArray | None:
    """MATLAB's day numbers, if that is their size."""
    if not _DATENUMS[0] < np.fmin.reduce(numbers, axis=None) <= np.fmax.reduce(numbers, axis=None) < _DATENUMS[1]:
        return None
    return after(UNIX_EPOCH, np.round((numbers - _UNIX_DATENUM) * DAY, 4))


def _from_days_of_years(numbers: FloatArray, low: float, high: float) -> TimeArray | None:
    """From YYYYDDDhh, which has the size of a Unix time of 1976."""
    year, day, hour = numbers // 1e5, numbers // 100 % 1000, numbers % 100
    if not 1.9e8 < low <= high < 2.1e8 or ((day < 1) | (day > 366) | (hour > 24) | (hour % 1 > 0)).any():
        return None
    return after(new_years(year), (day - 1) * DAY + 3600 * hour)


def dates_in_numbers(numbers: FloatArray, unit: str | None, may_be_days: bool = True) -> TimeArray | None:
    """YYYYMMDD with or without a time, SWAN's YYYYMMDD.hhmmss, or Unix time.

    With `may_be_days`, also YYMMDDhhmm, Julian days and MATLAB's days.
    """
    if not (known := ~np.isnan(numbers)).any():
        return None
    low, high = float(numbers[known].min()), float(numbers[known].max())
    for digits in () if seconds_per(unit) else (8, 10, 12, 14):
        if 1800 <= low / 10 ** (digits - 4) <= high / 10 ** (digits - 4) < 2300:
            times = from_digits(np.round(numbers * 10.0 ** (14 - digits)))
            if not np.isnat(times[known]).any() and (digits == 8 or not (numbers[known] % 1).any()):
                return times
    if may_be_days and high < 1e10 and len(np.unique(numbers[known][:100])) >= 3 and not (numbers[known] % 1).any():
        times = from_digits(100 * numbers)  # WAM's YYMMDDhhmm, which Unix times all but never spell
        if not np.isnat(times[known]).any() and low > 1e6 and not seconds_per(unit):
            return times
    if may_be_days and not seconds_per(unit) and (dated := _from_days_of_years(numbers, low, high)) is not None:
        return dated
    for per_second in (1, 1e3, 1e6, 1e9):
        if _UNIX_SECONDS[0] <= low / per_second and high / per_second <= _UNIX_SECONDS[1]:
            return after(UNIX_EPOCH, numbers / per_second)
    is_julian = _JULIAN_DAYS[0] < low and high < _JULIAN_DAYS[1]
    days = from_datenums(numbers - _JULIAN_DATENUM * is_julian) if may_be_days else None
    return None if days is None else (days + np.timedelta64(500, "ms")).astype("datetime64[s]").astype(days.dtype)
