"""Tables and plots of the successive waves in a record."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from api_schemas.successive_record import RecordSuccessive
from service.errors import InputError
from service.figures import style
from service.figures.views import AnswerT, Table, View

if TYPE_CHECKING:
    from matplotlib.figure import Figure

LAGS = np.arange(1, 4)


def _floats(values: list[float | None]) -> list[float]:
    return [np.nan if value is None else value for value in values]


def _next_wave_table(successive: RecordSuccessive) -> Table:
    classes = successive.next_wave
    return {
        "From (m)": [entry.lower for entry in classes],
        "To (m)": [entry.upper for entry in classes],
        "Waves (-)": [entry.count for entry in classes],
        "Mean height (m)": [entry.height for entry in classes],
        "Mean next height (m)": [entry.measured for entry in classes],
        "Standard error (m)": [entry.standard_error for entry in classes],
        "Three-stage model (m)": [entry.expected for entry in classes],
        "Two-point model (m)": [entry.expected_two_point for entry in classes],
    }


def _draw_next_wave(figure: "Figure", successive: RecordSuccessive) -> None:
    classes = successive.next_wave
    if not classes:
        raise InputError("the record has no two successive waves", "view")
    axes = style.labeled_axes(figure, "The wave after a given wave", "Height (m)", "Mean next height (m)")
    heights = [entry.height for entry in classes]
    errors = _floats([entry.standard_error for entry in classes])
    measured = [entry.measured for entry in classes]
    axes.errorbar(heights, measured, errors, fmt="o", color=style.INK, capsize=3, label="Measured, ± standard error")
    if successive.theory:
        axes.plot(heights, _floats([entry.expected for entry in classes]), label="Three-stage model", **style.line(0))
        two_point = _floats([entry.expected_two_point for entry in classes])
        axes.plot(heights, two_point, label="Two-point model", **style.line(1))
    axes.set(xlim=(0, None), ylim=(0, None))


def _correlation_table(successive: RecordSuccessive) -> Table:
    theory, unknown = successive.theory, [None] * len(LAGS)
    return {
        "Lag (waves)": LAGS,
        "Pairs (-)": successive.n_pairs,
        "Heights, measured (-)": successive.correlation,
        "Heights, two-point theory (-)": theory.correlation_two_point if theory else unknown,
        "Crests, measured (-)": successive.crest_correlation,
        "Crests, envelope theory (-)": theory.correlation if theory else unknown,
    }


def _draw_correlation(figure: "Figure", successive: RecordSuccessive) -> None:
    axes = style.labeled_axes(figure, "Correlation of successive waves", "Lag (waves)", "Correlation (-)")
    series = (("Heights", successive.correlation, "o"), ("Crests", successive.crest_correlation, "s"))
    for index, (name, values, marker) in enumerate(series):
        lags, label = LAGS + 0.04 * (index - 0.5), f"{name}, measured"
        color = style.COLORS[index]
        axes.errorbar(lags, _floats(values), successive.standard_error, fmt=marker, color=color, capsize=3, label=label)
    if successive.theory:
        axes.plot(LAGS, successive.theory.correlation_two_point, label="Heights, two-point theory", **style.line(0))
        axes.plot(LAGS, successive.theory.correlation, label="Crests, envelope theory", **style.line(1))
    axes.axhline(0, color=style.GRAY, linewidth=0.8)
    axes.set_xticks(LAGS)


def _runs_table(successive: RecordSuccessive) -> Table:
    runs = successive.runs
    return {
        "Threshold (m)": [run.threshold for run in runs],
        "Runs (-)": [run.count for run in runs],
        "Longest (waves)": [run.longest for run in runs],
        "Mean length (waves)": [run.mean_length for run in runs],
        "Mean length, Kimura (waves)": [run.theory and run.theory.mean_length for run in runs],
        "Mean length, two-point (waves)": [run.theory and run.theory.mean_length_two_point for run in runs],
        "Mean distance (waves)": [run.mean_distance for run in runs],
        "Mean distance, Kimura (waves)": [run.theory and run.theory.mean_distance for run in runs],
    }


def _draw_runs(figure: "Figure", successive: RecordSuccessive) -> None:
    axes = style.labeled_axes(figure, "Runs of high waves", "Threshold (m)", "Mean length of a run (waves)")
    thresholds = [run.threshold for run in successive.runs]
    axes.plot(thresholds, _floats([run.mean_length for run in successive.runs]), "o", color=style.INK, label="Measured")
    if theories := [run.theory for run in successive.runs if run.theory]:
        axes.plot(thresholds, [run.mean_length for run in theories], label="Kimura", **style.line(0))
        axes.plot(thresholds, [run.mean_length_two_point for run in theories], label="Two-point", **style.line(1))
        independent = [run.mean_length_independent for run in theories]
        axes.plot(thresholds, independent, color=style.GRAY, linestyle=":", label="Independent waves")


def record_views(part: Callable[[AnswerT], RecordSuccessive]) -> tuple[View[AnswerT], ...]:
    """The views of an answer that holds a `RecordSuccessive`."""

    def view(
        name: str, table: Callable[[RecordSuccessive], Table], draw: Callable[["Figure", RecordSuccessive], None]
    ) -> View[AnswerT]:
        return View(name, lambda answer: table(part(answer)), lambda figure, answer: draw(figure, part(answer)))

    return (
        view("successive", _next_wave_table, _draw_next_wave),
        view("correlation", _correlation_table, _draw_correlation),
        view("runs", _runs_table, _draw_runs),
    )
