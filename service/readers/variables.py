"""The named arrays of a file with their attributes, whichever library reads them."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray, TimeArray
from api_schemas.common import AnswerWarning
from service.errors import CrestlineError, InputError, excerpt
from service.readers._settled import SETTLED, SETTLED_AS
from service.readers._words import UNITS
from service.readers.calendars import counted_times
from service.readers.dates import dates_in_numbers, parse_date_texts
from service.readers.heading import from_zone, zone_in
from service.readers.numerals import is_missing, parse_number
from service.readers.units import meters_per, seconds_per
from service.settings import Limits

_OF_FILLS = re.compile(r"_?(fill|missing|no_?data)_?values?", re.IGNORECASE)
_VALUES_TURNED = 1 << 16  # at a time, so that they stay in the processor's cache
# What netCDF leaves where nothing was written.
_DEFAULT_FILLS = {"i2": -32767, "i4": -2147483647, "u2": 65535, "f4": 9.969209968386869e36, "f8": 9.969209968386869e36}


@contextmanager
def refusing_corruption(what: str) -> Iterator[None]:
    try:
        yield
    except (CrestlineError, MemoryError):
        raise
    except Exception:  # noqa: BLE001  (the libraries raise all manner of things on a corrupt file)
        raise InputError(f"{what} could not be read: the file is cut short or corrupt", "file") from None


def plain_attribute(value: Any) -> Any:
    """Text as `str`, and a single number as a scalar."""
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.reshape(-1)[0]
    return value.decode(errors="replace") if isinstance(value, bytes) else value


def _in_numbers(attribute: Any) -> Any:
    """Those that a text such as "0, 20" lists."""
    if not isinstance(attribute, str):
        return attribute
    numbers = [number for word in re.split(r"[,;\s]+", attribute[:200]) if (number := parse_number(word)) is not None]
    return np.array(numbers)


@dataclass(frozen=True)
class Variable:
    """An array that is read only when asked for. `load` takes a NumPy index and gives the values as stored."""

    name: str
    shape: tuple[int, ...]
    dtype: np.dtype[Any]
    load: Callable[[Any], Any]
    limits: Limits
    dimensions: tuple[str, ...] = ()
    attributes: dict[str, Any] = field(default_factory=dict)
    in_netcdf: bool = False
    categories: tuple[str, ...] = ()  # the texts that its numbers stand for

    @property
    def label(self) -> str:
        return self.name

    @cached_property
    def names(self) -> list[str]:
        """Its own name without its group's, then those in its attributes."""
        if SETTLED_AS in self.attributes:
            return [SETTLED + self.attributes[SETTLED_AS]]
        described = (str(self.attributes.get(name, "")) for name in ("standard_name", "long_name"))
        return [self.name.rpartition("/")[2], *described]

    @cached_property
    def axes(self) -> tuple[str, ...]:
        """Its dimensions. Where a format names none, those of one length count as the same."""
        repeats = (self.shape[:axis].count(size) for axis, size in enumerate(self.shape))
        return self.dimensions or tuple(f"{size} long" + "'" * n for size, n in zip(self.shape, repeats, strict=True))

    @cached_property
    def holds_dates(self) -> bool:
        return self.dtype.kind == "M" or " since " in (self.unit or "").lower()

    def where(self, row: int) -> str:
        return f"time step {row + 1}"

    @property
    def is_numeric(self) -> bool:
        return self.dtype.kind in "iuf"

    @cached_property
    def unit(self) -> str | None:
        """From its attribute, or else from the end of a long name such as `Wave height (ft)`."""
        stated = (str(value).strip() for name, value in self.attributes.items() if name.lower() in UNITS["attributes"])
        if unit := next((unit for unit in stated if unit and unit.lower() not in UNITS["none"]), None):
            return unit
        bracketed = re.search(r"[(\[]([\w/]+)[)\]]$", str(self.attributes.get("long_name", ""))[-200:])
        return bracketed[1] if bracketed and (meters_per(bracketed[1]) or bracketed[1] in ("rad", "rad/s")) else None

    def check_size(self, index: Any = ...) -> None:
        count, most = math.prod(self.shape), min(self.limits.max_array_values, self.limits.max_unpacked_bytes // 16)
        if count <= most and self.dtype.itemsize <= 16:
            return
        if count <= np.iinfo(np.int64).max // 8 and index is not Ellipsis:
            count = np.broadcast_to(np.False_, self.shape)[index].size
        what = f"the variable {excerpt(self.name)}"
        self.limits.check("max_array_values", count, f"the number of values in {what}")
        self.limits.check("max_unpacked_bytes", count * self.dtype.itemsize, f"the size in bytes of {what}")

    def _stored(self, index: Any) -> NDArray[Any]:
        self.check_size(index)
        with refusing_corruption(f"the variable {excerpt(self.name)}"):
            return np.asarray(self.load(index))

    def held(self, index: tuple[slice, ...], fastest: str) -> "Variable":
        """A part of it in memory, as stored, and laid out to be read along the dimension `fastest`."""
        stored = turned = self._stored(index)
        if stored.ndim > 1 and stored.size and self.axes[0] == fastest:
            turned, rows = np.empty_like(stored, order="F"), max(_VALUES_TURNED // stored[0].size, 32)
            for start in range(0, len(stored), rows):
                turned[start : start + rows] = stored[start : start + rows]
        return replace(self, shape=turned.shape, load=turned.__getitem__)

    def _numbers(self, attribute: str) -> FloatArray:
        try:
            return np.asarray(self.attributes.get(attribute, ()), dtype=np.float64).ravel()
        except (TypeError, ValueError):
            raise InputError(f"the {attribute} of {excerpt(self.name)} is not a number", "file") from None

    def packing(self) -> tuple[float, float]:
        """The scale and the offset."""
        return self._packing

    @cached_property
    def _packing(self) -> tuple[float, float]:
        return (*self._numbers("scale_factor").tolist(), 1.0)[0], (*self._numbers("add_offset").tolist(), 0.0)[0]

    def valid_range(self) -> tuple[float, float]:
        """Unpacked. The CF conventions want it as stored, but a range in decimals for packed integers is not."""
        limits, (scale, offset) = [-np.inf, np.inf], self.packing()
        if not any(name.startswith("valid_") for name in self.attributes):
            return -np.inf, np.inf
        for side, attribute in enumerate(("valid_min", "valid_max")):
            stated = np.ravel(_in_numbers(self.attributes.get(attribute, self.attributes.get("valid_range", ()))))
            if stated.size and stated.dtype.kind in "iuf":
                limit = float(stated[-side])
                is_packed = stated.dtype.kind != "f" or self.dtype.kind == "f"
                limits[side] = limit * scale + offset if is_packed else limit
        low, high = sorted(limits)
        return (low - 1e-6 * abs(low), high + 1e-6 * abs(high)) if low < high else (-np.inf, np.inf)

    def read(self, index: Any = ...) -> FloatArray:
        """The values unpacked, with NaN for fill values and for what is not finite."""
        if not self.is_numeric:
            raise InputError(f"the variable {excerpt(self.name)} does not hold real numbers", "file")
        scale, offset = self.packing()
        if scale == 0 or not math.isfinite(scale) or not math.isfinite(offset):
            message = (
                f"is packed with a scale_factor of {scale:g} and an add_offset of {offset:g}, so its values are lost"
            )
            raise InputError(f"the variable {excerpt(self.name)} {message}", "file")
        stored = self._stored(index)
        stated = (np.ravel(_in_numbers(value)) for name, value in self.attributes.items() if _OF_FILLS.fullmatch(name))
        fills = [float(fill) for values in stated if values.dtype.kind in "iuf" for fill in values]
        if self.in_netcdf and "_FillValue" not in self.attributes and stored.dtype.str[1:] in _DEFAULT_FILLS:
            fills.append(_DEFAULT_FILLS[stored.dtype.str[1:]])
        with np.errstate(all="ignore"):
            is_unsigned = stored.dtype.kind == "i" and str(self.attributes.get("_Unsigned")).lower() == "true"
            counts = stored.view(stored.dtype.str.replace("i", "u")) if is_unsigned else stored
            values: FloatArray = np.multiply(counts, scale, np.empty(stored.shape), dtype=np.float64)
            for fill in fills:
                values[stored == (stored.dtype.type(fill) if stored.dtype.kind == "f" else fill)] = np.nan
            if offset != 0:
                values += offset
        if stored.dtype.kind == "f" or not max(abs(scale), abs(offset)) < 1e280:
            values[np.isinf(values)] = np.nan
        return values

    def texts(self) -> list[str]:
        """The values as text. The last axis of an array of characters runs along each text."""
        stored = self._stored(...)
        if stored.dtype == "S1" and stored.ndim and stored.size:
            stored = np.ascontiguousarray(stored).view(f"S{stored.shape[-1]}")
        return [str(plain_attribute(item)).strip("\x00 ") for item in stored.ravel().tolist()]

    def coded(self) -> "Variable":
        """Texts as numbers, which count its `categories`. Numbers stay as they are."""
        return self if self.is_numeric else self._as_categories()

    def _as_categories(self) -> "Variable":
        texts, codes = np.unique(np.array(self.texts(), str), return_inverse=True)
        shape = self.shape if len(codes) == math.prod(self.shape) else self.shape[:-1]
        categories = tuple("" if is_missing(text) else text for text in texts.tolist())
        load, axes = codes.reshape(shape).__getitem__, self.axes[: len(shape)]
        return Variable(self.label, shape, codes.dtype, load, self.limits, axes, categories=categories)

    def words(self, codes: FloatArray) -> list[str]:
        """Some of its values as text."""
        return [self.categories[int(code)] if self.categories else f"{code:.10g}" for code in codes]

    def times(self, conversions: list[str] | None = None, start: str | None = None) -> TimeArray:
        """UTC times, from dates, from counts such as "hours since 1900-01-01", or from hours after `start`."""
        name = excerpt(self.name)
        zone = zone_in("", [f"{key}: {text}" for key, text in self.attributes.items() if "zone" in key.lower()])
        if self.dtype.kind == "M":
            dates = self._stored(...).astype("datetime64[us]")
            return moved if zone and (moved := from_zone(dates, zone)) is not None else dates
        if not self.is_numeric:
            return parse_date_texts(self.texts(), lambda row: f"value {row + 1} of {name}")
        counts = self.read()
        origin = next((self.attributes[key] for key in ("time_origin", "epoch") if key in self.attributes), None)
        unit = f"{self.unit} since {origin}" if origin and seconds_per(self.unit) else self.unit or self.names[0]
        times = counted_times(counts, unit, str(self.attributes.get("calendar", "")), conversions)
        times = dates_in_numbers(counts, self.unit) if times is None else times
        if times is None and start and (times := counted_times(counts, f"{self.unit} since {start}")) is not None:
            ([] if conversions is None else conversions).append(f"times counted from {start}")
        if times is None:
            raise InputError(f"{name} has no unit of the form 'hours since 1970-01-01'", "file")
        if (
            zone
            and not re.search(r":\d\d(\.\d+)? ?(Z|UTC|[+-]\d)", unit)
            and (moved := from_zone(times, zone)) is not None
        ):
            ([] if conversions is None else conversions).append(f"times from {zone} to UTC")
            return moved
        return times


@dataclass(frozen=True)
class ArrayFile:
    """A variable in a group or a structure is named `group/name`."""

    format: str
    variables: dict[str, Variable]
    attributes: dict[str, Any] = field(default_factory=dict)
    warnings: list[AnswerWarning] = field(default_factory=list)
    sheet: str | None = None
    heading: list[str] = field(default_factory=list)  # the lines above a table

    def listing(self) -> str:
        """The variables, for a message."""
        return (
            ", ".join(map(excerpt, list(self.variables)[:30])) + (", …" if len(self.variables) > 30 else "") or "none"
        )

    def find(self, *names: str) -> Variable | None:
        """The variable with the first of the names that any has, in any case, or with it as its standard name."""
        for name in names:
            if name in self.variables:
                return self.variables[name]
            wanted, variables = name.casefold(), self.variables.values()
            matches = [
                each for each in variables if wanted in (each.name.casefold(), each.name.casefold().split("/")[-1])
            ]
            matches = matches or [each for each in variables if str(each.attributes.get("standard_name")) == name]
            if len(matches) > 1:
                listed = " or ".join(excerpt(each.name) for each in matches[:5])
                raise InputError(f"{excerpt(name)} could be the variable {listed}; name one in full", "file")
            if matches:
                return matches[0]
        return None

    def choose(self, name: str, option: str = "column") -> Variable:
        """The variable that the caller's `option` names."""
        if (variable := self.find(name.strip())) is None:
            raise InputError(f"{excerpt(name)} is not among the variables: {self.listing()}", option)
        return variable


def in_memory(name: str, dimensions: str, values: Any, limits: Limits, **attributes: Any) -> Variable:
    """A variable of values that are at hand. `dimensions` has their names, parted by spaces."""
    array = np.asarray(values)
    return Variable(name, array.shape, array.dtype, array.__getitem__, limits, tuple(dimensions.split()), attributes)
