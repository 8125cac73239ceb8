"""Joint models of Hs and period: a law for Hs, and a log-normal period whose parameters depend on Hs.

`weibull` is the model of DNV-RP-C205, and `exponentiated_weibull` that of Haselsteiner et al. (2020).
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import log_ndtr, ndtri_exp

from service.errors import InputError
from service.waves.constants import GRAVITY, LIMITING_STEEPNESS, FloatArray
from service.waves.long_term.class_fits import MIN_CLASSES, shares_above
from service.waves.long_term.climate import Climate
from service.waves.long_term.history import where_true
from service.waves.long_term.marginals import (
    ExponentiatedWeibull,
    ShiftedWeibull,
    exponentiated_weibull_of,
    tail_weighted_fit,
    weibull_by_moments,
)
from service.waves.long_term.search import _lowest_of_smooth, straight_line

MIN_SEA_STATES = 100
_CLASS_WIDTH, _MIN_IN_CLASS = 0.5, 50  # m, and sea states: Haselsteiner et al. (2020)
_MIN_PERIOD_CLASSES, _FALLBACK_CLASSES = 3, 5
_MIN_ROW_SHARE = 5e-4  # of a table; rarer rows hold too few sea states to show the spread of the period
_MIN_SIGMA = 1e-3
_LOG_PERIOD_RANGE = (-7.0, 9.0)  # keeps a wild extrapolation finite
_HAZARD_EDGES = np.concatenate([np.linspace(0, 1, 40, endpoint=False) ** 2, np.arange(1, 40, 0.125)])
_PERIOD_NODES, _PERIOD_WEIGHTS = np.polynomial.hermite_e.hermegauss(5)


@dataclass(frozen=True)
class Form:
    """a + b · term(Hs, c)."""

    formula: str
    term: Callable[[FloatArray, FloatArray], FloatArray]
    c_range: Callable[[float], tuple[float, float]]  # from the highest Hs fitted


_POWER = Form("a + b Hs^c", lambda hs, c: hs**c, lambda _: (0.01, 4.0))
_EXPONENTIAL = Form("a + b exp(c Hs)", lambda hs, c: np.exp(np.minimum(c * hs, 50)), lambda top: (-30 / top, 5 / top))
_HYPERBOLA = Form(
    "a + b / (1 + c Hs)", lambda hs, c: 1 / np.maximum(1 + c * hs, 0.01), lambda top: (-0.9 / top, 30 / top)
)
_ROOT_FORMULA = "ln(a + b √(Hs/g))"


@dataclass(frozen=True)
class Dependence:
    formula: str
    a: float
    b: float
    c: float | None
    at: Callable[[FloatArray], FloatArray]


def _fit_form(form: Form, hs: FloatArray, values: FloatArray) -> Dependence:
    """Least squares with b at or above 0, and a too unless the values are below it."""
    weights, mean, may_pin = np.ones_like(values), values.mean(), values.min() >= 0

    def solve(c: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        term = form.term(hs, c[..., None])
        a, b = straight_line(term, values, weights)
        is_level, is_pinned = ~(b > 0), (a < 0) & may_pin
        a = np.where(is_level, mean, np.where(is_pinned, 0, a))
        b = np.where(is_level, 0, np.where(is_pinned, term @ values / np.vecdot(term, term), b))
        return a, b, ((a[..., None] + b[..., None] * term - values) ** 2).sum(axis=-1)

    c = np.asarray(_lowest_of_smooth(lambda trials: solve(trials)[2], *form.c_range(float(hs.max()))))
    with np.errstate(all="ignore"):  # at c = 0 the term is constant, and the fit is level
        a, b, _ = solve(c)
    return Dependence(form.formula, float(a), float(b), float(c), lambda x: a + b * form.term(x, c))


def _fit_root(hs: FloatArray, values: FloatArray) -> Dependence:
    """Least squares for ln(a + b √(Hs/g)), searched over b/(a + b) so that both stay at or above 0."""

    def residuals(share: FloatArray) -> FloatArray:
        return np.asarray(values - np.log(1 - share[..., None] + share[..., None] * np.sqrt(hs / GRAVITY)))

    share = np.asarray(_lowest_of_smooth(lambda trials: residuals(trials).var(axis=-1), 0.0, 1.0))
    total = np.exp(residuals(share).mean())
    a, b = float(total * (1 - share)), float(total * share)
    return Dependence(_ROOT_FORMULA, a, b, None, lambda x: np.log(a + b * np.sqrt(x / GRAVITY) + 1e-300))


@dataclass(frozen=True)
class JointModel:
    hs: ShiftedWeibull | ExponentiatedWeibull
    mu: Dependence  # the mean of ln T
    sigma: Dependence  # its standard deviation
    highest_class: float  # m: the Hs up to which the period was fitted

    def _log_period(self, hs: FloatArray) -> tuple[FloatArray, FloatArray]:
        # A spread that grows with Hs is held at its last fitted value, since the forms then run away.
        sigma = np.minimum(self.sigma.at(hs), self.sigma.at(np.minimum(hs, self.highest_class)))
        return self.mu.at(hs), np.maximum(sigma, _MIN_SIGMA)

    def period_at(self, hs: FloatArray, normal: FloatArray) -> FloatArray:
        mu, sigma = self._log_period(hs)
        return np.asarray(np.exp(np.clip(mu + sigma * normal, *_LOG_PERIOD_RANGE)))

    def from_normal(self, first: FloatArray, second: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The Hs and period of two independent standard normal values: Rosenblatt's transformation."""
        hs = np.maximum(self.hs.value_at(-log_ndtr(-first)), 0)
        return hs, self.period_at(hs, second)

    def to_normal(self, hs: FloatArray, period: FloatArray) -> tuple[FloatArray, FloatArray]:
        mu, sigma = self._log_period(hs)
        return -ndtri_exp(-np.clip(self.hs.hazard(hs), 1e-300, 700)), (np.log(period) - mu) / sigma

    def climate(self, tz_over_period: float = 1.0, calms: float = 0.0) -> Climate:
        """The model as cells. No sea is steeper than the limit: Battjes (1970), section 4.4."""
        hs = self.hs.value_at((_HAZARD_EDGES[1:] + _HAZARD_EDGES[:-1]) / 2)
        shares = -np.diff(np.exp(-_HAZARD_EDGES)) * (1 - calms)
        has_waves = hs > 1e-6 * hs[-1]
        hs, shares = hs[has_waves, None], shares[has_waves, None] * _PERIOD_WEIGHTS / _PERIOD_WEIGHTS.sum()
        shortest = np.sqrt(2 * np.pi * hs / (GRAVITY * LIMITING_STEEPNESS))
        tz = np.maximum(self.period_at(hs, _PERIOD_NODES) * tz_over_period, shortest)
        return Climate(np.broadcast_to(hs, tz.shape).ravel(), tz.ravel(), shares.ravel())


def _joined(
    law: ShiftedWeibull | ExponentiatedWeibull, hs: FloatArray, mu: FloatArray, sigma: FloatArray
) -> JointModel:
    with np.errstate(all="ignore"):
        median, far = law.value_at(np.array([np.log(2), _HAZARD_EDGES[-1]]))
    if not 0 < median < far < 1e4 * hs.max():
        raise InputError("the joint model cannot be fitted: Hs is not distributed as in a wave climate", "hs")
    if isinstance(law, ShiftedWeibull):
        return JointModel(law, _fit_form(_POWER, hs, mu), _fit_form(_EXPONENTIAL, hs, sigma), float(hs.max()))
    return JointModel(law, _fit_root(hs, mu), _fit_form(_HYPERBOLA, hs, sigma), float(hs.max()))


def _period_classes(
    hs: FloatArray, period: FloatArray, weights: FloatArray | None = None
) -> tuple[FloatArray, FloatArray, FloatArray]:
    """The Hs of each class, and the mean and standard deviation of ln T in it."""
    classes = (hs * (1 / _CLASS_WIDTH)).astype(np.int32).astype(np.intp)
    counts = np.bincount(classes)
    centers, used = (np.arange(len(counts)) + 0.5) * _CLASS_WIDTH, counts >= _MIN_IN_CLASS
    if used.sum() < _MIN_PERIOD_CLASSES:  # low seas or few of them: classes of equal count
        classes = np.searchsorted(np.quantile(hs, np.arange(1, _FALLBACK_CLASSES) / _FALLBACK_CLASSES), hs)
        counts = np.bincount(classes)
        centers, used = np.bincount(classes, hs) / np.maximum(counts, 1), counts > 1
    if used.sum() < _MIN_PERIOD_CLASSES:
        raise InputError("takes too few different values for a joint model to be fitted", "hs")
    logs = np.log(period, dtype=np.float32).astype(np.float64)  # seven digits, in a third of the time
    weighted, totals = (logs, counts) if weights is None else (weights * logs, np.bincount(classes, weights))
    mean, square = (np.bincount(classes, value)[used] / totals[used] for value in (weighted, weighted * logs))
    return centers[used], mean, np.sqrt(np.maximum(square - mean**2, 0))


def joint_model_of_sample(
    name: str,
    hs: FloatArray,
    period: FloatArray,
    weights: FloatArray | None = None,
    ascending: FloatArray | None = None,
) -> JointModel:
    """A period may be NaN; its Hs still counts. `weights` are the times that the sea states stand for.

    `ascending` is Hs in order, for a caller that has it.
    """
    paired = (hs > 0) & ~np.isnan(period)
    if np.count_nonzero(paired) < MIN_SEA_STATES:
        message = f"a joint model needs {MIN_SEA_STATES} sea states with a period, not {paired.sum()}"
        raise InputError(message, "hs" if (hs > 0).sum() < MIN_SEA_STATES else "period")
    classes = _period_classes(*where_true(paired, hs, period, *([] if weights is None else [weights])))
    with np.errstate(all="ignore"):  # a degenerate fit is refused below
        law = weibull_by_moments(hs, weights) if name == "weibull" else exponentiated_weibull_of(hs, weights, ascending)
    return _joined(law, *classes)


def joint_model_of_table(
    name: str, hs: FloatArray, limits: FloatArray, period: FloatArray, occurrences: FloatArray
) -> JointModel:
    """For ascending classes of Hs, all occupied, with their upper limits."""
    shares = occurrences.sum(axis=1) / occurrences.sum()
    used = shares >= _MIN_ROW_SHARE
    if len(hs) < MIN_CLASSES or used.sum() < _MIN_PERIOD_CLASSES:
        raise InputError(f"a joint model needs {MIN_CLASSES} well-filled classes of Hs", "occurrences")
    rows, logs = occurrences[used] / occurrences[used].sum(axis=1, keepdims=True), np.log(period)
    mu = rows @ logs
    below = np.clip(1 - shares_above(shares), 1e-15, 1 - 1e-15)
    with np.errstate(all="ignore"):
        law = (
            weibull_by_moments(hs, shares)
            if name == "weibull"
            else tail_weighted_fit(limits[:-1], below, (shares[:-1] + shares[1:]) / 2)
        )
    return _joined(law, hs[used], mu, np.sqrt(np.maximum(rows @ logs**2 - mu**2, 0)))
