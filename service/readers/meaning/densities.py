"""What the unit of a spectral density says."""

import re

from service.readers._words import UNITS
from service.readers.units import meters_per


def squared_length(unit: str | None) -> str | None:
    """The length of a density's unit, such as cm for cm²/Hz. None for what is no density."""
    text = (unit or "").lower()
    squared = UNITS.squared.search(re.sub(r"\bsq(?:uare)?\.? ?([a-z]+)", r"\g<1>2", text))
    return squared[1] if squared and meters_per(squared[1]) and UNITS.of_time.search(text) else None


def is_density_unit(unit: str | None) -> bool:
    return squared_length(unit) is not None


def time_power(unit: str) -> int:
    """1 for a density of variance, 2 for one of action, and below 0 for one of velocity or acceleration."""
    factors = UNITS.of_time.findall(re.sub(r"rad\w* ?/ ?s\w*", "hz", unit.lower().replace("²", "2")))
    return sum(
        int(twice or 1) if hertz else int(power or 1) * (-1 if over else 1) for hertz, twice, over, power in factors
    )
