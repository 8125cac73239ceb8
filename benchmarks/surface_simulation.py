"""A second-order surface against the pair sum, and how its cost grows with the grid."""

import resource
import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise

import numpy as np

from api_schemas.simulation import SurfaceSimulationRequest
from benchmarks.measure import Measurement, best_seconds
from service.analyses.simulation import plan_simulation, simulate
from service.analyses.simulation.surface_layout import SurfaceLayout, surface_layout
from service.waves.simulation.fine_grid import FineGrid
from service.waves.simulation.kernels import interaction_kernels
from service.waves.simulation.surfaces import SurfaceSea
from service.waves.spatial.crests import Field

TIMED_ROWS = 200
SIZES, GROWTH_ROUNDS = (512, 1024, 2048), 6


def _request(size: int) -> SurfaceSimulationRequest:
    spectrum = {"kind": "jonswap", "hs": 12, "tp": 14, "spreading": 25}
    return SurfaceSimulationRequest.model_validate(
        {"kind": "surface", "spectrum": spectrum, "size": size, "spacing": 9.4, "realizations": 1, "seed": 1}
    )


def _correction(layout: SurfaceLayout, nodes: int | None) -> Callable[[], Field]:
    sea = SurfaceSea(layout.variances, layout.step, layout.ring, nodes)
    amplitudes = sea.draw_amplitudes(np.random.default_rng(1))
    grid = FineGrid(layout.size, layout.size, layout.side)
    return lambda: grid.elevation(sea.bound_amplitudes(amplitudes))


def _timed_correction(layout: SurfaceLayout, nodes: int | None) -> tuple[float, Field]:
    correction = _correction(layout, nodes)
    return best_seconds(correction), correction()


def _growth() -> Iterator[Measurement]:
    """The sizes take turns, so that a slow spell of the machine cannot fall on one alone."""
    corrections = [
        _correction(surface_layout(request), plan_simulation(request).nodes) for request in map(_request, SIZES)
    ]
    times = np.min([[best_seconds(correction, 1) for correction in corrections] for _ in range(GROWTH_ROUNDS)], axis=0)
    for size, (smaller, seconds) in zip(SIZES[1:], pairwise(times.tolist()), strict=True):
        detail = f"{seconds:.2f} s against {smaller:.2f} s"
        yield Measurement(f"{size}² surface: cost in {size // 2}² ones", seconds / smaller, at_most=5.5, detail=detail)


def _numpy_seconds(layout: SurfaceLayout) -> float:
    """The lower triangle, row by row, from evenly spaced rows. The kernels are too many to keep."""
    ring = layout.ring
    y, x = np.nonzero(ring.is_inside)
    k, ky, kx, center = ring.k[y, x], ring.axis[y], ring.axis[x], 2 * ring.reach
    a = np.random.default_rng(1).normal(size=2 * len(k)).view(np.complex128)
    bound = np.zeros((2 * center + 1, 2 * center + 1), np.complex128)

    def row(i: int) -> None:
        j = slice(i + 1)
        plus, minus = interaction_kernels(k[i], k[j], (kx[i] * kx[j] + ky[i] * ky[j]) / (k[i] * k[j]), ring.depth)
        bound[y[i] + y[j], x[i] + x[j]] += a[i] * plus * a[j]
        bound[center + y[i] - y[j], center + x[i] - x[j]] += a[i] * minus * a[j].conj()

    rows = np.linspace(0, len(k) - 1, TIMED_ROWS).astype(int).tolist()
    return sum(best_seconds(partial(row, i), 2) for i in rows) * len(k) / TIMED_ROWS


def measure() -> Iterator[Measurement]:
    # First, so that the peak of the process is that of this job.
    simulate(_request(2048))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    estimate = f"estimated at submission: {plan_simulation(_request(2048)).memory_bytes / 1e9:.2f} GB"
    yield Measurement("2048² surface with its crests: peak memory", peak / 1e9, "GB", at_most=2, detail=estimate)

    layout, nodes = surface_layout(_request(512)), plan_simulation(_request(512)).nodes
    (seconds, fast), (compiled, exact) = (_timed_correction(layout, method) for method in (nodes, None))
    numpy, name = _numpy_seconds(layout), "512² second-order surface"
    ours = f"{layout.component_count:,} components, {nodes} nodes, {seconds:.2f} s"
    yield Measurement(
        f"{name}: faster than a NumPy pair sum", numpy / seconds, at_least=100, detail=f"{ours} against {numpy:.0f} s"
    )
    yield Measurement(
        f"{name}: faster than the compiled pair sum", compiled / seconds, detail=f"{ours} against {compiled:.1f} s"
    )
    yield Measurement(
        f"{name}: error of the correction", float(100 * (fast - exact).std() / exact.std()), "%", at_most=0.1
    )
    yield from _growth()
