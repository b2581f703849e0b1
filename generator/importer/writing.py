"""A record's fields as YAML that a person would have typed. PyYAML's dumper can place neither comments nor braces."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

import yaml

from ..catalog.occ_list.grammar import Figure
from ..errors import Problem
from .patterns import Fields, Gap

WIDTH = 110
UNREAD = "???"  # no field accepts it, so a draft that is only renamed still fails the check
EMPTY = Figure('""')  # an empty value that is written, where any other is left out
_BLOCKS = {"securities", "events", "contracts", "before", "stated", "deliverable", "formulas", "examples", "unread"}
_PLAIN = re.compile(r"[A-Za-z0-9][A-Za-z0-9 .&'/()+=_-]*(?<! )")


def to_yaml(fields: Fields) -> str:
    return "".join(line + "\n" for line in _mapping(fields))


def gaps_in(value: Any) -> list[Gap]:
    if isinstance(value, dict | list):
        return [gap for part in (value.values() if isinstance(value, dict) else value) for gap in gaps_in(part)]
    return [value] if isinstance(value, Gap) else []


def as_draft(text: str, source: str, problems: Iterable[Problem]) -> str:
    """Each problem goes beside its line."""
    lines = text.splitlines()
    for problem in problems:
        lines[min(problem.line, len(lines)) - 1] += _comment(f"CHECK: {problem.message}")
    head = [
        _comment(f"A draft from {source}. It is not published.").lstrip(),
        f"# Fix each {UNREAD} and CHECK using the memo, remove .draft from the file name, and run: adjustbook check",
    ]
    return "\n".join([*head, *lines, ""])


def _mapping(fields: Fields) -> Iterator[str]:
    for key, value in _present(fields):
        if key not in _BLOCKS or not value or isinstance(value, Gap):
            yield from _entry(f"{_flow(key)}: ", value)
            continue
        yield f"{key}:"
        if isinstance(value, dict):
            yield from ("  " + line for line in _mapping(value))
            continue
        for item in value:
            first, *rest = _mapping(item) if key == "contracts" else _entry("", item)
            yield from ("  - " + first, *("    " + line for line in rest))


def _entry(lead: str, value: Any) -> Iterator[str]:
    if isinstance(value, Gap):
        yield lead + UNREAD + _comment(value.reason + (f": {value.text[:300]}" if value.text else ""))
    elif isinstance(value, dict) and len(_flow(value)) > WIDTH and all(isinstance(key, Figure) for key in value):
        yield lead.rstrip()
        yield from (f"  {old}: {new}" for old, new in value.items())
    else:
        yield lead + _flow(value)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        pairs = (f"{_flow(key)}: {json.dumps(x) if key == 'cusip' else _flow(x)}" for key, x in _present(value))
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if isinstance(value, Gap):
        return json.dumps(UNREAD)
    if isinstance(value, Figure) or (isinstance(value, str) and _reads_as_text(value)):
        return str(value)
    return json.dumps(value, ensure_ascii=False)


def _reads_as_text(text: str) -> bool:
    """To other programs too, for which the ticker ON is true."""
    tag = yaml.resolver.Resolver().resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    return bool(_PLAIN.fullmatch(text)) and str(tag).endswith(":str")


def _present(fields: Fields) -> Iterator[tuple[str, Any]]:
    """An empty deliverable says something. Any other empty field is left out."""
    for key, value in fields.items():
        if key == "deliverable" or (any(_present(value)) if isinstance(value, dict) else value):
            yield key, value


def _comment(text: str) -> str:
    return "  # " + "".join(char if char.isprintable() else " " for char in text)
