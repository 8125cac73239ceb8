"""NDBC's text files of spectral density, historical and real-time, and their directional companions."""

import re
from dataclasses import dataclass, replace

import numpy as np

from api_schemas.common import Source
from api_schemas.spectra import SpectraUpload
from service.errors import InputError, excerpt
from service.readers._words import SPECTRA
from service.readers.cells import read_cells
from service.readers.dates import from_parts
from service.readers.spectra.batch import Batch, screen_density, shared_frequencies
from service.readers.text import plain_bytes
from service.readers.upload import UploadedFile
from service.waves.spectra import spread_of

REAL_TIME_SIGNATURE = re.compile(
    r"^#? ?Y{2,4}\s+MM\s+DD\s+hh(\s+mm)?(\s+Sep_Freq)?[\s<]+(spec|alpha[12]|r[12])_1\s+\(freq_1\)",
    re.IGNORECASE | re.MULTILINE,
)
TIME_KEYS = (["yy", "mm", "dd", "hh"], ["yyyy", "mm", "dd", "hh"])


@dataclass(frozen=True)
class NdbcFile:
    """`batch.density` holds the `quantity`: spec, alpha1, alpha2, r1 or r2."""

    name: str
    quantity: str
    batch: Batch

    @property
    def station(self) -> str | None:
        match = SPECTRA.ndbc_file.search(self.name.lower())
        return match[1].upper() if match else None


def read_real_time(file: UploadedFile, options: SpectraUpload) -> NdbcFile:
    content = plain_bytes(file, options.encoding)
    header = REAL_TIME_SIGNATURE.search(content[: 1 << 17].decode(errors="replace"))
    cells = read_cells(
        replace(file, content=content.translate(bytes.maketrans(b"()", b"  "))), SpectraUpload(decimal="point")
    )
    rows = np.flatnonzero(~np.isnan(cells.values[:, 0]))
    time_width = 5 if header and header[1] else 4
    first = time_width + bool(header and header[2])
    widths = (~cells.blank[rows]).cumsum(axis=1).argmax(axis=1) + 1
    if not header or not len(rows) or widths[0] < first + 4 or (widths[0] - first) % 2:
        raise InputError("is an NDBC real-time file whose first row is missing or cut short", "file")

    def where(row: int, _: int = 0) -> str:
        return cells.where(rows[row])

    values = cells.values[rows, : widths.max() + (widths.max() - first) % 2]
    seconds = 3600 * values[:, 3] + (60 * values[:, 4] if time_width == 5 else 0)
    time = from_parts(values[:, 0], values[:, 1], values[:, 2], seconds)
    frequencies = shared_frequencies(values[:, first + 1 :: 2], where)
    source = Source(format="ndbc_realtime", units={"density": "m2/Hz", "frequency": "Hz"})
    batch = Batch(source, frequencies, values[:, first::2], time=time)
    screen_density(batch, where)
    return NdbcFile(file.name, header[3].lower(), batch)


def historical(name: str, batch: Batch) -> NdbcFile:
    """The five historical files have one header. Directions and r1 or r2 in hundredths are whole numbers."""
    batch.source.format = "ndbc_text"
    batch.source.units |= {"density": "m2/Hz", "frequency": "Hz"}
    match = SPECTRA.ndbc_file.search(name.lower())
    known = batch.density[~np.isnan(batch.density)]
    is_whole = np.count_nonzero(known) > 20 and (np.floor(known) == known).all()
    quantity = SPECTRA["ndbc_letters"].get(match[2], "spec") if match else "spec"
    if quantity == "spec" and is_whole:
        raise InputError(
            "holds whole numbers only, as NDBC's directional files do. Send it with the swden file, under a name that "
            "says what it holds: 41010d2019.txt for swdir, 41010j2019.txt for swr1",
            "file",
        )
    return NdbcFile(name, quantity, batch)


def _attach(batch: Batch, companion: NdbcFile) -> bool:
    other = companion.batch
    if batch.time is None or other.time is None:
        return False
    _, bins, other_bins = np.intersect1d(batch.frequencies, other.frequencies, return_indices=True)
    order = np.argsort(other.time)
    places = order[np.searchsorted(other.time[order], batch.time).clip(max=len(order) - 1)]
    if not len(bins) or not (found := other.time[places] == batch.time).any():
        return False
    values = np.full(batch.density.shape, np.nan)
    values[np.ix_(found, bins)] = other.density[np.ix_(places[found], other_bins)]
    if companion.quantity == "alpha1":
        batch.bin_directions = values
    elif companion.quantity == "r1":
        batch.bin_spreads = spread_of(values / 100 if (values > 1.5).any() else values)
    return True


def with_companions(files: list[NdbcFile], needs_sites: bool) -> list[Batch]:
    """The density files, with the directions of the companions that have their station, times and frequencies."""
    densities = [file for file in files if file.quantity == "spec"]
    for companion in (file for file in files if file.quantity != "spec"):
        partners = [
            file for file in densities if file.station == companion.station or not (file.station and companion.station)
        ]
        if not sum(_attach(file.batch, companion) for file in partners):
            raise InputError(
                f"{excerpt(companion.name)} holds NDBC's {companion.quantity}, not density. "
                "Send it with the swden or data_spec file of the same station and times",
                "file",
            )
    if needs_sites or len({file.station for file in densities} - {None}) > 1:
        for file in densities:
            file.batch.site = [file.station or file.name] * len(file.batch.density)
    return [file.batch for file in densities]
