"""The positions behind the guide's common questions."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from ..contracts.deliverable import Deliverable
from ..contracts.fairness import compare
from ..contracts.holdings import Cover, after_events, cover
from ..contracts.portfolio import Portfolio
from .worksheet import Worksheet


@dataclass(frozen=True)
class CoveredCall:
    """Calls that were sold against 100 shares each, before the event of `view`."""

    view: Worksheet
    contracts: int

    @property
    def shares(self) -> Deliverable:
        """The holding before the event."""
        return self.view.outcome.steps[0].before.deliverable.times(self.contracts)

    @property
    def holdings(self) -> Deliverable:
        return after_events(self.shares, self.view.adjustment.events)

    @property
    def cover(self) -> Cover:
        return self.covered_by(self.holdings)

    def covered_by(self, holdings: Deliverable) -> Cover:
        return cover(holdings, [(self.view.deliverable, self.contracts)])


class Questions:
    """`examples` are the guide's made-up contracts, by the name of their file."""

    premium = Fraction(1, 5)

    def __init__(self, examples: Mapping[str, Worksheet]) -> None:
        self.reverse = examples["reverse-split"]
        self.merger = examples["merger"]
        self.split = examples["whole-split"]
        # A strike that divides evenly, so that no rounding distracts.
        self.divided = compare(self.split.outcome, self.split.example.prices, Fraction(150))
        self.dividend = examples["strike-cut"]
        self.ahead = examples["anticipated"]
        self.cash = examples["cash-merger"]
        self.cancelled = examples["removal"]
        self.election = examples["election"]
        self.settled = examples["cash-in-lieu"]
        self.fraction = self.settled.outcome.steps[0]
        self.winner = replace(self.reverse.call, premium_amount=self.premium * self.reverse.terms.multiplier)
        # Far below the stock's price, and still above the formula's.
        self.loser = replace(self.reverse.call, strike=Fraction(5))
        self.written = replace(self.merger.call, contracts=3, short=True)
        self.covered_reverse = CoveredCall(self.reverse, 10)
        self.covered_rounded = CoveredCall(examples["rounded-up"], 10)
        self.covered_spin_off = CoveredCall(examples["spin-off"], 2)
        self.sold_spin_off = self.covered_spin_off.covered_by(self.covered_spin_off.shares)
        bought = replace(self.cash.call, strike=Fraction(20), premium_amount=Fraction(210))
        sold = replace(self.cash.call, strike=Fraction(25), premium_amount=Fraction(60), short=True)
        self.spread = Portfolio([bought, sold], {})
        standard = self.cash.outcome.steps[0].before
        self.spread_before = Portfolio([replace(leg, terms=standard) for leg in (bought, sold)], {})
