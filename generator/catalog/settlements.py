"""Cash in lieu that a later memo set. It also governs exercises from before that memo, which were waiting for it."""

from dataclasses import dataclass
from datetime import date
from fractions import Fraction

from ..contracts.deliverable import Deliverable, Kind, Line
from ..contracts.events import CashInLieu, Merger, Rename, Split
from ..contracts.numbers import ONE
from ..contracts.terms import Terms
from .adjustment import Adjustment, Contract
from .catalog import Catalog


@dataclass(frozen=True)
class Settlement:
    """From `start`, by `memo`, a contract's pending fraction of `of` is `cash` dollars, at `price` for a share."""

    of: str
    cash: Fraction
    price: Fraction
    memo: int
    start: date


def settlements(catalog: Catalog, contract: Contract) -> list[Settlement]:
    """One for each of the contract's pending fractions whose cash a later memo sets."""
    fractions = [line for line in contract.terms.deliverable if line.kind is Kind.CASH_IN_LIEU]
    if not fractions:
        return []
    history = catalog.history(contract.root_change)
    later = [change.adjustment for change in history[history.index(contract.root_change) + 1 :]]
    return [found for line in fractions if (found := _settlement(line, contract.terms.deliverable, later))]


def _settlement(fraction: Line, before: Deliverable, later: list[Adjustment]) -> Settlement | None:
    ticker = fraction.of
    for adjustment in later:
        record, after = adjustment.record, adjustment.final.terms.deliverable
        for event in adjustment.events:
            if event.of != ticker:
                continue
            if isinstance(event, CashInLieu):
                paid = CashInLieu(fraction.of, event.price).apply(Terms(ONE, Deliverable((fraction,))))
                cash = paid.after.deliverable.amount(Kind.CASH)
                return Settlement(fraction.of, cash, event.price, record.memo, record.start)
            if isinstance(event, Split | Merger):
                return None  # any later price is that of another share
            if isinstance(event, Rename):
                ticker = event.to
        if not after.find(Kind.CASH_IN_LIEU, ticker):
            return _settlement_in(fraction, before, adjustment, ticker)
        before = after
    return None


def _settlement_in(fraction: Line, before: Deliverable, adjustment: Adjustment, ticker: str) -> Settlement | None:
    """The cash that a memo with no event prints in the fraction's place, if nothing else has changed."""
    after = adjustment.final.terms.deliverable
    cash = after.amount(Kind.CASH) - before.amount(Kind.CASH)
    expected = before.exchange(Kind.CASH_IN_LIEU, ticker, [Line(Kind.CASH, cash)])
    if adjustment.events or cash <= 0 or not Terms(ONE, expected).same_as(Terms(ONE, after)):
        return None
    record = adjustment.record
    return Settlement(fraction.of, cash, (cash + fraction.fee) / fraction.amount, record.memo, record.start)
