"""What `check` reports without refusing a record: memos that disagree, and links that were guessed."""

from dataclasses import dataclass
from typing import assert_never

from ..contracts.deliverable import Kind, Line
from ..contracts.numbers import money, quantity
from ..contracts.terms import Terms


@dataclass(frozen=True)
class Conflict:
    """`memo` does not start from the terms that `earlier` left. `text` tells an option holder the difference."""

    memo: int
    earlier: int
    text: str


@dataclass(frozen=True)
class Guess:
    """`memo` was linked to `earlier` although it does not cite it.

    Giving its record's `field` the value `memos` makes the link explicit.
    """

    memo: int
    earlier: int
    field: str
    memos: tuple[int, ...]

    @property
    def line(self) -> str:
        return f"{self.field}: [{', '.join(map(str, self.memos))}]"


def different_start(memo: int, earlier: int, left: Terms, start: Terms | None) -> Conflict:
    """The conflict of a memo that starts from `start`, or from unknown terms, where the one before it `left` others."""
    theirs, mine = _parts(left), _parts(start or left)
    gone, new = _listed([x for x in theirs if x not in mine]), _listed([x for x in mine if x not in theirs])
    if gone and new:
        difference = f"#{earlier} left the contract with {gone}, and #{memo} starts from {new} instead"
    elif gone:
        difference = f"#{earlier} left {gone} in the deliverable, and #{memo} leaves that out"
    elif new:
        difference = f"#{memo} counts {new} in the deliverable, which #{earlier} did not leave there"
    else:
        difference = f"#{earlier} left {_listed(theirs[:-1]) or 'nothing'} to deliver, which does not lead to #{memo}"
    return _conflict(memo, earlier, difference, f"follow #{memo}")


def shared_figures(memo: int, earlier: int, root: str, other: str, start: Terms) -> Conflict:
    """The conflict of a memo that gives two roots one set of figures, which fits only the `other`."""
    difference = (
        f"#{memo} gives {root} the same terms as {other}, but after #{earlier} they differed, "
        f"and the contract that is now {root} delivered {_listed(_parts(start)[:-1]) or 'nothing'}"
    )
    return _conflict(memo, earlier, difference, "start from that")


def _conflict(memo: int, earlier: int, difference: str, basis: str) -> Conflict:
    advice = f"These figures {basis}, so confirm the deliverable with your broker."
    return Conflict(memo, earlier, f"Memos #{earlier} and #{memo} disagree: {difference}. {advice}")


def _parts(terms: Terms) -> list[str]:
    """Each line of the deliverable in words, and last the multiplier."""
    return [*map(_in_words, terms.deliverable), f"a multiplier of {quantity(terms.multiplier)}"]


def _in_words(line: Line) -> str:
    shares = f"{quantity(line.amount)} {line.of} share{'s' * (line.amount > 1)}"
    match line.kind:
        case Kind.SHARES:
            return shares
        case Kind.CASH:
            return f"{money(line.amount)} cash"
        case Kind.CASH_IN_LIEU:
            return f"cash in lieu of {shares}" + f" (less a fee of {money(line.fee)})" * bool(line.fee)
        case Kind.ESTIMATED_VALUE:
            return f"about {money(line.amount)} in {line.of} shares"
        case Kind.UNDETERMINED:
            return f"whatever is paid for {shares}"
    assert_never(line.kind)


def _listed(parts: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))
