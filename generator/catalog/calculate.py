"""From a group's earlier terms and a memo's events to its new terms."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from ..contracts.assumptions import Assumption
from ..contracts.deliverable import Deliverable, Kind, Line
from ..contracts.events import Event, Rename, Split
from ..contracts.numbers import ONE, ZERO, Printed, is_tie, rounded
from ..contracts.outcome import Outcome, StepError, outcomes
from ..contracts.terms import HUNDRED, StrikeChange, Terms
from ..records.models import Group, Record, Stated, deliverable_of, figures_of, total_of


def computed_outcomes(record: Record, stated: Stated, before: Terms) -> list[Outcome]:
    """Apply the events. Raises StepError."""
    events = [_with_memo_terms(model.event(), stated) for model in record.events]
    *earlier, final = outcomes(before, events, record.start)
    return [*(_as_paid(x, stated.model_copy(update={"deliverable": None})) for x in earlier), _as_paid(final, stated)]


def as_printed(terms: Terms, stated: Stated) -> Terms:
    """The terms with what only a memo can say: how their cash is rounded, what is approximate, and a fee."""
    return Terms(terms.multiplier, Deliverable.of(_lines_as_printed(terms, stated)))


def start_as_printed(record: Record, stated: Stated, start: Terms) -> Terms:
    """The start, with the record's printed figure for all that its events leave alone."""
    if stated.deliverable is None:
        return start
    try:
        steps = computed_outcomes(record, stated, start)[-1].steps
    except StepError:
        return start
    kept = all(step.after.multiplier == start.multiplier and not step.terms_from_memo for step in steps)
    multiplier = stated.multiplier.value if stated.multiplier and kept else start.multiplier
    touched = {step.event.of for step in steps} | {x.of for step in steps for x in step.working}
    touched |= {x.of for step in steps for x in set(step.after.deliverable) - set(step.before.deliverable)}
    printed, figures = deliverable_of(stated.deliverable), figures_of(stated.deliverable)
    fees = {x.of: x.fee for x in printed if x.fee}
    fees |= {x.of: fees[x.to] for step in reversed(steps) if isinstance(x := step.event, Rename) and x.to in fees}
    lines = {(x.kind, x.of): x for x in printed if x.of not in touched or start.deliverable.find(x.kind, x.of)}
    for line in start.deliverable:
        key = line.kind, line.of
        if line.of in touched or (key in figures and any(map(figures[key].agrees, _roundings(line)))):
            lines[key] = replace(line, fee=fees.get(line.of, line.fee)) if line.fee else line
    return Terms(multiplier, Deliverable.of(lines.values()))


def stated_outcome(record: Record, group: Group, unstated_multiplier: Fraction) -> Outcome:
    """The terms as the memo gives them, where there are no events or OCC departs from the rule."""
    stated = group.stated
    terms = Terms(
        stated.multiplier.value if stated.multiplier else unstated_multiplier, deliverable_of(stated.deliverable or ())
    )
    strike = StrikeChange(
        stated.strike_divisor.value if stated.strike_divisor else ONE,
        stated.strike_reduction.value if stated.strike_reduction else ZERO,
    )
    if group.departs or not (stated.strike_divisor or stated.strike_reduction):
        strike = replace(strike, table=tuple((old.value, new.value) for old, new in stated.strikes.items()))
    return Outcome(
        record.start, terms, strike, stated.contracts_multiplier.value if stated.contracts_multiplier else ONE
    )


def checked_fields(stated: Stated, outcome: Outcome) -> tuple[str, ...]:
    """The stated fields that were truly compared, leaving out those that the terms were taken from."""
    taken = set()
    if not outcome.steps:
        taken = {"multiplier", "contracts_multiplier", "strike_divisor", "strike_reduction", "deliverable"}
    elif any(step.terms_from_memo for step in outcome.steps):
        taken = {"multiplier", "strike_divisor"}
    if outcome.strike.table:
        taken.add("strikes")
    return tuple(
        name for name, value in stated if name not in taken and value is not None and (value or name == "deliverable")
    )


def open_assumptions(stated: Stated, outcome: Outcome) -> Iterator[Assumption]:
    """The assumed rules that the figures rest on and that the memo's own figures do not confirm."""
    confirmed = {
        Assumption.TIES: stated.deliverable is not None,
        Assumption.WHOLE_SHARES: stated.deliverable is not None,
        Assumption.FRACTION_FEE: stated.deliverable is not None,
        Assumption.SPLIT_INSIDE: stated.deliverable is not None and bool(stated.multiplier or stated.amounts),
        Assumption.SCALED_DIVIDEND: bool(stated.strike_reduction or stated.strikes),
    }
    yield from dict.fromkeys(x for step in outcome.steps for x in step.assumptions if not confirmed[x])
    if outcome.terms.multiplier != HUNDRED and not stated.formulas:
        yield Assumption.MULTIPLIER


def _with_memo_terms(event: Event, stated: Stated) -> Event:
    if isinstance(event, Split) and stated.strike_divisor and stated.multiplier:
        return replace(event, memo_divisor=stated.strike_divisor.value, memo_multiplier=stated.multiplier.value)
    return event


def _as_paid(outcome: Outcome, stated: Stated) -> Outcome:
    """The outcome with its cash rounded, and the rounding booked to its last step."""
    pairs = list(zip(_lines_as_printed(outcome.terms, stated), outcome.terms.deliverable, strict=True))
    rounding = sum((new.amount - old.amount for new, old in pairs), ZERO)
    *earlier, last = outcome.steps
    if any(old.in_dollars and is_tie(old.amount) and new.amount != old.amount for new, old in pairs):
        last = replace(last, assumptions=(*last.assumptions, Assumption.TIES))
    return replace(
        outcome,
        terms=Terms(outcome.terms.multiplier, Deliverable.of(new for new, _ in pairs)),
        steps=(*earlier, replace(last, rounding=last.rounding + rounding * last.contracts)),
    )


def _lines_as_printed(terms: Terms, stated: Stated) -> Iterator[Line]:
    written, figures = deliverable_of(stated.deliverable or ()), figures_of(stated.deliverable or ())
    for line in terms.deliverable:
        printed = written.find(line.kind, line.of)
        if line.in_dollars:
            shown = [figures[line.kind, line.of]] if printed else _constants(stated)
            unit = ONE if printed else terms.multiplier
            amounts = _roundings(line)
            paid = next((x for x in amounts if any(figure.agrees(x / unit) for figure in shown)), amounts[0])
            line = replace(line, amount=paid, rounding=ZERO if printed else line.rounding + paid - line.amount)
        if printed:
            # A printed 0.3333 is approximate, but the 1/3 computed for it is not.
            approximate = printed.approximate and (line.kind is not Kind.CASH_IN_LIEU or printed.amount == line.amount)
            line = replace(line, approximate=line.approximate or approximate, fee=line.fee or printed.fee)
        yield line


def _roundings(line: Line) -> list[Fraction]:
    """What a memo may print for a line. Cash is paid to the cent, unless OCC rounds only the total or not at all."""
    unrounded = line.amount - line.rounding
    return [rounded(line.amount), rounded(unrounded), unrounded, line.amount] if line.in_dollars else [line.amount]


def _constants(stated: Stated) -> list[Printed]:
    """The constants of the printed formulas, and each formula's total."""
    each = [[figure for ticker, figure in formula.terms if not ticker] for formula in stated.formulas]
    return [figure for figures in each for figure in (*figures, total_of(figures))]
