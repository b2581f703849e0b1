"""The contracts in the catalog that a question can mean. catalog-terms.js mirrors this."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import cache
from math import prod

from ..catalog.adjustment import Contract
from ..catalog.catalog import Catalog
from ..catalog.choice import NotInCatalogError, Reading, by_memo, by_root, by_symbol, kindred_roots, usual_reading
from ..catalog.loading import load_family
from ..catalog.occ_list import read_list
from ..catalog.periods import Stage
from ..catalog.reach import ticker_of
from ..contracts.events import Rename
from ..contracts.numbers import quantity
from ..contracts.option_symbol import OptionSymbol
from ..errors import AdjustbookError
from ..records.folder import read_folder
from .given import stock_of
from .inputs import Inputs
from .lookup import Lookup
from .meanings import Meaning, of_match, of_reading, offer_adjusted_roots, strike_stages
from .memo_facts import facts_of
from .notices import Notice, Notices
from .own_terms import assumed_standard
from .position import Change
from .subject import Subject
from .templates import Templates

_WAY_OUT = "You can still get an answer. Give what one contract delivers, as in --delivers '5 {0} + $30'."
_WAY_OUT_UNADJUSTED = (
    " An option that was never adjusted has --delivers '100 {0}'. "
    "Or say what happened to the stock, as in --event 'split 1-for-10'."
)
_WAY_OUT_ADJUSTED = " Or give the symbol from before the event, and what happened, as in --event 'split 1-for-10'."


class CatalogTerms:
    """`lookups` has one contract, or one for each thing that an option symbol can mean."""

    def __init__(self, templates: Templates, subject: Subject, others: Sequence[OptionSymbol] = ()) -> None:
        self._subject, self._lines, self._words = subject, templates.lines, templates.words
        try:
            self.catalog = _load(templates, subject, others)
            self._notices = Notices(self._words, self.catalog)
            self._facts = cache(lambda contract: facts_of(self._words, self.catalog, contract))
            self.lookups = list(map(self._lookup, self._meanings()))
        except NotInCatalogError as error:
            stock = "SSA" if subject.name.isdigit() else stock_of(subject.name)
            adjusted = subject.name[-1:].isdigit() or bool(subject.symbol and subject.symbol.marked)
            way_out = (_WAY_OUT + (_WAY_OUT_ADJUSTED if adjusted else _WAY_OUT_UNADJUSTED)).format(stock)
            raise NotInCatalogError(f"{_as_sentence(str(error))}\n{way_out}") from None

    def for_leg(self, symbol: OptionSymbol, first: Lookup) -> Lookup:
        """The contract of a further option, as the account showed it on the same day as the first."""
        subject, name = self._subject, self._subject.name
        if _hides_its_root(symbol):
            raise offer_adjusted_roots(self._notices, symbol)
        if symbol.delivers:
            raise self._lines.refusal("leg_terms_unknown", part=symbol.root or "that option", root=name)
        if symbol.root not in self.catalog.names:
            if ticker := ticker_of(symbol.root, first.facts.terms.deliverable.tickers):
                return assumed_standard(symbol.root, ticker)
            if stock_of(symbol.root) != stock_of(name):
                raise self._lines.refusal("leg_other_company", part=symbol.root, root=name)
        self._require_option(symbol.root)
        readings = by_symbol(self.catalog, symbol.root, symbol.expiry, subject.seen, subject.on)
        if len(readings) > 1 and first.meaning and first.meaning.reading:
            readings = [x for x in readings if _overlap(x, first.meaning.reading)]
        if len(readings) != 1:
            raise AdjustbookError(self._lines.say("leg_ambiguous", part=symbol.root) + " The flag for it is --seen.")
        return self._lookup(of_reading(self._notices, readings[0], symbol.expiry, subject.on))

    def as_given(self, lookup: Lookup, inputs: Inputs) -> Lookup:
        """The lookup with no conversion, if a strike is given with no date seen, and so is the one shown now."""
        meaning, name = lookup.meaning, self._subject.name
        assert meaning
        if meaning.reading:
            usual = usual_reading([x.meaning.reading for x in self.lookups if x.meaning and x.meaning.reading])
            converts = any(stage.converts for stage in meaning.done)
            if not (converts and inputs.strike is not None and not self._subject.seen and meaning.reading is usual):
                return lookup
        contract, texts = meaning.contract, []
        if name.isdigit() or name == contract.root:
            texts += [self._lines.say("taken_as_now")] * bool(meaning.done)
        else:
            stages = strike_stages(self.catalog, meaning, name, ambiguous=False)
            texts += [self._words.old_root(name, contract, False)] if meaning.reading else []
            if inputs.strike and any(stage.strike.changes for stage in stages):
                texts.append(self._lines.say("taken_as_now"))
            if (factor := prod(stage.factor for stage in stages)) != 1:
                texts.append(self._lines.say("new_contracts_counted", root=name, factor=quantity(Fraction(factor))))
            if inputs.shares.get(""):
                raise AdjustbookError(
                    f"{name} became {contract.root}, so it is not clear which shares these are. Give the old option's "
                    "whole symbol, or give the shares that the account holds now as TICKER=N"
                )
        notices = [*lookup.notices, *map(Notice, texts)]
        return replace(lookup, done=(), multiplier=contract.terms.multiplier, notices=notices)

    def notices_on_other_roots(self, lookup: Lookup) -> list[Notice]:
        """For a memo's number, a notice of the memo's roots that have other terms."""
        assert lookup.meaning
        contract = lookup.meaning.contract
        groups = self.catalog.memos[contract.record.memo]
        several = self._subject.name.isdigit() and len(groups) > 1
        return [Notice(self._words.other_roots(groups, contract.adjustment))] if several else []

    def old_strike_changes(self, lookup: Lookup) -> list[Change]:
        """What a strike from before the memos has been through."""
        assert lookup.meaning
        stages = strike_stages(self.catalog, lookup.meaning, self._subject.name, len(self.lookups) > 1)
        return list(map(self._change, stages))

    def _meanings(self) -> list[Meaning]:
        subject, catalog, notices = self._subject, self.catalog, self._notices
        name, symbol, on = subject.name, subject.symbol, subject.on
        if symbol and _hides_its_root(symbol):
            raise offer_adjusted_roots(notices, symbol)
        option = not name.isdigit() and not self._is_future(name)
        if subject.seen and not option:
            raise AdjustbookError("the date seen goes with an option's symbol or root, not with a memo or a future")
        if option and (symbol or subject.seen):
            readings = by_symbol(catalog, name, subject.expiry, subject.seen, on)
            return [of_reading(notices, reading, subject.expiry, on) for reading in readings]
        if name.isdigit():
            return [of_match(notices, by_memo(catalog, int(name), on, subject.root), on)]
        return [of_match(notices, by_root(catalog, name, on or subject.expiry), on)]

    def _lookup(self, meaning: Meaning) -> Lookup:
        contract, reading = meaning.contract, meaning.reading
        facts = self._facts(contract)
        return Lookup(
            replace(facts, earlier=None) if reading and not reading.may_predate_memo else facts,
            reading.period.multiplier if reading and meaning.done else contract.terms.multiplier,
            list(map(self._change, meaning.done)),
            list(map(self._change, meaning.ahead)),
            meaning.notices,
            meaning,
            former_tickers(self.catalog, contract),
        )

    def _change(self, stage: Stage) -> Change:
        return Change(self._facts(stage.contract), stage.strike, stage.factor)

    def _is_future(self, root: str) -> bool:
        return root in self.catalog.names and self.catalog.names[root][-1].future

    def _require_option(self, root: str) -> None:
        if self._is_future(root):
            raise not_an_option(root)


def not_an_option(root: str) -> AdjustbookError:
    """The error for a strike or a side that is given with a future."""
    return AdjustbookError(f"{root} is a future: it has no strike, and is neither call nor put")


def former_tickers(catalog: Catalog, contract: Contract) -> dict[str, str]:
    """Each ticker in the contract's past that it no longer delivers, with its new ticker if it was only renamed."""
    if contract is contract.root_change.standard_before:
        return {}
    former = dict.fromkeys(contract.adjustment.securities, "")
    for event in (x for change in catalog.past(contract.root_change) for x in change.adjustment.events):
        if isinstance(event, Rename):
            former |= {old: event.to for old, new in former.items() if new == event.of} | {event.of: event.to}
    delivered = contract.terms.deliverable.tickers
    return {old: new if new in delivered else "" for old, new in former.items() if old not in delivered}


def _load(templates: Templates, subject: Subject, others: Sequence[OptionSymbol]) -> Catalog:
    """The records that bear on the subject and on the other options."""
    settings, names = templates.settings, [subject.name]
    if not settings.adjustments.is_dir():
        raise NotInCatalogError(f"{settings.adjustments}: no such folder of records, so {subject.name} is not known")
    for symbol in filter(None, [subject.symbol, *others]):
        names += kindred_roots(symbol.root) if symbol.root else []
    listed = read_list(settings.memo_list).adjustments if settings.memo_list else ()
    return load_family(read_folder(settings.adjustments), names, listed)


def _as_sentence(message: str) -> str:
    """The message with a full stop, unless it ends with an address."""
    return message if message.endswith(("/", ".")) else f"{message}."


def _hides_its_root(symbol: OptionSymbol) -> bool:
    """Whether a label calls the option adjusted, but shows the root without its digit."""
    return symbol.marked and not symbol.delivers and not symbol.root[-1].isdigit()


def _overlap(reading: Reading, first: Reading) -> bool:
    """Whether an account can have shown both on one day."""
    since, until = first.period.since or date.min, first.until or date.max
    return (reading.since or date.min) < until and since < (reading.until or date.max)
