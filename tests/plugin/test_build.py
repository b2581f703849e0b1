"""The MkDocs plugin: failures and overrides."""

import shutil

from adjustbook.pages import lists
from benchmarks.synthetic import write_catalog
from helpers import build, configure, contents, edit, record, save

SAMPLE = "adjustments/2021/49750-ksu.yaml"
REVERSE = record("{type: split, of: AAA, ratio: 1-for-30}")


def text(project, page):
    return (project / "site" / page / "index.html").read_text(encoding="utf-8")


def test_a_failed_build_leaves_the_last_good_site(project):
    build(project)
    good = contents(project / "site")
    edit(project / SAMPLE, "shares: 288", "shares: 289")
    failure = build(project, check=False)
    assert (failure.returncode, "Traceback" in failure.stderr) == (1, False)
    assert "stated 289, computed 288" in failure.stderr
    assert contents(project / "site") == good


def test_a_broken_template_does_too(project):
    build(project)
    good = contents(project / "site")
    (project / "templates/memo.md").write_text("# Memo\n{{ recrod.memo }}\n")
    failure = build(project, check=False)
    assert (failure.returncode, "templates/memo.md:2" in failure.stderr) == (1, True)
    assert contents(project / "site") == good


def test_a_larger_catalog_leaves_a_memos_page_alone_and_parts_its_lists(project, monkeypatch):
    monkeypatch.setattr(lists, "ROWS_PER_PAGE", 4)
    build(project)
    alone = text(project, "memos/49750")
    write_catalog(project / "adjustments", 20)
    build(project)
    assert text(project, "memos/49750") == alone
    rows = [x.read_text(encoding="utf-8").count("<tr>") - 1 for x in project.glob("site/browse/kinds/**/index.html")]
    assert (max(rows), sum(rows) >= 21) == (4, True)
    first = contents(project / "site")
    build(project)
    assert contents(project / "site") == first


def test_an_override_changes_only_its_own_page(project):
    build(project)
    before = contents(project / "site")
    (project / "templates/home.md").write_text("# Our desk\n")
    build(project)
    assert [name for name, data in contents(project / "site").items() if data != before[name]] == ["index.html"]


def test_a_dirty_build_keeps_unchanged_pages_in_the_search(project):
    (project / "docs/about.md").write_text("# About\n\nA pangolin.\n")
    build(project)
    shutil.rmtree(project / "site/search")
    build(project, "--dirty", "--no-strict")
    assert b"pangolin" in b"".join(contents(project / "site/search").values())


def test_not_in_nav_holds_for_the_books_pages(project):
    configure(project, nav=None, not_in_nav="guide/")
    build(project)
    assert ("../browse/" in text(project, "about"), "../guide/" in text(project, "about")) == (True, False)


def test_a_draft_is_not_published(project):
    save(project / "adjustments", REVERSE)
    (project / "adjustments/900001.yaml").rename(project / "adjustments/900001.draft.yaml")
    build(project)
    assert [path.name for path in project.glob("site/memos/*")] == ["49750"]


def test_every_released_address_is_still_published(site, shared):
    addresses = (shared / "released/urls.txt").read_text(encoding="utf-8").split()
    assert len(addresses) > 100
    assert [address for address in addresses if not (site / address).is_file()] == []
