"""Bytes in any encoding to text with plain line ends."""

import codecs
import re
import unicodedata
from dataclasses import replace

from service.errors import InputError, excerpt
from service.readers._refusals import NoTableError
from service.readers._words import FILES
from service.readers.unpack import kind_of
from service.readers.upload import UploadedFile

HEAD_BYTES = 1 << 16

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"%PDF": "a PDF document",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"7z\xbc\xaf": "a 7-Zip archive (use zip or gzip)",
    b"Rar!": "a RAR archive (use zip or gzip)",
    b"\x28\xb5\x2f\xfd": "a Zstandard file (use zip or gzip)",
    b"\x80\x04\x95": "a Python pickle, which is never opened",
    b"\x80\x05\x95": "a Python pickle, which is never opened",
    b"version https://git-lfs": "a Git LFS pointer, not the data that it stands for",
}
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_WEB_PAGE = re.compile(rb"\s*<(!doctype html|html)", re.IGNORECASE)
_FULL_WIDTH = re.compile("[\uff01-\uff5e\u3000]+")
_FOREIGN_WORD = re.compile(rb"[\x80-\xff]{3}")


def plain_characters(text: str) -> str:
    """Look-alikes, and the full-width forms of East Asian keyboards, as ASCII."""
    for look_alike, plain in FILES["look_alikes"].items():
        text = text.replace(look_alike, plain)
    return _FULL_WIDTH.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _code_page(content: bytes) -> str:
    """Digits and separators are the same in every code page, so a wrong choice can garble only a name."""
    start = content[:HEAD_BYTES]
    as_utf8 = start.decode(errors="replace")
    if 4 * as_utf8.count("\ufffd") < sum(not character.isascii() for character in as_utf8):
        return "utf-8"  # with a stray byte
    if _FOREIGN_WORD.search(start):
        from charset_normalizer import from_bytes

        words = b" ".join(word for word in re.split(rb"[\s,;]+", start) if not word.isascii())
        if best := from_bytes(words, cp_isolation=["cp1251", "cp932", "gb18030", "cp949", "cp1253", "cp1252"]).best():
            return best.encoding
    return "cp1252"


def _decoded(content: bytes, encoding: str | None) -> str:
    chosen = _wide_encoding(content) if encoding is None else encoding
    if chosen is None:
        try:
            return content.decode()
        except UnicodeDecodeError:
            return content.removeprefix(codecs.BOM_UTF8).decode(_code_page(content), errors="replace")
    try:
        if codecs.lookup(chosen).name in FILES["not_character_sets"]:
            raise LookupError(chosen)
        return content.decode(chosen)
    except UnicodeError:
        raise InputError(f"is cut short, or is not {chosen} text; check `encoding`", "file") from None
    except (LookupError, ValueError):
        raise InputError(f"{excerpt(chosen)} is not a known encoding, such as utf-8 or cp1252", "encoding") from None


def plain_bytes(file: UploadedFile, encoding: str | None = None) -> bytes:
    """The text as UTF-8 with line feeds. A file that is so already is not copied."""
    content = file.content
    for signature, what in _NOT_TEXT.items():
        if content.startswith(signature):
            raise InputError(f"is {what}", "file")
    if (kind := kind_of(file)) != "text":
        raise InputError(f"is {FILES['kind_names'].get(kind, kind.upper())}, where text was expected", "file")
    if encoding or not content.isascii() or _wide_encoding(content):
        content = plain_characters(_decoded(content, encoding)).encode(errors="replace")
    if b"\r" in content:
        content = content.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    content = content.rstrip(b"\x00\x1a")  # a logger's padding, and the end-of-file mark of DOS
    if not content or content.isspace():
        raise NoTableError("is empty", "file")
    control = _CONTROL.search(content, 0, HEAD_BYTES)
    if (place := control.start() if control else content.find(b"\x00")) >= 0:
        line = content.count(b"\n", 0, place) + 1
        raise InputError(f"holds binary data in line {line}: it is corrupt, or in a format that is not known", "file")
    if _WEB_PAGE.match(content[:1000]):
        raise InputError("is a web page, perhaps saved in place of the data", "file")
    return content


def decode(file: UploadedFile, encoding: str | None = None) -> str:
    return plain_bytes(file, encoding).decode()


def head(file: UploadedFile, encoding: str | None = None) -> str:
    """The start of the text, by which a format is recognized."""
    if len(file.content) > HEAD_BYTES and kind_of(file) == "text":
        start = file.content[:HEAD_BYTES]
        if not (wide := _wide_encoding(start)):
            start = start[: max(start.rfind(b"\n"), start.rfind(b"\r"), start.rfind(b" ")) + 1] or start
        elif wide.startswith("utf-16"):
            start, encoding = start.decode(wide, errors="ignore").encode(), None
        file = replace(file, content=start)
    return decode(file, encoding)
