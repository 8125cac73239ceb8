"""The readers and their data file of spellings agree."""

import re
from pathlib import Path

import service.readers
from service.readers import _words

FOLDER = Path(service.readers.__file__).parent
MODULES = [path.read_text(encoding="utf-8") for path in FOLDER.rglob("*.py")]
SECTIONS = {name: section for name, section in vars(_words).items() if isinstance(section, _words.Section)}


def used(name):
    source = "\n".join(text for text in MODULES if re.search(rf"_words import (\([^)]*|.*)\b{name}\b", text))
    return {"".join(match) for match in re.findall(rf"""\b{name}(?:\.each\("(\w+)|\[["'](\w+)|\.(\w+))""", source)}


def test_each_entry_that_is_used_is_there_and_each_pattern_compiles():
    for name, section in SECTIONS.items():
        for key in used(name):
            assert getattr(section, key).pattern if isinstance(section[key], str) else section[key], (name, key)


def test_each_entry_is_used_or_is_part_of_another():
    parts = set(re.findall(r"\{([a-z_]+)\}", (FOLDER / "spellings.toml").read_text(encoding="utf-8")))
    assert {name.lower() for name in SECTIONS} == set(_words._SPELLINGS)
    assert [key for name in SECTIONS for key in _words._SPELLINGS[name.lower()].keys() - used(name) - parts] == []
