"""Tables and figures of a surface."""

from typing import TYPE_CHECKING

import numpy as np

from api_schemas.spatial_results import SurfaceSample
from service.figures import style
from service.figures.views import Table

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
