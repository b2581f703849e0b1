"""The browser and Python give the same contract and the same words for the same question."""

import random
from collections import Counter
from datetime import date, timedelta
from fractions import Fraction
from pathlib import Path

import pytest
from market import market, symbol

import adjustbook
from adjustbook.catalog.loading import load_all
from adjustbook.contracts.numbers import exact, is_tie
from adjustbook.contracts.option_symbol import parse_symbol
from adjustbook.records.folder import read_folder
from helpers import RECORDS, record, run, save
from labels import LABELS, damaged, random_label
from own_terms import damaged_text, random_deliverable, random_event

ASK = Path(__file__).with_name("ask.js").read_text(encoding="utf-8")
READ_LABELS = """async (labels) => {
  const { readSymbol } = await import(new URL("../assets/adjustbook/option-symbol.js", location));
  const symbols = await Promise.all(labels.map(readSymbol));
  return symbols.map((x) => (x?.root ? [x.root, x.expiry, x.side, x.strike.text(), x.marked] : null));
}"""


def in_python(question, records):
    """The document, or `{"refusal": message}`."""
    legs = [
        f"{'short' if short else 'long'} {count} {text}" + f" @ {premium}" * bool(premium)
        for text, count, short, premium in question.get("legs", ())
    ]
    try:
        return adjustbook.answer(**question | {"legs": legs}, adjustments=records)
    except adjustbook.AdjustbookError as error:
        return {"refusal": str(error)}


def assert_same(page, questions, expected, refusals_too=False):
    for question, got, want in zip(questions, page.evaluate(ASK, questions), expected, strict=True):
        if "refusal" not in want:
            assert got.get("text", "").splitlines() == want["answers"]["text"].splitlines(), (question, got)
            assert got == want["answers"], question
            assert "(not known)" not in got["text"], question
        elif refusals_too:
            assert got.get("refusal", "").strip() == want["refusal"].partition("\nIf your broker")[0], question
        else:
            assert "refusal" in got, question


def priced(rng, question, records, known=0.85):
    """The question with a price, or none, for each security that its answer can use."""
    told = in_python(question, records)
    if "refusal" in told:
        return question
    others = [
        in_python({**question, "what": x[0], "legs": [], "shares": {}, "share_cost": {}}, records)
        for x in question.get("legs", ())
    ]
    baskets = [told["deliverable"], told["holdings"] or [], *(x.get("deliverable", []) for x in others)]
    tickers = dict.fromkeys(x["of"] for lines in baskets for x in lines if "shares" in x or "cash_in_lieu" in x)
    return question | {"prices": {x: cents(rng, 90_000) if rng.random() < known else None for x in tickers}}


def cents(rng, most):
    return exact(Fraction(rng.randrange(1, most), 100), 2)


def position(rng):
    return {
        "contracts": rng.choice([1, 1, 2, 7, 30]),
        "short": rng.random() < 0.5,
        "premium": rng.choice([None, cents(rng, 900), cents(rng, 900), cents(rng, 90_000)]),
    }


def whole_position(rng, stock, roots, expiry):
    """Shares, further options or both, to add to a question."""
    cost = rng.choice([{}, *[{stock: cents(rng, 9000)}] * 3])
    shares = {"shares": {stock: rng.choice([0, 100, 250, 333, 1000, "12.5"])}, "share_cost": cost}
    legs = []
    for _ in range(rng.choice([1, 1, 2, 3])):
        day, strike = expiry + timedelta(rng.choice([0] * 7 + [-200, 200])), rng.randrange(5, 400)
        text = f"{rng.choice(roots)} {day:%y%m%d}{rng.choice('CP')}{strike:05d}000"
        legs.append([text, rng.choice([1, 2, 10]), rng.random() < 0.5, rng.choice([None, *[cents(rng, 900)] * 7])])
    return rng.choice([shares, {"legs": legs}, shares | {"legs": legs}])


def count_phrases(expected, *phrases):
    """Checks that the questions reached the lines that they are meant to compare."""
    texts = [x.get("refusal") or x["answers"]["text"] for x in expected]
    assert [phrase for phrase in phrases if not any(phrase in text for text in texts)] == []


def test_seeded_options_on_real_contracts(page, url):
    rng, catalog, tally = random.Random(1), load_all(read_folder(RECORDS)), Counter()
    changes = [change for groups in catalog.memos.values() for group in groups for change in group.root_changes]
    contracts = [x for change in changes for x in change.contracts]
    questions = []
    for contract in contracts * 3 + [x for x in contracts if x.root == "ALBO1"] * 12:
        formula = contract.formula
        prices = {x: Fraction(rng.randrange(200_000), rng.choice([20, 200, 10_000])) for x in formula.coefficients}
        near = formula.price(prices) + Fraction(rng.randrange(-2, 3), 200)
        tally.update(ties=is_tie(formula.value(prices)), thirtieths=Fraction(1, 30) in formula.coefficients.values())
        strike = near if near > 0 and rng.random() < 0.4 else Fraction(rng.randrange(1, 4000), 8)
        question = {"what": contract.record.memo, "root": contract.root, "contracts": rng.choice([1, 2, 1_000_000])}
        question["prices"] = {x: exact(price) if rng.random() < 0.8 else None for x, price in prices.items()}
        if not contract.root_change.future:
            question |= position(rng) | {"strike": exact(strike), "side": rng.choice(["call", "put"])}
        if contract is not contract.root_change.contracts[-1]:
            question["on"] = str(contract.start)
        questions.append(question)
    assert min(tally.values()) > 5
    page.goto(url + "embed/")
    assert_same(page, questions, [in_python(x, RECORDS) for x in questions])


def test_seeded_whole_positions_through_real_memos(page, url):
    rng, catalog, questions = random.Random(2), load_all(read_folder(RECORDS)), []
    changes = [x for groups in catalog.memos.values() for group in groups for x in group.root_changes if not x.future]
    for change in changes * 2:
        start, before = change.record.start, change.contracts[0].terms_before
        expiry, seen = start + timedelta(rng.choice([3, 60, 300])), start - timedelta(30)
        question = {
            "what": f"{change.old} {expiry:%y%m%d}{rng.choice('CP')}{rng.randrange(5, 200):05d}000",
            "seen": str(seen),
        }
        if before and before.deliverable.tickers and rng.random() < 0.8:
            question |= whole_position(rng, before.deliverable.tickers[0], [change.old], expiry)
        question["on"] = rng.choice([None, None, None, str(seen), str(start)])
        questions.append(priced(rng, question | position(rng), RECORDS))
    expected = [in_python(x, RECORDS) for x in questions]
    count_phrases(expected, "You are covered", "you lack", "whole position would make", "breaks even", "Your shares:")
    page.goto(url + "embed/")
    assert_same(page, questions, expected)


def test_seeded_symbols_and_dates_over_repeated_splits_reused_roots_and_updates(page, serve, tmp_path):
    rng, companies = random.Random(11), market(seed=2, companies=12)
    first = companies[0]
    bid = f"{{type: merger, of: {first.ticker}, cash: 9}}"
    day, roots = str(first.events[-1][0] + timedelta(30)), {first.ticker: first.ticker}
    first.records.append(
        record(bid, date=day, roots=roots, status="anticipated", securities=first.records[0]["securities"])
    )
    for company in companies:
        save(tmp_path / "records" / company.ticker, *company.records)
    rendered = run("render", tmp_path / "book", "--adjustments", tmp_path / "records")
    assert rendered.exit_code == 0, rendered.stderr
    page.goto(serve(tmp_path / "book") + "embed/")
    questions, expected, tally = [], [], Counter()
    for company in companies * 14:
        series, seen, expiry = company.holding(rng)
        # Some questions are about no series that ever was.
        expiry += timedelta(rng.choice([0, 0, 0, rng.randrange(-1500, 1500)]))
        seen = rng.choice([None, seen, seen, seen + timedelta(rng.randrange(-900, 900))])
        on = rng.choice([None, None, expiry - timedelta(rng.randrange(900))])
        question = {"what": symbol(series, expiry, rng.choice("CP")), "seen": seen and str(seen), "on": on and str(on)}
        question |= position(rng) | {"prices": {company.ticker: rng.choice([None, "77.25"])}}
        records = tmp_path / "records" / company.ticker
        told = in_python(question, records)
        tally[told.get("match", "refused")] += 1
        if told.get("match") == "ambiguous":
            # The calculator asks which reading is meant, and each of its buttons gives a day seen that picks one.
            picks = {(since, until): day for since, until, day in page.evaluate(ASK, [question])[0]["readings"]}
            other = told["other"]
            question["seen"] = picks[other["seen_from"], other["seen_before"]]
            told = in_python(question, records)
            assert (told["symbol"], told["deliverable"]) == (other["symbol"], other["deliverable"])
        elif rng.random() < 0.5:
            question |= whole_position(rng, company.ticker, [series.root, company.ticker], expiry)
            told = in_python(question, records)
        questions.append(question)
        expected.append(told)
    assert min(tally[kind] for kind in ("standard", "adjusted", "ambiguous", "refused")) >= 5
    count_phrases(expected, "do not offset", "expire on different days", "adjustments")
    assert_same(page, questions, expected)


@pytest.mark.parametrize("way", ["delivers", "event"])
def test_seeded_terms_that_the_reader_brings(way, page, url, tmp_path):
    rng, questions, expiry, nowhere = random.Random(6), [], date(2031, 1, 17), tmp_path / "absent"
    root = "SSA1" if way == "delivers" else "SSA"
    for _ in range(200):
        text = (random_deliverable if way == "delivers" else random_event)(rng)[0]
        question = {way: damaged_text(rng, text) if rng.random() < 0.4 else text}
        if way == "delivers" and rng.random() < 0.2:
            question["multiplier"] = rng.choice(["100", "150", "10"])
        if (kind := rng.random()) < 0.7:
            question |= {
                "what": f"{root} {expiry:%y%m%d}{rng.choice('CP')}{rng.randrange(8, 400) * 500:08d}"
            } | position(rng)
            question |= whole_position(rng, "SSA", [root, "SSA"], expiry) if kind < 0.35 else {}
        elif kind < 0.9:
            question |= {"what": rng.choice([None, root]), "strike": cents(rng, 9000), "side": "put"} | position(rng)
        questions.append(priced(rng, question, nowhere))
    expected = [in_python(x, nowhere) for x in questions]
    count_phrases(expected, "is not understood", "in the money", "out of the money", "cash in lieu", "whole position")
    page.goto(url + "embed/")
    plain = [
        place
        for place, x in enumerate(questions)
        if not x.get("legs") and not x.get("shares") and "strike" not in expected[place].get("refusal", "")
    ]
    assert_same(page, questions, expected)
    assert_same(page, [questions[x] for x in plain], [expected[x] for x in plain], refusals_too=True)


def test_a_deliverable_that_differs_from_the_catalogs(page, url):
    typed = ("288 CP + cash in lieu of 0.4 CP + $9,000", "288 CP + $9,000", "5 CP")
    questions = [{"what": "CP1 230120C00270000", "delivers": text} for text in typed]
    expected = [in_python(x, RECORDS) for x in questions]
    assert ["memo #49750" in x["answers"]["text"] for x in expected] == [False, True, True]
    page.goto(url + "embed/")
    assert_same(page, questions, expected)


def test_labels_whole_and_damaged(page, url):
    rng = random.Random(4)
    labels = [*LABELS, *(random_label(rng)[0] for _ in range(200)), "WPC (ns) Jan 19 2024 $65 Call"]
    labels += [damaged(rng, label) for label in labels * 3]

    def read(label):
        try:
            found = parse_symbol(label)
        except adjustbook.AdjustbookError:
            return None
        return found and [found.root, str(found.expiry), found.side, exact(found.strike), found.marked]

    page.goto(url + "embed/?memo=49750")
    for label, got in zip(labels, page.evaluate(READ_LABELS, labels), strict=True):
        assert got == read(label), label
