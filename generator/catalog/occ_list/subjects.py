"""A memo's subject: the company, and what happened. A title in OCC's list is the same text, with the roots after it."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

from ...records.text import DASHES
from .grammar import DATE, ROOTS, Cursor, roots_in
from .moves import LABELS, UNCHOSEN, Move, read_moves, told_moves

_ADJUSTMENTS = (
    r"adjustments?|splits?|[0-9.]{1,6}[ -]for[ -][0-9.]{1,6}|dividends?|distributions?|return of capital|"
    r"cash(?:[ -]in[ -]lieu)? settlement|cash[ -]in[ -]lieu|settlement update|share consolidation|mandatory exchange|"
    r"acceleration of (?:expirations?|maturit(?:y|ies))|(?:(?:name|symbol|cusip)(?: ?/ ?|,? and |, | )){1,3}changes?|"
    r"expiration pricing(?: considerations?)?|determination of (?:deliverable|(?:[a-z-]{1,15} ){0,2}consideration)|"
    r"(?:rights|warrants?) expiration|merger|spin-?off|liquidation|redemption|reclassification|reorganization"
)
_NOTICES = (
    r"position consolidations?|broker[ -]to[ -]broker(?: settlement)?|"
    r"removal from ex[ -]by[ -]ex(?: processing)?|(?:tender|exchange) offers?|trading halts?"
)
_QUALIFIERS = (
    "anticipated further contract reverse forward stock share unit special cash rights warrant warrants conditional "
    "contingent pre-closing election option flex partial liquidating"
)
_PHRASE = rf"(?:(?:{'|'.join(_QUALIFIERS.split())}|[0-9.]{{1,6}} ?%) ){{0,4}}(?:{_ADJUSTMENTS}|{_NOTICES})\b"
_TOPIC = rf"{_PHRASE}(?:(?: ?[-/,&] ?|,? and | ){_PHRASE}){{0,8}}"
_OTHER_WORDS = r"(?:(?! ?\*| \()[^.])"
_END = r"(?=$| ?\*| \()"
_MONTHLY = re.compile(
    r"(?i)acceleration of (?:expirations?|maturities)(?: ?[-/] ?[a-z]{3,9} [0-9]{4}(?: expiration)?)?"
)
# In order of trust. A company's name may hold a dash or a topic's word, as Post-Merger Fund does.
_FORMS = tuple(
    re.compile(form, re.IGNORECASE)
    for form in (
        rf"(.{{1,200}}?)(?: - ?|- )({_TOPIC}(?:(?: ?/ ?| and ){_OTHER_WORDS}{{1,100}})?)",
        rf"(.{{1,200}}?) - ({_OTHER_WORDS}{{0,100}})",
        rf"(.{{1,200}}?)[-:,]? ?(?<![a-z])({_TOPIC}){_END}",
        rf"(.{{1,200}}?(?:\.|\b(?:inc|corporation|company|ltd|limited|plc|trust|fund|etf|options))) ({_TOPIC})",
        r"(.{1,200}?)(?: -|- )([^*]{0,100})",
        r"()(.{1,200})",
    )
)
_BARE_TOPIC = re.compile(rf"(?:multiple )?{_TOPIC}{_END}", re.IGNORECASE)
_ADJUSTS = rf"\b(?:{_ADJUSTMENTS})\b"
_NOTICE = rf"\b(?:{_NOTICES})\b"
_WORDS = frozenset(re.findall("[a-z]{5,}", f"{_ADJUSTMENTS} {_NOTICES} {_QUALIFIERS}")) | {
    "exchange", "offers", "settlement", "updated",
}  # fmt: skip

BANNER = r"(?i:(?:settlement )?updated?|correct(?:ion|ed)|revised|repost(?:ed)?|reminder)\b"
_TITLE_LABEL = re.compile(
    rf" (?=(?i:new|opt|fut|adj|con|eff|ex-|dat))(?:(?P<roots>{'|'.join(LABELS.values())})"
    rf"|(?i:(?:consolidation )?(?:effective |ex-)?date)(?::|(?= [0-9?])))"
)
_TITLE_DATE = rf"(?:{DATE})? ?(\?{{1,9}}|(?i:TB[AD]|to be determined))?(?: \([^()]{{0,100}}\))?"
_TITLE_END = re.compile(rf"$|\*|{BANNER}")


@dataclass(frozen=True)
class Subject:
    """`moves` are the roots that it names without a label."""

    issuer: str
    topic: str
    moves: tuple[Move, ...] = ()

    @property
    def anticipated(self) -> bool:
        return self.is_about("anticipated")

    @property
    def is_notice(self) -> bool:
        """Known to change no contract, whatever terms it prints. The monthly list only repeats other memos."""
        monthly = not self.issuer and bool(_MONTHLY.match(self.topic))
        return monthly or (self.is_about(_NOTICE) and not self.is_about(_ADJUSTS))

    def is_about(self, pattern: str) -> bool:
        """Whether the topic, in lower case and with its spelling mended, holds a pattern."""
        return _is_about(self.topic, pattern)

    def adjusts(self, roots_change: bool) -> bool:
        """A topic that is not known counts as an adjustment if a root changes."""
        return not self.is_notice and (roots_change or self.anticipated or self.is_about(_ADJUSTS))


class Title(NamedTuple):
    """`roots` are old and new, in the order named. `unread` is what the grammar left over."""

    subject: Subject
    adjusts: bool
    anticipated: bool
    roots: tuple[str, ...]
    unread: tuple[str, ...]


def read_subject(cursor: Cursor) -> Subject | None:
    text = cursor.ahead(400)
    if whole := _MONTHLY.match(text) or _BARE_TOPIC.match(text):
        issuer, topic, end = "", whole[0], whole.end()
    elif match := next(filter(None, (form.match(text) for form in _FORMS)), None):
        issuer, topic, end = match[1].strip(), match[2].strip(), match.end()
    else:
        return None
    cursor.at = cursor.text.index(text, cursor.at) + end
    # With no dash after the company, a misspelt first word of the topic was taken for the last of its name.
    name, _, last = issuer.rpartition(" ")
    if name and last[:2].lower() == "an" and _respelled(last) == "anticipated":
        issuer, topic = name.rstrip(" -"), f"{last} {topic}"
    return Subject(issuer, topic, tuple(_unlabelled(issuer, cursor)))


@lru_cache(maxsize=256)
def read_title(text: str) -> Title:
    text = " " + " ".join((text if text.isascii() else text.translate(DASHES)).split()).replace(" :", ":")
    labels = list(_TITLE_LABEL.finditer(text))
    ends = [*(label.start() for label in labels), len(text)]
    cursor = Cursor(text[: ends[0]])
    subject = read_subject(cursor) or Subject("", "")
    moves, unread = list(subject.moves), [cursor.ahead()]
    renamed = undated = False
    for label, end in zip(labels, ends[1:], strict=True):
        cursor = Cursor(text[label.end() : end])
        if label["roots"]:
            found = read_moves(cursor) or []
            renamed |= bool(found) and label["roots"][0] in "Nn"
            moves += found
        elif date := cursor.take(_TITLE_DATE):
            undated |= bool(date[1])
        unread.append(cursor.ahead())
    renamed |= any(move.new not in ("", move.old) for move in moves)
    named = [root for move in moves for root in (move.old, move.new) if root not in ("", UNCHOSEN)]
    roots = tuple(dict.fromkeys(root for root in named if not stands_for_unchosen(root, named[:1])))
    left = tuple(x for x in unread if not _TITLE_END.match(x))
    return Title(subject, subject.adjusts(renamed), subject.anticipated or undated, roots, left)


def stands_for_unchosen(root: str, old_roots: list[str]) -> bool:
    """TBA has been a real root, so it is one where a memo starts from it."""
    return root in (UNCHOSEN, "TBD") or (root == "TBA" and root not in old_roots)


def _unlabelled(issuer: str, cursor: Cursor) -> list[Move]:
    """An expiration pricing memo names its roots where others name the company. A few subjects end with theirs."""
    if issuer[-8:].lower() == " options" and (named := re.fullmatch(rf"(?i:adjusted )?({ROOTS})", issuer[:-8])):
        return list(map(Move, roots_in(named[1])))
    if not cursor.ahead(2):
        return []
    if bracketed := cursor.take(rf"\((?!{BANNER})({ROOTS})\)"):
        return list(map(Move, roots_in(bracketed[1])))
    return told_moves(cursor) or []


@lru_cache(maxsize=1024)
def _is_about(topic: str, pattern: str) -> bool:
    return bool(re.search(pattern, _respelled(topic)))


@lru_cache(maxsize=1024)
def _respelled(topic: str) -> str:
    """OCC has printed ANTICIPATD. A slip seldom falls on a word's first letter, which keeps `participated` apart."""

    def mend(match: re.Match[str]) -> str:
        if (word := match[0]) in _WORDS or word.removesuffix("s") in _WORDS:
            return word
        return next(iter(get_close_matches(word, sorted(x for x in _WORDS if x[0] == word[0]), 1, 0.82)), word)

    return re.sub("[a-z]{4,20}", mend, topic.lower())
