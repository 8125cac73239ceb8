"""Times that are counted from an origin, in any calendar of the CF conventions (section 4.4)."""

import re
import warnings
from contextlib import suppress
from functools import lru_cache

import numpy as np

from api_schemas.arrays import FloatArray, TimeArray
from service.errors import InputError, excerpt
from service.readers._words import CALENDARS
from service.readers.dates import DAY, NOT_A_TIME, UNIX_EPOCH, after, from_digits, parse_date_texts
from service.readers.units import seconds_per

_MONTH_DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
_LEAP_MONTH_DAYS = _MONTH_DAYS + (np.arange(12) == 1)
_MODEL_MONTHS = {
    "noleap": _MONTH_DAYS,
    "365_day": _MONTH_DAYS,
    "all_leap": _LEAP_MONTH_DAYS,
    "366_day": _LEAP_MONTH_DAYS,
    "360_day": np.full(12, 30),
}
UNIX_JULIAN_DAY = 2_440_588


@lru_cache(maxsize=64)  # the files of a hindcast mostly share it
def _origin(text: str) -> tuple[int, int, int, float]:
    """The year, month and day, and the seconds from that day's start in UTC."""
    text = re.sub(r"(:\S+) (\d\d?:\d\d)$", r"\1 +\2", text)  # UDUNITS lets a zone go without its sign
    text = re.sub(r"^(\d{4})(\d\d)(\d\d)(?!\d)", r"\1-\2-\3", re.sub(r"^\d{4}-\d\d?$", r"\g<0>-1", text))
    # A day of 2000 stands in for the date, which may be one that only another calendar has.
    numbered = CALENDARS.origin.fullmatch(text) if not re.match(r"\d\d?-\d\d?-\d{4}", text) else None
    time = parse_date_texts([f"2000-01-01{numbered[4]}" if numbered else text], lambda _: "the origin of the time")[0]
    if np.isnat(time):
        raise InputError(f"the origin of the time, {excerpt(text)}, is not a date", "file")
    day = np.datetime64("2000-01-01") if numbered else time.astype("datetime64[D]")
    year, month, date = map(int, numbered.groups()[:3] if numbered else str(day).split("-"))
    return year, month, date, float((time - day) / np.timedelta64(1, "s"))


@lru_cache(maxsize=64)
def _ordinal(year: int, month: int, day: int, calendar: str) -> int | None:
    """The date's Julian day. None where the calendar has no such date."""
    import cftime

    has_zero = year in (0, -4712) or None  # Julian days start in -4713, which is -4712 where there is a year 0
    name = CALENDARS["real"].get(calendar, calendar)
    with suppress(ValueError), warnings.catch_warnings(action="ignore", category=cftime.CFWarning):
        return int(cftime.datetime(year, month, day, calendar=name, has_year_zero=has_zero).toordinal())
    return None


def _model_times(seconds: FloatArray, month_days: np.typing.NDArray[np.int64], conversions: list[str]) -> TimeArray:
    """From the seconds since a model's year 0. Each date is kept, unless one is not in the real calendar."""
    year_seconds, starts = month_days.sum() * DAY, np.cumsum(month_days) - month_days
    known = np.abs(seconds) < 9999 * year_seconds
    years, within = np.divmod(np.where(known, seconds, 0), year_seconds)
    new_year = (years.astype(np.int64) - 1970).astype("datetime64[Y]")
    month = np.searchsorted(starts * DAY, within, side="right") - 1
    months = new_year.astype("datetime64[M]") + month
    times = after(months.astype("datetime64[us]"), within - starts[month] * DAY)
    if (times.astype("datetime64[M]") != months).any():
        real_seconds = (
            (new_year + np.timedelta64(1, "Y")).astype("datetime64[s]") - new_year.astype("datetime64[s]")
        ).astype(np.float64)
        times = after(new_year.astype("datetime64[us]"), np.round(within * real_seconds / year_seconds))
        conversions.append(f"each year of {month_days.sum()} days spread evenly over a real year")
    return np.where(known, times, NOT_A_TIME)


def counted_times(
    counts: FloatArray, unit: str | None, calendar: str = "", conversions: list[str] | None = None
) -> TimeArray | None:
    """The times for a unit such as "hours since 1900-01-01"; None for another unit."""
    unit = next(
        (known for pattern, known in CALENDARS["aliases"].items() if re.fullmatch(pattern, (unit or "").lower())), unit
    )
    if (unit or "").startswith("day as %Y%m%d"):  # CDO's absolute time
        return after(from_digits(np.floor(counts) * 1e6), np.round(counts % 1 * DAY))
    match, calendar = CALENDARS.since.fullmatch(unit or ""), calendar.strip().lower()
    calendar = re.sub(r"^(\d+)[_ -]?days?$", r"\1_day", re.sub(r"^no[_ -]leap$", "noleap", calendar))
    if not match:
        return None
    month_days = _MODEL_MONTHS.get(calendar)
    is_in_months = calendar == "360_day" and match[1].lower() in ("month", "months")
    if not (step := 30 * DAY if is_in_months else 7 * DAY if match[1].lower() == "weeks" else seconds_per(match[1])):
        return None
    year, month, day, clock = _origin(match[2])
    if (ordinal := _ordinal(year, month, day, calendar)) is None:
        message = f"{excerpt(match[2])} in the calendar {excerpt(calendar or 'standard')} is no known origin of time"
        raise InputError(message, "file")
    with np.errstate(over="ignore"):
        # A fraction of a day in floating point misses the second that it stands for.
        seconds = np.round(counts * step, 3) if step > 1 else counts * step
    if month_days is None:
        start = UNIX_EPOCH + np.timedelta64(ordinal - UNIX_JULIAN_DAY, "D")
        return after(start + np.timedelta64(round(clock * 1e6), "us"), seconds)
    days = year * int(month_days.sum()) + int(month_days[: month - 1].sum()) + day - 1
    return _model_times(seconds + days * DAY + clock, month_days, [] if conversions is None else conversions)
