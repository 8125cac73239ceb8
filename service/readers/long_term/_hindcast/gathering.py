"""Joins what the steps of turning have written: each grid's files end to end, and each site's parts by its name."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import PurePosixPath

import numpy as np
from pydantic import TypeAdapter

from api_schemas.common import AnswerWarning
from service.errors import Fault, InputError, excerpt
from service.readers._in_place.places import quoted
from service.readers.long_term._hindcast.batches import Batches
from service.readers.long_term._hindcast.records import (
    Attributes,
    Gathered,
    Listed,
    Loose,
    Order,
    Piece,
    Placed,
    Refused,
    Stack,
    Stretch,
    Tile,
    Turned,
)
from service.readers.long_term._hindcast.scratch import Scratch, Span, Writer
from service.readers.long_term._hindcast.selection import APART, Wanted
from service.readers.long_term._hindcast.turning import found_in
from service.readers.meaning.sites import position_label
from service.warn import caution, critical

BATCH: TypeAdapter[list[Listed]] = TypeAdapter(list[Listed])

_SAME_POINT = 1e-3  # degrees
_USUAL_BATCHES, _MOST_IN_A_BATCH, _BATCH_ROWS = 20, 32, 2_000_000
_UPLOAD_BATCHES, _UPLOAD_BATCH_ROWS = 25, 500_000  # an upload's batch may pass whole through a worker and Redis
_FILES_NAMED, _FILES_LISTED = 20, 1000


def _placed(piece: Piece, firsts: dict[Order, int]) -> Placed:
    runs, row = list[tuple[int, int, int]](), 0
    for order, first, count in piece.runs:
        if order in firsts:
            if runs and (runs[-1][0] + runs[-1][2], runs[-1][1] + runs[-1][2]) == (row, firsts[order] + first):
                runs[-1] = (*runs[-1][:2], runs[-1][2] + count)
            else:
                runs.append((row, firsts[order] + first, count))
        row += count
    return Placed(span=piece.span, length=row, runs=runs)


def _stack(
    key: str, found: Turned, stretches: list[Stretch], pieces: list[Piece], writer: Writer, scratch: Scratch
) -> Stack:
    stretches = sorted(stretches, key=lambda each: (each.start, each.order))
    firsts, packings, start, row = dict[Order, int](), dict[str, list[tuple[int, Attributes]]](), writer.size, 0
    for stretch in stretches:
        writer.add(scratch.read(stretch.times))
        for name, packing in stretch.packings.items():
            if not (own := packings.setdefault(name, [])) or ascii(own[-1][1]) != ascii(packing):  # NaN is no NaN
                own.append((row, packing))
        firsts[stretch.order], row = row, row + stretch.rows
    tiles: dict[str, dict[Tile, list[Placed]]] = {}
    for piece in pieces:
        tiles.setdefault(piece.field, {}).setdefault(piece.tile, []).append(_placed(piece, firsts))
    return Stack(
        key=key,
        grid=found.grids[key],
        times=Span(writer.name, start, writer.size - start),
        files=[(each.name, firsts[each.order]) for each in stretches],
        packings=packings,
        conversions=list(dict.fromkeys(text for each in stretches for text in each.conversions))[:_FILES_NAMED],
        pieces={name: list(own.items()) for name, own in tiles.items()},
    )


def _all_found(scratch: Scratch, steps: int) -> Turned:
    """Without the files that any step has refused."""
    found = Turned()
    for own in (found_in(scratch, step) for step in range(steps)):
        found.grids = own.grids | found.grids
        found.stretches += own.stretches
        found.pieces += own.pieces
        found.loose += own.loose
        found.refused += own.refused
        found.names = found.names or own.names
        found.lacking |= {key: text and found.lacking.get(key, text) for key, text in own.lacking.items()}
    refused = {each.order: each for each in reversed(found.refused)}
    found.refused = [refused[order] for order in sorted(refused)]
    found.stretches = [each for each in found.stretches if each.order not in refused]
    return found


@dataclass(slots=True)
class _Site:
    label: str
    position: tuple[float, float] | None  # where it takes that to tell the site from others of its label
    parts: list[tuple[Span, int] | Loose] = field(default_factory=list)


class _Sites:
    """Parts with one label are one site, unless it is no name, such as a number in a row, and they lie apart."""

    def __init__(self) -> None:
        self.all, self._by_label = list[_Site](), dict[str, list[_Site]]()

    def add(
        self, label: str, position: tuple[float, float] | None, part: tuple[Span, int] | Loose, is_new: bool
    ) -> bool:
        """Without `is_new`, the part only joins a site that is there. Says whether it has one."""
        for site in self._by_label.get(label, ()):
            if not (position and site.position) or max(map(_gap, position, site.position)) < _SAME_POINT:
                site.parts.append(part)
                return True
        if is_new:
            self.all.append(_Site(label, position, [part]))
            self._by_label.setdefault(label, []).append(self.all[-1])
        return is_new

    def name_apart(self) -> None:
        for site in self.all:
            if site.position and len(self._by_label[site.label]) > 1:
                site.label += APART + position_label(*site.position)


def _gap(degrees: float, other: float) -> float:
    return abs((degrees - other + 180) % 360 - 180)


def _refusal(refused: list[Refused], among: int) -> InputError:
    def fault(file: Refused) -> Fault:
        return Fault(file.location, f"{quoted(file.name)}: {file.message}" if among > 1 else file.message)

    first, *others = map(fault, refused[:_FILES_NAMED])
    rest = f" ({len(refused) - 1:,} more cannot be read)" if others else ""
    return InputError(first.message + rest, first.location, others)


def _left_out(names: list[str], why: str) -> list[AnswerWarning]:
    more = f" and {len(names) - _FILES_NAMED:,} more" if len(names) > _FILES_NAMED else ""
    message = f"Left out, since they {why}: {', '.join(map(quoted, names[:_FILES_NAMED]))}{more}."
    return [caution("file_ignored", message)] if names else []


@dataclass
class Gathering:
    scratch: Scratch
    wanted: Wanted
    is_upload: bool  # there an unreadable file is always a site that fails, as the released route has it
    sites: _Sites = field(default_factory=_Sites)
    for_all: list[Loose] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    sea_states: int = 0
    longest: int = 1

    def _add_stack(self, stack: Stack, writer: Writer) -> None:
        span, arrays = writer.add(stack.model_dump_json().encode()), self.scratch.arrays(Span(f"grid-{stack.key}"))
        is_used, grid, rows = False, stack.grid, stack.times.size // 8
        for number, label in enumerate(arrays["labels"].tolist()):
            latitude, longitude = (
                arrays["position"][:, number].tolist() if grid.needs_positions else (math.nan, math.nan)
            )
            position = None if math.isnan(latitude + longitude) else (latitude, longitude)
            is_used |= self.sites.add(label, position, (span, number), grid.has_heights)
        self.unused += [] if is_used else [name for name, _ in stack.files]
        self.sea_states += grid.has_heights * rows * len(arrays["labels"])
        self.longest = max(self.longest, rows)

    def _add_loose(self, loose: Loose) -> None:
        if loose.is_alone and not loose.has_heights:
            self.for_all.append(loose)
        elif self.sites.add(loose.label, None, loose, loose.has_heights) and loose.has_heights:
            self.sea_states += loose.rows

    def _add_all(self, found: Turned, writer: Writer) -> None:
        """Files with Hs come first, in their order."""
        stretches, pieces = dict[str, list[Stretch]](), dict[str, list[Piece]]()
        for stretch in found.stretches:
            stretches.setdefault(stretch.grid, []).append(stretch)
        for piece in found.pieces:
            pieces.setdefault(piece.grid, []).append(piece)
        parts: list[tuple[bool, Order, str | Loose]] = [
            (not each.has_heights, each.order, each) for each in found.loose
        ]
        parts += [(not found.grids[key].has_heights, own[0].order, key) for key, own in stretches.items()]
        for *_, part in sorted(parts, key=lambda item: item[:2]):
            if isinstance(part, Loose):
                self._add_loose(part)
            else:
                self._add_stack(
                    _stack(part, found, stretches[part], pieces.get(part, []), writer, self.scratch), writer
                )
            self.wanted.check_count(len(self.sites.all))
        self.sites.name_apart()

    def _refuse_empty(self, found: Turned, count: int) -> None:
        has_heights = any(grid.has_heights for grid in found.grids.values()) or found.names
        if unreadable := [each for each in found.refused if not (each.is_other and has_heights)]:
            raise _refusal(unreadable, count if self.is_upload else 2)
        if self.wanted.site and found.names:
            names = ", ".join(map(excerpt, found.names))
            raise InputError(
                f"{excerpt(self.wanted.site)} is not among the sites, the first of which are: {names}", "site"
            )
        if self.wanted.bbox and (has_heights or not (found.grids or found.loose)):
            raise InputError("holds no site of the files; it is west, south, east and north, in degrees", "bbox")
        raise InputError("is required, since no variable of the files is named as Hs", "column")

    def _only(self) -> None:
        """Keep the one site that is asked for."""
        name, sites = (self.wanted.site or "").strip().casefold(), self.sites.all
        self.sites.all = [site for site in sites if site.label.casefold() == name] or sites
        if len(self.sites.all) > 1:
            names = ", ".join(excerpt(site.label) for site in self.sites.all[:8])
            raise InputError(f"must name one site, such as: {names}", "site")

    def _with_refused(self, found: Turned) -> tuple[Iterator[Listed], int, list[AnswerWarning]]:
        """A file that cannot be read is a site that fails, unless it may be a part of the other sites' histories."""
        is_joined = bool(found.stretches) or any(len(site.parts) > 1 for site in self.sites.all)
        suffixes = {PurePosixPath(each.name).suffix for each in (*found.stretches, *found.loose)}
        others, unreadable = list[Refused](), list[Refused]()
        for each in found.refused:  # the bathymetry beside a hindcast is no part of it, but a month of garbage is
            is_other = each.is_other and (each.has_arrays or PurePosixPath(each.name).suffix not in suffixes)
            (others if is_other else unreadable).append(each)
        warnings = _left_out(self.unused, "have no Hs and none of the sites")
        if unreadable and not self.is_upload and (is_joined or self.wanted.site):
            raise _refusal(unreadable, 2)
        if unreadable and is_joined:
            names = ", ".join(quoted(each.name) for each in unreadable[:_FILES_NAMED])
            message = f"The histories lack whatever these files hold, since they cannot be read: {names}."
            warnings.append(critical("files_unreadable", message))
        failed = found.refused if self.is_upload else unreadable
        warnings += [] if self.is_upload else _left_out([each.name for each in others], "hold no sea states")

        def listed() -> Iterator[Listed]:
            yield from (Listed.model_construct(label=site.label, parts=site.parts) for site in self.sites.all)
            for each in failed:
                yield Listed(label=each.name, refusal=(f"{quoted(each.name)}: {each.message}", each.location))

        return listed(), len(self.sites.all) + len(failed), warnings

    def run(self, steps: int, keeps_one: bool = False) -> Gathered:
        """Also leaves it in the blob `gathered`."""
        found = _all_found(self.scratch, steps)
        names = {each.order: each.name for each in (*found.stretches, *found.loose, *found.refused)}
        with self.scratch.writing("sites") as writer:
            self._add_all(found, writer)
            if not self.sites.all:
                self._refuse_empty(found, len(names))
            for key, message in found.lacking.items():
                if message:
                    raise InputError(message, key.partition(" ")[0])
            if keeps_one:
                self._only()
            sites, count, warnings = self._with_refused(found)
            usual, rows = (_UPLOAD_BATCHES, _UPLOAD_BATCH_ROWS) if self.is_upload else (_USUAL_BATCHES, _BATCH_ROWS)
            batches = Batches.of(count, max(min(count // usual, _MOST_IN_A_BATCH, rows // self.longest), 1))
            offsets = [writer.size]
            for first, end in pairwise([*batches.starts(), count]):
                writer.add(BATCH.dump_json([next(sites) for _ in range(first, end)]))
                offsets.append(writer.size)
            bounds = writer.add(np.array(offsets, "<i8"))
        files = [names[order] for order in sorted(names)]
        if len(files) > _FILES_LISTED:
            files[_FILES_LISTED - 1 :] = [f"and {len(files) - _FILES_LISTED + 1:,} more"]
        gathered = Gathered(
            batches=batches,
            bounds=bounds,
            sea_states=self.sea_states,
            files=files,
            warnings=warnings,
            for_all=self.for_all,
        )
        with self.scratch.writing("gathered") as writer:
            writer.add(gathered.model_dump_json().encode())
        return gathered
