"""Every contract that a root's option symbols have named, and which of them one option can be.

The candidates depend only on the catalog, so the site publishes them once for each root. `periods_of` picks among them
by an option's dates, and choice.js does the same in the browser.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Literal

from ..contracts.outcome import Outcome
from ..contracts.terms import Terms
from ..records.models import Record
from .adjustment import Contract, RootChange
from .catalog import Catalog
from .indexes import per_catalog, place_of, root_index
from .periods import Period, Stage, stages_from, stages_of
from .reach import is_flex, last_expiry, reaches, ticker_of

# An account may go on showing an old root for a week, so it is evidence of another contract only after that.
_AFTER_A_WEEK = timedelta(8)


@dataclass(frozen=True)
class Candidate:
    """A period that applies to an option whose dates fit. `change` is the memo that tells of it.

    `before` is the contract that the memo adjusts, needed only if no earlier candidate leads there. `after` is one that
    has the root from `since` on. From the `since` of `given_up`, the catalog does not know what has the root.
    """

    kind: Literal["before", "after", "given_up"]
    change: RootChange
    since: date | None
    held: Contract | None = None
    first: Stage | None = None
    listed_by: Record | None = None  # the option must have been listed when this memo took effect
    listed_after: Record | None = None  # and cannot have been when this one did
    expires_before: date | None = None  # the root then passes to another contract

    @property
    def left(self) -> date:
        """The day that a `given_up` root was left."""
        assert self.since
        return self.since - _AFTER_A_WEEK

    @property
    def may_start_earlier(self) -> bool:
        """Whether it also covers the time before `since`, for an option that fits no earlier candidate."""
        if self.kind == "before":
            return True
        return bool(self.held and self.held.standard and self.held.root == self.change.old)


def changes_naming(catalog: Catalog, name: str) -> list[RootChange]:
    """A name's changes that are in force or, if it has none, its anticipated ones."""
    changes = catalog.names[name]
    standing = [x for x in changes if catalog.in_force(x)]
    return standing or [x for x in changes if x.record.anticipated and x.record.memo not in catalog.void]


@per_catalog
def candidates_of(catalog: Catalog, root: str) -> list[Candidate]:
    """The root's candidates, the earliest first."""
    changes = changes_naming(catalog, root)
    if changes and changes[0].record.anticipated:
        return [_anticipated(changes[-1], root)]
    firsts = _first_stages(catalog, changes)
    arrivals = sorted(x.renamed for x in changes if x.new == root != x.old)
    found: list[Candidate] = []
    last_named = None
    for change in changes:
        first, origin = firsts[change], place_of(catalog, change).origin.record
        if change.old == root:
            held = change.standard_before
            found.append(Candidate("before", change, last_named, held, first, change.record if held else origin))
        found += _under_root(first, root, origin)
        if change.old == root != change.new:
            following = root_index(catalog, root).next_after(change)
            found += _after_leaving(catalog, change, firsts[following] if following else None)
        last_named = max(last_named or date.min, change.contracts[-1].start)
    return [replace(x, expires_before=_reused_on(x, arrivals)) for x in found] if arrivals else found


def periods_of(
    candidates: Sequence[Candidate], root: str, expiry: date | None, seen: date | None
) -> tuple[list[Period], Candidate | None]:
    """The periods in which this option can have been seen, and the `given_up` candidate that `seen` falls in."""
    last_day = expiry or (last_expiry(seen) if seen and not is_flex(root) else None)
    periods: list[Period] = []
    reached: set[Contract] = set()
    given_up = None
    for candidate in (x for x in candidates if _fits(x, root, expiry, seen)):
        since, first = candidate.since, candidate.first
        if candidate.kind == "given_up":
            given_up = candidate if since and seen and since <= seen else given_up
            continue
        if candidate.kind == "before" and first:
            too_late = expiry is not None and expiry < candidate.change.record.start
            if first.contract in reached or (too_late and (periods or not candidate.held)):
                continue
        period = Period(since if periods or not candidate.may_start_earlier else None, candidate.held, first, last_day)
        periods.append(replace(period, distinct=_differs(periods[-1], period)) if periods else period)
        if period.since is None or (seen and period.since <= seen):
            given_up = None
        while first and first.contract not in reached:
            reached.add(first.contract)
            first = first.next
    return periods, given_up


def _fits(candidate: Candidate, root: str, expiry: date | None, seen: date | None) -> bool:
    if expiry and candidate.kind != "before" and candidate.since and expiry < candidate.since:
        return False
    if expiry and candidate.expires_before and candidate.expires_before <= expiry:
        return False
    if candidate.listed_after and reaches(root, candidate.listed_after.start, expiry, seen):
        return False
    return not candidate.listed_by or reaches(root, candidate.listed_by.start, expiry, seen)


def _differs(earlier: Period, later: Period) -> bool:
    stages = earlier.by(later.since)
    then, now = stages[-1].contract if stages else earlier.held, later.held
    same = then and now and then.root == now.root and then.terms.same_as(now.terms)
    return not same or any(stage.converts for stage in stages)


def _anticipated(change: RootChange, root: str) -> Candidate:
    """An anticipated memo changes no contract. Its terms are given, and marked, only where there are no others."""
    if change.old == root and change.standard_before:
        return Candidate("after", change, None, change.standard_before)
    return Candidate("after", change, change.record.start, change.on(None), listed_by=change.record)


def _first_stages(catalog: Catalog, changes: Sequence[RootChange]) -> dict[RootChange, Stage]:
    """The first stage of each of these changes, linked to all that happens to its contract afterwards."""
    following: dict[RootChange, RootChange | None] = {}
    waiting = list(changes)
    while waiting:
        if (change := waiting.pop()) not in following:
            following[change] = later = root_index(catalog, change.new).next_after(change)
            waiting += [later] if later else []
    firsts: dict[RootChange, Stage] = {}
    for change in sorted(following, key=lambda x: x.record.order, reverse=True):
        later = following[change]
        firsts[change] = next(stages_of(change, firsts[later] if later else None))
    return firsts


def _under_root(first: Stage, root: str, origin: Record) -> Iterator[Candidate]:
    """What has the root once a memo has given it, or let it keep, new terms."""
    change = first.contract.root_change
    for contract, stage in zip(change.contracts, stages_from(first), strict=False):
        if contract.root != root:
            continue
        last = contract is change.contracts[-1]
        if last and change.standard_after:
            yield _standard(change.standard_after, contract.start, stage.next)
            continue
        yield Candidate("after", change, contract.start, contract, stage.next, listed_by=origin)
        if last and change.old == root and change.standard_before and change.security_remains:
            yield replace(_standard(change.standard_before, contract.start, stage.next), listed_after=origin)


def _after_leaving(catalog: Catalog, change: RootChange, first: Stage | None) -> Iterator[Candidate]:
    """What has the root once a memo has moved its options to another. `first` is the root's next adjustment.

    New standard options have it while the deliverable holds the ticker. Otherwise another company may.
    """
    left = max(change.renamed, change.record.start)
    later: RootChange | None = change
    while later and later.adjustment.final.terms.deliverable.undetermined and not change.relisted:
        later = place_of(catalog, later).next
    standard = _standard_while_held(change, later) if later else None
    if not standard:
        yield Candidate("given_up", change, left + _AFTER_A_WEEK)
        return
    yield _standard(standard, left if change.relisted else left + _AFTER_A_WEEK, first)
    if first:
        return
    (ticker,) = standard.terms.deliverable.tickers
    while later and any(line.of == ticker for line in later.adjustment.final.terms.deliverable):
        later = place_of(catalog, later).next
    if later:
        yield Candidate("given_up", later, later.record.start + _AFTER_A_WEEK)


def _standard_while_held(change: RootChange, later: RootChange) -> Contract | None:
    """The standard contract under the old root, if the deliverable still holds its ticker as of the later memo."""
    tickers = later.adjustment.final.terms.deliverable.tickers
    if before := change.standard_before:
        return before if before.terms.deliverable.tickers[0] in tickers else None
    if not (ticker := ticker_of(change.old, tickers)):
        return None
    start = change.record.start
    return Contract(change, change.old, start, Outcome(start, Terms.standard_for(ticker)), standard=True)


def _standard(contract: Contract, since: date, first: Stage | None) -> Candidate:
    """An option that was not yet listed at the next adjustment cannot have been seen before it."""
    return Candidate("after", contract.root_change, since, contract, first, first.contract.record if first else None)


def _reused_on(candidate: Candidate, arrivals: Sequence[date]) -> date | None:
    """The day that another contract takes the root of an adjusted one, which must have expired by then."""
    held, since = candidate.held, candidate.since
    if not held or held.standard or not since:
        return None
    day = next((x for x in arrivals if since < x), None)
    return None if not day or any(x.contract.root != held.root for x in stages_from(candidate.first, day)) else day
