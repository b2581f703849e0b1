"""A call's worth on exercise before and after an adjustment, at prices that are consistent with the events."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from .deliverable import Prices
from .events import Step
from .numbers import ONE, ZERO
from .outcome import Outcome
from .terms import Terms


@dataclass(frozen=True)
class Holding:
    """What one old contract amounts to, on one side of the adjustment."""

    terms: Terms
    prices: Prices
    strike: Fraction
    contracts: Fraction = ONE

    @cached_property
    def worth(self) -> Fraction:
        return self.terms.deliverable.worth(self.prices) * self.contracts

    @cached_property
    def exercise_amount(self) -> Fraction:
        return self.strike * self.terms.multiplier * self.contracts

    @property
    def gain(self) -> Fraction:
        return self.worth - self.exercise_amount


@dataclass(frozen=True)
class Comparison:
    """`causes` names each dollar by which the gain moved; `unexplained` is what is left."""

    before: Holding
    after: Holding
    causes: dict[str, Fraction]

    @property
    def unexplained(self) -> Fraction:
        return self.after.gain - self.before.gain - sum(self.causes.values())


def prices_before(steps: Sequence[Step], prices: Prices) -> dict[str, Fraction]:
    earlier = _undone(steps, prices)
    return {ticker: earlier[ticker] for ticker in steps[0].before.deliverable.tickers}


def _undone(steps: Sequence[Step], prices: Prices) -> dict[str, Fraction]:
    """Undo the events, last first. A security that has no price afterwards is gone, and worth nothing."""
    earlier = defaultdict(Fraction, prices)
    for step in reversed(steps):
        earlier[step.event.of] = step.event.price_before(earlier)
    return earlier


def compare(outcome: Outcome, prices: Prices, old_strike: Fraction) -> Comparison:
    """Compare the two sides of an outcome that has steps, given the prices after it."""
    before = Holding(outcome.steps[0].before, prices_before(outcome.steps, prices), old_strike)
    after = Holding(outcome.terms, prices, outcome.strike.apply(old_strike), outcome.contracts)
    causes = dict.fromkeys(("fee", "cash_rounding", "memo_terms", "dropped_fraction", "rounded_up"), ZERO)
    contracts, strike = ONE, old_strike
    for index, step in enumerate(outcome.steps):
        then = _undone(outcome.steps[index + 1 :], prices)
        causes["dropped_fraction"] -= sum(x.fraction * then[x.of] for x in step.working if x.dropped) * contracts
        added = ((1 - x.fraction) * then[x.of] for x in step.working if x.rounded_up and x.fraction)
        causes["rounded_up"] += sum(added) * contracts
        causes["fee"] -= step.fee * contracts
        causes["cash_rounding"] += step.rounding * contracts
        new_strike = step.strike.unrounded(strike)
        if step.terms_from_memo:
            causes["memo_terms"] += (strike * step.before.multiplier - new_strike * step.after.multiplier) * contracts
        contracts, strike = contracts * step.contracts, new_strike
    causes["strike_rounding"] = (strike - after.strike) * outcome.terms.multiplier * contracts
    return Comparison(before, after, {cause: dollars for cause, dollars in causes.items() if dollars})
