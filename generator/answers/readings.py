"""One reply from the replies to each thing that an option symbol can mean."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..catalog.choice import Reading, usual_reading
from ..contracts.numbers import exact
from ..errors import AdjustbookError
from ..records.scalars import long_date
from .compose import Answer
from .formats import Paragraph, plain_lines
from .lines import Lines, Values
from .lookup import Lookup
from .notices import Notice
from .phrases import listed

Document = dict[str, Any]
# With more readings than this, each gets only its first sentences.
_MOST_WORKED = 3


@dataclass(frozen=True)
class Reply:
    """The reply about one lookup. `text(full, alone)` gives its words; `alone` is false beside other readings."""

    lookup: Lookup
    document: Callable[[], Document]
    text: Callable[[bool, bool], Answer]

    @property
    def reading(self) -> Reading:
        assert self.lookup.meaning and self.lookup.meaning.reading
        return self.lookup.meaning.reading


Worder = Callable[[Sequence[Paragraph], Sequence[Paragraph]], Document]


def possible(lines: Lines, lookups: Sequence[Lookup], check: Callable[[Lookup], object]) -> list[Lookup]:
    """The lookups that pass `check`. One in which only OCC knows the strike is left out, and the others say so."""
    kept, failures = [], []
    for lookup in lookups:
        try:
            check(lookup)
            kept.append(lookup)
        except AdjustbookError as error:
            failures.append((lookup.meaning and lookup.meaning.reading, error))
    if not kept:
        raise failures[-1][1]
    rows = ({**_period(reading), "failure": str(error).rstrip(".")} for reading, error in failures if reading)
    told = [Notice(text) for values in rows for text in lines.texts(values, "reading_failures")]
    return [replace(x, notices=[*x.notices, *told]) for x in kept]


def joined(lines: Lines, root: str, replies: Sequence[Reply], worded: Worder) -> Document:
    """The document of the only reply, or of the usual reading with the words of them all."""
    if len(replies) == 1:
        return _alone(replies[0], worded)
    usual = usual_reading([reply.reading for reply in replies])
    top = next(reply for reply in replies if reply.reading is usual)
    other = replies[0] if top is replies[-1] else replies[-1]
    document = top.document() | {"match": "ambiguous", "other": _alone(other, worded)}
    if (contract := top.reading.contract) is contract.root_change.standard_after:
        document["contracts_multiplier"] = exact(contract.adjustment.final.contracts)
    answers = [(reply, reply.text(False, False)) for reply in replies]
    full = _together(lines, root, answers, worked=len(replies) <= _MOST_WORKED)
    return document | worded(full, _together(lines, root, answers, worked=False))


def _alone(reply: Reply, worded: Worder) -> Document:
    return reply.document() | worded(reply.text(True, True).paragraphs, reply.text(False, True).paragraphs)


def _together(lines: Lines, root: str, answers: Sequence[tuple[Reply, Answer]], worked: bool) -> list[Paragraph]:
    """Each reading under its heading. A warning that all of them have is given once, after them."""
    days = [long_date(reply.reading.since) for reply, _ in answers[1:] if reply.reading.since]
    dates = listed(days) if len(days) <= _MOST_WORKED else f"{len(days)} dates"
    paragraphs: list[Paragraph] = [
        plain_lines([lines.say("readings", root=root, count=str(len(answers)), dates=dates)])
    ]
    shared = [line for line in answers[0][1].warnings if all(line in answer.warnings for _, answer in answers)]
    for reply, answer in answers:
        working = [line for paragraph in answer.working for line in paragraph] if worked else []
        warnings = [line for line in answer.warnings if line not in shared]
        paragraphs.append([*lines.fill(_period(reply.reading), "reading_headings"), *answer.lead, *warnings, *working])
    # A standard option's line only points to a memo, which another reading then names as its source.
    adjusted = [answer for reply, answer in answers if not reply.reading.contract.standard]
    sources = (line for answer in adjusted or [x for _, x in answers] for line in answer.source)
    return [*paragraphs, shared, list(dict.fromkeys(sources))]


def _period(reading: Reading) -> Values:
    return {name: long_date(day) for name, day in (("since", reading.since), ("until", reading.until)) if day}
