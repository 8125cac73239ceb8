"""Tables and plots of a simulation's result."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from api_schemas.simulation import (
    PointSimulationResult,
    SimulatedExceedance,
    SimulationAnswer,
    SimulationResult,
    SurfaceSimulationResult,
)
from service.errors import InputError
from service.figures import style
from service.figures.spatial import length_axes
from service.figures.spatial_surface import draw_sample, sample_table
from service.figures.views import Table, View

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_QUANTITIES = {"crest": "Crest height", "trough": "Trough depth", "height": "Wave height"}
_ENDS = ("lower", "upper")
_FITS = {"forristall_2d": "Forristall (2000), long-crested", "forristall_3d": "Forristall (2000), short-crested"}


def _sea(result: SimulationAnswer) -> str:
    depth = "deep water" if result.depth is None else f"depth {result.depth:g} m"
    return f"Hs {result.hs:.3g} m, Tp {result.tp:.3g} s, {depth}"


def _column(rows: list[Any], name: str) -> list[Any]:
    return [getattr(row, name) for row in rows]


def _exceedance_table(quantity: str, result: PointSimulationResult) -> Table:
    rows = getattr(result.curves, quantity)
    columns = {
        "Probability of exceedance (-)": "probability",
        "Second order (m)": "second_order",
        "Lower bound (m)": "lower",
        "Upper bound (m)": "upper",
        "Linear (m)": "linear",
        "Forristall (m)": "forristall",
        "Rayleigh (m)": "rayleigh",
    }
    return {header: _column(rows, name) for header, name in columns.items()}


def _draw_exceedance(quantity: str, figure: "Figure", result: PointSimulationResult) -> None:
    rows: list[SimulatedExceedance] = getattr(result.curves, quantity)
    if len(rows) < 2:
        raise InputError("the simulation has too few waves for this plot", "view")
    name, probabilities = _QUANTITIES[quantity], _column(rows, "probability")
    title = f"{name} of {result.n_waves:,} simulated waves: {_sea(result)}"
    axes = style.labeled_axes(figure, title, f"{name} (m)", "Probability of exceedance per wave")
    axes.semilogy(_column(rows, "second_order"), probabilities, label="Second order", **style.line(0))
    if rows[0].lower is not None:
        bounds, label = (_column(rows, "lower"), _column(rows, "upper")), f"{100 * result.confidence:g} % bounds"
        axes.fill_betweenx(probabilities, *bounds, color=style.BLUE, alpha=style.BAND_OPACITY, lw=0, label=label)
    axes.semilogy(_column(rows, "linear"), probabilities, label="Linear", **style.line(1))
    if rows[0].forristall is not None:
        label = _FITS[result.crest_model] if quantity == "crest" else "Forristall (1978)"
        axes.semilogy(_column(rows, "forristall"), probabilities, label=label, **style.line(2))
    axes.semilogy(_column(rows, "rayleigh"), probabilities, label="Rayleigh", color=style.INK, linestyle=":")
    axes.set(xlim=(0, None), ylim=(None, 1))


def _maxima_table(result: PointSimulationResult) -> Table:
    maxima = {
        "Crest, second order (m)": result.crest_maximum,
        "Crest, linear (m)": result.crest_maximum_linear,
        "Height, second order (m)": result.hmax,
        "Height, linear (m)": result.hmax_linear,
    }
    names = ("expected", "most_probable", "characteristic", "median")
    labels = [*names, *(f"quantile {quantile.probability:.10g}" for quantile in result.hmax.quantiles)]
    table: Table = {"Statistic": labels}
    for header, maximum in maxima.items():
        table[header] = [getattr(maximum, name) for name in names] + _column(maximum.quantiles, "value")
    return table


def _trace_table(result: PointSimulationResult) -> Table:
    trace = result.highest_crest
    return {"Time (s)": trace.time, "Second order (m)": trace.second_order, "Linear (m)": trace.linear}


def _draw_trace(figure: "Figure", result: PointSimulationResult) -> None:
    trace = result.highest_crest
    title = f"The highest crest, {trace.crest:.3g} m in {result.n_waves:,} waves: {_sea(result)}"
    axes = style.labeled_axes(figure, title, "Time from the crest (s)", "Elevation (m)")
    axes.plot(trace.time, trace.second_order, label="Second order", **style.line(0))
    axes.plot(trace.time, trace.linear, label="Linear", linewidth=1.2, **style.line(1))
    axes.plot(trace.time, trace.second_order - trace.linear, label="Correction", linewidth=1, color=style.GREEN)
    axes.margins(x=0)


def _levels_table(result: SurfaceSimulationResult) -> Table:
    def column(name: str) -> list[Any]:
        return _column(result.levels, name)

    table: Table = {"Threshold over √m0 (-)": column("threshold"), "Elevation (m)": column("elevation")}
    for title, name, unit in (
        ("Crest length, linear", "crest_length_linear", "1/m"),
        ("Crest length, second order", "crest_length_second_order", "1/m"),
        ("Ratio", "ratio", "-"),
    ):
        table[f"{title} ({unit})"] = column(name)
        table |= {f"{title}, {end} bound ({unit})": _column(column(f"{name}_bounds"), end) for end in _ENDS}
    return table | {
        "Crest length, eq. 44 (1/m)": column("crest_length_theory"),
        "Crest length, eq. 48 (1/m)": column("crest_length_theory_second_order"),
        "Ratio, eq. 48 over eq. 44 (-)": column("ratio_theory"),
        "Contour length, linear (1/m)": column("contour_length_linear"),
        "Contour length, second order (1/m)": column("contour_length_second_order"),
        "Contour length, eq. 37 (1/m)": column("contour_length_theory"),
        "Crests, linear (-)": column("n_crests_linear"),
        "Crests, second order (-)": column("n_crests_second_order"),
    }


def _draw_levels(figure: "Figure", result: SurfaceSimulationResult) -> None:
    levels = sorted(result.levels, key=lambda level: level.threshold)
    thresholds, x = _column(levels, "threshold"), "Threshold over √m0 (-)"

    def positive(rows: list[Any], name: str) -> Any:
        return np.array([value or np.nan for value in _column(rows, name)])

    figure.set_size_inches(10, 4.8)
    figure.suptitle(f"{result.realizations:,} simulated surfaces: {_sea(result)}; {100 * result.confidence:g} % bounds")
    lengths = length_axes(figure, "Length of crests", 121, x)
    ratios = style.labeled_axes(figure, "Second order over linear", x, "Ratio of the lengths (-)", 122)
    for axes, name, label, theory, equation, index in (
        (lengths, "crest_length_second_order", "Second order", "crest_length_theory_second_order", "Eq. 48", 0),
        (lengths, "crest_length_linear", "Linear", "crest_length_theory", "Eq. 44", 1),
        (ratios, "ratio", "Simulated", "ratio_theory", "Eq. 48 over eq. 44", 0),
    ):
        values = positive(levels, name)
        errors = [abs(positive(_column(levels, f"{name}_bounds"), end) - values) for end in _ENDS]
        axes.errorbar(thresholds, values, errors, fmt="os"[index], color=style.COLORS[index], ms=5, lw=1, label=label)
        axes.plot(thresholds, positive(levels, theory), label=equation, **style.line(index))
    ratios.set_ylim(bottom=0)
    ratios.legend(loc="upper left")


def _draw_sample(figure: "Figure", result: SurfaceSimulationResult) -> None:
    draw_sample(figure, result.sample, f"Around the highest crest: {_sea(result)}")


def _only_for(kind: str, function: Callable[..., Any] | None) -> Any:
    def checked(*arguments: Any) -> Any:
        if arguments[-1].kind != kind:
            raise InputError(f"this view is for a simulation of the kind {kind}", "view")
        assert function
        return function(*arguments)

    return checked if function else None


_VIEWS_BY_KIND: dict[str, tuple[View[Any], ...]] = {
    "point": (
        *(
            View(f"{quantity}_exceedance", partial(_exceedance_table, quantity), partial(_draw_exceedance, quantity))
            for quantity in _QUANTITIES
        ),
        View("maxima", _maxima_table),
        View("highest_crest", _trace_table, _draw_trace),
    ),
    "surface": (
        View("crest_length", _levels_table, _draw_levels),
        View("surface", lambda result: sample_table(result.sample), _draw_sample),
    ),
}

VIEWS: tuple[View[SimulationResult], ...] = tuple(
    View(view.name, _only_for(kind, view.table), _only_for(kind, view.draw))
    for kind, views in _VIEWS_BY_KIND.items()
    for view in views
)


def views_of(result: SimulationResult) -> tuple[View[SimulationResult], ...]:
    """The views that suit the kind of a result, its main table and plot first."""
    return _VIEWS_BY_KIND[result.kind]
