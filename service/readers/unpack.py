"""Compressed files and archives to plain files, in memory, and what kind of file each is."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, Literal

from service.errors import InputError, excerpt
from service.readers._words import FILES
from service.readers.upload import UploadedFile
from service.settings import Limits

Kind = Literal["text", "workbook", "netcdf", "hdf5", "mat", "numpy", "parquet", "dfs", "grib", "tdms", "zarr"]
ARRAY_KINDS = ("netcdf", "hdf5", "mat", "numpy")
HDF5_SIGNATURE = b"\x89HDF\r\n\x1a\n"
ZIP_SIGNATURE = b"PK\x03\x04"

_SIGNATURES: dict[bytes, Kind] = {
    b"\x93NUMPY": "numpy",
    b"\xd0\xcf\x11\xe0": "workbook",
    b"PAR1": "parquet",
    b"DHI_DFS_": "dfs",
    b"TDSm": "tdms",
}
_ZARR_METADATA = re.compile(r"(^|/)(\.zarray|zarr\.json)$")
_MAX_LAYERS = 4
_NOTE_BYTES = 20_000
_PIECE_BYTES = 1 << 22
_STREAMS: dict[bytes, Callable[[io.BytesIO], Any]] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
_DAMAGE = (
    OSError,
    EOFError,
    ValueError,
    RuntimeError,
    zlib.error,
    lzma.LZMAError,
    zipfile.BadZipFile,
    tarfile.TarError,
)


@contextmanager
def naming(file: UploadedFile, among: int = 2) -> Iterator[None]:
    """Puts the file's name before a refusal, if it is one `among` several."""
    try:
        yield
    except InputError as error:
        if among < 2:
            raise
        raise InputError(f"{excerpt(file.name, 80)}: {error.message}", error.location) from None


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise InputError("could not be unpacked: it is cut short, corrupt or locked by a password", "file") from None


def _zip_kind(content: bytes) -> Kind | None:
    with _refusing_damage(), zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
    if any(name.lower().startswith("xl/workbook.") for name in names) or {"mimetype", "content.xml"} <= set(names):
        return "workbook"
    if any(map(_ZARR_METADATA.search, names)):
        return "zarr"
    return "numpy" if names and all(name.endswith(".npy") for name in names) else None


def kind_of(file: UploadedFile) -> Kind:
    """What an unpacked file is, by its content. What is nothing else is taken as text."""
    content = file.content
    if content[:4] in (b"CDF\x01", b"CDF\x02", b"CDF\x05"):
        return "netcdf"
    if content.startswith(HDF5_SIGNATURE):
        return "netcdf" if b"_NCProperties" in content or b"DIMENSION_SCALE" in content else "hdf5"
    if content.startswith(b"MATLAB ") and content[126:128] in (b"IM", b"MI"):
        return "mat"
    if content.startswith(b"GRIB") and content[7:8] in (b"\x01", b"\x02"):
        return "grib"
    if kind := next((kind for signature, kind in _SIGNATURES.items() if content.startswith(signature)), None):
        return kind
    return (_zip_kind(content) if content.startswith(ZIP_SIGNATURE) else None) or "text"


def holds_arrays(file: UploadedFile) -> bool:
    """Whether `open_arrays` opens it. The rest are tables, or an instrument's text."""
    return kind_of(file) not in ("text", "workbook", "parquet")


class _Unpacker:
    """Counts all that one request unpacks against one limit."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.unpacked_bytes = 0
        self.member_count = 0

    def pieces(self, stream: Any) -> Iterator[bytes]:
        while piece := stream.read(_PIECE_BYTES):
            self.unpacked_bytes += len(piece)
            self.limits.check("max_unpacked_bytes", self.unpacked_bytes, "the number of bytes unpacked so far")
            yield piece

    def _read(self, stream: Any) -> bytes:
        buffer = io.BytesIO()
        buffer.writelines(self.pieces(stream))
        return buffer.getvalue()

    def _count_member(self) -> None:
        self.member_count += 1
        self.limits.check("max_files", self.member_count, "the number of files unpacked so far")

    def zip_streams(self, content: bytes, are_files: bool = True) -> Iterator[tuple[str, Any]]:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [
                item for item in archive.infolist() if not (item.is_dir() or FILES.clutter.search(item.filename))
            ]
            # A store that is written in place repeats a member, and the last one counts.
            members = members if are_files else list({item.filename: item for item in members}.values())
            declared = self.unpacked_bytes + sum(member.file_size for member in members)
            self.limits.check("max_unpacked_bytes", declared, "the unpacked size in bytes")
            for member in members:
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    # zipfile expands the other methods without a bound.
                    raise InputError("is a zip file packed by a method other than deflate; zip it again", "file")
                if are_files:
                    self._count_member()
                with archive.open(member) as stream:
                    yield member.filename, stream

    def _tar_streams(self, content: bytes) -> Iterator[tuple[str, Any]]:
        with tarfile.open(fileobj=io.BytesIO(content), mode="r:") as archive:
            for member in archive:
                if member.isfile() and not FILES.clutter.search(member.name):
                    self._count_member()
                    yield member.name, archive.extractfile(member)

    def _members(self, file: UploadedFile) -> list[tuple[str, bytes]] | None:
        content = file.content
        for signature, open_stream in _STREAMS.items():
            if content.startswith(signature):
                return [(FILES.packed_suffix.sub("", file.name), self._read(open_stream(io.BytesIO(content))))]
        if content.startswith(ZIP_SIGNATURE) and _zip_kind(content) is None:
            return [(name, self._read(stream)) for name, stream in self.zip_streams(content)]
        if content[257:263] in (b"ustar\x00", b"ustar "):
            return [(name, self._read(stream)) for name, stream in self._tar_streams(content)]
        return None

    def unpack(self, file: UploadedFile, layer: int = 0) -> list[UploadedFile]:
        with _refusing_damage():
            members = self._members(file)
        if members is None:
            return [file]
        if layer == _MAX_LAYERS:
            raise InputError(f"is packed more than {_MAX_LAYERS} times over", "file")
        readmes = (content[:_NOTE_BYTES] for name, content in members if re.search("read.?me", name.lower()))
        file = replace(file, notes=(*file.notes, *b"\n".join(readmes).decode(errors="replace").splitlines()[:200]))
        members = [member for member in members if not FILES.document.search(member[0])] or members
        inner = (replace(file, name=name[-200:], content=content) for name, content in members)
        return [plain for member in inner for plain in self.unpack(member, layer + 1)]


def unpack_all(files: Sequence[UploadedFile]) -> list[UploadedFile]:
    """The plain files: gzip, bzip2 and xz undone, and each zip or tar archive replaced by its members.

    An archive's documents, such as its README, are left out.
    """
    unpacker = _Unpacker(files[0].limits)
    plain = [member for file in files for member in unpacker.unpack(file)]
    if not plain:
        raise InputError("is an archive with no files in it", "file")
    return plain


def unpack_one(files: Sequence[UploadedFile]) -> UploadedFile:
    return only_one(unpack_all(files))


def only_one(plain: Sequence[UploadedFile]) -> UploadedFile:
    if len(plain) > 1:
        names = ", ".join(excerpt(file.name) for file in plain[:5])
        raise InputError(f"this route reads one file, and the upload holds {len(plain)}: {names}", "file")
    return plain[0]


def zip_pieces(file: UploadedFile) -> Iterator[tuple[str, bytes]]:
    """The content of a zipped format piece by piece, each with its member's name, under the unpacked-size limit."""
    unpacker = _Unpacker(file.limits)
    with _refusing_damage():
        for name, stream in unpacker.zip_streams(file.content, are_files=kind_of(file) != "zarr"):
            for piece in unpacker.pieces(stream):
                yield name, piece
