"""How far a zipped workbook's sheets reach. A sheet is held as a full rectangle, so one far cell can take gigabytes."""

import re
import struct
from collections.abc import Iterable, Iterator
from itertools import groupby
from xml.parsers import expat

from service.readers.unpack import zip_pieces
from service.readers.upload import UploadedFile
from service.settings import Limits

# A cell that has only a format closes itself, and takes no memory.
_XLSX_CELL = re.compile(rb"<(?:\w+:)?c (?:[^<>]*? )?r=[\"']([A-Z]{1,3})(\d{1,9})[\"'][^<>/]*>")
_XLSB_ROW, _XLSB_FILLED_CELLS = 0, range(2, 12)  # record types of [MS-XLSB]; each starts with its index


def check_span(limits: Limits, rows: int, columns: int) -> None:
    limits.check("max_array_values", rows * columns, "the number of cells that a worksheet spans")


class _Span:
    def __init__(self, limits: Limits) -> None:
        self._limits, self._rows, self._columns = limits, 0, 0

    def reach(self, row: int, column: int) -> None:
        """Both count from 1."""
        if row > self._rows or column > self._columns:
            self._rows, self._columns = max(row, self._rows), max(column, self._columns)
            check_span(self._limits, self._rows, self._columns)


def _check_xlsx(pieces: Iterable[bytes], limits: Limits) -> None:
    span, overlap = _Span(limits), b""
    for piece in pieces:
        if addresses := _XLSX_CELL.findall(overlap + piece):
            letters = max({column for column, _ in addresses}, key=lambda column: (len(column), column))
            width = sum((code - ord("A") + 1) * 26**place for place, code in enumerate(reversed(letters)))
            span.reach(max(int(row) for _, row in addresses), width)
        overlap = piece[-200:]


def _xlsb_records(content: bytes) -> Iterator[tuple[int, int]]:
    """Each record's type, and where its data start. Type and size are written seven bits to a byte."""
    place = 0
    while place < len(content):
        numbers = []
        for most_bytes in (2, 4):
            number = 0
            for shift in range(0, 7 * most_bytes, 7):
                byte, place = content[place], place + 1
                number |= (byte & 0x7F) << shift
                if byte < 0x80:
                    break
            numbers.append(number)
        yield numbers[0], place
        place += numbers[1]


def _check_xlsb(pieces: Iterable[bytes], limits: Limits) -> None:
    span, row, content = _Span(limits), 0, b"".join(pieces)
    for record, place in _xlsb_records(content):
        if record == _XLSB_ROW:
            row = struct.unpack_from("<I", content, place)[0]
        elif record in _XLSB_FILLED_CELLS:
            span.reach(row + 1, struct.unpack_from("<I", content, place)[0] + 1)


def _check_ods(pieces: Iterable[bytes], limits: Limits) -> None:
    """A row or a cell may be written once, with a count of its repeats."""
    span, row, column = _Span(limits), 0, 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal span, row, column
        if tag == "table:table":
            span, row = _Span(limits), 0
        elif tag == "table:table-row":
            row, column = row + int(attributes.get("table:number-rows-repeated", 1)), 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            column += int(attributes.get("table:number-columns-repeated", 1))
            if "office:value-type" in attributes:
                span.reach(row, column)

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    for piece in pieces:
        parser.Parse(piece)


def check_zipped_workbook(file: UploadedFile) -> None:
    """Unpacks every member under the limit on size, and checks the span of each sheet."""
    for member, named_pieces in groupby(zip_pieces(file), key=lambda named: named[0].lower()):
        pieces = (piece for _, piece in named_pieces)
        if member == "content.xml":
            _check_ods(pieces, file.limits)
        elif re.fullmatch(r"xl/worksheets/sheet[^/]*\.bin", member):
            _check_xlsb(pieces, file.limits)
        else:
            _check_xlsx(pieces, file.limits)
