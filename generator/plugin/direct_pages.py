"""The pages that bypass MkDocs, as a theme's sitemap.xml sees them: files, each with its page."""

from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page
from mkdocs.utils import meta

from ..book.bundle import Bundle
from ..book.site import Site
from .converter import Converter, GeneratedPage


class _Lazy:
    """Stands for an object that is made only if an attribute other than the known ones is read."""

    def __init__(self, make: Callable[[], object], **known: object) -> None:
        vars(self).update(known, _make=make)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._make(), name)


def sitemap_date(site: Site) -> str | None:
    """The latest memo's date. MkDocs stamps it on sitemap.xml.gz, and gzip has no date after 2106."""
    return site.last_date and min(site.last_date, "2106-01-01")


def direct_pages(
    direct: Mapping[Bundle, tuple[str, ...]], site: Site, config: MkDocsConfig, converter: Converter
) -> list[Any]:
    """Returns a file for each page. What the usual sitemap reads is known at once; anything else converts the page."""
    folder, home = site.settings.folder, site.settings.site_url
    ending = "" if config.use_directory_urls else "index.html"
    sources = lru_cache(maxsize=1)(Bundle.files)

    @lru_cache(maxsize=1)
    def page(bundle: Bundle, path: str) -> Page:
        source = sources(bundle)[path]
        own = File.generated(config, folder + path, content=source, inclusion=InclusionLevel.NOT_IN_NAV)
        made = GeneratedPage(None, own, config, converter)
        made.markdown, made.meta = meta.get_data(source)
        made.render(config, Files([]))
        return made

    def file(bundle: Bundle, path: str) -> _Lazy:
        known: dict[str, object] = {"is_link": False, "update_date": sitemap_date(site)}
        if home:
            url = home + path.removesuffix("index.md") + ending
            known |= {"canonical_url": url, "abs_url": "/" + url.split("/", 3)[-1]}
        else:
            known |= {"canonical_url": None, "abs_url": None}
        return _Lazy(lambda: page(bundle, path).file, page=_Lazy(partial(page, bundle, path), **known))

    return [file(bundle, path) for bundle, paths in direct.items() for path in paths if path.endswith(".md")]
