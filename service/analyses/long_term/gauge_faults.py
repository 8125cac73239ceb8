"""Stretches of a history that look like a fault of the gauge, or a code for "missing". They are named, and kept."""

import numpy as np
from numpy.typing import NDArray

from api_schemas.common import AnswerWarning
from service.analyses.wording import counted
from service.warn import caution, info
from service.waves.constants import FloatArray
from service.waves.long_term.history import History, Indices

_JUMP_RATIO, _JUMP_STEP = 2.0, 3 * 3600  # no high sea both comes and goes by this factor in one such step (s)
_HIGH_LEVEL = 0.99  # a quantile of Hs
_DESIGN_LEVEL = 0.7  # of the highest Hs: a lower peak hardly moves a return value
_STUCK_SHARE = 0.02  # of the time: less hardly moves the rate of storms
_STUCK_DAYS, _STUCK_STATES = 7, 20
_FILLED_DAYS, _FILLED_STATES, _FILLED_CHANGES = 21, 100, 10
_FEWEST_AT_CEILING, _FEWEST_EPISODES, _EPISODES_APART, _CEILING_RATIO = 6, 3, 2 * 86_400, 4


def _when(seconds: float) -> str:
    return str(np.datetime64(int(seconds), "s"))[:-3].replace("T", " ")


def _peak_warnings(seconds: FloatArray, hs: FloatArray, high_hs: float) -> list[AnswerWarning]:
    """A peak is suspect where Hs jumps up to it, stays high, and drops as sharply. One end may border on a gap."""
    high = np.flatnonzero(hs >= high_hs)

    def jumps(neighbors: Indices) -> tuple[Indices, NDArray[np.bool_]]:
        """The places in `high` of those far above their neighbor or without one, and which have one."""
        is_close = (neighbors != high) & (np.abs(seconds[neighbors] - seconds[high]) <= _JUMP_STEP)
        return np.flatnonzero(hs[high] > _JUMP_RATIO * hs[neighbors] * is_close), is_close

    (ups, has_earlier), (downs, has_later) = jumps(np.maximum(high - 1, 0)), jumps(np.minimum(high + 1, len(hs) - 1))
    ups = ups[ups <= downs.max(initial=-1)]
    downs = downs[np.searchsorted(downs, ups)]
    rises, falls = high[ups], high[downs]
    is_suspect = (has_earlier[ups] | has_later[downs]) & (falls - rises == downs - ups)
    if not is_suspect.any():
        return []
    peaks = [
        rise + np.argmax(hs[rise : fall + 1]) for rise, fall in zip(rises[is_suspect], falls[is_suspect], strict=True)
    ]
    worst = peaks[np.argmax(hs[peaks])]
    message = (
        f"At {counted(len(peaks), 'peak')}, Hs more than doubles in one step and halves in another. The highest is "
        f"{hs[worst]:.3g} m at {_when(seconds[worst])}. Such peaks are kept; remove any that is a fault of the gauge."
    )
    return [(caution if hs[worst] > _DESIGN_LEVEL * hs.max() else info)("suspect_peaks", message)]


def _has_run_of(steps: NDArray[np.bool_], states: int) -> bool:
    return b"\x01" * (states - 1) in steps.tobytes()


def _stuck_warnings(seconds: FloatArray, hs: FloatArray) -> list[AnswerWarning]:
    if not _has_run_of(hs[1:] == hs[:-1], _STUCK_STATES):
        return []
    starts = np.flatnonzero(np.diff(hs, prepend=-1))
    counts = np.diff(starts, append=len(hs))
    days = counts * np.median(np.diff(seconds)) / 86_400
    if not (is_stuck := (days >= _STUCK_DAYS) & (counts >= _STUCK_STATES)).any():
        return []
    longest = starts[np.argmax(counts)]
    message = (
        f"Hs stands still for {days[is_stuck].sum():,.0f} days in all, longest at {hs[longest]:.3g} m from "
        f"{_when(seconds[longest])}. That counts as time without storms; make it a gap if the gauge was out."
    )
    return [(caution if counts[is_stuck].sum() > _STUCK_SHARE * len(hs) else info)("constant_hs", message)]


def _filled_warnings(seconds: FloatArray, hs: FloatArray) -> list[AnswerWarning]:
    """A gap that was filled by interpolation shows as weeks in which Hs only rises, or only falls."""
    if not (_has_run_of(hs[1:] >= hs[:-1], _FILLED_STATES) or _has_run_of(hs[1:] <= hs[:-1], _FILLED_STATES)):
        return []
    moves = np.flatnonzero(steps := np.sign(np.diff(hs)))
    turns = np.concatenate(([0], moves[1:][np.diff(steps[moves]) != 0], [len(hs) - 1]))
    counts, changes = np.diff(turns), np.diff(np.searchsorted(moves, turns))
    days = counts * np.median(np.diff(seconds)) / 86_400
    is_filled = (days >= _FILLED_DAYS) & (counts >= _FILLED_STATES) & (changes >= _FILLED_CHANGES)
    if counts[is_filled].sum() <= _STUCK_SHARE * len(hs):
        return []
    message = (
        f"Hs only rises or only falls for {days[is_filled].sum():,.0f} days in all, longest from "
        f"{_when(seconds[turns[np.argmax(counts * is_filled)]])}. That counts as time without storms; if gaps were "
        "filled by interpolation, leave them empty."
    )
    return [caution("selective_gaps", message)]


def _ceiling_warnings(history: History) -> list[AnswerWarning]:
    """A gauge that saturates has its highest value far more often than the next."""
    values = history.ascending
    first = int(np.searchsorted(values, values[-1]))
    if not first or (count := len(values) - first) < _FEWEST_AT_CEILING:
        return []
    episodes = 1 + int((np.diff(history.seconds[history.hs == values[-1]]) > _EPISODES_APART).sum())
    if episodes < _FEWEST_EPISODES or count < _CEILING_RATIO * (first - np.searchsorted(values, values[first - 1])):
        return []
    message = (
        f"Hs stops at exactly {values[-1]:.3g} m in {episodes:,} storms, as if the gauge or the model could show no "
        "more. If so, the return values are too low."
    )
    return [caution("hs_ceiling", message)]


def history_fault_warnings(history: History) -> list[AnswerWarning]:
    seconds, hs = history.seconds, history.hs
    if len(hs) < 2:
        return []
    peaks = _peak_warnings(seconds, hs, history.quantiles([_HIGH_LEVEL], by_time=False)[0])
    return peaks + _stuck_warnings(seconds, hs) + _filled_warnings(seconds, hs) + _ceiling_warnings(history)


def fault_warnings(seconds: FloatArray, hs: FloatArray) -> list[AnswerWarning]:
    """For sea states in time order, with nothing missing."""
    return history_fault_warnings(History(seconds, hs, np.full(len(hs), np.nan), np.ones(len(hs))))
