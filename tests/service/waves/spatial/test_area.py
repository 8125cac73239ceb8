"""The highest crest over an area, against seas simulated in space and time."""

from functools import cache

import numpy as np
import pytest
from scipy import fft

from api_schemas.spatial import SpatialSpectrumRequest
from service.analyses.spatial_spectrum import analyze_spatial_spectrum
from service.waves.dispersion import wavenumber

G, HS, TP, SPREADING, DURATION, STEP = 9.80665, 7.0, 10.0, 25.0, 1024.0, 0.25
HIGHEST = 0.3  # Hz
FREQUENCIES = np.arange(int(0.05 * DURATION), int(HIGHEST * DURATION) + 1) / DURATION
OMEGA = 2 * np.pi * FREQUENCIES
X = FREQUENCIES * TP
SHAPE = X**-5 * np.exp(-1.25 * X**-4) * 3.3 ** np.exp(-((X - 1) ** 2) / (2 * np.where(X < 1, 0.07, 0.09) ** 2))
VARIANCES = (HS / 4) ** 2 * SHAPE / SHAPE.sum()
HEADINGS = np.radians(np.arange(-100, 101, 10.0))
SHARES = np.cos(HEADINGS / 2) ** (4 / np.radians(SPREADING) ** 2 - 2)
SHARES /= SHARES.sum()
INTERACTING = OMEGA**2 < 2 * G / HS
REALIZATIONS, CANDIDATES, BANDS = 250, 3, 30  # the mean maximum has a standard error of 0.7 %


@cache
def kernels(depth):
    """Sharma and Dean's (1979) kernels, between groups of neighboring frequencies at each heading."""
    groups = np.array_split(np.flatnonzero(INTERACTING), BANDS)
    k = np.outer([wavenumber(FREQUENCIES[group].mean(), depth) for group in groups], np.exp(1j * HEADINGS)).ravel()

    def rate(vector):
        return np.abs(vector) * np.tanh(np.abs(vector) * depth)

    r, bound, both = np.sqrt(rate(k)), np.abs(k) ** 2 - rate(k) ** 2, []
    for sign in (1, -1):
        total, cross = r[:, None] + sign * r, np.outer(k, k.conj()).real - sign * np.outer(r, r) ** 2
        forcing = total * (np.outer(bound, r) + sign * np.outer(r, bound)) + 2 * total**2 * cross
        forced = forcing / (total**2 - rate(k[:, None] + sign * k) - 1e-14)
        both.append((forced - cross) / np.outer(r, r) + r[:, None] ** 2 + r**2)
    np.fill_diagonal(both[1], 0)
    return [group[0] for group in groups], *both


def correction(waves, depth):
    starts, plus, minus = kernels(depth)
    grouped = np.add.reduceat(waves[INTERACTING], starts).ravel()
    real, imaginary = grouped.real, grouped.imag
    return (real @ plus @ real - imaginary @ plus @ imaginary + real @ minus @ real + imaginary @ minus @ imaginary) / 4


def simulated_maxima(length, width, depth):
    """The mean over realizations of the highest linear and second-order crest."""
    generator, count = np.random.default_rng(0), int(DURATION / STEP)
    x, y = (
        axis.ravel()
        for axis in np.meshgrid(np.linspace(0, length, length // 4 + 1), np.linspace(0, width, width // 6 + 1))
    )
    reach = np.outer(np.cos(HEADINGS), x) + np.outer(np.sin(HEADINGS), y)
    phases = np.exp(-1j * wavenumber(FREQUENCIES, depth)[:, None, None] * reach).astype(np.complex64)
    bins, maxima = np.rint(FREQUENCIES * DURATION).astype(int), []
    for _ in range(REALIZATIONS):
        waves = np.sqrt(np.outer(VARIANCES, SHARES)) * generator.standard_normal((len(OMEGA), 2 * len(SHARES))).view(
            complex
        )
        spectra = np.zeros((len(x), count // 2 + 1), np.complex64)
        spectra[:, bins] = (waves[:, None, :].astype(np.complex64) @ phases)[:, 0].T / 2
        sea = fft.irfft(spectra, norm="forward")
        highest = sea.max(axis=0)
        peaks = np.flatnonzero((highest > np.roll(highest, 1)) & (highest >= np.roll(highest, -1)))
        raised = [
            highest[t]
            + correction(waves * phases[..., sea[:, t].argmax()] * np.exp(1j * OMEGA * t * STEP)[:, None], depth)
            for t in peaks[np.argsort(highest[peaks])[-CANDIDATES:]]
        ]
        maxima.append((highest.max(), max(raised)))
    return np.mean(maxima, axis=0)


@pytest.mark.parametrize(("length", "width", "depth"), [(100, 0, 1000), (0, 96, 1000), (80, 48, 1000), (24, 24, 30)])
def test_the_highest_crest_over_an_area(length, width, depth):
    table = {
        "kind": "tabulated",
        "frequencies": FREQUENCIES,
        "directions": 270 - np.degrees(HEADINGS),
        "density": np.outer(VARIANCES * DURATION, SHARES / 10),
    }
    request = SpatialSpectrumRequest(
        spectrum=table, area={"length": length, "width": width}, duration=DURATION, depth=depth
    )
    result = analyze_spatial_spectrum(request).area_maximum
    linear, second_order = simulated_maxima(length, width, depth)
    # The formula counts each wave of a high group, so it bounds the linear crest from above.
    assert 0.99 < result.linear.expected / linear < 1.05
    assert result.second_order.expected == pytest.approx(second_order, rel=0.03)
