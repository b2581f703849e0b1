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


@pytest.mark.parametrize(
    ("label", "osi"),
    [
        ("XLK#O2026C135000", "XLK   260320P00135000"),  # O is the third letter from M: a March put
        ("AAA#L1826E750000", "AAA   261218C00007500"),
        ("AAA#X1826D125000", "AAA   261218P00012500"),
        ("AAA 16 JAN 26 30 PUT", "AAA   260116P00030000"),
        ("AAA 95 JAN 16 26 CALL", "AAA   260116C00095000"),  # 95 is neither a day nor a multiplier
        ("AAA $100 JAN 16 26 CALL", "AAA   260116C00100000"),
        ("PUT C 65.00 EXP 01-19-24", "C     240119P00065000"),
        ("-AAA260116C25000", "AAA   260116C25000000"),  # Fidelity's dash means dollars
        ("AAA260116C1200", "AAA   260116C01200000"),  # as thousandths it would be $1.20, which is no usual strike
    ],
)
def test_labels_that_are_easily_misread(label, osi):
    assert parse_symbol(label).osi == osi


@pytest.mark.parametrize(
    ("label", "doubt"),
    [
        ("BX 100 JAN 16 30 CALL", "100 may be the multiplier"),
        ("BX 100 (Weeklys) JAN16 30 P", "100 may be the multiplier"),
        ("AAA1 150 JAN 16 30 CALL", "150 may be the multiplier"),
        ("XLE260116C95000", "95000 may be in dollars or in thousandths"),
        ("US.XLE260116P125000", "125000 may be"),
        ("AAA 260116C2500", "2500 may be"),
        ("AAA1260116C500", "500 may be"),
    ],
)
def test_a_label_that_brokers_use_for_two_options_is_refused(label, doubt):
    with pytest.raises(AdjustbookError, match=doubt):
        parse_symbol(label)


def test_labels_that_spell_out_the_deliverable():
    schwab = parse_symbol("CALL SORREL INC $1.5 ADJ EXP 03/20/26REPS 5 SSA")
    assert (schwab.root, str(schwab.expiry), schwab.strike, schwab.delivers) == ("", "2026-03-20", 1.5, "5 SSA")
    thinkorswim = parse_symbol("SSA1 19/100 (US$ 3616.11) 16 JAN 26 40 PUT")
    assert (thinkorswim.osi, thinkorswim.delivers) == ("SSA1  260116P00040000", "19/100 (US$ 3616.11)")
    assert parse_symbol("SSA 150 16 JAN 26 40 PUT").marked
