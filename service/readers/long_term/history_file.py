"""The sea states of one file of any format, site by site."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning, PeriodType, Source
from api_schemas.long_term import MAX_HISTORY_HS, MAX_HISTORY_PERIOD, ConditionsFileOptions, HistoryFileOptions
from api_schemas.long_term_contour import ContourForm
from service.errors import InputError, excerpt
from service.readers.dataset import TableFile
from service.readers.long_term.quantities import PERIOD_TYPES, HsUnit, may_be_period, names_occurrences
from service.readers.long_term.series import Choice, Periods, Series, without_codes
from service.readers.long_term.suspected_sites import stretch_warnings, twin_warnings
from service.readers.meaning.columns import unit_stated_apart
from service.readers.meaning.directions import (
    ASSUMED,
    coming_from,
    compass_degrees,
    convention_of,
    in_degrees,
    runs_against,
)
from service.readers.meaning.flags import Screen, with_stated_range, within_valid_range
from service.readers.meaning.measures import length_unit, periods_of, unit_in_heading, unit_of
from service.readers.meaning.quantities import OWN_WITH_UNIT, fit, is_named, named, names_a_part, words_of
from service.readers.meaning.sites import Sites, alternates, sites_by_remark, sites_by_row
from service.readers.meaning.times import times_along
from service.readers.table import key_of
from service.readers.units import meters_per, seconds_per
from service.readers.variables import ArrayFile, Variable
from service.warn import caution, info
from service.waves.dispersion import steepness

LEVELS = ("water_level", "tide", "surge")
_FREQUENCIES = tuple(f"1/{kind}" for kind in PERIOD_TYPES)
_LEVEL_CODES = (9.999, 99, 99.9, 99.99, 99.999, 999, 999.9, 999.99, 9999, 32767, 99999)
_HIGHEST_LEVEL = 5000.0  # m: a lake's, above the sea
_STEEPEST, _STEEPEST_BY_TP, _FEWEST_JUDGED = 1 / 10, 1 / 15, 50  # Hs over the deep-water length of the period
_MOST_OTHERS, _CLOSE_STEP = 100, np.timedelta64(3, "h")
_SAME_SEAS = 0.1  # the usual ratio of two series of Hs, in its logarithm, up to which they may be of one site
_TURNED = caution(
    "direction_assumed",
    "Directions were taken as where the waves go, and turned, since the highest seas would otherwise run against the "
    "wind. If they are where the waves come from, give direction_convention.",
)
_NO_SITE = {"wave", "sea", "surface", "m", "mean"}
_RATE = re.compile(r"m?hz|1/s|s\W*-1|rad.s.*", re.IGNORECASE)
_NDBC_STATION = re.compile(r"(?<![a-z0-9])(\d\d[a-z\d]\d\d|[a-z]{4}\d)(?:h\d{4}|\.txt|\.spec)")


def _format_of(dataset: ArrayFile) -> str:
    keys, heading = [key_of(each.name) for each in dataset.variables.values()], " ".join(dataset.heading).upper()
    if not isinstance(dataset, TableFile):
        return dataset.format
    if "wvht" in keys:
        return "ndbc"
    if keys[:4] == ["year", "m", "d", "h"] and {"hs", "tp", "dirp"} <= set(keys):
        return "nora10"
    return "nora3" if "NORA3" in heading else dataset.format


def _candidates(dataset: ArrayFile, file_format: str) -> list[Variable]:
    variables = [each for each in dataset.variables.values() if each.name and each.shape]
    if file_format == "nora10":  # the total sea comes first; the wind sea and the swell repeat its names
        return list({key_of(each.name): each for each in reversed(variables)}.values())
    if file_format == "ndbc":  # there SwH is the swell's height, and TIDE the water level as measured, in feet
        level = {"name": "water level", "attributes": {"units": "ft"}}
        variables = [replace(each, **level) if each.name == "TIDE" else each for each in variables]  # type: ignore[arg-type]
        return [each for each in variables if key_of(each.name) != "swh"]
    return [each for each in variables if each.is_numeric or isinstance(dataset, TableFile)]


def _is_part(variable: Variable, variables: list[Variable]) -> bool:
    """A height that is named as Hs, but that its attributes or its neighbors show to be that of a part of the sea."""
    if not is_named(variable.names[0], "hs"):
        return False
    own, others = words_of(variable.name), {words_of(each.name) for each in variables}
    is_swell = variable.name == "SwH" and "sw_p" in others  # as NDBC has them
    return (
        is_swell
        or not others.isdisjoint((f"{own}_total", f"total_{own}"))
        or any(map(names_a_part, variable.names[1:]))
    )


def _is_period(variable: Variable) -> bool:
    """By its unit, which must fit its name."""
    unit = variable.unit or ""
    if variable.name.lower() == "tz" and not variable.is_numeric:  # a time zone
        return False
    if any(is_named(name, *_FREQUENCIES) for name in variable.names):
        return not (meters_per(unit) or seconds_per(unit)) and (variable.name.lower() != "wp" or "rad" in unit)
    is_typed = is_named(variable.names[0], *PERIOD_TYPES)
    if is_typed and _RATE.fullmatch(unit):  # the name or the unit is wrong, and the values tell which
        return bool(((periods := periods_of(variable.read(), unit)) > 1).sum() > (periods < 1).sum())
    return may_be_period(unit) or (is_typed and bool(seconds_per(unit)))


def _check_meters(hs: FloatArray, periods: dict[PeriodType | None, Periods], warnings: list[AnswerWarning]) -> None:
    """For an Hs without a unit. Feet that are taken as meters give seas too steep to exist."""
    for kind, (_, period) in list(periods.items())[:1]:
        known = (hs > 0) & (period > 0)
        rows = slice(None) if known.all() else known
        is_steep = steepness(hs[rows], period[rows]) > (_STEEPEST_BY_TP if kind == "tp" else _STEEPEST)
        share = is_steep.mean() if len(is_steep) >= _FEWEST_JUDGED else 0
        message = f"Hs has no unit, and in meters {share:.0%} of the seas would be too steep to exist"
        if share > 0.5:
            raise InputError(f"is required: {message}", "unit")
        if share > 0.1:
            warnings.append(caution("unit_assumed", f"{message}. If it is in feet, give unit."))


class HistoryFile:
    """A file without Hs may still add periods, directions or levels to another. With `keeps`, many sites are read."""

    def __init__(
        self,
        name: str,
        dataset: ArrayFile,
        options: HistoryFileOptions,
        keeps: bool = False,
        notes: Callable[[], Iterable[str]] = list,
    ) -> None:
        self._notes, self._units = notes, dict[str, str | None]()
        self.name, self.dataset, self.options, self.format = name, dataset, options, _format_of(dataset)
        self.variables, self.conversions = _candidates(dataset, self.format), list[str]()
        self.heights = self._heights()
        anchor = next(iter(self.heights or self._companions() or self.variables), None)
        if anchor is None or not (self.heights or self._companions() or isinstance(dataset, TableFile)):
            raise self.lacks_hs()
        self.times = times_along(dataset, anchor, options.time_column, self.conversions)
        if self.times is None:
            if not (self.heights or self._companions() or options.time_column):
                raise self.lacks_hs()
            self._check_untimed()
        taken = self.times.variables if self.times else []
        along = self.times.dimension if self.times else anchor.axes[0]
        self.variables = [each for each in self.variables if each not in taken and along in each.axes]
        columns = [each for each in dataset.variables.values() if each.axes[:1] == (along,) and each not in taken]
        columns = [each for each in columns if len(each.shape) == 1 or each.dtype.kind == "S"]
        chosen = dataset.choose(options.site_column, "site_column") if options.site_column else None
        time, is_mixed = self.times and self.times.values, False
        if time is not None and self.heights and anchor.shape == time.shape and anchor.is_numeric:
            is_mixed = alternates(time, anchor.read())
        if (rows := sites_by_row(columns, time, chosen, is_mixed) or sites_by_remark(dataset)) is None and is_mixed:
            message = "Hs jumps up and down as if the rows of several sites took turns. If they do, give site_column."
            dataset.warnings.append(caution("sites_suspected", message))
        if self.format == "ndbc" and (station := _NDBC_STATION.search(name.lower())):
            dataset.attributes["station"] = station[1].upper()
        self.sites = Sites(dataset, anchor, along, rows, keeps)
        self.variables = [each for each in self.variables if self.sites.fits(each)]

    @cached_property
    def other_columns(self) -> list[Variable]:
        """Those that are named for no quantity of the sea."""
        quantities = ("hs", "height", "period", *PERIOD_TYPES, *_FREQUENCIES, "site")
        others = (each for each in self.variables if each not in self.heights)
        return [each for each in others if not is_named(each.names[0], *quantities)][:_MOST_OTHERS]

    def unit_stated_apart(self, hs: Variable) -> str | None:
        if hs.name not in self._units:
            self._units[hs.name] = unit_stated_apart(self.dataset, hs, self._notes)
        return self._units[hs.name]

    def close_steps(self, site: int) -> NDArray[np.bool_]:
        """Which of a site's rows follow the one before so closely that a jump of Hs is a fault."""
        assert self.times
        steps = np.abs(np.diff(self.times.values[self.sites.rows_of(site)]))
        return np.asarray((steps > np.timedelta64(0, "s")) & (steps <= _CLOSE_STEP))

    def lacks_hs(self) -> InputError:
        if self.options.column is not None:
            self.dataset.choose(self.options.column)
        return InputError(f"is required, since none of these is named as Hs: {self.dataset.listing()}", "column")

    def _heights(self) -> list[Variable]:
        """Those that could be Hs, the best first."""
        if self.options.column is not None:
            try:
                return [self.dataset.choose(self.options.column)]
            except InputError:
                return []
        wholes = [each for each in self.variables if not _is_part(each, self.variables)]
        if named(wholes, "hs") or named(wholes, "height"):
            self.variables = wholes
        best = named(self.variables, "hs") or named(self.variables, "height")
        ranks = (
            (each, max(fit(name, kind) for name in each.names for kind in ("hs", "height"))) for each in self.variables
        )
        return best + [each for each, rank in ranks if rank >= OWN_WITH_UNIT and each not in best]

    def _companions(self) -> list[Variable]:
        periods = [each for each in self.variables if _is_period(each)]
        found = [each for kind in (*PERIOD_TYPES, *_FREQUENCIES) for each in named(periods, kind)]
        if isinstance(self.options, ConditionsFileOptions):
            found += [each for kind in ("direction", "peak_direction", *LEVELS) for each in named(self.variables, kind)]
        return found

    def _check_untimed(self) -> None:
        options, listing = self.options, self.dataset.listing()
        is_timed = any(is_named(each.names[0], "date") for each in self.variables)
        is_contour = isinstance(options, ContourForm)
        needs_step = isinstance(options, ContourForm) and options.state_duration is None
        if options.time_column or (needs_step and is_timed) or not is_contour:
            message = f"must name a column or variable of dates, and none was found among: {listing}"
            raise InputError(message + ("; or give state_duration" if is_contour else ""), "time_column")
        if options.column is None and (counted := [each for each in self.variables if names_occurrences(each.label)]):
            message = (
                f"has no times, and {excerpt(counted[0].label)} seems to count its rows. A scatter diagram goes to "
                "/v1/long-term/scatter/upload; if each row is one sea state, name Hs in `column`"
            )
            raise InputError(message, "file")

    def clashes_with(self, other: "HistoryFile") -> bool:
        """Whether the two, each of one site, give other seas for the same weeks."""
        if not (self.times and other.times):
            return False
        (times, hs), (other_times, other_hs) = self._outline, other._outline
        shared = (times >= other_times.min(initial=np.inf)) & (times <= other_times.max(initial=-np.inf))
        if shared.sum() < max(_FEWEST_JUDGED, min(len(times), len(other_times)) / 10):
            return False
        after = np.searchsorted(other_times, times[shared])
        is_near = other_times[after] - times[shared] <= np.median(np.diff(other_times, prepend=other_times[0]))
        ratios = np.interp(times[shared], other_times, other_hs)[is_near] / hs[shared][is_near]
        return len(ratios) >= _FEWEST_JUDGED and bool(np.median(np.abs(np.log(ratios))) > _SAME_SEAS)

    @cached_property
    def _outline(self) -> tuple[FloatArray, FloatArray]:
        series = self.read(0, needs_period=False, expects_period=False)
        assert series.time is not None
        rows = (rows := np.argsort(series.time))[(series.hs[rows] > 0) & ~np.isnat(series.time[rows])]
        return series.time[rows].view(np.int64).astype(float), series.hs[rows]

    def has_waves(self, site: int) -> bool:
        return any((self.sites.take(each, site) >= 0).any() for each in self.heights if self.sites.fits(each))

    def read(self, site: int, needs_period: bool, expects_period: bool = True) -> Series:
        """Without `expects_period`, another file has the period."""
        source = Source(format=self.format, sheet=self.dataset.sheet, conversions=list(self.conversions))
        reader = _SiteReader(self, site, source, list(self.dataset.warnings))
        time = None
        if self.times:
            time, source.columns["time"] = self.times.values[self.sites.rows_of(site)], self.times.label
        choice = Choice(self.options, self.dataset.listing(), reader.warnings, needs_period)
        hs = reader.hs(choice) if self.heights else np.full(0 if time is None else len(time), np.nan)
        periods = reader.periods(choice) if expects_period and (self.heights or self.has_period) else {}
        if not (self.options.unit or reader.has_unit):
            _check_meters(hs, periods, reader.warnings)
        others = reader.conditions(self.options, hs) if isinstance(self.options, ConditionsFileOptions) else {}
        return Series(time, hs, periods, source, reader.warnings, others)

    @cached_property
    def packings(self) -> list[tuple[float, float]]:
        packed = (each for each in [*self.heights, *self._companions()] if each.dtype.kind in "iu")
        with suppress(InputError):  # refused when it is read
            return list(dict.fromkeys(each.packing() for each in packed))
        return []

    @cached_property
    def has_period(self) -> bool:
        return any(
            _is_period(each) and is_named(name, *PERIOD_TYPES, *_FREQUENCIES, "period")
            for each in self.variables
            for name in each.names
        )


@dataclass
class _SiteReader:
    file: HistoryFile
    site: int
    source: Source
    warnings: list[AnswerWarning]
    used: list[Variable] = field(default_factory=list)
    has_unit: bool = True  # whether the file gives one for Hs

    def _take(self, variable: Variable) -> FloatArray:
        return self.file.sites.take(variable, self.site)

    def _screened(self, variable: Variable, what: str, values: FloatArray | None = None) -> FloatArray:
        values = self._take(variable) if values is None else values
        take = partial(self.file.sites.take, site=self.site, like=variable)
        screen = Screen(self.file.dataset, take, self.file.options.good_flags, self.warnings)
        if (is_flagged := screen.flagged(variable, values, what, is_essential=what == "Hs")).any():
            values = np.where(is_flagged, np.nan, values)
        if what == "Hs" and self.file.times and self.file.other_columns:
            is_marked = screen.marked_otherwise(self.file.other_columns, values, self.file.close_steps(self.site))
            values = np.where(is_marked, np.nan, values) if is_marked.any() else values
        variable = with_stated_range(variable, self.file.dataset.heading, is_main=what == "Hs")
        return within_valid_range(variable, values, self.warnings, is_history=True)

    def _checked(self, variable: Variable, values: FloatArray, factor: float, highest: float, what: str) -> FloatArray:
        def where(row: int) -> str:
            return variable.where(int(np.arange(self.file.sites.length)[self.file.sites.rows_of(self.site)][row]))

        return without_codes(values, factor, highest, what, where, self.source.conversions)

    def hs(self, choice: Choice) -> FloatArray:
        file, options = self.file, self.file.options
        taken = [
            (each, self._take(each))
            for each in file.heights
            if each is file.heights[0] or (each.is_numeric and file.sites.fits(each))
        ]
        counts = [len(taken) > 1 and np.count_nonzero((hs > 0) & (hs != 99) & (hs != 999)) for _, hs in taken]
        full = [item for item, count in zip(taken, counts, strict=True) if 2 * count >= max(counts)]
        variable = choice.hs([(each, each.names) for each, _ in full], file.dataset.choose)
        if full[0] is not taken[0]:
            message = f"{excerpt(variable.label)} was read as Hs, since {excerpt(taken[0][0].label)} is mostly empty."
            self.warnings.append(info("hs_replaced", message))
        stated = variable.unit
        if not (unit_of(variable.name, stated) or options.unit):
            stated = file.unit_stated_apart(variable)
        elif not unit_of(variable.name, stated):
            stated = unit_in_heading(file.dataset.heading, of_hs=True)
        unit = HsUnit.of(stated, variable.label, options, self.warnings)
        self.used.append(variable)
        self.has_unit = bool(unit_of(variable.label, stated))
        self.source.columns["hs"], self.source.units["hs"] = variable.label, unit.name
        self.source.conversions += unit.conversions
        values = self._screened(variable, "Hs", next(values for each, values in taken if each is variable))
        if not options.column:
            self.warnings += twin_warnings(variable, values, file.variables, self._take)
        if not (file.sites.rows and len(file.sites.labels) > 1) and str(options.site).lower() != "all":
            self.warnings += stretch_warnings(values, file.other_columns, self._take)
        return self._checked(variable, values, unit.meters, MAX_HISTORY_HS, "Hs")

    def _period(self, variable: Variable) -> Periods:
        if variable in self.used:
            raise InputError("is the column of Hs too", "period_column")
        values, unit = self._screened(variable, variable.label), unit_of(variable.name, variable.unit)
        unit = unit or ("rad/s" if is_named(variable.name, "angular") else None)
        if _RATE.fullmatch(unit or "") or any(is_named(name, *_FREQUENCIES) for name in variable.names):
            values = periods_of(values, unit)
            self.source.conversions.append(f"{variable.label} from a frequency to a period")
        elif (factor := seconds_per(unit) or 1) != 1:
            values = values * factor
            self.source.conversions.append(f"{variable.label} from {unit} to s")
        return Periods(variable.label, self._checked(variable, values, 1, MAX_HISTORY_PERIOD, variable.label))

    def _beside_hs(self, variables: list[Variable]) -> list[Variable]:
        """Where each site has its columns, as `hs_A` and `hs_B`, not those of the sites whose Hs was not chosen."""
        names = [set(words_of(each.name).split("_")) for each in named(self.file.variables, "hs")]
        own = set(words_of(self.used[0].name).split("_")) if self.used else set()
        others = set().union(*names) - own if own in names and self.file.options.column else set()
        return [each for each in variables if not others & set(words_of(each.name).split("_")) - _NO_SITE]

    def periods(self, choice: Choice) -> dict[PeriodType | None, Periods]:
        possible = [(each, each.names) for each in self._beside_hs(self.file.variables) if _is_period(each)]
        return {kind: self._period(each) for kind, each in choice.periods(possible, self.file.dataset.choose).items()}

    def _find(self, option: str, given: str | None, *quantities: str) -> Variable | None:
        """The first of the quantities that has values. Several that fit alike are left to the option."""
        if given:
            return None if given.strip().lower() == "none" else self.file.dataset.choose(given, option)
        for quantity in quantities:
            found = [each for each in named(self._beside_hs(self.file.variables), quantity) if each not in self.used]
            if "direction" in quantity:
                found = [each if each.is_numeric else compass_degrees(each) or each for each in found]
            found = [each for each in found if each.is_numeric]
            found = [
                each
                for each in found
                if (~np.isin(np.abs(values := self._take(each)), (99, 999)) & ~np.isnan(values)).any()
            ]
            if len(found) > 1:
                names = ", ".join(excerpt(each.label) for each in found[:8])
                raise InputError(f"is required, to choose among {names}; or give `none`", option)
            if found:
                return found[0]
        return None

    def _wind(self) -> FloatArray | None:
        """Where it comes from."""
        for wind in (each for each in named(self.file.variables, "wind_direction") if each.is_numeric):
            degrees = in_degrees(self._take(wind), unit_of(wind.name, wind.unit), [], [])
            return coming_from(degrees, convention_of(self.file.dataset, wind) or "from", [])
        return None

    def _direction(self, variable: Variable, options: ConditionsFileOptions, hs: FloatArray) -> FloatArray:
        values, unit = self._screened(variable, "the direction"), unit_of(variable.name, variable.unit)
        values = np.where((values >= -360) & (values <= 360.5), values, np.nan)
        if (values < 0).any() and (values > 180.5).any():  # one turn has no room for both, so these are codes
            values[values < 0] = np.nan
        degrees = in_degrees(values, unit, self.source.conversions, self.warnings)
        if (convention := options.direction_convention or convention_of(self.file.dataset, variable)) is None:
            if self.file.format in ("swan_table", "swan_tpar"):
                message = "is required, since SWAN writes `cartesian` directions unless it is set to nautical (`from`)"
                raise InputError(message, "direction_convention")
            if (wind := self._wind()) is not None and runs_against(degrees, wind, hs):
                convention = "to"
            self.warnings.append(_TURNED if convention else info(ASSUMED.code, ASSUMED.message))
        return coming_from(degrees, convention or "from", self.source.conversions) % 360

    def _level(self, variable: Variable, name: str, options: ConditionsFileOptions) -> FloatArray:
        what, stated = f"the {name.replace('_', ' ')}", unit_of(variable.name, variable.unit)
        unit = length_unit(variable.label, stated, options.level_unit, self.warnings, "level_unit")
        values, self.source.units[name] = self._screened(variable, what), unit.name
        # 99 is a real level in cm, so a code must also lie far from the rest.
        is_code = np.isin(np.abs(values).round(3), _LEVEL_CODES) | (np.abs(values) * unit.meters > _HIGHEST_LEVEL)
        if (rest := values[~is_code & ~np.isnan(values)]).size:
            is_code &= np.abs(values - np.median(rest)) > np.ptp(rest)
        if unit.meters != 1:
            self.source.conversions.append(f"{what} from {unit.name} to m")
        if not (stated or options.level_unit) and rest.size and np.ptp(rest) > 20:
            raise InputError(
                f"is required, since {excerpt(variable.label)} spans {np.ptp(rest):.0f}, too much for meters",
                "level_unit",
            )
        return np.where(is_code, np.nan, values) * unit.meters

    def conditions(self, options: ConditionsFileOptions, hs: FloatArray) -> dict[str, FloatArray]:
        found = {}
        if variable := self._find("direction_column", options.direction_column, "direction", "peak_direction"):
            found["direction"], self.source.columns["direction"] = (
                self._direction(variable, options, hs),
                variable.label,
            )
            has_wind = any(re.search("wind|speed", each.label, re.IGNORECASE) for each in self.file.variables)
            if has_wind and not options.direction_column and key_of(variable.name) in ("dir", "direction"):
                message = f"{excerpt(variable.label)} was taken as the waves', not the wind's; see direction_column."
                self.warnings.append(caution("column_assumed", message))
        for name in LEVELS[::-1]:
            if variable := self._find(f"{name}_column", getattr(options, f"{name}_column"), name):
                self.used.append(variable)
                found[name], self.source.columns[name] = self._level(variable, name, options), variable.label
        return found
