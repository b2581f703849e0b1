"""The home page and the lists: by kind, by year, A to Z, and what is still pending."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from math import ceil

from ..answers.escape import for_answer
from ..answers.templates import Templates
from ..catalog.listed import ListedMemo
from .feed import feed
from .listings import Listings, Row
from .markup import markdown

ROWS_PER_PAGE = 100
LATEST = 10


@dataclass(frozen=True)
class Listing:
    section: str
    key: str
    rows: Sequence[Row]

    def folder(self, page: int = 1) -> str:
        return "/".join(
            filter(None, ["browse", self.section, self.key.lower().replace("_", "-"), str(page) * (page > 1)])
        )


@dataclass(frozen=True)
class ListPage:
    """A page that is yet to be rendered. Two that are equal give the same text."""

    listing: Listing = field(compare=False)
    rows: Sequence[Row]
    page: int
    total: int

    def render(self, templates: Templates) -> str:
        pages, up = ceil(self.total / ROWS_PER_PAGE) or 1, "../" * (self.listing.folder(self.page).count("/") + 1)
        return markdown(templates, "list.md", listing=self.listing, rows=self.rows, page=self.page, pages=pages, up=up)


@dataclass(frozen=True)
class Reach:
    """The dates that the project's copy of OCC's list covers, and how many of its memos have no record."""

    first: date
    last: date
    missing: int


def list_pages(
    templates: Templates, entries: Sequence[Listings], listed: Sequence[ListedMemo] = ()
) -> Iterator[tuple[str, str | ListPage]]:
    memos = _newest_first(row for own in entries for row in own["memos"])
    roots = sorted((row for own in entries for row in own["roots"]), key=lambda row: row["root"])
    companies = sorted(memos, key=_company)
    pending = Listing("pending", "", _newest_first(row for own in entries for row in own["pending"]))
    sections = {
        "kinds": _grouped("kinds", memos, lambda row: row["kinds"]),
        "years": _grouped("years", memos, lambda row: [row["day"][:4]])[::-1],
        "roots": _grouped("roots", roots, lambda row: [_letter(row["root"])]),
        "companies": _grouped("companies", companies, lambda row: [_letter(_company(row))]),
    }
    # Copies of earlier releases' templates look up every label here.
    templates.words.kinds.update({x.key: templates.words.label(x.key) for x in sections["kinds"]})
    home = {"rows": memos[:LATEST], "count": len(memos), "samples": _samples(memos), "reach": _reach(listed, memos)}
    yield "index.md", markdown(templates, "home.md", up="", **home)
    yield "feed.xml", feed(templates, memos)
    yield "position/index.md", templates.render("position.md", up="../")
    yield "browse/index.md", templates.render("browse.md", pending=pending, up="../", **sections)
    for listing in (pending, *(listing for section in sections.values() for listing in section)):
        for page, start in enumerate(range(0, len(listing.rows) or 1, ROWS_PER_PAGE), 1):
            rows = listing.rows[start : start + ROWS_PER_PAGE]
            yield f"{listing.folder(page)}/index.md", ListPage(listing, rows, page, len(listing.rows))


def _reach(listed: Sequence[ListedMemo], memos: Sequence[Row]) -> Reach | None:
    days, lacking = [x.date for x in listed], {x.memo for x in listed} - {row["memo"] for row in memos}
    return Reach(min(days), max(days), len(lacking)) if listed else None


def _samples(memos: Sequence[Row]) -> list[tuple[str, str]]:
    """One search of each kind, from the latest memos, each with the page that it finds."""
    current = [row for row in memos if not row["standing"]] or memos
    if not current:
        return []
    adjusted = [row for row in current if row["symbol"]] or current
    symbol, root, memo = adjusted[0], adjusted[1 % len(adjusted)], current[0]
    company = min(current[:LATEST], key=lambda row: len(row["card"]["company"]))
    texts = [(root["root"], root), (company["card"]["company"], company), (f"#{memo['memo']}", memo)]
    return [(text, row["page"]) for text, row in (*texts, (symbol["symbol"], symbol)) if text]


def _newest_first(rows: Iterable[Row]) -> list[Row]:
    return sorted(rows, key=lambda row: (row["day"], row["memo"]), reverse=True)


def _grouped(section: str, rows: Sequence[Row], keys: Callable[[Row], list[str]]) -> list[Listing]:
    groups: dict[str, list[Row]] = {}
    for row in rows:
        for key in keys(row):
            groups.setdefault(key, []).append(row)
    return [Listing(section, key, groups[key]) for key in sorted(groups)]


def _company(row: Row) -> str:
    return for_answer(row["card"]["company"]).upper().removeprefix("THE ")


def _letter(name: str) -> str:
    return name[0] if name[:1].isalpha() else "0-9"
