"""Sentences that put a memo's printed terms in doubt. Each gives a gap, and so a draft."""

import re
from collections.abc import Iterable, Iterator
from fractions import Fraction

from ..catalog.occ_list.grammar import DATE, day
from .groups import Group
from .mergers import CONTINGENT_RIGHT, right_is_left_out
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
    r"|\b(?:decided|chosen|chose|elected|voted) (?:not to|against) (?:go(?:ing)? ahead|proceed|complet|effect|pay)"
    r"|\b(?:disregard|ignore) (?:the|this|these)\b|\bnew (?:effective |ex-)?date (?:will|has not|is to)\b"
    r"|\b(?:terms|memo|adjustment)\b[^.]{0,30} (?:void|no longer (?:valid|appl))"
)
_NOT_FINAL = (
    r"\b(?:terms|date|rate|ratio|amount|price|figures?|deliverable)\b[^.;]{0,60}? "
    r"(?:preliminary|tentative|an estimate|provisional|indicative|not (?:yet )?final|"
    r"subject to (?:change|revision|adjustment)|"
    r"(?:may|might|could) (?:still |yet )?(?:change|differ|vary|be (?:revised|changed|reduced|increased)))\b"
)
_LATER_PAYMENT = (
    r"\b(?:escrow|hold-?back|earn-?out|deferred (?:payment|consideration))"
    r"|\b(?:further|additional|second|later) (?:cash )?(?:amounts?|payments?|sums?|consideration)\b"
)
_DEDUCTION = (
    r"\b(?:tax(?:es)?|fees?)\b[^;]{0,60}? (?:will|may) be (?:taken (?:out|off|from)|deducted|withheld|subtracted)"
)
_WAITING = r"(?:delay|defer|postpon|suspend|h[eo]ld (?:back|up)|(?:withh[eo]ld|wait)s?\b|not (?:be )?settle)"
_INSTRUCTION = (
    r"\b(?:must|need to|ha(?:ve|s) to|required to|only (?:if|by|on|upon|with)|unless)\b[^.;]{0,80}?"
    r"\b(?:instruct|exercise notice)|\b(?:manual|positive|explicit|affirmative) exercise"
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


def qualifications(story: Story, groups: list[Group], *, anticipated: bool) -> Iterator[Gap]:
    """Sentences by which terms that are printed as final and whole may be neither."""
    lines = [item.line for group in groups for item in group.read]
    if anticipated or any(x.keys() & {"undetermined", "estimated_value"} for x in lines):
        return
    if not any(x.get("approximate") and "cash" in x for x in lines):
        # Cash in lieu is open by its nature.
        for sentence in [x for x in story.sentences(_NOT_FINAL) if not re.search("(?i)in.lieu|fraction", x)][:1]:
            yield Gap(
                "the terms may not be final; if so, add status: anticipated, or approximate: true to the cash", sentence
            )
        net = any("fee" in item.line or item.less_fees for group in groups for item in group.read)
        deducted = [x for x in story.sentences(_DEDUCTION) if not re.search(r"(?i)\bno\b", x)]
        if deducted and not net and any("cash" in x for x in lines):
            yield Gap("the cash may be reduced; if it is, add approximate: true to its line", deducted[0])
    later = [x for x in story.sentences(_LATER_PAYMENT) if not re.search(rf"(?i:\b(?:no|not)\b)|{CONTINGENT_RIGHT}", x)]
    if later and not right_is_left_out(story):
        yield Gap("more may be paid later than the deliverable lists", later[0])


def unread_delay(sentences: Iterable[str]) -> Gap | None:
    """The first sentence by which settlement may wait, for a memo in which no delay was read."""
    for sentence in sentences:
        waits = re.search(f"(?i){_WAITING}", sentence)
        denied = waits and re.search(r"(?i)\b(?:no|not|without|if|been|was)\b", sentence[: waits.start()])
        if waits and not denied and re.search(r"(?i)\bsettle", sentence):
            return Gap("settlement may be delayed; write cash if only the cash waits, or all, or none", sentence)
    return None


def unread_instruction(story: Story) -> Gap | None:
    """The first sentence that asks for exercise instructions, for a memo that does not name automatic exercise."""
    for sentence in story.sentences(_INSTRUCTION):
        if re.search("(?i)exercis", sentence):
            return Gap(
                "write false if the options are no longer exercised automatically, and true if they are", sentence
            )
    return None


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
