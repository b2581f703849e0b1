"""Every figure that a page shows for one contract. Templates only word them."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from ..answers.example import example_for, is_right, price_before, strike_below, strikes_around
from ..catalog.adjustment import Contract
from ..catalog.catalog import Catalog
from ..contracts.assumptions import Assumption
from ..contracts.deliverable import Kind, Line, UndeterminedError
from ..contracts.events import CashInLieu, Distribution, Event, Merger, Step, UndeterminedMerger
from ..contracts.exercise import Exercise, Valuation, settlement_days
from ..contracts.fairness import Comparison, compare
from ..contracts.formula import Term
from ..contracts.numbers import is_tie
from ..errors import AdjustbookError
from .picture import Picture, picture_of

SAMPLE_QUOTE = Fraction(3, 2)


@dataclass(frozen=True)
class StrikeRow:
    old: Fraction
    new: Fraction
    in_memo: bool


class Worksheet:
    def __init__(self, contract: Contract) -> None:
        self.contract = contract
        self.root = contract.root
        self.future = contract.root_change.future
        self.record = contract.record
        self.adjustment = contract.adjustment
        self.group = contract.adjustment.group
        self.securities = contract.adjustment.securities
        self.before = contract.adjustment.before
        self.outcome = contract.outcome
        self.terms = contract.terms
        self.deliverable = contract.terms.deliverable
        self.formula = contract.formula
        self.example = example_for(contract)
        self.valuation = Valuation(self.terms, self.example.prices, 1)
        self.valued = self.valuation.valued
        self.call, self.put = self.at_strike(self.example.strike)
        self.anticipated = self.record.anticipated
        self.unchosen = contract.root_change.old in self.group.unchosen

    def at_strike(self, strike: Fraction) -> tuple[Exercise, Exercise]:
        prices = self.example.prices
        return Exercise(self.terms, prices, 1, strike, "call"), Exercise(self.terms, prices, 1, strike, "put")

    @cached_property
    def events(self) -> list[tuple[Event, Step | None]]:
        """Where OCC departs from the rule, the events happened but there is no working."""
        if self.outcome.steps:
            return [(step.event, step) for step in self.outcome.steps]
        return [(model.event(), None) for model in self.record.events]

    @cached_property
    def kinds(self) -> list[str]:
        """The keys of `kinds` in words.txt that describe this memo."""
        kinds = [self._kind(event) for event, _ in self.events] + ["expiration"] * bool(self.record.expiration)
        return list(dict.fromkeys(kinds)) or ["terms"]

    def _kind(self, event: Event) -> str:
        if isinstance(event, Distribution) and all(is_right(self.contract, name) for name, _ in event.shares):
            return "rights"
        if isinstance(event, Merger | UndeterminedMerger) and event.called != "merger":
            return event.called
        return "cash_merger" if isinstance(event, Merger) and not event.shares else event.kind

    @property
    def plain_price(self) -> bool:
        """Whether the formula is just one stock's price."""
        return list(self.formula.coefficients.values()) == [1] and not self.formula.constant

    @property
    def pricing(self) -> Literal["undetermined", "fixed", "plain", "formula"]:
        """What a strike is compared with: nothing yet, a fixed price, one stock's price, or the formula's."""
        if not self.valued:
            return "undetermined"
        if self.deliverable.cash_only:
            return "fixed"
        return "plain" if self.plain_price else "formula"

    @property
    def spelled_formula(self) -> str:
        """`2.884 x CP + 90.00`, for a reader who has not yet met OCC's `2.884 (CP)`."""
        return self.formula.expression.replace(" (", " \N{MULTIPLICATION SIGN} ").replace(")", "")

    @property
    def picture(self) -> Picture:
        """A memo that only restates the terms has no before and after."""
        restated = not self.events and self.before is not None and self.before.same_as(self.terms)
        return picture_of(None if restated and not self.outcome.strike.changes else self.before, self.outcome)

    @property
    def only_shares_shrank(self) -> bool:
        """A reverse split that left the strike and the multiplier alone, which holders least expect."""
        return (
            "reverse_split" in self.kinds
            and self.before is not None
            and self.before.multiplier == self.terms.multiplier
            and not self.outcome.strike.changes
        )

    def relisted_roots(self, catalog: Catalog) -> list[str]:
        """The old option roots under which standard options may trade beside the adjusted ones."""
        moved = (x for x in self.adjustment.root_changes if x.old != x.new and not x.future)
        return [change.old for change in moved if catalog.standard_may_trade(change)]

    @property
    def old_roots_may_trade(self) -> list[str]:
        """The same by this memo alone, for a template that has no catalog."""
        return [x.old for x in self.adjustment.root_changes if x.relisted and not x.future and not self.anticipated]

    @property
    def sample_premium(self) -> tuple[Fraction, Fraction]:
        """A quote, and what it comes to in dollars."""
        return SAMPLE_QUOTE, SAMPLE_QUOTE * self.terms.multiplier

    @property
    def in_the_money(self) -> Exercise | None:
        """The example's call or its put."""
        return next((x for x in (self.call, self.put) if x.valued and x.moneyness == "in"), None)

    @cached_property
    def term_values(self) -> list[tuple[Term, Fraction]]:
        return [(term, term.value(self.example.prices)) for term in self.formula.terms]

    @property
    def unrounded_price(self) -> Fraction:
        return self.formula.value(self.example.prices)

    @property
    def further_examples(self) -> list[Valuation]:
        return [Valuation(self.terms, example.prices, 1) for example in self.group.stated.examples[1:]]

    @cached_property
    def ladder(self) -> list[tuple[Exercise, Exercise]]:
        """Where strikes changed, these are what round strikes became."""
        strikes = [row.new for row in self._round_rows] or strikes_around(self.call.price)
        return [self.at_strike(strike) for strike in sorted({*strikes, self.example.strike})]

    @cached_property
    def strike_rows(self) -> list[StrikeRow]:
        """The memo's own strikes, or else round ones."""
        printed = sorted(old.value for old in self.group.stated.strikes)
        return self._changed(printed, in_memo=True) if printed else self._round_rows

    @cached_property
    def _round_rows(self) -> list[StrikeRow]:
        if not self.outcome.strike.changes:
            return []
        try:
            around = price_before(self.contract, self.example.prices)
        except UndeterminedError:
            around = self.example.strike
        return self._changed(strikes_around(around), in_memo=False)

    def _changed(self, olds: list[Fraction], *, in_memo: bool) -> list[StrikeRow]:
        """A strike that cannot be computed is left out."""
        if self.future or not self.outcome.strike.changes:
            return []
        rows = []
        for old in olds:
            with suppress(AdjustbookError):
                rows.append(StrikeRow(old, self.outcome.strike.apply(old), in_memo))
        return rows

    @cached_property
    def comparison(self) -> Comparison | None:
        """Shown only where every dollar of difference has a name. A rename or a removal has nothing to weigh."""
        if all(step.event.kind in ("rename", "removal") for step in self.outcome.steps):
            return None
        settled = {x.of: x.price for x, _ in self.events if isinstance(x, CashInLieu)}
        prices = self.example.prices | settled
        if not self.valued:
            return None
        try:
            comparison = compare(self.outcome, prices, strike_below(price_before(self.contract, prices)))
        except AdjustbookError:
            return None
        if comparison.unexplained and any(Assumption.WHOLE_SHARES in x.assumptions for x in self.outcome.steps):
            return Comparison(
                comparison.before, comparison.after, comparison.causes | {"fraction": comparison.unexplained}
            )
        return None if comparison.unexplained else comparison

    @property
    def assumptions(self) -> list[Assumption]:
        roundings: Iterable[Fraction] = (
            *(() if self.example.from_memo or not self.valued else [self.unrounded_price]),
            *(self.outcome.strike.unrounded(row.old) for row in self.strike_rows if not row.in_memo),
        )
        return list(dict.fromkeys([*[Assumption.TIES] * any(map(is_tie, roundings)), *self.contract.assumptions]))

    @property
    def settlement_days(self) -> int:
        return settlement_days(self.record.expiration or self.record.start)

    def shares_behind(self, line: Line) -> Fraction | None:
        """The shares whose dividend makes up an estimated value, if they still do."""
        held = self.deliverable.amount(Kind.SHARES, line.of)
        return held if line.per_share and line.per_share * held == line.amount else None
