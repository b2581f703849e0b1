"""An answer's paragraphs, from a scenario and the table of lines. compose.js mirrors `Composer`."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .formats import FORMATS, AnswerLine, Paragraph, in_format, plain_lines
from .lines import Filler, Lines, Values
from .option_values import change_values, option_values, pending_values
from .portfolio_values import portfolio_values
from .position import Leg
from .scenario import Scenario


class Answer(NamedTuple):
    """`lead` answers the question. The `warnings` follow it, then the `working`, and last the `source`."""

    lead: Paragraph
    warnings: Paragraph
    working: Sequence[Paragraph]
    source: Paragraph

    @property
    def paragraphs(self) -> list[Paragraph]:
        return [self.lead, self.warnings, *self.working, self.source]


class Composer:
    """Works out a scenario's conditions and blanks once, for the full answer and the brief one."""

    def __init__(self, lines: Lines, scenario: Scenario) -> None:
        self._lines, self._legs = lines, scenario.legs
        self._results = scenario.results
        common = {**portfolio_values(lines, scenario), **scenario.values}
        self._values: list[Values] = [
            {**option_values(lines, leg, result), "number": str(number), **common, **_flag(scenario.apart(leg))}
            for number, (leg, result) in enumerate(zip(scenario.legs, scenario.results, strict=True), 1)
        ]

    def answer(self, *, full: bool) -> Answer:
        """The answer, in full or in brief."""
        every: list[Values] = [{**values, "full": full} for values in self._values]
        fills = list(map(self._lines.filler, every))
        first = fills[0]
        lead = first("cover", "total")
        if len(fills) == 1:
            lead += first("verdict")
            working = [
                self._changes(self._legs[0], full) + first("terms"),
                first("exchange"),
                first("premium", "shares"),
                first("trading", "expiration"),
            ]
        else:
            working = [fill("leg") + self._changes(leg, full) for leg, fill in zip(self._legs, fills, strict=True)]
            working.append(first("shares"))
        source = _once(line for fill in fills for line in fill("source"))
        return Answer(lead, self._warnings(fills), [*working, self._details(every, fills)], source)

    def summary(self, extra: Values, last: Paragraph) -> Answer:
        """What `show` prints: the terms, and no verdict."""
        values: Values = {**self._values[0], "full": True, **extra}
        fill = self._lines.filler(values)
        terms = [*fill("show_terms"), *self._changes(self._legs[0], True), *self._details([values], [fill]), *last]
        return Answer(fill("show"), self._warnings([fill]), [terms], fill("source"))

    def _changes(self, leg: Leg, full: bool) -> list[AnswerLine]:
        rows = change_values(self._lines, leg)
        return [line for row in rows for line in self._lines.fill({"full": full, **row}, "changes")]

    def _warnings(self, fills: Sequence[Filler]) -> Paragraph:
        notices = plain_lines(notice for leg in self._legs for notice in leg.notices)
        return _once([*notices, *(line for fill in fills for line in fill("warnings"))])

    def _details(self, every: Sequence[Values], fills: Sequence[Filler]) -> Paragraph:
        """What is pending, assumed or noted, for all the options together."""
        found = list[AnswerLine]()
        for leg, result, values, fill in zip(self._legs, self._results, every, fills, strict=True):
            for row in pending_values(leg, result.contracts):
                found += self._lines.fill({**values, **row}, "pending")
            earlier = (x for change in leg.done for x in change.facts.notes if "assumption" in x)
            for row in (*leg.facts.notes, *earlier):
                found += self._lines.fill({"full": values["full"], **row}, "notes")
            found += fill("remarks")
        return _once(found)


def in_formats(lines: Lines, full: Sequence[Paragraph], brief: Sequence[Paragraph], short: bool) -> dict[str, str]:
    """The answer in each format, and the brief one as text. If it is to be `short`, each format has the brief one."""
    closing = plain_lines(lines.closing_note.splitlines())
    texts = {name: in_format([*(brief if short else full), closing], name) for name in FORMATS}
    return texts | {"brief": in_format([*brief, closing], "text")}


def _flag(name: str | None) -> dict[str, bool]:
    return {name: True} if name else {}


def _once(lines: Iterable[AnswerLine]) -> list[AnswerLine]:
    return list(dict.fromkeys(lines))
