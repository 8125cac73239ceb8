"""Uploaded files as one request, with a record for each file or gauge."""

import numpy as np

from api_schemas.common import AnswerWarning
from api_schemas.record import MAX_SAMPLE_RATE, MIN_SAMPLE_RATE, RecordForm, RecordOptions, RecordRequest, RecordSeries
from service.errors import InputError, excerpt
from service.readers._planned import with_planned_columns
from service.readers.fields import Indices
from service.readers.meaning._stated import unheeded
from service.readers.record.array_files import FEWEST_SAMPLES, read_array_record
from service.readers.record.bursts import sample_times
from service.readers.record.channels import Readings, RecordFile
from service.readers.record.tables import read_table_record
from service.readers.unpack import holds_arrays, naming, unpack_all
from service.readers.upload import Reading, UploadedFile, joined_source
from service.warn import caution, info, prefixed


def _stated_rate(stated: float | None, options: RecordForm, record: RecordFile) -> float | None:
    """The rate that the file states, where the option does not stand in for it."""
    if options.sample_rate:
        if stated and not np.isclose(stated, options.sample_rate, rtol=1e-3):
            message = f"The file states {stated:g} Hz, but it was taken at {options.sample_rate:g} Hz as asked."
            record.warnings.append(caution("sample_rate_overridden", message))
        return None
    if not (stated and MIN_SAMPLE_RATE <= stated <= MAX_SAMPLE_RATE):
        reason = (
            "for the samples of each burst"
            if record.burst_samples
            else "since no times were found in the file; or give time_column"
        )
        raise InputError(f"is needed, {reason}", "sample_rate")
    record.source.conversions.append(f"sample rate of {stated:g} Hz from the file or its format")
    return stated


def _series(name: str, gauge: Readings, rows: Indices | slice, options: RecordForm, record: RecordFile) -> RecordSeries:
    values, time, rate = gauge.values, record.time, None
    if time is None:
        values, rate = values[rows], _stated_rate(gauge.sample_rate or record.sample_rate, options, record)
    elif len(time) != len(values):
        raise InputError(f"has {len(time):,} times for {len(values):,} samples", "time_column")
    else:
        values, time = values[rows], time[rows]
        if not (timed := np.isfinite(time)).all():
            values, time, count = values[timed], time[timed], int((~timed).sum())
            message = f"Left out {count:,} sample{'s' * (count != 1)} with no time."
            record.warnings.append(info("rows_without_time", message))
    if len(values) < FEWEST_SAMPLES:
        raise InputError(f"has only {len(values)} samples, and so no waves", "file")
    return RecordSeries(
        name=name[-1000:],
        elevation=values,
        time=time,
        sample_rate=rate,
        start=record.start,
        pressure_unit=gauge.pressure_unit,
        pressure_reference=gauge.pressure_reference,
        bursts=record.in_bursts,
    )


def _all_series(file: UploadedFile, options: RecordForm, is_alone: bool) -> tuple[list[RecordSeries], RecordFile]:
    record = (read_array_record if holds_arrays(file) else read_table_record)(file, options)
    if options.site and not record.parts:
        raise InputError("is for a table in which a column names the gauge of each row; use column", "site")
    if record.burst_samples and record.time is not None:
        rate = _stated_rate(record.sample_rate, options, record) or options.sample_rate or 1
        record.time = sample_times(record.time, record.burst_samples, rate)
    parts: dict[str, Indices | slice] = {**record.parts} or {"": slice(None)}
    file.limits.check("max_records", len(record.gauges) * len(parts), "the number of records")
    listed = []
    for gauge in record.gauges:
        for part, rows in parts.items():
            own = ", ".join(filter(None, [gauge.label * (len(record.gauges) > 1), part]))
            name = own if own and is_alone else ": ".join(filter(None, [file.name, own]))
            listed.append(_series(name, gauge, rows, options, record))
    if len(listed) > 1 and not (record.in_bursts and len(record.gauges) == 1):
        message = (
            f"The file has {len(listed):,} gauges, each with its own figures in `records`. The other figures pool "
            "them, and so count a wave once for each gauge that it passes."
        )
        record.warnings.append(info("gauges_pooled", message))
    return listed, record


def read_records(files: list[UploadedFile], options: RecordForm) -> Reading[RecordRequest]:
    files, options = unpack_all(files), with_planned_columns(options, "elevation", "pressure")
    listed, sources, total = [], [], 0
    warnings: list[AnswerWarning] = []
    firsts: dict[bytes, int] = {}
    for index, file in enumerate(files):
        name = excerpt(file.name, 80)
        if len(files) > 1 and (first := firsts.setdefault(file.content, index)) != index:
            warnings.append(
                caution("duplicate_file", f"{name} repeats {excerpt(files[first].name, 80)}, and counts twice.")
            )
        with naming(file, len(files)):
            series, record = _all_series(file, options, len(files) == 1)
        total += sum(len(each.elevation) for each in series)
        file.limits.check("max_array_values", total, "the number of samples")
        listed += series
        sources.append(record.source)
        prefix = f"In {name}: " if len(files) > 1 else ""
        warnings += [prefixed(prefix, item) for item in {each.message: each for each in record.warnings}.values()]
    shared = {name: getattr(options, name) for name in RecordOptions.model_fields if name != "pressure_unit"}
    request = RecordRequest(records=listed, **shared)
    source = joined_source(sources).model_copy(update={"files": [file.name for file in files]})
    return Reading(request, source, warnings + unheeded(options.plan, source))
