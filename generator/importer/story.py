"""A memo's sentences, and the small readers that every kind of event needs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..catalog.occ_list.grammar import Cursor
from ..catalog.occ_list.moves import Move
from .lines import CLASS, SECURITY, ticker_of
from .patterns import NEW, TICKER, Fields, Gap

_SENTENCE_END = re.compile(r"(?<!\bInc)(?<!\bCorp)(?<!\bCo)(?<!\bLtd)(?<!\b[A-Z])\. (?=[A-Z])")
_LONGEST_SENTENCE = 500

Told = Iterator[tuple[int, Fields]]  # each event, with its place in the prose


class NotPlainError(Exception):
    """An event is told in words that are not read. The record then has no events."""


class ConflictError(Exception):
    """The memo gives a figure twice, and differently."""

    def __init__(self, reason: str, text: str) -> None:
        super().__init__(reason)
        self.gap = Gap(reason, text)


@dataclass(frozen=True)
class Story:
    """`ticker` is the issuer's, and `securities` serve only to find tickers. `terms` are the strike's terms.

    `undetermined` is whether the memo leaves the deliverable open.
    """

    prose: str
    topic: str
    ticker: str
    securities: dict[str, Fields]
    terms: Fields
    underlying: list[Move]
    undetermined: bool

    def ticker_before(self, at: int) -> str:
        """The company that a sentence says has announced something."""
        lead = self.prose[max(0, at - 200) : at]
        found = re.findall(rf"\(({TICKER})\),? (?:has |have |will )?(?:announce|declare|effect|undergo|pay)", lead)
        return known(found[-1] if found else self.ticker)

    def sentence(self, at: int) -> str:
        lead = _SENTENCE_END.split(self.prose[max(0, at - _LONGEST_SENTENCE) : at + 1])[-1]
        return lead + _SENTENCE_END.split(self.prose[at + 1 : at + _LONGEST_SENTENCE])[0]

    @property
    def all_sentences(self) -> list[str]:
        return split_sentences(self.prose)

    def sentences(self, pattern: str) -> list[str]:
        """Those that hold a pattern, in any case."""
        return list(dict.fromkeys(self.sentence(x.start()) for x in re.finditer(pattern, self.prose, re.IGNORECASE)))

    def of_class(self, pattern: str) -> list[str]:
        return [x for x, y in self.securities.items() if re.search(pattern, y["class"], re.IGNORECASE)]

    def security(self, cursor: Cursor) -> str:
        """By its ticker or, where a sentence gives none, by its name."""
        cursor.take(r"(?:of (?:an?|one)|an?)\b")
        cursor.take(r"(?i:(?:common )?(?:shares?|units?) of)")
        start = cursor.at
        if (match := cursor.take(SECURITY)) and (match["named"] or match["ticker"] in self.securities):
            return ticker_of(match)
        cursor.at = start
        owners = []
        for ticker, security in self.securities.items():
            if named := Cursor(cursor.text, start).take(rf"(?:{NEW} )?{re.escape(security['name'])}(?: {CLASS})?"):
                owners.append(ticker)
                cursor.at = named.end()
        return owners[0] if len(owners) == 1 else ""


def split_sentences(text: str) -> list[str]:
    return _SENTENCE_END.split(text)


def known(ticker: str) -> str:
    if not ticker:
        raise NotPlainError
    return ticker
