"""One firm's site, with its own pages and every setting that the book must live beside."""

import pytest
from playwright.sync_api import expect

from browsing import search
from helpers import build, record, run, save, served

CONFIG = """
site_name: Firm
site_url: HOST
theme: {name: material, font: false, features: [navigation.instant, navigation.footer]}
plugins: [search, macros, adjustbook: {folder: help/options}]
extra: {desk: the options desk, root: AAA1}
exclude_docs: |
  /help/options/guide/assumptions/
  /help/options/api/memos/900002.json
markdown_extensions:
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.superfences
  - pymdownx.snippets: {base_path: !relative $config_dir}
nav:
  - README.md
  - article.md
  - Options:
      - help/options/index.md
      - help/options/browse/index.md
      - help/options/guide/index.md
      - help/options/guide/questions/index.md
      - help/options/guide/events/index.md
      - help/options/guide/glossary/index.md
validation: {omitted_files: warn, unrecognized_links: warn, anchors: warn}
"""
ARTICLE = """# Your reverse split

Ask {{ desk }} about a pangolin. See [the first memo](help/options/memos/900001/index.md#calculator),
[a put](help/options/memos/900002/index.md?strike=100&side=put) and [our words](help/options/guide/glossary/index.md).

```adjustbook
answer {{ root }} --price AAA=40 --strike 3 --call
```

--8<-- "terms.md"
"""
FILES = {
    "docs/README.md": "# Welcome to the firm\n",
    "docs/article.md": ARTICLE,
    "docs/help/options/README.md": "# Our options desk\n",
    "docs/help/options/guide/glossary.md": "# Our own words\n",
    "terms.md": "```adjustbook\nshow BBB1\n```\n",
}
ISSUER = "Aaa {{ 6 * 7 }} Corp"


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = tmp_path_factory.mktemp("guest")
    for path, text in FILES.items():
        (project / path).parent.mkdir(parents=True, exist_ok=True)
        (project / path).write_text(text, encoding="utf-8")
    save(
        project / "adjustments",
        record("{type: split, of: AAA, ratio: 1-for-10}", issuer=ISSUER),
        record("{type: split, of: BBB, ratio: 1-for-4}", memo=900002, roots={"BBB": "BBB1"}),
        record("{type: split, of: CCC, ratio: 1-for-5}", memo=900003, roots={"CON": "CON1"}),
    )
    return project


@pytest.fixture(scope="module")
def firm(project):
    with served(project / "site") as host:
        (project / "mkdocs.yml").write_text(CONFIG.replace("HOST", host), encoding="utf-8")
        build(project)
        yield host


def test_the_firms_pages_win_and_its_exclusions_hold(project, firm):
    site, book = project / "site", project / "site/help/options"
    for path, words in (("", "Welcome"), ("help/options", "Our options"), ("help/options/guide/glossary", "Our own")):
        assert f">{words} " in (site / path / "index.html").read_text(encoding="utf-8").partition("<h1")[2]
    assert [path.name for path in book.glob("guide/assumptions")] == []
    assert sorted(path.stem for path in book.glob("api/memos/*")) == ["900001", "900003"]
    assert {path.name for path in site.iterdir() if path.is_dir()} == {"article", "assets", "help", "search"}
    assert sorted(path.name for path in book.glob("symbols/CON*")) == ["CON1", "CON_"]  # Windows refuses CON
    assert "memos/900001/" not in (site / "search/search_index.json").read_text(encoding="utf-8").replace("\\", "")


def test_the_commands_read_that_configuration(project, firm):
    assert "BBB1 = 0.25 (BBB)" in run("show", "BBB1", "--config-file", project / "mkdocs.yml").stdout


def test_a_reader_goes_from_an_article_through_the_book(page, firm):
    page.goto(firm + "article/")
    page.evaluate("window.sameDocument = true")
    answer, terms = page.locator(".ab-block").all()
    expect(answer).to_contain_text("You pay: $300.00")  # 3 x 100
    expect(answer).to_contain_text("$400.00")  # 10 shares x 40
    expect(answer).to_contain_text("Aaa (( 6 * 7 )) Corp")
    expect(terms).to_contain_text("BBB1 = 0.25 (BBB)")

    page.get_by_role("link", name="the first memo").click()
    expect(page.locator("h1")).to_contain_text(ISSUER)
    assert ISSUER in page.title()
    page.get_by_label("AAA price").fill("70")
    expect(page.locator(".ab-calculator .ab-answer")).to_contain_text("$700.00")  # 10 shares x 70
    assert page.locator(".arithmatex").count() == 0

    page.locator(".md-nav--primary").get_by_role("link", name="Your reverse split").click()
    page.get_by_role("link", name="a put").click()
    expect(page.locator(".ab-calculator .ab-answer")).to_contain_text("You receive: $10,000.00")  # 100 x 100
    assert page.evaluate("window.sameDocument")  # so the navigation was instant

    assert page.locator("input[type=search]:visible, .md-search__input:visible").count() == 1
    search(page, "pangolin").first.click()
    expect(page).to_have_url(firm + "article/")
    search(page, "CON1").first.click()
    page.get_by_label("CCC price").fill("11")
    expect(page.locator(".ab-calculator .ab-answer")).to_contain_text("$220.00")  # 20 shares x 11
