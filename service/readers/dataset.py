"""Any file as named variables with their attributes. A table's columns are variables along its rows."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import TableOptions
from service.errors import InputError
from service.readers._planned import planned_arrays
from service.readers._settled import SETTLED_AS
from service.readers._words import HEADINGS
from service.readers.arrays import open_arrays
from service.readers.heading import stated_in
from service.readers.instruments import read_any_table
from service.readers.numerals import parse_number
from service.readers.table import Table, TableColumn
from service.readers.units import is_unit
from service.readers.unpack import holds_arrays
from service.readers.upload import UploadedFile
from service.readers.variables import ArrayFile, Variable, in_memory
from service.settings import Limits

ROWS = "rows"
_LEAST_USUAL_CODE = 99


def name_of(column: TableColumn) -> str:
    """Brackets that hold no unit belong to the name, as in `Period (Tz)` and `Tp (swell)`."""
    return column.label if column.unit and not is_unit(column.unit) else column.name


@dataclass(frozen=True, eq=False)
class Column(Variable):
    """Text among its numbers is refused by its line when it is read."""

    table: Table = field(kw_only=True)
    column: TableColumn = field(kw_only=True)

    @property
    def label(self) -> str:
        return self.column.label

    @cached_property
    def names(self) -> list[str]:
        return super().names if SETTLED_AS in self.attributes else [self.name]

    def where(self, row: int) -> str:
        return self.table.where(row)

    @cached_property
    def _values(self) -> FloatArray:
        values = self.table.numbers(self.column)
        for code in map(parse_number, HEADINGS.missing_code.findall("\n".join(self.table.preamble))):
            # "Missing values: 3" may be a count, so a code must lie beyond the other values, and clear of them.
            is_among = code and 0 < code < _LEAST_USUAL_CODE and ((values < code) & (values > 0.98 * code)).any()
            if code and not is_among and ((values > code).any() != (values < code).any()):
                values[values == code] = np.nan
        return values

    def read(self, index: Any = ...) -> FloatArray:
        return np.array(self._values[index])

    def texts(self) -> list[str]:
        return self.table.texts(self.column)

    def coded(self) -> Variable:
        """Names of stations may be numbers in some rows alone."""
        with suppress(InputError):
            if self.is_numeric:
                return in_memory(self.label, ROWS, self.read(), self.limits)
        return self._as_categories()


@dataclass(frozen=True)
class TableFile(ArrayFile):
    """Its variables are listed by position, since names may repeat. Its attributes are what its heading states."""

    table: Table = field(kw_only=True)

    def listing(self) -> str:
        return self.table.listing()

    def choose(self, name: str, option: str = "column") -> Variable:
        return self.variables[str(self.table.choose(name, option).position)]


def as_dataset(table: Table, limits: Limits) -> TableFile:
    variables: dict[str, Variable] = {
        str(column.position): Column(
            name_of(column),
            (len(table),),
            np.dtype(float if column.kind in ("number", "empty") else object),
            partial(table.numbers, column),
            limits,
            (ROWS,),
            {"units": column.unit or ""},
            table=table,
            column=column,
        )
        for column in table.columns
    }
    return TableFile(
        table.format, variables, stated_in(table.preamble), table.warnings, table.sheet, table.preamble, table=table
    )


@contextmanager
def open_dataset(file: UploadedFile, options: TableOptions) -> Iterator[ArrayFile]:
    """The file's variables, which can be read until the block ends."""
    if holds_arrays(file):
        with open_arrays(file) as arrays:
            yield planned_arrays(arrays, options.plan)
    else:
        yield as_dataset(read_any_table(file, options), file.limits)
