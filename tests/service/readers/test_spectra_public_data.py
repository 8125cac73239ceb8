"""The public files against the figures computed for them apart from this project."""

import json

import numpy as np
import pytest

FILES = {
    "ndbc_46042w1996.txt.gz": "ndbc_text",
    "ndbc_swden_2018-01.txt": "ndbc_text",
    "ndbc_41010.data_spec": "ndbc_realtime",
    "ww3_points.nc": "ww3_netcdf",
    "era5_2d.nc": "era5",
    "swan_2d_timeseries.spec": "swan_2d",
    "swan_P1.SP1": "swan_1d",
    "datawell_2024-09-09T01h15Z.spt": "datawell_spt",
    "triaxys.DIRSPEC": "triaxys",
    "spotter_20180214.json": "spotter_json",
}


def upload(client, folder, *names, rename=None):
    files = [("file", (rename or name, (folder / "spectra" / name).read_bytes())) for name in names]
    return client.post("/v1/spectra/upload", files=files)


@pytest.mark.parametrize(("name", "file_format"), FILES.items())
def test_reference_figures(client, shared_data, name, file_format):
    figures = json.loads((shared_data / "expected.json").read_text())[f"spectra/{name}"]["figures"]
    answer = upload(client, shared_data, name).json()
    columns = answer["columns"]
    assert answer["source"]["format"] == file_format
    assert answer["valid_count"] == figures["n_spectra"] - figures["n_empty"]
    assert answer["count"] == figures.get("n_rows", figures["n_spectra"])
    for key, row in (("first", 0), ("highest", np.nanargmax(np.array(columns["hs"], float)))):
        if expected := figures.get(key):
            assert columns["hs"][row] == pytest.approx(expected["hm0_m"], rel=1e-3)
            assert columns["tm02"][row] == pytest.approx(expected["tm02_s"], rel=1e-3)
            assert columns["tp"][row] == pytest.approx(expected["tp_bin_s"], rel=1e-3)
            if "time" in expected:
                assert columns["time"][row] == expected["time"].replace(" ", "T") + "Z"
            if "mean_dir_from_deg" in expected:
                # The reference counts the TRIAXYS column at 0° and 360° twice.
                assert columns["mean_direction"][row] == pytest.approx(expected["mean_dir_from_deg"], abs=0.1)


@pytest.mark.parametrize("name", FILES)
def test_the_name_does_not_matter(client, shared_data, name):
    renamed = upload(client, shared_data, name, rename="data.csv").json()
    assert renamed["columns"]["hs"] == upload(client, shared_data, name).json()["columns"]["hs"]


def test_spotter_directions_match_the_buoys_own(client, shared_data):
    published = json.loads((shared_data / "spectra/spotter_20180214.json").read_text())["data"]["waves"]
    columns = upload(client, shared_data, "spotter_20180214.json").json()["columns"]
    assert columns["mean_direction"] == pytest.approx([row["meanDirection"] for row in published], abs=0.5)
    assert columns["spread"] == pytest.approx([row["meanDirectionalSpread"] for row in published], abs=0.5)


def test_ndbc_companions_add_directions_and_are_never_read_as_density(client, shared_data):
    names = [f"ndbc_41010.{suffix}" for suffix in ("swdir", "data_spec", "swdir2", "swr1", "swr2")]
    alone, together = (upload(client, shared_data, *chosen).json()["columns"] for chosen in (names[1:2], names))
    assert together["hs"] == alone["hs"]
    assert set(alone["mean_direction"]) == {None}
    assert None not in together["mean_direction"] + together["spread"]
    assert "holds NDBC's alpha1" in upload(client, shared_data, names[0]).json()["detail"]


def test_a_wavenumber_spectrum_is_refused_with_what_was_found(client, shared_data):
    detail = upload(client, shared_data, "cfosat_swim_wavenumber.nc").json()["detail"]
    assert "k_vector" in detail
    assert "Known formats" in detail
