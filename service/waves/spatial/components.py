"""A wavenumber spectrum as a list of components, whatever grid it came on."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray, Values

BAND_LOW, BAND_HIGH = 0.5, 1.75  # in kp: appendix A
_PEAK_RING = (0.7, 1.4)  # in kp: the waves that set the dominant direction
# A von Mises kernel of about 25°: wide enough to smooth a periodogram, and it still parts seas 60° apart.
_CONCENTRATION = 5.0
_MEAN_SHIFT_STEPS = 40


def heading_of(direction: Values) -> FloatArray:
    """The angle (rad) from x toward y that waves go along, from the compass direction that they come from."""
    return np.asarray(np.radians(270 - direction))


def direction_of(heading: Values) -> FloatArray:
    return np.asarray(np.round(270 - np.degrees(heading), 9) % 360)


def turned(kx: FloatArray, ky: FloatArray, heading: float) -> tuple[FloatArray, FloatArray]:
    """A vector's parts along `heading` and to the left of it."""
    cosine, sine = float(np.cos(heading)), float(np.sin(heading))
    return kx * cosine + ky * sine, ky * cosine - kx * sine


def in_band(k1: FloatArray, k2: FloatArray, peak_wavenumber: float) -> NDArray[np.bool_]:
    high = BAND_HIGH * peak_wavenumber
    return (k1 > BAND_LOW * peak_wavenumber) & (k1 < high) & (np.abs(k2) < high)


@dataclass(frozen=True)
class Components:
    k1: FloatArray  # rad/m
    k2: FloatArray
    variances: FloatArray  # m²
    widths: Values = 0.0  # of each bin along |k|, so that a limit can fall inside a bin

    @cached_property
    def magnitudes(self) -> FloatArray:
        return np.sqrt(self.k1**2 + self.k2**2)

    @property
    def variance(self) -> float:
        return float(self.variances.sum())

    def turned(self, heading: float) -> "Components":
        return Components(*turned(self.k1, self.k2, heading), self.variances, self.widths)

    def folded(self) -> "Components":
        """As a still picture shows them, in which k and −k are one wave: below eq. 25."""
        signs = np.where(self.k1 < 0, -1.0, 1.0)
        return replace(self, k1=self.k1 * signs, k2=self.k2 * signs)

    def between(self, low: Values, high: Values) -> "Components":
        """The part with |k| between two limits."""
        k = self.magnitudes
        widths = np.maximum(self.widths, 1e-9 * k + 1e-100)
        shares = np.clip((high - k) / widths + 0.5, 0, 1) - np.clip((low - k) / widths + 0.5, 0, 1)
        variances = self.variances * shares
        kept = variances > 0
        return Components(self.k1[kept], self.k2[kept], variances[kept], widths[kept])

    def band_passed(self, peak_wavenumber: float) -> "Components":
        """The part in the paper's band, for components in the axes of the dominant waves."""
        along = np.maximum(self.k1, 1e-100)
        reach = peak_wavenumber * (self.magnitudes + 1e-90)
        return self.between(BAND_LOW * reach / along, BAND_HIGH * reach / np.maximum(along, np.abs(self.k2)))

    def dominant_heading(self, peak_wavenumber: float, is_two_sided: bool = False) -> float:
        """The mode (rad) of the smoothed directions near the peak. If two-sided, its opposite is as good."""
        ring = self.between(_PEAK_RING[0] * peak_wavenumber, _PEAK_RING[1] * peak_wavenumber)
        ring = ring if len(ring.variances) else self
        angles = np.arctan2(ring.k2, ring.k1)
        degrees = np.round(np.degrees(angles)).astype(np.intp) % 360
        sums = np.bincount(degrees, ring.variances * np.cos(angles), 360)
        sums = sums + 1j * np.bincount(degrees, ring.variances * np.sin(angles), 360)
        sums = np.concatenate([sums, -sums]) if is_two_sided else sums
        angles, weights = np.angle(sums), np.abs(sums)
        smoothed = np.exp(_CONCENTRATION * np.cos(angles[:, None] - angles)) @ weights
        heading = float(angles[np.argmax(smoothed)])
        for _ in range(_MEAN_SHIFT_STEPS):
            heading = float(np.angle(sums @ np.exp(_CONCENTRATION * np.cos(angles - heading))))
        return heading
