"""Shares held beside options: what an event makes of them, and how many contracts they could deliver for.

A holding goes through the same events as a deliverable, but its fraction is cut once, not once for each contract.
templates/assets/adjustbook/holdings.js mirrors this, from the table that `unit_changes` gives.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from .deliverable import Deliverable, Kind, Line
from .events import CashDividend, CashInLieu, Event, EventError, Step
from .numbers import ONE, ZERO, rounded
from .terms import Terms

_SECURITIES = (Kind.SHARES, Kind.UNDETERMINED)
# So many units that rounding their cash to the cent loses nothing.
_MANY = Fraction(10**40)


def after_events(held: Deliverable, events: Iterable[Event]) -> Deliverable:
    """What a holding became, with the cash that it was paid. Raises EventError where no rule says."""
    for event in events:
        if step := _step(held, event):
            order = [line.of for line in held]
            lines = (replace(x, amount=rounded(x.amount)) if x.in_dollars else x for x in step.after.deliverable)
            held = Deliverable.of(sorted(lines, key=lambda x: order.index(x.of) if x.of in order else len(order)))
    return held


def _step(held: Deliverable, event: Event) -> Step | None:
    """The event applied to a holding, or None if the holding has nothing that it acts on."""
    if isinstance(event, CashInLieu) and not held.find(Kind.CASH_IN_LIEU, event.of):
        return None
    if all(line.of != event.of for line in held):
        return None
    if isinstance(event, CashDividend):
        event = replace(event, reduces_strike=False)  # shares have no strike, so they always get the cash
    # With a multiplier of 1, a holding of 100 shares is not taken for a standard contract.
    return event.apply(Terms(ONE, held))


@dataclass(frozen=True)
class UnitChange:
    """One unit of a line becomes `rate` units of another. If it is `cut`, only whole shares are issued."""

    kind: Kind
    of: str
    rate: Fraction
    cut: bool


def unit_changes(event: Event, kind: Kind) -> list[UnitChange] | None:
    """What the event makes of one unit of a line of its security, or None if no rule says."""
    line = Line(kind, _MANY, event.of)
    try:
        step = _step(Deliverable((line,)), replace(event, fractions="cash_in_lieu"))
    except EventError:
        return None
    if step is None:
        return [UnitChange(kind, event.of, ONE, cut=False)]
    issued = {part.of for part in step.working if part.of and part.held}
    lines = Deliverable.of(replace(x, kind=Kind.SHARES) if x.of in issued else x for x in step.after.deliverable)
    return [UnitChange(x.kind, x.of, x.amount / _MANY, x.of in issued) for x in lines]


@dataclass(frozen=True)
class Cover:
    """Of `contracts` that would deliver `needed`, the holdings could deliver for `covered`. Cash is left out."""

    contracts: int
    covered: int
    needed: Deliverable
    shortfall: Deliverable


def cover(held: Deliverable, obligations: Sequence[tuple[Deliverable, int]]) -> Cover:
    """How far a holding covers short calls and long puts, each given as one contract's deliverable and a count.

    Where the contracts differ, those that deliver the fewest shares are covered first.
    """
    owned = _securities(held)
    left, needed, covered = dict(owned), dict[str, Fraction](), 0
    each_needs = [(_securities(deliverable), count) for deliverable, count in obligations]
    for each, count in sorted(each_needs, key=lambda pair: sum(pair[0].values())):
        possible = min([count, *(left.get(ticker, ZERO) // shares for ticker, shares in each.items())])
        covered += possible
        for ticker, shares in each.items():
            left[ticker] = left.get(ticker, ZERO) - shares * possible
            needed[ticker] = needed.get(ticker, ZERO) + shares * count
    lacking = {ticker: max(shares - owned.get(ticker, ZERO), ZERO) for ticker, shares in needed.items()}
    return Cover(sum(count for _, count in obligations), covered, shares_of(needed), shares_of(lacking))


def shares_of(counts: dict[str, Fraction]) -> Deliverable:
    """A holding of so many shares of each ticker."""
    return Deliverable.of(Line(Kind.SHARES, count, ticker) for ticker, count in counts.items())


def _securities(lines: Deliverable) -> dict[str, Fraction]:
    """Shares by ticker. Shares that await a merger's terms still deliver for a contract that awaits the same."""
    counts: dict[str, Fraction] = {}
    for line in lines:
        if line.kind in _SECURITIES:
            counts[line.of] = counts.get(line.of, ZERO) + line.amount
    return counts
