"""A netCDF-4 file through h5py, which reads from any stream and fetches only the chunks that are asked for.

It uses h5py's low level, since the high one takes longer to open a month of a small grid than to read it.
"""

import math
from collections.abc import Iterator
from contextlib import ExitStack
from functools import lru_cache
from typing import IO, Any

import h5py
import numpy as np

from service.readers.arrays import _by_name, _datasets
from service.readers.variables import ArrayFile, Variable, plain_attribute
from service.settings import MEGABYTE, Limits

# The netCDF-4 file format (Unidata, NetCDF Users Guide, appendix B) keeps its own bookkeeping in these.
_HIDDEN = (b"CLASS", b"NAME", b"DIMENSION_L", b"REFERENCE_LIST", b"_Netcdf4", b"_NCProperties", b"_nc3_strict")
_BARE_DIMENSION = "This is a netCDF dimension but not a netCDF variable"
_RENAMED = "_nc4_non_coord_"
_PLAIN_CHUNK_VALUES = MEGABYTE
_LINKS = h5py.vlen_dtype(h5py.ref_dtype)  # from each axis to its dimension
_LINKS_IN_MEMORY = h5py.h5t.py_create(_LINKS)


@lru_cache(maxsize=256)
def _decoded_types(encoded: bytes) -> tuple[np.dtype[Any], Any]:
    dtype = h5py.h5t.decode(encoded).dtype
    return dtype, h5py.h5t.py_create(dtype)


def _types(stored: Any) -> tuple[np.dtype[Any], Any]:
    """NumPy's type for a number or a text of fixed length, and HDF5's for that. Any other counts as an object."""
    is_text = isinstance(stored, h5py.h5t.TypeStringID) and not stored.is_variable_str()
    is_plain = is_text or isinstance(stored, h5py.h5t.TypeIntegerID | h5py.h5t.TypeFloatID)
    return _decoded_types(stored.encode()) if is_plain else (np.dtype(object), None)


def _attribute(item: Any, name: bytes) -> Any:
    attribute = h5py.h5a.open(item, name)
    dtype, in_memory = _types(attribute.get_type())
    if dtype.kind in "iufS" and (shape := attribute.shape) is not None:
        attribute.read(value := np.empty(shape, dtype), in_memory)
        return plain_attribute(value)
    return "" if attribute.shape is None else plain_attribute(h5py.AttributeManager(h5py.HLObject(item))[name])


def _attribute_names(item: Any) -> list[bytes]:
    names: list[bytes] = []
    h5py.h5a.iterate(item, names.append)
    return names


def _attributes(item: Any, names: list[bytes]) -> dict[str, Any]:
    return {name.decode(errors="replace"): _attribute(item, name) for name in names if not name.startswith(_HIDDEN)}


class _Dataset:
    def __init__(self, dataset: Any) -> None:
        self.id, self.shape, layout = dataset, dataset.shape, dataset.get_create_plist()
        self.dtype, self._in_memory = _types(stored := dataset.get_type())
        if self._in_memory is None and stored.dtype.kind in "iufS":  # such as an enumeration or a field of bits
            self.dtype = stored.dtype
        self.chunks = layout.get_chunk() if (kind := layout.get_layout()) == h5py.h5d.CHUNKED else ()
        self.is_within_file = kind != h5py.h5d.VIRTUAL and not layout.get_external_count()
        filters = (layout.get_filter(place)[0] for place in range(layout.get_nfilters()))
        self.has_filters = all(map(h5py.h5z.filter_avail, filters))

    def load(self, index: Any) -> Any:
        index = (slice(None),) * len(self.shape) if index is Ellipsis else index
        is_block = isinstance(index, tuple) and all(isinstance(each, slice) and each.step is None for each in index)
        if not (is_block and self.dtype.kind in "iuf" and 0 < len(index) == len(self.shape)):
            return h5py.Dataset(self.id)[index]
        spans = [range(*each.indices(size)) for each, size in zip(index, self.shape, strict=True)]
        values = np.empty(shape := tuple(map(len, spans)), self.dtype)
        if values.size and shape == self.shape:
            self.id.read(h5py.h5s.ALL, h5py.h5s.ALL, values, self._in_memory)
        elif values.size:
            (space := self.id.get_space()).select_hyperslab(tuple(span.start for span in spans), shape)
            self.id.read(h5py.h5s.create_simple(shape), space, values, self._in_memory)
        return values


def _all_datasets(group: Any, limits: Limits) -> dict[str, _Dataset]:
    """A file with anything but plain datasets is walked as an upload is, which refuses links to other files."""
    root, found = h5py.Group(group), {}
    for name in root:
        is_hard = group.links.get_info(name.encode()).type == h5py.h5l.TYPE_HARD
        item = h5py.h5o.open(group, name.encode()) if is_hard else None
        own = _Dataset(item) if isinstance(item, h5py.h5d.DatasetID) else None
        if not (own and own.is_within_file and math.prod(own.chunks) <= _PLAIN_CHUNK_VALUES):
            return {name: _Dataset(each.id) for name, each in _datasets(root, limits, {root.id})}
        found[name] = own
    return found


def _dimensions(name: str, dataset: _Dataset, attributes: list[bytes], scales: dict[Any, str]) -> tuple[str, ...]:
    if b"DIMENSION_LIST" in attributes:
        attribute = h5py.h5a.open(dataset.id, b"DIMENSION_LIST")
        attribute.read(links := np.empty(attribute.shape, _LINKS), _LINKS_IN_MEMORY)
        return tuple(scales[h5py.h5r.dereference(each[0], dataset.id)] if len(each) else "" for each in links)
    if b"CLASS" not in attributes:
        return ("",) * len(dataset.shape)
    own = name.rpartition("/")[2]
    return (own, *(f"{own} {axis}" for axis in range(1, len(dataset.shape))))


def _is_bare(dataset: _Dataset, names: list[bytes]) -> bool:
    """Whether it is a dimension without a variable. One with values and attributes of its own is none."""
    if b"NAME" not in names or (dataset.id.get_storage_size() and not all(each.startswith(_HIDDEN) for each in names)):
        return False
    return _BARE_DIMENSION in str(_attribute(dataset.id, b"NAME"))


def _variables(datasets: dict[str, _Dataset], limits: Limits) -> Iterator[Variable]:
    scales = {dataset.id: name.rpartition("/")[2] for name, dataset in datasets.items()}
    for name, dataset in datasets.items():
        names = _attribute_names(dataset.id)
        if dataset.shape is None or _is_bare(dataset, names):
            continue
        about = (_dimensions(name, dataset, names, scales), _attributes(dataset.id, names))
        yield Variable(name.replace(_RENAMED, ""), dataset.shape, dataset.dtype, dataset.load, limits, *about, True)


def _opened(stream: IO[bytes], stack: ExitStack) -> Any:
    """The file's root group. No chunk is cached, since none is read twice."""
    access = h5py.h5p.create(h5py.h5p.FILE_ACCESS)
    access.set_fileobj_driver(h5py.h5fd.fileobj_driver, stream)
    access.set_cache(0, 1, 0, 1.0)
    access.set_fclose_degree(h5py.h5f.CLOSE_STRONG)
    file = h5py.h5f.open(f"stream {id(stream)}".encode(), h5py.h5f.ACC_RDONLY, access)
    stack.callback(file.close)
    return h5py.h5g.open(file, b"/")


def open_netcdf(
    stream: IO[bytes], limits: Limits, stack: ExitStack
) -> tuple[ArrayFile, dict[str, tuple[int, ...]], bool]:
    """Also each variable's chunk, and whether this is the whole truth. If not, the netCDF library must read it."""
    datasets = _all_datasets(group := _opened(stream, stack), limits)
    variables = _by_name(_variables(datasets, limits))
    chunks = {name.replace(_RENAMED, ""): each.chunks for name, each in datasets.items() if each.chunks}
    sizes = {pair for each in variables.values() for pair in zip(each.dimensions, each.shape, strict=True)}
    names = [name for name, _ in sizes]
    is_whole = all(names) and len(set(names)) == len(names) and all(each.has_filters for each in datasets.values())
    return ArrayFile("netcdf", variables, _attributes(group, _attribute_names(group))), chunks, is_whole
