"""Statistics of the elevation itself, for one block or pooled over several."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.waves.constants import FloatArray

FEWEST_TUCKER_WAVES = 10  # eq. 3 and 4 are series in 1/ln N


@dataclass(frozen=True)
class Surface:
    """NaN for what does not exist."""

    valid_duration: float  # s
    sigma: float
    sigma_rectified: float
    sigma_highest: float
    sigma_second_highest: float
    skewness: float
    kurtosis: float
    crest_max: float
    trough_max: float


def rectified_sigma(mean_absolute: FloatArray) -> FloatArray:
    """Haring et al. (1976), eq. 2."""
    return mean_absolute * math.sqrt(math.pi / 2)


def tucker_sigmas(crests: FloatArray, troughs: FloatArray) -> tuple[float, float]:
    """Haring et al. (1976), eq. 3 and 4: σ from the highest crest and trough, and from the second highest."""
    if len(crests) < FEWEST_TUCKER_WAVES:
        return np.nan, np.nan
    second, first = (np.sort(crests)[-2:] + np.sort(troughs)[-2:]).tolist()
    theta = math.log(len(crests))
    scale = 2 * math.sqrt(2 * theta)
    return (
        first / (scale * (1 + 0.289 / theta - 0.247 / theta**2)),
        second / (scale * (1 - 0.211 / theta - 0.103 / theta**2)),
    )


def pooled_surface(blocks: Sequence[Surface]) -> Surface:
    """Means weighted by time. Skewness and kurtosis are about each block's σ, so a storm's rise adds none."""
    weights = np.array([block.valid_duration for block in blocks])

    def column(name: str) -> FloatArray:
        return np.array([getattr(block, name) for block in blocks])

    def mean(name: str, power: int = 1) -> float:
        values = column(name)
        known = ~np.isnan(values)
        return (
            float(np.average(values[known] ** power, weights=weights[known]) ** (1 / power)) if known.any() else np.nan
        )

    return Surface(
        valid_duration=float(weights.sum()),
        sigma=mean("sigma", 2),
        sigma_rectified=mean("sigma_rectified", 2),
        sigma_highest=mean("sigma_highest", 2),
        sigma_second_highest=mean("sigma_second_highest", 2),
        skewness=mean("skewness"),
        kurtosis=mean("kurtosis"),
        crest_max=float(np.fmax.reduce(column("crest_max"))),
        trough_max=float(np.fmax.reduce(column("trough_max"))),
    )
