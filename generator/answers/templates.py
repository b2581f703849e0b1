"""The Jinja2 templates: a project's own first, then the packaged ones.

In a `.md` template every value is escaped for Markdown. A `.txt` template gives plain text, which its user escapes.
"""

import logging
import re
import traceback
from collections.abc import Callable, MutableMapping
from fractions import Fraction
from functools import cache, cached_property, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import jinja2
from jinja2.runtime import Macro

from ..catalog.listed import memo_url
from ..contracts.numbers import decimal_places, exact, money, quantity, rounded
from ..errors import AdjustbookError
from ..files import BACKUP_SUFFIX, PACKAGED, folder_name
from ..records.folder import walk
from ..records.scalars import long_date as long_date
from ..records.text import TextError, decode
from ..settings import Settings
from . import escape
from .caches import Compiled, RecentPhrases
from .copies import outdated_copies
from .lines import LINES_FILE, Lines
from .phrases import listed

_WORDS = ("words.txt", "notices.txt")
_PACKAGED = "packaged "
# The macros that every page's template has, without importing them. Each file may use those before it.
_PAGE_MACROS = {"say": "phrases.md", "h": "html.md", "m": "macros.md"}


def price(value: Fraction) -> str:
    return exact(value, 2) if decimal_places(value) is not None else f"about {exact(rounded(value, 6), 6)}"


_TEXT_CODE, _PAGE_CODE = Compiled(), Compiled()


def _files_in(folder: Path) -> dict[str, bytes]:
    paths = walk(folder, ("",)) if folder.is_dir() else []
    files = (path for path in paths if path.is_file() and path.suffix != BACKUP_SUFFIX)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def _module(environment: jinja2.Environment, name: str) -> Any:
    return environment.get_template(name).make_module()


@cache
def _installed_files() -> dict[str, bytes]:
    return _files_in(PACKAGED)


@cache
def _warn_once(folder: Path, warning: str) -> None:
    """The logger is not MkDocs', whose warnings would stop a strict build that passed before an upgrade."""
    logging.getLogger("adjustbook").warning("Warning: %s", warning)


class _Environment(jinja2.Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """No template has globals of its own, and Jinja's chain of two mappings is slow to copy for each page."""
        return self.globals


class Templates:
    """A snapshot of the files, so that one build sees one version of each. `lines` words the answers."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        in_checkout = settings.templates.resolve() == PACKAGED  # where a server must see the packaged files change
        packaged = _files_in(PACKAGED) if in_checkout else _installed_files()
        own = {} if in_checkout else _files_in(settings.templates)
        outdated = outdated_copies(packaged, own)
        self.warnings = list(outdated.values())
        for warning in self.warnings:
            _warn_once(settings.templates.resolve(), warning)
        self.files = packaged | {name: data for name, data in own.items() if name not in outdated}
        self.lines = Lines(own.get(LINES_FILE, b""), settings.closing_note)
        self._said = RecentPhrases()
        self._words = {name: packaged[name] for name in _WORDS}
        self._text = self._environment(autoescape=False, bytecode_cache=_TEXT_CODE)
        self.words = self._text.globals["words"] = SimpleNamespace()
        self._load_words()

    @cached_property
    def _pages(self) -> jinja2.Environment:
        environment = self._environment(autoescape=True, finalize=escape.for_page, bytecode_cache=_PAGE_CODE)
        environment.globals["words"] = self.words
        for name, file in _PAGE_MACROS.items():
            environment.globals[name] = self._guarded(file, partial(_module, environment, file))
        return environment

    def under(self, folder: str) -> dict[str, bytes]:
        return {name.removeprefix(folder): data for name, data in sorted(self.files.items()) if name.startswith(folder)}

    def assets(self) -> dict[str, bytes]:
        """The scripts and stylesheets, by their path in the site."""
        return {f"assets/{name}": data for name, data in self.under("assets/").items()}

    def _load_words(self) -> None:
        """The names in words.txt. Its macros return plain text, which a page then escapes like any value.

        A project's own words lie over the packaged ones, so that a copy made for an earlier release lacks nothing.
        """
        names = vars(self.words)
        own = [name for name in _WORDS if self.files[name] != self._words[name]]
        for file in (*(_PACKAGED + name for name in _WORDS), *own):
            module = self._guarded(file.removeprefix(_PACKAGED), partial(_module, self._text, file))
            for name, value in vars(module).items():
                if isinstance(value, dict) and isinstance(names.get(name), dict):
                    names[name] = names[name] | value
                else:
                    names[name] = (
                        self._said.remembering(partial(self._say, value)) if isinstance(value, Macro) else value
                    )

    def render(self, name: str, /, **context: Any) -> str:
        environment = self._pages if name.endswith(".md") else self._text
        text = self._guarded(name, lambda: environment.get_template(name).render(context))
        return re.sub(r"\n\n\n+", "\n\n", text).strip() + "\n"

    def _say(self, macro: Macro, *args: Any, **kwargs: Any) -> str:
        taken = args if macro.catch_varargs else args[: len(macro.arguments)]
        return " ".join(self._guarded("words.txt", partial(macro, *taken, **kwargs)).split())

    def _guarded(self, name: str, work: Callable[[], Any]) -> Any:
        """A slip in a reworded template is bad input like any other: it gets a file, a line and a cause."""
        try:
            return work()
        except AdjustbookError:
            raise
        except Exception as error:
            frames = [x for x in traceback.extract_tb(error.__traceback__) if x.filename.startswith("templates/")]
            place = f"{frames[-1].filename}:{frames[-1].lineno}" if frames else f"templates/{name}"
            raise AdjustbookError(f"{place}: {type(error).__name__}: {error}") from error

    def _source(self, name: str) -> tuple[str, str, Callable[[], bool]] | None:
        if name.startswith(_PACKAGED):
            name = name.removeprefix(_PACKAGED)
            return decode(self._words[name]), f"templates/{name}", lambda: True
        if name not in self.files:
            return None
        try:
            return decode(self.files[name]), f"templates/{name}", lambda: True
        except TextError as error:
            raise AdjustbookError(f"templates/{name}:{error.line}: {error}") from None

    def _environment(self, **options: Any) -> jinja2.Environment:
        environment = _Environment(
            loader=jinja2.FunctionLoader(self._source),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            cache_size=-1,
            optimized=False,  # it takes longer than it saves
            **options,
        )
        environment.filters.update(
            money=money,
            quantity=quantity,
            exact=exact,
            price=price,
            date=long_date,
            listed=listed,
            memo_url=memo_url,
            folder=folder_name,
            ascii=escape.for_answer,
            page_title=escape.for_title,
        )
        return environment
