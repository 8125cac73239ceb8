"""What the three long-term routes share."""

from typing import Annotated, Literal

from pydantic import Field

from api_schemas.arrays import FloatArray, Numbers
from api_schemas.common import (
    BedSlope,
    CrestModel,
    Depth,
    Gamma,
    HeightModel,
    LengthUnit,
    PeriodType,
    Request,
    Result,
    TableOptions,
)

# Above these a value in a history is a code for "missing", such as 99, or is in another unit.
MAX_HISTORY_HS, MAX_HISTORY_PERIOD = 50.0, 60.0
MAX_HS_CLASSES, MAX_PERIOD_CLASSES = 400, 200

JointModelName = Literal["exponentiated_weibull", "weibull"]
Years = Annotated[float, Field(ge=0.01, le=1e6)]
HsHistory = Annotated[FloatArray, Numbers(nullable=True, ge=0, le=MAX_HISTORY_HS, min_length=2)]
PeriodHistory = Annotated[FloatArray, Numbers(nullable=True, ge=0, le=MAX_HISTORY_PERIOD, min_length=2)]


class LongTermOptions(Request):
    return_periods: list[Years] = Field(default=[1, 10, 50, 100], min_length=1, max_length=20, fail_fast=True)
    """The mean times between exceedances (years)."""
    model: HeightModel = "forristall"
    """The short-term model of wave heights."""
    crest_model: CrestModel = "forristall_3d"
    """The short-term model of crest heights."""
    joint_model: JointModelName = "exponentiated_weibull"
    """The fitted law of Hs and period: Haselsteiner et al. (2020), or `weibull` for that of DNV-RP-C205."""
    depth: Depth | None = None
    """The water depth; without it, deep water (m)."""
    bed_slope: BedSlope | None = None
    """The tangent of the bed's slope, for `battjes_groenendijk` (-)."""
    gamma: Gamma = 3.3
    """The peak enhancement of the JONSWAP shape that converts one period into another (-)."""


class LongTermFileOptions(TableOptions):
    period_type: PeriodType | None = None
    """Which period the file holds, where its header does not say. Of several, which one to read."""
    unit: LengthUnit | None = None
    """The unit of Hs; without it, the header's, or else m."""
    column: str | None = Field(default=None, max_length=200)
    """The column or variable of Hs: a name, or a position from 1."""
    period_column: str | None = Field(default=None, max_length=200)
    """The column or variable of the period: a name, or a position from 1."""


class HistoryFileOptions(LongTermFileOptions):
    time_column: str | None = Field(default=None, max_length=200)
    """The column or variable of time: a name, or a position from 1."""
    site: int | None = Field(default=None, ge=1)
    """Which point of a netCDF file that holds several, counted from 1 (-)."""


class PeriodDependence(Result):
    """A parameter of the log-normal period, as a function of Hs in m."""

    formula: str
    """The function."""
    a: float
    """Its first coefficient (-)."""
    b: float
    """Its second coefficient (-)."""
    c: float | None
    """Its third coefficient, if it has one (-)."""


class JointFit(Result):
    """P(Hs ≤ h) = (1 − exp(−((h − location)/scale)^shape))^exponent, and a log-normal period for each Hs."""

    name: JointModelName
    """The model."""
    location: float
    """0 for the exponentiated law (m)."""
    scale: float
    """The scale of Hs (m)."""
    shape: float
    """The shape of Hs (-)."""
    exponent: float
    """1 for the Weibull law (-)."""
    mu: PeriodDependence
    """The mean of ln T, with T the period as given, in s."""
    sigma: PeriodDependence
    """The standard deviation of ln T."""
    highest_class: float
    """The Hs up to which the data were enough to fit the period (m)."""
