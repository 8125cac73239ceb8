"""What a route takes and gives. The parsing and the OpenAPI document both follow this one declaration."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from pydantic import BaseModel

from api_schemas.common import Presentation, Request
from service.figures.views import View

EndpointT = TypeVar("EndpointT", bound=Callable[..., Any])


@dataclass(frozen=True, kw_only=True)
class Operation:
    """A decorator for a route's function, whose docstring gives the summary and the description."""

    answer: Any = None  # a model, or a union of them
    body: Any = None  # likewise, for a JSON body
    form: type[Request] | None = None  # the options beside `file`
    example: Mapping[str, Any] = field(default_factory=dict)  # a form that works, with the text of a small file
    query: type[Request] | None = None
    path: type[BaseModel] | None = None
    headers: type[BaseModel] | None = None  # each field's alias is its header
    views: Sequence[View[Any]] = ()
    status: int = 200
    errors: Sequence[int] = ()  # statuses beyond those that the inputs imply
    success: Mapping[str, Any] = field(default_factory=dict)  # more of the OpenAPI response: headers, links, content

    @property
    def query_model(self) -> type[Request]:
        return self.query or (Presentation if self.views else Request)

    def __call__(self, endpoint: EndpointT) -> EndpointT:
        vars(endpoint)["operation"] = self
        return endpoint


def operation_of(endpoint: Callable[..., Any]) -> Operation:
    operation: Operation = vars(endpoint)["operation"]
    return operation
