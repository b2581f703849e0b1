"""What the search box finds, and how it is used, on this repository's site."""

import json
import re

import pytest
from playwright.sync_api import expect

from adjustbook.search.words import words_of
from browsing import accessibility_faults, search

OCC = "https://infomemo.theocc.com/"


@pytest.fixture
def guide(page, url):
    page.goto(url + "guide/")
    return page


def test_what_finds_a_memo(guide):
    queries = {
        "CP1: Kansas City Southern": [
            "ksu",
            "$KSU",
            "KSU options",
            "13645T100",
            "13645T 10 0",
            "Kansas Ci",
            "kansas c",
        ],
        "BN2: Brookfield": ["BPYPM"],
        "Vornado": ["2VNO1"],
        "ALBO1: Biodel": ["memo 40016", "#40016", "OCC memo no. 40016", f"{OCC}infomemos?number=40016"],
        "WPC1: W. P. Carey": [
            "-WPC1240119P67.5",
            "wp carey",
            "W.P. Carey, Inc.",
            "w p carey corp",
            "WPC1 240119",
            "WPC Jan 65",
        ],
        "Walmart": ["Wal-Mart", "wal mart stock split"],
        "J.P. Morgan": ["JPMorgan", "JP Morgan"],
        "SHLD1: Sears": ["Lands' End", "Land\u2019s End", "lands end rights"],
        "HCP1": ["hcp spinoff"],
        "Tesla": [
            "TESLA",
            "Tesla's split",
            "tesla split 2022",
            "Tesla 3 for 1",
            "tesla splits",
            "what happened to my Tesla options?",
        ],
        "UNG1": ["U.S. Natural Gas"],
        "Amazon": ["amazon", "Amazon.com"],
        "VanEck": ["van eck"],
        "Mid-Cap": ["S&P midcap"],
        "Cemex": ["C\u00e9mex"],
    }
    for shown, own in queries.items():
        for query in own:
            assert shown in "".join(search(guide, query).all_inner_texts()[:1]), query


def test_a_holders_words_find_their_answer_first(guide, url):
    headings = {
        "why-is-my-option-worthless": ["Why is my option worthless", "WORTHLESS", "my calls lost all their value"],
        "i-cant-sell": ["can't sell", "can\u2019t sell", "cant sell", "why can I not sell", "unable to close"],
        "why-is-there-no-bid": ["no bid", "NO BID", "my option went to zero", "no one is buying my option"],
        "did-i-make-or-lose": ["did I make money?", "break even"],
        "why-did-my-strike": ["strike price changed"],
        "why-does-my-symbol": ["what does the 1 mean", "ADJ"],
        "the-stock-is-halted": ["company went bankrupt puts"],
    }
    for heading, queries in headings.items():
        for query in queries:
            assert search(guide, query).first.get_attribute("href").startswith(f"{url}guide/questions/#{heading}"), (
                query
            )
    search(guide, "no bid")
    guide.keyboard.press("Enter")
    expect(guide.get_by_role("heading", name="no bid")).to_be_in_viewport()


def test_a_result_says_what_it_is(guide):
    text = search(guide, "ALBO1").first.inner_text()
    assert [x for x in ("ALBO1", "Biodel Inc.", "Reverse split", "2016", "3 ALBO shares") if x not in text] == []


def test_what_the_catalog_lacks_finds_no_other_company(guide):
    said = {
        "CPB1": "has no memo on the symbol CPB1",
        "fcx1": "has no memo on the symbol FCX1",
        "Fisker": "Nothing found for “Fisker”. Check the spelling",
        "ON Semiconductor": "Nothing found",
        "J&J": "Nothing found",  # J.P. Morgan
        "GASN": "has no memo on the symbol GASN",  # Gas Natural
        "ZZZ1 240119C00065000": "has no memo on the symbol ZZZ1",
        "4975": "does not have memo #4975",
        "123456789": "has no memo on the CUSIP 123456789",
        "__proto__qz": "Nothing found",
        "constructor": "Nothing found",
        "???": "Nothing found",
    }
    for query, message in said.items():
        expect(search(guide, query)).to_contain_text(["Work it out from what your broker shows"])
        assert guide.locator(".ab-results li").count() == 1, query
        expect(guide.locator(".ab-search-status")).to_contain_text(message)
        expect(guide.locator(".ab-search-status")).to_contain_text("has only some of OCC's memos")
        link = f"{OCC}infomemos?number=4975" if query == "4975" else OCC
        expect(guide.locator(".ab-search-status a")).to_have_attribute("href", link)


def test_enter_does_not_open_a_company_that_only_starts_like_a_ticker(guide, url):
    expect(search(guide, "ABB").first).to_have_attribute("href", url + "position/?symbol=ABB")
    for query in ("abb", "FORD", "ford foundation"):  # other companies than Abbott, AbbVie and Ford
        first = search(guide, query).first
        expect(guide.locator(".ab-search-status")).to_contain_text("This site has no memo on")
        guide.keyboard.press("Enter")
        expect(first).to_be_focused()
    first = search(guide, "Greece").first  # a word of a name, but not the name
    guide.keyboard.press("Enter")
    expect(first).to_be_focused()
    assert guide.url == url + "guide/"


def test_enter_waits_for_the_results_of_the_last_keystroke(guide):
    search(guide, "Ford")
    guide.evaluate(
        """() => { const box = document.querySelector(".ab-search input");
        box.value = "KSU"; box.dispatchEvent(new Event("input")); box.form.requestSubmit(); }"""
    )
    expect(guide).to_have_url(re.compile("memos/49750/"))


def test_a_root_finds_no_page(guide, site):
    assert "WPC1" in (site / "answering/index.html").read_text(encoding="utf-8")
    for query in ("WPC1", "wpc", "KSU", "49750", "WPC1 240119C00065000", "AAA1", "JSON"):
        links = [x.get_attribute("href") for x in search(guide, query).all()]
        assert [x for x in links if not re.search("/(memos|symbols|position)/", x)] == [], query
    guide.get_by_role("button", name="Look for this word").click()
    expect(guide.locator(".ab-results li a").first).to_be_focused()


def test_the_keyboard_reaches_every_result(guide):
    box, links = guide.get_by_role("searchbox"), guide.locator(".ab-results li a")
    guide.keyboard.press("/")
    guide.keyboard.type("split")
    expect(links).to_have_count(8)
    expect(guide.locator(".ab-results")).to_have_attribute("aria-busy", "false")
    for key in ["ArrowDown"] * 9 + ["Enter"]:  # the ninth stop is "More results"
        guide.keyboard.press(key)
    expect(links.nth(8)).to_be_focused()
    guide.keyboard.press("Escape")
    expect(links.first).to_be_hidden()
    expect(box).to_be_focused()
    expect(box).to_have_value("split")
    guide.keyboard.press("ArrowDown")
    expect(links.first).to_be_focused()


@pytest.mark.parametrize(("path", "width", "scheme"), [("", 1280, "dark"), ("guide/", 390, "light")])
def test_the_results_fit_the_screen_and_pass_axe(path, width, scheme, page, url):
    page.set_viewport_size({"width": width, "height": 800})
    page.emulate_media(color_scheme=scheme)
    page.goto(url + path)
    for query in ("split", "ABB"):
        search(page, query)
        box = page.locator(".ab-results").bounding_box()
        assert 0 <= box["x"] < box["x"] + box["width"] <= width
        assert accessibility_faults(page, ".ab-search") == []


def test_python_and_the_browser_part_words_alike(guide, url):
    texts = [
        "Lands\u2019 End & Soci\u00e9t\u00e9 G\u00e9n\u00e9rale S.A.",
        "can\u00b4t can`t memo_list \ufb01rst \uff21\uff22\uff23 \u00bd \u0130stanbul Stra\u00dfe",
        "\u682a\u5f0f\u5206\u5272 \u041e\u043f\u0446\u0438\u043e\u043d \U0001f4c8 zero\u200bwidth " + "x" * 50,
    ]
    script = (
        f"async texts => texts.map((await import({json.dumps(url + 'assets/adjustbook/search-words.js')})).wordsOf)"
    )
    assert guide.evaluate(script, texts) == list(map(words_of, texts))
    assert words_of(texts[0]) == ["lands", "end", "societe", "generale", "s", "a"]


def test_enter_opens_a_symbol_but_leaves_a_choice_of_roots_to_the_holder(guide):
    first = search(guide, "WPC ADJ Jan 19 2024 65 C").first
    guide.keyboard.press("Enter")
    expect(first).to_be_focused()
    search(guide, "WPC1 240119C00065000")
    guide.keyboard.press("Enter")
    expect(guide).to_have_url(re.compile(r"memos/\d+/\?root=WPC1&symbol=WPC1\+240119C00065000"))
