"""The design basis of one site. A part whose input is missing is left out, and the rest is given."""

import hashlib
from typing import Any, NamedTuple

import numpy as np

from api_schemas.common import AnswerWarning, PeriodType, worst_first
from api_schemas.design_basis.answer import DesignBasisAnswer, LeftOut
from api_schemas.design_basis.extremes import BasisReturnValue, WaterLevels
from api_schemas.design_basis.request import DesignBasisOptions, DesignBasisRequest
from api_schemas.design_wave import GivenDesign, RegularWaveAnswer, RegularWaveRequest
from api_schemas.history import HistoryFindings
from api_schemas.long_term import LongTermOptions
from api_schemas.long_term_contour import (
    MAX_STATE_DURATION,
    MIN_STATE_DURATION,
    ContourAnswer,
    ContourOptions,
    ContourRequest,
)
from api_schemas.long_term_storms import StormsSummary
from api_schemas.variables import VARIABLES, names_in
from service import __version__
from service.analyses.design_basis._conditions import add_conditions as _add_conditions
from service.analyses.design_basis._tail_check import tail_check as _tail_check
from service.analyses.design_basis.climate import fatigue_of, monthly_statistics, rose_of, sector_numbers
from service.analyses.design_basis.left_out import MissingInputError, leaving_out, refusal_as_reason
from service.analyses.design_basis.operability import operability_of, operability_warnings
from service.analyses.design_basis.parts import Whole
from service.analyses.design_basis.sectors import month_warnings, months_of, sector_warnings, sectors_of
from service.analyses.design_basis.sensitivity import sensitivity_of
from service.analyses.design_basis.site import Site
from service.analyses.design_basis.total_level import total_levels
from service.analyses.design_basis.within_limits import WithinLimits
from service.analyses.design_wave.regular import analyze_regular_wave
from service.analyses.long_term._contour_answers import storm_contours
from service.analyses.long_term._prepared import Prepared
from service.analyses.long_term.contour import analyze_contour
from service.analyses.long_term.models import tz_over_period
from service.waves.long_term.history import Indices

_LONGEST_CONTOUR = 100  # years; beyond it the fitted law may run away
_WAVE_PHASES = 13  # of the design wave's grid; its own route gives a fine one


class SiteValues(NamedTuple):
    return_values: list[BasisReturnValue]
    warnings: list[AnswerWarning]
    summary: StormsSummary
    water_level: WaterLevels | None


def _site_values(site: Site, limits: WithinLimits, left_out: list[LeftOut]) -> SiteValues:
    rows, water = [BasisReturnValue(**vars(row)) for row in site.storms.return_values], None
    warnings: list[AnswerWarning] = []
    with leaving_out("total_level", left_out):
        levels, water, warnings = total_levels(site, limits)
        for row, level in zip(rows, levels, strict=True):
            row.total_level = level
    return SiteValues(rows, worst_first([*site.storms.warnings, *warnings]), site.storms.summary, water)


def site_values(request: DesignBasisRequest) -> SiteValues:
    """The return values of a design basis alone, for a table of many sites."""
    site = Site._studied(Prepared.of(request), is_brief=True)
    return _site_values(site, WithinLimits(site), [])


def _sectors(site: Site) -> Indices:
    """The sector of each sea state."""
    direction = site.series("direction")
    if direction is None or np.isnan(direction[site.history.hs > 0]).all():
        raise MissingInputError("The history has no directions.")
    return sector_numbers(direction, site.request.sectors)


def _contours(site: Site) -> ContourAnswer:
    period_type, request = site.require_periods(), site.request
    site.require_all_weather()
    step = min(max(site.storms.summary.time_step, MIN_STATE_DURATION), MAX_STATE_DURATION)
    fields = {name: getattr(request, name) for name in LongTermOptions.model_fields}
    if site.start.models.depths:
        fields["depth"] = np.max(site.start.models.depth_at(site.history.hs.max(), -1) or 0)
    history, step = site.history, site.storms.averaging_time or step
    fields |= {"time": (history.seconds * 1e6).astype("M8[us]"), "hs": history.hs, "period": site.series("period")}
    years = request.return_periods
    fields["return_periods"] = [each for each in years if each <= _LONGEST_CONTOUR] or [min(years)]
    with refusal_as_reason("The contours cannot be drawn"):
        return analyze_contour(ContourRequest.model_construct(**fields, period_type=period_type, state_duration=step))


def _findings(site: Site) -> HistoryFindings:
    return HistoryFindings(**{name: getattr(site.storms, name) for name in HistoryFindings.model_fields})


def _storm_contours(site: Site) -> ContourAnswer:
    """In Tp where the history has it, as the design seas are."""
    period_type: PeriodType = site.require_periods()
    site.require_all_weather()
    model, findings, period = site.model, _findings(site), site.history.others["period"]
    if findings.periods and findings.periods.origin == "tp_and_mean_period":
        period_type, period = "tp", site.history.others["tp"]
    known = [
        (row.years, row.design, getattr(row.hs, site.estimate))
        for row in site.storms.return_values
        if row.design and row.design.hs
    ]
    if not known:
        raise MissingInputError("There is no design sea to draw a contour through.")
    years, designs, hs = map(list, zip(*known, strict=True))
    options = ContourOptions(return_periods=years, gamma=site.request.gamma)
    with refusal_as_reason("The contours cannot be drawn"):
        return storm_contours(model, findings, options, (period, period_type), (designs, np.array(hs)))


def _depth_under(site: Site) -> float | None:
    """The depth (m) in which the design wave is most likely to come."""
    model, height = site.model, site.column("design", "height")[site.reference]
    if (depths := model.models.depths) is None:
        return site.request.depth
    hs = site.column("hs", site.estimate)[site.reference]
    options = [model.models.depth_at(hs, each) for each in range(len(depths.shares))]
    chances = [model.models.limited(hs, model.shapes.tz_at(hs), each).heights.exceedance(height) for each in options]
    weights = depths.shares * np.array(chances)
    return round(float(np.array(options)[np.argmax(weights) if weights.any() else -1]) + 0.005, 2)


def _design_wave(site: Site) -> RegularWaveAnswer:
    design = site.storms.return_values[site.reference].design
    if design is None or not (design.height and design.period):
        raise MissingInputError("There is no design wave for this return period.")
    given = GivenDesign.model_validate(design.model_dump())
    with refusal_as_reason("The wave cannot be solved"):
        return analyze_regular_wave(RegularWaveRequest(design=given, depth=_depth_under(site), phases=_WAVE_PHASES))


def _add_extremes(answer: DesignBasisAnswer, site: Site, limits: WithinLimits) -> None:
    whole = Whole(site)
    with leaving_out("sectors", answer.left_out):
        numbers = _sectors(site)
        shares = rose_of(site.history, numbers, site.request.sectors).shares.sum(axis=1)
        answer.sectors, answer.sector_risk = sectors_of(whole, numbers, shares)
        answer.warnings += sector_warnings(site, numbers, answer.sectors, answer.sector_risk[site.reference])
    with leaving_out("months", answer.left_out):
        answer.months = months_of(whole)
        answer.warnings += month_warnings(site, answer.months)
    with leaving_out("contours", answer.left_out):
        answer.contours = _contours(site)
    with leaving_out("contours", answer.left_out):
        answer.storm_contours = _storm_contours(site)
    with leaving_out("design_wave", answer.left_out):
        answer.design_wave = _design_wave(site)
    with leaving_out("sensitivity", answer.left_out):
        answer.sensitivity = sensitivity_of(site, limits)


def _add_ordinary_weather(answer: DesignBasisAnswer, site: Site) -> None:
    history, request, numbers = site.history, site.request, None
    with leaving_out("monthly_statistics", answer.left_out):
        site.require_all_weather()
        answer.monthly_statistics = monthly_statistics(history, tz_over_period(site.period_type or "tz", request.gamma))
    with leaving_out("rose", answer.left_out):
        numbers = _sectors(site)
        site.require_all_weather()
        answer.rose = rose_of(history, numbers, request.sectors)
    with leaving_out("scatter", answer.left_out):
        site.require_periods()
        site.require_all_weather()
        answer.scatter = site.storms.scatter
    with leaving_out("operability", answer.left_out):
        site.require_all_weather()
        answer.operability = operability_of(history, request)
        answer.warnings += operability_warnings(answer.operability, history, request)
    with leaving_out("fatigue", answer.left_out):
        site.require_periods()
        models = site.fitted.models if site.fitted else site.start.models
        site.require_all_weather()
        answer.fatigue = fatigue_of(history, models, numbers, request.sectors, breaking=any(site.limited_by_depth))


def _options(request: DesignBasisRequest) -> dict[str, Any]:
    constants = {
        name: value.item()
        for name in names_in("levels")
        if np.ndim(value := getattr(request, name)) == 0 and value is not None and not np.isnan(value)
    }
    return request.model_dump(mode="json", include=set(DesignBasisOptions.model_fields)) | constants


def _fingerprint(request: DesignBasisRequest) -> str:
    digest = hashlib.sha256(request.time.astype("<M8[us]").tobytes())
    for name in ("hs", "period", *VARIABLES):
        if (values := getattr(request, name)) is not None:
            # A NaN has many patterns of bits.
            digest.update(name.encode() + np.where(np.isnan(values), np.inf, values).astype("<f8").tobytes())
    if request.reference:
        digest.update(_fingerprint(DesignBasisRequest.model_construct(**dict(request.reference))).encode())
    return digest.hexdigest()


def analyze_design_basis(request: DesignBasisRequest) -> DesignBasisAnswer:
    site, left_out = Site.of(request), list[LeftOut]()
    limits = WithinLimits(site)
    answer = DesignBasisAnswer(
        **_site_values(site, limits, left_out)._asdict(),
        **dict(_findings(site)),
        left_out=left_out,
        version=__version__,
        options=_options(request),
        data_sha256=_fingerprint(request),
        confidence=request.confidence,
        reference_years=site.years[site.reference],
        depth=request.depth,
        period_type=site.period_type,
        design_bounds=limits.design_bounds(),
        return_curves=site.storms.return_curves,
        storms=site.storms.storms,
        annual_maxima=site.storms.annual_maxima,
        sector_rule=request.sector_rule,
        posterior=site.storms.posterior,
        tails=site.storms.tails,
        tail_check=_tail_check(site.fitted) if site.fitted else None,
        highest_hs=site.storms.design_curve and site.storms.design_curve.highest_hs,
    )
    _add_extremes(answer, site, limits)
    _add_ordinary_weather(answer, site)
    _add_conditions(answer, site)
    answer.warnings = worst_first(answer.warnings)
    return answer
