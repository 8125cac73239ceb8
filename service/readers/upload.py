"""What every reader takes and gives."""

from dataclasses import dataclass, field
from typing import Generic, TypeVar

from api_schemas.common import AnswerWarning, Source
from service.settings import Limits

RequestT = TypeVar("RequestT", covariant=True)


@dataclass(frozen=True)
class UploadedFile:
    """One file as it was sent, perhaps gzipped. `name` is the caller's text, never a path to open."""

    name: str
    content: bytes
    limits: Limits = field(default_factory=Limits)


@dataclass(frozen=True)
class Reading(Generic[RequestT]):
    """The request that the files amount to, and how they were read."""

    request: RequestT
    source: Source
    warnings: list[AnswerWarning] = field(default_factory=list)
