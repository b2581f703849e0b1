"""A reader's whole position at given prices: the one computed object behind an answer's text and its JSON.

templates/assets/adjustbook/scenario.js mirrors this.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from functools import cached_property

from ..contracts.deliverable import Deliverable, Kind, Prices
from ..contracts.events import CashInLieu, EventError
from ..contracts.exercise import Exercise, Valuation
from ..contracts.holdings import after_events, shares_of
from ..contracts.numbers import ZERO, exact
from ..contracts.portfolio import Portfolio
from ..errors import AdjustbookError
from .lines import Lines, Values
from .position import Leg

# By ticker. The ticker is empty where the reader gave none.
Amounts = Mapping[str, Fraction]


@dataclass(frozen=True)
class Shares:
    """The shares as they were `given`, and what they are `now`: None if the change of `unknown_on` does not say."""

    given: Deliverable
    cost: Fraction | None
    now: Deliverable | None
    unknown_on: date | None = None


@dataclass(frozen=True)
class Scenario:
    """The first leg is the option that was asked about. `values` say which figures are made up or assumed."""

    legs: Sequence[Leg]
    prices: Prices
    shares: Shares | None = None
    values: Values = field(default_factory=dict)

    @cached_property
    def results(self) -> list[Valuation]:
        """Each leg's figures. One that ends on the other side of an adjustment from the first gets no prices."""
        return [leg.valued({} if self.apart(leg) else self.prices) for leg in self.legs]

    @property
    def tickers(self) -> list[str]:
        """The securities whose prices the answer can use."""
        baskets = [leg.facts.terms.deliverable for leg in self.legs]
        baskets += [self.shares.now] if self.shares and self.shares.now else []
        return list(dict.fromkeys(ticker for basket in baskets for ticker in basket.tickers))

    def apart(self, leg: Leg) -> str | None:
        """`expired_earlier` or `expires_later`, if an adjustment falls between this leg's expiry and the first's."""
        first = self.legs[0]
        if _changed_after(first, leg):
            return "expired_earlier"
        return "expires_later" if _changed_after(leg, first) else None

    @property
    def same_expiry(self) -> bool:
        return len({leg.expires or leg.expiry for leg in self.legs}) == 1

    @cached_property
    def portfolio(self) -> Portfolio | None:
        """The position as a whole, or None if there is no option."""
        pairs = zip(self.legs, self.results, strict=True)
        together = [result for leg, result in pairs if isinstance(result, Exercise) and not self.apart(leg)]
        if not together:
            return None
        held, cost = (self.shares.now, self.shares.cost) if self.shares else (None, None)
        comparable = self.same_expiry and len(together) == len(self.legs) and not (self.shares and held is None)
        return Portfolio(together, self.prices, held, cost, comparable)


def _changed_after(leg: Leg, other: Leg) -> bool:
    """Whether `leg` has been through an event that came after `other` expired."""
    expiry = other.expiry
    facts = (change.facts for change in leg.done if change.facts.events != ())
    return expiry is not None and any(x.start and x.start > expiry for x in facts)


def securities_of(leg: Leg) -> list[str]:
    """The securities that an option delivered when it was seen."""
    if leg.done:
        return list(leg.done[0].facts.tickers_before)
    return list(dict.fromkeys(line.of for line in leg.facts.terms.deliverable if line.of))


def company_of(leg: Leg) -> set[str]:
    """Every root and ticker that an option has had to do with, to tell whether two options are on one company."""
    every = (leg.facts, *(change.facts for change in leg.done))
    names = {name for x in every for name in (x.root, *x.tickers_before, *(line.of for line in x.terms.deliverable))}
    return names - {""}


def check_one_company(lines: Lines, legs: Sequence[Leg]) -> None:
    """Refuse a leg that has nothing to do with the first."""
    first = legs[0]
    for leg in legs[1:]:
        if leg.seen and first.seen and company_of(leg).isdisjoint(company_of(first)):
            raise lines.refusal("leg_other_company", part=leg.seen.root or leg.seen.name, root=first.seen.root)


def shares_beside(lines: Lines, legs: Sequence[Leg], counts: Amounts, costs: Amounts) -> Shares | None:
    """The reader's shares, taken through the same events as the first option. None if there are none to speak of."""
    if not counts:
        if costs:
            raise lines.refusal("cost_without_shares", part="")
        return None
    first = legs[0]
    if first.seen is None:
        raise lines.refusal("shares_need_strike")
    then = securities_of(first) or list(first.facts.tickers_before)
    now = (line.of for leg in legs for line in leg.facts.terms.deliverable if line.of)
    known = list(dict.fromkeys([*then, *(x for leg in legs for x in securities_of(leg)), *now]))
    counts = _with_tickers(counts, then, lines.refusal("shares_need_ticker", **_sample(counts, known)))
    costs = _with_tickers(costs, list(counts), lines.refusal("cost_needs_ticker", **_sample(costs, list(counts))))
    if strays := [ticker for ticker in counts if known and ticker not in known]:
        raise lines.refusal("shares_of_other", part=strays[0], root=", ".join(known))
    if strays := [ticker for ticker in costs if ticker not in counts]:
        raise lines.refusal("cost_without_shares", part=f"{strays[0]} ")
    given = shares_of(dict(counts))
    priced = bool(costs) and all(line.of in costs for line in given)
    cost = sum((line.amount * costs[line.of] for line in given), ZERO) if priced or not given else None
    return _through_changes(first, given, cost)


def _sample(amounts: Amounts, tickers: Sequence[str]) -> dict[str, str]:
    return {"root": next(iter(tickers), "TICKER"), "part": exact(amounts.get("", ZERO))}


def _with_tickers(amounts: Amounts, tickers: Sequence[str], unclear: AdjustbookError) -> Amounts:
    """An amount with no ticker is that of the only security. No shares at all need no ticker."""
    if "" not in amounts:
        return amounts
    if len(amounts) > 1 or not tickers or (len(tickers) > 1 and amounts[""]):
        raise unclear
    return {tickers[0]: amounts[""]}


def _through_changes(leg: Leg, given: Deliverable, cost: Fraction | None) -> Shares:
    held = given
    for facts in (change.facts for change in leg.done if given):
        if facts.events is None:
            return Shares(given, cost, None, facts.start)
        try:
            held = after_events(held, facts.events)
        except EventError:
            return Shares(given, cost, None, facts.start)
    deliverable = leg.facts.terms.deliverable
    paid = (CashInLieu(x.of, x.price) for x in leg.facts.settlements if not deliverable.find(Kind.CASH_IN_LIEU, x.of))
    return Shares(given, cost, after_events(held, paid))
