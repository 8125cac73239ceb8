from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from service.waves.parametric import jonswap
from service.waves.spatial.components import Components, in_band
from service.waves.spatial.crests import Contours, CrestField, Lattice, crest_lines
from service.waves.spatial.grid import grid_variances, grid_wavenumbers
from service.waves.spatial.moments import moments_of
from service.waves.spatial.sea import sea_of_spectrum
from service.waves.spatial.transects import transects
from service.waves.spreading import CosineSpreading
from tests.support.surfaces import gaussian_surface


@pytest.mark.parametrize(("spreading", "depth"), [(0, None), (25, None), (40, 15)])
def test_a_sea_on_a_grid_keeps_its_moments(spreading, depth):
    sea = sea_of_spectrum(replace(jonswap(4, 8), spreading=CosineSpreading(123, spreading)), depth)
    k1, k2 = (axis.ravel() for axis in np.broadcast_arrays(*grid_wavenumbers((256, 256), 5, 5)))
    on_grid = moments_of(Components(k1, k2, grid_variances(sea, 256, 5).ravel()))
    assert vars(on_grid) == pytest.approx(vars(moments_of(sea.in_own_axes(np.pi / 5))), rel=0.01, abs=1e-9)


def test_the_contour_of_a_cone_is_a_circle():
    y, x = np.mgrid[-50:51, -100:101] * np.array([2.0, 1.0])[:, None, None]
    assert Contours(-np.hypot(x, y), Lattice(1, 2)).length(-60) == pytest.approx(2 * np.pi * 60 / 200**2, rel=1e-3)


@pytest.mark.parametrize(("spacing", "angle"), [(2.5, 0), (5, 25), (12.5, 0), (12.5, -40)])
def test_one_crest_of_known_length(spacing, angle):
    y, x = np.mgrid[0:1600:spacing, 0:1600:spacing]
    place = (x - 803 + 1j * (y - 700)) * np.exp(-1j * np.radians(angle))
    surface = np.exp(-((place.real / 130) ** 2) - (place.imag / 250) ** 2) * np.cos(2 * np.pi * place.real / 100)
    band = in_band(*grid_wavenumbers(surface.shape, spacing, spacing), 2 * np.pi / 100)
    analytic = 2 * np.fft.ifft2(np.fft.fft2(surface) * band)
    crests = CrestField(surface, crest_lines(analytic), Lattice(spacing, spacing)).crests(0.7)
    assert crests.length == pytest.approx([500 * np.sqrt(-np.log(0.7))], rel=0.05)
    assert (*crests.x, *crests.y) == pytest.approx((803, 700), abs=spacing / 2)
    assert np.degrees(crests.angle) % 180 == pytest.approx([90 + angle], abs=1)


def test_heights_along_rows_match_a_plain_loop():
    surface, heights = gaussian_surface((12, 200)), []
    for row in surface:
        ups = [i for i in range(1, len(row)) if row[i - 1] < 0 < row[i]]
        heights += [np.ptp(row[first:last]) for first, last in pairwise(ups)]
    usable = np.ones(surface.shape, bool)
    for lines in (
        transects(surface, usable, 5, 3, 0),
        transects(surface[:, ::-1], usable, 5, 3, np.pi),
        transects(surface.T, usable.T, 3, 5, np.pi / 2),
    ):
        assert np.sort(lines.waves.height) == pytest.approx(np.sort(heights), rel=1e-5)


@pytest.mark.parametrize("heading", [0.3, 1.0, 2.5, -2.0])
def test_oblique_lines_give_a_plane_waves_height_and_length(heading):
    y, x = np.mgrid[0:500:3, 0:700:4]
    surface = np.cos(2 * np.pi * (x * np.cos(heading) + y * np.sin(heading)) / 97)
    lines = transects(surface, np.ones(x.shape, bool), 4, 3, heading)
    np.testing.assert_allclose(lines.waves.height, 2, rtol=0.012)
    np.testing.assert_allclose((lines.waves.end - lines.waves.start) * lines.step, 97, rtol=2e-3)
