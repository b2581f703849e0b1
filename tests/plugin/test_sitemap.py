"""A theme's own sitemap.xml sees the pages that bypass MkDocs as it sees any other."""

import pytest

from helpers import build, configure, record, save

SITEMAP = """{% for file in pages %}{% set page = file.page %}{% if not page.meta.get("noindex") %}
{{ [file.src_uri, file.url, file.dest_uri, file.name, file.is_documentation_page(), file.inclusion, page.meta.title,
    page.title, page.url, page.abs_url, page.canonical_url, page.update_date, page.is_homepage, page.is_link,
    page.parent, page.ancestors, page.edit_url, page.file.src_uri, page.toc | map(attribute="id") | list,
    page.markdown | length, page.content | length, page.no_such_thing is defined] }}
{% endif %}{% endfor %}"""


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"site_url": "https://example.com/desk/"},
        {
            "site_url": "https://example.com",
            "use_directory_urls": False,
            "nav": None,
            "plugins": [{"adjustbook": {"folder": "help"}}],
        },
    ],
    ids=["no address", "an address", "a folder"],
)
def test_it_reads_the_same_as_when_mkdocs_builds_every_page(project, settings):
    (project / "theme").mkdir()
    (project / "theme/sitemap.xml").write_text(SITEMAP)
    (project / "hook.py").write_text("")  # with any hook, no page bypasses MkDocs
    listed = []
    for hooks in ([], ["hook.py"]):
        configure(project, theme={"name": "material", "custom_dir": "theme"}, hooks=hooks, **settings)
        build(project)
        listed.append(sorted((project / "site/sitemap.xml").read_text(encoding="utf-8").splitlines()))
    assert any("memos/49750/index.md" in line for line in listed[0])
    assert listed[0] == listed[1]


def test_a_memo_dated_later_than_gzip_can_say_still_builds(project):
    save(project / "adjustments", record("{type: split, of: AAA, ratio: 1-for-30}", date="2199-01-02"))
    build(project)
    assert (project / "site/sitemap.xml.gz").is_file()
