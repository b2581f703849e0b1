"""The JSON form of terms and of an answer. Numbers are strings: a decimal, or `1/30` where none is exact."""

from collections.abc import Iterable
from datetime import date
from fractions import Fraction
from typing import Any

from ..catalog.catalog import Catalog
from ..catalog.choice import next_change
from ..catalog.listed import memo_url
from ..contracts.deliverable import Line
from ..contracts.exercise import Exercise, Valuation
from ..contracts.numbers import ONE, exact
from ..contracts.portfolio import Extreme
from .facts import Facts
from .lookup import Lookup
from .meanings import Meaning
from .position import Leg
from .scenario import Scenario

_MEMO_KEYS = ("memo", "date", "effective", "terms_from", "issuer", "status", "memo_url", "checked")
_SYMBOL_KEYS = ("match", "other", "symbol", "seen_from", "seen_before", "changes_on")
_EXERCISE_KEYS = (
    *("strike", "side", "in_the_money", "exercise_amount", "holder_gain", "exercise_quote"),
    *("threshold_of", "threshold_price", "premium_amount", "profit", "break_even_price"),
)


def terms_document(catalog: Catalog | None, lookup: Lookup, leg: Leg) -> dict[str, Any]:
    """The keys that `show` and `answer` share."""
    facts, values = leg.facts, leg.facts.values
    formula, accelerated = facts.terms.formula, facts.accelerated
    waiting = facts.terms.deliverable.unsettled or not facts.settlements
    delayed = "all" if values.get("delayed_all") else "cash" if values.get("delayed_cash") else None
    cautions = [x.caution for x in lookup.notices if x.caution]
    document = {
        "root": facts.root or None,
        **dict.fromkeys(_MEMO_KEYS),
        "source": "estimate" if values.get("estimate") else "given",
        "instrument": "future" if values.get("future") else "option",
        "multiplier": exact(facts.terms.multiplier),
        "contracts_multiplier": exact(lookup.done[0].factor if lookup.done else ONE),
        "deliverable": _lines(facts.terms.deliverable),
        "formula": {
            "text": formula_text(facts),
            "coefficients": {ticker: exact(factor) for ticker, factor in formula.coefficients.items()},
            "constant": None if formula.undetermined else exact(formula.constant, 2),
        },
        "delayed": delayed if waiting else None,
        "accelerated": accelerated if isinstance(accelerated, bool) else str(accelerated),
        "automatic_exercise": not values.get("manual_exercise"),
        "expires": day_text(leg.expires),
        "notices": [*leg.notices, *filter(None, [values.get("conflict")])],
        "conflicts": [],
        "missing_memos": [str(memo) for memo in sorted({x.memo for x in cautions if x.missing})],
        "anticipated_memos": [str(memo) for memo in sorted({x.memo for x in cautions if x.kind == "anticipated"})],
        **dict.fromkeys(_SYMBOL_KEYS),
        "symbol": leg.symbol,
    }
    return document | _memo_document(catalog, lookup.meaning) if catalog and lookup.meaning else document


def formula_text(facts: Facts) -> str:
    """The formula as OCC writes it. Where the reader's root is the stock's own ticker, it is that of OPTION."""
    terms = facts.terms
    unnamed = not facts.values.get("from_memo") and facts.root in terms.deliverable.tickers
    return terms.formula.text("OPTION" if unnamed or not facts.root else facts.root)


def _memo_document(catalog: Catalog, meaning: Meaning) -> dict[str, Any]:
    contract, record, reading = meaning.contract, meaning.contract.record, meaning.reading
    document = {
        "memo": record.memo,
        "date": str(record.date),
        "effective": str(record.start),
        "terms_from": None if contract.standard else str(contract.outcome.start),
        "issuer": record.issuer,
        "status": record.status,
        "source": record.source,
        "memo_url": memo_url(record.memo),
        "checked": contract.checked,
        "conflicts": [str(memo) for memo in dict.fromkeys(x.earlier for x in contract.conflicts)],
        "contracts_multiplier": exact(contract.outcome.contracts),
    }
    if reading is None:
        return document | {"changes_on": day_text(next_change(catalog, contract))}
    return document | {
        "match": meaning.kind,
        "seen_from": day_text(reading.since),
        "seen_before": day_text(reading.until),
        "changes_on": day_text(meaning.ahead[0].contract.start if meaning.ahead else None),
    }


def answer_document(scenario: Scenario, short: bool, example: Valuation | None) -> dict[str, Any]:
    """The keys that `answer` adds. `example` is the first option at made-up prices, where no prices were given."""
    own = scenario.results[0]
    result = example or own
    valued = result.valued
    document = {
        "prices": {ticker: _cents(result.prices.get(ticker)) for ticker in result.formula.coefficients},
        "example_prices": example is not None and bool(result.formula.coefficients),
        "contracts": str(result.contracts),
        "short": short,
        "price": _cents(result.price) if valued else None,
        "deliverable_value": _cents(result.deliverable_value) if valued else None,
        "position": _lines(result.position),
        **dict.fromkeys(_EXERCISE_KEYS),
    }
    if isinstance(result, Exercise) and isinstance(own, Exercise):
        document |= {
            "strike": _cents(result.strike),
            "side": result.side,
            "in_the_money": result.moneyness == "in" if valued else None,
            "exercise_amount": _cents(result.exercise_amount),
            "holder_gain": _cents(result.holder_gain) if valued else None,
            "exercise_quote": _cents(result.quote) if valued else None,
            "threshold_of": result.threshold_of,
            "threshold_price": _cents(result.threshold_price),
            "premium_amount": _cents(own.premium_amount),
            "profit": _cents(own.profit),
            "break_even_price": _cents(own.break_even_price),
        }
    return document | _portfolio_document(scenario)


def _portfolio_document(scenario: Scenario) -> dict[str, Any]:
    portfolio = scenario.portfolio
    cover = portfolio and portfolio.cover
    return {
        "legs": [
            {"symbol": leg.symbol, "contracts": str(x.contracts), "short": x.short, "profit": _cents(x.profit)}
            for leg, x in zip(scenario.legs, scenario.results, strict=True)
            if isinstance(x, Exercise)
        ],
        "holdings": _lines(portfolio.holdings) if portfolio and portfolio.holdings is not None else None,
        "covered_contracts": str(cover.covered) if cover else None,
        "shortfall": _lines(cover.shortfall) if cover else None,
        "shares_profit": _cents(portfolio.shares_profit) if portfolio else None,
        "total_profit": _cents(portfolio.total_profit) if portfolio else None,
        "max_profit": _extreme(portfolio.max_profit) if portfolio else None,
        "max_loss": _extreme(portfolio.max_loss) if portfolio else None,
    }


def day_text(day: date | None) -> str | None:
    return day.isoformat() if day else None


def _cents(value: Fraction | None) -> str | None:
    return None if value is None else exact(value, 2)


def _extreme(value: Extreme | None) -> str | None:
    return value if isinstance(value, str) else _cents(value)


def _lines(lines: Iterable[Line]) -> list[dict[str, Any]]:
    return list(map(_line, lines))


def _line(line: Line) -> dict[str, Any]:
    document = {
        line.kind.value: exact(line.amount, 2 if line.in_dollars else 0),
        "of": line.of,
        "approximate": line.approximate,
        "fee": line.fee and exact(line.fee, 2),
        "per_share": line.per_share and exact(line.per_share, 2),
    }
    return {key: value for key, value in document.items() if value}
