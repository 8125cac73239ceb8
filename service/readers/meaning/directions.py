"""Directions in any convention and unit, as degrees clockwise from north that the waves come from."""

import re
from collections.abc import Iterable

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning
from api_schemas.spectra import DirectionConvention
from service.readers._words import DIRECTIONS
from service.readers.meaning.measures import is_angular
from service.readers.meaning.quantities import is_named, words_of
from service.readers.variables import ArrayFile, Variable, in_memory
from service.warn import caution

ASSUMED = caution(
    "direction_assumed",
    "Directions were taken as where the waves come from. If they are not, give direction_convention.",
)

_FEWEST_COMPARED = 100


def stated_convention(text: str) -> DirectionConvention | None:
    clauses = [words_of(part).replace("_", " ") for part in re.split(r"[;,()\[\]]|\. ", text[:2000])]
    if any("wave" in clause for clause in clauses):
        clauses = [clause for clause in clauses if "wave" in clause or not re.search("wind|current", clause)]
    if DIRECTIONS.cartesian.search(" ".join(clauses)):
        return "cartesian"
    for clause in clauses:
        goes, comes = DIRECTIONS.going.search(clause), DIRECTIONS.coming.search(clause)
        if goes and comes:  # "direction from which waves travel to the shore": the first is the one that counts
            return "to" if goes.start() < comes.start() and not goes[0].startswith(("propag", "travel")) else "from"
        if goes or comes:
            return "to" if goes else "from"
    return "from" if "nautical" in " ".join(clauses) else None


def convention_in(texts: Iterable[str]) -> DirectionConvention | None:
    return next(filter(None, map(stated_convention, texts)), None)


def convention_in_heading(lines: Iterable[str]) -> DirectionConvention | None:
    """From a line such as "Directions: going to". One that picks rows by direction states no convention."""
    return convention_in(line for line in lines if DIRECTIONS.of_directions.match(line))


def convention_of(dataset: ArrayFile, variable: Variable) -> DirectionConvention | None:
    """What the variable's attributes or the file's say, or else what its name is known to mean."""
    remarks = [str(text) for name, text in dataset.attributes.items() if DIRECTIONS.descriptions.search(name)]
    sentences = [sentence for text in remarks for sentence in re.split(r"[.;\n]", text[:2000])]
    on_others = [  # such as the density that runs along these directions
        str(text)
        for each in dataset.variables.values()
        if each is not variable and variable.dimensions == (variable.name,) and variable.name in each.dimensions
        for name, text in each.attributes.items()
        if re.search("dir.*conv", name.lower())
    ]
    described = [str(text) for name, text in variable.attributes.items() if DIRECTIONS.descriptions.search(name)]
    of_file = [str(text) for name, text in dataset.attributes.items() if re.search("dir.*conv|conv.*dir", name.lower())]
    return (
        convention_in([*of_file, *variable.names[1:], *described, variable.label, *on_others])
        or convention_in_heading(dataset.heading)
        or ("from" if is_named(variable.names[0], "from_direction") else None)
        or convention_in_heading(each for each in sentences if DIRECTIONS.plainly.search(each.lower()))
    )


def compass_degrees(variable: Variable) -> Variable | None:
    """A table's column of compass points, such as `WSW`, in degrees. None for other text."""
    coded = variable.coded()
    words = [word.lower() for word in coded.categories]
    if not any(words) or not set(words) <= {"", *DIRECTIONS["compass"]}:
        return None
    degrees = np.array([22.5 * DIRECTIONS["compass"].index(word) if word else np.nan for word in words])
    return in_memory(
        variable.label, " ".join(coded.axes), degrees[coded.read().astype(np.intp)], variable.limits, units="deg"
    )


def runs_against(waves: FloatArray, wind: FloatArray, hs: FloatArray) -> bool:
    """Whether the highest seas are opposed to the wind (degrees), as they seem where one of the two is going-to."""
    known = ~np.isnan(waves + wind + hs) & (np.abs(wind) <= 360)
    if known.sum() < _FEWEST_COMPARED:
        return False
    highest = known & (hs >= np.quantile(hs[known], 0.9))
    return bool(np.cos(np.radians(waves[highest] - wind[highest])).mean() < -0.5)


def coming_from(degrees: FloatArray, convention: DirectionConvention, conversions: list[str]) -> FloatArray:
    if convention == "from":
        return degrees
    conversions.append(f"{'going-to' if convention == 'to' else 'Cartesian'} directions turned to nautical coming-from")
    degrees = np.where(np.abs(degrees) <= 720, degrees, np.nan)
    return (degrees + 180 if convention == "to" else 270 - degrees) % 360


def in_degrees(
    angles: FloatArray, unit: str | None, conversions: list[str], warnings: list[AnswerWarning]
) -> FloatArray:
    """Without a unit, many different angles within one turn of 2π are radians."""
    if not unit and np.fmax.reduce(np.abs(angles), axis=None, initial=0) < 2 * np.pi + 0.01:
        distinct = np.unique(angles[~np.isnan(angles)])
        if len(distinct) >= 4 and (distinct % 1).any():
            unit = "rad"
            message = "The directions have no unit and none is above 2π, so they were taken as radians."
            warnings.append(caution("radians_assumed", message))
    if not is_angular(unit):
        return angles
    conversions.append("directions converted from radians to degrees")
    return np.degrees(angles)
