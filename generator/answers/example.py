"""The figures of a page's worked example: the memo's own, the record's, or round ones."""

from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from math import ceil
from statistics import median_high

from ..catalog.adjustment import Contract
from ..contracts.events import CashInLieu
from ..contracts.exercise import Side
from ..contracts.fairness import prices_before
from ..contracts.numbers import decimal_places
from ..errors import AdjustbookError

_FIRST_PRICE = 60
# (prices below this, the usual gap between strikes)
_STRIKE_STEPS = ((1, Fraction(1, 20)), (10, Fraction(1, 2)), (25, Fraction(1)), (500, Fraction(5)))


@dataclass(frozen=True)
class Example:
    """`from_memo` is about the prices. No memo's example has a strike, so that is always an illustration."""

    prices: dict[str, Fraction]
    strike: Fraction
    side: Side
    from_memo: bool


@lru_cache(maxsize=16)  # a contract's page and its answer both ask
def example_for(contract: Contract) -> Example:
    printed, made_up = contract.adjustment.group.stated.examples, contract.record.example
    given = printed[0].prices if printed else made_up.prices
    prices = {ticker: given.get(ticker, price) for ticker, price in _round_prices(contract).items()}
    side: Side = "call" if contract.terms.deliverable else "put"
    return Example(prices, made_up.strike or _strike(contract, prices), side, bool(printed))


def strike_step(price: Fraction) -> Fraction:
    step = next((step for limit, step in _STRIKE_STEPS if price < limit), None)
    return step or Fraction(10 ** (len(str(price // 1)) - 2))


def strike_below(price: Fraction) -> Fraction:
    """A round strike at which a call is a little in the money."""
    if price <= 0:
        return Fraction(5)
    step = strike_step(price)
    return max(ceil(price / step) - 1, 1) * step


def strikes_around(price: Fraction) -> list[Fraction]:
    below = strike_below(price)
    return [strike for steps in range(-1, 3) if (strike := below + steps * strike_step(price or below)) > 0]


def price_before(contract: Contract, prices: dict[str, Fraction]) -> Fraction:
    """The formula's price just before the memo's events."""
    steps = contract.outcome.steps
    if not steps:
        change = contract.outcome.strike
        return (contract.formula.value(prices) + change.reduction) * change.divisor
    return steps[0].before.formula.value(prices_before(steps, prices))


def _strike(contract: Contract, prices: dict[str, Fraction]) -> Fraction:
    """What a round strike became, since those are the strikes that holders have."""
    if contract.terms.deliverable.undetermined:
        return strike_below(Fraction(_FIRST_PRICE))
    if contract.outcome.strike.changes:
        with suppress(AdjustbookError):
            return contract.outcome.strike.apply(strike_below(price_before(contract, prices)))
    return strike_below(contract.formula.price(prices))


def _round_prices(contract: Contract) -> dict[str, Fraction]:
    prices = {}
    for place, (ticker, factor) in enumerate(contract.formula.coefficients.items()):
        price = 2 if is_right(contract, ticker) else (_FIRST_PRICE, 20, 10)[min(place, 2)]
        if place == 0 and factor.denominator <= 1000 and (factor.denominator > price or decimal_places(factor) is None):
            # After a 1-for-7 reverse split, 56 divides evenly where 60 does not.
            price = factor.denominator * max(1, price // factor.denominator) if factor.numerator == 1 else price
        prices[ticker] = Fraction(price)
    return prices | _hinted_prices(contract, prices)


def _hinted_prices(contract: Contract, prices: dict[str, Fraction]) -> dict[str, Fraction]:
    """Round prices near the memo's own figures, so that a page does not show one stock at two far-apart prices."""
    events = (step.event for step in contract.outcome.steps)
    hints = {x.of: x.price for x in events if isinstance(x, CashInLieu) and x.of in prices}
    if (strikes := contract.adjustment.group.stated.strikes) and list(contract.formula.coefficients.values()) == [1]:
        hints[next(iter(prices))] = median_high(new.value for new in strikes.values())
    return {ticker: strike_below(price) + strike_step(price) for ticker, price in hints.items()}


def is_right(contract: Contract, ticker: str) -> bool:
    """Whether a security is a right or a warrant."""
    security = contract.adjustment.securities.get(ticker)
    return security is not None and any(word in security.share_class.lower() for word in ("right", "warrant"))
