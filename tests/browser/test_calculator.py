"""The calculator, and the way from a symbol to a pasted answer."""

import re

import pytest
from playwright.sync_api import expect

import adjustbook
from browsing import clipboard, copy
from helpers import RECORDS

TICKET = "WPC1 240119C00065000"


def ticket_answers():
    return adjustbook.answer(TICKET, prices={"WPC": "70", "NLOP": "25"}, contracts=4, adjustments=RECORDS)["answers"]


def test_three_steps(page, url):
    page.goto(url)
    page.get_by_role("searchbox").fill(TICKET)
    page.keyboard.press("Enter")
    for label, value in (("WPC price", " $70.00 "), ("NLOP price", "25"), ("Contracts", "4")):
        page.get_by_label(label).fill(value)
    copy(page, "text")
    text = clipboard(page)
    assert "You pay: $26,000.00" in text
    assert "gains you $2,637.32" in text  # 4 x (7,000 + 150 + 7.29 + 2.04) - 26,000
    assert text == ticket_answers()["text"]

    copy(page, "markdown")
    assert clipboard(page) == ticket_answers()["markdown"]
    copy(page, "html")
    assert "<strong>You pay:</strong> $26,000.00" in clipboard(page, "text/html")
    copy(page, "link")
    page.goto(clipboard(page))
    copy(page, "text")
    assert clipboard(page) == text


def test_copying_on_plain_http(page, url):
    page.goto(url.replace("127.0.0.1", "intranet.test") + "memos/53959/?WPC=70&NLOP=25&strike=65&side=call&contracts=4")
    assert page.evaluate("navigator.clipboard") is None
    copy(page, "text")
    page.goto(url)
    assert clipboard(page) == ticket_answers()["text"].replace(" (January 19, 2024)", "")  # this link has no expiry


def test_the_embed_inside_another_origin(page, url, tmp_path, serve):
    page.goto(url + "memos/49750/?root=CP1&CP=72.50&strike=270&side=call&contracts=2")
    copy(page, "iframe")
    (tmp_path / "index.html").write_text(f"<!doctype html><title>Desk</title>{clipboard(page)}")
    other = serve(tmp_path)
    page.goto(other)
    frame = page.frame_locator("iframe")
    expect(frame.locator(".ab-answer")).to_contain_text("$59,818.00")  # 2 x (288.4 x 72.50 + 9,000)
    frame.get_by_label("CP price").fill("70")
    copy(frame, "text")
    assert "$58,376.00" in clipboard(page)  # 2 x (288.4 x 70 + 9,000)


@pytest.mark.parametrize(
    ("typed", "message"),
    [("-5", "negative"), ("67,01", "comma"), ("1,260", "comma"), ("1e3", "plain number")],
)
def test_bad_input_leaves_no_stale_result(typed, message, page, url):
    page.goto(url + "memos/49750/")
    page.fill("#ab-price-0", typed)
    expect(page.locator("#ab-price-0-error")).to_contain_text(message)
    expect(page.locator(".ab-answer")).to_be_empty()
    expect(page.locator("[data-copy=text]")).to_be_disabled()
    expect(page.locator(".ab-chart svg")).to_have_count(0)
    page.fill("#ab-price-0", "$1,260.20")
    expect(page.locator(".ab-answer")).to_contain_text("$3,724.42")  # 2.884 x 1,260.20 + 90
    expect(page.locator(".ab-chart")).to_contain_text("$62.41")  # (270 - 90) / 2.884


def test_a_links_values_are_only_numbers_and_known_names(page, url):
    odd = "<img src=absent>"
    page.goto(f"{url}memos/49750/?root={odd}&CP={odd}&side={odd}&strike=270")
    expect(page.locator(".ab-status")).to_have_text("No result yet. Check: Call or put; CP price.")
    assert page.locator(".ab-calculator img").count() == 0
    page.goto(f"{url}embed/?memo=../{odd}")
    expect(page.locator(".ab-calculator")).to_have_text("This site does not have the memo that the link names.")


def test_by_keyboard_alone(page, url):
    page.goto(url + "memos/49750/")
    page.focus("#ab-price-0")
    page.keyboard.press("Control+A")
    for keys in ("50", "\t", "300", "\t", "p", "\t", "s", "\t", "2", *"\t" * 4):
        page.keyboard.press("Tab") if keys == "\t" else page.keyboard.type(keys)
    expect(page.locator(".ab-calculator").get_by_role("status")).to_contain_text("in the money with CP at $50.00")
    page.keyboard.press("Enter")
    expect(page.locator("[data-copy=text]")).to_be_focused()
    assert "Your 2 short CP1 $300 puts are in the money" in clipboard(page)  # 2.884 x 50 + 90 = 234.20


def test_choosing_a_root(page, url):
    page.goto(url + "memos/37934/?NBGGY=3")
    expect(page.locator(".ab-answer")).to_contain_text("100 NBGGY ADSs")
    page.select_option("#ab-root", page.locator("#ab-root option", has_text="NBGG1").first.inner_text())
    expect(page.locator(".ab-answer")).to_contain_text(re.compile(r"\b6 NBGGY ADSs"))
    expect(page.get_by_label("NBGGY price")).to_have_value("3")


def search(page, url, text):
    page.goto(url)
    page.get_by_role("searchbox").fill(text)
    page.keyboard.press("Enter")


def copied_as_python_would(page, what, **question):
    copy(page, "text")
    assert clipboard(page) == adjustbook.answer(what, adjustments=RECORDS, **question)["answers"]["text"]
    return clipboard(page)


@pytest.mark.parametrize(
    ("symbol", "price", "memo", "result"),
    [
        ("ABT 270115C00120000", "125", 31854, "gains you $500.00"),  # 100 x (125 - 120)
        ("PCAR 270115C00100000", "95", 51729, "must be above $100.00"),
    ],
)
def test_a_standard_symbol_gets_a_plain_result(symbol, price, memo, result, page, url):
    search(page, url, symbol)
    page.fill("#ab-price-0", price)
    expect(page.locator(".ab-memo")).to_contain_text("standard option")
    expect(page.locator(".ab-memo a")).to_have_attribute("href", f"{url}memos/{memo}/")
    text = copied_as_python_would(page, symbol, prices={symbol.split()[0]: price})
    assert (result in text, "standard" in text, "adjusted option" in text) == (True, True, False)


def test_an_ambiguous_symbol_is_asked_about_and_links_keep_the_choice(page, url, tmp_path, serve):
    symbol = "IJH 240517C00385000"
    search(page, url, symbol)
    expect(page.locator(".ab-question")).to_contain_text("now, or is it from before February 22, 2024?")
    expect(page.locator("[data-copy=text]")).to_be_disabled()
    expect(page.locator(".ab-answer")).to_be_empty()
    page.get_by_role("button", name="from before").click()
    page.get_by_label("IJH price").fill("80")
    page.get_by_label("Contracts held before February 22, 2024").fill("2")
    text = copied_as_python_would(page, symbol, seen="2024-02-01", prices={"IJH": 80}, contracts=2)
    assert all(x in text for x in ("10 IJH calls with a strike of $77.00", "gains you $3,000.00"))  # 1,000 x (80 - 77)

    copy(page, "link")
    page.goto(clipboard(page))
    copy(page, "iframe")
    (tmp_path / "index.html").write_text(f"<!doctype html><title>Desk</title>{clipboard(page)}")
    page.goto(serve(tmp_path))
    frame = page.frame_locator("iframe")
    copy(frame, "text")
    assert clipboard(page) == text
    frame.get_by_role("button", name="shows it now").click()
    expect(frame.locator(".ab-answer")).to_contain_text("Your 2 IJH $385 calls")


def test_a_customers_symbol_opens_with_no_prices_and_one_may_stay_unknown(page, url):
    symbol = "BX1 160115P00150000"
    search(page, url, symbol)
    expect(page.get_by_label("BX price")).to_have_value("")
    assert "gains you" not in copied_as_python_would(page, symbol)
    page.get_by_label("BX price").fill("149")
    text = copied_as_python_would(page, symbol, prices={"BX": 149, "PJT": "unknown"})
    assert "in the money if PJT is below $40.00" in text  # (150 - 149) / 0.025


def test_a_premium_paid_before_a_split(page, url):
    page.goto(url + "memos/51729/?root=PCAR&strike=90&side=call&seen=2023-01-03&PCAR=70")
    page.fill("#ab-premium", "6")
    text = copied_as_python_would(
        page, "PCAR", strike=90, side="call", seen="2023-01-03", prices={"PCAR": 70}, premium=6
    )
    assert all(x in text for x in ("Premium paid: $600.00", "Profit at expiration: $900.00"))  # 150 x (70 - 60) - 600
    expect(page.locator(".ab-chart")).to_contain_text("Break-even")


def test_a_symbol_typed_on_another_memos_page(page, url):
    page.goto(url + "memos/49750/")
    field = page.get_by_label("Your option symbol")
    field.fill("WPC ADJ Jan 19 2024 $65 Call")
    page.get_by_role("button", name="WPC1: 100 WPC shares").click()
    expect(page.locator(".ab-memo")).to_contain_text("memo 53959")
    page.fill("#ab-strike", "67.5")
    expect(field).to_have_value("WPC1 240119C00067500")
    copied_as_python_would(page, "WPC1 240119C00067500")
    for typed, message in (
        ("VNO1 270115P00040000", "may have been reused"),
        ("WPC1 2401", "Check: Your option symbol"),
    ):
        field.fill(typed)
        expect(page.locator(".ab-form")).to_contain_text(message)
        expect(page.locator("[data-copy=text]")).to_be_disabled()


def test_a_frame_that_cannot_run_the_calculator_says_why(page, url, tmp_path, serve):
    frame = f'<iframe title="Calculator" sandbox="allow-scripts" src="{url}embed/?memo=49750"></iframe>'
    (tmp_path / "index.html").write_text(f"<!doctype html><title>Desk</title>{frame}")
    page.goto(serve(tmp_path))
    expect(page.frame_locator("iframe").locator("main")).to_contain_text("allow-same-origin")


def test_an_old_roots_page_names_the_contract_and_keeps_its_anchor(page, url):
    page.goto(url + "symbols/PCAR/#history")
    expect(page.locator("#ab-root")).to_be_visible()
    expect(page.locator("#history")).to_be_in_viewport()
    assert "it may hold standard options" in copied_as_python_would(page, "PCAR")


def test_a_root_that_the_catalog_lacks_offers_its_adjusted_root_but_does_not_open_it(page, url):
    search(page, url, "WPC $65 Call 1/19/2024")
    expect(page.get_by_role("link", name="WPC1: W. P. Carey")).to_be_focused()
    expect(page.locator(".ab-search a[href*='theocc.com']")).to_be_visible()
    assert page.url == url
