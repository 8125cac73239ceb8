"""The measured distributions of a record's heights and crests, and the fits to them."""

from typing import Annotated

from pydantic import Field

from api_schemas.arrays import Column, Curve
from api_schemas.common import Result

Interval = Annotated[list[float], Field(min_length=2, max_length=2)]


class RayleighRatio(Result):
    probability: float
    """The probability that one wave exceeds the value (-)."""
    ratio: float | None
    """The measured value over Rayleigh's; null where the waves are too few to reach it (-)."""
    lower: float | None
    """Its lower 95 % bound (-)."""
    upper: float | None
    """Its upper 95 % bound; null where that lies above the highest wave (-)."""


class MeasuredExceedance(Result):
    probability: Curve
    """The probability of exceedance: k/(N + 1) for the kth highest of N (-)."""
    measured: Curve
    """The value over its block's σ (-)."""
    lower: Column
    """Its lower 95 % bound, for independent waves (-)."""
    upper: Column
    """Its upper 95 % bound; null where that lies above the highest wave (-)."""
    models: dict[str, Curve]
    """The value over σ by each model, for the mean spectrum (-)."""
    ratio_to_rayleigh: list[RayleighRatio]
    """At 1 in 100 and 1 in 1,000."""


class RecordExceedance(Result):
    heights: MeasuredExceedance
    """Wave heights."""
    crests: MeasuredExceedance
    """Crest heights."""


class RecordWeibullFit(Result):
    """P(H > xσ) = exp(−x^α/β), by Forristall's (1978) regression, eq. 7, over x ≥ 2."""

    alpha: float
    """The exponent α: 2.126 in the paper, and 2 for Rayleigh (-)."""
    beta: float
    """The divisor β: 8.42 in the paper, and 8 for Rayleigh (-)."""
    alpha_interval: Interval
    """The 95 % confidence interval of α (-)."""
    beta_interval: Interval
    """The 95 % confidence interval of β (-)."""
    fitted_range: Interval
    """The lowest and highest x of the regression (-)."""


class HaringHeightFit(Result):
    """P(H > xσ) = exp(−x² (C1 + C2 x)/8): Haring et al. (1976), eq. 6, over x ≥ 2."""

    c1: float
    """C1, which is 1 for Rayleigh (-)."""
    c2: float
    """C2, which is 0 for Rayleigh (-)."""
    c1_interval: Interval
    """The 95 % confidence interval of C1 (-)."""
    c2_interval: Interval
    """The 95 % confidence interval of C2 (-)."""
    fitted_range: Interval
    """The lowest and highest x of the regression (-)."""


class HaringCrestFit(Result):
    """P(crest > η) = exp(−(η/σ)² [1 − B1 (η/d)(B2 − η/d)]/2): Haring et al. (1976), eq. 1, over η ≥ 1.5σ."""

    b1: float
    """B1 (-)."""
    b2: float | None
    """B2; null where B1 cannot be told from 0, which leaves B2 unbounded (-)."""
    b1_interval: Interval
    """The 95 % confidence interval of B1 (-)."""
    b2_interval: Interval | None
    """The 95 % confidence interval of B2 (-)."""


class RecordOmission(Result):
    name: str
    """The field that is null or absent, such as `weibull_fit`."""
    reason: str
    """Why."""
