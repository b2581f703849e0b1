"""How the built site is laid out and drawn, in a browser."""

import re

import pytest
from playwright.sync_api import expect

from browsing import accessibility_faults
from helpers import build, record, save

PHONE = {"width": 390, "height": 844}
DESKTOP = {"width": 1280, "height": 900}
THRESHOLD = "At the money about $62.41"


def edges(page, selector):
    return page.locator(selector).first.evaluate("x => x.getBoundingClientRect().toJSON()")


# A merger, the longest deliverable, and a memo with two sets of terms.
@pytest.mark.parametrize("memo", [49750, 51796, 37934])
def test_a_memo_gives_its_answers_in_order_and_within_budget(memo, page, url):
    page.set_viewport_size(DESKTOP)
    page.goto(f"{url}memos/{memo}/")
    order = [".ab-headline", ".ab-picture", ".ab-deliverable", "[data-copy=text]", "h2[id^=a-worked-example]"]
    page.wait_for_selector("[data-copy=text]")
    bottoms = [edges(page, selector)["bottom"] for selector in order]
    assert bottoms == sorted(bottoms)
    assert bottoms[2] <= 1000
    assert bottoms[3] <= 1600


def test_a_phone_has_the_first_two_answers_on_its_first_screen_and_nothing_wider(page, url):
    page.set_viewport_size(PHONE)
    for path in ["", "browse/years/2024/", "guide/events/", "memos/51796/", "memos/53959/"]:
        page.goto(url + path)
        page.evaluate("document.querySelectorAll('.ab-fold').forEach(x => x.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], path
    expect(page.locator(".ab-lead")).to_contain_text(re.compile("strike . 100.*in the money when", re.DOTALL))
    assert edges(page, ".ab-lead")["bottom"] <= PHONE["height"]


def cells_off_screen(page):
    """The table cells that end beyond the screen, unless their table scrolls sideways."""
    return page.evaluate(
        """() => {
          document.querySelectorAll('article details').forEach(x => x.open = true);
          const scrolls = x => x && (getComputedStyle(x).overflowX == 'auto' || scrolls(x.parentElement));
          return [...document.querySelectorAll('article :is(td, th)')]
            .filter(x => x.getBoundingClientRect().right > document.documentElement.clientWidth && !scrolls(x))
            .map(x => x.textContent);
        }"""
    )


def test_a_phone_reaches_the_last_column_of_every_kind_of_table(page, url, project, serve):
    page.set_viewport_size(PHONE)
    for path in ["", "browse/pending/", "browse/roots/n/", "guide/glossary/", "memos/37934/", "records/"]:
        page.goto(url + path)
        assert cells_off_screen(page) == [], path
    merger = "{type: merger, of: AAA, shares: {BBB: 1234.567891}, cash: 612345.67}"
    large = record(merger, issuer="Unpronounceableandverylongname Holdings", example={"prices": {"BBB": "987.65"}})
    build(save(project / "adjustments", large).parent)
    host = serve(project / "site")
    for path in ["", "memos/900001/"]:
        page.goto(host + path)
        assert cells_off_screen(page) == [], path


def test_a_holder_finds_one_of_167_strikes_on_a_phone(page, url):
    page.set_viewport_size(PHONE)
    page.goto(url + "symbols/TQQQ/")
    page.get_by_role("link", name="Find your strike").click()
    ranges = page.locator("summary", has_text="Old $")
    expect(ranges.first).to_be_in_viewport()
    expect(ranges.last).to_be_in_viewport()
    expect(page.locator(".ab-narrow tbody tr")).to_have_count(167)
    expect(page.locator(".ab-narrow:visible")).to_have_count(0)
    bounds = [re.findall(r"\$([\d.]+)", text) for text in ranges.all_inner_texts()]
    ranges.nth(next(place for place, x in enumerate(bounds) if float(x[0]) <= 105.05 <= float(x[1]))).click()
    expect(page.get_by_role("row", name="$105.05 $52.53")).to_be_visible()  # 105.05 / 2, and a tie rounds up


def test_the_picture_holds_the_terms_as_text_and_draws_shares_to_scale(page, url):
    page.goto(url + "memos/49750/")
    picture = page.get_by_role("figure", name="before and after")
    tiles = ["100 KSU shares", "288 CP shares", "0.4 CP share, paid in cash Amount set later", "$9,000.00 in cash"]
    expect(picture.locator(".ab-tile")).to_have_text(tiles)
    expect(picture.locator(".ab-out")).to_contain_text("pays $27,000.00")  # 270 x 100
    assert [x.get_attribute("width") for x in picture.locator("svg").all()] == ["35%", "100%"]  # 100 of 288


def test_a_fold_opens_for_its_old_anchor_and_for_print(page, url):
    page.goto(url + "memos/49750/")
    for anchor in ("why-the-adjustment-is-fair", "how-this-page-was-checked"):
        expect(page.locator(f"#{anchor}")).to_be_hidden()
        page.goto(f"{url}memos/49750/#{anchor}")
        expect(page.locator(f"#{anchor}")).to_be_in_viewport()
    kept = ["what-changes-hands", "is-it-in-the-money", "calculator", "is-this-your-contract", "dates-and-other-memos"]
    assert [x for x in kept if not page.locator(f"#{x}").count()] == []


def test_print_unfolds_without_any_script(browser, url):
    with browser.new_context(java_script_enabled=False) as context:
        (page := context.new_page()).goto(url + "memos/49750/")
        assert "Gain on exercise" not in page.locator("article").inner_text()
        page.emulate_media(media="print")
        assert "Gain on exercise" in page.locator("article").inner_text()


def drawn(page):
    """The payoff's corners, read off the chart's own axes as a reader would."""
    # In one reading, since the chart is drawn again once it knows its width.
    ticks, payoff = page.locator(".ab-chart").evaluate(
        """chart => [
          [...chart.querySelectorAll('.ab-tick')].map(
            x => [x.getAttribute('text-anchor'), x.textContent, +x.getAttribute('x'), x.getAttribute('y') - 4]),
          chart.querySelector('.ab-payoff').getAttribute('points'),
        ]"""
    )
    across = [(x, float(re.sub("[$,]", "", label))) for anchor, label, x, _ in ticks if anchor == "middle"]
    up = [(y, float(re.sub("[$,]", "", label))) for anchor, label, _, y in ticks if anchor == "end"]

    def read(axis, at):
        (start, low), (end, high) = axis[0], axis[-1]
        return low + (high - low) * (float(at) - start) / (end - start)

    points = (point.split(",") for point in payoff.split())
    return [(read(across, x), read(up, y)) for x, y in points]


@pytest.mark.parametrize(
    ("query", "sign", "premium", "labels"),
    [
        ("", 1, 0, [THRESHOLD, "Price $72.00"]),  # (270 - 90) / 2.884
        ("&premium=12", 1, 1200, [THRESHOLD, "Break-even about $66.57", "Price $72.00"]),  # (282 - 90) / 2.884
        ("&premium=12&position=short", -1, 1200, [THRESHOLD, "Break-even about $66.57", "Price $72.00"]),
    ],
)
def test_the_chart_is_the_payoff_at_expiration(query, sign, premium, labels, page, url):
    page.goto(f"{url}memos/49750/?root=CP1&CP=72&strike=270&side=call{query}")
    expect(page.locator(".ab-chart g text")).to_have_text(labels)
    caption = "before the premium" if not premium else "premium paid" if sign > 0 else "premium received"
    expect(page.locator(".ab-chart figcaption")).to_contain_text(caption)
    corners = drawn(page)
    assert corners[0][0] < corners[1][0] == pytest.approx(62.41, abs=0.01)
    for price, payoff in corners:
        assert payoff == pytest.approx(sign * (max(288.4 * price + 9000 - 27000, 0) - premium), abs=2)


@pytest.mark.parametrize(
    ("scheme", "size", "paths"),
    [("light", DESKTOP, ["", "memos/40279/", "guide/"]), ("dark", PHONE, ["browse/pending/", "symbols/BN2/"])],
)
def test_axe_finds_no_fault(scheme, size, paths, page, url):
    page.set_viewport_size(size)
    page.emulate_media(color_scheme=scheme)
    for path in paths:
        page.goto(url + path)
        expect(page.locator("body")).to_have_attribute(
            "data-md-color-scheme", "slate" if scheme == "dark" else "default"
        )
        page.evaluate("document.querySelectorAll('.ab-fold').forEach(x => x.open = true)")
        violations = accessibility_faults(page, "article")
        assert [(x["id"], x["nodes"][0]["html"]) for x in violations] == [], path
