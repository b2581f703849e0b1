"""What the picture of an adjustment shows: one contract before and after, as tiles drawn to one scale."""

from dataclasses import dataclass
from fractions import Fraction
from math import ceil

from ..contracts.deliverable import Kind, Line
from ..contracts.outcome import Outcome
from ..contracts.terms import Terms


@dataclass(frozen=True)
class Tile:
    """One line of a deliverable. `bar` is its count of shares, in percent of the picture's largest."""

    line: Line
    bar: int = 0
    added: bool = False
    dropped: bool = False
    rounded_from: Fraction | None = None

    @property
    def look(self) -> str:
        """Its class in the stylesheet."""
        if self.dropped:
            return "dropped"
        if self.line.pending:
            return "pending"
        return "cash" if self.line.in_dollars else "added" if self.added else "shares"


@dataclass(frozen=True)
class Picture:
    """`before` is None where the catalog lacks the earlier terms."""

    before: list[Tile] | None
    after: list[Tile]


def picture_of(before: Terms | None, outcome: Outcome) -> Picture:
    old, new = list(before.deliverable) if before else [], list(outcome.terms.deliverable)
    most = max((x.amount for x in (*old, *new) if x.kind is Kind.SHARES), default=Fraction(1))
    held = {x.of for x in old if x.of}
    kept = any(x.of in held for x in new)

    working = [x for step in outcome.steps for x in step.working if x.of and x.fraction]
    raised = {(x.of, x.whole + 1): x.total for x in working if x.rounded_up}

    def tile(line: Line, rounded_from: Fraction | None = None) -> Tile:
        bar = ceil(100 * line.amount / most) if line.kind is Kind.SHARES else 0
        return Tile(line, bar, added=kept and line.of not in held, rounded_from=rounded_from)

    after = [tile(x, raised.get((x.of, x.amount))) for x in new]
    dropped = [Tile(Line(Kind.SHARES, x.fraction, x.of), dropped=True) for x in working if x.dropped]
    return Picture([*map(tile, old)] if before else None, after + dropped)
