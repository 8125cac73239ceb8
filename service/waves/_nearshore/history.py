"""Many sea states carried up a plane slope to one site, each at its own water level, by a table.

Waves on a slope scale by Froude's law. So each sea is scaled to one offshore depth, and the steps of one run toward
the shore then serve as the table's water levels. Its other axes are period, angle and height.
"""

from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from service.errors import InputError
from service.waves._nearshore.balance import Rays
from service.waves._nearshore.bed import Bed, steps_over
from service.waves._nearshore.components import Bands, Components, arriving_shares, sectors_of, signed_angle
from service.waves.constants import FloatArray, SingleArray, Values
from service.waves.parametric import unit_jonswap

DRY_DEPTH = 0.05  # m, as in SWAN
HEIGHT_MARGIN, PERIOD_MARGIN = 2.0, 1.5  # a table reaches this far past the highest and the longest sea
_BANDS, _SECTORS = 10, 6
_HEIGHT_STEP, _PERIOD_STEP = 0.2, 0.3  # in the logarithms
_ANGLE_STEP, _COSINE_STEP = 25.0, 0.5  # degrees, and in the logarithm of the arriving waves' mean cosine
_UNBROKEN = 0.22  # Hs over the depth, of the lowest sea in a table
_EBB = 0.25  # of the highest water at the site; below it, every other step is enough
_PERIOD_LIMITS = (0.05, 1000.0)  # s
_FINE_ANGLES = np.linspace(0, 180, 721)
_LEAST_FLUX_SHARE = 1e-8  # below it, a ten-thousandth of the height, a sea does not arrive
_BLOCK_SEAS = 2048  # what stays in the processor's cache


@dataclass(frozen=True)
class Shore:
    """A plane slope from the history's point to the site, and the shape of every sea: JONSWAP, spread by cos-2s."""

    offshore_depth: float  # m
    depth: float  # m
    bed_slope: float
    gamma: float = 3.3
    spreading: float = 25.0  # degrees; 0 is long-crested

    def __post_init__(self) -> None:
        if self.depth > self.offshore_depth:
            raise InputError(f"is less than the site's depth of {self.depth:g} m", "offshore_depth")
        if not self.bed_slope > 0:
            raise InputError("must be above 0 to carry the waves in from offshore_depth", "bed_slope")


class SiteSeas(NamedTuple):
    """Each sea state at the site. Where none arrives or the site is dry, Hs is 0, the angle NaN and the ratios 1."""

    hs: FloatArray  # Hm0 (m)
    angle: FloatArray  # degrees from the shore's normal, with the offshore angle's sign
    tm01_ratio: FloatArray  # over the offshore period; Tp does not change
    tz_ratio: FloatArray
    te_ratio: FloatArray


class _Angles(NamedTuple):
    """At each of `_FINE_ANGLES`, and then the table's own angles."""

    flux_shares: FloatArray  # the shoreward flux, over that of a long-crested sea that meets the shore square
    positions: FloatArray  # on the table's axis
    nodes: FloatArray

    @classmethod
    def of(cls, spreading: float) -> "_Angles":
        angles, shares = arriving_shares(spreading, _FINE_ANGLES)
        flux = (shares * np.cos(np.radians(angles))).sum(axis=1)
        arrives = flux > _LEAST_FLUX_SHARE
        obliqueness = np.maximum.accumulate(-np.log(flux[arrives] / shares[arrives].sum(axis=1)))
        course = _FINE_ANGLES[arrives] / _ANGLE_STEP + (obliqueness - obliqueness[0]) / _COSINE_STEP
        course *= (count := int(np.ceil(course[-1]))) / course[-1]
        nodes = np.interp(np.arange(count + 1), course, _FINE_ANGLES[arrives])
        return cls(flux * arrives, np.interp(_FINE_ANGLES, _FINE_ANGLES[arrives], course), nodes)


class _Scaled(NamedTuple):
    """Seas that arrive at a wet site, scaled to the shore's offshore depth. The first three are logarithms."""

    depth: FloatArray  # of the site
    period: FloatArray
    height: FloatArray  # of the sea that brings the same flux square to the shore
    angle: FloatArray  # a position on the table's axis

    def select(self, index: NDArray[np.bool_] | slice) -> "_Scaled":
        return _Scaled(*(values[index] for values in self))


def _axis(low: float, high: float, step: float) -> FloatArray:
    """At least four even steps, which cover `low` to `high`."""
    return np.asarray(low + step * np.arange(max(np.ceil((high - low) / step) + 1, 4)))


@cache
def _halving(count: int) -> SingleArray:
    """The matrix that puts a value between each two, by the cubic through the nearest four."""
    given = np.eye(count, dtype=np.float32)
    finer = np.repeat(given, 2, axis=0)[:-1]
    finer[3:-3:2] = (9 * (given[1:-2] + given[2:-1]) - given[:-3] - given[3:]) / 16
    finer[1, :4] = finer[-2, :-5:-1] = np.array([5, 15, -5, 1]) / 16
    return finer


def _halved(values: SingleArray) -> SingleArray:
    """With half the steps along all axes but the last."""
    for axis in reversed(range(values.ndim - 1)):
        before, (count, *after) = values.shape[:axis], values.shape[axis:]
        values = (_halving(count) @ values.reshape(*before, count, -1)).reshape(*before, -1, *after)
    return values


def _unit_components(shore: Shore, periods: FloatArray, angles: FloatArray) -> Components:
    """A spectrum for each period and angle, whose flux is that of an Hs of 1 m that meets the shore square."""
    bands = Bands.of(unit_jonswap(shore.gamma), _BANDS)
    fine_angles, fine_shares = arriving_shares(shore.spreading, angles)
    count = min(_SECTORS, fine_angles.shape[1])
    sectors = [sectors_of(row, shares[None], count) for row, shares in zip(fine_angles, fine_shares, strict=True)]
    shares, sines, cosines = np.tile(np.stack(sectors, axis=1), (1, len(periods), 1, 1))
    variances = bands.moments[0][:, None] * shares / (shares * cosines).sum(axis=2, keepdims=True)
    tp, (frequencies, band_periods, squares) = np.repeat(periods, len(angles))[:, None, None], bands.means
    return Components(variances, frequencies / tp, band_periods * tp, squares / tp**2, sines, cosines)


@dataclass(frozen=True)
class _Grid:
    """`values` has the axes of `_Scaled`, then those of `SiteSeas` with ln(Hs at the site / scaled height) first."""

    depths: FloatArray  # logarithms, ascending
    periods: FloatArray
    heights: FloatArray
    values: SingleArray

    @classmethod
    def covering(cls, shore: Shore, angles: _Angles, seas: _Scaled) -> "_Grid":
        offshore, highest = shore.offshore_depth, seas.height.max() + np.log(HEIGHT_MARGIN)
        shallowest, deepest = np.exp(seas.depth.min() - 0.01), min(np.exp(seas.depth.max() + 0.01), offshore)
        length = (offshore - shallowest) / shore.bed_slope
        bed = Bed(np.array([0, length]), np.array([offshore, shallowest]))
        distances = steps_over(bed, float(np.exp(highest)), np.empty(0))
        depths = bed.depth_at(distances)
        places = np.arange(np.flatnonzero(depths >= deepest)[-1], len(depths))
        kept = places[(depths[places] > _EBB * deepest) | ((len(depths) - 1 - places) % 2 == 0)].tolist()
        periods = _axis(seas.period.min(), seas.period.max() + np.log(PERIOD_MARGIN), _PERIOD_STEP)
        unit = _unit_components(shore, np.exp(periods), angles.nodes)
        rays = Rays(unit, distances, depths)
        # The sea that nowhere breaks, whatever its period and angle.
        gains = 4 * np.sqrt((unit.variances * rays.slowness / rays.slowness[0]).sum(axis=(2, 3)).max(axis=1))
        heights = _axis(float(np.log(_UNBROKEN * (depths / gains).min())), highest, _HEIGHT_STEP)
        shape, tp = unit_jonswap(shore.gamma), np.repeat(np.exp(periods), len(angles.nodes))[:, None]
        te = Bands.of(shape, 1).means[1].item()
        sizes = (2 * len(axis) - 1 for axis in (periods, heights, angles.nodes))
        values = np.empty((len(kept), *sizes, len(SiteSeas._fields)), np.float32)
        for row, place, flux in zip(values[::-1], kept, rays.scaled_fluxes(np.exp(2 * heights), kept), strict=True):
            hs, angle, tm01, tm02, energy_period = rays.seas(flux, slice(place, place + 1))
            ratios = (tm01 / (shape.tm01 * tp), tm02 / (shape.tm02 * tp), energy_period / (te * tp))
            coarse = np.stack([np.log(hs) - heights, angle, *ratios], axis=-1, dtype=np.float32)
            row[...] = _halved(coarse.reshape(len(periods), len(angles.nodes), len(heights), -1).swapaxes(1, 2))
        return cls(np.log(depths[kept[::-1]]), periods, heights, values)

    def covers(self, seas: _Scaled) -> NDArray[np.bool_]:
        inside = (seas.depth >= self.depths[0]) & (seas.depth <= self.depths[-1] + 1e-9)
        inside &= (seas.period >= self.periods[0]) & (seas.period <= self.periods[-1])
        return np.asarray(inside & (seas.height <= self.heights[-1]))

    def at(self, seas: _Scaled) -> SingleArray:
        """A row for each sea, linear between the sixteen values around it."""
        *shape, columns = self.values.shape
        strides = np.array(self.values.strides[:-1]) // self.values.strides[-2]
        corners, last = np.array(list(product((0, 1), repeat=4))) @ strides, np.array(shape)[:, None] - 1
        found, rows = np.empty((len(seas.depth), 1, columns), np.float32), self.values.reshape(-1, columns)
        for block in (slice(start, start + _BLOCK_SEAS) for start in range(0, len(found), _BLOCK_SEAS)):
            positions = self._positions(seas.select(block)).clip(0, last)
            below = np.minimum(positions.astype(np.intp), last - 1)
            weights = np.ones((1, positions.shape[1]), np.float32)
            for share in (positions - below).astype(np.float32)[::-1]:
                weights = np.concatenate([weights * (1 - share), weights * share])
            around = rows.take((strides @ below)[:, None] + corners, axis=0)
            np.matmul(np.ascontiguousarray(weights.T)[:, None], around, out=found[block])
        return found[:, 0]

    def _positions(self, seas: _Scaled) -> FloatArray:
        return np.array(
            [
                np.interp(seas.depth, self.depths, np.arange(len(self.depths))),
                (seas.period - self.periods[0]) * (2 / _PERIOD_STEP),
                (seas.height - self.heights[0]) * (2 / _HEIGHT_STEP),
                seas.angle * 2,
            ]
        )


class ShoreTable:
    """Carries sea states in to a site. The first call makes the table, and later ones reuse it.

    The table covers the levels of that call's seas, and reaches to twice their Hs and 1.5 times their Tp. Later seas
    beyond it get a further table, so no answer is extrapolated.
    """

    def __init__(self, shore: Shore) -> None:
        self.shore = shore
        self._angles = _Angles.of(shore.spreading)
        self._grids: list[_Grid] = []
        self._usual_level: float | None = None

    def carry(self, hs: Values, tp: Values, angle: Values = 0.0, level: Values = 0.0) -> SiteSeas:
        """The seas at the site, in the shape that the arguments broadcast to.

        `angle` is from the shore's normal (degrees), and `level` is added to both depths (m). A sea without an angle
        meets the shore square, which brings the most in. One without a level has the mean of the first call's levels.
        One without Hs, or with waves and no Tp, gives NaN.
        """
        given = np.broadcast_arrays(hs, tp, angle, level)
        hs, tp, angle, level = (np.asarray(values, float).ravel() for values in given)
        has_level = np.isfinite(level)
        if self._usual_level is None:
            self._usual_level = float(level[has_level].mean()) if has_level.any() else 0.0
        level = np.where(has_level, level, self._usual_level)
        angle = signed_angle(np.where(np.isfinite(angle), angle, 0))
        fine = np.abs(angle) / _FINE_ANGLES[1]
        below = np.minimum(fine.astype(np.intp), len(_FINE_ANGLES) - 2)
        flux_share, position = (
            values[below] + np.diff(values)[below] * (fine - below)
            for values in (self._angles.flux_shares, self._angles.positions)
        )
        is_known = np.isfinite(hs) & ((hs <= 0) | (np.isfinite(tp) & (tp > 0)))
        (rows,) = np.nonzero(is_known & (hs > 0) & (flux_share > 0) & (self.shore.depth + level > DRY_DEPTH))
        found = np.where(is_known, np.array([[0], [np.nan], [1], [1], [1]]), np.nan)
        level, square_hs = level[rows], hs[rows] * np.sqrt(flux_share[rows])
        scale = self.shore.offshore_depth / (self.shore.offshore_depth + level)
        scaled = (
            (self.shore.depth + level) * scale,
            tp[rows].clip(*_PERIOD_LIMITS) * np.sqrt(scale),
            square_hs * scale,
        )
        values = self._look_up(_Scaled._make([*map(np.log, scaled), position[rows]])).T
        found[0, rows] = square_hs * np.exp(values[0])
        found[1, rows] = np.where(angle[rows] < 0, -values[1], values[1])
        found[2:, rows] = values[2:]
        return SiteSeas(*found.reshape(len(found), *given[0].shape))

    def _look_up(self, seas: _Scaled) -> SingleArray:
        values, left = np.empty((len(seas.depth), len(SiteSeas._fields)), np.float32), np.arange(len(seas.depth))
        for grid in self._grids:
            if (inside := grid.covers(seas)).all() and len(left) == len(values):
                return grid.at(seas)
            values[left[inside]] = grid.at(seas.select(inside))
            left, seas = left[~inside], seas.select(~inside)
        if len(left):
            self._grids.append(_Grid.covering(self.shore, self._angles, seas))
            values[left] = self._grids[-1].at(seas)
        return values
