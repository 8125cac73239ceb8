"""Environmental contours, and how they sit on the data."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtr

from api_schemas.common import MIN_HS, AnswerWarning, Design
from api_schemas.long_term_contour import (
    MAX_STATE_DURATION,
    MIN_STATE_DURATION,
    Contour,
    ContourAnswer,
    ContourCount,
    ContourPoint,
    ContourRequest,
    ContourSummary,
)
from service.analyses._tp_range import with_joint_range
from service.analyses.design import UNKNOWN, DesignValues, designs_of, jonswap_bandwidth, largest_design
from service.analyses.long_term._contour_answers import adjusted_sample, direct_answer, thinned
from service.analyses.long_term._direct_contour import BEYOND_OBSERVED, LONGEST_PERIOD, design_seas, largest_along
from service.analyses.long_term._prepared import deepened as _deepened
from service.analyses.long_term.gauge_faults import fault_warnings
from service.analyses.long_term.models import WaveModels, joint_fit_of, listed_years, route_advice, tz_over_period
from service.analyses.long_term.sampling import UNEVEN_SAMPLING
from service.analyses.long_term.sea_states import (
    checked_pairs,
    checked_seconds,
    in_time_order,
    missing_warnings,
    steep_warnings,
)
from service.analyses.long_term.storm_warnings import extrapolation_warnings
from service.analyses.wording import counted
from service.errors import InputError
from service.warn import as_info, caution, critical, info
from service.waves.breaking import HIGHEST_CREDIBLE_HS, steepest_hs
from service.waves.constants import YEAR, FloatArray
from service.waves.limited import possible_hs
from service.waves.long_term.contours import chance_outside, contour_points, contour_radius
from service.waves.long_term.history import state_durations, time_weights
from service.waves.long_term.joint import JointModel, joint_model_of_sample

_USUAL_STATE_DURATION = 3600.0  # s
_FEWEST_STATES = 10  # in a return period
_MANY_RATIO, _MANY_MARGIN = 3, 10  # one storm puts several sea states outside, so counts scatter widely
_CUT, _FAR_CUT = 0.05, 0.25  # of the highest Hs


def _possible(contour: Contour) -> NDArray[np.bool_]:
    return np.asarray(~np.logical_or(contour.too_steep, contour.too_long))


@dataclass(frozen=True)
class _Site:
    request: ContourRequest
    models: WaveModels
    joint: JointModel
    duration: float  # s
    all_hs: FloatArray
    all_counts: FloatArray  # how many sea states of that duration each stands for
    hs: FloatArray  # of the sea states with waves and a period
    period: FloatArray
    counts: FloatArray

    @cached_property
    def squared_radii(self) -> FloatArray:
        first, second = self.joint.to_normal(self.hs, self.period)
        return first**2 + second**2

    def design(self, models: WaveModels, hs: FloatArray, period: FloatArray, is_possible: NDArray[np.bool_]) -> Design:
        runs_away = hs.max() > HIGHEST_CREDIBLE_HS
        if runs_away or not (is_possible := is_possible & (hs >= MIN_HS)).any():
            return UNKNOWN
        hs, tz = hs[is_possible], period[is_possible] * models.tz_over_period
        bandwidth = jonswap_bandwidth(self.request.gamma)
        values = largest_design(models.limited(hs, tz), np.maximum(self.duration / tz, 1), bandwidth)
        best = [int(np.argmax(values.height))]
        # The highest crest may come from another point, and cannot pass the highest wave of this one.
        limit = np.minimum(values.height[best], models.limited(hs[best], tz[best]).highest.crest)
        chosen = DesignValues(*(column[best] for column in values))
        (design,) = designs_of(chosen._replace(crest=np.minimum(values.crest.max(), limit)))
        return with_joint_range(design, self.joint, models.tz_over_period / tz_over_period("tp", self.request.gamma))

    def theory_warnings(self, contours: list[Contour]) -> list[AnswerWarning]:
        if not self.request.second_order_crests:
            return []
        by_fit = [self.design(self.models.by_fit, one.hs, one.period, _possible(one)) for one in contours]
        designs = [one.design or UNKNOWN for one in contours]
        return self.models.theory_warnings(self.request.return_periods, designs, by_fit)

    def contour(self, years: float) -> Contour:
        states = years * YEAR / self.duration
        if states < _FEWEST_STATES:
            raise InputError(f"{years:g} years hold fewer than {_FEWEST_STATES} sea states", "return_periods")
        radius = contour_radius(self.request.method, 1 / states)
        hs, period = contour_points(self.joint, radius, self.request.points)
        too_steep = hs > steepest_hs(period * self.models.tz_over_period)
        too_long = period > min(LONGEST_PERIOD, BEYOND_OBSERVED * self.period.max())
        outside, above = self.counts[self.squared_radii > radius**2].sum(), self.all_counts[self.all_hs > hs[0]].sum()
        possible = np.where(too_steep | too_long, 0, hs)
        top = ContourPoint(hs=possible.max(), period=period[possible.argmax()])
        return Contour(
            seas=design_seas(
                possible, period, top, self.models.tz_over_period / tz_over_period("tp", self.request.gamma)
            ),
            years=years,
            reliability_index=radius,
            hs=hs,
            period=period,
            too_steep=too_steep.tolist(),
            too_long=too_long.tolist(),
            design=self.design(self.models, hs, period, ~(too_steep | too_long)),
            design_point=ContourPoint(hs=hs[0], period=period[0]),
            hmax=largest_along(self.models, self.models.heights, hs, period, self.duration),
            crest=largest_along(self.models, self.models.crests, hs, period, self.duration),
            outside=ContourCount(observed=math.ceil(outside), expected=self.counts.sum() * chance_outside(radius)),
            above=ContourCount(observed=math.ceil(above), expected=self.all_counts.sum() * ndtr(-radius)),
        )


def _is_many(count: ContourCount) -> bool:
    return count.observed > _MANY_RATIO * (count.expected or 0) + _MANY_MARGIN


def _misfit_warning(contour: Contour, summary: ContourSummary) -> AnswerWarning | None:
    above, outside = contour.above, contour.outside
    counts = f"It leaves {counted(outside.observed, 'sea state')} outside, against {outside.expected:.3g} expected"
    if above.observed and ((above.expected or 0) < 1 or _is_many(above)):
        message = (
            f"The {contour.years:,.10g}-year contour reaches {contour.design_point.hs:.3g} m, below the "
            f"{summary.max_hs:.3g} m observed in {summary.years:.3g} years. {counts}, and {above.observed:,} above "
            f"its top, against {above.expected:.3g}."
        )
        return caution("contour_below_data", message)
    message = f"The model misses part of the data at the {contour.years:,.10g}-year contour. {counts}."
    return info("many_outside", message) if _is_many(outside) else None


def _contour_warnings(contours: list[Contour], summary: ContourSummary) -> list[AnswerWarning]:
    misfits = [_misfit_warning(contour, summary) for contour in sorted(contours, key=lambda contour: -contour.years)]
    warnings = [warning for warning in misfits if warning]
    worst = next((warning for warning in warnings if warning.severity == "caution"), None)
    warnings = [*filter(None, [worst]), *as_info([warning for warning in warnings if warning is not worst])]
    flags = {
        "contour_too_steep": ("too_steep", "seas steeper than the limit of DNV-RP-C205"),
        "contour_too_long": ("too_long", "periods above 30 s or far above any observed, an artifact of the model"),
    }
    for code, (field, what) in flags.items():
        if years := [contour.years for contour in contours if any(getattr(contour, field))]:
            message = f"At {listed_years(np.array(years))} years the contour reaches {what}."
            warnings.append(info(code, f"{message} `{field}` marks those points, and `design` leaves them out."))
    return warnings


def _cut_warnings(contours: list[Contour], depth: float | None) -> list[AnswerWarning]:
    """Above the data the fitted period grows too slowly with Hs, so a contour's top may be impossible."""

    def cut(contour: Contour) -> float:
        """Of the highest Hs that the depth allows. A contour that runs away has a warning of its own."""
        kept, top = (
            possible_hs(hs, None, depth) for hs in (contour.hs[_possible(contour)].max(initial=0), contour.hs[0])
        )
        return float(1 - kept / top) if 0 < contour.hs[0] <= HIGHEST_CREDIBLE_HS else 0

    worst = max(contours, key=cut)
    if (share := cut(worst)) <= _CUT:
        return []
    message = (
        f"The {worst.years:,.10g}-year contour reaches {worst.hs[0]:.3g} m, but its periods are possible only up to "
        f"{worst.hs[_possible(worst)].max(initial=0):.3g} m, so its `design` may be too low. Use the storms "
        "route, which takes the period from the highest storms."
    )
    return [(critical if share > _FAR_CUT else caution)("contour_top_impossible", message)]


def _sample(
    request: ContourRequest, warnings: list[AnswerWarning]
) -> tuple[FloatArray, FloatArray, FloatArray | None, float]:
    """Hs and period, the time that each stands for where that is uneven, and the duration of a sea state (s)."""
    hs, period = checked_pairs(request.hs, request.period)
    warnings += missing_warnings(hs)
    seconds = None if request.time is None else checked_seconds(request.time, len(hs))
    rows = np.flatnonzero(~np.isnan(hs)) if seconds is None else in_time_order(seconds, hs, warnings)
    hs, period = hs[rows], period[rows]
    if seconds is None or len(rows) < 2:
        if request.state_duration is None:
            warnings.append(info("duration_assumed", "No state_duration is given, so each sea state lasts one hour."))
        return hs, period, None, request.state_duration or _USUAL_STATE_DURATION
    warnings += fault_warnings(seconds[rows], hs)
    durations = state_durations(seconds[rows])
    usual = np.quantile(durations, 0.5, weights=durations, method="inverted_cdf")
    if request.state_duration is None and not MIN_STATE_DURATION <= usual <= MAX_STATE_DURATION:
        raise InputError(f"is required, since the time step of {usual:g} s is not a sea state's", "state_duration")
    if (weights := time_weights(hs, durations)) is not None:
        warnings.append(UNEVEN_SAMPLING)
    return hs, period, weights, request.state_duration or float(usual)


def analyze_contour(request: ContourRequest) -> ContourAnswer:
    if request.method == "direct":
        return direct_answer(request)
    models = WaveModels(_deepened(request), request.period_type)
    warnings = models.assumptions()
    request, findings = adjusted_sample(request, warnings)
    hs, period, weights, duration = _sample(request, warnings)
    paired = (hs > 0) & ~np.isnan(period)
    if unpaired := int((~paired).sum()):
        message = f"A calm or a missing period makes {counted(unpaired, 'sea state')} count for Hs alone."
        warnings.append(info("periods_missing", message))
    joint = joint_model_of_sample(request.joint_model, hs, period, weights)
    counts = np.ones(len(hs)) if weights is None else weights / duration
    site = _Site(request, models, joint, duration, hs, counts, hs[paired], period[paired], counts[paired])
    contours = [site.contour(years) for years in request.return_periods]
    summary = ContourSummary(count=len(hs), years=counts.sum() * duration / YEAR, max_hs=hs.max())
    advice = "The fitted law runs away here: compare the other joint_model, or use the storms route."
    top = max(contours, key=lambda contour: contour.years)
    largest = (top.hmax.maximum.expected, top.crest.maximum.expected)
    return ContourAnswer(
        **dict(findings),
        method=request.method,
        period_type=request.period_type,
        gamma=request.gamma,
        tz_over_period=tz_over_period(request.period_type, request.gamma),
        tz_over_tp=tz_over_period("tp", request.gamma),
        state_duration=duration,
        summary=summary,
        contours=contours,
        joint_fit=joint_fit_of(request.joint_model, joint),
        observations=thinned(site.hs, site.period),
        warnings=[
            *_contour_warnings(contours, summary),
            *_cut_warnings(contours, models.options.depth),
            *extrapolation_warnings(np.array(request.return_periods), summary.years, is_tested=True),
            *models.hs_warnings(summary.max_hs, {one.years: one.design_point.hs for one in contours}, advice),
            *site.theory_warnings(contours),
            route_advice("A contour"),
            *models.design_warnings(top.hmax.hs, top.hmax.period * models.tz_over_period, *largest),
            *steep_warnings(site.hs, site.period * models.tz_over_period),
            *warnings,
        ],
    )
