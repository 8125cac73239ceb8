"""The schemas and the science may not import each other, so each spells out the names that they share."""

from typing import get_args

import pytest

from api_schemas import record, record_quality
from service.waves import crossings
from service.waves.record import spans


@pytest.mark.parametrize(
    ("in_schema", "in_science"),
    [
        pytest.param(record_quality.FaultKind, spans.FaultKind, id="kind"),
        pytest.param(record_quality.FaultAction, spans.Action, id="action"),
        pytest.param(record.Crossing, crossings.Crossing, id="crossing"),
    ],
)
def test_the_schema_and_the_science_have_the_same_names(in_schema, in_science):
    assert set(get_args(in_schema)) == set(get_args(in_science))
