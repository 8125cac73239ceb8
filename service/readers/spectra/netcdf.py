"""Spectra in netCDF: WAVEWATCH III, ERA5, NDBC, CDIP, SWAN, and any file with a frequency dimension."""

import math

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import Source
from api_schemas.spectra import DirectionConvention, SpectraUpload
from service.errors import InputError, excerpt
from service.readers.arrays import ArrayFile, Variable
from service.readers.spectra.batch import (
    Batch,
    convert_density,
    convert_directions,
    stated_convention,
    with_empty_bins_as_zero,
)
from service.readers.spectra.netcdf_layout import Layout
from service.readers.spectra.swan import RELATIVE_FREQUENCIES
from service.readers.units import meters_per
from service.waves.spectra import spread_of, without_fill_values

_FORMATS = {
    "efth": "ww3_netcdf",
    "d2fd": "era5",
    "spectral_wave_density": "ndbc_netcdf",
    "waveEnergyDensity": "cdip_netcdf",
}
_STATION_ATTRIBUTES = {"ndbc_netcdf": "station", "cdip_netcdf": "cdip_station_id"}
_DENSITY_NAMES = (
    *_FORMATS,
    *("sea_surface_wave_directional_variance_spectral_density", "sea_surface_wave_variance_spectral_density"),
    *("density", "varianceDensity", "variance_density", "spectral_density", "energy_density", "ef", "spec", "spectrum"),
)
# ECMWF numbers its bins from 1.
_ERA5_FIRST_FREQUENCY, _ERA5_FREQUENCY_RATIO = 0.03453, 1.1
_CDIP_QUESTIONABLE, _CDIP_UNUSABLE = 3, (4, 9)  # waveFlagPrimary; 4 is bad and 9 is missing


def _density_variable(arrays: ArrayFile, options: SpectraUpload) -> Variable:
    if variable := arrays.choose(options.column) if options.column else arrays.find(*_DENSITY_NAMES):
        return variable
    raise InputError(
        f"has no known variable of spectral density; name one with `column`, from {arrays.listing()}", "file"
    )


def _format_of(density: Variable) -> str:
    if density.name in ("density", "energy_1d") and "relative_to_current" in density.attributes:
        return "swan_netcdf"
    is_rewritten = density.name == "efth" and "deg" in (density.unit or "")
    return "netcdf" if is_rewritten else _FORMATS.get(density.name, "netcdf")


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


def _convention(arrays: ArrayFile, direction: Variable, batch: Batch) -> DirectionConvention | None:
    texts = [
        arrays.attributes.get("Directional_convention"),
        *map(direction.attributes.get, ("standard_name", "long_name")),
    ]
    stated = next(filter(None, (stated_convention(str(text)) for text in texts)), None)
    return stated or ("to" if batch.source.format in ("era5", "ww3_netcdf") else None)


def _add_bin_directions(batch: Batch, arrays: ArrayFile, layout: Layout, options: SpectraUpload) -> None:
    def by_bin(*names: str) -> FloatArray | None:
        variable = arrays.find(*names)
        return (
            layout.by_row(variable, layout.frequency) if variable and layout.frequency in variable.dimensions else None
        )

    batch.bin_directions = by_bin("mean_wave_dir", "waveMeanDirection", "theta_1d")
    if swan_direction := arrays.variables.get("theta_1d"):
        convert_directions(batch, swan_direction.unit, _convention(arrays, swan_direction, batch), options)
    r1, a1, b1 = by_bin("wave_spectrum_r1"), by_bin("waveA1Value"), by_bin("waveB1Value")
    if a1 is not None and b1 is not None:
        r1 = np.hypot(a1, b1)
    if r1 is not None:
        r1 = np.where((r1 >= 0) & (r1 <= 100), r1, np.nan)
        batch.bin_spreads = spread_of(r1 / 100 if (r1 > 1.5).any() else r1)


def _apply_quality_flags(batch: Batch, flags: FloatArray) -> None:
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
        batch.time, batch.source.columns["time"] = np.repeat(time.times(), layout.site_count), time.name
    station = arrays.attributes.get(_STATION_ATTRIBUTES.get(batch.source.format, ""))
    if station is not None and layout.site_count == 1:
        batch.site = [str(station).strip()] * len(batch.density)
    elif layout.sites:
        batch.site = layout.site_names() * (len(batch.density) // layout.site_count)
    depth = _water_depth(arrays, batch.source.format)
    if depth and (values := layout.by_row(depth)) is not None:
        batch.depth, batch.source.columns["depth"] = values * (meters_per(depth.unit) or 1), depth.name
    if (flags := layout.by_row(arrays.find("waveFlagPrimary"))) is not None:
        _apply_quality_flags(batch, flags)


def read_netcdf(arrays: ArrayFile, options: SpectraUpload) -> Batch:
    variable = _density_variable(arrays, options)
    layout = Layout(arrays, variable)
    variable.limits.check("max_sites", layout.site_count, "the number of sites")
    density = layout.by_row(variable, *filter(None, (layout.frequency, layout.direction)))
    if density is None:
        raise InputError(f"the variable {excerpt(variable.name)} does not hold real numbers", "file")
    frequency = layout.needed_coordinate(layout.frequency)
    direction = layout.needed_coordinate(layout.direction) if layout.direction else None
    name = _format_of(variable)
    source = Source(format=name, columns={"density": variable.name, "frequency": frequency.name})
    batch = Batch(source, frequency.read(), density, direction.read() if direction else None)
    _apply_row_scales(batch, arrays, layout, variable)
    batch.density = without_fill_values(batch.density)
    if name == "swan_netcdf":
        batch.density = with_empty_bins_as_zero(batch.density)
        if variable.attributes["relative_to_current"] == "true":
            batch.warnings.append(RELATIVE_FREQUENCIES)
    if name == "era5":
        _decode_era5(batch)
    if direction:
        source.columns["direction"] = direction.name
        convert_directions(batch, direction.unit, _convention(arrays, direction, batch), options)
    else:
        _add_bin_directions(batch, arrays, layout, options)
    unit = variable.unit or {"era5": "m2 s rad-1", "ww3_netcdf": "m2 s rad-1" if direction else None}.get(name)
    if not variable.unit and not options.unit:
        batch.assume("unit_assumed", f"{excerpt(variable.name)} has no unit, and was taken as {unit or 'm²/Hz'}.")
    is_angular = frequency.name.lower() == "omega" and "hz" not in (frequency.unit or "").lower()
    convert_density(batch, unit, "rad/s" if is_angular else frequency.unit, options)
    _add_row_values(batch, arrays, layout)
    return batch
