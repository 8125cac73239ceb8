import numpy as np
import pytest

from api_schemas.long_term_storms import StormsRequest
from service.analyses.design_basis.basis import site_values
from service.analyses.long_term import storm_model
from service.analyses.long_term.storms import analyze_storms, study_storms
from service.errors import InputError
from tests.support.answers import nearly
from tests.support.design_basis import HS_ALONE, SITE, basis_of, left_out_of, request_of, usual_basis

HISTORY = {name: SITE[name] for name in ("time", "hs", "period", "period_type")}
YEARS = [1, 10, 50, 100, 1000, 10_000]


def rows_of(mask):
    return {name: values[mask] for name, values in SITE.items() if name != "period_type"}


@pytest.mark.parametrize("options", [{"depth": 80}, {"threshold": 4, "depth": 20}, {"design_estimate": "predictive"}])
def test_the_return_values_are_those_of_the_storms_route_to_the_digit(options):
    levels = {name: SITE[name] for name in ("tide", "surge") if "threshold" in options}  # in shallow water they count
    storms = analyze_storms(StormsRequest(**HISTORY, **levels, **options, return_periods=YEARS))
    basis = basis_of(**options)
    assert [row.model_dump(exclude={"total_level"}) for row in basis.return_values] == [
        row.model_dump() for row in storms.return_values
    ]
    assert basis.left_out == []
    estimate = options.get("design_estimate", "value")
    for row, bounds in zip(basis.return_values, basis.design_bounds, strict=True):
        assert getattr(bounds.crest, estimate) == pytest.approx(row.design.crest)
        assert row.total_level.design == getattr(row.total_level, estimate)
        assert row.design.crest < row.total_level.design <= row.total_level.sum_of_extremes


@pytest.mark.parametrize(
    "options",
    [
        {"depth": 80},
        {"depth": 9},
        {"depth": 25, "design_estimate": "predictive", "tropical_cyclones": "none"},
        {"depth": 30, "return_periods": [0.02, 0.3, 5], "confidence": 0.5},
        {"depth": 80, "return_periods": [10_000], "tropical_cyclones": "dominant", "confidence": 0.99},
    ],
)
def test_a_table_of_sites_has_the_same_values(options):
    """It works out fewer columns of tables that are in single precision."""
    brief, whole = site_values(request_of(**options)), basis_of(**options)
    found, expected = ([row.model_dump() for row in answer.return_values] for answer in (brief, whole))
    assert found == nearly(expected, rel=1e-6)
    assert {item.code for item in brief.warnings} <= {item.code for item in whole.warnings}


def test_a_table_of_sites_works_out_all_of_a_table_if_its_part_falls_short(monkeypatch):
    expected = site_values(request_of(depth=20)).return_values[-1]
    for name in ("_SPARE_ABOVE", "_SPARE_ABOVE_BOUND"):
        monkeypatch.setattr(storm_model, name, -6)
    found = site_values(request_of(depth=20)).return_values[-1]
    assert found.model_dump() == nearly(expected.model_dump(), rel=1e-6)


@pytest.mark.parametrize("depth", [None, 80, 45, 30, 20, 10])
def test_the_design_wave_is_that_of_the_limited_law_also_where_the_free_one_stands_in(depth):
    model, years = study_storms(StormsRequest(**HISTORY, depth=depth))[1], np.array([1.0, 100, 1e4])
    for name, limited in (("height", model.design_height), ("crest", model.design_crest)):
        np.testing.assert_allclose(model._limited_and_free(name, None, years)[0], limited.value(years), rtol=1e-5)


def test_the_order_of_the_rows_and_rows_without_hs_change_nothing():
    order = np.random.default_rng(0).permutation(len(SITE["hs"]))
    rows = {name: np.append(values, values[0]) for name, values in rows_of(order).items()}
    rows["hs"][-1], rows["direction"][-1], rows["surge"][-1] = np.nan, 5, 9
    shuffled = basis_of(**rows, depth=80)
    assert (shuffled.sectors, shuffled.return_values) == (usual_basis().sectors, usual_basis().return_values)


def test_hs_alone_gives_the_rest_and_says_what_is_missing():
    answer = basis_of(**HS_ALONE)
    reasons = left_out_of(answer)
    assert set(reasons) == {"sectors", "rose", "total_level", "contours", "scatter", "fatigue"}
    assert ("directions" in reasons["sectors"], "periods" in reasons["fatigue"]) == (True, True)
    assert answer.months[0].return_values[3].hs.value > answer.months[6].return_values[3].hs.value
    assert len(answer.operability) == 5 * 4 * 13


def test_too_few_storms_still_give_the_ordinary_weather():
    answer = basis_of(**rows_of(slice(200)))
    assert {"sectors", "months", "total_level", "design_wave"} <= set(left_out_of(answer))
    assert answer.monthly_statistics[0].max_hs == SITE["hs"][:200].max()
    assert answer.monthly_statistics[5].max_hs is None


def test_a_filtered_history_gives_no_ordinary_weather():
    answer = basis_of(**rows_of(SITE["hs"] > 2.5), observed_years=8)
    assert {"operability", "fatigue", "monthly_statistics", "rose", "scatter"} <= set(left_out_of(answer))
    assert sum(month.storms_per_year for month in answer.months) == pytest.approx(answer.summary.storms_per_year)


@pytest.mark.parametrize("name", ["direction", "tide", "surge"])
def test_a_column_of_another_length_is_refused_by_name(name):
    with pytest.raises(InputError, match=f"{name}: has 3 values"):
        basis_of(**{name: [1, 2, 3]})


def test_an_alternative_is_what_its_option_gives():
    rows = {row.choice: row for row in usual_basis().sensitivity}
    changes = {"Storms 24 hours apart": {"separation": 86_400}, "A depth of 88 m": {"depth": 88}}
    for choice, change in changes.items():
        design = analyze_storms(StormsRequest(**HISTORY | {"depth": 80} | change)).return_values[-1].design
        assert (rows[choice].hs, rows[choice].crest) == pytest.approx((design.hs, design.crest))
    assert rows["Without the highest storm"].hs < rows["As chosen"].hs < rows["The predictive value"].hs


def test_the_design_wave_is_the_one_of_100_years():
    wave, design = usual_basis().design_wave, usual_basis().return_values[3].design
    assert (wave.height, wave.period, wave.depth) == (design.height, design.period, 80)
