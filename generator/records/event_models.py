"""A record's `events`: what the company did. Amounts are per share."""

from collections.abc import Iterator
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, model_validator

from ..contracts import events
from ..contracts.numbers import ZERO
from ..contracts.terms import HUNDRED
from . import limits, scalars
from .fields import Day, Dollars, Flag, Keyword, Model, Percent, Rate, Ratio, SomeDollars, Ticker, field_name

# Each `type` that a record may give an event, and its model. A subclass of EventModel adds itself.
EVENT_TYPES: dict[str, type["EventModel"]] = {}


class EventModel(Model):
    """The fields of one kind of event. A subclass in this file that has a `type` can be written in a record."""

    of: Ticker
    """The ticker that the event acts on."""
    if TYPE_CHECKING:
        type: str

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        if "type" in cls.model_fields:
            EVENT_TYPES[get_args(cls.model_fields["type"].annotation)[0]] = cls

    def event(self) -> events.Event:
        """The event that these fields describe, which does the arithmetic."""
        raise NotImplementedError

    def tickers(self) -> Iterator[tuple[tuple[str, ...], str]]:
        """Each ticker that the event names, after the path of its field."""
        fields = self.__class__.model_fields
        for name, value in self:
            if isinstance(value, dict):
                yield from (((name, ticker), ticker) for ticker in value)
            elif fields[name].metadata == fields["of"].metadata:
                yield (name,), value


class YieldsShares(EventModel):
    fractions: Annotated[events.Fractions, Keyword] = "cash_in_lieu"
    """dropped, when no cash is paid for a fraction of a share; rounded_up, when it becomes a whole share."""


class Split(YieldsShares):
    """A forward or reverse split."""

    type: Literal["split"]
    ratio: Ratio
    """New shares for old: 5-for-1, 3-for-2, 1-for-30."""

    def event(self) -> events.Event:
        return events.Split(self.of, *self.ratio, fractions=self.fractions)


class StockDividend(YieldsShares):
    """A special dividend of so many percent in the same shares."""

    type: Literal["stock_dividend"]
    percent: Percent

    @model_validator(mode="after")
    def _pays_something(self) -> Self:
        if not self.percent:
            raise ValueError("percent must be more than zero")
        return self

    def event(self) -> events.Event:
        return events.StockDividend(self.of, HUNDRED + self.percent, HUNDRED, fractions=self.fractions)


class Distribution(YieldsShares):
    """A spin-off, rights or warrants."""

    type: Literal["distribution"]
    shares: dict[Ticker, Rate] = Field(min_length=1, max_length=limits.LINES)
    """Ticker -> how many are given for each share held."""

    def event(self) -> events.Event:
        return events.Distribution(self.of, tuple(self.shares.items()), fractions=self.fractions)


class Merger(YieldsShares):
    """Each share becomes other shares, cash or both."""

    type: Literal["merger"]
    shares: dict[Ticker, Rate] = Field(default={}, max_length=limits.LINES)
    cash: Dollars = ZERO
    fee: Dollars = ZERO
    undetermined: Flag = False
    """What the shares become is not yet known, as in an election. A later merger of the same ticker settles it."""
    called: Annotated[Literal["merger", "liquidation", "reorganization"], Keyword] = "merger"
    """The word that pages and answers use for the event."""

    @model_validator(mode="after")
    def _pays_something(self) -> Self:
        if self.undetermined and (self.shares or self.cash or self.fee):
            raise ValueError("an undetermined merger has no shares, cash or fee yet; put what may be elected in notes")
        if not (self.shares or self.cash or self.undetermined):
            raise ValueError(
                "a merger needs shares or cash; if they are not yet known, write undetermined: true; "
                "for shares that are cancelled, use type: removal"
            )
        return self

    def event(self) -> events.Event:
        if self.undetermined:
            return events.UndeterminedMerger(self.of, self.called)
        shares = tuple(self.shares.items())
        return events.Merger(self.of, shares, self.cash, self.fee, self.called, fractions=self.fractions)


class CashDividend(EventModel):
    """A special cash dividend."""

    type: Literal["cash_dividend"]
    amount: SomeDollars
    method: Annotated[Literal["reduce_strike", "add_cash"], Keyword]
    """No rule gives this: take it from the memo."""
    approximate: Flag = False
    strikes_reduced_on: Day | None = None
    """The cash sits in the deliverable until this date, and then comes off the strike."""

    def event(self) -> events.Event:
        reduces = self.method == "reduce_strike"
        return events.CashDividend(self.of, self.amount, reduces, self.approximate, self.strikes_reduced_on)


class DividendInShares(EventModel):
    """Dollars a share, to be paid in a number of shares not yet set."""

    type: Literal["dividend_in_shares"]
    amount: SomeDollars

    def event(self) -> events.Event:
        return events.DividendInShares(self.of, self.amount)


class CashInLieu(EventModel):
    """The price that turns a pending fraction into fixed cash."""

    type: Literal["cash_in_lieu"]
    price: Dollars

    def event(self) -> events.Event:
        return events.CashInLieu(self.of, self.price)


class Rename(EventModel):
    """A new ticker."""

    type: Literal["rename"]
    to: Ticker

    def event(self) -> events.Event:
        return events.Rename(self.of, self.to)


class Removal(EventModel):
    """Shares cancelled, or rights expired."""

    type: Literal["removal"]

    def event(self) -> events.Event:
        return events.Removal(self.of)


def _tidy_type(data: Any) -> Any:
    """The type picks the model, so it is tidied before any model sees it."""
    if not isinstance(data, dict):
        return data
    return dict(("type", scalars.keyword(v)) if field_name(k) == "type" else (k, v) for k, v in data.items())


if TYPE_CHECKING:
    AnyEvent = EventModel
else:
    AnyEvent = Annotated[reduce(or_, EVENT_TYPES.values()), Field(discriminator="type"), BeforeValidator(_tidy_type)]
