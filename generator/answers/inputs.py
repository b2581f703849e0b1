"""The parts of a question as someone types them, or as a program passes them."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import Any, TypeVar

from ..contracts.exercise import Side
from ..contracts.numbers import decimal_places
from ..contracts.option_symbol import EXAMPLES, OptionSymbol, parse_symbol
from ..errors import AdjustbookError, quoted
from ..records import scalars
from ..records.limits import NAME_CHARACTERS, POSITION
from ..records.text import DASHES, plain
from . import limits
from .lines import Lines

T = TypeVar("T")
_UNKNOWN = ("unknown", "?")
# The browser is handed this pattern too.
LEG = r"^(?P<direction>LONG|SHORT) (?P<count>[0-9][0-9,]*)X? (?P<symbol>.+?)(?: ?@ ?(?P<premium>[^@ ]+))?$"


@dataclass(frozen=True)
class FurtherOption:
    """An option beside the one that is asked about. `premium` is its quote."""

    symbol: OptionSymbol
    contracts: int
    short: bool
    premium: Fraction | None


@dataclass(frozen=True)
class Inputs:
    """None is what was not given. A price of None was called unknown. A ticker is empty where none was given."""

    prices: Mapping[str, Fraction | None] = field(default_factory=dict)
    strike: Fraction | None = None
    side: Side | None = None
    contracts: int = 1
    short: bool = False
    premium: Fraction | None = None
    shares: Mapping[str, Fraction] = field(default_factory=dict)
    share_costs: Mapping[str, Fraction] = field(default_factory=dict)
    legs: Sequence[FurtherOption] = ()


def read_inputs(
    lines: Lines,
    *,
    prices: object,
    strike: object,
    side: Side | None,
    contracts: object,
    short: bool,
    premium: object,
    shares: object,
    share_cost: object,
    legs: Iterable[str] | None,
) -> Inputs:
    """The reader's position and prices. Prices, shares and their cost are each a number, or a mapping by ticker."""
    if side not in (None, "call", "put"):
        raise AdjustbookError("the side must be call or put")
    texts = [legs] if isinstance(legs, str) else list(legs or ())
    if len(texts) > limits.LEGS:
        raise lines.refusal("too_many_legs", limit=str(limits.LEGS))
    return Inputs(
        _by_ticker("price", prices, _price),
        None if strike is None else dollars("the strike", strike, scalars.positive),
        side,
        _contracts(contracts),
        short,
        None if premium is None else dollars("the premium", premium, scalars.number),
        _by_ticker("number of shares", shares, _shares),
        _by_ticker("share cost", share_cost, lambda label, value: dollars(label, value, scalars.number)),
        [_leg(lines, text) for text in texts],
    )


def _by_ticker(noun: str, given: object, read: Callable[[str, object], T]) -> dict[str, T]:
    found: dict[str, T] = {}
    for name, value in (given if isinstance(given, Mapping) else {} if given is None else {"": given}).items():
        ticker = "" if name == "" else parsed(f"the ticker of a {noun}", scalars.ticker, name)
        amount = read(f"the {noun} of {ticker}" if ticker else f"the {noun}", value)
        if found.setdefault(ticker, amount) != amount:
            raise AdjustbookError(f"the {noun} of {ticker} is given twice")
    return found


def _price(label: str, value: object) -> Fraction | None:
    unknown = value is None or (isinstance(value, str) and value.strip().lower() in _UNKNOWN)
    return None if unknown else dollars(label, value, scalars.number)


def _shares(label: str, value: object) -> Fraction:
    grouped = isinstance(value, str) and "," in value and "." not in value  # 1,000 shares are a thousand
    count = decimal(label, value, partial(scalars.number, whole=grouped))
    if count > limits.SHARES:
        raise AdjustbookError(f"{label} is past the limit of {limits.SHARES:,}")
    return count


def _contracts(value: object) -> int:
    count = int(parsed("the number of contracts", partial(scalars.positive, whole=True), value).value)
    if count > POSITION:
        raise AdjustbookError(f"the number of contracts is past the limit of {POSITION:,}")
    return count


def _leg(lines: Lines, typed: object) -> FurtherOption:
    text = " ".join(plain(str(typed)).translate(DASHES).split())
    found = re.match(LEG, text.upper()) if len(text) <= NAME_CHARACTERS else None
    symbol = parse_symbol(found["symbol"]) if found else None
    if found is None or symbol is None:
        raise lines.refusal("leg_not_understood", part=text)
    try:
        premium = dollars("the premium", found["premium"], scalars.number) if found["premium"] else None
        return FurtherOption(symbol, _contracts(found["count"]), found["direction"] == "SHORT", premium)
    except AdjustbookError as error:
        raise AdjustbookError(f"in {quoted(text)}, {error}") from None


def name_in(text: str) -> str:
    """A memo number or a root."""
    for parser in (scalars.memo_number, scalars.root):
        try:
            return str(parser(text))
        except ValueError:
            continue
    raise AdjustbookError(
        f"{quoted(text)} is not a root, a memo number or an option symbol. "
        f"A symbol has its root, the expiry with its year, the strike, and call or put, {EXAMPLES}"
    )


def day_in(label: str, value: object) -> date | None:
    """A date, or None if none was given."""
    return None if value is None else parsed(label, scalars.day, value)


def dollars(label: str, value: object, parser: Callable[..., Any]) -> Fraction:
    """An amount of money, which may have a dollar sign."""
    return decimal(label, value, partial(parser, unit="$"))


def decimal(label: str, value: object, parser: Callable[..., Any]) -> Fraction:
    """A number that decimals can spell exactly."""
    amount: Fraction = parsed(label, parser, value).value
    if decimal_places(amount) is None:
        raise AdjustbookError(f"{label}: write it as a decimal")
    return amount


def parsed(label: str, parser: Callable[[object], T], value: object) -> T:
    """What one of the record's parsers reads in a value. Its error is given with the label."""
    if isinstance(value, datetime):
        value = value.date()
    if isinstance(value, bool) or not isinstance(value, str | int | Decimal | Fraction | date):
        raise AdjustbookError(f"{label}: pass text or an exact number, not a {type(value).__name__}")
    try:
        return parser(plain(str(value)))
    except ValueError as error:
        raise AdjustbookError(f"{label}: {error}") from None
