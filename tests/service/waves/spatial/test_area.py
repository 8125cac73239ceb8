"""The highest crest over an area, against seas simulated in space and time."""

from functools import cache

import numpy as np
import pytest
from scipy import fft, ndimage

from api_schemas.spatial import SpatialSpectrumRequest
from service.analyses.spatial_spectrum import analyze_spatial_spectrum
from service.waves.dispersion import wavenumber
from service.waves.spatial.area import derivative_covariance, excursions_in
from service.waves.spatial.components import Components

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
REALIZATIONS, CANDIDATES, BANDS = 250, 3, 30  # the mean maximum has a standard error of 0.4 %
SIGMA, LEVEL = HS / 4, 2.5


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


def gain_between_samples(sea):
    """How far a parabola along each axis rises above the highest sample."""
    top, gain = np.unravel_index(sea.argmax(), sea.shape), 0
    for axis, place in enumerate(top):
        if 0 < place < sea.shape[axis] - 1:
            before, middle, after = sea[(*top[:axis], slice(place - 1, place + 2), *top[axis + 1 :])]
            gain += (after - before) ** 2 / (8 * (2 * middle - before - after))
    return gain


def count_excursions(above):
    """Corners join, or the grid would cut the thin, slanting track of a crest into pieces."""
    is_reached = above.any(axis=(0, 1))
    return ndimage.label(above[..., is_reached | np.roll(is_reached, 1)], np.ones((3, 3, 3)))[1]


def simulate(length, width, depth):
    """The mean highest linear and second-order crest, and the mean number of excursions above LEVEL."""
    generator, count = np.random.default_rng(0), int(DURATION / STEP)
    x, y = np.meshgrid(np.linspace(0, length, length // 4 + 1), np.linspace(0, width, width // 6 + 1))
    reach = np.outer(np.cos(HEADINGS), x) + np.outer(np.sin(HEADINGS), y)
    phases = np.exp(-1j * wavenumber(FREQUENCIES, depth)[:, None, None] * reach).astype(np.complex64)
    bins, rows = np.rint(FREQUENCIES * DURATION).astype(int), []
    for _ in range(REALIZATIONS):
        noise = generator.standard_normal((len(OMEGA), 2 * len(SHARES))).view(complex)
        waves = np.sqrt(np.outer(VARIANCES, SHARES)) * noise
        spectra = np.zeros((x.size, count // 2 + 1), np.complex64)
        spectra[:, bins] = (waves[:, None, :].astype(np.complex64) @ phases)[:, 0].T / 2
        sea = fft.irfft(spectra, norm="forward")
        highest, box = sea.max(axis=0), sea.reshape(*x.shape, count)
        peaks = np.flatnonzero((highest > np.roll(highest, 1)) & (highest >= np.roll(highest, -1)))
        raised = [
            highest[t]
            + correction(waves * phases[..., sea[:, t].argmax()] * np.exp(1j * OMEGA * t * STEP)[:, None], depth)
            for t in peaks[np.argsort(highest[peaks])[-CANDIDATES:]]
        ]
        gain, eighth = gain_between_samples(box), np.mean(np.square(np.square(np.square(sea[::2, ::4] / SIGMA))))
        rows.append((eighth - 105, highest.max() + gain, max(raised) + gain, count_excursions(box > LEVEL * SIGMA)))
    # The mean of (η/σ)⁸ is 105. Taking out each result's trend with it halves the sampling error.
    rows = np.array(rows)
    return np.polyfit(rows[:, 0], rows[:, 1:], 1)[1]


def excursions_by_formula(length, width, depth):
    """With Adler's exact ξ² − 1, of which Fedele keeps the ξ²."""
    k = np.outer(wavenumber(FREQUENCIES, depth), np.exp(1j * HEADINGS)).ravel()
    covariance = derivative_covariance(Components(k.real, k.imag, np.outer(VARIANCES, SHARES).ravel()), depth)
    excursions = excursions_in(covariance, length, width, DURATION)
    return np.exp(excursions.log_count(LEVEL)) - excursions.volume * np.exp(-(LEVEL**2) / 2)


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
    linear, second_order, excursions = simulate(length, width, depth)
    # 5 % of the count is 0.4 % of the crest, and the grid misses the smallest excursions. So it is not the count that
    # leaves the linear crest 1 to 3 % high, but that excursions come in groups.
    assert excursions == pytest.approx(excursions_by_formula(length, width, depth), rel=0.05)
    assert result.linear.expected == pytest.approx(linear, rel=0.03)
    assert result.second_order.expected == pytest.approx(second_order, rel=0.03)
