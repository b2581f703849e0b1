"""One contract that a question may be about, from the catalog or from the reader's own terms."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction

from .facts import Facts
from .lines import Lines
from .meanings import Meaning
from .notices import Notice, sentences
from .position import Change, Leg, Position, Premium


@dataclass(frozen=True)
class Lookup:
    """A contract's facts, and the changes that lead to it from what the reader saw or that are still ahead.

    `multiplier` is that of the day on which it was seen, if known. `meaning` is there if the terms are the catalog's.
    `former` holds each ticker that it no longer delivers, with the ticker that took its place if it was only renamed.
    """

    facts: Facts
    multiplier: Fraction | None
    done: Sequence[Change] = ()
    ahead: Sequence[Change] = ()
    notices: Sequence[Notice] = ()
    meaning: Meaning | None = None
    former: Mapping[str, str] = field(default_factory=dict)

    def leg(self, lines: Lines, seen: Position | None, contracts: int, quote: Fraction | None, on: date | None) -> Leg:
        """The reader's option in this contract. Raises where only OCC can say what it became."""
        premium = None
        if seen and quote is not None:
            if self.multiplier is None:
                raise lines.refusal("multiplier_unknown", part=seen.root)
            premium = Premium(quote, self.multiplier, contracts)
        facts = self.facts.at_expiry(on) if seen and seen.expiry else self.facts
        leg = Leg(facts, seen, contracts, premium, self.done, self.ahead, sentences(self.notices))
        if seen:
            seen.after_all(self.done)
        return leg
