"""The labels of roots, and what follows them: a list of roots, or what each becomes and when."""

import re
from typing import NamedTuple

from .grammar import DATE, ON, REMARK, ROOT, ROOTS, UNCHANGED, Cursor, day, roots_in

UNCHOSEN = "???"  # a root that OCC has yet to choose
_UNCHOSEN = (
    r"(?:\?{1,9}|\(TB[AD]\)|(?:an? (?:new )?(?:symbol|root) )?"
    r"(?i:(?:yet )?to be (?:determined|announced)|not (?:yet )?(?:determined|known))\b)"
)
_VERB = r"(?i:(?:will |has |have )?(?:(?:be |was |were |been )?change[sd]? to|bec[oa]mes?|remain(?:s|ed)?(?: as)?))"
# Without its colon, a label is known by its capitals and by what follows it. A sentence has "option symbol ABC".
_NO_COLON = rf"(?= (?:- )?(?!(?:CHANGES?|ADDED|NEW|OLD|STRIKES?|AND|IS|WILL|FOR)\b)(?:{ROOT}|{DATE}|{_UNCHOSEN}))"
_SYMBOL = r"(?:(?i:s[a-z-]mbols?(?:\(s\))?[:;])|S(?:ymbols?|YMBOLS?)(?i:\(s\))?" + _NO_COLON + "(?: -)?)"
LABELS = {
    "new": rf"(?i:new (?:adjusted )?(?:options? |futures? )?){_SYMBOL}",
    "options": rf"(?i:(?:adjusted )?options? ){_SYMBOL}",
    "futures": rf"(?i:(?:adjusted )?futures? ){_SYMBOL}",
}
_UNMOVED = rf"(?i:the [a-z ]{{0,20}}symbols? (?:will not change|(?:will )?remains? the same)|{UNCHANGED}|N/A\b)\.?"
_ALONE = rf"(?!{_UNMOVED}){ROOTS}$"  # most are, and a list has thousands
_LISTED = rf"({ROOTS})(?: \({UNCHANGED}\))?"
_FUTURES_ROOT = "[A-Z]{1,6}[0-9][A-Z]"


class Move(NamedTuple):
    """A root, and what it becomes. `new` is empty where the memo only lists the root."""

    old: str
    new: str = ""
    on: str = ""


def read_moves(cursor: Cursor, name: str = ROOTS) -> list[Move] | None:
    """`name` is the pattern of what moves: roots, or an underlying security's ticker."""
    if name == ROOTS and (alone := cursor.take(_ALONE)):
        return list(map(Move, roots_in(alone[0])))
    if cursor.take(_UNMOVED):
        return []
    if cursor.take(rf"{_UNCHOSEN}\.?"):
        return [Move(UNCHOSEN)]
    told = told_moves(cursor, name)
    if told != []:
        return told
    match = cursor.take(_LISTED if name == ROOTS else f"({name})")
    if match is None:
        return None
    listed = roots_in(match[1])
    # A list may go on without a slash where its line ended: with a FLEX root, or with more futures roots.
    while more := cursor.take(rf"(?=[0-9][A-Z]|{_FUTURES_ROOT}\b)(?P<roots>{ROOTS})"):
        first = roots_in(more["roots"])[0]
        if first[1:] not in listed and not all(re.fullmatch(_FUTURES_ROOT, x) for x in (first, listed[-1])):
            cursor.at = more.start()
            break
        listed += roots_in(more["roots"])
    return [Move(root) for root in listed]


def told_moves(cursor: Cursor, name: str = ROOTS) -> list[Move] | None:
    """`ABC changes to ABC1`, in any tense. A date before one move holds for those after it."""
    found: list[Move] = []
    heading = ""
    move = rf"(?:[-,;] ?)?(?:{ON} ?)?({name}) ({_VERB}) (?:{_UNCHOSEN}|({name}))(?: ({REMARK}))?\.?"
    while match := cursor.take(move):
        old, new = (roots_in(x or "") if name == ROOTS else [x] for x in (match[2], match[4]))
        if match[4] is None:
            new = [UNCHOSEN] * len(old)
        if len(old) != len(new) or ("remain" in match[3].lower() and old != new):
            return None
        heading = match[1] or heading
        on = match[1] or next(iter(re.findall(DATE, match[5]) if match[5] else ()), heading)
        found += [Move(*pair, on and day(on)) for pair in zip(old, new, strict=True)]
    return found
