"""The prior, the periods, the type of Hs and the direct contours, on climates whose answers are known."""

import numpy as np
import pytest
from matplotlib.path import Path

from api_schemas.long_term_contour import ContourRequest
from api_schemas.long_term_storms import StormsRequest
from service.analyses.long_term.contour import analyze_contour
from service.analyses.long_term.storms import study_storms
from service.errors import InputError
from service.waves.breaking import steepest_hs
from service.waves.long_term._direct import DirectContours, _block_maxima, is_inside
from service.waves.long_term._priors import PRIORS
from validation.bounds_coverage import CLIMATES
from validation.storm_climate import StormClimate

RNG = np.random.default_rng(0)
DATA = StormClimate().history(20, seed=3)
DATA["period"] = DATA["period"] * RNG.lognormal(0, 0.05, len(DATA["hs"]))
TP = 1.45 * DATA["period"] * RNG.lognormal(0, 0.06, len(DATA["hs"]))


def storms(**fields):
    return study_storms(StormsRequest(**DATA | fields), seasons=False)[0]


def severities(answer):
    return {warning.code: warning.severity for warning in answer.warnings}


def test_the_class_orders_the_rare_values_and_is_stated():
    answers = [storms(tropical_cyclones=kind, return_periods=[10_000]) for kind in ("none", "possible", "dominant")]
    assert [answer.prior.tropical_cyclones for answer in answers] == ["none", "possible", "dominant"]
    assert np.all(np.diff([answer.return_values[0].hs.value for answer in answers]) > 0)


def test_the_bounds_without_cyclones_cover_a_bounded_tail():
    assert CLIMATES["A bounded tail"].trial(10, 100, "none").coverage.min() >= 0.9


def test_storms_that_contradict_the_class_draw_a_caution():
    hs = DATA["hs"].copy()
    for peak, factor in zip(np.argsort(hs)[-400::100], (17, 15, 14, 13), strict=True):
        hs[peak - 12 : peak + 12] *= factor / hs[peak - 12 : peak + 12].max()
    assert severities(storms(hs=hs, tropical_cyclones="none"))["prior_contradicted"] == "caution"
    assert "prior_contradicted" not in severities(storms(hs=hs, tropical_cyclones="dominant"))
    assert "prior_contradicted" not in severities(storms(tropical_cyclones="none"))
    assert "prior_contradicted" in severities(storms(tropical_cyclones="dominant"))


@pytest.mark.parametrize(("position", "is_noted"), [((56, 3), True), ((-33, 288), True), ((28, -89), False)])
def test_a_position_without_cyclones_suggests_none(position, is_noted):
    assert ("no_cyclones_here" in severities(storms(latitude=position[0], longitude=position[1]))) == is_noted


def test_the_design_period_is_the_tp_of_the_data_and_the_waves_are_counted_by_tz():
    both, alone = storms(tp=TP, return_periods=[1]), storms(return_periods=[1])
    design = both.return_values[0].design
    near = TP[np.abs(DATA["hs"] / design.hs - 1) < 0.05]
    assert design.tp == pytest.approx(near.mean(), rel=0.02)
    assert design.tp_range == pytest.approx(np.quantile(near, [0.05, 0.95]), rel=0.04)
    assert (both.periods.tz_over_tp, both.periods.gamma) == pytest.approx((1 / 1.45, 1), rel=0.02)
    assert both.return_values[0].hmax.value == pytest.approx(alone.return_values[0].hmax.value)
    assert ("tp_assumed" in severities(both), "tp_assumed" in severities(alone)) == (False, True)


def test_a_counted_h13_gives_the_values_of_its_hm0():
    counted, spectral = storms(hs=0.942 * DATA["hs"], hs_type="h13"), storms()
    assert counted.return_values[-1].design.height == pytest.approx(spectral.return_values[-1].design.height, rel=1e-4)
    assert counted.summary.max_hm0 == pytest.approx(counted.summary.max_hs / 0.942)


def test_averaging_gives_the_values_of_the_averaged_history():
    count = len(DATA["hs"]) // 2 * 2
    means = np.sqrt((DATA["hs"][:count].reshape(-1, 2) ** 2).mean(axis=1))
    by_hand = storms(time=DATA["time"][:count:2], hs=means, period=DATA["period"][:count:2])
    answer = storms(averaging_time=21_600)
    assert answer.averaging_time == 21_600
    assert answer.return_values[-1].hs.value == pytest.approx(by_hand.return_values[-1].hs.value, rel=0.005)


@pytest.mark.parametrize("factor", [1.0, 1.08, 0.9])
def test_measured_maxima_are_set_beside_the_model(factor):
    hazards = -np.log(-np.expm1(np.log(np.random.default_rng(1).random(len(TP))) * DATA["period"] / 1200))
    answer = storms(hmax=factor * DATA["hs"] / 4 * (8.42 * hazards) ** (1 / 2.126), record_duration=1200)
    assert answer.measured_maxima.ratio == pytest.approx(factor, abs=0.005)
    assert ("maxima_disagree" in severities(answer)) == (factor != 1)


def test_naming_the_tail_keeps_the_likelihood_and_says_so():
    answer = storms(tail="generalized_pareto", bootstrap_samples=100)
    assert (answer.estimator, severities(answer)["estimator_changed"]) == ("likelihood", "info")
    assert "estimator_changed" not in severities(storms(estimator="likelihood", bootstrap_samples=100))


@pytest.mark.parametrize("options", [{}, {"period": TP, "period_type": "tp"}, {"depth": 14}])
def test_a_direct_contour_has_the_design_sea_at_its_top_and_is_possible(options):
    answer = analyze_contour(ContourRequest(**DATA | options, method="direct"))
    tz_over_period = 0.7774 if answer.period_type == "tp" else 1
    for contour, row in zip(answer.contours, storms(**options).return_values, strict=True):
        assert contour.design == row.design
        assert contour.hs.max() == pytest.approx(row.design.hs, rel=0.001)
        assert (contour.hs <= steepest_hs(contour.period * tz_over_period) * 1.001).all()
        top = (contour.design_point.period, contour.design_point.hs * 0.9999)
        assert Path(np.column_stack([contour.period, contour.hs])).contains_point(top)
        assert max(sea.hs for sea in contour.seas) == row.design.hs


def test_direct_contours_of_independent_normals_are_the_circles_of_theory():
    from scipy.special import ndtri

    days = np.arange(100 * 365)
    pair = np.array([[2.0], [5.0]]) * np.random.default_rng(2).standard_normal((2, len(days))) + 20
    lines = DirectContours.of(days * 86_400.0, pair, 100, 43_200, np.array([1.0]), PRIORS["none"])
    radius = -ndtri(1 / 365)
    top = np.array([[20 + 2 * radius], [20]])
    outline = lines.contour(0, (top[0, 0], np.nan), top, 90)
    assert np.hypot((outline[0] - 20) / 2, (outline[1] - 20) / 5) == pytest.approx(radius, rel=0.05)
    assert (~is_inside(outline, pair)).mean() == pytest.approx(np.exp(-(radius**2) / 2), rel=0.15)


def test_direct_contours_need_times():
    with pytest.raises(InputError, match="time: is required"):
        analyze_contour(ContourRequest(**DATA | {"time": None}, method="direct"))


def test_the_maxima_of_uneven_blocks_are_those_of_a_plain_search():
    random = np.random.default_rng(4)
    seconds = np.cumsum(random.choice([1, 1, 1, 7, 40, 900], 2000)).astype(float)
    points, normals = random.standard_normal((2, 2000)), random.standard_normal((5, 2))
    highest = _block_maxima(seconds, points, normals, 30)
    plain = [(normals @ points[:, seconds // 30 == block]).max(axis=1) for block in np.unique(seconds // 30)]
    is_filled = np.isfinite(highest[0])
    np.testing.assert_allclose(highest[:, is_filled].T, plain, atol=1e-5)
    np.testing.assert_array_equal(np.diff(np.flatnonzero(is_filled)), np.diff(np.unique(seconds // 30)).clip(max=5))
