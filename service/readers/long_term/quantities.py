"""What a file's names and the options settle about the period's type and the unit of Hs."""

from typing import TypeVar

from api_schemas.common import AnswerWarning, PeriodType
from api_schemas.long_term import LongTermFileOptions
from service.errors import InputError, excerpt
from service.readers._words import HISTORIES
from service.readers.dataset import name_of
from service.readers.meaning.measures import Length, length_unit, unit_among, unit_of
from service.readers.meaning.quantities import best_named, is_named, words_of
from service.readers.units import is_unit, seconds_per
from service.warn import caution

__all__ = [
    "ANY_HEIGHT",
    "ANY_PERIOD",
    "PERIOD_TYPES",
    "HsUnit",
    "ItemT",
    "best_named",
    "is_named",
    "may_be_period",
    "name_of",
    "names_occurrences",
    "period_type_of",
    "settled_period_type",
    "unit_among",
    "words_of",
]

ItemT = TypeVar("ItemT")

PERIOD_TYPES: tuple[PeriodType, ...] = ("tz", "tm01", "te", "tp")  # nearest to Tz first
ANY_HEIGHT, ANY_PERIOD = ("hs", "height"), (*PERIOD_TYPES, "period")


def names_hs(text: str) -> bool:
    return is_named(text, *ANY_HEIGHT)


def names_occurrences(text: str) -> bool:
    return text.strip() == "%" or is_named(text, "occurrences")


def may_be_period(unit: str | None) -> bool:
    """ERA5's `tp` is precipitation, in m."""
    return not unit or (seconds_per(unit) or 2) <= 1 or unit.startswith("-") or not is_unit(unit)


def period_type_of(*names: str) -> PeriodType | None:
    """The one period that the names speak of."""
    named = [kind for kind in PERIOD_TYPES if any(is_named(name, kind, f"1/{kind}") for name in names)]
    return named[0] if len(named) == 1 else None


def settled_period_type(
    stated: PeriodType | None, label: str, options: LongTermFileOptions, warnings: list[AnswerWarning]
) -> PeriodType:
    period_type = options.period_type or stated
    if period_type is None:
        raise InputError(
            "is required, since the file does not say which period it holds: tz, tp, tm01 or te", "period_type"
        )
    if stated not in (None, period_type):
        message = f"The file's {excerpt(label)} reads as {stated}, and is taken as {period_type}, as period_type says."
        warnings.append(caution("period_type_overridden", message))
    return period_type


class HsUnit(Length):
    @classmethod
    def of(
        cls, stated: str | None, label: str, options: LongTermFileOptions, warnings: list[AnswerWarning]
    ) -> "HsUnit":
        """From the option, else the stated unit, else a word of a label such as `hs_cm`."""
        is_name = not stated or is_named(stated, "hs") or stated.lower() in HISTORIES["qualifiers"]
        unit = length_unit(label, unit_among(label) if is_name else unit_of(label, stated), options.unit, warnings)
        last = words_of(label).rpartition("_")[2]
        if is_name and not options.unit and unit.meters != 1 and not last.endswith(unit.name.lower()):
            message = f"Hs was taken in {unit.name}, by a word within {excerpt(label, 60)}. If it is not, give unit."
            warnings.append(caution("unit_assumed", message))
        return cls(unit.name, unit.meters)

    @property
    def conversions(self) -> list[str]:
        return [] if self.meters == 1 else [f"Hs from {self.name} to m"]
