"""What a figure needs, and the answer of an earlier release does not hold. It is worked out as that release did."""

from api_schemas.common import PeriodType
from service.analyses.long_term.models import tz_over_period


def tz_ratio(stored: float | None, period_type: PeriodType, gamma: float) -> float:
    """Tz over a period of this type."""
    return stored or tz_over_period(period_type, gamma)
