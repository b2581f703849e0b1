"""Each kind of event, with the arithmetic that gives its terms."""

import pytest

from helpers import as_text, ask, problems, record, run, save

MIXED = "{before: {deliverable: [{shares: 40, of: AAA}, {cash_in_lieu: 0.5, of: BBB}, {cash: 10}]}}"


@pytest.mark.parametrize(
    ("event", "deliverable", "multiplier", "contracts", "new_strike"),
    [
        # The old strike is 50.
        ("split, ratio: 4-for-1", "[{shares: 100, of: AAA}]", "100", "4", "12.50"),
        ("split, ratio: 3-for-2", "[{shares: 150, of: AAA}]", "150", "1", "33.33"),
        ("split, ratio: 16-for-1", "[{shares: 100, of: AAA}]", "100", "16", "3.13"),  # 3.125: a tie rounds up
        ("split, ratio: 1-for-30", "[{shares: 3, of: AAA}, {cash_in_lieu: 1/3, of: AAA}]", "100", "1", "50.00"),
        ("split, ratio: 1-for-200", "[{cash_in_lieu: 0.5, of: AAA}]", "100", "1", "50.00"),
        ("stock_dividend, percent: 4", "[{shares: 104, of: AAA}]", "104", "1", "48.08"),  # 50 / 1.04 = 48.077
        (
            "distribution, shares: {BBB: 0.025}",
            "[{shares: 100, of: AAA}, {shares: 2, of: BBB}, {cash_in_lieu: 0.5, of: BBB}]",
            *("100", "1", "50.00"),
        ),
        (
            "merger, shares: {BBB: 0.29}, cash: 7.10",  # in floats, 100 x 0.29 is 28.999...
            "[{shares: 29, of: BBB}, {cash: 710.00}]",
            *("100", "1", "50.00"),
        ),
        ("merger, cash: 42, fee: 0.05", "[{cash: 4195.00}]", "100", "1", "50.00"),
        ("cash_dividend, amount: 1.255, method: reduce_strike", "[{shares: 100, of: AAA}]", "100", "1", "48.75"),
        ("cash_dividend, amount: 2, method: add_cash", "[{shares: 100, of: AAA}, {cash: 200.00}]", "100", "1", "50.00"),
        (
            "dividend_in_shares, amount: 0.34",
            "[{shares: 100, of: AAA}, {estimated_value: 34.00, of: AAA, per_share: 0.34}]",
            *("100", "1", "50.00"),
        ),
        ("rename, to: BBB", "[{shares: 100, of: BBB}]", "100", "1", "50.00"),
        ("removal", "[]", "100", "1", "50.00"),
    ],
)
def test_on_a_standard_contract(event, deliverable, multiplier, contracts, new_strike, tmp_path):
    terms = ask(save(tmp_path, record(f"{{of: AAA, type: {event}}}")), "show", "AAA1", "--old-strike", "50")
    assert terms["deliverable"] == as_text(deliverable)
    assert (terms["multiplier"], terms["contracts_multiplier"]) == (multiplier, contracts)
    assert terms["new_strike"] == new_strike


@pytest.mark.parametrize(
    ("event", "formula"),
    [
        # Before: 40 AAA, half a BBB pending, and $10.
        ("{type: split, of: AAA, ratio: 2-for-1}", "0.80 (AAA) + 0.005 (BBB) + 0.10"),
        ("{type: split, of: AAA, ratio: 1-for-16}", "0.025 (AAA) + 0.005 (BBB) + 0.10"),
        ("{type: merger, of: AAA, shares: {CCC: 1.5}, cash: 2}", "0.60 (CCC) + 0.005 (BBB) + 0.90"),
        ("{type: cash_in_lieu, of: BBB, price: 10.01}", "0.40 (AAA) + 0.1501"),  # 5.005 is 5.01
        ("{type: rename, of: BBB, to: CCC}", "0.40 (AAA) + 0.005 (CCC) + 0.10"),
        ("{type: removal, of: AAA}", "0.005 (BBB) + 0.10"),
    ],
)
def test_on_an_adjusted_contract(event, formula, tmp_path):
    terms = ask(save(tmp_path, record(event, group=MIXED)), "show", "AAA1", "--old-strike", "50")
    assert (terms["formula"]["text"], terms["multiplier"], terms["new_strike"]) == (f"AAA1 = {formula}", "100", "50.00")


def test_events_apply_in_order(tmp_path):
    dividend = "{type: cash_dividend, of: AAA, amount: 2, method: reduce_strike}"
    split = "{type: split, of: AAA, ratio: 2-for-1}"
    for name, events, strike in (("a", (dividend, split), "24.00"), ("b", (split, dividend), "23.00")):
        assert ask(save(tmp_path / name, record(*events)), "show", "AAA1", "--old-strike", 50)["new_strike"] == strike


def test_cash_for_one_day_and_then_a_strike_cut(tmp_path):
    save(
        tmp_path, record("{type: cash_dividend, of: AAA, amount: 3, method: reduce_strike, strikes_reduced_on: 1/3/30}")
    )
    first, second = (ask(tmp_path, "show", "AAA1", "--old-strike", 50, "--on", f"2030-01-0{day}") for day in (2, 3))
    assert (first["formula"]["constant"], first["new_strike"]) == ("3.00", "50.00")
    assert (second["formula"]["constant"], second["new_strike"]) == ("0.00", "47.00")


def test_what_no_rule_gives_is_asked_for(tmp_path):
    split = "{type: split, of: AAA, ratio: 4-for-3}"
    assert "stated.strike_divisor" in problems(save(tmp_path, record(split)))
    save(tmp_path, record(split, group="{stated: {strike_divisor: 1.33, multiplier: 133}}"))
    assert ask(tmp_path, "show", "AAA1", "--old-strike", "133")["new_strike"] == "100.00"
    assert "method" in problems(save(tmp_path, record("{type: cash_dividend, of: AAA, amount: 2}")))


def test_a_dividend_as_large_as_the_strike_is_not_computed(tmp_path):
    save(tmp_path, record("{type: cash_dividend, of: AAA, amount: 5, method: reduce_strike}"))
    result = run("show", "AAA1", "--old-strike", "5", "--adjustments", tmp_path)
    assert (result.exit_code, result.stdout, "only OCC can say" in result.stderr) == (1, "", True)


def test_departs_takes_the_memos_terms_and_still_checks_its_formula(tmp_path):
    group = "{departs: Rounded up, stated: {deliverable: [{shares: 4, of: AAA}], formulas: [AAA1 = %s (AAA)]}}"
    split = "{type: split, of: AAA, ratio: 1-for-30}"
    assert ask(save(tmp_path, record(split, group=group % "0.04")), "show", "AAA1")["deliverable"][0]["shares"] == "4"
    assert "computed AAA1 = 0.04 (AAA)" in problems(save(tmp_path, record(split, group=group % "0.033333")))
