"""The length of contours and crests per unit area (1/m), in theory: eq. 37 to 48.

Elevation thresholds are in √m00, and slope thresholds in k̄ √m00.
"""

import numpy as np
from scipy.special import ellipe

from service.waves.constants import FloatArray
from service.waves.spatial.densities import gaussian_elevation, tayfun_elevation
from service.waves.spatial.moments import Moments, principal_values

CREST_OVER_CONTOUR = 1 / 3  # eq. 44 and 47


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
