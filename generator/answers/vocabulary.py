"""The conditions and blanks that each section of the table of lines may use, and what they mean.

A blank is also a condition, which holds when the blank has a value.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property


@dataclass(frozen=True)
class Vocabulary:
    """Each key holds one or more names, and its value says what they mean."""

    condition_meanings: Mapping[str, str]
    blank_meanings: Mapping[str, str]

    @cached_property
    def blanks(self) -> frozenset[str]:
        return frozenset(" ".join(self.blank_meanings).split())

    @cached_property
    def names(self) -> frozenset[str]:
        return self.blanks | frozenset(" ".join(self.condition_meanings).split())

    def __or__(self, other: "Vocabulary") -> "Vocabulary":
        conditions = {**self.condition_meanings, **other.condition_meanings}
        return Vocabulary(conditions, {**self.blank_meanings, **other.blank_meanings})


_FULL = Vocabulary({"full": "This is the full answer, not the brief one"}, {})

_CONTRACT = Vocabulary(
    {
        "from_memo given estimate": "The terms are a memo's, the reader's own, or estimated from an event",
        "standard adjusted anticipated": "No memo changed the contract, a memo did, or a memo only expects to",
        "standard_assumed multiplier_assumed side_assumed": "That was not given, and is assumed",
        "conditional": "The terms are anticipated or estimated",
        "future european": "The contract is a future, or a European FLEX option",
        "nonstandard": "It delivers something other than 100 shares, or its multiplier is not 100",
        "over_100_shares": "It delivers more than 100 shares of one security, and nothing else",
        "cash_only pays_cash_only": "It delivers no securities; and it delivers cash, not nothing",
        "tradable": "It is not standard, and it still delivers securities",
        "undetermined has_fraction": "Its terms are not yet determined; it has a pending fraction of a share",
        "plain": "The strike is compared with one stock's price, unchanged",
        "manual_exercise": "OCC has stopped automatic exercise",
        "delayed_cash delayed_all": "The cash, or the whole deliverable, settles late",
        "acceleration_unknown": "Later expirations are brought forward to a date that is not known",
        "estimated_dividend small_dividend": "The event is a dividend that is adjusted for, or one that is too small",
    },
    {
        "root named old_root company": "The root; the same with a space after it; the root before; the company",
        "memo memo_date memo_url copied_from": "The memo, and `copy` or `summary` if it was read from one",
        "event cause start": "All that made these terms, the latest event alone, and the day that they start",
        "what_changed contracts_change strikes_change estimated_change": "What happened to the count and the strike",
        "deliverable delivered_before multiplier": "What one contract delivers, what it did before, and its multiplier",
        "delivers_verb would": "`delivers` or `would deliver`; `would` and a space, if the terms are conditional",
        "formula occ_formula": "The price that a strike is compared with, in words and as OCC writes it",
        "waits_for rights_expire later_expirations": "What a delay waits for, and two dates",
        "conflict departs note": "A conflict between memos, why OCC departed from its rule, and the record's note",
        "other_terms other_root other_multiplier other_memo other_url": "The catalog's terms, if the reader's differ",
    },
)

_OPTION = Vocabulary(
    {
        "status": "This is the calculator's short result",
        "is_option own_option": "There is a strike; and it is the reader's own",
        "example_strike example_prices": "The strike, or the prices, are made up",
        "call put long short several": "The side, the direction, and whether there is more than one contract",
        "buys sells": "On exercise the reader pays the exercise amount, or receives it",
        "converted strike_kept": "An adjustment changed the root, strike or count; the strike is the same",
        "several_memos": "More than one memo changed the position",
        "valued": "Every price is known",
        "in at out may_be_in": "The option is in, at or out of the money; it is in the money or has no verdict",
        "no_threshold no_break_even": "No price puts the option at the money, or makes it break even",
        "made lost flat": "The option ends with a profit, a loss, or neither",
        "rounding_decides strike_tie": "A figure, or the new strike, rests on the assumed rule for rounding",
        "expired_earlier expires_later": "An adjustment falls between this option's expiry and the first option's",
    },
    {
        "number": "The option's place in the position",
        "position long_position new_position old_position": "The option after `your`, in three other forms",
        "contracts s is side strike symbol": "The count, a plural s, `is` or `are`, the side, the strike, the symbol",
        "direction more_or_less": "`above` and `more` for a call, `below` and `less` for a put",
        "causes changed_on first_ahead": "What changed the position and when, and the day of its next change",
        "earlier_strike earlier_count earlier_day earlier_cause": "What the option was before the memo",
        "expiry expires on_expiry accelerated_to": "The symbol's expiry, the real one, it in brackets, an earlier one",
        "last_day": "The real expiry where it is known, and else the symbol's",
        "prices with_prices at_that_price others": "The known prices, and clauses about them",
        "price working future_working": "The price that the strike is compared with, and its sum",
        "position_delivers value worth": "What the whole position delivers, its worth, and a clause that gives it",
        "amount amount_each amount_sum": "The exercise amount, that of one contract, and its sum",
        "gain quote quote_amount": "The holder's gain on exercise, the same as a quote, and that quote in dollars",
        "solved threshold break_even target": "The security solved for, two of its prices, the formula's break-even",
        "premium premium_sum profit": "The premium in dollars, its sum, and the profit or loss without a sign",
        "likely_quote quote_typed quote_as_dollars": "For a premium typed in dollars: the quote, and what was typed",
    },
)

_PORTFOLIO = Vocabulary(
    {
        "has_legs has_shares any_converted": "There are further options; shares; an adjustment changed some option",
        "any_adjusted": "Some option has the terms of a memo",
        "all_covered partly_covered none_covered": "How far the shares cover the short calls and long puts",
        "cover_not_needed cover_is_cash cash_due": "No option delivers; none delivers shares; cash is also due",
        "total_made total_lost total_flat": "The whole position ends with a profit, a loss, or neither",
        "shares_made shares_lost shares_flat shares_changed": "The same of the shares; an event changed them",
        "expiries_differ needs_premium needs_cost": "Why there is no total",
    },
    {
        "old_positions new_positions unmatched": "All the options before and after, and two that do not offset",
        "total at_prices most_profit most_loss": "The total without a sign, its prices, and its limits if it has them",
        "varied others_fixed break_evens": "The security whose price is varied, a clause, and the break-even prices",
        "delivering covered_count needed held_shares shortfall": "The options that deliver, and their cover",
        "shares_given holdings shares_unknown": "The shares before and after, or the day since which they are unknown",
        "shares_value shares_cost shares_profit with_cash": "Their worth, cost and profit, and a clause on their cash",
        "are became": "`are` and `became`, or their forms for an estimate",
    },
)

_LINE = Vocabulary(
    {"shares_line fraction_line cash_line estimate_line undetermined_line no_lines": "The kind of line, or none"},
    {"count dollars ticker unit s about": "Its amount, its security, `share` or another unit, a plural s, `about`"},
)
_PENDING = Vocabulary(
    {}, {"before_fee settled_cash settled_total settled_memo": "A clause on a fee, and the cash that a later memo set"}
)
_CHANGE = Vocabulary(
    {"done ahead strike_unknown": "The change is made, is still to come, or leaves a strike that only OCC knows"},
    {"day memo cause new_position deliverable": "Its day, memo and event, and the position and deliverable after it"},
)
_NOTE = Vocabulary(
    {}, {"dropped rounded_up whole ticker unit assumption": "A fraction that is dropped or rounded up; an assumed rule"}
)
_OLD_STRIKE = Vocabulary(
    {"estimate": "The terms are estimated"},
    {"old_strike strike memo start": "A strike, what it became, and by which memo"},
)
_READING = Vocabulary({}, {"root count dates since until failure": "A symbol's meanings, and when each holds"})
_INPUT = Vocabulary(
    {"taken_as_now unused split_since": "The strike is not converted; a price is not used; there was a split"},
    {"root factor ticker new_ticker": "The root, the new contracts for each old one, and a ticker old and new"},
)
_EVENT = Vocabulary({}, {"new old per_share": "A split's ratio, or what one share gets"})
_REFUSAL = Vocabulary({}, {"part root limit": "The reader's words, the root or tickers concerned, and a limit"})

_ANSWER = _FULL | _CONTRACT | _OPTION | _PORTFOLIO
_ANSWER_SECTIONS = "cover total verdict warnings terms exchange premium leg shares trading expiration remarks source"
SECTIONS: dict[str, Vocabulary] = {
    **dict.fromkeys((*_ANSWER_SECTIONS.split(), "show", "show_terms"), _ANSWER),
    "pending": _ANSWER | _LINE | _PENDING,
    "changes": _FULL | _CHANGE,
    "notes": _FULL | _NOTE,
    "deliverable": _LINE,
    "old_strike": _OLD_STRIKE,
    **dict.fromkeys(("readings", "reading_headings", "reading_failures"), _READING),
    "inputs": _INPUT,
    "events": _EVENT,
    "refusals": _REFUSAL,
}
