"""A Sofar Spotter's spectra, from its API as JSON and from its dashboard as CSV."""

import re
from typing import Any

import numpy as np
import orjson

from api_schemas.arrays import FloatArray
from api_schemas.common import Source
from api_schemas.spectra import SpectraUpload
from service.errors import InputError
from service.readers.dates import parse_date_texts
from service.readers.spectra.batch import Batch, screen_density, shared_frequencies
from service.readers.table import Table, TableColumn
from service.readers.table_times import find_times
from service.readers.text import plain_bytes
from service.readers.upload import UploadedFile

SIGNATURE = re.compile(r"\s*(\{\s*[\"}]|\[\s*\{)")
_NOT_A_NUMBER = re.compile(rb"NaN(?=\s*[,\]}])")  # as Python writes JSON


def _source(name: str) -> Source:
    return Source(format=name, columns={"density": "varianceDensity"}, units={"density": "m2/Hz", "frequency": "Hz"})


def _rows(records: list[Any], name: str, width: int) -> FloatArray:
    rows = np.full((len(records), width), np.nan)
    for place, record in enumerate(records):
        values = record.get(name)
        if values is None or values == []:
            continue
        if not isinstance(values, list) or len(values) != width or not {*map(type, values)} <= {float, int, type(None)}:
            raise InputError(f"frequencyData[{place}].{name} is not a list of {width} numbers", "file")
        rows[place] = np.array(values, dtype=np.float64)
    return rows


def read_spotter_json(file: UploadedFile, options: SpectraUpload) -> Batch:
    try:
        document = orjson.loads(_NOT_A_NUMBER.sub(b"null", plain_bytes(file, options.encoding)))
    except orjson.JSONDecodeError as error:
        raise InputError(
            f"is JSON that is cut short or corrupt at line {error.lineno}, column {error.colno}", "file"
        ) from None
    data = document.get("data", document) if isinstance(document, dict) else {"frequencyData": document}
    records = data.get("frequencyData") if isinstance(data, dict) else None
    is_listed = isinstance(records, list) and all(isinstance(record, dict) for record in records)
    if not (records and is_listed and isinstance(records[0].get("frequency"), list)):
        raise InputError(
            "is JSON without a Spotter's `frequencyData`. Ask its API with includeFrequencyData=true; "
            "a JSON request goes to /v1/spectra",
            "file",
        )
    width = max(len(records[0]["frequency"]), 1)
    file.limits.check("max_array_values", len(records) * width, "the number of values")

    def where(row: int, _: int = 0) -> str:
        return f"frequencyData[{row}]"

    frequencies = shared_frequencies(_rows(records, "frequency", width), where)
    batch = Batch(_source("spotter_json"), frequencies, _rows(records, "varianceDensity", width))
    screen_density(batch, where)
    batch.bin_directions, batch.bin_spreads = (
        _rows(records, name, width) for name in ("direction", "directionalSpread")
    )
    batch.time = parse_date_texts((str(record.get("timestamp")) for record in records), where)
    batch.site = [str(data["spotterId"])] * len(records) if "spotterId" in data else None
    return batch


def _numbered(table: Table, stem: str) -> list[TableColumn]:
    return [
        column
        for column in table.columns
        if re.fullmatch(rf"{stem}_\d+", column.key.replace("_d", "d").replace("_s", "s"))
    ]


def is_spotter_table(table: Table) -> bool:
    return bool(_numbered(table, "variancedensity") and _numbered(table, "f"))


def read_spotter_table(table: Table) -> Batch:
    frequencies, density = (table.matrix(_numbered(table, stem)) for stem in ("f", "variancedensity"))
    if frequencies.shape != density.shape:
        raise InputError("has unequal numbers of f_ and varianceDensity_ columns", "file")
    # Rows sent without a spectrum have no frequencies either.
    whole = np.flatnonzero(~np.isnan(frequencies).all(axis=1))
    if not len(whole):
        raise InputError("is a Spotter export in which no row has a spectrum", "file")
    batch = Batch(
        _source("spotter_csv"), shared_frequencies(frequencies[whole], lambda row: table.where(whole[row])), density
    )
    screen_density(batch, lambda row, _: table.where(row))
    for name, stem in (("bin_directions", "direction"), ("bin_spreads", "directionalspread")):
        if len(columns := _numbered(table, stem)) == density.shape[1]:
            setattr(batch, name, table.matrix(columns))
    if times := find_times(table):
        batch.time, batch.source.columns["time"] = times.values, times.label
    return batch
