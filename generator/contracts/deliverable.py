"""The deliverable: what one contract hands over on exercise."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from fractions import Fraction
from functools import cached_property

from ..errors import AdjustbookError
from .numbers import ZERO

Prices = Mapping[str, Fraction]


class UndeterminedError(AdjustbookError):
    """Unknown is never zero."""

    def __init__(self, ticker: str) -> None:
        super().__init__(f"what {ticker} shares become is not yet determined, so the deliverable cannot be valued")


class Kind(StrEnum):
    """The kinds of line, in the order a deliverable lists them. The values are the record's keys."""

    SHARES = "shares"
    CASH_IN_LIEU = "cash_in_lieu"
    CASH = "cash"
    ESTIMATED_VALUE = "estimated_value"
    UNDETERMINED = "undetermined"


_KINDS = tuple(Kind)
_PRICED = (Kind.SHARES, Kind.CASH_IN_LIEU)
_IN_DOLLARS = (Kind.CASH, Kind.ESTIMATED_VALUE)
_FINAL = (Kind.SHARES, Kind.CASH)


@dataclass(frozen=True)
class Line:
    """So many shares of `of`, so many dollars, or whatever so many shares of `of` turn out to become."""

    kind: Kind
    amount: Fraction
    of: str = ""
    approximate: bool = False
    fee: Fraction = ZERO
    per_share: Fraction | None = None
    rounding: Fraction = field(default=ZERO, compare=False)  # what paying to the cent has added to `amount`

    @property
    def priced(self) -> bool:
        """Whether a share price values it. A pending fraction is; an estimated value counts as cash."""
        return self.kind in _PRICED

    @property
    def in_dollars(self) -> bool:
        return self.kind in _IN_DOLLARS

    @property
    def pending(self) -> bool:
        return self.kind not in _FINAL

    def worth(self, prices: Prices) -> Fraction:
        if self.kind is Kind.UNDETERMINED:
            raise UndeterminedError(self.of)
        return self.amount * prices[self.of] if self.priced else self.amount


@dataclass(frozen=True)
class Deliverable:
    """An immutable basket with at most one line of each kind for each security."""

    lines: tuple[Line, ...] = ()

    @classmethod
    def of(cls, lines: Iterable[Line]) -> "Deliverable":
        """Add up like lines and drop empty ones. Fractions never add up to a deliverable share."""
        merged: dict[tuple[Kind, str], Line] = {}
        for line in lines:
            like = merged.get((line.kind, line.of))
            merged[line.kind, line.of] = line if like is None else _added(like, line)
        return cls(tuple(line for kind in _KINDS for line in merged.values() if line.kind is kind and line.amount))

    def __iter__(self) -> Iterator[Line]:
        return iter(self.lines)

    def __len__(self) -> int:
        return len(self.lines)

    def find(self, kind: Kind, of: str = "") -> Line | None:
        return next((line for line in self.lines if line.kind is kind and line.of == of), None)

    def amount(self, kind: Kind, of: str = "") -> Fraction:
        line = self.find(kind, of)
        return line.amount if line else ZERO

    @cached_property
    def tickers(self) -> list[str]:
        """The securities whose prices set its worth."""
        return list(dict.fromkeys(line.of for line in self.lines if line.priced))

    @property
    def pending(self) -> list[Line]:
        return [line for line in self.lines if line.pending]

    @property
    def undetermined(self) -> list[Line]:
        """While there is one of these, the deliverable has no worth and no formula."""
        return [line for line in self.lines if line.kind is Kind.UNDETERMINED]

    @property
    def unsettled(self) -> list[Line]:
        """The lines whose final amount is still to come."""
        return [line for line in self.lines if line.pending or line.approximate]

    @property
    def unrounded(self) -> "Deliverable":
        return Deliverable(tuple(replace(x, amount=x.amount - x.rounding, rounding=ZERO) for x in self.lines))

    @cached_property
    def cash_only(self) -> bool:
        """All cash, or empty."""
        return all(line.kind is Kind.CASH for line in self.lines)

    def plus(self, *lines: Line) -> "Deliverable":
        return Deliverable.of((*self.lines, *lines))

    def exchange(self, kind: Kind, of: str, lines: Iterable[Line]) -> "Deliverable":
        """Put `lines` in the place of one line, if it is there."""
        old = self.find(kind, of)
        return Deliverable.of(new for line in self.lines for new in (lines if line is old else [line]))

    def times(self, contracts: int) -> "Deliverable":
        """A whole position. Fractions were cut per contract, so 7 x 24.19 shares is 168 shares, not 169."""
        if contracts == 1:
            return self
        return Deliverable(
            tuple(replace(line, amount=line.amount * contracts, fee=line.fee * contracts) for line in self.lines)
        )

    def worth(self, prices: Prices) -> Fraction:
        return sum((line.worth(prices) for line in self.lines), ZERO)


def _added(first: Line, second: Line) -> Line:
    approximate = first.approximate or second.approximate
    fee, rounding = first.fee + second.fee, first.rounding + second.rounding
    return Line(first.kind, first.amount + second.amount, first.of, approximate, fee, rounding=rounding)
