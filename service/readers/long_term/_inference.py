"""What each variable of a history is, and on what evidence.

The evidence has grades: the caller's word, a provider's map, a CF standard name, an exact name, and a word within a
name. The first two settle a variable whatever it is called. The last always draws a caution.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from api_schemas.common import AnswerWarning, ColumnReading
from api_schemas.long_term import HistoryFileOptions
from api_schemas.plan import BY_NAME
from api_schemas.variables import VARIABLES
from service.errors import InputError, excerpt
from service.readers._settled import SETTLED_AS, SETTLED_BY
from service.readers._words import HISTORIES, PROVIDERS, SHARED
from service.readers.dataset import Column
from service.readers.meaning.quantities import HELD, fit, is_named, named, words_of
from service.readers.table import key_of
from service.readers.variables import ArrayFile, Variable
from service.warn import caution

# The quantities of the vocabulary that stand for one of a history, the best first.
SYNONYMS = {"hs": ("hs", "height"), "direction": ("direction", "peak_direction"), "tp": ("tp", "1/tp")}
SYSTEMS = ("wind_sea", "swell")
KNOWN = (
    *("time", "site", "flag", "hs", "tz", "tm01", "te", "period", *VARIABLES),
    *(f"{flow}_{axis}" for flow in ("wind", "current") for axis in "uv"),
    *(f"{system}_{kind}" for system in SYSTEMS for kind in ("te", "tm01", "tz")),
)
_CALLERS = "as the caller says"
AMONG_HEIGHTS = "; of several heights, it is the nearest to the one asked for"
_GUESSED = "a guess, since "


class _Statement(NamedTuple):
    quantity: str  # empty for a variable that is not to be used
    reason: str
    unit: str | None = None


def provider_of(dataset: ArrayFile) -> tuple[str, dict[str, Any]]:
    keys = {key_of(each.name) for each in dataset.variables.values()}
    for name, provider in PROVIDERS.items():
        if provider.get("format") == dataset.format or keys >= set(provider.get("header", ["-"])):
            return provider.get("like", name), PROVIDERS[provider.get("like", name)]
    return "", {}


def _by_provider(dataset: ArrayFile) -> Iterator[tuple[Variable, _Statement]]:
    (name, provider), seen = provider_of(dataset), Counter[str]()
    for variable in dataset.variables.values():
        if (entry := provider.get("columns", {}).get(key := key_of(variable.name))) is not None:
            quantity, _, unit = [*([entry] if isinstance(entry, str) else entry)[seen[key] :], ""][0].partition(" ")
            seen[key] += 1
            own = variable.unit if variable.unit or not unit else unit
            yield variable, _Statement(quantity, f"by the map of {name.upper()}'s columns", own)


def _by_system(dataset: ArrayFile, is_hs_chosen: bool) -> Iterator[tuple[Variable, _Statement]]:
    """The parts of the sea, as `hs_swell` or `Sign. Wave Height, W`.

    In a file with parts alone, the caller may choose one. Only MIKE's would pass for the whole by their names.
    """
    found = []
    for variable in dataset.variables.values():
        if quantity := PROVIDERS["parts"]["columns"].get(key_of(variable.name)):
            found.append((variable, _Statement(quantity, "by its name")))
            continue
        for system, name in ((system, words_of(name)) for name in variable.names[:2] for system in SYSTEMS):
            rests = [re.sub(SHARED[system], filler, name, count=1) for filler in ("_wave", "")]
            is_letter = re.search("_[ws]$", name) and not re.search(r", [WS]$", variable.name)
            fitting = (kind for kind in HISTORIES["parts"] for rest in rests if fit(rest, kind))
            kind = rests[1] != name and not is_letter and next(fitting, None)
            if kind and not re.search("total|combined|_and_", rests[1]):
                reason = (
                    f"{_GUESSED}it does not say which period it is" if kind == "period" else f"named for the {system}"
                )
                found.append((variable, _Statement(f"{system}_{HISTORIES['parts'][kind]}", reason)))
                break
    parts = [variable for variable, _ in found]
    wholes = (each for each in dataset.variables.values() if all(each is not part for part in parts))
    has_whole = any(is_named(name, "hs", "height") for each in wholes for name in each.names)
    return (pair for pair in found if has_whole or (not is_hs_chosen and re.search(r", [WS]$", pair[0].name)))


def _by_neighbor(dataset: ArrayFile) -> Iterator[tuple[Variable, _Statement]]:
    """A bare `Dir` right after a speed is that flow's direction."""
    for before, variable in pairwise(dataset.variables.values()):
        for flow in ("wind", "current") if re.fullmatch(r"(dir|direction)(_deg\w*)?", words_of(variable.name)) else ():
            if is_named(before.name, f"{flow}_speed") and not named(dataset.variables.values(), f"{flow}_direction"):
                yield variable, _Statement(f"{flow}_direction", f"{_GUESSED}it follows {excerpt(before.label)}")


def _by_lone_component(dataset: ArrayFile) -> Iterator[tuple[Variable, _Statement]]:
    """`U10` is the wind's speed where the file has neither its other component nor a speed."""
    variables = dataset.variables.values()
    if not (named(variables, "wind_v") or named(variables, "wind_speed")):
        for variable in (each for each in variables if re.fullmatch(r"u_?\d\d+m?", key_of(each.name))):
            # A component would be negative at times. Values of −9 and less are codes.
            if variable.is_numeric and len(variable.shape) == 1 and not (np.abs(variable.read() + 4.5) < 4.5).any():
                yield variable, _Statement("wind_speed", f"{_GUESSED}it has no northward component beside it")


def _by_caller(dataset: ArrayFile, options: HistoryFileOptions) -> Iterator[tuple[Variable, _Statement]]:
    for place, variable in enumerate(dataset.variables.values(), 1):
        position = place * isinstance(variable, Column)
        entry = options.plan.column(position, variable.label, variable.name) if options.plan else None
        if entry and entry.quantity != BY_NAME:
            if entry.quantity not in (None, *KNOWN):
                raise InputError(f"{excerpt(entry.quantity)} is not one of: {', '.join(KNOWN)}", "plan.columns")
            yield variable, _Statement(entry.quantity or "", _CALLERS, entry.unit)
    for name, own in VARIABLES.items():
        if not (given := own.option and getattr(options, own.option, None)):
            continue
        if given.strip().lower() != "none":
            try:
                yield dataset.choose(given, own.option or ""), _Statement(name, _CALLERS)
            except InputError:  # another file may have it
                continue


def settled(dataset: ArrayFile, options: HistoryFileOptions) -> ArrayFile:
    """With each variable marked that more than its name speaks for. The caller's choice also rules out its rivals."""
    ways = (
        _by_neighbor(dataset),
        _by_lone_component(dataset) if "wind" in options.groups else (),
        _by_system(dataset, options.column is not None),
        _by_provider(dataset),
        _by_caller(dataset, options),
    )
    statements = {id(variable): statement for way in ways for variable, statement in way}
    chosen = {quantity for quantity, reason, _ in statements.values() if quantity and reason == _CALLERS}
    rivals, variables = [kind for quantity in chosen for kind in SYNONYMS.get(quantity, (quantity,))], {}
    for key, variable in dataset.variables.items():
        statement = statements.get(id(variable))
        names = [statement.quantity] if statement else variable.names
        if (not statement or statement.reason != _CALLERS) and any(_fits(name, rivals, statement) for name in names):
            statement = _Statement("", "the caller chose another")
        if statement and statement.quantity not in ("time", "site"):
            marks = {SETTLED_AS: statement.quantity, SETTLED_BY: statement.reason}
            variable = replace(variable, attributes=variable.attributes | marks)
            variable.attributes.update({"units": statement.unit} if statement.unit else {})
        variables[key] = variable
    return replace(dataset, variables=variables)


def _fits(name: str, quantities: list[str], statement: _Statement | None) -> bool:
    own = [each for each in quantities if each not in ("time", "site", "flag")]
    return name in own if statement else is_named(name, *own)


def stated_column(options: HistoryFileOptions, quantity: str) -> str | None:
    """The one column that the plan gives a quantity."""
    names = [each.name for each in (options.plan.columns if options.plan else ()) if each.quantity == quantity]
    return names[0] if len(names) == 1 else None


def unsettled(variable: Variable) -> Variable:
    """With the names that its file gives it."""
    return replace(variable, attributes={key: value for key, value in variable.attributes.items() if key != SETTLED_AS})


def is_callers(variable: Variable) -> bool:
    return variable.attributes.get(SETTLED_BY) == _CALLERS


def reading_of(
    variable: Variable, quantity: str, unit: str | None, *kinds: str, is_given: bool = False
) -> ColumnReading:
    """`kinds` are the vocabulary's quantities that its name may have fitted."""
    fits = [max((fit(name, kind) for kind in kinds or (quantity,)), default=0) for name in variable.names]
    wider = ("period",) * (quantity in ("tp", "tz", "tm01", "te"))
    parts = re.findall(r"[^,;:()\[\]]*\w[^,;:()\[\]]*", variable.name) or [""]  # as in "Significant wave height (Hs)"
    if is_given or SETTLED_BY in variable.attributes:
        reason = _CALLERS if is_given else variable.attributes[SETTLED_BY]
    elif fits[0] > HELD or all(max(fit(part, kind) for kind in (*kinds, quantity, *wider)) > HELD for part in parts):
        reason = "by its name"
    elif max(fits) > HELD:
        reason = f"by its {'CF standard' if fits[1] > HELD else 'long'} name"
    else:
        reason = f"{_GUESSED}{'a word within its name says so' if max(fits) else 'nothing else fits'}"
    return ColumnReading(name=variable.label, quantity=quantity, unit=unit, reason=reason)


def guess_warnings(readings: list[ColumnReading]) -> list[AnswerWarning]:
    return [
        caution(
            "column_assumed",
            f"{excerpt(each.name, 60)} was taken as {each.quantity}: {each.reason}. If it is not, say so in the plan.",
        )
        for each in readings
        if each.reason.startswith(_GUESSED)
    ]
