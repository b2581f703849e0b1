"""Which contract a name means on a date.

A bare root or a memo number means the latest terms that it leads to. An option symbol names a contract only on the day
that it was seen: after a reverse split the open JJJ options become JJJ1, and new standard ones are listed as JJJ. So a
root's past falls into periods, and a symbol has a reading for each.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date, timedelta

from ..errors import AdjustbookError
from ..records.messages import suggestion
from ..records.scalars import long_date
from .adjustment import Contract, RootChange
from .candidates import Candidate, candidates_of, changes_naming, periods_of
from .catalog import Catalog
from .histories import History
from .indexes import place_of
from .listed import memo_url
from .periods import Period, Stage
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
    def was_renamed(self) -> bool:
        """Whether the name asked for is an old root."""
        return self.asked != self.contract.root and any(change.old == self.asked for change in self.path)

    @property
    def led_on(self) -> bool:
        """The name of `was_renamed` in templates that a project may have copied."""
        return self.was_renamed


@dataclass(frozen=True)
class Reading:
    """One meaning of a symbol. It applies if the symbol was seen from `since` on and before `until`."""

    period: Period
    stages: tuple[Stage, ...]
    contract: Contract
    since: date | None = None
    until: date | None = None
    seen: date | None = None  # as the question gave it
    may_predate_memo: bool = False  # whether the option can have been listed when the contract's memo took effect
    # The adjusted contracts that a standard symbol may really be, if the broker left the digit off the root.
    lookalikes: tuple[Contract, ...] = ()

    @property
    def ahead(self) -> tuple[Stage, ...]:
        """The stages after the day of the answer."""
        return self.period.stages[len(self.stages) :]


def by_memo(catalog: Catalog, memo: int, on: date | None = None, root: str | None = None) -> Match:
    """The terms that one memo gives: for `root`, or for its first root."""
    if memo not in catalog.memos:
        raise NotInCatalogError(f"memo {memo} {_LACKS}; see {memo_url(memo)}")
    changes = [change for group in catalog.memos[memo] for change in group.root_changes]
    named = [x for x in changes if root in (None, x.new)] or [x for x in changes if x.old == root]
    if not named:
        raise NotFoundError(f"memo {memo} has no root {root}; it has {', '.join(change.new for change in changes)}")
    if on and on < (start := named[0].record.start):
        raise NotInCatalogError(
            f"memo {memo} takes effect on {long_date(start)}, so it has no terms for {long_date(on)}"
        )
    contract = named[0].on(on)
    return Match(contract, contract.root)


def by_root(catalog: Catalog, name: str, on: date | None = None) -> Match:
    """The latest terms by that date of the contract that has, or had, this root."""
    changes = _required_changes(catalog, name, suggest=True)
    if on and on < (first := changes[0]).record.start:
        message = _too_early(name, on, first.record.memo, first.record.start)
        if first.old == name and first.standard_before:
            message += ". For the terms before that, give the option's whole symbol, or the date that it was seen"
        raise NotInCatalogError(message)
    begun = [change for change in changes if on is None or change.record.start <= on]
    entry = max(begun, key=lambda change: (change.record.start, change.new == name, change.record.order))
    history = catalog.history(entry)
    path = [change for change in history[history.index(entry) :] if on is None or change.record.start <= on]
    others = [other for other in catalog.histories_named(name) if other is not history]
    return Match(path[-1].on(on), name, path, others, entry.old == name and _standard_may_trade(catalog, entry))


def by_symbol(catalog: Catalog, root: str, expiry: date | None, seen: date | None, on: date | None) -> list[Reading]:
    """Each reading that `seen` leaves open, the earliest first. Mirrored in choice.js."""
    readings = _readings(catalog, root, expiry, seen, on)
    if not (names := [x for x in kindred_roots(root)[1:] if x in catalog.names]):
        return readings
    given = {stage.contract.root for reading in readings for stage in reading.period.stages}
    names = [x for x in names if x not in given]
    return [replace(x, lookalikes=tuple(_lookalikes(catalog, x, names, expiry, on))) for x in readings]


def usual_reading(readings: Sequence[Reading]) -> Reading:
    """The one that programs get at the top level: the latest, unless that is a new option under an old root."""
    last = readings[-1]
    return readings[-2] if len(readings) > 1 and last.period.relisted and not last.stages else last


def adjusted_roots(catalog: Catalog, root: str, expiry: date) -> list[Contract]:
    """What a label may mean that calls an option adjusted but shows no digit."""
    found: dict[str, Contract] = {}
    for name in (x for x in kindred_roots(root) if x in catalog.names):
        with suppress(NotFoundError):
            contracts = (x.contract for x in _readings(catalog, name, expiry, None, None))
            found |= {x.root: x for x in contracts if not x.terms.standard and _same_ticker(root, name, x)}
    return [found[name] for name in sorted(found)]


def kindred_roots(root: str) -> list[str]:
    """The root, and then the same with each digit added. A long one may lose a letter to it: NBGG1 delivers NBGGY."""
    return [root, *(f"{stem}{digit}" for stem in dict.fromkeys((root, root[:4])) for digit in range(1, 10))]


def can_be_lookalike(contract: Contract) -> bool:
    """Whether a broker that leaves out the root's digit would make this contract look like a standard one."""
    return contract.root[-1].isdigit() and not (contract.terms.standard or contract.record.anticipated)


def next_change(catalog: Catalog, contract: Contract) -> date | None:
    """The next day on which a memo gives this contract other terms or another root."""
    change = None if contract.standard else contract.root_change
    while change:
        if day := next((x.start for x in change.contracts if x.start > contract.start), None):
            return day
        change = place_of(catalog, change).next
    return None


def option_candidates(catalog: Catalog, root: str) -> list[Candidate]:
    """All that a symbol with this root can have named. There is at least one, or the root is refused."""
    _required_changes(catalog, root, suggest=False)
    return candidates_of(catalog, root)


def _readings(catalog: Catalog, root: str, expiry: date | None, seen: date | None, on: date | None) -> list[Reading]:
    candidates = option_candidates(catalog, root)
    every, given_up = periods_of(candidates, root, expiry, seen)
    if given_up and seen:
        raise NotInCatalogError(_given_up(root, given_up, seen))
    if not every:
        raise NotInCatalogError(_no_period(candidates, root, expiry, seen))
    on = on or expiry
    begun = [x for x in every if x.since is None or on is None or x.since <= on]
    runs: list[list[Period]] = []
    if seen:
        then = [x for x in every if x.since is None or x.since <= seen]
        if not then:
            raise NotInCatalogError(_before_period(root, seen, every[0]))
        if on and len(then) > len(begun) and not (then[-1].held and then[-1].held.standard):
            if any(x.distinct for x in then[len(begun) :]):
                raise NotFoundError(
                    f"{root} options were adjusted between {long_date(on)} and {long_date(seen)}. "
                    f"Give the symbol as the account showed it on {long_date(on)}"
                )
            then = begun
        runs = [then[-1:]] if then else []
    else:
        for period in begun:
            if period.distinct or not runs:
                runs.append([])
            runs[-1].append(period)
    readings: list[Reading] = []
    for run, following in zip(runs, [*runs[1:], None], strict=False):
        period = run[0] if run[-1].changes_root else run[-1]
        stages = period.by(on)
        if contract := stages[-1].contract if stages else period.held:
            since, until = run[0].since if readings else None, following[0].since if following else None
            listed = reaches(root, contract.record.start, expiry, seen)
            readings.append(Reading(period, stages, contract, since, until, seen, listed))
    if not readings:
        assert on
        raise NotInCatalogError(_before_period(root, on, every[0]))
    return readings


def _lookalikes(
    catalog: Catalog, reading: Reading, names: Sequence[str], expiry: date | None, on: date | None
) -> Iterator[Contract]:
    """Each has its terms of the last day on which the account can have shown the symbol."""
    held = reading.period.held
    days = [x for x in (reading.seen, reading.until and reading.until - timedelta(1), on, expiry) if x]
    if not (held and held.standard and days):
        return
    for name in names:
        with suppress(NotFoundError):
            contract = _readings(catalog, name, expiry, min(days), min(days))[0].contract
            if contract.root == name and can_be_lookalike(contract) and _same_ticker(held.root, name, contract):
                yield contract


def _same_ticker(root: str, name: str, contract: Contract) -> bool:
    return name.startswith(root) or root in contract.formula.coefficients


def _standard_may_trade(catalog: Catalog, change: RootChange) -> bool:
    """Whether standard contracts may have the root that this change took the adjusted ones away from."""
    if change.relisted or change.old == change.new or change.future or change.record.anticipated:
        return catalog.standard_may_trade(change)
    last = candidates_of(catalog, change.old)[-1]
    return last.kind == "after" and last.change is change


def _required_changes(catalog: Catalog, name: str, suggest: bool) -> list[RootChange]:
    """A name's changes. A customer's symbol gets no suggestion: a root that is spelled alike is another contract."""
    if name not in catalog.names:
        if listed := [x for x in catalog.listed if name in x.roots]:
            memo = max(x.memo for x in listed)
            raise NotInCatalogError(f"{name} {_LACKS}; OCC's list has memo {memo} on it: {memo_url(memo)}")
        hint = suggestion(name, catalog.names) if suggest else ""
        if not suggest and (kin := [x for x in kindred_roots(name) if x in catalog.names and x.startswith(name)]):
            hint = f"; if the option was adjusted, its root may now be {' or '.join(kin)}, so check the account"
        raise NotInCatalogError(f"{name} {_LACKS}" + (hint or f"; search {_OCC}"))
    if not (changes := changes_naming(catalog, name)):
        last = catalog.names[name][-1]
        raise NotInCatalogError(
            f"{name} appears only in memo {last.record.memo}, which OCC replaced with memo {catalog.replacement(last)}"
        )
    return changes


def _too_early(root: str, day: date, memo: int, start: date) -> str:
    return (
        f"this catalog has no terms for {root} on {long_date(day)}. "
        f"Those in memo {memo} start later, on {long_date(start)}"
    )


def _before_period(root: str, day: date, period: Period) -> str:
    contract = period.held or (period.first and period.first.contract)
    assert contract
    return _too_early(root, day, contract.record.memo, contract.start)


def _given_up(root: str, candidate: Candidate, seen: date) -> str:
    change = candidate.change
    when = f"on {long_date(candidate.left)} (memo {change.record.memo})"
    if change.old != root:
        return (
            f"the stock behind {root} was replaced or canceled {when}, "
            f"and this catalog has no terms for {root} options after that"
        )
    return (
        f"{root} options became {change.new} {when}, so an option shown as {root} on {long_date(seen)} is a different "
        "contract, perhaps on another company. Check the symbol and the date"
    )


def _no_period(candidates: Sequence[Candidate], root: str, expiry: date | None, seen: date | None) -> str:
    """Why no candidate fits: the option is too new for the root's memos, or it expired before them."""
    day = expiry or seen
    assert day
    past = [x.listed_by for x in candidates if x.listed_by and x.change.record.start <= day]
    if past and not reaches(root, past[-1].start, expiry, seen):
        return (
            f"memo {past[-1].memo} is for {root} options that were open on {long_date(past[-1].start)}. Options "
            f"normally run for at most {MONTHS} months, so this one was probably listed later, and the symbol {root} "
            f"may have been reused. Check the symbol, or search {_OCC}"
        )
    first = candidates[0]
    start = first.since or first.change.record.start
    return _too_early(root, day, first.change.record.memo, start)
