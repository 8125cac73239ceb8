"""Tables and figures of storms and their return values."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from api_schemas.long_term_scatter import ScatterDiagram
from api_schemas.long_term_storms import SeasonReturnValue, StormsAnswer
from service.errors import InputError
from service.figures import style
from service.figures.design import design_columns
from service.figures.long_term.diagram import columns_of, design_table, diagram_table, draw_diagram, percentages
from service.figures.long_term.return_values import QUANTITIES, draw_return_values
from service.figures.views import Table, View

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SEASONS = {"dec_feb": "Dec–Feb", "mar_may": "Mar–May", "jun_aug": "Jun–Aug", "sep_nov": "Sep–Nov"}
_NO_DIAGRAM = "the history has no periods, and so no scatter diagram"
_STORM_COLUMNS = {
    "Start (UTC)": "start",
    "Peak (UTC)": "peak_time",
    "End (UTC)": "end",
    "Duration (s)": "duration",
    "Hs (m)": "hs",
    "Period (s)": "period",
    "Most probable largest height (m)": "hmax",
    "Most probable largest crest (m)": "crest",
}


def _bounded_columns(quantities: dict[str, str]) -> dict[str, str]:
    parts = {"": "value", ", lower": "lower", ", upper": "upper"}
    return {
        f"{name}{suffix} (m)": f"{field}.{part}" for field, name in quantities.items() for suffix, part in parts.items()
    }


_SEASON_COLUMNS = {"Return period (years)": "years", **_bounded_columns(QUANTITIES)}
_RETURN_COLUMNS = {
    **_SEASON_COLUMNS,
    "Associated period (s)": "period",
    "Risk over the lifetime (-)": "risk",
    **_bounded_columns({"hs_annual_maxima": "Hs by annual maxima"}),
    "Hs by an exponential tail (m)": "hs_exponential",
    "Wave height by Battjes (m)": "hmax_battjes",
    "Wave height by Battjes, fitted (m)": "hmax_battjes_fitted",
    "Crest height by Battjes (m)": "crest_battjes",
}


_BESIDE_COLUMNS = {
    **{f"{name}, predictive (m)": f"{field}.predictive" for field, name in QUANTITIES.items()},
    **{f"{name} by the likelihood (m)": f"{field}_likelihood" for field, name in QUANTITIES.items()},
}


def _return_table(answer: StormsAnswer) -> Table:
    rows = answer.return_values
    designs = design_columns([row.design for row in rows])
    return columns_of(rows, _RETURN_COLUMNS) | designs | columns_of(rows, _BESIDE_COLUMNS)


def _draw_storms(figure: "Figure", answer: StormsAnswer) -> None:
    from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

    if not answer.storms:
        raise InputError("the history has no storm to show", "view")
    axes = style.labeled_axes(figure, f"{len(answer.storms):,} independent storms", "Time (UTC)", "Peak Hs (m)")
    times = np.array([storm.peak_time.replace(tzinfo=None) for storm in answer.storms], "datetime64[s]")
    peaks, threshold = [storm.hs for storm in answer.storms], answer.summary.threshold
    axes.vlines(times, threshold, peaks, linewidth=0.7, color=style.SKY)
    axes.plot(times, peaks, "o", markersize=3, label="Storm peak")
    axes.axhline(threshold, label=f"Threshold, {threshold:.3g} m", **style.line(1))
    axes.set_ylim(0, 1.1 * max(peaks))
    axes.set_xmargin(0.01)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(AutoDateLocator()))  # type: ignore[no-untyped-call]
    axes.legend(loc="lower right", ncols=2)


def _threshold_table(answer: StormsAnswer) -> Table:
    fields = {
        "Threshold (m)": "threshold",
        "Storms (-)": "storm_count",
        "Shape (-)": "shape",
        "Anderson-Darling (-)": "anderson_darling",
        "Fits": "fits",
        "Chosen": "chosen",
    }
    trials = answer.threshold_sensitivity
    values = {f"{row.years:g}-year Hs (m)": [t.hs[i] for t in trials] for i, row in enumerate(answer.return_values)}
    return {**columns_of(trials, fields), **values}


def _draw_thresholds(figure: "Figure", answer: StormsAnswer) -> None:
    trials = answer.threshold_sensitivity
    if not trials:
        raise InputError("no threshold has enough storms for a fit to show", "view")
    axes = style.labeled_axes(
        figure, "Return values by the likelihood, against the threshold", "Threshold of Hs (m)", "Hs (m)"
    )
    thresholds = [trial.threshold for trial in trials]
    for index, row in enumerate(answer.return_values):
        values = [trial.hs[index] for trial in trials]
        axes.plot(thresholds, values, marker="o", markersize=4, label=f"{row.years:,.10g}-year", **style.line(index))
    axes.axvline(answer.summary.threshold, color=style.GRAY, linewidth=1, label="Threshold in use")
    axes.axhline(answer.summary.max_hs, color=style.INK, linewidth=1, linestyle=":", label="Highest observed")
    figure.legend(loc="outside right upper")


def _season_table(answer: StormsAnswer) -> Table:
    names = [_SEASONS[season.season] for season in answer.seasons for _ in season.return_values]
    rows = [row for season in answer.seasons for row in season.return_values]
    return {"Season": names, **columns_of(rows, _SEASON_COLUMNS)}


def _draw_seasons(figure: "Figure", answer: StormsAnswer) -> None:
    title = f"Return values by season, with {100 * answer.confidence:g} % bounds"
    axes = style.labeled_axes(figure, title, "Season", "Hs (m)")
    groups: list[Sequence[SeasonReturnValue]] = [
        *(season.return_values for season in answer.seasons),
        answer.return_values,
    ]
    count, highest = len(answer.return_values), answer.summary.max_hs
    for index, row in enumerate(answer.return_values):
        found = [(place, hs) for place, group in enumerate(groups) if (hs := group[index].hs)]
        if found:
            places = [place + 0.6 * ((index + 0.5) / count - 0.5) for place, _ in found]
            lower, value, upper = np.array([(hs.lower, hs.value, hs.upper) for _, hs in found]).T
            marker, label = "osD^v"[index % 5], f"{row.years:,.10g}-year"
            axes.errorbar(places, value, (value - lower, upper - value), fmt=marker, linewidth=1.2, label=label)
            highest = max(highest, min(upper.max(), 2 * value.max()))
    axes.set_xticks(range(len(groups)), [*_SEASONS.values(), "All year"])
    axes.set(xlim=(-0.5, len(groups) - 0.5), ylim=(0, 1.05 * highest))
    if axes.containers:
        figure.legend(loc="outside right upper")


def _scatter(answer: StormsAnswer) -> ScatterDiagram:
    if answer.scatter is None:
        raise InputError(_NO_DIAGRAM, "view")
    return answer.scatter


def _season_diagrams(answer: StormsAnswer) -> dict[str, ScatterDiagram]:
    if answer.scatter is None:
        raise InputError(_NO_DIAGRAM, "view")
    return {_SEASONS[season.season]: season.scatter for season in answer.seasons if season.scatter}


def _season_scatter_table(answer: StormsAnswer) -> Table:
    year, tables = _scatter(answer), {name: diagram_table(each) for name, each in _season_diagrams(answer).items()}
    columns = {name: np.concatenate([table[name] for table in tables.values()]) for name in diagram_table(year)}
    return {"Season": [name for name in tables for _ in year.hs], **columns}


def _draw_season_scatter(figure: "Figure", answer: StormsAnswer) -> None:
    figure.set_size_inches(10, 7.5)
    diagrams = _season_diagrams(answer)
    shares = [percentages(diagram) for diagram in diagrams.values()]
    scale = (min(cells.min() for cells in shares), max(cells.max() for cells in shares))
    panels = [
        draw_diagram(figure, diagram, name, position, scale, answer.tz_over_period)
        for position, (name, diagram) in enumerate(diagrams.items(), 221)
    ]
    longest, highest = max(axes.get_xlim()[1] for axes in panels), max(axes.get_ylim()[1] for axes in panels)
    for axes in panels:
        axes.set(xlim=(0, longest), ylim=(0, highest))


def _draw_scatter(figure: "Figure", answer: StormsAnswer) -> None:
    draw_diagram(figure, _scatter(answer), tz_over_period=answer.tz_over_period).legend(loc="upper left")


_ANNUAL_COLUMNS = {"Year": "year", "Highest Hs (m)": "hs", "Coverage (-)": "coverage"}

VIEWS = (
    View("return_values", _return_table, draw_return_values),
    View[StormsAnswer]("design", table=lambda answer: design_table(answer.return_values)),
    View("storms", lambda answer: columns_of(answer.storms, _STORM_COLUMNS), _draw_storms),
    View("thresholds", _threshold_table, _draw_thresholds),
    View("seasons", _season_table, _draw_seasons),
    View("scatter", lambda answer: diagram_table(_scatter(answer)), _draw_scatter),
    View("season_scatter", _season_scatter_table, _draw_season_scatter),
    View[StormsAnswer]("annual_maxima", table=lambda answer: columns_of(answer.annual_maxima, _ANNUAL_COLUMNS)),
)
