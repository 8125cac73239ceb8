"""A series of spectra: its missing rows, its directions, and the time that each row stands for."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from service.waves.bins import Bins
from service.waves.constants import FloatArray

FILL_VALUES = (999.0, 999.9, 999.99, 9999.0, 9999.9, 99999.0, -99.0, -99.9, -999.0, -999.9, -999.99, -9999.0)
WHOLE_ROW_FILL = 99.0  # one bin of a storm can truly have this density
LEAST_DIRECTED_SHARE = 0.9  # of the variance, for a mean direction to stand for the spectrum

SEA_STATE_SPAN = 10_800.0  # s: a step up to this is never a gap
GAP_STEPS = 1.5  # times the usual step
LONGEST_STEP = 86_400.0  # s: no spectrum stands for more
_USUAL_STEP_WINDOW = 9


def without_fill_values(density: FloatArray) -> FloatArray:
    """NaN in place of 999 and its like. The first axis counts the spectra."""
    rows = density.reshape(len(density), -1)
    if rows.min() >= 0 and rows.max() < WHOLE_ROW_FILL:
        return density
    is_fill = (rows >= WHOLE_ROW_FILL) | (rows <= -WHOLE_ROW_FILL)
    is_fill[is_fill] = np.isin(np.round(np.clip(rows[is_fill], -1e6, 1e6), 3), FILL_VALUES)
    is_fill[(rows == WHOLE_ROW_FILL).all(axis=1)] = True
    return np.where(is_fill, np.nan, rows).reshape(density.shape) if is_fill.any() else density


def over_directions(density: FloatArray, sectors: Bins) -> tuple[FloatArray, FloatArray, FloatArray]:
    """∫ S dθ, ∫ S cos θ dθ and ∫ S sin θ dθ. The last axis of `density` is the directions in the caller's order."""
    angles = np.radians(sectors.centers)
    weights = np.zeros((density.shape[-1], 3))
    weights[sectors.order] = sectors.widths[:, None] * np.column_stack([angles**0, np.cos(angles), np.sin(angles)])
    total, north, east = (weights.T @ density.reshape(-1, len(weights)).T).reshape(3, *density.shape[:-1])
    return total, north, east


def direction_and_spread(total: FloatArray, north: FloatArray, east: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Both in degrees, from a variance and its first circular moments."""
    length = np.hypot(north, east) / np.where(total > 0, total, np.nan)
    direction = np.round(np.degrees(np.arctan2(east, north)), 9) % 360
    return np.where(length > 1e-6, direction, np.nan), spread_of(length)


def spread_of(r1: FloatArray) -> FloatArray:
    """The circular standard deviation (degrees) for the length of the first circular moment."""
    return np.asarray(np.degrees(np.sqrt(2 * (1 - np.clip(r1, 0, 1)))))


def buoy_direction_and_spread(
    variances: FloatArray, directions: FloatArray, spreads: FloatArray | None
) -> tuple[FloatArray, FloatArray]:
    """The same from each bin's mean direction and spread. Without spreads, the direction weighs all bins alike."""
    spreads = np.full((len(variances), 1), np.nan) if spreads is None else spreads
    has_spread = np.asarray(~np.isnan(spreads).all(axis=1))
    r1 = np.where(has_spread[:, None], np.maximum(1 - np.radians(spreads) ** 2 / 2, 0), 1)
    angles = np.radians(directions)
    north, east = variances * r1 * np.cos(angles), variances * r1 * np.sin(angles)
    directed = np.where(np.isnan(north), 0, variances).sum(axis=1)
    directed = np.where(directed >= LEAST_DIRECTED_SHARE * variances.sum(axis=1), directed, np.nan)
    direction, spread = direction_and_spread(directed, np.nansum(north, axis=1), np.nansum(east, axis=1))
    return direction, np.where(has_spread, spread, np.nan)


def time_spans(seconds: FloatArray, lone_span: float) -> tuple[FloatArray, float]:
    """The time that each of one site's ascending times stands for, and the time lost in gaps.

    A row reaches halfway to its neighbors, or half the usual step into a gap or past an end. Rows at one time
    share it.
    """
    distinct, places, repeats = np.unique(seconds, return_inverse=True, return_counts=True)
    if len(distinct) == 1:
        return np.full(len(seconds), lone_span / len(seconds)), 0.0
    steps = np.diff(distinct)
    window = min(_USUAL_STEP_WINDOW, len(steps))
    medians = np.sort(sliding_window_view(steps, window), axis=1)[:, (window - 1) // 2]
    usual = np.minimum(medians.take(np.arange(len(steps)) - window // 2, mode="clip"), LONGEST_STEP)
    covered = np.where(steps <= np.maximum(GAP_STEPS * usual, SEA_STATE_SPAN), steps, usual)
    sides = np.concatenate([usual[:1], covered, usual[-1:]])
    return ((sides[1:] + sides[:-1]) / 2 / repeats)[places], float((steps - covered).sum())
