"""A short memory for work that heights and crests have in common."""

from collections.abc import Callable
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike

ResultT = TypeVar("ResultT")
_KEPT = 2


class Recent(Generic[ResultT]):
    """A function of arrays that keeps its last two results. Nobody may change them."""

    def __init__(self) -> None:
        self._results: dict[object, ResultT] = {}

    def __call__(self, function: Callable[..., ResultT], *arrays: ArrayLike) -> ResultT:
        key = tuple((array.shape, array.dtype, array.tobytes()) for array in map(np.asarray, arrays))
        if key not in self._results:
            self._results = dict([*self._results.items(), (key, function(*arrays))][-_KEPT:])
        return self._results[key]
