"""Tables and plots of successive waves, from a spectrum."""

from typing import TYPE_CHECKING

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.successive import NextWave, RunStatistics, SuccessiveAnswer
from service.errors import InputError
from service.figures import style
from service.figures.views import Table, View

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

METHOD_NAMES = {"three_stage": "three-stage model", "fixed_lag": "fixed-lag model", "two_point": "two-point model"}
CONTOUR_SHARES = np.array([0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 0.6, 0.9, 1.0])  # of the peak density
MOST_CURVES = 8


def _waves(answer: SuccessiveAnswer) -> list[NextWave]:
    if not answer.next_wave:
        raise InputError("needs at least one of given_heights", "view")
    return sorted(answer.next_wave, key=lambda wave: wave.height)


def _runs(answer: SuccessiveAnswer) -> list[RunStatistics]:
    if not answer.runs:
        raise InputError("needs at least one of thresholds", "view")
    return answer.runs


def _spread_over(count: int) -> list[int]:
    """The positions of as many curves as one plot can tell apart."""
    return [round(position) for position in np.linspace(0, count - 1, min(count, MOST_CURVES))]


def _next_wave_table(answer: SuccessiveAnswer) -> Table:
    waves = answer.next_wave
    table: Table = {
        "Given height (m)": [wave.height for wave in waves],
        "Design wave": ["yes" if wave.is_design_wave else "no" for wave in waves],
        "Median period (s)": [wave.period.median for wave in waves],
        "Mean next height (m)": [wave.expected for wave in waves],
        "Given over mean next (-)": [wave.ratio for wave in waves],
        "Mean next height, two-point (m)": [wave.expected_two_point for wave in waves],
        "Mean height after next (m)": [wave.expected_after_next for wave in waves],
        "Weibull shape (-)": [wave.weibull.shape for wave in waves],
        "Weibull scale (m)": [wave.weibull.scale for wave in waves],
    }
    for index, quantile in enumerate(waves[0].quantiles if waves else []):
        table[f"Next height at P = {quantile.probability} (m)"] = [wave.quantiles[index].value for wave in waves]
    return table


def _draw_next_wave(figure: "Figure", answer: SuccessiveAnswer) -> None:
    waves = _waves(answer)
    title = f"The wave after a given wave, {METHOD_NAMES[answer.method]}"
    axes = style.labeled_axes(figure, title, "Given height (m)", "Following height (m)")
    given = [wave.height for wave in waves]
    bounds = np.array([np.interp([0.05, 0.95], w.distribution.probability, w.distribution.heights) for w in waves])
    if len(set(given)) > 1:
        axes.fill_between(given, *bounds.T, alpha=style.BAND_OPACITY, linewidth=0, label="Next wave, 5 % to 95 %")
    else:
        axes.vlines(given, *bounds.T, alpha=style.BAND_OPACITY, linewidth=12, label="Next wave, 5 % to 95 %")
    curves = {"Next wave, mean": [wave.expected for wave in waves]}
    if answer.method != "two_point":
        curves["Next wave, two-point mean"] = [wave.expected_two_point for wave in waves]
    curves["Wave after next, mean"] = [wave.expected_after_next for wave in waves]
    for index, (label, values) in enumerate(curves.items()):
        axes.plot(given, values, marker="o", markersize=3.5, label=label, **style.line(index))
    axes.axhline(answer.hs / 4 * np.sqrt(2 * np.pi), color=style.GRAY, linestyle=":", label="Independent waves, mean")
    for wave in waves:
        if wave.is_design_wave:
            axes.plot(wave.height, wave.expected, "D", color=style.INK, label=f"Design wave, {wave.height:.3g} m")
    axes.set_ylim(bottom=0)
    axes.legend(loc="upper left")


def _grid_table(names: tuple[str, str, str], rows: FloatArray, columns: FloatArray, density: FloatArray) -> Table:
    return dict(zip(names, (np.repeat(rows, len(columns)), np.tile(columns, len(rows)), density.ravel()), strict=True))


def _draw_density(figure: "Figure", axes: "Axes", x: FloatArray, y: FloatArray, density: FloatArray, unit: str) -> None:
    from matplotlib import colormaps

    levels = CONTOUR_SHARES * density.max()
    colors = colormaps[style.SEQUENTIAL](np.linspace(1, 0.1, len(levels) - 1))
    filled = axes.contourf(x, y, density, levels=levels, colors=colors, alpha=0.8)
    figure.colorbar(filled, ax=axes, label=f"Probability density ({unit})", format="%.2g", ticks=levels)


def _joint_table(answer: SuccessiveAnswer) -> Table:
    joint = answer.joint_density
    return _grid_table(("Height (m)", "Next height (m)", "Density (1/m²)"), joint.heights, joint.heights, joint.density)


def _draw_joint(figure: "Figure", answer: SuccessiveAnswer) -> None:
    heights, density = answer.joint_density.heights, answer.joint_density.density
    title = f"Two successive heights, {METHOD_NAMES[answer.method]}"
    axes = style.labeled_axes(figure, title, "Height (m)", "Next height (m)")
    _draw_density(figure, axes, heights, heights, density.T, "1/m²")
    axes.plot(heights, density @ heights / density.sum(axis=1), color=style.VERMILION, label="Mean next height")
    top = 2.25 * answer.hs
    axes.plot([0, top], [0, top], color=style.GRAY, linestyle=":", label="Equal heights")
    axes.set(xlim=(0, top), ylim=(0, top))
    axes.legend(loc="upper left")


def _height_period_table(answer: SuccessiveAnswer) -> Table:
    grid = answer.height_period
    return _grid_table(("Height (m)", "Period (s)", "Density (1/(m s))"), grid.heights, grid.periods, grid.density)


def _draw_height_period(figure: "Figure", answer: SuccessiveAnswer) -> None:
    grid = answer.height_period
    axes = style.labeled_axes(figure, f"Height and period, Cavanié, ε = {grid.epsilon:.2g}", "Period (s)", "Height (m)")
    _draw_density(figure, axes, grid.periods, grid.heights, grid.density, "1/(m s)")
    if answer.next_wave:
        waves = _waves(answer)
        medians, heights = [wave.period.median for wave in waves], [wave.height for wave in waves]
        axes.plot(medians, heights, "o-", color=style.VERMILION, markersize=3.5, label="Median period")
    axes.set_ylim(bottom=0)


def _distribution_table(answer: SuccessiveAnswer) -> Table:
    waves = _waves(answer)
    return {
        "Given height (m)": [wave.height for wave in waves for _ in wave.distribution.heights],
        "Next height (m)": np.concatenate([wave.distribution.heights for wave in waves]),
        "Density (1/m)": np.concatenate([wave.distribution.density for wave in waves]),
        "Probability of not exceeding (-)": np.concatenate([wave.distribution.probability for wave in waves]),
    }


def _draw_distribution(figure: "Figure", answer: SuccessiveAnswer) -> None:
    title = f"Distribution of the next wave, {METHOD_NAMES[answer.method]}"
    axes = style.labeled_axes(figure, title, "Next height (m)", "Probability density (1/m)")
    waves = _waves(answer)
    ordinary = [wave for wave in waves if not wave.is_design_wave]
    for index, position in enumerate(_spread_over(len(ordinary))):
        curve = ordinary[position].distribution
        axes.plot(curve.heights, curve.density, label=f"After {ordinary[position].height:.3g} m", **style.line(index))
    for wave in waves:
        if wave.is_design_wave:
            label, curve = f"After the design wave, {wave.height:.3g} m", wave.distribution
            axes.fill_between(curve.heights, curve.density, color=style.GRAY, alpha=style.BAND_OPACITY, label=label)
    axes.set(xlim=(0, None), ylim=(0, None))


def _autocorrelation_table(answer: SuccessiveAnswer) -> Table:
    curve = answer.autocorrelation
    return {"Lag (s)": curve.lag, "Kappa (-)": curve.kappa, "Correlation (-)": curve.correlation}


def _draw_autocorrelation(figure: "Figure", answer: SuccessiveAnswer) -> None:
    curve, lags = answer.autocorrelation, answer.lag * np.arange(1, 4)
    axes = style.labeled_axes(figure, "Autocorrelation of the envelope", "Lag (s)", "Correlation (-)")
    axes.plot(curve.lag, curve.correlation, label="Envelope, ρ", **style.line(0))
    axes.plot(curve.lag, curve.kappa, label="Rice's κ", **style.line(1))
    axes.plot(lags, answer.correlation, "o", color=style.BLUE, label="Crests, 1 to 3 waves apart")
    axes.plot(lags, answer.correlation_two_point, "s", color=style.GREEN, label="Heights (two-point)")
    axes.set(xlim=(0, curve.lag[-1]), ylim=(0, 1.03))


def _runs_table(answer: SuccessiveAnswer) -> Table:
    runs = answer.runs
    return {
        "Threshold (m)": [run.threshold for run in runs],
        "Share of waves above (-)": [run.exceedance for run in runs],
        "Mean length (waves)": [run.mean_length for run in runs],
        "Mean length, two-point (waves)": [run.mean_length_two_point for run in runs],
        "Mean length, independent (waves)": [run.mean_length_independent for run in runs],
        "Mean distance (waves)": [run.mean_distance for run in runs],
        "Mean interval (s)": [run.mean_interval for run in runs],
    }


def _draw_runs(figure: "Figure", answer: SuccessiveAnswer) -> None:
    runs = _runs(answer)
    axes = style.labeled_axes(
        figure, "Runs of high waves", "Length of a run (waves)", "Share of runs this long or longer (-)"
    )
    lengths = np.arange(1, len(runs[0].length_probabilities) + 1)
    for index, position in enumerate(_spread_over(len(runs))):
        run = runs[position]
        label = f"Above {run.threshold:.3g} m: mean {run.mean_length:.3g}"
        shares = np.maximum(run.continuation_probability ** (lengths - 1), 1e-30)
        axes.semilogy(lengths, shares, marker="o", markersize=3.5, label=label, **style.line(index))
    axes.set(ylim=(1e-4, 1.3), xticks=lengths[::2])


def _maximum_table(answer: SuccessiveAnswer) -> Table:
    columns = {"Independent (m)": answer.maximum.independent, "Correlated (m)": answer.maximum.correlated}
    names = ["Expected", "Most probable", "Characteristic", "Median"]
    table: Table = {"Highest wave": names + [f"P = {q.probability}" for q in answer.maximum.independent.quantiles]}
    for header, maximum in columns.items():
        values = [maximum.expected, maximum.most_probable, maximum.characteristic, maximum.median]
        table[header] = values + [quantile.value for quantile in maximum.quantiles]
    return table


VIEWS: tuple[View[SuccessiveAnswer], ...] = (
    View("next_wave", _next_wave_table, _draw_next_wave),
    View("joint_density", _joint_table, _draw_joint),
    View("distribution", _distribution_table, _draw_distribution),
    View("height_period", _height_period_table, _draw_height_period),
    View("autocorrelation", _autocorrelation_table, _draw_autocorrelation),
    View("runs", _runs_table, _draw_runs),
    View("maximum", _maximum_table),
)
