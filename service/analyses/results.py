"""The science's values as the objects that answers share."""

import math
from collections.abc import Iterable
from typing import SupportsFloat

from api_schemas.common import AnswerWarning, Maximum, Quantile
from service.waves.maximum import Largest


def warning(code: str, message: str) -> AnswerWarning:
    return AnswerWarning(code=code, message=message)


def or_null(value: SupportsFloat | None) -> float | None:
    """None for a value that does not exist."""
    return None if value is None or not math.isfinite(value) else float(value)


def quantile_list(probabilities: Iterable[float], values: Iterable[float]) -> list[Quantile]:
    return [Quantile(probability=p, value=value) for p, value in zip(probabilities, values, strict=True)]


def maximum_of(largest: Largest) -> Maximum:
    """The answer's form of one sea state's `Largest`."""
    return Maximum(
        expected=float(largest.expected),
        most_probable=float(largest.most_probable),
        characteristic=float(largest.characteristic),
        median=float(largest.median),
        quantiles=quantile_list(largest.probabilities, largest.quantiles.tolist()),
    )
