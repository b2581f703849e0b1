"""The MkDocs plugin: an adapter between `book.site.Site` and MkDocs' events."""

import html
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import jinja2
from mkdocs.config import config_options
from mkdocs.config.base import Config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import Abort, PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, event_priority, get_plugin_logger
from mkdocs.structure.files import Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.utils import normalize_url
from mkdocs.utils.templates import TemplateContext

from ..answers.caches import Compiled
from ..book.site import Site
from ..errors import AdjustbookError, RecordError, quoted
from ..files import is_disk_full, write_failure
from ..search.prose import Prose, from_markdown
from ..settings import Settings
from .converter import BLOCKS, converter_for
from .direct_pages import direct_pages, sitemap_date
from .finisher import Finisher
from .not_found import with_directions
from .output import Output
from .placement import BookFiles
from .results import Results
from .watching import keep_watching

log = get_plugin_logger("adjustbook")

_STYLE = "assets/adjustbook/adjustbook.css"
_SEARCH = "assets/adjustbook/search.js"
_FEED = "feed.xml"
_THEME_CODE = Compiled()


class AdjustbookConfig(Config):  # type: ignore[no-untyped-call]
    adjustments = config_options.Type(str, default="adjustments")
    templates = config_options.Type(str, default="templates")
    closing_note = config_options.Type(str, default="")
    memo_list = config_options.Type(str, default="")
    folder = config_options.Type(str, default="")


class AdjustbookPlugin(BasePlugin[AdjustbookConfig]):  # type: ignore[no-untyped-call]
    _serving = False
    _built = False
    _site: Site
    _files: BookFiles
    _output: Output

    def on_startup(self, *, command: str, dirty: bool) -> None:
        """Having this event keeps one plugin object through all the builds of `mkdocs serve`."""
        self._serving, self._built = command == "serve", False

    @event_priority(-100)  # after any plugin that changes a setting, as mike adds its version to site_url
    def on_config(self, config: MkDocsConfig) -> None:
        file = Path(config.config_file_path or "mkdocs.yml")
        file = file.relative_to(Path.cwd()) if file.is_relative_to(Path.cwd()) else file
        self._error, self._site_dir = "", config.site_dir
        # mkdocs-redirects accepts as targets only the pages that exist when its turn comes, so its turn comes last.
        # Moving this plugin first instead would hide from it the pages that other plugins generate.
        config.plugins.events["files"].sort(key=lambda handler: handler.__module__ == "mkdocs_redirects.plugin")
        try:
            self._settings = Settings.of(file, self.config, config)
        except AdjustbookError as error:
            self._fail(error)
        self._results = Results(self._settings, config, lenient=self._serving and self._built)
        needed = ("admonition", "attr_list", BLOCKS)
        config.markdown_extensions += [x for x in needed if x not in config.markdown_extensions]
        config.mdx_configs[BLOCKS] = {"result": self._results}
        style, search = (self._settings.folder + path for path in (_STYLE, _SEARCH))
        if style not in config.extra_css:
            config.extra_css.insert(0, style)
        if search not in map(str, config.extra_javascript):
            config.extra_javascript.append(search)

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        """This comes before MkDocs empties its output, so a bad record leaves the last good site whole."""
        earlier = self._site if self._serving and self._built else None
        try:
            self._site = Site(self._settings, earlier)
        except AdjustbookError as error:
            self._fail(error)
        if problems := [] if self._error else list(self._results.problems()):
            if not earlier:
                raise PluginError(str(RecordError(problems)))
            log.error(str(RecordError(problems)))
        for draft in self._site.drafts:
            log.info(f"{draft} is a draft and is not published")
        if earlier and self._files.alone and earlier.settings.folder == self._site.settings.folder:
            self._output.set_aside(file.abs_dest_path for file in self._files)
        else:
            self._output = Output(config.site_dir, self._site.settings.folder)

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        self._output.take_back()
        self._converter = converter_for(config)
        self._files = BookFiles(files, config, self._site, self._converter)
        if unusual := [pair for bundle in self._site.bundles for pair in bundle.unusual.items()]:
            path, block = unusual[0]
            log.info(
                f"{len(unusual):,} of the pages use Markdown that needs the slower converter. "
                f"For example, {path} contains {quoted(block)}"
            )
        return self._files

    def on_nav(self, nav: Navigation, /, *, config: MkDocsConfig, files: Files) -> None:
        self._nav = nav
        # The sitemap would otherwise carry the clock.
        day = sitemap_date(self._site)
        for file in files.documentation_pages():
            if file.page and day:
                file.page.update_date = day

    def on_env(self, env: jinja2.Environment, /, *, config: MkDocsConfig, files: Files) -> None:
        if self._files.alone:
            env.bytecode_cache = _THEME_CODE
        folder = self._site.settings.folder
        if not (self._converter and self._files.alone):
            self._output.write_bundles(self._files.direct, lambda path, text: text, look=None)
            return
        finisher = Finisher(config, env, self._nav, files, self._converter, self._decorated)
        overrides = Path(config.theme.custom_dir).rglob("*") if config.theme.custom_dir else ()
        look = (self._converter, finisher.sample(), dict(config.extra), {x: x.lstat().st_mtime_ns for x in overrides})
        self._output.write_bundles(self._files.direct, lambda path, text: finisher.finish(folder + path, text), look)

    def on_pre_template(
        self, template: jinja2.Template, /, *, template_name: str, config: MkDocsConfig
    ) -> jinja2.Template:
        return with_directions(template, config, self._site) if template_name == "404.html" else template

    def on_template_context(self, context: TemplateContext, /, *, template_name: str, config: MkDocsConfig) -> None:
        """Shows the sitemap, and any like template, the pages that went straight to the output too."""
        if self._converter:
            entries: list[Any] = direct_pages(self._files.direct, self._site, config, self._converter)
            context["pages"] = [*context["pages"], *entries]

    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> None:
        if page.file in self._files.many:
            page.meta.setdefault("search", {"exclude": True})  # or Material's own index would hold every memo

    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        return self._decorated(output, page)

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        folder = self._site.settings.folder
        guide = (self._files.get_file_from_path(folder + path) for path in self._site.guide)
        pages = (file.page for file in dict.fromkeys([*guide, *self._files.own]) if file and file.page)
        self._output.write(self._site.search_files([_prose(folder, x) for x in pages if self._files.shows(x.file)]))
        self._built = True

    def on_build_error(self, *, error: Exception) -> None:
        """Ends the build with a message where a full disk would end it with a traceback."""
        if isinstance(error, OSError) and is_disk_full(error):
            log.error(write_failure(self._site_dir, error))
            raise Abort("Aborted. The site is incomplete, so do not publish it.") from None

    def on_serve(self, server: LiveReloadServer, /, *, config: MkDocsConfig, builder: Callable[..., object]) -> None:
        keep_watching(server, lambda: self._settings.inputs)

    def _fail(self, error: AdjustbookError) -> None:
        if not (self._serving and self._built):
            raise PluginError(str(error)) from None
        # A failed rebuild would leave every request hanging. Serve the last good site, and say so on it.
        self._error = self._error or str(error)
        log.error(f"{error}\nUntil this is fixed, the server shows the last site that built.")

    def _decorated(self, output: str, page: Page) -> str:
        if self._files.publishes(_FEED):
            address = normalize_url(self._site.settings.folder + _FEED, page)
            # Material takes a bare rel="alternate" for a translation, and asks for a sitemap beside it.
            link = f'<link rel="alternate feed" type="application/atom+xml" title="Latest memos" href="{address}">'
            output = output.replace("</head>", link + "</head>", 1)
        if not self._error:
            return output
        problems = html.escape("\n".join(self._error.splitlines()[:10]))
        banner = (
            f'<pre class="ab-stale" role="alert">This is the last good site. The latest edit failed:\n{problems}</pre>'
        )
        return re.sub("<body[^>]*>", lambda body: body[0] + banner, output, count=1)


def _prose(folder: str, page: Page) -> Prose:
    url = page.url.removeprefix(folder) if page.url.startswith(folder) else "../" * folder.count("/") + page.url
    if page.content is None:  # with --dirty, MkDocs passes over a page that has not changed
        return from_markdown(url, page.file.content_string)
    return Prose(url, page.title or "", page.content, page.meta)
