"""YAML as nested text, with the line of every value.

A default loader turns the CUSIP 037411105 into 8262213, the ticker ON into true and 3:2 into 182, and keeps
only the last of two equal keys. So the tree is built from the parser's events, and every scalar stays text.
Only `~` and `null` keep their meaning: nothing.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import yaml

from ..errors import quoted
from . import limits
from .hashes import hide_hashes, shown, without_memo_hashes
from .text import CodePageError, TextError, decode

Location = tuple[str | int, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TOO_DEEP = f"nesting is deeper than the limit of {limits.NESTING} levels"
_COLON = re.compile(r"\s*:")
_NULL_KEY = re.compile(r"(?:^|[{,]) *(?:NULL|Null|null) *:", re.M)
_MONTH_AND_DAY = re.compile(r"[A-Za-z]{3,9}\.? [0-9]{1,2}(?:st|nd|rd|th)?")


@dataclass(frozen=True)
class Tree:
    data: Any
    lines: dict[Location, int]  # keys are spelled as `fold` leaves them
    cut_lines: tuple[int, ...] = ()  # where a comment may have cut free text short


class Null(str):
    """YAML's `null`. It is empty text, like a value left blank."""


def fold(key: str) -> str:
    return " ".join(key.lower().replace("_", " ").replace("-", " ").split())


def read_tree(data: bytes) -> Tree:
    """A file's code page does not matter where only its comments show it."""
    try:
        return parse_tree(decode(data))
    except CodePageError as error:
        with suppress(TextError):
            tree, *others = map(parse_tree, error.readings)
            if all(other.data == tree.data for other in others):
                return tree
        raise


def parse_tree(text: str) -> Tree:
    text = without_memo_hashes(text)
    hidden, cuts = hide_hashes(text)
    if hidden != text:
        # Where the words do not fit, they were a comment after all.
        with suppress(yaml.YAMLError, TextError):
            return replace(_Builder(hidden).tree(), cut_lines=tuple(cuts))
    try:
        return _Builder(text).tree()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text.split("\n")) from None
    except yaml.YAMLError:
        control = re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start() if control else 0) + 1
        raise TextError("the line holds a control character, which YAML does not allow", line) from None


def _syntax_error(error: yaml.MarkedYAMLError, lines: list[str]) -> TextError:
    marks = [mark.line for mark in (error.problem_mark, error.context_mark) if mark]
    for index in marks:
        if "\t" in "".join(lines[index : index + 1]):
            return TextError("the line holds a tab; YAML is indented with spaces, never tabs", index + 1)
    if marks and "nesting depth" in str(error.problem):  # the parser looks ahead, and may get there first
        return TextError(_TOO_DEEP, marks[0] + 1)
    message = f"not valid YAML: {error.problem}"
    if error.context and len(marks) == 2:
        message += f" ({error.context} that starts on line {marks[1] + 1})"
    if "mapping values" in message:
        message += "; check the indentation, and put text that holds ': ' in quotes"
    return TextError(message, min(marks[0] + 1, len(lines)) if marks else 1)


class _Builder:
    def __init__(self, text: str) -> None:
        self.parser: Any = _LOADER(text)
        self.rows = text.split("\n")
        self.lines: dict[Location, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0
        self.null_is_a_ticker = _NULL_KEY.search(text) is not None

    def tree(self) -> Tree:
        documents = []
        while event := self.parser.get_event():
            if isinstance(event, yaml.DocumentStartEvent):
                line = self.parser.peek_event().start_mark.line + 1
                if data := self.value(()):
                    documents.append(data)
                if len(documents) > 1:
                    raise TextError("a second record starts here; keep one record in a file", line)
        if not documents:
            raise TextError("the file is empty")
        return Tree(documents[0], self.lines)

    def value(self, at: Location) -> Any:
        event = self.parser.get_event()
        line, values_before = event.start_mark.line + 1, self.values
        self.lines.setdefault(at, line)
        if len(at) > limits.NESTING:
            raise TextError(_TOO_DEEP, line)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise TextError(f"the alias *{event.anchor} has no anchor above it", line)
            data, size = self.anchors[event.anchor]
            self.count(size, line)
            return data
        self.count(1, line)
        if isinstance(event, yaml.ScalarEvent):
            data = self.scalar(event)
        else:
            data = self.sequence(at) if isinstance(event, yaml.SequenceStartEvent) else self.mapping(at)
            self.parser.get_event()
        if event.anchor:
            self.anchors[event.anchor] = data, self.values - values_before
        return data

    def count(self, values: int, line: int) -> None:
        self.values += values
        if self.values > limits.VALUES:
            raise TextError(f"with aliases expanded, there are more values than the limit of {limits.VALUES:,}", line)

    def scalar(self, event: Any) -> str:
        text = shown(event.value)
        if not event.style and _MONTH_AND_DAY.fullmatch(text):
            # Between brackets YAML splits `December 14, 2021` at the comma. It can only be one date.
            year = self.parser.peek_event()
            if isinstance(year, yaml.ScalarEvent) and re.fullmatch("[0-9]{4}", year.value):
                self.parser.get_event()
                if self.no_value_follows():
                    self.parser.get_event()
                return f"{text}, {year.value}"
        if text in ("null", "Null", "NULL") and not event.style and not self.null_is_a_ticker:
            return Null()
        return "" if text == "~" and not event.style else text

    def no_value_follows(self) -> bool:
        event = self.parser.peek_event()
        return isinstance(event, yaml.ScalarEvent) and not event.value and not event.style

    def colon_after(self, key: Any) -> bool:
        return _COLON.match(self.rows[key.end_mark.line], key.end_mark.column) is not None

    def sequence(self, at: Location) -> list[Any]:
        items: list[Any] = []
        while not isinstance(self.parser.peek_event(), yaml.SequenceEndEvent):
            items.append(self.value((*at, len(items))))
        return items

    def mapping(self, at: Location) -> dict[str, Any]:
        items: dict[str, Any] = {}
        while not isinstance(self.parser.peek_event(), yaml.MappingEndEvent):
            event = self.parser.get_event()
            line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                raise TextError("a key must be plain text; put text that starts with { or [ in quotes", line)
            key, place = event.value, (*at, fold(event.value))
            if self.no_value_follows() and not self.colon_after(event):
                raise TextError(_stray_key_message(key, items), line)
            if place in self.lines:
                raise TextError(f"{quoted(key)} is given twice; it is also on line {self.lines[place]}", line)
            self.lines[place] = line
            items[key] = self.value(place)
        return items


def _stray_key_message(key: str, earlier: dict[str, Any]) -> str:
    previous = next(reversed(earlier.values()), None)
    if ":" in key:
        return f"{quoted(key)} needs a space after its colon"
    split = f"splits {quoted(f'{previous},{key}')}" if isinstance(previous, str) else f"ends {quoted(key)}"
    return f"between braces YAML {split} at the comma; put the value in quotes, or write a number without commas"
