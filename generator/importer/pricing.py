"""The formulas that a memo prints, and its worked examples."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from ..catalog.occ_list.grammar import ROOTS, Cursor, roots_in
from .crosschecks import example_holds
from .patterns import NEW, NUMBER, TICKER, Fields, Gap, figure

_PRICE = rf"({TICKER})(?: [a-z]{{1,9}}){{0,3}}? (?:closes|closed|trades|trading|close) at \$?({NUMBER})"
_MORE_ARITHMETIC = re.compile(r"[-+/=] ?[0-9A-Z$(.]|\([A-Z0-9]|(?:x|plus|less|minus) |\$? ?[0-9]")


@dataclass(frozen=True)
class Equation:
    """`field` is `formulas` or `examples`."""

    roots: list[str]
    field: str
    value: str | Fields | Gap


def read_equations(prose: str, roots: Collection[str], tickers: Collection[str]) -> Iterator[Equation]:
    since, formula = 0, ""
    for left in re.finditer(rf"(?<![A-Za-z0-9/])({ROOTS}) ?= ?", prose):
        names = roots_in(left[1])
        like_a_root = any(x in roots or x[-1].isdigit() for x in names)
        if left.start() < since or not (like_a_root or prose.endswith(": ", 0, left.start())):
            continue
        cursor = Cursor(prose, left.end())
        doubt = Gap("this formula was not understood", prose[left.start() : left.end() + 150])
        if worked := cursor.take(rf"([0-9$.,()+x ]{{1,300}})= ?\$?({NUMBER})"):
            lead = prose[max(since, left.start() - 600) : left.start()]
            prices = {ticker: figure(price) for ticker, price in re.findall(_PRICE, lead)}
            yield Equation(names, "examples", {"prices": prices, "price": figure(worked[2])} if prices else doubt)
            if prices and not example_holds(worked[1], figure(worked[2]), list(prices.values()), formula):
                reason = "this calculation disagrees with its result, its prices or the formula"
                yield Equation(names, "examples", Gap(reason, prose[left.start() : cursor.at]))
        else:
            terms = _terms(cursor, tickers)
            whole = terms and not _MORE_ARITHMETIC.match(cursor.ahead())
            formula = " + ".join(terms)
            yield Equation(names, "formulas", f"{'/'.join(names)} = {formula}" if whole else doubt)
        since = cursor.at


def _terms(cursor: Cursor, tickers: Collection[str]) -> list[str]:
    """Without brackets, only a known ticker can follow a number: `+ 90.00 OCC will` is a constant and prose."""
    known = "|".join([*map(re.escape, sorted(tickers, key=len, reverse=True)), "(?!)"])
    bracketed = rf"\((?:{NEW} )?({TICKER})\)"
    terms: list[str] = []
    while not terms or cursor.take(r"\+"):
        if product := cursor.take(rf"\(?({NUMBER})\)? ?(?:x ?)?(?:{NEW} )?(?:{bracketed}|({known})\b(?! ?=| [a-z]))"):
            terms.append(f"{figure(product[1])} ({product[2] or product[3]})")
        elif constant := cursor.take(rf"\$?({NUMBER})"):
            terms.append(figure(constant[1]))
        elif alone := cursor.take(rf"(?:{NEW} )?(?:{bracketed}|({TICKER}))"):
            terms.append(alone[1] or alone[2])
        else:
            return []
    return terms
