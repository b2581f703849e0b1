"""Whether a memo removes options from Ex-by-Ex, OCC's automatic exercise of those that expire in the money."""

import re
from collections.abc import Iterable

from ..catalog.occ_list.grammar import Figure
from .patterns import Gap

AUTOMATIC = (
    r"(?:\bex[ -]{1,2}by[ -]{1,2}ex\b|exercise[ -]by[ -]exception|auto(?:matic(?:ally)?)?[ -]exercise|"
    r"exercised? (?:[^ ]{1,12} ){0,3}automatically)"
)
_TAKEN_OUT = r"(?:remov(?:es?|ed|al|ing)|exclud(?:es?|ed)|taken out|outside|withdrawn|suspend(?:s|ed)?)"
_REMOVED = re.compile(
    rf"(?i)\b{_TAKEN_OUT}\b[^;]{{0,100}}?{AUTOMATIC}"
    rf"|\b(?:not|no longer) (?:be )?(?:subject to|eligible for|included in|go through) [^;]{{0,60}}?{AUTOMATIC}"
    rf"|\b(?:no|not|no longer) (?:be )?{AUTOMATIC}"
    rf"|{AUTOMATIC}[^;,]{{0,40}}? "
    r"(?:(?:will|does) not (?:apply|be (?:used|applied))|(?:is|be|been) (?:suspended|turned off|disabled))"
)
_RESTORED = re.compile(
    r"(?i)\b(?:restored?|reinstated?|returned to|added back|again (?:be )?subject|will resume|"
    rf"no longer (?:be )?{_TAKEN_OUT})\b"
)
# What OCC may do later, or does not do, and the usual rule for options that are out of the money.
_NO_CHANGE = re.compile(
    rf"\b(?:not|may|might|could) (?:be |been )?{_TAKEN_OUT}\b|(?i:\bout[ -]of[ -]the[ -]money\b[^;,]{{0,60}} not\b)"
)
_USUAL = re.compile(
    r"(?i)\b(?:continues?|remains?|normal(?:ly)?|usual|customary|thresholds?)\b"
    rf"|\b(?:will be|are) (?:subject to )?{AUTOMATIC}"
)
_DENIAL = re.compile(r"(?i)\b(?:no|not|never|exempt|without|off)\b")


def automatic_exercise(sentences: Iterable[str]) -> Figure | Gap | None:
    """The record's `automatic_exercise`, from sentences that mention it. None where they change nothing.

    A removal carries over to later memos, so its end is written as `true`.
    """
    said: dict[str, str] = {}
    for sentence in sentences:
        removed, restored = _REMOVED.search(sentence), _RESTORED.search(sentence)
        if restored and (not removed or restored.start() <= removed.start() < restored.end()):
            said["true"] = sentence
        elif _NO_CHANGE.search(sentence) or (not removed and _USUAL.search(sentence) and not _DENIAL.search(sentence)):
            continue
        elif removed and not restored and not re.search(r"(?i)\b(?:if|should|unless)\b", sentence[: removed.start()]):
            said["false"] = sentence
        else:
            return _unclear(sentence)
    if len(said) > 1:
        return _unclear(said["true"])
    return next(map(Figure, said), None)


def _unclear(sentence: str) -> Gap:
    return Gap("write false if the options are now removed from Ex-by-Ex, and true if they are not", sentence)
