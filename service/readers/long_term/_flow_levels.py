"""Winds that a file gives at several heights, and currents at several depths, each at the one level that is used."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from api_schemas.long_term import HistoryFileOptions
from service.readers._words import HISTORIES
from service.readers.meaning.quantities import is_named, words_of
from service.readers.units import meters_per
from service.readers.variables import ArrayFile, Variable

USUAL_WIND_HEIGHT = 10.0  # m
_WIND_HEIGHTS = (2.0, 500.0)  # m; a level beyond these is a pressure or an index


def wanted_height(options: HistoryFileOptions) -> float:
    asked = (getattr(options, f"{name}_height", None) for name in ("wind", "hub"))
    return float(next(filter(None, asked), USUAL_WIND_HEIGHT))


def _at(variable: Variable, axis: str, place: int) -> Variable:
    number = variable.axes.index(axis)

    def load(index: Any) -> Any:
        parts = () if index is Ellipsis else index if isinstance(index, tuple) else (index,)
        whole = (*parts, *[slice(None)] * (len(variable.shape) - 1 - len(parts)))
        return variable.load((*whole[:number], place, *whole[number:]))

    shape, axes = ((*own[:number], *own[number + 1 :]) for own in (variable.shape, variable.axes))
    return replace(variable, shape=shape, dimensions=axes, load=load)


def _levels(dataset: ArrayFile, variable: Variable, names: re.Pattern[str]) -> Variable | None:
    """The coordinate of its levels: one of its dimensions that no wave height has, or else a lone value."""
    heights = [each for each in dataset.variables.values() if any(is_named(name, "hs") for name in each.names)]
    found = [each for each in dataset.variables.values() if each.is_numeric and names.fullmatch(words_of(each.name))]
    own = (each for each in found if each.dimensions == (each.name,) and each.name in variable.dimensions)
    apart = (each for each in own if each.shape == (1,) or all(each.name not in hs.axes for hs in heights))
    return next(apart, None) or next((each for each in found if not each.shape and "height" in each.name), None)


def _at_one_level(dataset: ArrayFile, variable: Variable, flow: str, wanted: float, notes: list[str]) -> Variable:
    if (levels := _levels(dataset, variable, HISTORIES.height if flow == "wind" else HISTORIES.depth)) is None:
        return variable
    meters = np.abs(levels.read().ravel()) * (meters_per(levels.unit or "m") or np.nan)
    if flow == "wind":
        meters[(meters < _WIND_HEIGHTS[0]) | (meters > _WIND_HEIGHTS[1])] = np.nan
    if np.isnan(meters).all():
        return variable
    place = int(np.nanargmin(np.abs(np.log(meters / wanted)) if flow == "wind" else meters))
    if len(meters) > 1:
        notes.append(f"{variable.name} taken at {meters[place]:g} m, of its {len(meters)} levels")
        variable = _at(variable, levels.name, place)
    own = {"coordinate_height": float(meters[place])} if flow == "wind" else {}
    return replace(variable, attributes=variable.attributes | own)


def at_one_level(dataset: ArrayFile, options: HistoryFileOptions, conversions: list[str]) -> ArrayFile:
    """A wind is taken nearest to the height that the options ask for, and a current nearest to the surface."""
    changed = {
        key: _at_one_level(dataset, variable, flow, wanted_height(options), conversions)
        for flow in ("wind", "current")
        if flow in options.groups and dataset.format != "table"
        for key, variable in dataset.variables.items()
        if variable.dimensions
        and any(
            is_named(name, *(f"{flow}_{part}" for part in ("speed", "direction", "u", "v"))) for name in variable.names
        )
    }
    return replace(dataset, variables=dataset.variables | changed) if changed else dataset
