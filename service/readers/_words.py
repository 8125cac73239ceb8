"""The words that files use, from the data files: vocabulary.toml, providers.toml and spellings.toml."""

import re
import tomllib
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any


def _load(name: str) -> dict[str, Any]:
    return tomllib.loads((files("service.readers") / name).read_text(encoding="utf-8"))


def _expanded(pattern: str, names: Mapping[str, str]) -> str:
    return re.sub(r"\{([a-z_]+)\}", lambda name: _expanded(names[name[1]], names), pattern.replace("\n", ""))


_VOCABULARY, _SPELLINGS, PROVIDERS = map(_load, ("meaning/vocabulary.toml", "spellings.toml", "meaning/providers.toml"))
SHARED = {name: _expanded(pattern, _VOCABULARY["shared"]) for name, pattern in _VOCABULARY["shared"].items()}
PATTERNS = {
    quantity: {field: _expanded(pattern, SHARED) for field, pattern in fields.items()}
    for quantity, fields in _VOCABULARY["quantities"].items()
}


class Section:
    """Of spellings.toml. An attribute is a pattern, compiled when it is first used. An item is a list or a table."""

    def __init__(self, name: str) -> None:
        self._entries = _SPELLINGS[name]
        self._names = SHARED | self._entries | {"fixed_zones": "|".join(_SPELLINGS["dates"]["fixed_zones"])}
        self.each = cache(lambda key: [re.compile(_expanded(text, self._names)) for text in self[key]])

    def __getitem__(self, key: str) -> Any:
        return self._entries[key]

    def __getattr__(self, key: str) -> re.Pattern[str]:
        if key.startswith("_") or key not in self._entries:
            raise AttributeError(key)
        return vars(self).setdefault(key, re.compile(_expanded(self._entries[key], self._names)))  # type: ignore[no-any-return]


DATES, CALENDARS, TIMES, HEADINGS = map(Section, ("dates", "calendars", "times", "headings"))
TABLES, UNITS, MEASURES, DIRECTIONS = map(Section, ("tables", "units", "measures", "directions"))
FLAGS, SITES, HISTORIES, SCATTER = map(Section, ("flags", "sites", "histories", "scatter"))
SPECTRA, RECORDS, INSTRUMENTS, FILES = map(Section, ("spectra", "records", "instruments", "files"))
