"""Which contract an option symbol means."""

import random
from collections import Counter
from datetime import timedelta
from fractions import Fraction

import pytest
from market import market, symbol

import adjustbook
from helpers import RECORDS, ask, record, run, save

# On March 1, 2030 the open AAA options become AAA1, of 10 shares.
REVERSE = record("{type: split, of: AAA, ratio: 1-for-10}", effective="2030-03-01")
SPLIT = record("{type: split, of: AAA, ratio: 2-for-1}", effective="2030-03-01", roots={"AAA": "AAA"})
MERGER = record("{type: merger, of: AAA, shares: {BBB: 2}}", effective="2030-03-01", roots={"AAA": "BBB1"})


def position(document):
    lines = {key: Fraction(line[key]) for line in document["deliverable"] for key in ("shares", "cash") if key in line}
    figures = (Fraction(document[key]) for key in ("multiplier", "strike", "contracts"))
    return (document["root"], lines["shares"], lines.get("cash", 0), *figures)


def test_seeded_histories_against_a_market_that_follows_each_series(tmp_path):
    rng, matches = random.Random(7), Counter()
    for company in market(seed=1, companies=16):
        folder = save(tmp_path / company.ticker, *company.records)
        for _ in range(6):
            series, seen, expiry = company.holding(rng)
            on = rng.choice([expiry, seen + timedelta(rng.randrange((expiry - seen).days + 1))])
            end = company.walk(series, seen, on)
            truth = (end.root, end.shares, end.cash, end.multiplier, end.strike, end.contracts)
            question = {"on": on, "contracts": series.contracts, "adjustments": folder}
            told = adjustbook.answer(symbol(series, expiry), seen=seen, **question)
            assert (position(told), told["symbol"]) == (truth, symbol(end, expiry)), (company, series, seen, expiry, on)

            # Not told the day, it never gives one wrong reading as certain.
            untold = adjustbook.answer(symbol(series, expiry), **question)
            matches[untold["match"]] += 1
            for reading in filter(None, [untold, untold["other"]]):
                if (reading["seen_from"] or "") <= str(seen) < (reading["seen_before"] or "9"):
                    assert position(reading) == truth, (company, series, seen, expiry, on)
    assert min(matches[kind] for kind in ("standard", "adjusted", "ambiguous")) >= 5


@pytest.mark.parametrize(
    ("question", "expected", "says"),
    [
        (["ABT 270115C00120000", "--price", "ABT=125"], {"match": "standard", "holder_gain": "500.00"}, "#31854"),
        (["PCAR 270115C00100000", "--price", "PCAR=95"], {"match": "standard", "holder_gain": "-500.00"}, "out of the"),
        (["KSU 220121C00270000"], {"match": "adjusted", "symbol": "CP1   220121C00270000"}, "became 1 CP1 call"),
        (
            ["IJH 240517C00385000", "--seen", "2024-02-01", "--contracts", 2],
            {"strike": "77.00", "contracts": "10"},  # 385 / 5, and 2 x 5
            "10 IJH calls with a strike of $77.00 on February 22, 2024, after a 5-for-1 split",
        ),
        (["IJH", "--seen", "2024-02-01", "--strike", 385], {"strike": "77.00", "symbol": None}, "5 IJH calls"),
        (["PCAR 240119C00090000", "--strike", 60], {"root": "PCAR1", "strike": "60.00"}, "account shows them now"),
    ],
)  # fmt: skip
def test_real_symbols(question, expected, says):
    answer = ask(RECORDS, "answer", *question)
    assert {key: answer[key] for key in expected} == expected
    assert says in answer["answers"]["text"]


@pytest.mark.parametrize(
    ("expiry", "match"),
    [("300228", "standard"), ("300301", "ambiguous"), ("330601", "ambiguous"), ("330602", "standard")],
)
def test_a_memo_reaches_from_its_day_until_39_months_later(expiry, match, tmp_path):
    assert ask(save(tmp_path, REVERSE), "show", f"AAA {expiry}C00005000")["match"] == match


def test_an_ambiguous_answer_gives_both_readings_whole(tmp_path):
    result = run("answer", "AAA 301220C00025000", "--price", "AAA=24", "--adjustments", save(tmp_path, REVERSE))
    _, before, since, source = result.stdout.split("\n\n")
    # 10 x 24, and 100 x 24
    assert all(x in before for x in ("from before March 1, 2030", "You pay: $2,500.00", "worth $240.00"))
    assert all(x in since for x in ("from March 1, 2030 or later", "You pay: $2,500.00", "worth $2,400.00"))
    assert (source.strip().endswith("number=900001"), "--seen" in result.stderr) == (True, True)


def test_of_several_periods_the_other_reading_is_the_last(tmp_path):
    again = record("{type: split, of: AAA, ratio: 1-for-4}", memo=900002, date="2030-09-02", roots={"AAA": "AAA2"})
    answer = ask(save(tmp_path, SPLIT, again), "answer", "AAA 301220C00050000")
    assert (answer["root"], answer["strike"], answer["other"]["root"]) == ("AAA2", "50.00", "AAA")
    assert "March 1, 2030 and September 2, 2030" in answer["answers"]["text"]


def test_a_reading_without_a_strike_is_told_and_not_computed(tmp_path):
    cut = record("{type: cash_dividend, of: AAA, amount: 3, method: reduce_strike}", roots={"AAA": "AAA"})
    answer = ask(save(tmp_path, cut), "answer", "AAA 300621C00002000")
    assert (answer["strike"], "do not hold if the symbol is from before" in answer["answers"]["text"]) == ("2.00", True)


def test_before_the_event(tmp_path):
    answer = ask(save(tmp_path, REVERSE), "answer", "AAA 301220C00005000", "--on", "2030-02-15")
    assert (answer["match"], answer["changes_on"]) == ("standard", "2030-03-01")
    wanted = ("You receive: 100 AAA shares", "From March 1, 2030:", "is 1 AAA1 call", "delivers 10 AAA", "do nothing")
    assert [x for x in wanted if x not in answer["answers"]["text"]] == []


@pytest.mark.parametrize(("memo", "may_trade"), [(REVERSE, True), (MERGER, False)])
def test_standard_options_trade_only_while_their_security_does(memo, may_trade, tmp_path):
    assert ("standard options" in ask(save(tmp_path, memo), "answer", "AAA")["answers"]["text"]) == may_trade


@pytest.mark.parametrize(
    ("memo", "question", "words"),
    [
        (REVERSE, ["AAA1 340120C00005000"], ["900001", "reused"]),
        (MERGER, ["AAA 340120C00005000"], ["900001", "reused"]),
        (REVERSE, ["AAA1 300215C00005000"], ["900001", "March 1, 2030"]),
        (REVERSE, ["AAA1 301220C00005000", "--seen", "2030-02-01"], ["900001", "March 1, 2030"]),
        (REVERSE, ["900001", "--seen", "2030-02-01"], ["not with a memo"]),
        (REVERSE, ["AAA 301220C00005000", "--seen", "soon"], ["the date seen"]),
        (REVERSE, ["AAA ADJ Dec 20 2030 $5 Call"], ["AAA1  301220C00005000 delivers 10 AAA shares"]),
        (REVERSE, ["AAA 12/20/2030 5.00 C 10/100"], ["AAA1  301220C00005000"]),
        (MERGER, ["BBB (ns) Dec 20 2030 $5 Put"], ["BBB1  301220P00005000 delivers 200 BBB shares"]),
        (MERGER, ["BBB 301220C00005000"], ["not in this catalog", "may now be BBB1"]),
        (SPLIT, ["AAA ADJ Dec 20 2030 $5 Call"], ["no adjusted root"]),
    ],
)
def test_refusals(memo, question, words, tmp_path):
    result = run("show", *question, "--adjustments", save(tmp_path, memo))
    assert (result.exit_code, [x for x in words if x not in result.stderr]) == (1, [])


def test_a_flex_option_may_run_longer(tmp_path):
    flex = record("{type: split, of: AAA, ratio: 1-for-10}", roots={"AAA": "AAA1", "2AAA": "2AAA1"})
    assert ask(save(tmp_path, flex), "show", "2AAA1 400120C00005000")["match"] == "adjusted"


def test_other_memos_that_may_bear_on_the_terms(tmp_path):
    bid = record("{type: merger, of: AAA, cash: 9}", memo=900005, date="2030-05-01", roots={"AAA1": "AAA1"})
    answer = ask(save(tmp_path, REVERSE, bid | {"status": "anticipated"}), "answer", "AAA1 301220C00005000")
    assert answer["anticipated_memos"] == ["900005"]
    assert "OCC expected a merger of AAA for $9.00 a share (memo #900005)" in " ".join(answer["notices"])

    stated = "{stated: {deliverable: [{shares: 7, of: AAA}]}}"
    gap = record(memo=900005, date="2031-05-01", roots={"AAA1": "AAA1"}, follows=["900001", "900003"], group=stated)
    answer = ask(save(tmp_path, gap), "answer", "AAA1 301220C00005000")
    assert (answer["missing_memos"], "do not have OCC memo #900003" in answer["answers"]["text"]) == (["900003"], True)


@pytest.mark.parametrize(
    ("event", "new", "overtaken"),
    [
        ("{type: rename, of: AAA, to: BBB}", "BBB", False),
        ("{type: distribution, of: AAA, shares: {BBB: 1}}", "AAA1", False),
        ("{type: merger, of: AAA, shares: {BBB: 2}}", "BBB1", True),
    ],
)
def test_an_anticipated_memo_goes_with_the_contract_until_it_is_overtaken(event, new, overtaken, tmp_path):
    bid = record("{type: merger, of: AAA, cash: 9}", roots={"AAA": "AAA"}, status="anticipated")
    final = record(event, memo=900002, date="2030-02-01", roots={"AAA": new})
    answer = ask(save(tmp_path, bid, final), "answer", f"{new} 301220C00005000")
    assert answer["anticipated_memos"] == ([] if overtaken else ["900001"])
    assert "$900.00" not in answer["answers"]["text"]  # that is what AAA would deliver


def test_a_later_memo_on_the_security_that_does_not_name_the_root(tmp_path):
    bought = record("{type: merger, of: AAA, cash: 9}", memo=900002, date="2030-09-02", roots={"AAA": "AAA"})
    save(tmp_path, REVERSE, bought)
    late, early = (ask(tmp_path, "show", f"AAA1 {expiry}C00005000")["notices"] for expiry in ("301220", "300621"))
    assert ("AAA1 was probably adjusted too" in late[0], early) == (True, [])


def test_a_later_memo_does_not_lengthen_an_adjusted_roots_life(tmp_path):
    again = record("{type: split, of: AAA, ratio: 1-for-2}", memo=900002, date="2031-03-03", roots={"AAA1": "AAA1"})
    result = run("show", "AAA1 340120C00005000", "--adjustments", save(tmp_path, REVERSE, again))
    assert (result.exit_code, "900001" in result.stderr) == (1, True)


def test_the_top_level_of_an_ambiguous_answer_is_what_the_bare_root_gives(tmp_path):
    roots = {"AAA": "BBB1", "AAA1": "BBB2"}
    merged = record("{type: merger, of: AAA, shares: {BBB: 2}}", memo=900002, date="2030-09-02", roots=roots)
    answer = ask(save(tmp_path, REVERSE, merged), "show", "AAA 301220C00005000")
    assert (answer["root"], answer["other"]["root"], ask(tmp_path, "show", "AAA")["root"]) == ("BBB1", "BBB2", "BBB1")


def test_a_mark_on_a_ticker_that_lost_a_letter():
    assert "NBGG1 160115C00001000 delivers" in run("show", "NBGGY 1/15/2016 1 C ADJ", "--adjustments", RECORDS).stderr


def test_a_memo_in_occs_list_that_is_not_imported(project, monkeypatch):
    save(project / "adjustments", REVERSE)
    row = "900007,Jun-03-2030,Jun-10-2030,Aaa Corp - Cash Distribution Option Symbol: AAA1"
    (project / "list.csv").write_text(f"Number,Post Date,Ex/Eff Date,Title\n{row}\n")
    config = project / "mkdocs.yml"
    config.write_text(config.read_text().replace("# closing_note: ", "memo_list: list.csv\n      # closing_note: "))
    monkeypatch.chdir(project)
    late, early = (adjustbook.answer(f"AAA1 {expiry}C00005000") for expiry in ("301220", "300517"))
    assert (late["missing_memos"], early["missing_memos"]) == (["900007"], [])
    assert "number=900007" in late["answers"]["text"]
