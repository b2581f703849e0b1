"""Lists, deliverables and figures as an answer spells them. templates/assets/adjustbook/phrases.js mirrors this."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from ..contracts.deliverable import Kind, Line, Prices
from ..contracts.numbers import money, quantity, rounded
from .lines import Lines, Values

_CONDITIONS = {
    Kind.SHARES: "shares_line",
    Kind.CASH_IN_LIEU: "fraction_line",
    Kind.CASH: "cash_line",
    Kind.ESTIMATED_VALUE: "estimate_line",
    Kind.UNDETERMINED: "undetermined_line",
}


def listed(items: Iterable[object], last: str = "and") -> str:
    """`a`, `a and b`, `a, b and c`."""
    words = [str(item) for item in items]
    return f" {last} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def plural(count: Fraction | int) -> str:
    """The `s` of a plural, or nothing for one or a fraction."""
    return "s" if count > 1 or count == 0 else ""


def about(price: Fraction | None) -> str | None:
    """A computed price to the cent, with `about` if that rounds it. None if there is no such price."""
    if price is None or price < 0:
        return None
    return "about " * (rounded(price) != price) + money(rounded(price))


def signs(value: Fraction | None, positive: str, negative: str, zero: str) -> dict[str, bool]:
    """The one of three conditions that a figure's sign makes true, or none if it is not known."""
    return {} if value is None else {positive if value > 0 else negative if value < 0 else zero: True}


def priced(tickers: Iterable[str], prices: Prices) -> str:
    """`WPC at $67.01 and NLOP at $23.18`, for those of the tickers that have a price."""
    return listed(f"{ticker} at {money(prices[ticker])}" for ticker in tickers if ticker in prices)


def line_values(line: Line, units: Mapping[str, str]) -> Values:
    """The conditions and blanks of one line of a deliverable."""
    return {
        _CONDITIONS[line.kind]: True,
        "dollars" if line.in_dollars else "count": money(line.amount) if line.in_dollars else quantity(line.amount),
        "ticker": line.of,
        "unit": units.get(line.of, "share"),
        "s": plural(line.amount),
        "about": "about " * line.approximate,
    }


def in_words(lines: Lines, basket: Iterable[Line], units: Mapping[str, str]) -> str:
    """A deliverable or a holding: `288 CP shares, cash in lieu of 0.4 CP share and $9,000.00 in cash`."""
    rows = [line_values(line, units) for line in basket] or [{"no_lines": True}]
    return listed(text for values in rows for text in lines.texts(values, "deliverable"))
