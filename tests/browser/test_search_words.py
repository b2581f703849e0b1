"""Queries as holders type them: a ticker among words, part of a symbol, a slip, and a contract that has no page."""

import json
import random
from string import ascii_lowercase
from urllib.parse import parse_qs, urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from browsing import placeholder_fits, search
from helpers import build, record, save, served

QUESTIONS = "guide/questions/#"
COMPANIES = {
    "F": "Fennel Motors",
    "ON": "Onyx Chips",
    "ALL": "Alder Insurance",
    "IT": "Ivy Research",
    "CALL": "Cobalt Phones",
    "PUT": "Pumice Trust",
    "HELP": "Heron Care",
    "SRL": "Sorrel Brands",
    "QUIL": "Vetch Mining",
    "QLX": "Quil Paper",
    "MRG": "Marigold Foods",
}
MEMO = {ticker: f"memos/{900_001 + place}/" for place, ticker in enumerate(COMPANIES)}
QUOTED = {
    "why is my option worthless": "why-is-my-option-worthless",
    "my broker zeroed my worthless call overnight": "why-is-my-option-worthless",
    "cannot sell my calls on webull": "i-cant-sell",
    "no bid": "why-is-there-no-bid",
    "covered call assigned": "i-sold-a-call",
}


@pytest.fixture(scope="module")
def made_up(tmp_path_factory):
    """Companies whose tickers are words, and a manual that quotes holders' questions as its headings."""
    project = tmp_path_factory.mktemp("words")
    for place, (ticker, name) in enumerate(COMPANIES.items()):
        own = {"securities": {ticker: {"name": name}}, "issuer": name, "roots": {ticker: ticker + "1"}}
        event = f"{{type: split, of: {ticker}, ratio: 1-for-4}}"
        save(project / "adjustments", record(event, memo=900_001 + place, **own))
    headings = [*QUOTED, "srl worthless", "ZZQ1 worthless", "sorrle", "Export the JSON files", "Why is my build slow?"]
    headings += ["Add a memo", "Why did the memo change my strike?"]
    (project / "docs").mkdir()
    (project / "docs/manual.md").write_text("# Manual\n" + "".join(f"\n## {x}\n\n{x}\n" for x in headings))
    (project / "mkdocs.yml").write_text("site_name: F\ntheme: {name: material, font: false}\nplugins: [adjustbook]\n")
    build(project)
    with served(project / "site") as host:
        yield host


@pytest.fixture
def box(page, made_up):
    page.goto(made_up + "guide/")
    return page


@pytest.fixture
def real(page, url):
    page.goto(url + "guide/")
    return page


def found(page, query):
    """The results' addresses, relative to the site."""
    links = search(page, query).evaluate_all("links => links.map((link) => link.href)")
    return [link.removeprefix(page.url.removesuffix("guide/")) for link in links]


def assert_leads(page, query, *starts):
    links = found(page, query)
    assert [link[: len(start)] for link, start in zip(links, starts, strict=False)] == list(starts), query


def status(page):
    return page.locator(".ab-search-status")


def assert_enter_only_moves(page):
    page.keyboard.press("Enter")
    expect(page.locator(".ab-results li a").first).to_be_focused()


def test_a_ticker_or_company_among_words_comes_first_and_the_words_find_the_guide(real):
    for query, memo, heading in [
        ("covered call etha", 59890, "i-have-a-covered-call-am-i-still-covered-after-a-reverse-split"),
        ("covered call hcp", 39937, "i-have-a-covered-call-what-happens-in-a-spin-off"),
        ("etha worthless", 59890, "why-is-my-option-worthless"),
        ("ETHA WORTHLESS", 59890, "why-is-my-option-worthless"),
        ("xle strike changed", 57734, "why-did-my-strike"),
        ("cant sell etha1", 59890, "i-cant-sell"),
        ("why is there no bid on $ung?", 53931, "why-is-there-no-bid"),
        ("Tesla's calls: strike changed", 50828, "why-did-my-strike"),
        ("first republic puts halted", 52352, "the-stock-is-halted"),
        ("my ethereum calls are worthless", 59890, "why-is-my-option-worthless"),
        ("my ung calls show $0.00", 53931, "why-is-there-no-bid"),
        ("difference between ETHA and ETHA1", 59890, "why-does-my-symbol-have-a-1"),
        ("wp carey no bid", 53959, "why-is-there-no-bid"),
    ]:
        assert_leads(real, query, f"memos/{memo}/", QUESTIONS + heading)
    search(real, "etha worthless")
    with real.expect_navigation(url="**/memos/59890/?root=ETHA1"):
        real.keyboard.press("Enter")


def test_part_of_a_symbol_finds_its_contract_and_fills_in_only_what_is_certain(real):
    for query, link in {
        "nvda 1200 call": "memos/54623/?root=NVDA",  # that strike may be from before the split
        "etha 25c 1/15": "memos/59890/?root=ETHA1",
        "WPC1 $65 Call 1/19": "memos/53959/?root=WPC1&strike=65&side=call",
        "wpc1 1/19 67.5p": "memos/53959/?root=WPC1&strike=67.5&side=put",
        "PUT WPC1 65.00 EXP 01-19": "memos/53959/?root=WPC1&strike=65.00&side=put",
        "WPC1 Jan 19 65 call": "memos/53959/?root=WPC1",
        "WPC1 Jan 19 call": "memos/53959/?root=WPC1",
        "WPC1 2024 call": "memos/53959/?root=WPC1",
        "nvidia 120 call jan 2025": "memos/54623/",
        "2 WPC1 calls": "memos/53959/?root=WPC1",
    }.items():
        assert found(real, query)[0] == link, query
        expect(status(real)).to_contain_text("type its whole symbol")
    whole = "memos/59890/?root=ETHA1&symbol=ETHA1+270115C00025000"
    assert_leads(real, "my ETHA1 $25 call 1/15/2027 is worthless", whole, QUESTIONS + "why-is-my-option-worthless")
    for query, fault in {"WPC1 240230C00065000": "not a date", "WPC1240119C65000": "thousandths"}.items():
        assert_leads(real, query, "memos/53959/?root=WPC1")
        expect(status(real)).to_contain_text(fault)
        assert_enter_only_moves(real)


def test_a_ticker_that_is_a_word_counts_only_where_it_is_used_as_one(box):
    for query, ticker in {
        "f strike changed": "F",
        "my F call is worthless": "F",
        "ON worthless": "ON",
        "on 60 put": "ON",
        "$on no bid": "ON",
        "covered call IT": "IT",
        "why did my ALL options change": "ALL",
        "CALL 10 put": "CALL",
        "$PUT worthless": "PUT",
        "CALL1 worthless": "CALL",
        "sold a CALL on srl": "SRL",
        "help, is it all gone on my srl put": "SRL",
    }.items():
        assert_leads(box, query, MEMO[ticker])
    for query in ("help my put is worthless", "is it all worthless", "no bid on my call", "all calls worthless"):
        assert [link for link in found(box, query) if link.startswith("memos/")] == [], query
    for query, ticker in {"I lost ALL my money": "ALL", "covered CALL": "CALL"}.items():
        links = found(box, query)
        assert links[0].startswith(QUESTIONS)
        assert f"{MEMO[ticker]}?root={ticker}1" in links


def test_enter_does_not_choose_between_a_ticker_and_a_company_of_that_name(box):
    assert_leads(box, "quil worthless", MEMO["QLX"], MEMO["QUIL"], QUESTIONS)
    assert_enter_only_moves(box)
    assert_leads(box, "QUIL worthless", MEMO["QUIL"], MEMO["QLX"], QUESTIONS)


def test_one_slip_gets_did_you_mean(box):
    for query in ("sorrle", "SORREK", "sorel", "osrrel brands", "sorrell calls worthless", "why did xorrel split"):
        assert_leads(box, query, MEMO["SRL"])
        expect(status(box)).to_contain_text("Did you mean “sorrel”?")
        assert_enter_only_moves(box)
    assert_leads(box, "cost to excercise", QUESTIONS + "what-does-my-option-deliver")
    expect(status(box)).to_contain_text("Did you mean “exercise”?")


def test_every_slip_in_a_name_is_found_and_two_are_not(box, made_up):
    rng, slips = random.Random(1), {}
    for word in ("heron", "sorrel", "marigold", "insurance"):
        for place in range(len(word)):
            head, tail, other = word[:place], word[place:], rng.choice([x for x in ascii_lowercase if x not in word])
            typed = {head + tail[1:], head + other + tail, head + other + tail[1:], head + tail[1::-1] + tail[2:]}
            slips |= {x: [word] for x in typed if x != word and len(x) >= 5}
    slips |= {"sarrol": [], "marigoldxx": [], "hern": []}
    module = json.dumps(made_up + "assets/adjustbook/search-spelling.js")
    script = f"async (words) => Promise.all(words.map((await import({module})).spellingsNear))"
    assert dict(zip(slips, box.evaluate(script, list(slips)), strict=True)) == slips


def test_a_root_is_never_guessed(box):
    for query in ("FCX1 worthless", "SRL2", "SRK", "srk calls", "SOREL", "SOREL calls", "sorel1", "HERAN 10 call"):
        links = found(box, query)
        assert links[0].startswith("position/?symbol=" + query.split()[0].upper()), query
        assert [link for link in links if link.startswith(("memos/", "symbols/"))] == [], query
        expect(status(box)).not_to_contain_text("Did you mean")


def test_the_guide_ranks_above_a_manual_that_quotes_the_question(box):
    for query, heading in QUOTED.items():
        links = found(box, query)
        assert links[0].startswith(QUESTIONS + heading), query
        assert any(link.startswith("manual/") for link in links), query
    assert_leads(box, "srl worthless", MEMO["SRL"], QUESTIONS)
    assert_leads(box, "ZZQ1 worthless", "position/?symbol=ZZQ1", QUESTIONS)
    for query in ("export JSON", "why is my build slow", "how do I add a memo"):
        assert_leads(box, query, "manual/#")
    assert_leads(box, "why did the memo change my strike", QUESTIONS + "why-did-my-strike")


@pytest.mark.parametrize(
    ("query", "symbol"),
    [
        ("ZZQ1", "ZZQ1"),
        ("zzq", "ZZQ"),
        ("zzq1 worthless", "ZZQ1"),
        ("ZZQ1 $10 Call 1/15/2027", "ZZQ1 $10 Call 1/15/2027"),
        ("-ZZQ1270115C10", "-ZZQ1270115C10"),
        ("ZZQ1 15 Jan 2027 10 call", "ZZQ1 15 Jan 2027 10 call"),
        ("ZZQ ADJ Jan 15 2027 10 C", "ZZQ ADJ Jan 15 2027 10 C"),
        ("SRL1 400120C00010000", "SRL1 400120C00010000"),  # ten years after the memo, so the root was reused
        ("SRL1 290119C00010000", "SRL1 290119C00010000"),  # before the memo
    ],
)
def test_enter_takes_a_contract_with_no_page_to_the_calculator(query, symbol, box, made_up):
    expect(search(box, query).first).to_contain_text("Work it out from what your broker shows")
    expect(status(box).get_by_role("link")).to_have_attribute("href", "https://infomemo.theocc.com/")
    with box.expect_request(lambda request: request.is_navigation_request()) as opened:
        box.keyboard.press("Enter")
    assert opened.value.url == f"{made_up}position/?{urlencode({'symbol': symbol})}"
    expect(box.locator("#ab-symbol")).to_have_value(symbol)


def test_a_description_that_gives_its_deliverable_goes_straight_to_the_calculator(box):
    text = "CALL SORREL INC $1.5 ADJ EXP 03/20/26REPS 5 SSA"
    [link] = found(box, text)
    assert (urlsplit(link).path, parse_qs(urlsplit(link).query)) == ("position/", {"symbol": [text]})


def test_a_general_question_gets_the_general_answer(box):
    for query, start in {
        "what is a reverse split": "guide/events/#a-reverse-split",
        "1-for-10 reverse split": "guide/events/#a-reverse-split",
        "cash buyout": QUESTIONS + "the-company-was-bought",
        "spread in a buyout": QUESTIONS + "i-have-a-spread",
        "covered call after reverse split": QUESTIONS + "i-have-a-covered-call-am-i-still",
    }.items():
        assert_leads(box, query, start)


def test_the_end_of_a_name_is_not_taken_for_a_root(box):
    assert found(box, "zebrafish valley bank puts") == ["position/"]


def test_a_name_typed_as_two_words_is_found(real):
    assert found(real, "micro strategy")[0] == "memos/54883/"
    expect(status(real)).not_to_contain_text("no memo")
    assert "position/" in found(real, "amaz com")


def test_a_question_with_no_answer_says_what_to_do_next(box):
    assert found(box, "what is a zebrafish") == ["guide/questions/", "position/"]
    assert_leads(box, "calculator", "position/")
    assert "position/" in found(box, "Zebrafish reverse split")
    expect(status(box)).to_contain_text("No memo on this site mentions “Zebrafish”")


def test_an_adjusted_root_is_offered_but_not_opened_for_a_symbol_without_its_digit(real):
    assert_leads(real, "WPC $65 Call 1/19/2024", "memos/53959/?root=WPC1", "position/?symbol=WPC+")
    expect(status(real)).to_contain_text("If yours was adjusted, it may be listed below.")
    assert_enter_only_moves(real)


def test_a_symbol_with_two_meanings_says_why(real):
    search(real, "XLE 260116C00045000")
    expect(status(real)).to_have_text(
        "XLE options were adjusted on December 5, 2025, so this symbol can mean two things."
    )


@pytest.mark.parametrize("width", [320, 390, 1280])
def test_the_placeholder_is_whole(width, page, url):
    page.set_viewport_size({"width": width, "height": 800})
    for path in ("", "guide/"):
        page.goto(url + path)
        assert placeholder_fits(page)


def test_without_javascript_the_home_page_offers_the_lists_in_place_of_a_box(browser, url):
    with browser.new_page(java_script_enabled=False) as page:
        page.goto(url)
        expect(page.locator("input:is([type=search], [type=text]):visible")).to_have_count(0)
        page.locator(".ab-hero noscript a").first.click()
        assert page.url.startswith(url + "browse/")
