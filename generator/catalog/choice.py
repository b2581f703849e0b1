"""Which contract a name means on a date.

A bare root or a memo number means the latest terms that it leads to. An option symbol names a contract only on the day
that it was seen: after a reverse split the open JJJ options become JJJ1, and new standard ones are listed as JJJ. So a
root's past falls into periods, and a symbol has a reading for each.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from ..errors import AdjustbookError
from ..records.messages import suggestion
from .adjustment import Contract, RootChange
from .catalog import Catalog
from .histories import History
from .listed import memo_url
from .periods import Period, Stage, origin, periods_of
from .reach import MONTHS, reaches

_LACKS = "is not in this catalog, which does not hold all of OCC's memos"
_OCC = "OCC's memos at https://infomemo.theocc.com/"


class NotFoundError(AdjustbookError):
    """The name and the dates that were given pick out no contract."""


class NotInCatalogError(NotFoundError):
    """The contract may well exist, but the catalog lacks its terms. The reader can supply them."""


@dataclass(frozen=True)
class Match:
    """A contract, the changes that lead to it from the name asked for, and the name's other histories."""

    contract: Contract
    asked: str
    path: Sequence[RootChange] = ()
    other_histories: Sequence[History] = ()
    standard_may_trade: bool = False  # under the name asked for

    @property
    def led_on(self) -> bool:
        """Whether the name asked for is an old root."""
        return self.asked != self.contract.root and any(change.old == self.asked for change in self.path)


@dataclass(frozen=True)
class Reading:
    """One meaning of a symbol. It holds if the symbol was seen from `since` on and before `until`."""

    period: Period
    stages: tuple[Stage, ...]
    contract: Contract
    since: date | None = None
    until: date | None = None

    @property
    def ahead(self) -> tuple[Stage, ...]:
        return self.period.stages[len(self.stages) :]


def by_memo(catalog: Catalog, memo: int, on: date | None = None, root: str | None = None) -> Match:
    """The terms that one memo gives: for `root`, or for its first root."""
    if memo not in catalog.memos:
        raise NotInCatalogError(f"memo {memo} {_LACKS}; see {memo_url(memo)}")
    changes = [change for group in catalog.memos[memo] for change in group.root_changes]
    named = [x for x in changes if root in (None, x.new)] or [x for x in changes if x.old == root]
    if not named:
        raise NotFoundError(f"memo {memo} has no root {root}; it has {', '.join(change.new for change in changes)}")
    if on and on < named[0].record.start:
        raise NotInCatalogError(f"the terms of memo {memo} start on {named[0].record.start}, after {on}")
    contract = named[0].on(on)
    return Match(contract, contract.root)


def by_root(catalog: Catalog, name: str, on: date | None = None) -> Match:
    """The latest terms by that date of the contract that has, or had, this root."""
    changes = _covering(catalog, name)
    begun = [change for change in changes if on is None or change.record.start <= on]
    if not begun:
        first = changes[0]
        hint = "; for the terms before it, give an option symbol or --seen" * bool(
            first.old == name and first.standard_before
        )
        raise NotInCatalogError(
            f"this catalog has no terms for {name} on {on}; "
            f"memo {first.record.memo} starts on {first.record.start}{hint}"
        )
    entry = max(begun, key=lambda change: (change.record.start, change.new == name, change.record.order))
    history = catalog.history(entry)
    path = [change for change in history[history.index(entry) :] if on is None or change.record.start <= on]
    others = [other for other in catalog.histories_named(name) if other is not history]
    return Match(path[-1].on(on), name, path, others, entry.old == name and catalog.standard_may_trade(entry))


def by_symbol(catalog: Catalog, root: str, expiry: date | None, seen: date | None, on: date | None) -> list[Reading]:
    """Each reading that `seen` leaves open, the earliest first. Mirrored in choice.js."""
    every = periods(catalog, root, expiry)
    if seen and not expiry:
        every = [replace(x, stages=tuple(y for y in x.stages if reaches(root, seen, y.contract.start))) for x in every]
    on = on or expiry
    begun = [x for x in every if x.since is None or on is None or x.since <= on]
    if seen:
        then = [x for x in every if x.since is None or x.since <= seen]
        if not then:
            raise NotInCatalogError(_too_early(root, every[0], f"in an account on {seen}"))
        if len(then) > len(begun) and not (then[-1].held and then[-1].held.standard):
            if any(x.distinct for x in then[len(begun) :]):
                raise NotFoundError(f"{root} changed between {on} and {seen}; give the symbol as it stood on {on}")
            then = begun
        runs = [then[-1:]] if then else []
    else:
        runs = []
        for period in begun:
            if period.distinct or not runs:
                runs.append([])
            runs[-1].append(period)
    readings: list[Reading] = []
    for run, following in zip(runs, [*runs[1:], None], strict=False):
        period = run[0] if run[-1].leaves else run[-1]
        stages = period.by(on)
        if contract := stages[-1].contract if stages else period.held:
            since = run[0].since if readings else None
            readings.append(Reading(period, stages, contract, since, following[0].since if following else None))
    if not readings:
        raise NotInCatalogError(_too_early(root, every[0], f"on {on}"))
    return readings


def usual_reading(readings: Sequence[Reading]) -> Reading:
    """The one that programs get at the top level: an old root leads on, and a kept root's strike is today's."""
    last = readings[-1]
    return readings[-2] if len(readings) > 1 and last.period.relisted and not last.stages else last


def adjusted_roots(catalog: Catalog, root: str, expiry: date) -> list[Contract]:
    """What a label may mean that calls an option adjusted but shows no digit."""
    found: dict[str, Contract] = {}
    for name in kindred_roots(root):
        try:
            readings = by_symbol(catalog, name, expiry, None, None) if name in catalog.names else []
        except NotFoundError:
            continue
        contracts = (x.contract for x in readings if not x.contract.terms.standard)
        found |= {x.root: x for x in contracts if name.startswith(root) or root in x.formula.coefficients}
    return [found[name] for name in sorted(found)]


def kindred_roots(root: str) -> list[str]:
    """A long ticker may lose a letter to the digit: NBGG1 delivers NBGGY."""
    return [root, *(f"{stem}{digit}" for stem in dict.fromkeys((root, root[:4])) for digit in range(1, 10))]


def periods(catalog: Catalog, root: str, expiry: date | None) -> list[Period]:
    """There is at least one, or the symbol is refused."""
    changes = _covering(catalog, root, suggest=False)
    if not (found := periods_of(catalog, changes, root, expiry)):
        raise NotInCatalogError(_out_of_reach(catalog, changes, root, expiry))
    return found


def next_change(catalog: Catalog, contract: Contract) -> date | None:
    """The next day on which a memo gives this contract other terms or another root."""
    if contract.standard:
        return None
    history = catalog.history(contract.root_change)
    starts = (x.start for change in history[history.index(contract.root_change) :] for x in change.contracts)
    return next((day for day in starts if day > contract.start), None)


def _covering(catalog: Catalog, name: str, suggest: bool = True) -> list[RootChange]:
    """A name's changes that are in force or, if it has none, its anticipated ones.

    A customer's symbol gets no suggestion: a root that is spelled alike is another contract.
    """
    if name not in catalog.names:
        if listed := [x for x in catalog.listed if name in x.roots]:
            memo = max(x.memo for x in listed)
            raise NotInCatalogError(f"{name} {_LACKS}; OCC's list has memo {memo} on it: {memo_url(memo)}")
        hint = suggestion(name, catalog.names) if suggest else ""
        if not suggest and (kin := [x for x in kindred_roots(name) if x in catalog.names and x.startswith(name)]):
            hint = f"; if the option was adjusted, its root may now be {' or '.join(kin)}, so check the account"
        raise NotInCatalogError(f"{name} {_LACKS}" + (hint or f"; search {_OCC}"))
    changes = catalog.names[name]
    standing = [x for x in changes if catalog.in_force(x)]
    standing = standing or [x for x in changes if x.record.anticipated and x.record.memo not in catalog.void]
    if not standing:
        memo, replacement = changes[-1].record.memo, catalog.replacement(changes[-1])
        raise NotInCatalogError(f"{name} is named only in memo {memo}, which memo {replacement} replaces")
    return standing


def _too_early(root: str, first: Period, when: str) -> str:
    contract = first.held or first.stages[0].contract
    return (
        f"this catalog has no terms for {root} {when}; those of memo {contract.record.memo} start on {contract.start}"
    )


def _out_of_reach(catalog: Catalog, changes: Sequence[RootChange], root: str, expiry: date | None) -> str:
    begun = [x for x in changes if expiry is None or x.record.start <= expiry]
    if not begun or reaches(root, origin(catalog, begun[-1]).record.start, expiry):
        record = (begun[-1] if begun else changes[0]).record
        return f"this catalog has no terms for {root} by that expiry; memo {record.memo} starts on {record.start}"
    record = origin(catalog, begun[-1]).record
    return (
        f"memo {record.memo} adjusted the options that were open on {record.start}, and listed options run for at most "
        f"{MONTHS} months, so it does not cover {root} with that expiry. The root may have been reused: check the "
        f"symbol, or search {_OCC}"
    )
