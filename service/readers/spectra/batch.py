"""What each format's reader gives, and the conversions that the formats share."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray, TimeArray
from api_schemas.common import AnswerWarning, Source
from api_schemas.spectra import DirectionConvention, SpectraUpload
from service.errors import InputError, excerpt
from service.readers._refusals import RowError
from service.readers._words import SPECTRA
from service.readers.meaning.densities import is_density_unit, squared_length, time_power
from service.readers.meaning.directions import ASSUMED, coming_from, in_degrees, stated_convention
from service.readers.meaning.quantities import is_named
from service.readers.units import meters_per
from service.warn import caution
from service.waves.bins import ROUNDING_SHARE
from service.waves.constants import GRAVITY
from service.waves.spectra import without_fill_values

__all__ = ["Batch", "is_density_unit", "stated_convention"]

PERIODS = "s"  # as the unit of the frequencies, where an axis of periods stands for them
WATER_DENSITY = 1025.0  # kg/m³: SWAN's default

_SAME_VARIANCE = 0.02  # of a total: how far the sum of its rounded parts may be from it


@dataclass
class Batch:
    """One file's spectra. The first axis of `density`, and of all that belongs to a row, counts them."""

    source: Source
    frequencies: FloatArray
    density: FloatArray
    directions: FloatArray | None = None
    bin_directions: FloatArray | None = None
    bin_spreads: FloatArray | None = None
    time: TimeArray | None = None
    site: list[str] | None = None
    depth: FloatArray | None = None
    warnings: list[AnswerWarning] = field(default_factory=list)
    position: tuple[float, float] | None = None  # the latitude and longitude of a file with one unnamed site
    rows: NDArray[np.intp] | None = None  # of a table: the row of each spectrum, or of each value

    def note(self, conversion: str) -> None:
        self.source.conversions.append(conversion)

    def assume(self, code: str, message: str) -> None:
        self.warnings.append(caution(code, message))


def screen_density(batch: Batch, where: Callable[[int, int], str]) -> None:
    """Blanks fill values and refuses a negative density. `where` places a spectrum's nth value in the file."""
    batch.density = without_fill_values(batch.density)
    rows = batch.density.reshape(len(batch.density), -1)
    if (negative := rows < -ROUNDING_SHARE * np.fmax.reduce(rows, axis=1, keepdims=True, initial=0)).any():
        row, place = divmod(int(negative.argmax()), rows.shape[1])
        raise RowError(f"{where(row, place)}: the density is {rows[row, place]:g}, and cannot be negative", "file")


def with_empty_bins_as_zero(density: FloatArray) -> FloatArray:
    """For a model that writes "missing" in a bin with no energy. A spectrum with no value at all stays missing."""
    missing = np.isnan(density)
    return np.where(missing & ~missing.all(axis=tuple(range(1, missing.ndim)), keepdims=True), 0, density)


def whole_of(parts: FloatArray, warnings: list[AnswerWarning]) -> FloatArray:
    """The spectra whose partitions lie along the second axis. One of those may be the total of the others."""
    total = np.where(np.isnan(parts).all(axis=1), np.nan, np.nansum(parts, axis=1))
    for place in range(parts.shape[1] if parts.shape[1] > 2 else 0):
        if np.nansum(np.abs(total - 2 * parts[:, place])) < _SAME_VARIANCE * np.nansum(parts[:, place]):
            warnings.append(caution("partitions_added", f"Partition {place + 1} is the total, and was read alone."))
            return parts[:, place]
    if parts.shape[1] == 1:
        return parts[:, 0]
    message = f"The file holds {parts.shape[1]} partitions of each sea. They were added up, to give the whole sea."
    warnings.append(caution("partitions_added", message))
    return total


def turn_directions(batch: Batch, convention: DirectionConvention) -> None:
    """To where the waves come from, clockwise from north."""
    for name in ("directions", "bin_directions"):
        if (degrees := getattr(batch, name)) is not None:
            setattr(batch, name, coming_from(degrees, convention, batch.source.conversions))


def convert_directions(
    batch: Batch, unit: str | None, stated: DirectionConvention | None, options: SpectraUpload
) -> None:
    name = "bin_directions" if batch.directions is None else "directions"
    if (angles := getattr(batch, name)) is None:
        return
    setattr(batch, name, in_degrees(angles, unit, batch.source.conversions, batch.warnings))
    if (convention := options.direction_convention or stated) is None:
        batch.warnings.append(ASSUMED)
    turn_directions(batch, convention or "from")


def _area_factor(batch: Batch, unit: str, options: SpectraUpload) -> float:
    if options.unit is None and SPECTRA.scaled.search(unit):
        raise InputError(
            f"the density is scaled, as {excerpt(unit)} says; give it in a plain unit such as m²/Hz", "file"
        )
    if options.unit is None and unit.startswith(("j", "kj")):
        batch.note(f"energy density divided by ρg, with ρ = {WATER_DENSITY:g} kg/m³")
        return (1000 if unit[0] == "k" else 1) / (WATER_DENSITY * GRAVITY)
    is_of_motion = "hz" in unit and time_power(unit) < 0
    length = options.unit or (None if is_of_motion else squared_length(unit))
    if length is None and unit:
        message = f"{excerpt(unit)} is not a unit of spectral density, such as m²/Hz; if it stands for one, give `unit`"
        raise InputError(message, "file")
    meters = meters_per(length) or 1.0
    if meters != 1:
        batch.note(f"density converted from {length}² to m²")
    return meters**2


def _angle_factor(batch: Batch, unit: str, is_angular: bool, options: SpectraUpload) -> float:
    # With angular frequencies, one "rad" in the unit may belong to them.
    says_radian = "rad" in unit and (not is_angular or "hz" in unit or bool(re.search(r"rad.*(rad|[2²])", unit)))
    stated = "degree" if "deg" in unit or "°" in unit else "radian" if says_radian else None
    if batch.directions is None:
        if stated == "degree" or (stated and "hz" in unit):
            message = f"The density is per {stated}, but has no second direction. It was taken as the whole spectrum."
            batch.assume("single_direction", message)
        return 1.0
    if (per := options.density_per or stated) is None:
        message = "gives no unit for its directional density; say whether it is per degree or radian with `density_per`"
        raise InputError(f"the file {message}", "density_per")
    if per == "degree":
        return 1.0
    batch.note("density converted from per radian to per degree")
    return np.pi / 180


def _from_periods(batch: Batch, unit: str) -> None:
    """A density per second of period is S(f) f². One per Hz is only listed by period."""
    if (power := time_power(unit)) not in (1, -1):
        message = "has spectra by period, and its unit does not say whether the density is in m²/Hz or in m²/s"
        raise InputError(f"{message}; write that in the header", "file")
    if not (batch.frequencies > 0).all():
        raise InputError("has a spectrum with a period that is not above 0", "file")
    if power == -1:
        batch.density = batch.density * (batch.frequencies**2).reshape(-1, *[1] * (batch.density.ndim - 2))
        batch.note("density converted from per second of period to per Hz")
    batch.frequencies = 1 / batch.frequencies
    batch.note("periods converted to frequencies")


def convert_density(batch: Batch, unit: str | None, frequency_unit: str | None, options: SpectraUpload) -> None:
    """To Hz, and to m²/Hz or m²/Hz/degree, from the units that the file or the options state."""
    batch.source.units |= {name: text for name, text in (("density", unit), ("frequency", frequency_unit)) if text}
    unit = (unit or "").lower()
    is_angular = "rad" in (options.frequency_unit or frequency_unit or "").lower()
    if is_angular:
        batch.frequencies = batch.frequencies / (2 * np.pi)
        batch.note("frequencies converted from rad/s to Hz")
    elif frequency_unit == "mHz" and not options.frequency_unit:
        batch.frequencies = batch.frequencies / 1000
        batch.note("frequencies converted from mHz to Hz")
    if unit.startswith("log"):
        floor = SPECTRA.log_floor.search(unit)
        batch.density = np.maximum(10 ** np.minimum(batch.density, 30) - (float(floor[1]) if floor else 0), 0)
        batch.note("log10 density converted to density")
    if frequency_unit == PERIODS and not options.frequency_unit:
        _from_periods(batch, unit)
    factor = _area_factor(batch, unit, options) * _angle_factor(batch, unit, is_angular, options)
    if "hz" not in unit and (is_angular or (batch.directions is None and "rad" in unit)):
        factor *= 2 * np.pi
        batch.note("density converted from per rad/s to per Hz")
    if factor != 1:
        batch.density = batch.density * factor
    if is_named(batch.source.columns.get("density", ""), "action") or time_power(unit) == 2:
        batch.density = batch.density * (2 * np.pi * batch.frequencies).reshape(-1, *[1] * (batch.density.ndim - 2))
        batch.note("action density multiplied by 2πf")
        if "hz" not in unit:
            per = "rad/s" if is_angular else "Hz"
            message = f"The action density was taken as per {per}, like the frequencies, and multiplied by 2πf."
            batch.assume("action_density", message)


def shared_frequencies(frequencies: FloatArray, where: Callable[[int], str]) -> FloatArray:
    """The one list of frequencies, for a format that repeats it on each row."""
    if (differs := ~np.isclose(frequencies, frequencies[0], rtol=1e-4).all(axis=1)).any():
        message = "the frequencies are incomplete, or differ from the first spectrum's"
        raise RowError(f"{where(int(differs.argmax()))}: {message}", "file")
    return np.asarray(frequencies[0])
