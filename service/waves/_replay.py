"""An operation replayed from every sea state of a history. A long gap is unknown, never calm.

Starts that wait for the same window go on together, so they are carried as one group from there on.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from service.waves.constants import FloatArray
from service.waves.long_term.history import History, Indices

Flags = NDArray[np.bool_]

_SLACK = 0.5  # s; times are whole seconds


def _counts_between(marks: FloatArray, times: FloatArray) -> Indices:
    """How many of the times lie before the first mark, and from each to the next. Both ascend."""
    firsts = np.concatenate([[0], np.searchsorted(times, marks), [len(times)]])
    return np.asarray(firsts[1:] - firsts[:-1])


@dataclass(frozen=True)
class Spells:
    """Stretches of time (s), in order."""

    starts: FloatArray
    ends: FloatArray

    @cached_property
    def lengths(self) -> FloatArray:
        return self.ends - self.starts

    @cached_property
    def _totals(self) -> FloatArray:
        return np.append(0.0, np.cumsum(self.lengths))

    def time_before(self, times: FloatArray) -> FloatArray:
        """The time within the spells up to each of the ascending times."""
        counts = _counts_between(self.starts, times)
        to_come = np.append(-np.inf, self.ends).repeat(counts) - times
        return np.asarray(self._totals.repeat(counts) - np.maximum(to_come, 0, out=to_come))

    def unbroken_ends(self, ready: FloatArray, work: float) -> FloatArray:
        """When work that needs one spell ends, from each ascending time; infinity where it never does."""
        fits = self.lengths >= work - _SLACK
        begins = np.append(self.starts[fits], np.inf).repeat(_counts_between(self.ends[fits] - work + _SLACK, ready))
        return np.asarray(np.maximum(begins, ready, out=begins) + work)

    def interrupted_ends(self, ready: FloatArray, work: float) -> FloatArray:
        """Likewise for work that goes on in any spell."""
        needed = self.time_before(ready) + work
        counts = _counts_between(self._totals[1:] + _SLACK, needed)
        # Rounding must not let a later start end sooner.
        ends = (np.append(self.starts, np.inf) - self._totals).repeat(counts) + needed
        return np.maximum.accumulate(ends.round(3))


@dataclass(frozen=True)
class Timeline:
    history: History
    bridged_gap: float  # s; a gap up to this long is workable if both its ends are

    @cached_property
    def _ends(self) -> FloatArray:
        return self.history.seconds + self.history.durations

    @cached_property
    def _breaks(self) -> Flags:
        """Whether a long gap lies before each sea state, and after the last."""
        gaps = self.history.seconds[1:] - self._ends[:-1]
        return np.concatenate([[True], gaps > self.bridged_gap + _SLACK, [True]])

    def spells(self, is_good: Flags) -> Spells:
        apart = self._breaks | ~np.concatenate([[False], is_good[1:] & is_good[:-1], [False]])
        first, last = np.flatnonzero(is_good & apart[:-1]), np.flatnonzero(is_good & apart[1:])
        return Spells(self.history.seconds[first], self._ends[last])

    @cached_property
    def known(self) -> Spells:
        return self.spells(np.ones(len(self._ends), np.bool_))

    @cached_property
    def borders(self) -> Indices:
        """The sea states that begin a month or follow a long gap."""
        return np.union1d(self.history.month_starts[1], np.flatnonzero(self._breaks[:-1]))


class Task(NamedTuple):
    work: float  # s
    is_interruptible: bool
    workable: Spells
    within_limits: Sequence[Spells]  # for each of its limits


class _Wait(NamedTuple):
    """The groups of starts that a task holds up."""

    first: Indices  # sea state
    after_last: Indices
    ready: FloatArray
    end: FloatArray


@dataclass(frozen=True)
class Replay:
    times: FloatArray  # s, from each sea state to the end of the last task; NaN where that is unknown
    # For each task, by limit and calendar month: the waits (s), summed over known starts by their durations (s).
    waits: list[FloatArray]


def _costs(task: Task, wait: _Wait, known_before: FloatArray, months: Indices) -> FloatArray:
    """A wait is shared among the limits by the time for which each was passed during it."""
    weights = known_before[wait.after_last] - known_before[wait.first]
    kept = np.flatnonzero(weights > 0)
    weights, ready, end, month = weights[kept], wait.ready[kept], wait.end[kept], months[wait.first[kept]] % 12
    total = np.bincount(month, weights * (end - ready - task.work), 12)
    if len(task.within_limits) <= 1:
        return np.tile(total, (len(task.within_limits), 1))
    passed = np.array(
        [
            np.bincount(month, weights * (end - ready - within.time_before(end) + within.time_before(ready)), 12)
            for within in task.within_limits
        ]
    ).clip(min=0)
    return np.asarray(total * passed / np.maximum(passed.sum(axis=0), 1e-300))


def replay(timeline: Timeline, tasks: Sequence[Task]) -> Replay:
    history, waits = timeline.history, []
    seconds = history.seconds
    firsts, now = np.arange(len(seconds) + 1), seconds  # each group's first sea state, and one after the last group
    is_border = np.zeros(len(firsts), np.bool_)
    is_border[timeline.borders] = True
    beyond = timeline.known.ends[-1] + 1 + sum(task.work for task in tasks)
    for task in tasks:
        ends = (task.workable.interrupted_ends if task.is_interruptible else task.workable.unbroken_ends)(
            now, task.work
        )
        np.minimum(ends, beyond, out=ends)
        held = np.flatnonzero(ends > now + (task.work + _SLACK))
        waits.append(_Wait(firsts.take(held), firsts[1:].take(held), now.take(held), ends.take(held)))
        kept = np.flatnonzero(np.concatenate([[True], ends[1:] != ends[:-1], [True]]) | is_border)
        firsts, now, is_border = firsts.take(kept), ends.take(kept[:-1]), is_border.take(kept)
    known_until = timeline.known.ends.repeat(_counts_between(timeline.known.starts[1:], seconds[firsts[:-1]]))
    times = np.repeat(np.where(now <= known_until + _SLACK, now, np.nan), np.diff(firsts)) - seconds
    known_before = np.append(0.0, np.cumsum(history.durations * ~np.isnan(times)))
    costs = [_costs(task, wait, known_before, history.months) for task, wait in zip(tasks, waits, strict=True)]
    return Replay(times, costs)
