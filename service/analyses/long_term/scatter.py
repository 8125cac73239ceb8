"""The long-term distribution of individual waves and its return values, from a scatter diagram."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from api_schemas.common import AnswerWarning, Design
from api_schemas.long_term_scatter import (
    ScatterAnswer,
    ScatterCell,
    ScatterExceedance,
    ScatterRequest,
    ScatterReturnValue,
    ScatterSummary,
    ScatterWeibull,
)
from service.analyses._tp_range import with_joint_range
from service.analyses.long_term.climate_design import climate_designs, return_hs
from service.analyses.long_term.diagram import Cells, rounding_warnings, sorted_diagram, steepness_of
from service.analyses.long_term.hs_fits import fit_hs
from service.analyses.long_term.models import (
    WaveModels,
    joint_fit_of,
    listed_years,
    round_step,
    route_advice,
    tz_over_period,
)
from service.analyses.results import or_null
from service.errors import InputError
from service.warn import caution, critical, info
from service.waves.constants import YEAR, FloatArray
from service.waves.long_term.class_fits import class_upper_limits
from service.waves.long_term.climate import Climate, ShortTerm, encounter_risk, paper_heights, weibull_through
from service.waves.long_term.joint import JointModel, joint_model_of_table

_TOO_LOW = 1.03  # the fitted return value over the table's
_FIT_TOO_LOW = 0.95
_FAR_ABOVE_TABLE = 1.5
_TOP_CLASS_SHARE = 0.5  # of the exceedances; without a fit, more than this shows that the table is cut short
_LISTED_CELLS, _LISTED_SHARE = 5, 0.001
_DEFAULT_HEIGHTS = 50


class _Wave(NamedTuple):
    """A return value, each sea state's share of its exceedances, and their mean Hs and Tz."""

    value: float | None = None
    shares: FloatArray = np.empty(0)
    hs: float = np.nan
    tz: float = np.nan


def _waves(climate: Climate | None, model: ShortTerm, years: FloatArray) -> list[_Wave]:
    if climate is None:
        return [_Wave()] * len(years)
    long_term = climate.waves(model)

    def wave(value: float) -> _Wave:
        shares = long_term.contributions(value)
        return _Wave(value, shares, float(shares @ climate.hs), float(shares @ climate.tz))

    return [_Wave() if np.isnan(value) else wave(value) for value in long_term.return_values(years).tolist()]


@dataclass(frozen=True)
class _Site:
    request: ScatterRequest
    models: WaveModels
    cells: Cells
    joint: JointModel | None

    @cached_property
    def fitted(self) -> Climate | None:
        return self.joint.climate(self.models.tz_over_period, self.cells.calms) if self.joint else None

    def designs(self, years: FloatArray) -> tuple[list[Design], list[AnswerWarning]]:
        models, table = self.models, self.cells.climate
        climates, least_hs = [table, *filter(None, [self.fitted])], return_hs(table, self.joint, years)
        designs, hs = climate_designs(climates, least_hs, models, years)
        advice = (
            "The fitted law runs away here: compare the other joint_model, or send the history to the storms route."
        )
        warnings = models.hs_warnings(float(table.hs.max()), dict(zip(years, hs, strict=True)), advice)
        if self.request.second_order_crests:
            by_fit = climate_designs(climates, least_hs, models.by_fit, years)[0]
            warnings += models.theory_warnings(years.tolist(), designs, by_fit)
        if self.joint:
            tp_over_period = models.tz_over_period / tz_over_period("tp", models.options.gamma)
            designs = [with_joint_range(design, self.joint, tp_over_period) for design in designs]
        return designs, warnings + ([route_advice("A fitted scatter diagram")] if self.joint else [])

    def exceedance(self, model: ShortTerm, highest: float) -> list[ScatterExceedance]:
        step, table = round_step(highest, _DEFAULT_HEIGHTS), self.cells.climate
        values = np.array(self.request.heights or (step * np.arange(np.ceil(highest / step) + 1)).round(10))
        columns = (
            values,
            table.waves(model).exceedance(values),
            table.unweighted_waves(model).exceedance(values),
            self.fitted.waves(model).exceedance(values) if self.fitted else np.full(len(values), np.nan),
        )
        return [
            ScatterExceedance(
                height=value,
                probability=weighted,
                probability_unweighted=unweighted,
                overestimate=unweighted / weighted - 1 if weighted > 1e-290 else None,
                probability_fitted=or_null(fitted),
            )
            for value, weighted, unweighted, fitted in zip(*columns, strict=True)
        ]

    def _main_cells(self, wave: _Wave) -> list[ScatterCell]:
        order = np.argsort(-wave.shares, kind="stable")[:_LISTED_CELLS]
        return self.cells.listed(order[wave.shares[order] >= _LISTED_SHARE], wave.shares)

    def _is_too_low(self, table: _Wave, fitted: _Wave) -> bool:
        if table.value is None:
            return False
        if fitted.value is not None:
            return fitted.value > _TOO_LOW * table.value
        hs = self.cells.climate.hs
        return bool(table.shares[hs == hs.max()].sum() > _TOP_CLASS_SHARE)

    def return_values(self) -> tuple[list[ScatterReturnValue], list[AnswerWarning]]:
        models, table, years = self.models, self.cells.climate, np.array(self.request.return_periods)
        heights, crests = (_waves(table, model, years) for model in (models.heights, models.crests))
        fitted, fitted_crests = (_waves(self.fitted, model, years) for model in (models.heights, models.crests))
        unweighted = table.unweighted_waves(models.heights).return_values(years)
        designs, warnings = self.designs(years)
        values = [
            ScatterReturnValue(
                years=years[i],
                design=designs[i],
                hmax=heights[i].value,
                hmax_fitted=fitted[i].value,
                hmax_unweighted=or_null(unweighted[i]),
                crest=crests[i].value,
                crest_fitted=fitted_crests[i].value,
                period=or_null(models.associated_period(heights[i].tz)),
                period_fitted=or_null(models.associated_period(fitted[i].tz)),
                crest_period=or_null(models.associated_period(crests[i].tz)),
                crest_period_fitted=or_null(models.associated_period(fitted_crests[i].tz)),
                risk=encounter_risk(self.request.lifetime, years[i]),
                table_too_low=self._is_too_low(heights[i], fitted[i]),
                cells=self._main_cells(heights[i]),
                crest_cells=self._main_cells(crests[i]),
            )
            for i in range(len(years))
        ]
        pairs = zip(heights + fitted, crests + fitted_crests, strict=True)
        wave, crest = max(pairs, key=lambda pair: pair[0].value or 0)
        if wave.value is None or crest.value is None:
            return values, [caution("too_few_waves", "The return periods hold less than one wave; check calms.")]
        warnings += models.design_warnings(wave.hs, wave.tz, wave.value, crest.value)
        return values, _table_warnings(values) + warnings


def _table_warnings(values: list[ScatterReturnValue]) -> list[AnswerWarning]:
    years = np.array([value.years for value in values])
    ratios = np.array([v.hmax_fitted / v.hmax if v.hmax and v.hmax_fitted else np.nan for v in values])
    has_fit = not np.isnan(ratios).all()
    remedy = "`design` uses the fitted law." if has_fit else "So is `design`: send a longer record, or finer classes."
    severities = {"table_too_low": info if has_fit else critical}
    cases = {
        "table_too_low": (
            np.array([value.table_too_low for value in values]),
            f"hmax and crest are too low to use, since the table stops at the highest sea observed. {remedy}",
        ),
        "fit_below_table": (
            ratios < _FIT_TOO_LOW,
            "the fitted joint distribution gives less than the table, whose highest seas it misses. `design` follows "
            "the table and may be too low: try the other joint_model.",
        ),
        "far_extrapolation": (
            ratios > _FAR_ABOVE_TABLE,
            "hmax_fitted is over 1.5 times the table's value, so it rests on the model more than on the data. "
            "Compare the other joint_model.",
        ),
    }
    return [
        severities.get(code, caution)(code, f"At {listed_years(years[flags])} years, {text}")
        for code, (flags, text) in cases.items()
        if flags.any()
    ]


def _summary(cells: Cells) -> ScatterSummary:
    diagram, climate = cells.diagram, cells.climate
    shares = diagram.occurrences / diagram.occurrences.sum()
    return ScatterSummary(
        total=diagram.occurrences.sum(),
        mean_hs=shares.sum(axis=1) @ diagram.hs,
        mean_period=shares.sum(axis=0) @ diagram.period,
        max_hs=climate.hs.max(),
        mean_wave_rate=climate.yearly_waves.sum() / (YEAR * climate.shares.sum()),
        calms=cells.calms,
    )


def analyze_scatter(request: ScatterRequest) -> ScatterAnswer:
    models, diagram = WaveModels(request, request.period_type), sorted_diagram(request)
    cells = Cells(diagram, request.calms)
    table, warnings = cells.climate, models.assumptions()
    if cells.calms > request.calms:
        message = "The class of Hs = 0 is taken as calm. `hs` gives class centers; for a file, see class_labels."
        warnings.append(info("calms_in_table", message))
    rows, columns = cells.shares.any(axis=1), cells.shares.any(axis=0)
    limits = class_upper_limits(diagram.hs)[rows]
    try:
        occupied = cells.shares[np.ix_(rows, columns)]
        joint = joint_model_of_table(request.joint_model, diagram.hs[rows], limits, diagram.period[columns], occupied)
    except InputError as error:
        joint = None
        warnings.append(info("no_joint_fit", f"The fitted values are null: {error.message}."))
    site = _Site(request, models, cells, joint)
    values, value_warnings = site.return_values()
    hs_fits, fit_warnings = fit_hs(limits, diagram.occurrences[rows], request.observations)
    steepness, steepness_warnings = steepness_of(cells)
    highest_hs = float(table.hs.max())
    points = paper_heights(highest_hs)
    line = weibull_through(points, table.waves(models.heights).exceedance(points))
    highest = max(2 * highest_hs, *(max(value.hmax or 0, value.hmax_fitted or 0) for value in values))
    highest_crest = max(highest_hs, *(max(value.crest or 0, value.crest_fitted or 0) for value in values))
    return ScatterAnswer(
        model=request.model,
        crest_model=request.crest_model,
        lifetime=request.lifetime,
        summary=_summary(cells),
        waves_per_year=table.yearly_waves.sum(),
        return_values=values,
        exceedance=site.exceedance(models.heights, highest),
        crest_exceedance=site.exceedance(models.crests, highest_crest),
        weibull_fit=ScatterWeibull(scale=float(line.scale), shape=float(line.shape)) if line else None,
        hs_fits=hs_fits,
        joint_fit=joint_fit_of(request.joint_model, joint) if joint else None,
        steepness=steepness,
        table=diagram,
        tz_over_period=tz_over_period(diagram.period_type, diagram.gamma),
        warnings=[
            *value_warnings,
            *rounding_warnings(diagram.occurrences),
            *warnings,
            *steepness_warnings,
            *fit_warnings,
        ],
    )
