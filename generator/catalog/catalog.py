"""The checked memos, by number and by root."""

from collections.abc import Sequence

from ..errors import RecordError
from ..records.models import Record
from ..records.reader import Reading
from .adjustment import Adjustment, RootChange
from .conflicts import Guess
from .histories import History, histories_of, skipped_memos
from .listed import ListedMemo
from .replay import replay_all
from .updates import same_adjustment


class Catalog:
    """Raises RecordError with every problem, unless all the records hold. `listed` comes from OCC's list."""

    def __init__(self, readings: Sequence[Reading], listed: Sequence[ListedMemo] = ()) -> None:
        replay = replay_all(readings)
        self.memos: dict[int, list[Adjustment]] = dict(sorted(replay.adjustments.items()))
        self.listed = [x for x in listed if x.memo not in self.memos]
        self.replaced_by = replay.citations.replaced_by
        self._superseded = replay.citations.superseded
        links = sorted({(by, earlier) for (earlier, _), by in self._superseded.items()})
        self.guesses = [
            Guess(by, earlier, "replaces", (*replay.sources[by].record.replaces, earlier)) for by, earlier in links
        ]
        groups = [group for memo in self.memos.values() for group in memo]
        # A memo that its own replacement builds on is history, not a mistake.
        self.void = self.replaced_by.keys() - {
            x.builds_on.record.memo for x in groups if x.builds_on and x.builds_on.record.memo in x.record.replaces
        }
        changes = sorted(
            (change for group in groups for change in group.root_changes), key=lambda change: change.record.order
        )
        self._histories = histories_of(change for change in changes if self.in_force(change))
        if problems := replay.problems + list(skipped_memos(self._histories)):
            raise RecordError(problems)
        self.names: dict[str, list[RootChange]] = {}
        for change in changes:
            for name in dict.fromkeys((change.new, change.old)):
                self.names.setdefault(name, []).append(change)

    def binding(self, record: Record) -> bool:
        """Whether a memo sets any contract's terms."""
        return not record.anticipated and record.memo not in self.void

    def in_force(self, change: RootChange) -> bool:
        """An update may supersede a memo for some of its roots only."""
        return self.binding(change.record) and (change.record.memo, change.old) not in self._superseded

    def replacement(self, change: RootChange) -> int | None:
        memo = change.record.memo
        return self.replaced_by.get(memo) or self._superseded.get((memo, change.old))

    def history(self, change: RootChange) -> History:
        return self._histories.get(change, [change])

    def past(self, change: RootChange) -> History:
        """The history as far as this change, which is its last."""
        history = self.history(change)
        return history[: history.index(change) + 1]

    def later(self, change: RootChange) -> RootChange | None:
        """The memo with the latest terms of this contract, if it is another."""
        if change.record.anticipated:
            own = [x for x in self.names[change.old] if self.in_force(x) and x.old == change.old]
            final = next((x for x in (*own, *(y for x in own for y in self.history(x))) if _overtakes(x, change)), None)
        elif self.binding(change.record) and (update := self._superseded.get((change.record.memo, change.old))):
            final = next((x for x in self.names[change.old] if (x.record.memo, x.old) == (update, change.old)), None)
        else:
            final = change
        latest = self.history(final)[-1] if final else change
        return None if latest.record is change.record else latest

    def histories_named(self, name: str) -> list[History]:
        histories = (self.history(change) for change in self.names[name] if self.in_force(change))
        return list({id(history): history for history in histories}.values())

    def standard_may_trade(self, change: RootChange) -> bool:
        """Whether standard contracts may have the old root: only while their security trades under that name."""
        if not (change.relisted and change.standard_before) or change.record.anticipated:
            return False
        ticker = change.standard_before.terms.deliverable.tickers[0]
        since = [x for x in self.names[change.old] if x.old == change.old and self.in_force(x)]
        latest = [self.history(change)[-1], *since[-1:]]
        return all(ticker in x.adjustment.final.terms.deliverable.tickers for x in latest)


def _overtakes(final: RootChange, anticipated: RootChange) -> bool:
    """A dividend or a new ticker does not settle an anticipated merger. The root may have changed in between."""
    record, earlier = final.record, anticipated.record
    if record.date < earlier.date or record.memo < earlier.memo:
        return False
    ends = any(x.type == "merger" for x in record.events)
    if final.old != anticipated.old:
        ends = ends and any(x.type == "merger" for x in earlier.events)
    else:
        renamed = any(x.type == "rename" for x in record.events)
        gone = final.standard_before is not None and not final.security_remains
        ends = (gone and (ends or not renamed)) or not (record.events and earlier.events)
    return (
        ends
        or earlier.memo in (*record.follows, *record.replaces)
        or same_adjustment(record, final.adjustment.group, earlier, anticipated.adjustment.group)
    )
