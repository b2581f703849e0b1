"""The native converter and the theme's shell give what Python-Markdown and the theme would."""

import shutil
from html.parser import HTMLParser

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from mkdocs.config import load_config
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page
from mkdocs.utils import meta

from adjustbook.book.plain import unusual
from adjustbook.book.site import Site
from adjustbook.plugin.converter import BLOCKS, NEUTRAL_EXTENSIONS, GeneratedPage, converter_for
from adjustbook.settings import Settings
from benchmarks.synthetic import write_catalog
from helpers import RECORDS, build, configure, contents, record, save, tool

USUAL = ["admonition", "attr_list"]
EVERY = [*sorted(NEUTRAL_EXTENSIONS - {BLOCKS, "toc"}), {"toc": {"permalink": True, "toc_depth": 2}}]
AWKWARD = 'A*B_ <i>& "Sons" {{ 6*7 }} [x](y) `z` $5 and $6 :smile: ==a== ~~b~~ ^^c^^ ++d++ \\ \u00c5 #1'


class Document(HTMLParser):
    """Tags, attributes and words. Entities and the amount of white space make no difference to a reader."""

    def __init__(self, text):
        super().__init__()
        self.parts = []
        self.feed(text)
        self.close()

    def handle_starttag(self, tag, attrs):
        self.parts.append((tag, sorted(attrs)))

    handle_startendtag = handle_starttag

    def handle_endtag(self, tag):
        self.parts.append(("end", tag))

    def handle_data(self, data):
        if data.strip():
            self.parts.append((data[0].isspace(), data.split(), data[-1].isspace()))


def configuration(folder, extensions):
    (folder / "docs").mkdir()
    (folder / "mkdocs.yml").write_text(yaml.safe_dump({"site_name": "x", "markdown_extensions": extensions}))
    return load_config(str(folder / "mkdocs.yml"))


@pytest.fixture(scope="module")
def configs(tmp_path_factory):
    return [configuration(tmp_path_factory.mktemp("config"), extensions) for extensions in (USUAL, EVERY)]


def assert_read_alike(source, config):
    file = File("memos/1/index.md", None, "site", True)
    results = []
    for page in (Page(None, file, config), GeneratedPage(None, file, config, converter_for(config))):
        page.markdown, page.meta = meta.get_data(source)
        page.render(config, Files([file]))
        results.append((Document(page.content).parts, str(page.toc), sorted(page.present_anchor_ids)))
    for expected, native in zip(*results, strict=True):
        assert native == expected


def pages_of(records, **more):
    site = Site(Settings(records, records / "no-templates", **more))
    assert {path: block for bundle in site.bundles for path, block in bundle.unusual.items()} == {}
    return [text for bundle in site.bundles for path, text in bundle.files().items() if path.endswith(".md")]


def test_every_real_page_is_plain_and_is_read_alike(configs):
    pages = pages_of(RECORDS)
    assert len(pages) > 100
    for source in pages:
        assert_read_alike(source, configs[0])


def test_so_is_every_page_of_the_cases_beside_all_the_neutral_extensions(configs, shared):
    for source in pages_of(shared / "cases/records", memo_list=shared / "cases/memo-list.csv"):
        assert_read_alike(source, configs[1])


def test_a_records_text_keeps_a_page_plain(configs, tmp_path):
    fields = record("{type: split, of: AAA, ratio: 1-for-30}", issuer=AWKWARD, notes=f"1. {AWKWARD} markdown")
    fields["securities"]["AAA"]["name"] = AWKWARD
    for source in pages_of(save(tmp_path, fields), closing_note=AWKWARD):
        assert_read_alike(source, configs[1])


PIECES = [
    *["word", "two words", " ", " ", "\n", "\n\n", "\n\n", "\n\n* ", "\n* ", "\n  ", "\n\n## ", "**bold**", "*slant*"],
    *["`code`", "&#36;", "&amp;", "<br>", "<b>b</b>", '<a href="../x/">x</a>', "[x](https://example.org/?a=1)"],
    *["\n\n<div>\n<p>*a*</p>\n</div>", "\n\n<p>a</p>", "\n<p>b</p>", "<div>", "</div>", "1.", "(", ")", ".", ",", '"'],
    *["*", "**", "`", "#", ":", "-", "+", "=", "!", "_", "$", "|", "\\", "&", "<", "[", "{: .x}", "smile", "'"],
]


@given(st.lists(st.sampled_from(PIECES), max_size=10))
def test_whatever_is_taken_for_plain_is_read_alike(configs, pieces):
    while unusual(markdown := "# Title\n\n" + "".join(pieces)) is not None:
        pieces = pieces[:-1]
    assert_read_alike(f"---\ntitle: T\n---\n{markdown}", configs[1])


@pytest.mark.parametrize(
    "extension",
    ["smarty", "nl2br", "pymdownx.magiclink", {"toc": {"baselevel": 2}}, {"pymdownx.snippets": {"auto_append": ["x"]}}],
)
def test_an_extension_that_changes_plain_pages_gets_them(extension, tmp_path):
    assert converter_for(configuration(tmp_path, [extension])) is None


FEEDBACK = {"title": "Helpful?", "ratings": [{"icon": "material/check", "name": "Yes", "data": 1, "note": "{title}"}]}


@pytest.mark.parametrize(
    ("size", "options"),
    [
        (50, {"site_url": "https://example.org/desk/"}),  # enough for worker processes
        (6, {"extra": {"analytics": {"feedback": FEEDBACK}}, "use_directory_urls": False}),
        (6, {"theme": {"name": "readthedocs"}}),
    ],
    ids=["material", "feedback", "readthedocs"],
)
def test_a_hook_sees_every_page_and_the_site_is_the_same(project, size, options):
    write_catalog(project / "adjustments", size)
    configure(project, **options)
    tool(project, "mkdocs", "build", "--strict")  # in a process of its own, which can fork
    direct = contents(project / "site")
    shutil.rmtree(project / "site")
    (project / "hook.py").write_text("def on_post_page(output, **_):\n    return output + 'SEEN'\n")
    configure(project, hooks=["hook.py"])
    build(project)
    ordinary = contents(project / "site")
    assert ordinary["memos/49750/index.html"].endswith(b"SEEN")
    assert sorted(direct.pop("sitemap.xml").split()) == sorted(ordinary.pop("sitemap.xml").split())
    differing = {path for path in direct | ordinary if direct.get(path) != ordinary.get(path).removesuffix(b"SEEN")}
    assert differing <= {"sitemap.xml.gz", "index.html" * ("theme" in options)}  # that theme's home page has a clock
