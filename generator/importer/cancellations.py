"""Shares that are cancelled and rights that expire.

An empty deliverable tells a holder that a call is worthless, so it is written only where the memo says that nothing is
delivered, and nowhere suggests that shareholders may still get something.
"""

import re
from collections.abc import Iterator
from decimal import Decimal

from .groups import Group
from .lines import SECURITY, Item, ticker_of
from .patterns import Gap
from .story import Story, Told

_BETWEEN = (
    "common|ordinary|shares?|stock|units?|rights?|warrants?|outstanding|existing|will|have|has|had|all|also|now|then|"
    "thereby|therefore|subsequently"
)
CANCELLED = r"(?:were|was|are|is|been|be) (?:cancell?ed|extinguished)\b"
_GONE = re.compile(rf"(?<![A-Za-z]){SECURITY}(?P<between>(?: (?:{_BETWEEN})){{0,4}}) (?:{CANCELLED}|expired)$")
_OTHER_CLASS = re.compile(r"(?i)\b(?:preferred|rights?|warrants?|notes|expired)\b")

_PAYOUT = r"(?:distributions?|recover(?:y|ies)|consideration|payments?|compensation|property|value|cash|proceeds)"
_PAYOUTS = rf"(?:further |other )?{_PAYOUT}(?:(?:,| or|, or| nor) (?:other )?{_PAYOUT}){{0,4}}"
_NOTHING = re.compile(
    rf"(?i)\b(?:will|shall|do|did|are) not (?:(?:be )?entitled to )?(?:receive|get)(?: or retain)? "
    rf"(?:anything|(?:any|a) {_PAYOUTS})"
    rf"|\b(?:(?:will|shall) )?(?:receive[sd]?|gets?|got) (?:nothing|no {_PAYOUTS})"
    rf"|\b(?:no|without(?: any)?) {_PAYOUTS}(?: (?:will be|is|was) (?:made|paid))?"
)
_NO_DELIVERY = re.compile(
    r"(?i)\bno longer (?:calls? for|requires?|delivers?)\b|\bdelivers? nothing|\bworthless|\bno deliverable"
    r"|\bremoved from (?:[^ ]{1,12} ){0,3}deliverable"
)
_EXCEPTION = re.compile(r"(?i)\b(?:but|except|other than|unless|until|yet|at this time|for now|initially|currently)\b")
_RECOVERY = re.compile(
    r"(?i)\b(?:recover(?:y|ies|ed)?|pro[ -]rata|escrow|claims?|set aside|reserved?|"
    r"contingen\w{1,4}|CVRs?|proceeds|distribut\w{1,4}|consideration|"
    r"in (?:exchange|return) for|exchanged|converted|replaced (?:by|with)|(?:be|yet|been) determined|undetermined|"
    r"(?:litigation|liquidat\w{3}|creditors?'?) trust|trust (?:interests|units|certificates)|"
    r"new (?:common|shares|stock|equity|warrants)|beneficial interests|instead|"
    r"further adjust\w{0,4}|adjusted again|(?:deliver|call for) \$?[1-9][0-9.,]{0,12})\b"
)
_RECEIPT = re.compile(r"(?i)\b(?:receiv\w{1,3}|gets?|entitled|paid|issued|allotted|granted)\b")
_SHAREHOLDERS = re.compile(r"(?i)\b(?:(?:share|stock|unit|equity)?holders?|owners|(?:former|old) (?:equity|stock))\b")
_VOTE = re.compile(r"(?i)\b(?:voted?|approved?|meeting)\b")
_OPTION_HOLDER = re.compile(
    r"(?i)\b(?:exercisers?|assignees?|(?:put|call|option) (?:holder|writer)s?|options\b.{0,60} exercis\w+)\b"
)
# What a memo on worthless shares usually covers: the plan's approval, trading, exercise and expiration, and OCC's
# closing text. What else a plan provides is no usual topic, nor are options other than the listed ones.
_USUAL_TOPIC = re.compile(
    r"(?i)cancel|extinguish|expir|\b(?:confirm|approv)\w+ [^.]{0,80}\bplan\b|\bplan\b.{0,80} (?:effective|confirmed)|"
    r"trading|halt|delist|worthless|nothing|deliver|(?-i:\b[A-Z][A-Z0-9]{0,5}) (?:options?|puts?|calls?)\b|"
    r"\b(?:the|these|all|existing|outstanding|adjusted|equity) options\b|"
    r"futures|exercis|assign|settle|strike|accelerat|series|clearing member|member services|investor (?:serv|educ)|"
    r"\bmemo|summary|by-laws|\brules?\b|adjustment (?:decision|panel)|category|theocc|"
    r"options? (?:industry|professional)"
)
_FILING = re.compile(r"(?i)\b(?:filed|petition(?:ed)?) for (?:[a-z]{1,12} ){0,3}(?:bankruptcy|chapter)")


def read_removals(story: Story) -> Told:
    """The securities that the memo says are gone for nothing."""
    may_get_something = bool(possible_recovery(story))
    for word in re.finditer("cancell?ed|extinguished|expired", story.prose):
        match = _GONE.search(story.prose[max(0, word.start() - 150) : word.end()])
        if match is None or re.match("If ", story.sentence(word.start())):
            continue
        of = ticker_of(match)
        # "ABC rights expired" is not about the ABC shares.
        if of == story.ticker and _OTHER_CLASS.search(match[0].rpartition(of)[2]):
            continue
        if may_get_something and word[0] != "expired":
            return
        if of in (story.ticker, *story.securities) or "be removed from" in story.prose:
            yield word.start(), {"type": "removal", "of": of}


def possible_recovery(story: Story) -> str:
    """The first sentence by which shareholders get something or may do so. Empty if there is none."""
    for sentence in story.all_sentences:
        rest, denials = _NOTHING.subn("", sentence)
        about_exercise = _OPTION_HOLDER.search(rest) and not re.search("(?i)(?:share|stock)holder", rest)
        if _RECOVERY.search(rest) or (denials and _EXCEPTION.search(rest)):
            return sentence
        # Whatever else is said of shareholders may be what they get.
        about_holders = _SHAREHOLDERS.search(rest) and not denials and not _VOTE.search(rest)
        if (_RECEIPT.search(rest) or about_holders) and not about_exercise:
            return sentence
    return ""


def says_nothing_is_left(story: Story) -> bool:
    """Whether the memo says, in place of a deliverable, that nothing is delivered or paid for the security."""
    return bool(_NO_DELIVERY.search(story.prose) or _NOTHING.search(story.prose))


def doubts_about_nothing(groups: list[Group], story: Story, *, removal_read: bool) -> Iterator[Gap]:
    """A gap for a memo whose deliverable is empty, or absent after a cancellation, if something may still come."""
    empty = any(all(map(_is_no_cash, group.items)) for group in groups)
    unprinted = not groups and re.search(f"{CANCELLED}|expired", story.prose)
    if (empty or unprinted) and (sentence := possible_recovery(story)):
        yield Gap(
            "shareholders may get something for their shares (if it is not yet known, write a merger event with "
            "undetermined: true)",
            sentence,
        )
    elif unprinted and removal_read and (sentence := _unusual_sentence(story)):
        yield Gap("no deliverable is printed, and this sentence may say that something is left", sentence)
    elif empty and not removal_read and not says_nothing_is_left(story):
        yield Gap("the deliverable is empty, and no cancellation was read that explains it")


def _unusual_sentence(story: Story) -> str:
    """The first sentence that is on no usual topic. No list holds every word for a recovery."""
    for sentence in story.all_sentences:
        # The clauses after the cancellation, in its own sentence, are judged apart from it.
        _, *rest = re.split(f"(?:{CANCELLED}|expired)[^,;]*?(?:[,;]| and| with) (?![0-9])", sentence, maxsplit=1)
        said = rest[0] if rest else sentence
        if not (_USUAL_TOPIC.search(said) or _FILING.search(said) or _NOTHING.search(said)):
            return sentence
    return ""


def _is_no_cash(entry: Item | Gap) -> bool:
    return isinstance(entry, Item) and "cash" in entry.line and not Decimal(entry.line["cash"])
