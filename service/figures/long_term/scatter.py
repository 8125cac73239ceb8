"""Tables and figures of the answer to a scatter diagram."""

from typing import TYPE_CHECKING

import numpy as np

from api_schemas.long_term_scatter import HsFits, ScatterAnswer
from service.errors import InputError
from service.figures import style
from service.figures._earlier import tz_ratio
from service.figures.design import design_columns
from service.figures.long_term.diagram import (
    _draw_steepness,
    columns_of,
    design_table,
    diagram_table,
    draw_diagram,
)
from service.figures.views import Table, View
from service.waves.constants import FloatArray

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_RETURN_COLUMNS = {
    "Return period (years)": "years",
    "Height, table (m)": "hmax",
    "Height, fitted (m)": "hmax_fitted",
    "Height, unweighted (m)": "hmax_unweighted",
    "Period, table (s)": "period",
    "Period, fitted (s)": "period_fitted",
    "Crest, table (m)": "crest",
    "Crest, fitted (m)": "crest_fitted",
    "Risk over the lifetime (-)": "risk",
    "Table too low": "table_too_low",
}
_EXCEEDANCE_CURVES = {
    "Table, by waves": "probability",
    "Table, by time alone": "probability_unweighted",
    "Fitted joint model": "probability_fitted",
}
_PAPER_TICKS = np.array([0.99, 0.9, 0.5, 0.1, 1e-2, 1e-3, 1e-5, 1e-8])


def _return_table(answer: ScatterAnswer) -> Table:
    rows = answer.return_values
    return columns_of(rows, _RETURN_COLUMNS) | design_columns([row.design for row in rows])


def _exceedance_table(answer: ScatterAnswer) -> Table:
    fields = {"Height (m)": "height", **{f"{name} (-)": field for name, field in _EXCEEDANCE_CURVES.items()}}
    quantities = ["height"] * len(answer.exceedance) + ["crest"] * len(answer.crest_exceedance)
    rows = answer.exceedance + answer.crest_exceedance
    return {"Quantity": quantities, **columns_of(rows, fields | {"Overestimate (-)": "overestimate"})}


def _draw_exceedance(figure: "Figure", answer: ScatterAnswer) -> None:
    figure.set_size_inches(10, 4.8)
    years = sorted({value.years for value in answer.return_values})
    panels = (
        ("Wave height", answer.model, answer.exceedance),
        ("Crest height", answer.crest_model, answer.crest_exceedance),
    )
    for position, (name, model, rows) in enumerate(panels, 121):
        title = f"{name}, {style.model_name(model)}"
        axes = style.labeled_axes(figure, title, f"{name} (m)", "Share of all waves that are higher (-)", position)
        axes.set(yscale="log", ylim=(min(0.1 / (years[-1] * answer.waves_per_year), 0.1), 1))
        rows = sorted(rows, key=lambda row: row.height)
        for index, (label, field) in enumerate(_EXCEEDANCE_CURVES.items()):
            shares = [getattr(row, field) for row in rows]
            if None not in shares:
                marker = "o" if len(rows) < 10 else ""
                axes.plot([row.height for row in rows], shares, label=label, marker=marker, **style.line(index))
        for period in {years[0], years[-1]}:
            level = 1 / (period * answer.waves_per_year)
            axes.axhline(level, color=style.GRAY, linewidth=0.8)
            place = ("axes fraction", "data")
            axes.annotate(f"{period:,.10g}-year", (0.01, level), (0, 2), place, "offset points", fontsize=9)
        designs = [(row.design, row.years) for row in answer.return_values if row.design and row.design.height]
        if designs:
            values = [design.height if name == "Wave height" else design.crest for design, _ in designs]
            levels = [1 / (period * answer.waves_per_year) for _, period in designs]
            axes.plot(np.array(values, dtype=float), levels, "o", color=style.INK, label="Design, with breaking")
        axes.set_xlim(0, None)
        axes.legend(loc="upper right")


def _draw_scatter(figure: "Figure", answer: ScatterAnswer) -> None:
    table, limiting = answer.table, answer.steepness.limiting
    ratio = tz_ratio(answer.tz_over_period, table.period_type, table.gamma)
    axes = draw_diagram(figure, table, tz_over_period=ratio)
    label = f"The table's limit, 1:{1 / limiting:.3g}"
    _draw_steepness(axes, ratio, limiting, color=style.VERMILION, linestyle="--", label=label)
    top = max(answer.return_values, key=lambda value: value.years)
    periods, heights = [cell.period for cell in top.cells], [cell.hs for cell in top.cells]
    label = f"Main cells of the {top.years:,.10g}-year wave"
    axes.plot(periods, heights, "o", color="white", markeredgecolor=style.INK, label=label)
    axes.legend(loc="upper left")


def _fits(answer: ScatterAnswer) -> HsFits:
    if answer.hs_fits is None:
        raise InputError("the table has too few classes of Hs for the fits that this view shows", "view")
    return answer.hs_fits


def _paper_table(answer: ScatterAnswer) -> Table:
    fits = _fits(answer)
    return {
        "Upper class limit of Hs (m)": fits.upper_limits,
        "Share above, table (-)": fits.exceedance,
        "Share above, Weibull (-)": fits.weibull.exceedance,
        "Share above, log-normal (-)": fits.log_normal.exceedance,
    }


def _on_paper(exceedance: FloatArray) -> FloatArray:
    return np.asarray(np.log(-np.log(np.clip(exceedance, 1e-300, 1 - 1e-15))))


def _draw_paper(figure: "Figure", answer: ScatterAnswer) -> None:
    fits = _fits(answer)
    weibull, log_normal = fits.weibull, fits.log_normal
    x_label = f"Hs − A, with A = {weibull.location:.2f} m (m)"
    axes = style.labeled_axes(figure, "Hs on Weibull paper", x_label, "Probability of exceedance (-)")
    shifted = fits.upper_limits - weibull.location
    axes.set_yticks(_on_paper(_PAPER_TICKS), [f"{tick:g}" for tick in _PAPER_TICKS])
    laws = {
        f"Weibull, B = {weibull.scale:.3g} m, C = {weibull.shape:.3g}": weibull,
        f"Log-normal, median {log_normal.median:.3g} m, σ = {log_normal.sigma:.3g}": log_normal,
    }
    for index, (label, law) in enumerate(laws.items()):
        axes.semilogx(shifted, _on_paper(law.exceedance), label=label, **style.line(index))
    points = _on_paper(fits.exceedance)
    axes.plot(shifted, points, "o", color=style.INK, markersize=4, label="Table, at upper class limits")
    axes.set_ylim(points.min() - 0.3, points.max() + 0.3)


VIEWS = (
    View[ScatterAnswer]("return_values", table=_return_table),
    View[ScatterAnswer]("design", table=lambda answer: design_table(answer.return_values)),
    View("exceedance", _exceedance_table, _draw_exceedance),
    View("scatter", lambda answer: diagram_table(answer.table), _draw_scatter),
    View("weibull", _paper_table, _draw_paper),
)
