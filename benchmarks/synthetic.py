"""A seeded catalog of made-up companies, with a mix of kinds and histories.

A smaller catalog is the start of a larger one, so the same memo can be compared at any size.
"""

import random
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from itertools import count, islice
from pathlib import Path
from string import ascii_uppercase
from typing import Any

import yaml
from stdnum import cusip

FIRST_MEMO = 1_000_001
_SYLLABLES = "ba co del fen gor hu jin ka lum mor nex ob pra quil ros sul tam ur vek wyn".split()  # noqa: SIM905
_TRADES = "Bio Energy Fund Labs Media Mining Motors Rail Realty Steel Systems Water".split()  # noqa: SIM905
# A guess at OCC's mix, not a count of it: kind -> weight.
_KINDS = {"reverse": 28, "merger": 16, "cash_merger": 12, "spin_off": 12, "dividend": 14, "rename": 10, "split": 8}

Fields = dict[str, Any]


def ticker_for(number: int) -> str:
    """Four letters, so that a FLEX or futures root fits in six characters."""
    letters = ""
    for _ in range(3):
        number, place = divmod(number, 26)
        letters += ascii_uppercase[place]
    return letters + ascii_uppercase[::-1][number]


class _Company:
    def __init__(self, rng: random.Random, number: int) -> None:
        self.ticker = ticker_for(number)
        self.name = f"{''.join(rng.choices(_SYLLABLES, k=3)).title()} Synthetic {rng.choice(_TRADES)}"
        base = f"Z{number:07d}"
        self.security = {"name": self.name, "class": "Common Shares", "cusip": base + cusip.calc_check_digit(base)}


def _lines(ticker: str, shares: Decimal) -> list[Fields]:
    whole, fraction = divmod(shares, 1)
    lines = [{"shares": int(whole), "of": ticker}, {"cash_in_lieu": str(fraction), "of": ticker}]
    return [line for line, amount in zip(lines, (whole, fraction), strict=True) if amount]


def _first_memo(rng: random.Random, own: str, other: str) -> tuple[Fields, str, list[Fields]]:
    """The event, the new root, and the deliverable as a memo would state it."""
    rate, cash = Decimal(rng.randrange(50, 3000)) / 1000, Decimal(rng.randrange(20, 900)) / 100
    old, hundred = rng.choice([4, 5, 8, 10, 16, 20, 40]), _lines(own, Decimal(100))
    paid = [{"cash": str(cash * 100)}]
    choices: dict[str, tuple[Fields, str, list[Fields]]] = {
        "reverse": ({"type": "split", "ratio": f"1-for-{old}"}, own + "1", _lines(own, Decimal(100) / old)),
        "merger": (
            {"type": "merger", "shares": {other: str(rate)}, "cash": str(cash)},
            other + "1",
            _lines(other, rate * 100) + paid,
        ),
        "cash_merger": ({"type": "merger", "cash": str(cash)}, own, paid),
        "spin_off": (
            {"type": "distribution", "shares": {other: str(rate)}},
            own + "1",
            hundred + _lines(other, rate * 100),
        ),
        "dividend": ({"type": "cash_dividend", "amount": str(cash), "method": "reduce_strike"}, own, hundred),
        "rename": ({"type": "rename", "to": other}, other, _lines(other, Decimal(100))),
        "split": ({"type": "split", "ratio": f"{rng.randrange(2, 6)}-for-1"}, own, hundred),
    }
    event, root, lines = choices[rng.choices(list(_KINDS), list(_KINDS.values()))[0]]
    return event | {"of": own}, root, lines


def _roots(rng: random.Random, old: str, new: str) -> dict[str, dict[str, str]]:
    """Of the real records in adjustments/, about half have FLEX roots, and one in eight has futures."""
    flex = rng.choices(["", "2", "12"], [52, 26, 22])[0]
    roots = {"options": {old: new} | {digit + old: digit + new for digit in flex}}
    if rng.random() < 0.125:
        stem = new.removesuffix("1") + ("2" if new.endswith("1") else "1")
        roots["futures"] = {f"{old}1{letter}": stem + letter for letter in "CD"}
    return roots


def _history(rng: random.Random, number: int, memos: Iterator[int]) -> Iterator[Fields]:
    own, other = _Company(rng, 2 * number), _Company(rng, 2 * number + 1)
    event, root, lines = _first_memo(rng, own.ticker, other.ticker)
    day = date(2016, 1, 4) + timedelta(rng.randrange(3500))
    roots = _roots(rng, own.ticker, root)
    named = [company for company in (own, other) if company is own or company.ticker in str(event)]
    shared = {"format": 1, "issuer": own.name, "securities": {x.ticker: x.security for x in named}}
    memo = next(memos)
    group = roots | {"stated": {"multiplier": 100, "deliverable": lines}}
    first = shared | {"memo": memo, "date": str(day), "events": [event], "contracts": [group]}
    if rng.random() < 0.1:
        first["effective"] = str(day + timedelta(4))
        yield first
        day, earlier, memo = day + timedelta(2), memo, next(memos)
        first = first | {"memo": memo, "date": str(day), "status": "update", "replaces": [earlier]}
    yield first

    kept = {kind: {new: new for new in pairs.values()} for kind, pairs in roots.items()}
    for days, fields, terms in _later_memos(rng, root, lines, day):
        day, earlier, memo = day + timedelta(days), memo, next(memos)
        yield shared | {"memo": memo, "date": str(day), "follows": [earlier], **fields, "contracts": [kept | terms]}


def _later_memos(rng: random.Random, root: str, lines: list[Fields], day: date) -> Iterator[tuple[int, Fields, Fields]]:
    """The days since the memo before, the record's own fields, and its group's."""
    if fraction := next((line for line in lines if "cash_in_lieu" in line), None):
        if rng.random() < 0.25:
            yield 9, {"expiration": str(day + timedelta(10))}, {"stated": {"deliverable": lines}}
        if rng.random() < 0.9:
            yield 9, {"events": [{"type": "cash_in_lieu", "of": fraction["of"], "price": "12.34"}]}, {}
    if "shares" in lines[0] and rng.random() < 0.2:
        method = "add_cash" if root.endswith("1") else "reduce_strike"
        for _ in range(rng.choice([1, 1, 2, 4])):  # some companies pay a special dividend every quarter
            dividend = {"type": "cash_dividend", "of": lines[0]["of"], "amount": "1.50", "method": method}
            yield 91, {"events": [dividend]}, {}


def write_catalog(directory: Path, size: int, seed: int = 1) -> list[Fields]:
    rng, memos = random.Random(seed), count(FIRST_MEMO)
    records = list(islice((record for number in count() for record in _history(rng, number, memos)), size))
    return _written(directory, records)


def write_dividends(directory: Path, size: int, *, one_root: bool) -> list[Fields]:
    """A fund's monthly special dividends, each following the last, or the same memos about unrelated funds."""
    rng, records = random.Random(1), []
    fund = _Company(rng, 0)
    for number in range(size):
        fund = fund if one_root else _Company(rng, number)
        year, month = divmod(number, 12)
        day, ticker = date(2010 + year, month + 1, 15), fund.ticker
        record = {
            "format": 1,
            "memo": FIRST_MEMO + number,
            "date": str(day - timedelta(3)),
            "effective": str(day),
            "issuer": fund.name,
            "securities": {ticker: fund.security},
            "events": [{"type": "cash_dividend", "of": ticker, "amount": "0.15", "method": "reduce_strike"}],
            "contracts": [{"options": {root: root for root in (ticker, f"2{ticker}")}}],
        }
        records.append(record | {"follows": [FIRST_MEMO + number - 1]} if one_root and number else record)
    return _written(directory, records)


def _written(directory: Path, records: list[Fields]) -> list[Fields]:
    for record in records:
        path = directory / record["date"][:4] / f"{record['memo']}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        text = yaml.dump(record, Dumper=yaml.CSafeDumper, sort_keys=False, default_flow_style=None, width=120)
        path.write_text(text, encoding="utf-8")
    return records
