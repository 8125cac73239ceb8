"""Whether a file is a grid, which of its variables a history needs, and which files may be read as one."""

import hashlib
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from api_schemas.long_term import HistoryFileOptions
from service.errors import InputError
from service.readers._settled import SETTLED_AS
from service.readers._words import SITES
from service.readers.long_term._hindcast.records import Attributes, Field
from service.readers.long_term.history_file import HistoryFile
from service.readers.long_term.quantities import PERIOD_TYPES
from service.readers.meaning.quantities import is_named, words_of
from service.readers.variables import _OF_FILLS, ArrayFile, Variable

PLACE = ("latitude", "longitude", "depth")
_JUDGED = ("hs", "height", "period", "like_period", *PERIOD_TYPES, "flag", "status", *PLACE)
_WITH_DIRECTIONS = ("like_direction", "wind_direction")
_OF_MEANING = re.compile("valid_.*|flag_.*|height")  # the attributes with numbers that the readers go by
_OF_THE_FILE = re.compile(r"history|uuid|tracking_id|id|.*(date|creat|issued|modified|file_?name|product_name).*")
_MOST_KEPT = 32


def _plain(value: Any) -> Any:
    value = value.tolist() if isinstance(value, np.ndarray | np.generic) else value
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    return value if isinstance(value, int | float) else str(value).encode(errors="replace").decode()


def plain(attributes: Mapping[str, Any]) -> Attributes:
    """As JSON can hold them."""
    return {name: _plain(value) for name, value in attributes.items()}


@lru_cache(maxsize=1024)
def is_of_packing(attribute: str) -> bool:
    return attribute in ("scale_factor", "add_offset", "_Unsigned") or bool(_OF_FILLS.fullmatch(attribute))


def _meaning(variable: Variable) -> list[Any]:
    if variable.holds_dates:  # each file's times are read by its own attributes
        return [variable.name, variable.axes]
    telling = [
        (name, _plain(value))
        for name, value in sorted(variable.attributes.items())
        if not is_of_packing(name)
        and (_OF_MEANING.fullmatch(name) or (isinstance(value, str) and not _OF_THE_FILE.fullmatch(name)))
    ]
    return [variable.name, variable.axes, variable.dtype.str, telling]


def _file_meaning(attributes: Mapping[str, Any]) -> list[tuple[str, str]]:
    """A text may hold its file's month, so only a station, a place and a zone keep their digits."""
    found = []
    for name, value in sorted(attributes.items()):
        if is_named(name, *PLACE) or "zone" in name.lower() or SITES.station_attribute.fullmatch(words_of(name)):
            found.append((name, str(value)))
        elif isinstance(value, str) and not _OF_THE_FILE.fullmatch(name.lower()):
            found.append((name, re.sub(r"\d", "", value)))
    return found


def meaning_of(dataset: ArrayFile) -> str:
    """A digest of all in a file's description that could make it read otherwise than another."""
    parts = [dataset.format, _file_meaning(dataset.attributes), *map(_meaning, dataset.variables.values())]
    return hashlib.sha256(ascii(parts).encode()).hexdigest()


@dataclass(frozen=True)
class Layout:
    anchor: str  # Hs, or what stands first in a file without
    along: str
    sizes: dict[str, int]  # the dimensions of the sites
    fields: list[Field]
    has_heights: bool

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(self.sizes.values())

    def names(self, role: str) -> list[str]:
        return [field.name for field in self.fields if field.role == role]


def _is_needed(variable: Variable, file: HistoryFile, wanted: list[Variable]) -> bool:
    """Whether its values could matter: as a quantity, as a flag or a mask, or as a rival of Hs."""
    judged = (*_JUDGED, *_WITH_DIRECTIONS) if file.options.groups != ("waves",) else _JUDGED
    is_mask = variable.dtype.kind in "iu" and "scale_factor" not in variable.attributes
    is_flag = "flag_meanings" in variable.attributes or "_flag" in str(variable.attributes.get("standard_name"))
    is_twin = any(variable.name.startswith(each.name) for each in file.heights)
    is_chosen = variable.name == file.options.period_column or variable.attributes.get(SETTLED_AS)
    is_judged = any(is_named(name, *judged) for name in variable.names)
    return bool(is_mask or is_flag or is_twin or is_chosen or is_judged or any(variable is each for each in wanted))


def _layout(dataset: ArrayFile, file: HistoryFile) -> Layout | None:
    sites = file.sites
    layers = {name: size for name, size in sites.layers.items() if size > 1}
    if not (sites.sizes and sites.variable.dimensions and file.times and math.prod(sites.variable.shape)):
        return None
    if layers.keys() - {"expver"}:  # whether those are sites depends on each file's values
        return None
    if any(each.shape != dataset.variables[name].shape for name, each in file.dataset.variables.items()):
        return None  # a wind or a current is taken at one of its levels
    if sites.are_partitions:
        raise InputError("holds partitions of the sea, which are not sites; send the total Hs", "file")
    wanted, fields = [*file.heights, *file._companions()], []
    if file.options.period_column and (chosen := file.dataset.find(file.options.period_column.strip())):
        wanted.append(chosen)
    for name, variable in file.dataset.variables.items():
        is_series = sites.along in variable.axes
        if any(variable is each for each in file.times.variables) or variable.holds_dates or not sites.fits(variable):
            continue
        if is_series and variable.dtype == "S1" and _is_needed(variable, file, wanted):
            return None  # flags as characters
        if not variable.is_numeric or (not is_series and layers.keys() & set(variable.axes)):
            continue
        is_needed = _is_needed(variable, file, wanted)
        if is_series or is_needed:
            height = {key: value for key, value in variable.attributes.items() if key == "coordinate_height"}
            own = dataset.variables[name].attributes | height
            fields.append(
                Field(
                    name=name,
                    dtype=variable.dtype.str,
                    attributes=plain({key: value for key, value in own.items() if not is_of_packing(key)}),
                    role="fixed" if not is_series else "turned" if is_needed else "named",
                    layers={axis: size for axis, size in layers.items() if axis in variable.axes},
                    in_netcdf=variable.in_netcdf,
                )
            )
    return Layout(sites.variable.name, sites.along, sites.sizes, fields, bool(file.heights))


class Layouts:
    """Judges a file's variables once for all files that are described alike."""

    def __init__(self, options: HistoryFileOptions) -> None:
        self._options, self._known = options, dict[Any, Layout]()

    def of(self, name: str, dataset: ArrayFile, meaning: str) -> Layout | HistoryFile:
        """A file that is no grid comes ready to be read site by site."""
        key = (meaning, *(each.shape for each in dataset.variables.values()))
        if key not in self._known:
            file = HistoryFile(name, dataset, self._options, keeps=True)
            if (layout := _layout(dataset, file)) is None:
                return file
            if len(self._known) >= _MOST_KEPT:
                self._known.clear()
            self._known[key] = layout
        return self._known[key]
