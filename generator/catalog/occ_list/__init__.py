"""The list of memos that OCC's search page exports as CSV, even after a spreadsheet has saved it again."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple, TypeVar

from ...errors import Problem, RecordError
from ...records.text import TextError, decode, read_bytes
from ..listed import ListedMemo
from .sheet import SEPARATORS, Dates, rows, whole_number
from .subjects import read_title

# docs/adding-a-memo.md states these. OCC has numbered some 60,000 memos of all kinds.
LIST_BYTES = 16 * 1024 * 1024
LIST_ROWS = 100_000
TITLE_CHARACTERS = 2_000
EXPORT_ROWS = 2_500  # where OCC's export appears to stop

_MOST_PROBLEMS = 20
_LINES_ABOVE_HEADER = 20
_NO_DATE = {"", "-", "?", "???", "n/a", "#n/a", "na", "nan", "nat", "none", "null", "tba", "tbd"}
# By OCC's heading, the letters of the headings that are taken for it.
_COLUMNS = {
    "number": re.compile("(?:memo)?(?:number|no)|memo"),
    "post date": re.compile("post(?:ed|ing)?(?:date|on)?|date(?:posted)?"),
    "ex/eff date": re.compile("(?:ex)?eff(?:ective)?(?:date)?|exdate"),
    "title": re.compile("title|subject"),
}
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class MemoList:
    """`adjustments` keep the file's order. `first` and `last` are post dates, and `rows` counts memos of every kind."""

    adjustments: tuple[ListedMemo, ...]
    first: date
    last: date
    rows: int
    cut_short: bool


class _Row(NamedTuple):
    line: int
    number: str
    posted: str
    effective: str
    title: str


def read_list(path: Path) -> MemoList:
    """Raises RecordError, with the file, line and cause of each problem."""
    try:
        data = read_bytes(path, LIST_BYTES)
        if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
            raise TextError("this is a workbook or an archive, not CSV; save the list as CSV")
        table = list(islice(_table(decode(data)), LIST_ROWS + 1))
        if len(table) > LIST_ROWS:
            raise TextError(f"the list is longer than the limit of {LIST_ROWS:,} rows", table[-1].line)
        if not table:
            raise TextError("the list has its headings, but no memos")
        lines: dict[str, int] = {}
        for row in table:
            lines.setdefault(row.posted, row.line)
            lines.setdefault(row.effective, row.line)
        dates = Dates(lines)
    except TextError as error:
        raise RecordError([Problem(str(path), error.line, "", str(error))]) from None
    return _memos(path, table, dates)


def _table(text: str) -> Iterator[_Row]:
    """Exports may be joined end to end, so the headings may come again."""
    separator, header_line, headings, places = _header(text)
    body = "\n" * header_line + "".join(text.split("\n", header_line)[header_line:])
    width = max(places) + 1
    pick = itemgetter(*places)
    title_is_last = not any(headings[places[-1] + 1 :])
    for line, cells in rows(body, separator):
        if not cells[0][:1].isdigit() and _places(cells) == places:
            continue
        if len(cells) < width:
            raise TextError(f"this row has {len(cells)} of the {width} cells that it needs", line)
        number, posted, effective, title = pick(cells)
        if title_is_last and len(cells) > width:  # without quotation marks, "Acme, Inc." falls in two
            title = f"{separator} ".join(filter(None, cells[width - 1 :]))
        yield _Row(line, number, posted, effective, title)


def _header(text: str) -> tuple[str, int, list[str], list[int]]:
    """The separator, the line of the headings, the headings, and the place of each column."""
    for line, content in enumerate(text.split("\n", _LINES_ABOVE_HEADER)[:_LINES_ABOVE_HEADER], 1):
        for separator in SEPARATORS:
            headings = [heading.strip(' "') for heading in content[:2000].split(separator)]
            if places := _places(headings):
                return separator, line, headings, places
    raise TextError(f"this is not OCC's list of memos: no line at its top has the headings {', '.join(_COLUMNS)}")


def _places(headings: list[str]) -> list[int] | None:
    names = [re.sub("[^a-z]", "", heading.lower()) for heading in headings]
    found = [[place for place, name in enumerate(names) if column.fullmatch(name)] for column in _COLUMNS.values()]
    return [places[0] for places in found] if all(found) else None


def _memos(path: Path, table: list[_Row], dates: Dates) -> MemoList:
    problems: list[Problem] = []

    def cell(row: _Row, heading: str, text: str, read: Callable[[str], _Value]) -> _Value | None:
        try:
            return read(text)
        except ValueError as error:
            problems.append(Problem(str(path), row.line, heading, str(error) if text else "has no value"))
            return None

    posted_on: dict[int, date] = {}
    adjustments: dict[int, ListedMemo] = {}
    for row in table:
        memo = cell(row, "number", row.number, whole_number)
        posted = cell(row, "post date", row.posted, dates.read)
        effective = None if row.effective.lower() in _NO_DATE else cell(row, "ex/eff date", row.effective, dates.read)
        text = cell(row, "title", row.title, _title)
        if len(problems) >= _MOST_PROBLEMS:
            break
        if memo and posted and text:
            posted_on.setdefault(memo, posted)
            if (title := read_title(text)).adjusts:
                adjustments.setdefault(memo, ListedMemo(memo, posted, effective, text, title.roots, title.anticipated))
    if problems:
        raise RecordError(problems)
    first, last = min(posted_on.values()), max(posted_on.values())
    return MemoList(tuple(adjustments.values()), first, last, len(posted_on), len(table) == EXPORT_ROWS)


def _title(cell: str) -> str:
    """On one line, and without the characters that would steer a terminal."""
    if len(cell) > TITLE_CHARACTERS:
        raise ValueError(f"is longer than the limit of {TITLE_CHARACTERS:,} characters")
    text = " ".join((cell if cell.isprintable() else "".join(x if x.isprintable() else " " for x in cell)).split())
    if not text:
        raise ValueError("has no value")
    return text
