import pytest

from validation.report import families, page, rows_of
from validation.row import Row


@pytest.mark.parametrize("family", families())
def test_published_values_are_reproduced_or_the_gap_is_explained(family):
    rows = rows_of(family)
    assert any(row.tolerance is not None for row in rows)
    assert [row for row in rows if not row.agrees] == []
    assert [row for row in rows if row.tolerance is None and not row.note] == []


def test_the_page_marks_a_row_that_disagrees():
    lines = page([Row("A paper", "near", 1.0, 1.05, 0.1), Row("A paper", "far", 1.0, 1.2, 0.1)]).splitlines()
    assert [line.split("|")[1].strip() for line in lines if "failed" in line] == ["far"]
