"""Reads files once, a slab at a time, and writes their values to the scratch space site by site."""

import hashlib
import itertools
import logging
import math
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from api_schemas.long_term import HistoryFileOptions
from api_schemas.variables import VARIABLES
from service.errors import CrestlineError, InputError, LimitError
from service.readers._in_place.opening import Opened, Opener
from service.readers._in_place.places import Entry, quoted
from service.readers._planned import planned_arrays, split_matrices
from service.readers._refusals import NoTableError
from service.readers.long_term._hindcast.holding import Holding
from service.readers.long_term._hindcast.layout import Layout, Layouts, is_of_packing, meaning_of, plain
from service.readers.long_term._hindcast.loose import store_sites
from service.readers.long_term._hindcast.records import Grid, Order, Piece, Refused, Share, Stretch, Tile, Turned
from service.readers.long_term._hindcast.scratch import Scratch, Span, Writer
from service.readers.long_term._hindcast.selection import Points, Wanted
from service.readers.long_term._hindcast.slabs import cuts, ranges_of, within
from service.readers.long_term._inference import stated_column
from service.readers.long_term.history import _open
from service.readers.long_term.history_file import HistoryFile
from service.readers.long_term.quantities import names_hs
from service.readers.meaning.sites import Indices
from service.readers.meaning.times import along_valid_time, times_along
from service.readers.variables import ArrayFile, Variable, refusing_corruption
from service.readers.workbook import on_fitting_sheet
from service.settings import MEGABYTE

STEP_BYTES = 512 * MEGABYTE  # the most that one step should read
_LEAST_SHARE_BYTES, _USUAL_SHARES = 32 * MEGABYTE, 64
_PARTS = (0, 0.55, 0.87, 1)  # of a step's files: the values of each part go to the disk while the next is read
_WORTH_A_READ = 16_000  # bytes of one site; a slab with fewer is joined to the next

logger = logging.getLogger(__name__)


class _Slab(NamedTuple):
    variable: Variable
    tile: Tile
    window: tuple[slice, ...]


@dataclass
class Reading:
    """What all steps of one job share."""

    opener: Opener
    options: HistoryFileOptions
    wanted: Wanted
    scratch: Scratch
    file_count: int
    shown: Callable[[Entry], str] = lambda entry: entry.name  # a file's name in answers and messages
    on_file: Callable[[str], None] = lambda _: None
    divides: bool = True  # whether a large file is left to several later steps
    layouts: Layouts = field(init=False)

    def __post_init__(self) -> None:
        self.layouts = Layouts(self.options)

    def turn(self, step: int, files: Sequence[tuple[int, Entry]], share: Share | None = None) -> None:
        """Leaves a `Turned` in the blob `found-<step>`."""
        parts = itertools.pairwise(math.ceil(each * len(files)) for each in _PARTS)
        with ExitStack() as stack, ThreadPoolExecutor(2) as disk, self.scratch.writing(f"values-{step}") as writer:
            turner, storing = _Turner(self, writer, stack, share), []
            for part, (first, end) in enumerate(parts):
                for number, entry in files[first:end]:
                    turner.read(number, entry)
                storing.append(disk.submit(turner.holding.store, self.scratch, f"joined-{step}-{part}"))
                turner.holding = Holding(stack)
        turner.found.pieces += [piece for each in storing for piece in each.result()]
        with self.scratch.writing(f"found-{step}") as writer:
            writer.add(turner.found.model_dump_json().encode())


def found_in(scratch: Scratch, step: int) -> Turned:
    return Turned.model_validate_json(scratch.read(Span(f"found-{step}")))


def _named_columns(options: HistoryFileOptions) -> Iterator[tuple[str, str]]:
    for own in VARIABLES.values():
        if own.option and (name := getattr(options, own.option, None)) and name.strip().lower() != "none":
            yield own.option, name
    yield from (("plan.columns", each.name) for each in (options.plan.columns if options.plan else ()) if each.quantity)


def _slabs(
    variable: Variable, layout: Layout, chunks: Sequence[int], coordinates: Sequence[Indices]
) -> Iterator[_Slab]:
    """One tile after the other, and each in the order of its rows."""
    by_axis = dict(zip(layout.sizes, coordinates, strict=True))
    is_whole = [axis not in by_axis and axis != layout.along for axis in variable.axes]
    chunks = [size if whole else chunk for chunk, size, whole in zip(chunks, variable.shape, is_whole, strict=True)]
    ranges = [
        ranges_of(by_axis[axis], chunk) if axis in by_axis else [(0, size)]
        for axis, size, chunk in zip(variable.axes, variable.shape, chunks, strict=True)
    ]
    parts = dict(zip(variable.axes, cuts(ranges, chunks), strict=True))
    for tile in itertools.product(*(parts.get(axis, [(0, size)]) for axis, size in layout.sizes.items())):
        spans = {axis: own[0] for axis, own in parts.items()} | dict(zip(layout.sizes, tile, strict=True))
        for rows in parts[layout.along]:
            spans[layout.along] = rows
            yield _Slab(variable, tile, tuple(slice(*spans[axis]) for axis in variable.axes))


def _by_site(slab: _Slab, layout: Layout, coordinates: Sequence[Indices]) -> NDArray[Any]:
    """A row for each site at the coordinates, with the values as they are stored."""
    axes = slab.variable.axes
    own = [place for place, axis in enumerate(layout.sizes) if axis in axes]
    first = [*(axes.index(list(layout.sizes)[place]) for place in own), axes.index(layout.along)]
    values = slab.variable._stored(slab.window).astype(slab.variable.dtype, copy=False)
    values = values.transpose([*first, *(axis for axis in range(len(axes)) if axis not in first)])
    if math.prod(values.shape[: len(own)]) == len(coordinates[0]) and len(own) == len(coordinates):  # all of the tile
        return np.ascontiguousarray(values).reshape(len(coordinates[0]), -1)
    chosen = values[tuple(coordinates[place] - slab.tile[place][0] for place in own)] if own else values[None]
    count = len(coordinates[0])
    return np.ascontiguousarray(np.broadcast_to(chosen, (count, *chosen.shape[1:]))).reshape(count, -1)


@contextmanager
def _logging_surprises() -> Iterator[None]:
    try:
        yield
    except (CrestlineError, MemoryError):
        raise
    except Exception:
        logger.exception("a reader failed")
        raise


class _Turner:
    def __init__(self, reading: Reading, writer: Writer, stack: ExitStack, share: Share | None) -> None:
        self._reading, self._writer, self._share = reading, writer, share
        self.holding = Holding(stack)
        self._places: tuple[str, Indices] = ("", np.empty(0, np.intp))  # of the latest grid
        self._with_arrays: Order | None = None  # the latest file that opened as arrays
        self.found = Turned()

    @contextmanager
    def _noting_refusal(self, order: Order, name: str) -> Iterator[None]:
        try:
            with refusing_corruption("its content"), _logging_surprises():
                yield
        except LimitError as error:
            raise LimitError(f"{quoted(name)}: {error.message}", error.location) from None
        except InputError as error:
            is_other = error.location == "column" or isinstance(error, NoTableError)
            about = {"message": error.message, "location": error.location, "is_other": is_other}
            self.found.refused.append(Refused(order=order, name=name, has_arrays=self._with_arrays == order, **about))

    def read(self, number: int, entry: Entry) -> None:
        self._reading.on_file(name := self._reading.shown(entry))
        with self._noting_refusal((number, 0), name), self._reading.opener.members(entry, name) as members:
            for place, (inner, open_member) in enumerate(members):
                with self._noting_refusal((number, place), inner), ExitStack() as stack:
                    is_alone = self._reading.file_count == len(members) == 1
                    self._read_member(open_member(stack), entry, (number, place), is_alone, stack)

    def _read_member(self, opened: Opened, entry: Entry, order: Order, is_alone: bool, stack: ExitStack) -> None:
        options, file = self._reading.options, opened.file
        found: Layout | HistoryFile
        if opened.arrays is None:
            read = partial(_open, file, stack, True, options, is_alone)
            found, warnings = on_fitting_sheet(file, options, names_hs, read)
            dataset, meaning = found.dataset, ""
            dataset.warnings.extend(warnings)
        else:
            self._with_arrays = order
            dataset = split_matrices(along_valid_time(planned_arrays(opened.arrays, options.plan)))
            found = self._reading.layouts.of(file.name, dataset, meaning := meaning_of(dataset))
        self._look_for_named(dataset)
        if isinstance(found, HistoryFile):
            self.found.loose += list(store_sites(found, order, self._reading.wanted, self._writer, self.found.names))
        else:
            self._read_grid(opened, entry, order, dataset, found, meaning)

    def _look_for_named(self, dataset: ArrayFile) -> None:
        for option, name in _named_columns(self._reading.options):
            try:
                if not any(each.label == name for each in dataset.variables.values()):
                    dataset.choose(name, option)
                self.found.lacking[f"{option} {name}"] = ""
            except InputError as error:
                self.found.lacking.setdefault(f"{option} {name}", error.message)

    def _places_of(self, key: str, points: Points, grid: Callable[..., Grid]) -> Indices:
        """The chosen sites of a grid. The first step to meet it stores what is fixed about them."""
        if self._places[0] != key:
            arrays, needs_positions, names = points.chosen(self._reading.wanted)
            if not self._reading.scratch.has(f"grid-{key}"):
                with self._reading.scratch.writing(f"grid-{key}") as writer:
                    writer.add_arrays(arrays)
            self.found.grids.setdefault(key, grid(needs_positions=needs_positions))
            self.found.names = self.found.names or names
            self._places = key, arrays["places"]
        return self._places[1]

    def _read_grid(
        self, opened: Opened, entry: Entry, order: Order, dataset: ArrayFile, layout: Layout, meaning: str
    ) -> None:
        options, conversions = self._reading.options, list[str]()
        column = options.time_column or stated_column(options, "time")
        times = times_along(dataset, dataset.variables[layout.anchor], column, conversions)
        if times is None or times.dimension != layout.along:
            raise InputError("has no times", "time_column")
        warnings, points = list({each.message: each for each in dataset.warnings}.values()), Points(dataset, layout)
        key = hashlib.sha256(ascii([meaning, points.digest(), times.label]).encode()).hexdigest()[:32]

        def grid(needs_positions: bool) -> Grid:
            about = {"shape": layout.shape, "fields": layout.fields, "has_heights": layout.has_heights}
            described = {"format": dataset.format, "attributes": plain(dataset.attributes), "warnings": warnings}
            return Grid(time_label=times.label, needs_positions=needs_positions, **about, **described)

        if not (places := self._places_of(key, points, grid)).size:
            return
        variables = [dataset.variables[name] for name in layout.names("turned")]
        if not self._share:
            ticks = times.values.astype("<M8[us]").view("<i8")
            known = ticks[~np.isnat(times.values)]
            stretch = Stretch(
                order=order,
                name=opened.file.name,
                grid=key,
                rows=len(ticks),
                start=int(known[0]) if known.size else 0,
                times=self._writer.add(np.ascontiguousarray(ticks)),
                packings={
                    each.name: plain({name: value for name, value in each.attributes.items() if is_of_packing(name)})
                    for each in variables
                },
                conversions=conversions,
            )
            self.found.stretches.append(stretch)
        coordinates, slabs = np.unravel_index(places, layout.shape), list[_Slab]()
        for each in variables:
            chunks = opened.chunks.get(each.name, (1,) * len(each.shape))
            slabs += _slabs(each, layout, chunks if len(chunks) == len(each.shape) else each.shape, coordinates)
        self._hold(self._own(slabs, opened, entry, order), key, order, layout, coordinates)

    def _own(self, slabs: list[_Slab], opened: Opened, entry: Entry, order: Order) -> list[_Slab]:
        """Those that this step reads. A large file is only noted, as shares for later steps."""
        if share := self._share:
            return slabs[len(slabs) * share.number // share.count : len(slabs) * (share.number + 1) // share.count]
        size = sum(each.variable.dtype.itemsize * math.prod(a.stop - a.start for a in each.window) for each in slabs)
        share_bytes = min(max(size / _USUAL_SHARES, _LEAST_SHARE_BYTES * self._reading.file_count), STEP_BYTES)
        count = min(math.ceil(size / share_bytes), len(slabs))
        if count < 2 or not (opened.is_divisible and self._reading.divides):
            return slabs
        self.found.shares += [Share(file=order[0], entry=entry, number=each, count=count) for each in range(count)]
        return []

    def _hold(self, slabs: list[_Slab], key: str, order: Order, layout: Layout, coordinates: Sequence[Indices]) -> None:
        for tile, own in itertools.groupby(slabs, lambda slab: slab.tile):
            members = within(tile, coordinates)
            for slab in own if members.size else ():
                rows = slab.window[slab.variable.axes.index(layout.along)]
                name, run = slab.variable.name, (order, rows.start, rows.stop - rows.start)
                values = _by_site(slab, layout, [each[members] for each in coordinates])
                if values[0].nbytes >= _WORTH_A_READ:
                    span = self._writer.add(values)
                    self.found.pieces.append(Piece(grid=key, field=name, tile=tile, span=span, runs=[run]))
                else:
                    self.holding.add(key, name, tile, values, run)
