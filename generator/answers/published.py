"""What the site holds for programs: each memo's JSON, and the calculator's data."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..catalog.adjustment import Contract
from ..catalog.catalog import Catalog
from ..contracts.numbers import exact
from ..contracts.option_symbol import for_javascript
from ..records.limits import DIGITS, POSITION
from ..records.scalars import long_date
from . import estimate, given, limits
from .answerer import Answerer
from .catalog_terms import former_tickers
from .escape import for_answer, to_json
from .formats import plain_lines
from .inputs import LEG
from .lines import Lines
from .notices import sentences
from .symbol_tables import SymbolTable


def calculator_tables(lines: Lines) -> str:
    """The table of lines, and the patterns and limits for the reader's own terms, as JSON for lines.js."""
    return to_json(
        {
            "rows": lines.for_browser(),
            "closing": plain_lines(lines.closing_note.splitlines()),
            "patterns": given.patterns_for_browser() | estimate.patterns_for_browser() | {"leg": for_javascript(LEG)},
            "limits": {
                "characters": limits.GIVEN_CHARACTERS,
                "lines": limits.GIVEN_LINES,
                "legs": limits.LEGS,
                "shares": limits.SHARES,
                "digits": DIGITS,
                "contracts": POSITION,
            },
        }
    )


def memo_documents(catalog: Catalog, answerers: Mapping[Contract, Answerer]) -> Iterator[tuple[str, str]]:
    """The path and the text of each memo's two files. A root's table goes with its latest memo."""
    if not answerers:
        return
    first = next(iter(answerers.values()))
    templates, notices = first.templates, first.all_notices
    places: dict[int, dict[Contract, str]] = {memo: {} for memo in catalog.memos}

    def place(contract: Contract) -> tuple[int, str]:
        return contract.record.memo, places[contract.record.memo].setdefault(contract, _id(contract))

    for contract in answerers:
        place(contract)
    tables: dict[int, dict[str, Any]] = {memo: {} for memo in catalog.memos}
    for root, changes in catalog.names.items():
        if not changes[-1].future:
            tables[changes[-1].record.memo][root] = SymbolTable(notices, root, place).document()
    for memo, contracts in places.items():
        own = [answerers.get(x) or Answerer(templates, notices, x) for x in contracts]
        documents = [x.document() for x in own if x.contract is x.contract.root_change.contracts[-1]]
        yield f"api/memos/{memo}.json", to_json(documents[0] | {"roots": documents})
        record = own[0].contract.record
        calculator = {
            "memo": memo,
            "company": record.issuer,
            "date": templates.words.memo_and_date(memo, long_date(record.date)),
            "contracts": list(map(_contract, own)),
            "tables": tables[memo],
        }
        yield f"memos/{memo}/calculator.json", to_json(calculator)


def _id(contract: Contract) -> str:
    """A contract's name in its memo's data. A place in a list would mean another contract after a deploy."""
    change = contract.root_change
    when = contract.start if not contract.standard else "before" if contract is change.standard_before else "after"
    return f"{change.old} {contract.root} {when}"


def _contract(answerer: Answerer) -> dict[str, Any]:
    """A contract's facts, and the words for its card in the search. No page offers a standard one as an example."""
    contract, words = answerer.contract, answerer.templates.words
    row = {
        "id": _id(contract),
        "root": contract.root,
        "start": str(contract.start),
        "standard": contract.standard,
        "unusual": not contract.terms.standard,
        "delivers": words.deliverable(contract.terms.deliverable, contract.adjustment.securities),
        "securities": [{"ticker": ticker} for ticker in contract.formula.coefficients],
        "renamed": {old: new for old, new in former_tickers(answerer.catalog, contract).items() if new},
        "facts": answerer.facts.for_browser(),
    }
    if contract.standard:
        return row
    example = answerer.example
    return row | {
        "latest": contract is contract.root_change.contracts[-1],
        "label": words.choice(contract),
        "event": words.event(contract),
        "notices": list(map(for_answer, sentences(answerer.notices))),
        "securities": [{"ticker": x, "price": exact(example.prices[x], 2)} for x in contract.formula.coefficients],
        "strike": exact(example.strike, 2),
        "side": example.side,
    }
