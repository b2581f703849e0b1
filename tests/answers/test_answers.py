"""`adjustbook answer`, the Python API and the site's JSON."""

import json
import re
from datetime import date
from decimal import Decimal

import pytest

import adjustbook
from helpers import RECORDS, ask, edit, record, run, save

WPC = ["--price", "WPC=67.01", "--price", "NLOP=23.18"]
MEMOS = sorted(int(path.name.partition("-")[0]) for path in RECORDS.glob("*/*"))


def test_the_ticket():
    answer = ask(RECORDS, "answer", "-WPC1240119C65", *WPC, "--contracts", 4)
    expected = {
        "price": "68.49",  # the memo's own example
        "exercise_amount": "26000.00",  # 65 x 100 x 4
        "deliverable_value": "27397.64",  # 4 x (6,701 + 139.08 + 7.29 + 2.04)
        "holder_gain": "1397.64",
        "threshold_price": "63.52",  # 65 - 1.3908 - 0.0933
        "in_the_money": True,
    }
    assert {key: answer[key] for key in expected} == expected


@pytest.mark.parametrize(
    ("options", "lines"),
    [
        (["--call"], ["You pay: $6,500.00", "You receive: 100 WPC shares", "gains you $349.41", "call is in the"]),
        (["--put"], ["You deliver: 100 WPC shares", "You receive: $6,500.00", "put is out of", "exercised anyway"]),
        (["--call", "--short"], ["You deliver: 100 WPC", "Assignment loses you $349.41", "covered only by everything"]),
        (["--put", "--short"], ["You pay: $6,500.00", "Assignment is unlikely"]),
    ],
)  # fmt: skip
def test_each_side(options, lines):
    text = run("answer", "WPC1", *WPC, "--strike", 65, *options, "--adjustments", RECORDS).stdout
    assert [line for line in [*lines, "infomemos?number=53959", "Unofficial"] if line not in text] == []


def test_fractions_are_cut_per_contract(tmp_path):
    save(tmp_path, record("{type: merger, of: AAA, shares: {BBB: 0.2419}}"))
    position = ask(tmp_path, "answer", "AAA1", "--contracts", 7)["position"]
    assert position == [{"shares": "168", "of": "BBB"}, {"cash_in_lieu": "1.33", "of": "BBB"}]  # 7 x 24, 7 x 0.19


@pytest.mark.parametrize(("price", "shown", "in_the_money"), [("30.14", "1.00", False), ("30.15", "1.01", True)])
def test_the_one_cent_test_uses_the_rounded_price(price, shown, in_the_money):
    answer = ask(RECORDS, "answer", "ALBO1", "--price", f"ALBO={price}", "--strike", 1, "--call")  # 30.15 / 30 = 1.005
    assert (answer["price"], answer["in_the_money"]) == (shown, in_the_money)


@pytest.mark.parametrize(
    ("what", "says"),
    [
        ("F", "strikes were reduced by $0.18"),
        ("53923", "each contract became 5 contracts and strikes were divided by 5"),
        ("SHLD1 150117C00030000", "The rights expire on November 7, 2014"),
        ("QIHU", "Note: Further fees and withholdings, if any, come out of the cash."),
        ("CP1", "once OCC announces the price for the fraction of a share."),
        ("F", "for a $0.18 special dividend. These terms apply from February 15, 2024."),
        ("40279", "contract would deliver $1,310.00"),
    ],
)
def test_an_answer_tells_what_would_mislead_if_left_out(what, says):
    assert says in ask(RECORDS, "answer", what)["answers"]["text"]


def test_an_old_symbol_says_what_became_of_its_strike_and_count(tmp_path):
    save(
        tmp_path,
        record("{type: split, of: AAA, ratio: 4-for-1}", "{type: rename, of: AAA, to: BBB}", roots={"AAA": "BBB"}),
    )
    text = ask(tmp_path, "answer", "AAA 300621C00200000")["answers"]["text"]
    wanted = ("Your AAA $200 call became 4 BBB calls with a strike of $50.00", "BBB   300621C00050000")
    assert [x for x in wanted if x not in text] == []


@pytest.mark.parametrize("seen", [None, date(2024, 3, 1)])
def test_a_cut_strike_is_traced_back_whether_or_not_the_day_is_given(seen):
    text = adjustbook.answer("F 240621C00011820", seen=seen, brief=True, adjustments=RECORDS)["answers"]["text"]
    assert text.count("your $12.00 strike became $11.82") == 1  # 12.00 less the dividend of 0.18


def test_an_assumption_stays_with_the_deliverable_that_rests_on_it(tmp_path):
    events = ["{type: split, of: AAA, ratio: 1-for-3}", "{type: split, of: AAA, ratio: 1-for-10}"]
    later = record("{type: rename, of: AAA, to: BBB}", memo=900002, follows=["900001"], roots={"AAA1": "BBB1"})
    text = ask(save(tmp_path, record(*events), later), "answer", "BBB1")["answers"]["text"]
    assert [x for x in ("Assumed: a pending fraction", "cash arrives later") if x not in text] == []


def test_a_future_has_only_a_worth():
    answer = ask(RECORDS, "answer", "TZA2D", "--price", "TZA=50")
    assert (answer["deliverable_value"], answer["exercise_amount"]) == ("1000.00", None)
    assert "You pay" not in answer["answers"]["text"]


@pytest.mark.parametrize("memo", MEMOS)
def test_default_answers_are_short_ascii_and_the_same_everywhere(memo, site):
    answer = adjustbook.answer(memo, adjustments=RECORDS)
    published = json.loads((site / f"api/memos/{memo}.json").read_text(encoding="utf-8"))
    roots = published.pop("roots")
    assert published == answer == ask(RECORDS, "answer", memo)
    for texts in (root["answers"] for root in roots):
        assert (texts["text"].isascii(), len(texts["text"]) <= 1700, "{" in texts["text"]) == (True, True, False)
        assert len(texts["brief"]) <= 1000
        assert set(re.findall(r"<(\w+)", texts["html"])) <= {"p", "br", "strong", "ul", "li", "a"}


def test_the_python_api():
    assert sorted(adjustbook.__all__) == ["AdjustbookError", "answer", "show"]
    answer = adjustbook.answer("CP1", prices={"cp": Decimal("72.50")}, strike=270, side="put", adjustments=RECORDS)
    assert answer["holder_gain"] == "-2909.00"  # 27,000 - (288.4 x 72.50 + 9,000)
    assert adjustbook.show("KSU", on=date(2021, 12, 14), adjustments=RECORDS)["root"] == "KSU"
    with pytest.raises(adjustbook.AdjustbookError, match="not a float"):
        adjustbook.answer("CP1", prices={"CP": 72.5}, adjustments=RECORDS)


@pytest.mark.parametrize(
    ("options", "status", "message"),
    [
        (["--price", "WPC=67"], 1, "needs a price for NLOP"),
        ([*WPC, "--price", "XYZ=1"], 1, "does not deliver XYZ"),
        (["--price", "WPC=67,01", "--price", "NLOP=1"], 1, "decimal comma"),
        (["--strike", "-5"], 1, "negative"),
        (["--strike", "5", "--premium", "-1"], 1, "negative"),
        (["--premium", "1"], 1, "give the option's strike too"),
        (["--contracts", "1.5"], 1, "whole number"),
        (["--contracts", "1000001"], 1, "limit"),
        (["--call", "--put"], 2, "not both"),
        (["--price", "67"], 1, "TICKER=PRICE"),
        (["--strik", "5"], 2, "--strik"),
    ],
)
def test_bad_questions(options, status, message):
    result = run("answer", "WPC1", *options, "--adjustments", RECORDS)
    assert (result.exit_code, result.stdout, message in result.stderr) == (status, "", True)


def test_a_firms_closing_note(project, monkeypatch):
    edit(project / "mkdocs.yml", "# closing_note: ", "closing_note: Café <b> ")
    monkeypatch.chdir(project)
    texts = adjustbook.answer("CP1")["answers"]
    assert texts["text"].endswith("Cafe <b> Exercise instructions must reach us by 4:30 p.m. Eastern.")
    assert "Cafe &lt;b&gt; Exercise" in texts["html"]
