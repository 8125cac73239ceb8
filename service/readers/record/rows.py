"""What a table's rows stand for: parts of a second, the samples of several gauges, or whole bursts."""

import re
import unicodedata
from typing import Any

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray, TimeArray
from api_schemas.record import RecordForm
from service.errors import InputError, excerpt
from service.readers._refusals import RowError
from service.readers._words import RECORDS
from service.readers.fields import Indices
from service.readers.meaning.quantities import is_named
from service.readers.meaning.sites import choose_site, ranks
from service.readers.record.bursts import FEWEST_BURST_SAMPLES, are_burst_starts
from service.readers.record.channels import RecordFile
from service.readers.record.series import Channel
from service.readers.table import Table, TableColumn

_REPEATED = 0.05  # of the rows
_FEWEST_SAMPLES = 4
_FEWEST_ROWS = 16  # of a gauge, on average


def fraction_of(channel: Channel, time: TimeArray | FloatArray) -> FloatArray | None:
    """In seconds, or None where it is no part of the times, which are then whole seconds."""
    first = time[:1000][np.isfinite(time[:1000])]
    seconds = (first - first.astype("datetime64[s]")).astype(np.float64) if time.dtype.kind == "M" else first % 1  # type: ignore[operator]
    low, high = float(np.fmin.reduce(channel.values)), float(np.fmax.reduce(channel.values))
    if seconds.any() or not 0 <= low < high:
        return None
    named = (count for pattern, count in RECORDS["per_second"].items() if re.search(pattern, channel.key))
    per_second = next(named, 10 ** max(np.floor(np.log10(high)) + 1, 0))
    return channel.values / per_second if high <= per_second else None


def _repeats(*keys: NDArray[np.generic]) -> float:
    """The share of the rows whose keys another row has."""
    order = np.lexsort(keys)
    return float(np.all([key[order][1:] == key[order][:-1] for key in keys], axis=0).mean())


def _parts(table: Table, column: TableColumn, time: TimeArray | FloatArray | None) -> dict[str, Indices]:
    """The rows of each name, if the names follow each other, take turns, or tell rows of one time apart."""
    names = np.nan_to_num(table.numbers(column)) if column.kind == "number" else np.array(table.texts(column))
    if column.kind == "number" and (names % 1).any() and not is_named(column.name, "gauge_place"):
        return {}
    first, numbers = ranks(names)
    if column.kind != "number":  # one name may be typed in several ways
        plain = [unicodedata.normalize("NFKC", name).casefold().rstrip(". ") for name in names[first].tolist()]
        first, numbers = ranks(ranks(np.array(plain))[1][numbers])
    if len(first) > len(table) / _FEWEST_ROWS:
        return {}
    is_ordered = (np.diff(numbers) >= 0).all() or (numbers == np.arange(len(numbers)) % len(first)).all()
    is_ordered |= column.kind == "text"  # numbers in no order may be readings
    is_certain = len(first) == 1 or (is_ordered and is_named(column.name, "site", "gauge_name", "burst"))
    if not is_certain and (time is None or _repeats(time) < max(_REPEATED, 1.2 * _repeats(time, numbers))):
        return {}
    rows = np.split(np.argsort(numbers, kind="stable"), np.cumsum(np.bincount(numbers))[:-1])
    if (
        column.kind == "number"
        and is_named(column.name, "gauge_place")
        and np.ptp([*map(len, rows)]) > len(table) / len(rows) / 2
    ):
        return {}  # a buoy's own motion, which stays longer at some places
    if stray := [own for own in rows if len(own) < _FEWEST_SAMPLES]:
        name = excerpt(table.texts(column)[stray[0][0]])
        message = f"{name} under {excerpt(column.label)} has too few rows to be a gauge or a burst; mend or remove them"
        raise RowError(f"{table.where(int(stray[0][0]))}: {message}", "file")
    labels = [f"{column.name} {name:.15g}" if column.kind == "number" else name for name in names[first].tolist()]
    return dict(zip(labels, rows, strict=True))


def split_rows(
    table: Table, channels: dict[int, Channel], has_gauge: bool, options: RecordForm, record: RecordFile
) -> list[TableColumn]:
    """Finds the column that names each row's gauge or burst, and takes it out of `channels`."""
    time: NDArray[Any] | None = record.time
    free = [each for each in table.columns if each.kind == "text" or each.position in channels]
    named = [each for each in free if is_named(each.name, "site", "gauge_name", "burst")]
    texts = [each for each in free if each.kind == "text" or each.key in ("id", "name")]
    texts = [each for each in texts if not is_named(each.name, "flag", "housekeeping")]
    texts += [each for each in free if is_named(each.name, "gauge_place")]
    if not (named or texts) or len(table) < 2:
        return []
    runs_on = time is not None and not (time[1:] < time[:-1]).any()
    is_shared = time is not None and not (time[1:] > time[:-1]).all() and _repeats(time) > _REPEATED
    found = []
    for column in dict.fromkeys(named + texts * is_shared):
        is_only_series = not has_gauge and list(channels) == [column.position]
        if is_only_series or record.parts or not (parts := _parts(table, column, time)):
            continue
        found.append(column)
        channels.pop(column.position, None)
        record.in_bursts |= is_named(column.name, "burst")
        if (len(parts) > 1 or options.site) and not (is_named(column.name, "burst") and runs_on):
            record.parts, record.source.columns["gauge"] = parts, column.label
    if options.site and record.parts:
        labels = [label.removeprefix(f"{found[-1].name} ") for label in record.parts]
        label = list(record.parts)[choose_site(labels, options.site, True, "gauges")]
        record.parts = {label: record.parts[label]}
    return found


def read_burst_rows(table: Table, channels: dict[int, Channel], options: RecordForm, record: RecordFile) -> bool:
    """Whether each row is a burst: a time, and then its samples."""
    samples = {
        position: channel for position, channel in channels.items() if not is_named(channel.key, "burst", "site")
    }
    if len(samples) < FEWEST_BURST_SAMPLES or record.time is None or not are_burst_starts(record.time):
        return False
    first, *_, last = samples.values()
    if len({channel.stated_unit for channel in samples.values()}) > 1:
        raise InputError("has a burst in each row, but its columns differ in their units", "file")
    values = table.matrix([table.columns[position - 1] for position in samples]).ravel()
    record.take_elevation(
        Channel(f"{first.label} to {last.label}", first.key, first.stated_unit, lambda: values), options
    )
    record.in_bursts, record.burst_samples = True, len(samples)
    return True
