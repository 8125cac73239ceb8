"""Units as headers and attributes spell them."""

import re
from functools import lru_cache

from service.readers._words import UNITS


def _look_up(factors: dict[str, float], unit: str | None) -> float | None:
    spelled = (unit or "").strip(" ()[].").lower()
    return next((factor for pattern, factor in factors.items() if re.fullmatch(pattern, spelled)), None)


@lru_cache(maxsize=256)
def meters_per(unit: str | None) -> float | None:
    """The meters in one `unit`, or None where it is not a length. It may have a factor, as `0.01 m` has."""
    if (scaled := UNITS.scaled.fullmatch(unit or "")) and (meters := _look_up(UNITS["meters"], scaled[2])):
        return float(scaled[1]) * meters
    return _look_up(UNITS["meters"], unit)


@lru_cache(maxsize=256)
def seconds_per(unit: str | None) -> float | None:
    """The seconds in one `unit`, or None where it is not a time."""
    return _look_up(UNITS["seconds"], unit)


def is_unit(text: str) -> bool:
    """Whether a cell under a column's name reads as its unit."""
    bracketed = text[:1] in ("(", "[") and text[-1:] in (")", "]")
    return bracketed or bool(meters_per(text) or seconds_per(text) or UNITS.others.fullmatch(text.lower()))
