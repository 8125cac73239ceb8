"""Recognizes each file's format, and reads it."""

from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning, Source
from api_schemas.spectra import SpectraRequest, SpectraUpload
from service.errors import InputError
from service.readers._planned import planned_arrays, with_planned_columns
from service.readers._refusals import NoTableError
from service.readers.arrays import open_arrays
from service.readers.dataset import ROWS, as_dataset
from service.readers.meaning._stated import name_as_planned, unheeded
from service.readers.meaning.quantities import is_named
from service.readers.spectra import (
    awac,
    datawell,
    ndbc,
    obscape,
    octopus,
    spotter,
    swan,
    tables,
    triaxys,
    wide_tables,
    ww3,
)
from service.readers.spectra.batch import Batch
from service.readers.spectra.companions import apply_flags
from service.readers.spectra.netcdf import read_netcdf
from service.readers.spectra.series import series_of
from service.readers.spectra.table_parts import add_up_partitions
from service.readers.table import read_table
from service.readers.text import head
from service.readers.unpack import holds_arrays, kind_of, naming, unpack_all
from service.readers.upload import Reading, UploadedFile
from service.readers.variables import Variable, in_memory
from service.readers.workbook import on_fitting_sheet
from service.warn import info

KNOWN_FORMATS = (
    "NDBC text and netCDF, CDIP netCDF, WAVEWATCH III netCDF and ASCII, ERA5, SWAN 1-D and 2-D, Datawell .spt, "
    "TRIAXYS, Spotter JSON, CSV and netCDF, Nortek AWAC, Obscape, Octopus, and a table of frequency and density"
)
_OPEN_FORMATS = ("table", "excel", "parquet", "netcdf", "zarr", "era5", "obscape")
_OPEN_FORMAT_OPTIONS = ("column", "unit", "frequency_unit", "density_per", "direction_convention")

Part = Batch | ndbc.NdbcFile


def _in_rows(rows: NDArray[np.intp], variable: Variable) -> FloatArray:
    return variable.read()[rows]


def _read_table(file: UploadedFile, options: SpectraUpload) -> list[Part]:
    table = read_table(file, options)
    table.drop_column_numbers()
    name_as_planned(table)
    if spotter.is_spotter_table(table):
        batches = [spotter.read_spotter_table(table)]
    else:
        along_rows = wide_tables.spectra_along_rows(table)
        if along_rows and [column.key for column in table.columns[:4]] in ndbc.TIME_KEYS:
            along_rows.warnings += table.warnings
            return [ndbc.historical(file.name, along_rows)]
        batches = tables.read_plain_table(table, along_rows, options)
    dataset = as_dataset(table, file.limits)
    for batch in batches:
        if (rows := batch.rows) is not None:
            columns = (each for each in dataset.variables.values() if each.label == batch.source.columns.get("density"))
            density = next(columns, None) or in_memory("density", ROWS, np.empty(len(table)), file.limits)
            apply_flags(batch, dataset, density, partial(_in_rows, rows), options)
        add_up_partitions(batch, table)
    batches[0].warnings += table.warnings
    batches[0].source.sheet = table.sheet
    return [*batches]


def _names_frequency(text: str) -> bool:
    return is_named(text, "frequency")


def _read_by_format(file: UploadedFile, options: SpectraUpload) -> list[Part]:
    kind = kind_of(file)
    if holds_arrays(file):
        if kind in ("mat", "numpy"):
            raise InputError(
                f"is a {'MATLAB' if kind == 'mat' else 'NumPy'} file, which names no axes or units", "file"
            )
        with open_arrays(file) as arrays:
            return [read_netcdf(planned_arrays(arrays, options.plan), options)]
    start = head(file, options.encoding) if kind == "text" else ""
    for signature, read_several in (
        (triaxys.SIGNATURE, triaxys.read_triaxys),
        (octopus.SIGNATURE, octopus.read_octopus),
        (awac.SIGNATURE, awac.read_awac),
    ):
        if signature.match(start):
            return [*read_several(file, options)]
    if ndbc.REAL_TIME_SIGNATURE.search(start):
        return [ndbc.read_real_time(file, options)]
    for signature, read in (
        (swan.SIGNATURE, swan.read_swan),
        (ww3.SIGNATURE, ww3.read_ww3),
        (ww3.TABLE_SIGNATURE, ww3.read_ww3_tables),
        (obscape.SIGNATURE, obscape.read_obscape),
        (spotter.SIGNATURE, spotter.read_spotter_json),
        (datawell.SIGNATURE, datawell.read_datawell),
    ):
        if signature.match(start):
            return [read(file, options)]
    parts, warnings = on_fitting_sheet(file, options, _names_frequency, partial(_read_table, file))
    (parts[0] if isinstance(parts[0], Batch) else parts[0].batch).warnings += warnings
    return parts


def _read_file(file: UploadedFile, options: SpectraUpload) -> list[Part]:
    try:
        # What overflows in a conversion is refused when the request is built.
        with np.errstate(over="ignore", invalid="ignore"):
            return _read_by_format(file, options)
    except NoTableError as error:
        raise InputError(f"{error.message}. Known formats: {KNOWN_FORMATS}", "file") from None


def _unused_options(source: Source, options: SpectraUpload) -> list[AnswerWarning]:
    given = [f"`{name}`" for name in _OPEN_FORMAT_OPTIONS if getattr(options, name) is not None]
    if any(name in source.format for name in _OPEN_FORMATS):
        return []
    if options.plan and options.plan.time_zone not in (None, "UTC"):
        raise InputError(
            f"cannot shift the times of this format, {source.format}; they are taken as UTC", "plan.time_zone"
        )
    if not given:
        return []
    return [info("option_ignored", f"The format fixes its own columns and units, so {', '.join(given)} had no effect.")]


def read_spectra(files: list[UploadedFile], options: SpectraUpload) -> Reading[list[SpectraRequest]]:
    plain, options = unpack_all(files), with_planned_columns(options, "density")
    parts: list[Part] = []
    value_count = 0
    for file in plain:
        with naming(file, len(plain)):
            for part in _read_file(file, options):
                batch = part if isinstance(part, Batch) else part.batch
                batch.source.files = [file.name]
                value_count += batch.density.size
                file.limits.check("max_array_values", value_count, "the number of densities")
                parts.append(part)
    others = [part for part in parts if isinstance(part, Batch)]
    ndbc_files = [part for part in parts if isinstance(part, ndbc.NdbcFile)]
    reading = series_of(ndbc.with_companions(ndbc_files, any(batch.site for batch in others)) + others, options)
    unused = _unused_options(reading.source, options) + unheeded(options.plan, reading.source)
    return replace(reading, warnings=reading.warnings + unused)
