"""The web page, the API docs and their files."""

from functools import cache
from importlib.resources import files
from pathlib import PurePath

from fastapi import APIRouter, Request, Response

from service.api.operation import Operation
from service.errors import NotFoundError

router = APIRouter(include_in_schema=False)

_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' blob:; base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",  # modules of two releases must never mix
}
# Swagger UI has inline styles and icons.
_DOCS_HEADERS = _HEADERS | {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' blob: data:; style-src 'self' 'unsafe-inline'; "
    "base-uri 'none'; frame-ancestors 'none'"
}


@cache
def _contents() -> dict[str, bytes]:
    """Read once, so that a name in a request is a key and never a path."""
    folder = files("service") / "web"
    return {file.name: file.read_bytes() for file in folder.iterdir() if PurePath(file.name).suffix in _MEDIA_TYPES}


def _file(name: str, headers: dict[str, str] = _HEADERS) -> Response:
    if name not in _contents():
        raise NotFoundError("is not a file of the page", "path")
    return Response(_contents()[name], headers=headers, media_type=_MEDIA_TYPES[PurePath(name).suffix])


@router.get("/")
@Operation()
async def get_page(request: Request) -> Response:
    return _file("index.html")


@router.get("/docs")
@Operation()
async def get_docs(request: Request) -> Response:
    return _file("docs.html", _DOCS_HEADERS)


@router.get("/web/{name}")
@Operation()
async def get_page_file(request: Request) -> Response:
    return _file(request.path_params["name"])
