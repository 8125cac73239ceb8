"""One style for all figures."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# Okabe and Ito's palette, which readers with any common color blindness tell apart.
BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY = "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"
INK, GRAY = "#1F2933", "#7B8794"
COLORS = (BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK)
DASHES = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)), (0, (8, 2)), (0, (2, 1)))
SEQUENTIAL, DIVERGING = "viridis", "RdBu_r"
BAND_OPACITY = 0.18
_MODEL_LINES = {"forristall": 0, "forristall_3d": 0, "rayleigh": 1, "haring": 2, "boccotti": 3, "tayfun": 4}

PARAMETERS: dict[str, Any] = {
    "figure.figsize": (7.5, 4.8),
    "figure.constrained_layout.use": True,
    "savefig.dpi": 160,
    "font.size": 10,
    "text.color": INK,
    "text.parse_math": False,  # a caller's "$" stays text
    "axes.edgecolor": GRAY,
    "axes.labelcolor": INK,
    "axes.titlesize": 11,
    "axes.titleweight": "bold",
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#E4E7EB",
    "xtick.color": INK,
    "ytick.color": INK,
    "lines.linewidth": 1.7,
    "legend.fontsize": 9,
    "legend.edgecolor": "#E4E7EB",
    "legend.framealpha": 0.92,
    "image.cmap": SEQUENTIAL,
    "svg.hashsalt": "crestline",  # the same answer gives the same bytes
}


def line(index: int) -> dict[str, Any]:
    """The color and dashes of the nth curve, so that curves differ in black and white too."""
    return {"color": COLORS[index % len(COLORS)], "linestyle": DASHES[index % len(DASHES)]}


def model_line(model: str) -> dict[str, Any]:
    """A model keeps its color and dashes in every figure, for heights and for crests."""
    return line(_MODEL_LINES.get(model, 5))


def labeled_axes(figure: "Figure", title: str, x: str, y: str, position: int = 111) -> "Axes":
    """New axes. The labels carry their units. Whatever is drawn with a `label` goes into a legend."""
    axes = figure.add_subplot(position)
    axes.set(title=title, xlabel=x, ylabel=y)
    return axes


def model_name(model: str) -> str:
    """A model's name in the API as a legend shows it."""
    return model.title().replace("_2D", " 2-D").replace("_3D", " 3-D").replace("_", "–")


def ramp(count: int) -> Any:
    """Colors from light to dark, for filled contours on a white ground."""
    import matplotlib

    return matplotlib.colormaps[SEQUENTIAL + "_r"].resampled(count)(range(count))
