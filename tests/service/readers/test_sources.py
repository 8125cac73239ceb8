"""Which of a source's files are listed and opened, and that nothing outside it is."""

import struct
from contextlib import ExitStack
from dataclasses import replace

import h5py
import numpy as np
import pytest

from service.errors import CrestlineError, InputError, LimitError
from service.readers._in_place.listing import listed
from service.readers._in_place.netcdf import open_netcdf
from service.readers._in_place.places import Folder
from service.readers.long_term._hindcast.selection import Wanted
from service.settings import Limits
from tests.support.hindcasts import write_parts
from tests.support.turned_sites import GRID, as_store, sites_in

pytestmark = pytest.mark.filterwarnings("ignore:numpy.ndarray size changed", "ignore:Consolidated metadata")


@pytest.fixture
def source(tmp_path):
    for name in (
        "outside/a.nc",
        "source/2001/a.nc",
        "source/2001/.hidden.nc",
        "source/2002/b[1].nc",
        "source/z/.zgroup",
    ):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("{}")
    (tmp_path / "source/2002/again").symlink_to("..")
    return tmp_path / "source"


@pytest.mark.parametrize(
    ("path", "names"),
    [
        ("2001", ["2001/a.nc"]),
        ("./2001//a.nc", ["2001/a.nc"]),
        ("200?/*.nc", ["2001/a.nc", "2002/b[1].nc"]),
        ("2002/b[1].nc", ["2002/b[1].nc"]),
        ("**/a.*", ["2001/a.nc"]),
        ("", ["2001/a.nc", "2002/b[1].nc", "z"]),
    ],
)
def test_paths_and_patterns(source, path, names):
    assert [entry.name for entry in listed(Folder(str(source)), [path], 10)] == names


@pytest.mark.parametrize(
    "path",
    [
        "../outside/a.nc",
        "2001/../../outside",
        "..\\outside",
        "{outside}/a.nc",
        "file://{outside}",
        "a\0",
        "link",
        "link/a.nc",
        "link/none",
        "l*/*",
        "one.nc",
        "*.nc",
        "",
    ],
)
def test_no_path_and_no_link_leads_outside(source, path):
    outside = source.parent / "outside"
    (source / "link").symlink_to(outside)
    (source / "one.nc").symlink_to(outside / "a.nc")
    with pytest.raises(CrestlineError, match=r"within the source|outside the source"):
        listed(Folder(str(source)), [path.format(outside=outside)], 10)


@pytest.mark.parametrize("name", ["00.nc", "waves.zarr/swh/0.0.0"])
def test_nor_does_a_link_that_is_made_after_the_listing(tmp_path, name):
    folder = tmp_path / "source"
    as_store(folder, 2, chunks=(120, 2, 3)) if "zarr" in name else write_parts(GRID, folder, 120)

    def move_out():
        (folder / name).symlink_to((folder / name).rename(tmp_path / "moved"))

    with pytest.raises(CrestlineError, match="outside the source"):
        sites_in(folder, meanwhile=move_out)


def test_limits_on_files_and_sites(source, tmp_path):
    with pytest.raises(LimitError, match="MAX_SOURCE_FILES"):
        listed(Folder(str(source)), [""], 2)
    with pytest.raises(LimitError, match="LIMIT"):
        replace(Wanted(5, "LIMIT"), bbox=[0, 0, 1, 1]).check_count(6)


def with_stations(path, **storage):
    """A netCDF-4 file of two stations, whose dimension has no variable but has been given an attribute."""
    with h5py.File(path, "w") as file:
        time, station = file.create_dataset("time", data=np.arange(300.0)), file.create_dataset("station", 2, "f4")
        time.make_scale("time")
        station.make_scale("This is a netCDF dimension but not a netCDF variable.         2")
        hs = file.create_dataset("swh", (300, 2), "<f4", **storage)
        time.attrs["units"], station.attrs["comment"], hs.attrs["units"] = "days since 2001-01-01", "moorings", "m"
        for axis, scale in zip(hs.dims, (time, station), strict=True):
            axis.attach_scale(scale)


def test_a_dimension_with_an_attribute_is_no_variable_and_bits_are_numbers(tmp_path):
    with_stations(path := tmp_path / "a.nc", data=np.ones((300, 2)))
    with h5py.File(path, "a") as file:
        h5py.h5d.create(file.id, b"mask", h5py.h5t.STD_B8LE, h5py.h5s.create_simple((2,)))
    with ExitStack() as stack:
        variables = open_netcdf(stack.enter_context(path.open("rb")), Limits(), stack)[0].variables
        assert {name: each.read().sum() for name, each in variables.items()} == {"time": 44_850, "swh": 600, "mask": 0}


@pytest.mark.parametrize("address", [2**64 - 1, 96], ids=["plain", "with an address of its own too"])
def test_values_that_lie_in_another_file_are_never_read(tmp_path, address):
    np.ones(600, "<f4").tofile(outside := tmp_path / "outside.bin")
    (source := tmp_path / "source").mkdir()
    with_stations(path := source / "a.nc", external=[(outside, 0, 2400)])
    before, after = (b"\x03\x01" + struct.pack("<QQ", each, 2400) for each in (2**64 - 1, address))
    assert before in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(before, after))
    with pytest.raises(InputError, match="refers to another file"):
        sites_in(source)
