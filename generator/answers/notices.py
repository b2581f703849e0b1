"""What a reader must know before the figures: which contract this is, and what its terms may leave out."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from types import SimpleNamespace

from ..catalog.adjustment import Contract
from ..catalog.catalog import Catalog
from ..catalog.cautions import Caution, all_cautions, gaps_before
from ..catalog.indexes import place_of
from ..catalog.periods import Stage
from ..catalog.reach import EVERY_OPTION, Scope

# An answer names at most this many memos that the catalog lacks. Mirrored in choice.js.
MOST_MISSING = 3


@dataclass(frozen=True)
class Notice:
    """One with no text only carries its caution to the JSON."""

    text: str
    caution: Caution | None = None
    scope: Scope = EVERY_OPTION

    @property
    def since(self) -> date | None:
        """The first day of the terms that it bears on, if not all."""
        return self.caution.since if self.caution else None

    @property
    def about_missing_memo(self) -> bool:
        return self.caution is not None and self.caution.kind != "anticipated"


class Notices:
    def __init__(self, words: SimpleNamespace, catalog: Catalog) -> None:
        self.words = words
        self.catalog = catalog
        self._possible: dict[Contract, list[Notice]] = {}
        self._passing: dict[Contract, list[Notice]] = {}

    def possible(self, contract: Contract) -> list[Notice]:
        """Every notice that an option in this contract can get, each with the options that it is for."""
        if contract not in self._possible:
            own = self._standard(contract) if contract.standard else self._adjusted(contract)
            self._possible[contract] = [*own, *self._cautions(contract)]
        return self._possible[contract]

    def of_contract(
        self, contract: Contract, expiry: date | None = None, on: date | None = None, seen: date | None = None
    ) -> list[Notice]:
        """Those for one option's terms on a day, or with no dates for the contract in general."""
        return self.shortened(self.applying(contract, expiry, on, seen))

    def applying(self, contract: Contract, expiry: date | None, on: date | None, seen: date | None) -> list[Notice]:
        """The same, however many they are. Mirrored in choice.js."""
        begun = (x for x in self.possible(contract) if on is None or x.since is None or x.since <= on)
        return [x for x in begun if x.scope.includes(contract.root, expiry, seen)]

    def of_passing(self, stage: Stage) -> list[Notice]:
        """For a position that has been through this stage."""
        if stage.contract not in self._passing:
            gaps = gaps_before(self.catalog, stage.contract.root_change)
            self._passing[stage.contract] = [Notice(self.words.gap(x), x) for x in gaps]
        return self._passing[stage.contract]

    def shortened(self, notices: Sequence[Notice]) -> list[Notice]:
        """Names only the first of many missing memos, with one sentence for the rest. Mirrored in choice.js."""
        missing = sentences(x for x in notices if x.about_missing_memo)
        if len(missing) <= MOST_MISSING:
            return list(notices)
        unnamed = set(missing[MOST_MISSING - 1 :])
        return [*(replace(x, text="") if x.text in unnamed else x for x in notices), Notice(self.words.more_missing())]

    def _standard(self, contract: Contract) -> Iterator[Notice]:
        """Its memo is named only to someone who may have heard of it while the option was open."""
        yield Notice(self.words.standard(contract))
        record = contract.record
        if contract is contract.root_change.standard_before and not record.anticipated and record.date < record.start:
            scope = Scope(expires_from=record.date, expires_before=record.start, without_expiry=False)
            yield Notice(self.words.not_applying(contract, "expired"), scope=scope)

    def _adjusted(self, contract: Contract) -> Iterator[Notice]:
        """That the terms are anticipated, replaced, or not the latest."""
        words, change = self.words, contract.root_change
        if contract.record.anticipated:
            yield Notice(words.anticipated())
        if replacement := self.catalog.replacement(change):
            yield Notice(words.replaced(replacement))
        elif (latest := self.catalog.later(change)) and contract.record.anticipated:
            yield Notice(words.later(latest))
        elif latest:
            yield Notice(words.later(latest), scope=Scope(expires_from=date.max))
            yield from self._next_adjustment(contract)
        if contract.outcome is not (final := change.adjustment.final):
            yield Notice(words.interim(final.start), scope=Scope(expires_from=final.start))

    def _next_adjustment(self, contract: Contract) -> Iterator[Notice]:
        """For an option with an expiry, to which only the next memo matters. Cash in lieu is told with its amount."""
        if not (change := place_of(self.catalog, contract.root_change).next_adjustment):
            return
        record, then = change.record, change.contracts[0]
        if contract.terms.deliverable.undetermined and not then.terms.deliverable.undetermined:
            yield Notice(self.words.determined(then), scope=Scope(without_expiry=False))
            return
        yield Notice(self.words.later(change), scope=Scope(expires_from=record.start, without_expiry=False))
        if record.date < record.start:
            scope = Scope(expires_from=record.date, expires_before=record.start, without_expiry=False)
            yield Notice(self.words.after_expiry(change), scope=scope)

    def _cautions(self, contract: Contract) -> Iterator[Notice]:
        """An anticipated memo's own terms already have their warning, so that caution has no text."""
        for caution in all_cautions(self.catalog, contract):
            own = caution.memo == contract.record.memo and not contract.standard
            yield Notice("" if own else self.words.caution(caution, contract), caution, caution.scope)


def sentences(notices: Iterable[Notice]) -> list[str]:
    return list(dict.fromkeys(x.text for x in notices if x.text))
