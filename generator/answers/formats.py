"""An answer's paragraphs as plain text, Markdown or HTML. templates/assets/adjustbook/formats.js mirrors this."""

import html
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from .escape import for_answer, for_pasted_markdown

_LINK = re.compile(r"https://infomemo\.theocc\.com/(?:infomemos\?number=[0-9]+|(?!\S))")
_BLOCK_START = re.compile(r"^([0-9]*)([-+#=]|[.)](?= ))")


class AnswerLine(NamedTuple):
    """One line of an answer. Its label is bold where the format allows."""

    label: str
    text: str


Paragraph = Sequence[AnswerLine]


@dataclass(frozen=True)
class Format:
    escape: Callable[[str], str]
    label: str
    link: str
    paragraph: str
    join: str


FORMATS = {
    "text": Format(str, "{0}", r"\g<0>", "{0}", "\n"),
    "markdown": Format(for_pasted_markdown, "**{0}**", r"<\g<0>>", "{0}", "  \n"),
    "html": Format(html.escape, "<strong>{0}</strong>", r'<a href="\g<0>">\g<0></a>', "<p>{0}</p>", "<br>\n"),
}


def plain_lines(sentences: Iterable[str]) -> list[AnswerLine]:
    """Lines of text that is taken as it stands."""
    return [AnswerLine("", text) for text in map(for_answer, sentences) if text]


def in_format(paragraphs: Iterable[Paragraph], name: str) -> str:
    """The paragraphs in one of `FORMATS`, without the empty ones."""
    form = FORMATS[name]
    blocks = [form.join.join([_formatted(line, name) for line in lines]) for lines in paragraphs if lines]
    return "\n\n".join([form.paragraph.format(block) for block in blocks if block])


@lru_cache(maxsize=1024)
def _formatted(line: AnswerLine, name: str) -> str:
    form, (label, text) = FORMATS[name], line
    whole = " ".join(filter(None, [label and form.label.format(form.escape(label)), form.escape(text)]))
    if "https:" in whole:
        whole = _LINK.sub(form.link, whole)
    # A firm's note may start like a heading or a list.
    return _BLOCK_START.sub(r"\1\\\2", whole) if name == "markdown" and not label else whole
