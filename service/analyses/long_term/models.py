"""The short-term and joint models that a long-term request asks for, and their warnings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial

import numpy as np

from api_schemas.common import AnswerWarning, Design, PeriodType
from api_schemas.long_term import JointFit, JointModelName, LongTermOptions, PeriodDependence
from service.analyses import validity
from service.analyses._tp_range import with_tp_range
from service.analyses.design import Wave, design_values, designs_of, jonswap_bandwidth
from service.analyses.wording import listed
from service.warn import as_info, caution, critical, info, prefixed
from service.waves._nearshore.heights import CarriedSea
from service.waves.breaking import HIGHEST_CREDIBLE_HS, SATURATED_HS_OVER_DEPTH
from service.waves.constants import FloatArray, Values
from service.waves.design_wave import ASSOCIATED_PERIOD_RATIO
from service.waves.dispersion import ursell_number
from service.waves.distributions import Distribution
from service.waves.limited import LimitedSea, possible_hs
from service.waves.long_term._depths import Depths, Mixed
from service.waves.long_term._peak_periods import PeakPeriods
from service.waves.long_term._recent import Recent
from service.waves.long_term._surf import Breaking, Surf
from service.waves.long_term.joint import Dependence, JointModel
from service.waves.long_term.marginals import ShiftedWeibull
from service.waves.long_term.theory_crests import HIGHEST_URSELL, theory_crests
from service.waves.models import (
    _CREST_MODELS_WITH_TP,
    CREST_MODELS,
    HEIGHT_MODELS,
    SHAPE_DEPENDENT_HEIGHT_MODELS,
    SeaStates,
    jonswap_sea_states,
)
from service.waves.parameters import jonswap_period_ratios

_USUAL_TP_SPREAD = (0.88, 1.2)  # the 5 and 95 % Tp over the mean one, in the highest seas of real histories
_HIGHEST_100_YEAR_HS = 25.0  # m; a fifth above the highest sea measured
PERIOD_NAMES = {"tz": "Tz", "tp": "Tp", "tm01": "Tm01", "te": "Te"}


def tz_over_period(period_type: PeriodType, gamma: float) -> float:
    ratios = jonswap_period_ratios(gamma)
    return ratios["tz"] / ratios[period_type]


@cache
def _require_inputs(model: str, crest_model: str, has_depth: bool, has_slope: bool) -> None:
    sea = jonswap_sea_states(1.0, 5.0, 10.0 if has_depth else None, 0.01 if has_slope else None)
    HEIGHT_MODELS[model](sea)
    CREST_MODELS[crest_model](sea)


@dataclass(frozen=True)
class WaveModels:
    options: LongTermOptions
    period_type: PeriodType
    peak_periods: PeakPeriods | None = None  # without it, Tp follows from Tz as in a JONSWAP spectrum
    depths: Depths | None = None  # without it, every sea state has the depth of the options
    doubt: float = 0.0  # the standard error of ln Hs, from a correction of the history
    breaking: Breaking | None = None  # for a history that was carried in, whose Hs already allows for it
    surf: Surf | None = None  # what that makes of the storms, once they are fitted

    def __post_init__(self) -> None:
        """Refuses a model that lacks an input, before any work is done."""
        options = self.options
        _require_inputs(options.model, options.crest_model, options.depth is not None, options.bed_slope is not None)

    @property
    def tz_over_period(self) -> float:
        return tz_over_period(self.period_type, self.options.gamma)

    def depth_at(self, hs: Values, level_class: int | None = None) -> Values | None:
        """In one class of water level, or at the mean level of such a sea (m)."""
        depth = self.options.depth
        return self.depths.at(depth, hs, level_class) if depth and self.depths else depth

    def _sea(self, hs: Values, tz: Values, depth: Values | None = None) -> SeaStates:
        """With the site's own Tp."""
        sea = self._jonswap_sea(hs, tz, depth)
        if self.surf:
            return replace(sea, tp=self.surf.tp_for(hs, tz))
        return replace(sea, tp=self.peak_periods.for_tz(hs, tz)) if self.peak_periods else sea

    def _jonswap_sea(self, hs: Values, tz: Values, depth: Values | None = None) -> SeaStates:
        depth = self.depth_at(hs) if depth is None else depth
        return jonswap_sea_states(hs, tz, depth, self.options.bed_slope, self.options.gamma)

    def heights(self, hs: Values, tz: Values) -> Distribution:
        return HEIGHT_MODELS[self.options.model](self._jonswap_sea(hs, tz))

    def crests(self, hs: Values, tz: Values) -> Distribution:
        sea = self._sea if self.options.crest_model in _CREST_MODELS_WITH_TP else self._jonswap_sea
        return CREST_MODELS[self.options.crest_model](sea(hs, tz))

    def limited(self, hs: Values, tz: Values, depth: Values | None = None) -> LimitedSea:
        """Without a depth (m), at the highest water of such a sea."""
        options = self.options
        by_theory = partial(theory_crests, tz=tz, gamma=options.gamma, model=options.crest_model)
        law = by_theory if options.second_order_crests else None
        sea = self._sea(hs, tz, self.depth_at(hs, -1) if depth is None else depth)
        return (CarriedSea if self.breaking else LimitedSea)(sea, tz, options.model, options.crest_model, law)

    def possible_hs(self, hs: Values) -> FloatArray:
        return np.asarray(hs if self.breaking else possible_hs(hs, None, self.depth_at(hs, -1)))

    def _by_level(self, hs: Values, tz: Values) -> list[LimitedSea]:
        """In each class of water level that the sea may meet."""
        classes = len(self.depths.shares) if self.depths else 1
        return [self.limited(hs, tz, self.depth_at(hs, each if classes > 1 else -1)) for each in range(classes)]

    @cached_property
    def _recent(self) -> Recent[list[LimitedSea]]:
        return Recent()

    def _over_levels(self, name: str, hs: Values, tz: Values) -> Distribution:
        """A law of the limited sea, over those levels."""
        laws: list[Distribution] = [getattr(sea, name) for sea in self._recent(self._by_level, hs, tz)]
        return Mixed(tuple(laws), self.depths.shares) if self.depths and len(laws) > 1 else laws[0]

    def design_heights(self, hs: Values, tz: Values) -> Distribution:
        return self._over_levels("heights", hs, tz)

    def design_crests(self, hs: Values, tz: Values) -> Distribution:
        return self._over_levels("crests", hs, tz)

    def free_heights(self, hs: Values, tz: Values) -> Distribution:
        """Those of `design`, but for breaking."""
        return self.limited(hs, tz, self.depth_at(hs)).free_heights

    def free_crests(self, hs: Values, tz: Values) -> Distribution:
        return self.limited(hs, tz, self.depth_at(hs)).free_crests

    @property
    def by_fit(self) -> "WaveModels":
        return replace(self, options=self.options.model_copy(update={"second_order_crests": False}))

    def theory_warnings(
        self, years: Sequence[float], designs: Sequence[Design], by_fit: Sequence[Design]
    ) -> list[AnswerWarning]:
        """For design waves with second-order crests, and the same with those of the crest model."""
        options, periods, changes, shallow = self.options, jonswap_period_ratios(self.options.gamma), [], []
        for period, design, fit in zip(years, designs, by_fit, strict=True):
            if design.crest and fit.crest and design.hs and design.tp:
                changes.append(f"{design.crest / fit.crest - 1:+.1%} for the {period:,.10g}-year wave")
                if (
                    ursell_number(design.hs, design.tp * periods["tm01"] / periods["tp"], options.depth)
                    > HIGHEST_URSELL
                ):
                    shallow.append(period)
        message = f"Second-order theory changes the design crest of {options.crest_model} by {listed(changes)}."
        warnings = [info("second_order_crests", message)] if changes else []
        if shallow:
            message = (
                f"From the {min(shallow):,.10g}-year wave on, the sea is too shallow for second-order theory: its "
                f"Ursell number is above {HIGHEST_URSELL}. The ratio to {options.crest_model} is held at its last "
                "valid value."
            )
            warnings.append(caution("second_order_out_of_range", message))
        return warnings

    def designs(self, hs: FloatArray, tz: FloatArray, wave: Wave, free: Wave) -> list[Design]:
        """For the waves of the seas given, or for values over many seas that those stand for. NaN is unknown."""
        is_known = np.isfinite(hs + tz + wave.height)
        sea = self.limited(np.where(is_known, hs, 1.0), np.where(is_known, tz, 5.0))
        # The limited and the free value are read off different grids, so a rounding could put them out of order.
        wave = Wave(np.where(is_known, np.fmin(wave.height, free.height), np.nan), np.fmin(wave.crest, free.crest))
        designs = designs_of(design_values(sea, wave, free, jonswap_bandwidth(self.options.gamma)))
        spread = (self.peak_periods.lower, self.peak_periods.upper) if self.peak_periods else _USUAL_TP_SPREAD
        return [with_tp_range(design, *spread) for design in designs]

    def associated_period(self, tz: float) -> float:
        return ASSOCIATED_PERIOD_RATIO * tz / tz_over_period("tp", self.options.gamma)

    def assumptions(self) -> list[AnswerWarning]:
        warnings, shape = [], f"a JONSWAP spectrum with gamma = {self.options.gamma:g}"
        if self.period_type != "tz":
            message = f"Tz is taken as {self.tz_over_period:.4f} {PERIOD_NAMES[self.period_type]}, as in {shape}."
            message += " Real storms have a longer Tp for their Tz, and so a few more waves." * (
                self.period_type == "tp"
            )
            warnings.append(info("period_converted", message))
        if self.options.model in SHAPE_DEPENDENT_HEIGHT_MODELS:
            warnings.append(info("spectrum_assumed", f"The {self.options.model} model is given {shape}."))
        return warnings

    def design_warnings(self, hs: float, tz: float, height: float, crest: float) -> list[AnswerWarning]:
        """For the highest wave of an answer, in the sea that typically brings it."""
        sea, options, limited = self._sea(hs, tz), self.options, self.limited(hs, tz)
        rayleigh = HEIGHT_MODELS["rayleigh"](sea).value_at(self.heights(hs, tz).hazard(height))
        depth = None if sea.depth is None else float(sea.depth)
        period = float(limited.period)
        highest = np.asarray(limited.highest.height) if self.breaking or self.depths else None
        breaks = validity.breaking_warnings(height, period, depth, options.bed_slope, has_design=True, highest=highest)
        crests = validity.crest_model_warnings(options.crest_model, sea, crest)
        found = [
            *validity.height_model_warnings(options.model, sea, has_design=True),
            *validity.rayleigh_warnings(options.model, height / rayleigh if height > 0 else 0),
            # A crest that stands at its limit cannot be too low.
            *(as_info(crests) if crest > limited.highest.crest else crests),
            *breaks,
        ]
        place = f"In the sea of the highest return value (Hs {hs:.3g} m, Tz {tz:.3g} s): "
        return [prefixed(place, item) for item in found]

    def hs_warnings(self, observed: float, by_years: Mapping[float, float], advice: str) -> list[AnswerWarning]:
        """For the highest Hs in the data and the return values. `advice` is for one that no sea reaches."""
        extreme = max(by_years.values(), default=observed)
        in_a_century = max((hs for years, hs in by_years.items() if years <= 100), default=0.0)
        depth, warnings = self.depth_at(extreme, -1), validity.sea_warnings(observed, None, None)
        most = np.inf if depth is None or self.breaking else SATURATED_HS_OVER_DEPTH * float(depth)
        held = f"`design` holds Hs at {most:.3g} m, which is {SATURATED_HS_OVER_DEPTH} of the depth"
        if observed > most * validity.ROUNDING:
            message = (
                f"The data reach an Hs of {observed:.3g} m, which cannot exist in {depth:.4g} m of water: they are "
                f"from "
                f"deeper water. {held}, but ignores shoaling and refraction. Give offshore_depth and shore_normal, "
                "and the water level if the history lacks it."
            )
            warnings.append(critical("depth_limited", message))
        elif HIGHEST_CREDIBLE_HS >= extreme > most:
            message = f"The highest return value of Hs, {extreme:.3g} m, cannot exist in this depth. {held}."
            warnings.append(info("depth_limited", message))
        if extreme > HIGHEST_CREDIBLE_HS:
            message = f"No sea reaches an Hs of {extreme:,.0f} m, so that design wave is null. {advice}"
            warnings.append(critical("no_design", message))
        if in_a_century > _HIGHEST_100_YEAR_HS >= observed:
            message = f"An Hs of {in_a_century:.3g} m within 100 years is above that of the stormiest oceans. {advice}"
            warnings.append(critical("implausible_hs", message))
        elif HIGHEST_CREDIBLE_HS >= extreme > validity.HIGHEST_MEASURED_HS >= observed:
            message = f"The highest return value of Hs, {extreme:.3g} m, is above any sea measured. {advice}"
            warnings.append(caution("implausible_hs", message))
        return warnings


def route_advice(method: str) -> AnswerWarning:
    message = (
        f"{method} counts every sea state of a storm as an event, which raises Hs at short return periods. Its law "
        "of Hs has no upper end and no bounds, and can run away at long ones. If you have the history, design to the "
        "`design` of the storms route, and use this as a check."
    )
    return info("design_by_storms", message)


def joint_fit_of(name: JointModelName, model: JointModel) -> JointFit:
    def dependence(fit: Dependence) -> PeriodDependence:
        return PeriodDependence(formula=fit.formula, a=fit.a, b=fit.b, c=fit.c)

    law = model.hs
    location, exponent = (law.location, 1.0) if isinstance(law, ShiftedWeibull) else (0.0, law.exponent)
    return JointFit(
        name=name,
        location=float(location),
        scale=float(law.scale),
        shape=float(law.shape),
        exponent=float(exponent),
        mu=dependence(model.mu),
        sigma=dependence(model.sigma),
        highest_class=model.highest_class,
    )


def round_step(span: float, count: int) -> float:
    """The least of 1, 2 or 5 times a power of ten that divides `span` into at most `count` steps."""
    power = 10.0 ** np.floor(np.log10(span / count))
    return float(next(factor * power for factor in (1, 2, 5, 10, 20) if factor * power * count >= span))


def listed_years(years: FloatArray) -> str:
    return listed([f"{value:,.10g}" for value in years])
