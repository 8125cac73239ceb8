"""Scatter diagrams as lists with weights, with their axes apart, and on later sheets."""

import io
from itertools import zip_longest

import numpy as np
import pytest
from scipy.io import savemat

from api_schemas.long_term_scatter import ScatterForm
from service.readers.long_term.scatter import read_scatter
from service.readers.long_term.scatter_pieces import gathered
from tests.support.files import netcdf, refusal, uploaded, workbook, zipped

HS, PERIODS = [0.5, 1.5, 2.5], [5.0, 7.0, 9.0, 11.0]
CELLS = np.array([[30.0, 20, 5, 1], [10, 15, 8, 2], [0, 4, 4, 1]])
TABLE = [["Hs/Te", *PERIODS], *([hs, *row] for hs, row in zip(HS, CELLS, strict=True))]


def read(content, **options):
    return read_scatter([uploaded(content)], ScatterForm(**options))


def rows(values, mark=","):
    return "".join(mark.join(map(str, row)) + "\n" for row in values)


def assert_is_the_table(reading, columns=4):
    request = reading.request
    assert (request.hs.tolist(), request.period.tolist(), request.period_type) == (HS, PERIODS[:columns], "te")
    assert request.occurrences / request.occurrences.sum() == pytest.approx(
        CELLS[:, :columns] / CELLS[:, :columns].sum()
    )


@pytest.mark.parametrize(
    "name",
    ["Probabilities", "weight", "w", "Occurrence [%]", "hours/year", "Joint probability", "pdf", "JPD", "Duration (h)"],
)
def test_a_list_with_weights(name):
    cells = [[hs, period, CELLS[i, j] / 100] for i, hs in enumerate(HS) for j, period in enumerate(PERIODS)]
    assert_is_the_table(read(rows([["Hs (m)", "Te (s)", name], *cells])))
    numbered = [[number, *cell] for number, cell in enumerate(cells, 1)]
    assert_is_the_table(read(rows([["Sea state", "Hs (m)", "Te (s)", name], *numbered])))


@pytest.mark.parametrize(
    "content",
    [
        f"Site A\nTe values [s]\n{rows([PERIODS])}Hm0 values [m]\n{rows([HS])}Share of the year\n{rows(CELLS)}",
        rows([["Hs (m)", *HS], ["Te (s)", *PERIODS], []]) + rows(CELLS.T),
        f"# Hs: {rows([HS])}# Te = {rows([PERIODS])}{rows(CELLS)}",
        f"Hs [m]\n{rows([HS], ' ')}Te [s]\n{rows([PERIODS], ' ')}\n{rows(CELLS, ' ')}",
        workbook(site=[*CELLS.tolist(), ["Hs"], *([hs] for hs in HS), ["Te"], *([period] for period in PERIODS)]),
        rows([["Hs edges (cm)", 0, 100, 200, 300], ["Te edges (s)", 4, 6, 8, 10, 12], *CELLS], ";"),
        workbook(site=[["Hs", *HS], ["Te", *PERIODS], [], *([None, *row] for row in CELLS)]),
    ],
    ids=range(7),
)
def test_axes_apart(content):
    assert_is_the_table(read(content))


def test_axes_that_do_not_fit_their_matrix():
    assert "lists 3 classes of Hs and 4" in refusal(
        read, f"Te\n{rows([PERIODS])}Hs\n{rows([HS])}Cells\n{rows(CELLS[:2])}"
    )


def test_a_square_matrix_must_say_which_way_round_it_is():
    axes = rows([["Hs", *HS], ["Te", *PERIODS[:3]]])
    assert refusal(read, axes + rows(CELLS[:, :3])).startswith("hs_axis:")
    assert_is_the_table(read(axes + rows(CELLS[:, :3].T), hs_axis="columns"), 3)
    assert_is_the_table(read(f"{axes}Hs across and Te down\n{rows(CELLS[:, :3].T)}"), 3)
    assert_is_the_table(read(f"{axes}Rows: Hs\n{rows(CELLS[:, :3])}"), 3)


@pytest.mark.parametrize(
    "first",
    [
        [["Units", 1, 10, 50], [1.1, 3, 4, 5], [1.2, 6, 7, 8]],
        [TABLE[0], *([hs, 0, 0, 0, 0] for hs in HS)],
        [TABLE[0], *([hs] for hs in HS)],
        [["Largest Hs", 9.1], ["Years", 30], ["Depth", 80], ["Latitude", 60], ["Longitude", 2]],
        [["Power (kW)"], TABLE[0], *([hs, 10, 50, 90, 70] for hs in HS)],
    ],
)
def test_the_table_on_a_later_sheet(first):
    reading = read(workbook(first=first, waves=TABLE))
    assert_is_the_table(reading)
    assert (reading.source.sheet, [warning.code for warning in reading.warnings]) == ("waves", ["sheet_assumed"])


def test_a_fault_in_the_first_table_does_not_lead_to_the_second():
    assert "row 3" in refusal(read, workbook(year=[*TABLE[:2], [1.5, 10, "x", 8, 2], TABLE[3]], winter=TABLE))


def matlab(**variables):
    buffer = io.BytesIO()
    savemat(buffer, variables)
    return buffer.getvalue()


SIDE_BY_SIDE = [["Hs", "Te"], *zip_longest(HS, PERIODS, fillvalue="")]


@pytest.mark.parametrize(
    "make",
    [
        lambda: workbook(a=[["Hs (m)"], *zip(HS, strict=True)], b=[["Te (s)", *PERIODS]], counts=CELLS.tolist()),
        lambda: workbook(counts=CELLS.T.tolist(), Hs=[HS], Te=[PERIODS]),
        lambda: workbook(data=CELLS.tolist(), axes=SIDE_BY_SIDE),
        lambda: zipped({"hs.csv": rows(zip(HS, strict=True)), "te.csv": rows([PERIODS]), "n.csv": rows(CELLS)}),
        lambda: netcdf({"hs": ("hs", HS, {"units": "m"}), "te": ("te", PERIODS, {}), "n": ("hs te", CELLS, {})}),
        lambda: matlab(Hs=HS, Te=PERIODS, JPD=CELLS),
        lambda: rows(SIDE_BY_SIDE) + "\n" + rows(CELLS),
        lambda: "Hs: 0.5 to 2.5 step 1\nTe: 5 to 11 step 2\n" + rows(CELLS),
        lambda: "Hs = 0.5:1:2.5\nTe = 5:2:11\n" + rows(CELLS, " "),
        lambda: rows([*TABLE[1:], TABLE[0]]),
        lambda: rows([*TABLE[1:], ["", *PERIODS], ["", "Te (s)"]]),
        lambda: rows([*row[1:], row[0]] for row in TABLE),
    ],
)
def test_classes_that_stand_elsewhere(make):
    assert_is_the_table(read(make()))


def test_the_dimensions_say_which_way_a_square_matrix_lies():
    variables = {"hs": ("hs", HS, {}), "te": ("te", PERIODS[:3], {}), "n": ("te hs", CELLS[:, :3].T, {})}
    assert_is_the_table(read(netcdf(variables)), columns=3)


def test_a_labeled_matrix_is_not_taken_for_the_cells_of_another_sheets_classes():
    bins = [["Hs", 0, 1, 2, 3], ["Te", 4, 6, 8, 10, 12]]
    assert_is_the_table(read(workbook(table=[["", *PERIODS], *TABLE[1:]], bins=bins), sheet="table", period_type="te"))
    assert gathered([uploaded(workbook(table=[["", *PERIODS], *TABLE[1:]], bins=bins))], ScatterForm()) is None


def test_a_last_row_of_totals_is_no_row_of_labels():
    table = [[0, *PERIODS], *TABLE[1:], ["", *CELLS.sum(axis=0)]]
    assert_is_the_table(read(rows(table), period_type="te"))


def test_several_tables_beside_their_classes_need_a_choice():
    content = matlab(Hs=HS, Te=PERIODS, power=CELLS[::-1], JPD=CELLS)
    assert refusal(read, content).startswith("occurrence_column")
    assert_is_the_table(read(content, occurrence_column="JPD"))


def test_rows_that_must_not_be_added():
    cells = [[hs, period, CELLS[i, j]] for i, hs in enumerate(HS) for j, period in enumerate(PERIODS)]
    both = [*(["All", *cell] for cell in cells), *(["N", *cell] for cell in cells[:4])]
    assert_is_the_table(read(rows([["sector", "Hs", "Te", "count"], *both])))
    assert "several sites" in refusal(read, rows([["site", "Hs", "Te", "count"], *both]))


def test_a_cumulative_table_is_refused():
    above = [TABLE[0], *([hs, *row] for hs, row in zip(HS, np.cumsum(CELLS[::-1], axis=0)[::-1], strict=True))]
    assert "cumulative" in refusal(read, "Cumulative exceedance (%)\n" + rows(above))
