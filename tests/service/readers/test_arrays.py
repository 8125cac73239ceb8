import io

import h5py
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.io import savemat

from service.errors import LimitError
from service.readers.arrays import open_arrays
from tests.support.files import clean_refusals, damaged, netcdf, refusal, uploaded

VALUES = np.arange(600.0).reshape(20, 30)


def saved(save, *arguments, **options):
    buffer = io.BytesIO()
    save(buffer, *arguments, **options)
    return buffer.getvalue()


def hdf5(fill, **options):
    buffer = io.BytesIO()
    with h5py.File(buffer, "w", **options) as root:
        fill(root)
    return buffer.getvalue()


def read(content, name="eta", **limits):
    with open_arrays(uploaded(content, **limits)) as arrays:
        return arrays.choose(name).read()


MAT_73_HEADER = b"MATLAB 7.3 MAT-file".ljust(124) + b"\x00\x02IM"
FILES = {
    **{
        name: netcdf({"Eta": ("y x", VALUES, {})}, name)
        for name in ("NETCDF3_CLASSIC", "NETCDF3_64BIT_OFFSET", "NETCDF3_64BIT_DATA", "NETCDF4")
    },
    "hdf5": hdf5(lambda root: root.create_dataset("group/eta", data=VALUES)),
    "mat": saved(savemat, {"eta": VALUES}),
    "mat structure": saved(savemat, {"run": {"eta": VALUES, "note": "text"}}, do_compression=True),
    "mat 7.3": MAT_73_HEADER + hdf5(lambda root: root.create_dataset("eta", data=VALUES.T), userblock_size=512)[128:],
    "npz": saved(np.savez_compressed, eta=np.asfortranarray(VALUES)),
}


@pytest.mark.parametrize("name", FILES)
def test_whole_cut_and_too_large(name):
    content = FILES[name]
    assert np.array_equal(read(content), VALUES)
    assert "cut short" in refusal(read, content[:-200])
    assert "MAX_ARRAY_VALUES" in refusal(read, content, error=LimitError, max_array_values=599)


def test_packing_and_fill_values():
    stored = np.array([10, -1, 30], np.int16)
    packed = netcdf({"eta": ("x", stored, {"scale_factor": 0.5, "add_offset": 1.0, "_FillValue": -1})})
    assert np.array_equal(read(packed), [6, np.nan, 16], equal_nan=True)
    assert np.isnan(read(netcdf({"eta": ("x", (3,), {})}))).all()
    assert "scale_factor of 0" in refusal(read, netcdf({"eta": ("x", stored, {"scale_factor": 0.0})}))


@pytest.mark.parametrize(
    ("unit", "count"),
    [
        ("hours since 1900-01-01 00:00:00.0", 1051902),
        ("days since 1990-01-01T00:00:00Z", 10957.25),
        ("seconds since 2020-1-1 0:0:0 UTC", 21600),
        ("minutes since 2020-01-01 08:00:00 +02:00", 0),
        ("hours since 2020-01-01 00:00:00 0:00", 6),
    ],
)
def test_times(unit, count):
    with open_arrays(uploaded(netcdf({"time": ("time", [float(count)], {"units": unit})}))) as arrays:
        assert arrays.find("time").times()[0] == np.datetime64("2020-01-01T06:00")


def test_a_declared_size_is_refused_before_it_is_read():
    assert "MAX_ARRAY_VALUES" in refusal(read, netcdf({"eta": ("y x", (10**6, 10**6), {})}), error=LimitError)
    classic = netcdf({"eta": ("time", [1.0, 2.0], {})}, "NETCDF3_CLASSIC")
    classic = classic.replace(b"time\0\0\0\2", b"time" + (10**9).to_bytes(4, "big"))
    assert "MAX_ARRAY_VALUES" in refusal(read, classic, error=LimitError)
    header = saved(np.lib.format.write_array_header_1_0, {"descr": "<f8", "fortran_order": False, "shape": (10**12,)})
    assert "MAX_ARRAY_VALUES" in refusal(read, header, "array", error=LimitError)
    zeros = saved(savemat, {"run": {"eta": np.zeros(10**6)}}, do_compression=True)
    assert "MAX_UNPACKED_BYTES" in refusal(read, zeros, error=LimitError, max_unpacked_bytes=10**6)


def test_nothing_is_unpickled():
    assert "pickled" in refusal(read, saved(np.save, np.array([{"a": 1}], object)), "array")


@pytest.mark.parametrize("as_netcdf", [False, True])
@pytest.mark.parametrize("way", ["link", "storage", "virtual"])
def test_no_other_file_is_read(tmp_path, way, as_netcdf):
    other = tmp_path / "other.h5"
    other.write_bytes(FILES["hdf5"])

    def fill(root):
        if as_netcdf:
            root.attrs["_NCProperties"] = "version=2"
        if way == "link":
            root["eta"] = h5py.ExternalLink(str(other), "group/eta")
        elif way == "storage":
            root.create_dataset("eta", (8,), "u1", external=[(str(other), 0, 8)])
        else:
            layout = h5py.VirtualLayout(VALUES.shape, "f8")
            layout[:] = h5py.VirtualSource(str(other), "group/eta", VALUES.shape)
            root.create_virtual_dataset("eta", layout)

    assert "refers to another file" in refusal(read, hdf5(fill))


# The formats that compiled libraries parse are damaged in the route's tests, where a crash ends only a child process.
@settings(max_examples=100)
@given(st.sampled_from([FILES["NETCDF3_CLASSIC"][:400], FILES["npz"], saved(np.save, VALUES[:1])]).flatmap(damaged))
def test_damage_gives_arrays_or_a_refusal(content):
    with clean_refusals(), open_arrays(uploaded(content)) as arrays:
        assert all(variable.read().shape == variable.shape for variable in arrays.variables.values())
