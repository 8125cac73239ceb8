"""The probability densities of the elevation and of the local wave, at a point taken at random."""

import numpy as np
from scipy.special import ndtr

from service.waves.constants import FloatArray
from service.waves.spatial.moments import Moments, principal_values

LEAST_BANDWIDTH = 1e-3  # below it the wavelength has one value, and no density
_AZIMUTHS = 200  # in each half of the circle


def gaussian_elevation(elevation: FloatArray) -> FloatArray:
    """Eq. 9, for an elevation in √m00."""
    return np.asarray(np.exp(-(elevation**2) / 2) / np.sqrt(2 * np.pi))


def tayfun_elevation(elevation: FloatArray, significant_slope: float) -> FloatArray:
    """Eq. 10 and 11, for an elevation in √m00. It is zero below −3/(8 ss), where the form ends."""
    root = np.sqrt(np.maximum(1 + 2 * significant_slope * elevation, 0))  # 1 + G
    stretch = root * (2 * root - 1)
    scale = max(1 - 7 * significant_slope**2 / 8, 0) / np.sqrt(np.maximum(stretch, 1e-12))
    return np.where(stretch > 1e-12, scale * gaussian_elevation(2 * elevation / (1 + root)), 0.0)


def amplitude_and_wavelength(amplitude: FloatArray, wavelength: FloatArray, bandwidth: float) -> FloatArray:
    """Eq. 22 (Xu et al. 2004) in the form that integrates to 1, for a′ = 2a/√(2π m00) and λ′ = k̄/k."""
    energy = np.pi * amplitude**2 / 4
    backward = np.exp(-4 * energy / (bandwidth**2 * wavelength))
    forward = np.exp(-energy * (1 + ((1 - 1 / wavelength) / bandwidth) ** 2))
    return np.asarray(energy / (bandwidth * wavelength**2) * (1 + backward) * forward)


def _form(matrix: FloatArray, u1: FloatArray, u2: FloatArray) -> FloatArray:
    return np.asarray(matrix[0, 0] * u1**2 + 2 * matrix[0, 1] * u1 * u2 + matrix[1, 1] * u2**2)


def local_wavenumber(k1: FloatArray, k2: FloatArray, moments: Moments) -> FloatArray:
    """Eq. A12 for any μ11, per (rad/m)²."""
    spread, mean = moments.central / moments.m00, moments.mean_vector
    distance = _form(np.linalg.inv(spread).astype(np.float64), k1 - mean[0], k2 - mean[1])
    return np.asarray(1 / (np.pi * np.sqrt(np.linalg.det(spread)) * (1 + distance) ** 2))


def _over_amplitudes(a: float, b: FloatArray, c: FloatArray) -> FloatArray:
    """∫ r exp(−(a r² − 2 b r + c)/2) dr over r > 0."""
    z = b / np.sqrt(a)
    return np.asarray((np.exp(-c / 2) + np.sqrt(2 * np.pi) * z * ndtr(z) * np.exp((z**2 - c) / 2)) / a)


def slope_vector(s1: FloatArray, s2: FloatArray, moments: Moments) -> FloatArray:
    """Eq. A14 for any μ11: given a Rayleigh amplitude a, the slope is Gaussian about a k̄ with covariance μ."""
    inverse, mean = np.linalg.inv(moments.central).astype(np.float64), moments.sigma * moments.mean_vector
    pull = inverse @ mean
    integral = _over_amplitudes(1 + float(mean @ pull), pull[0] * s1 + pull[1] * s2, _form(inverse, s1, s2))
    return np.asarray(integral / (2 * np.pi * np.sqrt(np.linalg.det(moments.central))))


def xu_slope(slope: FloatArray, moments: Moments) -> FloatArray:
    """The density of a|k| that eq. 22 implies."""
    scale, nu = moments.sigma * moments.mean_wavenumber, max(moments.bandwidth, LEAST_BANDWIDTH)
    x = slope / scale
    both = sum(_over_amplitudes(1 + nu**-2, sign * x / nu**2, (x / nu) ** 2) for sign in (1, -1))
    return np.asarray(both / (np.sqrt(2 * np.pi) * nu * scale))


def longuet_higgins_slope(slope: FloatArray, moments: Moments) -> FloatArray:
    """Eq. A14 summed over all azimuths. Its limit for long crests is eq. 22's."""
    if not moments.has_two_dimensional_envelope:
        return xu_slope(slope, moments)
    # The nodes crowd toward the mean direction and its opposite, where a narrow sea has all its slopes.
    width = np.sqrt(principal_values(moments.central)[0]) / moments.rms_slope
    steps = np.arcsinh(np.pi / 2 / width) * (2 * np.arange(_AZIMUTHS) + 1 - _AZIMUTHS) / _AZIMUTHS
    angles = np.arctan2(moments.m01, moments.m10) + width * np.sinh(steps)
    s1, s2 = np.outer(slope, np.cos(angles)), np.outer(slope, np.sin(angles))
    both = slope_vector(s1, s2, moments) + slope_vector(-s1, -s2, moments)
    return np.asarray(slope * (both @ np.cosh(steps)) * width * (steps[1] - steps[0]))


def rayleigh_slope(slope: FloatArray, moments: Moments) -> FloatArray:
    """Eq. 35."""
    variance = moments.m00 * moments.mean_wavenumber**2
    return np.asarray(slope / variance * np.exp(-(slope**2) / (2 * variance)))
