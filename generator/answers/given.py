"""A deliverable as a reader types it, or pastes it from a broker or from OCC's memo. given.js mirrors this.

The text is read from left to right, one part at a time. A part that fits no pattern is refused by name. The browser is
handed the patterns, so they keep to what Python and JavaScript read alike.
"""

import re
import string
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ..contracts.deliverable import Deliverable, Kind, Line
from ..contracts.option_symbol import for_javascript
from ..errors import AdjustbookError
from ..records.limits import DIGITS
from ..records.text import DASHES, plain
from . import limits
from .lines import Lines

NUMBER = r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?|[0-9]+(?:\.[0-9]+)?|\.[0-9]+)"
_COUNT = rf"(?P<count>[0-9]+/[0-9]+|{NUMBER})"
_DOLLARS = rf"(?P<dollars>{NUMBER})"
_NOT_TICKERS = (
    "AND|OR|OF|PLUS|LESS|PER|EACH|IN|CASH|USD|DOLLARS?|BUCKS|CENTS?|SHARES?|SHS|UNITS?|RIGHTS?|WARRANTS?|"
    "BONDS?|NOTES?|NEW|OLD|CIL|COMMON|ADSS?|ADRS?|MORE|EXTRA|OTHERS?"
)
_SUFFIX = r"(?:WS|WTS?|RTS?|WI|PR[A-Z]?)"
_TICKER = rf"(?!(?:{_NOT_TICKERS})\b)(?P<ticker>[A-Z][A-Z0-9]{{0,4}}(?:[./-][A-Z]{{1,3}})?(?: {_SUFFIX}(?: [A-C])?)?)"
_UNIT = r"(?P<unit>SHARES?|SHS|STOCK|UNITS?|RIGHTS?|WARRANTS?|ADSS?|ADRS?)"
_CLASS_WORDS = (
    "COMMON|ORDINARY|PREFERRED|AMERICAN|DEPOSIT[AO]RY|CLASS [A-Z]|SERIES [A-Z]|LIMITED|SUBORDINATE|EXCHANGEABLE|"
    "NON-VOTING|VOTING|PARTNERSHIP|SUBSCRIPTION|TRANSFERABLE|CAPITAL|REGISTERED|TRUST|NEW"
)
_CLASS = rf"(?:(?:{_CLASS_WORDS}),? )*{_UNIT}(?: OF (?:BENEFICIAL INTEREST|COMMON STOCK))?(?: \(AD[SR]S?\))?"
# A company's name runs up to its ticker, and never into what could be another part.
_NAME = r"(?!(?:SHARES?|SHS) (?!OF ))(?:(?!(?:,| AND| PLUS| &) ?(?:[0-9$]|(?:AN?|ONE|TWO|CASH) ))[^()$+;\n]){1,120}?"
_SECURITY = (
    rf"(?:\(NEW\) ?)?{_NAME} ?\((?:NEW )?{_TICKER}\)(?: ?\(NEW\))?(?: {_CLASS})?",
    rf"(?:NEW )?{_TICKER}(?: {_CLASS})?",
    rf"{_CLASS} (?:OF )?{_TICKER}",
    _CLASS,
)
_ABOUT = r"(?P<about>APPROXIMATELY |APPROX\.? |ABOUT )?"
_IN_LIEU = r"(?:CASH[ -]IN[ -]LIEU|CIL)"
_CASH = rf"(?: (?:IN )?CASH| {_IN_LIEU})?(?: ?\([$0-9.,X*+ ]+\))?"
# Each part is a kind of line and a pattern. Its count or dollars, ticker and unit are named groups.
PARTS: tuple[tuple[Kind, str], ...] = (
    (Kind.CASH, rf"(?:CASH:? (?:OF )?)?{_ABOUT}(?:US ?)?(?:\$|USD) ?{_DOLLARS}(?: USD)?{_CASH}"),
    (Kind.CASH, rf"{_ABOUT}{_DOLLARS} ?(?:\$|USD|DOLLARS?|(?=(?:IN )?CASH)(?:IN )?CASH){_CASH}"),
    *(
        (Kind.CASH_IN_LIEU, rf"{_IN_LIEU} (?:OF |FOR )?{_ABOUT}(?:AN? )?{_COUNT} (?:FRACTIONAL )?(?:OF (?:AN? )?)?{x}")
        for x in _SECURITY
    ),
    *((Kind.SHARES, rf"{_COUNT} {x}") for x in _SECURITY),
)
# Inside thinkorswim's brackets the ticker comes first.
EXTRA_PARTS = (*PARTS, (Kind.SHARES, rf"{_TICKER} {_COUNT}"))

PATTERNS = {
    "number": r"\(?([0-9]{1,2})(?:\) ?|\. )",
    "separator": r" ?(?:[+;&]|(?<![0-9]),|,(?![0-9])|\n)(?: ?(?:AND|PLUS) )?[ \n]*| (?:AND|PLUS) |\.?$",
    "beforeNumber": r"[.,;]?(?: AND)? (?=\(?[0-9]{1,2}(?:\)|\. ))|\.?$",
    "heading": r"^(?:(?:(?:CALL|PUT) .*?)?REPS|(?:NEW )?DELIVER(?:S|ABLES?)(?:[ \n]PER[ \n]CONTRACT)?):?[ \n]?",
    "thinkorswim": r"^(?=.*[/(])(?P<shares>[0-9]+)(?:/(?P<multiplier>[1-9][0-9]+))?(?: ?\((?P<extras>[^()]+)\))?$",
    "nothing": r"^(?:NOTHING|NONE)\.?$",
    "bareNumber": rf"^{NUMBER}$",
    "bareFraction": rf"^{_IN_LIEU}[^0-9]*$",
}
_UNITS = {"UNIT": "unit", "RIGH": "right", "RT": "right", "WARR": "warrant", "WS": "warrant", "WT": "warrant"}
_CAPITALS = str.maketrans(string.ascii_lowercase, string.ascii_uppercase)


@dataclass(frozen=True)
class Part:
    """One line that was read, the `unit` that it counts if that is not a share, and the text that it was read from."""

    line: Line
    unit: str
    text: str


@dataclass(frozen=True)
class Given:
    """`multiplier` is there if the text gives one."""

    deliverable: Deliverable
    units: dict[str, str]
    multiplier: Fraction | None = None


def read_deliverable(lines: Lines, typed: str, stock: str) -> Given:
    """What the text says that one contract delivers. Shares with no ticker are those of `stock`."""
    text = tidied(lines, typed)
    if heading := re.match(PATTERNS["heading"], capitals(text)):
        text = text[heading.end() :]
    if re.match(PATTERNS["nothing"], capitals(text)):
        return Given(Deliverable(), {})
    multiplier = None
    if found := re.match(PATTERNS["thinkorswim"], text):
        parts = [Part(Line(Kind.SHARES, number(lines, found["shares"]), stock), "", text)]
        parts += read_parts(lines, found["extras"].strip(), stock, EXTRA_PARTS) if found["extras"] else []
        multiplier = number(lines, found["multiplier"]) if found["multiplier"] else None
    else:
        parts = list(read_parts(lines, text, stock))
    return Given(Deliverable.of(part.line for part in parts), units_of(parts), multiplier)


def read_parts(
    lines: Lines,
    text: str,
    stock: str,
    patterns: tuple[tuple[Kind, str], ...] = PARTS,
    refusal: str = "part_not_understood",
) -> Iterator[Part]:
    """Each part of a list, or each of a memo's numbered lines."""
    numbered = bool(re.match(PATTERNS["number"], text))
    text = text.replace("\n", " ") if numbered else text
    upper, separator = capitals(text), PATTERNS["beforeNumber" if numbered else "separator"]
    place, count = 0, 0
    while not count or place < len(text):
        if (count := count + 1) > limits.GIVEN_LINES:
            raise lines.refusal("too_many_lines", limit=str(limits.GIVEN_LINES))
        if numbered:
            mark = re.compile(PATTERNS["number"]).match(upper, place)
            if mark is None or int(mark[1]) != count:
                raise lines.refusal("line_missing", part=text[place:])
            place = mark.end()
        tried = ((kind, re.compile(f"(?P<part>{x})(?:{separator})").match(upper, place)) for kind, x in patterns)
        kind, found = next(((kind, x) for kind, x in tried if x and _is_ticker(text, x, stock)), (None, None))
        if kind is None or found is None:
            end = re.compile(separator).search(upper, place + 1)
            raise _not_understood(lines, text[place : end.start() if end else None], refusal)
        yield _part(lines, kind, found.groupdict(), stock, text[place : found.end("part")])
        place = found.end()


def units_of(parts: list[Part]) -> dict[str, str]:
    """The unit of each security that is not counted in shares."""
    return {part.line.of: part.unit for part in parts if part.unit}


def tidied(lines: Lines, typed: str) -> str:
    """The text with single spaces and line ends, and plain dashes. A long one is refused before it is read."""
    if len(typed) > limits.GIVEN_CHARACTERS:
        raise lines.refusal("too_long", limit=f"{limits.GIVEN_CHARACTERS:,}")
    text = plain(typed).translate(DASHES).replace("\N{MULTIPLICATION SIGN}", "x")
    return re.sub(r" ?\n[ \n]*", "\n", re.sub(r"[ \t]+", " ", text)).strip(" \n")


def capitals(text: str) -> str:
    """The text with a to z in capitals, and so of the same length."""
    return text.translate(_CAPITALS)


def number(lines: Lines, text: str) -> Fraction:
    """The value of `1,200.50` or `1/3`."""
    if sum(map(str.isdigit, text)) > DIGITS:
        raise lines.refusal("too_many_digits", part=text, limit=str(DIGITS))
    if re.search("/0+$", text):
        raise lines.refusal("bad_number", part=text)
    return Fraction(text.replace(",", ""))


def stock_of(root: str) -> str:
    """The ticker that a root is named after: SSA for SSA1 and for 2SSA1. With no root, it is STOCK."""
    return root.strip(string.digits) or "STOCK"


def patterns_for_browser() -> dict[str, Any]:
    """The patterns for given.js."""
    return {
        **{name: for_javascript(pattern) for name, pattern in PATTERNS.items()},
        "parts": [[kind, for_javascript(pattern)] for kind, pattern in PARTS],
        "extraParts": [[kind, for_javascript(pattern)] for kind, pattern in EXTRA_PARTS[len(PARTS) :]],
        "units": _UNITS,
    }


def _is_ticker(text: str, found: re.Match[str], stock: str) -> bool:
    """Whether what stands as a ticker is one. Beside a ticker in capitals, `2 coupons` names no security."""
    if not found.groupdict().get("ticker"):
        return True
    typed = text[found.start("ticker") : found.end("ticker")]
    return typed == found["ticker"] or found["ticker"] == stock or not re.search("[A-Z]{2}", text)


def _part(lines: Lines, kind: Kind, groups: dict[str, str | None], stock: str, text: str) -> Part:
    written = groups.get("count") or groups["dollars"] or ""
    amount, approximate = number(lines, written), bool(groups.get("about"))
    if kind is Kind.CASH:
        return Part(Line(kind, amount, approximate=approximate), "", text)
    if kind is Kind.CASH_IN_LIEU and amount >= 1:
        raise lines.refusal("fraction_missing", part=text)
    ticker, unit = groups.get("ticker") or stock, groups.get("unit") or ""
    suffix = re.search(r"[ ./-](WS|WT|RT)", ticker)
    unit = "ADS" if unit.startswith("AD") else _UNITS.get(suffix[1] if suffix else unit[:4], "")
    if unit in ("right", "warrant") and ticker == stock:
        ticker += " RT" if unit == "right" else " WS"  # they have a price of their own
    return Part(Line(kind, amount, ticker, approximate), unit, text)


def _not_understood(lines: Lines, part: str, refusal: str) -> AdjustbookError:
    if re.match(PATTERNS["bareNumber"], part):
        return lines.refusal("bare_number", part=part)
    return lines.refusal(
        "fraction_missing" if re.match(PATTERNS["bareFraction"], capitals(part)) else refusal, part=part
    )
