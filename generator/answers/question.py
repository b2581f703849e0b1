"""A question about a contract, and its reply: the terms, or a worked example."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from math import prod

from ..catalog.choice import by_memo, by_root, by_symbol, kindred_roots, usual_reading
from ..catalog.loading import load_family
from ..catalog.occ_list import read_list
from ..catalog.periods import Stage
from ..contracts.exercise import Exercise
from ..contracts.numbers import exact
from ..contracts.option_symbol import parse_symbol
from ..errors import AdjustbookError
from ..records import scalars
from ..records.folder import read_folder
from ..records.models import Record
from ..records.text import DASHES
from ..settings import Settings
from .answerer import Answerer, in_formats
from .blanks import Premium
from .documents import day_text, premium_document, terms_document, valuation_document
from .example import worked
from .inputs import Inputs, day_in, dollars, name_in, parsed
from .meanings import Meaning, of_match, of_reading, offer_adjusted_roots, strike_stages
from .notices import Notice, Notices, sentences
from .position import Position, changes
from .replies import Document, Reply, joined, replies_to
from .templates import Templates
from .wording import AnswerLine, in_format


class Question:
    def __init__(
        self, settings: Settings, what: object, on: object = None, root: object = None, seen: object = None
    ) -> None:
        text = parsed("the name", scalars.text_of, what).translate(DASHES)
        self.symbol = symbol = parse_symbol(text)
        self.name = name = symbol.root if symbol else name_in(text)
        self.expiry = symbol.expiry if symbol else None
        self.seen, day = day_in("the date seen", seen), day_in("the date", on)
        if root is not None and not name.isdigit():
            raise AdjustbookError("a root can be picked only together with a memo number")
        unnumbered = symbol is not None and symbol.marked and not name[-1].isdigit()
        listed = read_list(settings.memo_list).adjustments if settings.memo_list else ()
        names = kindred_roots(name) if symbol or self.seen else [name]
        self.catalog = load_family(read_folder(settings.adjustments), names, listed)
        self.templates = Templates(settings)
        self.words = self.templates.words
        notices = Notices(self.words, self.catalog)
        if symbol and unnumbered:
            raise offer_adjusted_roots(notices, symbol)
        option = not name.isdigit() and not (name in self.catalog.names and self.catalog.names[name][-1].future)
        if self.seen and not option:
            raise AdjustbookError("the date seen goes with an option's symbol or root, not with a memo or a future")
        if option and (symbol or self.seen):
            readings = by_symbol(self.catalog, name, self.expiry, self.seen, day)
            self.meanings = [of_reading(notices, reading, self.expiry, day) for reading in readings]
        elif name.isdigit():
            chosen = None if root is None else parsed("the root", scalars.root, root)
            self.meanings = [of_match(notices, by_memo(self.catalog, int(name), day, chosen), day)]
        else:
            self.meanings = [of_match(notices, by_root(self.catalog, name, day or self.expiry), day)]

    def terms(self, old_strike: object) -> Document:
        old = None if old_strike is None else dollars("the old strike", old_strike, scalars.positive)
        if old is not None:
            self._require_option()
        replies = replies_to(self.words, self.meanings, partial(self._terms, old))
        return joined(self.words, self.name, replies, lambda text: {"summary": in_format(text, "text")})

    def answer(self, inputs: Inputs) -> Document:
        if inputs.strike or inputs.side or inputs.premium is not None or self.symbol:
            self._require_option()
        if not (inputs.strike or self.symbol) and (self.seen or inputs.premium is not None):
            given = "the date seen" if self.seen else "a premium"
            raise AdjustbookError(f"with {given}, give the option's strike too, or its whole symbol")
        self._check_prices(inputs)
        replies = replies_to(self.words, self.meanings, partial(self._answer, inputs))
        return joined(self.words, self.name, replies, lambda text: {"answers": in_formats(self.templates, text)})

    def _terms(self, old: Fraction | None, meaning: Meaning) -> Reply:
        contract, notices, symbol = meaning.contract, list(meaning.notices), self.symbol
        groups = self.catalog.memos[contract.record.memo]
        if self.name.isdigit() and len(groups) > 1:
            notices.append(Notice(self.words.other_roots(groups, contract.adjustment)))
        seen = Position(self.name, symbol.expiry, symbol.side, symbol.strike, 1) if symbol and meaning.reading else None
        document = self._document(meaning, notices, seen.after(*meaning.done) if seen else None)
        steps: list[tuple[Record, Fraction]] = []
        if (new := old) is not None:
            for stage in strike_stages(self.catalog, meaning, self.name, len(self.meanings) > 1):
                new = stage.strike.apply(new)
                steps += [(stage.contract.record, new)] * (stage.strike.changes or not steps)
            document["new_strike"] = exact(new, 2)
        moves = self._changes(seen, meaning.done, meaning.ahead) if seen else []
        told = [*sentences(notices), *in_format([moves], "text").splitlines()]
        text = self.templates.render(
            "answers/terms.txt", contract=contract, notices=told, old=old, new=new, steps=steps
        )
        paragraphs = [[AnswerLine((), "", line) for line in block.splitlines()] for block in text.split("\n\n")]
        return Reply(meaning, document, lambda alone: paragraphs)

    def _answer(self, inputs: Inputs, meaning: Meaning) -> Reply:
        contract, notices, symbol, done = meaning.contract, list(meaning.notices), self.symbol, meaning.done
        answerer = Answerer(self.templates, self.catalog, contract)
        example = answerer.example
        strike = inputs.strike or (symbol.strike if symbol else example.strike)
        side = inputs.side or (symbol.side if symbol else example.side)
        seen = Position(self.name, self.expiry, side, strike, inputs.contracts)
        if self._given_as_now(meaning, inputs):
            seen, done = replace(seen, root=contract.root), ()
            notices += self._not_converted(meaning, inputs)
        now = seen.after(*done)
        premium = None
        if inputs.premium is not None:
            multiplier = meaning.reading.period.multiplier if meaning.reading and done else contract.terms.multiplier
            if multiplier is None:
                raise AdjustbookError(
                    f"this catalog lacks the multiplier that {self.name} had when the premium was paid"
                )
            premium = Premium(inputs.premium, multiplier, seen.contracts)
        known = {x: y for x, y in inputs.prices.items() if y is not None and x in contract.formula.coefficients}
        # A customer's own option gets no verdict from made-up prices. Programs still get the example's figures.
        own = inputs.prices or symbol or inputs.strike
        result = worked(contract, known if own else example.prices, now.strike, side, now.contracts)
        figures = result if inputs.prices else replace(result, prices=example.prices)
        document = self._document(meaning, notices, now) | valuation_document(figures, inputs.short, not inputs.prices)
        if isinstance(result, Exercise) and premium:
            result = replace(result, short=inputs.short, premium_amount=premium.amount)
            document |= premium_document(result)
        moves = self._changes(seen, done, meaning.ahead)
        text = partial(answerer.paragraphs, result, inputs.short, notices, moves, premium, self.expiry, bool(done))
        return Reply(meaning, document, text)

    def _given_as_now(self, meaning: Meaning, inputs: Inputs) -> bool:
        """Without the date seen, a strike given beside the name is the one that the account shows now."""
        if not meaning.reading:
            return True
        usual = usual_reading([x.reading for x in self.meanings if x.reading])
        converts = any(stage.converts for stage in meaning.done)
        return converts and inputs.strike is not None and not self.seen and meaning.reading is usual

    def _not_converted(self, meaning: Meaning, inputs: Inputs) -> list[Notice]:
        contract, texts = meaning.contract, []
        if self.name.isdigit() or self.name == contract.root:
            return [Notice(self.words.as_given())] * bool(meaning.done)
        stages = strike_stages(self.catalog, meaning, self.name, ambiguous=False)
        if meaning.reading:
            texts.append(self.words.old_root(self.name, contract, False))
        if inputs.strike and any(stage.strike.changes for stage in stages):
            texts.append(self.words.as_given())
        if (factor := prod(stage.factor for stage in stages)) != 1:
            texts.append(self.words.contracts_became(self.name, factor))
        return list(map(Notice, texts))

    def _changes(self, seen: Position, done: Sequence[Stage], ahead: Sequence[Stage]) -> list[AnswerLine]:
        wordings = {
            x.contract: Answerer(self.templates, self.catalog, x.contract).change_wording for x in (*done, *ahead)
        }
        return changes(seen, done, ahead, wordings)

    def _document(self, meaning: Meaning, notices: Sequence[Notice], now: Position | None) -> Document:
        document = terms_document(self.catalog, meaning.contract, notices)
        if not (reading := meaning.reading):
            return document
        return document | {
            "match": meaning.kind,
            "symbol": now.symbol if now else None,
            "seen_from": day_text(reading.since),
            "seen_before": day_text(reading.until),
            "changes_on": day_text(meaning.ahead[0].contract.start if meaning.ahead else None),
        }

    def _require_option(self) -> None:
        if (contract := self.meanings[0].contract).root_change.future:
            raise AdjustbookError(f"{contract.root} is a future: it has no strike, and is neither call nor put")

    def _check_prices(self, inputs: Inputs) -> None:
        """Someone who cannot know the contract may price all that its memo names. What a reading lacks is unknown."""
        contracts = [x.contract for x in self.meanings]
        needed = list(dict.fromkeys(ticker for x in contracts for ticker in x.formula.coefficients))
        spare = {
            ticker
            for x in self.meanings
            if x.contract.standard or x.ahead or x.contract.formula.undetermined
            for ticker in x.contract.adjustment.securities
        }
        root = contracts[0].root if len(contracts) == 1 else self.name
        faults = []
        if strays := [ticker for ticker in inputs.prices if ticker not in needed and ticker not in spare]:
            faults.append(
                f"{root} does not deliver {', '.join(strays)}; it takes prices for {', '.join(needed) or 'nothing'}"
            )
        missing = min(([x for x in own.formula.coefficients if x not in inputs.prices] for own in contracts), key=len)
        if inputs.prices and missing:
            faults.append(
                f"{root} also needs a price for {', '.join(missing)}; if there is none yet, give {missing[0]}=unknown"
            )
        if faults:
            raise AdjustbookError("\n".join(faults))
