"""The conditions and blanks of one option's lines. templates/assets/adjustbook/option-values.js mirrors this."""

from collections.abc import Iterator
from fractions import Fraction

from ..contracts.deliverable import Kind
from ..contracts.exercise import Exercise, Valuation
from ..contracts.formula import Formula
from ..contracts.numbers import CENT, ZERO, decimal_places, exact, is_tie, money, quantity, rounded
from ..records.scalars import long_date
from .lines import Lines, Values
from .phrases import about, in_words, line_values, listed, plural, priced, signs
from .position import Leg, Position, Premium

_EUROPEAN_PREFIXES = ("2", "4")
# A quote below this would stand for less than five cents, which hardly anyone pays.
_LEAST_DOUBTED_QUOTE = 5

_Values = dict[str, str | bool | None]


def option_values(lines: Lines, leg: Leg, result: Valuation) -> _Values:
    """All that the lines about this option can use."""
    values = {**leg.facts.values, **_terms_values(lines, leg, result), **_expiration_values(leg)}
    if isinstance(result, Exercise) and leg.seen and leg.now:
        values |= _position_values(leg, leg.seen, leg.now) | _exercise_values(lines, leg, result)
        values |= _premium_values(leg.premium, result) if leg.premium else {}
    return values


def change_values(lines: Lines, leg: Leg) -> Iterator[Values]:
    """The values of one line for each change that is ahead, and for each that is done if several memos made them."""
    several = len(_memos_done(leg)) > 1
    for place, (change, position, _) in enumerate(leg.steps()):
        facts, done = change.facts, place < len(leg.done)
        if facts.start and (several or not done):
            yield {
                "strike_unknown" if position is None else "done" if done else "ahead": True,
                "day": long_date(facts.start),
                "memo": facts.values["memo"],
                "cause": facts.values.get("cause"),
                "new_position": position.spelled_out if position else None,
                "deliverable": in_words(lines, facts.terms.deliverable, facts.units),
            }


def pending_values(leg: Leg, contracts: int) -> Iterator[Values]:
    """The values of the lines about each part of the deliverable that is not final, or that a later memo set."""
    facts = leg.facts
    settled: dict[str, Values] = {
        x.of: {
            "ticker": x.of,
            "settled_cash": money(x.cash),
            "settled_total": money(x.cash * contracts),
            "settled_memo": str(x.memo),
        }
        for x in facts.settlements
    }
    for line in facts.terms.deliverable.pending:
        fee = f", before a fee of {money(line.fee)} a contract" if line.fee else ""
        later = settled.pop(line.of, {}) if line.kind is Kind.CASH_IN_LIEU else {}
        yield {**line_values(line, facts.units), "before_fee": fee, **later}
    yield from settled.values()


def _terms_values(lines: Lines, leg: Leg, result: Valuation) -> _Values:
    facts, formula, valued = leg.facts, result.formula, result.valued
    terms, deliverable = facts.terms, facts.terms.deliverable
    conditional = bool(facts.values.get("anticipated") or facts.values.get("estimate"))
    plain = list(formula.coefficients.values()) == [1] and not formula.constant
    prices = priced(formula.coefficients, result.prices)
    working = _formula(formula, {x: exact(result.prices[x], 2) for x in formula.coefficients}) if valued else ""
    working = "" if plain or not formula.coefficients else working
    # Cash in lieu that has been set is no longer waited for.
    waiting = bool(deliverable.unsettled) or not facts.settlements
    return {
        "root": facts.root,
        "named": facts.root and f"{facts.root} ",
        "contracts": f"{result.contracts:,}",
        "s": plural(result.contracts),
        "several": result.contracts > 1,
        "multiplier": quantity(terms.multiplier),
        "deliverable": in_words(lines, deliverable, facts.units),
        "conditional": conditional,
        "delivers_verb": "would deliver" if conditional else "delivers",
        "would": "would " * conditional,
        "nonstandard": not terms.standard,
        "over_100_shares": len(deliverable) == 1 and any(x.priced and x.amount > 100 for x in deliverable),
        "cash_only": deliverable.cash_only,
        "pays_cash_only": deliverable.cash_only and bool(deliverable),
        "tradable": not terms.standard and not deliverable.cash_only,
        "undetermined": bool(formula.undetermined),
        "has_fraction": any(line.kind is Kind.CASH_IN_LIEU for line in deliverable),
        "european": facts.root.startswith(_EUROPEAN_PREFIXES) and not facts.values.get("future"),
        "manual_exercise": facts.values.get("manual_exercise") or leg.last_facts.values.get("manual_exercise"),
        "delayed_cash": waiting and facts.values.get("delayed_cash"),
        "delayed_all": waiting and facts.values.get("delayed_all"),
        "plain": plain,
        "formula": _formula(formula, {x: f"{x}'s price" for x in formula.coefficients}) if formula.coefficients else "",
        "valued": valued,
        "prices": prices,
        "with_prices": prices and f", with {prices}",
        "at_that_price": (", at these prices" if len(formula.coefficients) > 1 else ", at this price") * bool(prices),
        "others": ", with the other prices unchanged" * (len(formula.coefficients) > 1),
        "price": money(result.price) if valued else None,
        "value": money(result.deliverable_value) if valued else None,
        "worth": f", worth {money(result.deliverable_value)}{' in all' * (len(result.position) > 1)}" if valued else "",
        "working": working * (not facts.values.get("future")),
        "future_working": working and f"{working} = ",
        "rounding_decides": valued and _rounding_decides(result),
    }


def _expiration_values(leg: Leg) -> _Values:
    expiry, expires, accelerated = leg.expiry, leg.expires, leg.last_facts.accelerated
    if leg.facts.values.get("future"):
        return {}
    return {
        "expiry": long_date(expiry) if expiry else None,
        "expires": long_date(expires) if expires else None,
        "last_day": long_date(expires or expiry) if expiry else None,
        "on_expiry": f" ({long_date(expires)})" if expires else "",
        "accelerated_to": long_date(expires) if expires and expires != expiry else None,
        "later_expirations": None if expiry or isinstance(accelerated, bool) else long_date(accelerated),
        "acceleration_unknown": accelerated is True,
    }


def _position_values(leg: Leg, seen: Position, now: Position) -> _Values:
    conditional = leg.facts.values.get("anticipated") or leg.facts.values.get("estimate")
    causes = [cause for change in leg.done if (cause := change.facts.values.get("cause"))]
    memos = len(_memos_done(leg))
    last, first_ahead = leg.done[-1].facts.start if leg.done else None, leg.ahead[0].facts.start if leg.ahead else None
    return {
        "is_option": True,
        "own_option": True,
        now.side: True,
        "short" if now.short else "long": True,
        "buys" if now.short == (now.side == "put") else "sells": True,
        "side": now.side,
        "strike": money(now.strike),
        "direction": "above" if now.side == "call" else "below",
        "more_or_less": "more" if now.side == "call" else "less",
        "position": now.name,
        "long_position": now.with_direction,
        "old_position": seen.name,
        "new_position": now.spelled_out,
        "is": "would be" if conditional else "are" if now.contracts > 1 else "is",
        "symbol": leg.symbol,
        "converted": now != seen,
        "strike_kept": now.strike == seen.strike,
        "several_memos": memos > 1,
        "causes": f"{memos} adjustments" if memos > 2 else listed(dict.fromkeys(causes)),
        "changed_on": long_date(last) if last else None,
        "delivered_before": leg.done[0].facts.values.get("delivered_before") if leg.done else None,
        "first_ahead": long_date(first_ahead) if first_ahead else None,
        "strike_tie": any(tie for _, _, tie in leg.steps()),
        **_earlier_values(leg, now),
    }


def _earlier_values(leg: Leg, now: Position) -> _Values:
    """What the strike was before the memo, for a reader who gave it as it has been since."""
    earlier, expiry = leg.facts.earlier, now.expiry
    if earlier is None or leg.done or (expiry and expiry < earlier.start):
        return {}
    strike = earlier.before(now.strike)
    return {
        "earlier_strike": money(strike) if strike else None,
        "earlier_day": long_date(earlier.start),
        "earlier_count": quantity(earlier.factor) if earlier.factor != 1 else None,
        "earlier_cause": earlier.cause,
    }


def _exercise_values(lines: Lines, leg: Leg, result: Exercise) -> _Values:
    multiplier, count = result.terms.multiplier, result.contracts
    values: _Values = {
        "position_delivers": in_words(lines, result.position, leg.facts.units),
        "amount": money(result.exercise_amount),
        "amount_each": money(result.strike * multiplier),
        "amount_sum": _product(f"{money(result.strike)} strike", multiplier, count),
        "solved": result.threshold_of,
        "threshold": about(result.exact_threshold),
        "no_threshold": bool(result.threshold_of) and result.exact_threshold is None,
        "may_be_in": not result.valued or result.moneyness == "in",
    }
    if result.valued:
        values |= {
            result.moneyness: True,
            "gain": money(result.holder_gain) if result.holder_gain > 0 else None,
            "quote": money(result.quote),
            "quote_amount": money(result.quote * multiplier * count),
        }
    return values


def _premium_values(premium: Premium, result: Exercise) -> _Values:
    values: _Values = {
        "premium": money(premium.amount),
        "premium_sum": _product(money(premium.quote), premium.multiplier, premium.contracts),
        "profit": None if result.profit is None else money(abs(result.profit)),
        "break_even": about(result.exact_break_even),
        "no_break_even": bool(result.threshold_of) and result.exact_break_even is None,
        "target": about(result.break_even_target),
        **signs(result.profit, "made", "lost", "flat"),
    }
    if _is_implausible(premium, result):
        values |= {
            "likely_quote": exact(rounded(premium.quote / premium.multiplier), 2),
            "quote_typed": exact(premium.quote),
            "quote_as_dollars": money(premium.quote),
        }
    return values


def _is_implausible(premium: Premium, result: Exercise) -> bool:
    """Whether the premium, beyond the option's worth on exercise, is over half of what changes hands."""
    worth, size = ZERO, result.exercise_amount
    if result.valued:
        worth, size = max(result.holder_gain, ZERO), max(size, result.deliverable_value)
    return premium.quote >= _LEAST_DOUBTED_QUOTE and 2 * (premium.amount - worth) > size


def _memos_done(leg: Leg) -> set[object]:
    return {change.facts.values.get("memo") for change in leg.done}


def _product(first: str, multiplier: Fraction, contracts: int) -> str:
    return f"{first} x {quantity(multiplier)} multiplier x {contracts:,} contract{plural(contracts)}"


def _formula(formula: Formula, names: dict[str, str]) -> str:
    """`2.884 x 72.50 + 90.00`, with each security's price written as in `names`."""
    parts = [names[x] if factor == 1 else f"{exact(factor)} x {names[x]}" for x, factor in formula.coefficients.items()]
    if constant := formula.constant:
        parts.append(exact(rounded(constant, 6) if decimal_places(constant) is None else constant, 2))
    return " + ".join(parts)


def _rounding_decides(result: Valuation) -> bool:
    """Whether a figure or the verdict rests on the assumed way of rounding."""
    unrounded = result.formula.value(result.prices)
    if (result.formula.coefficients and is_tie(unrounded)) or is_tie(result.position.worth(result.prices)):
        return True
    return isinstance(result, Exercise) and (abs(unrounded - result.strike) < CENT) != (result.distance < CENT)
