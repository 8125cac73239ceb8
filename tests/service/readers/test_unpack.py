import bz2
import gzip
import io
import lzma
import tarfile
import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from api_schemas.common import TableOptions
from service.errors import LimitError
from service.readers.table import read_table
from service.readers.unpack import kind_of, unpack_all, unpack_one
from tests.support.files import clean_refusals, damaged, refusal, uploaded, workbook, zipped

TEXT = b"t,x\n" + b"".join(b"%d,1.5\n" % row for row in range(200))


def tarred(content):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        link, member = tarfile.TarInfo("link"), tarfile.TarInfo("folder/a.csv")
        link.type, link.linkname, member.size = tarfile.SYMTYPE, "elsewhere.csv", len(content)
        archive.addfile(link)
        archive.addfile(member, io.BytesIO(content))
    return buffer.getvalue()


PACKERS = {
    "gzip": gzip.compress,
    "bzip2": bz2.compress,
    "xz": lambda content: lzma.compress(content, preset=0),
    "zip": lambda content: zipped({"a.csv": content, "__MACOSX/._a.csv": b"\0", "folder/": b""}),
    "gzip in zip": lambda content: zipped({"a.csv.gz": gzip.compress(content)}),
    "tar": tarred,
}


@pytest.mark.parametrize("pack", PACKERS.values(), ids=PACKERS)
def test_whole_and_cut(pack):
    packed = pack(TEXT)
    assert unpack_one([uploaded(packed)]).content == TEXT
    assert "cut short" in refusal(unpack_one, [uploaded(packed[: len(packed) // 2])])


@pytest.mark.parametrize("name", ["gzip", "xz", "zip", "tar"])
def test_unpacking_stops_at_the_limit(name):
    file = uploaded(PACKERS[name](bytes(40_000_000)), max_unpacked_bytes=1_000_000)
    tracemalloc.start()
    message = refusal(unpack_all, [file], error=LimitError)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert "CRESTLINE_MAX_UNPACKED_BYTES" in message
    assert peak < 20_000_000


def test_the_limits_are_for_the_whole_upload():
    file = uploaded(gzip.compress(TEXT), max_unpacked_bytes=len(TEXT))
    assert len(unpack_all([file])) == 1
    assert "UNPACKED" in refusal(unpack_all, [file, file], error=LimitError)
    many = uploaded(zipped(dict.fromkeys("abc", TEXT)), max_files=2)
    assert "MAX_FILES" in refusal(unpack_all, [many], error=LimitError)


def test_a_workbook_stays_whole_and_is_under_the_limit():
    file = uploaded(workbook(data=[[1.5, 2.5]] * 3000), max_unpacked_bytes=100_000)
    assert kind_of(unpack_one([file])) == "workbook"
    assert "UNPACKED" in refusal(read_table, file, TableOptions(), error=LimitError)


def test_nesting_and_several_files_are_refused():
    nested = TEXT
    for _ in range(5):
        nested = gzip.compress(nested)
    assert "times over" in refusal(unpack_all, [uploaded(nested)])
    assert "'a', 'b'" in refusal(unpack_one, [uploaded(zipped({"a": TEXT, "b": TEXT}))])


@settings(max_examples=150)
@given(st.sampled_from([pack(TEXT) for pack in PACKERS.values()]).flatmap(damaged))
def test_damage_gives_files_or_a_refusal(content):
    with clean_refusals():
        assert all(kind_of(file) for file in unpack_all([uploaded(content)]))
