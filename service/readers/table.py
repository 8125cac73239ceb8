"""The table reader: named columns of numbers and dates from a text file or a worksheet."""

import operator
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray, TimeArray
from api_schemas.common import TableOptions
from api_schemas.plan import Plan
from service.errors import InputError, excerpt
from service.readers._refusals import RowError
from service.readers._words import TABLES
from service.readers.cells import Sheet, read_sheet
from service.readers.dates import DAY, parse_clocks, parse_dates
from service.readers.dialect import COMMENT_MARKS, cell_kind
from service.readers.fields import Indices, row_blocks
from service.readers.numerals import Tokens, evident_mark, parse_numbers
from service.readers.table_layout import VALUE_KINDS, Layout, TableColumn, cells_of, comment_rows, find_layout, key_of
from service.readers.upload import UploadedFile
from service.settings import Limits
from service.warn import caution, info

__all__ = ["Table", "TableColumn", "key_of", "read_table"]

_MAX_FOOTER_ROWS = 30
_MAX_COMMENTS_READ = 10_000
_ROWS_SHOWING_A_FORMAT = 20
_SAMPLED_CELLS = 500


def _places(kept: NDArray[np.bool_]) -> Indices:
    """As `np.flatnonzero`, in half the memory, and faster where all are kept from some row on."""
    first = int(kept.argmax())
    return np.arange(first, len(kept), dtype=np.int32) if kept[first:].all() else np.flatnonzero(kept).astype(np.int32)


def _planned(column: TableColumn, plan: Plan) -> TableColumn:
    if (entry := plan.column(column.position, column.label, column.name)) is None:
        return column
    return replace(column, unit=entry.unit or column.unit) if entry.quantity else replace(column, name="", kind="empty")


class Table:
    """The rows of data. A column is converted when it is asked for, so a fault in another does no harm."""

    def __init__(self, sheet: Sheet, limits: Limits) -> None:
        self._sheet, self.limits, self.date_order = sheet, limits, sheet.options.date_order
        self.sheet, self.format, self.warnings = sheet.name, sheet.format, list(sheet.warnings)
        kept = np.ones(len(sheet.fields), np.bool_)
        kept[comment_rows(sheet)] = False
        if not kept.any():
            raise InputError("has only comments, and no rows of data", "file")
        layout = find_layout(sheet, _places(kept))
        plan = sheet.options.plan or Plan()
        self.columns, self.has_header = [_planned(column, plan) for column in layout.columns], bool(layout.header_rows)
        header_row = int(sheet.fields.lines[layout.header_rows[0]]) if layout.header_rows else 0
        found = {"separator": sheet.separator or " ", "header_row": header_row} if sheet.origin is None else {}
        self.plan = plan.model_copy(update=found)  # the caller's, with the layout that was found
        above = [row for row in range(layout.first_data_row) if row not in layout.header_rows]
        self.preamble = [sheet.fields.line(row) for row in above[:1000]]
        kept[: layout.first_data_row] = False
        self._refuse_other_headers(layout, kept)
        self._drop_repeats(kept, range(layout.first_data_row)[-5:])
        self._rows: Indices = _places(kept)
        self.footer: list[str] = []
        self._drop_footer()
        self._drop_cut_line()
        self._check_widths()
        if not len(self):
            raise InputError("has no whole rows of data", "file")
        self._note_skipped_lines(layout)

    def _note_skipped_lines(self, layout: Layout) -> None:
        for row in range(max(layout.header_rows, default=layout.first_data_row) + 1, layout.first_data_row):
            line = self._sheet.fields.line(row)
            if not line.startswith(COMMENT_MARKS) and any(map(str.isdigit, line)):
                message = f"Below the header, {self._sheet.where(row)}, {excerpt(line)}, is not data and was left out."
                self.warnings.append(info("line_ignored", message))
                break
        if len(self.columns) == 1:
            steps = np.diff(self.lines)
            what = "follow an empty line or a comment, which was skipped. Write NaN for a missing value"
            self._note_rows("empty_lines", np.flatnonzero(steps > steps.min(initial=1 << 30)) + 1, what)
        if not self.has_header and self.preamble and len(self.columns) > 1:
            message = f"The line {excerpt(self.preamble[-1], 60)} does not name each column, and was taken as a title."
            self.warnings.append(info("no_header", message))

    def __len__(self) -> int:
        return len(self._rows)

    @property
    def lines(self) -> Indices:
        """Each row's line in the file, from 1."""
        return self._sheet.fields.lines[self._rows]

    def where(self, row: int) -> str:
        return self._sheet.where(int(self._rows[row]))

    def _refuse_other_headers(self, layout: Layout, kept: NDArray[np.bool_]) -> None:
        """Where files are joined end to end, a later header that is marked as a comment would pass unseen."""
        if not layout.header_rows:
            return

        def names_in(row: int) -> list[str]:
            return [name for cell in self._sheet.fields.row(row) if (name := key_of(cell))]

        header = names_in(layout.header_rows[0])
        for row in (layout.first_data_row + np.flatnonzero(~kept[layout.first_data_row :]))[:_MAX_COMMENTS_READ]:
            names = names_in(row)
            if names != header and sum(map(operator.eq, names[:4], header)) >= 2:
                message = "is a header that differs from the first; send the parts as separate files"
                raise RowError(f"{self._sheet.where(row)} {message}", "file")

    def remarks(self) -> dict[int, str]:
        """The comments among the data, by the line that each is on."""
        rows = (rows := comment_rows(self._sheet))[rows > self._rows[0]][:_MAX_COMMENTS_READ]
        return {int(self._sheet.fields.lines[row]): self._sheet.fields.line(row) for row in rows}

    def drop_column_numbers(self) -> None:
        """Leaves out a first row of 0, 1, 2…, as pandas writes it. For data that cannot start so."""
        cells = self._sheet.fields.row(self._rows[0])
        numbers = cells[not cells[0] :]
        if not self.has_header and len(self) > 1 and numbers == [str(number) for number in range(len(numbers))]:
            self._rows = self._rows[1:]

    def _drop_repeats(self, kept: NDArray[np.bool_], heading_rows: range) -> None:
        """Files joined end to end repeat their header."""
        fields = self._sheet.fields
        first_bytes = fields.first_bytes()
        for heading in heading_rows:
            cells = fields.row(heading)
            if cell_kind(cells[0]) == "text":
                alike = np.flatnonzero(kept & (first_bytes == first_bytes[heading]) & (fields.counts == len(cells)))
                for field, cell in enumerate(cells[:50]):
                    alike = alike[fields.tokens(alike, np.array([field])) == cell.encode()]
                kept[alike] = False

    def _is_footer(self, row: int) -> bool:
        valued = [column for column in self.columns if column.kind in VALUE_KINDS]
        texts = cells_of(self._sheet, row, valued)
        dates = [text for text, column in zip(texts, valued, strict=False) if column.kind == "date"]
        is_undated = not all([texts[0], *dates[:1]])
        if (
            self.columns[0].kind == "text"
            and TABLES.summary.fullmatch(self._sheet.fields.row(row, 1)[0])
            and is_undated
        ):
            return True
        return cell_kind(texts[0]) == "text" or (not any(texts) and len(valued) < len(self.columns))

    def _drop_footer(self) -> None:
        count = 0
        while count < min(_MAX_FOOTER_ROWS, len(self) - 1) and self._is_footer(self._rows[-1 - count]):
            count += 1
        if count:
            text = excerpt(self._sheet.fields.line(self._rows[-count]))
            message = f"The text from {self.where(-count)} on, {text}, is not data and was left out."
            self.warnings.append(info("footer_ignored", message))
            self.footer = [self._sheet.fields.line(row) for row in self._rows[-count:]]
            self._rows = self._rows[:-count]

    def _drop_cut_line(self) -> None:
        fields = self._sheet.fields
        if len(self) < 3 or self._rows[-1] != len(fields) - 1 or fields.content.endswith(b"\n"):
            return
        *before, last = (fields.row(row) for row in self._rows[-1 - _ROWS_SHOWING_A_FORMAT :])
        decimals = [len(cells[-1].replace(",", ".").partition(".")[2]) for cells in (*before, last)]
        is_fixed = len(before) == _ROWS_SHOWING_A_FORMAT and len(set(decimals[:-1])) == 1
        lost_digits = is_fixed and decimals[-1] < decimals[0]
        lost_value = cell_kind(last[-1]) == "text" and cell_kind(before[-1][-1]) != "text"
        if len(last) < min(map(len, before)) or lost_digits or lost_value:
            self.warnings.append(
                info("last_line_cut", f"The last line, {self.where(-1)}, is cut short and was left out.")
            )
            self._rows = self._rows[:-1]

    def _note_rows(self, code: str, rows: Indices, what: str) -> None:
        if len(rows):
            self.warnings.append(caution(code, f"{len(rows):,} row(s), first at {self.where(int(rows[0]))}, {what}."))

    def _check_widths(self) -> None:
        fields = self._sheet.fields
        width = self.columns[-1].fields[1] + 1
        if not len(self) or (fields.counts[self._rows[0] :] == width).all():
            return
        counts = fields.counts[self._rows]
        longer = np.flatnonzero(counts > width)
        longer = longer[fields.tokens(self._rows[longer], np.array([width])) != b""]
        self._note_rows("extra_fields", longer, "have more fields than the rest; the extra ones were ignored")
        needed = max((column.fields[1] + 1 for column in self.columns if column.kind in VALUE_KINDS), default=0)
        shorter = np.flatnonzero(counts < needed)
        if self._sheet.separator is None:
            self._note_rows("short_rows", shorter, "lack a field and were left out, since spaces do not show which")
            self._rows = np.delete(self._rows, shorter)
        else:
            self._note_rows("short_rows", shorter, "end early; their last values were taken as missing")

    def listing(self) -> str:
        """The columns, for a message."""
        labels = [excerpt(column.label) for column in self.columns[:30]]
        return ", ".join(labels) + (", …" if len(self.columns) > len(labels) else "")

    def find(self, *keys: str) -> TableColumn | None:
        """The column with the first of the keys that any has."""
        for key in keys:
            matches = [column for column in self.columns if column.name and column.key == key_of(key)]
            if len(matches) > 1:
                places = " and ".join(str(column.position) for column in matches[:5])
                raise InputError(
                    f"columns {places} are each named {excerpt(key)}; choose by position, or rename", "file"
                )
            if matches:
                return matches[0]
        return None

    def choose(self, selector: str | int, option: str = "column") -> TableColumn:
        """The column that the caller's `option` gives by name, or by position from 1."""
        wanted = str(selector).strip()
        if wanted.isdecimal() and len(wanted) < 10 and 1 <= int(wanted) <= len(self.columns):
            return self.columns[int(wanted) - 1]
        for matches in (
            [column for column in self.columns if wanted in (column.label, column.name)],
            [
                column
                for column in self.columns
                if key_of(wanted) and key_of(wanted) in (column.key, key_of(column.label))
            ],
        ):
            if len(matches) > 1:
                raise InputError(f"{excerpt(wanted)} names {len(matches)} columns; give a position from 1", option)
            if matches:
                return matches[0]
        raise InputError(f"{excerpt(wanted)} is not among the columns: {self.listing()}", option)

    def _tokens(self, column: TableColumn, block: slice) -> Tokens:
        first, last = column.fields
        return self._sheet.fields.tokens(
            self._rows[block], np.array([first]), None if first == last else np.array([last])
        )

    def first_text(self, column: TableColumn) -> str:
        return str(self._tokens(column, slice(1))[0].decode(errors="replace"))

    def _first_rows(self, count: int) -> list[list[str]]:
        return [cells_of(self._sheet, row, self.columns) for row in self._rows[:count]]

    def sample(self, column: TableColumn) -> Tokens:
        """Some hundred cells from all over the column, in order."""
        return self._tokens(column, slice(None, None, len(self) // _SAMPLED_CELLS + 1))

    def texts(self, column: TableColumn) -> list[str]:
        blocks = (self._tokens(column, block).tolist() for block in row_blocks(len(self)))
        return [token.decode(errors="replace") for tokens in blocks for token in tokens]

    def _without_suffix(self, column: TableColumn) -> tuple[FloatArray, NDArray[np.bool_]]:
        """Another unit in a cell leaves a letter behind, and so is refused."""
        tokens = np.strings.rstrip(
            np.strings.replace(self._tokens(column, slice(None)), column.suffix.encode(), b"", 1)
        )
        sample = (token.decode(errors="replace") for token in tokens[:1000].tolist())
        return parse_numbers(tokens, self._sheet.options.decimal or evident_mark(sample) or "point")

    def matrix(self, columns: Sequence[TableColumn]) -> FloatArray:
        """A row of numbers for each row, with NaN for a missing one."""
        self.limits.check("max_array_values", len(self) * len(columns), "the number of values")
        places = np.array([column.fields[0] for column in columns])
        values, is_text = self._sheet.numbers(self._rows, places, self._sheet.decimal_mark(self._rows, places))
        for place, column in enumerate(columns):
            entry = self.plan.column(column.position, column.label, column.name)
            if codes := [*self.plan.missing, *(entry.missing if entry else ())]:
                values[np.isin(values[:, place], codes), place] = np.nan
            if column.suffix:
                values[:, place], is_text[:, place] = self._without_suffix(column)
            elif column.fields[0] != column.fields[1]:
                is_text[:, place] = True
        if is_text.any():
            row, place = divmod(int(is_text.argmax()), len(columns))
            text = excerpt(cells_of(self._sheet, self._rows[row], [columns[place]])[0])
            raise RowError(f"{self.where(row)}: {text} under {excerpt(columns[place].label)} is not a number", "file")
        return values

    def numbers(self, column: TableColumn) -> FloatArray:
        """The column's numbers. Times of day give seconds, which count on past midnight."""
        if column.kind != "clock":
            return self.matrix([column])[:, 0]
        seconds = self.clocks(column)
        known = ~np.isnan(seconds)
        written = self._tokens(column, slice(int(known.argmax()), int(known.argmax()) + 1))[0]
        lacks_hours = written.count(b":") == 1 and (b"." in written or b"," in written)
        seconds[known] = np.unwrap(seconds[known], period=3600 if lacks_hours else DAY)
        return seconds

    def clocks(self, column: TableColumn) -> FloatArray:
        """Times of day as seconds from midnight."""

        def parsed(block: slice) -> FloatArray:
            return parse_clocks(self._tokens(column, block), lambda row: self.where(block.start + row))

        return np.concatenate([parsed(block) for block in row_blocks(len(self))])

    def dates(self, column: TableColumn) -> TimeArray:
        """Written dates, with their times, as UTC."""
        blocks = (self._tokens(column, block) for block in row_blocks(len(self)))
        return parse_dates(blocks, len(self), self.date_order, self.where)


def read_table(file: UploadedFile, options: TableOptions) -> Table:
    return Table(read_sheet(file, options), file.limits)
