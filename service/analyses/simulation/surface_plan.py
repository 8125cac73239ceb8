"""The method and the cost of a simulation of surfaces."""

from api_schemas.simulation import SurfaceSimulationRequest
from service.analyses.simulation.plan import WORKER_BASE_BYTES, SimulationPlan
from service.analyses.simulation.sea import check_correction_size, check_group_cost
from service.analyses.simulation.surface_layout import surface_layout
from service.errors import InputError
from service.waves.simulation.separation import nodes_needed

# Seconds on one core of an AMD EPYC with AVX-512, and bytes. A point is one of the fine grid.
_PAIR_SECONDS, _DEEP_NODE_SECONDS, _FINITE_NODE_SECONDS = 1e-9, 80e-9, 115e-9
_POINT_SECONDS, _LEVEL_POINT_SECONDS, _LEVEL_SECONDS = 130e-9, 20e-9, 0.6e-3
_POINT_BYTES, _WAVE_BYTES, _FIELD_BYTES, _NODE_BYTES = 45, 32, 100, 3


def plan_surface(request: SurfaceSimulationRequest, seed: int) -> SimulationPlan:
    layout = surface_layout(request)
    ring, points = layout.ring, layout.fine_grid.rows * layout.fine_grid.columns
    field_cells = (4 * ring.reach + 1) ** 2
    if not layout.variances.sum() > 0.5 * layout.sea.spectrum.sigma**2:
        raise InputError("the grid holds under half of the variance; use a finer spacing or a larger size", "spacing")
    check_correction_size(layout.sea.spectrum, layout.sea.depth, layout.band)
    # The pair sum is exact, so it also serves a grid so small, or a sea so narrow, that it is the faster.
    pair_seconds = _PAIR_SECONDS * layout.component_count**2
    node_seconds = field_cells * (_DEEP_NODE_SECONDS if ring.depth is None else _FINITE_NODE_SECONDS)
    nodes = nodes_needed(ring, ring.table_of(layout.variances), most=pair_seconds / node_seconds)
    correction_seconds = pair_seconds if nodes is None else nodes * node_seconds
    level_seconds = (_LEVEL_POINT_SECONDS * points + _LEVEL_SECONDS) * len(request.thresholds)
    seconds = correction_seconds + _POINT_SECONDS * points + level_seconds
    remedy = "fewer thresholds" if level_seconds > correction_seconds else "a lower cutoff"
    check_group_cost(seconds, f"use a smaller size or {remedy}", "size")
    field_bytes = (_FIELD_BYTES + _NODE_BYTES * (nodes or 0)) * field_cells
    return SimulationPlan(
        request=request,
        seed=seed,
        group_size=1,
        nodes=nodes,
        cpu_seconds=seconds * request.realizations,
        memory_bytes=WORKER_BASE_BYTES + _POINT_BYTES * points + _WAVE_BYTES * layout.variances.size + field_bytes,
    )
