"""Answers from the terms that a reader brings: `--delivers` and `--event`."""

import random
from fractions import Fraction

import pytest

import adjustbook
from adjustbook.answers import limits
from helpers import RECORDS, record, run, save
from own_terms import damaged_text, random_deliverable, random_event

OPTION = "SSA1 $10 Call 1/17/2031"
KINDS = ("shares", "cash_in_lieu", "cash")


def lines_of(document):
    return {(kind, x.get("of", "")): Fraction(x[kind]) for x in document["deliverable"] for kind in KINDS if kind in x}


def refusal(**question):
    with pytest.raises(adjustbook.AdjustbookError) as error:
        adjustbook.answer(question.pop("what", OPTION), **question)
    return str(error.value)


def test_one_install_and_no_project_is_enough(tmp_path):
    result = run("answer", OPTION, "--delivers", "5 SSA + $30", "--price", 200)
    assert list(tmp_path.iterdir()) == []
    # 5 x 200 + 30 against 10 x 100, and (1,000 - 30) / 5
    assert result.stdout.startswith("Your SSA1 $10 call is in the money with SSA at $200.00.\n")
    wanted = ("above $194.00", "gains you $30.00", "5 SSA shares and $30.00 in cash", "assumed to be 100")
    assert [x for x in wanted if x not in result.stdout] == []
    assert "Example" not in result.stdout


def test_seeded_deliverables_are_read_as_they_were_meant():
    rng = random.Random(1)
    for text, meant in (random_deliverable(rng) for _ in range(120)):
        assert lines_of(adjustbook.show("SSA1", delivers=text)) == meant, text


def test_a_damaged_text_is_read_or_refused_and_its_marks_stay_text():
    rng, refused = random.Random(2), 0
    for _ in range(150):
        way, make = rng.choice([("delivers", random_deliverable), ("event", random_event)])
        try:
            texts = adjustbook.answer("SSA", strike=10, **{way: damaged_text(rng, make(rng)[0])})["answers"]
        except adjustbook.AdjustbookError:
            refused += 1
        else:
            assert (texts["text"].isascii(), "<b>" in texts["html"]) == (True, False)
    assert 30 < refused < 140


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("5 SSA and one contingent payment", '"one contingent payment"'),
        ("5 SSA + 2 coupons", '"2 coupons"'),
        ("5 SSA + 30", '"30" could be shares or dollars'),
        ("5 SSA less $30", '"5 SSA less $30"'),
        ("5 SSA + -$30", '"-$30"'),
        ("5 SSA + $30,5", '"$30,5"'),
        ("5 SSA + cash in lieu", '"cash in lieu" does not say how much'),
        ("5 SSA + cash in lieu of 1/0 SSA", '"1/0"'),
        ("1) 5 SSA shares 3) $30.00 Cash", '"3) $30.00 Cash"'),
        ("5 SSA + <script>", '"<script>"'),
        ("9" * 25 + " SSA", "limit of 24 digits"),
        ("+".join(["1 SSA"] * (limits.GIVEN_LINES + 1)), "limit of 20 lines"),
        ("5 SSA" + " " * limits.GIVEN_CHARACTERS, "limit of 1,000 characters"),
    ],
    ids=lambda text: text[:24],
)
def test_a_part_that_is_not_understood_is_refused_by_name(text, named):
    assert named in refusal(delivers=text)


def test_a_multiplier_that_is_given_is_not_assumed_and_two_must_agree():
    doubted, given = (adjustbook.answer(OPTION, delivers="150 SSA", multiplier=x) for x in (None, 150))
    assert (doubted["exercise_amount"], given["exercise_amount"]) == ("1000.00", "1500.00")
    assert ["Check the multiplier" in x["answers"]["brief"] for x in (doubted, given)] == [True, False]
    assert "Give only one" in refusal(delivers="19/100", multiplier=150)


def test_the_readers_terms_win_and_the_memo_that_differs_is_named():
    same, other = (adjustbook.answer("UNG1", delivers=x, strike=5, adjustments=RECORDS) for x in ("25 UNG", "12 UNG"))
    assert (lines_of(other), other["source"], other["memo"]) == ({("shares", "UNG"): 12}, "given", None)
    assert ["memo #53931" in x["answers"]["brief"] for x in (same, other)] == [False, True]


def test_an_estimate_agrees_with_a_record_of_the_same_event(tmp_path):
    rng = random.Random(3)
    securities = {ticker: {"name": f"{ticker} Corp"} for ticker in ("SSA", "SSB", "SSC")}
    keys = ("deliverable", "multiplier", "strike", "contracts", "exercise_amount", "premium_amount", "holdings")
    for number in range(40):
        text, event = random_event(rng)
        folder = save(tmp_path / str(number), record(event, roots={"SSA": "SSA1"}, securities=securities))
        option = f"SSA 300621C{rng.randrange(8, 400) * 500:08d}"
        question = {"contracts": 3, "short": True, "premium": "1.25", "shares": rng.randrange(1, 999)}
        estimate = adjustbook.answer(option, event=text, **question)
        recorded = adjustbook.answer(option, seen="2029-12-03", adjustments=folder, **question)
        assert [estimate[key] for key in keys] == [recorded[key] for key in keys], text
        assert estimate["source"] == "estimate"
        assert all("OCC's memo decides" in words for words in estimate["answers"].values() if "&#" not in words)


@pytest.mark.parametrize(
    ("what", "event", "says"),
    [
        ("SSA1", "split 1-for-10", "already an adjusted option"),
        ("SSA", "split 4-for-3", "leaves a fraction of a share"),
        ("SSA", "bankruptcy", '"bankruptcy" is not an event that can be estimated'),
        ("SSA", "merger 2,884 SSB", '"2,884 SSB" is not understood'),
        ("SSA", "split 1-for-1", "changes nothing"),
        ("SSA", "dividend $12", "only OCC can say"),  # it would leave a strike of -2
    ],
)
def test_an_event_with_no_rule_points_to_the_deliverable(what, event, says):
    message = refusal(what=what, event=event, strike=10)
    assert (says in message, "--delivers" in message) == (True, True)


@pytest.mark.parametrize(("root", "says"), [("SSA", "--delivers '100 SSA'"), ("SSA1", "symbol from before the event")])
def test_a_root_that_the_catalog_lacks_is_offered_only_ways_that_work(root, says):
    assert says in refusal(what=root, adjustments=RECORDS)


def test_estimated_terms_give_the_count_and_claim_nothing_as_done():
    summary = adjustbook.show("SSA", event="split 3-for-1", old_strike=100)["summary"]
    assert [x for x in ("each contract would become 3", "$100.00 would become $33.33") if x not in summary] == []
