"""The two questions that the check asks of each group of roots in a record.

Does it start from the terms that the memo before it left? Its figures are computed from those terms. If they agree with
the printed ones, that is all.

If not, do its events give its printed figures from a start that the record itself implies? Then the two memos are in
conflict, and the record opens with its printed terms. Otherwise the record is wrong, which is an error.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from ..contracts.deliverable import Deliverable, Kind, Line
from ..contracts.outcome import Outcome, StepError
from ..contracts.terms import HUNDRED, Terms
from ..records.models import Group, Record, Stated
from .adjustment import Adjustment
from .calculate import as_printed, computed_outcomes, start_as_printed, stated_outcome
from .compare import Finding, compare_before, compare_group
from .conflicts import Conflict, different_start, shared_figures
from .starts import EarlierMemos, Start

_FOURTH_PLACE = Fraction(1, 10_000)


@dataclass(frozen=True)
class Result:
    """The terms of roots that had the same start. `findings` are errors, located in the record."""

    group: Group
    start: Start
    outcomes: Sequence[Outcome] = ()
    findings: Sequence[Finding] = ()
    conflict: Conflict | None = None

    @property
    def agrees(self) -> bool:
        return bool(self.outcomes) and not self.findings


def check_group(record: Record, index: int, group: Group, earlier: EarlierMemos | None) -> list[Result]:
    """One result for each start among the group's roots. With no `earlier`, the start is unknown."""
    if earlier is None:
        return [_calculate(record, index, group, Start())]
    results = [_calculate(record, index, _for_roots(group, roots), start) for roots, start in earlier.starts(group)]
    if all(x.agrees for x in results):
        return [_check_repeated_terms(record, x) for x in results]
    # A root that has had no memo can still be at odds with the one that set its neighbour's terms.
    newest = max((x.start for x in results), key=lambda x: x.recency).earlier
    if newest is None:
        return results
    cited = [earlier.cited_start(group).terms, earlier.start_by_citation(group)]
    own = [x if x.agrees else _conflict_or_error(record, index, x, x.start.earlier or newest, cited) for x in results]
    described = next((x for x in (*results, *own) if x.agrees), None)
    return [
        (described and _other_root(record, index, x, x.start.earlier or newest, described)) or y
        for x, y in zip(results, own, strict=True)
    ]


def _calculate(record: Record, index: int, group: Group, start: Start) -> Result:
    """Work out the group's terms from a start, and compare them with every figure that it prints."""
    at, earlier, findings = ("contracts", index), start.earlier, list[Finding]()
    if earlier and earlier.record.start > record.start:
        message = f"memo {earlier.record.memo} takes effect on {earlier.record.start}, after this memo does"
        findings.append((("follows",), f"{message}, on {record.start}"))
    if group.before and earlier and start.terms:
        # Where they agree, the earlier memo's terms are the exact ones: 1/3, not 0.3333.
        terms = as_printed(start.terms, Stated.model_construct(deliverable=group.before.deliverable))
        findings += compare_before(at, group.before, terms)
        start = replace(start, terms=terms)
    elif group.before:
        start = Start(group.before.terms, earlier)
    unknown = group.before_unknown and not (earlier and start.terms)
    # Earlier releases opened a record with `departs: false` on its printed terms, so it needs no `before`.
    unknown |= start.terms is None and "departs" in group.model_fields_set and group.stated.deliverable is not None
    if unknown:
        start = Start(None, earlier)
    if group.departs or unknown or not record.events:
        if group.stated.deliverable is None:
            reason = "with departs" if group.departs else "where no event gives the terms"
            return Result(group, start, (), [*findings, ((*at, "stated", "deliverable"), f"is required {reason}")])
        known = start.terms or (earlier.final.terms if earlier else None)
        outcomes = [stated_outcome(record, group, known.multiplier if known else HUNDRED)]
    elif start.terms is None:
        needed = [((*at, "before"), f"is required: {start.why_unknown}")] if start.why_unknown else []
        return Result(group, start, (), [*findings, *needed])
    else:
        try:
            outcomes = computed_outcomes(record, group.stated, start.terms)
        except StepError as error:
            findings.append((("events", error.index), f"for {next(iter(group.roots))}, {error}"))
            return Result(group, start, (), findings)
    return Result(group, start, outcomes, [*findings, *compare_group(at, group, outcomes)])


def _conflict_or_error(
    record: Record, index: int, failed: Result, earlier: Adjustment, cited: list[Terms | None]
) -> Result:
    """The record with a conflict, if it agrees with itself. Otherwise its errors."""
    group, left = failed.group, failed.start.terms or earlier.final.terms
    if earlier.record.start > record.start or not (failed.start.terms or failed.outcomes):
        return failed
    for terms in _own_starts(record, group, left, cited):
        own = _calculate(record, index, group, Start(terms, earlier if terms else None))
        if own.agrees:
            conflict = different_start(record.memo, earlier.record.memo, left, terms)
            return replace(own, start=Start(own.start.terms, earlier), conflict=conflict)
    return _calculate(record, index, group, Start(group.before.terms)) if group.before else failed


def _own_starts(record: Record, group: Group, left: Terms, cited: list[Terms | None]) -> Iterator[Terms | None]:
    """What the record says of its start: in `before`, in `follows`, and in the lines that its events do not touch."""
    if not record.events and not group.before:
        yield Terms(HUNDRED, left.deliverable)  # its formula may take the usual multiplier for granted
        return
    for terms in filter(None, (left, *cited)):
        yield terms if group.before or left.standard else start_as_printed(record, group.stated, terms)
    if group.before:
        yield group.before.terms
    if group.before_unknown or group.departs:
        yield None


def _other_root(record: Record, index: int, result: Result, earlier: Adjustment, described: Result) -> Result | None:
    """The root's own terms, with a conflict, if the figures that its group prints are those of the `described` root."""
    if result.agrees or result.group is described.group:
        return None
    if not _calculate(record, index, result.group, described.start).agrees:
        return None
    dropped = (
        {"stated": Stated(), "allocation": {}, "delayed": None} if record.events and not result.group.departs else {}
    )
    own = _calculate(record, index, result.group.model_copy(update={"before": None, **dropped}), result.start)
    if not own.agrees or own.start.terms is None:
        return None
    root, other = (next(iter(x.group.roots.values())) for x in (result, described))
    return replace(own, conflict=shared_figures(record.memo, earlier.record.memo, root, other, own.start.terms))


def _check_repeated_terms(record: Record, result: Result) -> Result:
    """Add a conflict if a record without events changes terms that it only claims to repeat.

    An expiration memo repeats them all, though what was pending may have been settled since. Any other record may stand
    for an event that it does not describe, so it is in conflict only if it does nothing but drop a line.
    """
    left, earlier, printed = result.start.terms, result.start.earlier, result.outcomes[-1]
    if record.events or result.group.departs or not left or not earlier or printed.strike.changes:
        return result
    if left.deliverable.undetermined or any(day > earlier.record.start for day in record.dates.adjusted):
        return result
    left = as_printed(left, result.group.stated)
    changing = _open_to_change(left.deliverable, printed.terms.deliverable)
    repeated = [
        same if (same := left.deliverable.find(x.kind, x.of)) and _repeats(x, same) else x
        for x in printed.terms.deliverable
    ]
    was, now = (
        Terms(multiplier, Deliverable.of(x for x in lines if (x.kind, x.of) not in changing))
        for multiplier, lines in ((left.multiplier, left.deliverable), (printed.terms.multiplier, repeated))
    )
    only_drops = was.multiplier == now.multiplier and all(
        x.amount == left.deliverable.amount(x.kind, x.of) for x in repeated
    )
    same_terms = was.multiplier == now.multiplier and set(was.deliverable) == set(now.deliverable)
    if same_terms or not (record.expiration or only_drops):
        return result
    return replace(result, conflict=different_start(record.memo, earlier.record.memo, was, now))


def _repeats(printed: Line, earlier: Line) -> bool:
    """Whether a printed line is the earlier one. Either may be a rounded fraction, and a fee may go unmentioned."""
    return abs(printed.amount - earlier.amount) < _FOURTH_PLACE and printed.fee in (0, earlier.fee)


def _open_to_change(left: Deliverable, printed: Deliverable) -> set[tuple[Kind, str]]:
    """The lines that can differ with no event: estimates, fractions that have since been paid, and what they became."""
    lines = set()
    for x in left.unsettled:
        if x.kind is not Kind.CASH_IN_LIEU or not printed.find(x.kind, x.of):
            lines |= {(x.kind, x.of), (Kind.CASH, "")}
        if x.kind is Kind.ESTIMATED_VALUE:
            lines |= {(Kind.SHARES, x.of), (Kind.CASH_IN_LIEU, x.of)}
    return lines


def _for_roots(group: Group, roots: Sequence[str]) -> Group:
    """The group for some of its roots, without the formulas of the others."""
    if len(roots) == len(group.roots):
        return group
    others = {name for pair in group.roots.items() if pair[0] not in roots for name in pair}
    others -= {group.roots[root] for root in roots}
    formulas = [formula for formula in group.stated.formulas if not others.issuperset(formula.roots)]
    return group.model_copy(
        update={
            "options": {old: new for old, new in group.options.items() if old in roots},
            "futures": {old: new for old, new in group.futures.items() if old in roots},
            "stated": group.stated.model_copy(update={"formulas": formulas}),
        }
    )
