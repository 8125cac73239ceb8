"""The sea states of one file of any format, site by site."""

import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning, ColumnReading, PeriodType, Source
from api_schemas.long_term import MAX_HISTORY_HS, MAX_HISTORY_PERIOD, HistoryFileOptions
from api_schemas.long_term_contour import ContourForm
from api_schemas.variables import Group, names_in
from service.errors import InputError, excerpt
from service.readers._settled import SETTLED_AS
from service.readers._words import HISTORIES
from service.readers.dataset import TableFile
from service.readers.long_term import _faults
from service.readers.long_term._conditions import Conditions
from service.readers.long_term._flow_levels import at_one_level
from service.readers.long_term._inference import SYNONYMS, provider_of, reading_of, settled, stated_column, unsettled
from service.readers.long_term.quantities import PERIOD_TYPES, HsUnit, may_be_period, names_occurrences
from service.readers.long_term.series import Choice, Periods, Series, _has_positive, without_codes
from service.readers.long_term.suspected_sites import stretch_warnings, twin_warnings
from service.readers.meaning.columns import unit_stated_apart
from service.readers.meaning.flags import Screen, with_stated_range, within_valid_range
from service.readers.meaning.measures import periods_of, unit_in_heading, unit_of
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
_STEEPEST, _STEEPEST_BY_TP, _FEWEST_JUDGED = 1 / 10, 1 / 15, 50  # Hs over the deep-water length of the period
_MOST_OTHERS, _CLOSE_STEP = 100, np.timedelta64(3, "h")
_SAME_SEAS = 0.1  # the usual ratio of two series of Hs, in its logarithm, up to which they may be of one site
_CONDITIONS: tuple[tuple[Group, str, str], ...] = (
    ("wind", "a wind", "wind_column"),
    ("current", "a current", "current_column"),
    ("levels", "a water level", "water_level_column"),
)
_ROLES = ("time", "site")
_NO_SITE = {"wave", "sea", "surface", "m", "mean"}


def _format_of(dataset: ArrayFile) -> str:
    if not isinstance(dataset, TableFile):
        return dataset.format
    name, provider = provider_of(dataset)
    return (
        name
        if provider.get("names_format")
        else "nora3"
        if "NORA3" in " ".join(dataset.heading).upper()
        else dataset.format
    )


def _candidates(dataset: ArrayFile) -> list[Variable]:
    variables = (
        each for each in dataset.variables.values() if (each.name or each.attributes.get(SETTLED_AS)) and each.shape
    )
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
    if SETTLED_AS in variable.attributes:
        return True
    if variable.name.lower() == "tz" and not variable.is_numeric:  # a time zone
        return False
    if any(is_named(name, *_FREQUENCIES) for name in variable.names):
        return not (meters_per(unit) or seconds_per(unit)) and (variable.name.lower() != "wp" or "rad" in unit)
    is_typed = is_named(variable.names[0], *PERIOD_TYPES)
    if is_typed and HISTORIES.rate.fullmatch(unit):  # the name or the unit is wrong, and the values tell which
        return bool(((periods := periods_of(variable.read(), unit)) > 1).sum() > (periods < 1).sum())
    return may_be_period(unit) or (is_typed and bool(seconds_per(unit)))


def _check_meters(hs: FloatArray, periods: dict[PeriodType | None, Periods], warnings: list[AnswerWarning]) -> None:
    """For an Hs without a unit. Feet that are taken as meters give seas too steep to exist."""
    for kind, (_, period) in list(periods.items())[:1]:
        known, highest = (hs > 0) & (period > 0), period**2
        highest *= (_STEEPEST_BY_TP if kind == "tp" else _STEEPEST) / steepness(1.0, 1.0)
        share = (
            np.count_nonzero(known & (hs > highest)) / count
            if (count := int(np.count_nonzero(known))) >= _FEWEST_JUDGED
            else 0
        )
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
        self.name, self.format, self._provider = name, _format_of(dataset), provider_of(dataset)[1]
        stated = {
            f"{role}_column": getattr(options, f"{role}_column") or stated_column(options, role) for role in _ROLES
        }
        dataset = at_one_level(settled(dataset, options), options, conversions := list[str]())
        self.dataset = dataset
        self.options = options = options.model_copy(update=stated)
        self.variables, self.conversions = _candidates(dataset), conversions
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
        if self.format == "ndbc" and (station := HISTORIES.ndbc_station.search(name.lower())):
            dataset.attributes["station"] = station[1].upper()
        self.sites = Sites(dataset, anchor, along, rows, keeps)
        self.variables = [each for each in self.variables if self.sites.fits(each)]

    @cached_property
    def other_columns(self) -> list[Variable]:
        """Those that are named for no quantity of the sea."""
        quantities = ("hs", "height", "period", *PERIOD_TYPES, *_FREQUENCIES, "site")
        others = (each for each in self.variables if each not in self.heights)
        return [each for each in others if not is_named(each.names[0], *quantities)][:_MOST_OTHERS]

    @cached_property
    def _is_ascending(self) -> bool:
        return not self.times or _faults.is_ascending(self.times.values)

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
        if not best and len(self.variables) <= 3:  # a list of maxima, as `year, max_hs`
            free = [each for each in self.variables if SETTLED_AS not in each.attributes]
            return [
                each for each in free if fit(HISTORIES.highest_of.sub("", words_of(each.name)), "hs") >= OWN_WITH_UNIT
            ][:1]
        ranks = (
            (each, max(fit(name, kind) for name in each.names for kind in ("hs", "height"))) for each in self.variables
        )
        return best + [each for each, rank in ranks if rank >= OWN_WITH_UNIT and each not in best]

    def _companions(self) -> list[Variable]:
        periods = [each for each in self.variables if _is_period(each)]
        found = [each for kind in (*PERIOD_TYPES, *_FREQUENCIES) for each in named(periods, kind)]
        names = [*names_in(*(group for group in self.options.groups if group != "waves")), "wind_u", "current_u"]
        kinds = (
            kind
            for name in names[: None if "wind" in self.options.groups else -2]
            for kind in SYNONYMS.get(name, (name,))
        )
        return found + [each for kind in kinds for each in named(self.variables, kind)]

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
            if not self._is_ascending:
                _faults.refuse_swapped_days(time)
        choice = Choice(self.options, self.dataset.listing(), reader.warnings, needs_period)
        hs = reader.hs(choice) if self.heights else np.full(0 if time is None else len(time), np.nan)
        periods = reader.periods(choice) if expects_period and (self.heights or self.has_period) else {}
        if not (self.options.unit or reader.has_unit):
            _check_meters(hs, periods, reader.warnings)
        if not (self.options.keep_suspect_values or self.options.good_flags == "all") and self.heights:
            hs = _faults.outages(hs, time, reader.warnings)
            for kind in sorted(periods, key=lambda kind: kind != "tp")[:1]:
                hs = _faults.spikes(hs, periods[kind].values, time, kind == "tp", reader.warnings)
        others = reader.conditions(hs)
        if self.heights:
            has_period = not expects_period or any(_has_positive(each.values) for each in periods.values())
            unused = reader.unused_warnings(has_period, others)
            reader.warnings = [
                each for each in reader.warnings if each.code not in {own.code for own in unused}
            ] + unused
        source.readings += self._roles(reader.used[:1])
        source.plan = self.dataset.table.plan if isinstance(self.dataset, TableFile) else self.options.plan
        return Series(time, hs, periods, source, reader.warnings, others, reader.facts)

    def _roles(self, heights: list[Variable]) -> list[ColumnReading]:
        """The columns that place the sea states, or judge them."""
        flags = [Screen(self.dataset, Variable.read, self.options.good_flags, []).flags_of(each) for each in heights]
        roles = {
            ("time", "it holds dates or times"): self.times.variables if self.times else [],
            ("site", "it tells the sites apart"): self.sites.rows.variables if self.sites.rows else [],
            ("flag", "it judges Hs"): [each for each in flags if each],
        }
        return [
            ColumnReading(name=each.label, quantity=role, unit=None, reason=reason)
            for (role, reason), variables in roles.items()
            for each in variables
        ]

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
    facts: dict[str, Any] = field(default_factory=dict)

    def _take(self, variable: Variable) -> FloatArray:
        return self.file.sites.take(variable, self.site)

    def _screened(self, variable: Variable, what: str, values: FloatArray | None = None) -> FloatArray:
        values = self._take(variable) if values is None else values
        take = partial(self.file.sites.take, site=self.site, like=variable)
        usual = self.file._provider.get("direction_flags" if "direction" in what else "good_flags")
        screen = Screen(self.file.dataset, take, self.file.options.good_flags or usual, self.warnings)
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

        values = without_codes(values, factor, highest, what, where, self.source.conversions)
        is_judged = what == "Hs" and not self.file.options.keep_suspect_values
        return _faults.far_codes(values, what, self.warnings) if is_judged else values

    def hs(self, choice: Choice) -> FloatArray:
        file, options = self.file, self.file.options
        taken = [
            (each, self._take(each))
            for each in file.heights
            if each is file.heights[0] or (each.is_numeric and file.sites.fits(each))
        ]
        counts = [len(taken) > 1 and np.count_nonzero((hs > 0) & (hs != 99) & (hs != 999)) for _, hs in taken]
        full = [item for item, count in zip(taken, counts, strict=True) if 2 * count >= max(counts)]
        is_maxima = not options.column and not any(is_named(name, *SYNONYMS["hs"]) for name in file.heights[0].names)
        variable = (
            file.heights[0] if is_maxima else choice.hs([(each, each.names) for each, _ in full], file.dataset.choose)
        )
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
        self.source.readings.append(
            reading_of(variable, "hs", unit.name, *SYNONYMS["hs"], is_given=bool(options.column))
        )
        names = [variable.label, *unsettled(variable).names]
        if any(is_named(name, "h13") for name in names) and not re.search("hm0|hmo", words_of(" ".join(names))):
            self.facts["hs_type"] = "h13"
        values = next(values for each, values in taken if each is variable)
        values = values if options.keep_suspect_values else _faults.unwrapped(variable, values, self.warnings)
        values = self._without_superseded(self._screened(variable, "Hs", values))
        if not options.column:
            self.warnings += twin_warnings(variable, values, file.variables, self._take)
        if not (file.sites.rows and len(file.sites.labels) > 1) and str(options.site).lower() != "all":
            self.warnings += stretch_warnings(values, file.other_columns, self._take)
        return self._checked(variable, values, unit.meters, MAX_HISTORY_HS, "Hs")

    def _without_superseded(self, hs: FloatArray) -> FloatArray:
        time = self.file.times.values[self.file.sites.rows_of(self.site)] if self.file.times else None
        if time is None or self.file._is_ascending or _faults.is_ascending(time):
            return hs
        for status in (each.coded() for each in self.file.variables if not each.is_numeric):
            if (old := _faults.superseded(time, status, self._take(status))).any():
                self.source.conversions.append(f"rows that repeat a verified one left out, by {status.label}")
                return np.where(old, np.nan, hs)
        return hs

    def _period(self, variable: Variable, kind: PeriodType | None) -> Periods:
        if variable in self.used:
            raise InputError("is the column of Hs too", "period_column")
        values, unit = self._screened(variable, variable.label), unit_of(variable.name, variable.unit)
        unit = unit or ("rad/s" if is_named(variable.name, "angular") else None)
        if HISTORIES.rate.fullmatch(unit or "") or any(is_named(name, *_FREQUENCIES) for name in variable.names):
            values, unit = periods_of(values, unit), unit or "Hz"
            self.source.conversions.append(f"{variable.label} from a frequency to a period")
        elif (factor := seconds_per(unit) or 1) != 1:
            values = values * factor
            self.source.conversions.append(f"{variable.label} from {unit} to s")
        kinds = (kind, f"1/{kind}") if kind else ("period",)
        is_given = self.file.options.period_column is not None and len(self.source.readings) == bool(self.used)
        self.source.readings.append(reading_of(variable, kinds[0], unit or "s", *kinds, is_given=is_given))
        values = self._checked(variable, values, 1, MAX_HISTORY_PERIOD, variable.label)
        if not self.file.options.keep_suspect_values:
            values = _faults.period_codes(values, variable.label, self.warnings)
        return Periods(variable.label, values)

    def _beside_hs(self, variables: list[Variable]) -> list[Variable]:
        """Where each site has its columns, as `hs_A` and `hs_B`, not those of the sites whose Hs was not chosen."""
        if not (self.used and self.file.options.column):
            return variables
        names = [set(words_of(each.name).split("_")) for each in named(self.file.variables, "hs")]
        others = set().union(*names) - own if (own := set(words_of(self.used[0].name).split("_"))) in names else set()
        return [each for each in variables if not others & set(words_of(each.name).split("_")) - _NO_SITE]

    def periods(self, choice: Choice) -> dict[PeriodType | None, Periods]:
        possible = [(each, each.names) for each in self._beside_hs(self.file.variables) if _is_period(each)]
        chosen = choice.periods(possible, self.file.dataset.choose)
        periods = {kind: self._period(each, kind) for kind, each in chosen.items()}
        self._beside(periods, choice)
        return periods

    def _beside(self, periods: dict[PeriodType | None, Periods], choice: Choice) -> None:
        """Adds a Tp that an option for another period hid, and a period of no named type where the rest are empty."""
        free = [each for each in self._beside_hs(self.file.variables) if each not in self.used and _is_period(each)]
        is_empty = not any(_has_positive(each.values) for each in periods.values())
        kinds: list[tuple[PeriodType | None, str]] = [("tp", "tp")] * ("tp" not in periods)
        kinds += [(None, "period")] * (is_empty and not (self.file.options.period_column or None in periods))
        for kind, quantity in kinds if periods else ():
            found = [
                each for each in named(free, quantity) if each.label not in [own.label for own in periods.values()]
            ]
            if len(found) == 1 and (kind is None or choice.options.period_type != "tp"):
                with suppress(InputError):
                    periods[kind] = self._period(found[0], kind)

    def unused_warnings(self, has_period: bool, others: Mapping[str, FloatArray]) -> list[AnswerWarning]:
        """Names the columns that look like something which the analysis lacks."""
        used, warnings = {each.name for each in self.source.readings}, list[AnswerWarning]()
        if not (free := [each for each in self.file.variables if each.is_numeric and each.label not in used]):
            return []
        lacks = {"like_period": ("a period", not has_period, "give period_column and period_type")}
        if "direction" in self.file.options.groups and not getattr(self.file.options, "direction_column", None):
            lacks["like_direction"] = ("the waves' direction", "direction" not in others, "give direction_column")
        lacks |= self._lacking_conditions(others)
        lacks["occurrences"] = ("weights", True, "send the table as a scatter diagram, since each row counts once here")
        for quantity, (what, is_lacking, advice) in lacks.items():
            found = [each for each in free if is_lacking and is_named(each.names[0], quantity)]
            found = [
                each for each in found if quantity != "occurrences" or HISTORIES.weights.search(words_of(each.name))
            ]
            if found := [each for each in found if self._has_values(each)]:
                message = f"{excerpt(found[0].label, 60)} was not used, but looks like {what}. If it is, {advice}."
                warnings.append(caution("no_period_column" if quantity == "like_period" else "column_unused", message))
        return warnings

    def _lacking_conditions(self, others: Mapping[str, FloatArray]) -> dict[str, tuple[str, bool, str]]:
        """But for those that the caller has ruled out, or whose fault is named already."""
        options, lacks = self.file.options, {}
        if any(each.code == "column_left_out" and each.severity == "caution" for each in self.warnings):
            return {}
        for group, what, option in _CONDITIONS:
            names = names_in(group)
            is_settled = getattr(options, option, None) or any(
                getattr(options, name, None) is not None for name in names
            )
            if group in options.groups and not is_settled:
                lacks[f"like_{group.removesuffix('s')}"] = (what, others.keys().isdisjoint(names), f"give {option}")
        return lacks

    def _has_values(self, variable: Variable) -> bool:
        with suppress(InputError):
            values = self._take(variable)
            return bool(np.count_nonzero((values > 0) & (values != 99) & (values != 999)) > len(values) / 10)
        return False

    def conditions(self, hs: FloatArray) -> dict[str, FloatArray]:
        file = self.file
        free = [each for each in self._beside_hs(file.variables) if each not in self.used]
        read = {each.name for each in self.source.readings}
        if all(is_named(each.names[0], *PERIOD_TYPES) and each.label in read for each in free):
            return {}
        reader = Conditions(
            file.dataset,
            free,
            file.options,
            file.format,
            self._take,
            self._screened,
            self.source,
            self.warnings,
            self.facts,
            file.times.values[file.sites.rows_of(self.site)] if file.times else None,
        )
        found = reader.read(hs)
        has_wind = any(re.search("wind|speed", each.label, re.IGNORECASE) for each in file.variables)
        for own in (each for each in self.source.readings if each.quantity == "direction" and has_wind):
            if key_of(own.name.partition("(")[0]) in ("dir", "direction") and own.reason == "by its name":
                message = f"{excerpt(own.name)} was taken as the waves', not the wind's; see direction_column."
                self.warnings.append(caution("column_assumed", message))
        return found
