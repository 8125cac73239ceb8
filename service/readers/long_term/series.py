"""The sea states of one file, before the period is chosen."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

import numpy as np

from api_schemas.arrays import FloatArray, TimeArray
from api_schemas.common import AnswerWarning, PeriodType, Source
from api_schemas.long_term import MAX_HISTORY_PERIOD, LongTermFileOptions
from service.errors import InputError, excerpt
from service.readers._refusals import RowError
from service.readers.long_term.quantities import PERIOD_TYPES, best_named, period_type_of
from service.readers.meaning.quantities import is_named
from service.warn import caution, info

ItemT = TypeVar("ItemT")

_NINES = re.compile(r"9{2,}(\.9+)?")
# Codes only where they stand alone above the data: nines, one digit repeated, or the most that some bits hold.
_LOW_CODE = re.compile(r"\d?9{2,}|(\d)\1{3,}|255|511|1023|2047|4095|8191|16383|32767|65535")
_LOWEST_CODE = 9.9  # m
_HUGE = 1e6


class Periods(NamedTuple):
    label: str
    values: FloatArray


@dataclass(frozen=True)
class Series:
    """`periods` has the key None for a period whose type the file does not say."""

    time: TimeArray | None
    hs: FloatArray  # m
    periods: dict[PeriodType | None, Periods]
    source: Source
    warnings: list[AnswerWarning] = field(default_factory=list)
    others: dict[str, FloatArray] = field(default_factory=dict)  # the direction and the levels, by their fields' names
    facts: dict[str, Any] = field(default_factory=dict)  # options that the file settles, such as `hs_type`


@dataclass(frozen=True)
class Choice:
    """Finds Hs and the periods among a file's columns or variables."""

    options: LongTermFileOptions
    listing: str
    warnings: list[AnswerWarning]
    needs_period: bool = True

    def _only(self, found: Sequence[tuple[str, ItemT]], option: str) -> ItemT:
        if len(found) > 1:
            raise InputError(
                f"is required, to choose among {', '.join(excerpt(name) for name, _ in found[:8])}", option
            )
        return found[0][1]

    def _named(self, items: Iterable[tuple[ItemT, Sequence[str]]], quantity: str) -> list[tuple[str, ItemT]]:
        return best_named((((names[0], item), names) for item, names in items), quantity)

    def hs(self, items: Sequence[tuple[ItemT, Sequence[str]]], choose: Callable[[str, str], ItemT]) -> ItemT:
        if self.options.column is not None:
            return choose(self.options.column, "column")
        if found := self._named(items, "hs"):
            return self._only(found, "column")
        if found := self._named(items, "height"):
            message = f"{excerpt(found[0][0])} is taken as Hs, though its name does not say that it is Hm0."
            self.warnings.extend([] if is_named(found[0][0], "h13") else [caution("hs_assumed", message)])
            return self._only(found, "column")
        raise InputError(f"is required, since none of these is named as Hs: {self.listing}", "column")

    def periods(
        self, items: Sequence[tuple[ItemT, Sequence[str]]], choose: Callable[[str, str], ItemT]
    ) -> dict[PeriodType | None, ItemT]:
        if self.options.period_column is not None:
            chosen = choose(self.options.period_column, "period_column")
            return {period_type_of(*(name for item, names in items if item is chosen for name in names)): chosen}
        typed = {
            kind: found
            for kind in PERIOD_TYPES
            if (found := self._named(items, kind) or self._named(items, f"1/{kind}"))
        }
        if self.options.period_type in typed:
            typed = {kind: found for kind, found in typed.items() if kind == self.options.period_type}
        elif not typed or self.options.period_type:
            others = [(item, names) for item, names in items if not any(self._named([(item, names)], k) for k in typed)]
            likely = self._named(others, "like_period") if self.options.period_type and not typed else []
            if untyped := self._named(others, "period") or likely:
                return {None: self._only(untyped, "period_column")}
        if not (typed or self.needs_period or self.options.period_type):
            message = f"None of these is named as a period: {self.listing}. If one is, give period_column."
            self.warnings.append(info("no_period_column", message))
            return {}
        if not typed or (len(typed) > 1 and self.options.period_type):
            wanted = self.options.period_type or "a period"
            raise InputError(f"is required, since none of these is named as {wanted}: {self.listing}", "period_column")
        plain = {kind: found for kind, found in typed.items() if len(found) == 1}
        return {kind: self._only(found, "period_column") for kind, found in (plain or typed).items()}


def _has_positive(values: FloatArray) -> bool:
    """The first few nearly always tell."""
    return bool((values[:100] > 0).any() or (values > 0).any())


def _is_low_code(meters: float) -> bool:
    return bool(meters > _LOWEST_CODE - 1e-4 and _LOW_CODE.fullmatch(f"{meters:.4f}".replace(".", "").rstrip("0")))


def without_codes(
    values: FloatArray, factor: float, highest: float, name: str, where: Callable[[int], str], conversions: list[str]
) -> FloatArray:
    """The values times `factor`, with NaN for the codes of a missing one. Any other above `highest` is refused."""
    top = np.fmax.reduce(values, initial=0)
    if np.fmin.reduce(values, initial=0) == 0 and top < min(98, highest / factor) and not _is_low_code(top * factor):
        return values * factor
    is_code = (values < 0) | (values > _HUGE)
    high = np.flatnonzero((values > 98) & ~is_code)
    # 99 is a real height in cm, but not in ft.
    nines = [value for value in np.unique(values[high])[-1000:].tolist() if _NINES.fullmatch(f"{value:.7g}")]
    is_code[high] = np.isin(values[high], nines) & (values[high] * factor > highest / 2)
    top = np.fmax.reduce(values[~is_code] if is_code.any() else values, initial=0)
    if name == "Hs" and _is_low_code(top * factor) and not ((values > 0.9 * top) & (values < top)).any():
        # One storm may hold 9.9 m for a few steps, but does not come to it from a sea of half the height.
        is_top, is_low = values == top, values <= top / 2
        is_sudden = (is_top[1:] & is_low[:-1]).any() or (is_top[:-1] & is_low[1:]).any()
        is_code |= is_top & (is_top.sum() > 1) & is_sudden
    if (beyond := ~is_code & (values * factor > highest)).sum() > 1 and len(np.unique(values[beyond])) <= 2:
        is_code |= beyond & (np.fmax.reduce(values[~is_code & ~beyond], initial=0) < values[beyond].min() / 2)
    if is_code.any():
        codes = ", ".join(f"{code:g}" for code in np.unique(values[is_code])[:5])
        conversions.append(f"{name} of {codes} taken as missing")
    scaled = np.where(is_code, np.nan, values) * factor
    if (beyond := scaled > highest).any():
        row, advice = (
            int(beyond.argmax()),
            "give `unit`, or `column`"
            if name == "Hs"
            else "give `period_column`"
            if highest == MAX_HISTORY_PERIOD
            else "give another column",
        )
        raise RowError(f"{where(row)}: {values[row]:g} is too large for {name}; mend it, or {advice}", "file")
    return scaled
