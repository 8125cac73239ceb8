"""The files and Zarr stores that some paths or patterns name. No file is opened."""

import re
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from fnmatch import fnmatchcase

from service.errors import InputError, LimitError, excerpt
from service.readers._in_place.places import Entry, Tree, inside, quoted
from service.readers._words import FILES

STORE_MARKS = ("zarr.json", ".zgroup", ".zmetadata")

_WILDCARD = re.compile(r"[*?\[]")
_URL = re.compile(r"[A-Za-z][\w+.-]*:/")
_LISTED_AT_ONCE = 16  # folders of a bucket
_SEEN_FOR_A_FILE = 10  # the entries that may be looked at, for each file that a job may have


def _segments(path: str) -> list[str]:
    segments = [segment for segment in path.split("/") if segment not in ("", ".")]
    if path.startswith("/") or _URL.match(path) or ".." in re.split(r"[/\\]", path) or not path.isprintable():
        message = "must lie within the source: no `..`, no leading slash, no URL and no control character"
        raise InputError(f"is {excerpt(path, 80)}; it {message}", "path")
    return segments


def _own_name(entry: Entry) -> str:
    return entry.name.rpartition("/")[2]


def _is_hidden(entry: Entry) -> bool:
    return _own_name(entry).startswith((".", "~$")) or bool(FILES.clutter.search(entry.name))


def store_stamp(children: Iterable[Entry]) -> str:
    """Of a folder that is a Zarr store; empty for any other."""
    return " ".join(sorted(each.stamp for each in children if _own_name(each) in STORE_MARKS))


class _Lister:
    def __init__(self, tree: Tree, most: int) -> None:
        self._tree, self._most, self._seen = tree, most, 0

    def _children(self, folder: str) -> list[Entry]:
        found = []
        for entry in self._tree.children(folder):
            self._seen += 1
            if self._seen > _SEEN_FOR_A_FILE * self._most:
                raise self.too_many()
            found.append(entry)
        return found

    def too_many(self) -> LimitError:
        return LimitError(f"covers more than the limit of {self._most:,} files (CRESTLINE_MAX_SOURCE_FILES)", "path")

    def _listings(self, folders: Sequence[str]) -> list[list[Entry]]:
        if not self._tree.is_remote:
            return list(map(self._children, folders))
        with ThreadPoolExecutor(_LISTED_AT_ONCE) as threads:
            return list(threads.map(self._children, folders))

    def _walk(self, folders: Sequence[str]) -> Iterator[tuple[str, list[Entry]]]:
        """Each folder at any depth with its entries, but not those within a store. A linked one comes once."""
        walked = set[str]()
        while folders:
            inner = []
            for folder, children in zip(folders, self._listings(folders), strict=True):
                yield folder, children
                for each in () if store_stamp(children) else sorted(children):
                    if each.is_folder and not _is_hidden(each) and each.stamp not in walked:
                        walked.add(each.stamp)
                        inner.append(each.name)
            folders = inner

    def _matching(self, folders: list[str], segment: str) -> list[Entry]:
        def fits(entry: Entry) -> bool:
            is_shown = segment.startswith(".") or not _is_hidden(entry)
            return _own_name(entry) == segment or (is_shown and fnmatchcase(_own_name(entry), segment))

        return [entry for children in self._listings(folders) for entry in children if fits(entry)]

    def matches(self, path: str) -> list[Entry]:
        *way, last = _segments(path) or [""]
        folders = [""]
        for segment in way:
            if segment == "**":
                folders = [folder for folder, children in self._walk(folders) if not store_stamp(children)]
            elif _WILDCARD.search(segment):
                folders = [each.name for each in map(_usable, self._matching(folders, segment)) if each.is_folder]
            else:
                folders = [inside(folder, segment) for folder in folders]
        if last != "**" and _WILDCARD.search(last):
            return self._matching(folders, last)
        names = folders if last in ("", "**") else [inside(folder, last) for folder in folders]
        return list(filter(None, map(self._tree.find, names)))

    def files(self, path: str) -> Iterator[Entry]:
        """A folder stands for all that it holds, but for its documents."""
        matches = self.matches(path)
        yield from (each for each in matches if not each.is_folder)
        for folder, children in self._walk([each.name for each in matches if each.is_folder]):
            if stamp := store_stamp(children):
                yield Entry(folder, stamp=stamp, is_folder=True)
            else:
                files = (each for each in children if not (each.is_folder or _is_hidden(each)))
                yield from (each for each in files if not FILES.document.search(each.name))


def _usable(entry: Entry) -> Entry:
    if entry.fault:
        raise InputError(entry.fault, "path")
    if entry.name != entry.name.encode(errors="replace").decode():
        raise InputError(f"{quoted(entry.name)} has a name that is not UTF-8; rename it", "path")
    return entry


def listed(tree: Tree, paths: Sequence[str], most: int) -> list[Entry]:
    """By name within each path. An entry that is a folder is a Zarr store."""
    lister, found = _Lister(tree, most), dict[str, Entry]()
    for path in paths:
        if not (entries := sorted(lister.files(path))):
            raise InputError(f"{excerpt(path, 160)} matches no file in the source", "path")
        found |= {entry.name: _usable(entry) for entry in entries}
        if len(found) > most:
            raise lister.too_many()
    return list(found.values())
