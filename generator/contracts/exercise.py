"""What changes hands when a position is exercised."""

from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import cached_property
from typing import Literal

from .deliverable import Deliverable, Prices
from .formula import Formula
from .numbers import CENT, ZERO, rounded
from .terms import Terms

Side = Literal["call", "put"]
Moneyness = Literal["in", "at", "out"]


@dataclass(frozen=True)
class Valuation:
    """A position's deliverable at given prices. This is all there is to say of a future.

    A price that is not known is left out of `prices`. The figures that need it exist only if `valued`.
    """

    terms: Terms
    prices: Prices
    contracts: int

    @property
    def formula(self) -> Formula:
        return self.terms.formula

    @cached_property
    def unpriced(self) -> list[str]:
        return [ticker for ticker in self.formula.coefficients if ticker not in self.prices]

    @property
    def valued(self) -> bool:
        return not self.unpriced and not self.formula.undetermined

    @cached_property
    def price(self) -> Fraction:
        return self.formula.price(self.prices)

    @cached_property
    def position(self) -> Deliverable:
        return self.terms.deliverable.times(self.contracts)

    @cached_property
    def deliverable_value(self) -> Fraction:
        return rounded(self.position.worth(self.prices))


@dataclass(frozen=True)
class Exercise(Valuation):
    """`premium_amount` is in dollars for the whole position, since a later split does not change what was paid."""

    strike: Fraction
    side: Side
    short: bool = False
    premium_amount: Fraction | None = None

    @cached_property
    def exercise_amount(self) -> Fraction:
        """Strike x multiplier, never strike x shares."""
        return self.strike * self.terms.multiplier * self.contracts

    @cached_property
    def holder_gain(self) -> Fraction:
        return self._sign * (self.deliverable_value - self.exercise_amount)

    @cached_property
    def distance(self) -> Fraction:
        return abs(self.price - self.strike)

    @cached_property
    def moneyness(self) -> Moneyness:
        if self.distance < CENT:
            return "at"
        return "in" if (self.price > self.strike) == (self.side == "call") else "out"

    @property
    def quote(self) -> Fraction:
        """The worth on exercise, as an option's price is quoted: per unit of the multiplier."""
        return self.distance if self.moneyness == "in" else ZERO

    @property
    def profit(self) -> Fraction | None:
        """At expiration, for this side. A holder need not exercise, so loses no more than the premium."""
        if self.premium_amount is None or not self.valued:
            return None
        return (max(self.holder_gain, ZERO) - self.premium_amount) * (-1 if self.short else 1)

    @property
    def threshold_of(self) -> str | None:
        """The security to solve for: the one without a price, or else the first."""
        if self.formula.undetermined or len(self.unpriced) > 1:
            return None
        return next(iter(self.unpriced or self.formula.coefficients), None)

    @cached_property
    def exact_threshold(self) -> Fraction | None:
        return self._solved(self.strike)

    @property
    def threshold_price(self) -> Fraction | None:
        return None if self.exact_threshold is None else rounded(self.exact_threshold)

    @property
    def break_even_target(self) -> Fraction | None:
        """The formula's price at which the profit is zero."""
        if self.premium_amount is None:
            return None
        return self.strike + self._sign * self.premium_amount / (self.terms.multiplier * self.contracts)

    @cached_property
    def exact_break_even(self) -> Fraction | None:
        return None if self.break_even_target is None else self._solved(self.break_even_target)

    @property
    def break_even_price(self) -> Fraction | None:
        return None if self.exact_break_even is None else rounded(self.exact_break_even)

    def _solved(self, target: Fraction) -> Fraction | None:
        return self.formula.solve(self.threshold_of, self.prices, target) if self.threshold_of else None

    @property
    def _sign(self) -> int:
        return 1 if self.side == "call" else -1


def settlement_days(exercised: date) -> int:
    """Business days from an exercise to its settlement: the N of T+N."""
    if exercised <= date(2017, 9, 4):
        return 3
    return 2 if exercised <= date(2024, 5, 27) else 1
