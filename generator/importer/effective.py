"""When an adjustment takes effect, as a memo's sentences give it.

A plan or a merger has an effective date of its own, often a day or more before the options are adjusted.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..catalog.occ_list.grammar import DATE, day
from .patterns import Gap
from .story import split_sentences
from .values import EXPECTED, UNDATED

_DATED = re.compile(
    rf"(?i:(?:\b(?:effective|(?:takes?|took) effect|(?:will be|are|is) adjusted)|^(?:on|as of|beginning|starting))"
    rf" (?P<when>(?:[a-z]{{1,9}} ){{0,8}}?))(?P<date>{DATE})"
)
_CLAUSE_END = re.compile(r"[;:]|,? and |, (?:so|but|when|after) ")
_ADJUSTMENT = re.compile(
    r"(?i)\b(?:options|futures|contracts)(?: (?:will|are|have|now|be|been|hereby)){0,3} "
    r"(?:adjusted|no longer|deliver|call for|change)\b|\b(?:option|futures) symbols?\b|\bOCC will adjust"
    r"|\b(?:the|this|contract) adjustment\b"
)
_EVENING = re.compile(r"(?i),? (?:(?:at|as of) [0-9:]{1,5} ?p\.?m|(?:at|after) (?:the )?(?:market )?close)")
_TRADES_FROM = re.compile(rf"(?i)\btrad(?:e|es|ing) (?:[a-z-]{{1,15}} ){{0,12}}?({DATE})")
_OWN_DATE = re.compile(r"(?i)\b(?:plan|merger|acquisition|reorganization|liquidation|became|was|were|took)\b")


class _Dated(NamedTuple):
    """`date` is UNDATED where it is only expected, and empty where the options change on some later day."""

    date: str
    of_options: bool
    sentence: str


def effective_dates(prose: str, ex_date: str | None) -> list[str | Gap]:
    """The dates of the adjustment itself, or else of a split or new symbol, which the options share."""
    found = list(_dated(prose))
    own = [x for x in found if x.of_options]
    if ex_date and not own:
        return [ex_date]
    dates: list[str | Gap] = [x.date for x in own or found if x.date]
    if dates and not own:
        dates += map(day, _TRADES_FROM.findall(prose))
    if found and not dates:
        return [Gap("this may not be the day on which the options are adjusted", (own or found)[0].sentence)]
    return dates


def adjustment_dates(prose: str) -> list[tuple[str, str]]:
    """Each date on which a sentence says that the options are adjusted, with that sentence."""
    return [(x.date, x.sentence) for x in _dated(prose) if x.of_options and x.date not in ("", UNDATED)]


def _dated(prose: str) -> Iterator[_Dated]:
    for sentence in split_sentences(prose):
        for match in _DATED.finditer(sentence):
            lead = _CLAUSE_END.split(sentence[max(0, match.start() - 300) : match.start()])[-1]
            opens = not lead.strip() or match[0].startswith("Effective")
            clause = _CLAUSE_END.split(sentence[match.end() :][:300])[0] if opens else lead + match[0]
            of_options = bool(_ADJUSTMENT.search(clause)) and not re.search(r"\b(?:was|were)\b", clause)
            if not of_options and not re.match("(?i)effective|t[a-z]{3,4} effect", match[0]):
                continue
            later = re.search("after|follow|close", match["when"]) or _EVENING.match(sentence, match.end())
            unsure = not of_options and _OWN_DATE.search(clause) and "open" not in match["when"]
            if re.search(EXPECTED, clause):
                yield _Dated(UNDATED, of_options, sentence)
            else:
                yield _Dated("" if later or unsure else day(match["date"]), of_options, sentence)
