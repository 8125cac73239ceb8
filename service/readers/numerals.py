"""Numbers as people write them: either decimal mark, grouped thousands, and words for a missing value."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

Mark = Literal["point", "comma"]
Tokens = NDArray[np.bytes_]

_WORDS_FOR_MISSING = (
    "- -- --- — . ? * nan -nan +nan nat na n/a n.a. <na> mm null none missing inf -inf +inf"
    " #n/a #nv #div/0! #value! #num! #ref!"
)
MISSING = frozenset({"", *_WORDS_FOR_MISSING.split()})
_NUMBER = re.compile(
    r"(?P<sign>[+-]?)(?P<digits>\d(?:[\d.,' ’]*[\d.])?|[.,]\d+)(?:[eEdD](?P<power>[+-]?\d+))? ?%?", re.ASCII
)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,' ’])\d{3}(\1\d{3})*")
_PLAIN = re.compile(r"\d*[.,]?\d*")
_CHARACTERS = {"point": ".", "comma": ","}
_EXACT_DIGITS = 15
_POWERS_OF_TEN = np.array([float(10**power) for power in range(_EXACT_DIGITS + 4)])
_PLAIN_BYTES = np.zeros(256, np.bool_)
_PLAIN_BYTES[list(b"\x000123456789+-.eE")] = True


def is_missing(text: str) -> bool:
    return text.lower() in MISSING


def runs_one_way(values: NDArray[np.float64] | list[float]) -> bool:
    """Whether two or more numbers only rise or only fall, as the values along an axis do."""
    steps = np.diff(values)
    return len(values) > 1 and bool((steps > 0).all() or (steps < 0).all())


def _digits(digits: str, mark: Mark) -> str | None:
    """The digits with a decimal point and no grouping, where `mark` is the decimal mark."""
    whole, _, fraction = digits.partition(_CHARACTERS[mark])
    if _GROUPED.fullmatch(whole):
        whole = re.sub(r"\D", "", whole)
    return f"{whole}.{fraction}" if (whole + fraction).isdigit() else None


def parse_number(text: str, mark: Mark = "point") -> float | None:
    """The number that `text` spells. `mark` decides only where there are two readings, as in 1,234."""
    if not (match := _NUMBER.fullmatch(text.strip())):
        return None
    digits = _digits(match["digits"], mark) or _digits(match["digits"], "comma" if mark == "point" else "point")
    return float(f"{match['sign']}{digits}e{match['power'] or 0}") if digits else None


def evident_mark(texts: Iterable[str]) -> Mark | None:
    """The decimal mark that most of the numbers with only one reading have."""
    votes = 0
    for text in texts:
        if ("," in text or "." in text) and (match := _NUMBER.fullmatch(text)):
            digits = match["digits"]
            if match["power"] and _PLAIN.fullmatch(digits):
                votes += ("." in digits) - ("," in digits)
            else:
                votes += bool(_digits(digits, "point")) - bool(_digits(digits, "comma"))
    return None if votes == 0 else "point" if votes > 0 else "comma"


def has_two_readings(text: str) -> bool:
    return parse_number(text, "point") != parse_number(text, "comma")


def _short_decimals(codes: NDArray[np.uint8], mark: Mark) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
    """The tokens of a sign, digits and a mark, read one character place at a time. Gives also which are others.

    The digits and the power of ten are both exact in floating point, so their quotient is correctly rounded.
    """
    places = np.ascontiguousarray(codes[:, : _EXACT_DIGITS + 3].T)
    places = places[: max(int(places.any(axis=1).sum()), 1)]
    digits = places - np.uint8(ord("0"))
    is_digit, is_mark = digits < 10, places == ord(_CHARACTERS[mark])
    is_known = is_digit | is_mark | (places == 0)
    is_negative = places[0] == ord("-")
    is_known[0] |= is_negative | (places[0] == ord("+"))
    count = is_digit.view(np.uint8).sum(axis=0, dtype=np.uint8)
    is_other = (
        ~is_known.all(axis=0)
        | (is_mark.view(np.uint8).sum(axis=0, dtype=np.uint8) > 1)
        | (count == 0)
        | (count > _EXACT_DIGITS)
    )
    if is_other.all():
        return np.zeros(len(codes)), is_other
    digits *= is_digit
    whole: NDArray[Any] = np.zeros(len(codes), np.uint32 if len(places) < 10 else np.float64)
    decimals, is_past_mark = np.zeros(len(codes), np.uint8), np.zeros(len(codes), np.bool_)
    for place in range(len(places)):
        whole *= is_digit[place].view(np.uint8) * np.uint8(9) + np.uint8(1)
        whole += digits[place]
        is_past_mark |= is_mark[place]
        decimals += (is_past_mark & is_digit[place]).view(np.uint8)
    values = whole / _POWERS_OF_TEN.take(decimals[:1] if decimals.min() == decimals.max() else decimals)
    if is_negative.any():
        values *= 1 - 2 * is_negative.view(np.int8)
    return values, is_other


def _plain_numbers(tokens: Tokens, mark: Mark) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
    """Converts in bulk the tokens that need no thought. Gives the values, and which tokens are left."""
    codes = tokens.view(np.uint8).reshape(len(tokens), tokens.itemsize)
    values, left = _short_decimals(codes, mark)
    if not (rows := np.flatnonzero(left)).size:
        return values, left
    rows = rows[(codes[rows, 1:2] != 0).any(axis=1)]
    codes = codes[rows]
    if mark == "comma":
        codes = np.where(codes == ord(","), np.uint8(ord(".")), np.where(codes == ord("."), np.uint8(ord(",")), codes))
    is_plain = np.ones(len(rows), np.bool_)
    is_plain[np.flatnonzero(~_PLAIN_BYTES.take(codes)) // tokens.itemsize] = False
    with suppress(ValueError), np.errstate(over="ignore", under="ignore"):
        values[rows[is_plain]] = codes.view(tokens.dtype)[is_plain, 0].astype(np.float64)
        left[rows[is_plain]] = False
    return values, left


def parse_numbers(tokens: Tokens, mark: Mark) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
    """The values, with NaN for all that is not a number, and which tokens are text rather than missing."""
    values, left = _plain_numbers(tokens, mark)
    is_text = np.zeros(len(tokens), np.bool_)
    if left.any() and (is_empty := left & (tokens == b"")).any():
        values[is_empty], left = np.nan, left & ~is_empty
    if left.any():
        distinct, places = np.unique(tokens[left], return_inverse=True)
        texts = [token.decode(errors="replace") for token in distinct.tolist()]
        numbers = np.array([math.nan if (number := parse_number(text, mark)) is None else number for text in texts])
        values[left] = numbers[places]
        is_text[left] = (np.isnan(numbers) & ~np.array([is_missing(text) for text in texts]))[places]
    overflowed = np.isinf(values)
    values[overflowed] = np.nan
    return values, is_text | overflowed
