"""Exact numbers: the one place that rounds, and the ways a number is spelled."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

ZERO = Fraction(0)
ONE = Fraction(1)
CENT = Fraction(1, 100)


def rounded(value: Fraction, places: int = 2) -> Fraction:
    """Round to the nearest cent, or to `places`. Ties go up."""
    scale, (numerator, denominator) = 10**places, value.as_integer_ratio()
    if scale % denominator == 0 and isinstance(value, Fraction):  # a sum of nothing is the integer 0
        return value
    return Fraction((2 * numerator * scale + denominator) // (2 * denominator), scale)


def is_tie(value: Fraction) -> bool:
    """Whether it lies exactly between two cents."""
    return (value * 100).denominator == 2


def decimal_places(value: Fraction) -> int | None:
    """How many decimals spell `value` exactly; None for one like 1/3."""
    return _places(value.denominator)


@lru_cache(maxsize=256)
def _places(denominator: int) -> int | None:
    rest, counts = denominator, []
    for prime in (2, 5):
        count = 0
        while rest % prime == 0:
            rest, count = rest // prime, count + 1
        counts.append(count)
    return max(counts) if rest == 1 else None


def exact(value: Fraction, min_places: int = 0, *, commas: bool = False) -> str:
    """Spell a number without loss: `2.884`, or `1/30` where no decimal is exact."""
    return _spelled(*value.as_integer_ratio(), min_places, commas)


@lru_cache(maxsize=1024)  # a memo's pages and answers spell the same few numbers hundreds of times
def _spelled(numerator: int, denominator: int, min_places: int, commas: bool) -> str:
    places = _places(denominator)
    if places is None:
        return f"{numerator}/{denominator}"
    places = max(places, min_places)
    whole, part = divmod(abs(numerator) * 10**places // denominator, 10**places)
    text = f"{whole:,}" if commas else str(whole)
    return "-" * (numerator < 0) + text + (f".{part:0{places}d}" if places else "")


def quantity(value: Fraction) -> str:
    """A count for a reader: `1,200`, `0.4`, `1/3`, `3 1/3`."""
    if decimal_places(value) is None and value > 1:
        return f"{value // 1:,} {value % 1}"
    return exact(value, commas=True)


def money(value: Fraction) -> str:
    """Dollars for a reader: `$1,260.20`, `-$5.00`, `$9.9202`."""
    return _dollars(*value.as_integer_ratio())


@lru_cache(maxsize=256)
def _dollars(numerator: int, denominator: int) -> str:
    value = Fraction(numerator, denominator)
    text = exact(rounded(value) if decimal_places(value) is None else value, 2, commas=True)
    return f"-${text[1:]}" if text.startswith("-") else f"${text}"


@dataclass(frozen=True)
class Printed:
    """A figure as a memo prints it. Its decimals say whether it may be a rounding."""

    value: Fraction
    places: int = 0

    def agrees(self, computed: Fraction) -> bool:
        """`0.033333` passes for 1/30, but `0.2` never passes for 0.24."""
        return self.value == computed or (self.places >= 4 and self.value == rounded(computed, self.places))

    def __str__(self) -> str:
        return exact(self.value, self.places)
