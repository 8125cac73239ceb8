"""Storms and their return values, from a history of sea states."""

from datetime import datetime
from typing import Annotated, Literal, Self

from pydantic import ConfigDict, Field, ValidationInfo, field_validator, model_validator

from api_schemas.arrays import Column, Curve, Instants, TimeArray
from api_schemas.common import CrestModel, Design, FileAnswer, HeightModel, PeriodType, Result, Seed, without_default
from api_schemas.correction import Reference
from api_schemas.history import USUAL_SEPARATION, DesignEstimate, HistoryFindings, HistoryOptions, Separation
from api_schemas.long_term import (
    MAX_HISTORY_HS,
    HsHistory,
    JointModelName,
    LongTermOptions,
    PeriodHistory,
    SeasFileOptions,
    Years,
)
from api_schemas.long_term_examples import HISTORY
from api_schemas.long_term_scatter import ScatterDiagram
from api_schemas.variables import HistorySeries

TailName = Literal["generalized_pareto", "exponential"]
Estimator = Literal["bayesian", "likelihood"]
SeasonName = Literal["dec_feb", "mar_may", "jun_aug", "sep_nov"]


class StormsOptions(HistoryOptions, LongTermOptions):
    threshold: float | None = Field(default=None, gt=0, le=MAX_HISTORY_HS)
    """The Hs above which a sea belongs to a storm; by default chosen from the data (m)."""
    separation: Separation = USUAL_SEPARATION
    """Exceedances of the threshold that are further apart belong to different storms; 48 hours by default (s)."""
    tail: TailName = Field(default="generalized_pareto", json_schema_extra=without_default)
    """The law of the peaks for the `likelihood` estimator; generalized Pareto without it. Giving it chooses that
    estimator."""
    confidence: float = Field(default=0.95, ge=0.5, le=0.99)
    """The chance that the bounds hold the true value (-)."""
    bootstrap_samples: int = Field(default=1000, ge=100, le=10_000)
    """The number of samples behind the bounds of the `likelihood` estimator and of annual maxima (-)."""
    seed: Seed = 0
    """The seed of those samples (-)."""
    lifetime: Years = 25
    """The time over which the risk is given (years)."""
    hs_class_width: float | None = Field(default=None, ge=0.001, le=10)
    """Of the scatter diagrams; by default 0.5, or less for low seas (m)."""
    period_class_width: float | None = Field(default=None, ge=0.1, le=10)
    """Of the scatter diagrams; by default 1, or less for short periods (s)."""
    estimator: Estimator | None = None
    """How the storms' tail is estimated: `bayesian`, unless `threshold` or `tail` is given."""
    design_estimate: DesignEstimate = "value"
    """Which Bayesian estimate `design` is made of: the median, or the level that allows for its uncertainty."""
    observed_years: float | None = Field(default=None, ge=0.01, le=1e5)
    """The time that a filtered history or a list of peaks stands for; by default the time covered (years)."""

    @field_validator("estimator")
    @classmethod
    def _takes_the_tail(cls, estimator: Estimator | None, others: ValidationInfo) -> Estimator | None:
        if estimator == "bayesian" and others.data.get("tail") == "exponential":
            raise ValueError("must be likelihood for an exponential tail")
        return estimator

    @model_validator(mode="after")
    def _settle_estimator(self) -> Self:
        """A copy of the options cannot tell a `tail` that was given from its default, so it takes the outcome."""
        if self.estimator is None:
            is_likelihood = self.threshold is not None or "tail" in self.model_fields_set
            object.__setattr__(self, "estimator", "likelihood" if is_likelihood else "bayesian")
            self.model_fields_set.discard("estimator")
        return self

    @property
    def implies_likelihood(self) -> bool:
        """Whether `threshold` or `tail` chose the estimator, and the caller did not."""
        return self.estimator == "likelihood" and "estimator" not in self.model_fields_set


class StormsRequest(HistorySeries, StormsOptions):
    model_config = ConfigDict(json_schema_extra={"examples": [HISTORY]})

    time: Annotated[TimeArray, Instants()]
    """The time of each sea state, in any order."""
    hs: HsHistory
    """The significant wave height; null is a gap, and 0 a calm (m)."""
    period: PeriodHistory | None = None
    """The period; one that is null or 0 is taken from other seas of the same Hs. Without any, only Hs is given (s)."""
    period_type: PeriodType | None = None
    """Which period that is; required with `period`."""
    reference: Reference | None = None
    """Measurements to calibrate the history against first, as `/v1/calibration` does."""


class StormsForm(StormsOptions, SeasFileOptions):
    pass


class StormsSummary(Result):
    count: int
    """The number of sea states that have an Hs (-)."""
    years: float
    """The time that they cover, without the gaps (years)."""
    coverage: float
    """That time's share of the span from first to last (-)."""
    start: datetime
    """The first sea state."""
    end: datetime
    """The last sea state."""
    time_step: float
    """The median time between sea states (s)."""
    mean_hs: float
    """The mean Hs over time, of the history's own `hs_type` (m)."""
    max_hs: float
    """The highest Hs, likewise, so that it can be checked against the data (m)."""
    max_hm0: float | None = None
    """The same as Hm0, which the rest of the answer is in (m)."""
    time_of_max: datetime
    """When that was."""
    threshold: float
    """The Hs that defines a storm (m)."""
    separation: float
    """The time that divides two storms (s)."""
    storm_count: int
    """The number of storms (-)."""
    storms_per_year: float
    """That number over `years` (1/year)."""


class Storm(Result):
    start: datetime
    """The first sea state above the threshold."""
    end: datetime
    """The last."""
    peak_time: datetime
    """The highest."""
    duration: float
    """From the start of the first to the end of the last (s)."""
    hs: float
    """The highest Hs (m)."""
    period: float | None
    """The period at that time, of the type given; null, like the next two, in a history without periods (s)."""
    hmax: float | None
    """The most probable largest wave height of the whole storm (m)."""
    crest: float | None
    """The most probable largest crest height (m)."""


class BoundedValue(Result):
    value: float
    """The best estimate (m)."""
    lower: float
    """The lower confidence bound (m)."""
    upper: float
    """The upper confidence bound (m)."""
    predictive: float | None = None
    """The level exceeded once in that time when the uncertainty is averaged in; null unless Bayesian (m)."""


class SeasonReturnValue(Result):
    """A value is null with too few storms for a fit, or with less than one storm in the return period."""

    years: float
    """The return period (years)."""
    hs: BoundedValue | None
    """The Hs that one storm's peak exceeds in that time."""
    hmax: BoundedValue | None
    """The height that one storm's largest wave exceeds in that time: Tromans and Vanderschuren (1995)."""
    crest: BoundedValue | None
    """The same for the crest height."""


class StormsReturnValue(SeasonReturnValue):
    design: Design | None = None
    """The wave to design to. `hs`, `hmax` and `crest` ignore breaking; this does not."""
    period: float | None
    """The period that goes with `hmax`: 0.9 of the Tp that storms of that Hs have (s)."""
    risk: float
    """The chance of at least one exceedance within `lifetime` (-)."""
    hs_annual_maxima: BoundedValue | None
    """Hs by a Gumbel law of annual maxima; null with fewer than eight well-covered years."""
    hs_exponential: float | None
    """Hs by an exponential tail over the same threshold, which has no end (m)."""
    hmax_battjes: float | None
    """The height that one wave exceeds in that time, over the history's own sea states: Battjes (1970) (m)."""
    hmax_battjes_fitted: float | None
    """The same over the fitted joint distribution, which goes on above the history (m)."""
    crest_battjes: float | None
    """The crest height by Battjes's method, over the history's own sea states (m)."""
    hs_likelihood: float | None = None
    """The `value` of `hs` by the `likelihood` estimator (m)."""
    hmax_likelihood: float | None = None
    """The `value` of `hmax` by the `likelihood` estimator (m)."""
    crest_likelihood: float | None = None
    """The `value` of `crest` by the `likelihood` estimator (m)."""


class StormTail(Result):
    """A generalized Pareto law above a threshold."""

    threshold: float
    """The threshold (m)."""
    storms_per_year: float
    """The rate of storms above it (1/year)."""
    scale: float
    """σ (m)."""
    shape: float
    """ξ; below 0 the tail ends (-)."""
    end: float | None
    """The value that the law never exceeds; null where it has none (m)."""
    log_wave_count: float | None
    """ln N of Tromans and Vanderschuren; null for Hs (-)."""


class StormTails(Result):
    hs: StormTail | None
    """Of the storms' peaks."""
    hmax: StormTail | None
    """Of their characteristic largest heights."""
    crest: StormTail | None
    """Of their characteristic largest crests."""


class ThresholdTrial(Result):
    threshold: float
    """The threshold (m)."""
    storm_count: int
    """The number of storms above it (-)."""
    shape: float
    """ξ of their peaks (-)."""
    anderson_darling: float
    """A² of the fit (-)."""
    fits: bool
    """Whether the fit passes that test at the 5 % level."""
    chosen: bool
    """Whether the answer uses this threshold."""
    hs: Column
    """The return value of Hs for each return period (m)."""


class AnnualMaximum(Result):
    year: int
    """The calendar year (-)."""
    hs: float
    """Its highest Hs (m)."""
    coverage: float
    """The share of it that has data; below two thirds it is left out of the fit (-)."""


class BoundedCurve(Result):
    years: Curve
    """The return periods (years)."""
    value: Curve
    """The estimates (m)."""
    lower: Curve
    """The lower bounds (m)."""
    upper: Curve
    """The upper bounds (m)."""
    predictive: Curve | None = None
    """The predictive values; null unless Bayesian (m)."""


class DesignCurve(Result):
    years: Curve
    """The return periods (years)."""
    hs: Curve
    """The design Hs (m)."""
    height: Curve
    """The design height (m)."""
    crest: Curve
    """The design crest (m)."""
    highest_hs: float | None
    """The highest Hs that the depth allows; null in deep water (m)."""
    highest_height: Curve
    """The height at which a wave of the design period breaks (m)."""
    highest_crest: Curve
    """The crest of that wave (m)."""


class StormPosterior(Result):
    """The Bayesian law of the storms' peaks. Its parameters are medians of the posterior."""

    thresholds: list[float]
    """The levels of Hs whose posteriors are pooled (m)."""
    ordinary_shape: float
    """ξ of ordinary storms (-)."""
    rare_per_year: float
    """The rate of the rare, stronger kind of storm (1/year)."""
    rare_scale_ratio: float
    """Its scale over that of ordinary storms (-)."""
    effective_draws: float
    """The effective size of the weighted sample, at the threshold where it is least (-)."""
    ordinary_scale: float | None = None
    """σ of ordinary storms (m)."""
    rare_shape: float | None = None
    """ξ of the rare kind (-)."""


class StormTrend(Result):
    """Mann and Kendall's test on the mean of each well-covered year's three highest storms."""

    years: int
    """The number of years tested (-)."""
    per_decade: float
    """The change in ten years, as a share of the mean: Sen's slope (-)."""
    p_value: float
    """The chance of so steady a change in a climate that has none (-)."""


class StormsScatter(ScatterDiagram):
    """A request for `/v1/long-term/scatter`. The occurrences count sea states of the median length."""

    calms: float
    """The share of the time with an Hs of 0 (-)."""
    return_periods: list[float]
    """As in this request (years)."""
    lifetime: float
    """As in this request (years)."""
    model: HeightModel
    """As in this request."""
    crest_model: CrestModel
    """As in this request."""
    joint_model: JointModelName
    """As in this request."""
    depth: float | None
    """As in this request (m)."""
    bed_slope: float | None
    """As in this request (-)."""


class Season(Result):
    season: SeasonName
    """The three months."""
    years: float
    """How many such seasons the data cover (-)."""
    max_hs: float | None
    """The highest Hs; null without data (m)."""
    threshold: float | None
    """The season's own threshold (m)."""
    storm_count: int
    """The number of storms above it (-)."""
    tail_ends_near_data: bool
    """Whether a fitted tail ends just above the season's highest storm, so that its values may be too low."""
    capped: bool
    """Whether the season's own fit gave more than the whole year's, which then stands in its place."""
    return_values: list[SeasonReturnValue]
    """The values exceeded within this season once in each return period."""
    scatter: ScatterDiagram | None
    """The season's scatter diagram, on the classes of the year's; null without waves or without periods."""


class StormsAnswer(HistoryFindings, FileAnswer):
    confidence: float
    """The chance that a pair of bounds holds the true value (-)."""
    summary: StormsSummary
    """The history, and what counts as a storm."""
    return_values: list[StormsReturnValue]
    """One for each return period."""
    tails: StormTails
    """The laws fitted by maximum likelihood, whichever the estimator."""
    threshold_sensitivity: list[ThresholdTrial]
    """How the likelihood's return values of Hs move with the threshold."""
    seasons: list[Season]
    """The four seasons."""
    storms: list[Storm]
    """The independent storms, in time order."""
    annual_maxima: list[AnnualMaximum]
    """The highest Hs of each year."""
    return_curves: dict[str, BoundedCurve]
    """For `hs`, `hmax` and `crest`, where fitted: the return values, for drawing."""
    scatter: StormsScatter | None
    """The scatter diagram of the whole history; null without periods."""
    tz_over_period: float | None = None
    """Tz over the period of that diagram, in its JONSWAP shape (-). Null without one, or from an earlier release."""
    estimator: Estimator = "likelihood"
    """The estimator behind the return values."""
    posterior: StormPosterior | None = None
    """Null unless the estimator is Bayesian and the storms are enough."""
    trend: StormTrend | None = None
    """Whether the storms change with the years; null with fewer than eight well-covered years."""
    design_curve: DesignCurve | None = None
    """The design wave and its limits against the return period, for drawing."""
