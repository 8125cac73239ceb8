"""The answer of direct contours, and what every method of the contour route takes from a prepared history."""

import numpy as np

from api_schemas.common import AnswerWarning, Design, PeriodType, worst_first
from api_schemas.history import HistoryFindings
from api_schemas.long_term_contour import (
    MAX_STATE_DURATION,
    MIN_STATE_DURATION,
    ContourAnswer,
    ContourObservations,
    ContourOptions,
    ContourRequest,
    ContourSummary,
)
from api_schemas.long_term_storms import StormsRequest
from service.analyses.long_term._direct_contour import StormContours
from service.analyses.long_term._prepared import Prepared
from service.analyses.long_term.models import tz_over_period
from service.analyses.long_term.storm_model import StormModel, bayesian_model
from service.analyses.long_term.storm_warnings import extrapolation_warnings
from service.errors import InputError
from service.warn import caution
from service.waves.constants import FloatArray

_DRAWN_CELLS = 100  # along each axis
_IN_ORDER = caution(
    "order_assumed", "The sea states have no times, so they were taken to follow one another without gaps."
)
_FITTED_TO_SURF = caution(
    "fitted_to_broken_seas", "A joint model fits seas badly once they have broken. Use method=direct near the shore."
)


def thinned(hs: FloatArray, period: FloatArray) -> ContourObservations:
    """The highest sea state in each cell of a fine grid."""
    rows, columns = ((values * (_DRAWN_CELLS / values.max())).astype(np.intp) for values in (hs, period))
    cells, highest = rows * (_DRAWN_CELLS + 1) + columns, np.zeros((_DRAWN_CELLS + 1) ** 2)
    np.maximum.at(highest, cells, hs)
    tops = np.flatnonzero(hs == highest[cells])
    kept = tops[np.unique(cells[tops], return_index=True)[1]]
    return ContourObservations(hs=hs[kept], period=period[kept])


def _prepared(request: ContourRequest) -> Prepared:
    """Sea states without times are taken to follow one another."""
    fields = {name: value for name, value in request if name in StormsRequest.model_fields}
    if request.time is None:
        if needy := [name for name in ("averaging_time", "reference") if getattr(request, name)]:
            raise InputError("needs the times of the sea states", needy[0])
        fields["time"] = (np.arange(len(request.hs)) * (request.state_duration or 3600) * 1e6).astype("datetime64[us]")
    return Prepared.of(StormsRequest.model_construct(**fields, estimator="bayesian"))


def adjusted_sample(request: ContourRequest, warnings: list[AnswerWarning]) -> tuple[ContourRequest, HistoryFindings]:
    """The request with the Hs that its options ask for, for a method that needs no storms."""
    if not (request.changes_hs or request.hmax is not None):
        return request, HistoryFindings()
    prepared = _prepared(request)
    history, findings = prepared.history, prepared.findings(None).model_copy(update={"periods": None})
    warnings += prepared.adjustments + [_FITTED_TO_SURF] * bool(prepared.carried)
    if not request.changes_hs:
        return request, findings
    changes = {
        "hs": history.hs,
        "period": history.others.get("period", history.tz),
        "time": None if request.time is None else (history.seconds * 1e6).astype("datetime64[us]"),
        "state_duration": request.state_duration or findings.averaging_time,
    }
    return request.model_copy(update=changes), findings


def storm_contours(
    model: StormModel,
    findings: HistoryFindings,
    options: ContourOptions,
    period: tuple[FloatArray, PeriodType],
    tops: tuple[list[Design], FloatArray],
) -> ContourAnswer:
    """`tops` has the design seas of the return periods, and their Hs (m) before the depth limits it."""
    history, years = model.history, np.array(options.return_periods)
    usual = np.clip(findings.averaging_time or history.time_step, MIN_STATE_DURATION, MAX_STATE_DURATION)
    found = StormContours.of(model, *period, years, options.state_duration or float(usual))
    rows = enumerate(zip(options.return_periods, *tops, strict=True))
    return ContourAnswer(
        **dict(findings),
        method="direct",
        period_type=found.period_type,
        gamma=options.gamma,
        tz_over_period=tz_over_period(found.period_type, options.gamma),
        tz_over_tp=tz_over_period("tp", options.gamma),
        state_duration=found.duration,
        summary=ContourSummary(count=len(history.hs), years=history.years, max_hs=history.hs.max()),
        contours=[found.contour(index, *row, options.points) for index, row in rows],
        joint_fit=None,
        observations=thinned(found.hs, found.period),
    )


def direct_answer(request: ContourRequest) -> ContourAnswer:
    if request.time is None and request.state_duration is None:
        raise InputError("is required for method=direct, which finds the storms; or give state_duration", "time")
    prepared = _prepared(request)
    history, years = prepared.history, np.array(request.return_periods)
    if history.is_list or prepared.period_type is None:
        raise InputError("must be a continuous history with periods, for method=direct", "hs")
    if (model := bayesian_model(prepared.request, history, prepared.models)) is None:
        raise InputError("has too few storms for method=direct; send a longer history, or use iform", "hs")
    tops = (model.designs(years), model.design_value(model.hs, years))
    period = (history.others["period"], request.period_type)
    answer = storm_contours(model, prepared.findings(model), request, period, tops)
    advice = "Check the highest storms; far beyond them, the prior decides."
    warnings = [
        *extrapolation_warnings(years, history.years, is_tested=True),
        *prepared.models.hs_warnings(
            answer.summary.max_hs, dict(zip(request.return_periods, tops[1], strict=True)), advice
        ),
        *prepared.models.assumptions(),
        *prepared.model_warnings(model),
        *prepared.warnings,
        *[_IN_ORDER] * (request.time is None),
    ]
    return answer.model_copy(update={"warnings": worst_first(warnings)})
