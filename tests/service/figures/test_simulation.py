import csv
import io
from functools import cache

import pytest
from pydantic import TypeAdapter

from api_schemas.simulation import SimulationRequest
from service.analyses.simulation import simulate
from service.errors import InputError
from service.figures.render import choose_view, render
from service.figures.simulation import VIEWS, views_of

OPTIONS = {"point": {"duration": 600}, "surface": {"size": 64, "thresholds": [2, 0, 9]}}


@cache
def result_of(kind, realizations):
    spectrum = {"kind": "jonswap", "hs": 3, "tp": 8, "spreading": 25}
    request = {"kind": kind, "spectrum": spectrum, "realizations": realizations, "seed": 1} | OPTIONS[kind]
    return simulate(TypeAdapter(SimulationRequest).validate_python(request))


@pytest.mark.parametrize(("kind", "realizations"), [("point", 1), ("point", 12), ("surface", 1), ("surface", 12)])
def test_every_view_renders_with_and_without_bounds(kind, realizations):
    result = result_of(kind, realizations)
    for view in views_of(result):
        assert render(view, result, "csv").count(b"\n") > 3
        assert not view.draw or b"Hs 3 m, Tp 8 s, deep water" in render(view, result, "svg")


@pytest.mark.parametrize(
    ("kind", "header", "values"),
    [
        ("point", "Second order (m)", lambda result: [row.second_order for row in result.curves.crest]),
        ("surface", "Crest length, linear (1/m)", lambda result: [row.crest_length_linear for row in result.levels]),
    ],
)
def test_the_main_table_holds_the_figures_of_the_result(kind, header, values):
    result = result_of(kind, 12)
    text = render(choose_view(views_of(result), "csv", None), result, "csv").decode("utf-8-sig")
    assert [float(row[header]) for row in csv.DictReader(io.StringIO(text))] == pytest.approx(values(result))


def test_a_view_of_the_other_kind_is_refused():
    with pytest.raises(InputError, match="of the kind surface"):
        render(choose_view(VIEWS, "png", "crest_length"), result_of("point", 1), "png")
