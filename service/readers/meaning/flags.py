"""The values that a file itself marks as bad: by a quality flag, or by a valid range."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning
from service.errors import InputError, excerpt
from service.readers._words import FLAGS
from service.readers.meaning.quantities import (
    OWN,
    QUANTITIES,
    fit,
    is_named,
    named,
    words_of,
)
from service.readers.numerals import parse_number
from service.readers.variables import ArrayFile, Variable, in_memory
from service.warn import caution, info

Mask = NDArray[np.bool_]

_BAD_CODES = (3, 4, 9)  # suspect, bad and missing, in the scales of the IOC, QARTOD, CDIP, IMOS and Copernicus Marine
_MOST_CODES = 16  # a column with more is a measure of quality, and no flag
_FAULT_RATIO = 1.5  # a value that differs from its neighbors by this factor stands apart
_IMPOSSIBLE_RATIO = 2.0  # no high sea both comes and goes by this factor in a step of three hours
_FEW = 0.2  # of the values


def _count(count: int, what: str) -> str:
    return f"{count:,} value{'s' * (count != 1)} of {what}"


def _subject(name: str) -> str:
    """What a flag's name says that it judges. A legend may follow in brackets."""
    return FLAGS.words.sub("", words_of(re.sub(r"\(.*\d.*\)", "", name[:200]))).strip("_")


def _judged_by(flags: Variable) -> str:
    """From a standard name such as `sea_surface_wave_significant_height status_flag` (CF conventions, appendix C)."""
    subject, _, modifier = str(flags.attributes.get("standard_name", "")).partition(" ")
    return subject if modifier in ("status_flag", "quality_flag") else ""


def _as_numbers(flags: Variable, variable: Variable) -> Variable:
    """Flags of one character for each value, as Argo's and OceanSITES' files have them."""
    if flags.dtype != "S1" or flags.shape != variable.shape:
        return flags
    digits = np.asarray(flags.load(...), "S1").view(np.uint8) - float(ord("0"))
    return in_memory(flags.name, " ".join(flags.dimensions), np.where(digits < 0, np.nan, digits), flags.limits)


def _flags_of(dataset: ArrayFile, variable: Variable) -> list[Variable]:
    """The variable's own flags, or else those of the whole row."""
    variables = list(dataset.variables.values())
    flags = [
        each
        for each in variables
        if each is not variable
        and (is_named(each.names[0], "flag", "status") or "flag_meanings" in each.attributes or _judged_by(each))
        and set(each.axes) <= set(variable.axes)
        and each.shape
    ]
    if not flags:
        return []
    quantities = [quantity for quantity in QUANTITIES if fit(variable.names[0], quantity) >= OWN - 1]
    quantities += ["height"] * ("hs" in quantities and not named(variables, "height"))
    subjects = [(each, _judged_by(each) or _subject(each.names[0])) for each in flags]
    linked = str(variable.attributes.get("ancillary_variables", "")).split()
    names = (words_of(variable.names[0]), words_of(variable.name))
    others = {words_of(each.name) for each in variables if is_named(each.name, "wave_probe", "elevation")} - {*names}
    own = [
        each
        for each, subject in subjects
        if subject in names
        or (each.name in linked and "secondary" not in subject)
        or (subject not in others and any(fit(subject, quantity) == OWN for quantity in quantities))
    ]
    general = [
        each for each, subject in subjects if subject in FLAGS["of_all_waves"] and is_named(each.names[0], "flag")
    ]
    general = general or [each for each, subject in subjects if subject in FLAGS["of_all_waves"]]
    general = general or [each for each in flags if fit(each.names[0], "status") == OWN]
    if len({re.sub(r"[\W\d_]", "", each.name) for each in general}) < len(
        general
    ):  # a table may follow each column with its flags
        before = {id(after): previous for previous, after in pairwise(variables)}
        of_waves = [
            each for each in general if id(each) not in before or is_named(before[id(each)].name, *FLAGS["of_waves"])
        ]
        general = [each for each in general if before.get(id(each)) is variable] or of_waves
    found = own or general
    return [
        _as_numbers(each, variable) for each in [each for each in found if FLAGS.sums_up.search(each.name)][:1] or found
    ]


def _meanings(flags: Variable, attribute: str = "flag_values") -> dict[float, str]:
    if flags.categories and attribute == "flag_values":
        return {float(code): words_of(text) or text for code, text in enumerate(flags.categories)}
    stated = flags.attributes.get(attribute, ())
    codes = re.findall(r"-?\d+", stated) if isinstance(stated, str) else np.ravel(stated)
    meanings = str(flags.attributes.get("flag_meanings", "")).lower().replace(",", " ").split()
    return dict(zip(map(float, codes), meanings, strict=True)) if len(codes) == len(meanings) else {}


def _legend(heading: list[str]) -> dict[float, str]:
    """From the lines above a table, such as "QC: 0 = bad, 2 = good"."""
    text = re.split(r"flag|qc|quality", "\n".join(heading).lower(), maxsplit=1)[1:]
    legends = (
        {float(pair["code"]): words_of(pair["words"]) for pair in form.finditer("".join(text))}
        for form in FLAGS.each("legends")
    )
    legend = max(legends, key=len)
    return legend if any(map(FLAGS.bad_meaning.search, legend.values())) else {}


def _stand_apart(values: FloatArray, marked: Mask) -> bool:
    """Whether the marked values are few, and mostly unlike the others around them."""
    usable = ~marked & (values > 0)
    if marked.mean() > _FEW or not usable.any():
        return False
    ratios = values[marked] / np.interp(np.flatnonzero(marked), np.flatnonzero(usable), values[usable])
    return bool(((ratios > _FAULT_RATIO) | (ratios < 1 / _FAULT_RATIO)).mean() > 0.5)


def _are_spikes(values: FloatArray, marked: Mask) -> bool:
    """Unlike a storm's values, they come one or two at a time."""
    return _stand_apart(values, marked) and not (marked[2:] & marked[1:-1] & marked[:-2]).any()


def _marks(codes: FloatArray, words: dict[float, str], values: FloatArray, is_high: Mask, is_close: Mask) -> Mask:
    """The rows of each rare code that falls on high values, where the series jumps to and from nearly all of them.

    A word such as a storm's name may mark a sudden squall, so it counts only on one or two rows at a time.
    """
    marks, is_few = np.zeros(values.shape, np.bool_), len(np.unique(codes)) <= min(_MOST_CODES, len(codes) / 10)
    is_jump = is_close & (np.maximum(values[1:], values[:-1]) > _IMPOSSIBLE_RATIO * np.minimum(values[1:], values[:-1]))
    for code in np.unique(codes[is_high]) if is_few else ():
        rows = codes == code
        may_be_real = (
            code in words and not FLAGS.bad_meaning.search(words[code]) and (rows[2:] & rows[1:-1] & rows[:-2]).any()
        )
        if 1 < rows.sum() <= _FEW * len(rows) and not may_be_real and is_jump[rows[1:] != rows[:-1]].mean() > 1 - _FEW:
            marks |= rows & ~np.isnan(values)
    return marks


def _bad_by_custom(codes: FloatArray, values: FloatArray, meanings: dict[float, str]) -> Mask | None:
    """For flags whose scale the file does not give. None where it cannot be told."""
    distinct, counts = np.unique(codes, return_counts=True)
    usual, is_scale = distinct[counts.argmax()], not meanings and bool(np.isin(distinct, range(10)).all())
    if meanings:
        bad = [code for code, word in meanings.items() if FLAGS.bad_meaning.search(word)]
        if all(code in bad or FLAGS.good_meaning.search(meanings[code]) for code in distinct):
            return np.isin(codes, bad)
    elif usual == 0 and (1 not in distinct and 2 not in distinct):
        return np.asarray(codes != 0)
    # 0 and 1 are "good" and "bad" in some scales, and "not checked" and "good" in others.
    elif is_scale and (0 not in distinct or (usual != 0 and distinct.max() > 1)):
        bad = [
            code for code in distinct if code in _BAD_CODES or (code != usual and _are_spikes(values, codes == code))
        ]
        return np.isin(codes, bad)
    others = np.asarray(codes != usual)
    return others if not others.any() or _stand_apart(values, others) else None


@dataclass(frozen=True)
class Screen:
    """Blanks bad values. `take` gives a variable's values for the site at hand, and `good_flags` is the option."""

    dataset: ArrayFile
    take: Callable[[Variable], FloatArray]
    good_flags: str | None
    warnings: list[AnswerWarning]

    def _bad(self, flags: Variable, codes: FloatArray, values: FloatArray, is_essential: bool) -> Mask | None:
        meanings, masks = (
            _meanings(flags) or _legend([*self.dataset.heading, flags.label]),
            _meanings(flags, "flag_masks"),
        )
        if self.good_flags:
            words = [words_of(word) or word for word in self.good_flags.split(",")]
            good = [code for code, word in meanings.items() if word in words]
            numbers = [] if flags.categories else [parse_number(word) for word in self.good_flags.split(",")]
            good += [number for number in numbers if number is not None]
            if is_essential and not np.isin(codes, good).any():
                raise InputError(f"keeps no value, since {_listing(flags, codes)}", "good_flags")
            return ~np.isin(codes, good + [code for code, word in meanings.items() if not word])
        if meanings and not flags.categories:
            return np.isin(codes, [code for code, word in meanings.items() if FLAGS.bad_meaning.search(word)])
        if masks:
            bits = sum(int(bit) for bit, word in masks.items() if FLAGS.bad_meaning.search(word))
            return np.asarray(codes.clip(0, 2**31).astype(np.int64) & bits > 0)
        for says, answers, number in (
            (FLAGS.says_good, ("false", "no", "n"), 0),
            (FLAGS.says_bad, ("true", "yes", "y"), 1),
        ):
            if says.fullmatch(words_of(flags.names[0])) and (meanings or np.isin(codes, (0, 1)).all()):
                marks = [code for code, word in meanings.items() if word in answers or FLAGS.bad_meaning.search(word)]
                return np.isin(codes, marks if meanings else number)
        if len(np.unique(codes)) > _MOST_CODES:
            return None
        bad = _bad_by_custom(codes, values, meanings)
        if bad is None and is_essential and not is_named(flags.names[0], "status"):
            raise InputError(f"is required, since {_listing(flags, codes)}. Say which are good, or `all`", "good_flags")
        return None if bad is None or bad.all() else bad

    def flags_of(self, variable: Variable) -> Variable | None:
        return next(iter(self._all_of(variable)), None)

    def _all_of(self, variable: Variable) -> list[Variable]:
        return [] if (self.good_flags or "").lower() == "all" else _flags_of(self.dataset, variable)

    def flagged(self, variable: Variable, values: FloatArray, what: str, is_essential: bool = True) -> Mask:
        """Which of the values are flagged as bad. Flags that cannot be read are refused for an essential variable."""
        is_bad = np.zeros(values.shape, np.bool_)
        for flags in self._all_of(variable):
            is_bad |= self._flagged_by(flags.coded(), np.where(is_bad, np.nan, values), what, is_essential)
        return is_bad

    def marked_otherwise(self, others: Iterable[Variable], hs: FloatArray, is_close: Mask) -> Mask:
        """The faults in a history that any other column marks, such as a mask or a remark, whatever its name.

        Such a column has few values, and a rare one falls on jumps that no storm makes. `is_close` has the steps of
        three hours or less.
        """
        is_bad, is_high = np.zeros(hs.shape, np.bool_), hs > np.fmax.reduce(hs, initial=0) / 2
        jumps = (is_high[1:] & (hs[1:] > _IMPOSSIBLE_RATIO * hs[:-1])).any()
        for column in others if jumps and not self.good_flags else ():
            with suppress(InputError):  # text among numbers does no harm in a column that is not used
                codes = np.nan_to_num(self.take(coded := column.coded()), nan=-1)
                marks = _marks(codes, _meanings(coded), hs, is_high, is_close) if codes.shape == hs.shape else is_bad
                if (marks & ~is_bad).any():
                    message = (
                        f"Left out {_count(int(marks.sum()), 'Hs')}, up to {hs[marks].max():.4g}, that jump from their "
                        f"neighbors and are marked in {excerpt(column.label)}. To keep them, give good_flags=all."
                    )
                    self.warnings.append(caution("flagged_values", message))
                    is_bad |= marks
        return is_bad

    def _flagged_by(self, flags: Variable, values: FloatArray, what: str, is_essential: bool) -> Mask:
        is_bad, codes = np.zeros(values.shape, np.bool_), self.take(flags)
        if not (self.good_flags or _meanings(flags)) and codes.size and np.isnan(codes).mean() > 1 - _FEW:
            codes = np.nan_to_num(codes)  # only the doubtful values have a flag
        if codes.shape != values.shape or not (judged := ~np.isnan(values) & ~np.isnan(codes)).any():
            return is_bad
        if (bad := self._bad(flags, codes[judged], values[judged], is_essential)) is None:
            message = (
                f"The flags were not applied: {_listing(flags, codes[judged])}. Say which are good with good_flags."
            )
            self.warnings.append(caution("flags_ignored", message))
        elif bad.any():
            is_bad[judged] = bad
            highest = values[is_bad].max()
            is_top = is_essential and highest > np.fmax.reduce(values[~is_bad], initial=-np.inf)
            message = (
                f"Left out {_count(int(bad.sum()), what)}, up to {highest:.4g}, for the flags in "
                f"{excerpt(flags.label)}. To keep other flags, give good_flags."
            )
            self.warnings.append((caution if is_top or bad.mean() > _FEW else info)("flagged_values", message))
        return is_bad


def _listing(flags: Variable, codes: FloatArray) -> str:
    distinct, counts = np.unique(codes, return_counts=True)
    listed = (f"{excerpt(word)} ({count:,})" for word, count in zip(flags.words(distinct[:8]), counts, strict=False))
    return f"{excerpt(flags.label)} has the flags {', '.join(listed)}"


def _reached_smoothly(values: FloatArray, above: Mask) -> Mask:
    """Each run of values above a limit that a series climbs to and leaves step by step, as a storm does."""
    known = np.flatnonzero(~np.isnan(values))
    series, is_above = values[known], above[known]
    runs = np.cumsum(is_above & ~np.append(False, is_above[:-1]))
    jumps = np.maximum(series[1:], series[:-1]) > _FAULT_RATIO * np.minimum(series[1:], series[:-1])
    broken = runs[1:][jumps & (is_above[1:] | is_above[:-1])]
    smooth = np.zeros(values.shape, np.bool_)
    smooth[known] = is_above & ~np.isin(runs, broken)
    return smooth


def with_stated_range(variable: Variable, heading: list[str], is_main: bool) -> Variable:
    """With the limits of a line such as "Hs valid range: 0 to 20". One that names no column is for the main one."""
    for subject, side, first, second in (
        match.groups() for line in heading if (match := FLAGS.stated_range.match(line))
    ):
        limits = [number for text in (first, second or "") if (number := parse_number(text)) is not None]
        if words_of(subject) == words_of(variable.name) or (is_main and not subject):
            stated = (
                {"valid_range": limits} if limits[1:] else {f"valid_{side.lower()}".replace("range", "max"): limits}
            )
            variable = replace(variable, attributes=variable.attributes | stated)
    return variable


def within_valid_range(
    variable: Variable, values: FloatArray, warnings: list[AnswerWarning], is_history: bool = False
) -> FloatArray:
    """NaN for what lies outside the variable's valid range, but for what looks real: such limits are often careless.

    In a history that is what a storm climbs to. Elsewhere it is all but a code: one value, repeated or far out.
    """
    low, high = variable.valid_range()
    if (low, high) == (-np.inf, np.inf):
        return values
    if not (outside := (values < low) | (values > high)).any():
        return values
    is_real = np.ptp(values[outside]) > 0 or (outside.sum() == 1 and 0 < values[outside][0] < 3 * high)
    kept = _reached_smoothly(values, values > high) if is_history else outside & bool(is_real)
    limits = f"outside its valid range, {low:g} to {high:g}"
    if kept.any():
        what = f"{_count(int(kept.sum()), excerpt(variable.label))} {limits}, up to {values[kept].max():.4g}"
        message = f"Kept {what}: the data look real there, and the range too narrow. Remove them if they are faults."
        warnings.append(caution("beyond_valid_range", message))
    if (lost := outside & ~kept).any():
        what = f"{_count(int(lost.sum()), excerpt(variable.label))} {limits}, up to {values[lost].max():.4g}"
        warnings.append((caution if (values[lost] > high).any() else info)("outside_valid_range", f"Left out {what}."))
    return np.where(lost, np.nan, values)
