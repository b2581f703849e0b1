"""Change one figure of a shipped record: either the check fails, or the memo's page does not claim that figure."""

import random
import re

import pytest
from rendering import render, text_of
from wrong_figures import doubled, figures, if_it_passes, last_digit, shipped, with_related

NAMES = {
    "ratio": "the ratio",
    "percent": "the percentage",
    "shares": "the share ratio",
    "cash": "the cash per share",
    "fee": "the fee",
    "amount": "the amount per share",
    "price": "the price per share",
}
EVENTS = [x for x in figures() if x.place[0] == "events"]
PRINTED = [x for x in figures() if x.place[0] == "contracts"]


def terms(catalog, memo):
    return [(x.final.terms, x.final.strike, x.final.contracts) for x in catalog.memos[int(memo)]]


@pytest.mark.parametrize("slip", [last_digit, doubled])
def test_a_page_does_not_claim_a_wrong_event_that_passes(slip, tmp_path):
    passed = {}
    for figure in random.Random(slip.__name__).sample(EVENTS, len(EVENTS)):
        if catalog := if_it_passes(wrong := figure.changed(slip)):
            passed[figure.memo] = figure, wrong, catalog
    assert "54623" in passed  # 100 shares fit any whole split
    records = {x["memo"]: x for memo in passed for x in with_related(shipped()[memo])}
    book = render(tmp_path, (records | {memo: wrong for memo, (_, wrong, _) in passed.items()}).values())
    for memo, (figure, _, catalog) in passed.items():
        text, name = text_of(book, f"memos/{memo}"), NAMES[figure.place[2]]
        if terms(catalog, memo) == terms(if_it_passes(shipped()[memo]), memo):
            assert "a mistake there that was large enough to change the terms" in text, figure
        else:
            assert re.search(f"Not checked: [^.]*{name}", text), figure
            assert not re.search(f"Checked: [^.]*{name}", text), figure
            assert all(x.root_changes[0].on(None).checked != "event" for x in catalog.memos[int(memo)]), figure


def test_a_wrong_printed_figure_fails():
    rng = random.Random(1)
    # One memo's table of strikes holds most of all the figures.
    table = [x for x in PRINTED if x.memo == "57592"]
    for figure in [*rng.sample(table, 6), *rng.sample([x for x in PRINTED if x.memo != "57592"], 120)]:
        # A cent more in an old strike, or in a price of an example, can round to the same result.
        slip = doubled if figure.in_key or "prices" in figure.place else rng.choice([last_digit, doubled])
        assert if_it_passes(figure.changed(slip)) is None, figure
