"""The search box's files. docs/search.md describes them."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from textwrap import shorten
from typing import Any

from ..answers.escape import to_json
from ..answers.templates import long_date
from ..catalog.choice import kindred_roots
from ..catalog.listed import ListedMemo, memo_url
from ..contracts.option_symbol import patterns_for_browser
from .entries import MemoEntry, SearchEntries
from .prose import Prose, Section, sections_of
from .shards import Tables
from .vocabulary import vocabulary_files
from .words import compounds_of, spellings_of, words_of

__all__ = ["Prose", "search_files"]

NAMES_PER_SHARD = 48
CARDS_PER_SHARD = 16
MEMO_WORD_BYTES, PAGE_WORD_BYTES = 12_000, 3_000  # a question looks in the pages for many more words
RESULTS_PER_NAME = 12
LISTED_PER_NAME = 6
_EXCERPT = 130

# How much a word counts, by where it stands.
_ISSUER, _RECORD, _LIST = 3, 2, 1
_HEADING, _KEYWORD, _TERM, _TEXT = 4, 3, 2, 1
# From here on, a title in OCC's list only gives the roots.
_ROOTS_IN_TITLE = re.compile(r"\b(?:(?:Adjusted|New|Options?|Futures?) )+(?:Symbols?|Roots?)\b.*", re.IGNORECASE)


def search_files(
    entries: Sequence[SearchEntries], pages: Sequence[Prose], listed: Sequence[ListedMemo] = ()
) -> Iterator[tuple[str, str]]:
    """`listed` comes from OCC's list. The last file, edition.json, tells the browser how to find the others."""
    memos = {memo["memo"]: memo for family in entries for memo in family["memos"]}
    lacking = {x.memo: x for x in listed if x.memo not in memos}
    searched = sorted((page for page in pages if not page.excluded), key=_precedence)
    sections = [(page, section) for page in searched for section in sections_of(page)]

    tables, edition = Tables(), hashlib.sha256()
    for files in (
        [("search/names.json", to_json({"symbols": patterns_for_browser()}))],
        _name_files(tables, entries, memos, lacking),
        _memo_files(tables, memos, lacking),
        _page_files(tables, sections),
        _vocabulary_files(tables, entries, lacking, [section for page, section in sections if _is_guide(page)]),
    ):
        for path, content in files:
            edition.update(content.encode())
            yield path, content
    contents = {
        "edition": edition.hexdigest()[:12],
        "tables": tables.shards,
        "guide": sum(_is_guide(page) for page, _ in sections),  # the guide's sections have the ids below this
    }
    yield "search/edition.json", to_json(contents)


def _is_guide(page: Prose) -> bool:
    return page.url.startswith("guide/")


def _precedence(page: Prose) -> tuple[bool, bool, str]:
    """Of two sections that match as well, the earlier is shown first."""
    return not _is_guide(page), not page.url.startswith("guide/questions"), page.url


def _name_files(
    tables: Tables, entries: Sequence[SearchEntries], memos: Mapping[int, MemoEntry], lacking: Mapping[int, ListedMemo]
) -> Iterator[tuple[str, str]]:
    roots = {root["root"]: root for family in entries for root in family["roots"]}
    held = _newest_first((memo, entry["names"].split()) for memo, entry in memos.items())
    listed = _newest_first((memo, {str(memo), *row.roots}) for memo, row in lacking.items())

    def entry_for(name: str) -> dict[str, Any]:
        root = roots.get(name)
        cards = list(root["cards"]) if root else []
        shown = {card["url"].partition("?")[0] for card in cards}
        cards += [card for memo in held.get(name, ()) if (card := memos[memo]["card"])["url"] not in shown]
        entry: dict[str, Any] = {"cards": cards[:RESULTS_PER_NAME]}
        if root:
            entry["home"] = root["home"]
            if numbered := [x for x in kindred_roots(name)[1:] if x in roots]:
                entry["numbered"] = numbered
        if name in listed:
            entry["listed"] = [_listed_card(lacking[memo]) for memo in listed[name][:LISTED_PER_NAME]]
        return entry

    names = {*roots, *held, *listed}
    yield from tables.files("names", names, entry_for, len(names) // NAMES_PER_SHARD + 1, by=_without_digit)


def _without_digit(name: str) -> str:
    """A root shares a file with its adjusted roots, which are looked up together. Mirrored in search-index.js."""
    return re.sub(r"(?<=[A-Z])[0-9]$", "", name)


def _vocabulary_files(
    tables: Tables, entries: Sequence[SearchEntries], lacking: Mapping[int, ListedMemo], guide: Sequence[Section]
) -> Iterator[tuple[str, str]]:
    memos = [memo for family in entries for memo in family["memos"]]
    names = chain(
        (root["root"] for family in entries for root in family["roots"]),
        (name for memo in memos for name in memo["names"].split()),
        (root for row in lacking.values() for root in row.roots),
    )
    companies = chain(
        (company for memo in memos for company in memo["companies"].splitlines()),
        (_company_and_event(row)[0] for row in lacking.values()),
    )
    return vocabulary_files(tables, names, companies, guide)


def _company_and_event(row: ListedMemo) -> tuple[str, str]:
    company, _, event = _ROOTS_IN_TITLE.sub("", row.title).partition(" - ")
    return company, event


def _newest_first(named: Iterable[tuple[int, Iterable[str]]]) -> dict[str, list[int]]:
    memos = defaultdict(list)
    for memo, names in named:
        for name in names:
            memos[name].append(memo)
    for own in memos.values():
        own.sort(reverse=True)
    return memos


def _memo_files(
    tables: Tables, memos: Mapping[int, MemoEntry], lacking: Mapping[int, ListedMemo]
) -> Iterator[tuple[str, str]]:
    """A memo is indexed by its names, not by its page: the pages' shared wording would drown them."""

    def texts() -> Iterator[tuple[int, int, Iterable[str]]]:
        for memo, entry in memos.items():
            yield memo, _ISSUER, entry["issuer"].split()
            yield memo, _RECORD, entry["words"].split()
        for memo, row in lacking.items():
            company, event = _company_and_event(row)
            yield memo, _LIST, spellings_of(company).union(words_of(" ".join([event, *row.roots, str(row.date.year)])))

    def card(memo: int) -> object:
        return memos[memo]["card"] if memo in memos else _listed_card(lacking[memo])

    yield from tables.word_files("memo-words", texts(), MEMO_WORD_BYTES)
    yield from tables.files("memos", [*memos, *lacking], card, (len(memos) + len(lacking)) // CARDS_PER_SHARD + 1)


def _listed_card(row: ListedMemo) -> dict[str, object]:
    return {"url": memo_url(row.memo), "title": row.title, "listed": row.memo, "date": long_date(row.date)}


def _case_and_question(heading: str) -> tuple[str, str]:
    """A heading's first sentence, and the question that follows it, if any."""
    case, _, rest = heading.partition(". ")
    return (case, rest) if rest.endswith("?") else (heading, "")


def _page_files(tables: Tables, sections: Sequence[tuple[Prose, Section]]) -> Iterator[tuple[str, str]]:
    def texts() -> Iterator[tuple[int, int, Iterable[str]]]:
        for number, (_, section) in enumerate(sections):
            # "I have a spread. What happens in a buyout?" is about spreads, and only then about buyouts.
            case, question = _case_and_question(section.heading)
            heading = {*words_of(case), *compounds_of(case)}
            keywords = set(words_of(section.keywords))
            terms = {*words_of(f"{section.terms} {question}"), *compounds_of(question)}
            yield number, _HEADING, heading
            yield number, _KEYWORD, keywords - heading
            yield number, _TERM, terms - heading - keywords
            yield number, _TEXT, set(words_of("".join(section.searched))) - heading - keywords - terms

    def card(number: int) -> dict[str, str]:
        page, section = sections[number]
        return {
            "url": (page.url or "./") + (f"#{section.anchor}" if section.anchor else ""),
            "title": section.heading,
            "page": sections_of(page)[0].heading if section.anchor else "",
            "excerpt": shorten(section.text[: 2 * _EXCERPT], _EXCERPT, placeholder="\u2026"),
        }

    yield from tables.word_files("page-words", texts(), PAGE_WORD_BYTES)
    yield from tables.files("pages", range(len(sections)), card, len(sections) // CARDS_PER_SHARD + 1)
