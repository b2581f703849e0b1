"""The worked example on one contract's page and in its JSON."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from ..catalog.adjustment import Contract
from ..catalog.catalog import Catalog
from .compose import Composer, in_formats
from .documents import answer_document, terms_document
from .example import Example, example_for
from .facts import Facts
from .lookup import Lookup
from .meanings import Meaning
from .memo_facts import facts_of
from .notices import Notice, Notices
from .position import Position
from .scenario import Scenario
from .templates import Templates


class Answerer:
    """It gives what `adjustbook answer` gives for the contract's memo and root, with nothing else said."""

    def __init__(self, templates: Templates, all_notices: Notices, contract: Contract) -> None:
        self.templates = templates
        self.all_notices = all_notices
        self.catalog = all_notices.catalog
        self.contract = contract

    @cached_property
    def example(self) -> Example:
        return example_for(self.contract)

    @cached_property
    def facts(self) -> Facts:
        return facts_of(self.templates.words, self.catalog, self.contract)

    @cached_property
    def notices(self) -> list[Notice]:
        """Those of a question that names no expiry and no date."""
        return self.all_notices.of_contract(self.contract)

    @cached_property
    def example_texts(self) -> Mapping[str, str]:
        """The answer in each format."""
        composer = Composer(self.templates.lines, self._scenario)
        full, brief = (composer.answer(full=x).paragraphs for x in (True, False))
        return in_formats(self.templates.lines, full, brief, short=False)

    def document(self) -> dict[str, Any]:
        """The answer as JSON."""
        scenario = self._scenario
        terms = terms_document(self.catalog, self._lookup, scenario.legs[0])
        return terms | answer_document(scenario, False, scenario.results[0]) | {"answers": self.example_texts}

    @cached_property
    def _lookup(self) -> Lookup:
        meaning = Meaning(self.contract, self.notices)
        return Lookup(self.facts, self.contract.terms.multiplier, notices=self.notices, meaning=meaning)

    @cached_property
    def _scenario(self) -> Scenario:
        contract, example = self.contract, self.example
        seen = None if contract.root_change.future else Position(contract.root, None, example.side, example.strike, 1)
        values = {"example_strike": seen is not None, "example_prices": bool(example.prices), "own_option": False}
        return Scenario([self._lookup.leg(self.templates.lines, seen, 1, None, None)], example.prices, None, values)


def answerers_of(templates: Templates, catalog: Catalog) -> dict[Contract, Answerer]:
    """One for each contract of each memo."""
    notices = Notices(templates.words, catalog)
    return {
        contract: Answerer(templates, notices, contract)
        for groups in catalog.memos.values()
        for group in groups
        for change in group.root_changes
        for contract in reversed(change.contracts)
    }
