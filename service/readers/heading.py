"""What the lines above a table state, such as its station or its time zone."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from api_schemas.arrays import TimeArray
from service.readers._words import HEADINGS
from service.readers.dates import FIXED_ZONES, is_date
from service.readers.numerals import parse_number

_MOST_LINES = 200


def stated_in(lines: Sequence[str]) -> dict[str, str]:
    """Pairs such as `Station: A` and `depth = 30`, and a row of names over a row of their values."""
    plain = [line.replace('"', "").strip("#%!$/ ,;\t") for line in lines[:_MOST_LINES]]
    stated = {
        match[1]: match[2].strip()
        for line in plain
        for part in HEADINGS.next_pair.split(line)
        if (match := HEADINGS.pair.match(part))
    }
    for names, values in pairwise(map(HEADINGS.separator.split, plain)):
        are_names = all(re.fullmatch(r"[^\W\d][\w ()\[\]°]*", name) for name in names)
        if (
            are_names
            and len(names) == len(values) > 1
            and any(parse_number(value) is not None for value in values[::2])
        ):
            stated |= dict(zip(names, values, strict=True))
    return stated


def stated_start(stated: Mapping[str, object]) -> str | None:
    """The date of a pair such as `Start time: 2024-01-31 06:00`."""
    starts = (str(value).strip() for name, value in stated.items() if HEADINGS.of_the_start.fullmatch(name))
    return next(filter(is_date, starts), None)


def _stated_offset(lines: Sequence[str]) -> str | None:
    """Such as `utc_offset_seconds = 36000`, or `Time zone: +10:00`."""
    for name, value in stated_in(lines).items():
        if re.match(r"(utc|gmt).?offset|time.?zone|tz$", name, re.IGNORECASE):
            if clock := re.fullmatch(r"([+-]\d\d?):?(\d\d)", value) if "sec" not in name.lower() else None:
                return f"UTC{clock[1]}:{clock[2]}"
            # "Tz = 6" is a period.
            number = None if name.lower() == "tz" else parse_number(re.sub(r" ?h(ours?|rs?)?$", "", value))
            if number is not None and abs(number) < 86_400:
                return f"UTC{number / (3600 if 'sec' in name.lower() else 60 if 'min' in name.lower() else 1):+g}"
    return None


def _with_offsets(text: str) -> str:
    """Other ways to write `UTC+10`. The names `Etc/GMT-10` count westward."""
    text = HEADINGS.ahead.sub(lambda found: f"UTC{'-' if found[2].lower() == 'behind' else '+'}{found[1]}", text)
    text = re.sub(r"Etc/GMT([+-])", lambda found: "UTC-" if found[1] == "+" else "UTC+", text)
    return re.sub(r"[(\[]([+-]\d\d:?\d\d)[)\]]", r" UTC\1", text)


def zone_in(label: str, lines: Sequence[str]) -> str | None:
    """The zone other than UTC that the label of the times names, or else the lines above the table."""
    if not (lines := lines[:_MOST_LINES]) and not label:
        return None
    zones = [value for name, value in stated_in(lines).items() if re.fullmatch("time.?zone", name.lower())]
    of_data = [
        line for line in lines if not HEADINGS.of_the_file.search(line) or HEADINGS.of_the_zone.search(line.lower())
    ]
    about = [line for line in of_data if HEADINGS.of_the_times.search(line)] + zones
    about = about or [
        line for line in of_data if HEADINGS.offset.search(line) and not re.search(r"\d:\d\d.* (UTC|GMT)", line)
    ]
    # A file in UTC may mention the local zone as well.
    sources = (
        [] if any(map(HEADINGS.says_utc.match, about)) else [(_with_offsets(" ; ".join(about)), _stated_offset(lines))]
    )
    for text, offset in [(label := _with_offsets(label), None), *sources]:
        found = HEADINGS.offset.search(text) or HEADINGS.place.search(text)
        if zone := offset or (found and found[0]):
            return None if re.fullmatch(r"(?i:utc|gmt) ?[+-] ?[0:.]+", zone) else zone
        if re.search(r"(?<![a-z])(utc|gmt)(?![a-z])", text.lower()):
            return None
        if abbreviation := HEADINGS.abbreviation.search(text.upper().replace("_", " ") if text is label else text):
            return abbreviation[0]
        if spelled := HEADINGS.spelled_out.search(text):
            initials = "".join(word[0] for word in spelled[0].split())
            return (
                initials
                if initials in FIXED_ZONES and spelled[0].startswith(tuple(HEADINGS["fixed_lands"]))
                else spelled[0]
            )
    if local := HEADINGS.local_clock.search(label):
        return local[0]
    return next((zone for zone in zones if sources and re.fullmatch(r"[A-Z]{2,4}T", zone)), None)


def from_zone(times: TimeArray, zone: str) -> TimeArray | None:
    """As UTC. None for a zone such as CET, which is written for summer time too, and for any that is not known."""
    if offset := HEADINGS.offset.fullmatch(f"UTC{FIXED_ZONES[zone]:+g}" if zone in FIXED_ZONES else zone):
        minutes = 60 * (int(offset[2]) + float(offset[4] or 0)) + int(offset[3] or 0)
        return times - np.timedelta64(int(offset[1] + "1") * round(minutes), "m")
    if not HEADINGS.place.fullmatch(zone):
        return None
    import pandas as pd

    local = pd.DatetimeIndex(times)
    try:
        # Of the hour that comes twice in autumn, the first is summer time.
        zoned = local.tz_localize(zone, ambiguous=~local.duplicated(), nonexistent="shift_forward")
    except (KeyError, ValueError, OverflowError, NotImplementedError):
        return None
    return zoned.tz_convert(None).to_numpy("datetime64[us]")
