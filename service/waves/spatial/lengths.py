"""The length of contours and crests per unit area (1/m), in theory: eq. 37 to 48.

Elevation thresholds are in √m00, and slope thresholds in k̄ √m00.
"""

import numpy as np
from scipy.special import ellipe, ndtr

from service.waves.constants import FloatArray
from service.waves.spatial.components import turned
from service.waves.spatial.densities import gaussian_elevation, tayfun_elevation
from service.waves.spatial.moments import Moments, principal_values

CREST_OVER_CONTOUR = 1 / 3  # eq. 44 and 47
_NORMAL_NODES = np.linspace(-5, 5, 60)


def elliptic_factor(gamma: float) -> float:
    """f(γ) of eq. 37, from 1 for long crests to 1.1107."""
    return float(ellipe(1 - gamma**2) / np.sqrt(1 + gamma**2))


def _mean_gradient(covariance: FloatArray) -> float:
    """The mean size of a Gaussian vector. Its principal axes make the result hold at any heading."""
    least, most = principal_values(covariance)
    return float(np.sqrt(2 / np.pi * (least + most)) * elliptic_factor(np.sqrt(least / most))) if most else 0.0


def contour_length(moments: Moments, thresholds: FloatArray) -> FloatArray:
    """Eq. 37."""
    return gaussian_elevation(thresholds) * _mean_gradient(moments.second / moments.m00)


def second_order_contour_length(moments: Moments, thresholds: FloatArray, significant_slope: float) -> FloatArray:
    """Eq. 37 with Tayfun's density of the elevation in place of Gauss's."""
    return tayfun_elevation(thresholds, significant_slope) * _mean_gradient(moments.second / moments.m00)


def crest_length(moments: Moments, thresholds: FloatArray) -> FloatArray:
    """Eq. 44."""
    return CREST_OVER_CONTOUR * contour_length(moments, thresholds)


def second_order_crest_length(moments: Moments, thresholds: FloatArray, significant_slope: float) -> FloatArray:
    """Eq. 48."""
    return CREST_OVER_CONTOUR * second_order_contour_length(moments, thresholds, significant_slope)


def slope_contour_length(moments: Moments, thresholds: FloatArray) -> FloatArray:
    """Eq. 40: half the contours of the envelope, with γ from the central moments."""
    return thresholds * np.exp(-(thresholds**2) / 2) * _mean_gradient(moments.central / moments.m00) / 2


def slope_crest_length(moments: Moments, thresholds: FloatArray) -> FloatArray:
    """Eq. 47."""
    return CREST_OVER_CONTOUR * slope_contour_length(moments, thresholds)


def zero_phase_length(moments: Moments, thresholds: FloatArray) -> FloatArray:
    """How far the lines of zero phase run across the waves above an elevation, with no empirical third.

    A line along the waves meets k1/2π of them in a meter, and the mean k1 is the same at every amplitude.
    """
    return np.asarray(np.hypot(*moments.mean_vector) / (2 * np.pi) * np.exp(-(thresholds**2) / 2))


def slope_zero_phase_length(moments: Moments, thresholds: FloatArray) -> FloatArray:
    """The same above a slope: the mean of k1/2π where a|k| is above it, by eq. A13.

    The slope is a k̄ + g with g Gaussian. For each g, the Rayleigh amplitudes between two roots fall short.
    """
    mean = float(np.hypot(*moments.mean_vector))
    variances, axes = np.linalg.eigh(moments.central / moments.m00)
    normal = np.reshape(np.meshgrid(_NORMAL_NODES, _NORMAL_NODES), (2, -1))
    weights = np.exp(-(normal**2).sum(axis=0) / 2)
    g1, g2 = axes * np.sqrt(np.maximum(variances, 0)) @ normal / mean
    along, across = turned(g1, g2, float(np.arctan2(moments.m01, moments.m10)))
    reach = np.sqrt(np.maximum((thresholds[:, None] * moments.mean_wavenumber / mean) ** 2 - across**2, 0))

    def above(amplitude: FloatArray) -> FloatArray:
        """The integral of k1/k̄ over the greater amplitudes."""
        amplitude = np.maximum(amplitude, 0)
        return np.asarray(np.exp(-(amplitude**2) / 2) + np.sqrt(2 * np.pi) * along * ndtr(-amplitude))

    shares = above(reach - along) + (above(np.zeros(1)) - above(-reach - along))
    return np.asarray(np.maximum(shares @ weights / weights.sum(), 0) * mean / (2 * np.pi))
