"""Monte Carlo simulation to second order: time series at a point, and surfaces."""

from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from api_schemas.arrays import Curve
from api_schemas.common import (
    DEFAULT_DURATION,
    DEFAULT_PROBABILITIES,
    Answer,
    CrestModel,
    Depth,
    Maximum,
    Probabilities,
    Request,
    Result,
    Seed,
)
from api_schemas.spatial import SpatialSpectrumInput
from api_schemas.spatial_results import DEFAULT_THRESHOLDS, SpatialMoments, SurfaceSample, Thresholds
from api_schemas.spectrum import MAX_FREQUENCY, SpectrumInput

MAX_REALIZATIONS = 10_000_000
MIN_SIZE, MAX_SIZE = 16, 2048


class SimulationOptions(Request):
    depth: Depth | None = None
    """The water depth; without it the water is deep (m)."""
    seed: Seed | None = None
    """The same request and seed give the identical result. Without it, one is picked and reported (-)."""
    cutoff: float | None = Field(default=None, gt=0, le=MAX_FREQUENCY)
    """The highest frequency that interacts. By default the lower of √(2g/Hs)/2π and 4/Tp, but at least 2/Tp (Hz)."""
    low_cutoff: float | None = Field(default=None, gt=0, le=MAX_FREQUENCY)
    """The lowest frequency that interacts. By default just below the foot of the spectrum (Hz)."""
    confidence: float = Field(default=0.95, ge=0.5, le=0.999)
    """The confidence of every `lower` and `upper` bound (-)."""


class PointSimulationRequest(SimulationOptions):
    """Time series of the surface at one point."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "kind": "point",
                    "spectrum": {"kind": "jonswap", "hs": 12, "tp": 14, "spreading": 25},
                    "depth": 100,
                    "realizations": 100,
                    "seed": 1,
                }
            ]
        }
    )

    kind: Literal["point"]
    """The kind of simulation."""
    spectrum: SpectrumInput
    """The spectrum of the linear sea."""
    realizations: int = Field(default=1000, ge=1, le=MAX_REALIZATIONS)
    """The number of independent time series (-)."""
    duration: float = Field(default=DEFAULT_DURATION, gt=0, le=1e7)
    """The length of each, at least 10 peak periods (s)."""
    probabilities: Probabilities = Field(default_factory=DEFAULT_PROBABILITIES.copy)
    """The probabilities of the quantiles of each maximum (-)."""


class SurfaceSimulationRequest(SimulationOptions):
    """Still surfaces on a periodic square grid, whose x is the way that the dominant waves go."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "kind": "surface",
                    "spectrum": {"kind": "jonswap", "hs": 3.2, "tp": 7.5, "spreading": 25},
                    "size": 256,
                    "realizations": 40,
                    "thresholds": [1, 1.5, 2, 2.5, 3, 3.5],
                    "seed": 1,
                }
            ]
        }
    )

    kind: Literal["surface"]
    """The kind of simulation."""
    spectrum: SpatialSpectrumInput
    """The spectrum of the linear sea."""
    realizations: int = Field(default=50, ge=1, le=MAX_REALIZATIONS)
    """The number of independent surfaces (-)."""
    size: int | None = Field(default=None, ge=MIN_SIZE, le=MAX_SIZE)
    """The points on a side. By default 256, 512 or 1024: the least that spans 12 peak wavelengths (-)."""
    spacing: float | None = Field(default=None, ge=1e-5, le=1e5)
    """The distance between points. By default it holds the shortest wave, free or bound, unless a small `size`
    would then span under 8 peak wavelengths. Lengths are measured on a finer grid (m)."""
    thresholds: Thresholds = Field(default_factory=DEFAULT_THRESHOLDS.copy)
    """The elevations above which crests are measured, in √m0 of the spectrum given (-)."""


class ConfidenceBounds(Result):
    """Null with a single realization, or with too few crests."""

    lower: float | None
    """The lower bound, in the unit of its quantity (m for a height or crest)."""
    upper: float | None
    """The upper bound, in the unit of its quantity (m for a height or crest)."""


class SimulationAnswer(Answer):
    seed: int
    """The seed that repeats this result (-)."""
    realizations: int
    """The number of realizations (-)."""
    depth: float | None
    """The water depth; null is deep water (m)."""
    hs: float
    """The significant wave height Hm0 of the spectrum given (m)."""
    tp: float
    """The peak period of the spectrum given (s)."""
    long_crested: bool
    """Whether all components travel in one direction."""
    cutoff: float
    """The highest frequency that interacted (Hz)."""
    low_cutoff: float
    """The lowest frequency that interacted (Hz)."""
    confidence: float
    """The confidence of the bounds (-)."""
    hs_linear: float
    """Four standard deviations of the simulated linear surface (m)."""
    hs_second_order: float
    """Four standard deviations of the simulated second-order surface (m)."""
    skewness: float
    """The skewness of the second-order elevation (-)."""
    skewness_bounds: ConfidenceBounds
    """Its confidence bounds."""
    skewness_linear: float
    """The skewness of the linear elevation, which is 0 but for sampling error (-)."""
    kurtosis: float
    """The kurtosis of the second-order elevation, where a Gaussian has 3 (-)."""
    kurtosis_bounds: ConfidenceBounds
    """Its confidence bounds."""
    kurtosis_linear: float
    """The kurtosis of the linear elevation (-)."""


class SimulatedExceedance(Result):
    """The value that a share of the down-crossing waves exceed."""

    probability: float
    """The share of waves (-)."""
    second_order: float
    """The value in the second-order sea (m)."""
    linear: float
    """The value in the linear sea of the same components (m)."""
    forristall: float | None
    """Forristall's fit: of 2000 for crests, and of 1978 for heights. Null for troughs, which have none (m)."""
    rayleigh: float
    """The value by Rayleigh's law (m)."""
    lower: float | None
    """The lower confidence bound of `second_order`; null with a single realization (m)."""
    upper: float | None
    """The upper confidence bound of `second_order`; null with a single realization (m)."""


class SimulatedCurves(Result):
    """The exceedance tables at eight probabilities to a decade, for plotting."""

    crest: list[SimulatedExceedance]
    """Crest heights."""
    trough: list[SimulatedExceedance]
    """Trough depths."""
    height: list[SimulatedExceedance]
    """Wave heights."""


class HighestCrest(Result):
    """The highest second-order crest of the whole simulation, and the surface around it."""

    crest: float
    """Its height above the mean level (m)."""
    realization: int
    """The realization that holds it, counted from 1 (-)."""
    time: Curve
    """The time from the sample nearest to the crest (s)."""
    second_order: Curve
    """The second-order elevation (m)."""
    linear: Curve
    """The linear elevation of the same components (m)."""


class PointSimulationResult(SimulationAnswer):
    kind: Literal["point"]
    """The kind of simulation."""
    duration: float
    """The length of each realization (s)."""
    sample_rate: float
    """The rate at which the surface was computed; peaks are interpolated between samples (Hz)."""
    highest_frequency: float
    """The end of the linear sea's tail (Hz)."""
    n_components: int
    """The number of components that interact with one another (-)."""
    n_waves: int
    """The number of second-order down-crossing waves in all realizations together (-)."""
    waves_per_realization: float
    """Their mean number in one realization (-)."""
    crest_model: CrestModel
    """The fit in the `forristall` column of the crests."""
    crest_exceedance: list[SimulatedExceedance]
    """Crest heights above the mean level at 0.1, 0.01, …, as long as ten waves exceed them."""
    trough_exceedance: list[SimulatedExceedance]
    """Trough depths below the mean level, as positive numbers."""
    height_exceedance: list[SimulatedExceedance]
    """Wave heights, from a trough to the next crest."""
    curves: SimulatedCurves
    """The same three tables in finer steps."""
    crest_maximum: Maximum
    """The largest second-order crest of a realization, estimated from the realizations."""
    crest_maximum_bounds: ConfidenceBounds
    """The confidence bounds of `crest_maximum.expected`."""
    crest_maximum_linear: Maximum
    """The largest linear crest of a realization."""
    hmax: Maximum
    """The largest second-order wave height of a realization, estimated from the realizations."""
    hmax_bounds: ConfidenceBounds
    """The confidence bounds of `hmax.expected`."""
    hmax_linear: Maximum
    """The largest linear wave height of a realization."""
    highest_crest: HighestCrest
    """The time trace around the highest crest."""


class SimulatedLevel(Result):
    """The length per unit area of the crests and contours above one elevation, as a mean over the surfaces."""

    threshold: float
    """The elevation over √m0 of the spectrum given (-)."""
    elevation: float
    """The elevation (m)."""
    crest_length_linear: float
    """The length of crests on the linear surfaces (1/m)."""
    crest_length_linear_bounds: ConfidenceBounds
    """Its confidence bounds."""
    crest_length_second_order: float
    """The length of crests on the second-order surfaces of the same components (1/m)."""
    crest_length_second_order_bounds: ConfidenceBounds
    """Its confidence bounds."""
    ratio: float | None
    """The second-order length over the linear one; null where no linear crest reaches the level (-)."""
    ratio_bounds: ConfidenceBounds
    """Its confidence bounds."""
    n_crests_linear: int
    """The number of crests on all the linear surfaces (-)."""
    n_crests_second_order: int
    """The number of crests on all the second-order surfaces (-)."""
    contour_length_linear: float
    """The length of contours on the linear surfaces, which depends on `shortest_wavelength` (1/m)."""
    contour_length_second_order: float
    """The length of contours on the second-order surfaces (1/m)."""
    contour_length_theory: float
    """The linear length of contours by Romero and Melville (2011), eq. 37, from all the waves simulated (1/m)."""
    crest_length_theory: float
    """The linear length of crests by their eq. 44, from the band-passed spectrum (1/m)."""
    crest_length_theory_second_order: float
    """The second-order length by their eq. 48 (1/m)."""
    ratio_theory: float | None
    """Eq. 48 over eq. 44 (-)."""


class SurfaceSimulationResult(SimulationAnswer):
    kind: Literal["surface"]
    """The kind of simulation."""
    size: int
    """The points on a side of the grid (-)."""
    spacing: float
    """The distance between them (m)."""
    direction: float
    """The direction that the dominant waves come from; on the grid they go along x (degrees)."""
    peak_wavenumber: float
    """The wavenumber of the dominant waves (rad/m)."""
    shortest_wavelength: float
    """The end of the linear sea: where 0.5 % of the variance is left, or two spacings on a coarse grid (m)."""
    variance_share: float
    """The variance of the simulated linear sea over that of the spectrum (-)."""
    n_components: int
    """The number of components that interact with one another (-)."""
    method: Literal["fft", "pair_sum"]
    """How the correction was computed: by transforms, within 0.1 % of the pair sum, or by the pair sum itself."""
    nodes: int | None
    """The number of terms in which the kernels were separated; null for the pair sum (-)."""
    moments: SpatialMoments
    """The moments of the band-passed spectrum, from which eq. 44 and 48 are computed."""
    levels: list[SimulatedLevel]
    """The lengths at each threshold."""
    sample: SurfaceSample
    """The second-order surface about the highest crest of the whole simulation."""
    sample_realization: int
    """The realization that holds it, counted from 1 (-)."""


SimulationRequest = Annotated[PointSimulationRequest | SurfaceSimulationRequest, Field(discriminator="kind")]
SimulationResult = Annotated[PointSimulationResult | SurfaceSimulationResult, Field(discriminator="kind")]
