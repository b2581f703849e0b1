"""The Jinja2 templates: a project's own first, then the packaged ones.

In a `.md` template every value is escaped for Markdown. A `.txt` template gives plain text, which its user escapes.
"""

import re
import traceback
from collections.abc import Callable
from datetime import date
from fractions import Fraction
from functools import lru_cache, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import jinja2
from jinja2.runtime import Macro

from ..catalog.adjustment import Contract
from ..catalog.listed import memo_url
from ..contracts.numbers import decimal_places, exact, money, quantity, rounded
from ..errors import AdjustbookError
from ..files import BACKUP_SUFFIX, folder_name
from ..records.folder import walk
from ..records.scalars import long_date as long_date
from ..records.text import TextError, decode
from ..settings import Settings
from . import escape
from .engine import Compiled, Environment

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds the templates inside the package; a checkout holds them beside it.
PACKAGED = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
_WORDS = ("words.txt", "notices.txt")
_PACKAGED = "packaged "
# A phrase about such values alone is worded once, though the pages, lists and answers each ask for it.
_UNCHANGING = {Contract, str, int, bool, date, type(None)}
_FORM = "assets/adjustbook/calculator.html"
_FORM_PART = re.compile(rb'(?<=id=")ab-[a-z]+(?=")|(?<=\n  )"\w+"(?=:)')


def listed(items: Any, last: str = "and") -> str:
    """`a`, `a and b`, `a, b and c`."""
    words = [str(item) for item in items]
    return f" {last} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def price(value: Fraction) -> str:
    return exact(value, 2) if decimal_places(value) is not None else f"about {exact(rounded(value, 6), 6)}"


_TEXT_CODE, _PAGE_CODE = Compiled(), Compiled()


class Templates:
    """A snapshot of the files, so that one build sees one version of each."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.files = {
            path.relative_to(folder).as_posix(): path.read_bytes()
            for folder in (PACKAGED, settings.templates)
            if folder.is_dir()
            for path in walk(folder, ("",))
            if path.is_file() and path.suffix != BACKUP_SUFFIX
        }
        self._said_before = lru_cache(maxsize=256, typed=True)(self._say)
        self._words = {name: (PACKAGED / name).read_bytes() for name in _WORDS}
        self._text = self._environment(autoescape=False, bytecode_cache=_TEXT_CODE)
        self._pages = self._environment(autoescape=True, finalize=escape.for_page, bytecode_cache=_PAGE_CODE)
        self.words = self._pages.globals["words"] = self._text.globals["words"] = SimpleNamespace()
        self._load_words()

    def under(self, folder: str) -> dict[str, bytes]:
        return {name.removeprefix(folder): data for name, data in sorted(self.files.items()) if name.startswith(folder)}

    def assets(self) -> dict[str, bytes]:
        """The calculator's script needs every field and message, which a copy made for an earlier release may lack."""
        packaged = _FORM_PART.findall((PACKAGED / _FORM).read_bytes())
        if lacking := [part.decode() for part in packaged if part not in self.files[_FORM]]:
            raise AdjustbookError(f"templates/{_FORM}:1: it lacks {listed(lacking)}; copy adjustbook's own file again")
        return {f"assets/{name}": data for name, data in self.under("assets/").items()}

    def _load_words(self) -> None:
        """The names in words.txt. Its macros return plain text, which a page then escapes like any value.

        A project's own words lie over the packaged ones, so that a copy made for an earlier release lacks nothing.
        """
        names = vars(self.words)
        own = [name for name in _WORDS if self.files[name] != self._words[name]]
        for file in (*(_PACKAGED + name for name in _WORDS), *own):
            module = self._guarded(file.removeprefix(_PACKAGED), partial(self._module, file))
            for name, value in vars(module).items():
                if isinstance(value, dict) and isinstance(names.get(name), dict):
                    names[name] = names[name] | value
                else:
                    names[name] = partial(self._phrase, value) if isinstance(value, Macro) else value

    def _module(self, name: str) -> Any:
        return self._text.get_template(name).make_module()

    def render(self, name: str, /, **context: Any) -> str:
        environment = self._pages if name.endswith(".md") else self._text
        text = self._guarded(name, lambda: environment.get_template(name).render(context))
        return re.sub(r"\n\n\n+", "\n\n", text).strip() + "\n"

    def _phrase(self, macro: Macro, *args: Any, **kwargs: Any) -> str:
        if not kwargs and _UNCHANGING.issuperset(map(type, args)):
            return self._said_before(macro, *args)
        return self._say(macro, *args, **kwargs)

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
        environment = Environment(
            loader=jinja2.FunctionLoader(self._source),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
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
