"""What a family gives the search box. It is plain data, so that it can pass between processes."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import TypedDict

from ..catalog.choice import NotFoundError, by_root
from ..files import folder_name
from ..pages.listings import Card, Cards
from ..pages.worksheet import Worksheet
from .words import compounds_of, spellings_of, words_of


class MemoEntry(TypedDict):
    """Words stand in one string, parted by spaces: a list of them would take five times the memory."""

    memo: int
    card: Card
    names: str  # found only as a whole: its number, roots, tickers and CUSIPs
    companies: str  # the names of the issuer and of each security, one a line
    issuer: str
    words: str


class RootEntry(TypedDict):
    root: str
    home: int  # the memo whose calculator data tells what the root's option symbols mean
    cards: list[Card]


class SearchEntries(TypedDict):
    memos: list[MemoEntry]
    roots: list[RootEntry]


def search_entries(cards: Cards, views: Mapping[int, Sequence[Worksheet]]) -> SearchEntries:
    return SearchEntries(
        memos=[_memo_entry(cards, own[0]) for own in views.values()],
        roots=[_root_entry(cards, root) for root in cards.catalog.names],
    )


def _memo_entry(cards: Cards, view: Worksheet) -> MemoEntry:
    record = view.record
    card = cards.card(view.contract, f"memos/{record.memo}/")
    symbols = [str(record.memo), *sorted(name for name in record.names if not name.isdigit()), *record.securities]
    cusips = [x.cusip for x in record.securities.values() if x.cusip]
    issuer = spellings_of(record.issuer)
    told = [*symbols, str(record.date.year), card["kind"], cards.words.own_event(view.contract), record.notes]
    words = {*words_of(" ".join(told)), *compounds_of(card["kind"])}
    words = words.union(*(spellings_of(x.name) for x in record.securities.values()))
    return MemoEntry(
        memo=record.memo,
        card=card,
        names=" ".join(dict.fromkeys([*symbols, *cusips])),
        companies="\n".join(dict.fromkeys([record.issuer, *(x.name for x in record.securities.values())])),
        issuer=" ".join(sorted(issuer)),
        words=" ".join(sorted(words - issuer)),
    )


def _root_entry(cards: Cards, root: str) -> RootEntry:
    entry = RootEntry(root=root, home=cards.catalog.names[root][-1].record.memo, cards=[])
    with suppress(NotFoundError):
        found = by_root(cards.catalog, root)
        card = cards.of_match(found)
        url, note = f"symbols/{folder_name(root)}/", cards.words.history_note(root)
        history = Card(url=url, root=root, company=card["company"], kind="", date="", delivers="", note=note)
        entry["cards"] = [card, history]
    return entry
