"""Which of a netCDF spectrum's dimensions is which, and other variables laid out to match."""

import itertools
import math
import re

import numpy as np

from api_schemas.arrays import FloatArray
from service.errors import InputError, excerpt
from service.readers._refusals import NoTableError
from service.readers._words import SPECTRA
from service.readers.arrays import ArrayFile, Variable
from service.readers.meaning.measures import is_frequency_unit
from service.readers.meaning.quantities import OWN_WITH_UNIT, fit, is_named
from service.readers.meaning.sites import is_partition, labels_along


def _is_axis(variable: Variable, quantity: str) -> bool:
    return len(variable.dimensions) == 1 and (
        fit(variable.names[0], quantity) >= OWN_WITH_UNIT
        or (quantity == "date" and variable.holds_dates)
        or (
            quantity == "frequency"
            and is_frequency_unit(variable.unit)
            and not is_named(variable.names[0], *SPECTRA["of_a_sea"])
        )
        or (
            quantity == "direction"
            and is_named(variable.names[0], "angle")
            and bool(SPECTRA.angle.match(variable.unit or ""))
        )
    )


def dimension_of(arrays: ArrayFile, variable: Variable, quantity: str) -> str | None:
    """The variable's dimension that is named for the quantity, or else the one that the quantity runs along."""
    named = (name for name in variable.dimensions if re.search(SPECTRA["axes"][quantity], name))
    along = (each.dimensions[0] for each in arrays.variables.values() if _is_axis(each, quantity))
    # A peak frequency, or a buoy's heading, runs along the times.
    taken = [] if quantity == "date" else [dimension_of(arrays, variable, "date")]
    return next(named, None) or next(
        (name for name in along if name in variable.dimensions and name not in taken), None
    )


class Layout:
    """The density's dimensions: the time, those that tell sites apart, the frequency and the direction.

    `partitions` hold parts of one sea, and `layers`, such as ERA5's `expver`, versions of it.
    """

    def __init__(self, arrays: ArrayFile, density: Variable) -> None:
        self._arrays = arrays
        self.sizes = dict(zip(density.dimensions, density.shape, strict=False))
        frequency, direction, self.time = (dimension_of(arrays, density, quantity) for quantity in SPECTRA["axes"])
        if frequency is None or len(self.sizes) != len(density.shape) or frequency == self.time:
            listed = ", ".join(map(excerpt, density.dimensions)) or "none named"
            raise NoTableError(
                f"{excerpt(density.name)} has no dimension of frequency; its dimensions: {listed}", "file"
            )
        if 0 in density.shape:
            raise InputError(f"the variable {excerpt(density.name)} is empty", "file")
        # A mean direction may run along the times, the frequencies or the sites.
        is_other = direction in (frequency, self.time) or is_named(direction or "", "site", "partition")
        self.frequency = frequency
        self.direction = None if is_other else direction
        others = [name for name in self.sizes if name not in (frequency, self.direction, self.time)]
        self.partitions = [name for name in others if is_partition(arrays, name)]
        self.layers = [name for name in others if is_named(name, "layer")]
        self.sites = [name for name in others if name not in self.partitions + self.layers]
        self.rows = [*filter(None, [self.time]), *self.sites]
        self.site_count = math.prod(self.sizes[name] for name in self.sites)

    def coordinate(self, dimension: str) -> Variable | None:
        """The variable along the dimension that is named for its quantity, or else the one of the same name."""
        along = [variable for variable in self._arrays.variables.values() if variable.dimensions == (dimension,)]
        quantity = {self.frequency: "frequency", self.direction: "direction", self.time: "date"}.get(dimension)
        same = [each for each in along if each.names[0] == dimension]
        if quantity is None or (same and re.search(SPECTRA["axes"][quantity], dimension)):
            return next(iter(same), None)
        fitting = [each for each in along if _is_axis(each, quantity)]
        return next(
            iter(fitting or same or [each for each in along if re.search(SPECTRA["axes"][quantity], each.name)]), None
        )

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

    def site_names(self) -> list[str]:
        labels = (labels_along(self._arrays, name, self.sizes[name]) for name in self.sites)
        return [" ".join(parts) for parts in itertools.product(*labels)]
