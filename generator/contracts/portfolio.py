"""A whole position: several options on one company, and perhaps its shares, valued together at expiration.

Against one security's price the profit is a straight line that bends only where an option is at the money, so its
highest and lowest points and its zeros follow from a few prices. templates/assets/adjustbook/portfolio.js mirrors this.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import Literal

from .deliverable import Deliverable, Prices
from .exercise import Exercise
from .holdings import Cover, cover
from .numbers import ZERO, rounded

Extreme = Fraction | Literal["unlimited"]


@dataclass(frozen=True)
class Portfolio:
    """`holdings` is None where no shares are given, and `cost` is what all of them cost.

    It is not `comparable` if the options expire on different days, or if what the shares became is not known.
    """

    legs: Sequence[Exercise]
    prices: Prices
    holdings: Deliverable | None = None
    cost: Fraction | None = None
    comparable: bool = True

    @cached_property
    def tickers(self) -> list[str]:
        """The securities whose prices decide the profit."""
        baskets = (*(leg.terms.deliverable for leg in self.legs), self._held)
        return list(dict.fromkeys(ticker for basket in baskets for ticker in basket.tickers))

    @cached_property
    def cover(self) -> Cover | None:
        if self.holdings is None:
            return None
        delivering = (leg for leg in self.legs if leg.short == (leg.side == "call"))
        return cover(self.holdings, [(leg.terms.deliverable, leg.contracts) for leg in delivering])

    @cached_property
    def shares_value(self) -> Fraction | None:
        held = self.holdings
        if held is None or held.undetermined or any(ticker not in self.prices for ticker in held.tickers):
            return None
        return rounded(held.worth(self.prices))

    @property
    def shares_profit(self) -> Fraction | None:
        return None if self.shares_value is None or self.cost is None else self.shares_value - self.cost

    @cached_property
    def total_profit(self) -> Fraction | None:
        parts = [*(leg.profit for leg in self.legs), ZERO if self.holdings is None else self.shares_profit]
        known = [part for part in parts if part is not None]
        return sum(known, ZERO) if self.comparable and len(known) == len(parts) else None

    @cached_property
    def solved_for(self) -> str | None:
        """The security whose price is varied: the first option's, or else the first that the position has."""
        return self.legs[0].threshold_of or next(iter(self.tickers), None)

    @cached_property
    def has_profile(self) -> bool:
        """Whether the profit is known at every price of `solved_for`."""
        return (
            self.comparable
            and all(leg.premium_amount is not None and not leg.formula.undetermined for leg in self.legs)
            and (self.holdings is None or (self.cost is not None and not self.holdings.undetermined))
            and all(ticker in self.prices or ticker == self.solved_for for ticker in self.tickers)
        )

    def profit_at(self, price: Fraction) -> Fraction:
        """The profit with `solved_for` at this price, before any rounding to the cent. It needs `has_profile`."""
        prices = {**self.prices, self.solved_for or "": price}
        profit = self._held.worth(prices) - (self.cost or ZERO)
        for leg in self.legs:
            gain = (leg.position.worth(prices) - leg.exercise_amount) * (1 if leg.side == "call" else -1)
            profit += (max(gain, ZERO) - (leg.premium_amount or ZERO)) * (-1 if leg.short else 1)
        return profit

    @property
    def max_profit(self) -> Extreme | None:
        return self._extreme(1)

    @property
    def max_loss(self) -> Extreme | None:
        return self._extreme(-1)

    @cached_property
    def break_evens(self) -> list[Fraction]:
        """The prices of `solved_for` at which the profit reaches zero, lowest first."""
        if not (self.has_profile and self.solved_for):
            return []
        zeros = []
        for (low, at_low), (high, at_high) in pairwise(self._corners):
            if at_low != at_high and at_low * at_high <= 0:
                zeros.append(low + (high - low) * at_low / (at_low - at_high))
        last, at_last = self._corners[-1]
        if self._last_slope and at_last * self._last_slope <= 0:
            zeros.append(last - at_last / self._last_slope)
        return list(dict.fromkeys(zeros))

    @property
    def _held(self) -> Deliverable:
        return self.holdings or Deliverable()

    @cached_property
    def _corners(self) -> list[tuple[Fraction, Fraction]]:
        """The price and the profit at zero, and wherever an option is at the money."""
        ticker = self.solved_for or ""
        moving = (leg for leg in self.legs if ticker in leg.formula.coefficients)
        bends = {leg.formula.solve(ticker, self.prices, leg.strike) or ZERO for leg in moving}
        return [(price, self.profit_at(price)) for price in sorted({ZERO, *bends})]

    @cached_property
    def _last_slope(self) -> Fraction:
        last, at_last = self._corners[-1]
        return self.profit_at(last + 1) - at_last

    def _extreme(self, sign: int) -> Extreme | None:
        if not self.has_profile:
            return None
        if sign * self._last_slope > 0:
            return "unlimited"
        return rounded(max(ZERO, *(sign * profit for _, profit in self._corners)))
