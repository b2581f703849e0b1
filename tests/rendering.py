"""What the tests of generated pages share."""

import html
import re

import markdown

from helpers import record, run, save


def made_up(ticker, memo, *events, roots=None, **fields):
    securities = {name: {"name": f"{name.title()} Corp"} for name in (ticker, "NEW")}
    return record(*events, memo=memo, roots=roots or {ticker: f"{ticker}1"}, securities=securities, **fields)


def try_render(folder, records, templates=None, config="site_name: Desk\nplugins: [adjustbook]\n"):
    """Runs `adjustbook render` on a project with these records and templates of its own."""
    save(folder / "adjustments", *records)
    for name, text in (templates or {}).items():
        (folder / "templates" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "templates" / name).write_text(text, encoding="utf-8")
    (folder / "mkdocs.yml").write_text(config)
    return run("render", folder / "out", "--config-file", folder / "mkdocs.yml")


def render(folder, *arguments):
    """The folder of Markdown pages."""
    result = try_render(folder, *arguments)
    assert result.exit_code == 0, result.stderr
    return folder / "out"


def converted(path, *extensions):
    return markdown.markdown(path.read_text(encoding="utf-8"), extensions=["meta", "toc", *extensions])


def text_of(book, page):
    """The page's own words, without the calculator's sample answer."""
    own = re.sub('<div class="ab-answer">.*?</div>', "", converted(book / page / "index.md"), flags=re.DOTALL)
    return " ".join(html.unescape(re.sub("<[^>]*>", "", own)).split())
