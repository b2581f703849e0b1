"""Checks that need no calculation: a record against itself."""

from collections.abc import Collection, Iterator

from stdnum import cusip

from ..contracts.numbers import ZERO, exact
from ..errors import quoted
from ..records.event_models import CashDividend
from ..records.messages import suggestion
from ..records.models import Record
from ..records.yaml_tree import Location
from .compare import Finding


def check_record(record: Record, inherited: Collection[str]) -> Iterator[Finding]:
    """`inherited` are the tickers that earlier memos on the same contracts have declared."""
    for ticker, security in record.securities.items():
        if security.cusip and not cusip.is_valid(security.cusip):
            cause = "its check digit is wrong" if len(security.cusip) == 9 else "it must have 9 characters"
            yield ("securities", ticker, "cusip"), f"{quoted(security.cusip)} is not a CUSIP: {cause}"
    declared = {*record.securities, *inherited}
    for at, ticker in _tickers(record):
        if ticker not in declared:
            yield at, f"{ticker} is not declared in securities" + suggestion(ticker, declared)
    for index, event in enumerate(record.events):
        if isinstance(event, CashDividend) and event.strikes_reduced_on and event.strikes_reduced_on < record.start:
            yield ("events", index, "strikes_reduced_on"), f"is before the terms start, on {record.start}"
    yield from _groups(record)


def _groups(record: Record) -> Iterator[Finding]:
    old_roots: set[str] = set()
    new_roots: set[str] = set()
    for index, group in enumerate(record.contracts):
        at = ("contracts", index)
        old, new = set(group.roots), set(group.roots.values())
        for root in (old & old_roots) | (new & new_roots) | (group.options.keys() & group.futures.keys()):
            yield at, f"the root {root} is listed twice; a root has one set of terms"
        old_roots |= old
        new_roots |= new
        if group.unchosen and not record.anticipated:
            yield at, f"{group.unchosen[0]} has no new root; only a memo with status: anticipated may leave it empty"
        if group.renamed and group.renamed < record.start:
            yield (*at, "renamed"), f"is before the terms start, on {record.start}"
        if group.allocation and (total := sum(group.allocation.values(), ZERO)) != 100:
            yield (*at, "allocation"), f"the allocation adds up to {exact(total)}, not 100"


def _tickers(record: Record) -> Iterator[tuple[Location, str]]:
    for index, event in enumerate(record.events):
        field: Location = ("events", index)
        yield from ((field + path, ticker) for path, ticker in event.tickers())
    for index, group in enumerate(record.contracts):
        at = ("contracts", index)
        yield from (((*at, "allocation", ticker), ticker) for ticker in group.allocation)
        for half, terms in (("before", group.before), ("stated", group.stated)):
            for place, line in enumerate(terms.deliverable or () if terms else ()):
                if line.of:
                    yield (*at, half, "deliverable", place, "of"), line.of
        for place, example in enumerate(group.stated.examples):
            yield from (((*at, "stated", "examples", place, "prices", ticker), ticker) for ticker in example.prices)
    yield from ((("example", "prices", ticker), ticker) for ticker in record.example.prices)
