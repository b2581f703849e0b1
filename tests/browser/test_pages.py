"""The built site, read in a browser."""

import html
import re

import pytest
from playwright.sync_api import expect

from browsing import accessibility_faults
from helpers import build, configure, record, save


def article(page):
    return " ".join(page.locator("article").inner_text().split())


@pytest.mark.parametrize(
    ("memo", "queries", "figures"),
    [
        (36043, ["VNO1", "vornado", "36043"], ["VNO1 = VNO + 0.50 (UE)", "91704F104", "2VNO1", "VNO2C", "90%", "NSCC"]),
        (39937, ["HCP1", "Quality Care", "#39937"], ["HCP1 = HCP + 0.20 (QCP)", "settlement price", "October 31"]),
        (49750, ["CP1", "Kansas City", "49750"], ["CP1 = 2.884 (CP) + 90.00", "$9,000.00", "December 15, 2021"]),
        (51796, ["BN2", "Brookfield", "51796"], ["0.0225 (BAM) + 12.6020", "$1,260.20", "17.56", "#51527"]),
        (53959, ["WPC1", "carey", "53959"], ["WPC + 0.06 (NLOP) + 0.0729 + 0.0204", "68.49", "estimate", "$0.01"]),
    ],
)  # fmt: skip
def test_find_a_memo_and_read_its_figures(memo, queries, figures, page, url):
    page.goto(url)
    for query in queries:
        page.get_by_role("searchbox").fill(query)
        expect(result := page.locator(f".ab-results a[href*='memos/{memo}/']")).to_be_visible()
    result.click()
    page.wait_for_selector(".ab-answer p")
    assert [x for x in [*figures, "nofficial"] if x not in article(page)] == []
    assert page.locator(f"article a[href='https://infomemo.theocc.com/infomemos?number={memo}']").count()


@pytest.mark.parametrize(
    ("path", "says", "never"),
    [
        ("memos/40016/", ["1/30", "1/3", "strike and the multiplier did not change", "third party"], []),
        ("memos/49750/", ["CP at about $62.41", "waits for the price for the fraction"], []),  # 180 / 2.884
        ("memos/53923/", ["$196.00 $39.20", "became 5 contracts"], []),
        ("memos/36527/", ["$13.00 $12.50", "104 here, not the usual 100"], ["times the shares"]),
        ("memos/39333/", ["$7,695.00", "brought forward"], []),
        ("memos/40279/", ["nticipated", "$1,310.00"], []),
        ("memos/40989/", ["$992.02", "$20.50 $10.58"], []),
        ("memos/45155/", ["TZA2D = 0.20 (TZA)", "not a settlement price"], ["You pay"]),
        ("memos/49608/", ["$850.85", "#49584"], []),
        ("symbols/BIOD/", ["became ALBO1"], ["standard contract", "standard options"]),
        ("symbols/ABT/", ["ABT on or after January 2, 2013, it is a standard", "100 ABBV shares"], []),
        ("symbols/IJH/", ["the standard 100 IJH shares", "opened before February 22, 2024", "divided by 5"], []),
        ("symbols/CP1/", ["memo #49750", "December 14, 2021"], []),
        ("browse/pending/", ["NBGG1 was NBG1", "0.6667 NBGGY"], ["Once adjusted"]),
        ("guide/assumptions/", ["roots listed beside it", "rounds up"], []),
        ("guide/events/", ["Reverse split", "1/3"], []),
    ],
)
def test_each_kind_without_javascript(path, says, never, site):
    body = re.search("<article.*</article>", (site / path / "index.html").read_text(encoding="utf-8"), re.DOTALL)[0]
    text = " ".join(html.unescape(re.sub("<[^>]*>", "", body.replace("</td>", " "))).split())
    assert [x for x in says if x not in text] + [x for x in [*never, "{", "None", "**"] if x in text] == []


@pytest.mark.parametrize(("scheme", "path"), [("light", "memos/53959/"), ("dark", "embed/?memo=53959")])
def test_the_calculator_has_no_serious_accessibility_fault(scheme, path, page, url):
    page.emulate_media(color_scheme=scheme)
    page.goto(url + path)
    for price in ("67", "wrong"):
        page.fill("#ab-price-0", price)
        violations = accessibility_faults(page, ".ab-calculator")
        assert [x for x in violations if x["impact"] in ("serious", "critical")] == []


def test_print_keeps_the_answer_and_drops_the_controls(page, url):
    page.goto(url + "memos/49750/")
    page.emulate_media(media="print")
    expect(page.locator(".ab-answer")).to_be_visible()
    expect(page.locator("[data-copy=text]")).to_be_hidden()
    expect(page.locator(".ab-search")).to_be_hidden()


def test_a_records_text_stays_text(page, project, serve):
    odd = '<img src=x onerror=alert(1)> *a* [b](c) | {{ d }} {: #e} `f` "g" &amp; </script>'
    fields = record("{type: split, of: AAA, ratio: 1-for-4}", issuer=odd, notes=f"# {odd}")
    fields["securities"]["AAA"] = {"name": odd, "class": odd}
    build(save(project / "adjustments", fields).parent)
    host = serve(project / "site")
    for path in ("memos/900001/", "symbols/AAA1/", "symbols/AAA/", "browse/years/2030/", ""):
        page.goto(host + path)
        assert odd in article(page), path
        assert page.locator("img, #e, a[href$='/c']").count() == 0
    page.get_by_role("searchbox").fill("AAA1")
    expect(page.locator(".ab-results li").first).to_contain_text(odd)


def meaning(term):
    """The explanation that is drawn under a term, or `none`."""
    return term.evaluate("x => getComputedStyle(x, '::after').content")


def test_a_terms_meaning_opens_by_tap_and_by_keyboard_without_any_script(browser, url):
    phone = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
    with browser.new_context(java_script_enabled=False, **phone) as context:
        (page := context.new_page()).goto(url + "memos/49750/")
        strike, money = page.locator(".ab-lead .ab-term").all()
        assert meaning(strike) == "none"
        strike.tap()
        assert "The price in an option's name" in meaning(strike)
        page.keyboard.press("Tab")
        assert "worth more than it costs to exercise" in meaning(money)
        assert meaning(strike) == "none"
        assert page.evaluate("document.documentElement.scrollWidth") <= 390
        page.locator("h1").tap()
        assert meaning(money) == "none"


def test_without_javascript_a_reader_is_led_from_the_home_page_to_a_contract(browser, url):
    with browser.new_context(java_script_enabled=False) as context:
        (page := context.new_page()).goto(url)
        page.locator(".ab-hero noscript a").click()
        page.locator("a[href$='roots/c/']").click()
        page.get_by_role("link", name="CP1", exact=True).click()
        expect(page.locator(".ab-headline")).to_contain_text("288 CP shares")
        assert "The calculator needs JavaScript" in page.locator(".ab-calculator").inner_text()


@pytest.mark.parametrize(
    ("label", "typed", "query"),
    [
        ("What does your broker say that one contract delivers?", "5 SSA + $30", "delivers=5+SSA+%2B+%2430"),
        ("What happened to the stock?", "split 1-for-10", "event=split+1-for-10"),
    ],
)
def test_the_home_page_hands_a_readers_own_terms_to_the_calculator(label, typed, query, page, url):
    page.goto(url)
    page.get_by_label(label).fill(typed)
    with page.expect_request(f"{url}position/?{query}"), page.expect_event("load"):
        page.keyboard.press("Enter")


@pytest.mark.parametrize("theme", ["material", "mkdocs", "readthedocs"])
def test_the_404_page_leads_on_from_any_address(theme, page, project, serve):
    options = {"name": theme, "font": False} if theme == "material" else {"name": theme, "highlightjs": False}
    book = ["search", {"adjustbook": {"folder": "options"}}]
    configure(project, theme=options, site_url="https://desk.example/help/", plugins=book, nav=["about.md"])
    configure(project, validation={})
    build(project, "--site-dir", project / "host/help")
    host = serve(project / "host")
    lost = host + "help/options/symbols/GME1/"
    page.route(lost, lambda route: route.fulfill(path=project / "host/help/404.html"))
    page.goto(lost)
    page.get_by_role("link", name="use the calculator").click()
    expect(page).to_have_url(host + "help/options/position/")


def test_a_projects_own_404_page_is_left_alone(project):
    (project / "overrides").mkdir()
    (project / "overrides/404.html").write_text("{% block content %}Call the desk.{% endblock %}")
    configure(project, theme={"name": "material", "font": False, "custom_dir": "overrides"})
    build(project)
    assert (project / "site/404.html").read_text() == "Call the desk."
