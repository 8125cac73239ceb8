"""A record in a table: any delimited text or worksheet, with Datawell's and Spotter's layouts among them."""

from contextlib import suppress
from datetime import UTC, datetime
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from api_schemas.common import Source
from api_schemas.record import RecordForm
from service.errors import InputError, excerpt
from service.readers._words import RECORDS
from service.readers.dataset import as_dataset
from service.readers.dates import after
from service.readers.meaning.measures import unit_in_heading
from service.readers.meaning.quantities import is_named
from service.readers.record._flags import take_own_flags
from service.readers.record.channels import Channel, RecordFile, find_clock, wants_no_time
from service.readers.record.gauges import chosen_gauges, find_gauges
from service.readers.record.rows import fraction_of, read_burst_rows, split_rows
from service.readers.record.series import key_of_name
from service.readers.table import Table, TableColumn, read_table
from service.readers.table_times import TableTimes, find_times
from service.readers.upload import UploadedFile
from service.warn import caution, info

DATAWELL_RATE = 1.28  # Hz
DATAWELL_COLUMNS = ("status", "heave", "north", "west")


def _channel(table: Table, column: TableColumn) -> Channel:
    if column.kind == "clock":
        return Channel(column.label, "time", "s", partial(table.numbers, column))
    return Channel(column.label, key_of_name(column.name), column.unit, partial(table.numbers, column))


def _is_datawell(table: Table, file: UploadedFile, options: RecordForm) -> bool:
    """Four columns of whole numbers without a header, the first a small status."""
    if table.has_header or [column.kind for column in table.columns] != ["number"] * len(DATAWELL_COLUMNS):
        return False
    is_named = file.name.lower().removesuffix(".gz").endswith(".raw")
    if not is_named and (options.column or options.unit or options.sample_rate or options.time_column):
        return False
    values = np.nan_to_num(table.matrix(table.columns))
    status = values[:, 0]
    return bool(not (values % 1).any() and status.min() >= 0 and np.median(status) <= (2 if is_named else 0))


def _read_datawell(table: Table, file: UploadedFile, options: RecordForm, record: RecordFile) -> None:
    wanted = (options.column or "heave").strip().lower()
    column = table.choose(DATAWELL_COLUMNS.index(wanted) + 1 if wanted in DATAWELL_COLUMNS else wanted)
    name = DATAWELL_COLUMNS[column.position - 1]
    record.source.format, record.sample_rate = "datawell_raw", options.sample_rate or DATAWELL_RATE
    record.take_elevation(Channel(name, name, "cm", partial(table.numbers, column)), options)
    record.take_flags(table.numbers(table.columns[0]) != 0, options)
    if ".raw" not in file.name.lower():
        message = "The file has the layout of a Datawell .raw file, and was read as one: heave in cm at 1.28 Hz."
        record.warnings.append(info("format_assumed", message))
    if stamp := RECORDS.datawell_start.search(file.name):
        with suppress(ValueError):
            record.start = datetime.strptime(stamp[0], "%Y-%m-%dT%Hh%M").replace(tzinfo=UTC)


def _name_spotter(table: Table, channels: dict[int, Channel], record: RecordFile) -> None:
    """The buoy's own FLT file, or either layout of the displacement file that Sofar's parser makes of it."""
    keys = {column.key for column in table.columns}
    if {"gps_epoch_time", "outz"} <= keys:
        message = "A Spotter's FLT file keeps its filter's phase shift, which changes single waves but not Hs."
        record.warnings.append(caution("phase_uncorrected", f"{message} Sofar's displacement file is corrected."))
    elif {"epoch_t", "outz"} <= keys:
        for channel in channels.values():
            channel.stated_unit = channel.stated_unit or ("m" if channel.key.startswith("out") else None)
    elif not {"year", "msec", "x", "y", "z"} <= keys:
        return
    record.source.format = "spotter"


def _dates(table: Table, column: TableColumn | None) -> TableTimes | None:
    epoch = next((each for each in table.columns if each.key in RECORDS["epochs"] and each.kind == "number"), None)
    if not (epoch or any(each.kind == "date" for each in table.columns)):
        epoch = next((each for each in table.columns if "posix" in each.key and each.kind == "number"), None)
    return find_times(table, column or epoch)


def _add_fraction(channels: dict[int, Channel], record: RecordFile) -> None:
    """Where the parts of a second have a column of their own."""
    time: NDArray[Any] | None = record.time
    for position, channel in channels.items():
        if (
            time is not None
            and is_named(channel.key, "fraction")
            and (seconds := fraction_of(channel, time)) is not None
        ):
            record.time = after(time, seconds) if time.dtype.kind == "M" else time + seconds
            record.source.columns["time"] += f", {channel.label}"
            del channels[position]
            return


def _is_whole_clock(channel: Channel, dates: TableTimes) -> bool:
    """Whether it tells no more than the dates do."""
    return bool(np.count_nonzero(np.diff(channel.values)) <= (dates.values[1:] != dates.values[:-1]).sum())


def _read_time(table: Table, channels: dict[int, Channel], options: RecordForm, record: RecordFile) -> None:
    """Takes the columns of the time out of `channels`."""
    chosen = table.choose(options.time_column, "time_column") if options.time_column else None
    dates = None if options.time_unit else _dates(table, chosen)
    for column in dates.columns if dates else ():
        channels.pop(column.position, None)
    if dates is None:
        has_rate = bool(options.sample_rate or record.sample_rate)
        own = chosen and (channels.get(chosen.position) or _channel(table, chosen))
        clock = own or find_clock(list(channels.values()), has_rate)
    elif chosen is None and (dates.values[1:] == dates.values[:-1]).sum() > len(table) / 4:
        # A date that many rows share gives way to a column of seconds.
        clock = next(
            (
                each
                for each in channels.values()
                if each.is_named_time and each.is_steady and not _is_whole_clock(each, dates)
            ),
            None,
        )
    else:
        clock = None
    if clock:
        record.take_seconds(clock, options)
        for position in [position for position, each in channels.items() if each.label == clock.label]:
            del channels[position]
    elif dates:
        record.take_dates(dates.values, dates.label)
        record.source.conversions += dates.conversions
    _add_fraction(channels, record)


def _stated_rate(table: Table) -> float | None:
    stated = {
        match[1].replace(",", ".") for line in table.preamble if (match := RECORDS.stated_rate.search(line[:500]))
    }
    return float(stated.pop()) if len(stated) == 1 else None


def _read_columns(table: Table, options: RecordForm, record: RecordFile) -> None:
    channels = {
        column.position: _channel(table, column) for column in table.columns if column.kind in ("number", "clock")
    }
    _name_spotter(table, channels, record)
    record.sample_rate = _stated_rate(table)

    def choose(selector: str) -> list[Channel]:
        column = table.choose(selector)
        return [channels.get(column.position) or _channel(table, column)]

    gauges = chosen_gauges(options.column, choose)
    channels = {position: each for position, each in channels.items() if not any(each is gauge for gauge in gauges)}
    if not wants_no_time(options) and len(table.columns) > 1:
        _read_time(table, channels, options, record)
    if not gauges and read_burst_rows(table, channels, options, record):
        return
    names = split_rows(table, channels, bool(gauges), options, record)
    if not gauges:
        # A gauge with text among its readings is refused by its line, not passed over for another column.
        texts = [_channel(table, column) for column in table.columns if column.kind == "text" and column not in names]
        spoiled = [each for each in texts if each.key and (each.is_named_gauge or not channels)]
        gauges = find_gauges([*channels.values(), *spoiled], options, record.warnings)
    for gauge in gauges:
        gauge.stated_unit = gauge.stated_unit or (None if gauge.unit else unit_in_heading(table.preamble))
        if gauge.is_named_time and gauge.is_steady:
            message = f"{excerpt(gauge.label)} is a time, not a gauge; the columns are {table.listing()}"
            raise InputError(message, "column")
        record.take_elevation(gauge, options, list(channels.values()))
        dataset = as_dataset(table, table.limits)
        take_own_flags(record, dataset, next(v for v in dataset.variables.values() if v.label == gauge.label), options)


def _note_skipped_lines(table: Table, record: RecordFile) -> None:
    steps = np.diff(table.lines)
    if len(steps) and (skips := np.flatnonzero(steps > steps.min())).size:
        message = (
            f"Lines without data, the first after {table.where(int(skips[0]))}, were not counted as samples. "
            "With no times to show a gap, a missing sample must be written as NaN."
        )
        record.warnings.append(caution("empty_lines", message))


def read_table_record(file: UploadedFile, options: RecordForm) -> RecordFile:
    table = read_table(file, options)
    record = RecordFile(Source(format=table.format, sheet=table.sheet))
    if _is_datawell(table, file, options):
        _read_datawell(table, file, options, record)
    else:
        _read_columns(table, options, record)
    if record.time is None and len(table.columns) > 1:  # the table speaks for a single column itself
        _note_skipped_lines(table, record)
    record.warnings[:0] = table.warnings
    return record
