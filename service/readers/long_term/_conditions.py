"""The variables beside Hs and the period, each in the service's unit and convention, by the table of variables."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from api_schemas.arrays import FloatArray, TimeArray
from api_schemas.common import AnswerWarning, Source
from api_schemas.long_term import HistoryFileOptions
from api_schemas.variables import VARIABLES
from service.errors import InputError, excerpt
from service.readers._words import UNITS
from service.readers.long_term import _faults
from service.readers.long_term._flow_levels import USUAL_WIND_HEIGHT, wanted_height
from service.readers.long_term._inference import AMONG_HEIGHTS, SYNONYMS, is_callers, reading_of, unsettled
from service.readers.long_term.series import without_codes
from service.readers.meaning.directions import (
    ASSUMED,
    coming_from,
    compass_degrees,
    convention_of,
    in_degrees,
    runs_against,
)
from service.readers.meaning.measures import length_unit, unit_of
from service.readers.meaning.quantities import fit, named, words_of
from service.readers.table import key_of
from service.readers.units import meters_per
from service.readers.variables import ArrayFile, Variable
from service.warn import caution, info
from service.waves.parameters import jonswap_period_ratios

_LEVEL_CODES = (
    32767,
    *(round(10**digits - 0.1**places, 3) for digits in range(1, 6) for places in range(4) if digits + places > 1),
)
_HIGHEST_LEVEL = 5000.0  # m: a lake's, above the sea
_IN_UNIT, _AT_HEIGHT = r"(?:\bin |[:=(\[] ?)([a-z]+(?:/[a-z]+)?)", r"\b(?:at|height:?) (\d{1,3}(?:\.\d)?) ?m\b"
_HIGHEST_MEAN = {"wind": 13.0, "current": 2.5}  # m/s; a higher mean over the years is in another unit
_TURNED = caution(
    "direction_assumed",
    "Directions were taken as where the waves go, and turned, since the highest seas would otherwise run against the "
    "wind. If they are where the waves come from, give direction_convention.",
)


def _speed_unit_in(text: str) -> tuple[str, float] | None:
    return next((unit for pattern, unit in UNITS["speeds"].items() if re.fullmatch(pattern, text.lower())), None)


def _speed_unit(variable: Variable, given: str | None) -> tuple[str, float] | None:
    """From the option, the stated unit, or the end of a name such as `wind_kt`."""
    words = words_of(variable.name).split("_")
    stated = given or variable.unit
    for text in [stated] if stated else ["_".join(words[-count:]) for count in (2, 1) if len(words) > count]:
        if found := _speed_unit_in(text):
            return found
    if stated and not UNITS.wind_height.search(key_of(stated)):
        raise InputError(f"{excerpt(variable.label)} is in {excerpt(stated)}, which is not a speed", "file")
    return None


def _height_of(variable: Variable) -> float | None:
    """Of a wind (m): from an attribute, from a name such as `u100` or `wind speed at 80 m`, or from a coordinate."""
    stated = re.fullmatch(r"(\d+(?:\.\d*)?) ?(?:m|met(?:er|re)s?)?(?: .*)?", str(variable.attributes.get("height", "")))
    texts = (variable.name, variable.label, *unsettled(variable).names)
    in_names = (
        found[1] for text in texts if (found := UNITS.wind_height.search(words_of(text.removesuffix(".0m") or "-")))
    )
    heights = map(float, [stated[1] if stated else 0, *in_names, variable.attributes.get("coordinate_height", 0)])
    return next((height for height in heights if height >= 2), None)


def _in_heading(lines: list[str], subject: str, value: str) -> Iterator[str]:
    """What lines such as "Wind speed in knots at 100 m" say of a subject."""
    pattern = re.compile(rf"\b(?:{subject})s?\b[^,;]{{0,40}}?{value}", re.IGNORECASE)
    return (found[1] for line in lines[:100] for found in pattern.finditer(line[:300]))


@dataclass
class Conditions:
    """Reads them for one site. `take` gives a variable's values there, and `screened` those without the flagged."""

    dataset: ArrayFile
    variables: list[Variable]  # those that are still free
    options: HistoryFileOptions
    file_format: str
    take: Callable[[Variable], FloatArray]
    screened: Callable[[Variable, str], FloatArray]
    source: Source
    warnings: list[AnswerWarning]
    facts: dict[str, object] = field(default_factory=dict)  # options that the file settles
    time: TimeArray | None = None
    _has_heights: bool = False  # whether the wind was chosen among several

    def _nearest_height(self, found: list[Variable]) -> list[Variable]:
        """Of winds at several heights, those nearest to the one in use, or to the one that the options ask for."""
        in_use = self.facts.get("wind_height")
        wanted = in_use if isinstance(in_use, float) else wanted_height(self.options)
        gaps = [abs(np.log((_height_of(each) or USUAL_WIND_HEIGHT) / wanted)) for each in found]
        self._has_heights |= len(set(gaps)) > 1
        return [each for each, gap in zip(found, gaps, strict=True) if gap == min(gaps)]

    def _find(self, name: str, option: str | None) -> Variable | None:
        """The variable of the first quantity that has values. Several that fit alike are left to the option."""
        for quantity in SYNONYMS.get(name, (name,)):
            found = named(self.variables, quantity)
            if name.startswith("wind_") and "wind_sea" not in name:
                fitting = [each for each in self.variables if any(fit(text, quantity) for text in each.names)]
                found = named(self._nearest_height(fitting), quantity)
            if "direction" in quantity:
                found = [each if each.is_numeric else compass_degrees(each) or each for each in found]
            if texts := [each for each in found if not each.is_numeric and name.endswith("speed")]:
                self.take(texts[0])  # refuses it by its line
            found = [
                each
                for each in found
                if is_callers(each)
                or (
                    each.is_numeric
                    and (~np.isin(np.abs(values := self.take(each)), (99, 999)) & ~np.isnan(values)).any()
                )
            ]
            if len(found) > 1:
                names = ", ".join(excerpt(each.label) for each in found[:8])
                raise InputError(f"is required, to choose among {names}; or give `none`", option or "plan")
            if found:
                return found[0]
        return None

    def _note(self, variable: Variable, quantity: str, unit: str | None) -> None:
        self.variables = [each for each in self.variables if each.label != variable.label or each.name != variable.name]
        self.source.columns[quantity] = variable.label
        reading = reading_of(variable, quantity, unit, *SYNONYMS.get(quantity, ()))
        if self._has_heights and re.fullmatch("wind_(speed|direction|u|v)", quantity):
            reading = reading.model_copy(update={"reason": reading.reason + AMONG_HEIGHTS})
        self.source.readings.append(reading)

    def _wind(self) -> FloatArray | None:
        """Where it comes from."""
        for wind in named(map(unsettled, self.dataset.variables.values()), "wind_direction"):
            if not wind.is_numeric:
                continue
            degrees = in_degrees(self.take(wind), unit_of(wind.name, wind.unit), [], [])
            return coming_from(degrees, convention_of(self.dataset, unsettled(wind)) or "from", [])
        return None

    def _waves_convention(self, variable: Variable, degrees: FloatArray, hs: FloatArray, is_main: bool) -> str:
        given = getattr(self.options, "direction_convention", None)
        if convention := given or convention_of(self.dataset, unsettled(variable)):
            return convention
        if self.file_format in ("swan_table", "swan_tpar"):
            message = "is required, since SWAN writes `cartesian` directions unless it is set to nautical (`from`)"
            raise InputError(message, "direction_convention")
        if not is_main:
            return "to" if _TURNED in self.warnings else "from"
        is_turned = (wind := self._wind()) is not None and runs_against(degrees, wind, hs)
        self.warnings.append(_TURNED if is_turned else info(ASSUMED.code, ASSUMED.message))
        return "to" if is_turned else "from"

    def _direction(self, variable: Variable, name: str, hs: FloatArray) -> tuple[FloatArray, str | None]:
        title, unit = VARIABLES[name].title, unit_of(variable.name, variable.unit)
        values = self.screened(variable, title)
        values = np.where((values >= -360) & (values <= 360.5), values, np.nan)
        if (values < 0).any() and (values > 180.5).any():  # one turn has no room for both, so these are codes
            values[values < 0] = np.nan
        if name == "direction" and not self.options.keep_suspect_values:
            values = _faults.zero_directions(np.where(hs <= 0, np.nan, values), title, self.warnings)
        degrees, conversions = in_degrees(values, unit, self.source.conversions, self.warnings), self.source.conversions
        if VARIABLES[name].group in ("wind", "current"):
            usual = "to" if name == "current_direction" else "from"
            stated = convention_of(replace(self.dataset, attributes={}, heading=[]), unsettled(variable)) or usual
            degrees = coming_from(degrees, stated, []) + 180 * (usual == "to")  # type: ignore[arg-type]
            conversions += [f"{title} from {stated} to {usual}, clockwise from north"] * (stated != usual)
        else:
            convention = self._waves_convention(variable, degrees, hs, name == "direction")
            degrees = coming_from(degrees, convention, conversions)  # type: ignore[arg-type]
        return degrees % 360, unit

    def _level(self, variable: Variable, name: str) -> tuple[FloatArray, str]:
        what, stated, given = (
            VARIABLES[name].title,
            unit_of(variable.name, variable.unit),
            getattr(self.options, "level_unit", None),
        )
        stated = stated or next(
            filter(meters_per, _in_heading(self.dataset.heading, "level|tide|surge", _IN_UNIT)), None
        )
        unit = length_unit(variable.label, stated, given, self.warnings, "level_unit")
        values, self.source.units[name] = self.screened(variable, what), unit.name
        # 99 is a real level in cm, so a code must also lie far from the rest.
        is_code = np.isin(np.abs(values).round(3), _LEVEL_CODES) | (np.abs(values) * unit.meters > _HIGHEST_LEVEL)
        if (rest := values[~is_code & ~np.isnan(values)]).size:
            is_code &= np.abs(values - np.median(rest)) > np.ptp(rest)
        if unit.meters != 1:
            self.source.conversions.append(f"{what} from {unit.name} to m")
        if not (stated or given) and rest.size and np.ptp(rest) > 20:
            message = f"is required, since {excerpt(variable.label)} spans {np.ptp(rest):.0f}, too much for meters"
            raise InputError(message, "level_unit")
        return np.where(is_code, np.nan, values) * unit.meters, unit.name

    def _bounded(self, variable: Variable, name: str, values: FloatArray, factor: float) -> FloatArray:
        own = VARIABLES[name]
        return without_codes(values, factor, own.le or 0, own.title, variable.where, self.source.conversions)

    def _height(self, variable: Variable, name: str) -> tuple[FloatArray, str]:
        """Without a unit of its own, it has that of Hs."""
        stated = self.options.unit or unit_of(variable.name, variable.unit) or self.source.units.get("hs")
        unit = length_unit(variable.label, stated, None, [])
        return self._bounded(variable, name, self.screened(variable, VARIABLES[name].title), unit.meters), unit.name

    def _speed(self, variable: Variable, name: str, is_signed: bool = False) -> tuple[FloatArray, str]:
        flow, values = VARIABLES[name].group, self.screened(variable, VARIABLES[name].title)
        unit = _speed_unit(variable, getattr(self.options, f"{flow}_unit", None))
        stated = map(_speed_unit_in, _in_heading(self.dataset.heading, flow, _IN_UNIT))
        unit = unit or next(filter(None, stated), None)
        label, factor = unit or ("m/s", 1.0)
        speeds = self._bounded(variable, name, np.abs(values) if is_signed else values, factor)
        if not self.options.keep_suspect_values:
            speeds = _faults.far_codes(speeds, VARIABLES[name].title.capitalize(), self.warnings)
        if (mean := float(np.nansum(speeds)) / max(int(np.count_nonzero(~np.isnan(speeds))), 1)) > _HIGHEST_MEAN[flow]:
            message = (
                f"{excerpt(variable.label)} has a mean of {mean:.3g} m/s, which few sites have. Check {flow}_unit."
            )
            self.warnings.append(caution("unit_assumed", message))
        elif not unit:
            self.warnings.append(info("unit_assumed", f"{excerpt(variable.label)} has no unit, and was taken in m/s."))
        self.source.conversions += [f"{variable.label} from {label} to m/s"] * (factor != 1)
        self.source.units[name] = label
        heights = map(float, _in_heading(self.dataset.heading, "wind|anemometer", _AT_HEIGHT))
        if flow == "wind" and (height := _height_of(variable) or next(heights, 0)) >= 2:
            self.facts["wind_height"] = height
        return np.copysign(speeds, values) if is_signed else speeds, label

    def _from_components(self, flow: str) -> dict[str, FloatArray]:
        pair = [self._find(f"{flow}_{axis}", f"{flow}_column") for axis in "uv"]
        if pair[0] is None or pair[1] is None:
            return {}
        parts = [self._speed(each, f"{flow}_speed", is_signed=True) for each in (pair[0], pair[1])]
        for variable, axis, (_, unit) in zip((pair[0], pair[1]), "uv", parts, strict=True):
            self._note(variable, f"{flow}_{axis}", unit)
        (east, _), (north, _) = parts
        toward = np.degrees(np.arctan2(east, north))
        return {f"{flow}_speed": np.hypot(east, north), f"{flow}_direction": (toward + 180 * (flow == "wind")) % 360}

    def _part_period(self, name: str) -> dict[str, FloatArray]:
        """A part's peak period, or else the one that its mean period gives in a JONSWAP spectrum."""
        for kind in ("tp", "te", "tm01", "tz"):
            if variable := self._find(quantity := name.replace("_tp", f"_{kind}"), None):
                values = self._bounded(variable, name, self.screened(variable, VARIABLES[name].title), 1)
                self._note(variable, quantity, "s")
                return {name: np.minimum(values / jonswap_period_ratios()[kind], VARIABLES[name].le or np.inf)}
        return {}

    def _read(self, name: str, hs: FloatArray) -> dict[str, FloatArray]:
        own = VARIABLES[name]
        if own.dimension == "period":
            return self._part_period(name)
        if (variable := self._find(name, own.option)) is None:
            return self._from_components(own.group) if own.dimension == "speed" else {}
        if own.dimension == "direction":
            values, unit = self._direction(variable, name, hs)
        else:
            values, unit = {"level": self._level, "height": self._height, "speed": self._speed}[own.dimension](
                variable, name
            )
        self._note(variable, name, unit)
        return {name: values}

    def read(self, hs: FloatArray) -> dict[str, FloatArray]:
        """A fault in the direction or the levels, or in a column that the caller chose, refuses the file."""
        found, groups = dict[str, FloatArray](), self.options.groups
        # A tide is looked for before the water level, whose names are wider.
        for name in sorted(VARIABLES, key=lambda name: name == "water_level"):
            own = VARIABLES[name]
            given = vars(self.options).get(own.option or "") or ""
            if own.group not in groups or name in (*found, "tp") or given.strip().lower() == "none":
                continue
            if (
                own.dimension == "direction"
                and own.group in ("wind", "current")
                and f"{own.group}_speed" not in found
                and not np.isnan(hs).all()
            ):
                continue
            try:
                found |= self._read(name, hs)
            except InputError as error:
                if own.group in ("direction", "levels") or given or any(map(is_callers, named(self.variables, name))):
                    raise
                message = f"{own.title.capitalize()} was left out: {error}."
                self.warnings.append((info if own.group == "waves" else caution)("column_left_out", message))
        for name in ("wind_speed", "current_speed"):
            if name in found and self.time is not None and not self.options.keep_suspect_values:
                found[name] = _faults.long_stills(found[name], self.time, VARIABLES[name].title, self.warnings)
        return found
