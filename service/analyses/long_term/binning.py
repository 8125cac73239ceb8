"""Scatter diagrams of a history, for the year and for a season."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from api_schemas.common import PeriodType
from api_schemas.long_term import MAX_HS_CLASSES, MAX_PERIOD_CLASSES
from api_schemas.long_term_scatter import ScatterDiagram
from api_schemas.long_term_storms import StormsRequest, StormsScatter
from service.analyses.long_term.models import round_step, tz_over_period
from service.errors import InputError
from service.waves.constants import FloatArray
from service.waves.long_term.history import History, where_true

_USUAL_HS_WIDTH, _USUAL_PERIOD_WIDTH = 0.5, 1.0  # m, s
_LEAST_HS_WIDTH, _LEAST_PERIOD_WIDTH = 0.001, 0.1
_CLASSES_OF_LOW_SEAS = 20
_ON_A_LIMIT = 1e-9  # of a class
_SHARED_OPTIONS = {"return_periods", "lifetime", "model", "crest_model", "joint_model", "depth", "bed_slope"}


def _classes(values: FloatArray, width: float) -> NDArray[np.int32]:
    """A value on a limit belongs to the class above it."""
    return (values * (1 / width) + _ON_A_LIMIT).astype(np.int32)


def _width(highest: float, usual: float, least: float) -> float:
    return max(
        min(usual, round_step(highest, _CLASSES_OF_LOW_SEAS)), least, round_step(highest, MAX_PERIOD_CLASSES - 1)
    )


@dataclass(frozen=True)
class Binning:
    request: StormsRequest
    period_type: PeriodType
    hs_width: float
    period_width: float
    shape: tuple[int, int]
    time_step: float  # s

    @classmethod
    def of(cls, request: StormsRequest, period_type: PeriodType, history: History) -> "Binning":
        hs = float(history.hs.max())
        period = float(where_true(history.hs > 0, history.tz)[0].max()) / tz_over_period(period_type, request.gamma)
        hs_width = request.hs_class_width or _width(hs, _USUAL_HS_WIDTH, _LEAST_HS_WIDTH)
        period_width = request.period_class_width or _width(period, _USUAL_PERIOD_WIDTH, _LEAST_PERIOD_WIDTH)
        rows, columns = (
            int(top * (1 / width) + _ON_A_LIMIT) + 1 for top, width in ((hs, hs_width), (period, period_width))
        )
        for name, count, most in (("hs", rows, MAX_HS_CLASSES), ("period", columns, MAX_PERIOD_CLASSES)):
            if count > most:
                raise InputError(f"makes {count:,} classes; a scatter diagram takes {most}", f"{name}_class_width")
        return cls(request, period_type, hs_width, period_width, (rows, columns), history.time_step)

    def diagram(self, history: History) -> ScatterDiagram:
        request, (rows, columns) = self.request, self.shape
        hs, tz, durations = where_true(history.hs > 0, history.hs, history.tz, history.durations)
        period = tz / tz_over_period(self.period_type, request.gamma)
        cells = _classes(hs, self.hs_width) * columns + _classes(period, self.period_width)
        counts = np.bincount(cells, durations, rows * columns) / self.time_step
        return ScatterDiagram(
            hs=((np.arange(rows) + 0.5) * self.hs_width).round(10),
            period=((np.arange(columns) + 0.5) * self.period_width).round(10),
            period_type=self.period_type,
            occurrences=counts.reshape(self.shape).astype(np.float64),
            gamma=request.gamma,
        )

    def scatter_request(self, history: History) -> StormsScatter:
        calms = float(history.durations[history.hs == 0].sum() / history.durations.sum())
        return StormsScatter(
            **dict(self.diagram(history)), **self.request.model_dump(include=_SHARED_OPTIONS), calms=min(calms, 0.999)
        )
