"""The table and the plot of a frequency spectrum, whichever route it comes from."""

from typing import TYPE_CHECKING

from service.figures import style
from service.figures.views import Table
from service.waves.constants import FloatArray

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_FREQUENCY, _DENSITY = "Frequency (Hz)", "Density (m²/Hz)"
_MOST_MARKED_BINS = 100


def spectrum_table(frequencies: FloatArray, density: FloatArray) -> Table:
    return {_FREQUENCY: frequencies, _DENSITY: density}


def draw_spectrum(figure: "Figure", title: str, frequencies: FloatArray, density: FloatArray, **periods: float) -> None:
    """Each of `periods` (s) is marked at its frequency, under its own name."""
    axes = style.labeled_axes(figure, title, _FREQUENCY, _DENSITY)
    axes.plot(frequencies, density, marker="." if len(density) < _MOST_MARKED_BINS else "", label="Spectrum")
    axes.fill_between(frequencies, density, alpha=style.BAND_OPACITY, linewidth=0)
    for index, (name, period) in enumerate(periods.items(), 1):
        axes.axvline(1 / period, linewidth=1.2, label=f"{name} = {period:.3g} s", **style.line(index))
    axes.set(xlim=(0, None), ylim=(0, None))
