"""The shipped records, each time with one figure changed."""

import copy
import json
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from adjustbook.catalog.catalog import Catalog
from adjustbook.catalog.loading import families
from adjustbook.errors import RecordError
from adjustbook.records.reader import read_record
from adjustbook.records.yaml_tree import read_tree
from helpers import RECORDS

NUMBER = re.compile(r"(?<![A-Z0-9.])[0-9]+(?:\.[0-9]+)?(?![A-Z0-9])")
DATE = re.compile(r"\d{4}-\d\d-\d\d")


@dataclass(frozen=True)
class Figure:
    """The number at `span` of the value, or of the key, at `place` in a record, like ("events", 0, "ratio")."""

    memo: str
    place: tuple
    span: tuple
    in_key: bool = False

    def changed(self, slip):
        """The record with `slip` applied to this number."""
        fields = holder = copy.deepcopy(shipped()[self.memo])
        *path, key = self.place
        for step in path:
            holder = holder[step]
        text, (start, end) = key if self.in_key else holder[key], self.span
        wrong = f"{text[:start]}{slip(Decimal(text[start:end])):f}{text[end:]}"
        if self.in_key:
            holder[wrong] = holder.pop(key)
        else:
            holder[key] = wrong
        return fields


def last_digit(number):
    return number + Decimal(1).scaleb(number.as_tuple().exponent)


def doubled(number):
    return number * 2 or Decimal(1)


@cache
def shipped():
    trees = (read_tree(path.read_bytes()).data for path in sorted(RECORDS.glob("*/*.yaml")))
    return {fields["memo"]: fields for fields in trees}


def figures():
    """Every number in the events, and in each group's `before`, `stated` and `allocation`."""
    for memo, fields in shipped().items():
        yield from _within(memo, ("events",), fields.get("events", []))
        for index, group in enumerate(fields["contracts"]):
            for name in ("before", "stated", "allocation"):
                yield from _within(memo, ("contracts", index, name), group.get(name, {}))


def _within(memo, place, value):
    if isinstance(value, str):
        if not DATE.fullmatch(value):
            yield from (Figure(memo, place, found.span()) for found in NUMBER.finditer(value))
    else:
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _within(memo, (*place, key), inner)
            if place[-1] in ("strikes", "amounts"):
                yield Figure(memo, (*place, key), (0, len(key)), in_key=True)


def _read(fields):
    return read_record(fields["memo"], json.dumps(fields).encode())


@cache
def _families():
    return families({memo: _read(fields).names for memo, fields in shipped().items()})


def with_related(fields):
    """The record, and the shipped ones that share a root or a memo number with it."""
    related = next(x for x in _families() if fields["memo"] in x)
    return [fields if memo == fields["memo"] else shipped()[memo] for memo in related]


def if_it_passes(fields):
    """The catalog, unless `check --strict` would fail."""
    try:
        catalog = Catalog([_read(x) for x in with_related(fields)])
    except RecordError:
        return None
    return None if catalog.conflicts or catalog.guesses else catalog
