"""A variable's unit, wherever the file gives it, and its values in meters, seconds or degrees."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning
from service.errors import InputError, excerpt
from service.readers._words import MEASURES
from service.readers.table_layout import key_of
from service.readers.units import is_unit, meters_per
from service.warn import caution


def unit_among(text: str) -> str | None:
    """The last word of a text that is a unit of length."""
    if joined := re.fullmatch(r"(?:hs|hm0)_?(cm|ft|in)", text, re.IGNORECASE):
        return joined[1]
    words = MEASURES.measure.sub("", key_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text[:200]))).split("_")
    return next((word for word in words[::-1] if word != "in" and meters_per(word)), None)


def _ending(key: str) -> re.Match[str] | None:
    found = MEASURES.ending.search(MEASURES.over_datum.sub("", key))
    if found and MEASURES.measure.fullmatch(key, max(key.rfind("_", 0, found.start()), 0)):
        return None
    is_unit = found and (MEASURES.other_endings.fullmatch(found[1]) or (found[1] != "in" and meters_per(found[1])))
    return found if is_unit and not MEASURES.clock_words.search(key) else None


def without_unit(key: str) -> str:
    """`elevation` for `elevation_ft_mllw`. The words of `key` are in lower case, and joined by `_`."""
    ending = _ending(key)
    return key[: ending.start()] if ending and ending[1] != "min" else key


def unit_of(name: str, stated: str | None) -> str | None:
    """As stated, or else as a name such as `eta_cm` has it. A datum after it, as in "ft MLLW", does not matter."""
    if unit := MEASURES.over_datum.sub("", (stated or "")[:200]):
        return unit
    key = key_of(name[:200])
    if ending := _ending(key):
        return ending[1].replace("_", "/")
    return None if MEASURES.clock_words.search(key) or meters_per(key) else unit_among(name)


@dataclass(frozen=True)
class Length:
    """A unit of length, and the meters in one."""

    name: str
    meters: float


def length_unit(
    label: str, stated: str | None, given: str | None, warnings: list[AnswerWarning], option: str = "unit"
) -> Length:
    """The unit that the caller's `option` has `given`, or else the one `stated`, or else meters."""
    name = given or stated or "m"
    if (meters := meters_per(name)) is None:
        raise InputError(f"{excerpt(label)} is in {excerpt(name)}, which is not a length; give {option}", option)
    if meters_per(stated) not in (None, meters):
        message = f"The file gives {excerpt(label)} in {stated}, but it was taken in {given}, as {option} says."
        warnings.append(caution("unit_overridden", message))
    return Length(name, meters)


def units_in_lines(lines: Iterable[str], of_hs: bool = False) -> list[str]:
    """The lengths that lines such as "Wave heights are in feet" give, but not those of other things."""
    units, others = [], MEASURES.not_of_hs if of_hs else MEASURES.not_of_the_surface
    for line in (line[:500] for line in lines):
        matches = (match for match in MEASURES.heights_in.finditer(line) if meters_per(match[1]))
        found = [match[1] for match in matches if not others.search(line, 0, match.start())]
        cells = [cell for cell in re.split(r"[,;\s]+", MEASURES.units_listed.sub("", line)) if cell.strip("#")]
        if not found and (MEASURES.units_listed.match(line) or (of_hs and len(cells) > 1 and all(map(is_unit, cells)))):
            listed = {cell.strip("()[]") for cell in cells if meters_per(cell) and (cell != "mm" or "dd" not in cells)}
            found = [*listed] * (len(listed) == 1)
        units += found[:1]
    return units


def unit_in_heading(lines: Iterable[str], of_hs: bool = False) -> str | None:
    return next(iter(units_in_lines(lines, of_hs)), None)


def is_angular(unit: str | None) -> bool:
    return (unit or "").lower().startswith("rad")


def is_frequency_unit(unit: str | None) -> bool:
    return bool(re.fullmatch(r"hz|hertz|rad(ians?)?[ /.]s(ec)?(\^?-1)?", unit or "", re.IGNORECASE))


def periods_of(frequencies: FloatArray, unit: str | None) -> FloatArray:
    """In s, from Hz or rad/s. What is no frequency, such as 0 or a code, is missing."""
    cycle = 2 * np.pi if is_angular(unit) else 1000 if unit == "mHz" else 1
    return cycle / np.where((frequencies > 0.01 * cycle) & (frequencies < 9 * cycle), frequencies, np.nan)
