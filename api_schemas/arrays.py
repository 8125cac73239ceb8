"""Fields that are lists in JSON and NumPy arrays in Python, so that a file's data are never boxed."""

import re
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray
from pydantic import FailFast, GetCoreSchemaHandler, GetJsonSchemaHandler, TypeAdapter
from pydantic_core import CoreSchema, core_schema

FloatArray = NDArray[np.float64]
TimeArray = NDArray[np.datetime64]

_AS_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
_PLAIN_TIME = re.compile(rb"0000-00-00[T ]00:00(:00(\.0{1,6})?)?Z?\n")
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)
_SHAPE_NAMES = ("a number", "a list of numbers", "a list of rows", "a list of tables")


@cache
def _nested_lists(ndim: int) -> TypeAdapter[Any]:
    kind: Any = float | None
    for _ in range(ndim):
        kind = Annotated[list[kind], FailFast()]
    return TypeAdapter(kind)


def _depth(value: object) -> int:
    depth = 0
    while isinstance(value, list | tuple):
        depth += 1
        value = value[0] if value else None
    return depth


def _first(mask: NDArray[np.bool_]) -> str:
    index = np.unravel_index(int(np.argmax(mask)), mask.shape)
    return "the value" + (" at " + "".join(f"[{i}]" for i in index) if index else "")


@dataclass(frozen=True)
class Numbers:
    """Marks a `FloatArray` field: its allowed dimensions, bounds, and whether `null` (NaN) may occur.

    `min_length` and `max_length` count the outermost list. Dimension 0 is a bare number.
    """

    ndim: tuple[int, ...] = (1,)
    nullable: bool = False
    ge: float | None = None
    gt: float | None = None
    le: float | None = None
    min_length: int = 1
    max_length: int | None = None

    def _convert(self, value: Any) -> FloatArray:
        is_array = isinstance(value, np.ndarray | np.generic)
        ndim = value.ndim if is_array else _depth(value)
        if ndim not in self.ndim:
            raise ValueError("must be " + " or ".join(_SHAPE_NAMES[allowed] for allowed in self.ndim))
        if isinstance(value, np.ma.MaskedArray):
            return np.asarray(np.ma.filled(value.astype(np.float64), np.nan))
        if not is_array:
            value = list(value) if isinstance(value, tuple) else value
            _nested_lists(ndim).validate_python(value, strict=True)
        try:
            return np.asarray(value, dtype=np.float64)
        except OverflowError:
            raise ValueError("holds a number too large to represent") from None
        except ValueError:
            raise ValueError("must hold numbers in rows of equal length") from None

    def _validate(self, value: object) -> FloatArray:
        array = self._convert(value)
        if array.ndim and len(array) < self.min_length:
            raise ValueError(f"needs at least {self.min_length} items, not {len(array)}")
        if array.ndim and self.max_length is not None and len(array) > self.max_length:
            raise ValueError(f"takes at most {self.max_length} items, not {len(array)}")
        if array.size == 0:
            if self.min_length:
                raise ValueError("has empty rows")
            return array
        if not self.nullable and (missing := np.isnan(array)).any():
            raise ValueError(f"{_first(missing)} is missing")
        if (infinite := np.isinf(array)).any():
            raise ValueError(f"{_first(infinite)} is not finite")
        for bound, breaks, words in (
            (self.ge, np.less, "at least"),
            (self.gt, np.less_equal, "above"),
            (self.le, np.greater, "at most"),
        ):
            if bound is not None and (outside := breaks(array, bound)).any():
                raise ValueError(f"{_first(outside)} is {array[outside].flat[0]:g}; it must be {words} {bound:g}")
        return array

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        listed = core_schema.plain_serializer_function_ser_schema(_listed, when_used="json")
        return core_schema.no_info_plain_validator_function(self._validate, serialization=listed)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        bounds = {"minimum": self.ge, "exclusiveMinimum": self.gt, "maximum": self.le}
        shapes = []
        for ndim in self.ndim:
            shape: dict[str, Any] = {"type": ["number", "null"] if self.nullable else "number"}
            shape |= {name: bound for name, bound in bounds.items() if bound is not None}
            for _ in range(ndim):
                shape = {"type": "array", "items": shape}
            if ndim and self.min_length:
                shape["minItems"] = self.min_length
            if ndim and self.max_length is not None:
                shape["maxItems"] = self.max_length
            shapes.append(shape)
        return shapes[0] if len(shapes) == 1 else {"anyOf": shapes}


@dataclass(frozen=True)
class _Skippable(Numbers):
    """Its bounds do not hold for a list in a request with `skip_invalid`. The analysis then asks `invalid`."""

    def invalid(self, values: FloatArray) -> NDArray[np.bool_]:
        checks = ((self.ge, np.greater_equal), (self.gt, np.greater), (self.le, np.less_equal))
        return np.asarray(~np.all([holds(values, bound) for bound, holds in checks if bound is not None], axis=0))

    def _validate_unless_skipped(self, value: object, info: core_schema.ValidationInfo) -> FloatArray:
        if (info.data or {}).get("skip_invalid") and (array := self._convert(value)).ndim:
            lenient = replace(self, nullable=True, ge=None, gt=None, le=None)
            return lenient._validate(np.where(np.isinf(array), np.nan, array))
        return self._validate(value)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        listed = core_schema.plain_serializer_function_ser_schema(_listed, when_used="json")
        return core_schema.with_info_plain_validator_function(self._validate_unless_skipped, serialization=listed)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        shapes = super().__get_pydantic_json_schema__(schema, handler)
        shapes["anyOf"][-1]["items"]["type"] = ["number", "null"]
        return shapes


def _listed(array: FloatArray) -> Any:
    missing = np.isnan(array)
    return (np.where(missing, np.array(None), array) if missing.any() else array).tolist()


def _microseconds(position: int, value: object) -> int:
    if value is None:
        return int(np.iinfo(np.int64).min)  # NaT
    try:
        moment = value if isinstance(value, datetime) else datetime.fromisoformat(value)  # type: ignore[arg-type]
        return ((moment if moment.tzinfo else moment.replace(tzinfo=UTC)) - _EPOCH) // _MICROSECOND
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"the value at [{position}] is not an ISO 8601 time, such as 2024-01-31T06:00:00Z") from None


def _alike_times(texts: Any) -> TimeArray | None:
    """Those that are all written as the first, in UTC, at once. None leaves them to be read one by one."""
    try:
        shape = ("\n".join(texts) + "\n").encode("ascii").translate(_AS_ZEROS)
        if not (first := _PLAIN_TIME.match(shape)) or shape != first[0] * len(texts):
            return None
        # From a list: NumPy's cast of a long array of texts crashes the process on an impossible date.
        times: TimeArray = np.array([text.removesuffix("Z") for text in texts], "M8[us]")
    except (TypeError, ValueError):
        return None
    return times if times.min() >= np.datetime64("0001") else None


def iso_times(times: TimeArray) -> list[str | None]:
    """UTC times as ISO 8601 text, with a fraction of a second only where one occurs."""
    known = ~np.isnat(times)
    whole = bool((times[known] == times[known].astype("datetime64[s]")).all())
    texts = np.datetime_as_string(times, unit="s" if whole else "us", timezone="UTC").tolist()
    return [text if is_known else None for text, is_known in zip(texts, known.tolist(), strict=True)]


def as_lists(values: Any) -> Any:
    """Anything that NumPy takes as an array, as plain lists. NaN, NaT and masked values become None."""
    array = np.asanyarray(values)
    if array.dtype.kind == "M":
        return iso_times(array) if array.ndim else iso_times(array.reshape(1))[0]
    if array.dtype.kind == "m":
        array = array / np.timedelta64(1, "s")
    return _listed(np.ma.filled(array, np.nan)) if array.dtype.kind == "f" else array.tolist()


@dataclass(frozen=True)
class Instants:
    """Marks a `TimeArray` field: ISO 8601 texts, held as UTC `datetime64[us]`. No offset means UTC.

    With `or_seconds`, a list of numbers is taken too, and stays a `FloatArray`.
    """

    nullable: bool = False
    or_seconds: bool = False

    def _validate(self, value: Any) -> TimeArray | FloatArray:
        if not isinstance(value, np.ndarray | list | tuple) or np.ndim(value[:1]) != 1 or not len(value):
            raise ValueError("must be a list of ISO 8601 times")
        if isinstance(value, np.ndarray) and value.dtype.kind == "M":
            times = value.astype("datetime64[us]", copy=False)
        elif self.or_seconds and not isinstance(value[0], str | datetime):
            return Numbers()._validate(value)
        elif (alike := _alike_times(value)) is not None:
            times = alike
        else:
            ticks = (_microseconds(position, item) for position, item in enumerate(value))
            times = np.fromiter(ticks, np.int64, len(value)).view("datetime64[us]")
        if not self.nullable and (missing := np.isnat(times)).any():
            raise ValueError(f"{_first(missing)} is missing")
        return times

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        as_list = core_schema.plain_serializer_function_ser_schema(
            lambda times: iso_times(times) if times.dtype.kind == "M" else times.tolist(), when_used="json"
        )
        return core_schema.no_info_plain_validator_function(self._validate, serialization=as_list)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        text = {"type": ["string", "null"] if self.nullable else "string", "format": "date-time"}
        texts = {"type": "array", "items": text, "minItems": 1}
        seconds = {"type": "array", "items": {"type": "number"}, "minItems": 1}
        return {"anyOf": [texts, seconds]} if self.or_seconds else texts


# For answers: a column of a table, in which NaN and NaT stand for null, and a curve or grid without gaps.
Column = Annotated[FloatArray, Numbers(nullable=True, min_length=0)]
TimeColumn = Annotated[TimeArray, Instants(nullable=True)]
Curve = Annotated[FloatArray, Numbers(min_length=0)]
Grid = Annotated[FloatArray, Numbers(ndim=(2,), min_length=0)]
