"""Figures that a memo prints twice, where the record has a place for only one. The build's check cannot see these."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from math import prod

from ..catalog.occ_list.grammar import DATE, roots_in
from ..contracts.numbers import CENT, ZERO, rounded
from .effective import adjustment_dates
from .groups import Group
from .layout import Section
from .lines import SECURITY, Item, ticker_of
from .mergers import CONTINGENT_RIGHT, is_election, right_is_left_out
from .patterns import DOLLARS, NUMBER, Fields, Gap, figure, stem
from .story import Story

_GIVEN = r"(?:receives?|received|gets?|into|for|is|of|and|plus|,) (?:approximately )?"


def wrong_sums(prose: str) -> Iterator[Gap]:
    """Working such as `0.3333 x $18.00 = $6.00`. A factor with four decimals may have been rounded."""
    for match in re.finditer(rf"(?<![-+x/] )(?<![A-Za-z$])\$?({NUMBER}) x \$?({NUMBER}) = \$?({NUMBER})", prose):
        first, second, total = (Fraction(figure(text)) for text in match.groups())
        slack = second / 10_000 if len(match[1].partition(".")[2]) > 3 else 0
        if abs(first * second - total) > slack + CENT:
            yield Gap("this calculation does not add up", match[0])


def example_holds(working: str, result: str, prices: Sequence[str], formula: str) -> bool:
    """`0.03 (20.00) + 0.06` must give the result, from the prices before it and the factors of the formula."""
    terms = [_numbers(term) for term in working.split("+")]
    used, given = [x for term in terms for x in term], [*map(Fraction, prices), *_numbers(formula)]
    if len(used) == len(given) and sorted(used) != sorted(given):
        return False
    nested = re.search(r"\([^()]*\+", working)
    return bool(nested) or abs(sum(map(prod, terms)) - Fraction(result)) <= CENT * len(terms)


def _numbers(text: str) -> list[Fraction]:
    return [Fraction(figure(x)) for x in re.findall(rf"(?<![A-Z]){NUMBER}(?![A-Z])", text)]


def differing_cusips(memo: Section) -> Iterator[Gap]:
    seen: dict[str, str] = {}
    for key, cusip in (pair for found in memo.all("cusips") for pair in found.items()):
        if key and seen.setdefault(key, cusip) != cusip:
            yield Gap(f"the memo gives two CUSIPs for {key}", f"{seen[key]}, {cusip}")


def stray_roots(roots: Collection[str], text: str) -> Iterator[Gap]:
    """A follow-up may label its root only in the header, and then name it in its sentences."""
    counts = Counter(roots_in(text))
    others = sorted(x for x in counts if x[-1].isdigit() and x not in roots)
    for root in sorted(x for x in roots if x[-1].isdigit() and x[0].isalpha() and counts[x] == 1):
        if like := [x for x in others if stem(x) == stem(root)]:
            yield Gap(f"the header names {root}, and the rest of the memo does not", "/".join(like))


def uneven_split(group: Group) -> Iterator[Gap]:
    """The record takes a 4-for-3 split's divisor and multiplier as printed, but one still follows from the other."""
    names = ("multiplier", "strike_divisor", "contracts_multiplier")
    multiplier, divisor, contracts = (x if isinstance(x := group.stated.get(name), str) else "1" for name in names)
    scaled = Fraction(multiplier) not in (1, 100) and Fraction(divisor) != 1
    if scaled and abs(Fraction(multiplier) * Fraction(contracts) - 100 * Fraction(divisor)) >= 1:
        yield Gap("the multiplier and the strike divisor disagree", f"{multiplier}, {divisor}")


def stray_dates(prose: str, ex: str | None, known: set[object]) -> Iterator[Gap]:
    """`known` are the days on which the terms say that something changes. A late memo tells of an ex-date past."""
    if ex and ex not in known and not re.search(rf"(?i)date was (?:on )?{DATE}", prose):
        yield Gap("the ex-date in the memo's sentences is not the date of its terms", ex)
    for date, sentence in adjustment_dates(prose):
        if date not in known:
            yield Gap("this is not the date of the memo's terms", sentence)


def first_day_gaps(group: Group, events: list[Fields], effective: object) -> Iterator[Gap]:
    """The record has no place for a dividend's one day in the deliverable."""
    dividend = next((event for event in events if event.get("strikes_reduced_on")), None)
    if dividend is None and group.stated.get("on") not in (None, effective):
        yield Gap(f"strikes change only on {group.stated['on']}, and the dividend that explains it was not read")
    elif dividend and (first := group.first_day):
        shares = _total(group.items, dividend["of"], "shares")
        added = _total(first.items, None, "cash") - _total(group.items, None, "cash")
        text = " ".join(x.text for x in first.items)
        if any(isinstance(x, Gap) for x in first.items) or rounded(added) != rounded(
            shares * Fraction(dividend["amount"])
        ):
            yield Gap("the first day's cash does not equal the dividend", text)
        elif _total(first.items, dividend["of"], "shares") != shares or first.on != effective:
            yield Gap("the first day's date or shares differ from the other terms", f"{first.on} {text}")


def unmet_rates(group: Group, story: Story) -> Iterator[Gap]:
    """Where no event was read, a contract on 100 shares must still deliver 100 times what a share is said to get."""
    text = f"{story.topic} {story.prose}".lower()
    reverse_alone = re.search("reverse|consolidation", text) and not re.search("distribut|spin|dividend|merge", text)
    if is_election(story) or (re.search("split|consolidation", text) and not reverse_alone):
        return
    rates: dict[str, list[re.Match[str]]] = {}
    for match in re.finditer(rf"{_GIVEN}(?=[0-9]*\.[0-9])({NUMBER}) (?:of (?:an?|one) )?{SECURITY}", story.prose):
        rates.setdefault(ticker_of(match), []).append(match)
    for ticker, told in rates.items():
        held = _total(group.items, ticker, "shares", "cash_in_lieu")
        slack = CENT if held % 1 else 1  # with no cash in lieu, the fraction may be rounded either way
        kept = 100 * (ticker == story.ticker)
        if held and all(abs(100 * Fraction(figure(x[1])) + extra - held) >= slack for x in told for extra in (0, kept)):
            yield Gap(f"the deliverable's {ticker} is not 100 times this amount per share", told[0][0].lstrip(", "))
    paid = list(re.finditer(rf"{_GIVEN}{DOLLARS}(?i:(?: net)?(?: in)? cash)", story.prose))
    cash = _total(group.items, None, "cash")
    if cash and paid and not re.search(r"(?i)\b(?:less|fees?|dividend|withh\w+|in lieu amount)\b", story.prose):
        amounts = [Fraction(figure(x[1])) for x in paid]
        if all(abs(x * times - cash) > CENT for x in (*amounts, sum(amounts)) for times in (1, 100)):
            yield Gap("the deliverable's cash is not 100 times this amount per share", paid[0][0].lstrip(", "))


def missing_right(story: Story) -> Iterator[Gap]:
    for sentence in story.sentences(CONTINGENT_RIGHT) if right_is_left_out(story) else ():
        denied = re.search(r"(?i)\b(?:not?|nor|neither|only)\b", sentence)
        if not denied and re.search(r"(?i)(?:included in|added to|part of) [^.]{0,40}deliverable", sentence):
            yield Gap("the deliverable has no line for this right", sentence)


def cut_short(group: Group, ends_untold: bool) -> Iterator[Gap]:
    """With no event and no formula, only its shape shows that a numbered deliverable has lost its last lines.

    `ends_untold` is whether the text stops at the deliverable, before it has told what it should.
    """
    numbered = [x.text for x in group.items if re.match(r"\(?[0-9]{1,2}(?:\)|\. )", x.text)]
    if numbered and not group.stated.get("formulas") and (len(group.items) == 1 or ends_untold):
        yield Gap("the memo seems to be cut short after this line", numbered[-1])


def _total(entries: list[Item | Gap], of: str | None, *kinds: str) -> Fraction:
    lines = [x.line for x in entries if isinstance(x, Item) and x.line.get("of") == of]
    return sum((_amount(line[kind]) for line in lines for kind in kinds if kind in line), ZERO)


def _amount(text: str) -> Fraction:
    """The check names a fraction like 1/0."""
    return ZERO if re.search("/0+$", text) else Fraction(text)
