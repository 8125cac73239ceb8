"""The posterior law of storm peaks: ordinary storms, and a rare, stronger kind that a history may not have shown.

The excess over a threshold is a mixture of two generalized Pareto laws, each with a tail that ends. Every prior is
on a ratio, a shape or a rate, so none depends on the unit or the size of the seas. The posterior is sampled by
adaptive importance sampling on a fixed lattice, so the same peaks always give the same draws.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from service.waves.constants import FloatArray, SingleArray
from service.waves.long_term._priors import SCALE_SPREAD, USUAL_PRIOR, Prior, grouped, lattice
from service.waves.long_term._priors import Normal as Normal
from service.waves.long_term.mixture import Mixture
from service.waves.long_term.tails import ParetoTail

STORMS_A_YEAR = (5, 8, 12, 16)  # above each threshold; their posteriors are pooled with equal weight
_FEWEST_STORMS = 15  # above a threshold
_FREE_RUNG = 1  # the threshold of the one-population law
_DRAWS, _SEASON_DRAWS = 256, 96  # for each threshold
_BATCH, _MOST_BATCHES, _ENOUGH_DRAWS = 512, 6, 300
_EXPONENTIAL_SHAPE = 1e-6  # stands for 0
_WIDENING = 1.4  # of a proposal's covariance over the posterior's


ORDINARY_SHAPE = USUAL_PRIOR.ordinary_shape
RARE_SHAPE = USUAL_PRIOR.rare_shape
LOG_RARE_RATE = USUAL_PRIOR.log_rare_rate
LOG_RARE_SCALE = USUAL_PRIOR.log_rare_scale
FREE_SHAPE = Normal(0.0, 0.35)  # of the one-population law; held below 0.3


@dataclass(frozen=True)
class PeakDraws:
    """Equally likely laws of the storms' peaks. Below its threshold, each follows the peaks observed."""

    peaks: FloatArray  # m, ascending
    base: float  # m: the level that defined the storms
    threshold: FloatArray  # m; this and the rest are columns, with a row for each draw
    rate: FloatArray  # storms a year above it
    excess: Mixture

    @cached_property
    def _observed(self) -> tuple[FloatArray, FloatArray]:
        """Levels between the differing peaks, and the storms above each."""
        first = np.flatnonzero(np.append(True, self.peaks[1:] > self.peaks[:-1]))
        values = self.peaks[first]
        return np.append(self.base, (values[1:] + values[:-1]) / 2), len(self.peaks) - first.astype(np.float64)

    def _counts(self, levels: FloatArray) -> FloatArray:
        """The storms observed above each level. Lesser ones are taken to be as dense as those just above the base."""
        lesser = np.clip((self.base - levels) / (self.peaks.mean() - self.base), 0, 3)
        return np.asarray(np.interp(levels, *self._observed) * (1 + lesser))

    def rates(self, levels: FloatArray) -> SingleArray:
        """The storms a year whose peak is above each level, with a row for each draw."""
        firsts = np.flatnonzero(np.append(True, self.threshold[1:] != self.threshold[:-1]))
        thresholds, sizes = self.threshold[firsts, 0], np.diff(firsts, append=len(self.threshold))
        unit = self.peaks.mean() - self.base  # so that single precision rounds alike for seas of any size
        excess = (np.maximum(levels[:, None] - thresholds, 0) / unit).astype(np.float32)
        lesser = np.maximum(self._counts(levels[:, None]) / self._counts(thresholds), 1).astype(np.float32)
        law = Mixture(*(column.T for column in self.excess)).stretched(1 / unit)
        rates = law.rough_survival(excess.repeat(sizes, 1))
        rates *= lesser.repeat(sizes, 1)
        rates *= self.rate.T.astype(np.float32)
        return rates.T


def importance_sample(
    log_density: Callable[[FloatArray], FloatArray], dimensions: int
) -> tuple[FloatArray, FloatArray]:
    """Points, a column each, and their weights. The first batch is standard normal, and each next one is fitted to
    those before.

    A point's weight is taken against the mean of all the proposals: Cornuet et al. (2012).
    """
    normals = lattice(_BATCH * _MOST_BATCHES, dimensions)
    points, proposals = normals[:, :_BATCH], list[tuple[FloatArray, FloatArray]]()
    logs, proposed = log_density(points), _normal_density(points)
    while True:
        weights = np.exp(logs - logs.max()) / proposed
        weights /= weights.sum()
        effective = 1 / (weights @ weights)
        if effective >= _ENOUGH_DRAWS or len(logs) == normals.shape[1]:
            return points, weights
        center = (points @ weights)[:, None]
        offsets = points - center
        root = np.linalg.cholesky(_WIDENING * ((offsets * weights) @ offsets.T + np.eye(dimensions) / effective))
        new, inverse = center + root @ normals[:, len(logs) : len(logs) + _BATCH], np.linalg.inv(root)
        earlier = sum((_proposal_density(*each, new) for each in proposals), _normal_density(new))
        points, logs = np.concatenate([points, new], axis=1), np.concatenate([logs, log_density(new)])
        proposed = np.concatenate([proposed, earlier]) + _proposal_density(center, inverse, points)
        proposals.append((center, inverse))


def _proposal_density(center: FloatArray, inverse: FloatArray, points: FloatArray) -> FloatArray:
    return np.asarray(_normal_density(inverse @ (points - center)) * inverse.diagonal().prod())


def _normal_density(points: FloatArray) -> FloatArray:
    """But for a constant."""
    return np.asarray(np.exp(-0.5 * np.einsum("ij,ij->j", points, points)))


def _one_kind(z: FloatArray) -> Mixture:
    shape = FREE_SHAPE.below(0.3, z[0])
    shape = np.where(np.abs(shape) < _EXPONENTIAL_SHAPE, _EXPONENTIAL_SHAPE, shape)
    return Mixture(np.zeros_like(shape), 1 - shape, shape, 1 - shape, shape)


def _laws(z: FloatArray, prior: Prior | None, count: int, storms_a_year: float) -> tuple[Mixture, FloatArray]:
    """The law at each point, and its log prior. Without a prior of two kinds of storm, there is one kind."""
    unit = prior.mixture(z[1:], storms_a_year) if prior else _one_kind(z[1:])
    return unit.stretched(np.exp(SCALE_SPREAD / count**0.5 * z[0])), -0.5 * np.einsum("ij,ij->j", z[1:], z[1:])


@lru_cache(maxsize=64)  # the sites of a hindcast have as many storms above their thresholds
def _first_laws(prior: Prior | None, count: int, storms_a_year: float) -> tuple[Mixture, FloatArray]:
    return _laws(lattice(_BATCH * _MOST_BATCHES, 5 if prior else 2)[:, :_BATCH], prior, count, storms_a_year)


class Posterior(NamedTuple):
    excess: Mixture
    effective_draws: float


def excess_posterior(
    excesses: FloatArray, storms_a_year: float, two_kinds: bool = True, size: int = _DRAWS, prior: Prior = USUAL_PRIOR
) -> Posterior:
    """For excesses in descending order. The prior of the scale is flat in its logarithm."""
    count, mean = len(excesses), excesses.mean()
    groups, sizes = grouped(excesses)
    batches, problem = list[Mixture](), (prior if two_kinds else None, count, storms_a_year)

    def log_density(z: FloatArray) -> FloatArray:
        laws, log_prior = _laws(z, *problem) if batches else _first_laws(*problem)
        batches.append(laws)
        return np.asarray(sizes @ laws.log_density(groups[:, None]) + log_prior)

    weights = importance_sample(log_density, 5 if two_kinds else 2)[1]
    parameters = np.concatenate(batches, axis=1)
    # Drawn in the order of the tail's weight, few draws give its quantiles closely.
    beyond = Mixture(*parameters).survival(1.3 * groups[:1])
    # Tails that end sooner stay in the order of the points, on every machine.
    order = np.argsort(np.maximum(beyond, 1e-64 * np.arange(1, len(beyond) + 1)))
    chosen = order[np.searchsorted(np.cumsum(weights[order]), (np.arange(size) + 0.5) / size)]
    return Posterior(Mixture(*parameters[:, chosen, None]).stretched(mean), float(1 / (weights @ weights)))


class PeakPosterior(NamedTuple):
    draws: PeakDraws
    seen_draws: PeakDraws  # of one population with a free shape: what the storms seen demand by themselves
    effective_draws: float  # the fewest at any threshold


def _threshold(peaks: FloatArray, base: float, count: int) -> float:
    """Halfway between two differing peaks, which is where rounded data divide, with `count` or more above it."""
    lower = peaks[peaks < peaks[-count]]
    return float(lower[-1] + peaks[-count]) / 2 if lower.size else base


def peak_posterior(
    peaks: FloatArray, base: float, years: float, part_of_year: float = 1.0, prior: Prior = USUAL_PRIOR
) -> PeakPosterior:
    """For the peaks of all storms above `base`, seen in so many years, or in so many seasons of `part_of_year`."""
    peaks, time = np.sort(peaks), years * part_of_year
    wanted = np.array(STORMS_A_YEAR) * min(time, len(peaks) / max(STORMS_A_YEAR))
    counts = np.minimum(np.maximum(wanted + 1e-6, _FEWEST_STORMS), len(peaks)).astype(np.intp)
    size = _DRAWS if part_of_year == 1 else _SEASON_DRAWS
    thresholds = [_threshold(peaks, base, count) for count in counts]

    def draws(levels: list[float], two_kinds: bool) -> tuple[PeakDraws, float]:
        excesses = [peaks[peaks > level][::-1] - level for level in levels]
        found = [excess_posterior(excess, len(excess) / time, two_kinds, size, prior) for excess in excesses]
        storms = np.repeat([len(excess) for excess in excesses], size)[:, None]
        # Wilson and Hilferty's form of the gamma posterior of a Poisson rate.
        root = 1 - 1 / (9 * storms) + lattice(len(storms), 1).T / (3 * storms**0.5)
        rate = storms / years * root * root * root
        pooled = Mixture(*(np.concatenate(parts) for parts in zip(*(one.excess for one in found), strict=True)))
        law = PeakDraws(peaks, base, np.repeat(levels, size)[:, None], rate, pooled)
        return law, min(one.effective_draws for one in found)

    pooled, effective = draws(thresholds, two_kinds=True)
    return PeakPosterior(pooled, draws([thresholds[_FREE_RUNG]], two_kinds=False)[0], effective)


def fitted_posterior(peaks: FloatArray, tail: ParetoTail) -> PeakPosterior:
    """A tail by maximum likelihood, as a posterior of one draw."""
    parameters = (tail.threshold, tail.rate, tail.scale, tail.shape or _EXPONENTIAL_SHAPE)
    threshold, rate, scale, shape = (np.full((1, 1), value) for value in parameters)
    law = PeakDraws(np.sort(peaks), tail.threshold, threshold, rate, Mixture(0 * rate, scale, shape, scale, shape))
    return PeakPosterior(law, law, 1.0)
