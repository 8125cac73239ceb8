import contextlib
import json
from datetime import datetime
from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from api_schemas.arrays import Instants
from api_schemas.sea_state import SeaStateRequest
from service.api.multipart import parse_form
from service.api.parsing import parse_json, query_pairs
from service.errors import CrestlineError, LimitError
from service.settings import Limits
from tests.support.answers import accepted, refused

FORM = b'--x\r\nContent-Disposition: form-data; name="file"; filename="%b"\r\n\r\n%b\r\n--x--\r\n'
FORM_TYPE = "multipart/form-data; boundary=x"
JSON_VALUES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.text('[]{}"\\a'),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["spectrum", "kind", '"[']), inner),
)


@pytest.mark.parametrize(
    ("body", "location", "phrase"),
    [
        (b"", "body", "empty"),
        (b'{"hs": 12,', "body", "line 1"),
        (b"\xff\xfe", "body", "JSON"),
        (b"[12]", "body", "object"),
        (b'{"hs": "12", "n_waves": 5}', "hs", "number"),
        (b'{"hs": true, "n_waves": 5}', "hs", "number"),
        (b'{"hs": [1, NaN], "n_waves": 5}', "hs", "[1]"),
        (b'{"hs": [1, 1e999], "n_waves": 5}', "hs", "finite"),
        (b'{"hs": [1, -2], "n_waves": 5}', "hs", "[1] is -2"),
        (b'{"hs": 12, "hs": 2, "n_waves": 5}', "hs", "more than once"),
        (b'{"Hm0": 12, "n_waves": 5}', "Hm0", "'hs'"),
    ],
)
def test_a_bad_body_is_refused_by_name(client, body, location, phrase):
    assert phrase in refused(client.post("/v1/hmax", content=body))[location]


def test_a_byte_order_mark_and_a_missing_content_type_do_no_harm(client):
    assert accepted(client.post("/v1/hmax", content=b'\xef\xbb\xbf{"hs": 12, "n_waves": 5}'))["count"] == 1


def test_a_refusal_does_not_echo_a_large_input(client):
    response = client.post("/v1/hmax", json={"hs": ["x" * 1000] * 1000, "y" * 100_000: 1})
    assert len(refused(response)) > 1
    assert len(response.content) < 3000


def test_a_field_of_the_body_in_the_query(client):
    assert "JSON body" in refused(client.post("/v1/hmax?depth=30", json={"hs": 12, "n_waves": 5}))["depth"]


def test_an_unknown_route_or_method(client):
    assert "/v1/sea-state" in refused(client.post("/v1/sea_state"), 404)["path"]
    response = client.put("/v1/hmax")
    assert "method" in refused(response, 405)
    assert response.headers["allow"] == "GET, HEAD, POST"


@given(st.text("a1=&;%+ é"))
def test_a_query_is_split_as_the_standard_library_does_it(query):
    assert query_pairs(query.encode()) == parse_qsl(query, keep_blank_values=True)


def depth_of(value):
    if not isinstance(value, dict | list):
        return 0
    return 1 + max(map(depth_of, value.values() if isinstance(value, dict) else value), default=0)


@given(JSON_VALUES)
def test_any_json_is_refused_cleanly_and_as_too_deep_only_when_it_is(value):
    with pytest.raises(CrestlineError) as caught:
        parse_json(SeaStateRequest, json.dumps(value).encode(), Limits(max_nesting=2))
    assert isinstance(caught.value, LimitError) == (depth_of(value) > 2)


@given(st.binary(min_size=1), st.integers(0, 80), st.binary(max_size=4))
def test_a_form_gives_its_file_back_and_a_damaged_one_is_read_or_refused(content, place, damage):
    body = FORM % (b"a.csv", content)
    assert parse_form(FORM_TYPE, body, Limits())[0][0].content == content
    with contextlib.suppress(CrestlineError):
        assert parse_form(FORM_TYPE, body[:place] + damage + body[place + 1 :], Limits())[0]


def test_a_file_name_loses_its_path():
    assert parse_form(FORM_TYPE, FORM % (b"../../folder/a\x07.csv", b"1"), Limits())[0][0].name == "a.csv"


@given(
    st.lists(st.datetimes(), min_size=1, max_size=4),
    st.sampled_from(["minutes", "seconds", "milliseconds", "microseconds"]),
    st.sampled_from(["T", " "]),
    st.sampled_from(["", "Z", "+00:00"]),
)
def test_times_that_are_written_alike_are_read_as_python_reads_them(moments, digits, between, zone):
    texts = [moment.isoformat(between, digits) for moment in moments]
    times = Instants()._validate([text + zone for text in texts])
    assert times.tolist() == [datetime.fromisoformat(text) for text in texts]


@pytest.mark.parametrize(
    "text", ["2023-02-29T00:00", "0000-01-01T00:00", "2024-01-01T24:01", "2024-01-01T00:00\n2024-01-01T01:00", "", 5]
)
@pytest.mark.parametrize("count", [1, 20_000])  # NumPy takes another way through a long array
def test_an_impossible_time_among_alike_ones_is_named(text, count):
    with pytest.raises(ValueError, match=rf"at \[{count}\] is not an ISO 8601 time"):
        Instants()._validate([*["2024-01-01T00:00"] * count, text])
