"""Spectra in netCDF: WAVEWATCH III, ERA5, NDBC, CDIP, SWAN, and any file with a frequency dimension."""

import itertools
import math
import re

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import Source
from api_schemas.spectra import DirectionConvention, SpectraUpload
from service.errors import InputError, excerpt
from service.readers.arrays import ArrayFile, Variable
from service.readers.spectra.batch import Batch, convert_density, convert_directions, stated_convention
from service.readers.units import meters_per
from service.waves.spectra import spread_of, without_fill_values

_FORMATS = {
    "efth": "ww3_netcdf",
    "d2fd": "era5",
    "spectral_wave_density": "ndbc_netcdf",
    "waveEnergyDensity": "cdip_netcdf",
}
_DENSITY_NAMES = (
    *_FORMATS,
    *("sea_surface_wave_directional_variance_spectral_density", "sea_surface_wave_variance_spectral_density"),
    *("density", "varianceDensity", "variance_density", "spectral_density", "energy_density", "ef", "spec", "spectrum"),
)
_FREQUENCY = re.compile(r"freq|^(f|omega)$", re.IGNORECASE)
_DIRECTION = re.compile(r"dir|^(theta|angle)$", re.IGNORECASE)
_TIME = re.compile(r"time|^date$", re.IGNORECASE)
_HEMISPHERES = {"lat": "NS", "latitude": "NS", "lon": "EW", "longitude": "EW"}
# ECMWF numbers its bins from 1.
_ERA5_FIRST_FREQUENCY, _ERA5_FREQUENCY_RATIO = 0.03453, 1.1
_CDIP_QUESTIONABLE, _CDIP_UNUSABLE = 3, (4, 9)  # waveFlagPrimary; 4 is bad and 9 is missing


class _Layout:
    """The density's dimensions: the time, those that tell sites apart, the frequency and the direction."""

    def __init__(self, arrays: ArrayFile, density: Variable) -> None:
        self._arrays = arrays
        self.sizes = dict(zip(density.dimensions, density.shape, strict=False))
        frequency, self.direction, self.time = (
            next(filter(pattern.search, self.sizes), None) for pattern in (_FREQUENCY, _DIRECTION, _TIME)
        )
        if frequency is None or len(self.sizes) != len(density.shape) or frequency in (self.direction, self.time):
            listed = ", ".join(map(excerpt, density.dimensions)) or "none named"
            raise InputError(f"{excerpt(density.name)} has no dimension of frequency; its dimensions: {listed}", "file")
        if 0 in density.shape:
            raise InputError(f"the variable {excerpt(density.name)} is empty", "file")
        self.frequency = frequency
        self.sites = [name for name in self.sizes if name not in (frequency, self.direction, self.time)]
        self.rows = [*filter(None, [self.time]), *self.sites]
        self.site_count = math.prod(self.sizes[name] for name in self.sites)

    def coordinate(self, dimension: str) -> Variable | None:
        """The variable of that name, or else the one along it whose name fits."""
        along = [variable for variable in self._arrays.variables.values() if variable.dimensions == (dimension,)]
        pattern = {self.frequency: _FREQUENCY, self.direction: _DIRECTION, self.time: _TIME}.get(dimension)
        named = [variable for variable in along if variable.name.split("/")[-1] == dimension]
        return next(iter(named or [variable for variable in along if pattern and pattern.search(variable.name)]), None)

    def needed_coordinate(self, dimension: str) -> Variable:
        if (variable := self.coordinate(dimension)) is None:
            raise InputError(f"has no variable that gives the values along {excerpt(dimension)}", "file")
        return variable

    def by_row(self, variable: Variable | None, *inner: str) -> FloatArray | None:
        """The values with a first axis that counts the spectra. None where the dimensions do not fit."""
        wanted = [*self.rows, *inner]
        if variable is None or not variable.is_numeric:
            return None
        own = [name for name, size in zip(variable.dimensions, variable.shape, strict=True) if size != 1]
        if not set(own) <= set(wanted) or len(set(own)) < len(own):
            return None
        values = variable.read().squeeze().transpose([own.index(name) for name in wanted if name in own])
        values = values.reshape([self.sizes[name] if name in own else 1 for name in wanted])
        shape = [self.sizes[name] for name in wanted]
        return np.broadcast_to(values, shape).reshape(-1, *shape[len(self.rows) :])

    def _labels(self, dimension: str) -> list[str]:
        size = self.sizes[dimension]
        for variable in self._arrays.variables.values():
            if variable.dimensions[:1] == (dimension,) and variable.dtype.kind in "SOU":
                names = variable.texts()
                if len(set(names)) == len(names) == size and all(names):
                    return names
        coordinate = self.coordinate(dimension)
        values = coordinate.read() if coordinate and coordinate.is_numeric else np.empty(0)
        if len(np.unique(values)) < size:
            return [str(number + 1) for number in range(size)]
        if sides := _HEMISPHERES.get(dimension.lower()):
            return [f"{abs(value):.7g}{sides[int(value < 0)]}" for value in values]
        return [f"{value:.10g}" for value in values]

    def site_names(self) -> list[str]:
        return [" ".join(parts) for parts in itertools.product(*map(self._labels, self.sites))]


def _density_variable(arrays: ArrayFile, options: SpectraUpload) -> Variable:
    if variable := arrays.choose(options.column) if options.column else arrays.find(*_DENSITY_NAMES):
        return variable
    raise InputError(
        f"has no known variable of spectral density; name one with `column`, from {arrays.listing()}", "file"
    )


def _is_numbered(values: FloatArray) -> bool:
    return bool(((values >= 1) & (values <= 100) & (values % 1 == 0)).all() and (np.diff(values) == 1).all())


def _decode_era5(batch: Batch) -> None:
    if _is_numbered(batch.frequencies):
        batch.frequencies = _ERA5_FIRST_FREQUENCY * _ERA5_FREQUENCY_RATIO ** (batch.frequencies - 1)
        batch.note("ERA5 bin numbers converted to frequencies")
    if batch.directions is not None and _is_numbered(batch.directions):
        batch.directions = (batch.directions - 0.5) * (15 if batch.directions.max() <= 24 else 10)
        batch.note("ERA5 bin numbers converted to directions")
    missing = np.isnan(batch.density)
    is_sea = ~missing.all(axis=tuple(range(1, missing.ndim)), keepdims=True)
    batch.density = np.where(missing & is_sea, 0, 10 ** np.minimum(batch.density, 30))
    batch.note("log10 density converted to density, with missing bins as zero")


def _convention(arrays: ArrayFile, direction: Variable, batch: Batch) -> DirectionConvention | None:
    texts = [
        arrays.attributes.get("Directional_convention"),
        *map(direction.attributes.get, ("standard_name", "long_name")),
    ]
    stated = next(filter(None, (stated_convention(str(text)) for text in texts)), None)
    return stated or ("to" if batch.source.format in ("era5", "ww3_netcdf") else None)


def _add_buoy_directions(batch: Batch, arrays: ArrayFile, layout: _Layout) -> None:
    def by_bin(*names: str) -> FloatArray | None:
        variable = arrays.find(*names)
        return (
            layout.by_row(variable, layout.frequency) if variable and layout.frequency in variable.dimensions else None
        )

    batch.bin_directions = by_bin("mean_wave_dir", "waveMeanDirection")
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


def _add_row_values(batch: Batch, arrays: ArrayFile, layout: _Layout) -> None:
    time = layout.coordinate(layout.time) if layout.time else arrays.find("time", "valid_time")
    if time and (layout.time or math.prod(time.shape) == 1):
        batch.time, batch.source.columns["time"] = np.repeat(time.times(), layout.site_count), time.name
    if layout.sites:
        batch.site = layout.site_names() * (len(batch.density) // layout.site_count)
    # NDBC's `depth` is its sensor's.
    depth = arrays.find(
        "dpt", "metaWaterDepth", "water_depth", *([] if batch.source.format == "ndbc_netcdf" else ["depth"])
    )
    if depth and (values := layout.by_row(depth)) is not None:
        batch.depth, batch.source.columns["depth"] = values * (meters_per(depth.unit) or 1), depth.name
    if (flags := layout.by_row(arrays.find("waveFlagPrimary"))) is not None:
        _apply_quality_flags(batch, flags)


def read_netcdf(arrays: ArrayFile, options: SpectraUpload) -> Batch:
    variable = _density_variable(arrays, options)
    layout = _Layout(arrays, variable)
    variable.limits.check("max_sites", layout.site_count, "the number of sites")
    density = layout.by_row(variable, *filter(None, (layout.frequency, layout.direction)))
    if density is None:
        raise InputError(f"the variable {excerpt(variable.name)} does not hold real numbers", "file")
    frequency = layout.needed_coordinate(layout.frequency)
    direction = layout.needed_coordinate(layout.direction) if layout.direction else None
    is_rewritten = variable.name == "efth" and "deg" in (variable.unit or "")
    name = "netcdf" if is_rewritten else _FORMATS.get(variable.name, "netcdf")
    source = Source(format=name, columns={"density": variable.name, "frequency": frequency.name})
    batch = Batch(source, frequency.read(), without_fill_values(density), direction.read() if direction else None)
    if name == "era5":
        _decode_era5(batch)
    if direction:
        source.columns["direction"] = direction.name
        convert_directions(batch, direction.unit, _convention(arrays, direction, batch), options)
    else:
        _add_buoy_directions(batch, arrays, layout)
    unit = variable.unit or {"era5": "m2 s rad-1", "ww3_netcdf": "m2 s rad-1" if direction else None}.get(name)
    if not variable.unit and not options.unit:
        batch.assume("unit_assumed", f"{excerpt(variable.name)} has no unit, and was taken as {unit or 'm²/Hz'}.")
    convert_density(batch, unit, frequency.unit or ("rad/s" if frequency.name == "omega" else None), options)
    _add_row_values(batch, arrays, layout)
    return batch
