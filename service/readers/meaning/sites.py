"""The sites that a file holds: along dimensions, or row by row. None is merged with another, or split, unasked."""

import itertools
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray, TimeArray
from api_schemas.common import MAX_DEPTH, MIN_DEPTH
from service.errors import InputError, excerpt
from service.readers._words import SHARED, SITES
from service.readers.dataset import Column, TableFile
from service.readers.meaning.quantities import first_named, is_named, named, words_of
from service.readers.numerals import parse_number
from service.readers.units import meters_per
from service.readers.variables import ArrayFile, Variable

Indices = NDArray[np.intp]

NEARBY = 0.2  # degrees: what a buoy moves from one mooring to the next

_HEMISPHERES = {"latitude": "NS", "longitude": "EW"}
_METERS_A_DEGREE = 111_000
_REPEATED = 0.05  # of the rows: more with the time of another mean several sites
_ROWS_JUDGED = 5000
_KEPT_VALUES = 16_000_000  # of each variable, held for the sites that follow


def ranks(values: NDArray[np.generic]) -> tuple[Indices, Indices]:
    """Each distinct value's first place, and each value's number, both in order of appearance."""
    _, first, numbers = np.unique(values, return_index=True, return_inverse=True)
    return np.sort(first), np.argsort(np.argsort(first))[numbers]


def _degrees(value: float, quantity: str) -> str:
    return f"{abs(value):.7g}{_HEMISPHERES[quantity][int(value < 0)]}"


def position_label(latitude: float, longitude: float) -> str:
    return f"{_degrees(latitude, 'latitude')} {_degrees(longitude, 'longitude')}"


def labels_along(dataset: ArrayFile, dimension: str, size: int) -> list[str]:
    """The names along a dimension, or else its coordinates, or else numbers from 1."""
    along = [variable for variable in dataset.variables.values() if variable.dimensions[:1] == (dimension,)]
    for variable in along:
        if variable.dtype.kind in "SOU":
            names = variable.texts()
            if len(set(names)) == len(names) == size and all(names):
                return names
    numeric = [variable for variable in along if variable.is_numeric and len(variable.shape) == 1]
    for variable in [each for each in numeric if each.names[0] == dimension] or named(numeric, "site"):
        if len(np.unique(values := variable.read())) == size:
            side = next((quantity for quantity in _HEMISPHERES if is_named(dimension, quantity)), None)
            return [_degrees(value, side) if side else f"{value:.10g}" for value in values]
    return [str(number + 1) for number in range(size)]


def are_parts(labels: Iterable[str]) -> bool:
    """Whether names such as `wind sea`, `swell 1` and `total` are those of one sea's parts, and not of places."""
    names = {words_of(label) for label in set(labels)} - {"total", "combined", "all", ""}
    return len(names) > 1 and all(SITES.part_label.fullmatch(name) for name in names)


def is_partition(dataset: ArrayFile, dimension: str) -> bool:
    """By the dimension's name, by those of its coordinate, or by the names along it."""
    coordinate = dataset.variables.get(dimension)
    texts = (
        each for each in dataset.variables.values() if each.dimensions[:1] == (dimension,) and each.dtype.kind in "SOU"
    )
    return any(are_parts(each.texts()) for each in texts) or any(
        is_named(name, "partition") for name in (coordinate.names if coordinate else [dimension])
    )


def position_of(dataset: ArrayFile) -> tuple[float, float] | None:
    """The latitude and longitude of a file that has one of each, as variables or as attributes."""
    found = []
    for quantity in _HEMISPHERES:
        lone = [each for each in named(dataset.variables.values(), quantity) if each.is_numeric]
        stated = [parse_number(str(value)) for name, value in dataset.attributes.items() if is_named(name, quantity)]
        stated[:0] = [values.item() for each in lone if (values := np.unique(each.read())).size == 1]
        found.append(next((value for value in stated if value is not None and abs(value) <= 360), None))
    return None if found[0] is None or found[1] is None else (found[0], found[1])


def are_apart(positions: Iterable[tuple[float | None, float | None] | None]) -> bool:
    known = np.array([each for each in positions if each and None not in each], float).reshape(-1, 2)
    return bool((np.abs((known - known[:1] + 180) % 360 - 180) > NEARBY).any())


def station_of(dataset: ArrayFile) -> str | None:
    """The one station that the file's attributes or its heading name."""
    stated = (
        str(value).strip()
        for name, value in dataset.attributes.items()
        if SITES.station_attribute.fullmatch(words_of(name))
    )
    remarks = (match[1] for line in dataset.heading[:50] if (match := SITES.station_remark.fullmatch(line[:200])))
    return next(filter(None, stated), None) or next((name for name in remarks if re.fullmatch(r"\d{3,7}", name)), None)


@dataclass(frozen=True)
class RowSites:
    """Each row's site as a number from 0, the name of each site, and the columns that tell them apart."""

    numbers: Indices
    labels: list[str]
    variables: list[Variable]
    is_partition: bool = False

    @cached_property
    def _by_site(self) -> tuple[Indices, Indices]:
        order = np.argsort(self.numbers, kind="stable")
        return order, np.searchsorted(self.numbers[order], np.arange(len(self.labels) + 1))

    def of(self, site: int) -> Indices:
        order, starts = self._by_site
        return order[starts[site] : starts[site + 1]]


def _row_sites(variables: list[Variable]) -> RowSites:
    columns = [variable.coded() for variable in variables]
    codes = [np.nan_to_num(column.read().ravel(), nan=-1) for column in columns]
    key = np.zeros(len(codes[0]), np.intp)
    for values in codes:
        key = ranks(key * len(key) + ranks(values)[1])[1]
    first, numbers = ranks(key)
    if len(variables) == 2 and is_named(variables[0].names[0], "latitude"):
        return RowSites(numbers, list(map(position_label, codes[0][first], codes[1][first])), variables)
    parts = [column.words(values[first]) for column, values in zip(columns, codes, strict=True)]
    for words, variable in zip(parts, variables, strict=True):
        if variable.is_numeric and isinstance(variable, Column) and len(words) > 1:  # 067 keeps its zero
            texts = variable.texts()
            words[:] = [texts[row] if texts[row].isdigit() else word for row, word in zip(first, words, strict=True)]
    is_partition = any(is_named(variable.names[0], "partition") for variable in variables) or any(map(are_parts, parts))
    return RowSites(numbers, [" ".join(words) for words in zip(*parts, strict=True)], variables, is_partition)


def _repeated_share(*keys: NDArray[np.generic]) -> float:
    order = np.lexsort(keys)
    return float(np.all([key[order][1:] == key[order][:-1] for key in keys], axis=0).sum() / len(order))


def _by_position(columns: list[Variable], time: TimeArray | None, is_repeated: bool) -> RowSites | None:
    """A buoy's own position wanders, so positions are sites only if they share times, or are few and far apart."""
    for quantities in (("latitude", "longitude"), ("x", "y")):
        pair = [found for quantity in quantities if (found := first_named(columns, quantity)) and found.is_numeric]
        is_projected = bool(pair) and words_of(pair[0].name).startswith("easting")
        if len(pair) < 2 or not (is_repeated or is_projected or quantities[0] == "latitude"):
            continue
        sites = _row_sites(pair)
        if is_repeated and time is not None and _repeated_share(time, sites.numbers) < _repeated_share(time):
            return sites
        if 1 < len(sites.labels) <= min(len(sites.numbers) / 10, 100):
            points = np.column_stack([each.read().ravel()[ranks(sites.numbers)[0]] for each in pair])
            distances = np.abs(points[:, None] - points).max(axis=2)[np.triu_indices(len(points), 1)]
            if quantities[0] == "latitude" and (distances > NEARBY).all() and (np.abs(points) <= 360).all():
                return sites
            if is_projected and (distances > NEARBY * _METERS_A_DEGREE).all():
                return sites
    return None


def _roughness(values: FloatArray, lag: int = 1) -> float:
    steps = np.abs(values[lag:] - values[:-lag])
    return float(np.partition(steps, len(steps) // 2)[len(steps) // 2]) if len(steps) else 0.0


def alternates(time: TimeArray, hs: FloatArray) -> bool:
    """Whether each sea state is far less like the next than like a later one, as where sites take turns."""
    rows, counts = np.flatnonzero(hs > 0), time.view(np.int64)
    if np.isnat(time[:1]).any() or (counts[1:] < counts[:-1]).any():  # NaT counts as the least
        rows = rows[np.argsort(time[rows], kind="stable")]
    series = hs[rows[:_ROWS_JUDGED]]
    return len(series) > 50 and _roughness(series) > 2 * min(_roughness(series, lag) for lag in range(2, 13))


def _by_any_column(columns: list[Variable], time: TimeArray, is_repeated: bool, is_mixed: bool) -> RowSites | None:
    """A column of few values, for each of which the times do not repeat."""
    for column in columns:
        name = column.names[0]
        is_name = bool(SITES.may_name_sites.fullmatch(words_of(name)))
        if words_of(name) == "expver" or not (
            is_name or ((is_repeated or is_mixed) and not is_named(name, "flag", "status", "hs", "height"))
        ):
            continue
        sites = _row_sites([column])
        counts = np.bincount(sites.numbers)
        if not 1 < len(counts) <= len(time) / 3 or _repeated_share(time, sites.numbers) > _REPEATED:
            continue
        if any(re.fullmatch(SHARED["verified"], label.lower()) for label in sites.labels if len(label) > 1):
            continue  # a status, whose rows repeat those of another
        in_turn = sites.numbers[np.argsort(time, kind="stable")]
        takes_turns = (np.diff(in_turn) != 0).mean() > 0.4 and counts.min() > counts.max() / 3
        if is_name or takes_turns or (is_repeated and column.dtype.kind == "O"):
            return sites
    return None


def _spelled_alike(sites: RowSites, time: TimeArray) -> RowSites:
    """Names that differ only in case, spacing or a last period are one site, unless they share a time."""
    keys = [" ".join(unicodedata.normalize("NFKC", label).casefold().rstrip(". ").split()) for label in sites.labels]
    if len(set(keys)) == len(keys):
        return sites
    groups = ranks(np.array(keys))[1]
    if _repeated_share(time, groups[sites.numbers]) > _repeated_share(time, sites.numbers):
        return sites
    rows = np.bincount(sites.numbers)
    commonest = {groups[site]: sites.labels[site] for site in np.argsort(rows, kind="stable")}
    return replace(sites, numbers=groups[sites.numbers], labels=[commonest[group] for group in sorted(commonest)])


def _is_blank(sites: RowSites) -> bool:
    return len(sites.labels) == 1 and all(
        np.isnan(each.read()).all() if each.is_numeric else sites.labels == [""] for each in sites.variables
    )


def sites_by_row(
    columns: list[Variable], time: TimeArray | None, chosen: Variable | None = None, is_mixed: bool = False
) -> RowSites | None:
    """By the columns that are named for sites, or else by position, or by any that tells rows of one time apart.

    With `is_mixed`, the values show that there are several sites, though their times differ.
    """
    lone, parts = None, named(columns, "partition")[:1]
    for found in [[chosen]] if chosen else [[each, *parts] for each in named(columns, "site")] or [parts] * len(parts):
        sites = _row_sites(found)
        if time is None:
            return sites
        is_telling = len(sites.labels) < max(len(sites.numbers), 2) or _repeated_share(time)
        if chosen or (is_telling and len(sites.labels) > 1):
            return _spelled_alike(sites, time)
        if is_telling and not _is_blank(sites):  # one name for all rows, such as a kind of platform, rules out no other
            lone = lone or sites
    is_repeated = time is not None and not (time[1:] > time[:-1]).all() and _repeated_share(time) > _REPEATED
    placed = _by_position(columns, time, is_repeated) if is_repeated or not lone else None
    return placed or (None if time is None else _by_any_column(columns, time, is_repeated, is_mixed)) or lone


def sites_by_remark(dataset: ArrayFile) -> RowSites | None:
    """Where files are joined end to end, each under a comment such as `# Station: B`."""
    if not isinstance(dataset, TableFile):
        return None
    first = next((match[1] for text in dataset.heading if (match := SITES.station_remark.fullmatch(text))), "")
    later = {
        line: match[1]
        for line, text in dataset.table.remarks().items()
        if (match := SITES.station_remark.fullmatch(text))
    }
    names = np.array([first, *later.values()])
    places, numbers = ranks(names)
    if len(places) < 2 or not first:
        return None
    return RowSites(numbers[np.searchsorted(list(later), dataset.table.lines)], names[places].tolist(), [])


def _ragged_sites(dataset: ArrayFile, dimension: str, size: int) -> RowSites | None:
    """The ragged layouts of the CF conventions (section 9.3): a count for each station, or an index for each row."""
    for variable in dataset.variables.values():
        if variable.attributes.get("sample_dimension") == dimension and len(variable.dimensions) == 1:
            if (counts := np.nan_to_num(variable.read())).sum() == size and counts.min() >= 0:
                numbers = np.repeat(np.arange(len(counts)), counts.astype(np.intp))
                return RowSites(numbers, labels_along(dataset, variable.dimensions[0], len(counts)), [variable])
        elif (stations := variable.attributes.get("instance_dimension")) and variable.dimensions == (dimension,):
            count = next(
                (each.shape[0] for each in dataset.variables.values() if each.dimensions[:1] == (stations,)), 0
            )
            if count:
                numbers = np.nan_to_num(variable.read(), nan=-1).clip(-1, count).astype(np.intp)
                return RowSites(numbers, labels_along(dataset, stations, count), [variable])
    return None


@dataclass
class Sites:
    """The sites of a variable that runs along the dimension `along`. Each is known by its place in `labels`.

    Dimensions such as ERA5's `expver`, or a buoy's `depth`, are layers of one site: each time takes the first that has
    a value. With `keeps`, what is read for one site is held for the next.
    """

    dataset: ArrayFile
    variable: Variable
    along: str
    rows: RowSites | None = None
    keeps: bool = False
    _kept: dict[tuple[str, str], tuple[int, Variable]] = field(default_factory=dict)
    _named: dict[str, list[Variable]] = field(default_factory=dict)
    _columns: dict[tuple[str, str], FloatArray] = field(default_factory=dict)

    def __post_init__(self) -> None:
        sizes = dict(zip(self.variable.axes, self.variable.shape, strict=True))
        self.length = sizes.pop(self.along)
        self.layers = {name: size for name, size in sizes.items() if is_named(name, "layer") and not self._differ(name)}
        self.sizes = {name: size for name, size in sizes.items() if size != 1 and name not in self.layers}
        self.rows = None if self.sizes else _ragged_sites(self.dataset, self.along, self.length) or self.rows
        self.variable.limits.check("max_grid_cells", math.prod(self.sizes.values()), "the number of points")

    @cached_property
    def labels(self) -> list[str]:
        """Made when first asked for, since a global grid has a million."""
        parts = [labels_along(self.dataset, name, size) for name, size in self.sizes.items()]
        labels = self.rows.labels if self.rows else [" ".join(words) for words in itertools.product(*parts)]
        if labels != [""]:
            return labels
        lone = [each for each in named(self.dataset.variables.values(), "site") if each.dtype.kind in "SOU"]
        names = {name for each in lone[:1] for name in each.texts()}
        return [station_of(self.dataset) or (names.pop() if len(names) == 1 else "")]

    def _differ(self, layer: str) -> bool:
        """Whether two layers have other values at one time, as two sensors would. Then they are sites."""
        axis, size = self.variable.axes.index(layer), math.prod(self.variable.shape)
        if layer == "expver" or self.variable.shape[axis] < 2 or not 0 < size <= _KEPT_VALUES:
            return False
        values = self.variable.read()
        return bool((np.fmax.reduce(values, axis) > np.fmin.reduce(values, axis)).any())

    @property
    def are_partitions(self) -> bool:
        return self.rows.is_partition if self.rows else any(is_partition(self.dataset, name) for name in self.sizes)

    def rows_of(self, site: int) -> Indices | slice:
        return self.rows.of(site) if self.rows and len(self.labels) > 1 else slice(None)

    def fits(self, variable: Variable) -> bool:
        long = {axis for axis, size in zip(variable.axes, variable.shape, strict=True) if size != 1}
        return long <= {self.along, *self.sizes, *self.layers} and 0 not in variable.shape

    def _whole(self, variable: Variable) -> FloatArray:
        if (key := (variable.name, variable.label)) not in self._columns:
            self._columns[key] = variable.read()
        return self._columns[key]

    def _from_slab(self, variable: Variable, index: tuple[slice | int, ...]) -> FloatArray:
        """A compressed grid is slow to read point by point, so it is read in slabs of many sites."""
        axis = next((axis for axis, name in enumerate(variable.axes) if name in self.sizes), None)
        first = index[axis] if axis is not None else None
        slab, start = [slice(None)] * len(index), 0
        if axis is not None and isinstance(first, int):
            if not (width := _KEPT_VALUES // (math.prod(variable.shape) // variable.shape[axis])):
                return variable.read(index)
            start = first - first % width
            slab[axis], index = slice(start, start + width), (*index[:axis], first - start, *index[axis + 1 :])
        if (key := (variable.name, variable.label)) not in self._kept or self._kept[key][0] != start:
            self._kept.pop(key, None)  # before the next slab takes its memory
            self._kept[key] = start, variable.held(tuple(slab), fastest=self.along)
        return self._kept[key][1].read(index)

    def take(self, variable: Variable, site: int, like: Variable | None = None) -> FloatArray:
        """The variable's values at a site: along `along`, or a single one. Flags are taken from the layer of `like`."""
        values = self._layered(variable, site)
        if values.ndim == 1:
            return values
        if values.shape[1] > 1:
            guide = self._layered(like, site) if like and like.axes == variable.axes else values
            values = np.take_along_axis(values, np.isnan(guide).argmin(axis=1)[:, None], axis=1)
        return values[self.rows_of(site), 0]

    def _layered(self, variable: Variable, site: int) -> FloatArray:
        if not self.keeps and len(self.sizes) == 1 and variable.axes == (*self.sizes, self.along) and self.length:
            return variable.read((site, slice(None)))[:, None]  # a hindcast that is turned by site: the same, sooner
        if not self.fits(variable):
            raise InputError(
                f"{excerpt(variable.label)} does not have the shape of {excerpt(self.variable.label)}", "file"
            )
        place = dict(
            zip(self.sizes, np.unravel_index(site, tuple(self.sizes.values())) if self.sizes else (), strict=True)
        )
        kept = [axis for axis in variable.axes if axis == self.along or axis in self.layers]
        index = tuple(slice(None) if axis in kept else int(place.get(axis, 0)) for axis in variable.axes)
        if not self.keeps or len(self.labels) < 2:
            values = variable.read(index)
        elif self.rows:
            values = self._whole(variable)[index]
        else:
            values = self._from_slab(variable, index)
        if self.along not in kept:
            return values.reshape(-1)[:1]
        return np.moveaxis(values, kept.index(self.along), 0).reshape(self.length, -1)

    def _constant(self, quantity: str, site: int, most: float) -> float | None:
        """The middle of a quantity's values at a site, or else what the file's attributes state."""
        if quantity not in self._named:
            variables = self.dataset.variables.values()
            self._named[quantity] = named(
                (v for v in variables if v.is_numeric and v.name not in self.layers), quantity
            )
        for variable in self._named[quantity]:
            if len(self.sizes) == 1 and variable.axes == tuple(self.sizes):
                values = self._whole(variable)[site : site + 1]
            elif self.fits(variable):
                values = self.take(variable, site)
            elif self.rows and variable.shape == (len(self.labels),):
                values = variable.read((slice(site, site + 1),))
            else:
                continue
            if (known := values[np.abs(values) <= most]).size:
                factor = meters_per(variable.unit) or 1
                return float(f"{np.sort(known)[(known.size - 1) // 2] * factor:.7g}")
        stated = (str(value) for name, value in self.dataset.attributes.items() if is_named(name, quantity))
        return next((number for text in stated if (number := parse_number(text)) is not None), None)

    def position(self, site: int) -> tuple[float | None, float | None]:
        """The latitude and the longitude (degrees), where the file gives them."""
        return self._constant("latitude", site, 90), self._constant("longitude", site, 360)

    def depth(self, site: int) -> float | None:
        """The water's (m), where the file gives it."""
        depth = self._constant("depth", site, MAX_DEPTH)
        return depth if depth is not None and MIN_DEPTH <= depth <= MAX_DEPTH else None


def choose_site(labels: Sequence[str], wanted: str | int | None, by_name_first: bool, what: str) -> int:
    """The place of the site that the caller's `site` gives, by name or by position from 1."""
    text = str(wanted).strip()
    position = [int(text) - 1] if text.isdecimal() and len(text) < 10 and 1 <= int(text) <= len(labels) else []
    names = [place for place, label in enumerate(labels) if wanted is not None and label.casefold() == text.casefold()]
    if found := (names + position if by_name_first else position + names) or [0] * (
        wanted is None and len(labels) == 1
    ):
        return found[0]
    listed = ", ".join(map(excerpt, labels[:8])) + (", …" if len(labels) > 8 else "")
    raise InputError(f"must pick one of the file's {len(labels):,} {what}, by name or from 1: {listed}", "site")
