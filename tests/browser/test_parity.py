"""The browser and Python give the same contract and the same words for the same question."""

import random
from collections import Counter
from dataclasses import replace
from datetime import timedelta
from fractions import Fraction

from market import market, symbol

import adjustbook
from adjustbook.answers.answerer import answerers_of, in_formats
from adjustbook.answers.blanks import Premium
from adjustbook.answers.example import worked
from adjustbook.answers.templates import Templates
from adjustbook.catalog.loading import load_all
from adjustbook.contracts.numbers import exact, is_tie
from adjustbook.contracts.option_symbol import parse_symbol
from adjustbook.records.folder import read_folder
from adjustbook.settings import Settings
from helpers import RECORDS, record, run, save
from labels import LABELS, damaged, random_label

IMPORTS = """const load = (name) => import(new URL(`../assets/adjustbook/${name}.js`, location));
  const { answer } = await load("position"), { Exact } = await load("exact"), choice = await load("choice");
  const { readSymbol, osi } = await load("option-symbol"), number = (text) => text && Exact.of(text);
  const formats = ({ text, markdown, html }) => ({ text, markdown, html });"""


def in_browser(page, cases, body):
    script = f"async (cases) => {{ {IMPORTS} return Promise.all(cases.map(async (given) => {{ {body} }})); }}"
    return page.evaluate(script, cases)


def test_a_thousand_examples_on_real_contracts(page, url, tmp_path):
    rng, templates = random.Random(1), Templates(Settings(RECORDS, tmp_path / "absent"))
    answerers = list(answerers_of(templates, load_all(read_folder(RECORDS))).values())
    answerers += [x for x in answerers if x.contract.root == "ALBO1"] * 8
    cases, expected, tally = [], [], Counter()
    for _ in range(1000):
        answerer = rng.choice(answerers)
        contract, formula, option = (
            answerer.contract,
            answerer.contract.formula,
            not answerer.contract.root_change.future,
        )
        prices = {x: Fraction(rng.randrange(200_000), rng.choice([20, 200, 10_000])) for x in formula.coefficients}
        near = formula.price(prices) + Fraction(rng.randrange(-2, 3), 200)
        tally.update(ties=is_tie(formula.value(prices)), thirtieths=Fraction(1, 30) in formula.coefficients.values())
        prices = {ticker: price for ticker, price in prices.items() if rng.random() < 0.8}
        strike = near if near > 0 and rng.random() < 0.4 else Fraction(rng.randrange(1, 4000), 8)
        side, count = rng.choice(["call", "put"]), rng.choice([1, 2, 7, 30, 1_000_000])
        short, premium, result = option and rng.random() < 0.5, None, worked(contract, prices, strike, side, count)
        if option and rng.random() < 0.5:
            premium = Premium(Fraction(rng.randrange(3000), 100), contract.terms.multiplier, count)
            result = replace(result, short=short, premium_amount=premium.amount)
        expected.append(in_formats(templates, answerer.paragraphs(result, short, answerer.notices, premium=premium)))
        name = [contract.record.memo, contract.root, str(contract.start)]
        known = [exact(prices[x]) if x in prices else None for x in formula.coefficients]
        cases.append([*name, exact(strike), side, str(count), short, premium and exact(premium.quote), known])
    assert min(tally.values()) > 20
    page.goto(url + "embed/?memo=49750")
    body = """const [memo, root, start, strike, side, contracts, short, quote, prices] = given;
      const contract = (await choice.contractsOf(memo)).find((x) => x.root === root && x.start === start);
      const position = { root, side, strike: number(strike), contracts: number(contracts) };
      const market = { prices: prices.map(number), short, quote: number(quote) };
      return formats(answer(await choice.readingOfRoot(contract), position, market));"""
    for case, got, want in zip(cases, in_browser(page, cases, body), expected, strict=True):
        assert got == want, case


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
    cases, expected, tally = [], [], Counter()
    for company in companies * 14:
        series, seen, expiry = company.holding(rng)
        # Some questions are about no series that ever was.
        expiry += timedelta(rng.choice([0, 0, 0, rng.randrange(-1500, 1500)]))
        seen = rng.choice([None, seen, seen, seen + timedelta(rng.randrange(-900, 900))])
        on = rng.choice([None, None, expiry - timedelta(rng.randrange(900))])
        price, premium, short = rng.choice(["unknown", "77.25"]), rng.choice([None, "1.35"]), rng.random() < 0.5
        text = symbol(series, expiry, rng.choice("CP"))
        question = {
            "prices": {company.ticker: price},
            "premium": premium,
            "short": short,
            "contracts": series.contracts,
        }
        try:
            told = adjustbook.answer(
                text, seen=seen, on=on, adjustments=tmp_path / "records" / company.ticker, **question
            )
        except adjustbook.AdjustbookError:
            told = {"match": "refused"}
        tally[told["match"]] += 1
        expected.append(told)
        cases.append([text, seen and str(seen), on and str(on), price, premium, short, str(series.contracts)])
    assert min(tally[kind] for kind in ("standard", "adjusted", "ambiguous", "refused")) >= 5
    page.goto(serve(tmp_path / "book") + "embed/")
    body = """const [text, seen, on, price, quote, short, contracts] = given, symbol = await readSymbol(text);
      const market = { prices: [price === "unknown" ? null : number(price)], short, quote: number(quote) };
      const reply = (reading) => formats(answer(reading, { ...symbol, contracts: number(contracts) }, market));
      const readings = await choice.readingsOf(symbol.root, symbol.expiry, seen, on).catch((error) => {
        if (error instanceof choice.Refusal) return [];
        throw error;
      });
      return Promise.all(readings.map(async (reading) => ({
        period: [reading.since, reading.until],
        answers: reply(reading),
        chosen: reply((await choice.readingsOf(symbol.root, symbol.expiry, reading.seen, on))[0]),
      })));"""
    for case, readings, told in zip(cases, in_browser(page, cases, body), expected, strict=True):
        if told["match"] != "ambiguous":
            assert [x["answers"] for x in readings] == ([told["answers"]] if "answers" in told else []), case
            continue
        by_period = {tuple(x["period"]): x for x in readings}
        assert (
            by_period[told["other"]["seen_from"], told["other"]["seen_before"]]["answers"] == told["other"]["answers"]
        )
        assert told["symbol"][:6].strip() in by_period[told["seen_from"], told["seen_before"]]["answers"]["text"]
        for reading in readings:
            # Given alone, a standard reading also names the adjusted root that the other readings gave.
            chosen, own = (reading[key]["text"].splitlines() for key in ("chosen", "answers"))
            assert [x for x in chosen if x and "is really" not in x] == [x for x in own if x and "is really" not in x]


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
    body = """const x = await readSymbol(given);
      return x?.root ? [x.root, x.expiry, x.side, x.strike.text(), x.marked] : null;"""
    for label, got in zip(labels, in_browser(page, labels, body), strict=True):
        assert got == read(label), label
