"""What is assumed of a site's storms before its history is seen, for each kind of climate.

`python -m validation.priors` learns these figures from real histories.
"""

from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import logsumexp, ndtr, ndtri

from service.waves.constants import FloatArray
from service.waves.long_term.mixture import Mixture

SCALE_SPREAD = 1.5  # of the first proposal for ln σ, in standard errors of the mean excess
_SINGLES, _GROUPS = 8, 16  # the highest excesses enter the likelihood one by one, and the rest in groups
_EVIDENCE_DRAWS = 4096
# South, north, west and east (degrees): the high latitudes, Europe, the southeast Atlantic, and the Pacific coasts of
# South America and of North America above Point Conception.
_WITHOUT_CYCLONES = (
    (52, 90, -180, 180),
    (-90, -42, -180, 180),
    (36, 90, -12, 42),
    (-90, 0, -25, 20),
    (-90, 0, -100, -68),
    (35, 90, -140, -115),
)


@cache
def lattice(count: int, dimensions: int) -> FloatArray:
    """Standard normal points, a column each, from Kronecker's sequence on the root of x^(d+1) = x + 1."""
    root = 2.0
    for _ in range(60):
        root = (1 + root) ** (1 / (dimensions + 1))
    return np.asarray(ndtri((0.5 + np.outer(root ** -np.arange(1.0, dimensions + 1), np.arange(1, count + 1))) % 1))


@lru_cache(maxsize=256)
def _groups(count: int) -> tuple[NDArray[np.intp], FloatArray]:
    bulk = _SINGLES * (count / _SINGLES) ** (np.arange(_GROUPS) / _GROUPS) + 1e-6
    starts = np.array(sorted({int(start) for start in (*range(_SINGLES), *bulk.tolist()) if start < count}))
    return starts, np.append(starts[1:], count) - starts.astype(np.float64)


def grouped(excesses: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Descending excesses as groups: the mean of each over the mean of all, and its size."""
    starts, sizes = _groups(len(excesses))
    return np.add.reduceat(excesses, starts) / sizes / excesses.mean(), sizes


class Normal(NamedTuple):
    mean: float
    deviation: float

    def below(self, top: float, z: FloatArray) -> FloatArray:
        """The value at a standard normal `z`, for the law cut off at `top`."""
        share = np.maximum(ndtr(z) * ndtr((top - self.mean) / self.deviation), 1e-12)
        return np.asarray(np.minimum(self.mean + self.deviation * ndtri(share), top - 1e-6))


class Prior(NamedTuple):
    """Of two kinds of storm. Nothing in it depends on the unit or the size of the seas."""

    ordinary_shape: Normal  # held below 0
    rare_shape: Normal  # held below 0
    log_rare_rate: Normal  # storms a year; at most half of all
    log_rare_scale: Normal  # over the ordinary scale

    def mixture(self, z: FloatArray, storms_a_year: float) -> Mixture:
        """Laws of the excess with a mean of 1, from four rows of standard normal values."""
        shape, rare_shape = self.ordinary_shape.below(0, z[0]), self.rare_shape.below(0, z[1])
        ratio = np.exp(self.log_rare_scale.mean + self.log_rare_scale.deviation * z[2])
        share = np.minimum(np.exp(self.log_rare_rate.mean + self.log_rare_rate.deviation * z[3]) / storms_a_year, 0.5)
        scale = 1 / ((1 - share) / (1 - shape) + share * ratio / (1 - rare_shape))
        return Mixture(share, scale, shape, scale * ratio, rare_shape)

    def draws(self, count: int, years: float, size: int) -> Mixture:
        """Equally likely laws for `count` excesses of mean 1, whose own mean is in doubt by its standard error."""
        z = lattice(size, 5)
        return self.mixture(z[1:], count / years).stretched(np.exp(SCALE_SPREAD / count**0.5 * z[0]))

    def log_evidence(self, excesses: FloatArray, years: float) -> float:
        """How likely these excesses are under the prior, up to a constant. They descend."""
        groups, sizes = grouped(excesses)
        logs = sizes @ self.draws(len(excesses), years, _EVIDENCE_DRAWS).log_density(groups[:, None])
        return float(logsumexp(logs))


# By whether tropical cyclones reach the site.
PRIORS = {
    "none": Prior(Normal(-0.142, 0.06), Normal(-0.173, 0.05), Normal(np.log(0.22), 1.0), Normal(np.log(1.41), 0.4)),
    "possible": Prior(Normal(-0.08, 0.08), Normal(-0.2, 0.05), Normal(np.log(0.15), 1.2), Normal(np.log(2.6), 0.6)),
    "dominant": Prior(Normal(-0.057, 0.06), Normal(-0.168, 0.05), Normal(np.log(0.75), 0.8), Normal(np.log(3.88), 0.6)),
}
USUAL_PRIOR = PRIORS["possible"]


def rules_out_cyclones(latitude: float, longitude: float) -> bool:
    """Whether a position (degrees) lies in a sea that tropical cyclones do not reach while they are tropical."""
    east = (longitude + 180) % 360 - 180
    return any(south <= latitude <= north and west <= east <= edge for south, north, west, edge in _WITHOUT_CYCLONES)
