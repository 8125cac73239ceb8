"""Spectra among arrays: WAVEWATCH III, ERA5, NDBC, CDIP, SWAN, Sofar, and any file with a frequency dimension."""

import math

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import Source
from api_schemas.spectra import SpectraUpload
from service.errors import InputError, excerpt
from service.readers._refusals import NoTableError
from service.readers._words import SPECTRA
from service.readers.arrays import ArrayFile, Variable
from service.readers.meaning.densities import is_density_unit
from service.readers.meaning.directions import convention_of
from service.readers.meaning.flags import within_valid_range
from service.readers.meaning.quantities import is_named, named
from service.readers.meaning.sites import position_of, sites_by_row, station_of
from service.readers.meaning.times import start_of
from service.readers.spectra.batch import (
    PERIODS,
    Batch,
    convert_density,
    convert_directions,
    whole_of,
    with_empty_bins_as_zero,
)
from service.readers.spectra.companions import add_bin_directions, apply_flags
from service.readers.spectra.netcdf_layout import Layout, dimension_of
from service.readers.spectra.swan import RELATIVE_FREQUENCIES
from service.readers.units import meters_per
from service.warn import info
from service.waves.spectra import without_fill_values

# ECMWF numbers its bins from 1.
_ERA5_FIRST_FREQUENCY, _ERA5_FREQUENCY_RATIO = 0.03453, 1.1
_CDIP_QUESTIONABLE, _CDIP_UNUSABLE = 3, (4, 9)  # waveFlagPrimary; 4 is bad and 9 is missing


def _density_variable(arrays: ArrayFile, options: SpectraUpload) -> Variable:
    """The first of the known names that has values, or else the only variable with a density's unit or name."""
    if options.column:
        return arrays.choose(options.column)
    spectral = [
        each
        for each in arrays.variables.values()
        if each.is_numeric and dimension_of(arrays, each, "frequency") and each.dimensions != (each.names[0],)
    ]
    others = [each for each in spectral if is_density_unit(each.unit)] or named(spectral, "density")
    others = others or named(spectral, "action")
    known = filter(None, map(arrays.find, SPECTRA["density_names"]))
    if (first := next(known, None)) and (len(others) < 2 or (first.read() > 0).any() or first.name == "d2fd"):
        return first
    filled = [each for each in others if len(others) == 1 or (each.read() > 0).any()]
    wholes = [each for each in filled if not is_named(each.names[0], "part")]
    if len(wholes) == 1 or first:
        if first and wholes:
            message = f"{excerpt(wholes[0].name)} was read, since {excerpt(first.name)} is empty."
            arrays.warnings.append(info("density_replaced", message))
        return wholes[0] if wholes or not first else first
    if filled:
        raise InputError(
            f"is required, to choose among {', '.join(excerpt(each.name) for each in filled[:8])}", "column"
        )
    raise NoTableError(
        f"has no known variable of spectral density; name one with `column`, from {arrays.listing()}", "file"
    )


def _format_of(arrays: ArrayFile, density: Variable) -> str:
    if density.name in ("density", "energy_1d") and "relative_to_current" in density.attributes:
        return "swan_netcdf"
    if density.name == "variance_density" and {"a1", "b1", "a2", "b2"} <= arrays.variables.keys():
        return "sofar_netcdf"
    # wavespectra keeps WAVEWATCH III's name, with its own units and directions.
    is_rewritten = density.name == "efth" and ("deg" in (density.unit or "") or "freq" in density.dimensions)
    plain = "netcdf" if arrays.format == "hdf5" else arrays.format
    return plain if is_rewritten else SPECTRA["formats"].get(density.name, plain)


def _apply_row_scales(batch: Batch, arrays: ArrayFile, layout: Layout, density: Variable) -> None:
    """SWAN's COMPRESS option stores whole numbers, and a factor for each spectrum."""
    name = f"scale_{density.name}"
    if (scales := layout.by_row(arrays.variables.get(name))) is not None:
        batch.density = batch.density * scales.reshape(-1, *[1] * (batch.density.ndim - 1))
        batch.note(f"density multiplied by {name}")
    elif name in arrays.variables or name in str(density.attributes.get("note")):
        raise InputError(f"{excerpt(density.name)} needs a factor for each spectrum in {excerpt(name)}", "file")


def _is_numbered(values: FloatArray) -> bool:
    return bool(((values >= 1) & (values <= 100) & (values % 1 == 0)).all() and (np.diff(values) == 1).all())


def _decode_era5(batch: Batch) -> None:
    if _is_numbered(batch.frequencies):
        batch.frequencies = _ERA5_FIRST_FREQUENCY * _ERA5_FREQUENCY_RATIO ** (batch.frequencies - 1)
        batch.note("ERA5 bin numbers converted to frequencies")
    if batch.directions is not None and _is_numbered(batch.directions):
        batch.directions = (batch.directions - 0.5) * (15 if batch.directions.max() <= 24 else 10)
        batch.note("ERA5 bin numbers converted to directions")
    batch.density = with_empty_bins_as_zero(10 ** np.minimum(batch.density, 30))
    batch.note("log10 density converted to density, with missing bins as zero")


def _apply_cdip_flags(batch: Batch, flags: FloatArray) -> None:
    if (unusable := np.isin(flags, _CDIP_UNUSABLE)).any():
        batch.density = batch.density.copy()
        batch.density[unusable] = np.nan
        batch.assume("flagged_bad", f"{unusable.sum():,} spectra are flagged bad or missing, and were left out.")
    if count := int((flags == _CDIP_QUESTIONABLE).sum()):
        batch.assume("flagged_questionable", f"{count:,} spectra are flagged questionable, and were kept.")


def _water_depth(arrays: ArrayFile, file_format: str) -> Variable | None:
    """A `depth` that is a vertical coordinate, like NDBC's, is the sensor's."""
    if depth := arrays.find("dpt", "metaWaterDepth", "water_depth"):
        return depth
    if file_format == "ndbc_netcdf" or (depth := arrays.find("depth")) is None:
        return None
    return None if depth.attributes.get("standard_name") == "depth" or depth.attributes.get("axis") == "Z" else depth


def _add_row_values(batch: Batch, arrays: ArrayFile, layout: Layout) -> None:
    time = layout.coordinate(layout.time) if layout.time else arrays.find("time", "valid_time")
    if time and (layout.time or math.prod(time.shape) == 1):
        times = time.times(batch.source.conversions, start_of(arrays))
        batch.time, batch.source.columns["time"] = np.repeat(times, layout.site_count), time.name
    station, by_time = (
        station_of(arrays),
        [each for each in arrays.variables.values() if each.axes[:1] == (layout.time,)],
    )
    if station and layout.site_count == 1:
        batch.site = [station] * len(batch.density)
    elif layout.sites:
        batch.site = layout.site_names() * (len(batch.density) // layout.site_count)
    elif rows := sites_by_row([each for each in by_time if len(each.shape) == 1 or each.dtype.kind == "S"], batch.time):
        batch.site = [rows.labels[number] for number in rows.numbers]
    batch.position = position_of(arrays)
    depth = _water_depth(arrays, batch.source.format)
    if depth and depth.name not in layout.layers and (values := layout.by_row(depth)) is not None:
        batch.depth, batch.source.columns["depth"] = values * (meters_per(depth.unit) or 1), depth.name


def _laid_out(variable: Variable, layout: Layout, *inner: str) -> FloatArray:
    """By spectrum, and then by `inner`. Of its layers, each spectrum takes the first that has values."""
    if (values := layout.by_row(variable, *layout.layers, *inner)) is None:
        raise InputError(f"the variable {excerpt(variable.name)} does not hold real numbers for each spectrum", "file")
    values = values.reshape(len(values), -1, *values.shape[1 + len(layout.layers) :])
    if values.shape[1] == 1:
        return values[:, 0]
    is_empty = np.isnan(values).reshape(*values.shape[:2], -1).all(axis=2)
    return np.asarray(values[np.arange(len(values)), is_empty.argmin(axis=1)])


def _add_directions(batch: Batch, arrays: ArrayFile, layout: Layout, options: SpectraUpload) -> None:
    if layout.direction is None:
        fitting = {*layout.rows, *layout.layers, layout.frequency}
        by_bin = [
            each
            for each in arrays.variables.values()
            if each.is_numeric and layout.frequency in each.dimensions and set(each.dimensions) <= fitting
        ]
        add_bin_directions(batch, arrays, by_bin, lambda each: _laid_out(each, layout, layout.frequency), options)
        return
    direction = layout.needed_coordinate(layout.direction)
    if batch.directions is not None and len(batch.directions) == 1:
        angle, batch.directions, batch.density = batch.directions[0], None, batch.density[..., 0]
        if angle == 0:  # what stands for "no direction" in the files of wavespectra
            return
        batch.bin_directions = np.full(batch.density.shape, angle)
    batch.source.columns["direction"] = direction.name
    stated = convention_of(arrays, direction) or ("to" if batch.source.format in ("era5", "ww3_netcdf") else None)
    convert_directions(batch, "degree" if batch.source.format == "era5" else direction.unit, stated, options)


def _screen(batch: Batch, arrays: ArrayFile, layout: Layout, density: Variable, options: SpectraUpload) -> None:
    def take(flags: Variable) -> FloatArray:
        inner = [name for name in (layout.frequency, layout.direction) if name and layout.sizes[name] > 1]
        values = layout.by_row(flags, *(inner if set(inner) & set(flags.dimensions) else ()))
        return np.empty(0) if values is None else values

    if options.good_flags is None and (flags := layout.by_row(arrays.find("waveFlagPrimary"))) is not None:
        _apply_cdip_flags(batch, flags)
    else:
        apply_flags(batch, arrays, density, take, options)


def read_netcdf(arrays: ArrayFile, options: SpectraUpload) -> Batch:
    variable = _density_variable(arrays, options)
    layout, name, warnings = Layout(arrays, variable), _format_of(arrays, variable), list(arrays.warnings)
    variable.limits.check("max_sites", layout.site_count, "the number of sites")
    axes = [layout.needed_coordinate(each) for each in (layout.frequency, layout.direction) if each]
    density = _laid_out(variable, layout, *layout.partitions, *(each.dimensions[0] for each in axes))
    density = within_valid_range(variable, density, warnings)
    if layout.partitions:
        parts = without_fill_values(density).reshape(len(density), -1, *density.shape[-len(axes) :])
        density = whole_of(parts, warnings)
    source = Source(format=name, columns={"density": variable.name, "frequency": axes[0].name})
    batch = Batch(source, axes[0].read(), density, axes[1].read() if axes[1:] else None, warnings=warnings)
    _apply_row_scales(batch, arrays, layout, variable)
    batch.density = without_fill_values(batch.density)
    if name == "swan_netcdf":
        batch.density = with_empty_bins_as_zero(batch.density)
        if variable.attributes["relative_to_current"] == "true":
            batch.warnings.append(RELATIVE_FREQUENCIES)
    if name == "era5":
        _decode_era5(batch)
    _add_directions(batch, arrays, layout, options)
    unit = variable.unit or {"era5": "m2 s rad-1", "sofar_netcdf": "m2/Hz"}.get(name)
    if not (unit or options.unit):
        batch.assume("unit_assumed", f"{excerpt(variable.name)} has no unit, and was taken as m²/Hz.")
    is_angular = is_named(axes[0].names[0], "angular") and "hz" not in (axes[0].unit or "").lower()
    frequency_unit = "rad/s" if is_angular else None if axes[0].unit == PERIODS else axes[0].unit
    if is_named(axes[0].names[0], "period"):
        frequency_unit = PERIODS
    if layout.direction and batch.directions is None and "rad" in (unit or "") and "rad" not in (frequency_unit or ""):
        if not options.unit:
            message = f"is required: {excerpt(variable.name)} is per radian, but its one direction has no width."
            raise InputError(f"{message} If it is the whole spectrum in m²/Hz, give m", "unit")
        unit = None
    convert_density(batch, unit, frequency_unit, options)
    _add_row_values(batch, arrays, layout)
    _screen(batch, arrays, layout, variable, options)
    return batch
