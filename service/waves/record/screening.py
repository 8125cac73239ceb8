"""Find a record's faults and take them out, keeping its true extremes."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from service.waves.constants import FloatArray
from service.waves.record.levels import find_jumps, find_noise, find_outliers
from service.waves.record.misfits import remove_misfits
from service.waves.record.scales import Pace, pace_of, swings, window_spread
from service.waves.record.spans import Faults, Indices, Spans, remove
from service.waves.record.spikes import LONGEST_EXCURSION, WIDEST_NARROW_SPIKE, Steps, remove_spikes
from service.waves.record.stuck import clipped_runs, fill_values, flat_runs, straight_runs

GAP_BRIDGE_PERIODS = 1 / 50  # a gap this short, in a finely sampled record, hides nothing of its wave
LARGEST_TRUE_STEP = 5.0  # σ of the waves around, in one sample
SHORTEST_LEVEL = 5.0  # periods; less between two jumps has no mean level of its own
_FEWEST_SAMPLES = 8


@dataclass(frozen=True)
class Screened:
    samples: FloatArray  # a copy, with NaN for all that is missing or removed
    faults: list[Faults]
    jumps: Indices  # the first sample of each new level
    pace: Pace


def unscreened(elevation: FloatArray, sample_rate: float) -> Screened:
    samples = np.array(elevation)
    gaps = [faults for faults in remove(samples, Spans.of(np.isnan(samples)), "gap") if len(faults.spans)]
    return Screened(samples, gaps, np.empty(0, dtype=np.intp), pace_of(samples, sample_rate))


def screen(elevation: FloatArray, sample_rate: float) -> Screened:
    samples = np.array(elevation)
    gaps = Spans.of(np.isnan(samples))
    fills = Spans.of(fill_values(samples))
    codes = samples[fills.start]
    samples[fills.samples()] = np.nan
    pace = pace_of(samples, sample_rate)
    faults = remove(samples, gaps, "gap", GAP_BRIDGE_PERIODS * pace.period)
    samples[fills.samples()] = np.repeat(codes, fills.lengths)
    faults += remove(samples, fills, "fill_value", GAP_BRIDGE_PERIODS * pace.period)
    jumps = np.empty(0, dtype=np.intp)
    if len(samples) >= _FEWEST_SAMPLES:
        if len(dead := flat_runs(samples, pace)):
            faults += remove(samples, dead, "flat_run")
            pace = pace_of(samples, sample_rate)
        jumps = _screen_waves(samples, sample_rate, pace, faults)
    return Screened(samples, [found for found in faults if len(found.spans)], jumps, pace)


def _screen_waves(samples: FloatArray, sample_rate: float, pace: Pace, faults: list[Faults]) -> Indices:
    sigma = window_spread(swings(samples, pace), pace.window)
    if len(noise := find_noise(samples, sample_rate, pace, sigma)):
        faults += remove(samples, noise, "noise")
        pace = pace_of(samples, sample_rate)
        sigma = window_spread(swings(samples, pace), pace.window)
    faults += remove(samples, straight_runs(samples, pace, sigma), "straight_run")
    flats = flat_runs(samples, pace, sigma)
    is_long = flats.lengths > pace.period  # a shorter run may be a clipped crest, which spikes would hide
    faults += remove(samples, flats[is_long], "flat_run")
    spikes, steps = remove_spikes(samples, pace, sigma)
    faults += spikes
    clipped = clipped_runs(samples, pace)
    faults.append(Faults("clipping", "kept", clipped, samples[clipped.start]))
    is_flat = ~is_long & ~np.isin(flats.start, clipped.start) & (samples[flats.start] == samples[flats.stop - 1])
    faults += remove(samples, flats[is_flat], "flat_run")

    sizes = swings(samples, pace)
    places, shifts = find_jumps(samples, pace, sizes)
    if len(places) > 1:
        # A large excursion looks like a jump away and a jump back, but its flanks must go with it.
        found = find_outliers(samples, sample_rate, pace, sizes)
        has_both = np.searchsorted(places, found.stop) - np.searchsorted(places, found.start) > 1
        if len(found := found[has_both & (found.lengths <= 2 * LONGEST_EXCURSION * pace.period)]):
            faults += remove(samples, found, "outlier")
            sizes = swings(samples, pace)
            places, shifts = find_jumps(samples, pace, sizes)
    jumps, fronts = _remove_jumps(samples, pace, places, shifts, steps, faults)
    for start, stop in pairwise([0, *jumps.tolist(), len(samples)]):
        if stop > start:
            found = find_outliers(samples[start:stop], sample_rate, pace, sizes[start:stop])
            faults += remove(samples, Spans(found.start + start, found.stop + start), "outlier")
    del sizes
    misfits = remove_misfits(samples, pace, sigma)
    settled = np.sort(np.concatenate([np.empty(0, dtype=np.intp), *(found.spans.samples() for found in misfits)]))
    is_open = ~fronts.spans.hold(settled)
    faults += [*misfits, replace(fronts, spans=fronts.spans[is_open], values=fronts.values[is_open])]
    islands = Spans.of(~np.isnan(samples))
    faults += remove(samples, islands[islands.lengths <= WIDEST_NARROW_SPIKE], "fragment")
    return jumps


def _remove_jumps(
    samples: FloatArray, pace: Pace, places: Indices, sizes: FloatArray, steps: Steps, faults: list[Faults]
) -> tuple[Indices, Faults]:
    """Blank a period on each side of every jump. Gives the jumps, and the other steps that may be true fronts."""
    period, count = round(pace.period), len(samples)
    explained = np.isnan(steps.sizes)
    for i, place in enumerate(places.tolist()):
        near = np.flatnonzero((np.abs(steps.spans.stop - place) <= 2 * period) & (steps.sizes * sizes[i] > 0))
        if near.size:
            places[i] = steps.spans.stop[near[np.argmax(np.abs(steps.sizes[near]))]]
            explained[near] = True
    places, order = np.unique(places, return_index=True)
    spans = Spans(places, places).widened(period, count)
    bounds = np.concatenate([[0], places, [count]])
    is_short = np.diff(bounds) < SHORTEST_LEVEL * period
    spans = Spans(np.where(is_short[:-1], bounds[:-2], spans.start), np.where(is_short[1:], bounds[2:], spans.stop))
    samples[spans.samples()] = np.nan
    faults.append(Faults("jump", "removed", spans, sizes[order]))

    is_fault = (np.abs(steps.sizes) > LARGEST_TRUE_STEP * steps.sigma) | (steps.spans.lengths > 0)
    faults += remove(samples, steps.spans[~explained & is_fault].widened(period, count).joined(), "spike")
    kept = ~explained & ~is_fault & ~np.isnan(samples[steps.spans.stop])
    return places, Faults("abrupt_step", "kept", steps.spans[kept].widened(1, count), steps.sizes[kept])
