"""One sea state's spectrum, whatever described it."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from service.errors import InputError
from service.waves.bins import direction_bins, frequency_bins, without_rounding_noise
from service.waves.constants import FloatArray
from service.waves.spreading import CosineSpreading, Spreading, TabulatedSpreading


@dataclass(frozen=True)
class Spectrum:
    """Variance in frequency bins, and its spreading. A parametric form is a fine table with its whole tail."""

    frequencies: FloatArray  # Hz, ascending
    widths: FloatArray  # Hz
    density: FloatArray  # m²/Hz
    peak_frequency: float  # Hz
    cutoff: float  # Hz: where quantities that need m4, which may not converge, stop by default
    spreading: Spreading = field(default_factory=CosineSpreading)

    @cached_property
    def variances(self) -> FloatArray:
        """The variance of each bin (m²)."""
        return self.density * self.widths

    @cached_property
    def edges(self) -> FloatArray:
        """The limits of the bins (Hz), one more than there are bins."""
        f = self.frequencies
        first, last = max(f[0] - self.widths[0] / 2, 0), f[-1] + self.widths[-1] / 2
        return np.concatenate([[first], (f[1:] + f[:-1]) / 2, [last]])

    def moment(self, order: int) -> float:
        """∫ f^order S df, with f in Hz, for an order of 0 or more."""
        return float(self.variances @ self.frequencies**order)

    @cached_property
    def sigma(self) -> float:
        return float(np.sqrt(self.moment(0)))

    @property
    def hs(self) -> float:
        return 4 * self.sigma

    @property
    def tp(self) -> float:
        return 1 / self.peak_frequency

    @property
    def tm01(self) -> float:
        return self.moment(0) / self.moment(1)

    @property
    def tm02(self) -> float:
        return float(np.sqrt(self.moment(0) / self.moment(2)))

    def variance_below(self, frequencies: FloatArray) -> FloatArray:
        """The variance (m²) below each frequency. Its differences move the spectrum to any grid without loss."""
        return np.asarray(np.interp(frequencies, self.edges, np.concatenate([[0], np.cumsum(self.variances)])))

    def density_at(self, frequencies: FloatArray) -> FloatArray:
        """The density (m²/Hz), linear between the centers of the bins and zero outside their limits."""
        inside = (frequencies >= self.edges[0]) & (frequencies <= self.edges[-1])
        return np.where(inside, np.interp(frequencies, self.frequencies, self.density), 0.0)

    def truncated(self, cutoff: float) -> "Spectrum":
        """The spectrum with no energy above `cutoff` (Hz)."""
        kept = np.clip((cutoff - self.edges[:-1]) / np.diff(self.edges), 0, 1)
        return replace(self, density=self.density * kept, cutoff=cutoff)


def tabulated_spectrum(frequencies: FloatArray, density: FloatArray, directions: FloatArray | None = None) -> Spectrum:
    """A spectrum from a table in any order: m²/Hz, or with directions a row for each frequency in m²/Hz/degree."""
    expected = (len(frequencies),) if directions is None else (len(frequencies), len(directions))
    if density.shape != expected:
        layout = "a value for each frequency" if directions is None else "a row for each frequency"
        found, wanted = (" × ".join(map(str, shape)) for shape in (density.shape, expected))
        raise InputError(f"has {found} values, but needs {wanted}: {layout}", "density")
    bins = frequency_bins(frequencies)
    density = without_rounding_noise(density[None])[0][bins.order]
    spreading: Spreading = CosineSpreading()
    if directions is not None:
        sectors = direction_bins(directions)
        by_direction = density[:, sectors.order] * sectors.widths
        density = by_direction.sum(axis=1)
        shares = np.tile(sectors.widths / sectors.widths.sum(), (len(density), 1))
        np.divide(by_direction, density[:, None], out=shares, where=density[:, None] > 0)
        spreading = TabulatedSpreading(bins.centers, sectors.centers, sectors.widths, shares)
    waves = np.where(bins.centers > 0, density, 0)
    if waves @ bins.widths < 1e-20:
        raise InputError("holds no energy above 0 Hz: a calm has no waves to describe", "density")
    peak = float(bins.centers[np.argmax(waves)])
    return Spectrum(bins.centers, bins.widths, density, peak, float(bins.centers[-1] + bins.widths[-1] / 2), spreading)
