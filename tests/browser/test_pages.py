"""The built site, read in a browser."""

import html
import re

import pytest
from playwright.sync_api import expect

from browsing import accessibility_faults
from helpers import build, record, save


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
        ("symbols/IJH/", ["the standard 100 IJH shares", "open on February 22, 2024", "divided by 5"], []),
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
