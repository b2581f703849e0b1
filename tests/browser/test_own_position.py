"""The calculator with the reader's own terms, shares and further options, from typing and from a link."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

import adjustbook
from browsing import accessibility_faults, clipboard, copy, search
from helpers import RECORDS

PHONE = {"width": 390, "height": 844}
DELIVERS = "What does your broker say that one contract delivers?"
# Placeholders and chosen options that are wider than their fields.
CUT_OFF = """() => [...document.querySelectorAll(".ab-form :is(input[placeholder], select)")].filter((field) => {
  const style = getComputedStyle(field), canvas = document.createElement("canvas").getContext("2d");
  canvas.font = style.font;
  const room = field.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  return field.checkVisibility() && canvas.measureText(field.placeholder ?? field.selectedOptions[0].text).width > room;
}).map((field) => field.id)"""


def python_text(what=None, kind="text", **question):
    return adjustbook.answer(what, adjustments=RECORDS, **question)["answers"][kind]


def copied_and_kept_by_its_link(page):
    """The copied answer, after checking that the copied link gives the same one."""
    copy(page, "text")
    text = clipboard(page)
    copy(page, "link")
    page.goto(clipboard(page))
    copy(page, "text")
    assert clipboard(page) == text
    return text


def test_from_an_unknown_symbol_to_a_copied_answer_on_a_phone(page, url):
    symbol = "SSA1 $10 Call 1/15/2027"
    page.set_viewport_size(PHONE)
    page.goto(url)
    search(page, symbol).filter(has_text="what your broker shows").click()
    expect(page.locator("#ab-symbol")).to_have_value(symbol)
    expect(page.locator(".ab-lacking a[href*='theocc.com']")).to_be_in_viewport()
    expect(page.get_by_label(DELIVERS)).to_be_in_viewport()
    page.get_by_label(DELIVERS).press_sequentially("5 SSA + 30")
    expect(page.locator("#ab-delivers-error")).to_contain_text('"30" could be shares or dollars')
    expect(page.locator("[data-copy=text]")).to_be_disabled()
    page.keyboard.type(" dollars")
    expect(page.locator(".ab-read li")).to_have_text(["5 SSA shares", "$30.00 in cash"])
    page.get_by_label("SSA price").fill("200")
    expect(page.locator(".ab-actions button:visible")).to_have_text(["Copy answer"])
    text = copied_and_kept_by_its_link(page)
    assert text == python_text(symbol, delivers="5 SSA + $30", prices=200)
    assert "above $194.00" in text  # (1,000 - 30) / 5
    page.get_by_label("Brief").check()
    assert copied_and_kept_by_its_link(page) == python_text(symbol, "brief", delivers="5 SSA + $30", prices=200)


def test_plain_fields_for_a_deliverable_and_for_an_event(page, url):
    page.goto(url + "position/?symbol=ssa1")
    for label, value in (("Shares delivered", "150"), ("Cash delivered", "$2.50"), ("Multiplier", "150")):
        page.get_by_label(label).fill(value)
    expect(page.locator(".ab-answer")).to_contain_text("Exercising costs 150 times the strike")
    page.fill("#ab-strike", "40")
    expected = python_text("SSA1", delivers="150 SSA + $2.50", multiplier=150, strike=40, side="call")
    assert copied_and_kept_by_its_link(page) == expected

    page.fill("#ab-symbol", "SSA1 $6 Put 1/15/2027")
    page.get_by_label("I know what happened").check()
    page.fill("#ab-part-new", "1")
    page.fill("#ab-part-old", "10")
    expect(page.locator("#ab-event-error")).to_contain_text("already an adjusted option")
    page.fill("#ab-symbol", "SSA $6 Put 1/15/2027")
    expect(page.locator("[data-way=event] .ab-read")).to_contain_text("1-for-10 reverse split")
    page.get_by_label("SSA price after the event").fill("40")
    text = copied_and_kept_by_its_link(page)
    assert text == python_text("SSA $6 Put 1/15/2027", event="split 1-for-10", prices=40)
    assert (text.startswith("This is an estimate"), "gains you $200.00" in text) == (True, True)  # 600 - 10 x 40


def test_schwabs_description_alone_in_the_embed(page, url):
    description = "CALL SORREL INC $1.5 ADJ EXP 03/20/26REPS 5 SSA"
    for query in ({"symbol": description}, {"delivers": description}):
        page.goto(f"{url}embed/?{urlencode(query | {'price': 40})}")
        assert copied_and_kept_by_its_link(page) == python_text(description, prices=40)


COVERED_CALL = {"seen": "2016-10-01", "premium": "1", "shares": "100", "share_cost": "35"}


@pytest.mark.parametrize("way", ["typed", "linked"])
def test_a_covered_call(way, page, url):
    symbol = "HCP 170120C00037500"
    if way == "linked":
        page.goto(f"{url}position/?{urlencode({'symbol': symbol, 'position': 'short'} | COVERED_CALL)}&HCP=33&QCP=15")
    else:
        page.goto(url + "position/")
        page.fill("#ab-symbol", symbol)
        page.get_by_text("Dates", exact=True).click()
        page.fill("#ab-seen", "2016-10-01")
        page.select_option("#ab-position", "short")
        expect(page.get_by_label("HCP shares held")).to_be_hidden()
        page.get_by_text("I also hold the shares").click()
        typed = {"Premium": "1", "HCP shares held before November 1, 2016": "100", "Price paid for each HCP": "35"}
        for label, value in (typed | {"HCP price": "33", "QCP price": "15"}).items():
            page.get_by_label(label).fill(value)
    expect(page.locator(".ab-status")).to_contain_text("You are covered")
    expect(page.locator(".ab-chart")).to_contain_text("Break-even $31.00")  # (3,500 - 100 - 20 x 15) / 100
    expect(page.locator(".ab-chart figcaption")).to_contain_text("whole position")
    text = copied_and_kept_by_its_link(page)
    assert text == python_text(symbol, short=True, prices={"HCP": 33, "QCP": 15}, **COVERED_CALL)
    assert "whole position would make $200.00" in text  # 100 + 3,300 + 20 x 15 - 3,500


@pytest.mark.parametrize("way", ["typed", "linked"])
def test_a_spread(way, page, url):
    symbol, leg = "XLK 260320C00280000", "short 1 XLK 260320C00290000 @ 8"
    if way == "linked":
        query = {"symbol": symbol, "seen": "2025-11-28", "premium": 12, "leg": leg, "price": 150}
        page.goto(f"{url}position/?{urlencode(query)}")
    else:
        page.goto(f"{url}position/?{urlencode({'symbol': symbol})}")
        page.get_by_role("button", name="from before").click()
        page.fill("#ab-premium", "12")
        page.get_by_label("XLK price").fill("150")
        page.get_by_role("button", name="Add another option").click()
        page.keyboard.type("XLK $290 Call 3/20/2026")
        page.get_by_role("group", name="Option 2").get_by_label("Premium").fill("8")
    expect(page.locator(".ab-chart")).to_contain_text("Break-even $142.00")  # 140 + 400 / 200
    text = copied_and_kept_by_its_link(page)
    assert text == python_text(symbol, seen="2025-11-28", premium=12, legs=[leg], prices=150)
    assert "can make at expiration is $600.00" in text  # 200 x (145 - 140) - (1,200 - 800)

    second = page.get_by_role("group", name="Option 2")
    second.get_by_label("Symbol").fill("XLE 260320C00045000")
    expect(page.locator(".ab-status")).to_contain_text("XLE is not an option on the same company")
    second.get_by_role("button", name="Remove").click()
    expect(page.locator(".ab-chart figcaption")).to_contain_text("option alone")


def test_a_straddle_has_both_break_evens_marked(page, url):
    query = {
        "symbol": "SSA1 310117C00020000",
        "delivers": "25 SSA",
        "premium": 2,
        "leg": "long 1 SSA1 310117P00020000 @ 1",
    }
    page.goto(f"{url}position/?{urlencode(query)}")
    expect(page.locator(".ab-breakeven")).to_have_text(
        ["Break-even $68.00", "Break-even $92.00"]
    )  # (2,000 -+ 300) / 25


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ({"leg": "sell two"}, "Check: Option 2, Symbol"),
        ({"leg": ["short 1 WPC1 240119C00070000"] * 9}, "at most 8 further options"),
        ({"shares": "WPC=-5"}, "Check: WPC shares held"),
        ({"shares": "100"}, "Check: WPC shares held; NLOP shares held"),
        ({"shares": "ZZZ=100"}, "nothing to do with ZZZ shares"),
        ({"price": "70"}, "Check: WPC price; NLOP price"),
        ({"delivers": "5 WPC", "event": "split 2-for-1"}, "both a deliverable and an event"),
        ({"delivers": "5 WPC + <img src=absent>"}, "Check: What does your broker say"),
        ({"delivers": "5 WPC + " * 900}, "Check: What does your broker say"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_bad_link_gives_no_answer_and_says_why(query, message, page, url):
    page.goto(f"{url}embed/?{urlencode({'symbol': 'WPC1 240119C00065000'} | query, doseq=True)}")
    expect(page.locator(".ab-status")).to_contain_text(message)
    expect(page.locator("[data-copy=text]")).to_be_disabled()
    assert page.locator(".ab-calculator img").count() == 0


@pytest.mark.parametrize(
    ("label", "value"), [("Strike", "300"), ("Premium", "2"), ("CP shares held", "288"), ("Your option symbol", "CP1")]
)
def test_no_made_up_figure_outlasts_the_readers_own(label, value, page, url):
    page.goto(url + "memos/49750/")
    expect(page.locator(".ab-status")).to_contain_text("Example")
    page.get_by_text("I also hold the shares").click()
    page.locator(".ab-form").get_by_role("textbox", name=label).fill(value)
    expect(page.get_by_label("CP price")).to_have_value("")
    expect(page.locator("#ab-strike")).to_have_value(value if label == "Strike" else "")
    expect(page.locator(".ab-form")).not_to_contain_text("in the money with")


def test_an_examples_link_stays_an_example_and_one_real_price_clears_the_others(page, url):
    page.goto(url + "memos/53959/")
    assert "Example" in copied_and_kept_by_its_link(page)
    page.get_by_label("WPC price").fill("70")
    expect(page.get_by_label("NLOP price")).to_have_value("")
    assert "The strike is only an illustration" in copied_and_kept_by_its_link(page)


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize(
    "terms", [{"delivers": "5 SSA + $30"}, {"event": "merger 0.5 SSB + $3"}], ids=["delivers", "event"]
)
def test_the_whole_form_fits_a_phone(terms, scheme, page, url):
    page.set_viewport_size(PHONE)
    page.emulate_media(color_scheme=scheme)
    query = {"symbol": "SSA 310117C00020000", "shares": 100, "leg": "short 1 SSA 310117C00025000"} | terms
    page.goto(f"{url}position/?{urlencode(query)}")
    expect(page.locator("[data-copy=text]")).to_be_enabled()
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert page.evaluate(CUT_OFF) == []
    assert accessibility_faults(page, ".ab-calculator") == []
