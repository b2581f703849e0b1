"""A question about a contract, and its reply: the terms, or an answer about the reader's position."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial

from ..contracts.numbers import exact, money
from ..errors import AdjustbookError
from ..records import scalars
from .catalog_terms import CatalogTerms, not_an_option
from .compose import Answer, Composer, in_formats
from .documents import answer_document, formula_text, terms_document
from .example import Example, example_for
from .formats import AnswerLine, in_format
from .inputs import Inputs, dollars
from .lookup import Lookup
from .notices import Notice, sentences
from .own_terms import OwnTerms
from .position import Leg, Position
from .prices import match_prices
from .readings import Document, Reply, joined, possible
from .scenario import Scenario, check_one_company, shares_beside
from .subject import Subject
from .templates import Templates


class Question:
    """Finds the contracts that the subject can mean. `inputs` are the reader's position and prices, if any."""

    def __init__(self, templates: Templates, subject: Subject, inputs: Inputs | None = None) -> None:
        self._lines, self._subject, self._inputs = templates.lines, subject, inputs or Inputs()
        others = [leg.symbol for leg in self._inputs.legs]
        self._source = (
            OwnTerms(templates, subject) if subject.has_own_terms else CatalogTerms(templates, subject, others)
        )

    def terms(self, old_strike: object) -> Document:
        """The document of `show`."""
        old = None if old_strike is None else dollars("the old strike", old_strike, scalars.positive)
        if old is not None:
            self._require_option()
        reply = partial(self._terms_reply, old)
        replies = list(map(reply, possible(self._lines, self._source.lookups, reply)))
        return joined(self._lines, self._subject.name, replies, lambda full, _: {"summary": in_format(full, "text")})

    def answer(self, brief: bool) -> Document:
        """The document of `answer`."""
        self._check_inputs()
        lookups = possible(self._lines, self._source.lookups, self._scenario)
        scenarios = list(map(self._scenario, lookups))
        needed = list(dict.fromkeys(ticker for scenario in scenarios for ticker in scenario.tickers))
        prices, remarks = match_prices(self._lines, self._inputs.prices, lookups, needed)
        replies = [self._answer_reply(*pair, prices, remarks) for pair in zip(lookups, scenarios, strict=True)]
        worded = partial(in_formats, self._lines, short=brief)
        return joined(self._lines, self._subject.name, replies, lambda *texts: {"answers": worded(*texts)})

    def _terms_reply(self, old: Fraction | None, lookup: Lookup) -> Reply:
        source, symbol = self._source, self._subject.symbol
        lookup = replace(lookup, notices=[*lookup.notices, *source.notices_on_other_roots(lookup)])
        seen = None
        if symbol and not lookup.facts.values.get("future"):
            seen = Position(symbol.root, symbol.expiry, symbol.side, symbol.strike, 1)
        leg = self._leg(lookup, seen, 1, None)
        document = terms_document(source.catalog, lookup, leg)
        strike_lines: list[AnswerLine] = []
        if old is not None:
            new, strike_lines = self._old_strike(old, lookup)
            document["new_strike"] = exact(new, 2)
        composer = Composer(self._lines, Scenario([leg], {}))
        summary = composer.summary({"occ_formula": formula_text(leg.facts)}, strike_lines)
        return Reply(lookup, lambda: document, lambda full, alone: summary if alone else _without_title(summary))

    def _old_strike(self, old: Fraction, lookup: Lookup) -> tuple[Fraction, list[AnswerLine]]:
        """What a strike from before the memos became, and the lines that say so."""
        new, steps = old, list[AnswerLine]()
        for change in self._source.old_strike_changes(lookup):
            new, values = change.strike.apply(new), change.facts.values
            if values.get("memo") and (change.strike.changes or not steps):
                step = {"memo": values["memo"], "start": values.get("start"), "strike": money(new)}
                steps += self._lines.fill(step, "old_strike")
        result = {"old_strike": money(old), "strike": money(new), "estimate": lookup.facts.values.get("estimate")}
        return new, [*self._lines.fill(result, "old_strike"), *steps]

    def _scenario(self, lookup: Lookup) -> Scenario:
        """The reader's position in one lookup, as yet without prices."""
        inputs, subject, symbol = self._inputs, self._subject, self._subject.symbol
        first, example = self._source.as_given(lookup, inputs), _example(lookup)
        future, own_strike = first.facts.values.get("future"), inputs.strike or (symbol and symbol.strike)
        strike = None if future else own_strike or (example and example.strike)
        side = inputs.side or (symbol and symbol.side) or (example and example.side) or "call"
        root = subject.name if first.done or not first.meaning else first.facts.root
        seen = Position(root, subject.expiry, side, strike, inputs.contracts, inputs.short) if strike else None
        legs = [self._leg(first, seen, inputs.contracts, inputs.premium)]
        for leg in inputs.legs:
            other = leg.symbol
            position = Position(other.root, other.expiry, other.side, other.strike, leg.contracts, leg.short)
            legs.append(self._leg(self._source.for_leg(other, lookup), position, leg.contracts, leg.premium))
        check_one_company(self._lines, legs)
        values = {"side_assumed": bool(own_strike) and not (inputs.side or symbol)}
        if seen and not own_strike:
            values |= {"example_strike": True, "own_option": False}
        return Scenario(legs, {}, shares_beside(self._lines, legs, inputs.shares, inputs.share_costs), values)

    def _leg(self, lookup: Lookup, seen: Position | None, contracts: int, quote: Fraction | None) -> Leg:
        try:
            return lookup.leg(self._lines, seen, contracts, quote, self._subject.on)
        except AdjustbookError as error:
            if isinstance(self._source, OwnTerms):
                raise self._source.way_out(error) from None
            raise

    def _answer_reply(
        self, lookup: Lookup, scenario: Scenario, prices: Mapping[str, Fraction | None], remarks: Sequence[str]
    ) -> Reply:
        inputs, example, first = self._inputs, _example(lookup), scenario.legs[0]
        first = replace(first, notices=[*first.notices, *sentences(map(Notice, remarks))])
        known = {ticker: price for ticker, price in prices.items() if price is not None}
        scenario = replace(scenario, legs=[first, *scenario.legs[1:]], prices=known)
        # The reader's own option gets no verdict from made-up prices. Programs still get the example's figures.
        at_example = first.valued(example.prices) if example and not inputs.prices else None
        if example and not (inputs.prices or self._subject.symbol or inputs.strike):
            values = {**scenario.values, "example_prices": bool(example.prices)}
            scenario = replace(scenario, prices=example.prices, values=values)
        composer = Composer(self._lines, scenario)

        def document() -> Document:
            terms = terms_document(self._source.catalog, lookup, first)
            return terms | answer_document(scenario, inputs.short, at_example)

        return Reply(lookup, document, lambda full, _alone: composer.answer(full=full))

    def _check_inputs(self) -> None:
        inputs, subject = self._inputs, self._subject
        if inputs.strike or inputs.side or inputs.premium is not None or subject.symbol or inputs.shares:
            self._require_option()
        if inputs.legs and not subject.symbol:
            raise self._lines.refusal("leg_needs_symbol")
        if inputs.strike or subject.symbol:
            return
        if inputs.shares:
            raise self._lines.refusal("shares_need_strike")
        if inputs.premium is not None or (subject.seen and not subject.has_own_terms):
            given = "a premium" if inputs.premium is not None else "the date seen"
            raise AdjustbookError(f"with {given}, give the option's strike too, or its whole symbol")

    def _require_option(self) -> None:
        if (facts := self._source.lookups[0].facts).values.get("future"):
            raise not_an_option(facts.root)


def _example(lookup: Lookup) -> Example | None:
    """The made-up figures of the contract's page. The reader's own terms have none."""
    return example_for(lookup.meaning.contract) if lookup.meaning else None


def _without_title(summary: Answer) -> Answer:
    """The terms as the first lines, for a reading that stands under a heading of its own."""
    return Answer([line for lines in summary.working for line in lines], summary.warnings, [], summary.source)
