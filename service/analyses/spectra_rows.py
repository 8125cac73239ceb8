"""A request's spectra checked, cleaned, put in order, and reduced to frequency spectra and their parameters."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray, TimeArray
from api_schemas.common import MAX_HS, MAX_PERIOD, MIN_HS, MIN_PERIOD, AnswerWarning
from api_schemas.spectra import HighestSpectrum, SpectraRequest
from service.analyses.results import warning
from service.analyses.spectrum import CUT_SHORT_SHARE
from service.analyses.validity import flagged
from service.errors import InputError
from service.waves.bins import Bins, direction_bins, frequency_bins, without_rounding_noise
from service.waves.parameters import BulkParameters, bulk_parameters
from service.waves.spectra import buoy_direction_and_spread, direction_and_spread, over_directions, without_fill_values


@dataclass(frozen=True)
class SpectraRows:
    """In order of time, then of site. `site` indexes `site_names`. `has_waves` is false for missing and calm rows."""

    bins: Bins
    density: FloatArray
    bulk: BulkParameters
    has_waves: NDArray[np.bool_]
    direction: FloatArray
    spread: FloatArray
    time: TimeArray
    site: NDArray[np.intp]
    site_names: list[str | None]
    depth: FloatArray
    highest: HighestSpectrum | None


def _shaped_density(request: SpectraRequest) -> FloatArray:
    one = (len(request.frequencies),) + (() if request.directions is None else (len(request.directions),))
    density = request.density[None] if request.density.ndim == len(one) else request.density
    if density.shape[1:] != one:
        layout = (
            "a value for each frequency" if len(one) == 1 else "a row for each frequency, a value for each direction"
        )
        found, wanted = (" × ".join(map(str, shape)) for shape in (request.density.shape, one))
        raise InputError(f"has {found} values, but each spectrum needs {wanted}: {layout}", "density")
    return density


def _check_companions(request: SpectraRequest, count: int) -> None:
    for name in ("time", "site", "depth"):
        values = getattr(request, name)
        if values is not None and getattr(values, "shape", None) != () and len(values) != count:
            raise InputError(f"has {len(values):,} items, but there are {count:,} spectra", name)
    for name in ("bin_directions", "bin_spreads"):
        if (values := getattr(request, name)) is None:
            continue
        if request.directions is not None:
            raise InputError("cannot be given together with directions", name)
        if values.shape != request.density.shape:
            raise InputError("must have one value for each value of density", name)
    if request.bin_spreads is not None and request.bin_directions is None:
        raise InputError("is needed with bin_spreads", "bin_directions")


def _sites(names: list[str] | None, count: int) -> tuple[NDArray[np.intp], list[str | None]]:
    if names is None:
        return np.zeros(count, np.intp), [None]
    numbers = {name: number for number, name in enumerate(dict.fromkeys(names))}
    return np.fromiter(map(numbers.__getitem__, names), np.intp, count), list(numbers)


def _picked(values: FloatArray, order: NDArray[np.intp], axis: int) -> FloatArray:
    return values if (np.diff(order) == 1).all() and len(order) == values.shape[axis] else values.take(order, axis)


def _reduced(
    request: SpectraRequest, density: FloatArray, bins: Bins, warnings: list[AnswerWarning]
) -> tuple[FloatArray, FloatArray, FloatArray]:
    """The frequency spectra, mean directions and spreads, all in the caller's order."""
    widths = bins.widths[np.argsort(bins.order)]
    if request.directions is not None:
        sectors = direction_bins(request.directions)
        if sectors.is_sector:
            hint = " Directions are in degrees, not radians." if np.ptp(request.directions) <= 2 * np.pi else ""
            message = (
                f"The directions cover {sectors.widths.sum():.0f}°, and the rest is taken to hold no energy.{hint}"
            )
            warnings.append(warning("direction_sector", message))
        total, north, east = over_directions(density, sectors)
        return total, *direction_and_spread(total @ widths, north @ widths, east @ widths)
    if request.bin_directions is None:
        return density, np.full(len(density), np.nan), np.full(len(density), np.nan)
    spreads = None if request.bin_spreads is None else np.atleast_2d(request.bin_spreads)
    return density, *buoy_direction_and_spread(density * widths, np.atleast_2d(request.bin_directions), spreads)


def _check_plausible(bulk: BulkParameters, has_waves: NDArray[np.bool_], order: NDArray[np.intp]) -> None:
    too_short, too_long = np.fmin(bulk.tp, bulk.tm02) < MIN_PERIOD / 10, np.fmax(bulk.tp, bulk.tm02) > MAX_PERIOD * 10
    if (impossible := (bulk.hs > MAX_HS) | (has_waves & (too_short | too_long))).any():
        row = int(impossible.argmax())
        raise InputError(
            f"spectrum {order[row] + 1} gives Hs = {bulk.hs[row]:.3g} m and Tz = {bulk.tm02[row]:.3g} s, "
            "which no sea has; check the units of density and frequency, and for fill values",
            "density",
        )


def _highest(request: SpectraRequest, density: FloatArray, bins: Bins) -> HighestSpectrum:
    if request.directions is None:
        return HighestSpectrum(frequencies=bins.centers, directions=None, density=density[bins.order])
    sectors = direction_bins(request.directions)
    table = density[bins.order][:, sectors.order]
    return HighestSpectrum(frequencies=bins.centers, directions=sectors.centers, density=table)


def _row_warnings(rows: SpectraRows) -> list[AnswerWarning]:
    missing = np.isnan(rows.bulk.hs)
    message = "The spectrum has missing or fill values. Its figures are null, and `overall` leaves it out."
    warnings = flagged("missing_spectra", missing, message)
    message = "The spectrum is a calm, with no period and no maximum."
    warnings += flagged("calm", ~missing & ~rows.has_waves, message)
    peak = np.searchsorted(rows.bins.centers, (1 - 1e-12) / rows.bulk.tp).clip(max=len(rows.bins.centers) - 1)
    ends = np.maximum(rows.density[:, 0], rows.density[:, -1])
    is_cut = rows.has_waves & (ends > CUT_SHORT_SHARE * rows.density[np.arange(len(peak)), peak])
    message = "The spectrum ends where the density is still high. No tail is added, so Hs may be too low."
    return warnings + flagged("spectrum_cut_short", is_cut, message)


def rows_of(request: SpectraRequest) -> tuple[SpectraRows, list[AnswerWarning]]:
    warnings: list[AnswerWarning] = []
    given = _shaped_density(request)
    count = len(given)
    _check_companions(request, count)
    given = without_rounding_noise(without_fill_values(given))
    bins = frequency_bins(request.frequencies)
    density, direction, spread = _reduced(request, given, bins, warnings)
    site, site_names = _sites(request.site, count)
    time = np.full(count, np.datetime64("NaT", "us")) if request.time is None else request.time
    order = np.arange(count) if request.time is None else np.lexsort((site, time))
    density = _picked(_picked(density, order, 0), bins.order, 1)
    with np.errstate(over="ignore"):
        bulk = bulk_parameters(bins.centers, bins.widths, density)
    has_waves = (bulk.hs >= MIN_HS) & ~np.isnan(bulk.tm02)
    _check_plausible(bulk, has_waves, order)
    depth = np.broadcast_to(np.nan if request.depth is None else request.depth, count)
    highest = (
        _highest(request, given[order[np.where(has_waves, bulk.hs, 0).argmax()]], bins) if has_waves.any() else None
    )
    rows = SpectraRows(
        bins,
        density,
        bulk,
        has_waves,
        direction[order],
        spread[order],
        time[order],
        site[order],
        site_names,
        depth[order],
        highest,
    )
    return rows, warnings + _row_warnings(rows)
