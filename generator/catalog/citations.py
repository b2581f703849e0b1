"""Which memo follows or replaces which, and the order in which they can be replayed."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from ..records.models import Group, Record
from .compare import Finding
from .updates import Update, find_updates, replaced_whole


class Citations:
    """`replaced_by` is keyed by whole memos, and `superseded` by (memo, old root). Both give the later memo."""

    def __init__(self, records: Mapping[int, Record]) -> None:
        self._records = records
        # An anticipated memo changes nothing, so it can only supersede another anticipated memo.
        self._cited_by = {
            old: memo
            for memo, record in sorted(records.items())
            for old in record.replaces
            if not record.anticipated or (old in records and records[old].anticipated)
        }
        self.follows = {memo: self._followed(record) for memo, record in records.items()}
        self.superseded: dict[tuple[int, str], int] = {}
        self.true_roots: dict[tuple[int, str], str] = {}
        self.updated: dict[int, dict[int, list[Update]]] = {}  # by the later memo, and then the earlier one
        covered: dict[int, set[str]] = {}
        self.replaced_by = dict(self._cited_by)
        for update in find_updates(records.values()):
            root = self.true_roots.get((update.of, update.root), update.root)
            self.superseded[update.of, root] = update.by
            self.true_roots[update.by, update.called] = root
            self.updated.setdefault(update.by, {}).setdefault(update.of, []).append(replace(update, root=root))
            covered.setdefault(update.of, set()).add(update.root)
            if replaced_whole(records[update.of], covered[update.of]):
                self.replaced_by.setdefault(update.of, update.by)

    def stands(self, memo: int, root: str) -> bool:
        """Whether later memos can start from what this one left. One that its replacement follows is history."""
        replacement = self.replaced_by.get(memo)
        mistaken = replacement is not None and memo not in self._records[replacement].follows
        return not (mistaken or self._records[memo].anticipated or (memo, root) in self.superseded)

    def superseded_groups(self, memo: int, root: str) -> Iterator[Group]:
        """The root's group in each memo that this one supersedes, directly or through another, the nearest first."""
        memos = [memo]
        for later in memos:
            for old in (*self.updated.get(later, ()), *self._records[later].replaces):
                if old in self._records and old not in memos and not self._records[old].anticipated:
                    memos.append(old)
                    for group in self._records[old].contracts:
                        if root in {self.true_roots.get((old, name), name) for name in group.roots}:
                            yield group

    def unmatched_updates(self, record: Record) -> Iterator[Finding]:
        """An error for each memo in `updates` that is in the catalog, but that the record cannot update."""
        for memo in record.updates:
            if memo in self._records and memo not in self.updated.get(record.memo, ()):
                yield (
                    ("updates",),
                    f"memo {memo} must be an earlier memo on one of these roots, and neither anticipated",
                )

    def cycles(self) -> Iterator[list[int]]:
        graph = {
            memo: sorted((self.follows[memo] | set(record.replaces)) & self._records.keys())
            for memo, record in self._records.items()
        }
        while True:
            try:
                TopologicalSorter(graph).prepare()
            except CycleError as error:
                yield error.args[1]
                graph = {memo: earlier for memo, earlier in graph.items() if memo not in error.args[1]}
            else:
                return

    def in_order(self, left_out: set[int]) -> Iterator[int]:
        """By the date that they take effect, but each after those that it follows."""
        met = set(left_out)
        for record in sorted(self._records.values(), key=lambda record: record.order):
            waiting = [] if record.memo in met else [record.memo]
            while waiting:
                met.add(waiting[-1])
                earlier = min((self.follows[waiting[-1]] & self._records.keys()).difference(met), default=None)
                if earlier is None:
                    yield waiting.pop()
                else:
                    waiting.append(earlier)

    def _followed(self, record: Record) -> set[int]:
        """A replacement follows what the memo it replaces followed, and stands in for it to later memos."""
        records = self._records
        cited = record.follows or [x for old in record.replaces if old in records for x in records[old].follows]
        followed = set()
        for memo in cited:
            seen = {record.memo, memo}
            while (new := self._cited_by.get(memo)) and new not in seen and records[new].start <= record.start:
                seen.add(memo := new)
            followed.add(memo)
        return followed if record.follows else followed - set(record.replaces)
