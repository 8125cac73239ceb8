"""The kernels as short sums of products, which turns the pair sum over a surface into products of fields.

With s = rᵢ ± rⱼ and Q = k tanh kd of the bound wave, only s/(s² − Q) and s²/(s² − Q) do not separate into a
function of i times a function of j. Each is fitted by Σₘ Cₘ(Q) exp(−i s tₘ), which does.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from service.waves.constants import FloatArray
from service.waves.simulation.kernels import deep_wavenumber, interaction_kernels
from service.waves.simulation.ring import Ring

TOLERANCE = 1e-3  # of the correction's rms
_MARGIN = 0.4  # for the sampling of pairs, and for one surface's scatter about the expected error
# For each number of nodes, the step between them times the range of r that gives about the least error.
NODE_STEPS = {9: 1.0, 11: 1.0, 13: 1.0, 17: 1.8, 25: 2.6, 33: 2.8}
_SHELL_WIDTH = 0.015  # in ln k: the bound waves of one shell share a range of s, and so one factorization
_POINTS_PER_NODE = 4
_RCOND = 1e-11  # the coefficients cancel, and larger ones would amplify the rounding of the FFT
_LEAST_SHARE = 1e-10  # the weight of a value of s that no energy reaches
_SAMPLED_PAIRS = 20_000


@dataclass(frozen=True)
class Fit:
    """A factor as Σ cosines[m] cos(s tₘ) + sines[m] sin(s tₘ), with a column for each bound wavenumber."""

    cosines: FloatArray
    sines: FloatArray

    def at(self, s: FloatArray, times: FloatArray) -> FloatArray:
        """The value at one s for each column."""
        phases = times[:, None] * s
        return np.asarray((self.cosines * np.cos(phases) + self.sines * np.sin(phases)).sum(axis=0))


@dataclass(frozen=True)
class Separation:
    ring: Ring
    variances: FloatArray  # of the free waves
    nodes: int  # odd

    @cached_property
    def times(self) -> FloatArray:
        """The nodes from t = 0 up; the others are their mirror images."""
        ring = self.ring
        width = max(float(ring.root(ring.high) - ring.root(ring.low)), 1e-3 * float(ring.root(ring.high)))
        return NODE_STEPS[self.nodes] / width * np.arange(self.nodes // 2 + 1.0)

    @cached_property
    def _share_below(self) -> tuple[FloatArray, FloatArray]:
        """Wavenumbers across the ring, and the share of its variance at or below each."""
        ring, count = self.ring, 200
        edges = np.geomspace(max(ring.low, 1.0) * (1 - 1e-9), ring.high * (1 + 1e-9), count + 1)
        below = np.histogram(ring.k[ring.is_inside], edges, weights=self.variances[ring.is_inside])[0].cumsum()
        return edges[:-1], below / below[-1] + _LEAST_SHARE

    def _points(self, inner: float, outer: float, is_sum: bool) -> tuple[FloatArray, FloatArray]:
        """The values that s takes in a shell, and a weight for each.

        r is concave, so the longer wave of a pair sets the least sum and the greatest difference. Those lie
        nearest to the resonance s² = Q, and count only as far as such long waves hold energy.
        """
        ring, (longer, shares) = self.ring, self._share_below
        count = _POINTS_PER_NODE * self.nodes
        chebyshev = (1 + np.cos(np.pi * (np.arange(count) + 0.5) / count)) / 2
        if is_sum:
            first = np.maximum(longer, inner - ring.high)
            extremes = ring.root(first) + ring.root(np.maximum(inner - first, first))
            s = extremes[0] + (2 * ring.root(ring.high) - extremes[0]) * chebyshev
            return s, np.sqrt(np.interp(s, extremes, shares))
        extremes = ring.root(np.minimum(longer + outer, ring.high)) - ring.root(longer)
        s = extremes[0] * (2 * chebyshev - 1)
        return s, np.sqrt(np.interp(-np.abs(s), -extremes, shares))

    def fits(self, k: FloatArray, is_sum: bool) -> tuple[Fit, Fit]:
        """Of s/(s² − Q) and s²/(s² − Q), for bound wavenumbers above zero in ascending order."""
        times, q = self.times, deep_wavenumber(k, self.ring.depth)
        tables = np.empty((2 * len(times), 2, len(k)))
        for run, inner, outer in _shells(k):
            s, weights = (column[:, None] for column in self._points(inner, outer, is_sum))
            basis = np.hstack([np.cos(s * times), np.sin(s * times)])
            u, sizes, v = np.linalg.svd(weights * basis, full_matrices=False)
            kept = sizes > _RCOND * sizes[0]
            with np.errstate(divide="ignore", invalid="ignore"):  # an exact resonance fails `expected_error`
                first = weights * s / (s * s - q[run])
                for factor, values in enumerate((first, first * s)):
                    tables[:, factor, run] = (v[kept].T / sizes[kept]) @ (u[:, kept].T @ values)
        tables[len(times)] = 0  # the sine at t = 0
        first_fit, second_fit = (Fit(tables[: len(times), n], tables[len(times) :, n]) for n in range(2))
        return first_fit, second_fit

    def expected_error(self) -> float:
        """The rms error of the correction over its rms, from a fixed sample of pairs."""
        ring = self.ring
        chances = np.where(ring.is_inside, self.variances * ring.k, 0).ravel()
        i, j = np.random.default_rng(0).choice(len(chances), (2, _SAMPLED_PAIRS), p=chances / chances.sum())
        k, r, b = ring.k.ravel(), ring.r.ravel(), ring.b.ravel()
        (yi, xi), (yj, xj) = (ring.axis[np.array(np.divmod(cells, len(ring.axis)))] for cells in (i, j))
        dot, weights = xi * xj + yi * yj, 1 / (k[i] * k[j])
        kernels = interaction_kernels(k[i], k[j], dot * weights, ring.depth)
        error = 0.0
        for sign in (1, -1):
            bound = np.hypot(xi + sign * xj, yi + sign * yj)
            pairs = np.argsort(bound)[np.count_nonzero(bound == 0) :]
            ri, rj, bound = r[i[pairs]], sign * r[j[pairs]], bound[pairs]
            s = ri + rj
            first, second = (fit.at(s, self.times) for fit in self.fits(bound, sign > 0))
            exact = s / (s * s - deep_wavenumber(bound, ring.depth))
            misfit = (first - exact) * (b[i[pairs]] / ri + b[j[pairs]] / rj)
            misfit += 2 * (second - exact * s) * (sign * dot[pairs] / (ri * rj) - ri * rj)
            error += weights[pairs] @ misfit**2
        return float(np.sqrt(error / (weights @ (kernels[0] ** 2 + kernels[1] ** 2))))


def _shells(k: FloatArray) -> Iterator[tuple[slice, float, float]]:
    """The runs of ascending wavenumbers that share a shell, each with the shell's limits."""
    shells, starts = np.unique(np.floor(np.log(k) / _SHELL_WIDTH), return_index=True)
    for shell, start, stop in zip(shells, starts, np.append(starts, len(k))[1:], strict=True):
        yield slice(start, stop), float(np.exp(shell * _SHELL_WIDTH)), float(np.exp((shell + 1) * _SHELL_WIDTH))


def nodes_needed(ring: Ring, variances: FloatArray, most: float = np.inf) -> int | None:
    """The fewest nodes that keep the correction within `TOLERANCE`, or None if `most` do not."""
    trials = (Separation(ring, variances, count) for count in NODE_STEPS if count <= most)
    return next((trial.nodes for trial in trials if trial.expected_error() <= _MARGIN * TOLERANCE), None)
