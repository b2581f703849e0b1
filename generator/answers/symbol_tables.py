"""What a root's option symbols can mean, as a table for choice.js. Python decides; the browser only compares dates."""

from collections.abc import Callable, Iterable
from datetime import date
from typing import Any

from ..catalog.adjustment import Contract
from ..catalog.candidates import Candidate
from ..catalog.choice import NotFoundError, by_root, can_be_lookalike, option_candidates
from ..catalog.periods import Stage, premium_multiplier, stages_from
from ..contracts.numbers import exact
from .escape import for_answer
from .meanings import of_match
from .notices import MOST_MISSING, Notice, Notices, sentences

Row = dict[str, Any]


class SymbolTable:
    """`place` tells where a contract's calculator data is.

    Each contract, stage and notice is written once and named by its number, so a table grows only as its history does.
    A field that would be null, false or empty is left out.
    """

    def __init__(self, notices: Notices, root: str, place: Callable[[Contract], tuple[int, str]]) -> None:
        self._notices = notices
        self._catalog = notices.catalog
        self._root = root
        self._place = place
        self._contracts: dict[Contract, int] = {}
        self._stages: dict[Contract, tuple[int, Stage]] = {}
        self._terms: dict[object, int] = {}
        self._texts: dict[object, tuple[int, Row]] = {}

    def document(self) -> Row:
        try:
            candidates = [self._candidate(x) for x in option_candidates(self._catalog, self._root)]
        except NotFoundError as error:
            return {"refusal": str(error)}
        stages = [self._stage(x) for _, x in self._stages.values()]
        contracts = [self._contract(x) for x in self._contracts]
        notices = [row for _, row in self._texts.values()]
        too_many = sum("missing" in row for row in notices) > MOST_MISSING
        return _row(
            candidates=candidates,
            stages=stages,
            contracts=contracts,
            notices=notices,
            moreMissing=too_many and for_answer(self._notices.words.more_missing()),
            latest=self._latest(),
        )

    def _latest(self) -> Row | None:
        """What the root alone leads to, where its answer has more to say than that contract's own."""
        found = by_root(self._catalog, self._root)
        if not (found.was_renamed or found.other_histories):
            return None
        notices = sentences(of_match(self._notices, found, None).notices)
        return {"contract": self._place(found.contract), "notices": list(map(for_answer, notices))}

    def _candidate(self, candidate: Candidate) -> Row:
        change, held, first = candidate.change, candidate.held, candidate.first
        listed_by, listed_after = candidate.listed_by, candidate.listed_after
        multiplier = premium_multiplier(held, first) if held or first else None
        for stage in stages_from(first):
            if stage.contract in self._stages:
                break
            self._stages[stage.contract] = len(self._stages), stage
        return _row(
            kind=candidate.kind,
            memo=change.record.memo,
            start=change.record.start,
            since=candidate.since,
            held=held and self._number(held),
            first=first and self._stages[first.contract][0],
            multiplier=multiplier and exact(multiplier),
            mayStartEarlier=candidate.may_start_earlier,
            listedBy=listed_by and listed_by.start,
            listedByMemo=listed_by and listed_by.memo,
            listedAfter=listed_after and listed_after.start,
            expiresBefore=candidate.expires_before,
            became=candidate.kind == "given_up" and change.old == self._root and change.new,
            left=candidate.kind == "given_up" and candidate.left,
        )

    def _stage(self, stage: Stage) -> Row:
        strike = stage.strike
        return _row(
            contract=self._number(stage.contract),
            next=stage.next and self._stages[stage.next.contract][0],
            renames=stage.renames,
            passing=self._numbers(self._notices.of_passing(stage)),
            factor=exact(stage.factor),
            changes=strike.changes,
            rule=strike.by_rule and [exact(strike.divisor), exact(strike.reduction)],
            strikes={exact(old): exact(new) for old, new in strike.table},
        )

    def _contract(self, contract: Contract) -> Row:
        """Contracts with the same root and figures have the same number as their `terms`."""
        lines = frozenset((x.kind, x.of, x.amount) for x in contract.terms.deliverable)
        lookalike = contract.root == self._root and can_be_lookalike(contract)
        return _row(
            place=self._place(contract),
            root=contract.root,
            start=contract.start,
            standard=contract.standard,
            terms=self._terms.setdefault((contract.root, contract.terms.multiplier, lines), len(self._terms)),
            memoStart=contract.record.start != contract.start and contract.record.start,
            notices=self._numbers(self._notices.possible(contract)),
            lookalike=lookalike and for_answer(self._notices.words.lookalike(contract)),
        )

    def _number(self, contract: Contract) -> int:
        return self._contracts.setdefault(contract, len(self._contracts))

    def _numbers(self, notices: Iterable[Notice]) -> list[int]:
        return [self._notice(x) for x in notices if x.text]

    def _notice(self, notice: Notice) -> int:
        key, scope = (notice.text, notice.since, notice.scope), notice.scope
        if key not in self._texts:
            row = _row(
                text=for_answer(notice.text),
                since=notice.since,
                missing=notice.about_missing_memo,
                listedBy=scope.listed_by,
                expiresFrom=scope.expires_from,
                expiresBefore=scope.expires_before,
                needsExpiry=not scope.without_expiry,
            )
            self._texts[key] = len(self._texts), row
        return self._texts[key][0]


def _row(**fields: Any) -> Row:
    kept = {name: x for name, x in fields.items() if x is not None and x is not False and x not in ([], {})}
    return {name: str(x) if isinstance(x, date) else x for name, x in kept.items()}
