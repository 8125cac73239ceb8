"""The autocorrelation of the surface, and the two values of it that height models use.

The functions take bin variances whose last axis matches `frequencies`. With cycles per meter in place of
Hz they give the spatial autocorrelation.
"""

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray

# The first minimum of a one-peaked sea lies near half a mean period; a swell under a wind sea puts it later.
_SEARCH_LAGS = np.concatenate([np.arange(0.05, 1.0, 0.05), np.geomspace(1.0, 30, 50)])  # in Tm02
_NEWTON_STEPS = 4


def autocorrelation(frequencies: FloatArray, variances: FloatArray, lags: FloatArray) -> NDArray[np.complex128]:
    """Ψ + iΨ̂ of Romero and Melville (2011), eq. 20 and 21. Its modulus is the κ of Rice's envelope.

    `lags` (s) broadcasts against the axes of `variances` other than the last.
    """
    phases = 2 * np.pi * np.asarray(lags)[..., None] * frequencies
    real, imaginary = np.vecdot(np.cos(phases), variances), np.vecdot(np.sin(phases), variances)
    return np.asarray((real + 1j * imaginary) / variances.sum(axis=-1))


def half_period_envelope(frequencies: FloatArray, variances: FloatArray) -> FloatArray:
    """Tayfun's r_m: the envelope of the autocorrelation at half of Tm01."""
    tm01 = variances.sum(axis=-1) / (variances @ frequencies)
    return np.asarray(np.minimum(np.abs(autocorrelation(frequencies, variances, tm01 / 2)), 1))


def first_minimum(frequencies: FloatArray, variances: FloatArray) -> FloatArray:
    """Boccotti's Ψ*: the depth of the autocorrelation's first minimum below zero.

    A minimum above zero is a ripple on a longer wave and is passed over. Where none follows, Ψ* is 1,
    which is Rayleigh's law and the safe side.
    """
    rows = variances.reshape(-1, len(frequencies))
    rows = rows / rows.sum(axis=1, keepdims=True)
    tm02 = 1 / np.sqrt(rows @ frequencies**2)
    lags, previous = np.zeros(len(rows)), np.ones(len(rows))
    searching = np.arange(len(rows))
    for lag in _SEARCH_LAGS:
        value = np.vecdot(np.cos(2 * np.pi * lag * tm02[searching, None] * frequencies), rows[searching])
        goes_on = (value < previous[searching]) | (previous[searching] >= 0)
        searching = searching[goes_on]
        if not searching.size:
            break
        lags[searching], previous[searching] = lag * tm02[searching], value[goes_on]
    omega = 2 * np.pi * frequencies
    for _ in range(_NEWTON_STEPS):
        phases = lags[:, None] * omega
        slope, curvature = -(rows * np.sin(phases)) @ omega, -(rows * np.cos(phases)) @ omega**2
        step = np.divide(slope, curvature, out=np.zeros_like(slope), where=curvature > 0)
        lags = lags - np.clip(step, -0.05 * lags, 0.05 * lags)
    depth = -np.minimum(np.vecdot(np.cos(lags[:, None] * omega), rows), previous)
    depth[searching] = 1
    return np.asarray(np.clip(depth, 0, 1).reshape(variances.shape[:-1]))
