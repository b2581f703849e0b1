"""What the import says about a record that it wrote: what was not checked, what was assumed, and what conflicts."""

from collections.abc import Iterator

from ..catalog.adjustment import Adjustment
from ..catalog.conflicts import Conflict, Guess
from ..catalog.coverage import checked_level
from .patterns import Fields
from .trial import Trial

_COMPARE = "Compare the record with the memo."


def not_checked(fields: Fields, adjustments: list[Adjustment], *, event_was_read: bool) -> Iterator[str]:
    """One line for each reason why a misread figure could pass. A new ticker or a cancellation has no figures."""
    roots: dict[tuple[str, str], list[str]] = {}
    for adjustment in adjustments:
        level = checked_level(adjustment.event_figures, adjustment.checked)
        if fields["expiration"]:
            why = "The memo prints no formula that confirms the deliverable" * (level == "none")
        elif not adjustment.events:
            cause = "the earlier terms are not known" if event_was_read else "no event was read"
            why = f"The deliverable is as printed and was not recomputed, because {cause}"
        else:
            unconfirmed = adjustment.event_figures and level != "event"
            why = "The memo prints no figure that confirms the event's ratio or amount" * bool(unconfirmed)
        if why:
            roots.setdefault((why, level), []).extend(adjustment.group.roots.values())
    for (why, checked), names in roots.items():
        yield f"{'/'.join(names)}: {why} (checked: {checked}). {_COMPARE}"
    if not adjustments:
        yield f"Other records for these roots have errors, so this one may not have been checked. {_COMPARE}"


def links_written(guesses: list[Guess]) -> Iterator[str]:
    for guess in guesses:
        yield (
            f"The memo does not cite memo {guess.earlier}, but appears to be about the same adjustment, "
            f"so the record says `{guess.line}`. Check that this is right."
        )


def links_needed(guesses: list[Guess], trial: Trial) -> Iterator[str]:
    """For later memos that were imported before this one. Their records are not changed."""
    for guess in guesses:
        yield (
            f"Memo {guess.memo} appears to be about the same adjustment as memo {guess.earlier}. "
            f"If it is, add `{guess.line}` to {trial.path_of(guess.memo)}."
        )


def conflicts(found: list[Conflict]) -> Iterator[str]:
    yield from (f"Conflict: {conflict.text}" for conflict in found)
    if found:
        yield "Check both records against their memos, and look for a missing memo between them."
