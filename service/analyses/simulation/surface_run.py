"""The realizations of a simulation of surfaces, each reduced to its tallies."""

from collections.abc import Iterator

import numpy as np

from api_schemas.simulation import SurfaceSimulationRequest
from service.analyses.simulation.plan import HIGHEST, Partial, SimulationPlan
from service.analyses.simulation.sea import check_converges
from service.analyses.simulation.surface_plan import surface_layout
from service.analyses.spatial_results import surface_sample
from service.waves.constants import FloatArray
from service.waves.simulation.peaks import power_sums
from service.waves.simulation.surfaces import SurfaceSea, elevation_of
from service.waves.simulation.tallies import LEVELS, totals_tally
from service.waves.spatial.crests import CrestField, periodic_crest_field

SAMPLE_THRESHOLD = 2.2  # in √m0: the crests outlined in Fig. 8 of Romero and Melville (2011)


def surface_groups(plan: SimulationPlan, request: SurfaceSimulationRequest, groups: range) -> Iterator[Partial]:
    layout = surface_layout(request)
    sigma, peak = layout.sea.spectrum.sigma, layout.sea.peak_wavenumber
    sea = SurfaceSea(layout.variances, layout.step, layout.ring, plan.nodes)
    highest: Partial = {"crest": np.array(-np.inf)}
    for group in groups:
        amplitudes = sea.draw_amplitudes(plan.generator(group))
        linear = elevation_of(amplitudes)
        second_order = linear + elevation_of(sea.bound_amplitudes(amplitudes))
        check_converges(np.ptp(second_order) < LEVELS[-1] * sigma, layout.sea.depth)
        fields = [periodic_crest_field(surface, layout.spacing, peak) for surface in (linear, second_order)]
        if second_order.max() > highest["crest"]:
            sample = surface_sample(fields[1], SAMPLE_THRESHOLD * sigma, peak).model_dump_json().encode()
            highest = {
                "crest": np.array(second_order.max()),
                "realization": np.array(group),
                "sample": np.frombuffer(sample, np.uint8),
            }
        lengths = np.array([[_lengths(field, x * sigma) for field in fields] for x in request.thresholds])
        moments = np.hstack([linear.size, power_sums(linear / sigma), power_sums(second_order / sigma)])
        yield {
            "totals": totals_tally(moments),
            "levels": np.array([totals_tally(np.append(level, 1)) for level in lengths]),
        } | {HIGHEST + name: value for name, value in highest.items()}


def _lengths(field: CrestField, level: float) -> FloatArray:
    """The length of crests and of contours (1/m), and the number of crests."""
    crests = field.crests(level).length
    return np.array([crests.sum() / field.area, field.contour_length(level), len(crests)])
