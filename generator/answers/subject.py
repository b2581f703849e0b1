"""What a question is about: a name or a symbol, its dates, and any terms that the reader brings."""

import re
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction

from ..contracts.option_symbol import OptionSymbol, parse_symbol
from ..errors import AdjustbookError
from ..records import limits, scalars
from ..records.text import DASHES, plain
from .inputs import day_in, decimal, name_in, parsed


@dataclass(frozen=True)
class Subject:
    """`name` is a root or a memo number, and is empty if the reader gave neither. `root` picks among a memo's roots."""

    name: str
    symbol: OptionSymbol | None
    seen: date | None
    on: date | None
    root: str | None
    delivers: str | None
    multiplier: Fraction | None
    event: str | None

    @property
    def expiry(self) -> date | None:
        return self.symbol.expiry if self.symbol else None

    @property
    def has_own_terms(self) -> bool:
        return self.delivers is not None or self.event is not None


def read_subject(
    what: object, *, seen: object, on: object, root: object, delivers: object, multiplier: object, event: object
) -> Subject:
    """The subject of a question. Raises where its parts cannot be read, or do not go together."""
    deliverable, happening = _text("the deliverable", delivers), _text("the event", event)
    name, symbol = "", None
    if what is not None:
        text = parsed("the name", scalars.text_of, what).translate(DASHES)
        symbol = parse_symbol(text)
        name = symbol.root if symbol else name_in(text)
    if symbol and symbol.delivers:
        if deliverable is not None:
            raise AdjustbookError("that label already says what the contract delivers; leave out --delivers")
        deliverable = symbol.delivers
    elif symbol is None and deliverable and (described := _described(deliverable)):
        symbol = replace(described, root=name)
    if deliverable is not None and happening is not None:
        raise AdjustbookError("give --delivers or --event, not both: an event is estimated only for a standard option")
    if multiplier is not None and deliverable is None:
        raise AdjustbookError("--multiplier goes with --delivers")
    if root is not None and not name.isdigit():
        raise AdjustbookError("a root can be picked only together with a memo number")
    subject = Subject(
        name,
        symbol,
        day_in("the date seen", seen),
        day_in("the date", on),
        None if root is None else parsed("the root", scalars.root, root),
        deliverable,
        None if multiplier is None else decimal("the multiplier", multiplier, scalars.positive),
        happening,
    )
    if subject.has_own_terms and name.isdigit():
        raise AdjustbookError("--delivers and --event go with a root or an option symbol, not with a memo number")
    if not (name or subject.has_own_terms):
        raise AdjustbookError("give a root, a memo number or an option symbol, or else --delivers or --event")
    return subject


def _text(label: str, value: object) -> str | None:
    if value is not None and not isinstance(value, str):
        raise AdjustbookError(f"{label}: pass text, not a {type(value).__name__}")
    if value is not None and not value.strip():
        raise AdjustbookError(f"{label}: has no value")
    return value


def _described(deliverable: str) -> OptionSymbol | None:
    """The option that Schwab's description names, where the whole description was given as the deliverable."""
    whole = len(deliverable) <= limits.NAME_CHARACTERS and re.match(r"\s*(CALL|PUT) ", deliverable, re.IGNORECASE)
    symbol = parse_symbol(plain(deliverable)) if whole else None
    return symbol if symbol and symbol.delivers else None
