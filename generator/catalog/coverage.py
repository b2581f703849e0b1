"""What the check of a record proves: which wrong figures in its events the memo's printed figures would catch.

Agreement alone proves little: 100 shares agree with a whole split of any ratio. So each ratio and amount is made
wrong in turn, and the record is checked again.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from ..contracts.numbers import decimal_places, rounded
from ..contracts.outcome import Outcome, StepError
from ..contracts.terms import Terms
from ..records.models import Group, Record
from .calculate import computed_outcomes
from .compare import compare_stated

Checked = Literal["event", "formula", "none"]

# The decimal place of the smallest error that is tried in a field of an event, where that is not 2.
_PLACES = {"ratio": 0, "shares": 4}


@dataclass(frozen=True)
class EventFigure:
    """One ratio or amount in a record's events.

    `name` is ratio, percent, shares (the rate of `ticker`), cash, fee, amount or price. `caught_by` are the fields of
    `stated` that disagree when it is wrong; with none, it is unchecked. Unless it is `exact`, a small error in it
    passes because it rounds to the same terms.
    """

    event: int
    name: str
    ticker: str = ""
    caught_by: tuple[str, ...] = ()
    exact: bool = False


def event_figures(record: Record, group: Group, before: Terms | None, final: Outcome) -> Iterator[EventFigure]:
    """Every ratio and amount in the events, and what would catch an error in it."""
    for index, event in enumerate(record.events):
        for name, value in event:
            if not value or not isinstance(value, Fraction | tuple | dict):
                continue
            for ticker in value if isinstance(value, dict) else [""]:
                figure = EventFigure(index, name, ticker)
                computed = before and final.steps and group.stated.model_fields_set
                yield _tried(figure, record, group, before, final) if before and computed else figure


def checked_level(figures: Sequence[EventFigure], compared: Sequence[str]) -> Checked:
    """`event` only if every ratio and amount is checked."""
    if figures and all(figure.caught_by for figure in figures):
        return "event"
    return "formula" if "formulas" in compared or "examples" in compared else "none"


def _tried(figure: EventFigure, record: Record, group: Group, before: Terms, final: Outcome) -> EventFigure:
    """The figure with what catches it. It comes back unchecked if an error changes the terms and still passes."""
    caught_by: dict[str, None] = {}
    exact = True
    for errors in _errors(record, figure):
        for wrong in errors:
            try:
                outcomes = computed_outcomes(wrong, group.stated, before)
            except StepError:
                break
            if fields := {str(at[0]): None for at, _ in compare_stated(group, outcomes)}:
                caught_by |= fields
                break
            if not _same_result(outcomes[-1], final):
                return figure
            exact = False
    return EventFigure(figure.event, figure.name, figure.ticker, tuple(caught_by), exact and bool(caught_by))


def _errors(record: Record, figure: EventFigure) -> Iterator[Iterator[Record]]:
    """For each number of the figure, upwards and downwards, the record with a growing error in that number."""
    event = record.events[figure.event]
    value = getattr(event, figure.name)

    def changed(key: int | str | None, sign: int) -> Iterator[Record]:
        for number in _wrong_numbers(value if key is None else value[key], _PLACES.get(figure.name, 2), sign):
            new: object = number
            if isinstance(key, str):
                new = value | {key: number}
            elif key is not None:
                new = (number, value[1]) if key == 0 else (value[0], number)
            events = list(record.events)
            events[figure.event] = event.model_copy(update={figure.name: new})
            yield record.model_copy(update={"events": events})

    keys: Sequence[int | str | None] = (0, 1) if isinstance(value, tuple) else [figure.ticker or None]
    return (changed(key, sign) for key in keys for sign in (1, -1))


def _wrong_numbers(number: Fraction, places: int, sign: int) -> Iterator[Fraction]:
    """Off by one in the last decimal, and then by more, until the number is doubled or gone."""
    error = Fraction(1, 10 ** max(places, decimal_places(number) or 0))
    while error < 4 * number and number + sign * error > 0:
        yield number + sign * error
        error *= 4


def _same_result(first: Outcome, second: Outcome) -> bool:
    mine, theirs = ((x.contracts, x.strike.divisor, rounded(x.strike.reduction)) for x in (first, second))
    return mine == theirs and first.terms.same_as(second.terms)
