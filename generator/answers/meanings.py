"""What a typed name can mean: one contract, or for an option symbol perhaps several."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from ..catalog.adjustment import Contract
from ..catalog.catalog import Catalog
from ..catalog.choice import Match, NotFoundError, NotInCatalogError, Reading, adjusted_roots
from ..catalog.listed import memo_url
from ..catalog.periods import Stage, stages_into, stages_of
from ..contracts.option_symbol import OptionSymbol
from .notices import Notice, Notices


@dataclass(frozen=True)
class Meaning:
    """`reading` is there if the day on which the name was seen can matter."""

    contract: Contract
    notices: Sequence[Notice]
    reading: Reading | None = None

    @property
    def done(self) -> Sequence[Stage]:
        return self.reading.stages if self.reading else ()

    @property
    def ahead(self) -> Sequence[Stage]:
        return self.reading.ahead if self.reading else ()

    @property
    def kind(self) -> str:
        return "standard" if self.contract.standard else "adjusted"


def of_match(notices: Notices, found: Match, on: date | None) -> Meaning:
    """Of a bare root or a memo number."""
    words, contract = notices.words, found.contract
    texts = [
        *([words.old_root(found.asked, contract, found.standard_may_trade)] if found.was_renamed else []),
        *([words.other_histories(found.asked, found.other_histories)] if found.other_histories else []),
    ]
    return Meaning(contract, [*map(Notice, texts), *notices.of_contract(contract, on=on)])


def of_reading(notices: Notices, reading: Reading, expiry: date | None, on: date | None) -> Meaning:
    """Of an option symbol. Mirrored in choice.js."""
    own = notices.applying(reading.contract, expiry, on or expiry, reading.seen)
    passing = [x for stage in reading.stages for x in notices.of_passing(stage)]
    lookalikes = [Notice(notices.words.lookalike(x)) for x in reading.lookalikes]
    return Meaning(reading.contract, [*notices.shortened([*own, *passing]), *lookalikes], reading)


def strike_stages(catalog: Catalog, meaning: Meaning, name: str, ambiguous: bool) -> Sequence[Stage]:
    """What an old strike has been through: a symbol's own memos, the memo that is named, or the contract's past."""
    contract = meaning.contract
    if meaning.done:
        return meaning.done
    if contract.standard:
        if not (ambiguous and contract is contract.root_change.standard_after):
            return ()
        contract = contract.root_change.on(None)
    if name.isdigit():
        return [x for x in stages_of(contract.root_change) if x.contract.start <= contract.start]
    return stages_into(catalog, contract, name)


def offer_adjusted_roots(notices: Notices, symbol: OptionSymbol) -> NotFoundError:
    """For a label that calls an option adjusted but shows no digit. The catalog may lack the right root, so it asks."""
    offers = [
        f"  {replace(symbol, root=x.root).osi or x.root} delivers "
        f"{notices.words.deliverable(x.terms.deliverable, x.adjustment.securities)} ({memo_url(x.record.memo)})"
        for x in adjusted_roots(notices.catalog, symbol.root, symbol.expiry)
    ]
    lead = f"that label is for an adjusted {symbol.root} option, but does not show its root."
    if not offers:
        return NotInCatalogError(
            f"{lead} This catalog has no adjusted root of {symbol.root} for that expiry; ask the broker for the symbol"
        )
    return NotFoundError("\n".join([f"{lead} Ask again with the one whose deliverable the account shows:", *offers]))
