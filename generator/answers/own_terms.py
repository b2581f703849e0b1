"""The contract that a reader describes, by its deliverable or by an event. own-terms.js mirrors this."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from ..catalog.choice import NotFoundError, by_symbol
from ..catalog.loading import catalog_of, read_family
from ..catalog.reach import ticker_of
from ..contracts.deliverable import Kind
from ..contracts.numbers import exact, quantity
from ..contracts.option_symbol import OptionSymbol
from ..contracts.terms import HUNDRED, Terms
from ..errors import AdjustbookError
from ..records.folder import read_folder
from .estimate import estimate
from .facts import Facts
from .given import read_deliverable, stock_of
from .inputs import Inputs
from .lines import Lines, Values
from .lookup import Lookup
from .memo_facts import facts_of
from .notices import Notice
from .phrases import in_words
from .position import Change
from .subject import Subject
from .templates import Templates

_WAY_OUT = "If your broker shows what one contract delivers, give that with --delivers, as in --delivers '5 {0} + $30'."
# A broker shows a pending third of a share as 0.3333.
_FRACTION_TOLERANCE = Fraction(1, 10_000)


class OwnTerms:
    """It has what `CatalogTerms` has, with the one lookup that the reader described."""

    catalog = None

    def __init__(self, templates: Templates, subject: Subject) -> None:
        self._subject, self._lines = subject, templates.lines
        if subject.delivers is None:
            self.lookups = [self._estimated(subject.name, subject.symbol)]
            return
        given = _given(self._lines, subject.name, subject.delivers, subject.multiplier)
        values = {**given.facts.values, **_memo_that_differs(templates, subject, given.facts.terms)}
        self.lookups = [replace(given, facts=replace(given.facts, values=values))]

    def for_leg(self, symbol: OptionSymbol, first: Lookup) -> Lookup:
        """The contract of a further option: the same one, or a standard one on the same stock."""
        subject, root = self._subject, symbol.root
        if subject.delivers is None:
            if stock_of(root) != stock_of(subject.name):
                raise self._lines.refusal("leg_other_company", part=root, root=subject.name)
            return self._estimated(root, symbol)
        if symbol.delivers:
            return _given(self._lines, root, symbol.delivers, subject.multiplier)
        if root == subject.name:
            return first
        tickers = [*first.facts.terms.deliverable.tickers, stock_of(subject.name)]
        if (ticker := ticker_of(root, tickers)) and not symbol.marked:
            return assumed_standard(root, ticker)
        name = "leg_terms_unknown" if stock_of(root) in tickers else "leg_other_company"
        raise self._lines.refusal(name, part=root, root=subject.name or tickers[0])

    def as_given(self, lookup: Lookup, inputs: Inputs) -> Lookup:
        return lookup

    def notices_on_other_roots(self, lookup: Lookup) -> list[Notice]:
        return []

    def old_strike_changes(self, lookup: Lookup) -> list[Change]:
        if not lookup.done:
            raise AdjustbookError("--delivers does not say what became of a strike; for that, give --event")
        return list(lookup.done)

    def way_out(self, error: AdjustbookError) -> AdjustbookError:
        """An error in estimating, with what the reader can do instead."""
        return AdjustbookError(f"{error}\n{_WAY_OUT.format(stock_of(self._subject.name))}")

    def _estimated(self, root: str, symbol: OptionSymbol | None) -> Lookup:
        try:
            if root[-1:].isdigit() or (symbol and symbol.marked):
                raise self._lines.refusal("event_on_adjusted_root", part=root)
            change = estimate(self._lines, self._subject.event or "", root)
        except AdjustbookError as error:
            raise self.way_out(error) from None
        return Lookup(change.facts, HUNDRED, [change], former=_former(root, change.facts.terms))


def assumed_standard(root: str, ticker: str) -> Lookup:
    """A further option whose root is the plain ticker of a security in the first option's deliverable."""
    return Lookup(Facts(root, Terms.standard_for(ticker), {"standard_assumed": True}), HUNDRED)


def _given(lines: Lines, root: str, text: str, multiplier: Fraction | None) -> Lookup:
    read = read_deliverable(lines, text, stock_of(root))
    if multiplier and read.multiplier and multiplier != read.multiplier:
        raise lines.refusal("multipliers_differ", part=exact(read.multiplier))
    known = multiplier or read.multiplier
    terms = Terms(known or HUNDRED, read.deliverable)
    values = {"given": True, "multiplier_assumed": not known}
    facts = Facts(root, terms, values, read.units, accelerated=terms.deliverable.cash_only)
    return Lookup(facts, terms.multiplier, former=_former(root, terms))


def _former(root: str, terms: Terms) -> Mapping[str, str]:
    return {} if stock_of(root) in terms.deliverable.tickers else {stock_of(root): ""}


def _memo_that_differs(templates: Templates, subject: Subject, given: Terms) -> Values:
    """The values of a warning, if there is a catalog and it has other terms for the root."""
    directory, root = templates.settings.adjustments, subject.name
    if not (root and directory.is_dir()):
        return {}
    folder = read_folder(directory)
    records = read_family(folder.files, [root])
    if not any(root in record.names for record in records):
        return {}
    catalog = catalog_of(folder, records)
    if catalog.names[root][-1].future:
        return {}
    try:
        readings = by_symbol(catalog, root, subject.expiry, subject.seen, subject.on)
    except NotFoundError:
        return {}
    every = [facts_of(templates.words, catalog, reading.contract) for reading in readings]
    adjusted = [facts for facts in every if not facts.values["standard"]]
    if not adjusted or any(_agree(given, y.terms) for x in every for y in (x, x.at_expiry(None))):
        return {}
    facts = adjusted[-1]
    return {
        "other_terms": in_words(templates.lines, facts.terms.deliverable, facts.units),
        "other_root": facts.root,
        "other_multiplier": quantity(facts.terms.multiplier),
        "other_memo": facts.values["memo"],
        "other_url": facts.values["memo_url"],
    }


def _agree(given: Terms, known: Terms) -> bool:
    mine, theirs = given.deliverable, known.deliverable
    gaps = ((x.kind, abs(mine.amount(x.kind, x.of) - theirs.amount(x.kind, x.of))) for x in (*mine, *theirs))
    close = all(gap <= _FRACTION_TOLERANCE * (kind is Kind.CASH_IN_LIEU) for kind, gap in gaps)
    return close and given.multiplier == known.multiplier
