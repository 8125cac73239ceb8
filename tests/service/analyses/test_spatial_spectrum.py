import numpy as np
import pytest
from scipy.integrate import dblquad

from api_schemas.spatial import SpatialSpectrumRequest
from service.analyses.spatial_spectrum import analyze_spatial_spectrum

ROUTE = "/v1/spatial/spectrum"
SEA = {"kind": "jonswap", "hs": 12, "tp": 14, "spreading": 25, "direction": 270}
KP = (2 * np.pi / 14) ** 2 / 9.80665


def ask(spectrum=SEA, **options):
    return analyze_spatial_spectrum(SpatialSpectrumRequest(spectrum=spectrum, **options)).model_dump(mode="json")


def codes(answer):
    return {item["code"] for item in answer["warnings"]}


def test_the_band_and_the_whole_sea():
    answer = ask()
    assert answer["warnings"] == []
    assert answer["band"]["k1_min"] == pytest.approx(0.5 * KP)
    assert answer["band"]["k2_max"] == pytest.approx(1.75 * KP)
    assert answer["parameters"]["hs"] == pytest.approx(12)
    assert answer["parameters"]["direction"] == pytest.approx(270)
    assert answer["parameters"]["benjamin_feir_index"] == pytest.approx(0.4855, abs=2e-4)


def test_moments_match_plain_quadrature_over_the_band():
    s = 2 / np.radians(25) ** 2 - 1

    def shape(x):
        return x**-5 * np.exp(-1.25 * x**-4) * 3.3 ** np.exp(-((x - 1) ** 2) / (2 * np.where(x < 1, 0.07, 0.09) ** 2))

    x, angles = np.linspace(0.3, 60, 200_000), np.linspace(-np.pi, np.pi, 2001)
    scale = 9 / np.trapezoid(shape(x), x) / np.trapezoid(np.cos(angles / 2) ** (2 * s), angles)

    def integrand(k2, k1, i, j):
        k = np.hypot(k1, k2)
        return scale * shape(k**0.5) * np.cos(np.arctan2(k2, k1) / 2) ** (2 * s) / (2 * k**1.5) * k1**i * k2**j

    moments = ask()["moments"]
    for i, j in ((0, 0), (1, 0), (2, 0), (0, 2)):
        exact = 2 * KP ** (i + j) * dblquad(integrand, 0.5, 1.75, 0, 1.75, (i, j), epsrel=1e-4)[0]
        assert moments[f"m{i}{j}"] == pytest.approx(exact, rel=1e-3)


def test_the_direction_changes_nothing_else():
    assert ask(SEA | {"direction": 37})["moments"] == pytest.approx(ask()["moments"], abs=1e-12)


def test_a_long_crested_sea_gets_the_limits_that_exist():
    answer = ask({"kind": "jonswap", "hs": 12, "tp": 14}, thresholds=[0])
    moments, distributions = answer["moments"], answer["distributions"]
    assert "long_crested" in codes(answer)
    assert (answer["n_waves"], distributions["wavenumber"], distributions["slope_vector"]) == (None, None, None)
    assert answer["levels"][0]["contour_length"] == pytest.approx(np.sqrt(moments["m20"] / moments["m00"]) / np.pi)
    assert distributions["slope"]["longuet_higgins"] == distributions["slope"]["xu"]


def test_with_no_area_the_highest_crest_is_the_sea_states(client):
    result = ask(area={"length": 0, "width": 0}, depth=60)["area_maximum"]
    crests = client.post("/v1/sea-state", json={"spectrum": SEA, "depth": 60}).json()["crests"]
    for name, model in (("linear", "rayleigh"), ("second_order", "forristall_3d")):
        for statistic in ("expected", "most_probable", "characteristic", "median"):
            assert result[name][statistic] == pytest.approx(crests[model]["maximum"][statistic], rel=1e-5)
            assert result[f"point_{name}"][statistic] == pytest.approx(crests[model]["maximum"][statistic])


def test_the_band_pass_does_not_lower_the_highest_crest():
    unfiltered = ask(band_pass=False)
    assert unfiltered["area_maximum"] == ask()["area_maximum"]
    assert unfiltered["band"] is None
    assert unfiltered["moments"]["m00"] == pytest.approx(9, rel=1e-3)
    assert "depends_on_cutoff" in codes(unfiltered)


def test_a_low_cutoff_lowers_the_slope_and_not_the_highest_crest():
    cut, whole = ask(band_pass=False, cutoff_wavenumber=2 * KP), ask(band_pass=False)
    assert cut["moments"]["rms_slope"] < whole["moments"]["rms_slope"] / 2
    assert cut["area_maximum"] == whole["area_maximum"]


def test_a_bearing_turns_the_area():
    def crest(**area):
        return ask(area=area)["area_maximum"]["linear"]["expected"]

    assert crest(length=200, width=10, bearing=0) == pytest.approx(crest(length=10, width=200))
    assert crest(length=200, width=10, bearing=90) == pytest.approx(crest(length=200, width=10))


def hump(kx, ky):
    """A unit variance about k = (0.06, 0.08), with a standard deviation of 0.012 rad/m."""
    return np.exp(-((kx - 0.06) ** 2 + (ky - 0.08) ** 2) / (2 * 0.012**2)) / (2 * np.pi * 0.012**2)


def cartesian():
    kx, ky = np.fft.fftfreq(80, 2.5), np.linspace(0.2, -0.05, 41)
    return {"kind": "wavenumber", "kx": kx.tolist(), "ky": ky.tolist(), "density": hump(kx, ky[:, None]).tolist()}


def polar(measure="dk_ddegree"):
    k, directions = np.geomspace(0.02, 0.25, 90)[:, None], np.roll(np.arange(0, 360, 4.0), 7)
    density = hump(-k * np.sin(np.radians(directions)), -k * np.cos(np.radians(directions)))
    density = density * {"dk_ddegree": k * np.pi / 180, "dk_dradian": k, "k_dk_dradian": 1}[measure]
    table = {"wavenumbers": k.ravel().tolist(), "directions": directions.tolist(), "density": density.tolist()}
    return {"kind": "wavenumber", "polar_measure": measure, **table}


@pytest.mark.parametrize("table", [cartesian(), polar(), polar("dk_dradian"), polar("k_dk_dradian")])
def test_wavenumber_tables_give_a_gaussian_humps_moments(table):
    answer = ask(table, band_pass=False, depth=30)
    expected = {"m00": 1, "m10": 0.1, "m20": 0.01 + 0.012**2, "mu20": 0.012**2, "mu02": 0.012**2}
    assert {name: answer["moments"][name] for name in expected} == pytest.approx(expected, rel=2e-3)
    assert answer["parameters"]["direction"] == pytest.approx(216.87, abs=0.1)
    assert answer["parameters"]["peak_wavenumber"] == pytest.approx(0.1, rel=0.02)


def test_the_answers_spectrum_is_a_request():
    first = ask()
    table = {name: first["spectrum"][name] for name in ("wavenumbers", "directions", "density")}
    second = ask({"kind": "wavenumber", **table}, peak_wavenumber=KP)
    assert second["moments"] == pytest.approx(first["moments"], rel=0.02, abs=1e-9)


def test_a_two_sided_table_gives_the_same_lengths_and_a_warning():
    table = polar()
    density = np.array(table["density"])
    both = ask(table | {"density": ((density + np.roll(density, 45, axis=1)) / 2).tolist()})
    assert both["levels"][4] == pytest.approx(ask(table)["levels"][4], rel=1e-4)
    assert "opposing_waves" in codes(both)


def test_the_peak_wavenumber_picks_a_wind_sea_under_a_swell():
    frequencies, directions = np.linspace(0.04, 0.4, 73)[:, None], np.arange(0, 360, 10)

    def system(peak, direction):
        return np.exp(-(((frequencies / peak - 1) / 0.1) ** 2) + 12 * (np.cos(np.radians(directions - direction)) - 1))

    density = system(0.07, 180) + 0.5 * system(0.2, 270)
    table = {
        "frequencies": frequencies.ravel().tolist(),
        "directions": directions.tolist(),
        "density": density.tolist(),
    }
    swell, wind_sea = (ask({"kind": "tabulated", **table}, peak_wavenumber=k) for k in (None, 0.16))
    assert "band_misses_energy" in codes(swell)
    assert [item["parameters"]["direction"] for item in (swell, wind_sea)] == pytest.approx([180, 270], abs=0.1)


@pytest.mark.parametrize(("name", "hs", "wavelength"), [("ind_9", 7.8322, 270.49), ("ind_35", 7.61, 585.73)])
def test_the_measured_satellite_spectra(shared_data, name, hs, wavelength):
    import netCDF4

    with netCDF4.Dataset(shared_data / "spectra" / "cfosat_swim_wavenumber.nc") as file:
        table = {
            "wavenumbers": file["k_vector"][:].tolist(),
            "directions": file[f"phi_vector_L2S_{name}"][:].tolist(),
            "density": file[f"Spec_L2S_{name}_1Sided"][:].T.tolist(),
        }
    parameters = ask({"kind": "wavenumber", "polar_measure": "dk_dradian", **table})["parameters"]
    assert parameters["hs"] == pytest.approx(hs, rel=2e-3)
    assert parameters["peak_wavelength"] == pytest.approx(wavelength, rel=1e-3)


@pytest.mark.parametrize(
    ("options", "location"),
    [
        ({"spectrum": cartesian() | {"ky": [0, 1]}}, "spectrum.density"),
        ({"spectrum": cartesian() | {"wavenumbers": [0, 1]}}, "spectrum"),
        ({"spectrum": {"kind": "wavenumber", "kx": [1, 1], "ky": [0, 1], "density": [[1, 1], [1, 1]]}}, "spectrum.kx"),
        (
            {"spectrum": {"kind": "wavenumber", "kx": [0, 1], "ky": [0, 1], "density": [[1, 0], [0, 0]]}},
            "spectrum.density",
        ),
        (
            {"spectrum": {"kind": "wavenumber", "kx": [0, 1], "ky": [0, 1], "density": [[1, -1], [1, 1]]}},
            "spectrum.density",
        ),
        ({"peak_wavenumber": 1e-4}, "peak_wavenumber"),
        ({"cutoff_wavenumber": 0.01}, "cutoff_wavenumber"),
        ({"duration": 3}, "duration"),
        ({"crest_model": "haring"}, "depth"),
    ],
)
def test_refusals_name_the_field(client, options, location):
    response = client.post(ROUTE, json={"spectrum": SEA, **options})
    assert (response.status_code, response.json()["errors"][0]["location"]) == (422, location)


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"depth": 40}, "model_out_of_range"),
        ({"spectrum": SEA | {"tp": 8}}, "too_steep"),
        ({"area": {"length": 1e5, "width": 1e5}}, "wave_breaks"),
        ({"duration": 60}, "few_waves"),
    ],
)
def test_warnings(options, code):
    assert code in codes(ask(**options))
