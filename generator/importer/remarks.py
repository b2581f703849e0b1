"""What the import says about a record that it wrote: what was not checked, what was assumed, and what conflicts."""

from collections.abc import Iterator

from ..catalog.adjustment import Adjustment
from ..catalog.conflicts import Conflict, Guess
from ..catalog.coverage import checked_level
from .patterns import Fields
from .trial import Trial

_COMPARE = "Compare the record with the memo."
_MOST_SENTENCES = 8
_LONGEST_SENTENCE = 300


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


def other_sentences(sentences: list[str]) -> Iterator[str]:
    """The sentences that the importer did not recognize, for its user to read."""
    if sentences:
        yield "Check that these sentences of the memo do not change the terms:"
    yield from (f"  {excerpt(x, _LONGEST_SENTENCE)}" for x in sentences[:_MOST_SENTENCES])
    if len(sentences) > _MOST_SENTENCES:
        yield f"  and {len(sentences) - _MOST_SENTENCES:,} more. Read the whole memo."


def excerpt(text: str, longest: int = 140) -> str:
    """The text in quotes, cut at a word if it is long."""
    return f'"{text}"' if len(text) <= longest else f'"{text[:longest].rsplit(" ", 1)[0]} ..."'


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
