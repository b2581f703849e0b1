"""The terms that a memo's roots had before it."""

from bisect import insort_left
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from ..contracts.assumptions import Assumption
from ..contracts.terms import Terms
from ..records.models import Group, Record, Security
from .adjustment import Adjustment, RootChange
from .reach import reaches, ticker_of


@dataclass(frozen=True)
class Start:
    """Earlier terms, the memo that left them, and what to say if they are needed but unknown."""

    terms: Terms | None = None
    earlier: Adjustment | None = None
    why_unknown: str = ""
    assumed: Assumption | None = None

    @property
    def recency(self) -> tuple[object, ...]:
        return self.earlier.record.order if self.earlier else ()


class Ledger:
    """For each root, the changes into and out of it that have been replayed so far."""

    def __init__(self) -> None:
        self._by_root: dict[str, list[RootChange]] = {}
        self._by_memo: dict[tuple[int, str], list[RootChange]] = {}

    def add(self, change: RootChange) -> None:
        for root in {change.old, change.new}:
            insort_left(self._by_root.setdefault(root, []), change, key=lambda x: (x.record.order, x.new == root))
            self._by_memo.setdefault((change.record.memo, root), []).append(change)

    def latest(self, root: str, future: bool, record: Record) -> Adjustment | None:
        """The last memo before this record to give the root terms, unless the root has since moved or expired."""
        cited = [x for memo in record.follows for x in self._by_memo.get((memo, root), ())]
        earlier = (x for x in reversed(self._by_root.get(root, ())) if x.record.order < record.order)
        previous = next((x for x in earlier if x.future == future and not x.same_event_as(record)), None)
        found = [x for x in (previous, *cited) if x and x.future == future]
        last = max(found, key=lambda x: (x.record.order, x.new == root), default=None)
        if last is None or last.new != root or not (cited or reaches(root, last.record.start, record.start)):
            return None
        return last.adjustment


@dataclass(frozen=True)
class EarlierMemos:
    """What came before `record`. It follows the memos in `followed`, and those in `missing`, which have no record."""

    record: Record
    followed: Sequence[Adjustment]
    missing: Collection[int]
    ledger: Ledger

    @property
    def securities(self) -> dict[str, Security]:
        """Those that the followed memos declare."""
        return {k: v for x in sorted(self.followed, key=lambda x: x.record.order) for k, v in x.securities.items()}

    def starts(self, group: Group) -> list[tuple[list[str], Start]]:
        """Each root starts from its own latest terms. Roots with the same terms come together."""
        latest = {root: self.ledger.latest(root, root in group.futures, self.record) for root in group.roots}
        known = {root: Start(x.final.terms, x) for root, x in latest.items() if x}
        newest = max(known.values(), key=lambda x: x.recency) if known else self.cited_start(group)
        if gap := self._gap(newest):
            return [(list(group.roots), gap)]
        parts: list[tuple[list[str], Start]] = []
        for root in group.roots:
            start = known.get(root) or self._first_start(root, group, known, newest)
            place = next((i for i, (_, other) in enumerate(parts) if _alike(start, other)), None)
            if place is None:
                parts.append(([root], start))
            else:
                parts[place] = [*parts[place][0], root], max(parts[place][1], start, key=lambda x: x.recency)
        return parts

    def cited_start(self, group: Group) -> Start:
        """The start that the record gives by itself: what the memos in `follows` left, or else 100 shares."""
        record = self.record
        starts = [max(found, key=lambda x: x.recency) for root in group.roots if (found := self._left_for(root))]
        start = max(starts, key=lambda x: x.recency, default=Start())
        if gap := self._gap(start):
            return gap
        peers = [x.terms for x in starts if x.terms and x.recency == start.recency]
        if start.earlier and not all(terms.same_as(peers[0]) for terms in peers):
            reason = f"memo {start.earlier.record.memo} left these roots with different terms; give each its own group"
            return Start(None, start.earlier, reason)
        if start.terms:
            return start
        if binding := sorted({x.record.memo for x in self.followed if not x.record.anticipated} - set(record.replaces)):
            return Start(
                why_unknown=f"memo {binding[-1]}, which this memo follows, leaves no root {', '.join(group.roots)}"
            )
        if not record.events:
            return Start()
        named = any(ticker_of(root, [record.events[0].of]) for root in group.options) or not group.options
        return Start(Terms.standard_for(record.events[0].of), assumed=None if named else Assumption.STANDARD_START)

    def start_by_citation(self, group: Group) -> Terms | None:
        """The start if `follows` were the only link between memos, all the way back, as in the first release."""
        found = [x for x in self.followed if not group.roots.keys().isdisjoint(_roots_left(x))]
        if found and (terms := max(found, key=lambda x: x.record.order).by_citation):
            return terms
        return Terms.standard_for(self.record.events[0].of) if self.record.events else None

    def _first_start(self, root: str, group: Group, known: Mapping[str, Start], newest: Start) -> Start:
        """The start of a root that no earlier memo has left terms for."""
        events, future = self.record.events, root in group.futures
        ticker = ticker_of(root, [*(x.of for x in events), *self.record.securities], future)
        if twin := next((x for name, x in known.items() if name.lstrip("1234") == root.lstrip("1234")), None):
            return twin  # a FLEX root has its listed root's terms
        if ticker and (known or (events and not (group.before or newest.terms))):
            return Start(Terms.standard_for(ticker))
        if not events or future or group.before or group.stated.deliverable is not None or newest.terms is None:
            return newest
        if known and not newest.terms.standard:
            return replace(newest, assumed=Assumption.GROUP_START)
        unsure = not ticker and newest.terms.standard and (known or newest.earlier is None)
        return replace(newest, assumed=Assumption.STANDARD_START) if unsure else newest

    def _gap(self, start: Start) -> Start | None:
        """An unknown start, if a missing memo came after the one that left these terms."""
        latest = start.earlier.record.memo if start.earlier else 0
        if missing := [memo for memo in self.missing if memo > latest]:
            why = f"this memo follows memo {max(missing)}, which is not in the catalog; add it, or give the terms here"
            return Start(None, start.earlier, why)
        return None

    def _left_for(self, root: str) -> list[Start]:
        """What each followed memo left the root. An anticipated memo leaves it as it found it."""
        found = (x for x in self.followed if root in _roots_left(x))
        return [Start(x.before, x.builds_on) if x.record.anticipated else Start(x.final.terms, x) for x in found]


def _roots_left(adjustment: Adjustment) -> Collection[str]:
    roots = adjustment.group.roots
    return roots.keys() if adjustment.record.anticipated else roots.values()


def _alike(first: Start, second: Start) -> bool:
    if first.terms is None or second.terms is None:
        return first.terms is second.terms
    return first.terms.same_as(second.terms) and first.assumed == second.assumed
