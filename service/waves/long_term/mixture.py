"""A mixture of two generalized Pareto laws, for many draws of its parameters at once."""

from typing import NamedTuple

import numpy as np

from service.waves.constants import FloatArray, SingleArray
from service.waves.distributions import NEGLIGIBLE_HAZARD

_LEAST_LOG, _STEEP = -200.0, 0.3
_LEAST_BASE, _NEXT_TO_ONE = np.float32(1e-30), np.nextafter(np.float32(1), np.float32(0))


def _log_power(excess: FloatArray, scale: FloatArray, shape: FloatArray, exponent: FloatArray) -> FloatArray:
    """ln (1 + ξ x/σ)^exponent. It has a floor, since arithmetic on far smaller numbers is slow."""
    base = shape / scale * excess
    base += 1
    if exponent.min() > _STEEP:  # past its end, such a tail comes to the floor by itself
        logs = np.log(base.clip(1e-300, np.inf, out=base), out=base)
        return np.asarray(np.multiply(logs, exponent, out=logs).clip(_LEAST_LOG, np.inf, out=logs))
    is_past_end = base <= 0
    base[is_past_end] = 1
    logs = np.log(base, out=base)
    logs *= exponent
    logs[is_past_end] = _LEAST_LOG
    return np.asarray(logs.clip(_LEAST_LOG, np.inf, out=logs))


def _rough_survival(excess: SingleArray, share: FloatArray, scale: FloatArray, shape: FloatArray) -> SingleArray:
    """With u = 1 + ξ x/σ as it was rounded, ln u/(1 − u) keeps its digits where ξ is next to 0."""
    logs = excess * (1 / scale).astype(np.float32)
    base = logs * shape.astype(np.float32)
    base += 1
    base.clip(_LEAST_BASE, np.inf, out=base)
    base[base == 1] = _NEXT_TO_ONE
    logs *= np.log(base)
    logs /= np.subtract(1, base, out=base)
    survival = np.exp(logs.clip(-NEGLIGIBLE_HAZARD, 0, out=logs), out=logs)
    survival *= share.astype(np.float32)
    return survival


class Mixture(NamedTuple):
    """A value of each parameter for each draw. They broadcast against the excesses."""

    rare_share: FloatArray
    scale: FloatArray
    shape: FloatArray
    rare_scale: FloatArray
    rare_shape: FloatArray

    def stretched(self, factor: FloatArray | float) -> "Mixture":
        return Mixture(self.rare_share, factor * self.scale, self.shape, factor * self.rare_scale, self.rare_shape)

    def survival(self, excess: FloatArray) -> FloatArray:
        ordinary = np.exp(_log_power(excess, self.scale, self.shape, -1 / self.shape))
        rare = np.exp(_log_power(excess, self.rare_scale, self.rare_shape, -1 / self.rare_shape))
        return np.asarray((1 - self.rare_share) * ordinary + self.rare_share * rare)

    def rough_survival(self, excess: SingleArray) -> SingleArray:
        """The same to about five digits, in a third of the time."""
        survival = _rough_survival(excess, 1 - self.rare_share, self.scale, self.shape)
        if self.rare_share.any():
            survival += _rough_survival(excess, self.rare_share, self.rare_scale, self.rare_shape)
        return survival

    def log_density(self, excess: FloatArray) -> FloatArray:
        """In double precision: it decides which draws are taken, and that must not hang on a machine's rounding."""
        ordinary = _log_power(excess, self.scale, self.shape, -1 / self.shape - 1)
        ordinary += np.log((1 - self.rare_share) / self.scale)
        if self.rare_share.any():
            odds = _log_power(excess, self.rare_scale, self.rare_shape, -1 / self.rare_shape - 1)
            odds += np.log(self.rare_share / self.rare_scale)
            odds -= ordinary
            np.exp(odds, out=odds)
            odds += 1
            ordinary += np.log(odds, out=odds)
        return ordinary
