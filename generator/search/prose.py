"""The guide and a project's own pages, parted at their headings. They are read as HTML: that is what a reader sees."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from html.parser import HTMLParser
from typing import Any, NamedTuple

_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"}
_UNSEEN = {"script", "style", "template", "noscript", "svg"}
_INLINE = {"a", "abbr", "b", "code", "del", "em", "i", "ins", "kbd", "mark", "small", "span", "strong", "sub", "sup"}
_VOID = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"}
# In a sample command or record, a root is only an example.
_ROOT = re.compile(r"\b\d?[A-Z]{1,6}\d*\b")


class Prose(NamedTuple):
    """`url` is relative to the book, `title` may hold markup, and `meta` is the front matter."""

    url: str
    title: str
    html: str
    meta: Mapping[str, Any]

    @property
    def excluded(self) -> bool:
        search = self.meta.get("search")
        return isinstance(search, Mapping) and bool(search.get("exclude"))


@dataclass
class Section:
    """`keywords` are other words for the heading, from `data-keywords`. `terms` are those that the section defines."""

    anchor: str = ""
    heading: str = ""
    keywords: str = ""
    terms: str = ""
    parts: list[str] = field(default_factory=list)
    searched: list[str] = field(default_factory=list)  # the parts, less the roots in samples of code

    @property
    def text(self) -> str:
        return " ".join("".join(self.parts).split())


def from_markdown(url: str, source: str) -> Prose:
    """For a page that no site builder has converted."""
    from markdown import markdown
    from mkdocs.utils.meta import get_data

    body, meta = get_data(source)
    html = markdown(body, extensions=["admonition", "attr_list", "fenced_code", "tables", "toc"])
    return Prose(url, str(meta.get("title", "")), html, meta)


def sections_of(page: Prose) -> list[Section]:
    """The first is the top of the page, and its heading is the page's title."""
    return _sections(page.html, str(page.title or "") or page.url)


@lru_cache(maxsize=512)  # under `mkdocs serve`, few pages change from one build to the next
def _sections(html: str, title: str) -> list[Section]:
    sections = _Reader(html).sections
    sections[0].heading = sections[0].heading or _plain(title)
    return sections


def _plain(title: str) -> str:
    """A title from front matter or the navigation, where no converter has been."""
    text = re.sub(r"\[([^\[\]]*)\]\([^()]*\)", r"\1", title)
    text = re.sub(r"(?<!\w)(\*{1,3}|_{1,3}|`)(?=\S)(.+?)\1(?!\w)", r"\2", text)
    return _Reader(text).sections[0].text


class _Reader(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.sections = [Section()]
        self._open: list[tuple[str, bool]] = []  # each open tag, and whether its text is left out
        self._heading: Section | None = None
        self._excluded_level = ""
        self._in_term = False
        self.feed(html)
        self.close()

    @property
    def _hidden(self) -> bool:
        return bool(self._open) and self._open[-1][1]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        excluded = "data-search-exclude" in given  # Material's mark; on a heading it covers the section
        if tag in _HEADINGS and not self._hidden:
            self._start_section(tag, given.get("id", ""), excluded)
        if "data-keywords" in given and not (self._hidden or self._excluded_level):
            self.sections[-1].keywords += " " + given["data-keywords"]
        if tag not in _INLINE:
            self._in_term = tag == "dt" or (tag == "th" and given.get("scope") == "row")
            self.handle_data(" ")
        if tag not in _VOID:
            unseen = tag in _UNSEEN or "hidden" in given or "headerlink" in given.get("class", "").split()
            self._open.append((tag, self._hidden or excluded or unseen))

    def _start_section(self, tag: str, anchor: str, excluded: bool) -> None:
        if self._excluded_level and tag > self._excluded_level:
            return
        self._excluded_level = tag if excluded else ""
        is_title = tag == "h1" and len(self.sections) == 1 and not self.sections[0].heading
        if not excluded and (is_title or anchor):
            self._heading = Section()
            if not is_title:
                self.sections.append(Section(anchor))

    def handle_endtag(self, tag: str) -> None:
        if any(name == tag for name, _ in self._open):
            while self._open.pop()[0] != tag:
                pass
        self._in_term &= tag in _INLINE
        if tag in _HEADINGS and self._heading:
            self.sections[-1].heading, self._heading = self._heading.text, None
        elif tag not in _INLINE:
            self.handle_data(" ")

    def handle_data(self, data: str) -> None:
        if self._hidden or self._excluded_level:
            return
        section = self._heading or self.sections[-1]
        section.parts.append(data)
        if self._in_term:
            section.terms += data
        section.searched.append(_ROOT.sub(" ", data) if any(name == "code" for name, _ in self._open) else data)
