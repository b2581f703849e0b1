"""A family's rows for the lists. They are plain data, so that they can be cached."""

from calendar import FRIDAY
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import date, timedelta
from typing import TypedDict
from urllib.parse import urlencode

from ..answers.templates import Templates, long_date
from ..catalog.adjustment import Contract
from ..catalog.catalog import Catalog
from ..catalog.choice import Match, NotFoundError, by_root
from ..contracts.numbers import exact
from ..files import folder_name
from .worksheet import Worksheet


class Card(TypedDict):
    """A contract in a few words, for a list or a search result."""

    url: str
    root: str
    company: str
    kind: str
    date: str
    delivers: str
    note: str


class Row(TypedDict):
    """One row of a list, under the name `root`. `was` is the old root, and `change` what became of a strike."""

    memo: int
    day: str
    root: str
    was: str
    kinds: list[str]
    standing: str
    anticipated: bool
    summary: bool
    conflict: bool
    change: str
    page: str
    symbol: str
    card: Card


class Listings(TypedDict):
    memos: list[Row]
    roots: list[Row]
    pending: list[Row]


def listings_of(cards: "Cards", views: Mapping[int, Sequence[Worksheet]]) -> Listings:
    catalog = cards.catalog
    listings = Listings(memos=[], roots=[], pending=[])
    for memo, own in views.items():
        first = own[0].contract
        card = cards.card(first, f"memos/{memo}/")
        row = cards.row(first, first.root, card)
        row["change"], row["symbol"] = cards.words.what_changed(first), _sample_symbol(own[0])
        listings["memos"].append(row)
        for view in own:
            if (
                view.deliverable.pending
                and catalog.binding(view.record)
                and not catalog.later(view.contract.root_change)
            ):
                waiting = cards.card(view.contract, card["url"])
                waiting["delivers"] = cards.words.deliverable(view.deliverable.pending, view.securities)
                listings["pending"].append(cards.row(view.contract, view.root, waiting))
    for name in catalog.names:
        with suppress(NotFoundError):
            found = by_root(catalog, name)
            listings["roots"].append(
                cards.row(found.contract, name, cards.of_match(found), f"symbols/{folder_name(name)}/")
            )
    return listings


def _sample_symbol(view: Worksheet) -> str:
    """What an account might show, for the home page. Only an adjusted root names one contract for sure."""
    if view.future or not view.root[-1].isdigit() or not view.deliverable.tickers:
        return ""
    fifteenth = date(view.contract.start.year + 1, 1, 15)
    third_friday = fifteenth + timedelta((FRIDAY - fifteenth.weekday()) % 7)
    return f"{view.root} {third_friday:%m/%d/%Y} {exact(view.example.strike, 2)} C"


class Cards:
    def __init__(self, templates: Templates, catalog: Catalog, views: Mapping[int, Sequence[Worksheet]]) -> None:
        self.words = templates.words
        self.catalog = catalog
        self.kinds = {memo: own[0].kinds for memo, own in views.items()}
        self._cards: dict[Contract, Card] = {}

    def of_match(self, found: Match) -> Card:
        contract = found.contract
        query = {"root": contract.root} | (
            {} if contract is contract.root_change.contracts[-1] else {"on": str(contract.start)}
        )
        card = self.card(contract, f"memos/{contract.record.memo}/?{urlencode(query)}")
        if found.was_renamed:
            card["note"] = self.words.old_root(found.asked, contract, found.standard_may_trade)
        return card

    def card(self, contract: Contract, url: str) -> Card:
        """A new card that leads to `url`. The lists and the search ask for each contract's several times."""
        if contract not in self._cards:
            self._cards[contract] = self._worded(contract)
        return self._cards[contract] | {"url": url}

    def _worded(self, contract: Contract) -> Card:
        record = contract.record
        return Card(
            url="",
            root=contract.root,
            company=record.issuer,
            kind=self.words.kind(self.kinds[record.memo]),
            date=self.words.memo_and_date(record.memo, long_date(record.date)),
            delivers=self.words.delivered(contract),
            note=self.words.standing_note(
                record, self.catalog.replaced_by.get(record.memo), self.catalog.later(contract.root_change)
            ),
        )

    def row(self, contract: Contract, root: str, card: Card, page: str = "") -> Row:
        record = contract.record
        return Row(
            memo=record.memo,
            day=str(record.date),
            root=root,
            was=contract.root_change.old,
            kinds=self.kinds[record.memo],
            standing=self._standing(contract),
            anticipated=record.anticipated,
            summary=record.source == "summary",
            conflict=bool(contract.conflicts),
            change="",
            page=page or f"memos/{record.memo}/",
            symbol="",
            card=card,
        )

    def _standing(self, contract: Contract) -> str:
        if contract.record.memo in self.catalog.replaced_by:
            return "replaced"
        if self.catalog.later(contract.root_change):
            return "later"
        return "anticipated" if contract.record.anticipated else ""
