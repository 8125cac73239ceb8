import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from service.readers.numerals import parse_number, parse_numbers

DECIMALS = st.from_regex(r"[+-]?[0-9]{1,12}(\.[0-9]{0,12})?([eE][+-]?[0-9]{1,2})?", fullmatch=True)


@settings(max_examples=100)
@given(st.lists(DECIMALS, min_size=1))
def test_bulk_conversion_rounds_as_python_does(texts):
    values, is_text = parse_numbers(np.array(texts, np.bytes_), "point")
    assert values.tolist() == [float(text) for text in texts]
    assert not is_text.any()


@settings(max_examples=100)
@given(st.lists(st.text("0159.,+-_", max_size=7), min_size=1), st.sampled_from(["point", "comma"]))
def test_bulk_conversion_agrees_with_one_at_a_time(texts, mark):
    values, _ = parse_numbers(np.array(texts, np.bytes_), mark)
    assert np.array_equal(values, np.array([parse_number(text, mark) for text in texts], float), equal_nan=True)
