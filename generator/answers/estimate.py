"""What an event that the reader describes would do to a standard contract, by OCC's general rules.

templates/assets/adjustbook/estimate.js mirrors this, with these patterns.
"""

import re
from dataclasses import replace
from fractions import Fraction
from typing import Any

from ..contracts.deliverable import Deliverable, Kind
from ..contracts.events import CashDividend, Distribution, Event, EventError, Merger, Split, Step
from ..contracts.numbers import ZERO, exact, money, quantity, rounded
from ..contracts.option_symbol import for_javascript
from ..contracts.terms import Terms
from .facts import Facts
from .given import NUMBER, Part, capitals, number, read_parts, stock_of, tidied, units_of
from .lines import Lines
from .phrases import in_words
from .position import Change

_LEAST_ADJUSTED_DIVIDEND = Fraction(1, 8)

_RATIO = rf"(?P<new>{NUMBER})[ -]?(?:FOR|TO|:)[ -]?(?P<old>{NUMBER})"
_SPLIT = r"(?:(?P<reverse>REVERSE)[ -])?(?:STOCK |SHARE )?SPLIT"
_SPIN_OFF = r"(?:SPIN[ -]?OFF|DISTRIBUTION|(?P<unit>RIGHTS|WARRANTS))"
_MERGER = r"(?:(?:ALL[ -])?CASH )?(?:MERGER|BUY[ -]?OUT|ACQUISITION|ACQUIRED|BOUGHT OUT)"
_DIVIDEND = r"(?:SPECIAL )?(?:CASH )?DIVIDEND"
_GIVES = r":?(?: OF| FOR| AT| INTO)? (?P<gets>.+?)(?: (?:PER|A|FOR EACH) SHARE|/SHARE)?"
EVENTS = tuple(
    (kind, rf"^(?:AN? )?{pattern}\.?$")
    for kind, pattern in (
        ("split", rf"{_SPLIT}:?(?: OF)? {_RATIO}"),
        ("split", rf"{_RATIO} {_SPLIT}"),
        ("distribution", _SPIN_OFF + _GIVES),
        ("merger", _MERGER + _GIVES),
        ("dividend", _DIVIDEND + _GIVES),
        ("dividend", rf"(?P<gets>\${NUMBER}) {_DIVIDEND}"),
    )
)


def estimate(lines: Lines, typed: str, root: str) -> Change:
    """The adjustment that the event would bring to a standard option with this root."""
    stock, text = stock_of(root), tidied(lines, typed).replace("\n", " ")
    event, cause, units = _read_event(lines, text, stock)
    before = Terms.standard_for(stock)
    small = isinstance(event, CashDividend) and event.amount < _LEAST_ADJUSTED_DIVIDEND
    try:
        step = Step(event, before, before) if small else event.apply(before)
    except EventError:
        raise lines.refusal("event_leaves_fraction", part=cause) from None
    paid = (replace(x, amount=rounded(x.amount)) if x.in_dollars else x for x in step.after.deliverable)
    terms = Terms(step.after.multiplier, Deliverable.of(paid))
    values: dict[str, str | bool] = {
        "estimate": True,
        "cause": cause,
        "estimated_change": _change_in_words(step),
        "estimated_dividend": isinstance(event, CashDividend) and not small,
        "small_dividend": small,
    }
    facts = Facts(root, terms, values, units, accelerated=terms.deliverable.cash_only)
    return Change(replace(facts, events=[event], tickers_before=[stock]), step.strike, step.contracts)


def patterns_for_browser() -> dict[str, Any]:
    """The patterns for estimate.js."""
    return {"events": [[kind, for_javascript(pattern)] for kind, pattern in EVENTS]}


def _read_event(lines: Lines, text: str, stock: str) -> tuple[Event, str, dict[str, str]]:
    """The event, its name in words, and the units of the securities that it gives."""
    tried = ((kind, re.match(pattern, capitals(text))) for kind, pattern in EVENTS)
    kind, found = next(((kind, x) for kind, x in tried if x), ("", None))
    if found is None:
        raise lines.refusal("event_not_understood", part=text)
    if kind == "split":
        return *_split(lines, found, text, stock), {}
    gets = text[found.start("gets") : found.end("gets")]
    parts = list(read_parts(lines, gets, "", refusal="event_part_not_understood"))
    if unclear := [part for part in parts if _is_unclear(part)]:
        raise lines.refusal("event_part_not_understood", part=unclear[0].text)
    basket = Deliverable.of(part.line for part in parts)
    shares, cash = tuple((x.of, x.amount) for x in basket if x.of), basket.amount(Kind.CASH)
    units = units_of(parts)
    if unit := found.groupdict().get("unit"):
        units |= {ticker: unit.lower().removesuffix("s") for ticker, _ in shares}
    if not basket:
        raise lines.refusal("event_changes_nothing", part=text)
    if kind == "dividend":
        if shares:
            raise lines.refusal("event_not_understood", part=text)
        return CashDividend(stock, cash, reduces_strike=True), lines.say("event_dividend", per_share=money(cash)), {}
    if kind == "distribution" and (cash or stock in dict(shares)):
        raise lines.refusal("event_needs_new_shares", part=gets)
    event = Merger(stock, shares, cash) if kind == "merger" else Distribution(stock, shares)
    return event, lines.say(f"event_{kind}", per_share=in_words(lines, basket, units)), units


def _is_unclear(part: Part) -> bool:
    """Whether a part is no exact amount for one share. A rate such as 2,884 may have a decimal comma."""
    line = part.line
    if line.kind is Kind.CASH:
        return line.approximate
    return line.kind is not Kind.SHARES or not line.of[:1].isalpha() or bool(re.match("[0-9]+,", part.text))


def _split(lines: Lines, found: re.Match[str], text: str, stock: str) -> tuple[Event, str]:
    new, old = number(lines, found["new"]), number(lines, found["old"])
    if new == old or ZERO in (new, old):
        raise lines.refusal("event_changes_nothing", part=text)
    if found["reverse"]:
        new, old = sorted((new, old))
    name = "event_reverse_split" if new < old else "event_split"
    return Split(stock, new, old), lines.say(name, new=exact(new), old=exact(old))


def _change_in_words(step: Step) -> str:
    """What happens to the count and the strike, to follow a sentence about the deliverable."""
    strike = step.strike
    count = f", each contract would become {quantity(step.contracts)}" * (step.contracts != 1)
    if strike.reduction:
        return f", and its strike would be reduced by {money(strike.reduction)}"
    if strike.divisor != 1:
        return f"{count}, and the strike would be divided by {exact(strike.divisor)}"
    return ", and its strike would not change"
