"""A cursor over the lines of a model's or an instrument's text output."""

import re

import numpy as np

from api_schemas.arrays import FloatArray
from service.errors import InputError, excerpt
from service.readers.numerals import is_missing, parse_number

_BARE_EXPONENT = re.compile(r"(?<=\d)(?=[+-]\d{3}$)")  # Fortran drops the E of 0.123E-100
_CUT_EXPONENT = re.compile(r"[eE][+-]\d\d\s+\S*(?<![eE][+-]\d\d)$")


class Lines:
    """Empty lines, and those that start with a mark in `comments`, are passed over."""

    def __init__(self, text: str, comments: tuple[str, ...] = ()) -> None:
        self._lines = text.split("\n")
        self._comments = comments
        self._next = 0
        if _CUT_EXPONENT.search(self._lines[-1][-40:]) and "E" in self._lines[-1].upper()[:16]:
            raise InputError(f"is cut short in line {len(self._lines)}", "file")

    def fault(self, message: str) -> InputError:
        """A refusal at the line last taken."""
        return InputError(f"line {self._next}: {message}", "file")

    def peek(self) -> str:
        """The next line, or "" at the end."""
        while self._next < len(self._lines):
            if (line := self._lines[self._next].strip()) and not line.startswith(self._comments):
                return line
            self._next += 1
        return ""

    def take(self, what: str) -> str:
        if not (line := self.peek()):
            raise InputError(f"is cut short: it ends where {what} should follow", "file")
        self._next += 1
        return line

    def _number(self, word: str, what: str) -> float:
        number = np.nan if is_missing(word) else parse_number(_BARE_EXPONENT.sub("e", word))
        if number is None or np.isinf(number):
            raise self.fault(f"found {excerpt(word)} where {what} should be")
        return number

    def leading_numbers(self, count: int, what: str) -> list[float]:
        """The numbers that start the next line; a remark may follow them."""
        return [self._number(word, what) for word in self.take(what).split()[:count]]

    def leading_number(self, what: str) -> float:
        return self.leading_numbers(1, what)[0]

    def count(self, what: str) -> int:
        number = self.leading_number(what)
        if not (1 <= number <= len(self._lines) and number % 1 == 0):
            raise self.fault(f"{what} is {number:g}, which the file cannot hold")
        return int(number)

    def numbers(self, count: int, what: str) -> FloatArray:
        """`count` numbers, on as many whole lines as they take."""
        start = self._next
        words: list[str] = []
        while len(words) < count:
            words += self.take(what).split()
        try:
            values = np.array(words, dtype=np.float64)
        except ValueError:
            end, self._next, found = self._next, start, []
            while self._next < end:
                found += [self._number(word, what) for word in self.take(what).split()]
            values = np.array(found)
        if len(values) > count:
            raise self.fault(f"{what} has {len(values):,} values, where the header leads to expect {count:,}")
        return np.where(np.isinf(values), np.nan, values)
