"""False alarms and detection of the record screening: `python -m validation.record_screening [hours]`."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from service.waves.constants import FloatArray
from service.waves.parametric import jonswap, torsethaugen
from service.waves.record.stretch import AnalyzedStretch, analyze_stretch
from service.waves.record.timing import Stretch
from service.waves.spectrum import Spectrum
from service.waves.spreading import CosineSpreading

HOURS = 1500
SEED = 101  # no threshold was chosen on these seas
PLACED_WITHIN = 5  # samples of a fault's start, for it to count as found
SAME_HEIGHT = 0.01
FINE_SAMPLING = 12  # samples in Tp; the detection is given apart for seas with fewer


@dataclass(frozen=True)
class Sea:
    name: str
    spectrum: Spectrum
    depth: float | None  # m
    rate: float  # Hz
    resolution: float  # m
    noise: float  # m, rms
    block: float = 1800.0  # s


def _spread(spectrum: Spectrum) -> Spectrum:
    return replace(spectrum, spreading=CosineSpreading(0, 25))


SEAS = (
    Sea("Storm, laser", _spread(jonswap(12, 14)), 70, 2.13, 0.01, 0.02),
    Sea("Steep storm, long-crested", jonswap(10, 11), None, 4, 0.01, 0.0),
    Sea("Steep storm, radar", _spread(jonswap(8, 10, 2)), 45, 10, 0.001, 0.03),
    Sea("Shallow storm", _spread(jonswap(5, 10)), 20, 5, 0.001, 0.005),
    Sea("Buoy", _spread(jonswap(3, 8, 1)), None, 1.28, 0.01, 0.0),
    Sea("Short sea, 1 Hz", _spread(jonswap(2, 5.5)), 30, 1, 0.01, 0.0),
    Sea("Steep sea, 1 Hz", _spread(jonswap(5, 8)), None, 1, 0.01, 0.0),
    Sea("Swell and wind sea", _spread(torsethaugen(3, 15)), None, 2.5, 0.001, 0.0),
    Sea("Low sea, coarse gauge", _spread(jonswap(1, 7)), None, 2, 0.1, 0.0),
    Sea("Steep flume sea", jonswap(0.16, 1.4), 1.0, 100, 0.0001, 0.0002, 240),
)

# Each spoils a trace at a sample, by a size (m), for waves of a period (samples).
Spoiler = Callable[[FloatArray, int, float, int], None]


def _offset(samples: float | None = None, periods: float = 0) -> Spoiler:
    def spoil(trace: FloatArray, at: int, size: float, period: int) -> None:
        trace[at : None if samples is None else at + round(samples + periods * period)] += size

    return spoil


def _last_sample(trace: FloatArray, _at: int, size: float, _period: int) -> None:
    trace[-1] += size


def _fill(trace: FloatArray, at: int, _size: float, period: int) -> None:
    trace[at : at + period] = -999


def _stick(trace: FloatArray, at: int, _size: float, period: int) -> None:
    trace[at : at + 3 * period] = trace[at]


def _burst(trace: FloatArray, at: int, size: float, _period: int) -> None:
    trace[at : at + 5] = np.random.default_rng(at).normal(0, abs(size), 5)


def _draw_line(trace: FloatArray, at: int, _size: float, period: int) -> None:
    trace[at : at + 3 * period] = np.linspace(trace[at], trace[at + 3 * period - 1], 3 * period)


def _clip(trace: FloatArray, _at: int, _size: float, _period: int) -> None:
    np.minimum(trace, np.quantile(trace, 0.99, method="lower"), out=trace)


# The name, the spoiler, and its size in Hs.
FAULTS: tuple[tuple[str, Spoiler, float], ...] = (
    ("Spike of 0.5 Hs", _offset(1), 0.5),
    ("Spike of 1 Hs", _offset(1), 1),
    ("Spike of 2 Hs", _offset(1), 2),
    ("Spike of 4 Hs", _offset(1), 4),
    ("Two adjacent spikes of 2 Hs", _offset(2), 2),
    ("Five wild samples, 1 Hs rms", _burst, 1),
    ("Five wild samples, 2 Hs rms", _burst, 2),
    ("Last sample off by 2 Hs", _last_sample, 2),
    ("Half a wave off by 2 Hs", _offset(0, 0.5), 2),
    ("Jump of 0.5 Hs", _offset(), 0.5),
    ("Jump of 2 Hs", _offset(), 2),
    ("Fill value for one wave", _fill, 0),
    ("Stuck for three waves", _stick, 0),
    ("Straight line for three waves", _draw_line, 0),
    ("Top 1 % of samples clipped", _clip, 0),
)


def clean_blocks(sea: Sea, count: int, seed: int) -> Iterator[FloatArray]:
    from service.waves.simulation.series import sea_series

    generator = np.random.default_rng(seed)
    for series in sea_series(sea.spectrum, sea.depth, sea.block, sea.rate, seed, count):
        noisy = series.second_order + generator.normal(0, sea.noise, len(series.second_order))
        yield np.round(noisy / sea.resolution) * sea.resolution


def _analyzed(trace: FloatArray, sea: Sea, screening: bool = True) -> AnalyzedStretch:
    return analyze_stretch(Stretch(trace, sea.rate, 0.0), sea.block, screening)


def _hmax(stretch: AnalyzedStretch) -> float:
    return float(stretch.waves["down"].height.max(initial=0))


def trial(sea: Sea, count: int, seed: int) -> Counter[str]:
    """Counts over `count` blocks, each screened clean and then with one fault, the kinds taking turns."""
    tally, generator = Counter[str](), np.random.default_rng(seed)
    period = round(sea.spectrum.tp * sea.rate)
    for index, trace in enumerate(clean_blocks(sea, count, seed)):
        screened, true_hmax = _analyzed(trace, sea), _hmax(_analyzed(trace, sea, screening=False))
        tally["blocks"] += 1
        tally["flagged"] += bool(screened.faults)
        tally["lost"] += _hmax(screened) < true_hmax * (1 - 1e-3)
        name, spoil, size = FAULTS[index % len(FAULTS)]
        spoiled = trace.copy()
        at = int(generator.integers(len(trace) // 10, len(trace) * 9 // 10))
        spoil(spoiled, at, size * sea.spectrum.hs * generator.choice([-1, 1]), period)
        spoiled = np.round(spoiled / sea.resolution) * sea.resolution
        found, changed = _analyzed(spoiled, sea), np.flatnonzero(spoiled != trace)
        tally[name] += 1
        tally[f"{name} found"] += any(faults.spans.hold(changed[:PLACED_WITHIN]).any() for faults in found.faults)
        tally[f"{name} raised"] += _hmax(found) > true_hmax * (1 + SAME_HEIGHT)
    return tally


def main(hours: float) -> None:
    count = round(hours * 3600 / sum(sea.block for sea in SEAS))
    fine, coarse = Counter[str](), Counter[str]()
    print("| Clean sea | Hs, Tp | Sampling | Hours | Blocks | With a finding | Lost the highest wave |")
    print("|---" * 7 + "|")
    for sea in SEAS:
        tally = trial(sea, count, SEED)
        (fine if sea.spectrum.tp * sea.rate >= FINE_SAMPLING else coarse).update(tally)
        sizes = f"{sea.spectrum.hs:.3g} m, {sea.spectrum.tp:.3g} s | {sea.rate:g} Hz, {1000 * sea.resolution:g} mm"
        amount = f"{count * sea.block / 3600:.0f} | {count}"
        print(f"| {sea.name} | {sizes} | {amount} | {tally['flagged']} | {tally['lost']} |")
    total = fine + coarse
    print(f"| All | | | {hours:,.0f} | {total['blocks']:,} | {total['flagged']} | {total['lost']} |\n")
    print("| Fault | Trials | Found, fine | Hmax too high, fine | Found, coarse | Hmax too high, coarse |")
    print("|---" * 6 + "|")
    for name, _, _ in FAULTS:
        shares = (part[f"{name} {outcome}"] / part[name] for part in (fine, coarse) for outcome in ("found", "raised"))
        print(f"| {name} | {total[name]} | " + " | ".join(f"{100 * share:.1f} %" for share in shares) + " |")


if __name__ == "__main__":
    main(float(sys.argv[1]) if len(sys.argv) > 1 else HOURS)
