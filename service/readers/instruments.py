"""Histories in formats that do not name their columns, rewritten as the tables that they stand for.

Each keeps its lines' numbers, so that a refusal points into the file as it was sent.
"""

import csv
import io
import re
from dataclasses import replace
from typing import Any

import orjson

from api_schemas.common import TableOptions
from service.errors import InputError
from service.readers import nmea
from service.readers._refusals import NoTableError
from service.readers._words import INSTRUMENTS
from service.readers.table import Table, read_table
from service.readers.text import decode, head
from service.readers.unpack import kind_of
from service.readers.upload import UploadedFile
from service.warn import caution

_NORTEK_HEADER = "time,Hm0 (m),H3 (m),H10 (m),Hmax (m),Tm02 (s),Tp (s),T mean (s),DirTp,SprTp,Mean direction from (deg)"


def _mike_units(line: re.Match[str]) -> str:
    """MIKE's text export gives each item's type, unit and kind of value as numbers."""
    return "\t".join(["", *(f"[{INSTRUMENTS['mike_unit_names'].get(code, code)}]" for code in line[0].split()[2::3])])


def _nortek_table(file: UploadedFile, options: TableOptions) -> Table:
    sentences, warnings = nmea.read_sentences(file, options.encoding)
    rows = {each.line: ",".join([each.stamp, *each.fields[2:12]]) for each in sentences if each.kind == "W"}
    if not rows:
        raise InputError("is a Nortek file without a whole $PNORW sentence, which holds Hs", "file")
    lines = [rows.get(line, "") for line in range(1 + (1 not in rows), max(rows) + 1)]
    content = "\n".join([_NORTEK_HEADER, *lines, ""]).encode()
    table = read_table(replace(file, content=content), TableOptions(date_order="mdy"))
    table.format, table.warnings = "nortek_awac", warnings
    return table


def _iso_time(parts: re.Match[str]) -> str:
    year, *others = (part.replace(" ", "0") for part in parts.groups("00"))
    return "{}-{}-{}T{}:{}".format(year, *others)


def _open_meteo_rows(places: list[dict[str, Any]], part: str) -> list[Any]:
    """One place's position and zone stand above its table, and those of several in each row."""
    first, units = places[0], places[0][f"{part}_units"]
    if any(each[f"{part}_units"] != units or list(each[part]) != list(first[part]) for each in places):
        raise InputError("holds Open-Meteo's answers with differing variables; send each as a file of its own", "file")
    told = ("latitude", "longitude", *["utc_offset_seconds"] * (units.get("time") != "unixtime"))
    stated = [name for name in told if name in first]
    above, beside = (stated, []) if len(places) == 1 else ([], stated)
    header = [f"{name} ({units[name]})" if name in units and name != "time" else name for name in first[part]]
    cells = ([*row, *map(each.get, beside)] for each in places for row in zip(*each[part].values(), strict=True))
    return [*([f"# {name}: {first[name]}"] for name in above), header + beside, *cells]


def _json_table(file: UploadedFile, options: TableOptions) -> Table:
    """Open-Meteo's answer, ERDDAP's table, or a list of rows."""
    try:
        found = orjson.loads(decode(file, options.encoding))
    except orjson.JSONDecodeError as error:
        raise NoTableError(f"is not whole JSON: {error}", "file") from None
    found = found[0] if isinstance(found, list) and len(found) == 1 else found
    places = found if isinstance(found, list) else [found]
    parts = (name for name in INSTRUMENTS["open_meteo"] if all(f"{name}_units" in each for each in places))
    if part := next(parts, None):
        rows = _open_meteo_rows(places, part)
    elif isinstance(found, dict) and "rows" in (own := found.get("table", {})):
        rows = [own["columnNames"], own.get("columnUnits", []), *own["rows"]]
    elif isinstance(found, list) and not any(isinstance(cell, dict | list) for cell in found[0].values()):
        rows = [list(found[0]), *([row.get(name) for name in found[0]] for row in found)]
    else:
        raise NoTableError("holds no table, but JSON. Send it as CSV, or to the route without /upload", "file")
    csv.writer(text := io.StringIO(), lineterminator="\n").writerows(rows)
    table = read_table(replace(file, content=text.getvalue().encode()), options.model_copy(update={"encoding": None}))
    table.format = "open_meteo" if part else "json"
    return table


def read_any_table(file: UploadedFile, options: TableOptions) -> Table:
    """A plain table, or that of SWAN's TPAR and TABLE, WAVEWATCH III's mean parameters, MIKE or Nortek."""
    start = head(file, options.encoding) if kind_of(file) == "text" else ""
    if INSTRUMENTS.json.match(start):
        return _json_table(file, options)
    # The search for a word spares the slow pattern in any other file.
    if "$PNOR" in start and nmea.SIGNATURE.match(start):
        return _nortek_table(file, options)
    is_ww3 = "p_spr" in start and INSTRUMENTS.ww3_header.search(start)
    if is_tpar := bool(INSTRUMENTS.tpar.match(start)):
        text = INSTRUMENTS.tpar.sub("time Hs period direction spread", decode(file, options.encoding))
    elif is_ww3:  # its Tr is the energy period, relative to the current
        text = INSTRUMENTS.ww3_header.sub("time Hs L Te th1m sth1m fp th1p sth1p\n\n", decode(file, options.encoding))
        text = INSTRUMENTS.ww3_time.sub(lambda time: f"{time[1]}T{time[2]:0>2}{time[3]}{time[4]}", text)
    elif INSTRUMENTS.mike_units.search(start[:5000]):
        text = INSTRUMENTS.mike_units.sub(_mike_units, decode(file, options.encoding), count=1)
    elif "年月日時" in start:  # NOWPHAS pads each part of the time with spaces
        text = INSTRUMENTS.padded_time.sub(_iso_time, decode(file, options.encoding))
    else:
        text = ""
    if text:
        file, options = replace(file, content=text.encode()), options.model_copy(update={"encoding": None})
    table = read_table(file, options)
    if is_tpar or re.search(r"^%.*SWAN version", start[:1000], re.MULTILINE):
        # SWAN's time coding 3 is 05/30/87.15:30:00, and its coding 5 is 87/05/30 15:30:00.
        table.format = "swan_tpar" if is_tpar else "swan_table"
        table.date_order = table.date_order or ("mdy" if re.search(r"/\d\d\.\d\d:", start) else "ymd")
    elif is_ww3:
        table.format = "ww3_table"
    if is_tpar and not getattr(options, "period_type", None):
        message = (
            "The period of a TPAR file was taken as Tp, SWAN's default. With BOUND SHAPE MEAN, give period_type=tm01."
        )
        table.warnings.append(caution("period_type_assumed", message))
        table.columns[2:3] = [replace(column, name="Tp") for column in table.columns[2:3]]
    return table
