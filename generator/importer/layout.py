"""One line of text to sections of labelled values, and the prose around them."""

import re
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from ..catalog.occ_list.grammar import DATE, ROOTS, Cursor, roots_in
from ..catalog.occ_list.moves import LABELS as ROOT_LABELS
from ..catalog.occ_list.moves import read_moves
from ..catalog.occ_list.subjects import read_subject
from . import values
from .patterns import Gap, is_prose

_DATE = rf"(?:(?i:date:)|D(?:ate|ATE)(?: -)?(?= (?:{DATE}|\?)))"
_OTHER_DATES = (
    "record|payable|payment|mail|expiration|distribution|meeting|declaration|announcement|closing|confirmation|"
    "(?:plan|merger) effective"
)
_DELIVERABLE = r"(?:(?:New|NEW|Adjusted|ADJUSTED) )?D(?i:eliverables?(?:(?: per|/) ?contract\b:?|:))"
_NO_COLON = r"(?::|(?= [0-9]))"
# Anywhere but straight after a deliverable, it is part of a sentence.
_BARE_CUSIP = (
    r"(?:(?<=Share )|(?<=Shares )|(?<=Units )|(?<=Cash )|(?<=\) ))CUSIPS?(?= [0-9A-Z][0-9]{2}[0-9A-Z]{5}[0-9]\b)"
)
_STRIKE = r"(?:Strike|STRIKE)(?i:s?(?: prices?)?)\b:?"

# Kind -> label and reader. Where two labels start at the same place, the earlier one here wins.
_LABELS: dict[str, tuple[str, Callable[[Cursor], Any]]] = {
    "heading": (
        r"(?<![-/,&] )(?<![-/])(?<!(?i:ated) )(?<!(?i:and) )"
        r"(?:(?:Options?|OPTIONS?|Futures|FUTURES) )?(?:Contract Adjustments?|CONTRACT ADJUSTMENTS?)\b"
        r"(?i: ?- ?(?:options|futures)\b)?:?",
        lambda cursor: "",
    ),
    "subject": (r"(?i:subject:)|(?<=[0-9] )S(?:ubject|UBJECT)(?: -)?(?= (?!TO )[A-Z0-9a-z])(?! to )", read_subject),
    "background": (rf"(?i:(?:{_OTHER_DATES}) ){_DATE}", lambda cursor: ""),
    "effective": (rf"(?i:effective |adjustment ){_DATE}|(?i:effective:)", values.date),
    "ex": (rf"(?<!the )(?i:ex[- ]?(?:distribution |dividend )?){_DATE}", values.date),
    "date": (rf"(?<!ex-)(?:(?i:date:)|(?:(?<![a-z] )|(?<=Adjustment )){_DATE})", values.date),
    **{kind: (label, read_moves) for kind, label in ROOT_LABELS.items()},
    "underlying": (r"(?i:underlying (?:security|securities|symbol):)", values.underlying),
    "contracts": (rf"(?i:(?:new )?contracts? multiplier{_NO_COLON}|number of contracts:)", values.contracts),
    "multiplier": (rf"(?i:new )?(?:M(?i:ultiplier){_NO_COLON}|multiplier:)", values.multiplier),
    "divisor": (rf"S(?i:(?:trike|ettlement)(?: price)? divisor){_NO_COLON}", values.divisor),
    "table": (rf"(?:Old|OLD|New|NEW|Current|CURRENT|Adjusted|ADJUSTED) {_STRIKE}", values.strike_table),
    "prices": (r"(?i:(?:strike|settlement) prices?:|strikes:)", values.prices),
    "deliverable": (
        rf"(?:The deliverable (?:of|for) (?P<owners>{ROOTS}) (?:options |futures )?is:(?: {_DELIVERABLE})?)"
        rf"|{_DELIVERABLE}",
        values.baskets,
    ),
    "cusips": (rf"(?i:(?:new )?cusips?(?:\(s\))?(?: numbers?)?:)|{_BARE_CUSIP}", values.cusips),
    "allocation": (r"(?i:(?:settlement )?allocation:)", values.allocation),
    # A formula ends the value before it, whether or not it has a heading.
    "paragraph": (
        rf"(?=[A-Z])(?i:(?:delayed )?settlement:|pricing:)|(?<= )(?=(?i:(?:pric(?:e|ing) )?formula: )?{ROOTS} ?=)",
        lambda cursor: "",
    ),
}
_LABEL = re.compile(r"(?<![A-Za-z])(?:" + "|".join(f"(?P<{kind}>{x[0]})" for kind, x in _LABELS.items()) + ")")
# A company's name may open the prose after these, so what follows them is not held to `is_prose`.
_HEADER = {"subject", "date", "ex", "effective", "options", "futures", "new"}
_OPENS_SECTION = {"effective", "options", "futures"}


@dataclass
class Section:
    """The header, or one set of terms. A value that was not understood is a Gap."""

    heading: str = ""
    values: list[tuple[str, Any]] = field(default_factory=list)

    def all(self, *kinds: str) -> list[Any]:
        return [value for kind, value in self.values if kind in kinds and not isinstance(value, Gap)]

    def gaps(self, *kinds: str) -> list[Gap]:
        return [value for kind, value in self.values if kind in kinds and isinstance(value, Gap)]

    @property
    def has_deliverable(self) -> bool:
        return any(kind == "deliverable" for kind, _ in self.values)


@dataclass
class Layout:
    sections: list[Section] = field(default_factory=lambda: [Section()])
    paragraphs: list[str] = field(default_factory=list)
    ends_in_deliverable: bool = False

    @property
    def whole(self) -> Section:
        return Section("", [value for section in self.sections for value in section.values])

    def add(self, kind: str, value: Any) -> None:
        if kind in _OPENS_SECTION and self.sections[-1].has_deliverable:
            self.sections.append(Section())
        self.sections[-1].values.append((kind, value))


def read_layout(text: str) -> Layout:
    """Labels wait in a queue, since an extracted table may give several of them before the first value."""
    layout = Layout()
    waiting: deque[re.Match[str]] = deque()
    for label, following in _pieces(text):
        if label and label.lastgroup == "heading":
            layout.sections.append(Section(label[0].lower()))
        elif label:
            waiting.append(label)
        cursor, kind = Cursor(following), ""
        while waiting and cursor.ahead():
            label = waiting.popleft()
            kind, start = str(label.lastgroup), cursor.at
            value = _LABELS[kind][1](cursor)
            if value is None:
                cursor.at = start
                value, kind = Gap("this was not understood", f"{label[0]} {cursor.ahead()}"), ""
            layout.add(*_meaning(label, value))
        rest = following[cursor.at :].strip()
        if kind and _is_stray(rest, kind, layout.sections[-1]):
            layout.add(kind, Gap(f"this follows {label[0] if label else ''} and was not understood", rest[:300]))
        layout.ends_in_deliverable = kind == "deliverable" and not rest
        if rest:
            layout.paragraphs.append(rest)
    for label in waiting:
        if label.lastgroup != "table":
            layout.add(str(label.lastgroup), Gap("this label has no value", label[0]))
    _join_remnants(layout.sections)
    return layout


def _pieces(text: str) -> Iterator[tuple[re.Match[str] | None, str]]:
    """Each label, with the text up to the next. A background date's label is only prose."""
    labels = [label for label in _LABEL.finditer(text) if label.lastgroup != "background"]
    labels = [label for before, label in pairwise([None, *labels]) if label and not _is_topic(before, label)]
    ends = [*(label.start() for label in labels), len(text)]
    yield None, text[: ends[0]]
    for label, end in zip(labels, ends[1:], strict=True):
        yield label, text[label.end() : end].strip()


def _is_topic(before: re.Match[str] | None, label: re.Match[str]) -> bool:
    """With no dash after the company, the topic Contract Adjustment looks like the heading of the terms."""
    if before is None or (before.lastgroup, label.lastgroup) != ("subject", "heading"):
        return False
    subject = read_subject(Cursor(label.string[before.end() : label.start()].strip()))
    return subject is not None and not (subject.issuer or subject.is_notice or subject.adjusts(roots_change=False))


def _meaning(label: re.Match[str], value: Any) -> tuple[str, Any]:
    kind = str(label.lastgroup)
    if kind == "new" and (family := re.search("option|future", label[0].lower())):
        return f"new {family[0]}s", value
    if label["owners"] and not isinstance(value, Gap):
        return kind, [replace(basket, roots=basket.roots or roots_in(label["owners"])) for basket in value]
    return kind, value


def _is_stray(rest: str, kind: str, section: Section) -> bool:
    in_header = kind in _HEADER and not section.heading
    return not (in_header or kind == "paragraph" or is_prose(rest))


def _join_remnants(sections: list[Section]) -> None:
    """Terms that come after a deliverable, and have none of their own, belong with it."""
    for index in range(len(sections) - 1, 0, -1):
        if not sections[index].heading and not sections[index].has_deliverable:
            sections[index - 1].values += sections.pop(index).values
