"""A scatter diagram as a bare matrix, whose classes of Hs and of the period are listed above or below it."""

import re

import numpy as np

from api_schemas.long_term import MAX_HS_CLASSES
from service.errors import InputError
from service.readers._words import SCATTER
from service.readers.cells import Cells
from service.readers.long_term.class_labels import ClassLabel
from service.readers.long_term.quantities import ANY_HEIGHT, ANY_PERIOD, is_named, unit_among
from service.readers.long_term.scatter_matrix import Matrix
from service.readers.numerals import runs_one_way

Line = tuple[str, list[float]]  # its words, and its numbers

_MOST_CELLS, _TITLE_ROWS = 200_000, 500
_ACROSS, _DOWN = r"across|columns?|horizontal\w*", r"down|rows?|vertical\w*"


def _stepped(text: str) -> Line | None:
    """From "Hs: 0.5 to 9.5 step 1", or MATLAB's "Hs = 0.5:1:9.5"."""
    if not (match := next(filter(None, (pattern.fullmatch(text[:200]) for pattern in SCATTER.each("stepped"))), None)):
        return None
    first, last, step = (float(match[name]) for name in ("first", "last", "step"))
    if not 0 < step <= last - first <= step * MAX_HS_CLASSES:
        return None
    return match["title"], np.arange(first, last + step / 2, step).round(10).tolist()


def _lines(cells: Cells) -> list[Line]:
    """Where the two lists stand side by side under their titles, each becomes a line."""
    lines = [_line(cells, row) for row in range(len(cells.values))]
    for row in range(min(len(lines), _TITLE_ROWS)):
        titles = {place: text for place, text in enumerate(cells.row(row)) if text}
        if len(titles) == 2 and {axis_of(title) for title in titles.values()} == {"hs", "period"}:
            end = row + 1
            while end < len(lines) and not lines[end][0] and cells.lines[end] == cells.lines[end - 1] + 1:
                if np.isfinite(np.delete(cells.values[end], list(titles))).any():
                    break
                end += 1
            if end - row > 2:
                lists = [(title, cells.values[row + 1 : end, place]) for place, title in titles.items()]
                lines[row:end] = [("", [])] * (end - row)
                lines[row : row + 2] = [(title, values[~np.isnan(values)].tolist()) for title, values in lists]
                break
    return lines


def _line(cells: Cells, row: int) -> Line:
    texts, values = cells.row(row), cells.values[row].copy()
    if stepped := _stepped(" ".join(texts).strip()):
        return stepped
    for place in np.flatnonzero(np.isnan(values) & ~cells.blank[row]).tolist():  # of a list such as [0.5, 1.5]
        if (number := cells.number(texts[place].strip("[],"))) is not None:
            values[place] = number
    words = [place for place in np.flatnonzero(np.isnan(values) & ~cells.blank[row]).tolist() if texts[place] != "#"]
    if words and (match := SCATTER.first_in_title.fullmatch(texts[words[-1]])):
        texts[words[-1]], values[words[-1]] = match[1], cells.number(match[2]) or 0
    return " ".join(texts[place] for place in words), values[~np.isnan(values)].tolist()


def _classes(title: str, listed: list[float], count: int) -> list[ClassLabel] | None:
    """The list gives their centers, or with one number more their limits."""
    if count < 2 or len(listed) - count not in (0, 1) or not runs_one_way(listed):
        return None
    return [
        ClassLabel(min(pair), max(pair), unit_among(title))
        for pair in zip(listed, listed[len(listed) - count :], strict=False)
    ]


def axis_of(title: str) -> str | None:
    is_hs, is_period = is_named(title, *ANY_HEIGHT), is_named(title, *ANY_PERIOD)
    return None if is_hs == is_period else "hs" if is_hs else "period"


def _side_of(axis: str, texts: list[str]) -> str | None:
    """From words such as "Te across and Hm0 down", or "Rows: Hs"."""
    for clause in (clause for text in texts for clause in re.split(r"[,;]|\band\b", text.lower())):
        sides = [side for side in (_ACROSS, _DOWN) if re.search(rf"\b({side})\b", clause)]
        if len(sides) == 1 and axis_of(clause) == axis:
            return sides[0]
    return None


def _parts(lines: list[Line]) -> tuple[dict[str, Line], list[int]]:
    """Each axis's title and list, which may run along a line or down a column, and the rows that are left."""
    axes, rows, row = dict[str, Line](), [], 0
    while row < len(lines):
        (title, listed), end = lines[row], row + 1
        if (axis := axis_of(title)) and axis not in axes:
            while end < len(lines) and not lines[end][0] and len(listed) == end - row - 1:
                if listed and len(lines[end][1]) > 1:
                    break
                listed, end = listed + lines[end][1], end + 1
            axes |= {axis: (title, listed)} if len(listed) > 1 else {}
        elif listed and not title:
            rows.append(row)
        row = end
    return axes, rows


def read_axes_apart(cells: Cells) -> Matrix | None:
    """None for another layout."""
    if cells.values.size > _MOST_CELLS:
        return None
    lines = _lines(cells)
    axes, rows = _parts(lines)
    if len(axes) < 2 or len(rows) < 2 or rows[-1] - rows[0] >= len(rows):
        return None
    used = np.flatnonzero(~np.isnan(cells.values[rows]).all(axis=0))
    values, texts = np.nan_to_num(cells.values[rows, used[0] : used[-1] + 1]), [title for title, _ in lines if title]
    fitting = {}
    for down, across in (("hs", "period"), ("period", "hs")):
        labels = _classes(*axes[down], values.shape[0]), _classes(*axes[across], values.shape[1])
        # One list of limits beside one of centers is more likely a lost row or column.
        if len(axes[down][1]) - values.shape[0] != len(axes[across][1]) - values.shape[1]:
            continue
        if labels[0] and labels[1] and _side_of(down, texts) != _ACROSS and _side_of(across, texts) != _DOWN:
            fitting[down, across] = labels[0], labels[1]
    # In a labeled matrix, the row after the side's title is the first, and the labels go on below it.
    side = [[*axes.values()][1][1][0], *values[:, 0].tolist()]
    are_lists = all(runs_one_way(listed) for _, listed in axes.values())
    if not fitting and are_lists and not runs_one_way(side):
        counts = f"{len(axes['hs'][1])} classes of Hs and {len(axes['period'][1])} of the period"
        raise InputError(f"lists {counts}, which do not fit its {len(rows)} × {len(values.T)} cells", "file")
    if not fitting or (values < 0).any():
        return None
    if len(fitting) > 1:
        return Matrix(*fitting["hs", "period"], values, 0.0, "", [], texts, list(cells.warnings), is_either_way=True)
    ((down, across), (row_labels, column_labels)), *_ = fitting.items()
    corner = f"{axes[down][0]} | {axes[across][0]}".replace("/", " ")
    return Matrix(row_labels, column_labels, values, 0.0, corner, [], texts, list(cells.warnings))
