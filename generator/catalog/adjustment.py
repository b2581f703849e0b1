"""What one memo does to one group of roots."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

from ..contracts.assumptions import Assumption
from ..contracts.deliverable import Kind, Line
from ..contracts.events import Event
from ..contracts.formula import Formula
from ..contracts.outcome import Outcome
from ..contracts.terms import Terms
from ..records.models import Group, Record, Security
from ..records.reader import Source
from .conflicts import Conflict
from .coverage import Checked, EventFigure, checked_level, event_figures
from .reach import ticker_of


@dataclass(frozen=True, eq=False)
class Adjustment:
    source: Source
    group: Group
    before: Terms | None
    outcomes: tuple[Outcome, ...]  # in date order; only a dividend that moves into the strike has more than one
    securities: dict[str, Security]  # the record's own, and those of the memos it follows
    builds_on: "Adjustment | None"
    checked: tuple[str, ...]  # the fields of `stated` that were compared with computed figures
    assumptions: tuple[Assumption, ...]  # those that `stated` does not confirm
    delayed: str | None  # these four are the record's own, or carried over from `builds_on`
    accelerated: date | bool
    automatic_exercise: bool
    rights_expire: date | None
    causes: tuple[Event, ...]  # its events, after those of the adjusted terms that it builds on
    conflicts: tuple[Conflict, ...]  # its own, or those of the terms that it was computed from
    by_citation: Terms | None  # what it would leave if only the memos in `follows` came before it

    @cached_property
    def record(self) -> Record:
        return self.source.record

    @property
    def final(self) -> Outcome:
        return self.outcomes[-1]

    @cached_property
    def event_figures(self) -> tuple[EventFigure, ...]:
        """Every ratio and amount in the events, with the printed figures that would catch an error in it."""
        return tuple(event_figures(self.record, self.group, self.before, self.final))

    @property
    def copied_fees(self) -> list[Line]:
        """The computed lines whose fee was copied from the memo, since no earlier terms have one to compare it with."""
        known = {x.fee for x in self.before.deliverable} if self.before else set()
        return [x for x in self.final.terms.deliverable if x.fee and x.fee not in known] if self.final.steps else []

    @property
    def assumptions_in_deliverable(self) -> tuple[Assumption, ...]:
        """Those that a later memo takes over with the deliverable."""
        return tuple(x for x in self.assumptions if x not in (Assumption.MULTIPLIER, Assumption.SCALED_DIVIDEND))

    @cached_property
    def events(self) -> list[Event]:
        return [model.event() for model in self.record.events]

    @cached_property
    def root_changes(self) -> list["RootChange"]:
        """Options first, in the record's order."""
        return [RootChange(self, old, new, old in self.group.futures) for old, new in self.group.roots.items()]

    @property
    def links(self) -> list["RootChange"]:
        """The name of `root_changes` in templates that a project may have copied."""
        return self.root_changes


@dataclass(frozen=True, eq=False)
class RootChange:
    """One root passing through one memo."""

    adjustment: Adjustment
    old: str
    new: str
    future: bool

    @cached_property
    def record(self) -> Record:
        return self.adjustment.record

    @property
    def renamed(self) -> date:
        return self.adjustment.group.renamed or self.record.start

    @cached_property
    def contracts(self) -> list["Contract"]:
        """The contract from each date on which its root or its terms change."""
        outcomes = self.adjustment.outcomes
        days = {outcome.start for outcome in outcomes} | ({self.renamed} if self.old != self.new else set())
        return [
            Contract(
                self, self.new if day >= self.renamed else self.old, day, [x for x in outcomes if x.start <= day][-1]
            )
            for day in sorted(days)
        ]

    @cached_property
    def standard_before(self) -> "Contract | None":
        """The contract of 100 shares that had the old root, if that is what had it."""
        before = self.adjustment.before
        if before is None and not self.record.follows:
            ticker = ticker_of(self.old, self.adjustment.securities, self.future)
            before = Terms.standard_for(ticker) if ticker else None
        return self._standard(self.old, before) if before else None

    @cached_property
    def standard_after(self) -> "Contract | None":
        """The new root as any option of 100 shares has it, whether or not it was open when the memo took effect."""
        return self._standard(self.new, self.adjustment.final.terms)

    @cached_property
    def security_remains(self) -> bool:
        """Whether the old root was a standard one whose security still trades under the same ticker."""
        before = self.standard_before
        return (
            before is not None
            and before.terms.deliverable.tickers[0] in self.adjustment.final.terms.deliverable.tickers
        )

    @cached_property
    def relisted(self) -> bool:
        """Whether new standard contracts can take the old root, now that the adjusted ones have left it."""
        return self.old != self.new and self.security_remains and self.standard_after is None

    def same_event_as(self, record: Record) -> bool:
        """OCC may tell one event in two memos, one for the standard root and one for an adjusted root."""
        return self.old != self.new and record.start == self.record.start and record.events == self.record.events

    def _standard(self, root: str, terms: Terms) -> "Contract | None":
        if not terms.standard:
            return None
        if (self.future or root[-1].isdigit()) and not ticker_of(root, terms.deliverable.tickers, self.future):
            return None
        return Contract(self, root, self.record.start, Outcome(self.record.start, terms), standard=True)

    def on(self, day: date | None) -> "Contract":
        return [contract for contract in self.contracts if day is None or contract.start <= day][-1]


@dataclass(frozen=True, eq=False)
class Contract:
    """A root and its terms from `start` on, as of one memo.

    A `standard` contract is one that the memo does not touch. It has the memo only to say why not.
    """

    root_change: RootChange
    root: str
    start: date
    outcome: Outcome
    standard: bool = False

    @property
    def adjustment(self) -> Adjustment:
        return self.root_change.adjustment

    @property
    def link(self) -> RootChange:
        """The name of `root_change` in templates that a project may have copied."""
        return self.root_change

    @cached_property
    def record(self) -> Record:
        return self.root_change.record

    @property
    def terms(self) -> Terms:
        return self.outcome.terms

    @property
    def formula(self) -> Formula:
        return self.terms.formula

    @property
    def terms_before(self) -> Terms | None:
        """Those of the day before `start`, if they are known."""
        change = self.root_change
        earlier = [x for x in change.contracts if x.start < self.start]
        if earlier:
            return earlier[-1].terms
        return change.standard_before.terms if change.standard_before else self.adjustment.before

    @property
    def assumptions(self) -> tuple[Assumption, ...]:
        return () if self.standard else self.adjustment.assumptions

    @property
    def conflicts(self) -> tuple[Conflict, ...]:
        return () if self.standard else self.adjustment.conflicts

    @property
    def checked(self) -> Checked:
        """`event` if a wrong ratio or amount would have been caught; else `formula` if one was recomputed."""
        return "none" if self.standard else checked_level(self.adjustment.event_figures, self.adjustment.checked)

    @property
    def causes(self) -> list[Event]:
        """The events that made these terms: this memo's, and those of the adjusted terms that it builds on."""
        return list(self.adjustment.causes)

    @property
    def delayed(self) -> str | None:
        """What settles late, `cash` or `all`. What is pending does, even if the record is silent."""
        if self.standard or self.adjustment.group.delayed == "none":
            return None
        pending = {line.kind for line in self.terms.deliverable.pending}
        usual = "all" if Kind.UNDETERMINED in pending else "cash" if Kind.CASH_IN_LIEU in pending else None
        return self.adjustment.group.delayed or (usual if usual == "all" else self.adjustment.delayed or usual)

    @property
    def automatic_exercise(self) -> bool:
        """Whether OCC exercises an option that expires in the money without an instruction."""
        return self.adjustment.automatic_exercise or self is self.root_change.standard_before

    @property
    def accelerated(self) -> date | bool:
        """Whether later expirations move forward, or the date that they move to."""
        return not self.standard and (self.adjustment.accelerated or self.terms.deliverable.cash_only)
