"""The smallest .xls, .xlsb and .ods workbooks of one sheet. `cells` has a value for each (row, column), from 0."""

import struct
from datetime import datetime, timedelta

from tests.support.files import zipped

_DATE_FORMAT = 22  # built in: m/d/yy h:mm
_END_OF_CHAIN, _FREE = 0xFFFFFFFE, 0xFFFFFFFF


def _styled_number(value):
    """The style, 1 for a date, and the number as a spreadsheet holds it."""
    return (1, (value - datetime(1899, 12, 30)) / timedelta(days=1)) if isinstance(value, datetime) else (0, value)


def _compound_file(stream):
    """A header, a sector that chains the others, a directory, and the one stream."""
    count = max(-(-len(stream) // 512), 8)

    def entry(name, kind, child, start, size):
        head = struct.pack("<64sHBB3I", name.encode("utf-16-le"), 2 * len(name) + 2, kind, 1, _FREE, _FREE, child)
        return head + struct.pack("<36xIQ", start, size)

    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack("<16x5H10x", 0x3E, 3, 0xFFFE, 9, 6)
    header += struct.pack("<9I", 1, 1, 0, 4096, _END_OF_CHAIN, 0, _END_OF_CHAIN, 0, 0)
    chain = struct.pack(f"<{count + 2}I", 0xFFFFFFFD, _END_OF_CHAIN, *range(3, count + 2), _END_OF_CHAIN)
    directory = entry("Root Entry", 5, 1, _END_OF_CHAIN, 0) + entry("Workbook", 2, _FREE, 2, 512 * count)
    sectors = header.ljust(512, b"\xff") + chain.ljust(512, b"\xff") + directory.ljust(512, b"\0")
    return sectors + stream.ljust(512 * count, b"\0")


def xls(cells):
    def record(kind, data=b""):
        return struct.pack("<HH", kind, len(data)) + data

    def cell(row, column, value):
        if isinstance(value, str):
            return record(0x204, struct.pack("<4HB", row, column, 0, len(value), 1) + value.encode("utf-16-le"))
        return record(0x203, struct.pack("<3Hd", row, column, *_styled_number(value)))

    book_start, sheet_start = (record(0x809, struct.pack("<2H12x", 0x600, kind)) for kind in (5, 16))
    book = book_start + b"".join(record(0xE0, struct.pack("<2H16x", 0, number)) for number in (0, _DATE_FORMAT))
    book += record(0x85, struct.pack("<IHBB", len(book) + 20, 0, 4, 0) + b"data") + record(0x0A)
    return _compound_file(book + sheet_start + b"".join(cell(*at, value) for at, value in cells.items()) + record(0x0A))


def xlsb(cells):
    def record(kind, data=b""):
        kind_bytes = [kind] if kind < 128 else [kind & 127 | 128, kind >> 7]
        return bytes([*kind_bytes, len(data)]) + data

    def text(value):
        return struct.pack("<I", len(value)) + value.encode("utf-16-le")

    def cell(row, column, value):
        start = record(0, struct.pack("<I13x", row))
        if isinstance(value, str):
            return start + record(6, struct.pack("<II", column, 0) + text(value))
        return start + record(5, struct.pack("<IId", column, *_styled_number(value)))

    styles = b"".join(record(47, struct.pack("<2H12x", 0, number)) for number in (0, _DATE_FORMAT))
    body = b"".join(cell(*at, value) for at, value in cells.items())
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

    def link(role, target):
        return f'<Relationships><Relationship Id="a" Type="{kind}/{role}" Target="{target}"/></Relationships>'

    return zipped(
        {
            "_rels/.rels": link("officeDocument", "xl/workbook.bin"),
            "xl/workbook.bin": record(156, bytes(8) + text("a") + text("data")) + record(144) + record(157),
            "xl/_rels/workbook.bin.rels": link("worksheet", "worksheets/sheet1.bin"),
            "xl/styles.bin": record(617, struct.pack("<I", 2)) + styles,
            "xl/worksheets/sheet1.bin": record(129) + record(148, bytes(16)) + record(145) + body + record(146),
        }
    )


def ods(cells):
    """Like LibreOffice, it fills the rest of the sheet with repeats of an empty cell."""

    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        if isinstance(value, datetime):
            return f'<table:table-cell office:value-type="date" office:date-value="{value.isoformat()}"/>'
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    def empty_cells(count):
        return f'<table:table-cell table:number-columns-repeated="{count}"/>' if count else ""

    def rows(content, count=1):
        return f'<table:table-row table:number-rows-repeated="{count}">{content}</table:table-row>' if count else ""

    table, next_row = "", 0
    for row in sorted({row for row, _ in cells}):
        content, next_column = "", 0
        for column in sorted(column for own_row, column in cells if own_row == row):
            content, next_column = content + empty_cells(column - next_column) + cell(cells[row, column]), column + 1
        table += rows(empty_cells(1), row - next_row) + rows(content + empty_cells(16_384 - next_column))
        next_row = row + 1
    table += rows(empty_cells(16_384), 1_048_576 - next_row)
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f'<table:table table:name="data">{table}</table:table>',
        }
    )
