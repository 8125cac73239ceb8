"""Signs that a history which names one site, or none, holds the seas of several."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning
from service.errors import InputError, excerpt
from service.readers._words import SITES
from service.readers.dataset import Column
from service.readers.meaning.measures import unit_of
from service.readers.meaning.quantities import is_named, words_of
from service.readers.units import meters_per
from service.readers.variables import Variable
from service.warn import caution

Take = Callable[[Variable], FloatArray]

_MOST_STRETCHES, _FEWEST_ROWS = 100, 50
_OTHER_CLIMATE = 1.3  # as a ratio of mean Hs, which differs by about 10 % between the years of one site
_HIGHER, _SHARE_HIGHER, _MOSTLY = 1.1, 0.05, 0.75


def twin_warnings(chosen: Variable, hs: FloatArray, variables: Iterable[Variable], take: Take) -> list[AnswerWarning]:
    """For `hs.1` or another height beside `hs`. A partition may be so named, but is never higher than the whole."""
    pattern = re.compile(rf"{re.escape(words_of(chosen.name))}_?\d+")
    for twin in (each for each in variables if each.is_numeric and each is not chosen):
        is_numbered = pattern.fullmatch(words_of(twin.name)) and not is_named(twin.name, "height")
        has_same_unit = meters_per(unit_of(twin.name, twin.unit)) == meters_per(unit_of(chosen.name, chosen.unit))
        if not (has_same_unit and (is_numbered or is_named(twin.name, "hs", "height"))):
            continue
        with suppress(InputError):
            values, share = take(twin), _SHARE_HIGHER if is_numbered else _MOSTLY
            if values.shape == hs.shape and ((values > _HIGHER * hs) & (values < 99)).mean() > share:
                message = (
                    f"{excerpt(chosen.label)} was read, but {excerpt(twin.label)} is often higher, as the Hs of "
                    "another site or of the whole sea would be. Choose with `column`."
                )
                return [caution("sites_suspected", message)]
    return []


def stretch_warnings(hs: FloatArray, columns: Iterable[Variable], take: Take) -> list[AnswerWarning]:
    """For a column that keeps one value for a long stretch, and then another, where the seas change with it."""
    for column in columns:
        if (
            not isinstance(column, Column)
            or SITES.of_the_calendar.search(words_of(column.name))
            or not _is_stepped(column)
        ):
            continue
        codes = take(coded := column.coded())
        starts = np.flatnonzero(np.append(True, codes[1:] != codes[:-1]))
        if codes.shape != hs.shape or not 1 < len(starts) == len(set(codes[starts].tolist())) <= _MOST_STRETCHES:
            continue
        is_known = (hs > 0) & (hs != 99) & (hs < 999)
        counts, sums = (np.add.reduceat(each, starts) for each in (is_known * 1.0, np.where(is_known, hs, 0)))
        is_long = counts >= max(_FEWEST_ROWS, counts.sum() / len(counts) / 4)
        means, names = sums[is_long] / counts[is_long], coded.words(codes[starts][is_long])
        if len(means) > 1 and means.max() > _OTHER_CLIMATE * means.min():
            message = (
                f"The mean Hs is {means.max() / means.min():.2g} times as high where {excerpt(column.label)} is "
                f"{excerpt(names[int(means.argmax())])} as where it is {excerpt(names[int(means.argmin())])}. The rows "
                "were read as one history. If these are other sites, give site_column and site."
            )
            return [caution("sites_suspected", message)]
    return []


def _is_stepped(column: Column) -> bool:
    """By a sample of its cells, which spares reading a column of measurements."""
    cells = column.table.sample(column.column)
    changes = int((cells[1:] != cells[:-1]).sum())
    return 0 < changes == len(set(cells.tolist())) - 1 < len(cells) / 4
