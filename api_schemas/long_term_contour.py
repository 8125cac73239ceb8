"""Environmental contours of Hs and period."""

from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from api_schemas.arrays import Curve, Instants, TimeArray
from api_schemas.common import Design, FileAnswer, Maximum, PeriodType, Result
from api_schemas.correction import Reference
from api_schemas.history import USUAL_SEPARATION, DesignEstimate, HistoryFindings, HistoryOptions, Separation
from api_schemas.long_term import (
    HsHistory,
    JointFit,
    LongTermOptions,
    PeriodHistory,
    SeasFileOptions,
)
from api_schemas.long_term_examples import SEA_STATES
from api_schemas.variables import HistorySeries

ContourMethod = Literal["iform", "isorm", "direct"]
MIN_STATE_DURATION, MAX_STATE_DURATION = 60.0, 86_400.0


class ContourOptions(HistoryOptions, LongTermOptions):
    method: ContourMethod = "iform"
    """`iform` bounds the chance beyond any tangent to the contour, `isorm` the chance outside all of it.
    `direct` needs times, and no joint model: it is drawn from the storms, and its top is their design sea."""
    state_duration: float | None = Field(default=None, ge=MIN_STATE_DURATION, le=MAX_STATE_DURATION)
    """How long one sea state lasts; by default the usual step of the times, or else 3600 (s)."""
    points: int = Field(default=180, ge=8, le=1440)
    """The number of points on each contour (-)."""
    separation: Separation = USUAL_SEPARATION
    """For `direct`: seas that are further apart belong to different storms; 48 hours by default (s)."""
    design_estimate: DesignEstimate = "value"
    """For `direct`: whether the top is the median of the storms' Hs, or the level that allows for its uncertainty."""


class ContourRequest(HistorySeries, ContourOptions):
    model_config = ConfigDict(json_schema_extra={"examples": [{**SEA_STATES, "state_duration": 86400}]})

    hs: HsHistory
    """The significant wave height of each sea state; null is a gap (m)."""
    period: PeriodHistory
    """The period of each; null or 0 where it is missing (s)."""
    period_type: PeriodType
    """Which period that is. The contours are in the same."""
    time: Annotated[TimeArray, Instants()] | None = None
    """The time of each, in any order. With it, a sea state weighs as much as the time that it stands for."""
    reference: Reference | None = None
    """Measurements to calibrate the history against first, as `/v1/calibration` does."""


class ContourForm(ContourOptions, SeasFileOptions):
    pass


class ContourPoint(Result):
    hs: float
    """The significant wave height (m)."""
    period: float
    """The period, of the type given (s)."""


class ContourWave(ContourPoint):
    """The sea state on a contour whose largest wave is highest."""

    maximum: Maximum
    """The largest in one sea state there."""
    associated_period: float
    """That wave's period, 0.9 Tp (s)."""


class ContourCount(Result):
    observed: int
    """The number of sea states in the data; above a direct contour, of storms (-)."""
    expected: float | None
    """The number that the model expects in as many; null outside a direct contour, which has no joint model (-)."""


class ContourSea(ContourPoint):
    """A sea state on the upper side of a contour, to check a structure for."""

    tp: float
    """Its peak period; converted, where the contour is in another period (s)."""


class Contour(Result):
    years: float
    """The return period (years)."""
    reliability_index: float
    """β, the contour's radius in standard normal space (-)."""
    hs: Curve
    """Hs around the contour, from its top on through the long periods (m)."""
    period: Curve
    """The period at each point (s)."""
    too_steep: list[bool]
    """For each point, whether it is steeper than the limit of DNV-RP-C205."""
    too_long: list[bool]
    """For each point, whether its period is above 30 s or a quarter above the longest observed."""
    design_point: ContourPoint
    """The point of highest Hs."""
    hmax: ContourWave
    """The largest wave height along the contour."""
    crest: ContourWave
    """The largest crest height along the contour."""
    outside: ContourCount
    """Sea states outside the contour, in any direction."""
    above: ContourCount
    """Sea states higher than its design point."""
    design: Design | None = None
    """The expected largest wave on the contour's possible part, within the limits of breaking, and its sea state. For
    `direct`, the storms route's design wave."""
    seas: list[ContourSea] = Field(default_factory=list)
    """The highest Hs at round periods on the possible part of the contour, and its top."""


class ContourSummary(Result):
    count: int
    """The number of sea states that have an Hs (-)."""
    years: float
    """That number times `state_duration` or, where the sampling is uneven, the time covered (years)."""
    max_hs: float
    """The highest Hs (m)."""


class ContourObservations(Result):
    hs: Curve
    """Hs (m)."""
    period: Curve
    """The period (s)."""


class ContourAnswer(HistoryFindings, FileAnswer):
    method: ContourMethod
    """How the contours were drawn."""
    period_type: PeriodType
    """Which period they are in."""
    gamma: float
    """The peak enhancement of the JONSWAP shape that converts the period (-)."""
    tz_over_period: float | None = None
    """Tz over that period in that shape (-). Null in a job that an earlier release ran."""
    tz_over_tp: float | None = None
    """Tz over Tp, likewise (-)."""
    state_duration: float
    """How long one sea state lasts (s)."""
    summary: ContourSummary
    """The data."""
    contours: list[Contour]
    """One for each return period."""
    joint_fit: JointFit | None
    """The joint distribution; null for `direct`."""
    observations: ContourObservations
    """The data for drawing: the highest sea state in each cell of a fine grid."""
