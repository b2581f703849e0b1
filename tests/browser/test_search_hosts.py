"""The search box in a firm's own site: its pages, its theme, its host and its deploys."""

import re
from datetime import date
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from adjustbook.catalog.listed import ListedMemo
from adjustbook.search.index import search_files
from browsing import placeholder_fits, search
from helpers import build, record, save, served

FOLDER = "help/options/"
TITLE = "Yyy <img src=x> & **Co** - Reverse Split Option Symbol: YYY New Symbol: YYY1"
LIST = f"""number,post date,ex/eff date, title
900100,Feb-01-2030,Feb-04-2030,"{TITLE}"
900101,Feb-01-2030,Feb-04-2030,"Zzz Corp - Cash Distribution Option Symbol: IT1 New Symbol: IT2"
900010,Jan-02-2030,Jan-02-2030,"Zzz Corp - Reverse Split Option Symbol: F New Symbol: F1"
"""
COMMON_WORDS = ("F", "ON", "ALL", "IT")
ZZZ_MEMOS = len(COMMON_WORDS) + 1  # and one in the list
PAGES = {
    "fees.md": "---\ntitle: Our **fees**\nowner: zebrafish\n---\nAll on it. <!-- walrus -->\n\n"
    '## Wires\n\nA commission.\n\n<button data-search="Zzz Corp">Try it</button>',
    "staff.md": "---\nsearch: {exclude: true}\n---\n# Staff\n\nA commission for the narwhal.",
}


def firm_site(project, theme, host=""):
    for number, word in enumerate(COMMON_WORDS):
        own = {"securities": {word: {"name": "Zzz Corp"}}, "issuer": "Zzz Corp", "roots": {word: word + "1"}}
        decoy = {"issuer": "All On It F All On It", "notes": "all on it f " * 30, "roots": {f"Q{number}": f"R{number}"}}
        save(
            project / "adjustments",
            record(f"{{type: split, of: {word}, ratio: 1-for-4}}", memo=900010 + number, **own),
            record("{type: split, of: AAA, ratio: 1-for-4}", memo=900020 + number, **decoy),
        )
    (project / "docs").mkdir()
    for name, text in PAGES.items():
        (project / "docs" / name).write_text(text, encoding="utf-8")
    (project / "list.csv").write_text(LIST, encoding="utf-8")
    (project / "mkdocs.yml").write_text(
        f"site_name: Firm\nsite_url: '{host}'\ntheme: {theme}\n"
        f"plugins: [search, adjustbook: {{folder: {FOLDER}, memo_list: list.csv}}]\n",
        encoding="utf-8",
    )
    build(project)
    return project / "site"


@pytest.fixture(scope="module")
def firm(tmp_path_factory):
    """Material with its own search and instant navigation, which works only at the site's own address."""
    project = tmp_path_factory.mktemp("firm")
    with served(project / "site") as host:
        firm_site(project, "{name: material, font: false, features: [navigation.instant]}", host)
        yield host


@pytest.fixture
def fees(page, firm):
    page.goto(firm + "fees/")
    return page


def status(page):
    return page.locator(".ab-search-status")


def test_an_exact_name_comes_first_even_if_it_is_a_common_word(fees):
    for word in (*COMMON_WORDS, "on"):
        results = search(fees, word)
        expect(results.first).to_contain_text(f"{word.upper()}1: Zzz Corp")
        assert results.filter(has_text="Our fees").count() == 0


def test_enter_does_not_choose_between_a_root_and_a_company_of_that_name(fees):
    first = search(fees, "All").first
    fees.keyboard.press("Enter")
    expect(first).to_be_focused()


def test_a_projects_pages_are_found_by_what_they_show(fees, firm):
    results = search(fees, "commission")
    assert [x.get_attribute("href") for x in results.all()] == [firm + "fees/#wires", firm + FOLDER + "position/"]
    assert results.first.inner_text().splitlines() == ["Wires", "A commission. Try it", "Our fees"]
    expect(search(fees, "fees").first).to_have_attribute("href", firm + "fees/")  # before the guide's mentions
    for unseen in ("zebrafish", "walrus", "narwhal"):
        assert search(fees, unseen).count() == 1
        expect(status(fees)).to_contain_text("Nothing found")


def test_a_memo_known_only_from_occs_list_is_linked_there(fees):
    for query in ("YYY1", "yyy", "900100", "YYY1 300315C00010000", "yyy co reverse split"):
        result = search(fees, query).filter(has_not_text="Work it out").first
        expect(result).to_have_attribute("href", "https://infomemo.theocc.com/infomemos?number=900100")
        assert result.inner_text().splitlines()[:2] == [TITLE, "Not explained on this site. Opens OCC's own memo."]
    assert ["number=900101" in x.get_attribute("href") for x in search(fees, "IT1").all()] == [False, False, True]
    assert "infomemo" not in search(fees, "900010").get_attribute("href")


def test_one_box_survives_instant_navigation(page, firm):
    page.goto(firm + FOLDER)
    page.evaluate("window.sameDocument = true")
    for path, place in (("fees/", ".md-header"), (FOLDER, "#ab-search-home"), ("fees/", ".md-header")):
        page.wait_for_load_state("networkidle")  # Material needs its sitemap
        page.evaluate("url => [...document.links].find((link) => link.href === url).click()", firm + path)
        expect(page.locator(f"{place} .ab-search input")).to_be_visible()
        expect(page.locator("input:is([type=search], [type=text]):visible, [for=__search]:visible")).to_have_count(1)
        expect(search(page, "ON1").first).to_contain_text("Zzz Corp")
    assert page.evaluate("window.sameDocument")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(f"{firm}{FOLDER}memos/900011/"))


def test_a_link_or_an_example_fills_the_box(page, firm):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(firm + "fees/?q=ALL1", wait_until="networkidle")
    expect(page.locator(".ab-results li a").first).to_be_visible()
    expect(page.locator(".ab-results li a").first).to_contain_text("ALL1: Zzz Corp")
    expect(page.locator("#__search")).not_to_be_checked()  # Material's, which would lock the page
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Try it").click()
    expect(page.get_by_role("searchbox")).to_have_value("Zzz Corp")
    expect(page.locator(".ab-results li:visible")).to_have_count(ZZZ_MEMOS)


@pytest.mark.parametrize(("theme", "place"), [("mkdocs", ".navbar"), ("readthedocs", ".wy-side-nav-search")])
def test_the_box_in_mkdocs_own_themes(theme, place, page, serve, tmp_path):
    host = serve(firm_site(tmp_path, f"{{name: {theme}, highlightjs: false}}"))
    for width in (1280, 390):
        page.set_viewport_size({"width": width, "height": 800})
        page.goto(host + "fees/")
        assert width == 390 or page.locator(f"{place} .ab-search").count() == 1
        expect(page.locator("input:visible, [data-bs-target='#mkdocs_search_modal']:visible")).to_have_count(1)
        expect(search(page, "IT1").first).to_be_in_viewport(ratio=1)
        expect(page.get_by_role("searchbox")).to_be_in_viewport(ratio=1)
        assert placeholder_fits(page)


def test_it_needs_only_its_own_scripts_and_json(page, firm):
    def strictly(route):
        body = '<!DOCTYPE html><title>Firm</title><main></main><script src="assets/adjustbook/search.js"></script>'
        route.fulfill(body=body, content_type="text/html", headers={"Content-Security-Policy": "default-src 'self'"})

    fetched = []
    page.route(firm + FOLDER + "strict.html", strictly)
    page.goto(firm + FOLDER + "strict.html")
    page.on("request", lambda request: fetched.append(urlsplit(request.url).path))
    for query in ("ON1", "zzz corp", "commission"):
        assert search(page, query).count()
    assert {path.rpartition(".")[2] for path in fetched} - {"ico"} == {"js", "json"}


def test_a_failure_is_told_truly_and_exact_names_outlive_it(browser, firm):
    failures = {
        "host answered 403 for search/": lambda route: route.fulfill(status=403),
        "host sent something else in place of search/": lambda route: route.fulfill(body="<p>Log in</p>"),
        "could not fetch search/": lambda route: route.abort(),
    }
    with browser.new_page() as page:
        page.goto(firm + "fees/")
        for message, failure in failures.items():
            page.route("**/*-words/*", failure)
            assert search(page, "zzz corp").count() == 0
            expect(status(page)).to_contain_text(message)
            expect(status(page)).not_to_contain_text("Nothing found")
            expect(status(page).get_by_role("link")).to_have_attribute("href", firm + FOLDER + "browse/")
            expect(search(page, "ON1").first).to_contain_text("Zzz Corp")
            page.unroute("**/*-words/*")
        assert search(page, "zzz corp").count() == ZZZ_MEMOS


def deploy(page, count):
    """Serves a search of `count` memos from OCC's list, whose roots are R1X, R2X and so on."""
    rows = [ListedMemo(900000 + n, date(2030, 1, 2), None, f"Firm {n}", (f"R{n}X",)) for n in range(1, count + 1)]
    files = dict(search_files([], [], rows))

    def answer(route):
        path = "search/" + urlsplit(route.request.url).path.partition("/search/")[2]
        route.fulfill(body=files.get(path, ""), status=200 if path in files else 404)

    page.route("**/search/**/*.json*", answer)


def test_a_tab_left_open_follows_each_deploy(browser, firm):
    with browser.new_page() as page:
        deploy(page, 99)
        page.goto(firm + "fees/")
        expect(search(page, "R1X").last).to_contain_text("Firm 1")
        # Fewer files, so that some are gone; more files, so that names move; the same files with one more name.
        for count, numbers in ((5, (2, 3)), (90, (4, 89)), (91, (91,))):
            deploy(page, count)
            for number in numbers:
                expect(search(page, f"R{number}X").last).to_contain_text(f"Firm {number}")
