"""What may follow each label. A reader takes its value from the cursor, or returns None."""

import re
from dataclasses import dataclass
from decimal import Decimal

from ..catalog.occ_list.grammar import DATE, ON, REMARK, ROOT, ROOTS, UNCHANGED, Cursor, Figure, day, roots_in
from ..catalog.occ_list.moves import Move, read_moves
from ..catalog.occ_list.subjects import stands_for_unchosen
from .lines import Item, read_lines
from .patterns import NEW, NUMBER, TICKER, Fields, Gap, figure

UNDATED = "???"
IN_WORDS = "in words"  # such as the day after a merger closes
EXPECTED = r"(?i:\b(?:anticipat|expect|tentativ|estimat))"
_UNKNOWN = r"(?i:TB[AD]|to be (?:determined|announced)|unknown|not (?:yet )?available|N/A|pending)\b"


@dataclass(frozen=True)
class Basket:
    """A deliverable, and the roots or the date that it is for where a memo has several."""

    items: list[Item | Gap]
    roots: list[str]
    on: str = ""


def date(cursor: Cursor) -> str | None:
    """OCC puts question marks after a date that it only expects."""
    if match := cursor.take(rf"{ON}( ?\?{{1,9}})?(?: ({REMARK}))?\.?"):
        return UNDATED if match[2] or re.search(EXPECTED, match[3] or "") else day(match[1])
    if cursor.take(rf"(?:\?{{1,9}}|{_UNKNOWN})(?: {REMARK})?\.?"):
        return UNDATED
    if match := cursor.take(
        r"(?:Effective|The (?:opening|(?:first |next )?business day)|Before|At) [^:]{1,300}?\.(?= |$)"
    ):
        dates = re.findall(DATE, match[0])
        cursor.take(r"(?:The )?[Cc]ontract adjustment [^:]{1,200}?\.(?= |$)")
        return day(dates[0]) if len(dates) == 1 and not re.search(f"after|follow|{EXPECTED}", match[0]) else IN_WORDS
    return None


def underlying(cursor: Cursor) -> list[Move] | None:
    found = read_moves(cursor, TICKER)
    return found and [move for move in found if not stands_for_unchosen(move.new, [move.old])]


def multiplier(cursor: Cursor) -> Fields | None:
    match = cursor.take(rf"({NUMBER})(?: ?({REMARK}))?\.?")
    if match is None:
        return {} if cursor.take(UNCHANGED) else None
    pairs = re.findall(rf"({NUMBER}) (?:will )?(?:yields?|equals?|=) \$? ?({NUMBER})", match[2] or "")
    return {"multiplier": figure(match[1]), "amounts": {figure(points): figure(cash) for points, cash in pairs}}


def contracts(cursor: Cursor) -> Fields | None:
    return _factor(cursor, "contracts_multiplier")


def divisor(cursor: Cursor) -> Fields | None:
    return _factor(cursor, "strike_divisor")


def _factor(cursor: Cursor, field: str) -> Fields | None:
    if cursor.take(rf"{UNCHANGED}\.?"):
        return {field: Figure(1)}
    match = cursor.take(rf"(?i:(?:[a-z]{{1,12}} ){{0,8}}multiplied by )?({NUMBER})(?: \([a-z][^()]{{0,200}}\))?\.?")
    return {field: figure(match[1])} if match else None


def prices(cursor: Cursor) -> Fields | None:
    """Strike prices, or a future's settlement prices. `on` is the date of a reduction that comes later."""
    lead = rf"(?i:(?:(?:[a-z]{{1,12}}|{DATE}),? ){{0,12}}?)"
    change = rf"(?i:(reduced|decreased|divided) by) \$?({NUMBER})(?:,? (?:and )?rounded to the nearest [a-z]{{1,9}})?"
    found: Fields | None = None
    while match := cursor.take(rf"(?:{ON} ?)?{lead}(?:{UNCHANGED}|{change})\.?(?: ({REMARK})\.?)?"):
        if found and "strike_reduction" in found:
            return None
        if match[2] is None:
            found = {"strike_divisor": Figure(1)}
        else:
            found = {"strike_divisor" if match[2].lower() == "divided" else "strike_reduction": figure(match[3])}
            pairs = re.findall(rf"strike of \$?({NUMBER}) [a-z ]{{1,30}} \$?({NUMBER})", match[4] or "")
            found |= {"strikes": {figure(old): figure(new) for old, new in pairs}, "on": match[1] and day(match[1])}
        if not re.match(ON, cursor.ahead()):
            break
    return found


def baskets(cursor: Cursor) -> list[Basket] | None:
    found: list[Basket] = []
    while True:
        start = cursor.at
        on = cursor.take(ON)
        roots = cursor.take(rf"(?:For )?\(?({ROOTS})\)?(?i: options| futures)?(?: ?[-:])?(?= \(?[0-9$])")
        items = read_lines(cursor) if on or roots or not found else []
        if not items and (found or not cursor.take(r"(?i:none|nothing|no deliverable)\b\.?")):
            cursor.at = start
            cursor.take(r"\.")
            return found or None
        found.append(Basket(items, roots_in(roots[1]) if roots else [], day(on[1]) if on else ""))


def cusips(cursor: Cursor) -> dict[str, str] | None:
    """By ticker, by a word such as Rights, or under an empty key."""
    found: dict[str, str] | None = None
    age = rf"(?:(?:{NEW}|\((?i:old)\)):? ?)?"
    key = rf"(?:({TICKER}|Rights?|Warrants?) ?{age}[-:]? ?)??"
    code = r"(?<![0-9A-Z])([0-9A-Z][0-9]{2}[0-9A-Z]{2,9}|[A-Z]{2}[0-9A-Z]{6}[0-9])\b"
    while match := cursor.take(rf"[-,;]? ?{age}{key}(?:{code}|{_UNKNOWN}|{UNCHANGED})(?: {NEW}(?! {TICKER}))?"):
        found = found or {}
        marks = re.findall(r"\((old|new)\)", match[0].lower())
        old = "old" in marks if marks else cursor.take(r"\((?i:old)\)")
        if match[2] and not old and found.setdefault(match[1] or "", match[2]) != match[2]:
            if "new" not in marks:
                return None
            found[match[1] or ""] = match[2]
    return found


def allocation(cursor: Cursor) -> Fields | None:
    found: Fields = {}
    while match := cursor.take(rf"[-,;]? ?(?:{NEW} )?({TICKER})(?: {NEW})? ?[-:]? ?(?:({NUMBER}) ?%|{_UNKNOWN})"):
        found[match[1]] = match[2] and figure(match[2])
    if not found and not cursor.take(_UNKNOWN):
        return None
    return found if all(found.values()) else {}


def strike_table(cursor: Cursor) -> list[Figure] | None:
    """Only the numbers, as a table's headings and roots may stand anywhere among them."""
    found = []
    while match := cursor.take(rf"(?:{ROOT} (?=\$?[0-9,]{{1,9}}\.[0-9]))?\$?({NUMBER})(?![^ ])"):
        found.append(figure(match[1]))
    return found


def paired(numbers: list[Figure]) -> dict[Figure, Figure] | None:
    """Rows and parted columns alike are a rising run of old strikes, then as many new ones, which start lower."""
    pairs: dict[Figure, Figure] = {}
    at = 0
    while at < len(numbers):
        end = at + 1
        while end < len(numbers) and Decimal(numbers[end]) > Decimal(numbers[end - 1]):
            end += 1
        old, new = numbers[at:end], numbers[end : 2 * end - at]
        if len(old) != len(new) or any(pairs.setdefault(x, y) != y for x, y in zip(old, new, strict=True)):
            return None
        at = 2 * end - at
    return pairs
