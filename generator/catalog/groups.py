"""One group of a record, computed from its roots' earlier terms and held against what the memo printed.

The rules say where each root starts and that cash is paid to the cent. A memo outranks a rule: if its printed figures
agree only with a start from `follows` alone, or only with unrounded cash, then that is what OCC did.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

from ..contracts.assumptions import Assumption
from ..contracts.outcome import Outcome, StepError
from ..contracts.terms import HUNDRED, Terms
from ..records.models import Group, Security, Stated
from ..records.reader import Source
from ..records.yaml_tree import Location
from .adjustment import Adjustment
from .calculate import checked_fields, computed_outcomes, open_assumptions, stated_outcome
from .compare import Finding, compare_lines, compare_stated
from .starts import Past, Start

Result = tuple[list[Adjustment], list[Finding]]


def replay_group(
    source: Source, index: int, group: Group, past: Past | None, securities: Mapping[str, Security]
) -> Result:
    """Several adjustments, if the group's roots had different terms."""
    job = _Job(source, ("contracts", index), securities)
    if past is None:
        return job.attempt(group, Start())
    if past.as_cited:
        return job.attempt(group, past.overruling_start(group), carry_multiplier=False)
    parts = [(_only(group, roots), start) for roots, start in past.own_starts(group)]
    results = [job.attempt(*part) for part in parts]
    if any(map(_holds, results)):
        # What the group prints is then about one of its contracts, and says nothing of the others.
        results = [
            result if _holds(result) else job.attempt(job.unprinted(part), start)
            for result, (part, start) in zip(results, parts, strict=True)
        ]
    if not all(map(_holds, results)):
        cited = job.attempt(group, past.overruling_start(group), carry_multiplier=False)
        if _holds(cited):
            return cited
    return [x for result in results for x in result[0]], [x for result in results for x in result[1]]


@dataclass(frozen=True)
class _Job:
    source: Source
    at: Location
    securities: Mapping[str, Security]

    def attempt(self, group: Group, start: Start, carry_multiplier: bool = True) -> Result:
        result = self._computed(group, start, carry_multiplier, to_the_cent=True)
        if _holds(result):
            return result
        terms = start.terms and Terms(start.terms.multiplier, start.terms.deliverable.unrounded)
        unrounded = self._computed(group, replace(start, terms=terms), carry_multiplier, to_the_cent=False)
        return unrounded if _holds(unrounded) else result

    def unprinted(self, group: Group) -> Group:
        computed = self.source.record.events and not group.departs
        dropped = {"stated": Stated(), "allocation": {}, "delayed": None} if computed else {}
        return group.model_copy(update={"before": None, **dropped})

    def _computed(self, group: Group, start: Start, carry_multiplier: bool, to_the_cent: bool) -> Result:
        record, findings = self.source.record, list[Finding]()
        start = self._with_before(group, start, findings)
        as_printed = group.before_unknown and not (start.earlier and start.terms)
        if as_printed:
            start = Start(None, start.earlier)
        if group.departs or as_printed or not record.events:
            if group.stated.deliverable is None:
                reason = "with departs" if group.departs else "where no event gives the terms"
                return [], [*findings, ((*self.at, "stated", "deliverable"), f"is required {reason}")]
            known = start.terms or (start.earlier and start.earlier.final.terms)
            carries = carry_multiplier or (record.events and start.terms)
            outcomes = [stated_outcome(record, group, known.multiplier if known and carries else HUNDRED)]
        elif start.terms:
            try:
                outcomes = computed_outcomes(record, group.stated, start.terms, to_the_cent)
            except StepError as error:
                return [], [*findings, (("events", error.index), f"for {next(iter(group.roots))}, {error}")]
        else:
            needed = [((*self.at, "before"), f"is required: {start.why_unknown}")] if start.why_unknown else []
            return [], [*findings, *needed]
        findings += [((*self.at, "stated", *at), message) for at, message in compare_stated(group, outcomes)]
        held = {line.of for line in outcomes[-1].terms.deliverable}
        findings += [
            ((*self.at, "allocation", name), f"{name} is not in the deliverable")
            for name in group.allocation
            if name not in held
        ]
        return [self._adjustment(group, start, outcomes)], findings

    def _with_before(self, group: Group, start: Start, findings: list[Finding]) -> Start:
        earlier, day = start.earlier.record if start.earlier else None, self.source.record.start
        if earlier and earlier.start > day:
            message = f"memo {earlier.memo} takes effect on {earlier.start}, after this memo does, on {day}"
            findings.append((("follows",), message))
        if group.before is None:
            return start
        if start.terms is None or earlier is None:
            return Start(group.before.terms, start.earlier)
        faults = list(compare_lines(group.before.deliverable, start.terms.deliverable))
        if not group.before.multiplier.agrees(start.terms.multiplier):
            faults.append((("multiplier",), f"stated {group.before.multiplier}, computed {start.terms.multiplier}"))
        prefix = f"contradicts memo {earlier.memo}, which it follows: "
        findings += [((*self.at, "before", *at), prefix + message) for at, message in faults]
        # Where they agree, the earlier memo's terms are the exact ones: 1/3, not 0.3333.
        return Start(group.before.terms, start.earlier) if faults else start

    def _adjustment(self, group: Group, start: Start, outcomes: Sequence[Outcome]) -> Adjustment:
        record, earlier, final = self.source.record, start.earlier, outcomes[-1]
        assumptions: list[Assumption] = list(open_assumptions(group.stated, final))
        if final.steps and group.stated.deliverable is None:
            taken_over = earlier.assumptions_in_deliverable if earlier and not group.before else ()
            assumptions = [*taken_over, *assumptions, *filter(None, [start.assumed])]
        known = {**self.securities, **(earlier.securities if earlier else {})}
        # A bare ticker, as the importer writes where a memo gives no name, does not hide an earlier name.
        known |= {k: v for k, v in record.securities.items() if v.name != k or v.cusip or k not in known}
        return Adjustment(
            source=self.source,
            group=group,
            before=start.terms,
            outcomes=tuple(outcomes),
            securities=known,
            builds_on=earlier,
            checked=checked_fields(group.stated, final),
            assumptions=tuple(dict.fromkeys(assumptions)),
            delayed=_delayed(group, earlier, final.terms),
            accelerated=_accelerated(group, earlier, final.terms),
            automatic_exercise=(
                earlier.automatic_exercise
                if earlier and "automatic_exercise" not in group.model_fields_set
                else group.automatic_exercise
            ),
        )


def _holds(result: Result) -> bool:
    return bool(result[0]) and not result[1]


def _only(group: Group, roots: Sequence[str]) -> Group:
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
