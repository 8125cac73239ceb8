"""The histories of a batch of sites, from the scratch space."""

import bisect
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from api_schemas.long_term import HistoryFileOptions
from service.errors import InputError, excerpt
from service.readers._in_place.places import quoted
from service.readers.long_term._hindcast.gathering import BATCH
from service.readers.long_term._hindcast.loose import series_at
from service.readers.long_term._hindcast.records import Field, Gathered, Listed, Loose, Placed, Stack, Tile
from service.readers.long_term._hindcast.scratch import Scratch, ScratchError, Span
from service.readers.long_term._hindcast.slabs import within
from service.readers.long_term.history import HistorySite, SeaHistory, _reading
from service.readers.long_term.history_file import HistoryFile
from service.readers.long_term.joining import joined
from service.readers.long_term.series import Series
from service.readers.meaning.sites import Indices
from service.readers.upload import Reading
from service.readers.variables import ArrayFile, Variable, in_memory
from service.settings import Limits
from service.warn import caution

_SITES, _ROWS = "site", "time"  # dimensions
_STACKS_KEPT, _TILES_KEPT = 8, 16


@dataclass(frozen=True)
class _Stacked(Variable):
    files: Sequence[tuple[str, int]] = field(default=(), kw_only=True)

    def where(self, row: int) -> str:
        name, first = self.files[bisect.bisect_right(self.files, row, key=lambda file: file[1]) - 1]
        return super().where(row - first) + (f" of {quoted(name)}" if len(self.files) > 1 else "")


class _StackReader:
    """Gives any of a stack's sites as one file that holds all their times."""

    def __init__(self, scratch: Scratch, span: Span, limits: Limits) -> None:
        self._scratch, self._limits = scratch, limits
        self.stack = stack = Stack.model_validate_json(scratch.read(span))
        arrays = scratch.arrays(Span(f"grid-{stack.key}"))
        self._fixed = {name[1:]: values for name, values in arrays.items() if name.startswith("/")}
        self.coordinates = np.unravel_index(arrays["places"], stack.grid.shape)
        self._times = np.frombuffer(scratch.read(stack.times), "<M8[us]")
        self._members: Callable[[Tile], Indices] = lru_cache(_TILES_KEPT)(lambda tile: within(tile, self.coordinates))
        self._tiles = {name: np.array([tile for tile, _ in own]) for name, own in stack.pieces.items()}

    @property
    def name(self) -> str:
        files = self.stack.files
        return files[0][0] + (f" and {len(files) - 1:,} more" if len(files) > 1 else "")

    def _fill(self, values: NDArray[Any], targets: Indices, first: int, pieces: list[Placed]) -> int:
        """Copy consecutive sites of a tile, from its `first`. Gives the number of rows that each got."""
        for piece in pieces:
            width = piece.length * values[0, 0].size * values.itemsize
            content = self._scratch.read(Span(piece.span.blob, piece.span.start + first * width, len(targets) * width))
            block = np.frombuffer(content, values.dtype).reshape(len(targets), piece.length, *values.shape[2:])
            for row, target, count in piece.runs:
                values[targets, target : target + count] = block[:, row : row + count]
        return sum(count for piece in pieces for *_, count in piece.runs)

    def _stored(self, own: Field, numbers: Indices) -> NDArray[Any]:
        values = np.empty((len(numbers), len(self._times), *own.layers.values()), own.dtype)
        places, tiles = np.transpose([each[numbers] for each in self.coordinates]), self._tiles[own.name][:, None]
        is_in = np.asarray(((places >= tiles[..., 0]) & (places < tiles[..., 1])).all(axis=2))
        filled = np.zeros(len(numbers), int)
        for number in np.flatnonzero(is_in.any(axis=1)):
            (tile, pieces), targets = self.stack.pieces[own.name][number], np.flatnonzero(is_in[number])
            ranks = np.searchsorted(self._members(tile), numbers[targets])
            for run in np.split(np.arange(len(ranks)), np.flatnonzero(np.diff(ranks) != 1) + 1):
                filled[targets[run]] += self._fill(values, targets[run], int(ranks[run[0]]), pieces)
        if (filled != len(self._times)).any():
            raise ScratchError(
                f"not all of {excerpt(own.name)} was read: {quoted(self.name)} changed meanwhile", "path"
            )
        return values

    def _variable(
        self, own: Field, shape: tuple[int, ...], dtype: Any, load: Callable[[Any], Any], **more: Any
    ) -> Variable:
        axes, attributes = (_SITES, _ROWS, *own.layers)[: len(shape)], own.attributes | more
        return _Stacked(
            own.name,
            shape,
            np.dtype(dtype),
            load,
            self._limits,
            axes,
            attributes,
            own.in_netcdf,
            files=self.stack.files,
        )

    def _unpacked(self, own: Field, shape: tuple[int, ...], stored: Callable[[], NDArray[Any]]) -> Variable:
        """For files that each have a packing of their own."""
        packings = self.stack.packings[own.name]
        ends = [*(first for first, _ in packings[1:]), shape[1]]
        parts = [self._variable(own, shape, own.dtype, lambda index: stored()[index], **each) for _, each in packings]

        @cache
        def values() -> NDArray[np.float64]:
            rows = (slice(first, end) for (first, _), end in zip(packings, ends, strict=True))
            return np.concatenate([part.read(np.s_[:, each]) for part, each in zip(parts, rows, strict=True)], axis=1)

        attributes = {name: value for name, value in own.attributes.items() if not name.startswith("valid_")}
        if attributes != own.attributes:
            lows, highs = zip(*(part.valid_range() for part in parts), strict=True)
            attributes |= (
                {"valid_range": [min(lows), max(highs)]} if np.isfinite(min(lows)) else {"valid_max": max(highs)}
            )
        return replace(self._variable(own, shape, float, lambda index: values()[index]), attributes=attributes)

    def _field(self, own: Field, numbers: Indices) -> Variable:
        shape = (len(numbers), len(self._times), *own.layers.values())
        if own.role == "fixed":  # which is unpacked already
            return self._variable(own, shape[:1], float, self._fixed[own.name][numbers].__getitem__)
        if own.role == "named":
            return self._variable(own, shape, float, np.broadcast_to(np.nan, shape).__getitem__)
        stored, packings = cache(partial(self._stored, own, numbers)), self.stack.packings[own.name]
        if len(packings) > 1:
            return self._unpacked(own, shape, stored)
        return self._variable(own, shape, own.dtype, lambda index: stored()[index], **packings[0][1])

    def file(self, numbers: Sequence[int], options: HistoryFileOptions) -> HistoryFile:
        """A lone site is there twice, since a dimension of one would not count as one of sites."""
        grid, chosen = self.stack.grid, np.resize(np.array(numbers, np.intp), max(len(numbers), 2))
        time = in_memory(grid.time_label, _ROWS, self._times, self._limits, time_zone="UTC")
        variables = {each.name: each for each in (time, *(self._field(own, chosen) for own in grid.fields))}
        dataset = ArrayFile(grid.format, variables, dict(grid.attributes), list(grid.warnings))
        file = HistoryFile(
            self.name, dataset, options.model_copy(update={"time_column": time.name, "site_column": None})
        )
        file.conversions += self.stack.conversions
        return file


class _Part(NamedTuple):
    name: str
    has_heights: bool
    has_period: bool
    read: Callable[[bool], Series]  # told whether to expect a period


@dataclass(frozen=True)
class Site(HistorySite):
    cell: list[int] | None = None  # its indices in its grid


class Hindcast:
    """Keeps what the batches of one job share."""

    def __init__(self, scratch: Scratch, options: HistoryFileOptions, limits: Limits) -> None:
        self._scratch, self._options, self._limits = scratch, options, limits
        self._reader: Callable[[Span], _StackReader] = lru_cache(_STACKS_KEPT)(
            partial(_StackReader, scratch, limits=limits)
        )

    @cached_property
    def gathered(self) -> Gathered:
        return Gathered.model_validate_json(self._scratch.read(Span("gathered")))

    def batch(self, number: int) -> list[Site]:
        """Their values are fetched when the first is read."""
        blob, start, _ = self.gathered.bounds
        first, end = np.frombuffer(self._scratch.read(Span(blob, start + 8 * number, 16)), "<i8").tolist()
        sites, numbers = (
            BATCH.validate_json(self._scratch.read(Span(blob, first, end - first))),
            dict[Span, list[int]](),
        )
        for span, place in (part for site in sites for part in site.parts if not isinstance(part, Loose)):
            numbers.setdefault(span, []).append(place)
        files = {span: (self._reader(span).file(own, self._options), own) for span, own in numbers.items()}
        return [self._site(site, files) for site in sites]

    def _loose_part(self, loose: Loose) -> _Part:
        def read(expects_period: bool) -> Series:
            return series_at(self._scratch, loose.series if expects_period else loose.without_period or loose.series)

        return _Part(loose.name, loose.has_heights, loose.has_period, read)

    def _site(self, site: Listed, files: dict[Span, tuple[HistoryFile, list[int]]]) -> Site:
        parts = []
        for part in (*site.parts, *self.gathered.for_all):
            if isinstance(part, Loose):
                parts.append(self._loose_part(part))
            else:
                file, numbers = files[part[0]]
                read = partial(file.read, numbers.index(part[1]), False)
                parts.append(_Part(file.name, bool(file.heights), file.has_period, read))
        history = partial(self._history, site, parts)
        if not site.parts:
            return Site(site.label, None, None, history)
        if isinstance(first := site.parts[0], Loose):
            return Site(site.label, first.latitude, first.longitude, history, first.depth, first.packings)
        (file, numbers), cell = files[first[0]], [int(each[first[1]]) for each in self._reader(first[0]).coordinates]
        latitude = longitude = depth = None
        with suppress(InputError):
            latitude, longitude = file.sites.position(numbers.index(first[1]))
            depth = file.sites.depth(numbers.index(first[1]))
        return Site(site.label, latitude, longitude, history, depth, file.packings, cell)

    def _history(self, site: Listed, parts: list[_Part]) -> Reading[SeaHistory]:
        if site.refusal:
            raise InputError(*site.refusal)
        others = [part for part in parts if not part.has_heights]
        is_apart, found = any(part.has_period for part in others), list[Series]()
        for part in sorted(parts, key=lambda part: not part.has_heights):
            try:
                found.append(part.read(part.has_period or not is_apart))
            except InputError as error:
                prefix = f"{quoted(part.name)}: " if len(self.gathered.files) > 1 else ""
                raise InputError(prefix + error.message, error.location) from None
            self._limits.check("max_array_values", sum(len(each.hs) for each in found), "the number of sea states")
        series, used = joined(found[: len(parts) - len(others)], found[len(parts) - len(others) :])
        for part in (part for part, is_used in zip(others, used, strict=True) if not is_used):
            message = f"{quoted(part.name)} has no Hs and adds nothing to the other files, so it was left out."
            series.warnings.append(caution("file_ignored", message))
        return _reading(series, self._options, needs_period=False)
