"""The refusals that any layer may raise. `service.api.problems` gives each its status."""

from collections.abc import Sequence
from typing import NamedTuple


class Fault(NamedTuple):
    location: str
    message: str


class CrestlineError(Exception):
    """A refusal whose message is meant for the caller. `location` is the field at fault, or `file`."""

    def __init__(self, message: str, location: str = "", others: Sequence[Fault] = ()) -> None:
        super().__init__(message, location, tuple(others))
        self.message = message
        self.location = location
        self.faults = (Fault(location, message), *others)

    def __str__(self) -> str:
        return f"{self.location}: {self.message}" if self.location else self.message


class InputError(CrestlineError):
    """The content is wrong, ambiguous or too poor to give an answer."""


class LimitError(CrestlineError):
    """The input is past a limit on size. The message names the limit and its setting."""


class UnauthorizedError(CrestlineError):
    """The API key is missing or unknown."""


class NotFoundError(CrestlineError):
    """The thing asked for does not exist, or is not the caller's."""


class ConflictError(CrestlineError):
    """The request does not fit the present state of a job."""


class UnavailableError(CrestlineError):
    """The service cannot take the request now, and the same request may succeed later."""


def excerpt(value: object, length: int = 40) -> str:
    """A caller's value, quoted and cut short enough for a message."""
    text = str(value)
    return repr(text if len(text) <= length else text[:length] + "…")
