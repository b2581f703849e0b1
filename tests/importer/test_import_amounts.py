"""Amounts in words."""

import re
from fractions import Fraction

import pytest

from adjustbook.importer.amounts import AMOUNT, amount
from adjustbook.importer.story import ConflictError

SMALL = [
    "", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve", "thirteen",
    "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
]  # fmt: skip
TENS = ["", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]


def spelled(number):
    hundreds, rest = divmod(number, 100)
    words = [SMALL[hundreds], "hundred"] * bool(hundreds)
    words += [SMALL[rest]] if rest < 20 else [TENS[rest // 10], SMALL[rest % 10]]
    return list(filter(None, words))


def amounts(text):
    return [Fraction(amount(x[0])) for x in re.finditer(AMOUNT, text)]


@pytest.mark.parametrize("joint", [" ", "-"])
def test_every_number_below_a_thousand(joint):
    for number in range(1, 1000):
        assert amounts(f"One-for-{joint.join(spelled(number))} split") == [1, number]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("half", "1/2"), ("one-half (0.5)", "1/2"), ("two-thirds", "2/3"), ("one third (0.3333)", "1/3"),
        ("two and a half", "5/2"), ("one and three quarters", "7/4"), ("one hundred and ten", "110"),
        ("one thousand (1,000)", "1000"), ("one-hundredth", "1/100"), ("TWENTY-FIVE", "25"), ("1/3", "1/3"),
    ],
)  # fmt: skip
def test_other_forms(text, value):
    assert amounts(f"gets {text} shares") == [Fraction(value)]


@pytest.mark.parametrize("text", ["one thousand two hundred", "two million", "three-fortieths", "someone", "often"])
def test_part_of_a_number_is_not_read(text):
    assert amounts(f"gets {text} shares") == []


def test_words_and_digits_must_agree():
    with pytest.raises(ConflictError):
        amounts("twenty-five (52)")
