"""What a memo says about its events beyond their figures: which comes first, and what becomes of fractions."""

import re

from .patterns import TICKER, Fields
from .story import Story

_SPLIT = r"(?:(?:[0-9.]{1,6}[- ]for[- ][0-9.]{1,6} )?(?:reverse |forward )?(?:stock |share )?(?:split|consolidation))"
_PAYMENT = r"(?:special |cash )*(?:distribution|spin-?off|dividend|separation)"
_HELD = rf"(?:{_PAYMENT}|\b(?:held|owned|outstanding)\b)[^.]{{0,100}}"
_OF = (
    r"(?: giving effect to| adjust\w{3,4} for| (?:the )?(?:effective(?:ness| time| date)|completion) of)?"
    r" (?:the |any |its |an? )?"
)
_BEFORE = rf"\b(?:prior to|before|ahead of|without){_OF}"
_AFTER = rf"\b(?:after|following|subsequent to){_OF}"
# Whether a payment comes before the split, by what is said in its own sentence, or else in any other.
_OWN = (
    (re.compile(rf"(?i){_BEFORE}{_SPLIT}|\bpre-? ?{_SPLIT}|\b(?:each|per) \(?old\b"), True),
    (re.compile(rf"(?i){_AFTER}{_SPLIT}|\bpost-? ?{_SPLIT}|\b(?:each|per) \(?new\b"), False),
)
_OTHER = (
    (
        re.compile(rf"(?i){_AFTER}{_PAYMENT}|{_HELD}(?:{_BEFORE}|followed by (?:an? |the )?){_SPLIT}"),
        True,
    ),
    (re.compile(rf"(?i){_BEFORE}{_PAYMENT}|{_HELD}{_AFTER}{_SPLIT}"), False),
)
_UNPAID = re.compile(
    r"(?i)\bno (?:cash|payment|compensation|consideration)\b|\bcash[^.]{0,60} not be (?:paid|issued|distributed)"
    r"|\bnot (?:be paid|receive|pay) (?:any )?cash|\bwithout (?:any )?(?:cash|payment|compensation|consideration)"
    r"|\bnothing (?:is|will be) paid|\bnor (?:any )?cash"
)
_DROPPED = re.compile(r"(?i)\b(?:dropped|rounded down|disregarded|discarded|truncated|forfeited|cancell?ed)\b")
_PAID = re.compile(r"(?i)\bcash (?!and |plus |or |per )[a-z-]|(?:in|for) cash\b(?! and| plus)|cash-in")
_ROUNDED_UP = re.compile(r"(?i)(?<!not be )(?<!not )\bround(?:s|ed|ing)?(?: [a-z]{1,10}){0,3}?[ -]up(?:wards?)?\b")
_YIELD_SHARES = ("split", "stock_dividend", "distribution", "merger")


def in_order(told: list[tuple[int, Fields]], story: Story) -> list[Fields]:
    """As told, unless the memo says that a payment is on the shares held before a split, or after it."""
    splits = [(at, event["of"]) for at, event in told if event["type"] == "split"]

    def place(entry: tuple[int, Fields]) -> tuple[int, int]:
        at, event = entry
        split_at = min((x for x, ticker in splits if ticker == event["of"]), default=None)
        first = None if split_at is None or event["type"] == "split" else _comes_first(at, story)
        if split_at is None or first is None:
            return at, 0
        return (min(at, split_at), -1) if first else (max(at, split_at), 1)

    events: list[Fields] = []
    for _, event in sorted(told, key=place):
        if event not in events:
            events.append(event)
    # A ticker's other events come before its rename or merger, and those of the new ticker after.
    ending = {event["of"] for event in events if event["type"] in ("rename", "merger")}
    return sorted(events, key=lambda event: (event["of"] not in ending, event["type"] in ("rename", "merger")))


def _comes_first(at: int, story: Story) -> bool | None:
    about_splits = story.sentences("split|consolidation")
    for rules, sentences in ((_OWN, [story.sentence(at)]), (_OTHER, about_splits)):
        said = {first for rule, first in rules for sentence in sentences if rule.search(sentence)}
        if len(said) == 1:
            return said.pop()
    return None


def _treatment(sentence: str) -> str | None:
    """What a sentence says becomes of a fraction, as the record's `fractions` has it."""
    if _ROUNDED_UP.search(sentence):
        # To the nearest share is neither up nor down.
        return None if re.search(r"(?i)\bdown\b|\bhalf\b|\.5", sentence) else "rounded_up"
    if _UNPAID.search(sentence) or (_DROPPED.search(sentence) and not _PAID.search(sentence)):
        return "dropped"
    return "cash_in_lieu" if _PAID.search(sentence) else None


def with_fractions(event: Fields, story: Story) -> Fields:
    """Cash is paid for a fraction unless a sentence says otherwise, about these shares or about none by name."""
    if event["type"] not in _YIELD_SHARES or event.get("undetermined"):
        return event
    yielded = set(event.get("shares", [event["of"]]))
    yielded |= {move.new for move in story.underlying if move.old in yielded}
    named, general = set(), set()
    for sentence in story.sentences(
        r"\bfraction|cash[ -]in[ -]lieu|rounded (?:down|up)|\bcash\b.{0,30} for (?:them|the re)"
    ):
        if (treatment := _treatment(sentence)) is None:
            continue
        about = set(re.findall(rf"(?i:fractional|fractions? of(?: an?)?) (?:\(New\) )?({TICKER})", sentence))
        if claim := re.search(r"(?i)fractional (right|warrant)", sentence):
            about |= set(story.of_class(claim[1]))
        if about & yielded:
            named.add(treatment)
        elif not about or len(story.securities) == 1:
            general.add(treatment)
    said = named or general
    if "rounded_up" in said:
        said.discard("dropped")  # "No cash will be paid" is true of a fraction that is rounded up too
    return event | {"fractions": said.pop()} if yielded and said in ({"dropped"}, {"rounded_up"}) else event
