"""The facts that a memo in the catalog adds to a contract's terms."""

from collections.abc import Iterator, Sequence
from types import SimpleNamespace

from ..catalog.adjustment import Contract
from ..catalog.catalog import Catalog
from ..catalog.listed import memo_url
from ..catalog.settlements import settlements
from ..contracts.events import Event
from ..contracts.numbers import quantity
from ..records.scalars import long_date
from .escape import for_answer
from .facts import EarlierStrikes, Facts
from .lines import Values


def facts_of(words: SimpleNamespace, catalog: Catalog, contract: Contract) -> Facts:
    """A contract's facts. `words` are the phrases of words.txt, which name a memo's events."""
    record, securities = contract.record, contract.adjustment.securities
    units = {ticker: words.unit(ticker, securities) for ticker, own in securities.items() if own.share_class}
    units = {ticker: for_answer(unit) for ticker, unit in units.items() if unit != "share"}
    values: dict[str, str | bool] = {
        "from_memo": True,
        "standard": contract.standard,
        "future": contract.root_change.future,
        "memo": str(record.memo),
        "memo_date": long_date(record.date),
        "memo_url": memo_url(record.memo),
        "company": for_answer(record.issuer),
    }
    earlier = _earlier_strikes(words, contract)
    if contract.standard:
        return Facts(contract.root, contract.terms, values, units, start=contract.start, earlier=earlier)
    before = contract.terms_before
    return Facts(
        contract.root,
        contract.terms,
        values | _adjustment_values(words, contract),
        units,
        notes=list(_notes(words, contract, units)),
        start=contract.start,
        accelerated=contract.accelerated,
        events=() if contract.root_change.future else _events_on_shares(contract),
        tickers_before=list(dict.fromkeys(x.of for x in before.deliverable if x.of)) if before else (),
        settlements=settlements(catalog, contract),
        earlier=earlier,
    )


def _adjustment_values(words: SimpleNamespace, contract: Contract) -> dict[str, str | bool]:
    record, adjustment, change, outcome = contract.record, contract.adjustment, contract.root_change, contract.outcome
    before, rights_expire = contract.terms_before, adjustment.rights_expire
    became = "would become" if record.anticipated else "became"
    texts = {
        "copied_from": record.source if record.source != "memo" else "",
        "event": words.event(contract),
        "cause": words.own_event(contract) if contract.start == outcome.start else "",
        "start": long_date(outcome.start),
        "old_root": change.old if change.old != contract.root else "",
        "what_changed": words.what_changed(contract),
        "contracts_change": "unchanged" if outcome.contracts == 1 else f"each {became} {quantity(outcome.contracts)}",
        "strikes_change": words.strike_change(outcome.strike) if outcome.strike.changes or not change.future else "",
        "delivered_before": words.deliverable(before.deliverable, adjustment.securities) if before else "",
        "waits_for": words.waits_for(contract) if contract.delayed and contract.terms.deliverable.unsettled else "",
        "rights_expire": long_date(rights_expire) if rights_expire else "",
        "conflict": " ".join(conflict.text for conflict in contract.conflicts),
        "departs": adjustment.group.departs,
        "note": record.notes,
    }
    return {
        **{name: for_answer(text) for name, text in texts.items() if text},
        "adjusted": not record.anticipated,
        "anticipated": record.anticipated,
        "manual_exercise": not contract.automatic_exercise,
        "delayed_cash": contract.delayed == "cash",
        "delayed_all": contract.delayed == "all",
    }


def _notes(words: SimpleNamespace, contract: Contract, units: dict[str, str]) -> Iterator[Values]:
    for part in (x for step in contract.outcome.steps for x in step.working if x.of and x.fraction):
        security = {"ticker": part.of, "unit": units.get(part.of, "share")}
        if part.dropped:
            yield security | {"dropped": quantity(part.fraction)}
        elif part.rounded_up:
            yield security | {"rounded_up": quantity(part.total), "whole": quantity(part.whole + 1)}
    for assumption in contract.assumptions:
        yield {"assumption": for_answer(words.assumptions[assumption])}


def _events_on_shares(contract: Contract) -> Sequence[Event] | None:
    """What happened to the shares on the contract's first day, or None if the terms change with no event to say why."""
    if contract is not contract.root_change.contracts[0]:
        return ()
    if contract.adjustment.events:
        return contract.adjustment.events
    before, outcome = contract.terms_before, contract.outcome
    unchanged = before and before.same_as(contract.terms) and not outcome.strike.changes and outcome.contracts == 1
    return () if unchanged else None


def _earlier_strikes(words: SimpleNamespace, contract: Contract) -> EarlierStrikes | None:
    """The memo's change of strikes, if an option that an account shows as this contract can have been through it."""
    change = contract.root_change
    if change.future or contract.record.anticipated or (contract.standard and contract is not change.standard_after):
        return None
    changed = change.contracts[-1] if contract.standard else contract
    outcome = changed.outcome
    if not outcome.strike.changes:
        return None
    cause = for_answer(words.own_event(changed)) or f"OCC's memo #{contract.record.memo}"
    return EarlierStrikes(outcome.start, outcome.strike, outcome.contracts, cause)
