"""What a memo tells in sentences, apart from the event: dates, earlier memos and terms, and how it settles."""

import re
from collections.abc import Iterator

from ..catalog.occ_list.grammar import DATE, Cursor, Figure, day
from .lines import WRONG_SUM, Item, read_lines
from .mergers import CONTINGENT_RIGHT
from .patterns import Fields, Gap, is_prose
from .story import split_sentences

_IS = r"(?::| is| will be| was| of)(?: on)?"
_DATES = {
    "vote": rf"\bOn ({DATE}),? (?:(?!{DATE})[^:]){{0,200}}?\b(?:voted|will vote)\b",
    "when_issued": rf"when[ -]issued basis on ({DATE})",
    "record": rf"record date{_IS} ({DATE})",
    "mail": rf"mail(?:ing)? date{_IS} ({DATE})",
    "payable": rf"pay(?:able|ment) date{_IS} ({DATE})",
    "ex": rf"ex-?(?:distribution |dividend )?date(?: for th[a-z ]{{1,30}}?)?{_IS} ({DATE})"
    rf"|set ({DATE}),? as the ex-?\w{{0,12}} ?date",
    "rights_expire": rf"rights [a-z ]{{0,30}}expired? on ({DATE})",
}
_NUMBERS = r"(?:#? ?[0-9]{4,6}\b(?:,? and |, ?| ?[&/] ?)?){1,20}"
_CITATION = re.compile(rf"(?i)\bmemos?(?: nos?\.| numbers?)? ?({_NUMBERS})")
_EARLIER = re.compile(rf"(?i)(?:were|was|been) (?:\w{{1,12}} )?adjusted|adjusted (?:on )?{DATE}|deliverable became")
_BECAME = rf"(?i:deliverable (?:(?:for|of) [^.]{{1,60}}? )?became|were adjusted (?:on {DATE},? )?to deliver):?"
_DELAY_IS_OVER = (
    r"no longer (?:be )?(?:delay|subject to delay)\w{0,3}|will now settle|settlement (?:will|has) (?:now )?resumed?"
    r"|delay(?:ed settlement| in settlement)? (?:has|is|will be) (?:been |now )?(?:lifted|ended|removed|over)"
)
_DELAYED = re.compile(
    r"(?i)(?:\bcash [a-z ]{0,20})?\bsettlement\b[^;]{0,120}? (?:will be|is) delayed"
    r"|(?:\bcash [^;]{0,80}?)?\b(?:will be|is|are) subject to delayed settlement"
)
_ACCELERATED_TO = (
    r"(?i)(?:expiration(?:s| dates?) (?:will be |are )?(?:advanced|accelerated|moved(?: up)?|brought forward) to"
    r"|(?:series|options) (?:[^ ]{1,12} ){0,8}?will (?:now |instead |all |be accelerated to )?expire on)"
    rf" ({DATE})"
)
_SENTENCE = r"(?:[^.]|\.(?! [A-Z])){0,300}"


def memo_number(text: str) -> str | None:
    """The first number with a # that is not a citation of another memo."""
    cited = [
        range(*match.span(1)) for match in _CITATION.finditer(text[:5000]) if "#" in match[1] and match.start() > 99
    ]
    for match in re.finditer(r"# ?([0-9]{4,7})\b", text[:5000]):
        if not any(match.start(1) in span for span in cited):
            return Figure(int(match[1]))
    return None


def background_dates(prose: str) -> Fields:
    dates: Fields = {}
    for name, pattern in _DATES.items():
        if match := re.search(pattern, prose, re.IGNORECASE):
            dates[name] = day(match[match.lastindex or 1])
    runs = re.findall(rf"(?<!be )adjusted (?:on )?((?:{DATE}(?:,? and (?:on )?|, )?){{1,20}})", prose)
    return dates | {"adjusted": sorted({day(text) for run in runs for text in re.findall(DATE, run)})}


def expiration(prose: str) -> str | Gap:
    match = re.search(rf"expiration processing (?:on|for) ({DATE})", prose, re.IGNORECASE)
    return day(match[1]) if match else Gap("the date of the expiration was not found")


def citations(prose: str, own: str) -> Fields:
    """A memo that is cited for a rule, such as acceleration, is neither followed nor replaced."""
    found: dict[str, set[int]] = {"follows": set(), "replaces": set()}
    for match in _CITATION.finditer(prose):
        lead = prose[max(0, match.start() - 700) : match.start()]
        numbers = set(map(int, re.findall("[0-9]+", match[1]))) - {int(own)}
        if re.search(r"(?i)\b(?:replac|supersed|correct|updat)[a-z]{1,4} [A-Za-z ]{0,40}$", lead[-60:]):
            found["replaces"] |= numbers
        elif _EARLIER.search(lead) and not re.search("(?i)accelerat", lead[-200:]):
            found["follows"] |= numbers
    return {name: [Figure(number) for number in sorted(numbers)] for name, numbers in found.items()}


def earlier_deliverables(prose: str) -> Iterator[tuple[str, list[Item | Gap]]]:
    """Each "the deliverable became ..." that is read to its end, with the text that leads up to it."""
    since = 0
    for match in re.finditer(_BECAME, prose):
        cursor = Cursor(prose, match.end())
        items = read_lines(cursor)
        ended = cursor.take(r"\.|\((?i:see) ") or is_prose(cursor.ahead())
        whole = items and ended and all(isinstance(x, Item) and x.line.get("undetermined") != "" for x in items)
        yield prose[max(since, match.start() - 300) : match.end()], items if whole else []
        since = cursor.at


def wrong_earlier_sums(prose: str) -> Iterator[Gap]:
    for match in re.finditer(_BECAME, prose):
        yield from (x for x in read_lines(Cursor(prose, match.end())) if isinstance(x, Gap) and x.reason == WRONG_SUM)


def delays(prose: str) -> Iterator[tuple[str, str]]:
    """`cash` or `all`, with the sentence that says so."""
    for match in re.finditer(rf"(?i:will delay (?:the )?settlement) ({_SENTENCE})", prose):
        yield "cash" if re.match(r"(?:of|for) (?:only )?(?:the )?cash\b", match[1]) else "all", match[0]
    for sentence in split_sentences(prose):
        if (passive := _DELAYED.search(sentence)) and not re.search(
            r"(?i)\b(?:if|no|not)\b", sentence[: passive.end()]
        ):
            cash = re.search(
                r"(?i)\bcash (?:portion|component|part|amount|in lieu)|\b(?:of|only) the cash\b", passive[0]
            )
            yield "cash" if cash else "all", sentence


def delay_is_over(prose: str) -> str:
    """The sentence that ends an earlier memo's delay."""
    match = re.search(_DELAY_IS_OVER, prose, re.IGNORECASE)
    return match[0] if match else ""


def untold_terms(prose: str, strikes_change: bool, right_left_out: bool) -> Iterator[Gap]:
    """Sentences that change a figure of the terms from outside them. What a right that is left out pays does not."""
    for match in re.finditer(rf"(?i:\bnotes? ?:) ?{_SENTENCE}", prose):
        about_the_right = right_left_out and re.search(CONTINGENT_RIGHT, match[0][:80])
        if re.search(r"\$ ?[0-9.]|[0-9] ?%", match[0]) and not about_the_right:
            yield Gap("this note has a figure, and may change the terms", match[0])
    change = re.search(rf"(?i:strikes?(?: prices?)? will be (?:reduced|decreased|divided) by) {_SENTENCE}", prose)
    if change and not strikes_change:
        yield Gap("this sentence changes strikes, but the terms give no new strikes", change[0])


def acceleration(text: str) -> str | bool | Gap:
    if match := re.search(_ACCELERATED_TO, text):
        later = re.search(rf"(?i)dates? (?:are|is) after ({DATE})", text[max(0, match.start() - 100) : match.start()])
        if later and day(later[1]) != day(match[1]):
            return Gap("the memo gives two dates for the acceleration", f"{later[1]}, {match[1]}")
        return day(match[1])
    mentions = list(
        re.finditer(r"(?i)(\b(?:no|not) (?:be )?(?:subject to )?(?:an? )?)?acceleration of (?:the )?expiration", text)
    )
    return bool(mentions) and not any(mention[1] for mention in mentions)
