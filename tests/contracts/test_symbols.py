"""Option symbols as brokers label them."""

import random

import pytest

from adjustbook import AdjustbookError
from adjustbook.contracts.option_symbol import parse_symbol
from labels import CALL, LABELS, random_label


@pytest.mark.parametrize("label", LABELS)
def test_brokers_labels(label):
    assert parse_symbol(label) == CALL


def test_date_strike_and_side_come_in_any_order():
    rng = random.Random(3)
    for label, symbol in (random_label(rng) for _ in range(600)):
        assert parse_symbol(label) == symbol, label
        assert parse_symbol(symbol.osi) == symbol


@pytest.mark.parametrize("mark", ["ADJ", "(ns)", "12/100", "(12 SHS)"])
def test_an_adjusted_mark(mark):
    assert parse_symbol(f"WPC Jan 19 2024 $65 Call {mark}").marked
    assert parse_symbol(f"WPC {mark} Jan 19 2024 $65 Call").marked


@pytest.mark.parametrize("label", ["WPC1 240230C00065000", "WPC1 19/01/2024 65 C", "WPC1 240119C00000000"])
def test_a_refusal_shows_a_form_that_works(label):
    with pytest.raises(AdjustbookError, match="like WPC1 240119C00065000"):
        parse_symbol(label)
