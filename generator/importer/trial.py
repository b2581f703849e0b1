"""The build's own check, on a record that is not yet written, among the records that bear on it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ..catalog.adjustment import Adjustment
from ..catalog.catalog import Catalog
from ..catalog.conflicts import Conflict, Guess
from ..catalog.loading import read_family
from ..errors import Problem, RecordError
from ..records.reader import RecordFile, read_record


@dataclass(frozen=True)
class Findings:
    """What the check says of a new record. `adjustments` are its groups, as recomputed."""

    problems: list[Problem] = field(default_factory=list)
    guesses: list[Guess] = field(default_factory=list)
    conflicts: list[Conflict] = field(default_factory=list)
    adjustments: list[Adjustment] = field(default_factory=list)


class Trial:
    """`names` are the roots and memo numbers of all that will be tried."""

    def __init__(self, files: Mapping[str, bytes], names: Collection[str]) -> None:
        self._files: dict[Path, RecordFile] = {}
        self._holders: dict[str, set[Path]] = {}
        for file in read_family(files, names):
            self.add(Path(file.source.path if file.source else file.problems[0].path), file)

    def add(self, path: Path, file: RecordFile) -> None:
        self._files[path] = file
        for name in file.names:
            self._holders.setdefault(name, set()).add(path)

    def path_of(self, memo: int) -> Path | None:
        return min((x for x in self._holders.get(str(memo), ()) if self._files[x].memo == memo), default=None)

    def roots_before(self, memo: int, names: Collection[str]) -> set[str]:
        """Those of the names that an earlier memo left as a root, with terms."""
        sources = (self._files[path].source for name in names for path in self._holders.get(name, ()))
        records = [x.record for x in sources if x and x.record.memo < memo and not x.record.anticipated]
        return {root for record in records for group in record.contracts for root in group.roots.values()}

    def check(self, path: Path, text: str) -> Findings:
        """The record's own problems, guesses and conflicts, and those that it would bring to other records."""
        file = read_record(str(path), text.encode())
        family = self._family(file.names)
        found = _findings(list((family | {path: file}).values()), file.memo)
        if not (found.problems or found.guesses or found.conflicts):
            return found
        known = _findings([x for other, x in family.items() if other != path], None)
        return Findings(
            [x for x in found.problems if x.path == str(path) or x not in known.problems],
            [x for x in found.guesses if x not in known.guesses],
            [x for x in found.conflicts if x not in known.conflicts],
            found.adjustments,
        )

    def _family(self, names: set[str]) -> dict[Path, RecordFile]:
        family: dict[Path, RecordFile] = {}
        wanted = list(names)
        while wanted:
            for path in sorted(self._holders.get(wanted.pop(), set()) - family.keys()):
                family[path] = self._files[path]
                wanted += family[path].names
        return family


def _findings(files: list[RecordFile], memo: int | None) -> Findings:
    try:
        catalog = Catalog(files)
    except RecordError as error:
        return Findings(error.problems)
    conflicts = dict.fromkeys(x for groups in catalog.memos.values() for group in groups for x in group.conflicts)
    return Findings([], catalog.guesses, list(conflicts), catalog.memos.get(memo or 0, []))
