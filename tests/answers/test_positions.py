"""A whole position: shares and further options beside the one that is asked about."""

import random
from fractions import Fraction

import pytest

import adjustbook
from helpers import ask, record, run, save

BEFORE = "2029-12-03"  # the made-up memos take effect on January 2, 2030
DIVIDEND = record("{type: cash_dividend, of: AAA, amount: 2.50, method: reduce_strike}", roots={"AAA": "AAA"})
ROUNDED_UP = record("{type: split, of: AAA, ratio: 1-for-8, fractions: rounded_up}")
THIRD = record("{type: split, of: AAA, ratio: 1-for-3}")
SPIN_OFF = record("{type: distribution, of: AAA, shares: {BBB: 0.2}}")
UNEXPLAINED = record(group="{stated: {deliverable: [{shares: 7, of: AAA}]}}")


def option(strike, side="C", root="AAA"):
    return f"{root} 300621{side}{int(Fraction(strike) * 1000):08d}"


def answer(folder, what, **question):
    return adjustbook.answer(what, adjustments=folder, **question)


def test_a_covered_call_through_a_special_dividend(tmp_path):
    question = {"seen": BEFORE, "short": True, "premium": 2, "prices": 55}
    alone = answer(save(tmp_path, DIVIDEND), option("52.5"), **question)
    whole = answer(tmp_path, option("52.5"), shares=100, share_cost=51, **question)
    # The call: 200 - 100 x (55 - 50). The shares: 100 x (55 + 2.50 - 51). At a price of 0: 200 + 250 - 5,100.
    expected = {"profit": "-300.00", "shares_profit": "650.00", "total_profit": "350.00", "max_loss": "4650.00"}
    assert {key: whole[key] for key in expected} == expected
    assert whole["answers"]["brief"].startswith("You are covered")
    assert "$300.00 on the option alone" in alone["answers"]["brief"]


@pytest.mark.parametrize(
    ("memo", "what", "question", "covered", "shortfall"),
    [
        # 1,000 / 8 = 125 shares, against 13 for each of 10 contracts
        (ROUNDED_UP, option(2), {"seen": BEFORE, "contracts": 10, "shares": 1000}, "9", {"AAA": "5"}),
        # 300 / 3 = 100 shares: the fraction is cut once, and not to 3 x 33
        (THIRD, option(2), {"seen": BEFORE, "contracts": 3, "shares": 300}, "3", {}),
        (SPIN_OFF, option(9), {"seen": BEFORE, "contracts": 2, "shares": 200}, "2", {}),
        (SPIN_OFF, option(9, root="AAA1"), {"contracts": 2, "shares": {"AAA": 200, "BBB": 25}}, "1", {"BBB": "15"}),
        (THIRD, option(9, "P", "AAA1"), {"short": False, "shares": 0}, "0", {"AAA": "33"}),
    ],
)
def test_cover(memo, what, question, covered, shortfall, tmp_path):
    told = answer(save(tmp_path, memo), what, **{"short": True} | question)
    assert (told["covered_contracts"], {x["of"]: x["shares"] for x in told["shortfall"]}) == (covered, shortfall)
    first = told["answers"]["text"].partition("\n")[0]
    assert ("you lack" in first, first.startswith("You are covered")) == (bool(shortfall), not shortfall)


def test_what_a_share_became_is_never_inferred_from_the_deliverable(tmp_path):
    told = answer(save(tmp_path, UNEXPLAINED), option(9), seen=BEFORE, short=True, shares=100, share_cost=5, premium=1)
    assert [told[key] for key in ("holdings", "covered_contracts", "max_loss")] == [None] * 3
    assert "as the account shows them today" in told["answers"]["brief"]


def test_a_standard_and_an_adjusted_call_do_not_offset(tmp_path):
    save(tmp_path, THIRD)
    for root, warned in (("AAA", True), ("AAA1", False)):
        told = answer(
            tmp_path,
            option(19, root="AAA1"),
            seen="2030-02-01",
            premium=1,
            legs=[f"short 1 {option(60, root=root)} @ 2"],
        )
        assert ("do not offset" in told["answers"]["brief"], told["max_loss"] == "unlimited") == (warned, warned)


def random_position(rng):
    """Strikes are whole dollars, so a 2-, 4- or 5-for-1 split rounds none of them."""
    symbols = [option(rng.randrange(20, 90), rng.choice("CP")) for _ in range(rng.randrange(4))]
    legs = [f"{rng.choice(['long', 'short'])} {rng.randrange(1, 4)} {x} @ {rng.randrange(1, 99) / 10}" for x in symbols]
    shares = rng.choice([{}, {"shares": rng.randrange(400), "share_cost": rng.randrange(20, 90)}])
    own = {"short": rng.random() < 0.5, "contracts": rng.randrange(1, 4), "premium": Fraction(rng.randrange(1, 99), 10)}
    return option(rng.randrange(20, 90), rng.choice("CP")), own | shares | {"legs": legs}


def test_a_whole_split_leaves_the_total_unchanged_at_the_matching_price(tmp_path):
    rng = random.Random(1)
    for ratio in (2, 4, 5):
        folder = save(
            tmp_path / str(ratio), record(f"{{type: split, of: AAA, ratio: {ratio}-for-1}}", roots={"AAA": "AAA"})
        )
        for what, position in (random_position(rng) for _ in range(8)):
            price = rng.randrange(1, 130)
            before = answer(folder, what, seen=BEFORE, on=BEFORE, prices=price, **position)
            after = answer(folder, what, seen=BEFORE, prices=Fraction(price, ratio), **position)
            assert int(after["contracts"]) == ratio * int(before["contracts"])
            for key in ("total_profit", "max_profit", "max_loss"):
                assert after[key] == before[key] is not None, (what, position)


@pytest.mark.parametrize("event", ["split 1-for-4", "split 3-for-2", "merger 0.5 AAA + $7", "dividend $1.10"])
def test_the_total_is_the_sum_of_its_parts_and_stays_within_its_limits(event):
    rng = random.Random(event)
    for what, position in (random_position(rng) for _ in range(6)):
        totals = []
        for price in (0, *rng.sample(range(1, 400), 4), 10**6):
            told = adjustbook.answer(what, event=event, prices=price, **position)
            parts = [*(leg["profit"] for leg in told["legs"]), told["shares_profit"] or 0]
            totals.append(Fraction(told["total_profit"]))
            assert totals[-1] == sum(map(Fraction, parts))
        for limit, worst in ((told["max_profit"], max(totals)), (told["max_loss"], -min(totals))):
            assert worst > 100_000 if limit == "unlimited" else worst <= Fraction(limit), (what, position)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--leg", f"short 1 {option(9, root='ZZZ')}"], "ZZZ is not an option on the same company as AAA"),
        (["--leg", "sell two of them"], '"sell two of them" is not understood'),
        (["--leg", f"short 0 {option(9)}"], "number of contracts"),
        (["--leg", f"short 1 {option(9)} @ -1"], "negative"),
        (["--leg", f"short 1 {option(9)}"] * 9, "at most 8 further options"),
        (["--shares", "-100"], "negative"),
        (["--shares", "1000000001"], "limit"),
        (["--shares", "ZZZ=100"], "nothing to do with ZZZ shares"),
        (["--share-cost", "10"], "no number of shares"),
    ],
)
def test_bad_input(options, message, tmp_path):
    result = run("answer", option(10), "--seen", BEFORE, *options, "--adjustments", save(tmp_path, THIRD))
    assert (result.exit_code, result.stdout, message in result.stderr) == (1, "", True), result.stderr


def test_options_that_expire_apart_have_no_total(tmp_path):
    options = ["--seen", BEFORE, "--premium", 1, "--price", 30, "--leg", "short 1 AAA 300719C00010000 @ 2"]
    told = ask(save(tmp_path, THIRD), "answer", option(10), *options)
    assert [told[key] for key in ("total_profit", "max_profit", "max_loss")] == [None] * 3
    assert "expire on different days" in told["answers"]["brief"]


@pytest.mark.parametrize(("ratio", "warned"), [("1-for-8", True), ("1-for-10", False)])  # 12.5 and 10 shares a contract
def test_an_estimate_of_cover_says_what_rounding_up_would_need(ratio, warned):
    reply = adjustbook.answer(option(2), event=f"split {ratio}", short=True, contracts=10, shares=1000, brief=True)
    assert ("one more share as cover" in reply["answers"]["text"]) == warned
