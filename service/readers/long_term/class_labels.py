"""The labels of a scatter diagram's classes: `2.5`, `2-3`, `[2, 3)`, `< 1`, `10+`."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.long_term_scatter import ClassLabels
from service.readers._words import SCATTER


class ClassLabel(NamedTuple):
    """A center has equal limits. An open class has NaN for one."""

    lower: float
    upper: float
    unit: str | None = None


def parse_label(text: str, number: Callable[[str], float | None]) -> ClassLabel | None:
    """What follows a bar is a marginal total, as in `9-10 | 0.12%`."""
    text = " ".join(text.partition("|")[0].lower().split())[:60]

    def value(digits: str) -> float:
        # A label is text, which keeps its decimal mark when a spreadsheet changes that of the numbers.
        found = number(digits) if len(re.findall("[.,]", digits)) > 1 else None
        try:
            return float(digits.replace(",", ".")) if found is None else found
        except ValueError:
            return np.inf

    label = None
    if match := SCATTER.one.fullmatch(text):
        is_below, size = match[1] in ("<", "<=", "≤", "under", "below"), value(match[2])
        is_above = not is_below and bool(match[1] or match[4])
        label = ClassLabel(np.nan if is_below else size, np.nan if is_above else size, match[3])
    elif match := SCATTER.range.fullmatch(text) or SCATTER.interval.fullmatch(text):
        lower, upper = sorted((value(match[1]), value(match[3])))
        label = ClassLabel(lower, upper, match[4])
    return None if label is None or np.isinf(label[:2]).any() else label


def read_as(labels: Sequence[ClassLabel], meaning: ClassLabels | None) -> list[ClassLabel]:
    """A bare number that is one of its class's limits leaves the other open."""
    if meaning == "lower_limits":
        return [label._replace(upper=np.nan) if label.lower == label.upper else label for label in labels]
    if meaning == "upper_limits":
        return [label._replace(lower=np.nan) if label.lower == label.upper else label for label in labels]
    return list(labels)


def class_centers(labels: Sequence[ClassLabel]) -> FloatArray:
    """An open class is as wide as its neighbor. Labels that are all open are the classes' limits."""
    lower, upper = np.array([label[:2] for label in labels]).T
    position = np.where(np.isnan(lower), np.nextafter(upper, -np.inf), np.fmax(lower, (lower + upper) / 2))
    position = np.where(np.isnan(upper), np.nextafter(lower, np.inf), position)
    order = np.argsort(position)
    centers = (lower + upper) / 2
    for rank, index in enumerate(order):
        if not np.isnan(centers[index]):
            continue
        is_below = bool(np.isnan(lower[index]))
        limit, sign = (upper[index], -1) if is_below else (lower[index], 1)
        # The nearest other limit on the open side, or else on the closed one.
        beyond, within = (order[:rank][::-1], order[rank + 1 :])[::-sign]
        limits = np.column_stack([lower, upper])
        gaps = np.abs(limits[beyond[:1] if beyond.size else within[:2]].ravel() - limit)
        width = min(gaps[gaps > 1e-9], default=limit)
        centers[index] = limit + sign * (min(width, limit) if is_below else width) / 2
    return np.asarray(centers)


def is_open_above(labels: Sequence[ClassLabel]) -> FloatArray:
    """1 for the class that has no upper limit, and 0 for the rest."""
    lower, upper = np.array([label[:2] for label in labels]).T
    return np.asarray(np.isnan(upper) & (lower == np.nanmax(lower, initial=0)), np.float64)
