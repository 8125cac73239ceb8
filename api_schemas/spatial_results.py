"""The parts that the spatial answers share. Equation numbers are those of Romero and Melville (2011).

Axis 1 is the way that the dominant waves go, and axis 2 lies 90° to its left.
"""

from typing import Annotated

from pydantic import Field

from api_schemas.arrays import Curve, FloatArray, Grid, Numbers
from api_schemas.common import Result

Threshold = Annotated[float, Field(ge=0, le=10)]
Thresholds = Annotated[list[Threshold], Field(min_length=1, max_length=50, fail_fast=True)]
DEFAULT_THRESHOLDS = [0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0]
DEFAULT_SLOPE_THRESHOLDS = [1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0]


class SpatialParameters(Result):
    """The whole sea, before any band-pass."""

    hs: float
    """The significant wave height Hm0 (m)."""
    peak_wavenumber: float
    """The wavenumber kp of the dominant waves (rad/m)."""
    peak_wavelength: float
    """2π/kp (m)."""
    direction: float
    """Where the dominant waves come from, clockwise from north, or from +y on a grid (degrees)."""
    significant_slope: float
    """kp Hs/4 (-)."""
    benjamin_feir_index: float
    """Eq. 30, with Δ = 1/(Qp √π) (-)."""


class SpatialBand(Result):
    """The band-pass of appendix A."""

    k1_min: float
    """The lower limit along the dominant waves, 0.5 kp (rad/m)."""
    k1_max: float
    """The upper limit along them, 1.75 kp (rad/m)."""
    k2_max: float
    """The limit to either side, 1.75 kp (rad/m)."""
    variance_share: float
    """The share of the whole variance that the band holds (-)."""


class SpatialMoments(Result):
    """Eq. 2 to 8, in the axes of the dominant waves, after the band-pass if there is one."""

    m00: float
    """The variance (m²)."""
    m10: float
    """The first moment along axis 1 (m)."""
    m01: float
    """The first moment along axis 2 (m)."""
    m20: float
    """The mean square slope along axis 1 (-)."""
    m11: float
    """The covariance of the two slopes (-)."""
    m02: float
    """The mean square slope along axis 2 (-)."""
    mu20: float
    """The central moment along axis 1 (-)."""
    mu11: float
    """The mixed central moment (-)."""
    mu02: float
    """The central moment along axis 2 (-)."""
    mean_wavenumber: float
    """k̄, the mean of |k| (rad/m)."""
    bandwidth: float
    """ν of eq. 23 (-)."""
    rms_slope: float
    """Eq. 5 (-)."""
    significant_slope: float
    """kp √m00, which eq. 48 uses (-)."""
    long_crestedness: float
    """γ of eq. 37 in the principal axes: 0 for endless crests, 1 for a sea with no direction (-)."""


class SpatialSpectrum(Result):
    """The wavenumber spectrum, gathered into bins."""

    wavenumbers: Curve
    """The centers of the bins (rad/m)."""
    omnidirectional: Curve
    """φ(k) of eq. 25 (m²/(rad/m))."""
    directions: Curve | None
    """Where the waves come from; null for a long-crested sea (degrees)."""
    density: Grid | None
    """A row for each wavenumber (m²/(rad/m)/degree)."""


class ElevationDensity(Result):
    """The probability density of the elevation of the whole sea."""

    elevation: Curve
    """The elevation over Hs/4 (-)."""
    gaussian: Curve
    """Eq. 9 (-)."""
    tayfun: Curve
    """Eq. 10 (-)."""
    measured: Curve | None = None
    """From a surface (-)."""


class SpatialHeights(Result):
    """The probability that a wave along the dominant direction exceeds a height, in the whole sea."""

    first_minimum: float
    """Ψ* of eq. 33 (-)."""
    envelope: float
    """r_m of eq. 34 (-)."""
    height: Curve
    """The heights (m)."""
    rayleigh: Curve
    """Eq. 15 (-)."""
    forristall: Curve
    """Eq. 16 (-)."""
    boccotti: Curve
    """Eq. 17; in a wind sea, high waves are 1.2 to 1.6 times as likely as this (-)."""
    tayfun: Curve
    """Eq. 18 (-)."""
    measured: Curve | None = None
    """From a surface (-)."""


class JointDensity(Result):
    """A probability density of two quantities, whose names and units the field that holds it gives."""

    x: Curve
    """The first quantity (its unit)."""
    y: Curve
    """The second quantity (its unit)."""
    theory: Grid
    """A row for each y (per unit of x and of y)."""
    measured: Grid | None = None
    """From a surface, in bins about each x and y (per unit of x and of y)."""


class SlopeDensity(Result):
    """The probability density of the local slope a|k|."""

    slope: Curve
    """The slopes (-)."""
    longuet_higgins: Curve
    """Eq. A14, summed over azimuth (-)."""
    xu: Curve
    """From eq. 22 (-)."""
    rayleigh: Curve
    """Eq. 35 (-)."""
    measured: Curve | None = None
    """From a surface (-)."""


class SpatialDistributions(Result):
    elevation: ElevationDensity
    """The elevation."""
    heights: SpatialHeights
    """The zero-crossing heights."""
    amplitude_wavelength: JointDensity | None
    """Eq. 22: x is the wavelength k̄/k and y the amplitude 2a/√(2π m00); null for a single wavelength (-)."""
    wavenumber: JointDensity | None
    """Eq. A12: x and y are the local k1 and k2; null for long crests (rad/m)."""
    slope_vector: JointDensity | None
    """Eq. A14: x and y are the local a k1 and a k2; null for long crests (-)."""
    slope: SlopeDensity
    """The size of the local slope."""


class SurfaceCrest(Result):
    """One crest, as the ellipse of section 4c."""

    x: float
    """The position of its center (m)."""
    y: float
    """The position of its center (m)."""
    length: float
    """The major axis (m)."""
    width: float
    """The minor axis (m)."""
    angle: float
    """The angle of the major axis, from x toward y (degrees)."""
    elevation: float
    """Its highest elevation, after the band-pass if there is one (m)."""
    k1: float | None = None
    """Its mean local wavenumber along axis 1 (rad/m)."""
    k2: float | None = None
    """Its mean local wavenumber along axis 2 (rad/m)."""


class SurfaceSample(Result):
    """A window of a surface about its highest point, for drawing."""

    x: Curve
    """The position of each column (m)."""
    y: Curve
    """The position of each row (m)."""
    elevation: Annotated[FloatArray, Numbers(ndim=(2,), nullable=True)]
    """A row for each y; null in a hole (m)."""
    level: float
    """The elevation above which crests are outlined (m)."""
    crests: list[SurfaceCrest]
    """The crests in the window, highest first, and at most 500."""
