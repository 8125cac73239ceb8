"""The groups of realizations of a simulation at a point, each reduced to its tallies."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from api_schemas.simulation import PointSimulationRequest
from service.analyses.simulation.plan import HIGHEST, Partial, SimulationPlan
from service.analyses.simulation.point_plan import PointLayout, point_layout
from service.waves.constants import FloatArray
from service.waves.simulation.components import LANES, components_of
from service.waves.simulation.maxima import maxima_powers
from service.waves.simulation.peaks import TraceWaves, periodic_waves
from service.waves.simulation.series import PointSea
from service.waves.simulation.tallies import Counts, counts_above, exceedance_tally, totals_tally

_TRACE_PEAK_PERIODS, _MAX_TRACE_SAMPLES = 5, 1000  # on each side of the highest crest


@dataclass
class OrderTally:
    """The waves of one order in one group, as its segments arrive."""

    above: Counts | int = 0  # a row each for crests, troughs and heights
    power_sums: FloatArray | float = 0.0
    segment_maxima: list[FloatArray] = field(default_factory=list)  # a row each for crests and heights

    def add(self, waves: TraceWaves) -> None:
        self.above += np.stack([counts_above(values) for values in (waves.crest, waves.trough, waves.height)])
        self.power_sums += waves.power_sums
        self.segment_maxima.append(np.stack([waves.largest(waves.crest), waves.largest(waves.height)]))

    def maxima(self, segments: int) -> FloatArray:
        return np.asarray(np.concatenate(self.segment_maxima, axis=1).reshape(2, -1, segments).max(axis=2))


def point_groups(plan: SimulationPlan, request: PointSimulationRequest, groups: range) -> Iterator[Partial]:
    layout = point_layout(request)
    components = components_of(layout.spectrum, layout.band, layout.segment_duration)
    sea = PointSea(layout.spectrum, layout.depth, components, layout.samples)
    for group in groups:
        yield _run_group(sea, layout, plan.realizations_of(group), plan.generator(group))


def _run_group(sea: PointSea, layout: PointLayout, realizations: range, generator: np.random.Generator) -> Partial:
    sea.draw_directions(generator)
    linear, second_order = OrderTally(), OrderTally()
    segments = len(realizations) * layout.segments
    highest: Partial = {"crest": np.array(-1.0)}
    for start in range(0, segments, LANES):
        amplitudes = sea.draw_amplitudes(min(LANES, segments - start), generator)
        linear_traces = sea.elevation(amplitudes)
        linear.add(periodic_waves(linear_traces))
        traces = sea.elevation(sea.with_bound_waves(amplitudes))
        second_order.add(periodic_waves(traces))
        crests = second_order.segment_maxima[-1][0]
        if crests[row := int(np.argmax(crests))] > highest["crest"]:
            window = _window(layout, int(np.argmax(traces[row])))
            highest = {
                "crest": np.array(crests[row]),
                "realization": np.array(realizations[(start + row) // layout.segments]),
                "trace": np.stack([linear_traces[row, window], traces[row, window]]),
            }

    maxima = [order.maxima(layout.segments) for order in (linear, second_order)]
    totals = [segments * layout.samples, linear.power_sums, second_order.power_sums]
    return {
        "totals": totals_tally(np.hstack([*totals, len(realizations), maxima[1].sum(axis=1)])),
        "linear": np.asarray(linear.above),
        "second_order": np.stack([exceedance_tally(above) for above in np.asarray(second_order.above)]),
        "maxima": np.array([[counts_above(values) for values in order] for order in maxima]),
        "maxima_powers": np.array([[maxima_powers(values) for values in order] for order in maxima]),
    } | {HIGHEST + name: value for name, value in highest.items()}


def _window(layout: PointLayout, center: int) -> Counts:
    reach = round(_TRACE_PEAK_PERIODS * layout.spectrum.tp * layout.sample_rate)
    reach = min(reach, _MAX_TRACE_SAMPLES, (layout.samples - 1) // 2)
    return np.arange(center - reach, center + reach + 1) % layout.samples
