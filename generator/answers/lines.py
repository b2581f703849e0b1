"""The table of named lines that every answer is worded from, and a project's rewording of it.

templates/answers/lines.txt is the table. templates/assets/adjustbook/lines.js fills it in as `Lines` does.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain, compress
from typing import Any

from anyascii import anyascii

from ..errors import AdjustbookError, Problem, RecordError, quoted
from ..files import PACKAGED
from ..records.messages import suggestion
from ..records.text import TextError, decode
from .formats import AnswerLine
from .vocabulary import SECTIONS

LINES_FILE = "answers/lines.txt"
# What a reworded line shows for a figure that this answer does not have. The line itself is never dropped for that.
NOT_KNOWN = "(not known)"

Values = Mapping[str, str | bool | None]
Filler = Callable[..., list[AnswerLine]]

_ROW = re.compile(r"(?P<name>\w+) ?: ?(?:\[(?P<when>[^\]]*)\] ?)?(?:\*\*(?P<label>.+?)\*\* ?)?(?P<text>.*)")
_BLANK = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True)
class Row:
    """One line of the table. It shows when all of `needs` hold and none of `unless` does."""

    section: str
    needs: frozenset[str]
    unless: frozenset[str]
    label: str
    text: str

    def filled(self, values: Values) -> AnswerLine:
        return AnswerLine(_fill(self.label, values), _fill(self.text, values))


class Lines:
    """The packaged table, with the lines of a project's own file in the place of those that have their names."""

    def __init__(self, reworded: bytes = b"", closing_note: str = "") -> None:
        self._rows = _packaged() | _reworded(reworded)
        self._sections: dict[str, list[Row]] = {name: [] for name in SECTIONS}
        for row in self._rows.values():
            if row.label or row.text:
                self._sections[row.section].append(row)
        self.closing_note = closing_note

    def fill(self, values: Values, *sections: str) -> list[AnswerLine]:
        """The lines of these sections whose conditions hold, with their blanks filled in."""
        return self.filler(values)(*sections)

    def filler(self, values: Values) -> Filler:
        """`fill` for one set of values, which takes just the sections. It works out only once what holds."""
        true = set(compress(values, values.values()))

        def fill(*sections: str) -> list[AnswerLine]:
            rows = chain.from_iterable(map(self._sections.__getitem__, sections))
            return [row.filled(values) for row in rows if row.needs <= true and true.isdisjoint(row.unless)]

        return fill

    def texts(self, values: Values, section: str) -> list[str]:
        """The same as plain sentences."""
        return [" ".join(filter(None, line)) for line in self.fill(values, section)]

    def say(self, name: str, /, **values: str) -> str:
        """One line by its name, as plain text."""
        return " ".join(filter(None, self._rows[name].filled(values)))

    def refusal(self, name: str, /, **values: str) -> AdjustbookError:
        """An error with that line as its message. A long part of the reader's text is cut."""
        return AdjustbookError(self.say(name, **{k: v if len(v) <= 60 else v[:60] + "..." for k, v in values.items()}))

    def for_browser(self) -> dict[str, Any]:
        """Each row as `[section, needs, unless, label, text]`, by name."""
        return {name: [x.section, sorted(x.needs), sorted(x.unless), x.label, x.text] for name, x in self._rows.items()}


@cache
def packaged_lines() -> dict[str, str]:
    """Each packaged line as it is written, by name."""
    return {line.partition(":")[0]: line for _, _, line in _written((PACKAGED / LINES_FILE).read_bytes())}


def section_of(name: str) -> str:
    """The section of a packaged line."""
    return _packaged()[name].section


def names_in(data: bytes) -> dict[str, int]:
    """The name of each line in a project's file, with its line number."""
    return {line.partition(":")[0].strip(): number for number, _, line in _written(data)}


def _fill(text: str, values: Values) -> str:
    if "{" not in text:
        return text
    parts = list(_split(text))
    parts[1::2] = [value if isinstance(value := values.get(name), str) else NOT_KNOWN for name in parts[1::2]]
    return "".join(parts)


@cache
def _split(text: str) -> tuple[str, ...]:
    """The words and the names of the blanks between them, in turn."""
    return tuple(_BLANK.split(text))


@cache
def _packaged() -> dict[str, Row]:
    return _read((PACKAGED / LINES_FILE).read_bytes(), None)


def _reworded(data: bytes) -> dict[str, Row]:
    return _read(data, _packaged()) if data else {}


def _read(data: bytes, packaged: Mapping[str, Row] | None) -> dict[str, Row]:
    """The rows of a file, by name. Raises RecordError with every fault."""
    rows: dict[str, Row] = {}
    problems = []
    for number, section, line in _written(data):
        name = line.partition(":")[0].strip() if _ROW.fullmatch(line) else ""
        try:
            if name in rows:
                raise ValueError("this name is used twice")
            rows[name] = _row(line, section, packaged)
        except ValueError as error:
            problems.append(Problem(f"templates/{LINES_FILE}", number, name, str(error)))
    if problems:
        raise RecordError(problems)
    return rows


def _written(data: bytes) -> Iterator[tuple[int, str, str]]:
    """The number, the section and the text of each line that is no comment or heading."""
    try:
        text = decode(data)
    except TextError as error:
        raise RecordError([Problem(f"templates/{LINES_FILE}", error.line, "", str(error))]) from None
    section = ""
    for number, written in enumerate(text.split("\n"), 1):
        line = " ".join(anyascii(written).split())
        if line.startswith("=="):
            section = line.strip("= ")
        elif line and not line.startswith("#"):
            yield number, section, line


def _row(line: str, section: str, packaged: Mapping[str, Row] | None) -> Row:
    """One row. A reworded one keeps the packaged row's conditions unless it gives its own."""
    found = _ROW.fullmatch(line)
    if found is None:
        raise ValueError(f"{quoted(line)} does not start with a line's name and a colon, as in you_pay: ...")
    if packaged is not None and found["name"] not in packaged:
        raise ValueError("no line has this name" + suggestion(found["name"], packaged))
    row = packaged[found["name"]] if packaged else Row(section, frozenset(), frozenset(), "", "")
    row = replace(row, label=found["label"] or "", text=found["text"])
    known = SECTIONS[row.section]
    if found["when"] is not None:
        when = found["when"].replace(",", " ").split()
        for name in (x.removeprefix("!") for x in when):
            if name not in known.names:
                raise ValueError(f"there is no condition named {quoted(name)} here" + suggestion(name, known.names))
        unless = frozenset(x[1:] for x in when if x.startswith("!"))
        row = replace(row, needs=frozenset(x for x in when if not x.startswith("!")), unless=unless)
    elif row.text.startswith("["):
        raise ValueError("the conditions have no closing ]")
    for name in _BLANK.findall(row.label + row.text):
        if name not in known.blanks:
            raise ValueError(f"there is no blank named {quoted(name)} here" + suggestion(name, known.blanks))
    if re.search("[{}]", _BLANK.sub("", row.label + row.text)):
        raise ValueError("a brace is not part of a blank; write a blank like {amount}")
    return row
