"""Spatial statistics from a directional spectrum. Equation numbers are those of Romero and Melville (2011)."""

from typing import Annotated, Literal, Self

from pydantic import ConfigDict, Field, model_validator

from api_schemas.arrays import FloatArray, Numbers
from api_schemas.common import (
    DEFAULT_DURATION,
    DEFAULT_PROBABILITIES,
    Answer,
    CrestModel,
    Depth,
    Duration,
    Maximum,
    Probabilities,
    Request,
    Result,
)
from api_schemas.spatial_results import (
    DEFAULT_SLOPE_THRESHOLDS,
    DEFAULT_THRESHOLDS,
    SpatialBand,
    SpatialDistributions,
    SpatialMoments,
    SpatialParameters,
    SpatialSpectrum,
    Thresholds,
)
from api_schemas.spectrum import FrequencySpectrum

MAX_WAVENUMBER = 1e4
MAX_SIDE = 1e6

Wavenumber = Annotated[float, Field(ge=1e-5, le=MAX_WAVENUMBER)]
WavenumberAxis = Annotated[FloatArray, Numbers(ge=-MAX_WAVENUMBER, le=MAX_WAVENUMBER, min_length=2, max_length=10_000)]


class WavenumberSpectrum(Request):
    """A table over `kx` and `ky`, or over `wavenumbers` and `directions`, integrated as given by bin widths."""

    kind: Literal["wavenumber"]
    """The kind of spectrum."""
    kx: WavenumberAxis | None = None
    """The eastward parts of vectors that point where the waves go, in any order (rad/m)."""
    ky: WavenumberAxis | None = None
    """Their northward parts, in any order (rad/m)."""
    wavenumbers: Annotated[FloatArray, Numbers(ge=0, le=MAX_WAVENUMBER, min_length=2, max_length=10_000)] | None = None
    """The centers of the rings of a polar table, in any order (rad/m)."""
    directions: Annotated[FloatArray, Numbers(ge=-360, le=720, min_length=2, max_length=1441)] | None = None
    """The directions that the waves come from, clockwise from north, in any order (degrees)."""
    density: Annotated[FloatArray, Numbers(ndim=(2,), ge=-1e15, le=1e15, min_length=2)]
    """A row for each `ky` (m²/(rad/m)²), or a row for each of `wavenumbers` (m²/(rad/m)/degree)."""
    polar_measure: Literal["dk_ddegree", "dk_dradian", "k_dk_dradian"] = "dk_ddegree"
    """What a polar table's density is multiplied by to give variance; the last is F(k, θ) in m⁴, as in eq. 25."""

    @model_validator(mode="after")
    def _one_grid(self) -> Self:
        given = [axis is not None for axis in (self.kx, self.ky, self.wavenumbers, self.directions)]
        if given not in ([True, True, False, False], [False, False, True, True]):
            raise ValueError("give either kx and ky, or wavenumbers and directions")
        if self.kx is not None and self.polar_measure != "dk_ddegree":
            raise ValueError("polar_measure is for wavenumbers and directions, not kx and ky")
        return self


SpatialSpectrumInput = Annotated[FrequencySpectrum | WavenumberSpectrum, Field(discriminator="kind")]


class SeaArea(Request):
    """A rectangle, such as a deck."""

    length: float = Field(ge=0, le=MAX_SIDE)
    """One side (m)."""
    width: float = Field(ge=0, le=MAX_SIDE)
    """The other side (m)."""
    bearing: float | None = Field(default=None, ge=-360, le=360)
    """The direction of the length, clockwise from north; without it, along the dominant waves (degrees)."""


class SpatialOptions(Request):
    depth: Depth | None = None
    """The water depth; without it, deep water (m)."""
    thresholds: Thresholds = DEFAULT_THRESHOLDS
    """The elevations of `levels`, in √m00 (-)."""
    slope_thresholds: Thresholds = DEFAULT_SLOPE_THRESHOLDS
    """The slopes of `slope_levels`, in k̄ √m00 (-)."""
    band_pass: bool = True
    """Whether the moments, the lengths and the local waves are those of the paper's band about the peak."""
    peak_wavenumber: Wavenumber | None = None
    """The wavenumber of the dominant waves, as for a wind sea under a swell; by default the peak's (rad/m)."""


class SpatialSpectrumRequest(SpatialOptions):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "spectrum": {"kind": "jonswap", "hs": 12, "tp": 14, "spreading": 25, "direction": 270},
                    "area": {"length": 100, "width": 60},
                    "duration": 10800,
                }
            ]
        }
    )

    spectrum: SpatialSpectrumInput
    """The directional spectrum."""
    area: SeaArea = SeaArea(length=100, width=100)
    """The area of `area_maximum` and `n_waves`."""
    duration: Duration = DEFAULT_DURATION
    """The duration of `area_maximum` (s)."""
    crest_model: CrestModel | None = None
    """The second-order crest law of `area_maximum`; by default `forristall_3d`, or `forristall_2d` for long crests."""
    probabilities: Probabilities = DEFAULT_PROBABILITIES
    """The probabilities of the quantiles (-)."""
    cutoff_wavenumber: Wavenumber | None = None
    """The end of `moments`; by default ten times the peak frequency, or a table's end. It lowers no crest (rad/m)."""


class SpatialLevel(Result):
    """Lengths per unit area above an elevation."""

    threshold: float
    """The elevation over √m00 (-)."""
    elevation: float
    """The elevation (m)."""
    contour_length: float
    """Eq. 37 (1/m)."""
    contour_length_second_order: float
    """Eq. 37 with Tayfun's density (1/m)."""
    crest_length: float
    """Eq. 44, a third of the contour; the crests of a Gaussian sea measure about a quarter more (1/m)."""
    crest_length_second_order: float
    """Eq. 48, which has the same third (1/m)."""
    crest_length_zero_phase: float | None = None
    """What the crests of a Gaussian sea measure, from its lines of zero phase; null without a band-pass (1/m)."""


class SpatialSlopeLevel(Result):
    """Lengths per unit area above a local slope."""

    threshold: float
    """The slope over k̄ √m00 (-)."""
    slope: float
    """The slope (-)."""
    contour_length: float
    """Eq. 40, which holds |k| at its mean; too long above a threshold of 2 in a spread sea (1/m)."""
    crest_length: float
    """Eq. 47, a third of eq. 40; a rough guide, which can be several times too long or too short (1/m)."""
    crest_length_zero_phase: float | None = None
    """What the crests of a Gaussian sea measure, from its lines of zero phase; null without a band-pass (1/m)."""


class AreaMaximum(Result):
    """The highest crest anywhere in the area during the duration, from the whole spectrum: Fedele (2012)."""

    length: float
    """The area's length (m)."""
    width: float
    """The area's width (m)."""
    duration: float
    """The duration (s)."""
    crest_model: CrestModel
    """The law that raises the linear crest to second order."""
    linear: Maximum
    """Over the area, in a Gaussian sea; 1 to 3 % high on average, since each wave of a high group is counted."""
    second_order: Maximum
    """Over the area, to second order: the figure for an air gap."""
    point_linear: Maximum
    """At one point, in a Gaussian sea."""
    point_second_order: Maximum
    """At one point, to second order."""
    ratio_to_point: float
    """The expected second-order crest over the area, over that at a point (-)."""


class SpatialSpectrumAnswer(Answer):
    parameters: SpatialParameters
    """The whole sea."""
    band: SpatialBand | None
    """The band used; null without a band-pass."""
    cutoff_wavenumber: float
    """The greatest wavenumber that adds slope (rad/m)."""
    moments: SpatialMoments
    """The moments."""
    n_waves: float | None
    """The number of waves in the area at one instant, by eq. 29 from `moments`; null for long crests (-)."""
    area_maximum: AreaMaximum
    """The highest crest over the area."""
    levels: list[SpatialLevel]
    """Contours and crests above each elevation threshold."""
    slope_levels: list[SpatialSlopeLevel]
    """Contours and crests above each slope threshold."""
    distributions: SpatialDistributions
    """The distributions."""
    spectrum: SpatialSpectrum
    """The wavenumber spectrum."""
