import io
from datetime import datetime

import openpyxl
import pytest

from api_schemas.common import TableOptions
from service.errors import LimitError
from service.readers.table import read_table
from service.readers.table_times import find_times
from tests.support.files import refusal, uploaded, workbook
from tests.support.workbooks import ods, xls, xlsb

TIMES = [datetime(2021, 3, 1, hour) for hour in (0, 7, 14)]
HEIGHTS = [1.234, 2.0, 1e-5]
ROWS = [["time", "Høyde (m)"], *map(list, zip(TIMES, HEIGHTS, strict=True))]
CELLS = {(2 + row, 1 + column): value for row, values in enumerate(ROWS) for column, value in enumerate(values)}


def assert_is_the_table(content):
    table = read_table(uploaded(content), TableOptions())
    assert (table.sheet, table.warnings) == ("data", [])
    assert table.numbers(table.find("høyde")).tolist() == HEIGHTS
    assert find_times(table).values.tolist() == TIMES


@pytest.mark.parametrize("write", [xls, xlsb, ods])
def test_each_kind_of_workbook_gives_the_table(write):
    assert_is_the_table(write({(0, 0): "Buoy"} | CELLS))


@pytest.mark.parametrize("write", [xls, xlsb, ods])
def test_a_cut_workbook_is_refused(write):
    assert "cut short" in refusal(read_table, uploaded(write(CELLS)[:600]), TableOptions())


@pytest.mark.parametrize("write", [xls, xlsb, ods])
def test_a_far_cell_is_refused_by_the_span(write):
    file = uploaded(write(CELLS | {(999, 199): 1.0}), max_array_values=199_999)
    assert "worksheet spans is 200,000" in refusal(read_table, file, TableOptions(), error=LimitError)


def test_a_chart_and_a_far_cell_that_has_only_a_format_do_no_harm():
    book = openpyxl.load_workbook(io.BytesIO(workbook(data=ROWS)))
    book["data"]["XFD20000"].number_format = "0.00"
    book.create_chartsheet("chart", 0).add_chart(openpyxl.chart.LineChart())
    book.save(saved := io.BytesIO())
    assert_is_the_table(saved.getvalue())
