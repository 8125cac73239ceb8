"""Gaussian surfaces made without the product's code. Headings are degrees from x toward y."""

import numpy as np

PEAK = 2 * np.pi / 100  # rad/m


def wavenumbers(shape, dx, dy):
    return np.meshgrid(2 * np.pi * np.fft.fftfreq(shape[1], dx), 2 * np.pi * np.fft.fftfreq(shape[0], dy))


def wind_sea(kx, ky, heading, exponent=10):
    """JONSWAP times cos-2s, over wavenumber and up to 6 kp, at no particular scale."""
    x = np.sqrt(np.maximum(np.hypot(kx, ky) / PEAK, 0.05))
    peak = 3.3 ** np.exp(-((x - 1) ** 2) / (2 * np.where(x < 1, 0.07, 0.09) ** 2))
    spreading = np.abs(np.cos((np.arctan2(ky, kx) - np.radians(heading)) / 2)) ** (2 * exponent)
    return x**-8 * np.exp(-1.25 * x**-4) * peak * spreading * (x**2 < 6)


def swell(kx, ky, heading):
    k = (kx + 1j * ky) * np.exp(-1j * np.radians(heading)) / PEAK
    return np.exp(-(((k.real - 1) / 0.15) ** 2 + (k.imag / 0.2) ** 2) / 2)


def gaussian_surface(shape, dx=5.0, dy=5.0, heading=0.0, seed=0, form=wind_sea):
    """Hs is 4 m. The grid is cut from a larger one, so that it is not periodic."""
    larger = tuple(max(n + n // 4, 256) for n in shape)
    variances = form(*wavenumbers(larger, dx, dy), heading)
    noise = np.random.default_rng(seed).standard_normal((2, *larger))
    field = np.fft.ifft2(np.sqrt(variances / variances.sum()) * (noise[0] + 1j * noise[1]), norm="forward")
    return field.real[: shape[0], : shape[1]].copy()
