"""Tables and figures of the largest of N waves."""

from typing import TYPE_CHECKING

import numpy as np

from api_schemas.common import Maximum
from api_schemas.hmax import HmaxAnswer, HmaxColumnsAnswer
from service.analyses._hmax_density import densities_of
from service.errors import InputError
from service.figures import style
from service.figures.design import design_columns
from service.figures.views import Table, View

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_VECTOR_POINTS = 2000


def statistics_of(maximum: Maximum) -> dict[str, float]:
    named = {
        "Expected": maximum.expected,
        "Most probable": maximum.most_probable,
        "Characteristic": maximum.characteristic,
        "Median": maximum.median,
    }
    return named | {f"Quantile {item.probability:.10g}": item.value for item in maximum.quantiles}


def _maximum_table(answer: HmaxAnswer) -> Table:
    rows = {**statistics_of(answer.hmax), "Expected, asymptotic": answer.hmax.expected_asymptotic}
    return {
        "Statistic": list(rows),
        "Hmax (m)": list(rows.values()),
        "Hmax / Hs (-)": [None if value is None else value / answer.hs for value in rows.values()],
    }


def _draw_maximum(figure: "Figure", answer: HmaxAnswer) -> None:
    title = f"Largest of {answer.n_waves:,.0f} waves, Hs = {answer.hs:g} m"
    axes = style.labeled_axes(figure, title, "Height of the largest wave (m)", "Probability density (1/m)")
    heights, densities = densities_of(answer)
    for index, (name, density) in enumerate(densities.items()):
        axes.plot(heights, density, label=style.model_name(name), **style.line(index))
        if index == 0:
            axes.fill_between(heights, density, alpha=style.BAND_OPACITY, linewidth=0)
            for label, marker, color in (("Most probable", "s", style.GREEN), ("Expected", "o", style.INK)):
                value = statistics_of(answer.hmax)[label]
                top = np.interp(value, heights, density)
                axes.vlines(value, 0, top, color=color, linewidth=1)
                axes.plot(value, top, marker, color=color, label=f"{label}: {value:.4g} m")
    if answer.design and answer.design.limited_by and answer.design.height:
        label = f"Design, limited by {answer.design.limited_by}: {answer.design.height:.4g} m"
        axes.axvline(answer.design.height, color=style.INK, linewidth=2.4, label=label)
    axes.set_ylim(bottom=0)


def _columns_table(answer: HmaxColumnsAnswer) -> Table:
    columns = answer.columns
    return {
        "Hs (m)": columns.hs,
        "Waves (-)": columns.n_waves,
        "Hmax expected (m)": columns.hmax_expected,
        "Hmax most probable (m)": columns.hmax_most_probable,
        "Hmax characteristic (m)": columns.hmax_characteristic,
        "Hmax median (m)": columns.hmax_median,
        "Hmax expected, asymptotic (m)": columns.hmax_expected_asymptotic,
        "Ratio to Rayleigh (-)": columns.ratio_to_rayleigh,
        **{f"Hmax quantile {item.probability:.10g} (m)": item.values for item in answer.quantiles},
        **({"Design height (m)": answer.design.height} if answer.design else {}),
    }


def _draw_columns(figure: "Figure", answer: HmaxColumnsAnswer) -> None:
    columns = answer.columns
    if not (known := ~np.isnan(columns.hs)).any():
        raise InputError("has nothing to show, since every sea state was skipped", "view")
    by_count = np.ptp(columns.hs[known]) == 0 and np.ptp(columns.n_waves[known]) > 0
    x, label = (columns.n_waves, "Number of waves (-)") if by_count else (columns.hs, "Hs (m)")
    axes = style.labeled_axes(figure, f"Largest wave, {style.model_name(answer.model)}", label, "Height (m)")
    is_dense = answer.count > _MOST_VECTOR_POINTS
    series = {"Expected": columns.hmax_expected, "Most probable": columns.hmax_most_probable}
    if answer.quantiles:
        highest = max(answer.quantiles, key=lambda item: item.probability)
        series[f"Quantile {highest.probability:.10g}"] = highest.values
    for (name, values), marker in zip(series.items(), "os^", strict=False):
        axes.plot(x, values, marker, markersize=1.5 if is_dense else 5, label=name, rasterized=is_dense)
    axes.set_xscale("log" if by_count else "linear")
    axes.legend(loc="upper left")


VIEWS = (
    View("maximum", _maximum_table, _draw_maximum),
    View[HmaxAnswer]("design", table=lambda answer: design_columns([answer.design])),
)
COLUMNS_VIEWS = (View("columns", _columns_table, _draw_columns),)
