"""A deliverable's lines, as a memo lists them or tells them in a sentence."""

import re
from dataclasses import dataclass
from fractions import Fraction
from math import prod

from ..catalog.occ_list.grammar import Cursor
from ..contracts.numbers import rounded
from .patterns import DOLLARS, NEW, NUMBER, OPENERS, TICKER, Fields, Gap, figure

_UNITS = r"(?i:shares?|units?|rights?|warrants?|stock|receipts?|notes|interests|AD[RS]s?|ETNs?)\b"
CLASS = (
    rf"(?:(?!(?:{OPENERS}|{OPENERS.upper()})\b)(?:[A-Z][A-Za-z-]{{0,20}}|[0-9.]{{1,6}}%|common|ordinary) ){{0,6}}?"
    rf"{_UNITS}(?: (?:Units|Rights|Warrants)\b)?(?i: of beneficial inte[a-z]{{0,5}}| of common stock"
    r"| representing limited partner(?:ship)? interests?)?(?: \(AD[RS]s?\))?"
)
# With these words, a line says more than a name: "100 Rights to purchase Foo (FOO) Shares" is not 100 FOO.
_WORD = (
    r"(?!(?:to|for|per|each|lieu|less|plus|with|or|representing|will|has|is|are|fractional|shares?|Each|OCC)\b"
    r"|(?i:background|pricing|disclaimer) |(?i:delayed settlement)"
    r"|(?i:rights?|warrants?) [^(])(?:[^ ():$]{1,40}|\([A-Za-z.]{1,20}\),?)"
)
NAME = rf"(?!\(){_WORD}(?: {_WORD}){{0,17}}?"
_COUNT = r"(?P<count>[0-9]{1,3}(?:,[0-9]{3}){1,2}|[0-9]{1,7})(?:\.0{1,6})?"
_LISTED = (
    rf"{_COUNT} (?:{NEW} )?(?P<name>{NAME}) ?(?:{NEW} )?\((?!NEW\))\"?(?P<ticker>{TICKER})\"?\)"
    rf"(?!(?: [A-Za-z.,]{{1,20}}){{1,2}} \((?!NEW\)|AD[RS]\)){TICKER}\))(?: {NEW})?(?: (?P<class>{CLASS}))?"
)
_KNOWN_CLASS = (
    r"(?:(?:Class|Series) [A-Z] )?(?:(?:Common|Ordinary|Preferred|American Deposit[ao]ry) (?:Shares?|Units?|Stock)"
    r"|(?:Subscription |Contingent Value )?Rights?|Warrants?|Units?)\b"
)
_UNLISTED = rf"{_COUNT} (?:{NEW} )?(?:(?P<name>{NAME}) )??(?P<class>{_KNOWN_CLASS})"
_ROUGHLY = r"(?:(?i:approximately|approx\.?|an approximate|about|an estimated|estimated) |~ ?)"
_ABOUT = rf"(?P<about>{_ROUGHLY})?"
_FRACTION = (
    rf"(?i:cash[ -]in[ -]lieu of) {_ABOUT}(?:an? )?(?P<amount>[0-9]{{1,6}}/[0-9]{{1,6}}|{NUMBER})"
    r"(?i: of an?)?(?i: fractional)?(?i: (?:shares?|units?) of)?"
)
# In "Depositary Shares (ADS)" the brackets hold no ticker.
_NO_CLASS = r"(?!(?:(?<=Share)|(?<=Shares)|(?<=Receipt)|(?<=Receipts)) \(AD[RS]\))"
SECURITY = (
    rf"(?:{NEW} )?(?:{NAME}{_NO_CLASS} \((?P<named>{TICKER})\)|(?!AD[RS]s?\b(?! {_UNITS}))(?P<ticker>{TICKER}))"
    rf"(?: {NEW})?(?: {CLASS})?"
)
_CASH = rf"{_ABOUT}\$ ?(?P<amount>{NUMBER})(?i:(?: in| net| total)? cash\b)"
_WORKING = (
    rf"\(\(?(?:{_ROUGHLY})?(?:(?:US)?\$ ?[0-9.]|[0-9,.]{{1,12}} (?:[A-Za-z]{{1,9}} )?[xX] )"
    r"(?:[^()]|\([A-Za-z. ]{1,20}\)|\)(?= ?[xX])){0,120}\)"
)
_ESTIMATE = rf"{_ABOUT}\$ ?(?P<amount>{NUMBER}) (?i:in value|worth) of {SECURITY}"
_OPEN = r"(?i:\bnon-?elect|to be (?:determined|announced)|not yet (?:been )?(?:known|determined)|undetermined|\bTBD\b)"
_BARE_OPEN = (
    r"(?i:(?:the (?:new |final )?deliverable (?:is|has|will) )?"
    r"(?:(?:yet )?(?:to )?be (?:determined|announced)|not yet (?:been )?(?:known|determined)|undetermined|TBD))\b\.?"
)
_PARAGRAPH = r"(?i:note:)|(?:Background|BACKGROUND|Pricing|PRICING|Delayed Settlement|DELAYED|OCC will|Cash will)\b"
_FEE = rf",? ?less (?:an? |the )?{DOLLARS}(?: [A-Za-z]{{2,14}}){{0,3}}? fees?\b"
UNKNOWN_FEES = (
    r"(?i:,? ?(?:and )?\(?less(?: (?:any|all|additional|applicable|other|AD[RS]|cancell?ation|depositary|and(?:/or)?|"
    r"or|less|(?:fees?|withholdings?|tax(?:es)?|expenses),?)\b){1,10}(?:,? if (?:any|applicable))?\)?)"
)
WRONG_SUM = "the sum in brackets does not equal the cash amount"


@dataclass
class Item:
    """`line` is the record's line; its `of` is empty where the memo names no ticker."""

    line: Fields
    name: str = ""
    share_class: str = ""
    delayed: bool = False
    less_fees: bool = False
    text: str = ""


def understood(entries: list[Item | Gap]) -> list[Item]:
    return [entry for entry in entries if isinstance(entry, Item)]


def read_lines(cursor: Cursor) -> list[Item | Gap]:
    items: list[Item | Gap] = []
    last = 0
    while True:
        before = cursor.at
        cursor.take(r"[,;.]? ?(?:and |plus |- )?")
        start = cursor.at
        mark = cursor.take(r"\(?([0-9]{1,2})(?:\) ?|\. )")
        number = int(mark[1]) if mark else 0
        item = _line(cursor) if mark or not last else None
        if (number == 1 and items) or not (mark or item):
            cursor.at = before
            return items
        if mark and number != last + 1:
            items.append(Gap(f"line {last + 1} of the deliverable is missing"))
        last = number
        # Whatever stands between this line and the next number belongs to this line.
        following = re.search(rf"(?<![^ ])(?<!x )\(?(1|{number + 1})\) ", cursor.ahead(600)) if mark else None
        if following and following[1] != "1":
            between = cursor.ahead(600)[: following.start()]
            if item is None or between.strip(" ,;.-") not in ("", "and", "plus"):
                cursor.take(re.escape(between.strip()))
                item = None
        elif item is None:
            cursor.take(r".{0,200}?(?:\.(?= [A-Z])|$)|.{0,200}")
        text = cursor.text[start : cursor.at].strip()
        if item:
            item.text = text
        items.append(item or Gap(_doubt(text), text))


def _doubt(text: str) -> str:
    cash = re.search(rf"{_CASH} ?(?P<working>{_WORKING})", text)
    if cash and not _adds_up(cash["working"][1:-1], Fraction(figure(cash["amount"]))):
        return WRONG_SUM
    return "this line was not understood"


def _line(cursor: Cursor) -> Item | None:
    start = cursor.at
    item = _undetermined(cursor) or _fraction(cursor) or _estimate(cursor) or _cash(cursor) or _shares(cursor)
    if item is None:
        cursor.at = start
        return None
    item.less_fees = bool(cursor.take(UNKNOWN_FEES))
    item.delayed = bool(cursor.take(r"(?i:,? ?\(?subject to delayed settlement\)?)"))
    cursor.take(r"(?i:\(see (?:the )?(?:note|below)(?: below)?\))")
    cursor.take(r'(?i:\((?:the )?"?non-?electing"? (?:merger )?consideration\))')
    return item


def _undetermined(cursor: Cursor) -> Item | None:
    """What 100 shares get in a merger, not yet known. The count is empty where the memo prints none."""
    ahead = cursor.ahead(400)
    if not re.match(rf"{_BARE_OPEN} ?\(", ahead) and cursor.take(_BARE_OPEN):
        return Item({"undetermined": "", "of": ""})
    if not re.search(_OPEN, ahead):
        return None
    text = re.split(rf"(?<!\bInc)(?<!\bCorp)\.(?: |$)| \(?[0-9]{{1,2}}\) | (?={_PARAGRAPH})", ahead)[0]
    text = re.sub(r",? (?:with|and) cash (?:paid )?in lieu .*", "", whole := text)
    counts = re.findall(r"(?<![A-Za-z0-9])[0-9][0-9,.]*(?![A-Za-z0-9])", text)
    held = rf"(?:(?:{NAME} \({TICKER}\)|{TICKER}) )?(?:Common |Ordinary )?(?i:share|unit)"
    counted = re.search(rf"{_COUNT}(?: ?(?:[xX]|times) |[- ]{held})", text)
    told = re.search(r"(?i)consideration|\bnon-?elect", text) and re.search(_OPEN, text)
    more = len(counts) != bool(counted) or re.search(r"(?i)\$|\b(?:plus|less|and(?!/or))\b", text)
    if not told or more or len(text) > 350 or re.match(_LISTED, text):
        return None
    cursor.take(re.escape(whole))
    return Item({"undetermined": figure(counted["count"]) if counted else "", "of": ""})


def _shares(cursor: Cursor) -> Item | None:
    match = cursor.take(_LISTED) or cursor.take(_UNLISTED)
    if match is None:
        return None
    name, share_class = match["name"] or "", match["class"] or ""
    share_class = re.sub("(?<=Beneficial )Inte[a-z]*", "Interest", share_class)  # the margin cuts it short
    if not share_class and (ending := re.search(rf" ({_KNOWN_CLASS})$", name)):
        name, share_class = name[: ending.start()], ending[1]
    return Item({"shares": figure(match["count"]), "of": match.groupdict().get("ticker", "")}, name, share_class)


def _fraction(cursor: Cursor) -> Item | None:
    match = cursor.take(_FRACTION)
    if match is None:
        return None
    security = cursor.take(SECURITY)
    if security is None:
        cursor.take(rf"(?:{NEW} )?{CLASS}")
    line: Fields = {"cash_in_lieu": figure(match["amount"]), "of": ticker_of(security) if security else ""}
    if match["about"]:
        line["approximate"] = True
    if fee := cursor.take(_FEE):
        line["fee"] = figure(fee[1])
    return Item(line)


def _cash(cursor: Cursor) -> Item | None:
    match = cursor.take(_CASH) or cursor.take(rf"{_ABOUT}\$ ?(?P<amount>{NUMBER})(?= ?\(| [0-9]{{1,2}}\) |$)")
    if match is None:
        return None
    line: Fields = {"cash": figure(match["amount"])}
    if match["about"]:
        line["approximate"] = True
    working = cursor.take(_WORKING)
    if working and re.search(r"(?i)approx|about|estimated|~", working[0]):
        line["approximate"] = True
    return Item(line) if working is None or _adds_up(working[0][1:-1], Fraction(line["cash"])) else None


def _adds_up(working: str, total: Fraction) -> bool:
    """`$850.00 + $0.85` and `$90.00 a share x 100` are tested. Other working is taken on trust."""
    if re.search(r"\b(?:less|minus|plus|net)\b", working):
        return True
    for sign, combine in ((r"\+", sum), (r"(?<![A-Za-z])[xX](?![A-Za-z])", prod)):
        parts = [re.fullmatch(rf"[A-Za-z.~ ]*?\$? ?({NUMBER})[A-Za-z(). ]*", x) for x in re.split(sign, working)]
        if len(parts) > 1 and all(parts):
            return rounded(Fraction(combine(Fraction(figure(x[1])) for x in parts if x))) == rounded(total)
    return True


def _estimate(cursor: Cursor) -> Item | None:
    match = cursor.take(_ESTIMATE)
    if match is None:
        return None
    line: Fields = {"estimated_value": figure(match["amount"]), "of": ticker_of(match)}
    if rate := cursor.take(rf"\({_ROUGHLY}?{DOLLARS}[a-z ]{{0,40}} x [0-9,]{{1,9}}\)"):
        if not _adds_up(rate[0][1:-1], Fraction(line["estimated_value"])):
            return None
        line["per_share"] = figure(rate[1])
    cursor.take(
        rf",? ?(?:with|and|plus) cash (?:paid )?in lieu of (?:any )?fractional (?:{TICKER} )?{CLASS}(, if any)?"
    )
    return Item(line)


def ticker_of(security: re.Match[str]) -> str:
    return security["named"] or security["ticker"]
