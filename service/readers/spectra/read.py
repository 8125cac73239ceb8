"""Recognizes each file's format, and joins the files' spectra into one request."""

from contextlib import nullcontext
from typing import Any

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import MAX_DEPTH, MIN_DEPTH, AnswerWarning, Source
from api_schemas.spectra import MAX_SITE_NAME, SpectraRequest, SpectraSettings, SpectraUpload
from service.analyses.results import warning
from service.errors import InputError, excerpt
from service.readers.arrays import open_arrays
from service.readers.spectra import datawell, ndbc, spotter, swan, tables, triaxys, ww3
from service.readers.spectra.batch import Batch
from service.readers.spectra.netcdf import read_netcdf
from service.readers.table import read_table
from service.readers.text import head
from service.readers.unpack import ARRAY_KINDS, kind_of, naming, unpack_all
from service.readers.upload import Reading, UploadedFile

KNOWN_FORMATS = (
    "NDBC text and netCDF, CDIP netCDF, WAVEWATCH III netCDF and ASCII, ERA5, SWAN 1-D and 2-D, Datawell .spt, "
    "TRIAXYS, Spotter JSON and CSV, and a table of frequency and density"
)
_OPEN_FORMATS = ("table", "excel", "netcdf", "ww3_netcdf", "era5", "ndbc_netcdf", "cdip_netcdf")
_OPEN_FORMAT_OPTIONS = ("column", "unit", "frequency_unit", "density_per", "direction_convention")

Part = Batch | ndbc.NdbcFile


def _read_table(file: UploadedFile, options: SpectraUpload) -> list[Part]:
    table = read_table(file, options)
    if spotter.is_spotter_table(table):
        batches = [spotter.read_spotter_table(table)]
    else:
        along_rows = tables.spectra_along_rows(table)
        if along_rows and [column.key for column in table.columns[:4]] in ndbc.TIME_KEYS:
            along_rows.warnings += table.warnings
            return [ndbc.historical(file.name, along_rows)]
        batches = tables.read_plain_table(table, along_rows, options)
    batches[0].warnings += table.warnings
    batches[0].source.sheet = table.sheet
    return [*batches]


def _read_by_format(file: UploadedFile, options: SpectraUpload) -> list[Part]:
    kind = kind_of(file)
    if kind in ARRAY_KINDS:
        if kind not in ("netcdf", "hdf5"):
            raise InputError(
                f"is a {'MATLAB' if kind == 'mat' else 'NumPy'} file, which names no axes or units", "file"
            )
        with open_arrays(file) as arrays:
            return [read_netcdf(arrays, options)]
    start = head(file, options.encoding) if kind == "text" else ""
    if triaxys.SIGNATURE.match(start):
        return [*triaxys.read_triaxys(file, options)]
    if ndbc.REAL_TIME_SIGNATURE.search(start):
        return [ndbc.read_real_time(file, options)]
    for signature, read in (
        (swan.SIGNATURE, swan.read_swan),
        (ww3.SIGNATURE, ww3.read_ww3),
        (spotter.SIGNATURE, spotter.read_spotter_json),
        (datawell.SIGNATURE, datawell.read_datawell),
    ):
        if signature.match(start):
            return [read(file, options)]
    return _read_table(file, options)


def _read_file(file: UploadedFile, options: SpectraUpload) -> list[Part]:
    try:
        # What overflows in a conversion is refused when the request is built.
        with np.errstate(over="ignore", invalid="ignore"):
            return _read_by_format(file, options)
    except InputError as error:
        if error.location != "file" or error.message.startswith(("line ", "row ")):
            raise
        raise InputError(f"{error.message}. Known formats: {KNOWN_FORMATS}", "file") from None


def _same_axis(one: FloatArray | None, other: FloatArray | None) -> bool:
    if one is None or other is None:
        return one is other
    return one.shape == other.shape and np.allclose(one, other, rtol=1e-4, equal_nan=True)


def _stacked(batches: list[Batch], name: str) -> Any:
    """What each row has under `name`, with NaN for the batches that lack it."""
    parts = [getattr(batch, name) for batch in batches]
    if (sample := next((part for part in parts if part is not None), None)) is None or len(parts) == 1:
        return sample
    blanks = (np.broadcast_to(np.nan, (len(batch.density), *sample.shape[1:])) for batch in batches)
    return np.concatenate([blank if part is None else part for part, blank in zip(parts, blanks, strict=True)])


def _joined_source(sources: list[Source]) -> Source:
    def merged(name: str) -> dict[str, str]:
        tables = [getattr(source, name) for source in sources]
        keys = dict.fromkeys(key for table in tables for key in table)
        return {key: ", ".join(dict.fromkeys(table[key] for table in tables if key in table)) for key in keys}

    return Source(
        format=", ".join(dict.fromkeys(source.format for source in sources)),
        columns=merged("columns"),
        units=merged("units"),
        sheet=sources[0].sheet,
        conversions=list(dict.fromkeys(conversion for source in sources for conversion in source.conversions)),
    )


def _joined(batches: list[Batch]) -> Batch:
    first = batches[0]
    for batch in batches[1:]:
        one, other = (excerpt(each.source.files[0]) for each in (first, batch))
        if not (_same_axis(first.frequencies, batch.frequencies) and _same_axis(first.directions, batch.directions)):
            raise InputError(
                f"{one} and {other} have different frequencies or directions; send them separately", "file"
            )
        if (first.time is None) != (batch.time is None):
            raise InputError(f"only one of {one} and {other} has times; send them separately", "file")
    joined = Batch(_joined_source([batch.source for batch in batches]), first.frequencies, _stacked(batches, "density"))
    joined.directions = first.directions
    for name in ("bin_directions", "bin_spreads", "time", "depth"):
        setattr(joined, name, _stacked(batches, name))
    if any(batch.site for batch in batches):
        named = (batch.site or batch.source.files * len(batch.density) for batch in batches)
        joined.site = [name[:MAX_SITE_NAME] for names in named for name in names]
    joined.warnings = list({(item.code, item.message): item for batch in batches for item in batch.warnings}.values())
    return joined


def _drop_rows_without_time(batch: Batch) -> None:
    if batch.time is None or (kept := ~np.isnat(batch.time)).all():
        return
    if not kept.any():
        batch.time = None
        return
    for name in ("density", "bin_directions", "bin_spreads", "time", "depth"):
        if (values := getattr(batch, name)) is not None:
            setattr(batch, name, values[kept])
    batch.site = batch.site and [name for name, is_kept in zip(batch.site, kept, strict=True) if is_kept]
    batch.assume("missing_times", f"{(~kept).sum():,} spectra have no valid time, and were left out.")


def _drop_unmeasured_ends(batch: Batch) -> None:
    """Frequencies at either end that no spectrum has a value for lie outside the instrument's band."""
    measured = np.flatnonzero(~np.isnan(batch.density).all(axis=(0, 2)[: batch.density.ndim - 1]))
    if len(measured) < 2 or (count := len(batch.frequencies) - (measured[-1] + 1 - measured[0])) == 0:
        return
    band = slice(measured[0], measured[-1] + 1)
    batch.frequencies = batch.frequencies[band]
    for name in ("density", "bin_directions", "bin_spreads"):
        if (values := getattr(batch, name)) is not None:
            setattr(batch, name, values[:, band])
    batch.assume(
        "frequencies_dropped", f"{count} frequencies at the ends have no value in any spectrum, and were left out."
    )


def _within(values: FloatArray | None, low: float, high: float) -> FloatArray | None:
    return None if values is None else np.where((values >= low) & (values <= high), values, np.nan)


def _depth(batch: Batch, options: SpectraUpload) -> Any:
    if options.depth is not None:
        batch.source.columns.pop("depth", None)
        return options.depth
    if batch.depth is not None:
        batch.source.columns.setdefault("depth", "the file")
    return _within(batch.depth, MIN_DEPTH, MAX_DEPTH)


def _unused_options(batch: Batch, options: SpectraUpload) -> list[AnswerWarning]:
    given = [f"`{name}`" for name in _OPEN_FORMAT_OPTIONS if getattr(options, name) is not None]
    if not given or any(name in _OPEN_FORMATS for name in batch.source.format.split(", ")):
        return []
    return [
        warning("option_ignored", f"The format fixes its own columns and units, so {', '.join(given)} had no effect.")
    ]


def read_spectra(files: list[UploadedFile], options: SpectraUpload) -> Reading[SpectraRequest]:
    plain = unpack_all(files)
    parts: list[Part] = []
    value_count = 0
    for file in plain:
        with naming(file) if len(plain) > 1 else nullcontext():
            for part in _read_file(file, options):
                batch = part if isinstance(part, Batch) else part.batch
                batch.source.files = [file.name]
                value_count += batch.density.size
                file.limits.check("max_array_values", value_count, "the number of densities")
                parts.append(part)
    batches = ndbc.with_companions([part for part in parts if isinstance(part, ndbc.NdbcFile)])
    batch = _joined(batches + [part for part in parts if isinstance(part, Batch)])
    _drop_rows_without_time(batch)
    _drop_unmeasured_ends(batch)
    request = SpectraRequest(
        **{name: getattr(options, name) for name in SpectraSettings.model_fields},
        frequencies=batch.frequencies,
        density=batch.density,
        directions=batch.directions,
        bin_directions=_within(batch.bin_directions, -360, 720),
        bin_spreads=None if batch.bin_directions is None else _within(batch.bin_spreads, 0, 90),
        time=batch.time,
        site=batch.site,
        depth=_depth(batch, options),
    )
    return Reading(request, batch.source, batch.warnings + _unused_options(batch, options))
