"""A history is one contract from its first memo to its latest, through any change of root.

Roots are reused over the years, so one name can belong to several histories.
"""

from collections.abc import Iterable

from .adjustment import RootChange
from .reach import last_expiry

History = list[RootChange]


def histories_of(changes: Iterable[RootChange]) -> dict[RootChange, History]:
    """The history of each change, in date order."""
    histories: dict[RootChange, History] = {}
    arrivals: dict[str, list[RootChange]] = {}
    for change in sorted(changes, key=lambda change: change.record.order):
        base = change.adjustment.builds_on
        previous = (
            next((x for x in base.root_changes if x.new == change.old and x in histories), None) if base else None
        )
        last = next((x for x in reversed(arrivals.get(change.old, ())) if x.record is not change.record), None)
        if previous is None and last and _continues(change, last, histories[last]):
            previous = last
        histories[change] = histories[previous] if previous else []
        histories[change].append(change)
        arrivals.setdefault(change.new, []).append(change)
    return histories


def _continues(change: RootChange, earlier: RootChange, history: History) -> bool:
    """Whether a memo that does not build on the earlier one is still about the same contract."""
    if history[-1] is not earlier or change.future != earlier.future:
        return False
    if earlier.record.memo in change.record.follows:
        return True
    if change.record.start > last_expiry(earlier.record.start):
        return False
    before = change.adjustment.before
    if before is None or before.same_as(earlier.adjustment.final.terms):
        return True
    # The terms differ, which a memo in between that the catalog lacks would explain.
    return any(memo > earlier.record.memo for memo in change.record.follows)
