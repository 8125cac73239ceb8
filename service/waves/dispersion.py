"""Linear dispersion, and the limits on a wave that follow from it. A depth of None is deep water."""

import numpy as np

from service.waves.constants import GRAVITY, FloatArray, Values

MICHE_STEEPNESS = 0.142  # H/L of the highest wave in deep water
BREAKER_INDEX = 0.78  # H/d of the highest solitary wave: McCowan (1894)
_HUNT = (0.00011, 0.00039, 0.00171, 0.00654, 0.02174, 0.06320, 0.16084, 0.35550, 0.66667, 1.0)  # Hunt (1979)
_DEEP_KD = 50.0  # beyond it tanh is 1


def wavenumber(frequency: Values, depth: Values | None = None) -> FloatArray:
    """The wavenumber (rad/m) of a frequency (Hz)."""
    deep = (2 * np.pi * np.asarray(frequency, dtype=np.float64)) ** 2 / GRAVITY
    if depth is None:
        return deep
    deep_kd = np.maximum(deep * depth, 1e-200)
    held = np.minimum(deep_kd, _DEEP_KD)
    series = _HUNT[0] * held + _HUNT[1]
    for coefficient in _HUNT[2:]:
        series *= held
        series += coefficient
    kd = np.sqrt(deep_kd) * np.sqrt(deep_kd + 1 / series)
    # From a start within 0.01 %, one step of Halley's method leaves under 10⁻¹³.
    tanh = np.tanh(kd)
    excess, bend = kd * tanh - deep_kd, 1 - tanh * tanh
    slope = tanh + kd * bend
    kd = kd - excess / (slope - excess * bend * (1 - kd * tanh) / slope)
    return np.where(deep == 0, 0.0, kd / depth)


def frequency_of(k: Values, depth: Values | None = None) -> FloatArray:
    """The frequency (Hz) of a wavenumber (rad/m)."""
    squared = GRAVITY * np.asarray(k, dtype=np.float64) * (1.0 if depth is None else np.tanh(k * depth))
    return np.asarray(np.sqrt(squared) / (2 * np.pi))


def group_velocity(frequency: Values, depth: Values | None = None) -> FloatArray:
    """The group velocity (m/s) of a frequency above zero (Hz)."""
    k = wavenumber(frequency, depth)
    half_celerity = np.pi * frequency / k
    if depth is None:
        return np.asarray(half_celerity)
    twice_kd = np.minimum(2 * k * depth, 700)  # sinh overflows just above
    return np.asarray(half_celerity * (1 + twice_kd / np.sinh(twice_kd)))


def breaking_height(period: Values, depth: Values | None = None) -> FloatArray:
    """The highest wave (m) of a period (s): Miche (1944), capped at McCowan's share of the depth."""
    k = wavenumber(1 / period, depth)
    deep_limit = MICHE_STEEPNESS * 2 * np.pi / k
    if depth is None:
        return np.asarray(deep_limit)
    return np.asarray(np.minimum(deep_limit * np.tanh(k * depth), BREAKER_INDEX * depth))


def steepness(hs: Values, period: Values) -> FloatArray:
    """Hs over the deep-water length of a period: Battjes (1970), eq. 1."""
    return np.asarray(2 * np.pi * hs / (GRAVITY * period**2))


def ursell_number(hs: Values, tm01: Values, depth: Values | None) -> FloatArray:
    """Hs / (k1² d³), with k1 the wavenumber of Tm01: Forristall (2000). Zero in deep water."""
    if depth is None:
        return np.zeros(np.broadcast(hs, tm01).shape)
    return np.asarray(hs / (wavenumber(1 / tm01, depth) ** 2 * depth**3))
