"""The profile of a design wave, the flow under it, and its place among the theories."""

from importlib.resources import files
from typing import TYPE_CHECKING, Any

import numpy as np

from api_schemas.design_wave import (
    CrestWave,
    DesignWaveAnswer,
    KinematicsGrid,
    NewWaveAnswer,
    RegularWaveAnswer,
    UnderCrest,
)
from service.errors import InputError
from service.figures import style
from service.figures.views import Table
from service.waves.constants import GRAVITY, FloatArray
from service.waves.steady.ranges import DIAGRAM_DEPTHS, VALID_ERROR

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

THEORY_NAMES = {
    "stream_function": "Stream function",
    "stokes_5": "Stokes, fifth order",
    "linear": "Linear",
    "new_wave": "NewWave",
    "constrained_new_wave": "Constrained NewWave",
}
_HEADERS = {
    "z": "z (m)",
    "u": "u (m/s)",
    "v": "v (m/s)",
    "w": "w (m/s)",
    "ax": "ax (m/s²)",
    "az": "az (m/s²)",
    "ax_local": "ax, local (m/s²)",
    "az_local": "az, local (m/s²)",
    "pressure": "Pressure (Pa)",
    "dynamic_pressure": "Dynamic pressure (Pa)",
}
_TIME, _ELEVATION = "Time since the crest (s)", "Above still water (m)"
_SHOWN_PERIODS = 5  # on each side of a NewWave's crest
_STILL_SHARE = 0.01  # of the velocity at the crest: a figure ends where the wave is weaker


def _title(answer: DesignWaveAnswer) -> str:
    depth = "deep water" if answer.depth is None else f"d = {answer.depth:.4g} m"
    name = THEORY_NAMES[answer.theory]
    current = f", current {answer.current:+.3g} m/s" if answer.current else ""
    extras = ", current profile" if answer.current_profile else current
    extras += f", factor {answer.spreading_factor:g}" if answer.spreading_factor < 1 else ""
    if isinstance(answer, NewWaveAnswer):
        return f"{name}, {'first' if answer.order == 1 else 'second'} order: Hs = {answer.hs:.3g} m, {depth}{extras}"
    return f"{name}: H = {answer.height:.4g} m, T = {answer.period:.4g} s, {depth}{extras}"


def _columns(flow: UnderCrest | KinematicsGrid) -> Table:
    found = {header: getattr(flow, name) for name, header in _HEADERS.items()}
    return {header: values.ravel() for header, values in found.items() if values is not None}


def _raised(answer: DesignWaveAnswer) -> CrestWave | None:
    return answer.at_design_crest if isinstance(answer, RegularWaveAnswer) else None


def _raised_label(wave: CrestWave) -> str:
    return f"Raised {'to' if wave.reaches_crest else 'toward'} the design crest: H = {wave.height:.4g} m"


def under_crest_table(answer: DesignWaveAnswer) -> Table:
    return _columns(answer.under_crest)


def _design_crest_table(answer: DesignWaveAnswer) -> Table:
    if (wave := _raised(answer)) is None:
        raise InputError("needs a regular wave that was raised toward the crest of its design", "view")
    return _columns(wave.under_crest)


def grid_table(answer: DesignWaveAnswer) -> Table:
    grid, levels = answer.grid, answer.grid.z.shape[1]
    times = {"Phase (degrees)": grid.phase, "Time (s)": grid.time, "Surface (m)": grid.elevation}
    return {header: np.repeat(values, levels) for header, values in times.items()} | _columns(grid)


def profile_table(answer: DesignWaveAnswer) -> Table:
    table: Table = {_TIME: answer.profile.time, "Elevation (m)": answer.profile.elevation}
    if isinstance(answer, NewWaveAnswer):
        return table | {"Linear elevation (m)": answer.linear_elevation}
    return table | {"Distance ahead of the crest (m)": 0.0 - answer.celerity * answer.profile.time}


def draw_profile(figure: "Figure", answer: DesignWaveAnswer) -> None:
    axes = style.labeled_axes(figure, _title(answer), _TIME, _ELEVATION)
    shown = np.abs(answer.profile.time) <= _SHOWN_PERIODS * answer.period
    time, elevation = answer.profile.time[shown], answer.profile.elevation[shown]
    floor = elevation.min() - 0.15 * answer.height
    axes.fill_between(time, floor, elevation, alpha=style.BAND_OPACITY, linewidth=0)
    axes.plot(time, elevation, label="Surface")
    if isinstance(answer, NewWaveAnswer) and answer.order == 2:
        axes.plot(time, answer.linear_elevation[shown], label="Its linear part", linewidth=1, **style.line(1))
    if raised := _raised(answer):
        axes.plot(time, raised.profile.elevation, label=_raised_label(raised), linewidth=1.2, **style.line(1))
    axes.axhline(0, color=style.GRAY, linewidth=1)
    axes.plot(0, answer.crest, "o", color=style.INK, label=f"Crest: {answer.crest:.4g} m")
    axes.axhline(answer.trough, color=style.INK, linestyle=":", linewidth=1, label=f"Trough: {answer.trough:.4g} m")
    axes.set(xlim=(time[0], time[-1]), ylim=(floor, None))
    figure.legend(loc="outside lower center", ncols=4)


def _lowest_shown(column: UnderCrest) -> float:
    """The bed, unless the wave dies out far above it."""
    own = np.abs(column.az_local)
    felt = np.flatnonzero(own > _STILL_SHARE * own.max())
    lowest = column.z[max(felt[0] - 1, 0)] if len(felt) else column.z[0]
    return float(column.z[0] if lowest < column.z[0] / 2 else lowest)


def _panels(column: UnderCrest) -> dict[str, FloatArray]:
    return {
        "Velocity u (m/s)": column.u,
        "Upward acceleration (m/s²)": column.az,
        "Dynamic pressure (kPa)": column.dynamic_pressure / 1000,
    }


def draw_under_crest(figure: "Figure", answer: DesignWaveAnswer) -> None:
    column, raised = answer.under_crest, _raised(answer)
    panels = _panels(column)
    figure.suptitle(f"Under the crest. {_title(answer)}", x=0.01, ha="left", fontsize=11, fontweight="bold", wrap=True)
    row = figure.subplots(1, len(panels), sharey=True)
    for axes, (label, values) in zip(row, panels.items(), strict=True):
        axes.plot(values, column.z, label=f"H = {answer.height:.4g} m")
        axes.plot(values[-1], column.z[-1], "o", color=style.INK)
        title = f"At the surface: {values[-1]:.3g}"
        if raised:
            higher = _panels(raised.under_crest)[label]
            axes.plot(higher, raised.under_crest.z, label=_raised_label(raised), linewidth=1.2, **style.line(1))
            title += f"; raised, {higher[-1]:.3g}"
        axes.axhline(0, color=style.GRAY, linewidth=1)
        axes.axvline(0, color=style.GRAY, linewidth=1)
        axes.set_xlabel(label)
        axes.set_title(title, fontsize=9, fontweight="normal")
    if raised:
        figure.legend(*row[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)
    lowest, top = _lowest_shown(column), max(answer.crest, raised.crest if raised else 0)
    row[0].set(ylabel=_ELEVATION, ylim=(lowest, top + 0.04 * (top - lowest)))


def _draw_field(figure: "Figure", axes: "Axes", answer: DesignWaveAnswer, name: str, label: str) -> None:
    grid = answer.grid
    order = np.argsort(grid.z[0])
    z, values = grid.z[:, order], np.ma.masked_invalid(getattr(grid, name)[:, order])
    reach = float(np.abs(values).max()) or 1.0
    time = np.broadcast_to(grid.time[:, None], z.shape)
    filled = axes.contourf(time, z, values, levels=16, cmap=style.DIVERGING, vmin=-reach, vmax=reach)
    axes.plot(grid.time, grid.elevation, color=style.INK, linewidth=1.2)
    lowest = max(_lowest_shown(answer.under_crest), z.min())
    axes.set(ylabel="Elevation (m)", ylim=(lowest, answer.crest + 0.05 * abs(answer.crest - lowest) + 1e-9))
    axes.grid(False)
    figure.colorbar(filled, ax=axes, label=label)


def draw_grid(figure: "Figure", answer: DesignWaveAnswer) -> None:
    if np.isfinite(answer.grid.u).any(axis=0).sum() < 2:
        raise InputError("needs at least two elevations in the water", "view")
    figure.set_figheight(6)
    upper, lower = figure.subplots(2, sharex=True)
    _draw_field(figure, upper, answer, "u", "Velocity u (m/s)")
    _draw_field(figure, lower, answer, "ax", "Acceleration ax (m/s²)")
    upper.set_title(_title(answer))
    lower.set_xlabel(_TIME)


def _regular(answer: DesignWaveAnswer) -> RegularWaveAnswer:
    if isinstance(answer, NewWaveAnswer):
        raise InputError("compares the theories of regular waves, and this is a NewWave", "view")
    return answer


def theories_table(answer: DesignWaveAnswer) -> Table:
    checks = _regular(answer).theories
    return {
        "Theory": [THEORY_NAMES[check.theory] for check in checks],
        "Valid": ["yes" if check.valid else "no" if check.in_range else "out of range" for check in checks],
        "Error in the crest (-)": [check.crest_error for check in checks],
        "Error in its velocity (-)": [check.velocity_error for check in checks],
    }


def _theory_chart() -> Any:
    """The borders of `steady.ranges.diagram_curves`, which are the same for every wave. A test holds the two alike."""
    lines = files(__package__).joinpath("theory_chart.csv").read_text(encoding="utf-8").splitlines()
    return np.genfromtxt(lines, delimiter=",", names=True)


def draw_theories(figure: "Figure", answer: DesignWaveAnswer) -> None:
    """Le Méhauté's diagram, with borders where a theory's error reaches the allowance."""
    wave, curves = _regular(answer), _theory_chart()
    title = f"Theories within {VALID_ERROR:.0%} in the crest and its velocity"
    axes = style.labeled_axes(figure, title, "Depth, d / gT² (-)", "Height, H / gT² (-)")
    scale = GRAVITY * wave.intrinsic_period**2
    # Past the right edge the water is deep, and nothing changes.
    depth, height = min((wave.depth or np.inf) / scale, DIAGRAM_DEPTHS[1]), wave.height / scale
    floor = min(2e-5, height / 2)
    regions: list[tuple[str, Any, Any, str]] = [
        ("Stream function only", curves["stokes_5"], curves["highest"], style.ORANGE),
        ("Stokes's fifth order too", curves["linear"], curves["stokes_5"], style.SKY),
        ("Linear theory too", floor, curves["linear"], style.GREEN),
    ]
    axes.plot(curves["depth"], curves["highest"], color=style.INK, label="The highest wave")
    for label, below, above, color in regions:
        axes.fill_between(curves["depth"], below, above, color=color, alpha=0.4, linewidth=0, label=label)
    label = f"This wave: {wave.breaking_ratio:.0%} of the highest"
    axes.plot(
        depth, height, "o", color=style.VERMILION, markeredgecolor="white", markersize=9, label=label, clip_on=False
    )
    axes.set(xscale="log", yscale="log", xlim=(min(1e-3, depth / 1.2), DIAGRAM_DEPTHS[1]), ylim=(floor, 0.05))
    axes.legend(loc="lower right")
