"""The frequency and direction bins of a tabulated spectrum."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.errors import InputError
from service.waves.constants import FloatArray

# A negative density smaller than this share of its spectrum's peak is rounding noise.
ROUNDING_SHARE = 1e-3
_SAME_DIRECTION_DECIMALS = 4  # of a degree; single precision holds no more


@dataclass(frozen=True)
class Bins:
    """Ascending centers and their widths. `order` picks the caller's values in that order."""

    centers: FloatArray
    widths: FloatArray
    order: NDArray[np.intp]
    is_sector: bool = False


def frequency_bins(frequencies: FloatArray) -> Bins:
    """Bins that meet halfway between frequencies; the two at the ends are symmetric."""
    order = np.argsort(frequencies, kind="stable")
    centers = np.where(frequencies < 1e-12, 0.0, frequencies)[order]  # a smaller one has no finite period
    if len(centers) < 2:
        raise InputError("a spectrum needs at least two frequencies", "frequencies")
    if (repeated := np.diff(centers) <= 1e-12).any():
        raise InputError(f"{centers[np.argmax(repeated)]:g} Hz occurs twice", "frequencies")
    return Bins(centers, np.gradient(centers), order)


def direction_bins(directions: FloatArray) -> Bins:
    """Bins on [0°, 360°), with a repeated direction (0 and 360) taken once.

    A gap more than twice as wide as any other is the outside of a sector, and holds no energy.
    """
    wrapped = np.round(directions % 360, _SAME_DIRECTION_DECIMALS) % 360
    centers, order = np.unique(wrapped, return_index=True)
    if len(centers) < 2:
        raise InputError("a directional spectrum needs at least two different directions", "directions")
    after = np.diff(centers, append=centers[0] + 360)
    before = np.roll(after, 1)
    widest = int(np.argmax(after))
    is_sector = bool(after[widest] > 2.01 * np.delete(after, widest).max())
    if is_sector:
        first = (widest + 1) % len(centers)
        after[widest], before[first] = before[widest], after[first]
    return Bins(centers, (after + before) / 2, order, is_sector)


def without_rounding_noise(density: FloatArray) -> FloatArray:
    """Densities with tiny negative values set to zero. The first axis counts the spectra."""
    if not (density < 0).any():
        return density
    peaks = np.fmax.reduce(density, axis=tuple(range(1, density.ndim)), keepdims=True)
    if (negative := density < -ROUNDING_SHARE * np.maximum(peaks, 0)).any():
        spectrum, *place = np.unravel_index(int(np.argmax(negative)), density.shape)
        position = "".join(f"[{i}]" for i in (place if len(density) == 1 else (spectrum, *place)))
        raise InputError(
            f"the value at {position} is {density[negative][0]:g}; a density cannot be negative", "density"
        )
    return np.maximum(density, 0)
