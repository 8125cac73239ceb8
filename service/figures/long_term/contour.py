"""Tables and the figure of environmental contours."""

from typing import TYPE_CHECKING

import numpy as np

from api_schemas.long_term_contour import ContourAnswer
from service.analyses.long_term.models import PERIOD_NAMES
from service.errors import InputError
from service.figures import style
from service.figures._earlier import tz_ratio
from service.figures.long_term.diagram import _draw_steepness, columns_of, design_table
from service.figures.views import Table, View

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _points_table(answer: ContourAnswer) -> Table:
    period = f"{PERIOD_NAMES[answer.period_type]} (s)"
    fields = {"Hs (m)": "hs", period: "period", "Too steep": "too_steep", "Too long": "too_long"}
    return {
        "Return period (years)": [contour.years for contour in answer.contours for _ in contour.hs],
        **{header: np.concatenate([getattr(c, field) for c in answer.contours]) for header, field in fields.items()},
    }


def _design_table(answer: ContourAnswer) -> Table:
    fields = {
        "Return period (years)": "years",
        "Hs (m)": "design_point.hs",
        f"{PERIOD_NAMES[answer.period_type]} (s)": "design_point.period",
        "Expected largest height (m)": "hmax.maximum.expected",
        "Its period (s)": "hmax.associated_period",
        "Expected largest crest (m)": "crest.maximum.expected",
        "Outside, observed (-)": "outside.observed",
        "Outside, expected (-)": "outside.expected",
    }
    return columns_of(answer.contours, fields)


def _seas_table(answer: ContourAnswer) -> Table:
    rows = [(contour.years, sea) for contour in answer.contours for sea in contour.seas]
    if not rows:
        raise InputError("has nothing to show. No sea on these contours is possible.", "view")
    return {
        "Return period (years)": [years for years, _ in rows],
        "Hs (m)": [sea.hs for _, sea in rows],
        f"{PERIOD_NAMES[answer.period_type]} (s)": [sea.period for _, sea in rows],
        "Tp (s)": [sea.tp for _, sea in rows],
    }


def draw_contours(figure: "Figure", answer: ContourAnswer) -> None:
    fit, title = answer.joint_fit, "Contours from the storms"
    if fit:
        title = f"{answer.method.upper()} contours, {fit.name.replace('_', ' ').replace('w', 'W')} model"
    axes = style.labeled_axes(figure, title, f"{PERIOD_NAMES[answer.period_type]} (s)", "Hs (m)")
    seen = answer.observations
    axes.plot(seen.period, seen.hs, ".", color=style.GRAY, markersize=3, label="Sea states", rasterized=True)
    for index, contour in enumerate(answer.contours):
        closed = np.arange(len(contour.hs) + 1) % len(contour.hs)
        axes.plot(contour.period[closed], contour.hs[closed], label=f"{contour.years:,.10g}-year", **style.line(index))
    tops = [contour.design_point for contour in answer.contours]
    periods, heights = [top.period for top in tops], [top.hs for top in tops]
    axes.plot(
        periods, heights, "o", color="white", markeredgecolor=style.INK, label="Highest Hs" if fit else "Design sea"
    )
    designs = [contour.design for contour in answer.contours if contour.design and contour.design.tp]
    own = tz_ratio(answer.tz_over_period, answer.period_type, answer.gamma)
    if designs and fit:
        ratio = tz_ratio(answer.tz_over_tp, "tp", answer.gamma) / own
        tp, hs = np.array([(design.tp, design.hs) for design in designs], dtype=float).T
        axes.plot(ratio * tp, hs, "*", color=style.INK, markersize=9, label="Sea of the design wave")
    axes.set(xlim=(0, None), ylim=(0, None))
    _draw_steepness(axes, own, None)
    axes.legend(loc="upper left")


VIEWS = (
    View("contours", _points_table, draw_contours),
    View[ContourAnswer]("design", table=lambda answer: design_table(answer.contours)),
    View("design_points", table=_design_table),
    View("seas", table=_seas_table),
)
