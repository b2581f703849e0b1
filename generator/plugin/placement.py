"""Where each of the book's files goes in a site that has files and rules of its own."""

from collections.abc import Iterator
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page
from mkdocs.utils import meta

from ..book.bundle import Bundle
from ..book.site import Site
from ..files import Content
from .converter import Converter, GeneratedPage, anchors_in

# These only gather text for a search box, which the book's own takes the place of.
_BLIND_PLUGINS = {
    "mkdocs.contrib.search",
    "properdocs.contrib.search",
    "material.plugins.search.plugin",
    "adjustbook.plugin",
}
_UNPUBLISHED = (InclusionLevel.EXCLUDED, InclusionLevel.DRAFT)


def destination(path: str) -> str:
    """Every generated page is an `index.md`, so `use_directory_urls` makes no difference."""
    return path.removesuffix("md") + "html" if path.endswith(".md") else path


class BookFiles(Files):
    """The project's files, and those of the book that take the ordinary way through MkDocs.

    The rest, which are most, are in `direct`. They are not among the files, but a link to one is resolved and checked.
    No page is among them unless the book is `alone`, since another plugin or a hook may want to see or change it.
    """

    def __init__(self, own: Files, config: MkDocsConfig, site: Site, converter: Converter | None) -> None:
        super().__init__(own)
        self.own = [file for file in own if self.shows(file)]
        self.direct: dict[Bundle, tuple[str, ...]] = {}
        self._config, self._converter, self._folder = config, converter, site.settings.folder
        self._taken = {file.dest_uri: file for file in self.own}
        self._rules = config.exclude_docs or config.draft_docs
        self.many: set[File] = set()  # the pages of memos, roots and lists that take the ordinary way
        self._linked: dict[str, File] = {}
        self._titles = dict(reversed([*_entries(config.nav)]))
        for path, content in site.front.items():
            self._add(path, content, in_navigation=path != "position/index.md")
        self.alone = all(type(plugin).__module__ in _BLIND_PLUGINS for plugin in config.plugins.values())
        for bundle in site.bundles:
            self._place(bundle)

    @staticmethod
    def shows(file: File) -> bool:
        return file.inclusion not in _UNPUBLISHED

    def publishes(self, path: str) -> bool:
        uri = self._folder + path
        return destination(uri) not in self._taken and not (self._rules and self._exclusion(uri))

    def get_file_from_path(self, path: str) -> File | None:
        file = super().get_file_from_path(path)
        if file is None and path not in self._linked and path.startswith(self._folder):
            inside = path.removeprefix(self._folder)
            if bundle := next((x for x, paths in self.direct.items() if inside in paths), None):
                self._linked[path] = self._target(path, bundle.files()[inside])
        return file or self._linked.get(path)

    def _place(self, bundle: Bundle) -> None:
        ordinary = [path for path in bundle.paths if not self._is_direct(path, bundle)]
        self.direct[bundle] = tuple(x for x in bundle.paths if x not in ordinary) if ordinary else bundle.paths
        files = bundle.files() if ordinary else {}
        for path in ordinary:
            self._add(path, files[path], in_navigation=False)

    def _is_direct(self, path: str, bundle: Bundle) -> bool:
        if not path.endswith(".md"):
            return self.publishes(path)
        plain = self._converter is not None and path not in bundle.unusual
        return plain and self.alone and self._folder + path not in self._titles and self.publishes(path)

    def _add(self, path: str, content: Content, *, in_navigation: bool) -> None:
        uri = self._folder + path
        if winner := self._taken.get(destination(uri)):
            self._linked[uri] = winner  # links and the navigation then lead to the project's own page
            return
        if excluded := self.src_uris.get(uri):
            self.remove(excluded)
        shown = in_navigation and not (self._config.not_in_nav and self._config.not_in_nav.match_file(uri))
        inclusion = self._exclusion(uri) or (InclusionLevel.INCLUDED if shown else InclusionLevel.NOT_IN_NAV)
        self.append(file := File.generated(self._config, uri, content=content, inclusion=inclusion))
        if not in_navigation:
            self.many.add(file)
        if self._converter and file.is_documentation_page() and self.shows(file):
            GeneratedPage(self._titles.get(uri), file, self._config, self._converter)

    def _exclusion(self, uri: str) -> InclusionLevel | None:
        rules = {InclusionLevel.EXCLUDED: self._config.exclude_docs, InclusionLevel.DRAFT: self._config.draft_docs}
        return next((level for level, rule in rules.items() if rule and rule.match_file(uri)), None)

    def _target(self, uri: str, content: str) -> File:
        file = File.generated(self._config, uri, content=content, inclusion=InclusionLevel.NOT_IN_NAV)
        if self._converter and file.is_documentation_page():
            html, _ = self._converter.convert(meta.get_data(content)[0])
            Page(None, file, self._config).present_anchor_ids = anchors_in(html)
        return file


def _entries(nav: Any, title: str | None = None) -> Iterator[tuple[str, str | None]]:
    """Each path in the navigation, and the title that it is given there."""
    if isinstance(nav, str):
        yield nav.lstrip("/").removeprefix("./"), title
    elif isinstance(nav, list | dict):
        for name, item in nav.items() if isinstance(nav, dict) else ((None, x) for x in nav):
            yield from _entries(item, name)
