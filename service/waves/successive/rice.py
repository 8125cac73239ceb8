"""Rice's joint law of two values of the envelope: Arhan and Ezraty (1978), eq. 1, 4 and 5."""

import numpy as np
from scipy.special import ellipe, ellipkm1, i0e, i1e

from service.waves.constants import FloatArray, Values

MAX_KAPPA = 1 - 1e-12  # at 1 the law has no density, and a run no end
_BISECTIONS = 42


def rayleigh_density(height: Values) -> FloatArray:
    return np.asarray(height / 4 * np.exp(-(height**2) / 8))


def spread(kappa: Values) -> FloatArray:
    """The standard deviation of the height that follows a high one."""
    return np.asarray(2 * np.sqrt(1 - kappa**2))


def next_density(height: Values, following: Values, kappa: Values) -> FloatArray:
    """Eq. 1 over its Rayleigh margin. The scaled Bessel function keeps it finite as κ nears 1."""
    variance = 4 * (1 - kappa**2)
    center = kappa * height
    scaled = following / variance
    return np.asarray(scaled * i0e(center * scaled) * np.exp(-((following - center) ** 2) / (2 * variance)))


def next_mean(height: Values, kappa: Values) -> FloatArray:
    """The mean of `next_density`."""
    deviation = spread(kappa)
    t = (kappa * height / (2 * deviation)) ** 2
    return np.asarray(deviation * np.sqrt(np.pi / 2) * ((1 + 2 * t) * i0e(t) + 2 * t * i1e(t)))


def correlation(kappa: Values) -> FloatArray:
    """Eq. 4 and 5 in closed form, with complete elliptic integrals of modulus κ."""
    rest = np.maximum(1 - kappa**2, 1e-300)
    return np.asarray(np.clip((ellipe(1 - rest) - rest * ellipkm1(rest) / 2 - np.pi / 4) / (1 - np.pi / 4), 0, 1))


def kappa_of(correlations: FloatArray) -> FloatArray:
    """The inverse of `correlation`."""
    low, step = np.zeros_like(correlations), 1.0
    for _ in range(_BISECTIONS):
        step /= 2
        low += step * (correlation(low + step) < correlations)
    return np.asarray(np.minimum(low, MAX_KAPPA))
