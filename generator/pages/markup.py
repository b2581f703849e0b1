"""From a template to a page's Markdown."""

import re
from typing import Any

from ..answers.templates import Templates

# Front matter, code and blocks of HTML are passed over: no extension reads maths there, and code reads no entities.
# Each choice starts with a fixed character, which lets the search skip all the others.
_AMOUNTS = re.compile(
    r"\n(?<=\A\n)---\n.*?\n---(?=\n)"
    r"|\n```.*?\n```"
    r"|`[^`\n]*`"
    r"|\n<(?:div|p|table|details|ol|ul)\b[^\n]*(?:\n[^\n]+)*"
    r"|\$(?<!\\\$)(?=[0-9])",
    re.DOTALL,
)


def markdown(templates: Templates, name: str, /, **context: Any) -> str:
    """An amount's dollar sign becomes an entity, or pymdownx.arithmatex would read two of them as maths."""
    text = templates.render(name, **context)
    return _AMOUNTS.sub(lambda found: "&#36;" if found[0] == "$" else found[0], "\n" + text)[1:]
