"""What the company did, from the memo's sentences alone.

The deliverable is never consulted: an event worked back from it would always pass the check.
Where the telling is not plain, there are no events, and the record takes its terms as printed.
"""

import re
from fractions import Fraction

from ..catalog.occ_list.grammar import Cursor, Figure
from ..contracts.numbers import exact
from .amounts import AMOUNT, amount, printed_as
from .cancellations import read_removals
from .lines import NAME, SECURITY, ticker_of
from .mergers import (
    CONTINGENT_RIGHT,
    CONVERSION,
    delivered_rights,
    is_full_liquidation,
    read_mergers,
    right_is_left_out,
)
from .patterns import DOLLARS, NUMBER, TICKER, Fields, figure
from .provisos import in_order, with_fractions
from .story import ConflictError, NotPlainError, Story, Told, known

_FOR = rf"(?P<new>{AMOUNT})[ -]?(?:for|:|to(?=[ -](?:1|one) reverse))[ -]?(?P<old>{AMOUNT})"
_KIND = r"(?P<kind>(?:reverse |forward )?(?:stock |share |unit |AD[RS] )?split|(?:share |stock )?consolidation)"
_SPLITS = (
    rf"{_FOR} {_KIND}",
    rf"{_KIND}(?: of [^.0-9]{{1,60}}?)?,? (?:(?:at|in|with) a ratio of|ratio (?:is|of|will be)|of|on a) {_FOR}",
)
_COMBINED = (
    rf"(?:every|each) (?P<old>{AMOUNT}) (?:(?!for )[^ ]{{1,30}} ){{0,10}}?(?:shares|units)"
    rf"(?: (?!for )[^ ]{{1,30}}){{0,8}}? (?:be|are|were) (?:[a-z]{{1,13}} )?"
    rf"(?P<kind>combined|consolidated) into (?P<new>{AMOUNT})"
)
_PERCENT = rf"({AMOUNT})(?: ?%| percent)"
_DIVIDEND = (
    r"(?i:(?:special|extraordinary|one-time|bonus),? (?:one-time )?(?:cash )?(?:dividend|distribution)"
    r"|(?:cash|capital gains?|liquidating) distribution|return of capital)"
)
# Neither a total in millions nor another country's dollars is what a share adds to the deliverable.
_MONEY = (
    rf"(?P<about>(?:an? )?(?:approximate(?:ly)?|about|estimated) )?"
    rf"(?:(?:US)?\$ ?(?P<dollars>{NUMBER})|(?P<cents>{AMOUNT})[ -]cents?\b)"
    r"(?! \(?(?i:[mb]illion|canadian|australian|hong kong|singapore|new zealand|CAD|CDN|AUD|HKD|SGD|NZD)\b)"
)
_DIVIDENDS = (
    rf"{_DIVIDEND}(?i: in the amount)? of {_MONEY}",
    rf"(?<![A-Za-z]){_MONEY}(?:[ -](?:per|a)[ -](?:{TICKER} )?(?i:(?:common )?share|unit|ADS))? {_DIVIDEND}(?! of \$)",
)
_GIVEN = (
    rf"(?P<rate>{AMOUNT}) (?:of (?:an?|one) |an? )?"
    rf"(?:{SECURITY}|(?:[a-z-]{{1,20}} )?(?:(?i:contingent value) )?(?P<claim>(?i:right|warrant))s?)"
)
_HELD = (
    rf"(?:(?P<per>{AMOUNT}) )?(?:shares? of )?"
    r"(?:(?:pre|post)-(?:reverse[ -])?(?:split|consolidation) |\(?(?i:old|new|existing|outstanding)\)? )?"
    rf"(?:{NAME} \((?P<of_named>{TICKER})\)|(?P<of>{TICKER}))"
)
_RATIOS = (
    rf"{_GIVEN}(?: will be distributed)? (?:for|per)(?: each| every)? {_HELD}",
    rf"For (?:each|every) {_HELD}[A-Za-z ]{{0,40}},[A-Za-z ]{{1,40}}? (?:receives?|gets?|given) {_GIVEN}(?=\.|$)",
)
_RENAME = (
    r"(?:chang(?:es?|ed|ing) (?:its|their) [^().]{0,40}symbol|(?<!option )symbol (?:will )?change)[^().]{0,20}? to "
)


def read_events(story: Story) -> list[Fields]:
    """Raises ConflictError where the telling contradicts itself."""
    try:
        splits = list(_splits(story))
        mergers = list(read_mergers(story, {split["of"] for _, split in splits}))
        # A split whose ratio was not read is still told as a conversion, which is no merger.
        if mergers and not splits and re.search(r"(?i)split\b(?!-)|consolidation", story.topic):
            raise NotPlainError
        told = [*splits, *mergers, *_retold_splits(story, splits)]
        told += [*_dividends(story), *_distributions(story), *_prices(story), *_renames(story)]
    except NotPlainError:
        return []
    events = in_order(told or list(read_removals(story)), story)
    kinds = [(event["type"], event["of"]) for event in events if event["type"] != "distribution"]
    if len(kinds) != len(set(kinds)) or not _rights_accounted_for(events, story):
        return []
    return [with_fractions(event, story) for event in events]


def _rights_accounted_for(events: list[Fields], story: Story) -> bool:
    """A contingent value right is either left out of the deliverable, or comes from one of the events."""
    return set(delivered_rights(story)) <= {ticker for event in events for ticker in event.get("shares", ())}


def _splits(story: Story) -> Told:
    """The subject may give the ratio too. Every telling must agree. A split may be paid as a stock dividend."""
    rates: dict[tuple[str, str], Fraction] = {}
    for text in (story.prose, story.topic):
        found = [(x, _split(x)) for pattern in (*_SPLITS, _COMBINED) for x in re.finditer(pattern, text, re.IGNORECASE)]
        for match in re.finditer(rf"(?i){_PERCENT} stock dividend|stock dividend of {_PERCENT}", text):
            found.append((match, {"type": "stock_dividend", "percent": amount(match[1] or match[2])}))
        for match, event in found:
            at = match.start() if text is story.prose else len(story.prose)
            key, rate = (event["type"], story.ticker_before(at)), _rate(event)
            if rate in (rates.get((kind, key[1])) for kind in ("split", "stock_dividend")):
                continue
            if key not in rates:
                rates[key] = rate
                yield at, {"type": event["type"], "of": key[1]} | event
            else:
                raise ConflictError("the memo gives two different ratios", match[0])


def _split(match: re.Match[str]) -> Fields:
    new, old = amount(match["new"]), amount(match["old"])
    if re.search("(?i)reverse|consolidation", match["kind"]) and Fraction(new) > Fraction(old):
        new, old = old, new
    if not Fraction(old):
        raise ConflictError("this is not a valid ratio", match[0])
    return {"type": "split", "ratio": Figure(f"{new}-for-{old}")}


def _rate(event: Fields) -> Fraction:
    """New shares for each old one."""
    if "percent" in event:
        return 1 + Fraction(event["percent"]) / 100
    new, old = map(Fraction, event["ratio"].split("-for-"))
    return new / old


def _retold_splits(story: Story, splits: list[tuple[int, Fields]]) -> Told:
    """A reverse split is told again as a conversion, which may bring a new ticker."""
    rates = {split["of"]: _rate(split) for _, split in splits}
    for match in re.finditer(CONVERSION, story.prose):
        of, cursor = ticker_of(match), Cursor(story.prose, match.end())
        if of in rates and (rate := cursor.take(AMOUNT)) and (to := story.security(cursor)):
            if not printed_as(rates[of], amount(rate[0])):
                raise ConflictError("this is not the split's ratio", story.prose[match.start() : cursor.at])
            if to != of:
                yield match.start(), {"type": "rename", "of": of, "to": to}


def _dividends(story: Story) -> Told:
    """The terms for the strike, not the deliverable, show OCC's method: cash is added unless they cut the strike."""
    for match in (x for pattern in _DIVIDENDS for x in re.finditer(pattern, story.prose)):
        if "liquidating" in match[0].lower() and is_full_liquidation(story):
            continue
        dollars = (
            figure(match["dollars"]) if match["dollars"] else Figure(exact(Fraction(amount(match["cents"])) / 100))
        )
        event: Fields = {"type": "cash_dividend", "of": story.ticker_before(match.start()), "amount": dollars}
        if re.match(
            r"[^:]{0,200}?(?:paid|payable) (?:only )?in (?:\w{1,12} ){0,2}shares", story.prose[match.end() :][:300]
        ):
            yield match.start(), event | {"type": "dividend_in_shares"}
            continue
        method = "reduce_strike" if "strike_reduction" in story.terms else "add_cash"
        details = {"method": method, "approximate": bool(match["about"]), "strikes_reduced_on": story.terms.get("on")}
        yield match.start(), event | details


def _distributions(story: Story) -> Told:
    if not re.search("(?i)distribut|sp[iu]n[ -]?off", f"{story.topic} {story.prose}"):
        return
    for match in (x for pattern in _RATIOS for x in re.finditer(pattern, story.prose)):
        if right_is_left_out(story) and re.search(f"{CONTINGENT_RIGHT}|(?i:rights?) (?:will|for|per)", match[0]):
            continue
        if match["claim"]:
            claims = story.of_class(match["claim"])
            new = known(claims[0] if len(claims) == 1 else "")
        else:
            new = ticker_of(match)
        rate, per = amount(match["rate"]), Fraction(amount(match["per"] or "1"))
        if not per:
            raise NotPlainError
        shares = {new: rate if per == 1 else Figure(exact(Fraction(rate) / per))}
        yield match.start(), {"type": "distribution", "of": match["of_named"] or match["of"], "shares": shares}


def _prices(story: Story) -> Told:
    for match in re.finditer(rf"price of {DOLLARS} per (?:whole )?{SECURITY}", story.prose):
        if re.search("(?i)cash.in.lieu", f"{story.topic} {story.sentence(match.start())}"):
            yield match.start(), {"type": "cash_in_lieu", "of": ticker_of(match), "price": figure(match[1])}


def _renames(story: Story) -> Told:
    for move in story.underlying:
        if move.new not in ("", move.old):
            yield len(story.prose), {"type": "rename", "of": move.old, "to": move.new}
    for match in re.finditer(_RENAME, story.prose) if not story.underlying else ():
        lead = story.sentence(match.start()).partition(match[0])[0]
        of = next(reversed(re.findall(rf"\(({TICKER})\),? (?:will|has|is|announced|changed)\b", lead)), story.ticker)
        rest = Cursor(story.prose[match.end() : match.end() + 300].replace('"', ""))
        if (to := story.security(rest)) != of:
            yield match.start(), {"type": "rename", "of": known(of), "to": known(to)}
