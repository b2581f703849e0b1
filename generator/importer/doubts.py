"""Sentences that put a memo's printed terms in doubt. Each gives a gap, and so a draft."""

import re
from collections.abc import Iterator
from fractions import Fraction

from ..catalog.occ_list.grammar import DATE, day
from .groups import Group
from .patterns import NUMBER, Gap, figure
from .story import Story

_OFF = (
    r"(?:cancell?ed|withdrawn|postponed|rescinded|terminated|abandoned|called off|put on hold|"
    r"(?:delayed|deferred)(?= until further| indefinitely))\b"
)
_EVENT = r"(?:split|consolidation|merger|adjustment|distribution|dividend|spin-?off|transaction|symbol change)"
_CALLED_OFF = (
    rf"(?<!to the )(?<!in the )(?<!of the )(?<!before the )\b{_EVENT}(?: agreement)?(?: [a-z]{{1,10}}){{0,2}}? "
    rf"(?:(?:has been|was|is|will be) {_OFF}|will (?:not|no longer) (?:take place|occur|proceed|happen|be made))"
    rf"|\boptions will (?:not|no longer) be adjusted(?: on {DATE}| at this time| as|\.|$)"
    rf"|\b(?:has|have) {_OFF} (?:its|the|their) (?:[^ ]{{1,20}} ){{0,5}}?{_EVENT}"
)
_AMOUNT_OPEN = (
    r"\b(?:amount|cash|equivalent|proceeds)\b[^.;]{0,60}? (?:(?:is|are|has|have) not (?:yet )?(?:been )?"
    r"(?:known|determined|final|set)|(?:is|are) (?:only )?(?:an estimate|estimated)|(?:is|has) yet to be)\b"
)
_STRIKES_CHANGE = (
    r"\b(?:strikes?|exercise prices?)(?: (?!(?:not?|was|were)\b)[a-z]{1,9}){0,4}? "
    r"(?:reduced|decreased|divided|lowered|halved|cut|multiplied)\b"
    r"|(?<!not )\b(?:reduce|decrease|divide|lower|halve|cut)s? (?:[a-z]{1,9} ){0,2}(?:strike|exercise price)"
)
_ADDITION = (
    r"\b(?:in addition|additionally),[^.]{0,60} deliver|\bdeliverable (?:will also|also) |\balso (?:deliver|call for)"
)
_SIZE_CHANGES = {
    "multiplier": r"(?<!contract )(?<!contracts )\bmultiplier",
    "contracts_multiplier": r"\b(?:contracts? multiplier|number of contracts)",
}


def called_off(story: Story, opening: list[str], effective: object) -> Iterator[Gap]:
    """A memo that withdraws or postpones an adjustment may still print its terms. `opening` are its first paragraphs.

    A postponement to the date of the terms is no doubt.
    """
    banners = [x for x in opening if re.match(rf"(?i)[-(/ ]{{0,3}}{_OFF}", x)]
    banners += [story.topic] * bool(re.search(f"(?i){_OFF}", story.topic))
    for text in (*banners, *story.sentences(_CALLED_OFF)):
        moved_to = re.search(rf"(?i)postponed[^.]{{0,60}}? (?:to|until) ({DATE})", text)
        if not (moved_to and day(moved_to[1]) == effective):
            yield Gap("the adjustment may have been withdrawn or postponed", text)
            return


def open_amounts(story: Story, groups: list[Group]) -> Iterator[Gap]:
    """Cash that the deliverable prints as exact, and a sentence calls unknown."""
    lines = [item.line for group in groups for item in group.read]
    exact = all("shares" in x or ("cash" in x and not x.get("approximate")) for x in lines)
    if exact and any("cash" in x for x in lines):
        for sentence in story.sentences(_AMOUNT_OPEN)[:1]:
            yield Gap("the cash may not be final; if it is not, add approximate: true to its line", sentence)


def additions(story: Story, groups: list[Group]) -> Iterator[Gap]:
    """A sentence that adds an amount to the deliverable, where no line has that amount."""
    lines = [item.line for group in groups for item in group.read]
    listed = {Fraction(line[kind]) for line in lines for kind in ("shares", "cash") if kind in line}
    for sentence in story.sentences(_ADDITION):
        amounts = {Fraction(figure(x)) for x in re.findall(rf"(?<![A-Z]){NUMBER}", re.sub(DATE, "", sentence))}
        if amounts and not amounts & listed:
            yield Gap("this sentence adds something that the deliverable does not list", sentence)


def unread_changes(story: Story, group: Group) -> Iterator[Gap]:
    """With no event to compute them from, strikes and multipliers change only if the terms say by how much."""
    for name, words in _SIZE_CHANGES.items():
        told = story.sentences(
            rf"{words} (?:will (?:be|become|change|increase|double)|changes|becomes)\b(?! unchanged)"
        )
        if told and name not in group.stated:
            yield Gap(f"this sentence changes the {name.replace('_', ' ')}, but the terms give none", told[0])
    if group.strikes_change:
        return
    for sentence in story.sentences(_STRIKES_CHANGE)[:1]:
        yield Gap("this sentence changes strikes, but the terms give no new strikes", sentence)
    lines = [item.line for item in group.read if "cash_in_lieu" not in item.line]
    if len(lines) == 1 and lines[0].get("of") == story.ticker and "shares" in lines[0]:
        shares = int(lines[0]["shares"])
        unexplained = shares == 100 or (shares > 100 and "strike_divisor" not in group.stated)
        if unexplained and re.search("(?i)split|dividend|distribution|return of capital", story.topic):
            yield Gap("the event was not read, and the terms do not say how it changes strikes", story.topic)
