"""One option of a reader's position, and what each adjustment makes of it. position.js mirrors this."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction
from functools import cached_property, reduce

from ..contracts.deliverable import Prices
from ..contracts.exercise import Exercise, Side, Valuation
from ..contracts.numbers import is_tie, money
from ..contracts.option_symbol import OptionSymbol
from ..contracts.terms import StrikeChange
from ..errors import AdjustbookError
from .facts import Facts
from .phrases import plural


@dataclass(frozen=True)
class Change:
    """An adjustment: each contract becomes `factor` of those that `facts` describes, with its strike changed."""

    facts: Facts
    strike: StrikeChange
    factor: Fraction


@dataclass(frozen=True)
class Position:
    """So many of one option. The root is empty if the reader gave none."""

    root: str
    expiry: date | None
    side: Side
    strike: Fraction
    contracts: int
    short: bool = False

    @property
    def symbol(self) -> str | None:
        return OptionSymbol(self.root, self.expiry, self.side, self.strike).osi if self.expiry else None

    @property
    def name(self) -> str:
        """The position after `your`: `ETHA1 $25 call`, or `4 short ETHA1 $25 calls`."""
        words = (f"{self.contracts:,}" * (self.contracts > 1), "short" * self.short, self.option)
        return " ".join(filter(None, words))

    @property
    def option(self) -> str:
        """`ETHA1 $25 calls`."""
        return f"{self.root} {money(self.strike).removesuffix('.00')} {self.side}{plural(self.contracts)}".lstrip()

    @property
    def with_direction(self) -> str:
        """`1 long ETHA1 $25 call`."""
        return f"{self.contracts:,} {'short' if self.short else 'long'} {self.option}"

    @property
    def spelled_out(self) -> str:
        """`10 NVDA calls with a strike of $120.00`."""
        words = (f"{self.contracts:,}", "short" * self.short, self.root, self.side + plural(self.contracts))
        return f"{' '.join(filter(None, words))} with a strike of {money(self.strike)}"

    def after(self, change: Change) -> "Position":
        """The position that an adjustment leaves. Raises where only OCC can say what it became."""
        count = self.contracts * change.factor
        if count.denominator != 1:
            raise AdjustbookError(f"memo {change.facts.values['memo']} leaves a fraction of a contract; ask OCC")
        return replace(self, root=change.facts.root, strike=change.strike.apply(self.strike), contracts=count.numerator)

    def after_all(self, changes: Sequence[Change]) -> "Position":
        """The position that several adjustments leave, one after the other."""
        return reduce(Position.after, changes, self)


@dataclass(frozen=True)
class Premium:
    """A quote, with the multiplier and the number of contracts of the day that it was paid."""

    quote: Fraction
    multiplier: Fraction
    contracts: int

    @property
    def amount(self) -> Fraction:
        return self.quote * self.multiplier * self.contracts


@dataclass(frozen=True)
class Leg:
    """An option as it was `seen`, the changes `done` by the day of the answer, and those still `ahead`.

    `seen` is None for a future, and where no strike was given. Then there are only `contracts` of the deliverable.
    """

    facts: Facts
    seen: Position | None
    contracts: int = 1
    premium: Premium | None = None
    done: Sequence[Change] = ()
    ahead: Sequence[Change] = ()
    notices: Sequence[str] = ()

    @cached_property
    def now(self) -> Position | None:
        return self.seen and self.seen.after_all(self.done)

    @property
    def expiry(self) -> date | None:
        """The expiry in the option's symbol."""
        return self.seen.expiry if self.seen else None

    @property
    def last_facts(self) -> Facts:
        """Those that hold when the option expires."""
        return self.ahead[-1].facts if self.ahead else self.facts

    @property
    def expires(self) -> date | None:
        """The symbol's expiry, or the accelerated date if that is earlier. None if it is not known."""
        expiry, accelerated = self.expiry, self.last_facts.accelerated
        if expiry is None or accelerated is True:
            return None
        return min(expiry, accelerated) if accelerated else expiry

    @property
    def symbol(self) -> str | None:
        """OCC's symbol for the option as it is now. An estimate names no new root."""
        unnamed = self.facts.values.get("estimate") and not self.facts.terms.standard
        return self.now.symbol if self.now and not unnamed else None

    def steps(self) -> Iterator[tuple[Change, Position | None, bool]]:
        """Each change, the position that it leaves, and whether the strike was rounded from a tie.

        It ends with a position of None at a change after which only OCC knows the strike.
        """
        position = self.seen
        for change in (*self.done, *self.ahead):
            if position is None:
                return
            rule, strike = change.strike, position.strike
            tie = rule.by_rule and is_tie(rule.unrounded(strike)) and strike not in dict(rule.table)
            try:
                position = position.after(change)
            except AdjustbookError:
                position = None
            yield change, position, tie

    def valued(self, prices: Prices) -> Valuation:
        """The option's figures at these prices."""
        terms, now = self.facts.terms, self.now
        if now is None:
            return Valuation(terms, prices, self.contracts)
        paid = self.premium.amount if self.premium else None
        return Exercise(terms, prices, now.contracts, now.strike, now.side, now.short, paid)
