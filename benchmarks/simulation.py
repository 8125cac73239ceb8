"""A second-order time series against a NumPy pair sum, a linear time series, and linearwavetheory."""

from collections.abc import Iterator
from importlib.util import find_spec

import numpy as np

from api_schemas.simulation import PointSimulationRequest
from benchmarks.measure import Measurement, best_seconds
from service.analyses.simulation import simulate, warm_up
from service.analyses.simulation.point_plan import PointLayout, point_layout
from service.analyses.simulation.point_run import OrderTally
from service.waves.dispersion import wavenumber
from service.waves.simulation.components import LANES, components_of
from service.waves.simulation.kernels import interaction_kernels
from service.waves.simulation.peaks import periodic_waves
from service.waves.simulation.series import PointSea

REALIZATIONS = 2560
REQUEST = PointSimulationRequest.model_validate(
    {
        "kind": "point",
        "spectrum": {"kind": "jonswap", "hs": 12, "tp": 14, "spreading": 25},
        "depth": 100,
        "realizations": REALIZATIONS,
        "seed": 1,
    }
)
PEER_DURATION, PEER_SAMPLES = 600.0, 1280


def _sea(layout: PointLayout, duration: float, samples: int) -> PointSea:
    return PointSea(layout.spectrum, layout.depth, components_of(layout.spectrum, layout.band, duration), samples)


def _linear_seconds(layout: PointLayout) -> float:
    """The draw, the FFT and the same wave statistics."""
    sea, generator = _sea(layout, layout.segment_duration, layout.samples), np.random.default_rng(1)

    def run() -> None:
        tally = OrderTally()
        for _ in range(10):
            tally.add(periodic_waves(sea.elevation(sea.draw_amplitudes(LANES, generator))))

    return best_seconds(run) / (10 * LANES)


def _numpy_seconds(layout: PointLayout) -> float:
    """The lower triangle alone, in single precision, with the kernels at hand and no FFT or statistics."""
    sea, generator = _sea(layout, layout.segment_duration, layout.samples), np.random.default_rng(1)
    frequencies = sea.components.interacting_frequencies
    k, angles = (
        wavenumber(frequencies, layout.depth),
        np.radians(layout.spectrum.spreading.draw(frequencies, generator)),
    )
    kernels = interaction_kernels(k[:, None], k, np.cos(angles[:, None] - angles), layout.depth)
    plus, minus = (kernel.astype(np.float32) for kernel in kernels)
    a = sea.draw_amplitudes(1, generator)[0, sea.components.interacting]

    def run() -> None:
        sums, differences, conjugates = np.zeros(2 * len(a), a.dtype), np.zeros_like(a), a.conj()
        for i in range(len(a)):
            sums[i : 2 * i + 1] += a[i] * plus[i, : i + 1] * a[: i + 1]
            differences[i::-1] += a[i] * minus[i, : i + 1] * conjugates[: i + 1]

    return best_seconds(run, 10)


def _against_the_peer(layout: PointLayout) -> Iterator[Measurement]:
    from linearwavetheory.stokes_theory._timeseries import surface_time_series

    sea, generator = _sea(layout, PEER_DURATION, PEER_SAMPLES), np.random.default_rng(1)
    frequencies, sigma = sea.components.interacting_frequencies, layout.spectrum.sigma
    directions, amplitudes = layout.spectrum.spreading.draw(frequencies, generator), sea.draw_amplitudes(1, generator)
    # Its amplitudes are halves, and its phases run backward in time.
    halves = sigma * amplitudes[0, sea.components.interacting].astype(np.complex128).conj() / 2
    times, corrections = np.arange(PEER_SAMPLES) * PEER_DURATION / PEER_SAMPLES, {}

    def ours() -> None:
        sea.set_directions(directions)
        corrections["ours"] = sigma * (sea.elevation(sea.with_bound_waves(amplitudes)) - sea.elevation(amplitudes))[0]

    def theirs() -> None:
        corrections["theirs"] = surface_time_series(halves, frequencies, directions, layout.depth, times, linear=False)

    our_seconds, their_seconds = best_seconds(ours, 10), best_seconds(theirs, 2)
    case = f"{len(frequencies)} components, {PEER_SAMPLES} samples"
    detail = f"{1e3 * our_seconds:.2f} ms against {their_seconds:.2f} s; {case}"
    yield Measurement("Second-order series: faster than linearwavetheory", their_seconds / our_seconds, detail=detail)
    error = float(np.std(corrections["ours"] - corrections["theirs"]) / np.std(corrections["theirs"]))
    yield Measurement("Its correction differs from linearwavetheory's by", 100 * error, "%", at_most=0.1, detail=case)


def measure() -> Iterator[Measurement]:
    warm_up()
    layout = point_layout(REQUEST)
    ours = best_seconds(lambda: simulate(REQUEST)) / REALIZATIONS
    numpy, linear = _numpy_seconds(layout), _linear_seconds(layout)
    name, detail = "Three-hour second-order realization", f"{layout.component_count:,} components, {1e3 * ours:.2f} ms"
    yield Measurement(
        f"{name}: faster than a NumPy pair sum",
        numpy / ours,
        at_least=10,
        detail=f"{detail} against {1e3 * numpy:.1f} ms",
    )
    yield Measurement(
        f"{name}: cost in linear ones", ours / linear, at_most=5, detail=f"{detail} against {1e3 * linear:.2f} ms"
    )
    if find_spec("linearwavetheory"):
        yield from _against_the_peer(layout)
