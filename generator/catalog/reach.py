"""Which series a memo can touch: only those that were open when it took effect."""

from calendar import monthrange
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

# The longest that a listed equity option runs. FLEX options may run longer.
MONTHS = 39


def is_flex(root: str) -> bool:
    return root[0].isdigit()


def is_european(root: str) -> bool:
    """Whether an option with this root can be exercised only at expiration: a FLEX root that starts with 2 or 4."""
    return root[0] in "24"


def last_expiry(day: date) -> date:
    """The latest expiry of a listed option that is open on this day."""
    year, month = divmod(day.year * 12 + day.month - 1 + MONTHS, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def reaches(root: str, day: date, expiry: date | None, seen: date | None = None) -> bool:
    """Whether an option with that expiry can already have been listed on this day. Mirrored in choice.js.

    One that an account showed before the day was listed, whatever its expiry.
    """
    open_on = expiry or seen
    return open_on is None or is_flex(root) or (seen is not None and seen < day) or open_on <= last_expiry(day)


@dataclass(frozen=True)
class Scope:
    """The options that a warning is for. Mirrored in choice.js."""

    listed_by: date | None = None
    expires_from: date | None = None
    expires_before: date | None = None
    without_expiry: bool = True  # whether it is also for a question that gives no expiry

    def includes(self, root: str, expiry: date | None, seen: date | None = None) -> bool:
        if self.listed_by and not reaches(root, self.listed_by, expiry, seen):
            return False
        if expiry is None:
            return self.without_expiry
        return (self.expires_from or date.min) <= expiry < (self.expires_before or date.max)


EVERY_OPTION = Scope()


def ticker_of(root: str, tickers: Iterable[str], future: bool = False) -> str | None:
    """The ticker whose standard contracts have this root: BRKB and 2BRKB for BRK.B, and the future VNO1C for VNO."""
    name = root.lstrip("0123456789")
    if future and name[-2:-1] == "1":
        name = name[:-2]
    return next((ticker for ticker in tickers if "".join(filter(str.isalnum, ticker)) == name), None)
