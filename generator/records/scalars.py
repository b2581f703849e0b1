"""Numbers, dates and names as people type them. Each parser raises ValueError with the cause."""

import re
from datetime import date
from fractions import Fraction

from ..contracts.numbers import Printed
from ..errors import quoted
from . import limits
from .text import DASHES

MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip

NO_REASON = "No reason is recorded."

_DECIMAL = re.compile(r"(?P<digits>[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE](?P<exponent>[-+]?[0-9]+))?")
_FRACTION = re.compile(r"([0-9]+) ?/ ?([0-9]+)")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?")
_DATES = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(?P<y>[0-9]{4})[-/.](?P<m>[0-9]{1,2})[-/.](?P<d>[0-9]{1,2})(?:[T ]00:00(?::00(?:\.0+)?)?Z?)?",
        r"(?P<m>[0-9]{1,2})[-/](?P<d>[0-9]{1,2})[-/](?P<y>[0-9]{4}|[0-9]{2})",
        r"(?:[a-z]+day,? )?(?P<m>[a-z]{3,9})\.? (?P<d>[0-9]{1,2})(?:st|nd|rd|th)?(?: ?, ?| )(?P<y>[0-9]{4})",
        r"(?P<d>[0-9]{1,2})[- ](?P<m>[a-z]{3,9})\.?,?[- ](?P<y>[0-9]{4})",
    )
]


def text_of(value: object, limit: int = limits.NAME_CHARACTERS) -> str:
    """Any single value, on one line."""
    if not isinstance(value, str):
        raise ValueError("expected a single value, not a list or a mapping")
    if len(value) > limit:
        raise ValueError(f"is longer than the limit of {limit:,} characters")
    text = " ".join(value.split())
    if not text:
        raise ValueError("has no value")
    if not text.isprintable():
        raise ValueError(f"{quoted(text)} holds a control character")
    return text


def _token(value: object) -> str:
    """A value without the curly quotes and long dashes that a word processor adds."""
    text = text_of(value)
    return text if text.isascii() else text.strip("\u201c\u201d\u2018\u2019").translate(DASHES)


def number(value: object, *, unit: str = "", whole: bool = False) -> Printed:
    """A number that is not negative. `unit` is the sign it may carry: `$` or `%`."""
    written = _token(value)
    text = (written.removesuffix("%") if unit == "%" else written.removeprefix(unit)).strip().removeprefix("+")
    if sum(char.isdigit() for char in text) > limits.DIGITS:
        raise ValueError(f"{quoted(written)} has more than the limit of {limits.DIGITS} digits")
    if text.startswith(("-", "(")):
        raise ValueError(f"{quoted(written)} is negative")
    if "," in text:
        # 2,884 is a few thousand in New York and nearly three in Frankfurt.
        certain = whole or "." in text or text.count(",") > 1 or written.startswith("$")
        if not (certain and _THOUSANDS.fullmatch(text)):
            raise ValueError(
                f"{quoted(written)} may hold a decimal comma; write decimals with a point and leave out the commas"
            )
        text = text.replace(",", "")
    result = _unsigned(text, written)
    if whole and result.value.denominator != 1:
        raise ValueError(f"{quoted(written)} is not a whole number")
    return result


def _unsigned(text: str, written: str) -> Printed:
    if (fraction := _FRACTION.fullmatch(text)) and int(fraction[2]):
        return Printed(Fraction(int(fraction[1]), int(fraction[2])))
    decimal = _DECIMAL.fullmatch(text)
    if decimal is None:
        raise ValueError(f"{quoted(written)} is not a number")
    exponent = int(decimal["exponent"] or 0)
    if abs(exponent) > limits.EXPONENT:
        raise ValueError(f"{quoted(written)} has an exponent past the limit of {limits.EXPONENT}")
    return Printed(Fraction(text), max(0, len(decimal["digits"].partition(".")[2]) - exponent))


def positive(value: object, *, unit: str = "", whole: bool = False) -> Printed:
    result = number(value, unit=unit, whole=whole)
    if not result.value:
        raise ValueError("must be more than zero")
    return result


def ratio(value: object) -> tuple[Fraction, Fraction]:
    """New and old shares, from `3-for-2`, `3 for 2` or `3:2`."""
    text = _token(value)
    parts = re.split(r" ?-? ?for ?-? ?| ?: ?", text.lower())
    if len(parts) != 2:
        raise ValueError(f"{quoted(text)} is not a ratio; write new shares for old, like 3-for-2 or 1-for-30")
    new, old = (positive(part, whole="," in part).value for part in parts)
    if new == old:
        raise ValueError(f"{quoted(text)} changes nothing")
    return new, old


def day(value: object) -> date:
    """`2021-12-14`, `December 14, 2021` or `12/14/21`: month first, as OCC writes."""
    text = _token(value)
    match = next(filter(None, (pattern.fullmatch(text) for pattern in _DATES)), None)
    if match is None:
        raise ValueError(f"{quoted(text)} is not a date; write it like 2021-12-14")
    named = [index for index, name in enumerate(MONTHS, 1) if name.startswith(match["m"].title())]
    month = int(match["m"]) if match["m"].isdigit() else sum(named)
    year = int(match["y"])
    if len(match["y"]) == 2:
        year += 2000 if year < 73 else 1900
    if not 1973 <= year <= 2199:
        raise ValueError(f"{quoted(text)} is outside the years 1973 to 2199")
    try:
        return date(year, month, int(match["d"]))
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a date; the month comes before the day") from None


def memo_number(value: object) -> int:
    text = _token(value)
    match = re.fullmatch(r"#? ?0*([1-9][0-9]{0,8})", text)
    if match is None:
        raise ValueError(f"{quoted(text)} is not a memo number")
    return int(match[1])


def root(value: object) -> str:
    text = _token(value).upper()
    if not re.fullmatch(r"(?=.*[A-Z])[A-Z0-9](?:[A-Z0-9.]{0,8}[A-Z0-9])?", text):
        raise ValueError(f"{quoted(text)} is not a root: expected up to 10 letters and digits, like CP1")
    return text


def ticker(value: object) -> str:
    text = _token(value).upper()
    if not re.fullmatch(r"(?=.*[A-Z])[A-Z0-9][A-Z0-9 ./-]{0,14}", text):
        raise ValueError(f"{quoted(text)} is not a ticker: expected up to 15 letters and digits, like CP or BRK.B")
    return text


def cusip(value: object) -> str:
    """The check digit is tested later, so that a slip in it does not hide a record's other problems."""
    return re.sub("[ -]", "", _token(value).upper())


def keyword(value: object) -> str:
    """`Stock Dividend` and `stock-dividend` are both `stock_dividend`."""
    return re.sub("[ -]", "_", _token(value).lower())


def reason(value: object) -> str:
    """Why OCC departs from its rule. A word that means no is no reason, and a bare yes is not published as one."""
    text = text_of(value, limits.TEXT_CHARACTERS)
    word = text.lower().strip("\u201c\u201d\u2018\u2019.")
    if word in ("false", "no", "n", "off", "0", "none", "null", "nil", "n/a", "-"):
        return ""
    return NO_REASON if word in ("true", "yes", "y", "on", "1") else text


def flag(value: object) -> bool:
    word = keyword(value)
    if word not in ("true", "yes", "on", "false", "no", "off"):
        raise ValueError(f"{quoted(word)} is neither true nor false")
    return word in ("true", "yes", "on")


def long_date(day: date | str) -> str:
    """A date as pages, answers and messages spell it: March 1, 2030."""
    day = date.fromisoformat(day) if isinstance(day, str) else day
    return f"{MONTHS[day.month - 1]} {day.day}, {day.year}"
