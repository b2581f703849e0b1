"""What a follow-up memo takes over from the memo before it, where it does not say otherwise."""

from contextlib import suppress
from datetime import date

from ..contracts.assumptions import Assumption
from ..contracts.events import CashInLieu, Event, Merger, UndeterminedMerger
from ..contracts.outcome import StepError
from ..contracts.terms import HUNDRED, Terms
from ..records.models import Group, Record, Security
from ..records.reader import Source
from .adjustment import Adjustment
from .calculate import checked_fields, computed_outcomes, open_assumptions
from .conflicts import Conflict
from .groups import Result


def adjustment_of(source: Source, result: Result, securities: dict[str, Security], cited: Terms | None) -> Adjustment:
    """The adjustment for a checked group. `securities` and the `cited` start come from the memos in `follows`."""
    record, group, earlier, final = source.record, result.group, result.start.earlier, result.outcomes[-1]
    known = {**securities, **(earlier.securities if earlier else {})}
    # A bare ticker, as the importer writes where a memo gives no name, does not hide an earlier name.
    known |= {k: v for k, v in record.securities.items() if v.name != k or v.cusip or k not in known}
    rights = any("right" in known[x].share_class.lower() for x in final.terms.deliverable.tickers if x in known)
    silent = "automatic_exercise" not in group.model_fields_set
    return Adjustment(
        source=source,
        group=group,
        before=result.start.terms,
        outcomes=tuple(result.outcomes),
        securities=known,
        builds_on=earlier,
        checked=checked_fields(group.stated, final),
        assumptions=_assumptions(result),
        delayed=_delayed(group, earlier, final.terms),
        accelerated=_accelerated(group, earlier, final.terms),
        automatic_exercise=earlier.automatic_exercise if earlier and silent else group.automatic_exercise,
        rights_expire=(record.dates.rights_expire or (earlier.rights_expire if earlier else None)) if rights else None,
        causes=_causes(record, earlier),
        conflicts=_conflicts(result),
        by_citation=_by_citation(record, result, cited),
    )


def _assumptions(result: Result) -> tuple[Assumption, ...]:
    group, start, final = result.group, result.start, result.outcomes[-1]
    found = list(open_assumptions(group.stated, final))
    if final.steps and group.stated.deliverable is None:
        taken_over = start.earlier.assumptions_in_deliverable if start.earlier and not group.before else ()
        found = [*taken_over, *found, *filter(None, [start.assumed])]
    return tuple(dict.fromkeys(found))


def _conflicts(result: Result) -> tuple[Conflict, ...]:
    """Its own conflict, or else those of the terms that it was computed from or repeats."""
    earlier, final = result.start.earlier, result.outcomes[-1]
    if result.conflict:
        return (result.conflict,)
    if not earlier or not earlier.conflicts or all(x.standard_after for x in earlier.root_changes):
        return ()
    return earlier.conflicts if final.steps or final.terms.same_as(earlier.final.terms) else ()


def _causes(record: Record, earlier: Adjustment | None) -> tuple[Event, ...]:
    """The setting of cash in lieu only finishes an earlier event, and a merger is one event however late its terms."""
    own = [x for model in record.events if not isinstance(x := model.event(), CashInLieu)]
    events = (*(earlier.causes if earlier and not earlier.final.terms.standard else ()), *own)
    if not any(isinstance(x, Merger | UndeterminedMerger) for x in own):
        return events
    merged = {x.of for x in events if isinstance(x, Merger)}
    return tuple(x for x in events if not (isinstance(x, UndeterminedMerger) and x.of in merged))


def _by_citation(record: Record, result: Result, start: Terms | None) -> Terms | None:
    """The terms that the record leaves from that start. A later record may have been written against them."""
    group, final = result.group, result.outcomes[-1]
    if record.anticipated:
        return group.before.terms if group.before else start
    if start and final.steps and not group.before and start != result.start.terms:
        with suppress(StepError):
            return computed_outcomes(record, group.stated, start)[-1].terms
    if final.steps or group.stated.multiplier:
        return final.terms
    return Terms(start.multiplier if start and record.events else HUNDRED, final.terms.deliverable)


def _delayed(group: Group, earlier: Adjustment | None, terms: Terms) -> str | None:
    """A delay carries over until a memo sets the amount that it was waiting for."""
    if group.delayed or earlier is None:
        return None if group.delayed == "none" else group.delayed
    was, now = earlier.final.terms.deliverable, terms.deliverable
    settled = (was.undetermined and not now.undetermined) or (was.unsettled and not now.unsettled)
    return None if settled else earlier.delayed


def _accelerated(group: Group, earlier: Adjustment | None, terms: Terms) -> date | bool:
    if earlier is None or (earlier.final.terms.deliverable.cash_only and not terms.deliverable.cash_only):
        return group.accelerated
    if group.accelerated is True or "accelerated" not in group.model_fields_set:
        return earlier.accelerated or group.accelerated
    return group.accelerated
