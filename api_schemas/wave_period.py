"""The period of a wave of a given height."""

from api_schemas.common import Quantile, Result


class PeriodGivenHeight(Result):
    """The distribution of a wave's zero-crossing period given its height, by Cavanié et al. (1976)."""

    expected: float
    """The mean period (s)."""
    median: float
    """The median period (s)."""
    quantiles: list[Quantile]
    """The periods at the requested probabilities."""
    epsilon: float
    """The spectral width ε used (-)."""
