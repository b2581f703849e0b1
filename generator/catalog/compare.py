"""Compare what OCC printed with what was computed."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from ..contracts.deliverable import Deliverable, Kind, Line
from ..contracts.formula import Formula
from ..contracts.numbers import ONE, Printed, exact, rounded
from ..contracts.outcome import Outcome
from ..contracts.terms import Terms
from ..errors import AdjustbookError
from ..records.models import Before, Group, LineModel, Stated, StatedExample, deliverable_of, figures_of, total_of
from ..records.printed_formula import PrintedFormula
from ..records.yaml_tree import Location

Finding = tuple[Location, str]

_DEPARTS = "check both against the memo; if OCC really departs from its usual rule, give the reason in departs"


def compare_group(at: Location, group: Group, outcomes: Sequence[Outcome]) -> Iterator[Finding]:
    """Every disagreement between the group at this place in a record and its computed terms."""
    yield from (((*at, "stated", *place), message) for place, message in compare_stated(group, outcomes))
    delivered = {line.of for line in outcomes[-1].terms.deliverable}
    for name in group.allocation:
        if name not in delivered:
            yield (*at, "allocation", name), f"{name} is not in the deliverable"


def compare_before(at: Location, before: Before, terms: Terms) -> Iterator[Finding]:
    """Every difference between a group's `before` and the terms that it is computed from."""
    faults = [
        *_lines(before.deliverable, terms.deliverable),
        *_figure(("multiplier",), before.multiplier, terms.multiplier),
    ]
    return (((*at, "before", *place), message) for place, message in faults)


def compare_stated(group: Group, outcomes: Sequence[Outcome]) -> Iterator[Finding]:
    """Every disagreement, located within `stated`."""
    stated, final = group.stated, outcomes[-1]
    yield from _with_hint(list(_terms(stated, final)), _DEPARTS if final.steps else "")
    for old, new in stated.strikes.items():
        try:
            yield from _figure(("strikes", str(old)), new, final.strike.apply(old.value), 2)
        except AdjustbookError as error:
            yield ("strikes", str(old)), str(error)
    for points, dollars in stated.amounts.items():
        yield from _figure(("amounts", str(points)), dollars, points.value * final.terms.multiplier, 2)
    if stated.deliverable is not None:
        faults = list(_lines(stated.deliverable, final.terms.deliverable))
        yield from _with_hint(faults, _deliverable_hint(stated.deliverable, final) if faults else "")
        yield from _estimates(stated.deliverable, final.terms.deliverable)
    # While a dividend sits in the deliverable for a day, a memo may print that day's formula.
    formulas = [outcome.terms.formula for outcome in outcomes]
    roots = {*group.roots, *group.roots.values()}
    for index, printed in enumerate(stated.formulas):
        if not roots.issuperset(printed.roots):
            yield (
                ("formulas", index),
                f"the formula is for {'/'.join(printed.roots)}, which is not a root of this group",
            )
        elif not any(_same_formula(printed, formula) for formula in formulas):
            yield ("formulas", index), f"stated {printed.text}, computed {formulas[-1].text(printed.roots[0])}"
    for index, example in enumerate(stated.examples):
        # An example may be worked from cash that is not rounded to the cent.
        if any(_example(index, example, Formula.of(final.terms.deliverable.unrounded, final.terms.multiplier))):
            yield from _example(index, example, formulas[-1])


def _lines(lines: Sequence[LineModel], deliverable: Deliverable) -> Iterator[Finding]:
    """Like lines are added up first, as a memo may print two cash lines apart."""
    written, printed = figures_of(lines), deliverable_of(lines)
    for (kind, of), figure in written.items():
        index = next(index for index, line in enumerate(lines) if (line.kind, line.of) == (kind, of))
        computed, mine, theirs = deliverable.amount(kind, of), printed.find(kind, of), deliverable.find(kind, of)
        if not figure.agrees(computed):
            yield ("deliverable", index), f"{_label(kind, of)}: stated {figure}, computed {_spell(kind, computed)}"
        if mine and theirs and mine.fee and mine.fee != theirs.fee:
            yield (
                ("deliverable", index, "fee"),
                f"stated {exact(mine.fee, 2)}, but it was {exact(theirs.fee, 2)} before",
            )
    for x in deliverable:
        if (x.kind, x.of) not in written:
            yield ("deliverable",), f"{_label(x.kind, x.of)}: stated none, computed {_spell(x.kind, x.amount)}"


def _with_hint(faults: Sequence[Finding], hint: str) -> Iterator[Finding]:
    for place, (at, message) in enumerate(faults, 1):
        yield at, f"{message}; {hint}" if hint and place == len(faults) else message


def _deliverable_hint(lines: Sequence[LineModel], outcome: Outcome) -> str:
    """What in the format would explain a disagreement, if it is not a slip."""
    written, computed = deliverable_of(lines), outcome.terms.deliverable
    if written.undetermined and not computed.undetermined:
        return "if the terms are not yet known, write the merger with undetermined: true"
    if computed.undetermined and not written.undetermined:
        return "if the terms are now known, give them in a merger event without undetermined"
    paid = Deliverable.of(x for x in computed if x.kind is not Kind.CASH_IN_LIEU or written.find(x.kind, x.of))
    fractions = [x for x in computed if x not in paid.lines]
    if fractions and not any(_lines(lines, paid)):
        return "if no cash is paid for the fraction, write fractions: dropped on the event"
    if fractions and not any(_lines(lines, paid.plus(*(Line(Kind.SHARES, ONE, x.of) for x in fractions)))):
        return "if the fraction is rounded up to a whole share, write fractions: rounded_up on the event"
    if any(step.event.kind == "merger" for step in outcome.steps):
        return f"{_DEPARTS}; if shareholders are still electing, write the merger with undetermined: true"
    return _DEPARTS


def _terms(stated: Stated, outcome: Outcome) -> Iterator[Finding]:
    yield from _figure(("multiplier",), stated.multiplier, outcome.terms.multiplier)
    yield from _figure(("contracts_multiplier",), stated.contracts_multiplier, outcome.contracts)
    yield from _figure(("strike_divisor",), stated.strike_divisor, outcome.strike.divisor)
    yield from _figure(("strike_reduction",), stated.strike_reduction, outcome.strike.reduction, 2)


def _estimates(lines: Sequence[LineModel], deliverable: Deliverable) -> Iterator[Finding]:
    for index, line in enumerate(lines):
        if line.per_share:
            held = deliverable.amount(Kind.SHARES, line.of)
            value = held * line.per_share.value
            if not (line.figure.agrees(value) or line.figure.value == rounded(value)):
                working = f"{exact(held)} shares x {line.per_share}"
                yield (
                    ("deliverable", index, "per_share"),
                    f"stated {line.figure}, computed {exact(value, 2)} ({working})",
                )


def _example(index: int, example: StatedExample, formula: Formula) -> Iterator[Finding]:
    if formula.undetermined:
        yield ("examples", index), "the terms are undetermined, so there is no price to work out"
    elif missing := [ticker for ticker in formula.coefficients if ticker not in example.prices]:
        yield ("examples", index, "prices"), f"the formula also needs a price for {', '.join(missing)}"
    elif not example.price.agrees(formula.value(example.prices)):
        yield from _figure(("examples", index, "price"), example.price, formula.price(example.prices), 2)


def _same_formula(printed: PrintedFormula, formula: Formula) -> bool:
    figures: dict[str, list[Printed]] = {"": []}
    for ticker, figure in printed.terms:
        figures.setdefault(ticker, []).append(figure)
    constants = sorted(figures.pop(""), key=lambda figure: figure.value)
    each_agrees = len(constants) == len(formula.constants) and all(
        map(Printed.agrees, constants, sorted(formula.constants))
    )
    return (
        not formula.undetermined
        and figures.keys() == formula.coefficients.keys()
        and all(total_of(figures[ticker]).agrees(factor) for ticker, factor in formula.coefficients.items())
        and (each_agrees or total_of(constants).agrees(formula.constant))
    )


def _figure(at: Location, stated: Printed | None, computed: Fraction, places: int = 0) -> Iterator[Finding]:
    if stated is not None and not stated.agrees(computed):
        yield at, f"stated {stated}, computed {exact(computed, places)}"


def _label(kind: Kind, of: str) -> str:
    return kind.replace("_", " ") + (f" of {of}" if of else "")


def _spell(kind: Kind, amount: Fraction) -> str:
    return exact(amount, 2 if kind in (Kind.CASH, Kind.ESTIMATED_VALUE) else 0)
