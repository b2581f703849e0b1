"""A root's past as periods: what a symbol named in each, and the stages that the memos then take it through."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from functools import cached_property

from ..contracts.numbers import ONE
from ..contracts.terms import StrikeChange
from .adjustment import Contract, RootChange
from .catalog import Catalog
from .reach import reaches


@dataclass(frozen=True)
class Stage:
    """On `contract.start` a position becomes `factor` times as many of that contract, with its strike changed.

    Each links to the `next`, so that all the periods of a long history can share them.
    """

    contract: Contract
    strike: StrikeChange
    factor: Fraction
    next: "Stage | None" = field(default=None, compare=False, repr=False)

    @cached_property
    def converts(self) -> bool:
        """Whether the strike or the number of contracts changes."""
        return self.strike.changes or self.factor != 1

    @property
    def renames(self) -> bool:
        return self.contract.root != self.contract.root_change.old


def stages_from(stage: Stage | None, last_day: date | None = None) -> Iterator[Stage]:
    """This stage and those after it, as far as they start by `last_day`."""
    while stage and (last_day is None or stage.contract.start <= last_day):
        yield stage
        stage = stage.next


@dataclass(frozen=True)
class Period:
    """What a symbol named if it was seen from `since` on, and all that happens to that contract until `last_day`.

    `held` is the contract that the account held then, or None where the catalog has no terms from then. A period is
    `distinct` if the symbol means another position than in the period before.
    """

    since: date | None
    held: Contract | None
    first: Stage | None
    last_day: date | None
    distinct: bool = False

    @cached_property
    def stages(self) -> tuple[Stage, ...]:
        return tuple(stages_from(self.first, self.last_day))

    def by(self, day: date | None) -> tuple[Stage, ...]:
        """The stages that have started by this day."""
        return tuple(stages_from(self.first, min(day or date.max, self.last_day or date.max)))

    @property
    def relisted(self) -> bool:
        """Whether these are the standard options that were listed after the adjusted ones left the root."""
        held = self.held
        return bool(self.since and held and held.standard and held.root != held.root_change.new and self.distinct)

    @property
    def multiplier(self) -> Fraction | None:
        return premium_multiplier(self.held, self.first)

    @property
    def changes_root(self) -> bool:
        """Whether the contract ends under another root."""
        return any(stage.renames for stage in stages_from(self.first, self.last_day))


def premium_multiplier(held: Contract | None, first: Stage | None) -> Fraction | None:
    """What a premium paid before the first stage was multiplied by, if that is known."""
    if held:
        return held.terms.multiplier
    assert first
    if before := first.contract.adjustment.before:
        return before.multiplier
    return first.contract.terms.multiplier if first.strike.divisor == first.factor else None


def stages_into(catalog: Catalog, contract: Contract, name: str) -> list[Stage]:
    """What one series can have been through on its way to a contract: since it first had `name`, if it had."""
    change = contract.root_change
    past = [x for x in catalog.past(change) if reaches(x.old, x.record.start, contract.start) or x is change]
    had = [place for place, x in enumerate(past) if x.old == name != contract.root]
    stages = (stage for x in past[had[0] if had else 0 :] for stage in stages_of(x))
    return [stage for stage in stages if stage.contract.start <= contract.start]


def stages_of(change: RootChange, then: Stage | None = None) -> Iterator[Stage]:
    """The stages of one memo, linked to `then`. Its outcomes count from its start, and a stage from the one before."""
    before = [(StrikeChange(), ONE), *((x.outcome.strike, x.outcome.contracts) for x in change.contracts[:-1])]
    stages = []
    for contract, (strike, factor) in zip(reversed(change.contracts), reversed(before), strict=True):
        then = Stage(contract, contract.outcome.strike.since(strike), contract.outcome.contracts / factor, then)
        stages.append(then)
    return reversed(stages)
