"""Keep a record's text as text, wherever it is written."""

import html
import json
import re
from functools import lru_cache
from typing import Any

from anyascii import anyascii
from markupsafe import Markup

# Entities mean the same to every Markdown extension, in table cells and in raw HTML. Backslashes do not.
_PAGE_MARKS = re.compile(r"""[\\`*_{}\[\]<>&|#~^"@]|:(?=\S)|\+(?=\+)|=(?==)|\$(?![0-9])""")
_PASTE_MARKS = re.compile(r"[\\`*_\[\]<>|~]|&(?=#?\w+;)")
_BRACES = str.maketrans("{}", "()")
_BRACE_ENTITIES = str.maketrans({"{": "&#123;", "}": "&#125;"})


def for_page(value: object) -> Markup:
    """For a Markdown page. Templates never start a line with a record's text, where `-` or `1.` would be a list."""
    return value if isinstance(value, Markup) else _with_entities(str(value))


@lru_cache(maxsize=2048)  # a page says the same names and figures many times
def _with_entities(text: str) -> Markup:
    return Markup(_PAGE_MARKS.sub(lambda mark: f"&#{ord(mark[0])};", text))


def for_title(text: str) -> Markup:
    """For front matter: a YAML string, which themes write into HTML as it stands, and mkdocs-macros runs as Jinja."""
    return Markup(json.dumps(html.escape(text, quote=False).translate(_BRACE_ENTITIES), ensure_ascii=False))


def for_answer(value: object) -> str:
    """One line of ASCII without braces, which would be blanks to the calculator and placeholders to Zendesk."""
    text = str(value)
    text = " ".join((text if text.isascii() else anyascii(text)).translate(_BRACES).split())
    return text if text.isprintable() else "".join(filter(str.isprintable, text))


def for_pasted_markdown(text: str) -> str:
    return _PASTE_MARKS.sub(r"\\\g<0>", text)


def to_json(data: Any, indent: int | None = None) -> str:
    return json.dumps(data, indent=indent, check_circular=False, separators=None if indent else (",", ":")) + "\n"
