"""The conditions and blanks of the lines about a whole position. portfolio-values.js mirrors this."""

from fractions import Fraction
from itertools import combinations

from ..contracts.holdings import Cover
from ..contracts.numbers import money
from ..contracts.portfolio import Portfolio
from ..records.scalars import long_date
from .lines import Lines
from .phrases import about, in_words, listed, priced, signs
from .position import Position
from .scenario import Scenario, Shares

_Values = dict[str, str | bool | None]


def portfolio_values(lines: Lines, scenario: Scenario) -> _Values:
    """Empty where the reader gave one option and no shares."""
    shares, legs = scenario.shares, scenario.legs
    if not (shares or len(legs) > 1) or (portfolio := scenario.portfolio) is None:
        return {}
    seen, now = [leg.seen for leg in legs if leg.seen], [leg.now for leg in legs if leg.now]
    premiums = [leg.premium is not None for leg in legs]
    values: _Values = {
        "has_legs": len(legs) > 1,
        "has_shares": shares is not None,
        "any_adjusted": any(leg.facts.values.get("from_memo") and not leg.facts.values["standard"] for leg in legs),
        "any_converted": seen != now,
        "old_positions": listed(position.with_direction for position in seen),
        "new_positions": listed(position.with_direction for position in now),
        "unmatched": _unmatched(scenario),
        "expiries_differ": not scenario.same_expiry,
        "needs_premium": not all(premiums) and (len(legs) > 1 or bool(shares and shares.cost)),
        "needs_cost": shares is not None and shares.cost is None and any(premiums),
        **_total_values(portfolio),
    }
    return values | (_shares_values(lines, scenario, shares, portfolio) if shares else {})


def _total_values(portfolio: Portfolio) -> _Values:
    total, prices = portfolio.total_profit, priced(portfolio.tickers, portfolio.prices)
    best, worst = portfolio.max_profit, portfolio.max_loss
    return {
        "total": None if total is None else money(abs(total)),
        **signs(total, "total_made", "total_lost", "total_flat"),
        "at_prices": prices and f" with {prices}",
        "varied": portfolio.solved_for if portfolio.has_profile else None,
        "others_fixed": ", with the other prices unchanged" * (len(portfolio.tickers) > 1),
        "most_profit": money(best) if isinstance(best, Fraction) else None,
        "most_loss": money(worst) if isinstance(worst, Fraction) else None,
        "break_evens": listed(map(about, portfolio.break_evens), "or"),
    }


def _unmatched(scenario: Scenario) -> str | None:
    """The first long and short option that would offset each other, but for their terms."""
    for first, second in combinations(scenario.legs, 2):
        one, other = first.now, second.now
        opposed = one and other and one.short != other.short and one.side == other.side
        if one and other and opposed and not first.facts.terms.same_as(second.facts.terms):
            return f"{one.name} and {other.name}"
    return None


def _shares_values(lines: Lines, scenario: Scenario, shares: Shares, portfolio: Portfolio) -> _Values:
    if shares.now is None or portfolio.cover is None:
        return {"shares_unknown": long_date(shares.unknown_on) if shares.unknown_on else None}
    units = {ticker: unit for leg in scenario.legs for ticker, unit in leg.facts.units.items()}
    estimate = scenario.legs[0].facts.values.get("estimate")
    cover, profit, value = portfolio.cover, portfolio.shares_profit, portfolio.shares_value
    legs = [(leg, leg.now) for leg in scenario.legs if leg.now and not scenario.apart(leg)]
    delivering = [(leg, now) for leg, now in legs if now.short == (now.side == "call")]
    securities = [line for line in shares.now if line.kind in ("shares", "undetermined")]
    return {
        _cover_condition(cover): True,
        "are": "would be" if estimate else "are",
        "became": "would become" if estimate else "became",
        "delivering": _delivering([now for _, now in delivering]),
        "covered_count": f"{cover.covered:,}",
        "needed": in_words(lines, cover.needed, units),
        "held_shares": in_words(lines, securities, units) if securities else "no shares",
        "shortfall": in_words(lines, cover.shortfall, units) if cover.shortfall else None,
        "cash_due": bool(cover.needed)
        and any(x.kind not in ("shares", "undetermined") for leg, _ in delivering for x in leg.facts.terms.deliverable),
        "shares_changed": shares.now != shares.given,
        "shares_given": in_words(lines, shares.given, units),
        "holdings": in_words(lines, shares.now, units),
        "shares_value": None if value is None else money(value),
        "shares_cost": None if shares.cost is None else money(shares.cost),
        "shares_profit": None if profit is None else money(abs(profit)),
        "with_cash": " with the cash that they were paid" * any(line.in_dollars for line in shares.now),
        **signs(profit if shares.given else None, "shares_made", "shares_lost", "shares_flat"),
    }


def _cover_condition(cover: Cover) -> str:
    if not cover.contracts:
        return "cover_not_needed"
    if not cover.needed:
        return "cover_is_cash"
    return "all_covered" if cover.covered == cover.contracts else "partly_covered" if cover.covered else "none_covered"


def _delivering(positions: list[Position]) -> str:
    """`10 short TTA1 $2 calls`, or for several options `3 short calls and long puts`."""
    if len(positions) == 1:
        return positions[0].name
    count = sum(position.contracts for position in positions)
    kinds = listed(dict.fromkeys("short calls" if position.short else "long puts" for position in positions))
    return f"{count:,} {kinds}"
