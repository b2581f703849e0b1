"""Memos that may bear on a contract but that its terms leave out: anticipated ones, and ones that the catalog lacks."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from itertools import takewhile

from .adjustment import Contract, RootChange
from .catalog import Catalog
from .indexes import history_index, place_of, root_index
from .listed import ListedMemo
from .reach import EVERY_OPTION, Scope, last_expiry, reaches


@dataclass(frozen=True)
class Caution:
    """It applies to the options in `scope`, and to their terms from `since` on, or on any date.

    `kind` is `anticipated`; `cited`, for a missing memo that `change` follows; `listed`, for one in OCC's list; or
    `unnamed`, where `change` adjusted other options on the same security and does not name these.
    """

    kind: str
    memo: int
    since: date | None = None
    change: RootChange | None = None
    listed: ListedMemo | None = None
    scope: Scope = EVERY_OPTION

    @property
    def missing(self) -> bool:
        return self.kind in ("cited", "listed")


def cautions(catalog: Catalog, contract: Contract, expiry: date | None = None) -> list[Caution]:
    """Those for an option with this expiry, or for the contract in general."""
    return [x for x in all_cautions(catalog, contract) if x.scope.includes(contract.root, expiry)]


def all_cautions(catalog: Catalog, contract: Contract) -> list[Caution]:
    """Those for any of the contract's options, one for each memo, in the order of the memos."""
    found = {x.memo: x for find in (_anticipated, _cited, _listed, _unnamed) for x in find(catalog, contract)}
    return [found[memo] for memo in sorted(found)]


def gaps_before(catalog: Catalog, change: RootChange) -> list[Caution]:
    """Missing memos on the way into this one, which may have changed the strike of a position from before it."""
    previous = place_of(catalog, change).previous
    return list(_missing(catalog, change, previous, previous))


def _anticipated(catalog: Catalog, contract: Contract) -> Iterator[Caution]:
    """One on a root that the contract has left counts if it was pending then, or is about what the contract holds."""
    own = contract.root_change
    former = {} if contract.standard and contract is not own.standard_after else place_of(catalog, own).former_roots
    tickers = contract.terms.deliverable.tickers
    for change in (x for root in {contract.root: None, **former} for x in root_index(catalog, root).anticipated):
        record = change.record
        if record.memo in catalog.replaced_by or catalog.later(change):
            continue
        if record is contract.record and not contract.standard:
            yield Caution("anticipated", record.memo, change=change)
        elif change.old == contract.root or (
            change.old in former and (record.date <= former[change.old] or any(x.of in tickers for x in record.events))
        ):
            current = reaches(change.old, record.start, contract.start)
            scope = Scope(listed_by=record.start, expires_from=record.date, without_expiry=current)
            yield Caution("anticipated", record.memo, change=change, scope=scope)


def _cited(catalog: Catalog, contract: Contract) -> Iterator[Caution]:
    """A gap that opens more than an option's life after these terms is left to the terms that it follows."""
    own = contract.root_change
    index = root_index(catalog, contract.root) if contract.standard else history_index(catalog, own)
    for previous, change in index.gaps:
        if previous and previous.record.start > last_expiry(own.record.start):
            return
        if change.record.order > own.record.order:
            yield from _missing(catalog, change, own, previous)


def _missing(
    catalog: Catalog, change: RootChange, after: RootChange | None, previous: RootChange | None
) -> Iterator[Caution]:
    """The memos that `change` cites and the catalog lacks, as far as they are later than `after`.

    Its own list of earlier adjustments tells from when one can have applied. So does a `previous` memo in between.
    """
    record = change.record
    adjusted = min((day for day in record.dates.adjusted if not after or day > after.record.start), default=None)
    between = previous.record if previous and after and previous.record.order > after.record.order else None
    for memo in record.follows:
        if memo not in catalog.memos and memo not in record.replaces and (not after or memo > after.record.memo):
            posted_after = between.date if between and between.memo < memo else None
            yield Caution("cited", memo, adjusted or posted_after, change)


def _listed(catalog: Catalog, contract: Contract) -> Iterator[Caution]:
    if not catalog.listed:
        return
    root, memo = contract.root, contract.record.memo
    computed_since = place_of(catalog, contract.root_change).computed_since
    latest = root_index(catalog, root).latest_memo
    for listed in catalog.listed:
        start = listed.effective or listed.date
        if contract.standard:
            if root in listed.roots and not (listed.anticipated and listed.memo < latest):
                yield Caution("listed", listed.memo, start, listed=listed, scope=Scope(listed_by=start))
            continue
        # The terms were computed from the last deliverable that a memo printed, so a gap since then counts too.
        skipped = not listed.anticipated and any(computed_since.get(x, memo) < listed.memo < memo for x in listed.roots)
        if skipped or (root in listed.roots and listed.memo > memo):
            yield Caution("listed", listed.memo, start, listed=listed)


def _unnamed(catalog: Catalog, contract: Contract) -> Iterator[Caution]:
    own = contract.root_change
    start = own.record.start
    others: Iterable[RootChange]
    if not contract.standard:
        later = (root_index(catalog, root).after(own) for root in place_of(catalog, own).former_roots)
        others = (x for run in later for x in takewhile(lambda x: reaches(contract.root, start, x.record.start), run))
        named = history_index(catalog, own).starts
    elif contract.root == own.old != own.new:
        others, named = catalog.history(own), root_index(catalog, own.old).starts
    else:
        return
    tickers = contract.terms.deliverable.tickers
    for change in others:
        record = change.record
        if record.start <= start or record.start in named or _only_settles(catalog, change):
            continue
        if any(x.of in tickers and x.type != "cash_in_lieu" for x in record.events):
            yield Caution("unnamed", record.memo, record.start, change, scope=Scope(listed_by=record.start))


def _only_settles(catalog: Catalog, change: RootChange) -> bool:
    """Whether it gives the terms of a merger that has already happened, and so is no new event."""
    previous = place_of(catalog, change).previous
    return bool(previous and previous.adjustment.final.terms.deliverable.undetermined)
