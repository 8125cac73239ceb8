"""A hindcast that is read in place gives each site the values that were written, however they lie in files."""

import gzip
import os
import time
from collections import Counter

import h5py
import numpy as np
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

from service.errors import CrestlineError, InputError
from service.readers._in_place import opening
from service.readers._in_place.places import Folder
from service.readers.long_term._hindcast import holding, slabs, turning
from tests.support.hindcasts import DIMENSIONS, LAND, write_parts
from tests.support.turned_sites import GRID, as_store, sites_in

pytestmark = pytest.mark.filterwarnings("ignore:numpy.ndarray size changed", "ignore:Consolidated metadata")

LABELS = [f"{north}N {east}E" for north in (61, 60) for east in (359, 0, 1)]


def assert_as_written(found, dataset=GRID, tolerance=0):
    assert sorted(found) == sorted(LABELS)
    for place, label in enumerate(LABELS):
        (site, reading), point = found[label], dataset.isel(latitude=place // 3, longitude=place % 3)
        assert (site.latitude, site.longitude, site.depth) == (point.latitude, point.longitude, point.water_depth)
        if place == LAND:
            assert "no wave height" in str(reading)
            continue
        history, order = reading.request, np.unique(reading.request.time, return_index=True)[1]
        np.testing.assert_array_equal(history.time[order], point.time)
        np.testing.assert_allclose(history.hs[order], point.swh, atol=tolerance, rtol=1e-6)
        np.testing.assert_allclose(history.period[order], point.tm02, atol=tolerance, rtol=1e-6)
        assert [item for item in reading.warnings if item.severity != "info"] == []


def each_with_its_own_packing(part, number):
    packing = {"dtype": "i2", "scale_factor": 4e-4 + 1e-5 * number, "add_offset": 5.0 + number, "_FillValue": -32767}
    part = part.copy()
    part.swh.encoding, part.tm02.encoding = packing, packing
    return part


def some_in_centimeters(part, number):
    return part.assign(swh=(100 * part.swh).assign_attrs(units="cm")) if number % 2 else part


def with_preliminary_layer(part, number):
    is_first = xr.DataArray([number < 2, number >= 2], {"expver": [1, 5]})
    return part.assign({name: part[name].where(is_first).assign_attrs(part[name].attrs) for name in ("swh", "tm02")})


def by_variable(folder):
    for name in ("swh", "tm02"):
        write_parts(GRID[[name, "water_depth"]], folder / name, 40)


def by_tile(folder):
    for number, columns in enumerate(([0, 1], [1, 2])):
        write_parts(GRID.isel(longitude=columns, time=slice(60)), folder / f"early-{number}", 40)
    write_parts(GRID.isel(time=slice(60, None)), folder / "late", 40)


def gzipped(folder):
    for path in list(write_parts(GRID, folder, 40).iterdir()):
        path.with_suffix(".nc.gz").write_bytes(gzip.compress(path.read_bytes()))
        path.unlink()


def chunked(*chunks):
    return {name: {"chunksizes": own, "zlib": True} for name, own in zip(("swh", "tm02"), chunks, strict=True)}


LAYOUTS = {
    "months": lambda folder: write_parts(GRID, folder, 30),
    "a time in each": lambda folder: write_parts(GRID, folder, 119),
    "named out of order": lambda folder: write_parts(GRID, folder, 10, "{}.nc"),
    "classic": lambda folder: write_parts(GRID, folder, 30, format="NETCDF3_64BIT"),
    "own packings": lambda folder: write_parts(GRID, folder, 30, change=each_with_its_own_packing),
    "two units": lambda folder: write_parts(GRID, folder, 30, change=some_in_centimeters),
    "preliminary": lambda folder: write_parts(GRID, folder, 30, change=with_preliminary_layer),
    "time last": lambda folder: write_parts(GRID.transpose(*DIMENSIONS[1:], "time"), folder, 30),
    "unlimited": lambda folder: write_parts(GRID, folder, 30, unlimited_dims=["time"]),
    "by variable": by_variable,
    "by tile": by_tile,
    "gzipped": gzipped,
    "crossed chunks": lambda folder: GRID.to_netcdf(folder / "a.nc", encoding=chunked((1, 2, 3), (120, 1, 2))),
    "zarr 2": lambda folder: as_store(folder, 2, chunks=(7, 2, 3)),
    "zarr 3 in shards": lambda folder: as_store(folder, 3, chunks=(20, 1, 1), shards=(60, 2, 3)),
}


@pytest.fixture
def _small_slabs(monkeypatch):
    """So that these small files are cut as large ones are."""
    monkeypatch.setattr(slabs, "SLAB_VALUES", 130)
    monkeypatch.setattr(holding, "_IN_MEMORY_BYTES", 1000)
    monkeypatch.setattr(holding, "_JOINED_BYTES", 260)
    monkeypatch.setattr(turning, "_LEAST_SHARE_BYTES", 1500)
    monkeypatch.setattr(opening, "_SMALL_BYTES", 1500)


@pytest.mark.usefixtures("_small_slabs")
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_site_has_the_values_that_were_written(tmp_path, layout):
    LAYOUTS[layout](tmp_path)
    found, warnings = sites_in(tmp_path)
    assert_as_written(found, tolerance=3e-4 * (layout == "own packings"))
    assert warnings == []


@pytest.mark.usefixtures("_small_slabs")
@pytest.mark.parametrize("chunks", [(1, 2, 3), (50, 1, 2), (120, 1, 1)])
def test_each_chunk_is_fetched_once_and_none_outside_the_box(tmp_path, monkeypatch, chunks):
    as_store(tmp_path, 2, chunks=chunks)
    reads, read = Counter(), Folder.read
    monkeypatch.setattr(Folder, "read", lambda tree, name, part: reads.update([name]) or read(tree, name, part))
    found, _ = sites_in(tmp_path, bbox=[-1, 60.5, 0, 62])
    fetched = {
        name.rpartition("/")[2]: count for name, count in reads.items() if "/swh/" in name and name[-1].isdigit()
    }
    rows, columns = -(-120 // chunks[0]), -(-2 // chunks[2])
    assert (list(found), fetched) == (LABELS[:2], {f"{t}.0.{x}": 1 for t in range(rows) for x in range(columns)})


@given(st.data())
def test_slabs_cover_what_is_wanted_and_share_no_chunk(data):
    sizes = data.draw(st.lists(st.integers(1, 4000), min_size=2, max_size=3))
    chunks = [data.draw(st.integers(1, size)) for size in sizes]
    wanted = [np.array(data.draw(st.lists(st.integers(0, size - 1), min_size=1, max_size=5))) for size in sizes]
    cuts = slabs.cuts(list(map(slabs.ranges_of, wanted, chunks)), chunks)
    for own, indices, chunk in zip(cuts, wanted, chunks, strict=True):
        touched = [number for start, end in own for number in range(start // chunk, (end - 1) // chunk + 1)]
        assert len(set(touched)) == len(touched)
        assert all(any(start <= index < end for start, end in own) for index in indices)
    assert np.prod([max(end - start for start, end in own) for own in cuts]) <= max(slabs.SLAB_VALUES, np.prod(chunks))


@pytest.mark.parametrize(
    ("bbox", "places"),
    [([-1, 60, 0, 60], [3, 4]), ([359, 61, 1, 90], [0, 1, 2]), ([0.5, -90, 359.5, 90], [0, 2, 3, 5])],
)
def test_a_box_holds_its_edges_in_either_convention_of_longitude(tmp_path, bbox, places):
    found, _ = sites_in(write_parts(GRID, tmp_path, 60), bbox=bbox)
    assert list(found) == [LABELS[place] for place in places]
    np.testing.assert_allclose(found[LABELS[places[0]]][1].request.hs, GRID.swh.values.reshape(-1, 6)[:, places[0]])


def stations(**coordinates):
    values = {
        name: (("time", "station"), GRID[name].values.reshape(-1, 6), GRID[name].attrs) for name in ("swh", "tm02")
    }
    return xr.Dataset(values, {"time": GRID.time} | {name: ("station", own) for name, own in coordinates.items()})


def test_stations_are_joined_by_name_whatever_their_order(tmp_path):
    dataset = stations(station_name=list("ABCDEF"))
    write_parts(dataset, tmp_path, 60, change=lambda part, number: part.isel(station=[5, 0, 3, 1]) if number else part)
    found, _ = sites_in(tmp_path)
    np.testing.assert_allclose(found["F"][1].request.hs, dataset.swh[:, 5])
    assert len(found["C"][1].request.hs) == 60
    assert list(sites_in(tmp_path, site="d")[0]) == ["D"]
    with pytest.raises(InputError, match="'A', 'B'"):
        sites_in(tmp_path, site="Z")
    with pytest.raises(InputError, match="gives none"):
        sites_in(tmp_path, bbox=[0, 0, 1, 1])


def test_points_that_are_only_numbered_are_not_joined_across_tiles(tmp_path):
    for name, north in (("north", 61.0), ("south", 51.0)):
        stations(latitude=np.full(6, north), longitude=np.arange(6.0)).to_netcdf(tmp_path / f"{name}.nc")
    found, _ = sites_in(tmp_path)
    assert (len(found), len(found["1 at 51N 0E"][1].request.hs)) == (12, 120)
    assert list(sites_in(tmp_path, site="1 at 51N 0E")[0]) == ["1 at 51N 0E"]


def test_nor_are_those_of_tiles_that_are_one_point_wide(tmp_path):
    for column in (0, 1):
        GRID.isel(longitude=[column]).to_netcdf(tmp_path / f"{column}.nc")
    assert list(sites_in(tmp_path)[0]) == [f"{north}N at {north}N {east}E" for east in (359, 0) for north in (61, 60)]


def test_wind_flags_and_what_a_file_settles_reach_the_site_and_other_variables_are_not_read(tmp_path, monkeypatch):
    flags = xr.ones_like(GRID.swh, "i1").where(GRID.time != GRID.time[70], 4).drop_attrs()
    dataset = GRID.rename(swh="h13").assign(
        wind_speed_100m=(4 * GRID.swh).assign_attrs(units="knots"),
        quality_flag=flags.assign_attrs(flag_values=[1, 4], flag_meanings="good bad"),
        sst=(280 + GRID.swh).assign_attrs(units="K"),
    )
    read, by_site = set(), turning._by_site
    monkeypatch.setattr(turning, "_by_site", lambda slab, *rest: read.add(slab.variable.name) or by_site(slab, *rest))
    history = sites_in(write_parts(dataset, tmp_path, 30))[0][LABELS[0]][1].request.fields()
    np.testing.assert_allclose(history["wind_speed"][:70], 4 * GRID.swh[:70, 0, 0] * 1852 / 3600, rtol=1e-6)
    assert (history["hs_type"], history["wind_height"], np.flatnonzero(np.isnan(history["hs"]))) == ("h13", 100, [70])
    assert read == {"h13", "tm02", "wind_speed_100m", "quality_flag"}


def test_a_plan_and_the_reading_options_hold(tmp_path):
    write_parts(GRID.assign(swh=(100 * GRID.swh).drop_attrs()).rename(swh="a", tm02="b"), tmp_path, 60)
    columns = [{"name": "a", "quantity": "hs", "unit": "cm"}, {"name": "b", "quantity": "tz"}]
    assert_as_written(sites_in(tmp_path, plan={"columns": columns})[0])
    assert_as_written(sites_in(tmp_path, column="a", unit="cm", period_column="b", period_type="tz")[0])
    with pytest.raises(InputError, match="'c' is not among"):
        sites_in(tmp_path, column="a", tide_column="c")


def test_a_fault_is_placed_in_its_own_file(tmp_path):
    dataset = GRID.copy(deep=True)
    dataset.swh[64, 0, 0] = 70
    assert "time step 5 of '02.nc'" in str(sites_in(write_parts(dataset, tmp_path, 30))[0][LABELS[0]][1])


def test_tables_are_sites_and_an_unreadable_one_fails_alone(tmp_path):
    for place in (0, 1):
        GRID[["swh", "tm02"]].isel(latitude=0, longitude=place, drop=True).to_dataframe().to_csv(
            tmp_path / f"{place}.csv"
        )
    (tmp_path / "2.csv").write_text("time,hs\n2001-01-01,high\n2001-01-02,3\n2001-01-03,3\n")
    found, _ = sites_in(tmp_path)
    np.testing.assert_allclose(found["1.csv"][1].request.hs, GRID.swh[:, 0, 1], rtol=1e-6)
    assert (len(found), "2.csv" in str(found["2.csv"][1])) == (3, True)


def cut(path, size):
    os.truncate(path, size if size >= 0 else path.stat().st_size + size)


def leading_outside(path):
    with h5py.File(path, "a") as file:
        file["more"] = h5py.ExternalLink("../secret.nc", "/swh")


@pytest.mark.usefixtures("_small_slabs")
@pytest.mark.parametrize(
    ("file_format", "damage"),
    [
        ("NETCDF4", lambda path: cut(path, -200)),
        ("NETCDF4", lambda path: cut(path, 0)),
        ("NETCDF4", lambda path: path.write_text("<html>Not found</html>")),
        ("NETCDF4", leading_outside),
        ("NETCDF3_64BIT", lambda path: cut(path, -8)),
    ],
)
def test_a_month_that_cannot_be_read_is_named_and_not_passed_over(tmp_path, file_format, damage):
    damage(write_parts(GRID, tmp_path, 60, format=file_format) / "01.nc")
    with pytest.raises(InputError, match=r"'01\.nc': "):
        sites_in(tmp_path)


def test_what_is_no_part_of_the_hindcast_is_left_out_by_name(tmp_path):
    GRID[["water_depth"]].to_netcdf(write_parts(GRID, tmp_path, 60) / "bathymetry.nc")
    (tmp_path / "README.md").write_text("About")
    found, (warning,) = sites_in(tmp_path)
    assert_as_written(found)
    assert (warning.code, "'bathymetry.nc'" in warning.message) == ("file_ignored", True)


def rewritten(path):
    time.sleep(0.02)  # past a tick of the file system's clock
    path.write_bytes(path.read_bytes())


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("01.nc", rewritten, "has changed"),
        ("01.nc", os.unlink, "is gone"),
        ("waves.zarr/swh/1.0.0", rewritten, "has changed"),
    ],
)
def test_a_file_that_changes_after_the_listing_is_named(tmp_path, name, change, words):
    as_store(tmp_path, 2, chunks=(60, 2, 3)) if "zarr" in name else write_parts(GRID, tmp_path, 60)
    with pytest.raises(CrestlineError, match=f"'{name}' {words}"):
        sites_in(tmp_path, meanwhile=lambda: change(tmp_path / name))
