"""Amounts in a memo's sentences, in figures or in words: `0.25`, `1/3`, `twenty-five (25)`, `one and one-half`."""

import re
from fractions import Fraction

from ..catalog.occ_list.grammar import Figure
from ..contracts.numbers import exact
from .patterns import NUMBER, figure
from .story import ConflictError

_UNITS = "one|two|three|four|five|six|seven|eight|nine"
_TEENS = "ten|eleven|twelve|thirteen|fourteen|fifteen|sixteen|seventeen|eighteen|nineteen"
_TENS = "twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety"
_VALUES = {word: value for value, word in enumerate(f"{_UNITS}|{_TEENS}".split("|"), 1)}
_VALUES |= {word: 10 * value for value, word in enumerate(_TENS.split("|"), 2)} | {"a": 1, "and": 0}
_SCALES = {"hundred": 100, "thousand": 1000}
_DENOMINATORS = {
    "half": 2, "third": 3, "quarter": 4, "fourth": 4, "fifth": 5, "sixth": 6, "seventh": 7, "eighth": 8, "ninth": 9,
    "tenth": 10, "twelfth": 12, "fifteenth": 15, "sixteenth": 16, "twentieth": 20, "hundredth": 100,
}  # fmt: skip

_BELOW_100 = rf"(?:(?:{_TENS})(?:[- ](?:{_UNITS}))?|{_TEENS}|{_UNITS})\b"
_WHOLE = rf"(?:(?:{_UNITS}|a)[- ](?:thousand|hundred(?:[- ](?:and[- ])?{_BELOW_100})?)\b|{_BELOW_100})"
_PART = rf"(?:{_UNITS})[- ](?:{'|'.join(_DENOMINATORS)})s?\b"
_ANY_WORD = rf"(?:{_UNITS}|{_TEENS}|{_TENS}|hundred|thousand|million|half|third|quarter|[a-z]{{3,9}}th)s?\b"
_RATIO = r"(?<![0-9./])[0-9]{1,3}/[1-9][0-9]{0,2}(?![0-9/])"
# A part of a longer number, such as the "two hundred" of "one thousand two hundred", is no amount.
AMOUNT = (
    r"(?:(?i:(?<![a-z])(?<!ty[- ])(?<!hundred[- ])(?<!thousand[- ])"
    rf"(?:(?:{_WHOLE}[- ]and[- ])?(?:{_PART}|(?:a[- ])?half\b)|{_WHOLE})(?![- ]{_ANY_WORD}))"
    rf"(?: \((?:{_RATIO}|{NUMBER})\))?|{_RATIO}|{NUMBER})"
)
STARTS_AMOUNT = rf"(?:[$0-9.]|{_BELOW_100}|half\b)"


def amount(text: str) -> Figure:
    """The figure for a match of AMOUNT. Raises ConflictError if words and the figure in brackets after them differ."""
    if not text[0].isalpha():
        return figure(text)
    words, _, digits = text.lower().rstrip(")").partition(" (")
    value = _value(re.split("[- ]", words))
    if digits and not printed_as(value, figure(digits)):
        raise ConflictError("the words and the digits give different numbers", text)
    return Figure(exact(value))


def _value(words: list[str]) -> Fraction:
    if denominator := _DENOMINATORS.get(words[-1].removesuffix("s")):
        if len(words) == 1 or words[-2] == "and":
            words = [*words[:-1], "one", words[-1]]
        return _whole(words[:-2]) + Fraction(_VALUES[words[-2]], denominator)
    return Fraction(_whole(words))


def _whole(words: list[str]) -> int:
    total = 0
    for word in words:
        total = total * _SCALES[word] if word in _SCALES else total + _VALUES[word]
    return total


def printed_as(value: Fraction, text: str) -> bool:
    """Whether a figure gives the value exactly, or rounded or cut short to two decimals or more."""
    places = len(text.partition(".")[2])
    return Fraction(text) == value or (places > 1 and abs(Fraction(text) - value) * 10**places < 1)
