"""Which of a netCDF spectrum's dimensions is which, and other variables laid out to match."""

import itertools
import math
import re

import numpy as np

from api_schemas.arrays import FloatArray
from service.errors import InputError, excerpt
from service.readers.arrays import ArrayFile, Variable

_FREQUENCY = re.compile(r"freq|^(f|omega)$", re.IGNORECASE)
_DIRECTION = re.compile(r"dir|^(theta|angle)$", re.IGNORECASE)
_TIME = re.compile(r"time|^date$", re.IGNORECASE)
_HEMISPHERES = {"lat": "NS", "latitude": "NS", "lon": "EW", "longitude": "EW"}


class Layout:
    """The density's dimensions: the time, those that tell sites apart, the frequency and the direction."""

    def __init__(self, arrays: ArrayFile, density: Variable) -> None:
        self._arrays = arrays
        self.sizes = dict(zip(density.dimensions, density.shape, strict=False))
        frequency, self.direction, self.time = (
            next(filter(pattern.search, self.sizes), None) for pattern in (_FREQUENCY, _DIRECTION, _TIME)
        )
        if frequency is None or len(self.sizes) != len(density.shape) or frequency in (self.direction, self.time):
            listed = ", ".join(map(excerpt, density.dimensions)) or "none named"
            raise InputError(f"{excerpt(density.name)} has no dimension of frequency; its dimensions: {listed}", "file")
        if 0 in density.shape:
            raise InputError(f"the variable {excerpt(density.name)} is empty", "file")
        self.frequency = frequency
        self.sites = [name for name in self.sizes if name not in (frequency, self.direction, self.time)]
        self.rows = [*filter(None, [self.time]), *self.sites]
        self.site_count = math.prod(self.sizes[name] for name in self.sites)

    def coordinate(self, dimension: str) -> Variable | None:
        """The variable of that name, or else the one along it whose name fits."""
        along = [variable for variable in self._arrays.variables.values() if variable.dimensions == (dimension,)]
        pattern = {self.frequency: _FREQUENCY, self.direction: _DIRECTION, self.time: _TIME}.get(dimension)
        named = [variable for variable in along if variable.name.split("/")[-1] == dimension]
        return next(iter(named or [variable for variable in along if pattern and pattern.search(variable.name)]), None)

    def needed_coordinate(self, dimension: str) -> Variable:
        if (variable := self.coordinate(dimension)) is None:
            raise InputError(f"has no variable that gives the values along {excerpt(dimension)}", "file")
        return variable

    def by_row(self, variable: Variable | None, *inner: str) -> FloatArray | None:
        """The values with a first axis that counts the spectra. None where the dimensions do not fit."""
        wanted = [*self.rows, *inner]
        if variable is None or not variable.is_numeric:
            return None
        own = [name for name, size in zip(variable.dimensions, variable.shape, strict=True) if size != 1]
        if not set(own) <= set(wanted) or len(set(own)) < len(own):
            return None
        values = variable.read().squeeze().transpose([own.index(name) for name in wanted if name in own])
        values = values.reshape([self.sizes[name] if name in own else 1 for name in wanted])
        shape = [self.sizes[name] for name in wanted]
        return np.broadcast_to(values, shape).reshape(-1, *shape[len(self.rows) :])

    def _labels(self, dimension: str) -> list[str]:
        size = self.sizes[dimension]
        for variable in self._arrays.variables.values():
            if variable.dimensions[:1] == (dimension,) and variable.dtype.kind in "SOU":
                names = variable.texts()
                if len(set(names)) == len(names) == size and all(names):
                    return names
        coordinate = self.coordinate(dimension)
        values = coordinate.read() if coordinate and coordinate.is_numeric else np.empty(0)
        if len(np.unique(values)) < size:
            return [str(number + 1) for number in range(size)]
        if sides := _HEMISPHERES.get(dimension.lower()):
            return [f"{abs(value):.7g}{sides[int(value < 0)]}" for value in values]
        return [f"{value:.10g}" for value in values]

    def site_names(self) -> list[str]:
        return [" ".join(parts) for parts in itertools.product(*map(self._labels, self.sites))]
