"""The realizations of a simulation of surfaces, each reduced to its tallies."""

from collections.abc import Iterator

import numpy as np

from api_schemas.simulation import SurfaceSimulationRequest
from service.analyses.simulation.plan import HIGHEST, Partial, SimulationPlan
from service.analyses.simulation.sea import check_converges
from service.analyses.simulation.surface_layout import surface_layout
from service.analyses.spatial_results import surface_sample
from service.waves.constants import FloatArray
from service.waves.simulation.fine_grid import contour_lengths
from service.waves.simulation.peaks import power_sums
from service.waves.simulation.surfaces import SurfaceSea
from service.waves.simulation.tallies import LEVELS, totals_tally
from service.waves.spatial.crests import CrestField

SAMPLE_THRESHOLD = 2.2  # in √m0: the crests outlined in Fig. 8 of Romero and Melville (2011)


def surface_groups(plan: SimulationPlan, request: SurfaceSimulationRequest, groups: range) -> Iterator[Partial]:
    layout = surface_layout(request)
    sigma, peak, grid = layout.sea.spectrum.sigma, layout.sea.peak_wavenumber, layout.fine_grid
    sea = SurfaceSea(layout.variances, layout.step, layout.ring, plan.nodes)
    highest: Partial = {"crest": np.array(-np.inf)}
    for group in groups:
        free = sea.draw_amplitudes(plan.generator(group))
        bound = sea.bound_amplitudes(free)
        linear_powers, linear_lengths = _measured(grid.crest_field(peak, free), sigma, request.thresholds)
        field = grid.crest_field(peak, free, bound)
        check_converges(np.ptp(field.values) < LEVELS[-1] * sigma, layout.sea.depth)
        powers, lengths = _measured(field, sigma, request.thresholds)
        if (crest := float(field.values.max())) > highest["crest"]:
            sample = surface_sample(field, SAMPLE_THRESHOLD * sigma, peak).model_dump_json().encode()
            highest = {
                "crest": np.array(crest),
                "realization": np.array(group),
                "sample": np.frombuffer(sample, np.uint8),
            }
        del free, bound, field  # before the next surface takes as much memory
        yield {
            "totals": totals_tally(np.hstack([grid.rows * grid.columns, linear_powers, powers])),
            "levels": np.array([totals_tally(np.append(level, 1)) for level in np.hstack([linear_lengths, lengths])]),
        } | {HIGHEST + name: value for name, value in highest.items()}


def _measured(field: CrestField, sigma: float, thresholds: list[float]) -> tuple[FloatArray, FloatArray]:
    """The sums of powers, and a row for each threshold: the length of crests and of contours (1/m), and the crests."""
    levels = sigma * np.array(thresholds)
    crests = [field.crests(level).length for level in levels]
    columns = [
        [lengths.sum() / field.area for lengths in crests],
        contour_lengths(field, levels),
        list(map(len, crests)),
    ]
    return power_sums(field.values) / sigma ** np.arange(2, 5), np.array(columns).T
