"""What must hold for any event, on any contract."""

import math
import random
from datetime import date
from fractions import Fraction

from hypothesis import assume, given
from hypothesis import strategies as st

from adjustbook.contracts import events
from adjustbook.contracts.deliverable import Deliverable, Kind, Line
from adjustbook.contracts.exercise import Exercise
from adjustbook.contracts.fairness import compare
from adjustbook.contracts.numbers import exact, rounded
from adjustbook.contracts.outcome import outcomes
from adjustbook.contracts.terms import Terms
from adjustbook.records.scalars import number
from benchmarks.synthetic import write_catalog
from helpers import contents, run

DAY = date(2030, 1, 2)


def parts(low, high, per):
    return st.integers(low, high).map(lambda count: Fraction(count, per))


dollars, rates, whole = parts(1, 50_000, 100), parts(1, 40_000, 10_000), parts(1, 30, 1)
prices = st.fixed_dictionaries({"AAA": dollars, "BBB": dollars, "CCC": dollars})
adjusted = st.builds(
    lambda multiplier, shares, fraction, cash: Terms(
        Fraction(multiplier),
        Deliverable.of(
            [Line(Kind.SHARES, shares, "AAA"), Line(Kind.CASH_IN_LIEU, fraction, "BBB"), Line(Kind.CASH, cash)]
        ),
    ),
    *(st.sampled_from([100, 104, 150]), parts(1, 400, 1), parts(1, 29, 30), dollars),
)
contracts = st.just(Terms.standard_for("AAA")) | adjusted


@st.composite
def event_and_price_before(draw, after):
    """The price before is what one old share has turned into."""
    rate, cash, new, old = draw(rates), draw(parts(1, 500, 100)), draw(whole), draw(whole)
    own, other = after["AAA"], after["CCC"]
    return draw(
        st.sampled_from(
            [
                (events.Split("AAA", new + 1, Fraction(1)), own * (new + 1)),
                (events.Split("AAA", Fraction(1), old + 1), own / (old + 1)),
                (events.StockDividend("AAA", 100 + new, Fraction(100)), own * (100 + new) / 100),
                (events.Distribution("AAA", (("CCC", rate),)), own + rate * other),
                (events.Merger("AAA", (("CCC", rate),), cash), rate * other + cash),
                (events.CashDividend("AAA", cash, reduces_strike=True), own + cash),
                (events.CashDividend("AAA", cash, reduces_strike=False), own + cash),
                (events.DividendInShares("AAA", cash), own + cash),
                (events.Rename("AAA", "CCC"), other),
                (events.Removal("AAA"), Fraction(0)),
            ]
        )
    )


def worth(terms, prices):
    return sum(x.amount * (prices[x.of] if x.kind in ("shares", "cash_in_lieu") else 1) for x in terms.deliverable)


@given(contracts, prices, parts(2_500, 50_000, 100), st.data())
def test_an_event_conserves_worth_up_to_half_a_cent_of_strike(before, after, strike, data):
    event, price = data.draw(event_and_price_before(after))
    (outcome,) = outcomes(before, [event], DAY)
    old = worth(before, after | {"AAA": price}) - strike * before.multiplier
    new = (worth(outcome.terms, after) - outcome.strike.apply(strike) * outcome.terms.multiplier) * outcome.contracts
    slack = outcome.terms.multiplier * outcome.contracts / 200 if outcome.strike.changes else 0
    assert abs(new - old) <= slack
    assert sum(compare(outcome, after, strike).causes.values()) == new - old, "a page names the whole difference"
    assert all(x.amount.denominator == 1 for x in outcome.terms.deliverable if x.kind == "shares")


@given(adjusted, prices)
def test_cash_in_lieu_conserves_worth_up_to_half_a_cent(before, prices):
    (outcome,) = outcomes(before, [events.CashInLieu("BBB", prices["BBB"])], DAY)
    assert abs(worth(outcome.terms, prices) - worth(before, prices)) <= Fraction(1, 200)
    assert "BBB" not in outcome.terms.formula.coefficients


@given(contracts, prices)
def test_formula_times_multiplier_is_the_deliverables_worth(terms, prices):
    assert terms.formula.value(prices) * terms.multiplier == worth(terms, prices)


@given(contracts, prices, dollars)
def test_the_strike_lies_within_half_a_cent_of_the_threshold(terms, prices, strike):
    threshold = Exercise(terms, prices, 1, strike, "call").threshold_price
    assume(threshold is not None)
    low, high = (worth(terms, prices | {"AAA": threshold + Fraction(side, 200)}) for side in (-1, 1))
    assert low <= strike * terms.multiplier <= high


@given(parts(0, 10**7, 1000) | parts(0, 10**4, 30))
def test_numbers_round_half_up_and_spell_without_loss(value):
    assert rounded(value) == Fraction(math.floor(value * 100 + Fraction(1, 2)), 100)
    assert number(exact(value)).value == value


def test_neither_the_order_of_the_files_nor_the_run_matters(tmp_path):
    write_catalog(tmp_path / "records", 25)
    assert run("render", "first", "--adjustments", "records").exit_code == 0
    paths = sorted(tmp_path.glob("records/*/*"))
    random.Random(3).shuffle(paths)
    for place, path in enumerate(paths):
        path.rename(tmp_path / f"records/{place}.yaml")
    assert run("render", "second", "--adjustments", "records").exit_code == 0
    assert contents(tmp_path / "first") == contents(tmp_path / "second")
