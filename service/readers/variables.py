"""The named arrays of a netCDF, HDF5, MATLAB or NumPy file, whichever library reads them."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray, TimeArray
from service.errors import CrestlineError, InputError, excerpt
from service.readers.dates import counted_since, parse_date_texts
from service.settings import Limits

# What netCDF leaves where nothing was written.
_DEFAULT_FILLS = {"i2": -32767, "i4": -2147483647, "u2": 65535, "f4": 9.969209968386869e36, "f8": 9.969209968386869e36}
_CALENDARS = ("standard", "gregorian", "proleptic_gregorian")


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

    @property
    def is_numeric(self) -> bool:
        return self.dtype.kind in "iuf"

    @property
    def unit(self) -> str | None:
        return str(self.attributes.get("units", self.attributes.get("unit", ""))).strip() or None

    def check_size(self, index: Any = ...) -> None:
        what = f"the variable {excerpt(self.name)}"
        if math.prod(self.shape) > np.iinfo(np.int64).max // 8 or index is Ellipsis:
            count = math.prod(self.shape)
        else:
            count = np.broadcast_to(np.False_, self.shape)[index].size
        self.limits.check("max_array_values", count, f"the number of values in {what}")
        self.limits.check("max_unpacked_bytes", count * self.dtype.itemsize, f"the size in bytes of {what}")

    def _stored(self, index: Any) -> NDArray[Any]:
        self.check_size(index)
        with refusing_corruption(f"the variable {excerpt(self.name)}"):
            return np.asarray(self.load(index))

    def _numbers(self, attribute: str) -> FloatArray:
        try:
            return np.asarray(self.attributes.get(attribute, ()), dtype=np.float64).ravel()
        except (TypeError, ValueError):
            raise InputError(f"the {attribute} of {excerpt(self.name)} is not a number", "file") from None

    def read(self, index: Any = ...) -> FloatArray:
        """The values unpacked, with NaN for fill values and for what is not finite."""
        if not self.is_numeric:
            raise InputError(f"the variable {excerpt(self.name)} does not hold real numbers", "file")
        scale, offset = np.append(self._numbers("scale_factor"), 1)[0], np.append(self._numbers("add_offset"), 0)[0]
        if scale == 0 or not np.isfinite([scale, offset]).all():
            message = (
                f"is packed with a scale_factor of {scale:g} and an add_offset of {offset:g}, so its values are lost"
            )
            raise InputError(f"the variable {excerpt(self.name)} {message}", "file")
        stored = self._stored(index)
        fills = [*self._numbers("_FillValue"), *self._numbers("missing_value")]
        if self.in_netcdf and "_FillValue" not in self.attributes and stored.dtype.str[1:] in _DEFAULT_FILLS:
            fills.append(_DEFAULT_FILLS[stored.dtype.str[1:]])
        with np.errstate(all="ignore"):
            is_unsigned = stored.dtype.kind == "i" and str(self.attributes.get("_Unsigned")).lower() == "true"
            values = (stored.view(stored.dtype.str.replace("i", "u")) if is_unsigned else stored).astype(np.float64)
            for fill in fills:
                values[stored == (stored.dtype.type(fill) if stored.dtype.kind == "f" else fill)] = np.nan
            if scale != 1 or offset != 0:
                values *= scale
                values += offset
        values[np.isinf(values)] = np.nan
        return values

    def texts(self) -> list[str]:
        """The values as text. The last axis of an array of characters runs along each text."""
        stored = self._stored(...)
        if stored.dtype == "S1" and stored.ndim and stored.size:
            stored = np.ascontiguousarray(stored).view(f"S{stored.shape[-1]}")
        return [str(plain_attribute(item)).strip("\x00 ") for item in stored.ravel().tolist()]

    def times(self) -> TimeArray:
        """UTC times, from dates or from counts in a unit such as "hours since 1900-01-01"."""
        name = excerpt(self.name)
        if self.dtype.kind == "M":
            return self._stored(...).astype("datetime64[us]")
        if not self.is_numeric:
            return parse_date_texts(self.texts(), lambda row: f"value {row + 1} of {name}")
        if str(self.attributes.get("calendar", "standard")).lower() not in _CALENDARS:
            raise InputError(
                f"{name} has the calendar {excerpt(self.attributes['calendar'])}, not the real one", "file"
            )
        if (times := counted_since(self.read(), self.unit)) is None:
            raise InputError(f"{name} has no unit of the form 'hours since 1970-01-01'", "file")
        return times


@dataclass(frozen=True)
class ArrayFile:
    """A variable in a group or a structure is named `group/name`."""

    format: str
    variables: dict[str, Variable]
    attributes: dict[str, Any] = field(default_factory=dict)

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
