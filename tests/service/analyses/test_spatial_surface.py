import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.signal import convolve2d

from api_schemas.spatial_surface import SurfaceRequest
from service.analyses.spatial_surface import analyze_surface
from service.errors import InputError
from tests.support.surfaces import PEAK, gaussian_surface, swell, wavenumbers, wind_sea

SEA = gaussian_surface((200, 256), heading=20)
NOISE = np.random.default_rng(1).standard_normal(SEA.shape)


def analyze(elevation, dx=5.0, **options):
    return analyze_surface(SurfaceRequest(elevation=elevation, dx=dx, **({"direction": 270} | options)))


def codes(answer):
    return {item.code for item in answer.warnings}


def band_moments(heading):
    """m00, m20 and m02 of the test sea in the paper's band, by a direct sum."""
    kx, ky = wavenumbers((1024, 1024), 7, 7)
    variances = wind_sea(kx, ky, heading)
    k = (kx + 1j * ky) * np.exp(-1j * np.radians(heading))
    variances *= (k.real > 0.5 * PEAK) * (k.real < 1.75 * PEAK) * (np.abs(k.imag) < 1.75 * PEAK) / variances.sum()
    return [(variances * factor).sum() for factor in (1, k.real**2, k.imag**2)]


@pytest.mark.parametrize(("heading", "dy"), [(0, 10), (30, 10), (90, 7), (135, 10), (250, 12)])
def test_a_gaussian_surface_at_any_heading(heading, dy):
    surface = gaussian_surface((700, 700), 10, dy, heading, heading)
    answer = analyze(
        surface, 10, dy=dy, direction=(300 - heading) % 360, thresholds=[0, 1, 2, 2.5], slope_thresholds=[1]
    )
    assert answer.warnings == []
    assert (answer.parameters.direction - (270 - heading) + 180) % 360 - 180 == pytest.approx(0, abs=2)
    assert answer.parameters.peak_wavenumber == pytest.approx(PEAK, rel=0.04)
    moments = answer.moments
    assert [moments.m00, moments.m20, moments.m02] == pytest.approx(band_moments(heading), rel=0.06)
    for level in answer.levels:
        assert level.contour_length == pytest.approx(level.contour_length_theory, rel=0.05)
    for level in answer.levels[1:]:
        assert level.crest_length == pytest.approx(level.crest_length_theory_zero_phase, rel=0.08)


def distance(measured, theory):
    """The share of the probability that lies in the wrong bins."""
    return np.abs(measured - theory).sum() / theory.sum() / 2


def slope_contours_by_sampling(slopes):
    """Half the mean of |∇s| δ(s − slope), with Z and its derivatives drawn from their Gaussian law in the band."""
    kx, ky = wavenumbers((256, 256), 20, 20)
    variances = wind_sea(kx, ky, 0) * (kx > 0.5 * PEAK) * (kx < 1.75 * PEAK) * (np.abs(ky) < 1.75 * PEAK)
    factors = np.reshape([kx**0, kx, ky, kx * kx, kx * ky, ky * ky], (6, -1))
    root = np.linalg.cholesky(factors * (variances / variances.sum()).ravel() @ factors.T)
    z, x, y, xx, xy, yy = root @ np.random.default_rng(0).standard_normal((6, 1_000_000)).view(complex)

    def slope(east, north):
        value = z + 1j * (x * east + y * north)
        flux = ((value.conj() * (u + 1j * (v * east + w * north))).real for u, v, w in ((x, xx, xy), (y, xy, yy)))
        return np.hypot(*flux) / np.abs(value)

    here = slope(0, 0)
    gradient = np.hypot(slope(1e-3, 0) - here, slope(0, 1e-3) - here) / 1e-3
    return [np.mean(gradient * (np.abs(here - level) < 0.05 * PEAK)) / (0.1 * PEAK) / 2 for level in slopes]


def test_the_distributions_and_slope_lengths_of_a_gaussian_wind_sea():
    answer = analyze(gaussian_surface((900, 900), 8, 8, 40), 8, thresholds=[2], slope_thresholds=[1, 2, 2.5])
    laws, levels = answer.distributions, answer.slope_levels
    assert distance(laws.elevation.measured, laws.elevation.gaussian) < 0.005
    assert distance(laws.wavenumber.measured, laws.wavenumber.theory) < 0.03
    assert distance(laws.slope_vector.measured, laws.slope_vector.theory) < 0.03
    assert distance(laws.slope.measured, laws.slope.longuet_higgins) < 0.01
    # Eq. 40 and 47 are approximations, and miss these exact values by up to a quarter and a factor of 2.
    contours = slope_contours_by_sampling([level.slope / answer.moments.m00**0.5 for level in levels])
    assert [level.contour_length for level in levels] == pytest.approx(contours, rel=0.08)
    for level in levels:
        assert level.crest_length == pytest.approx(level.crest_length_theory_zero_phase, rel=0.08)


HIGH = np.array([10, 15, 20])  # the places of 0.5, 0.75 and 1 Hs among the heights


def test_heights_in_a_wind_sea_are_those_of_one_long_line():
    kx, ky = wavenumbers((256, 256), 4, 4)
    k = 2 * np.pi * np.fft.rfftfreq(2**20, 4)
    along = np.bincount(np.rint(np.abs(kx) / kx[0, 1]).astype(int).ravel(), wind_sea(kx, ky, 0).ravel())
    noise = np.random.default_rng(0).standard_normal(2 * len(k)).view(complex)
    line = np.fft.irfft(np.sqrt(np.interp(k, kx[0, 1] * np.arange(len(along)), along)) * noise)
    waves = np.split(line / (4 * line.std()), np.flatnonzero((line[:-1] <= 0) & (line[1:] > 0)) + 1)[1:-1]
    direct = (np.array([wave.max() - wave.min() for wave in waves]) > HIGH[:, None] / 20).mean(axis=1)
    answer = analyze(gaussian_surface((700, 1200), 4, 8), 4, dy=8, thresholds=[2], slope_thresholds=[2])
    heights = answer.distributions.heights
    assert heights.measured[HIGH] == pytest.approx(direct, rel=0.05)
    # Eq. 17 leaves out Boccotti's factor for the curvature at the first minimum, which is 1.58 in this sea.
    assert 1.2 < direct[-1] / heights.boccotti[HIGH[-1]] < 1.58
    assert direct[-1] == pytest.approx(heights.tayfun[HIGH[-1]], rel=0.05)


def test_the_narrow_band_theories_hold_in_a_swell():
    surface = gaussian_surface((400, 2500), 4, 25, form=swell)
    answer = analyze(surface, 4, dy=25, thresholds=[2], slope_thresholds=[1, 1.5, 2])
    heights = answer.distributions.heights
    for model in (heights.boccotti, heights.tayfun):
        assert heights.measured[HIGH] == pytest.approx(model[HIGH], rel=0.05)
    assert answer.summary.h13 == pytest.approx(answer.summary.h13_theory, rel=0.01)
    for level in answer.slope_levels:
        assert level.contour_length == pytest.approx(level.contour_length_theory, rel=0.08)


def test_the_highest_crest_and_wave_of_a_surface_scatter_about_their_theory():
    surfaces = (gaussian_surface((128, 160), heading=20, seed=seed) for seed in range(30))
    summaries = [analyze(surface, thresholds=[2], slope_thresholds=[2]).summary for surface in surfaces]
    ratios = [(each.crest_max / each.crest_max_theory, each.hmax / each.hmax_theory) for each in summaries]
    assert np.mean(ratios, axis=0) == pytest.approx([1, 1], abs=0.06)  # three standard errors


def test_eq_22_holds_for_long_crests():
    k = 2 * np.pi * np.fft.fftfreq(60_000, 10)
    line = np.fft.ifft(np.sqrt(wind_sea(k, 0 * k, 0)) * np.random.default_rng(0).standard_normal(120_000).view(complex))
    answer = analyze(np.tile(line.real / line.real.std(), (8, 1)), 10, thresholds=[2], slope_thresholds=[2])
    laws = answer.distributions
    assert "long_crested" in codes(answer)
    assert laws.wavenumber is None
    assert distance(laws.amplitude_wavelength.measured, laws.amplitude_wavelength.theory) < 0.06
    assert distance(laws.slope.measured, laws.slope.xu) < 0.03


def test_a_plane_wave_that_is_not_periodic_on_the_grid():
    y, x = np.mgrid[:150, :230] * np.array([4.0, 5.0])[:, None, None]
    phase = PEAK * (x * np.cos(0.6) + y * np.sin(0.6))
    answer = analyze(2 * np.cos(phase) + 30 + 0.01 * x - 0.02 * y, dy=4, thresholds=[1, 2], local_fields=True)
    summary, local, (low, high) = answer.summary, answer.local_fields, answer.levels
    assert (summary.tilt_x, summary.tilt_y, summary.hmax) == pytest.approx((0.01, -0.02, 4), rel=0.01)
    assert answer.parameters.direction == pytest.approx(270 - np.degrees(0.6), abs=0.2)
    assert (low.contour_length, low.crest_length) == pytest.approx((2 / 100, 1 / 100), rel=0.02)
    assert (high.contour_length, high.crest_length, high.crest_count) == (0, 0, 0)
    for field, value in ((local.amplitude, 2), (local.k1, PEAK), (local.slope, 2 * PEAK)):
        np.testing.assert_allclose(field, value, rtol=0.03)
    assert np.abs(np.angle(np.exp(1j * (np.radians(local.phase) - phase)))).max() < 0.03


@pytest.mark.parametrize("heading", [0, 35])
def test_a_narrow_swath_has_the_moments_of_the_sea_that_it_was_cut_from(heading):
    wide = gaussian_surface((240, 3000), heading=heading)
    options = {"thresholds": [2], "slope_thresholds": [2], "peak_wavenumber": PEAK}
    whole, swaths = analyze(wide, **options), [analyze(swath, **options) for swath in np.split(wide, 6)]
    for name in ("m00", "m20", "m02"):
        mean = np.mean([getattr(swath.moments, name) for swath in swaths])
        assert mean == pytest.approx(getattr(whole.moments, name), rel=0.04)
    assert ("short_lines" in codes(swaths[0])) == (heading > 0)


def test_missing_points_change_little():
    gappy = np.where(np.random.default_rng(0).random(SEA.shape) < 0.2, np.nan, SEA)
    clean, answer = analyze(SEA), analyze(np.pad(gappy, 3, constant_values=np.nan), x0=-15, y0=-15)
    assert "gaps_filled" in codes(answer)
    assert answer.moments.m20 == pytest.approx(clean.moments.m20, rel=0.005)
    assert answer.summary.h13 == pytest.approx(clean.summary.h13, rel=0.01)
    assert answer.levels[4].crest_length == pytest.approx(clean.levels[4].crest_length, rel=0.02)
    assert (answer.crests[0].x, answer.crests[0].y) == pytest.approx((clean.crests[0].x, clean.crests[0].y), abs=3)


def test_a_hole_is_no_part_of_the_area():
    holed = SEA.copy()
    holed[:, 130:-1] = -9999
    answer, part = analyze(holed, peak_wavenumber=PEAK), analyze(SEA[:, :130], peak_wavenumber=PEAK)
    assert {"fill_values", "holes_left_out"} <= codes(answer)
    assert answer.summary.area == pytest.approx(200 * 131 * 25)
    assert answer.summary.hs == pytest.approx(part.summary.hs, rel=0.01)
    assert answer.levels[2].contour_length == pytest.approx(part.levels[2].contour_length, rel=0.03)


def test_spikes_are_removed_unless_screening_is_off():
    spiky = SEA.copy()
    spiky[50, 60], spiky[0, 0], spiky[90, 90:92] = SEA[50, 60] + 6, 400, SEA[90, 90:92] + 7
    answer = analyze(spiky)
    assert "spikes_removed" in codes(answer)
    assert answer.summary.crest_max == pytest.approx(analyze(SEA).summary.crest_max, abs=0.01)
    assert analyze(spiky, screening=False).summary.crest_max > 399


@pytest.mark.parametrize("place", [np.s_[0, 60], np.s_[50, 49], np.s_[40:42, 60:62], np.s_[90]])
def test_spikes_at_an_edge_beside_a_gap_in_a_cluster_or_along_a_scan_line(place):
    spiky = SEA.copy()
    spiky[place], spiky[50, 50] = SEA[place] + 6, np.nan
    answer = analyze(spiky)
    assert "spikes_removed" in codes(answer)
    assert answer.summary.crest_max == pytest.approx(SEA.max(), abs=0.1)


@pytest.mark.parametrize("step", [1.5, 5, 10])
def test_a_sharp_crest_as_high_as_draupners_is_no_spike(step):
    shape = np.fft.fftshift(np.fft.ifft2(wind_sea(*wavenumbers((256, 256), step, step), 0)).real)
    sea = gaussian_surface((256, 256), step, step)
    sea += (5.2 - sea[128, 128]) * shape / shape.max()
    answer = analyze(sea + 0.05 * sea**2, step, thresholds=[2], slope_thresholds=[2])
    assert "spikes_removed" not in codes(answer)
    assert answer.summary.crest_max > 6.2


@pytest.mark.parametrize("heading", [0, 60, 170, 265])
def test_a_rogue_wave_is_listed_once_where_it_is(heading):
    y, x = np.mgrid[:200, :256] * 5.0
    place = (x - 700 + 1j * (y - 400)) * np.exp(-1j * np.radians(heading))
    group = np.exp(-((place.real / 90) ** 2) - (place.imag / 60) ** 2)
    surface = gaussian_surface(x.shape, heading=heading) * (1 - group) + 6.5 * group * np.cos(PEAK * place.real)
    answer = analyze(surface, direction=270 - heading, x0=1000, y0=-50)
    (rogue,) = answer.rogue_waves
    assert (rogue.x, rogue.y) == pytest.approx((1700, 350), abs=12)
    assert rogue.crest == pytest.approx(6.5, abs=0.15)
    assert (answer.summary.crest_max_x, answer.summary.crest_max_y) == (1700, 350)
    assert answer.crests[0].k1 == pytest.approx(PEAK, rel=0.15)


@pytest.mark.parametrize(("speed", "heading"), [(100, 0), (-100, 25), (70, 160)])
def test_the_doppler_correction_recovers_the_still_sea(speed, heading):
    generator, depth = np.random.default_rng(0), 25
    k = PEAK * (1 + 0.1 * generator.standard_normal(500)) * np.exp(1j * generator.normal(np.radians(heading), 0.2, 500))
    omega = np.sqrt(9.80665 * np.abs(k) * np.tanh(np.abs(k) * depth))
    x, y, waves = 6.0 * np.arange(600), 6.0 * np.arange(400), 0.06 * np.exp(2j * np.pi * generator.random(500))

    def surface(times):
        return (
            waves * np.exp(1j * np.outer(y, k.imag)) @ np.exp(1j * (np.outer(k.real, x) - np.outer(omega, times)))
        ).real

    options = {"direction": 270 - heading, "depth": depth, "thresholds": [0, 1], "slope_thresholds": [1]}
    still, scanned = analyze(surface(0 * x), 6, **options), surface(x / speed)
    corrected = analyze(scanned, 6, platform_speed=speed, **options)
    assert corrected.moments.mean_wavenumber == pytest.approx(still.moments.mean_wavenumber, rel=0.01)
    assert corrected.parameters.direction == pytest.approx(still.parameters.direction, abs=1)
    assert corrected.levels[0].contour_length == pytest.approx(still.levels[0].contour_length, rel=0.02)
    assert corrected.levels[1].crest_length == pytest.approx(still.levels[1].crest_length, rel=0.05)
    assert analyze(scanned, 6, **options).moments.mean_wavenumber != pytest.approx(PEAK, rel=0.07)


def test_smoothing_is_the_papers_filter():
    weights = np.array([[0.04, 0.2, 0.04], [0.2, 1, 0.2], [0.04, 0.2, 0.04]])
    smoothed = convolve2d(SEA, weights / weights.sum(), "same", "symm")
    assert analyze(SEA, smoothing=True).summary.hs == pytest.approx(analyze(smoothed).summary.hs, rel=1e-5)


def test_without_the_band_pass_the_moments_are_the_surfaces_own():
    answer = analyze(SEA, band_pass=False)
    spectrum = answer.spectrum
    assert answer.levels[0].crest_length_theory_zero_phase is None
    assert answer.moments.m00 == pytest.approx(SEA.var(), rel=0.005)
    assert np.trapezoid(spectrum.omnidirectional, spectrum.wavenumbers) == pytest.approx(SEA.var(), rel=0.005)
    assert answer.levels[0].contour_length == pytest.approx(answer.levels[0].contour_length_theory, rel=0.02)


@pytest.mark.parametrize(
    ("elevation", "options", "code"),
    [
        (SEA, {"direction": None}, "direction_assumed"),
        (SEA, {"direction": 170}, "direction_assumed"),
        (SEA[::4, ::4], {"dx": 20}, "coarse_grid"),
        (SEA[:40, :60], {}, "few_waves"),
        (SEA - 0.05 * SEA**2, {}, "negative_skewness"),
        (SEA * (np.arange(256) > 50), {}, "repeated_value"),
        (np.where(NOISE > 1.5, 0, SEA), {}, "repeated_value"),
        (np.minimum(SEA, 2.2), {}, "repeated_value"),
        (SEA + 0.4 * NOISE, {}, "noisy_surface"),
        (SEA * 3.28, {}, "too_steep"),
    ],
)
def test_warnings(elevation, options, code):
    assert code in codes(analyze(elevation, **options))


def test_rounding_to_a_decimeter_draws_no_warning():
    assert analyze(np.round(SEA / 4, 1)).warnings == []


@pytest.mark.parametrize(
    ("elevation", "options", "location"),
    [
        (np.full((30, 30), np.nan), {}, "elevation"),
        (np.add.outer(np.arange(30.0), np.arange(30.0)), {}, "elevation"),
        (SEA[:3], {}, "elevation"),
        (SEA * 100, {}, "elevation"),
        (SEA, {"platform_speed": 10}, "platform_speed"),
        (SEA, {"peak_wavenumber": 50}, "peak_wavenumber"),
    ],
)
def test_refusals(elevation, options, location):
    with pytest.raises(InputError) as refusal:
        analyze(elevation, **options)
    assert refusal.value.location == location


_ROWS, _COLUMNS = np.mgrid[:20, :24]
ODD_SURFACES = [
    SEA[:20, :24],
    (-1.0) ** _COLUMNS,
    (-1.0) ** (_ROWS + _COLUMNS),
    1.0 * (_ROWS > 9),
    1.0 * (_ROWS * _COLUMNS == 1),
    (_ROWS - 9.0) ** 2 / 50,
    np.where(_COLUMNS % 3 == 2, np.nan, SEA[:20, :24]),
    np.random.default_rng(0).standard_normal((20, 24)),
]
SPACINGS = st.sampled_from([1e-4, 0.1, 5, 1e4])


@pytest.mark.parametrize("surface", range(len(ODD_SURFACES)))
@settings(max_examples=8)
@given(
    scale=st.sampled_from([1e-4, 1, 1, 30, 1e300]),
    options=st.fixed_dictionaries(
        {"dx": SPACINGS, "band_pass": st.booleans(), "screening": st.booleans()},
        optional={
            "dy": SPACINGS,
            "depth": st.sampled_from([0.01, 12_000]),
            "platform_speed": st.sampled_from([0, 1e-300, -50, 1e4]),
            "peak_wavenumber": st.sampled_from([1e-5, 0.1, 1e4]),
        },
    ),
)
def test_an_odd_surface_gives_an_answer_or_a_refusal(surface, scale, options):
    try:
        is_clear = (
            analyze(ODD_SURFACES[surface] * scale, thresholds=[1], slope_thresholds=[1], **options).summary.hs > 0
        )
    except InputError as refusal:
        is_clear = bool(refusal.location)
    assert is_clear
