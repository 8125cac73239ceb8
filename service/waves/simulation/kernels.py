"""The sum and difference kernels of Sharma and Dean (1979), as Forristall (2000) writes them.

η2 = ¼ Σᵢ Σⱼ aᵢ aⱼ [K⁺ cos(ψᵢ + ψⱼ) + K⁻ cos(ψᵢ − ψⱼ)]. This plain NumPy form is the reference for the fast ones.
"""

import numpy as np

from service.waves.constants import FloatArray, Values


def deep_wavenumber(k: Values, depth: float | None) -> FloatArray:
    """R = k tanh kd = ω²/g (rad/m)."""
    return np.asarray(k if depth is None else k * np.tanh(k * depth))


def interaction_kernels(ki: Values, kj: Values, cosine: Values, depth: float | None) -> tuple[FloatArray, FloatArray]:
    """K⁺ and K⁻ (1/m) of two wavenumbers (rad/m) and the cosine of the angle between them.

    The difference term of a wave with itself only shifts the mean level, and is given as zero.
    """
    big_ri, big_rj = deep_wavenumber(ki, depth), deep_wavenumber(kj, depth)
    ri, rj = np.sqrt(big_ri), np.sqrt(big_rj)
    ri_bj, rj_bi = ri * (kj**2 - big_rj**2), rj * (ki**2 - big_ri**2)
    dot, product = ki * kj * cosine, big_ri * big_rj
    k_sum = np.sqrt((ki - kj) ** 2 + 2 * ki * kj * np.maximum(1 + cosine, 0))
    k_difference = np.sqrt((ki - kj) ** 2 + 2 * ki * kj * np.maximum(1 - cosine, 0))
    is_mean = k_difference == 0

    s = ri + rj
    d_sum = (s * (ri_bj + rj_bi) + 2 * s**2 * (dot - product)) / (s**2 - deep_wavenumber(k_sum, depth))
    s = ri - rj
    mismatch = np.where(is_mean, 1.0, s**2 - deep_wavenumber(k_difference, depth))
    d_difference = (s * (rj_bi - ri_bj) + 2 * s**2 * (dot + product)) / mismatch

    plus = (d_sum - dot + product) / (ri * rj) + big_ri + big_rj
    minus = (d_difference - dot - product) / (ri * rj) + big_ri + big_rj
    return plus, np.where(is_mean, 0.0, minus)
