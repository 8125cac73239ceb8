"""How well a name fits a quantity of vocabulary.toml."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple, TypeVar

from service.readers._settled import SETTLED
from service.readers._words import PATTERNS, SHARED
from service.readers.meaning.measures import without_unit
from service.readers.table_layout import key_of
from service.readers.variables import Variable

ItemT = TypeVar("ItemT")

Limit = Literal["lower_limits", "upper_limits"]

HELD, OWN_WITH_UNIT, OWN = 1, 2, 3  # how well a name fits a quantity


class Names(NamedTuple):
    """Patterns in lower case. All but `words` and `unless` are written without the breaks between words."""

    words: str = ""  # count as the whole name, or as a word of it
    phrases: str = ""  # count anywhere in a name
    whole: str = ""  # count only as the whole name; the most telling first
    unless: str = ""  # make a name that only holds the quantity stand for something else


def _word(pattern: str) -> str:
    return f"(^|_)({pattern})(_|$)"


_LIMIT_WORDS: dict[Limit, re.Pattern[str]] = {
    "lower_limits": re.compile(r"(^|_)(lower|low|lo|min|from|left)(?=_|$)"),
    "upper_limits": re.compile(r"(^|_)(upper|high|hi|max|to|right)(?=_|$)"),
}
FLAG_WORDS = SHARED["flag"]
SAYS_GOOD = SHARED["good"]
SAYS_BAD = SHARED["bad"]
_SYSTEMS = SHARED["systems"]
QUANTITIES = {quantity: Names(**patterns) for quantity, patterns in PATTERNS.items()}


@lru_cache(maxsize=1 << 12)
def words_of(name: str) -> str:
    """A name's words in lower case, joined by `_`. `MaxWaveHeight` has three."""
    return key_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.sub(r"(?i)tm_?[-−]1", "tmm1", name[:200])))


@lru_cache(maxsize=1 << 14)
def fit(name: str, quantity: str) -> int:
    """`OWN`, `OWN_WITH_UNIT` for a name such as `hs_cm`, `HELD` where the name holds the quantity's, or 0."""
    if name.startswith(SETTLED):
        return OWN * (name[1:] == quantity)
    if quantity not in QUANTITIES:  # such as a swell's Hs, which no name gives by itself
        return 0
    names, key = QUANTITIES[quantity], words_of(name)
    own, joined = "|".join(filter(None, names[:3])), key.replace("_", "")
    if re.fullmatch(own, joined):
        return OWN
    if re.fullmatch(own, without_unit(key).replace("_", "")):
        return OWN_WITH_UNIT
    is_held = (names.words and re.search(_word(names.words), key)) or (
        names.phrases and re.search(names.phrases, joined)
    )
    return HELD if is_held and not (names.unless and re.search(names.unless, key)) else 0


def limit_in(name: str) -> tuple[Limit | None, str]:
    """Which limit of its classes a column such as `hs_min` holds, and the rest of its name."""
    for limit, pattern in _LIMIT_WORDS.items():
        if pattern.search(words := words_of(name)):
            return limit, pattern.sub("", words)
    return None, name


@lru_cache(maxsize=1 << 14)
def is_named(name: str, *quantities: str) -> bool:
    return any(fit(name, quantity) for quantity in quantities)


def names_a_part(name: str) -> bool:
    """Such as `sea_surface_wind_wave_significant_height`, but not "combined wind waves and swell"."""
    words = words_of(name)
    return bool(re.search(_SYSTEMS, words.replace("_", ""))) and not re.search(_word("total|combined|and|plus"), words)


@lru_cache(maxsize=1 << 14)
def _rank(quantity: str, *names: str) -> tuple[int, int]:
    return max(fit(name, quantity) for name in names), fit(names[0], quantity)


def best_named(items: Iterable[tuple[ItemT, Sequence[str]]], quantity: str) -> list[ItemT]:
    """Of items that each have some names, those named most exactly for the quantity. The first name breaks a tie."""
    ranks = [(item, _rank(quantity, *names)) for item, names in items]
    best = max((rank for _, rank in ranks), default=(0, 0))
    return [item for item, rank in ranks if rank == best > (0, 0)]


def named(variables: Iterable[Variable], quantity: str) -> list[Variable]:
    return best_named(((variable, variable.names) for variable in variables), quantity)


def first_named(variables: Iterable[Variable], quantity: str) -> Variable | None:
    """The variable with the most telling of the quantity's whole names, with or without a unit."""
    stems = [
        (variable, without_unit(words_of(name)).replace("_", ""))
        for variable in variables
        for name in variable.names[:2]
    ]
    whole = QUANTITIES[quantity].whole
    patterns = [whole] if "(" in whole else whole.split("|")
    return next((variable for pattern in patterns for variable, stem in stems if re.fullmatch(pattern, stem)), None)
