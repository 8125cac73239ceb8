"""How a route's request becomes a job, and how a worker's child process answers it.

A job names only its route. So after an upgrade it runs as that route then does, and nothing stored names any code.
"""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, cast

from pydantic import BaseModel, TypeAdapter

from api_schemas.common import AnswerWarning, FileAnswer, Presentation
from service.api import work
from service.api.operation import operation_of
from service.api.parsing import parse_json, parse_pairs, query_pairs
from service.jobs.formats import ANALYSIS, AnalysisPlan, Ending, Submission, digest
from service.jobs.frames import PARENT
from service.jobs.store import PIECE_BYTES
from service.readers._second_files import in_field
from service.readers.upload import UploadedFile
from service.settings import Limits

TakeBody = Callable[[], bytes]

WARNINGS: TypeAdapter[list[AnswerWarning]] = TypeAdapter(list[AnswerWarning])
_BYTES_A_SECOND = 10e6  # what a worker reads and analyzes, to within a factor of five
# An analysis reports no progress of its own, so a job's is that of these steps.
_LOADED, _READ, _ANALYZED = 0.1, 0.4, 0.9


class Call(NamedTuple):
    """A request to a route, but for its body."""

    route: str
    endpoint: work.Endpoint
    content_type: str
    limits: Limits


class Recipe(ABC):
    _stores_body = False  # whether `plan` never tells inputs, so that the body may go to Redis while it runs

    def _in_place(self) -> "Recipe | None":
        """The recipe to follow if the body is kept in the job's scratch folder, where there is one."""
        return None

    @abstractmethod
    def plan(self, take_body: TakeBody, call: Call) -> Submission:
        """In the API's child. The body is the one chunk's input, unless the parent is told each chunk's."""

    @abstractmethod
    def run(self, take_input: TakeBody, call: Call, plan: AnalysisPlan, failure: str | None) -> list[str]:
        """In a worker's child: tell the parent a chunk's output, and give the notes that `finish` needs of it."""

    @abstractmethod
    def finish(self, plan: AnalysisPlan, notes: Mapping[str, int]) -> Ending: ...


def tell_output(output: BaseModel) -> None:
    text = output.__pydantic_serializer__.to_json(output)
    for start in range(0, len(text), PIECE_BYTES):
        PARENT.tell(text[start : start + PIECE_BYTES])


def upload_fingerprint(files: list[UploadedFile], options: BaseModel) -> str:
    """The same whatever the body's boundary and the order of its options."""
    digests = ((file.name, hashlib.sha256(file.content).hexdigest()) for file in files)
    fields = [getattr(file, "role", "file") for file in files] if len(in_field(files)) < len(files) else []
    return repr([options.model_dump_json(), *digests, *fields])


def _title(request: BaseModel, files: Sequence[UploadedFile] = ()) -> str:
    """What a list of jobs knows this one by."""
    names = [file.name for file in in_field(list(files)) or files]
    by_files = names[0] + (f" and {len(names) - 1:,} more" if names[1:] else "") if names else ""
    return str(getattr(request, "title", None) or by_files)


class _Whole(Recipe):
    """An analysis as one chunk."""

    @abstractmethod
    def _identify(self, body: bytes, call: Call) -> tuple[str, str]:
        """Its fingerprint and its title. Refuses at once what can be seen to be wrong without reading a file."""

    @abstractmethod
    def _answer(self, take_body: TakeBody, call: Call) -> Any: ...

    def plan(self, take_body: TakeBody, call: Call) -> Submission:
        body = take_body()
        fingerprint, title = self._identify(body, call)
        return Submission(
            kind=ANALYSIS,
            seed=0,
            cpu_seconds=0.5 + len(body) / _BYTES_A_SECOND,
            memory_bytes=0,
            chunk_count=1,
            fingerprint=digest(call.route + fingerprint),
            plan=AnalysisPlan(route=call.route, context=call.content_type).model_dump_json(),
            route=call.route,
            input_sizes=(len(body),),
            _fields=(("title", title),),
        )

    def run(self, take_input: TakeBody, call: Call, plan: AnalysisPlan, failure: str | None) -> list[str]:
        PARENT.tell(_LOADED)
        answer = self._answer(take_input, call._replace(content_type=plan.context))
        PARENT.tell(_ANALYZED)
        tell_output(answer)
        return [WARNINGS.dump_json(answer.warnings).decode()]

    def finish(self, plan: AnalysisPlan, notes: Mapping[str, int]) -> Ending:
        (warnings,) = notes
        return Ending(warnings)


@dataclass(frozen=True)
class FromJson(_Whole):
    analyze: Callable[[Any], BaseModel]

    def _request(self, body: bytes, call: Call) -> Any:
        return parse_json(operation_of(call.endpoint).body, body, call.limits)

    def _identify(self, body: bytes, call: Call) -> tuple[str, str]:
        request = self._request(body, call)
        return request.model_dump_json(exclude=set(Presentation.model_fields)), _title(request)

    def _answer(self, take_body: TakeBody, call: Call) -> BaseModel:
        request = self._request(take_body(), call)
        PARENT.tell(_READ)
        with work.arithmetic_guard("body"):
            return self.analyze(request)


class FromQuery(FromJson):
    """The query string stands in for the body."""

    def _request(self, body: bytes, call: Call) -> Any:
        return parse_pairs(operation_of(call.endpoint).query_model, query_pairs(body), "query")


@dataclass(frozen=True)
class FromUpload(_Whole):
    read: work.Reader
    analyze: Callable[[Any], FileAnswer]

    def _identify(self, body: bytes, call: Call) -> tuple[str, str]:
        files, form = work.form_of(call.endpoint, call.content_type, body, call.limits)
        return upload_fingerprint(files, form), _title(form, files)

    def _answer(self, take_body: TakeBody, call: Call) -> BaseModel:
        form = work.form_of(call.endpoint, call.content_type, take_body(), call.limits)
        reading = work.read_upload(self.read, self.analyze, *form)
        del form  # frees the files
        PARENT.tell(_READ)
        return work.analyze_reading(self.analyze, reading)


class Inquiry:
    """A released name. A route's recipe now follows from its `Operation`."""

    recipe: Recipe


def recipe_of(endpoint: work.Endpoint) -> Recipe:
    operation = operation_of(endpoint)
    if operation.analyze is None:
        return cast(Recipe, operation.recipe)
    if operation.read:
        return FromUpload(operation.read, operation.analyze)
    return (FromQuery if operation.query else FromJson)(operation.analyze)
