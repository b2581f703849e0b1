"""The plugin beside the real mkdocs-redirects and mike, listed before and after each."""

import re

import pytest

from helpers import build, configure

both_orders = pytest.mark.parametrize("order", [1, -1], ids=["adjustbook first", "adjustbook last"])


def text(project, path):
    return (project / "site" / path).read_text(encoding="utf-8")


@both_orders
def test_a_redirect_can_lead_to_a_generated_page(project, order):
    maps = {"ksu.md": "memos/49750/index.md#calculator", "help.md": "guide/index.md"}
    configure(project, plugins=["adjustbook", {"redirects": {"redirect_maps": maps}}][::order])
    build(project)
    assert 'url=../memos/49750/#calculator"' in text(project, "ksu/index.html")
    assert 'url=../guide/"' in text(project, "help/index.html")
    assert "2.884" in text(project, "memos/49750/index.html")


@both_orders
def test_every_address_has_the_version_that_mike_deploys(project, order, monkeypatch):
    monkeypatch.setenv("MIKE_DOCS_VERSION", "1.0")  # as `mike deploy 1.0` sets it for the build
    configure(project, site_url="https://example.com/desk/", plugins=["adjustbook", "mike"][::order])
    build(project)
    for path in ("feed.xml", "sitemap.xml", "memos/49750/index.html"):
        assert "https://example.com/desk/1.0/memos/49750/" in text(project, path)
        assert not re.search(r"https://example\.com/desk/(?!1\.0/)", text(project, path))
