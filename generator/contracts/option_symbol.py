"""Option symbols as brokers and data vendors write them.

A root may start or end with a digit, so a packed symbol is read from the right: strike, C or P, six date digits.
In `SDS1220204C00003000` the root is SDS1. A label has the root first, and then a date, a strike and a side
in any order; or it has the side first, as statements do.
"""

import re
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from itertools import permutations
from typing import Any

from ..errors import AdjustbookError, quoted
from .exercise import Side

EXAMPLES = "like WPC1 240119C00065000 or WPC1 Jan 19 2024 $65 Call"

# The browser is handed these patterns, so they keep to what Python and JavaScript read alike.
_MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"]
_ROOT = r"(?:O:|[-.])?(?P<root>[0-9]?[A-Z][A-Z0-9.]{0,9}?)"
_STRIKE = r"\$?(?P<strike>(?:[0-9]{1,6}|[1-9][0-9]{0,2},[0-9]{3})(?:\.[0-9]{1,4})?|\.[0-9]{1,4})"
_SIDE = r"(?P<side>[CP])(?:ALLS?|UTS?)?"
_SIX_DIGITS = r"(?P<year>[0-9]{2})(?P<month>[0-9]{2})(?P<day>[0-9]{2})"
_OSI = rf"{_ROOT} ?{_SIX_DIGITS} ?(?P<side>[CP]) ?(?P<digits>[0-9]{{8}})"
_PACKED = (
    _OSI,
    rf"[^\[]*\[{_OSI}(?: [0-9]+)?\]",
    rf"{_ROOT} ?{_SIX_DIGITS} ?(?P<side>[CP]) ?{_STRIKE}",
    rf"{_ROOT}_(?P<month>[0-9]{{2}})(?P<day>[0-9]{{2}})(?P<year>[0-9]{{2}})(?P<side>[CP]){_STRIKE}",
    # Merrill: a letter for the month and the side, the day, the year, and a letter for the strike's decimals.
    rf"{_ROOT} ?# ?(?P<code>[A-X])(?P<day>[0-9]{{2}})(?P<year>[0-9]{{2}})(?P<scale>[C-E])(?P<digits>[0-9]{{6}})",
)
_DAY, _YEAR = r"(?P<day>[0-9]{1,2})(?:ST|ND|RD|TH)?", r"(?:20|['\u2019])?(?P<year>[0-9]{2})"
_MONTH = r"(?P<month>[A-Z]{3})[A-Z]{0,6}\.?"
_DATES = (
    rf"(?P<month>[0-9]{{1,2}})[-/]{_DAY}[-/]{_YEAR}",
    r"20(?P<year>[0-9]{2})[-/]?(?P<month>[0-9]{2})[-/]?(?P<day>[0-9]{2})",
    r"(?P<year>1[3-9]|[2-9][0-9])(?P<month>[0-9]{2})(?P<day>[0-9]{2})",  # a year that cannot be taken for a month
    rf"{_MONTH}[- ]?{_DAY}(?:,? |[-,]|(?=['\u2019])){_YEAR}",
    rf"{_DAY}[- ]?{_MONTH},?[- ]?{_YEAR}",
)
# Parts need a space between them only where two numbers would run together.
_GAP = r"(?:,? |(?<=[0-9])(?=[CP$])|(?<=[A-Z])(?=[$0-9]))"
_LABELS = (
    *(rf"{_ROOT},? " + _GAP.join(parts) for day in _DATES for parts in permutations((day, _STRIKE, _SIDE))),
    # thinkorswim puts the multiplier after the root, and the day first.
    rf"{_ROOT} (?P<multiplier>[0-9]{{2,4}}) " + _GAP.join((_DATES[-1], _STRIKE, _SIDE)),
)
FORMS = tuple(f"^{form}$" for form in (*_PACKED, *_LABELS))

_SIDE_FIRST = r"(?P<side>[CP])(?:ALL|UT)"
_DAY_FIRST = rf"(?P<day>0?[1-9]|[12][0-9]|3[01]) {_MONTH} {_YEAR} {_STRIKE} {_SIDE}"
_NAMED_MONTH = rf"(?P<month>{'|'.join(_MONTHS)})[A-Z]{{0,6}}\.? {_DAY},? {_YEAR}"
# A text that has one of these forms is read no other way. In 19 JAN 24 65 CALL, the 65 is no year.
FIRST_FORMS = tuple(
    f"^{form}$"
    for form in (
        rf"{_ROOT} {_DAY_FIRST}",
        *(rf"{_SIDE_FIRST} {_ROOT} {x} {y}" for day in _DATES for x, y in ((_STRIKE, day), (day, _STRIKE))),
        *(rf"{_SIDE_FIRST} ?\({_ROOT}\).{{0,80}}?{day} {_STRIKE}" for day in (_NAMED_MONTH, f" {_DATES[0]}")),
    )
)
# Labels that spell out the deliverable: Schwab's, which names the company and not the root, and thinkorswim's.
DESCRIPTIONS = (
    rf"^{_SIDE_FIRST} .{{1,80}}? (?=\$){_STRIKE}(?: ADJ)? EXP {_DATES[0]} ?REPS:? ?(?P<delivers>.+)$",
    rf"^{_ROOT} (?P<delivers>[0-9]+(?:/[0-9]+)? \((?!WEEKLY|QUARTERLY)[^()]*[0-9][^()]*\)) {_DAY_FIRST}$",
)
# Texts that have a form above, but that some broker uses for another option. {0} and {1} are the pattern's groups.
DOUBTS = (
    (
        r"^(?=[^ ]* 100 |[^ ]*[0-9] [0-9]{3} )[^ ]+ ([0-9]{3}) ([A-Z]{3,9}\.? ?[0-9]{2}) [0-9]{2} [CP](?:ALL|UT)?$",
        "the {0} may be the multiplier and not the strike, and then {1} is a month and a year with no day",
    ),
    (
        r"^[0-9]?[A-Z][A-Z0-9.]*? ?[0-9]{6} ?[CP] ?([0-9]{5,7}|[0-9][05]00)$",
        "the strike {0} may be in dollars or in thousandths of a dollar",
    ),
    (r"^[0-9]?[A-Z][A-Z.]*[0-9] ?[0-9]{6}[CP](500)$", "the strike {0} may be in dollars or in thousandths of a dollar"),
)

# Some brokers drop an adjusted root's digit and add one of these: ADJ, (ns), 12/100 or (12 SHS).
_MARK = (
    r"^ADJ |(?: | ?\()(?:ADJ(?:USTED)?[0-9]?|NS|NON-?(?:STANDARD|STD)"
    r"|[0-9]{1,4}/100|(?!100 )[0-9]+ SH[A-Z]*)[.)]?(?= |$)"
)
_FILLER = r" (?:EXP(?:IRES|IRING|IRY|IRATION)?[.:]?|STRIKE:?|@|-|\((?:100 SH[A-Z]*|WEEKLYS?|QUARTERLYS?)\))(?= |$)"
_NEARLY = r"[0-9]{5} ?[CP] ?[0-9]|^(?=.*\b(?:CALLS?|PUTS?|[CP])\b).*(?:[0-9]/[0-9]|[A-Z]{3} ?[0-9]{2,4},? .*[0-9])"


@dataclass(frozen=True)
class OptionSymbol:
    """`marked` is a label that calls the option adjusted. One that says what it `delivers` may have no root."""

    root: str
    expiry: date
    side: Side
    strike: Fraction
    marked: bool = False
    delivers: str = ""

    @property
    def osi(self) -> str | None:
        """OCC's 21 characters, or None if the root or the strike does not fit in them."""
        thousandths = self.strike * 1000
        if not 0 < len(self.root) <= 6 or thousandths.denominator != 1 or thousandths >= 10**8:
            return None
        return f"{self.root:6}{self.expiry:%y%m%d}{self.side[0].upper()}{thousandths.numerator:08d}"


def parse_symbol(text: str) -> OptionSymbol | None:
    """The symbol's parts, or None if the text has no known form. Mirrored in option-symbol.js."""
    tidy = " ".join(text.upper().split())
    if not re.search("[0-9].*[0-9]", tidy) or tidy.isdigit():
        return None
    bare, marks = re.subn(_MARK, "", tidy)
    bare = re.sub(_FILLER, "", bare)
    matches = _matches(DESCRIPTIONS, tidy)
    for pattern, doubt in () if matches else DOUBTS:
        if found := re.match(pattern, bare):
            raise AdjustbookError(f"in {quoted(text)}, {doubt.format(*found.groups())}; write it {EXAMPLES}")
    matches = matches or _matches(FIRST_FORMS, bare) or _matches(FORMS, bare)
    symbols = {symbol for part in matches if (symbol := _symbol(part, bool(marks)))}
    if len(symbols) > 1:
        raise AdjustbookError(f"{quoted(text)} can be read in more than one way; write it {EXAMPLES}")
    if matches and not symbols:
        raise AdjustbookError(f"the expiry in the option symbol {quoted(text)} is not a date; write it {EXAMPLES}")
    symbol = next(iter(symbols), None)
    if symbol and not symbol.strike:
        raise AdjustbookError(f"the strike in the option symbol {quoted(text)} is zero; write it {EXAMPLES}")
    return symbol


def _matches(forms: tuple[str, ...], text: str) -> list[dict[str, str]]:
    return [match.groupdict() for form in forms if (match := re.match(form, text))]


def _symbol(part: dict[str, str], marked: bool) -> OptionSymbol | None:
    """The symbol that a pattern's groups spell, or None if its expiry is no date."""
    if code := part.get("code"):
        is_put, month = divmod(ord(code) - ord("A"), 12)
        part = part | {"month": str(month + 1), "side": "CP"[is_put]}
    try:
        month = int(part["month"]) if part["month"].isdigit() else _MONTHS.index(part["month"]) + 1
        expiry = date(2000 + int(part["year"]), month, int(part["day"]))
    except ValueError:
        return None
    if digits := part.get("digits"):
        strike = Fraction(int(digits), 10 ** (3 + "CDE".index(part.get("scale", "C"))))
    else:
        strike = Fraction(part["strike"].replace(",", ""))
    marked = marked or part.get("multiplier", "100") != "100"
    side: Side = "call" if part["side"] == "C" else "put"
    return OptionSymbol(part.get("root", ""), expiry, side, strike, marked, part.get("delivers", ""))


def for_javascript(pattern: str) -> str:
    """A pattern with its named groups written as JavaScript writes them."""
    return pattern.replace("(?P<", "(?<")


def patterns_for_browser() -> dict[str, Any]:
    """The patterns for option-symbol.js. `nearly` finds text that was meant as a symbol, and is no query of words."""
    return {
        "descriptions": list(map(for_javascript, DESCRIPTIONS)),
        "firstForms": list(map(for_javascript, FIRST_FORMS)),
        "forms": list(map(for_javascript, FORMS)),
        "doubts": DOUBTS,
        "mark": _MARK,
        "filler": _FILLER,
        "nearly": _NEARLY,
        "months": _MONTHS,
    }
