"""The directional and non-directional spectrum reports of a TRIAXYS buoy."""

import re

import numpy as np

from api_schemas.common import Source
from api_schemas.spectra import SpectraUpload
from service.errors import InputError, excerpt
from service.readers.dates import parse_date_texts
from service.readers.numerals import parse_number
from service.readers.spectra.batch import Batch
from service.readers.spectra.lines import Lines
from service.readers.text import decode
from service.readers.upload import UploadedFile

SIGNATURE = re.compile(r"\s*TRIAXYS BUOY DATA REPORT", re.IGNORECASE)


def _number(header: dict[str, str], name: str) -> float:
    number = parse_number(header.get(name, ""))
    if number is None or not 0 <= number < 1e6:
        raise InputError(f"is a TRIAXYS report without a valid {name}", "file")
    return number


def _report(lines: Lines) -> Batch:
    title = lines.take("the title").split(" - ")
    header = {}
    while "=" in lines.peek():
        name, _, value = lines.take("the header").upper().partition("=")
        header[name.partition("(")[0].strip()] = value.strip()
    kind, count = header.get("TYPE", ""), int(_number(header, "NUMBER OF FREQUENCIES"))
    if kind.startswith("NON-DIRECTIONAL SPECTRUM"):
        frequencies, density = lines.numbers(2 * count, "the spectrum").reshape(count, 2).T
        batch = Batch(Source(format="triaxys", units={"density": "m2/Hz"}), frequencies, density[None])
    elif kind.startswith("DIRECTIONAL SPECTRUM"):
        frequencies = _number(header, "INITIAL FREQUENCY") + _number(header, "FREQUENCY SPACING") * np.arange(count)
        directions = _number(header, "DIRECTION SPACING") * np.arange(
            _number(header, "NUMBER OF DIRECTIONS"), dtype=np.float64
        )
        density = lines.numbers(count * len(directions), "the spectrum").reshape(1, count, len(directions))
        batch = Batch(Source(format="triaxys", units={"density": "m2/Hz/degree"}), frequencies, density, directions)
    else:
        raise InputError(f"is a TRIAXYS report of {excerpt(kind)}; send the DIRSPEC or NONDIRSPEC file", "file")
    date, _, zone = header.get("DATE", "").partition("(")
    batch.time = parse_date_texts([date], lambda _: "DATE") if date else None
    if zone and not zone.startswith(("UTC)", "GMT)")):
        batch.assume("time_zone_assumed", f"The time is marked {excerpt(zone.strip(')'))}, and was taken as UTC.")
    batch.site = [title[1].strip() if len(title) > 1 else "1"]
    return batch


def read_triaxys(file: UploadedFile, options: SpectraUpload) -> list[Batch]:
    """A file may hold several reports end to end."""
    lines = Lines(decode(file, options.encoding))
    batches = [_report(lines)]
    while SIGNATURE.match(lines.peek()):
        batches.append(_report(lines))
    if lines.peek():
        raise lines.fault("more follows than the header accounts for")
    return batches
