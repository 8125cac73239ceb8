"""What is fixed when a simulation is submitted, and the partial results of its chunks."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, ConfigDict

from api_schemas.simulation import SimulationRequest

# Raised whenever the numbers for a seed, or the layout of a plan or of a partial result, change.
METHOD_VERSION = 1

WORKER_BASE_BYTES = 250_000_000  # the interpreter with NumPy, SciPy and numba
_CHUNK_SECONDS = 2.0
# A short job is cut finer, so that workers share it and its progress shows.
_SHORT_CHUNK_SECONDS, _SHORT_JOB_CHUNKS = 0.4, (4, 16)

Partial = dict[str, NDArray[Any]]

# The entries under this prefix describe one realization, that with the larger `highest.crest`. All others add.
HIGHEST = "highest."


class SimulationPlan(BaseModel):
    """A job is a row of groups. Each has its own random stream, and a chunk is a run of them."""

    model_config = ConfigDict(frozen=True)

    method_version: int = METHOD_VERSION
    request: SimulationRequest
    seed: int
    group_size: int  # realizations
    nodes: int | None = None  # of a surface's correction; None is the pair sum
    cpu_seconds: float  # an estimate for the whole job, the same on every machine
    memory_bytes: int  # an estimate of one worker's peak

    @property
    def group_count(self) -> int:
        return math.ceil(self.request.realizations / self.group_size)

    @property
    def chunk_count(self) -> int:
        fewest, most = _SHORT_JOB_CHUNKS
        for_sharing = min(max(math.ceil(self.cpu_seconds / _SHORT_CHUNK_SECONDS), fewest), most)
        return min(max(math.ceil(self.cpu_seconds / _CHUNK_SECONDS), for_sharing), self.group_count)

    @property
    def chunk_seconds(self) -> float:
        return self.cpu_seconds / self.chunk_count

    def groups_of(self, chunk: int) -> range:
        if not 0 <= chunk < self.chunk_count:
            raise IndexError(f"there is no chunk {chunk}")
        return range(*(index * self.group_count // self.chunk_count for index in (chunk, chunk + 1)))

    def realizations_of(self, group: int) -> range:
        return range(group * self.group_size, min((group + 1) * self.group_size, self.request.realizations))

    def generator(self, group: int) -> np.random.Generator:
        return np.random.Generator(np.random.SFC64(np.random.SeedSequence(self.seed, spawn_key=(group,))))


def merge_partials(a: Partial, b: Partial) -> Partial:
    """The partial result of two runs of chunks, `a` before `b`. It is no larger than either."""
    higher = b if b[HIGHEST + "crest"] > a[HIGHEST + "crest"] else a
    return {name: higher[name] if name.startswith(HIGHEST) else a[name] + b[name] for name in a}
