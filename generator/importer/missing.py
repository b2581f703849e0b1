"""The adjustment memos in OCC's list that a folder of records lacks."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..catalog.listed import ListedMemo, memo_url
from ..catalog.occ_list import EXPORT_ROWS, MemoList
from ..records import limits
from ..records.folder import Folder
from ..records.reader import read_record
from ..records.text import TextError, decode, read_bytes


@dataclass(frozen=True)
class MissingMemo:
    """`in_catalog` are those of its roots that a record names. `draft` and `broken` are files that are not yet it."""

    listed: ListedMemo
    in_catalog: tuple[str, ...]
    draft: str | None
    broken: str | None

    @property
    def url(self) -> str:
        return memo_url(self.listed.memo)


def find_missing(memo_list: MemoList, folder: Folder) -> list[MissingMemo]:
    """Those on a root that the catalog holds come first, and then the newest."""
    readings = {path: read_record(path, data) for path, data in folder.files.items()}
    records = [reading.source.record for reading in readings.values() if reading.source]
    held = {record.memo for record in records}
    roots = {root for record in records for group in record.contracts for pair in group.roots.items() for root in pair}
    broken = {reading.memo: path for path, reading in readings.items() if reading.source is None}
    drafts = {_number_of_draft(Path(path)): path for path in folder.drafts}
    missing = [
        MissingMemo(x, tuple(root for root in x.roots if root in roots), drafts.get(x.memo), broken.get(x.memo))
        for x in memo_list.adjustments
        if x.memo not in held
    ]
    return sorted(missing, key=lambda x: (bool(x.in_catalog), x.listed.date, x.listed.memo), reverse=True)


def as_document(memo_list: MemoList, missing: list[MissingMemo]) -> dict[str, Any]:
    return {
        "missing": [
            {
                "memo": x.listed.memo,
                "date": x.listed.date.isoformat(),
                "effective": x.listed.effective and x.listed.effective.isoformat(),
                "title": x.listed.title,
                "roots": list(x.listed.roots),
                "in_catalog": list(x.in_catalog),
                "anticipated": x.listed.anticipated,
                "url": x.url,
                "draft": x.draft,
                "broken": x.broken,
            }
            for x in missing
        ],
        "first": memo_list.first.isoformat(),
        "last": memo_list.last.isoformat(),
        "rows": memo_list.rows,
        "adjustments": len(memo_list.adjustments),
        "cut_short": memo_list.cut_short,
    }


def as_lines(memo_list: MemoList, missing: list[MissingMemo]) -> Iterator[str]:
    """The total, and then each memo."""
    count = len(memo_list.adjustments)
    span = f"from {memo_list.first} to {memo_list.last}"
    yield f"Missing: {len(missing):,} of {count:,} adjustment memo{'s' * (count != 1)} listed {span}."
    if memo_list.cut_short:
        yield (
            f"The list has exactly {EXPORT_ROWS:,} rows, so OCC's export was probably cut short. "
            "Export shorter date ranges, and join the files into one."
        )
    for heading, held in (("On roots that are in the catalog:", True), ("On other roots:", False)):
        if memos := [x for x in missing if bool(x.in_catalog) == held]:
            yield from ("", heading)
            yield from (line for memo in memos for line in _entry(memo))


def _entry(memo: MissingMemo) -> Iterator[str]:
    listed = memo.listed
    facts = [f"#{listed.memo}", f"posted {listed.date}"]
    facts += [f"effective {listed.effective}"] * bool(listed.effective)
    facts += [f"affects {', '.join(memo.in_catalog)}"] * bool(memo.in_catalog)
    yield "  " + "  ".join(facts)
    yield f"    {listed.title}"
    yield f"    {memo.url}"
    if memo.draft:
        yield f"    A draft is waiting: {memo.draft}"
    if memo.broken:
        yield f"    Its record cannot be read: {memo.broken}; run adjustbook check"


def _number_of_draft(path: Path) -> int | None:
    """A draft need not be valid YAML, so its number is only looked for: inside it, or else in its name."""
    found = None
    with suppress(TextError):
        found = re.search(r"(?im)^memo ?: *[\"']?#?([0-9]{1,9})\b", decode(read_bytes(path, limits.RECORD_BYTES)))
    found = found or re.match("([0-9]{1,9})", path.name)
    return int(found[1]) if found else None
