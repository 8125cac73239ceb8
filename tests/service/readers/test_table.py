"""Tables as people save them."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from api_schemas.common import TableOptions
from service.errors import LimitError
from service.readers.cells import read_cells
from service.readers.table import read_table
from service.readers.table_times import find_times
from tests.support.files import clean_refusals, damaged, refusal, uploaded, workbook

TIMES = [datetime(2021, 3, 11, 21, 30) + timedelta(hours=15 * row) for row in range(8)]
HEIGHTS = [1.25, 0.5, 12.75, 3.0, -0.125, 2.5, 1.125, 4.0]
ROWS = [
    [f"{time:%Y-%m-%d %H:%M}", str(height), str(row)]
    for row, (time, height) in enumerate(zip(TIMES, HEIGHTS, strict=True))
]
HEADER = ["Time", "Høyde (cm)", "Flag"]


def text_of(separator=",", header=HEADER, rows=ROWS, cell=str):
    return "".join(separator.join(map(cell, row)) + "\n" for row in [header, *rows])


def table_of(content, **options):
    return read_table(uploaded(content), TableOptions(**options))


def columns_of(content, **options):
    table = table_of(content, **options)
    return [table.numbers(column).tolist() for column in table.columns if column.kind == "number"]


def codes(table):
    return [warning.code for warning in table.warnings]


def with_commas(cell):
    return cell.replace(".", ",")


CLEAN = text_of()
SAVED = {
    "clean": CLEAN,
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")},
    "stray byte": "Målt på Sør-Øya ved Ålesund ".encode() + b"\xe9\n" + CLEAN.encode(),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "dos end mark": CLEAN + "\x1a",
    **{f"separator {mark!r}": text_of(mark) for mark in (";", "\t", "|", " ", "   ", " , ", "; ")},
    **{f"decimal comma with {mark!r}": text_of(mark, cell=with_commas) for mark in (";", "\t", " ")},
    "quoted": text_of(cell=lambda cell: f'"{cell}"'),
    "quoted decimal comma": text_of(cell=lambda cell: f'"{with_commas(cell)}"'),
    "declared separator": "sep=;\n" + text_of(";"),
    "upper case": CLEAN.upper(),
    "titles": "Buoy 7, North Sea, 2021\nDepth,25\n\n" + CLEAN,
    "padded title": "Buoy 7,,\n,,\n" + CLEAN + ",,\n,,\n",
    "comments": "# made, by, a logger\n" + CLEAN.replace("\n", "\n# checked, 1, 2\n", 3),
    "commented header": "# " + CLEAN,
    "commented header and a remark": "# " + CLEAN.replace("\n", "\n# made, by, a logger\n", 1),
    "names listed in a comment": text_of(" ", ["# Columns: Time,", "Høyde (cm),", "Flag"]),
    "empty rows": CLEAN.replace("\n", "\n\n"),
    "unit row": text_of(header=["Time", "Høyde", "Flag"], rows=[["UTC", "cm", "-"], *ROWS]),
    "bracketed unit row": text_of(header=["Time", "Høyde", "Flag"], rows=[["", "[cm]", ""], *ROWS]),
    "unit in each cell": text_of(header=["Time", "Høyde", "Flag"], rows=[[a, b + " cm", c] for a, b, c in ROWS]),
    "unit in each cell, spaced": text_of(" ", ["Time", "Høyde", "Flag"], [[a, b + " cm", c] for a, b, c in ROWS]),
    "wrapped header": CLEAN.replace("Høyde (cm)", '"Høyde\n(cm)"'),
    "ruled header": text_of("  ", rows=[["-" * 16, "-----", "---"], *ROWS]),
    "trailing separator": CLEAN.replace("\n", ",\n"),
    "repeated header": text_of(rows=ROWS[:4]) + text_of(rows=ROWS[4:]),
    "typographic minus": CLEAN.replace(",-", ",−"),
    "full-width": CLEAN.replace("(cm)", "（cm）").replace("1.25", "１．２５"),
    "excel": workbook(
        empty=[], cover=[["Report", 2021]], data=[["Title"], [], HEADER, *zip(TIMES, HEIGHTS, range(8), strict=True)]
    ),
    "excel of text": workbook(data=[HEADER, *([with_commas(cell) for cell in row] for row in ROWS)]),
    "excel with all in one column": workbook(data=[[line] for line in CLEAN.splitlines()]),
}


@pytest.mark.parametrize("name", SAVED)
def test_every_way_to_save_gives_the_same(name):
    table = table_of(SAVED[name])
    column = table.find("høyde")
    assert (table.numbers(column).tolist(), column.unit.lower()) == (HEIGHTS, "cm")
    assert find_times(table).values.tolist() == TIMES
    assert codes(table) == []


SPELLINGS = [
    *("%Y-%m-%dT%H:%M:%SZ", "%Y-%m-%d %H:%M:%S.%f+00:00", "%Y/%m/%d %H:%M", "%Y-%m-%d-%H-%M", "%Y%m%dT%H%M%S"),
    *("%d/%m/%Y %H:%M", "%m/%d/%Y %I:%M:%S %p", "%d.%m.%Y %H:%M", "%m/%d/%y %H:%M", "%Y%m%d%H%M", "%Y%m%d %H%M%S"),
    *("%d-%b-%Y %H:%M", "%d %B %Y %H:%M", "%b %d %Y %H:%M", "%a %d %b %Y %H:%M:%S GMT", "%Y年%m月%d日 %H:%M"),
]


@pytest.mark.parametrize("separator", [",", " "])
@pytest.mark.parametrize("spelling", SPELLINGS)
def test_date_spellings(spelling, separator):
    table = table_of(text_of(separator, ["time", "x"], [[f"{time:{spelling}}", 1.5] for time in TIMES]))
    assert find_times(table).values.tolist() == TIMES
    assert table.numbers(table.find("x")).tolist() == [1.5] * 8


@pytest.mark.parametrize(
    ("header", "write"),
    [
        ("date,time", lambda time: f"{time:%Y-%m-%d,%H:%M}"),
        ("date,hhmm", lambda time: f"{time:%Y%m%d,%H%M}"),
        ("YY,MM,DD,hh,mm", lambda time: f"{time:%y,%m,%d,%H,%M}"),
        ("time", lambda time: f"{time + timedelta(hours=5.5):%Y-%m-%dT%H:%M}+05:30"),
        ("time (UTC-8)", lambda time: f"{time - timedelta(hours=8)}"),
        ("epoch", lambda time: (time - datetime(1970, 1, 1)).total_seconds()),
        ("timestamp", lambda time: (time - datetime(1970, 1, 1)).total_seconds() * 1000),
        ("date", lambda time: (time - datetime(1899, 12, 30)) / timedelta(days=1)),
        ("time (hours since 2000-01-01)", lambda time: (time - datetime(2000, 1, 1)) / timedelta(hours=1)),
    ],
)
def test_times_in_parts_and_numbers(header, write):
    table = table_of(text_of(",", [header, "x"], [[write(time), 1.5] for time in TIMES]))
    assert find_times(table).values.tolist() == TIMES


def test_seconds_are_not_day_numbers_unless_dates_are_needed():
    table = table_of("time,x\n43840,1.5\n43840.25,1.5\n")
    assert find_times(table) is None
    assert find_times(table, must_be_dates=True).values[1] == np.datetime64("2020-01-10T06:00")


def test_a_clock_counts_on_past_midnight():
    table = table_of("time,x\n23:59:59.5,1\n00:00:00.0,2\n00:00:00.5,3\n")
    assert table.numbers(table.columns[0]).tolist() == [86399.5, 86400, 86400.5]


def test_day_and_month_are_not_guessed():
    text = "time,x\n01/02/2020,1\n01/03/2020,2\n"
    message = refusal(find_times, table_of(text))
    assert "line 2: the date could be 2020-02-01 (dmy) or 2020-01-02 (mdy); say which with `date_order`" in message
    assert find_times(table_of(text, date_order="mdy")).values[1] == np.datetime64("2020-01-03")


@pytest.mark.parametrize("date", ["2021-02-30 00:00", "2021-03-12 25:00", "yesterday"])
def test_an_impossible_date_is_refused_at_its_line(date):
    assert "line 4" in refusal(find_times, table_of(CLEAN.replace(ROWS[2][0], date)))


def test_a_comma_is_not_guessed():
    thousands, pairs = "a;b\n1,250;7\n2,500;8\n", "1,25\n2,5\n3,75\n"
    assert "`decimal`" in refusal(columns_of, thousands)
    assert "`decimal`" in refusal(columns_of, pairs)
    assert "`decimal`" in refusal(columns_of, "a,b\n1,25\n2,05\n")
    assert columns_of(thousands, decimal="comma")[0] == [1.25, 2.5]
    assert columns_of(thousands, decimal="point")[0] == [1250, 2500]
    assert columns_of(pairs, decimal="comma") == [[1.25, 2.5, 3.75]]
    assert columns_of(pairs, decimal="point") == [[1, 2, 3], [25, 5, 75]]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1,25\n-0,5\n3\n", [[1.25, -0.5, 3]]),
        ("a,b\n1,25\n2,5\n", [[1, 2], [25, 5]]),
        ("a;b\n1.234,5;1\n2 000,25;2\n", [[1234.5, 2000.25], [1, 2]]),
        ("a;b\n1.250;0,5\n2.500;1,5\n", [[1250, 2500], [0.5, 1.5]]),
        ("a;b\n0.125;0,5\n1.125;1,5\n", [[0.125, 1.125], [0.5, 1.5]]),
        ('a,b\n"1,234.5",1.5D2\n+.5,2e-1\n', [[1234.5, 0.5], [150, 0.2]]),
        ("Lat,Lon\n60.1,2.3\n\nt,x\n0,1.5\n1,2.5\n2,3.5\n3,4.5\n", [[0, 1, 2, 3], [1.5, 2.5, 3.5, 4.5]]),
    ],
)
def test_numbers(text, expected):
    assert columns_of(text) == expected


def test_missing_values_keep_their_rows():
    values = columns_of("x\n1.5\nNaN\n#N/A\n#DIV/0!\nMM\n2.5\n")[0]
    assert np.array_equal(values, [1.5, *[np.nan] * 4, 2.5], equal_nan=True)
    assert codes(table_of("x\n1.5\n2.5\n\n3.5\n")) == ["empty_lines"]


@pytest.mark.parametrize(("row", "line"), [(0, 4), (5, 9)])
def test_text_among_numbers_is_refused_at_its_line_and_only_if_its_column_is_read(row, line):
    table = table_of("Title\n\n" + CLEAN.replace(f",{HEIGHTS[row]},", ",1.2.3,"))
    assert f"line {line}: '1.2.3' under 'Høyde (cm)'" in refusal(table.numbers, table.columns[1])
    assert table.numbers(table.choose("3")).tolist() == list(range(8))


@pytest.mark.parametrize(("row", "units"), [("{} s,{} cm", ["s", "cm"]), ("{}ms,{}m", ["ms", "m"])])
def test_a_unit_in_the_cells_of_every_column(row, units):
    table = table_of("Time,Elevation\n" + "\n".join(row.format(n / 2, n + 0.25) for n in range(8)))
    assert [(column.name, column.unit) for column in table.columns] == list(
        zip(["Time", "Elevation"], units, strict=True)
    )
    assert table.matrix(table.columns).tolist() == [[n / 2, n + 0.25] for n in range(8)]


def test_a_spoiled_first_cell_is_refused_at_its_line_and_not_taken_for_a_header():
    table = table_of("Time,Elevation\nabout 0.0,0.25\n" + "".join(f"{n / 2},{n + 0.25}\n" for n in range(1, 9)))
    assert "line 2" in refusal(table.numbers, table.choose("Time"))


def test_another_unit_in_a_cell_is_refused():
    assert "line 4" in refusal(columns_of, "t,x\n0,1.5 m\n1,2.5 m\n2,250 cm\n3,1.0 m\n4,1.5 m\n")


LONG = "".join(f"{row} {row / 8:.3f} 1.250\n" for row in range(30))


@pytest.mark.parametrize(
    ("text", "code", "count"),
    [
        (LONG + "30 3.7", "last_line_cut", 30),
        (LONG + "30 3.750 1.2", "last_line_cut", 30),
        (LONG.replace("0.500 1.250", "0.500 1.250 I"), "extra_fields", 30),
        (LONG.replace("0.500 1.250", "1.250"), "short_rows", 29),
        (LONG + "Mean 1.812 1.250\nEnd of file\n", "footer_ignored", 30),
        ("a header of many words\n" + LONG, "no_header", 30),
    ],
)
def test_ragged_rows_draw_a_warning(text, code, count):
    table = table_of(text)
    assert codes(table) == [code]
    assert table.numbers(table.columns[2]).tolist() == [1.25] * count


def test_columns_by_name_or_position():
    table = table_of("Probe 1 [m],Probe 2 [m],x,x\n1,2,3,4\n")
    assert [table.choose(name).position for name in ("probe_2", "Probe 2 [m]", "2")] == [2, 2, 2]
    assert "'Probe 1 [m]', 'Probe 2 [m]'" in refusal(table.choose, "Probe 3")
    assert "position" in refusal(table.choose, "x")


def test_sheets():
    book = workbook(a=[[1, 2, 3]] * 3, b=[[4, 5, 6]] * 3)
    assert codes(table_of(book)) == ["sheet_assumed"]
    assert [columns_of(book, sheet=name)[0][0] for name in ("B", "2", "a")] == [4, 4, 1]
    assert "'a', 'b'" in refusal(table_of, book, sheet="c")


def test_lines_are_counted_across_blocks():
    table = table_of("t,x\n\n" + "0.5,1.25\n" * 250_000 + "\n0.5,oops\n0.5,1\n")
    assert "line 250004:" in refusal(table.numbers, table.columns[1])


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "empty"), (b"%PDF-1.7", "PDF"), (b"\x01\x02\x03", "binary"), ("<html>", "web page"), ("a,b\n", "no table")],
)
def test_what_is_not_a_table_is_named(content, cause):
    assert cause in refusal(table_of, content)


def test_encoding_option():
    text = "Время,Высота волны\n1,2.5\n"
    assert table_of(text.encode("koi8-r"), encoding="koi8-r").columns[1].name == "Высота волны"
    assert refusal(table_of, text, encoding="zlib").startswith("encoding:")


def test_cells_of_a_matrix():
    cells = read_cells(uploaded("Title\nHs/Tz;4-5;5-6\n\n0,5-1,0;1,5;\n1,0-1,5;-;12 %\n"), TableOptions())
    assert cells.row(2) == ["0,5-1,0", "1,5", ""]
    assert (cells.values[2, 1], cells.values[3, 2], cells.number("0,5")) == (1.5, 12, 0.5)
    assert cells.blank[2:].tolist() == [[False, False, True], [False, True, False]]
    assert cells.where(3, 1) == "line 5, column 2"


def test_cell_limits():
    ragged = uploaded("1," * 500 + "\n" + "1,2.5\n" * 100, max_array_values=1000)
    assert "CRESTLINE_MAX_ARRAY_VALUES" in refusal(read_cells, ragged, TableOptions(), error=LimitError)
    far_cell = uploaded(workbook(data=[{"A": 1}, *[[]] * 20_000, {"XFD": 1}]))
    assert "worksheet spans" in refusal(read_table, far_cell, TableOptions(), error=LimitError)


@given(
    st.lists(st.tuples(*[st.floats(-1e9, 1e9)] * 3), min_size=1, max_size=20),
    st.sampled_from([(",", "point"), (";", "comma"), ("\t", "comma"), (" ", "point")]),
)
def test_numbers_survive_exactly(rows, dialect):
    separator, decimal = dialect
    text = text_of(
        separator, list("abc"), rows, lambda cell: with_commas(str(cell)) if decimal == "comma" else str(cell)
    )
    assert columns_of(text, decimal=decimal) == [list(column) for column in zip(*rows, strict=True)]


SAMPLES = st.sampled_from([content.encode() if isinstance(content, str) else content for content in SAVED.values()])


@settings(max_examples=150)
@given(st.binary() | st.text('0123456789.,;-:/ \t\n"#emT()').map(str.encode) | SAMPLES.flatmap(damaged))
def test_any_bytes_give_a_table_or_a_refusal(content):
    with clean_refusals():
        cells = read_cells(uploaded(content), TableOptions())
        assert len(cells.lines) == len(cells.values)
    with clean_refusals():
        table = table_of(content)
        for column in table.columns:
            with clean_refusals():
                assert len(table.numbers(column)) == len(table.texts(column)) == len(table)
        assert (times := find_times(table)) is None or len(times.values) == len(table)
