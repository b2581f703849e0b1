"""What each share becomes in a merger. Where holders may choose, an option gets what those who do not choose get."""

import re
from fractions import Fraction

from ..catalog.occ_list.grammar import Cursor
from .amounts import AMOUNT, STARTS_AMOUNT, amount
from .cancellations import CANCELLED
from .lines import CLASS, SECURITY, UNKNOWN_FEES, WRONG_SUM, ticker_of
from .patterns import DOLLARS, TICKER, Fields, figure
from .story import ConflictError, NotPlainError, Story, Told, known

CONVERSION = (
    rf"[Ee]ach (?:existing |outstanding )?(?:share of )?{SECURITY}[a-z ]{{0,80}}? "
    r"(?:(?:converted into|exchanged for|redeemed for)(?: the right to receive)?|entitled to receive):? "
    r"(?:approximately )?"
)
_HOLDERS_GET = (
    r"(?:(?i:liquidating distribution|liquidation (?:proceeds|price|amount)|redemption price) (?:of|is|are|was|were) |"
    r"(?i:holders?)(?: of [^$0-9.;]{1,80}?)? (?:will |would )?(?:(?:be|are|were) entitled to )?(?:receive[sd]?|gets?) )"
    rf"(?:approximately )?(?={STARTS_AMOUNT})"
)
CONTINGENT_RIGHT = r"(?:(?i:contingent[ -](?:value[ -]|payment |consideration )?rights?)|\bCVRs?)\b"
_ELECTION = re.compile(
    r"(?i)\bnon-?elect|\bprorat|\belection (?:merger|deadline)|\b(?:may|could|can|not|to) elect\b|\b(?:no|an) election"
)
_NON_ELECTING = (
    r"(?i:\bnon-?electing\b|\b(?:who|that|which) (?:(?:did|do|does) not|fail(?:ed|s)? to) (?:make an? (?:valid )?)?"
    r"elect(?:ion)?|\b(?:(?:who|that|which) ma[dk]es?|for which) no (?:valid )?election)"
    r"(?:(?! (?i:elect))[^$0-9.;]|(?<=Inc)\.|(?<=Corp)\.){0,120}?"
    r"(?i:(?: receives?| received| gets?| got| converted into| exchanged for| determined to be| consists? of| is| was|"
    rf" will be|(?<=consideration) of|:)(?: the right to receive)?:? (?:approximately )?)(?={STARTS_AMOUNT})"
)
_EACH = rf"(?:,? ?(?:per|for each) (?:(?i:non-?electing|existing) )?(?:{SECURITY}|{CLASS})(?: held| owned)?)?"
_RIGHT = (
    rf"(?P<rights>{AMOUNT}|an?) "
    rf"(?:(?i:(?:non-?\s?)?(?:trans|trad)\w{{1,8}}|contractual|contingent(?= CVR)),? ){{0,2}}{CONTINGENT_RIGHT}"
    r'(?: \((?:an? |the )?"?CVRs?"?\))?'
)
_LEFT_OUT = re.compile(
    r"(?i)\bnon-?\s?(?:transfer|trad)|\b(?:cannot|can not|not) be (?:transferred|traded)|\bnot (?:transferr?|trad)able"
    r"|\bleft out\b|\bexcluded\b|\b(?:not|nor) (?:be )?(?:included|include|part of|added)\b"
)
_LETTERED = r"\(?(?:i{1,3}|[a-cA-C1-3])\)"
_MORE = (
    rf",? ?(?:plus|and) (?:approximately )?(?={STARTS_AMOUNT}|an? (?i:non|tra|cont|CVR)|{_LETTERED})"
    rf"|, (?={STARTS_AMOUNT}|{_LETTERED})"
)
_END = (
    r"\.|$|;|,? ?(?:with|and|plus) (?:no )?cash (?:paid )?(?:in lieu|for)"
    r"|,? (?:rounded (?:down|up)|with (?:any )?fraction)"
)


def is_election(story: Story) -> bool:
    return bool(_ELECTION.search(f"{story.topic} {story.prose}"))


def delivered_rights(story: Story) -> list[str]:
    """The tickers in the deliverable that may be a contingent value right of which the memo tells."""
    named = story.of_class(CONTINGENT_RIGHT)
    return named or (story.of_class("right") if re.search(CONTINGENT_RIGHT, story.prose) else [])


def right_is_left_out(story: Story) -> bool:
    """Whether the memo tells of a contingent value right that the option does not deliver."""
    mentions = list(re.finditer(CONTINGENT_RIGHT, story.prose))
    if story.undetermined:
        return any(_LEFT_OUT.search(story.prose[max(0, x.start() - 100) : x.end() + 200]) for x in mentions)
    return bool(mentions) and not delivered_rights(story)


def read_mergers(story: Story, split: set[str]) -> Told:
    """The shares of a `split` ticker are said to be converted too, but that is no merger."""
    called = _called(story)
    for at, event in _mergers(story, split):
        yield at, event | {"called": called}


def is_full_liquidation(story: Story) -> bool:
    """Whether the shares are paid out for good, which a liquidating distribution alone does not show."""
    text = f"{story.topic} {story.prose}"
    ends = re.search(r"(?i)\bliquidat(?:ion|ed?)\b|\bfinal liquidating", text)
    partly = re.search(r"(?i)\b(?:partial|initial|interim|first|further) (?:cash )?(?:liquidat|distribut)", text)
    still_delivered = story.ticker in story.securities
    return _called(story) == "liquidation" and bool(ends) and not (partly or still_delivered)


def _called(story: Story) -> str | None:
    """The memo's own word for the event, where that is not merger. The subject outranks the sentences."""
    for text in (story.topic, story.prose):
        if re.search(r"(?i)\bmerge|\bacqui", text):
            return None
        words = (("reorganization", r"\breorgani[sz]"), ("liquidation", r"\bliquidat(?!ion preference|\w+ trust)"))
        if found := [word for word, pattern in words if re.search(pattern, text, re.IGNORECASE)]:
            return found[0] if len(found) == 1 else None
    return None


def _mergers(story: Story, split: set[str]) -> Told:
    conversions = [x for x in re.finditer(CONVERSION, story.prose) if ticker_of(x) not in split]
    if story.undetermined or is_election(story):
        yield _elected(story, conversions)
        return
    for match in conversions:
        paid = _consideration(Cursor(story.prose, match.end()), story)
        yield match.start(), {"type": "merger", "of": ticker_of(match)} | paid
    if not conversions and not split and _is_merger(story):
        for match in re.finditer(_HOLDERS_GET, story.prose):
            paid = _consideration(Cursor(story.prose, match.end()), story)
            each = re.search(rf"(?:per|for each) (?:share of )?{SECURITY}", story.sentence(match.end()))
            yield match.start(), {"type": "merger", "of": known(ticker_of(each) if each else story.ticker)} | paid


def _is_merger(story: Story) -> bool:
    """In a spin-off too, holders are said to receive shares."""
    text = f"{story.topic} {story.prose}"
    if re.search(rf"(?:[Ss]hares|[Ss]tock|[Uu]nits)(?: will| have| has)? {CANCELLED}", story.prose):
        return True
    if _called(story) == "liquidation":
        return is_full_liquidation(story)
    return bool(re.search(r"(?i)\bmerge|\bacqui", text)) and not re.search("(?i)distribut|spin-?off|dividend", text)


def _elected(story: Story, conversions: list[re.Match[str]]) -> tuple[int, Fields]:
    merged = {ticker_of(match) for match in conversions} or {story.ticker}
    if len(merged) > 1:
        raise NotPlainError
    event = {"type": "merger", "of": known(merged.pop())}
    if story.undetermined:
        if not (
            conversions
            or re.search(r"(?i)\bmerge", f"{story.topic} {story.prose}")
            or is_election(story)
            or _called(story)
        ):
            raise NotPlainError
        return len(story.prose), event | {"undetermined": True}
    told = [
        (x.start(), _consideration(Cursor(story.prose, x.end()), story))
        for x in re.finditer(_NON_ELECTING, story.prose)
    ]
    if not told:
        raise NotPlainError
    at, paid = told[0]
    if other := next((place for place, terms in told if terms != paid), None):
        raise ConflictError("the memo gives two amounts for holders who do not elect", story.sentence(other))
    return at, event | paid


def _consideration(cursor: Cursor, story: Story) -> Fields:
    paid: Fields = {"shares": {}}
    while True:
        cursor.take(_LETTERED)
        if right_is_left_out(story) and cursor.take(_RIGHT):
            # What the right may pay takes up the rest of the sentence, unless more of the price follows at once.
            if cursor.take(rf",? ?(?:plus|and) (?={STARTS_AMOUNT}|{_LETTERED})"):
                continue
            cursor.take(r"(?:[^.]|\.(?! [A-Z]|$)){0,400}")
            break
        _add_part(paid, cursor, story)
        if not cursor.take(_MORE):
            break
    if fee := cursor.take(rf",? ?\(?less (?:an? |the )?(?:[A-Za-z ]{{1,40}} fees? of )?{DOLLARS}[A-Za-z ]{{0,50}}\)?"):
        paid["fee"] = figure(fee[1])
    cursor.take(UNKNOWN_FEES)
    if not cursor.take(_END) or not (paid["shares"] or "cash" in paid):
        raise NotPlainError
    return paid


def _add_part(paid: Fields, cursor: Cursor, story: Story) -> None:
    per_share = rf"(?: per (?:{TICKER} )?{CLASS})?"
    if net := cursor.take(rf"{DOLLARS} \({DOLLARS} less {DOLLARS}[A-Za-z ]{{1,40}}\)(?: net)? cash"):
        repeated, paid["cash"], paid["fee"] = "cash" in paid, figure(net[2]), figure(net[3])
        if Fraction(figure(net[1])) != Fraction(paid["cash"]) - Fraction(paid["fee"]):
            raise ConflictError(WRONG_SUM, net[0])
    elif cash := cursor.take(rf"{DOLLARS}{per_share}(?:(?i:,?(?: net)?(?: in)? cash)|(?= per| for each))"):
        repeated, paid["cash"] = "cash" in paid, figure(cash[1])
    elif len(rights := delivered_rights(story)) == 1 and (right := cursor.take(_RIGHT)):
        count = "1" if right["rights"] in ("a", "an") else right["rights"]
        repeated, paid["shares"][rights[0]] = rights[0] in paid["shares"], amount(count)
        cursor.take(rf"\({re.escape(rights[0])}\)")
    elif rate := cursor.take(AMOUNT):
        ticker = known(story.security(cursor))
        repeated, paid["shares"][ticker] = ticker in paid["shares"], amount(rate[0])
    else:
        raise NotPlainError
    if repeated:
        raise NotPlainError
    cursor.take(rf"(?:,? ?without interest)?{_EACH}(?:,? ?without interest)?")
