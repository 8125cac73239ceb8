"""Tables and figures of a surface."""

from typing import TYPE_CHECKING

import numpy as np

from api_schemas.spatial_results import SurfaceCrest, SurfaceSample
from api_schemas.spatial_surface import SurfaceAnswer, SurfaceLevel, SurfaceRogueWave, SurfaceSlopeLevel
from service.errors import InputError
from service.figures import style
from service.figures.spatial import SHARED_VIEWS, SLOPE_THRESHOLD, ZERO_PHASE, draw_lengths, fields_table, rows_table
from service.figures.views import Table, View

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LONGEST_TRUE_SHAPE = 8  # a longer swath is drawn with its width stretched


def sample_table(sample: SurfaceSample) -> Table:
    x, y = np.meshgrid(sample.x, sample.y)
    return {"x (m)": x.ravel(), "y (m)": y.ravel(), "Elevation (m)": sample.elevation.ravel()}


def draw_sample(figure: "Figure", sample: SurfaceSample, title: str) -> None:
    """The surface with its contours at the level, and the major axis of each crest."""
    shape = float(np.ptp(sample.x) / np.ptp(sample.y))
    figure.set_size_inches((7.5, 6.4) if shape < 2 else (10, 4.2))
    axes = style.labeled_axes(figure, title, "x (m)", "y (m)")
    elevation = np.ma.masked_invalid(sample.elevation)
    reach = float(np.abs(elevation).max())
    half_x, half_y = (sample.x[1] - sample.x[0]) / 2, (sample.y[1] - sample.y[0]) / 2
    extent = (sample.x[0] - half_x, sample.x[-1] + half_x, sample.y[0] - half_y, sample.y[-1] + half_y)
    image = axes.imshow(
        elevation, style.DIVERGING, vmin=-reach, vmax=reach, origin="lower", extent=extent, interpolation="bilinear"
    )
    axes.set_aspect("equal" if 1 / _LONGEST_TRUE_SHAPE < shape < _LONGEST_TRUE_SHAPE else "auto")
    figure.colorbar(image, label="Elevation (m)", shrink=0.8)
    if elevation.min() < sample.level < elevation.max():
        axes.contour(sample.x, sample.y, elevation, [sample.level], colors=style.INK, linewidths=0.7)
    axes.plot([], [], color=style.INK, linewidth=0.7, label=f"Contour at {sample.level:.3g} m")
    ends = np.array([-0.5, 0.5, np.nan])
    lines = np.ravel([c.x + 1j * c.y + ends * c.length * np.exp(1j * np.radians(c.angle)) for c in sample.crests])
    axes.plot(lines.real, lines.imag, color=style.ORANGE, linewidth=1.2, label="Crest length")
    axes.set(xlim=extent[:2], ylim=extent[2:], facecolor=style.GRAY)
    axes.grid(False)
    figure.legend(loc="outside lower center", ncols=2)


def _draw_surface(figure: "Figure", answer: SurfaceAnswer) -> None:
    sample, summary = answer.sample, answer.summary
    is_whole = np.ptp(sample.x) * np.ptp(sample.y) > 0.8 * summary.rows * summary.dy * summary.columns * summary.dx
    title = ("Band-passed surface" if answer.band else "Surface") + ("" if is_whole else " about its highest crest")
    draw_sample(figure, sample, title)


def _curves(length: str, has_second_order: bool) -> dict[str, str]:
    second_order = {f"{length}_theory_second_order": "Second-order theory"} if has_second_order else {}
    zero_phase = {"crest_length_theory_zero_phase": ZERO_PHASE} if length == "crest_length" else {}
    return {f"{length}_theory": "Linear theory", **second_order, **zero_phase, length: "Measured"}


def _draw_levels(figure: "Figure", answer: SurfaceAnswer) -> None:
    crests, contours = _curves("crest_length", True), _curves("contour_length", True)
    draw_lengths(figure, answer.levels, {"Crests above an elevation": crests, "Contours at an elevation": contours})


def _draw_slope_levels(figure: "Figure", answer: SurfaceAnswer) -> None:
    crests, contours = _curves("crest_length", False), _curves("contour_length", False)
    panels = {"Crests above a slope": crests, "Contours at a slope": contours}
    draw_lengths(figure, answer.slope_levels, panels, x=SLOPE_THRESHOLD)


def _summary_table(answer: SurfaceAnswer) -> Table:
    return fields_table(summary=answer.summary, parameters=answer.parameters, band=answer.band, moments=answer.moments)


def _local_table(answer: SurfaceAnswer) -> Table:
    if (local := answer.local_fields) is None:
        raise InputError("the local_fields view needs local_fields set to true", "view")
    row, column = np.indices(local.amplitude.shape).reshape(2, -1)
    return {
        "x (m)": local.x0 + column * answer.summary.dx,
        "y (m)": local.y0 + row * answer.summary.dy,
        "Amplitude (m)": local.amplitude.ravel(),
        "Phase (degrees)": local.phase.ravel(),
        "k1 (rad/m)": local.k1.ravel(),
        "k2 (rad/m)": local.k2.ravel(),
        "Slope (-)": local.slope.ravel(),
    }


VIEWS: tuple[View[SurfaceAnswer], ...] = (
    View("levels", lambda answer: rows_table(SurfaceLevel, answer.levels), _draw_levels),
    View("surface", lambda answer: sample_table(answer.sample), _draw_surface),
    View("slope_levels", lambda answer: rows_table(SurfaceSlopeLevel, answer.slope_levels), _draw_slope_levels),
    View("summary", _summary_table),
    View("crests", lambda answer: rows_table(SurfaceCrest, answer.crests)),
    View("rogue_waves", lambda answer: rows_table(SurfaceRogueWave, answer.rogue_waves)),
    View("local_fields", _local_table),
    *SHARED_VIEWS,
)
