"""The checked memos, by number and by root."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice

from ..errors import Problem, RecordError
from ..records.models import Record
from ..records.reader import RecordFile
from .adjustment import Adjustment, RootChange
from .conflicts import Guess
from .histories import History, histories_of
from .listed import ListedMemo
from .replay import Replay
from .updates import replaced_whole, same_adjustment


class Catalog:
    """Raises RecordError with every problem, unless all the records pass. `listed` comes from OCC's list."""

    def __init__(self, files: Sequence[RecordFile], listed: Sequence[ListedMemo] = ()) -> None:
        replay = Replay(files)
        if replay.problems:
            raise RecordError(replay.problems)
        self.memos: dict[int, list[Adjustment]] = dict(sorted(replay.adjustments.items()))
        self.listed = [x for x in listed if x.memo not in self.memos]
        self.conflicts = replay.conflicts
        self.replaced_by = replay.citations.replaced_by
        self._superseded = replay.citations.superseded
        self._updated = replay.citations.updated
        groups = [group for memo in self.memos.values() for group in memo]
        # A memo that its own replacement builds on is history, not a mistake.
        self.void = self.replaced_by.keys() - {
            x.builds_on.record.memo for x in groups if x.builds_on and x.builds_on.record.memo in x.record.replaces
        }
        changes = sorted(
            (change for group in groups for change in group.root_changes), key=lambda change: change.record.order
        )
        self._histories = histories_of(change for change in changes if self.in_force(change))
        histories = {id(history): history for history in self._histories.values()}.values()
        self._places = {change: place for history in histories for place, change in enumerate(history)}
        self.names: dict[str, list[RootChange]] = {}
        for change in changes:
            for name in dict.fromkeys((change.new, change.old)):
                self.names.setdefault(name, []).append(change)

    @cached_property
    def guesses(self) -> list[Guess]:
        """Each link to an earlier memo that a record does not cite, with the line that would make it explicit."""
        cited = {memo for x, *_ in self.memos.values() for memo in (*x.record.follows, *x.record.replaces)}
        links = []
        for record, earlier, whole in self._uncited_links():
            # `replaces` does more than the guess: the record then follows what the replaced memo followed, and
            # stands in for it wherever it is cited.
            follows_known = record.follows or all(memo in self.memos for memo in earlier.follows)
            if whole and follows_known and (earlier.anticipated or earlier.memo not in cited):
                links.append((record, earlier.memo, "replaces"))
            else:
                links.append((record, earlier.memo, "follows" if earlier.anticipated else "updates"))
        values: dict[tuple[int, str], list[int]] = {}
        for record, memo, field in links:
            values.setdefault((record.memo, field), list(getattr(record, field))).append(memo)
        return [Guess(x.memo, memo, field, tuple(values[x.memo, field])) for x, memo, field in links]

    def guess_problem(self, guess: Guess) -> Problem:
        """The guess as `check` reports it."""
        later, earlier = self.memos[guess.memo][0], self.memos[guess.earlier][0]
        if earlier.record.anticipated:
            message = f"taken as the final terms of anticipated memo {guess.earlier}, which it does not cite"
            return later.source.problem(("memo",), f"{message}; if that is right, write `{guess.line}`")
        separate = Guess(guess.memo, guess.earlier, "follows", (*later.record.follows, guess.earlier))
        return later.source.problem(
            ("status" if later.record.status == "update" else "memo",),
            f"taken as an update of memo {guess.earlier}, which it does not cite; if that is right, write "
            f"`{guess.line}`, and if it is a separate event, `{separate.line}`",
        )

    def _uncited_links(self) -> Iterator[tuple[Record, Record, bool]]:
        """Each record, the earlier one that it was taken to supersede, and whether it does so for all its roots."""
        for memo, groups in self.memos.items():
            record = groups[0].record
            for old, updates in self._updated.get(memo, {}).items():
                earlier = self.memos[old][0].record
                if old not in record.updates:
                    yield record, earlier, replaced_whole(earlier, {x.root for x in updates if x.root == x.called})
            if record.anticipated and memo not in self.replaced_by:
                finals = {x.old: self._final_terms(x) for group in groups for x in group.root_changes}
                for final in {x.record.memo: x.record for x in finals.values() if x}.values():
                    if memo not in final.follows:
                        roots = {root for root, x in finals.items() if x and x.record is final}
                        yield final, record, replaced_whole(record, roots)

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
        return self.history(change)[: self.place(change) + 1]

    def place(self, change: RootChange) -> int:
        """The index of a change in its history."""
        return self._places.get(change, 0)

    def later(self, change: RootChange) -> RootChange | None:
        """The memo with the latest terms of this contract, if it is another."""
        if change.record.anticipated:
            final = self._final_terms(change)
        elif self.binding(change.record) and (update := self._superseded.get((change.record.memo, change.old))):
            final = next((x for x in self.names[change.old] if (x.record.memo, x.old) == (update, change.old)), None)
        else:
            final = change
        latest = self.history(final)[-1] if final else change
        return None if latest.record is change.record else latest

    def _final_terms(self, anticipated: RootChange) -> RootChange | None:
        """The change that settles an anticipated one."""
        own = [x for x in self.names[anticipated.old] if self.in_force(x) and x.old == anticipated.old]
        histories = {id(history): history for history in map(self.history, own)}.values()
        return next(
            (x for x in (*own, *(y for history in histories for y in history)) if _overtakes(x, anticipated)), None
        )

    def histories_named(self, name: str) -> list[History]:
        histories = (self.history(change) for change in self.names[name] if self.in_force(change))
        return list({id(history): history for history in histories}.values())

    def standard_may_trade(self, change: RootChange) -> bool:
        """Whether standard contracts may have the old root: only while their security trades under that name."""
        if not (change.relisted and change.standard_before) or change.record.anticipated:
            return False
        ticker = change.standard_before.terms.deliverable.tickers[0]
        since = (x for x in reversed(self.names[change.old]) if x.old == change.old and self.in_force(x))
        latest = [self.history(change)[-1], *islice(since, 1)]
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
