"""What holders ask: what they made, what an unknown price decides, and what is not settled yet."""

import random
from fractions import Fraction

import pytest

import adjustbook
from helpers import RECORDS, ask, edit, problems, record, save

QUARTER = record("{type: split, of: AAA, ratio: 1-for-4}")  # 25 shares
SPIN_OFF = record("{type: distribution, of: AAA, shares: {BBB: 0.5}}")
UNEVEN = record("{type: split, of: AAA, ratio: 3-for-2}")
SPLIT = record("{type: split, of: AAA, ratio: 2-for-1}", roots={"AAA": "AAA"})
ELECTION = record("{type: merger, of: AAA, undetermined: true}", roots={"AAA": "BBB1"})
DROPPED = record("{type: merger, of: AAA, shares: {BBB: 0.765}, fractions: dropped}", roots={"AAA": "BBB1"})
CASH = record("{type: merger, of: AAA, cash: 50}", roots={"AAA": "AAA"})


@pytest.mark.parametrize(
    ("memo", "question", "expected", "says"),
    [
        pytest.param(
            QUARTER, "AAA1 --put --short --strike 12 --premium 1.60 --price AAA=40",
            # 160 - (1,200 - 1,000); (12 - 1.60) / 0.25
            {"premium_amount": "160.00", "profit": "-40.00", "break_even_price": "41.60"},
            ["Premium received: $160.00 ($1.60 x 100 multiplier x 1 contract)", "Loss at expiration: $40.00"],
            id="a writer",
        ),
        pytest.param(
            QUARTER, "AAA1 --call --strike 12 --premium 0.75 --price AAA=40",
            {"holder_gain": "-200.00", "profit": "-75.00", "break_even_price": "51.00"},
            ["Loss at expiration: $75.00 on the option alone", "no bid", "normally expires worthless"],
            id="a holder loses no more than the premium",
        ),
        pytest.param(
            UNEVEN, "AAA300621C00090000 --seen 2029-12-03 --premium 6 --price AAA=70",
            {"premium_amount": "600.00", "profit": "900.00", "break_even_price": "64.00"},  # 150 x (70 - 60) - 600
            ["$6.00 x 100 multiplier"],
            id="a premium paid before the multiplier changed",
        ),
        pytest.param(
            SPLIT, "AAA300621C00090000 --seen 2029-12-03 --premium 6 --contracts 3 --price AAA=50",
            {"premium_amount": "1800.00", "profit": "1200.00", "break_even_price": "48.00"},  # 600 x (50 - 45) - 1,800
            ["x 3 contracts", "6 AAA calls"],
            id="a premium paid before the count changed",
        ),
        pytest.param(
            SPIN_OFF, "AAA1 --put --short --strike 90 --price AAA=84 --price BBB=unknown",
            {"price": None, "in_the_money": None, "threshold_of": "BBB", "threshold_price": "12.00"},  # (90 - 84) / 0.5
            ["in the money if BBB is below $12.00"],
            id="one price unknown",
        ),
        pytest.param(
            SPIN_OFF, "AAA1 --call --strike 80 --premium 5 --price AAA=84 --price BBB=unknown",
            {"threshold_price": None, "profit": None, "break_even_price": "2.00"},  # (85 - 84) / 0.5
            ["in the money at any BBB price", "Break-even at expiration: BBB at $2.00"],
            id="a price that cannot matter",
        ),
        pytest.param(
            QUARTER, "AAA1 --call --strike 12 --price AAA=50",
            {"exercise_quote": "0.50"},  # 0.25 x 50 - 12
            ["a bid below $0.50 brings less"],
            id="a quote to hold a bid against",
        ),
        pytest.param(
            ELECTION, "BBB1300621C00015000",
            {"price": None, "holder_gain": None, "exercise_amount": "1500.00", "delayed": "all"},
            ["had not determined what the contract delivers", "until OCC announces the final terms"],
            id="terms not yet determined",
        ),
        pytest.param(
            DROPPED, "BBB1 --strike 19 --contracts 7 --price BBB=20",
            {"position": [{"shares": "532", "of": "BBB"}]},  # 7 x 76
            ["0.5 of a BBB share in each contract is dropped"],
            id="a dropped fraction",
        ),
        pytest.param(
            CASH, "AAA --strike 45 --call --short", {"holder_gain": "500.00"}, ["you owe $500.00"], id="cash only"
        ),
        pytest.param(
            QUARTER, "AAA1 --strike 12 --price AAA=48.02",
            {"price": "12.01", "in_the_money": True},  # 12.005
            ["Assumed: a figure exactly between two cents rounds up"],
            id="a verdict that rests on rounding",
        ),
    ],
)  # fmt: skip
def test_questions(memo, question, expected, says, tmp_path):
    answer = ask(save(tmp_path, memo), "answer", *question.split())
    assert {key: answer[key] for key in expected} == expected
    assert [x for x in says if x not in answer["answers"]["text"]] == []


def test_no_verdict_from_made_up_prices():
    answer = ask(RECORDS, "answer", "BX1 160115P00150000", "--premium", 2)
    text = answer["answers"]["text"]
    assert [x for x in ("gains you", "loses you", "Profit", "$60.00") if x in text] == []
    assert all(x in text for x in ("You receive: $15,000.00", "BX's price + 0.025 x PJT's price comes to $148.00"))
    # Programs keep the example's figures: 15,000 - (100 x 60 + 2.5 x 20).
    assert (answer["holder_gain"], answer["example_prices"], answer["profit"]) == ("8950.00", True, None)


def test_profit_is_zero_at_the_break_even_and_opposite_for_the_writer(tmp_path):
    rng = random.Random(5)
    save(tmp_path, QUARTER)
    for _ in range(12):
        question = {
            "strike": rng.randrange(10, 90),
            "premium": Fraction(rng.randrange(1, 900), 100),
            "side": rng.choice(["call", "put"]),
            "contracts": rng.randrange(1, 9),
            "adjustments": tmp_path,
        }
        prices = {"AAA": rng.randrange(400)}
        holder, writer = (adjustbook.answer("AAA1", prices=prices, short=x, **question) for x in (False, True))
        assert Fraction(holder["profit"]) == -Fraction(writer["profit"]) >= -Fraction(holder["premium_amount"])
        assert adjustbook.answer("AAA1", prices={"AAA": holder["break_even_price"]}, **question)["profit"] == "0.00"


def test_a_brief_answer_keeps_the_verdict_the_exchange_a_note_and_the_source(tmp_path):
    note = "Fees come out of the cash. " * 30 + "Ask first."
    save(tmp_path, QUARTER | {"notes": note})
    texts = ask(tmp_path, "answer", "AAA1", "--strike", 12, "--call", "--price", 50)["answers"]
    kept = ("Your AAA1 $12 call is in the money", "You pay: $1,200.00", note, "infomemos?number=900001")
    assert [x for x in kept if x not in texts["brief"]] == []
    assert ("Selling instead" in texts["text"], "Selling instead" in texts["brief"]) == (True, False)


def test_a_failed_check_names_what_would_explain_it(tmp_path):
    stated = "{stated: {deliverable: [{shares: 76, of: BBB}]}}"
    assert "fractions: dropped" in problems(
        save(tmp_path, record("{type: merger, of: AAA, shares: {BBB: 0.765}}", group=stated))
    )


@pytest.mark.parametrize(
    ("old", "new", "shown"),
    [
        ("notes: x", "notes: See memo #49608 before you exercise", "Note: See memo #49608 before you exercise"),
        ("notes: x", "notes: See memo #49608: it matters  # checked", "Note: See memo #49608: it matters\n"),
        (
            "notes: x",
            "notes: See memo\n  #49608 and memo # 49609 first",
            "Note: See memo #49608 and memo # 49609 first",
        ),
        ("notes: x", "notes: #49608 applies", "Note: #49608 applies"),
        ("issuer: Aaa Corp", "issuer: Aaa Fund #2", "AAA1: Aaa Fund #2, as of"),
        ("issuer: Aaa Corp", "issuer: Aaa Fund  # as the memo has it", "AAA1: Aaa Fund, as of"),
        ("{name: Aaa Corp}", "{name: Aaa Fund #2, class: Units}", "25 AAA units"),
        ("date: '2030-01-02'", "date: 2030-01-03 #2nd edition", "dated January 3, 2030"),
    ],
)
def test_a_hash_in_free_text_is_a_word(old, new, shown, tmp_path):
    edit(save(tmp_path, QUARTER | {"notes": "x"}) / "900001.yaml", old, new)
    assert shown in ask(tmp_path, "show", "AAA1")["summary"]
