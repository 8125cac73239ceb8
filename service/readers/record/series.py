"""A column or a variable that may be a record's gauge or its clock."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from api_schemas.arrays import FloatArray
from service.readers._words import RECORDS
from service.readers.meaning.measures import unit_of
from service.readers.meaning.quantities import is_named, words_of
from service.readers.table_layout import key_of
from service.readers.units import is_unit, meters_per, seconds_per
from service.readers.variables import Variable

_STEADY_SHARE = 0.9  # of a series' steps that go one way, for it to be a clock or a counter


def key_of_name(name: str) -> str:
    """In lower case. `WaveCal` has two words, but `xyzZDisplacement` and `dBar` are left whole."""
    hides_unit = unit_of(words_of(name), None) and not unit_of(name.lower(), None)  # as in `Level mmAOD`
    return words_of(name) if hides_unit or is_named(name, "wave_probe", "body_motion", "pressure") else key_of(name)


def key_of_variable(variable: Variable) -> str:
    return key_of(f"{variable.names[1]} {key_of_name(variable.names[0])}")


@dataclass(eq=False)
class Channel:
    """A column, or a variable, read when it is first needed. `key` is its name in lower case, or empty."""

    label: str
    key: str
    stated_unit: str | None
    read: Callable[[], FloatArray]

    @cached_property
    def values(self) -> FloatArray:
        return self.read()

    @property
    def unit(self) -> str | None:
        """As stated, or as a name such as `eta_cm` ends. A datum after it, as in "ft MLLW", does not matter."""
        return unit_of(self.key, RECORDS.of_water.sub("", self.stated_unit or ""))

    @property
    def is_named_gauge(self) -> bool:
        return bool(is_named(self.key, "elevation", "wave_probe") or meters_per(self.unit))

    @property
    def is_named_time(self) -> bool:
        return bool(is_named(self.key, "time") or seconds_per(self.unit))

    @property
    def is_in_other_unit(self) -> bool:
        """Whether its unit is known to be no length. Other words in brackets may be remarks."""
        unit = self.unit or ""
        return bool(unit and not meters_per(unit) and (is_unit(unit) or RECORDS.sensor_units.fullmatch(unit)))

    @cached_property
    def is_steady(self) -> bool:
        """Whether it runs one way, as no waves do."""
        before, after = self.values[:-1], self.values[1:]
        rises = int(np.count_nonzero(after > before))
        falls = int(np.count_nonzero(after < before)) if rises < len(after) else 0
        return max(rises, falls) > _STEADY_SHARE * (rises + falls)

    @property
    def counts_in_ones(self) -> bool:
        return bool((self.values[1:] == self.values[:-1] + 1).sum() > len(self.values) / 2)
