"""What any surface file holds, and from that the request: an even grid in meters with y ascending."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning, Source
from api_schemas.spatial_surface import SurfaceOptions, SurfaceRequest, SurfaceUpload
from service.errors import InputError, excerpt
from service.readers.meaning._stated import unheeded
from service.readers.meaning.measures import length_unit, unit_of
from service.readers.meaning.quantities import QUANTITIES
from service.readers.table import key_of
from service.readers.units import meters_per
from service.readers.upload import Reading
from service.settings import Limits
from service.warn import caution
from service.waves.spatial.cleaning import fill_codes

LONGITUDES, LATITUDES = (tuple(QUANTITIES[name].whole.split("|")) for name in ("longitude", "latitude"))
X_NAMES = tuple(QUANTITIES["x"].whole.split("|"))
Y_NAMES = tuple(QUANTITIES["y"].whole.split("|"))
ELEVATION_NAMES = tuple(QUANTITIES["elevation"].whole.split("|"))

_OFF_GRID = 0.2  # of a step: what rounding may do to a coordinate
_SPARSEST = 50  # grid points to a value; a slanting swath fills a tenth of its grid
_EQUATOR, _FLATTENING = 6_378_137.0, 1 / 298.257223563  # WGS 84


@dataclass(frozen=True)
class Quantity:
    values: FloatArray
    label: str
    stated_unit: str | None = None

    @property
    def unit(self) -> str | None:
        return unit_of(self.label, self.stated_unit)


@dataclass(frozen=True)
class Raster:
    """A matrix with a row for each y and perhaps its two axes, or a list of points with the x and y of each."""

    format: str
    elevation: Quantity
    x: Quantity | None = None
    y: Quantity | None = None
    sheet: str | None = None
    conversions: list[str] = field(default_factory=list)
    warnings: list[AnswerWarning] = field(default_factory=list)


@dataclass(frozen=True)
class _Axis:
    places: NDArray[np.intp]  # on the grid, for each coordinate
    start: float
    step: float

    @property
    def size(self) -> int:
        return int(self.places.max()) + 1


def _even_axis(coordinates: FloatArray, label: str) -> _Axis:
    """In any order, and with any lines of the grid left out."""
    if not (np.abs(coordinates) < 1e9).all():
        raise InputError(f"the coordinate {excerpt(label)} has a value that is missing or above 10⁹", "file")
    distinct, inverse = np.unique(coordinates, return_inverse=True)
    gaps = np.diff(distinct)
    gaps_between_lines = gaps[gaps > 1e-5 * gaps.max(initial=0)]
    if not len(gaps_between_lines):
        raise InputError(f"the coordinate {excerpt(label)} has one value; a surface needs two dimensions", "file")
    places = np.append(0, np.cumsum(np.rint(gaps / np.quantile(gaps_between_lines, 0.5, method="lower"))))
    step = float(f"{(distinct[-1] - distinct[0]) / places[-1]:.12g}")
    if (errors := np.abs(distinct - distinct[0] - step * places)).max() > _OFF_GRID * step:
        raise InputError(
            f"the coordinate {excerpt(label)} is not evenly spaced, as at {distinct[np.argmax(errors)]:.10g}; "
            "interpolate the surface to a regular grid along x and y",
            "file",
        )
    return _Axis(places.astype(np.intp)[inverse], float(distinct[0]), step)


def _is_angle(quantity: Quantity | None) -> bool:
    if quantity is None or meters_per(quantity.unit):
        return False
    name = key_of(quantity.label).split("_")[0]
    return name in LONGITUDES + LATITUDES or (quantity.unit or "").lower().startswith(("deg", "°"))


def _meters_per_degree(raster: Raster) -> dict[str, float]:
    """East and north, at the middle of a grid of longitude and latitude."""
    assert raster.y is not None
    if not (np.abs(raster.y.values) < 89).all():
        raise InputError(f"{excerpt(raster.y.label)} is not a latitude between −89° and 89° throughout", "file")
    latitude, squared = np.radians(raster.y.values.min() + raster.y.values.max()) / 2, _FLATTENING * (2 - _FLATTENING)
    curvature = 1 - squared * np.sin(latitude) ** 2
    degree = np.radians(_EQUATOR) / np.sqrt(curvature)
    return {"x": float(degree * np.cos(latitude)), "y": float(degree * (1 - squared) / curvature)}


def _axis(name: str, raster: Raster, options: SurfaceUpload, source: Source) -> _Axis:
    coordinate: Quantity | None = getattr(raster, name)
    given: float | None = getattr(options, f"d{name}")
    if coordinate is None:
        if (step := given or options.dx) is None:
            raise InputError(f"the file has no coordinates for {name}; give the spacing in meters", f"d{name}")
        return _Axis(np.arange(raster.elevation.values.shape[name == "x"]), 0.0, step)
    values, is_angle = coordinate.values, _is_angle(raster.x) and _is_angle(raster.y)
    if is_angle and name == "x" and np.isfinite(values).all() and np.ptp(values) > 180:  # across 0° or 180°
        values = np.where(values < values.max() - 180, values + 360, values)
    axis, source.columns[name] = _even_axis(values, coordinate.label), coordinate.label
    if is_angle:
        factor, source.units[name], start = _meters_per_degree(raster)[name], "degrees", 0.0
        source.conversions.append(f"{name} from degrees to meters, counted from {axis.start:.8g}°")
    elif given and coordinate.unit and not meters_per(coordinate.unit):
        return _Axis(axis.places, 0.0, given)
    else:
        unit = length_unit(
            coordinate.label, coordinate.unit, options.horizontal_unit, raster.warnings, "horizontal_unit"
        )
        factor, source.units[name], start = unit.meters, unit.name, axis.start * unit.meters
    if given and abs(given / (axis.step * factor) - 1) > 1e-3:
        message = f"The file's {name} has steps of {axis.step * factor:.6g} m, but d{name} = {given:g} m was used."
        raster.warnings.append(caution("spacing_overridden", message))
        return _Axis(axis.places, 0.0, given)
    return _Axis(axis.places, start, axis.step * factor)


def _on_grid(values: FloatArray, x: _Axis, y: _Axis, limits: Limits) -> FloatArray:
    if x.size * y.size > _SPARSEST * values.size:
        raise InputError("the points do not lie on a regular grid along x and y; interpolate them to one", "file")
    limits.check("max_grid_cells", x.size * y.size, "the number of grid points")
    places = ((y.places[:, None] if values.ndim == 2 else y.places) * x.size + x.places).ravel()
    if (counts := np.bincount(places)).max() > 1:
        row, column = divmod(int(np.argmax(counts > 1)), x.size)
        place = f"x = {x.start + column * x.step:.10g} m, y = {y.start + row * y.step:.10g} m"
        raise InputError(f"has more than one value at {place}; send one surface at a time", "file")
    grid = np.full(x.size * y.size, np.nan)
    grid[places] = values.ravel()
    return grid.reshape(y.size, x.size)


def reading_of(raster: Raster, options: SurfaceUpload, limits: Limits) -> Reading[SurfaceRequest]:
    elevation, warnings = raster.elevation, raster.warnings
    source = Source(format=raster.format, sheet=raster.sheet, conversions=raster.conversions)
    source.columns["elevation"] = elevation.label
    unit = length_unit(elevation.label, elevation.unit, options.unit, warnings)
    factor, source.units["elevation"] = unit.meters, unit.name
    x, y = (_axis(name, raster, options, source) for name in "xy")
    grid = _on_grid(np.where(np.isinf(elevation.values), np.nan, elevation.values), x, y, limits)
    if factor != 1:
        grid = np.where(fill_codes(grid), grid, grid * factor)  # the analysis reports the codes
        source.conversions.append(f"elevation from {source.units['elevation']} to m")
        if raster.x and not (raster.x.unit or options.horizontal_unit or options.dx or _is_angle(raster.x)):
            message = "The coordinates have no unit and are taken as meters, unlike the elevation. See horizontal_unit."
            warnings.append(caution("unit_assumed", message))
    if options.invert:
        grid *= -1
        source.conversions.append("distance down to elevation")
    warnings += unheeded(options.plan, source)
    shared = {name: getattr(options, name) for name in SurfaceOptions.model_fields}
    return Reading(
        SurfaceRequest(elevation=grid, dx=x.step, dy=y.step, x0=x.start, y0=y.start, **shared), source, warnings
    )
