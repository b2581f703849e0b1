"""Every figure that a page shows for one contract. Templates only word them."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import ceil
from typing import Literal

from ..answers.example import Example, example_for, is_right, price_before, strike_below, strikes_around
from ..catalog.adjustment import Contract, RootChange
from ..catalog.catalog import Catalog
from ..catalog.coverage import EventFigure
from ..catalog.reach import is_european
from ..catalog.settlements import Settlement, settlements
from ..contracts.assumptions import Assumption
from ..contracts.deliverable import Kind, Line, UndeterminedError
from ..contracts.events import CashInLieu, Distribution, Event, Merger, Step, UndeterminedMerger
from ..contracts.exercise import Exercise, Side, Valuation, settlement_days
from ..contracts.fairness import Comparison, compare
from ..contracts.formula import Term
from ..contracts.numbers import decimal_places, exact, is_tie, money
from ..errors import AdjustbookError
from .picture import Picture, picture_of

SAMPLE_QUOTE = Fraction(3, 2)
STRIKES_PER_TABLE = 20


@dataclass(frozen=True)
class StrikeRow:
    old: Fraction
    new: Fraction
    in_memo: bool


class Worksheet:
    """`catalog` gives what later memos did to the contract."""

    def __init__(self, contract: Contract, catalog: Catalog) -> None:
        self._catalog = catalog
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
        self.valued = not self.deliverable.undetermined
        self.anticipated = self.record.anticipated
        self.unchosen = contract.root_change.old in self.group.unchosen

    @cached_property
    def example(self) -> Example:
        """Made only when it is asked for, as are its figures: most roots' pages show none."""
        return example_for(self.contract)

    @cached_property
    def valuation(self) -> Valuation:
        return Valuation(self.terms, self.example.prices, 1)

    @cached_property
    def call(self) -> Exercise:
        return self._exercise(self.example.strike, "call")

    @cached_property
    def put(self) -> Exercise:
        return self._exercise(self.example.strike, "put")

    def at_strike(self, strike: Fraction) -> tuple[Exercise, Exercise]:
        return self._exercise(strike, "call"), self._exercise(strike, "put")

    def _exercise(self, strike: Fraction, side: Side) -> Exercise:
        exercise = Exercise(self.terms, self.example.prices, 1, strike, side)
        if self.valued:  # every strike has the same price and value, so their cached properties are filled once
            vars(exercise).update(price=self.valuation.price, deliverable_value=self.valuation.deliverable_value)
        return exercise

    @cached_property
    def events(self) -> list[tuple[Event, Step | None]]:
        """Where OCC departs from the rule, the events happened but there is no working."""
        if self.outcome.steps:
            return [(step.event, step) for step in self.outcome.steps]
        return [(model.event(), None) for model in self.record.events]

    @cached_property
    def kinds(self) -> list[str]:
        """The lists that this memo belongs in: its kinds of event, or else keys of `kinds` in words.txt."""
        kinds = [self._kind(event) for event, _ in self.events] + ["expiration"] * bool(self.record.expiration)
        return list(dict.fromkeys(kinds)) or ["terms"]

    def _kind(self, event: Event) -> str:
        if isinstance(event, Distribution) and all(is_right(self.contract, name) for name, _ in event.shares):
            return "rights"
        if isinstance(event, Merger | UndeterminedMerger) and event.called != "merger":
            return event.called
        return "cash_merger" if isinstance(event, Merger) and not event.shares else event.kind

    @cached_property
    def plain_price(self) -> bool:
        """Whether the formula is just one stock's price."""
        return list(self.formula.coefficients.values()) == [1] and not self.formula.constant

    @cached_property
    def pricing(self) -> Literal["undetermined", "fixed", "plain", "formula"]:
        """What a strike is compared with: nothing yet, a fixed price, one stock's price, or the formula's."""
        if not self.valued:
            return "undetermined"
        if self.deliverable.cash_only:
            return "fixed"
        return "plain" if self.plain_price else "formula"

    @property
    def spelled_formula(self) -> str:
        """`2.884 x CP's price + $90.00`, for a reader who has not yet met OCC's `2.884 (CP) + 90.00`."""
        prices = [
            f"{ticker}'s price" if factor == 1 else f"{exact(factor)} \N{MULTIPLICATION SIGN} {ticker}'s price"
            for ticker, factor in self.formula.coefficients.items()
        ]
        return " + ".join([*prices, *map(money, filter(None, [self.formula.constant]))])

    @property
    def strike_multiple(self) -> Fraction | None:
        """How many times its strike the one stock must be worth, where that is a short number: 3 after 1-for-3."""
        factors = list(self.formula.coefficients.values())
        if len(factors) != 1 or self.formula.constant or factors[0] > 1:
            return None
        return 1 / factors[0] if decimal_places(1 / factors[0]) in (0, 1, 2) else None

    @cached_property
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

    @property
    def european(self) -> bool:
        return not self.future and is_european(self.root)

    @cached_property
    def european_roots(self) -> list[RootChange]:
        return [x for x in self.adjustment.root_changes if not x.future and is_european(x.new)]

    @property
    def has_shares(self) -> bool:
        return any(x.kind is Kind.SHARES for x in self.deliverable)

    @property
    def has_cash(self) -> bool:
        return any(x.kind in (Kind.CASH, Kind.CASH_IN_LIEU) for x in self.deliverable)

    @property
    def rounded_up(self) -> bool:
        """Whether a fraction of a share became a whole share."""
        return any(x.rounded_up and x.fraction for step in self.outcome.steps for x in step.working)

    @cached_property
    def settlements(self) -> list[Settlement]:
        return settlements(self._catalog, self.contract)

    @cached_property
    def without_automatic_exercise(self) -> Contract | None:
        """This contract, or else its latest terms, if the option is then exercised only on an instruction."""
        latest = self._catalog.history(self.contract.root_change)[-1].on(None)
        return None if self.future else next((x for x in (self.contract, latest) if not x.automatic_exercise), None)

    @property
    def checked_figures(self) -> list[EventFigure]:
        """The ratios and amounts of the events in which the check would have caught a mistake."""
        return [x for x in self.adjustment.event_figures if x.caught_by]

    @property
    def unchecked_figures(self) -> list[EventFigure]:
        return [x for x in self.adjustment.event_figures if not x.caught_by]

    @property
    def may_be_worked_back(self) -> bool:
        """Whether a figure that is second-hand is confirmed only by the deliverable that it may have come from."""
        derived = {"deliverable", "formulas", "examples"}
        return self.record.source != "memo" and any(derived.issuperset(x.caught_by) for x in self.checked_figures)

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

    @property
    def ladder(self) -> list[tuple[Exercise, Exercise]]:
        """The calls and the puts, for templates that a project may have copied."""
        return [self.at_strike(call.strike) for call in self.strike_ladder]

    @property
    def strike_ladder(self) -> list[Exercise]:
        """A call at each of a few strikes. Where strikes changed, these are what round strikes became."""
        strikes = [row.new for row in self._round_rows] or strikes_around(self.call.price)
        return [self._exercise(strike, "call") for strike in sorted({*strikes, self.example.strike})]

    @cached_property
    def strike_groups(self) -> list[list[StrikeRow]]:
        """The strikes in tables that are short enough to read on a phone."""
        rows = self.strike_rows
        size = ceil(len(rows) / ceil(len(rows) / STRIKES_PER_TABLE)) if rows else 1
        return [rows[start : start + size] for start in range(0, len(rows), size)]

    @property
    def many_strikes(self) -> bool:
        """Whether the memo lists more strikes than fit in one table."""
        return len(self.group.stated.strikes) > STRIKES_PER_TABLE and len(self.strike_groups) > 1

    @property
    def strikes_anchor(self) -> str:
        """It is named for the first root, since all the roots of a group share one table."""
        return f"strikes-{self.adjustment.root_changes[0].new.lower()}"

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
