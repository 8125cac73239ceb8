"""The routes, a module for each family."""

from importlib import import_module
from importlib.util import find_spec

from fastapi import APIRouter

# In the order of the API docs.
_FAMILIES = (
    "hmax",
    "sea_state",
    "spectra",
    "record",
    "successive",
    "long_term",
    "spatial",
    "jobs",
    "status",
    "page",
)
ROUTERS: list[APIRouter] = [
    import_module(f"{__name__}.{name}").router for name in _FAMILIES if find_spec(f"{__name__}.{name}")
]
