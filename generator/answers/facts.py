"""All that an answer is worked from: a contract's terms, and what is known about them, as plain data.

The terms may come from a memo, from the reader, or from an estimate. The browser gets the same data as JSON.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from functools import lru_cache
from typing import Any

from ..catalog.settlements import Settlement
from ..contracts.deliverable import Kind, Line
from ..contracts.events import Event
from ..contracts.holdings import unit_changes
from ..contracts.numbers import ZERO, exact, rounded
from ..contracts.terms import StrikeChange, Terms
from .lines import Values

_STRIKE_GRID = Fraction(1, 2)  # listed strikes are nearly all multiples of this


@dataclass(frozen=True)
class EarlierStrikes:
    """How the memo changed the strikes and the count of the options that were open on `start`."""

    start: date
    strike: StrikeChange
    factor: Fraction
    cause: str

    def before(self, strike: Fraction) -> Fraction | None:
        """The strike that became this one, or None if rounding leaves that open."""
        if listed := [old for old, new in self.strike.table if new == strike]:
            return listed[0]
        if not self.strike.by_rule:
            return None
        unrounded = (strike + self.strike.reduction) * self.strike.divisor
        usual = rounded(unrounded / _STRIKE_GRID, 0) * _STRIKE_GRID
        return next((x for x in (usual, rounded(unrounded)) if rounded(self.strike.unrounded(x)) == strike), None)


@dataclass(frozen=True)
class Facts:
    """`values` are conditions and blanks for the table of lines, and each of `notes` gives those of one further line.

    `units` names what is not a share, such as a warrant. `events` are what happened to the shares on `start`, or None
    if that is not known. `tickers_before` are the securities that the contract delivered until then.
    """

    root: str
    terms: Terms
    values: Values
    units: Mapping[str, str] = field(default_factory=dict)
    notes: Sequence[Values] = ()
    start: date | None = None
    accelerated: date | bool = False
    events: Sequence[Event] | None = ()
    tickers_before: Sequence[str] = ()
    settlements: Sequence[Settlement] = ()
    earlier: EarlierStrikes | None = None

    def at_expiry(self, on: date | None) -> "Facts":
        """The facts of an option with an expiry. Cash in lieu that is set by `on` governs it, even once expired."""
        deliverable = self.terms.deliverable
        for settlement in self.settlements:
            if on is None or settlement.start <= on:
                deliverable = deliverable.exchange(Kind.CASH_IN_LIEU, settlement.of, [Line(Kind.CASH, settlement.cash)])
        if deliverable is self.terms.deliverable:
            return self
        return replace(self, terms=Terms(self.terms.multiplier, deliverable))

    def for_browser(self) -> dict[str, Any]:
        """The same as JSON, without what is empty. facts.js reads it."""
        earlier, accelerated = self.earlier, self.accelerated
        data = {
            "root": self.root,
            "multiplier": exact(self.terms.multiplier),
            "lines": [[x.kind, exact(x.amount), x.of, x.approximate, exact(x.fee)] for x in self.terms.deliverable],
            "values": {name: value for name, value in self.values.items() if value},
            "units": self.units,
            "notes": self.notes,
            "start": self.start and str(self.start),
            "accelerated": accelerated if isinstance(accelerated, bool) else str(accelerated),
            "events": "unknown" if self.events is None else list(map(_event_for_browser, self.events)),
            "tickersBefore": self.tickers_before,
            "settlements": [[x.of, exact(x.cash), exact(x.price), x.memo, str(x.start)] for x in self.settlements],
            "earlier": earlier and _earlier_for_browser(earlier),
        }
        return {key: value for key, value in data.items() if value}


def _earlier_for_browser(earlier: EarlierStrikes) -> dict[str, Any]:
    change = earlier.strike
    return {
        "start": str(earlier.start),
        "cause": earlier.cause,
        "factor": exact(earlier.factor),
        "rule": [exact(change.divisor), exact(change.reduction)] if change.by_rule else None,
        "strikes": [[exact(old), exact(new)] for old, new in change.table],
    }


@lru_cache(maxsize=16)  # each of a memo's roots has the same events
def _event_for_browser(event: Event) -> dict[str, Any]:
    """What one unit of each kind of line becomes, so that the browser needs no rule for the event."""
    becomes = {}
    for kind in (Kind.SHARES, Kind.CASH_IN_LIEU, Kind.UNDETERMINED, Kind.ESTIMATED_VALUE):
        changes = unit_changes(event, kind)
        rows = None if changes is None else [[x.kind, exact(x.rate), x.of, x.cut] for x in changes if x.rate != ZERO]
        if rows != [[kind, "1", event.of, False]]:
            becomes[kind.value] = rows
    return {"of": event.of, "fractions": event.fractions, "becomes": becomes}
