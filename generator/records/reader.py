"""One file to one record, or to every problem that stands in the way."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from ..errors import Problem, quoted
from . import scalars
from .event_models import EVENT_TYPES
from .fields import field_name
from .messages import message_for
from .models import FORMAT, Record
from .text import TextError
from .yaml_tree import Location, Null, Tree, fold, read_tree

_MOST_PROBLEMS = 100
_CUT = (
    "the rest of the line from `#` is a comment and is not published; if it belongs to the text, put the text in quotes"
)
_NO_REASON = "this turns off the check of the terms and gives no reason; write why OCC departs from its usual rule"


@dataclass(frozen=True)
class Source:
    """A record and where it was written."""

    path: str
    record: Record
    lines: dict[Location, int]
    warnings: tuple[Problem, ...] = ()  # what `check` points out without refusing the record

    def problem(self, at: Location, message: str) -> Problem:
        return _problem(self.path, self.lines, at, message)


@dataclass(frozen=True)
class RecordFile:
    """What was read from one file.

    `memo` is known even for most broken files, so that their successors are not blamed for a missing memo.
    """

    source: Source | None = None
    problems: tuple[Problem, ...] = ()
    memo: int | None = None

    @property
    def names(self) -> set[str]:
        return self.source.record.names if self.source else {str(self.memo)} if self.memo else set()


def read_record(path: str, data: bytes) -> RecordFile:
    try:
        tree = read_tree(data)
    except TextError as error:
        return RecordFile(problems=(Problem(path, error.line, "", str(error)),))
    if not isinstance(tree.data, dict):
        return RecordFile(problems=(Problem(path, 1, "", "this is not a record; a record starts with `format: 1`"),))
    top = {field_name(key): value for key, value in tree.data.items()}
    memo = None
    with suppress(ValueError):
        memo = scalars.memo_number(top.get("memo"))
    version = top.get("format")
    if version and isinstance(version, str) and version.strip() != FORMAT:
        message = (
            f"format {quoted(version)} is not known: this adjustbook reads format {FORMAT}; a newer one may read it"
        )
        return RecordFile(None, (_problem(path, tree.lines, ("format",), message),), memo)
    return _validate(path, tree, memo)


def _validate(path: str, tree: Tree, memo: int | None) -> RecordFile:
    warnings = [Problem(path, line, "", _CUT) for line in tree.cut_lines]
    warnings += [_problem(path, tree.lines, at, message) for at, message in _fill_null_names(tree.data)]
    try:
        record = Record.model_validate(tree.data)
        warnings += [
            _problem(path, tree.lines, ("contracts", index, "departs"), _NO_REASON)
            for index, group in enumerate(record.contracts)
            if group.departs == scalars.NO_REASON
        ]
        return RecordFile(Source(path, record, tree.lines, tuple(warnings)), (), memo)
    except ValidationError as failure:
        errors = failure.errors(include_url=False)[:_MOST_PROBLEMS]
    problems = tuple(_problem(path, tree.lines, error["loc"], message_for(error)) for error in errors)
    # Without its unknown fields the rest may be a record, whose figures can be checked in the same run.
    unknown = {_folded(error["loc"]) for error in errors if error["type"] == "extra_forbidden"}
    with suppress(ValidationError):
        return RecordFile(Source(path, Record.model_validate(_without(tree.data, unknown)), tree.lines), problems, memo)
    return RecordFile(None, problems, memo)


def _fill_null_names(data: dict[str, Any]) -> Iterator[tuple[Location, str]]:
    """Put a ticker, or else the memo's number, in place of a required name that is null, and say where."""
    top = {field_name(key): key for key in data}
    securities = data.get(top.get("securities", ""))
    securities = securities if isinstance(securities, dict) else {}
    named: list[tuple[Location, Any, str, str]] = [
        (("securities", ticker), fields, "name", ticker.upper()) for ticker, fields in securities.items()
    ]
    named.append(((), data, "issuer", next(iter(securities), "").upper() or f"Memo {data.get(top.get('memo', ''))}"))
    for at, fields, name, stand_in in named:
        for key, value in fields.items() if isinstance(fields, dict) else ():
            if field_name(key) == name and isinstance(value, Null):
                fields[key] = stand_in
                yield (*at, name), f"is null, so pages show {quoted(stand_in)}; write the name"


def _without(data: Any, places: set[Location], at: Location = ()) -> Any:
    if not any(place[: len(at)] == at for place in places):
        return data
    if isinstance(data, list):
        return [_without(item, places, (*at, index)) for index, item in enumerate(data)]
    return {k: _without(v, places, (*at, fold(k))) for k, v in data.items() if (*at, fold(k)) not in places}


def _shown(at: Location) -> Location:
    """Drop what pydantic adds to a location: an event's type, and the mark of a key."""
    if at[:1] == ("events",) and len(at) > 2 and at[2] in EVENT_TYPES:
        at = at[:2] + at[3:]
    return tuple(part for part in at if part != "[key]")


def _folded(at: Location) -> Location:
    return tuple(fold(part) if isinstance(part, str) else part for part in _shown(at))


def _problem(path: str, lines: dict[Location, int], at: Location, message: str) -> Problem:
    place = _folded(at)
    while place and place not in lines:
        place = place[:-1]
    field = "".join(f"[{part}]" if isinstance(part, int) else f".{part[:40]}" for part in _shown(at))
    return Problem(path, lines.get(place, 1), field.lstrip("."), message)
