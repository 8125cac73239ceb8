"""The series of a pressure gauge: its unit, whether it holds the atmosphere, and a word where it passes for a level."""

import re
from collections.abc import Sequence

import numpy as np

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning
from api_schemas.record import PressureReference, PressureUnit, RecordForm
from service.errors import InputError, excerpt
from service.readers._words import UNITS
from service.readers.meaning.quantities import is_named
from service.readers.record.series import Channel
from service.readers.units import meters_per
from service.warn import caution, critical

_SAME_SERIES = 0.9995  # the correlation of a level with the pressure that it was worked out from
_COMPARED = 20_000  # samples
_ADVICE = "A pressure understates waves: give sensor_height, the gauge's height above the bed, to correct it."


def _unit(channel: Channel) -> PressureUnit | None:
    """As stated, or else among the words of its name, as in `p_dbar`."""
    stated = (channel.stated_unit or "").strip().lower()
    words = [stated, *re.split(r"[ ,(]+", stated)] if stated else []
    if not meters_per(channel.unit) and (is_named(channel.key, "pressure") or channel.key.startswith("p_")):
        words += channel.key.replace("k_pa", "kpa").replace("h_pa", "hpa").replace("d_bar", "dbar").split("_")[::-1]
    units = (unit for word in words for unit, spelling in UNITS["pressures"].items() if re.fullmatch(spelling, word))
    unit = next(units, None)
    return None if stated == "db" and not is_named(channel.key, "pressure") else unit


def is_pressure(channel: Channel) -> bool:
    return bool(_unit(channel)) or is_named(channel.key, "pressure")


def reference_of(channel: Channel) -> PressureReference | None:
    if is_named(text := f"{channel.key} {channel.stated_unit or ''}".lower(), "absolute_pressure"):
        return "absolute"
    return "gauge" if is_named(text, "gauge_pressure") else None


def _follows(level: FloatArray, pressure: FloatArray) -> bool:
    """Whether the steps of one are those of the other, but for a factor and their rounding."""
    if len(level) != len(pressure):
        return False
    middle = slice(max((len(level) - _COMPARED) // 2, 0), (len(level) + _COMPARED) // 2)
    pair = np.array([level[middle], pressure[middle]]).clip(-1e12, 1e12)
    pair = pair[:, ~np.isnan(pair).any(axis=0)]
    return bool(pair.shape[1] > 8 and (pair.std(axis=1) > 0).all() and np.corrcoef(pair)[0, 1] > _SAME_SERIES)


def pressure_gauges(channels: Sequence[Channel]) -> list[Channel]:
    """A logger writes one gauge several ways. Those that leave no doubt of the atmosphere come first."""
    wet = [each for each in channels if not is_named(each.key, "air_pressure", "housekeeping")]
    pressures = [each for each in wet if is_pressure(each) and (_unit(each) or not each.is_in_other_unit)]
    depths = [each for each in wet if is_named(each.key, "sensor_depth") and not is_pressure(each)]
    if certain := [each for each in pressures if reference_of(each) == "gauge"]:
        return certain
    if len(pressures) == len(depths) == 1 and _follows(depths[0].values, pressures[0].values):
        return depths
    return pressures or depths


def pressure_unit_of(gauge: Channel, options: RecordForm, warnings: list[AnswerWarning]) -> PressureUnit | None:
    """None where the readings are a length."""
    name, stated = excerpt(gauge.label), _unit(gauge)
    if options.unit and options.pressure_unit:
        raise InputError("cannot be given together with unit; give one", "pressure_unit")
    if options.unit or not (unit := options.pressure_unit or stated):
        if options.sensor_height is not None and is_pressure(gauge) and not (options.unit or meters_per(gauge.unit)):
            raise InputError(
                f"is needed, since {name} has no unit that is known; for a depth, give unit", "pressure_unit"
            )
        return None
    if options.sensor_height is None:
        message = f"is needed, since {name} is a pressure in {unit}: give the gauge's height above the bed, in m"
        raise InputError(message, "sensor_height")
    if (own := stated or (gauge.unit if meters_per(gauge.unit) else None)) and own != unit:
        message = f"The file gives {name} in {own}, but it was taken in {unit}, as pressure_unit says."
        warnings.append(caution("unit_overridden", message))
    return unit


def uncorrected_warnings(
    gauge: Channel, values: FloatArray, beside: Sequence[Channel], options: RecordForm
) -> list[AnswerWarning]:
    name = excerpt(gauge.label)
    if options.sensor_height is not None:
        return []
    if is_pressure(gauge):
        return [critical("pressure_gauge", f"{name} was taken as the surface. {_ADVICE}")]
    for other in [each for each in beside if is_pressure(each)][:8]:
        if _follows(values, other.values):
            message = f"{name} was taken as the surface, but it only repeats {excerpt(other.label)}. {_ADVICE}"
            return [critical("pressure_gauge", message)]
    if is_named(gauge.key, "sensor_depth"):
        message = f"{name} was taken as the surface, but a logger's depth is usually a pressure. {_ADVICE}"
        return [caution("pressure_gauge", message)]
    return []
