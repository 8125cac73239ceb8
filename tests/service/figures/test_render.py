import csv
import io
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from matplotlib.figure import Figure

from api_schemas.long_term_scatter import ScatterDiagram
from service.figures.long_term.diagram import draw_diagram
from service.figures.render import csv_bytes, render
from service.figures.views import View


def cells(table):
    return list(csv.reader(io.StringIO(csv_bytes(table).decode("utf-8-sig"))))


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@A1", " =1", "\t1"])
def test_text_that_a_spreadsheet_would_run_stays_text(text):
    assert cells({text: [text], "x (m)": [-1.5]}) == [["'" + text, "x (m)"], ["'" + text, "-1.5"]]


def test_missing_values_are_empty_cells_and_times_are_iso():
    times = np.array(["2020-01-02T03", "NaT"], "datetime64[us]")
    table = {"Time": times, "S (m²/Hz)": np.array([np.nan, 2.0]), "Site": ['a, "b"', None]}
    assert cells(table)[1:] == [["2020-01-02T03:00:00Z", "", 'a, "b"'], ["", "2", ""]]


def titled(figure, title):
    figure.add_subplot(title=title).plot([0, 1])


def test_a_name_is_drawn_as_text():
    image = render(View("plot", draw=titled), r"$\frac{$ <b>", "svg").decode()
    assert r"$\frac{$ &lt;b&gt;" in image


def test_figures_drawn_at_once_equal_those_drawn_in_turn():
    def draw(title):
        return render(View("plot", draw=titled), title, "png")

    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(draw, "abcd")) == list(map(draw, "abcd"))


@pytest.mark.parametrize(("stored", "ratio"), [(0.5, 0.5), (None, 0.777)])
def test_the_line_of_steepness_goes_by_the_stored_ratio_of_periods(stored, ratio):
    classes = {"hs": [1, 2], "period": [5, 7], "occurrences": [[1, 1], [0, 1]]}
    diagram = ScatterDiagram(**classes, period_type="tp", gamma=3.3)
    tp, hs = draw_diagram(Figure(), diagram, tz_over_period=stored).lines[0].get_data()
    assert np.interp(6, tp, hs) == pytest.approx(9.81 * (6 * ratio) ** 2 / (2 * np.pi) / 10, rel=0.01)
