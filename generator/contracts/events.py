"""What a company did, and what OCC's general rules make of it.

Each event turns terms into a `Step`. It also says what its security was worth just before, given the
prices just after, which is what lets a page show that the adjustment is fair.
"""

from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from typing import ClassVar, Literal

from ..errors import AdjustbookError
from .assumptions import Assumption
from .deliverable import Deliverable, Kind, Line, Prices
from .numbers import ONE, ZERO, is_tie, money, quantity, rounded
from .terms import StrikeChange, Terms

Fractions = Literal["cash_in_lieu", "dropped", "rounded_up"]


class EventError(AdjustbookError):
    """The event cannot be applied to these terms."""


@dataclass(frozen=True)
class Allotment:
    """One line of working: shares held x a rate per share. With no `of`, the rate is dollars.

    `fractions` says what becomes of a fraction of a share.
    """

    held: Fraction
    rate: Fraction
    of: str = ""
    fractions: Fractions = "cash_in_lieu"

    @property
    def dropped(self) -> bool:
        return self.fractions == "dropped"

    @property
    def rounded_up(self) -> bool:
        return self.fractions == "rounded_up"

    @property
    def total(self) -> Fraction:
        return self.held * self.rate

    @property
    def whole(self) -> Fraction:
        return Fraction(self.total // 1)

    @property
    def fraction(self) -> Fraction:
        return self.total % 1

    @property
    def lines(self) -> list[Line]:
        if not self.of:
            return [Line(Kind.CASH, self.total)]
        if self.rounded_up:
            return [Line(Kind.SHARES, self.whole + bool(self.fraction), self.of)]
        paid = ZERO if self.dropped else self.fraction
        return [Line(Kind.SHARES, self.whole, self.of), Line(Kind.CASH_IN_LIEU, paid, self.of)]


@dataclass(frozen=True)
class Step:
    """One event applied to one contract. `fee` and `rounding` are the dollars it loses and gains on the way."""

    event: "Event"
    before: Terms
    after: Terms
    working: tuple[Allotment, ...] = ()
    strike: StrikeChange = StrikeChange()  # noqa: RUF009 (frozen)
    contracts: Fraction = ONE
    fee: Fraction = ZERO
    rounding: Fraction = ZERO
    assumptions: tuple[Assumption, ...] = ()
    terms_from_memo: bool = False


@dataclass(frozen=True)
class Event:
    """Something that happened to the security `of`. `kind` names its template and its browse page."""

    of: str
    fractions: Fractions = field(default="cash_in_lieu", kw_only=True)
    takes_fractions: ClassVar[bool] = False
    takes_undetermined: ClassVar[bool] = False

    @property
    def kind(self) -> str:
        raise NotImplementedError

    def act(self, terms: Terms) -> Step:
        raise NotImplementedError

    def price_before(self, prices: Prices) -> Fraction:
        return prices[self.of]

    def held(self, terms: Terms) -> Fraction:
        return terms.deliverable.amount(Kind.SHARES, self.of)

    def allot(self, held: Fraction, rate: Fraction, ticker: str) -> Allotment:
        return Allotment(held, rate, ticker, self.fractions)

    def step(self, terms: Terms, deliverable: Deliverable, *working: Allotment) -> Step:
        return Step(self, terms, Terms(terms.multiplier, deliverable), working)

    def apply(self, terms: Terms) -> Step:
        holdings = list(dict.fromkeys(line.of for line in terms.deliverable if line.of))
        if self.of not in holdings:
            raise EventError(f"the contract does not hold {self.of}; it holds {', '.join(holdings) or 'no security'}")
        if not self.takes_undetermined and terms.deliverable.find(Kind.UNDETERMINED, self.of):
            raise EventError(f"what {self.of} shares become is still undetermined; a merger event must settle it first")
        step = self.act(terms)
        if not self.takes_fractions and terms.deliverable.find(Kind.CASH_IN_LIEU, self.of):
            return replace(step, assumptions=(*step.assumptions, Assumption.WHOLE_SHARES))
        return step


@dataclass(frozen=True)
class Split(Event):
    """`new` shares for every `old`. The memo's own divisor and multiplier serve only where no rule gives them."""

    new: Fraction
    old: Fraction
    memo_divisor: Fraction | None = None
    memo_multiplier: Fraction | None = None

    @property
    def ratio(self) -> Fraction:
        return self.new / self.old

    @property
    def kind(self) -> str:
        return "reverse_split" if self.ratio < 1 else "split"

    def act(self, terms: Terms) -> Step:
        shares = self.allot(self.held(terms), self.ratio, self.of)
        scaled = self.step(terms, terms.deliverable.exchange(Kind.SHARES, self.of, shares.lines), shares)
        if self.ratio < 1:
            return scaled
        if not terms.standard:
            return replace(scaled, assumptions=(Assumption.SPLIT_INSIDE,))
        if self.ratio.denominator == 1:
            return replace(scaled, after=terms, strike=StrikeChange(self.ratio), contracts=self.ratio)
        if not shares.fraction:
            after = Terms(terms.multiplier * self.ratio, scaled.after.deliverable)
            return replace(scaled, after=after, strike=StrikeChange(self.ratio))
        if self.memo_divisor is None or self.memo_multiplier is None:
            raise EventError(
                f"this leaves {quantity(shares.total)} shares, and no rule gives the strike divisor and multiplier for "
                "a fraction: copy them from the memo into stated.strike_divisor and stated.multiplier"
            )
        after = Terms(self.memo_multiplier, scaled.after.deliverable)
        return replace(scaled, after=after, strike=StrikeChange(self.memo_divisor), terms_from_memo=True)

    def price_before(self, prices: Prices) -> Fraction:
        return prices[self.of] * self.ratio


class StockDividend(Split):
    """A 4% stock dividend is a 104-for-100 split."""

    kind = "stock_dividend"

    @property
    def percent(self) -> Fraction:
        return (self.ratio - 1) * 100


@dataclass(frozen=True)
class Distribution(Event):
    """A spin-off, rights or warrants: the new security joins the deliverable."""

    shares: tuple[tuple[str, Fraction], ...]
    kind = "distribution"

    def act(self, terms: Terms) -> Step:
        working = [self.allot(self.held(terms), rate, ticker) for ticker, rate in self.shares]
        return self.step(terms, terms.deliverable.plus(*(x for part in working for x in part.lines)), *working)

    def price_before(self, prices: Prices) -> Fraction:
        return prices[self.of] + sum(rate * prices[ticker] for ticker, rate in self.shares)


@dataclass(frozen=True)
class Merger(Event):
    """The shares become other shares, cash or both, less any depositary fee. It also settles an undetermined line."""

    shares: tuple[tuple[str, Fraction], ...] = ()
    cash: Fraction = ZERO
    fee: Fraction = ZERO
    called: str = "merger"
    kind = "merger"
    takes_undetermined = True

    def act(self, terms: Terms) -> Step:
        held = self.held(terms) + terms.deliverable.amount(Kind.UNDETERMINED, self.of)
        working = [self.allot(held, rate, ticker) for ticker, rate in self.shares]
        if self.cash or self.fee:
            working.append(Allotment(held, self.cash - self.fee))
        as_shares = (
            replace(x, kind=Kind.SHARES) if x.kind is Kind.UNDETERMINED and x.of == self.of else x
            for x in terms.deliverable
        )
        deliverable = Deliverable.of(as_shares).exchange(
            Kind.SHARES, self.of, [x for part in working for x in part.lines]
        )
        if deliverable.amount(Kind.CASH) < 0:
            raise EventError(
                f"the fee of {money(held * self.fee)} is more than the contract's cash: "
                "give the memo's terms in stated, with the reason in departs"
            )
        return replace(self.step(terms, deliverable, *working), fee=held * self.fee)

    def price_before(self, prices: Prices) -> Fraction:
        return self.cash + sum(rate * prices[ticker] for ticker, rate in self.shares)


@dataclass(frozen=True)
class UndeterminedMerger(Event):
    """The shares are gone, but what they become is not yet known, as in an election merger."""

    called: str = "merger"
    kind = "undetermined_merger"
    takes_undetermined = True

    def act(self, terms: Terms) -> Step:
        line = Line(Kind.UNDETERMINED, self.held(terms), self.of)
        return self.step(terms, terms.deliverable.exchange(Kind.SHARES, self.of, [line]))


@dataclass(frozen=True)
class CashDividend(Event):
    """A special dividend. It either comes off the strike or joins the deliverable; the memo says which."""

    amount: Fraction
    reduces_strike: bool
    approximate: bool = False
    strikes_reduced_on: date | None = None
    kind = "cash_dividend"

    def act(self, terms: Terms) -> Step:
        cash = Allotment(self.held(terms), self.amount)
        if not self.reduces_strike:
            line = Line(Kind.CASH, cash.total, approximate=self.approximate)
            return self.step(terms, terms.deliverable.plus(line), cash)
        return replace(
            self.step(terms, terms.deliverable, cash),
            strike=StrikeChange(reduction=cash.total / terms.multiplier),
            assumptions=() if cash.held == terms.multiplier else (Assumption.SCALED_DIVIDEND,),
        )

    def price_before(self, prices: Prices) -> Fraction:
        return prices[self.of] + self.amount


@dataclass(frozen=True)
class DividendInShares(Event):
    """So many dollars a share, to be paid in a number of shares not yet set."""

    amount: Fraction
    kind = "dividend_in_shares"

    def act(self, terms: Terms) -> Step:
        value = Allotment(self.held(terms), self.amount)
        line = Line(Kind.ESTIMATED_VALUE, value.total, self.of, per_share=self.amount)
        return self.step(terms, terms.deliverable.plus(line), value)

    def price_before(self, prices: Prices) -> Fraction:
        return prices[self.of] + self.amount


@dataclass(frozen=True)
class CashInLieu(Event):
    """The price for a pending fraction is set, and the fraction becomes cash that never moves again."""

    price: Fraction
    kind = "cash_in_lieu"
    takes_fractions = True

    def act(self, terms: Terms) -> Step:
        fraction = terms.deliverable.find(Kind.CASH_IN_LIEU, self.of)
        if fraction is None:
            raise EventError(f"the contract does not hold a pending fraction of {self.of}")
        value = Allotment(fraction.amount, self.price)
        cash = rounded(value.total)
        fee = min(fraction.fee, cash)
        deliverable = terms.deliverable.exchange(Kind.CASH_IN_LIEU, self.of, [Line(Kind.CASH, cash - fee)])
        return replace(
            self.step(terms, deliverable, value),
            fee=fee,
            rounding=cash - value.total,
            assumptions=(Assumption.FRACTION_FEE,) * bool(fee) + (Assumption.TIES,) * is_tie(value.total),
        )


@dataclass(frozen=True)
class Rename(Event):
    """A new ticker. Pending lines go along."""

    to: str
    kind = "rename"
    takes_undetermined = True
    takes_fractions = True

    def act(self, terms: Terms) -> Step:
        return self.step(
            terms, Deliverable.of(replace(x, of=self.to) if x.of == self.of else x for x in terms.deliverable)
        )

    def price_before(self, prices: Prices) -> Fraction:
        return prices[self.to]


class Removal(Event):
    """Shares are cancelled, or rights expire."""

    kind = "removal"

    def act(self, terms: Terms) -> Step:
        gone = Allotment(self.held(terms), ZERO, self.of)
        return self.step(terms, terms.deliverable.exchange(Kind.SHARES, self.of, []), gone)

    def price_before(self, prices: Prices) -> Fraction:
        return ZERO
