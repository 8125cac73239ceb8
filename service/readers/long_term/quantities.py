"""Which names stand for Hs and for each period, and what a file's options settle about them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from api_schemas.common import AnswerWarning, PeriodType
from api_schemas.long_term import LongTermFileOptions
from service.analyses.results import warning
from service.errors import InputError, excerpt
from service.readers.table import key_of
from service.readers.units import meters_per

ItemT = TypeVar("ItemT")

PERIOD_TYPES: tuple[PeriodType, ...] = ("tz", "tm01", "te", "tp")  # nearest to Tz first

# For each quantity: the symbols, which count as a word of a name, and the phrases, which count anywhere in it.
# The symbols are those of NDBC, CDIP, ERA5, Copernicus Marine, WAM, SWAN and WAVEWATCH III.
_NAMES = {
    "hs": (
        "hs|hm0|hmo|hsig|hsign|swh|wvht|vhm0|wavehs|htsgw",
        "(seasurfacewave)?sig(nificant)?(wave)?height(ofcombinedwindwavesandswell)?",
    ),
    "tz": (
        "tz|tm02|tm2|t02|apd|mp2|vtm02|vtza|wavetz",
        "(seasurfacewave|mean)?zero(up|down)?cross(ing)?(wave)?period|seasurfacewavemeanperiod.*secondfrequencymoment",
    ),
    "tm01": ("tm01|tm1|t01|mp1|waveta", "seasurfacewavemeanperiod.*firstfrequencymoment"),
    "te": ("te|tmm1|tmm10|tm10|t0m1|vtm10|mwp", "energyperiod|seasurfacewavemeanperiod.*inversefrequencymoment"),
    "tp": (
        "tp|dpd|pp1d|vtpk|wavetp|rtp|tps|tpeak",
        "(peak|dominant)(wave)?period|seasurfacewaveperiodatvariancespectraldensitymaximum",
    ),
    "height": ("h13|vavh", "waveheight"),
    "period": ("t|tm|tmean", "period"),
}
_OF_A_PART = re.compile(
    r"(^|_)(sea|windsea|wind|swell\d?|ww|sw\d?|max|maximum|min|dir|direction|qc|flag|std|error)(_|$)"
)


def _fit(name: str, quantity: str) -> int:
    """2 where the name is the quantity's own, 1 where it holds it, and 0 otherwise."""
    key = key_of(re.sub(r"(?i)tm_?[-−]1", "tmm1", name))
    (symbols, phrases), joined = _NAMES[quantity], key.replace("_", "")
    if re.fullmatch(f"{symbols}|{phrases}", joined):
        return 2
    return int(
        not _OF_A_PART.search(key) and bool(re.search(f"(^|_)({symbols})(_|$)", key) or re.search(phrases, joined))
    )


def best_named(items: Iterable[tuple[ItemT, Sequence[str]]], quantity: str) -> list[ItemT]:
    """Of items that each have some names, those named most exactly for the quantity."""
    fits = [(item, max(_fit(name[:200], quantity) for name in names)) for item, names in items]
    best = max((fit for _, fit in fits), default=0)
    return [item for item, fit in fits if fit == best > 0]


def is_named(name: str, *quantities: str) -> bool:
    return any(_fit(name[:200], quantity) for quantity in quantities)


def period_type_of(*names: str) -> PeriodType | None:
    """The one period that the names speak of."""
    named = [kind for kind in PERIOD_TYPES if any(is_named(name, kind) for name in names)]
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
        warnings.append(warning("period_type_overridden", message))
    return period_type


@dataclass(frozen=True)
class HsUnit:
    name: str
    meters: float

    @classmethod
    def of(
        cls, stated: str | None, label: str, options: LongTermFileOptions, warnings: list[AnswerWarning]
    ) -> "HsUnit":
        """From the option, else the stated unit, else the last word of a label such as `hs_cm`."""
        suffix = key_of(label).rpartition("_")[2]
        stated = stated or (suffix if meters_per(suffix) else None)
        name = options.unit or stated or "m"
        if (meters := meters_per(name)) is None:
            raise InputError(f"is required, since {excerpt(name)} of {excerpt(label)} is not a known length", "unit")
        if meters_per(stated) not in (None, meters):
            warnings.append(warning("unit_overridden", f"The file gives Hs in {stated}; it is read as {name}."))
        return cls(name, meters)

    @property
    def conversions(self) -> list[str]:
        return [] if self.meters == 1 else [f"Hs from {self.name} to m"]
