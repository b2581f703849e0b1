"""Seeded damage to memos, titles and symbols. It never ends in a traceback, or in a record that is quietly wrong."""

import random
import re
from contextlib import suppress
from datetime import date
from itertools import count
from pathlib import Path

import pytest

from adjustbook.catalog.occ_list.subjects import read_title
from adjustbook.contracts.option_symbol import parse_symbol
from adjustbook.errors import AdjustbookError
from helpers import MEMOS, as_text, run

MADE_UP = sorted(path.stem for path in MEMOS.glob("*.txt"))
REAL = ["36043", "39937", "49750", "51796", "53959"]
_FOLDERS = count()


@pytest.fixture(params=[*MADE_UP, *REAL])
def memo(request):
    folder = request.getfixturevalue("shared") / "memos" if request.param in REAL else MEMOS
    text = (folder / f"{request.param}.txt").read_text(encoding="utf-8")
    return request.param, re.split("(?i)disclaimer|ALL CLEARING MEMBERS", text)[0]


def record_of(text):
    """None for a draft or a refusal."""
    Path("memo.txt").write_text(text, encoding="utf-8")
    folder = Path(f"out{next(_FOLDERS)}")
    result = run("import", "memo.txt", "--adjustments", folder)
    written = [] if result.exit_code else list(folder.rglob("*.yaml"))
    return as_text(written[0].read_text(encoding="utf-8")) if written else None


def deliverables(fields):
    """What each root delivers, where the record states it."""
    found = {}
    for group in fields["contracts"]:
        if lines := group.get("stated", {}).get("deliverable"):
            amounts = [{name: x[name] for name in x if name != "approximate"} for x in lines]
            found |= dict.fromkeys(group.get("options", {}) | group.get("futures", {}), amounts)
    return found


def damaged(parts, rng):
    """One part is cut, swapped with the next, or repeated."""
    at = rng.randrange(len(parts))
    one, two, head = parts[at : at + 1], parts[at : at + 2], parts[:at]
    return rng.choice([head + parts[at + 1 :], head + two[::-1] + parts[at + 2 :], head + one + parts[at:]])


def with_a_digit_changed(text, start, end, rng):
    at = rng.choice([at for at in range(start, end) if text[at].isdigit()][:3])
    return text[:at] + rng.choice([x for x in "0123456789" if x != text[at]]) + text[at + 1 :]


@pytest.mark.parametrize("separator", ["\n", " "], ids=["lines", "words"])
def test_a_damaged_memo_gives_the_same_deliverables_or_no_record(memo, separator):
    name, text = memo
    rng, clean = random.Random(name), deliverables(record_of(text))
    parts = [x for x in text.split(separator) if x.strip()]
    for _ in range(6):
        copy = separator.join(damaged(parts, rng))
        if fields := record_of(copy):
            assert all(clean.get(root) == lines for root, lines in deliverables(fields).items()), copy


@pytest.mark.parametrize("name", ["49750", "51796", "53959"])
def test_a_memo_cut_short_inside_its_deliverable_gives_no_record(name, shared):
    text = (shared / f"memos/{name}.txt").read_text(encoding="utf-8")
    cuts = [match.start() for match in re.finditer(r"- [2-9]\) ", text)]
    assert len(cuts) > 1
    assert [record_of(text[:at]) for at in cuts] == [None] * len(cuts)


# Figures that each memo prints twice, or prints once and then uses in a result. Every place that has one is changed.
TWICE = {
    "anticipated": ["12.50", "0.4275", "42", "0.75", "1,250.00"],
    "cash-in-lieu": ["18.00", "6.00", "0.3333", "0.03", "0.06", "20.00", "0.66", "1.50", "150"],
    "cash-merger": ["41.95", "42.00", "0.05", "4,195.00", "8/18/31", "August 18"],
    "dividend-added": ["2.75", "275.00", "100", "10/20/31", "October 20"],
    "dividend-two-days": ["3.1234", "312.34", "20.00", "16.88", "100", "10-8-31", "10/7/31"],
    "expiration": ["40", "0.40", "1,000.85", "1,000.00", "0.85", "10.0085", "0.10", "0.25", "50.00", "30.11"],
    "futures-only": ["1-for-5", "0.20", "20", "11/21/31", "99006G100"],
    "reverse-split-rename": ["1-for-30", "0.033333", "0.3333", "100", "3/4/31", "March 4"],
    "rights": ["25", "0.25", "4.10", "0.041", "100", "7/9/31", "July 9"],
    "spin-offs": ["33", "0.3333", "0.333333", "100", "70", "20", "4,000.00", "December 9", "99007H107"],
    "stock-dividend": ["5%", "105", "1.05", "0.95", "10.50", "2.86", "6/17/31"],
    "whole-split": ["4 For 1", "4 for 1", "4.00", "100", "92.50", "23.13", "May 6", "05/06/2031"],
    "36043": ["0.50", "50", "100", "90", "929042109", "January 16", "1/16/15"],
    "39937": ["0.2", "100", "747545101", "November 1"],
    "49750": ["288", "2.884", "0.4", "90.00", "9,000.00", "100", "27,000.00", "12/15/21"],
    "51796": ["0.09", "0.06", "0.0225", "0.25", "1,260.20", "12.6020", "35.62", "17.34", "31.50", "17.56"],
    "53959": ["0.06", "7.29", "0.0729", "2.04", "0.0204", "0.34", "67.01", "23.18", "68.49"],
}


@pytest.mark.parametrize("memo", TWICE, indirect=True)
def test_a_figure_printed_twice_cannot_change_unnoticed(memo):
    name, text = memo
    rng = random.Random(name)
    assert record_of(text)
    for figure in TWICE[name]:
        places = list(re.finditer(rf"(?<![\w./,-]){re.escape(figure)}(?![\w/-]|[.,][0-9])", text))
        assert places, figure
        for place in places:
            copy = with_a_digit_changed(text, *place.span(), rng)
            assert record_of(copy) is None, copy[max(0, place.start() - 40) : place.end() + 20]


@pytest.mark.parametrize("name", ["rights", "spin-offs", "whole-split", "two-deliverables", "stock-dividend"])
def test_a_root_printed_twice_cannot_change_unnoticed(name):
    text, rng = (MEMOS / f"{name}.txt").read_text(encoding="utf-8"), random.Random(name)

    def roots(fields):
        return [x.get("options", {}) | x.get("futures", {}) for x in fields["contracts"]]

    clean = roots(record_of(text))
    names = {root for group in clean for pair in group.items() for root in pair if not root.isalpha()}
    places = [x for x in re.finditer(r"\b[0-9A-Z]+\b", text) if x[0] in names]
    assert len(places) > 2
    for place in places:
        fields = record_of(copy := with_a_digit_changed(text, *place.span(), rng))
        assert fields is None or roots(fields) == clean, copy


def test_a_damaged_title_keeps_its_undamaged_roots_and_invents_none():
    title = "Alder Mills, Inc. - Reverse Split Option Symbols: ALDM/2ALDM New Symbols: ALDM1/2ALDM1 Date: 5/2/31"
    assert read_title(title).roots == ("ALDM", "2ALDM", "ALDM1", "2ALDM1")
    rng, untouched = random.Random(4), 0
    for _ in range(1000):
        text = "".join(damaged(list(" ".join(damaged(title.split(), rng))), rng))
        roots = read_title(text).roots
        assert all(re.search(rf"(?<![A-Z0-9]){root}(?![A-Z0-9])", text) for root in roots), text
        if " Option Symbols: ALDM/2ALDM New Symbols: ALDM1/2ALDM1 Date: " in text:
            untouched += 1
            assert roots == read_title(title).roots, text
    assert untouched > 100, "damage away from the roots must leave them readable"


@pytest.mark.parametrize(
    "symbol", ["WPC1  240119C00065000", "-WPC1240119C65", "WPC1 01/19/2024 65.00 C", "WPC1 Jan 19 '24 $65 Call"]
)
def test_a_damaged_symbol_is_refused_or_read_as_it_stands(symbol):
    def read(text):
        with suppress(AdjustbookError):
            return parse_symbol(text)

    rng, clean = random.Random(symbol), read(symbol)
    assert (clean.root, clean.expiry, clean.strike) == ("WPC1", date(2024, 1, 19), 65)
    for _ in range(300):
        found = read(text := "".join(damaged(list(symbol), rng)))
        assert found is None or found.root in text.upper(), text
    for digit in re.finditer("[0-9]", symbol):
        assert read(text := with_a_digit_changed(symbol, *digit.span(), rng)) != clean, text
