"""Successive waves and their groups, from a spectrum."""

from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from api_schemas.arrays import Curve, Grid
from api_schemas.common import (
    DEFAULT_PROBABILITIES,
    Answer,
    BedSlope,
    Depth,
    Duration,
    HeightModel,
    Maximum,
    Probabilities,
    Quantile,
    Request,
    Result,
    WaveCount,
)
from api_schemas.spectrum import SpectrumInput
from api_schemas.wave_period import PeriodGivenHeight

PairMethod = Literal["three_stage", "fixed_lag", "two_point"]
Heights = Annotated[list[Annotated[float, Field(gt=0, le=1000)]], Field(max_length=100, fail_fast=True)]


class SuccessiveRequest(Request):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {"spectrum": {"kind": "jonswap", "hs": 12, "tp": 14}, "given_heights": [12, 18, 24], "thresholds": [12]}
            ]
        }
    )

    spectrum: SpectrumInput
    """The sea state."""
    given_heights: Heights | None = None
    """The heights whose next wave is wanted; by default 2σ to 8σ and the design wave, with σ = Hs/4 (m)."""
    thresholds: Heights | None = None
    """The heights above which runs are counted; by default 2σ to 6σ (m)."""
    method: PairMethod = "three_stage"
    """The joint law of two heights: Arhan and Ezraty's full model, Rice's at Tm02, or Rice's with the two-point κ."""
    epsilon: float | None = Field(default=None, ge=0.001, le=0.99)
    """Cavanié's spectral width ε; by default 0.86 for the three-stage lag and the spectrum's own for periods (-)."""
    duration: Duration | None = None
    """The length of the sea state; 10800 unless `n_waves` is given (s)."""
    n_waves: WaveCount | None = None
    """The number of waves, in place of `duration` (-)."""
    model: HeightModel = "forristall"
    """The height model of the design wave and of `maximum`."""
    depth: Depth | None = None
    """The water depth; without it the water is deep (m)."""
    bed_slope: BedSlope | None = None
    """The tangent of the bed's slope, for the battjes_groenendijk model (-)."""
    probabilities: Probabilities = DEFAULT_PROBABILITIES
    """The probabilities of all quantiles (-)."""


class EnvelopeAutocorrelation(Result):
    lag: Curve
    """The time between two values of the envelope (s)."""
    kappa: Curve
    """Rice's κ at each lag (-)."""
    correlation: Curve
    """The envelope's correlation coefficient at each lag (-)."""


class NextWaveWeibull(Result):
    """P(H ≤ h) = 1 − exp(−(h/scale)^shape), fitted between the probabilities 0.02 and 0.98."""

    shape: float
    """The exponent (-)."""
    scale: float
    """The scale (m)."""
    scale_over_sigma: float
    """The scale over σ = Hs/4, as Arhan and Ezraty plot it (-)."""


class NextWaveDistribution(Result):
    heights: Curve
    """Heights of the next wave (m)."""
    density: Curve
    """The probability density at each height (1/m)."""
    probability: Curve
    """The probability of not exceeding each height (-)."""


class NextWave(Result):
    """What follows a wave of a given height. The law is symmetric in time, so it also tells what came before."""

    height: float
    """The given height (m)."""
    is_design_wave: bool
    """Whether this is the default entry for the sea state's design wave."""
    expected: float
    """The mean height of the next wave (m)."""
    ratio: float
    """The given height over `expected` (-)."""
    median: float
    """The median height of the next wave (m)."""
    quantiles: list[Quantile]
    """The next wave's heights at the requested probabilities."""
    weibull: NextWaveWeibull
    """The Weibull law fitted to the next wave's distribution."""
    distribution: NextWaveDistribution
    """That distribution as curves."""
    expected_after_next: float
    """The mean height of the wave after the next (m)."""
    expected_two_point: float
    """The mean height of the next wave by the two-point correlation, which a Gaussian sea follows (m)."""
    period: PeriodGivenHeight
    """The period of the given wave."""


class RunStatistics(Result):
    """Runs of waves above a threshold, as Kimura's (1980) Markov chain."""

    threshold: float
    """The height that each wave of a run exceeds (m)."""
    exceedance: float
    """The share of all waves above it, by Rayleigh's law (-)."""
    continuation_probability: float
    """The probability that a wave above it is followed by another (-)."""
    mean_length: float
    """The mean number of waves in a run (-)."""
    mean_length_two_point: float
    """The same with the two-point correlation (-)."""
    mean_length_independent: float
    """The same if waves were independent (-)."""
    mean_distance: float
    """The mean number of waves from the start of one run to the start of the next (-)."""
    mean_interval: float
    """That distance as a time (s)."""
    length_probabilities: Curve
    """The probabilities that a run has 1, 2, … 20 waves (-)."""
    longer_probability: float
    """The probability that it has more (-)."""


class CorrelatedMaximum(Result):
    model: HeightModel
    """The height model."""
    independent: Maximum
    """The highest of `n_waves` independent waves."""
    correlated: Maximum
    """The highest of `n_waves` waves in a Markov chain with `kappa`."""
    ratio: float
    """The expected correlated maximum over the independent one (-)."""


class JointHeights(Result):
    heights: Curve
    """The centers of the classes of both heights (m)."""
    density: Grid
    """The joint density, a row for each first height; its sum times a class's area is 1 (1/m²)."""


class HeightPeriodDensity(Result):
    """Cavanié's joint density of one wave's height and period."""

    epsilon: float
    """The spectral width ε used (-)."""
    tau_bar: float
    """The factor τ̄ that makes the mean period Tm02 (-)."""
    heights: Curve
    """The centers of the classes of height (m)."""
    periods: Curve
    """The centers of the classes of period (s)."""
    density: Grid
    """The mean density in each class of period, a row for each height (1/(m s))."""


class SuccessiveAnswer(Answer):
    hs: float
    """The significant wave height Hm0 (m)."""
    lag: float
    """The time from one wave to the next: Tm02 of the spectrum up to `cutoff` (s)."""
    cutoff: float
    """The highest frequency used for the envelope (Hz)."""
    n_waves: float
    """The number of waves in the sea state (-)."""
    kappa: float
    """Rice's κ at `lag` (-)."""
    correlation: list[float]
    """The envelope's correlation at lags of 1, 2 and 3 waves: the paper's value, which crests follow (-)."""
    kappa_two_point: float
    """The κ that gives Rice's law the first of `correlation_two_point` (-)."""
    correlation_two_point: list[float]
    """The correlation at those lags that heights in a Gaussian sea follow (-)."""
    method: PairMethod
    """The joint law behind `next_wave` and `joint_density`."""
    epsilon: float | None
    """The spectral width ε of the three-stage model's lag; null for another method (-)."""
    tau_bar: float | None
    """The factor τ̄ at that ε; null for another method (-)."""
    next_wave: list[NextWave]
    """An entry for each given height."""
    runs: list[RunStatistics]
    """An entry for each threshold."""
    maximum: CorrelatedMaximum
    """The highest wave with and without the correlation."""
    autocorrelation: EnvelopeAutocorrelation
    """The envelope's autocorrelation as curves."""
    joint_density: JointHeights
    """The joint density of two successive heights."""
    height_period: HeightPeriodDensity
    """The joint density of height and period."""
