"""The pricing formula: a deliverable's worth divided by the multiplier.

A strike is compared with this price, not with any one stock's. OCC writes it `CP1 = 2.884 (CP) + 90.00`.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from .deliverable import Deliverable, Line, Prices, UndeterminedError
from .numbers import ZERO, decimal_places, exact, rounded


@dataclass(frozen=True)
class Term:
    """One term and the lines it comes from. With no ticker it is a constant."""

    ticker: str
    lines: tuple[Line, ...]
    factor: Fraction

    def value(self, prices: Prices) -> Fraction:
        return self.factor * prices[self.ticker] if self.ticker else self.factor

    @cached_property
    def text(self) -> str:
        places = decimal_places(self.factor)
        number = exact(rounded(self.factor, 6), 6) if places is None else exact(self.factor, 2)
        if not self.ticker:
            # A constant is cash over 100, and OCC keeps the cents: $1,260.20 gives 12.6020.
            return number + "0" * (places == 3)
        return self.ticker if self.factor == 1 else f"{number} ({self.ticker})"


@dataclass(frozen=True)
class Formula:
    """`terms` are the known ones. With `undetermined` lines beside them it has no value."""

    terms: tuple[Term, ...]
    undetermined: tuple[Line, ...] = ()

    @classmethod
    def of(cls, lines: Deliverable, multiplier: Fraction) -> "Formula":
        groups = [(name, tuple(x for x in lines if x.priced and x.of == name)) for name in lines.tickers]
        groups += [("", (line,)) for line in lines if line.in_dollars]
        terms = tuple(Term(name, own, sum(x.amount for x in own) / multiplier) for name, own in groups)
        return cls(terms, tuple(lines.undetermined))

    @cached_property
    def coefficients(self) -> dict[str, Fraction]:
        return {term.ticker: term.factor for term in self.terms if term.ticker}

    @property
    def constants(self) -> list[Fraction]:
        return [term.factor for term in self.terms if not term.ticker]

    @cached_property
    def constant(self) -> Fraction:
        return sum(self.constants, ZERO)

    @property
    def shortened(self) -> bool:
        """Whether the text rounds a factor that the calculation keeps exact."""
        return any(decimal_places(term.factor) is None for term in self.terms)

    def value(self, prices: Prices) -> Fraction:
        if self.undetermined:
            raise UndeterminedError(self.undetermined[0].of)
        return sum((term.value(prices) for term in self.terms), ZERO)

    def price(self, prices: Prices) -> Fraction:
        return rounded(self.value(prices))

    def solve(self, ticker: str, prices: Prices, target: Fraction) -> Fraction | None:
        """The unrounded price of one security at which the formula gives `target`, the others held fixed."""
        price = (target - self.value({**prices, ticker: ZERO})) / self.coefficients[ticker]
        return price if price >= 0 else None

    @property
    def expression(self) -> str:
        unknown = ["not yet determined"] * bool(self.undetermined)
        return " + ".join([*(term.text for term in self.terms), *unknown]) or "0.00"

    def text(self, root: str) -> str:
        return f"{root} = {self.expression}"
