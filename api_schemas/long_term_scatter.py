"""The long-term distribution of individual waves, from a scatter diagram."""

from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from api_schemas.arrays import Curve, FloatArray, Grid, Numbers
from api_schemas.common import (
    MAX_HS,
    MAX_PERIOD,
    CrestModel,
    Design,
    FileAnswer,
    HeightModel,
    PeriodType,
    Result,
    without_default,
)
from api_schemas.long_term import (
    MAX_HS_CLASSES,
    MAX_PERIOD_CLASSES,
    JointFit,
    LongTermFileOptions,
    LongTermOptions,
    Years,
)
from api_schemas.long_term_examples import SCATTER

ClassLabels = Literal["centers", "lower_limits", "upper_limits"]
Heights = Annotated[list[Annotated[float, Field(ge=0, le=1000)]], Field(min_length=1, max_length=200, fail_fast=True)]


class ScatterOptions(LongTermOptions):
    calms: float = Field(default=0, ge=0, le=0.999, json_schema_extra=without_default)
    """The share of all time that is calm and is not in the table (-)."""
    heights: Heights | None = None
    """Where to give the exceedance of heights and crests; by default in round steps up to the return values (m)."""
    lifetime: Years = 25
    """The time over which the risk is given (years)."""
    observations: int | None = Field(default=None, ge=20, le=10**9)
    """The independent sea states behind the table, for the tests of fit; by default a table of counts' total (-)."""


class ScatterRequest(ScatterOptions):
    model_config = ConfigDict(json_schema_extra={"examples": [SCATTER]})

    hs: Annotated[FloatArray, Numbers(ge=0, le=MAX_HS, max_length=MAX_HS_CLASSES)]
    """The centers of the classes of Hs (m)."""
    period: Annotated[FloatArray, Numbers(ge=0, le=MAX_PERIOD, max_length=MAX_PERIOD_CLASSES)]
    """The centers of the classes of period (s)."""
    period_type: PeriodType
    """Which period that is."""
    occurrences: Annotated[FloatArray, Numbers(ndim=(2,), ge=0, le=1e15, max_length=MAX_HS_CLASSES)]
    """A row for each `hs`: counts, hours, percent or any other measure of time (-)."""


class ScatterForm(ScatterOptions, LongTermFileOptions):
    class_labels: ClassLabels | None = None
    """What a bare number stands for as a class label, of Hs and of period; by default the class's center."""
    hs_axis: Literal["rows", "columns"] | None = None
    """Whether a matrix has a row or a column for each Hs, where its labels do not say."""
    occurrence_column: str | None = Field(default=None, max_length=200)
    """The column of occurrences, where each cell has a row: a name, or a position from 1."""


class ScatterDiagram(Result):
    hs: Curve
    """The centers of the classes of Hs, ascending (m)."""
    period: Curve
    """The centers of the classes of period, ascending (s)."""
    period_type: PeriodType
    """Which period that is."""
    occurrences: Grid
    """A row for each `hs` (-)."""
    gamma: float
    """The peak enhancement of the JONSWAP shape that converts the period (-)."""


class ScatterSummary(Result):
    total: float
    """The sum of the occurrences, in their own unit (-)."""
    mean_hs: float
    """The mean Hs (m)."""
    mean_period: float
    """The mean of the period as given (s)."""
    max_hs: float
    """The center of the highest occupied class (m)."""
    mean_wave_rate: float
    """The mean of 1/Tz outside calms (Hz)."""
    calms: float
    """The share of all time that is calm (-)."""


class ScatterExceedance(Result):
    height: float
    """The wave height, or the crest height (m)."""
    probability: float
    """The share of all waves above it: Battjes (1970), eq. 28 (-)."""
    probability_unweighted: float
    """The same by the conventional eq. 23, which ignores the period (-)."""
    overestimate: float | None
    """`probability_unweighted` over `probability`, less 1 (-)."""
    probability_fitted: float | None
    """Eq. 28 over the fitted joint distribution (-)."""


class ScatterWeibull(Result):
    """P(H > h) = exp(−(h/scale)^shape), as in Battjes (1970), Table 3."""

    scale: float
    """B (m)."""
    shape: float
    """C (-)."""


class ScatterCell(Result):
    hs: float
    """The class of Hs (m)."""
    period: float
    """The class of the period as given (s)."""
    steepness: float
    """2π Hs/(g Tz²) at the cell's center (-)."""
    share: float
    """The cell's share of the exceedances or, in `steepness`, of the table (-)."""


class ScatterReturnValue(Result):
    """A height is null where the return period holds less than one wave, a fitted one also without a fit."""

    years: float
    """The return period (years)."""
    hmax: float | None
    """The height that one wave exceeds in that time, from the table (m)."""
    hmax_fitted: float | None
    """The same from the fitted joint distribution, which goes on above the table (m)."""
    hmax_unweighted: float | None
    """The same from the table by the conventional eq. 23 (m)."""
    crest: float | None
    """The crest height that one wave exceeds in that time, from the table (m)."""
    crest_fitted: float | None
    """The same from the fitted joint distribution (m)."""
    period: float | None
    """The period that goes with `hmax`: 0.9 Tp, averaged over the seas that bring it (s)."""
    period_fitted: float | None
    """The period that goes with `hmax_fitted` (s)."""
    crest_period: float | None
    """The period that goes with `crest` (s)."""
    crest_period_fitted: float | None
    """The period that goes with `crest_fitted` (s)."""
    risk: float
    """The chance of at least one exceedance within `lifetime` (-)."""
    table_too_low: bool
    """Whether `hmax` and `crest` are too low to use, since seas above the table's highest would raise them."""
    cells: list[ScatterCell]
    """The cells that bring most of the waves above `hmax`."""
    crest_cells: list[ScatterCell]
    """The cells that bring most of the crests above `crest`."""
    design: Design | None = None
    """The wave to design to: the higher of the table's and the fitted one, within the limits of breaking."""


class HsFitTest(Result):
    statistic: float
    """The statistic, in its form for classes (-)."""
    p_value: float
    """The share of 499 tables drawn from the law that fit it worse; 0.002 is the least (-)."""


class HsFit(Result):
    chi_square: HsFitTest
    """Pearson's test."""
    kolmogorov_smirnov: HsFitTest
    """The largest gap in cumulative probability."""
    anderson_darling: HsFitTest
    """The gaps, weighted toward both tails."""
    tail_error: float
    """The law's Hs over the table's, less 1, at the probability of `tail_hs` (-)."""
    tail: Literal["fits", "too_high", "too_low"]
    """The verdict on the tail: it fits where `tail_error` is within 5 %, or within the table's own noise."""
    exceedance: Curve
    """The law's probability above each of `upper_limits` (-)."""


class HsWeibullFit(HsFit):
    location: float
    """A in Battjes (1970), eq. 33 (m)."""
    scale: float
    """B (m)."""
    shape: float
    """C (-)."""


class HsLogNormalFit(HsFit):
    median: float
    """m in Battjes (1970), eq. 32 (m)."""
    sigma: float
    """The standard deviation of ln Hs (-)."""


class HsFits(Result):
    weibull: HsWeibullFit
    """The three-parameter Weibull law."""
    log_normal: HsLogNormalFit
    """The log-normal law."""
    better_tail: Literal["weibull", "log_normal"]
    """The law that comes nearer to the table at `tail_hs`."""
    verdict: str
    """The verdicts on the tail, in words."""
    tail_hs: float
    """The highest class limit with five observations above it (m)."""
    observations: int
    """The number of independent sea states that the tests take the table to hold (-)."""
    upper_limits: Curve
    """The upper limit of each occupied class but the highest (m)."""
    exceedance: Curve
    """The share of the table above each (-)."""


class ScatterSteepness(Result):
    limiting: float
    """The steepness 2π Hs/(g Tz²) that 99 % of the higher half of the seas stay within (-)."""
    maximum: float
    """The steepness at the center of the steepest occupied cell (-)."""
    share_beyond_limit: float
    """The share of the table in cells whose center is steeper than 1:15 (-)."""
    cells_beyond_limit: list[ScatterCell]
    """Those cells, steepest first; at most 100."""


class ScatterAnswer(FileAnswer):
    model: HeightModel
    """The height model."""
    crest_model: CrestModel
    """The crest model."""
    lifetime: float
    """The time that `risk` refers to (years)."""
    summary: ScatterSummary
    """The table's total and means."""
    waves_per_year: float
    """The number of waves in a year: Battjes (1970), eq. 37 (-)."""
    return_values: list[ScatterReturnValue]
    """One for each return period."""
    exceedance: list[ScatterExceedance]
    """The long-term distribution of wave heights."""
    crest_exceedance: list[ScatterExceedance]
    """The long-term distribution of crest heights."""
    weibull_fit: ScatterWeibull | None
    """The Weibull line through the distribution of wave heights, up to twice the highest Hs."""
    hs_fits: HsFits | None
    """Laws of Hs and their tests; null with fewer than four occupied classes."""
    joint_fit: JointFit | None
    """The joint distribution behind the fitted values; null where it cannot be fitted."""
    steepness: ScatterSteepness
    """How steep the seas get."""
    table: ScatterDiagram
    """The table as it was understood."""
    tz_over_period: float | None = None
    """Tz over the period of that diagram, in its JONSWAP shape (-). Null in a job that an earlier release ran."""
