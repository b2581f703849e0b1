"""Plain Markdown to HTML by a native converter, with the headings that Python-Markdown's `toc` would give."""

import html
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import pyromark
from markdown.extensions.toc import TocExtension, nest_toc_tokens, unique
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import TableOfContents, get_toc

from ..book.plain import unusual

BLOCKS = "adjustbook.plugin.blocks"
# Each of these acts only on syntax of its own, which plain Markdown lacks.
NEUTRAL_EXTENSIONS = {
    "abbr", "admonition", "attr_list", "codehilite", "def_list", "extra", "fenced_code", "footnotes", "md_in_html",
    "meta", "sane_lists", "tables", "toc", BLOCKS,
    *(f"pymdownx.{name}" for name in (
        "arithmatex", "betterem", "blocks.admonition", "blocks.caption", "blocks.details", "blocks.tab", "caret",
        "details", "emoji", "highlight", "inlinehilite", "keys", "mark", "snippets", "superfences", "tabbed",
        "tasklist", "tilde",
    )),
}  # fmt: skip
_TOC_OPTIONS = {"permalink", "permalink_class", "permalink_title", "separator", "slugify", "title", "toc_depth"}
_HEADING = re.compile(r"\n(##*) (.+)")  # a pattern that starts with fixed text is searched for much faster


class Heading(NamedTuple):
    level: int
    id: str
    name: str


@dataclass(frozen=True)
class Converter:
    """`options` are those of `toc`."""

    options: dict[str, Any]

    def convert(self, markdown: str) -> tuple[str, list[Heading]]:
        """The HTML, and the headings that the table of contents shows."""
        options = self.options
        headings: list[Heading] = []
        used: set[str] = set()

        def heading(found: re.Match[str]) -> str:
            level, name = len(found[1]), " ".join(found[2].split())
            anchor = unique(_slug(options["slugify"], name, options["separator"]), used)
            if level <= int(options["toc_depth"]):
                headings.append(Heading(level, anchor, name))
            return f'\n<h{level} id="{anchor}">{found[2]}{self._permalink(anchor)}</h{level}>'

        return pyromark.html(_HEADING.sub(heading, "\n" + markdown)).strip(), headings

    def _permalink(self, anchor: str) -> str:
        mark, style, title = (self.options[f"permalink{x}"] for x in ("", "_class", "_title"))
        if not mark:
            return ""
        tip = f' title="{html.escape(title)}"' if title else ""
        return f'<a class="{style}" href="#{anchor}"{tip}>{"&para;" if mark is True else mark}</a>'


@lru_cache(maxsize=256)  # most headings are the same on every page
def _slug(slugify: Callable[[str, str], str], name: str, separator: str) -> str:
    return slugify(html.unescape(name), separator)


def converter_for(config: MkDocsConfig) -> Converter | None:
    """None if one of the project's extensions might change a plain page."""
    names = {str(x).removeprefix("markdown.extensions.") for x in config.markdown_extensions}
    toc, snippets = (config.mdx_configs.get(x) or {} for x in ("toc", "pymdownx.snippets"))
    if names - NEUTRAL_EXTENSIONS or snippets.get("auto_append") or "markdown.extensions.toc" in config.mdx_configs:
        return None
    options = TocExtension(**toc).getConfigs()
    simple = str(options["toc_depth"]).isdigit() and _is_mark(options["permalink"])
    return Converter(options) if simple and toc.keys() <= _TOC_OPTIONS else None


def _is_mark(permalink: object) -> bool:
    """Python-Markdown reads some words as yes or no."""
    return permalink in (False, True) or bool(re.fullmatch(r"[^\w<>&]*", str(permalink)))


def table_of_contents(headings: list[Heading]) -> TableOfContents:
    return get_toc(nest_toc_tokens([x._asdict() for x in headings]))


def anchors_in(content: str) -> set[str]:
    return set(map(html.unescape, re.findall(r' id="([^"]*)"', content)))


class GeneratedPage(Page):
    """MkDocs lets a plugin give a file its own kind of page. Other plugins see it as any other, and may change it."""

    def __init__(self, title: str | None, file: File, config: MkDocsConfig, converter: Converter) -> None:
        super().__init__(title, file, config)
        self._converter = converter

    def render(self, config: MkDocsConfig, files: Files) -> None:
        if self.markdown is None or "title" not in self.meta or unusual(self.markdown) is not None:
            super().render(config, files)
            return
        self.content, headings = self._converter.convert(self.markdown)
        self.toc = table_of_contents(headings)
        self.present_anchor_ids = anchors_in(self.content)
