"""Read as much of a folder as a job needs.

Records bear on each other only through shared roots and memo numbers. A family is a set of records so
connected, and each family can be checked and published without the others.
"""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence

from ..records.folder import Folder
from ..records.reader import RecordFile, read_record
from ..records.text import TextError, decode
from .catalog import Catalog
from .listed import ListedMemo


def load_all(folder: Folder, listed: Sequence[ListedMemo] = ()) -> Catalog:
    return catalog_of(folder, [read_record(path, data) for path, data in folder.files.items()], listed)


def load_family(folder: Folder, asked: Collection[str], listed: Sequence[ListedMemo] = ()) -> Catalog:
    """The records that can bear on these roots or memo numbers. Names that none has read them all, to say why."""
    read = read_family(folder.files, asked)
    names = {name for file in read for name in file.names}
    if names.isdisjoint(asked):
        return load_all(folder, listed)
    own = {file.memo for file in read}
    listed = [x for x in listed if x.memo not in own and not names.isdisjoint(x.roots)]
    # A title may name a root that the memo's record does not, which then lies in another family.
    elsewhere = {file.memo for file in read_family(folder.files, {str(x.memo) for x in listed})}
    return catalog_of(folder, read, [x for x in listed if x.memo not in elsewhere])


def catalog_of(folder: Folder, read: list[RecordFile], listed: Sequence[ListedMemo] = ()) -> Catalog:
    if folder.problems:
        read = [*read, RecordFile(problems=tuple(folder.problems))]
    return Catalog(read, listed)


def read_family(files: Mapping[str, bytes], names: Collection[str]) -> list[RecordFile]:
    """Parse only the files whose text mentions a name. One that is broken is kept: it may belong."""
    unread = {path: _searchable(data) for path, data in files.items()} if names else {}
    strangers: list[RecordFile] = []
    family: list[RecordFile] = []
    known, wanted = set(names), set(names)
    while wanted:
        word = re.compile(f"(?<![A-Z1-9])(?:{'|'.join(map(re.escape, wanted))})(?![A-Z0-9])")
        mentions = [
            p for p, text in unread.items() if text is None or (any(x in text for x in wanted) and word.search(text))
        ]
        for path in mentions:
            del unread[path]
            strangers.append(read_record(path, files[path]))
        joined = [x for x in strangers if x.source is None or x.names & known]
        strangers = [x for x in strangers if x.source is not None and not x.names & known]
        family += joined
        wanted = {name for x in joined for name in x.names} - known
        known |= wanted
    return family


def _searchable(data: bytes) -> str | None:
    """None where the text cannot be trusted to show its names, as with YAML's backslash escapes."""
    try:
        text = decode(data).upper()
    except TextError:
        return None
    return None if "\\" in text else text


def families(names: Mapping[str, Iterable[str]]) -> list[list[str]]:
    """Group paths by the names that their records share."""
    holders: dict[str, list[str]] = {}
    for path, own in names.items():
        for name in own:
            holders.setdefault(name, []).append(path)
    groups, placed = [], set()
    for path in names:
        if path not in placed:
            placed.add(path)
            group = [path]
            for member in group:
                new = {other for name in names[member] for other in holders.pop(name, ())} - placed
                placed |= new
                group += new
            groups.append(sorted(group))
    return groups
