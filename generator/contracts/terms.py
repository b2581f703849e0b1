"""A contract's terms, and what an adjustment does to its strike."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from ..errors import AdjustbookError
from .deliverable import Deliverable, Kind, Line
from .formula import Formula
from .numbers import ONE, ZERO, money, rounded

HUNDRED = Fraction(100)


@dataclass(frozen=True)
class Terms:
    """The multiplier turns a strike or a premium into dollars. It is not the share count."""

    multiplier: Fraction
    deliverable: Deliverable

    @classmethod
    def standard_for(cls, ticker: str) -> "Terms":
        return cls(HUNDRED, Deliverable((Line(Kind.SHARES, HUNDRED, ticker),)))

    @cached_property
    def standard(self) -> bool:
        """100 shares of one security and nothing else, with a multiplier of 100."""
        return self.multiplier == HUNDRED and [(x.kind, x.amount) for x in self.deliverable] == [(Kind.SHARES, HUNDRED)]

    @cached_property
    def formula(self) -> Formula:
        return Formula.of(self.deliverable, self.multiplier)

    def same_as(self, other: "Terms") -> bool:
        """Whether the figures are equal, whatever the order and the remarks of the lines."""
        mine, theirs = ({(x.kind, x.of, x.amount) for x in terms.deliverable} for terms in (self, other))
        return self.multiplier == other.multiplier and mine == theirs


@dataclass(frozen=True)
class StrikeChange:
    """New strike = old strike / divisor - reduction, to the cent. `table` holds strikes that a memo dictates."""

    divisor: Fraction = ONE
    reduction: Fraction = ZERO
    table: tuple[tuple[Fraction, Fraction], ...] = ()

    @cached_property
    def by_rule(self) -> bool:
        return self.divisor != 1 or self.reduction != 0

    @cached_property
    def changes(self) -> bool:
        return self.by_rule or any(old != new for old, new in self.table)

    def then(self, later: "StrikeChange") -> "StrikeChange":
        return StrikeChange(self.divisor * later.divisor, self.reduction / later.divisor + later.reduction)

    def since(self, earlier: "StrikeChange") -> "StrikeChange":
        """What is left to do once `earlier`, the first part of this change, has been done."""
        divisor = self.divisor / earlier.divisor
        table = () if earlier.changes else self.table
        return StrikeChange(divisor, self.reduction - earlier.reduction / divisor, table)

    def unrounded(self, strike: Fraction) -> Fraction:
        return strike / self.divisor - self.reduction

    def apply(self, strike: Fraction) -> Fraction:
        if strike in (listed := dict(self.table)):
            return listed[strike]
        if not self.changes:
            return strike
        if not self.by_rule:
            raise AdjustbookError(f"the memo lists new strikes one by one, and the strike {money(strike)} is not there")
        new = rounded(self.unrounded(strike))
        if new <= 0:
            raise AdjustbookError(
                f"the adjustment leaves nothing of the strike {money(strike)}; only OCC can say what that strike became"
            )
        return new
