"""Contours of any two variables from their storms, without a joint model: direct IFORM.

Derbanne and de Hauteclocque (2019); Mackay and de Hauteclocque (2023). The pair is projected on many directions. Each
projection has storms of its own, and so return values. The contour bounds the region within all those lines.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray
from service.waves.long_term._priors import Prior

_DIRECTIONS = 36
_BLOCKS = 4  # in one separation
_HIGH_SHARE = 0.9  # the quantile of x above which the pair is scaled
_STORMS_A_YEAR, _FEWEST_STORMS = (5, 12), 10
_DRAWS = 1536
_EXCESSES = 0.6 * np.expm1(np.linspace(0, 4.8, 56))  # over the mean excess
_SMOOTHING = np.radians(25)
# Beyond a quarter of the years observed, what the tail adds is widened by this factor. Without it, the real histories
# of the blind test pass the 100-year contour 2.5 times as often as it says.
_WELL_SEEN, _WIDENING = 0.25, 1.45
_MOST_STRETCH = 1.5  # of the lines beside an axis, toward the return value that the axis must reach
_SAMPLE = 20_000


def _block_maxima(seconds: FloatArray, points: FloatArray, normals: FloatArray, block: float) -> FloatArray:
    """Of each projection, with a row for each block of time (s). An empty row stands for a gap of any length."""
    blocks = np.floor(seconds / block)
    starts = np.flatnonzero(np.diff(blocks, prepend=-np.inf))
    numbers = np.cumsum(np.minimum(np.diff(blocks[starts], prepend=blocks[0]), _BLOCKS + 1)).astype(np.intp)
    counts, normals, points = np.diff(starts, append=len(seconds)), normals.astype("f4"), points.astype("f4")
    # All blocks take their nth point at once. The fullest come first, so those that have one lie together.
    order = np.argsort(-counts, kind="stable")
    starts, tops = starts[order], np.full((len(normals), len(starts)), -np.inf, np.float32)
    for nth, having in enumerate(np.searchsorted(-counts[order], -np.arange(counts.max()))):
        np.maximum(tops[:, :having], normals @ points.take(starts[:having] + nth, axis=1), out=tops[:, :having])
    highest = np.full((len(normals), numbers[-1] + 1), -np.inf)
    highest[:, numbers[order]] = tops
    return highest


def _storm_peaks(highest: FloatArray) -> FloatArray:
    """Each row's values that are the highest within a separation on either side, descending."""
    highest = highest - np.linspace(0, 1e-7, highest.shape[1])  # of equal peaks, the first
    padded = np.pad(highest, ((0, 0), (_BLOCKS, _BLOCKS)), constant_values=-np.inf)
    around = highest.copy()
    for shift in range(2 * _BLOCKS + 1):
        np.maximum(around, padded[:, shift : shift + highest.shape[1]], out=around)
    is_peak = (highest == around) & np.isfinite(highest)
    count = is_peak.sum(axis=1).min()
    return np.array([np.sort(row[own])[::-1][:count] for row, own in zip(highest, is_peak, strict=True)])


def _levels(peaks: FloatArray, observed: float, years: FloatArray, prior: Prior) -> tuple[FloatArray, FloatArray]:
    """The lowest threshold of each projection, and its predictive return values.

    The excesses of all projections are scaled to a mean of 1, so one table of the prior's laws serves them all.
    """
    found, rows = [], np.arange(len(peaks))[:, None]
    for rate in _STORMS_A_YEAR:
        count = int(min(max(rate * observed, _FEWEST_STORMS), peaks.shape[1] * rate / (2 * max(_STORMS_A_YEAR)) + 4))
        threshold = peaks[:, count - 1 : count + 1].mean(axis=1, keepdims=True)
        scale = np.maximum((peaks[:, :count] - threshold).mean(axis=1, keepdims=True), 1e-9)
        place = np.interp((peaks[:, :count] - threshold) / scale, _EXCESSES, np.arange(len(_EXCESSES)))
        counts = np.zeros((len(peaks), len(_EXCESSES) + 1))
        np.add.at(counts, (rows, place.astype(np.intp)), 1 - place % 1)
        np.add.at(counts, (rows, place.astype(np.intp) + 1), place % 1)
        laws, used = prior.draws(count, observed, _DRAWS), np.flatnonzero(counts[:, :-1].any(axis=0))
        logs = counts[:, used] @ laws.log_density(_EXCESSES[used, None])
        weights = np.exp(logs - logs.max(axis=1, keepdims=True))
        survival = weights @ laws.rough_survival(_EXCESSES[:, None].astype(np.float32)).T / weights.sum(axis=1)[:, None]
        wanted, hazards = np.log(years * count / observed), -np.log(np.maximum(survival, 1e-300))
        above = threshold + scale * np.array([np.interp(wanted, row, _EXCESSES) for row in hazards])
        # A return period that holds less than one such storm has the peaks that were seen.
        seen = np.array([np.interp(observed / years, np.arange(peaks.shape[1]) + 0.5, row) for row in peaks])
        found.append(np.where(wanted > 0, above, seen))
    return threshold, np.mean(found, axis=0)


@dataclass(frozen=True)
class DirectContours:
    """Lines around the pair (x, y). They lie in a plane in which the high seas scatter alike both ways."""

    center: FloatArray  # x and y
    to_plane: FloatArray  # a matrix; its first axis is x alone
    base: FloatArray  # a column of levels that storms often pass, with a row for each direction
    levels: FloatArray  # a column for each return period

    @classmethod
    def of(
        cls,
        seconds: FloatArray,
        pair: FloatArray,
        observed: float,
        separation: float,
        years: FloatArray,
        prior: Prior,
    ) -> "DirectContours | None":
        """For two rows without gaps, seen in `observed` years. None with too few storms."""
        sample = pair[:, :: pair.shape[1] // _SAMPLE + 1]
        center = np.median(sample, axis=1)
        x, y = (sample - center[:, None])[:, sample[0] >= np.quantile(sample[0], _HIGH_SHARE)]
        slope = x @ y / max(x @ x, 1e-12)
        spreads = np.sqrt([np.mean(x * x), np.mean((y - slope * x) ** 2)]) + 1e-4 * np.abs(center) + 1e-9
        to_plane = np.array([[1, 0], [-slope, 1]]) / (spreads * (1, 2))[:, None]
        points = to_plane @ (pair - center[:, None])
        peaks = _storm_peaks(_block_maxima(seconds, points, _normals(), separation / _BLOCKS))
        if peaks.shape[1] <= _FEWEST_STORMS:
            return None
        base, levels = _levels(peaks, observed, np.append(years, max(_WELL_SEEN * observed, 1)), prior)
        levels = levels[:, :-1] + (_WIDENING - 1) * np.maximum(levels[:, :-1] - levels[:, -1:], 0)
        # Where the lines are noisy the lowest one wins, so what the tails add is smoothed around the circle.
        kernel = np.exp((_normals() @ _normals()[0] - 1) / _SMOOTHING**2)
        weights = np.array([np.roll(kernel, shift) for shift in range(_DIRECTIONS)]) / kernel.sum()
        return cls(center, to_plane, base, np.maximum(base + weights @ (levels - base), 1e-3))

    def contour(self, index: int, tops: Sequence[float], holds: FloatArray, count: int) -> FloatArray:
        """Two rows of points for one return period, from the highest x on through the high y.

        `tops` are the return values of x and y by their own storm models, or NaN. The contour reaches just those. It
        also holds the points in the columns of `holds`, the first of which is at its top.
        """
        axes = np.linalg.inv(self.to_plane)
        lengths = np.hypot(*axes.T)
        is_known = np.isfinite(np.array(tops))
        edges, reach = (axes / lengths[:, None])[is_known], ((np.array(tops) - self.center) / lengths)[is_known]
        held = self.to_plane @ (holds - self.center[:, None])
        base, rise = self.base[:, 0], self.levels[:, index] - self.base[:, 0]
        angles, own = _angles(_normals()), _angles(edges)
        own_base, own_rise = (np.interp(own, angles, values, period=2 * np.pi) for values in (base, rise))
        factors = np.clip((reach - own_base) / np.where(own_rise > 1e-6, own_rise, np.inf), 1, _MOST_STRETCH)
        nearness = np.maximum(_normals() @ edges.T, 0) ** 2 * (own_rise > 1e-6)
        levels = base + rise * (1 + nearness @ (factors - 1) / np.maximum(nearness.sum(axis=1), 1))
        levels = np.maximum(levels, (_normals() @ held).max(axis=1) + 1e-9)
        lines, levels = np.vstack([_normals()[1:], edges]), np.maximum(np.append(levels[1:], reach), 1e-6)
        turns = np.linspace(0, 2 * np.pi, count, endpoint=False)
        wanted = (_angles(held.T) - _angles(held.T[:1])) % (2 * np.pi)
        free = np.ones(count, bool)
        for turn in wanted:
            nearest = np.argmin(np.where(free, np.abs(turns - turn), np.inf))
            turns[nearest], free[nearest] = turn, False
        turns = np.sort(turns) + _angles(held.T[:1])
        rays = np.array([np.cos(turns), np.sin(turns)])
        return np.asarray(axes @ (rays / (lines @ rays / levels[:, None]).max(axis=0)) + self.center[:, None])


def _normals() -> FloatArray:
    angles = np.linspace(0, 2 * np.pi, _DIRECTIONS, endpoint=False)
    return np.column_stack([np.cos(angles), np.sin(angles)])


def _angles(rows: FloatArray) -> FloatArray:
    return np.asarray(np.arctan2(rows[:, 1], rows[:, 0]))


def is_inside(outline: FloatArray, points: FloatArray) -> NDArray[np.bool_]:
    """Whether each column of `points` lies within a convex outline, which is given as two rows too."""
    top, bottom = np.argmax(outline[0]), np.argmin(outline[0])
    around = np.roll(outline, -top, axis=1)
    turn = (bottom - top) % outline.shape[1]
    sides = (around[:, turn::-1], np.column_stack([around[:, turn:], around[:, 0]]))
    upper, lower = (np.interp(points[0], x, y, left=np.nan, right=np.nan) for x, y in sides)
    return np.asarray((points[1] <= upper) & (points[1] >= lower))
