"""Facts about a whole root or history, worked out once, so that no contract has to search a long history for them."""

from bisect import bisect_right
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import wraps
from itertools import pairwise
from typing import TypeVar
from weakref import WeakKeyDictionary

from ..contracts.deliverable import Deliverable, Kind
from ..contracts.terms import Terms
from .adjustment import RootChange
from .catalog import Catalog

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")
# A change that cites a memo which the catalog lacks, after the change before it, if there is one.
Gap = tuple[RootChange | None, RootChange]


def per_catalog(work: Callable[[Catalog, Key], Value]) -> Callable[[Catalog, Key], Value]:
    """Cache a function's results for as long as the catalog lives. They must not refer to the catalog."""
    results: WeakKeyDictionary[Catalog, dict[Key, Value]] = WeakKeyDictionary()

    @wraps(work)
    def cached(catalog: Catalog, key: Key) -> Value:
        known = results.setdefault(catalog, {})
        if key not in known:
            known[key] = work(catalog, key)
        return known[key]

    return cached


@dataclass(frozen=True)
class RootIndex:
    """`adjusting` are the changes in force that adjust the contracts with this root, in date order."""

    adjusting: Sequence[RootChange]
    anticipated: Sequence[RootChange]
    gaps: Sequence[Gap]
    starts: frozenset[date]
    latest_memo: int

    def after(self, change: RootChange) -> Sequence[RootChange]:
        return self.adjusting[bisect_right(self.adjusting, change.record.order, key=lambda x: x.record.order) :]

    def next_after(self, change: RootChange) -> RootChange | None:
        """The first that is for a later event."""
        return next((x for x in self.after(change) if not change.same_event_as(x.record)), None)


@per_catalog
def root_index(catalog: Catalog, root: str) -> RootIndex:
    changes = catalog.names[root]
    adjusting = [x for x in changes if x.old == root and catalog.in_force(x)]
    return RootIndex(
        adjusting=adjusting,
        anticipated=[x for x in changes if x.record.anticipated],
        gaps=_gaps(catalog, adjusting),
        starts=frozenset(x.record.start for x in changes),
        latest_memo=max(x.record.memo for x in changes),
    )


@dataclass(frozen=True)
class Place:
    """Where a change stands in its contract's history."""

    previous: RootChange | None
    next: RootChange | None
    # The next that does more than set cash in lieu or repeat the terms.
    next_adjustment: RootChange | None
    # The memo that made the contract adjusted, or the latest that gives its terms without building on earlier ones.
    origin: RootChange
    # Each root that the contract has had before, and the day that it left it.
    former_roots: dict[str, date]
    # Each root that the earlier memos gave it since one printed the deliverable, and the first of those memos.
    computed_since: dict[str, int]


@dataclass(frozen=True)
class HistoryIndex:
    places: dict[RootChange, Place]
    gaps: Sequence[Gap]
    starts: frozenset[date]


def history_index(catalog: Catalog, change: RootChange) -> HistoryIndex:
    return _history_index(catalog, catalog.history(change)[0])


def place_of(catalog: Catalog, change: RootChange) -> Place:
    return history_index(catalog, change).places[change]


@per_catalog
def _history_index(catalog: Catalog, first: RootChange) -> HistoryIndex:
    history = catalog.history(first)
    following = dict(pairwise(history))
    adjustments: dict[RootChange, RootChange | None] = {}
    for change, later in reversed(following.items()):
        adjustments[change] = later if _adjusts(change, later) else adjustments.get(later)
    places: dict[RootChange, Place] = {}
    previous, origin = None, first
    former: dict[str, date] = {}
    computed: dict[str, int] = {}
    for change in history:
        adjustment = change.adjustment
        if not (adjustment.builds_on and adjustment.final.steps) or (previous and previous.standard_after):
            origin = change
        if change.old != change.new and not change.record.anticipated:
            former = former | {change.old: change.record.start}
        if adjustment.group.stated.deliverable is not None:
            computed = {}
        places[change] = Place(previous, following.get(change), adjustments.get(change), origin, former, computed)
        computed = computed | {change.new: min(change.record.memo, computed.get(change.new, change.record.memo))}
        previous = change
    return HistoryIndex(places, _gaps(catalog, history), frozenset(x.record.start for x in history))


def _adjusts(earlier: RootChange, change: RootChange) -> bool:
    if change.old != change.new:
        return True
    if events := change.record.events:
        return any(x.type != "cash_in_lieu" for x in events)
    before, after = earlier.adjustment.final.terms, change.adjustment.final.terms
    if any(x.kind is Kind.CASH_IN_LIEU for x in before.deliverable):
        before, after = _without_cash(before), _without_cash(after)
    return not after.same_as(before)


def _without_cash(terms: Terms) -> Terms:
    lines = (x for x in terms.deliverable if x.kind not in (Kind.CASH, Kind.CASH_IN_LIEU))
    return Terms(terms.multiplier, Deliverable(tuple(lines)))


def _gaps(catalog: Catalog, changes: Sequence[RootChange]) -> list[Gap]:
    pairs = zip([None, *changes], changes, strict=False)
    return [(before, x) for before, x in pairs if any(memo not in catalog.memos for memo in x.record.follows)]
