"""Updates that cite no memo. OCC often reissues a memo under a new number and marks it only with the word UPDATE."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction

from ..records.event_models import CashDividend, Distribution, DividendInShares, Merger, StockDividend
from ..records.models import Group, Record
from .reach import is_flex

# A fund can pay a special dividend every month, so such a memo can be updated only until soon after it takes effect.
_SOON = timedelta(days=14)
# Splits and spin-offs do not come again within weeks.
_WEEKS = timedelta(days=60)
# A security merges once, and a root cannot move twice into the same new root, so there an update may come later.
_LATER = timedelta(days=180)


@dataclass(frozen=True)
class Update:
    """The memo `by` supersedes what the memo `of` did to `root`. It names that root, or its new one: `called`."""

    by: int
    of: int
    root: str
    called: str


@dataclass(frozen=True)
class _Mention:
    record: Record
    group: Group
    old: str
    new: str
    last_start: date  # the latest effective date of any memo up to this one


def find_updates(records: Iterable[Record]) -> Iterator[Update]:
    """Every update: those that a record names in `updates`, and those that are guessed."""
    mentions: dict[str, list[_Mention]] = {}
    last_start = date.min
    for record in sorted((x for x in records if not x.anticipated), key=lambda x: (x.date, x.memo)):
        last_start = max(last_start, record.start)
        own = [_Mention(record, group, *pair, last_start) for group in record.contracts for pair in group.roots.items()]
        for mention in own:
            if earlier := _updated(mention, mentions.get(mention.old, ())):
                yield Update(record.memo, earlier.record.memo, earlier.old, mention.old)
        for mention in own:
            for root in {mention.old, mention.new}:
                mentions.setdefault(root, []).append(mention)


def replaced_whole(record: Record, roots: set[str]) -> bool:
    """An update of a memo's listed options leaves no reason to trust its FLEX options and futures."""
    return all(root in roots or is_flex(root) for group in record.contracts for root in group.options)


def same_adjustment(first: Record, first_group: Group, second: Record, second_group: Group) -> bool:
    """Whether the same kind of thing happens to the same security, whatever the amounts."""
    mine, theirs = ({y for x in own.events if isinstance(x, Distribution) for y in x.shares} for own in (first, second))
    moves = {(old, new) for old, new in first_group.roots.items() if old != new} & second_group.roots.items()
    if mine and theirs and not (mine & theirs or moves):
        return False
    return any(
        kind == other_kind and (of == other_of or not of or not other_of)
        for kind, of in _happenings(first, first_group)
        for other_kind, other_of in _happenings(second, second_group)
    )


def _updated(mention: _Mention, mentions: Sequence[_Mention]) -> _Mention | None:
    """The earlier mention of this root that it supersedes, if there is one."""
    record = mention.record

    def same_contract(earlier: _Mention) -> bool:
        return earlier.old == mention.old or earlier.old not in record.names

    if record.updates and (named := [x for x in mentions if x.record.memo in record.updates and same_contract(x)]):
        return named[-1]
    for earlier in reversed(mentions):
        cited = earlier.record.memo in (*record.follows, *record.replaces)
        if cited or _builds_on(record, earlier) or earlier.last_start + _LATER < min(record.date, record.start):
            break
        cites_this = record.memo in (*earlier.record.follows, *earlier.record.replaces)
        if not cites_this and _supersedes(mention, earlier) and same_contract(earlier):
            return earlier
    return None


def _supersedes(new: _Mention, old: _Mention) -> bool:
    record, earlier = new.record, old.record
    same_move = new.old != new.new and (new.old, new.new) == (old.old, old.new)
    same = same_adjustment(record, new.group, earlier, old.group)
    soon = min(record.date, record.start) <= earlier.start + _SOON
    if record.status != "update":
        return same_move and same and soon
    if _undetermined(earlier) and not _undetermined(record) and not same_move:
        return False  # it settles what the other left open
    if _another_dividend(record, earlier) and not same_move:
        return False
    once = same_move or (new.old == old.old and any(isinstance(x, Merger) for x in record.events))
    untold = same_move and not (record.events and earlier.events)
    rare = new.old == old.old and bool(record.events) and not _dividends(record)
    window = _LATER if once else _WEEKS if rare else _SOON
    return (same or untold) and (soon or record.date <= earlier.start + window)


def _another_dividend(record: Record, earlier: Record) -> bool:
    """Whether it was posted after the earlier dividend took effect, with another amount and a later effective date."""
    mine, theirs = _dividends(record), _dividends(earlier)
    later = record.effective is not None and min(record.effective, record.date) > earlier.start
    return later and bool(mine) and bool(theirs) and mine != theirs


def _dividends(record: Record) -> set[Fraction]:
    """The amounts of its dividends. Without events, a cut in the strikes is one."""
    if record.events:
        amounts = {x.amount for x in record.events if isinstance(x, CashDividend | DividendInShares)}
        return amounts | {x.percent for x in record.events if isinstance(x, StockDividend)}
    return {cut.value for x in record.contracts if (cut := x.stated.strike_reduction) and cut.value}


def _builds_on(record: Record, earlier: _Mention) -> bool:
    """A memo that adjusts both a root and the one that it became is about a later event."""
    mine, theirs = ({root for group in x.contracts for root in group.roots} for x in (record, earlier.record))
    return earlier.old in mine and earlier.new in mine - theirs


def _happenings(record: Record, group: Group) -> set[tuple[str, str]]:
    if record.events:
        return {("split" if x.type == "stock_dividend" else x.type, x.of) for x in record.events}
    divisor, reduction = group.stated.strike_divisor, group.stated.strike_reduction
    shown = {"split": divisor and divisor.value != 1, "cash_dividend": reduction and reduction.value}
    return {(kind, "") for kind, present in shown.items() if present}


def _undetermined(record: Record) -> bool:
    return any(isinstance(x, Merger) and x.undetermined for x in record.events)
