"""A scatter diagram, checked and put in order, and the steepness of its cells."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from api_schemas.common import MIN_HS, MIN_PERIOD, AnswerWarning
from api_schemas.long_term_scatter import ScatterCell, ScatterDiagram, ScatterRequest, ScatterSteepness
from service.analyses.long_term.models import tz_over_period
from service.analyses.wording import counted
from service.errors import InputError
from service.warn import caution, critical, info
from service.waves.breaking import steepest_hs
from service.waves.constants import LIMITING_STEEPNESS, YEAR, FloatArray
from service.waves.dispersion import steepness
from service.waves.long_term.climate import Climate
from service.waves.long_term.history import Indices

_NEGLIGIBLE_SHARE = 1e-15  # of the fullest cell
_LEAST_CLASS_STEP = 1e-6
_LISTED_CELLS = 100
_NOTABLE_SHARE, _IMPOSSIBLE_SHARE = 0.02, 0.5  # of a table beyond the limiting steepness
_WHOLES = (100, 1000, YEAR / 3600)  # percent, parts per thousand, hours a year
_COARSE_SHARE = 5e-5  # of a table: under half an hour a year


def sorted_diagram(request: ScatterRequest) -> ScatterDiagram:
    hs, period, occurrences = request.hs, request.period, request.occurrences
    if occurrences.shape != (len(hs), len(period)):
        rows, columns = occurrences.shape
        message = f"has {rows} rows of {columns}, and needs a row for each of {len(hs)} hs with {len(period)} periods"
        raise InputError(
            message + (": transpose it" if (columns, rows) == (len(hs), len(period)) else ""), "occurrences"
        )
    for name, centers in (("hs", np.sort(hs)), ("period", np.sort(period))):
        if (repeated := np.diff(centers) < _LEAST_CLASS_STEP).any():
            raise InputError(f"has the class {centers[1:][repeated][0]:g} twice", name)
    if not occurrences[hs >= MIN_HS].any():
        raise InputError("holds no sea state with waves", "occurrences")
    if occurrences[np.ix_(hs >= MIN_HS, period < MIN_PERIOD)].any():
        raise InputError(f"has an occupied class below {MIN_PERIOD} s; give the centers of the classes", "period")
    by_hs, by_period = np.argsort(hs), np.argsort(period)
    return ScatterDiagram(
        hs=hs[by_hs],
        period=period[by_period],
        period_type=request.period_type,
        occurrences=occurrences[np.ix_(by_hs, by_period)],
        gamma=request.gamma,
    )


@dataclass(frozen=True)
class Cells:
    """The occupied cells of a diagram. A class of Hs = 0 is calm: Battjes (1970), section 4.7."""

    diagram: ScatterDiagram
    given_calms: float

    @cached_property
    def shares(self) -> FloatArray:
        """Each cell's share of the time with waves."""
        with_waves = self.diagram.occurrences * (self.diagram.hs >= MIN_HS)[:, None]
        relative = with_waves / with_waves.max()
        relative[relative < _NEGLIGIBLE_SHARE] = 0
        return np.asarray(relative / relative.sum())

    @cached_property
    def calms(self) -> float:
        totals = self.diagram.occurrences.sum(axis=1)
        in_table = float(totals[self.diagram.hs < MIN_HS].sum() / totals.sum())
        if in_table > 0.999:
            raise InputError("holds next to no sea states with waves", "occurrences")
        return self.given_calms + (1 - self.given_calms) * in_table

    @cached_property
    def climate(self) -> Climate:
        rows, columns = np.nonzero(self.shares)
        tz = self.diagram.period[columns] * tz_over_period(self.diagram.period_type, self.diagram.gamma)
        return Climate(self.diagram.hs[rows], tz, self.shares[rows, columns] * (1 - self.calms))

    def listed(self, order: Indices, shares: FloatArray) -> list[ScatterCell]:
        """Those at the given positions in `climate`."""
        hs, tz, period = self.climate.hs, self.climate.tz, self.diagram.period[np.nonzero(self.shares)[1]]
        return [
            ScatterCell(hs=hs[i], period=period[i], steepness=float(steepness(hs[i], tz[i])), share=shares[i])
            for i in order
        ]


def rounding_warnings(occurrences: FloatArray) -> list[AnswerWarning]:
    """Shares are printed with few digits, which turns the cells of the highest seas to 0. Counts lose nothing."""
    total = float(occurrences.sum())
    is_shares = (occurrences != occurrences.round()).any() or any(abs(total / whole - 1) < 0.02 for whole in _WHOLES)
    if not is_shares or (least := occurrences[occurrences > 0].min() / total) < _COARSE_SHARE:
        return []
    message = (
        f"The table seems to hold rounded shares: its emptiest cell lasts {least * YEAR / 3600:.3g} hours a year. "
        "Rarer seas may have been rounded to 0, which makes the fitted values too low as well. Send counts or more "
        "digits if you have them."
    )
    return [caution("rounded_table", message)]


def steepness_of(cells: Cells) -> tuple[ScatterSteepness, list[AnswerWarning]]:
    hs, shares = cells.climate.hs, cells.climate.shares / cells.climate.shares.sum()
    values = steepness(hs, cells.climate.tz)
    # In the low classes a cell is so wide that its center says little of its seas' steepness.
    higher = hs >= np.quantile(hs, 0.5, weights=shares, method="inverted_cdf")
    beyond = np.argsort(-values, kind="stable")[: (values > LIMITING_STEEPNESS).sum()]
    result = ScatterSteepness(
        limiting=float(np.quantile(values[higher], 0.99, weights=shares[higher], method="inverted_cdf")),
        maximum=values.max(),
        share_beyond_limit=shares[beyond].sum(),
        cells_beyond_limit=cells.listed(beyond[:_LISTED_CELLS], shares),
    )
    return result, _steep_warnings(cells.climate)


def _steep_warnings(climate: Climate) -> list[AnswerWarning]:
    is_steep = climate.hs > steepest_hs(climate.tz)
    if not (share := climate.shares[is_steep].sum() / climate.shares.sum()):
        return []
    message = (
        f"The center of {counted(int(is_steep.sum()), 'cell')}, with {100 * share:.2g} % of the table, is steeper "
        "than the limit of DNV-RP-C205. "
    )
    if share > _IMPOSSIBLE_SHARE:
        return [critical("too_steep", message + "No climate is so steep: check the axes and the unit of Hs.")]
    if share > _NOTABLE_SHARE:
        return [caution("too_steep", message + "Unless the classes are wide, the periods may not be of period_type.")]
    return [info("too_steep", message + "The seas in such a cell lie toward its long side.")]
