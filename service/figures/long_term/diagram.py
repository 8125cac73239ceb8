"""The scatter diagram as a table and a figure, and what the long-term views share."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from api_schemas.common import PeriodType
from api_schemas.long_term_scatter import ScatterDiagram
from service.analyses.long_term.models import PERIOD_NAMES
from service.figures import style
from service.figures._earlier import tz_ratio
from service.figures.design import design_columns
from service.figures.views import Table
from service.waves.breaking import steepest_hs
from service.waves.constants import LIMITING_STEEPNESS, FloatArray
from service.waves.dispersion import steepness
from service.waves.long_term.class_fits import class_upper_limits

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def columns_of(rows: Sequence[Any], fields: Mapping[str, str]) -> Table:
    """For each header, the field of each row that a dotted name leads to; empty where a step is null."""

    def cell(row: Any, path: str) -> Any:
        for name in path.split("."):
            row = None if row is None else getattr(row, name)
        return row

    return {header: [cell(row, path) for row in rows] for header, path in fields.items()}


def design_table(rows: Sequence[Any]) -> Table:
    """For rows that each have `years` and `design`."""
    return {"Return period (years)": [row.years for row in rows], **design_columns([row.design for row in rows])}


def diagram_table(diagram: ScatterDiagram) -> Table:
    corner = f"Hs (m) / {PERIOD_NAMES[diagram.period_type]} (s)"
    columns = zip(diagram.period, diagram.occurrences.T, strict=True)
    return {corner: diagram.hs, **{f"{period:.10g}": column for period, column in columns}}


def draw_steepness(
    axes: "Axes", period_type: PeriodType, gamma: float, limit: float | None = LIMITING_STEEPNESS, **line: Any
) -> None:
    """The line of one steepness, or for None the limit of DNV-RP-C205, within the axes' present range."""
    _draw_steepness(axes, tz_ratio(None, period_type, gamma), limit, **line)


def _draw_steepness(axes: "Axes", tz_over_period: float, limit: float | None, **line: Any) -> None:
    period = np.linspace(1e-3, axes.get_xlim()[1], 200)
    tz = period * tz_over_period
    hs = steepest_hs(tz) if limit is None else limit / steepness(1.0, tz)
    axes.autoscale(False)
    label = "Steepest seas, DNV-RP-C205" if limit is None else f"Steepness 1:{1 / limit:.3g}"
    axes.plot(period, hs, **{"color": style.INK, "linewidth": 1.2, "label": label, **line})


def _edges(centers: FloatArray) -> FloatArray:
    upper = class_upper_limits(centers)
    return np.append(max(2 * centers[0] - upper[0], 0), upper)


def percentages(diagram: ScatterDiagram) -> Any:
    """Each cell's share of the time, masked where it is empty."""
    return np.ma.masked_less(100 * (diagram.occurrences / diagram.occurrences.sum()), 1e-12)


def draw_diagram(
    figure: "Figure",
    diagram: ScatterDiagram,
    title: str = "Scatter diagram",
    position: int = 111,
    scale: tuple[float, float] | None = None,
    tz_over_period: float | None = None,
) -> "Axes":
    """`scale` is the range of the colors (%), for panels that share it. `tz_over_period` is the answer's."""
    axes = style.labeled_axes(figure, title, f"{PERIOD_NAMES[diagram.period_type]} (s)", "Hs (m)", position)
    shares = percentages(diagram)
    periods, heights = _edges(diagram.period), _edges(diagram.hs)
    mesh = axes.pcolormesh(periods, heights, shares, norm="log", clim=scale, cmap=style.SEQUENTIAL + "_r")
    bar = figure.colorbar(mesh, label="Share of the time (%)", format="%g")
    bar.minorticks_off()
    rows, columns = np.nonzero(diagram.occurrences)
    axes.set(xlim=(0, 1.05 * periods[columns.max() + 1]), ylim=(0, 1.15 * heights[rows.max() + 1]))
    _draw_steepness(axes, tz_ratio(tz_over_period, diagram.period_type, diagram.gamma), None)
    return axes
