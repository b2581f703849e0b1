"""Which security each of the reader's prices is for."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from ..contracts.events import Split
from ..contracts.numbers import exact
from ..errors import AdjustbookError
from .lines import Lines
from .lookup import Lookup
from .phrases import listed

Typed = Mapping[str, Fraction | None]


def match_prices(
    lines: Lines, typed: Typed, lookups: Sequence[Lookup], needed: Sequence[str]
) -> tuple[dict[str, Fraction | None], list[str]]:
    """The prices by the tickers that are `needed`, and a sentence on each that is not used as it was given.

    Someone who cannot know the contract may price all that its memo names. Any other ticker is refused.
    """
    former = {old: new for x in lookups for old, new in x.former.items() if old not in needed}
    spare = {ticker for x in lookups for ticker in _may_be_priced(x)}
    root = lookups[0].facts.root or "the contract"
    prices: dict[str, Fraction | None] = {}
    remarks, strays = [], []
    for name, price in typed.items():
        ticker = name or _only(needed, price)
        if former.get(ticker):
            split = any(_has_split(x) for x in lookups)
            remarks += lines.texts({"ticker": ticker, "new_ticker": former[ticker], "split_since": split}, "inputs")
            ticker = former[ticker]
        if ticker in needed:
            if prices.setdefault(ticker, price) != price:
                raise AdjustbookError(f"two prices are given for {ticker}")
        elif ticker in spare or (not ticker and not lookups[0].facts.terms.deliverable.cash_only):
            continue
        elif ticker in former or not ticker:
            remarks += lines.texts({"ticker": ticker, "unused": True}, "inputs")
        else:
            strays.append(ticker)
    faults = []
    if strays:
        faults.append(
            f"{root} does not deliver {', '.join(strays)}; it takes prices for {', '.join(needed) or 'nothing'}"
        )
    wanted = ([x for x in own.facts.terms.deliverable.tickers if x in needed and x not in prices] for own in lookups)
    if (prices or strays) and (missing := min(wanted, key=len)):
        faults.append(
            f"{root} also needs a price for {', '.join(missing)}; if there is none yet, give {missing[0]}=unknown"
        )
    if faults:
        raise AdjustbookError("\n".join(faults))
    return prices, remarks


def _only(needed: Sequence[str], price: Fraction | None) -> str:
    """The ticker that a price without one is for. It is empty if no price is needed."""
    if len(needed) > 1:
        example = f"{needed[0]}={'unknown' if price is None else exact(price)}"
        raise AdjustbookError(f"there are prices for {listed(needed)} to give, so write TICKER=PRICE, as in {example}")
    return needed[0] if needed else ""


def _may_be_priced(lookup: Lookup) -> list[str]:
    facts, meaning = lookup.facts, lookup.meaning
    settled = [settlement.of for settlement in facts.settlements]
    open_ended = facts.values.get("standard") or lookup.ahead or facts.terms.deliverable.undetermined
    return [*settled, *meaning.contract.adjustment.securities] if meaning and open_ended else settled


def _has_split(lookup: Lookup) -> bool:
    meaning = lookup.meaning
    return meaning is not None and any(isinstance(event, Split) for event in meaning.contract.causes)
