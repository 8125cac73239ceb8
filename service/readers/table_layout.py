"""Where a table's titles, header, units and data lie, and what its columns hold."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import zip_longest

import numpy as np

from service.errors import InputError, excerpt
from service.readers._refusals import NoTableError
from service.readers._words import TABLES
from service.readers.cells import Sheet, spread
from service.readers.dates import is_clock, is_date
from service.readers.dialect import COMMENT_MARKS, UNIT_AFTER_NUMBER, CellKind, cell_kind
from service.readers.fields import Indices
from service.readers.numerals import MISSING
from service.readers.units import is_unit

VALUE_KINDS = ("number", "date", "clock")
MAX_COLUMNS = 1 << 14
_MAX_TITLE_ROWS = 2000
_MAX_HEADER_ROWS = 12
_MAX_LISTED_ROWS = 200  # such as the positions of gauges
_MAX_WORDS_IN_LINE = 200  # `Fields.line` may cut a longer one
_MAX_DATE_WORDS = 7
_SAMPLE_CELLS = 4000


def key_of(name: str) -> str:
    """A name with its case, spaces and punctuation evened out."""
    return "_".join(re.findall(r"[^\W_]+", name.casefold()))


@dataclass(frozen=True)
class TableColumn:
    """`position` counts from 1. `fields` are the first and last field of a row that the column takes.

    `suffix` is a unit written in every cell, as in "2.5 m".
    """

    position: int
    kind: CellKind
    fields: tuple[int, int]
    label: str
    name: str = ""
    unit: str | None = None
    suffix: str = ""

    @property
    def key(self) -> str:
        return key_of(self.name)


@dataclass(frozen=True)
class Layout:
    columns: list[TableColumn]
    first_data_row: int
    header_rows: list[int]


def comment_rows(sheet: Sheet) -> Indices:
    firsts = sheet.fields.first_bytes()
    marked = np.flatnonzero(firsts <= max(marks := [ord(mark[0]) for mark in COMMENT_MARKS]))
    marked = marked[np.isin(firsts[marked], marks)]
    errors = [word.upper().encode() for word in MISSING if word.startswith("#")]  # a spreadsheet's, such as #N/A
    return np.compress(~np.isin(sheet.fields.tokens(marked, np.array([0])), errors), marked)


def _spans(cells: list[str]) -> list[tuple[int, int]]:
    """The fields of each column, where white space has cut a date and its time into several."""
    spans: list[tuple[int, int]] = []
    while (first := spans[-1][1] + 1 if spans else 0) < len(cells):
        last = first
        if first < 20 and (cell_kind(cells[first]) != "number" or cells[first].isdigit()):
            for end in range(first + 1, min(first + _MAX_DATE_WORDS, len(cells))):
                text = " ".join(cells[first : end + 1])
                ends_in_value = cell_kind(cells[end]) == "number" and is_date(" ".join(cells[first:end]))
                if TABLES.parts_of_a_time.fullmatch(text):
                    continue
                if not ends_in_value and cell_kind(cells[end]) != "empty" and (is_date(text) or is_clock(text)):
                    last = end
        if last == first and cells[first + 1 :] and UNIT_AFTER_NUMBER.fullmatch(" ".join(cells[first : first + 2])):
            last += 1
        spans.append((first, last))
    return spans


def cells_of(sheet: Sheet, row: int, columns: list[TableColumn]) -> list[str]:
    texts = sheet.fields.row(row)
    cells = (" ".join(texts[column.fields[0] : column.fields[1] + 1]) for column in columns)
    return [
        cell.removesuffix(column.suffix).strip() if column.suffix and UNIT_AFTER_NUMBER.fullmatch(cell) else cell
        for cell, column in zip(cells, columns, strict=True)
    ]


def _typical_kind(texts: tuple[str, ...]) -> CellKind:
    kinds = Counter(kind for text in texts if (kind := cell_kind(text)) != "empty")
    # A column of gaps under a name is still a column of values.
    if kinds["text"] <= 2 and len(texts) > 2 * kinds["text"]:
        del kinds["text"]
    return max(kinds, key=lambda kind: (kinds[kind], kind != "text"), default="empty")


def _is_value(text: str) -> bool:
    return cell_kind(text) in VALUE_KINDS or bool(UNIT_AFTER_NUMBER.fullmatch(text))


def _column(position: int, span: tuple[int, int], texts: tuple[str, ...]) -> TableColumn:
    column = TableColumn(position, _typical_kind(texts), span, f"column {position}")
    if column.kind == "text":
        suffixes = Counter(match[1] for text in texts if (match := UNIT_AFTER_NUMBER.fullmatch(text)))
        for suffix, count in suffixes.most_common(1):
            if 2 * count > sum(map(bool, texts)):
                return replace(column, kind="number", unit=suffix, suffix=suffix)
    return column


def _unnamed_columns(sheet: Sheet, rows: Indices) -> list[TableColumn]:
    fields = sheet.fields
    wanted = int(np.clip(_SAMPLE_CELLS // np.median(fields.counts[rows[-1000:]]), 9, 200))
    sample = [fields.row(row) for row in rows[spread(len(rows), wanted)]]
    shares = [sum(map(_is_value, cells)) / len(cells) for cells in sample]
    if not any(shares) or (len(rows) == 1 and shares[0] < 1 / 3):  # a header alone may have a number in a name
        raise NoTableError(f"holds no table of numbers; it starts {excerpt(fields.line(0), 60)}", "file")
    sample = [
        cells
        for cells, share in zip(sample, shares, strict=True)
        if share >= max(shares) / 2 or cell_kind(cells[0]) in VALUE_KINDS
    ]
    widths = Counter(len(cells) for cells in reversed(sample))
    width = widths.most_common(1)[0][0]
    if width >= MAX_COLUMNS:
        raise InputError(f"has over {MAX_COLUMNS - 1:,} columns; put one value on each line", "file")
    sample = [cells for cells in sample if len(cells) == width]
    spans = _spans(sample[-1]) if sheet.separator is None else [(field, field) for field in range(width)]
    texts = zip(*([" ".join(cells[first : last + 1]) for first, last in spans] for cells in sample), strict=True)
    return [_column(position, *parts) for position, parts in enumerate(zip(spans, texts, strict=True), 1)]


def is_data(sheet: Sheet, row: int, columns: list[TableColumn]) -> bool:
    """Whether the row has values, or marks for missing ones, wherever the columns have."""
    valued = [column for column in columns if column.kind in VALUE_KINDS]
    if not valued or (sheet.separator is None and sheet.fields.counts[row] <= valued[-1].fields[1]):
        return False
    texts = cells_of(sheet, row, valued)
    kinds = [cell_kind(text) for text in texts]
    if any(kind not in (column.kind, "empty") for kind, column in zip(kinds, valued, strict=True)):
        return False
    return any(kind != "empty" for kind in kinds) or all(text and not is_unit(text) for text in texts)


def _header_cells(sheet: Sheet, row: int, columns: list[TableColumn]) -> list[str] | None:
    """The row as a name for each column, or None where it does not fit them."""
    if sheet.separator is not None:
        cells = sheet.fields.row(row)
        cells[0] = cells[0].lstrip("#%!$/ ").strip('"') if len(cells[0]) > 1 else cells[0]
        if len(cells) < len(columns) and any(column.kind != "empty" for column in columns[len(cells) :]):
            return None
        return cells
    line = TABLES.lead_in.sub("", sheet.fields.line(row))
    words = [word.strip('"') for word in TABLES.word_with_unit.findall(line)]
    splits = (line.split(", "), words, line.split(), re.split(r"\s{2,}|\t", line), TABLES.up_to_unit.findall(line))
    for cells in (sheet.fields.row(row),) if sheet.fields.counts[row] > _MAX_WORDS_IN_LINE else splits:
        if len(cells) == len(columns):
            return cells
    if len(words) == columns[-1].fields[1] + 1:
        return [" ".join(words[column.fields[0] : column.fields[1] + 1]) for column in columns]
    return [line] if len(columns) == 1 else None


def _is_unit_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return 2 * sum(map(is_unit, filled)) > len(filled)


def _has_unit(label: str) -> bool:
    match = TABLES.unit_in_label.fullmatch(label)
    return bool(match and is_unit(match[2] or match[3] or ""))


def _starts_as_data(cells: list[str], columns: list[TableColumn]) -> bool:
    """Names may be numbers, such as frequencies. A date is the surer sign, where rows have one."""
    place = next((column.position - 1 for column in columns if column.kind == "date"), 0)
    return _is_value(cells[place])


def _is_spoiled_data(cells: list[str], above: list[str] | None) -> bool:
    """A row of numbers under a row of names, with some text beside its first number."""
    names_above = above is not None and all(cell_kind(cell) == "text" for cell in above)
    return names_above and bool(re.search(r"\d", cells[0])) and len(cells) > 1 and all(map(_is_value, cells[1:]))


def _find_header(sheet: Sheet, first_data_row: int, columns: list[TableColumn]) -> dict[int, list[str]]:
    """The row of names, then any rows of units below it."""
    used = [column.position - 1 for column in columns if column.kind != "empty"]
    fitting: dict[int, list[str]] = {}
    for row in range(max(first_data_row - _MAX_HEADER_ROWS, 0), first_data_row):
        cells = _header_cells(sheet, row, columns)
        if not cells or _starts_as_data(cells, columns) or _is_spoiled_data(cells, fitting.get(row - 1)):
            continue
        if (
            fitting
            and TABLES.position.fullmatch(cells[0].strip())
            and all(map(_is_value, cells[1:]))
            and len(cells) > 1
        ):
            continue
        if any(re.search(r"[^\W_]", cell) for cell in cells):
            fitting[row] = cells
    named = [
        row
        for row, cells in fitting.items()
        if sum(bool(cells[place]) for place in used) >= len(used) - (len(used) > 2 or not cells[0])
    ]
    if not named:
        return {}
    # "t,h" could be units, but is a header unless a row of names lies just above.
    names = [
        row
        for row in named
        if not _is_unit_row(fitting[row]) and all(later in fitting for later in range(row, named[-1]))
    ]
    uncommented = [row for row in names if not sheet.fields.line(row).startswith(COMMENT_MARKS)]
    # Any line fits one column, and a comment may fit several, so there a unit marks the header.
    with_unit = [row for row in names[-2:] if any(map(_has_unit, fitting[row]))]
    header = ((uncommented if len(columns) > 1 else []) or with_unit or names or named)[-1]
    return {row: cells for row, cells in fitting.items() if row == header or (row > header and _is_unit_row(cells))}


def _named(column: TableColumn, label: str, unit: str) -> TableColumn:
    label, unit = label.strip(), unit.lstrip("#").strip()
    match = TABLES.unit_in_label.fullmatch(label)
    name = match[1] if match and match[1] else label
    if match:
        unit = match[2] or match[3] or unit
    elif bracketed := TABLES.unit_in_label.fullmatch(unit):
        unit = unit if bracketed[1] else bracketed[2] or bracketed[3] or ""
    unit = column.suffix or unit
    return replace(column, label=label or column.label, name=name, unit=unit.strip() if unit.strip("- ") else None)


def _first_data_row(sheet: Sheet, rows: Indices, columns: list[TableColumn]) -> int:
    """A row or two of numbers may belong to the titles, such as a position under "Lat, Lon", if a header follows."""
    data = (place for place, row in enumerate(rows[:_MAX_TITLE_ROWS]) if is_data(sheet, row, columns))
    if (first := next(data, None)) is None:
        raise NoTableError(f"holds no table of numbers; it starts {excerpt(sheet.fields.line(0), 60)}", "file")
    titles = [sheet.fields.line(row) for row in rows[:first][-_MAX_HEADER_ROWS:]]
    used = sum(column.kind != "empty" for column in columns)
    for place in range(first + 1, min(first + _MAX_LISTED_ROWS, len(rows) // 2) if len(columns) > 1 else 0):
        if place >= first + _MAX_HEADER_ROWS and not sheet.fields.line(rows[place]).lstrip('"')[:1].isalpha():
            continue
        cells = _header_cells(sheet, rows[place], columns) or []
        is_header = sum(cell_kind(cell) == "text" for cell in cells) >= max(used, 2)
        if is_header and place >= first + _MAX_HEADER_ROWS:  # a list that long has another width, or ends in a blank
            before, counts, lines = rows[place - 1], sheet.fields.counts, sheet.fields.lines
            is_header = counts[before] != counts[rows[place + 2]] or lines[rows[place]] > lines[before] + 1
        if is_header and sheet.fields.line(rows[place]) not in titles:
            return int(rows[next((later for later in data if later > place), first)])
    return int(rows[first])


def find_layout(sheet: Sheet, rows: Indices) -> Layout:
    """`rows` are those that are not comments."""
    stated = sheet.options.plan.header_row if sheet.options.plan else None
    row = int(np.searchsorted(sheet.fields.lines, stated or 0))
    if stated and (row >= rows[-1] or sheet.fields.lines[row] != stated):
        raise InputError(f"is {stated}, but that line is empty or has no rows below it", "plan.header_row")
    columns = _unnamed_columns(sheet, rows := rows[rows > row] if stated else rows)
    first = _first_data_row(sheet, rows, columns)
    header = {} if stated == 0 else _find_header(sheet, first, columns)
    if stated and next(iter(header), None) != row:
        if (names := _header_cells(sheet, row, columns)) is None:
            raise InputError(f"is {stated}, but that line does not name the {len(columns)} columns", "plan.header_row")
        header = {row: names} | {later: cells for later, cells in header.items() if later > row and _is_unit_row(cells)}
    if not header:
        return Layout(columns, first, [])
    labels, units = [*header.values(), []][:2]
    for place in range(len(columns), len(labels)):  # named, but left off most rows
        columns.append(TableColumn(place + 1, "empty", (place, place), f"column {place + 1}"))
    columns = [_named(*parts) for parts in zip_longest(columns, labels, units[: len(columns)], fillvalue="")]  # type: ignore[arg-type]
    # A row between the header and the first sound one may be data with a fault in it.
    between = ((row, sheet.fields.row(row)) for row in range(max(header) + 1, first))
    below = (
        row
        for row, cells in between
        if _is_value(cells[0])
        or _is_spoiled_data(cells, labels)
        or (len(cells) == len(labels) and any(map(is_date, cells)))
    )
    return Layout(columns, next(below, first), list(header))
