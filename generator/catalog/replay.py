"""Replay memos once, in order, so that each root starts from the terms that the memo before left it."""

from collections.abc import Iterable, Sequence

from ..errors import Problem
from ..records.event_models import Merger
from ..records.models import Group, Record
from ..records.reader import RecordFile, Source
from .adjustment import Adjustment
from .carry_over import adjustment_of
from .citations import Citations
from .compare import Finding
from .conflicts import Conflict
from .consistency import check_record
from .groups import check_group
from .starts import EarlierMemos, Ledger


class Replay:
    """`adjustments` has each memo's groups, `problems` every error, and `conflicts` the place of each conflict."""

    def __init__(self, files: Sequence[RecordFile]) -> None:
        self.problems: list[Problem] = [problem for file in files for problem in file.problems]
        self.conflicts: dict[Conflict, Problem] = {}
        self.adjustments: dict[int, list[Adjustment]] = {}
        self.sources: dict[int, Source] = {}
        self._broken = {file.memo for file in files if file.source is None and file.memo}
        self._ledger = Ledger()
        self._register(file.source for file in files if file.source)
        self.citations = Citations({memo: source.record for memo, source in self.sources.items()})
        for memo in self.citations.in_order(left_out=self._in_cycles()):
            self._replay(self.sources[memo])

    def _report(self, source: Source, findings: Iterable[Finding]) -> None:
        self.problems += [source.problem(at, message) for at, message in findings]

    def _register(self, sources: Iterable[Source]) -> None:
        for source in sorted(sources, key=lambda source: (source.record.order, source.path)):
            first = self.sources.setdefault(source.record.memo, source)
            if first is not source:
                self._report(
                    source, [(("memo",), f"duplicate memo number: {first.record.memo} is also in {first.path}")]
                )

    def _in_cycles(self) -> set[int]:
        memos: set[int] = set()
        for cycle in self.citations.cycles():
            source = self.sources[max(cycle)]
            message = f"these memos follow or replace each other in a cycle: {' -> '.join(map(str, cycle))}"
            self._report(source, [(("follows" if source.record.follows else "replaces",), message)])
            memos.update(cycle)
        self._broken |= memos
        return memos

    def _replay(self, source: Source) -> None:
        record, cited = source.record, self.citations.follows[source.record.memo]
        followed = [x for memo in cited for x in self.adjustments.get(memo, ())]
        missing = {memo for memo in cited if memo not in self.sources and memo not in record.replaces}
        earlier = EarlierMemos(record, followed, missing, self._ledger)
        done = self.adjustments[record.memo] = []
        for index, written in enumerate(record.contracts):
            group = self._as_update(record, written)
            # Where a memo that it follows is broken, that is the problem to report, and this one's start is unknown.
            for result in check_group(record, index, group, None if cited & self._broken else earlier):
                self._report(source, result.findings)
                if result.conflict:
                    self.conflicts[result.conflict] = source.problem(("contracts", index), result.conflict.text)
                if result.outcomes:
                    done.append(adjustment_of(source, result, earlier.securities, earlier.start_by_citation(group)))
                else:
                    self._broken.add(record.memo)
        declared = {*earlier.securities, *(name for x in done for name in x.securities)}
        self._report(source, check_record(record, declared))
        self._report(source, self.citations.unmatched_updates(record))
        for change in (change for adjustment in done for change in adjustment.root_changes):
            if self.citations.stands(record.memo, change.old):
                self._ledger.add(change)

    def _as_update(self, record: Record, group: Group) -> Group:
        """Complete a group from the memos that it supersedes.

        It may name a contract by the root that such a memo gave it. Unless it says otherwise, the accelerated date and
        a removal from automatic exercise still apply; the date does not if the contract now delivers shares.
        """
        true = {root: self.citations.true_roots.get((record.memo, root), root) for root in group.roots}
        changes: dict[str, object] = {}
        if list(true) != list(true.values()):
            changes["options"] = {true[old]: new for old, new in group.options.items()}
            changes["futures"] = {true[old]: new for old, new in group.futures.items()}
        silent = group.accelerated is True or "accelerated" not in group.model_fields_set
        keeps_date = silent and not any(isinstance(x, Merger) and x.shares for x in record.events)
        for old in self.citations.superseded_groups(record.memo, next(iter(true.values()))):
            if record.status == "update" and keeps_date and not isinstance(old.accelerated, bool):
                changes.setdefault("accelerated", old.accelerated)
            if "automatic_exercise" in old.model_fields_set - group.model_fields_set:
                changes.setdefault("automatic_exercise", old.automatic_exercise)
        return group.model_copy(update=changes) if changes else group
