"""Many files to records and drafts. One bad file does not stop the others."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from ..catalog.conflicts import Guess
from ..catalog.occ_list.grammar import Figure
from ..errors import AdjustbookError, Problem
from ..files import write_atomically
from ..records.folder import Folder, read_folder, walk
from ..records.reader import read_record
from . import remarks
from .markup import flatten
from .memo import Memo
from .patterns import Fields, NotImportedError, SkippedError
from .source import SUFFIXES, read_pages, why_not_read
from .trial import Findings, Trial
from .writing import as_draft, gaps_in, to_yaml

_MOST_REASONS = 10


class Result(Enum):
    """Each value is its word in the line of totals."""

    RECORD = "imported"
    CONFLICT = "imported with a conflict"
    DRAFT = "left as a draft"
    SKIPPED = "skipped"
    NOT_READ = "not read"
    KEPT = "already there"
    FAILED = "failed"


@dataclass(frozen=True)
class Report:
    message: str
    result: Result = Result.FAILED

    @property
    def failed(self) -> bool:
        return self.result not in (Result.RECORD, Result.SKIPPED, Result.NOT_READ)


class _ExistsError(NotImportedError):
    pass


def _wants_earlier_terms(problem: Problem) -> bool:
    return problem.field.endswith(".before") and problem.message.startswith("is required")


def _linked(fields: Fields, guesses: list[Guess]) -> Fields:
    return fields | {guess.field: list(map(Figure, guess.memos)) for guess in guesses}


def totals(reports: list[Report]) -> str:
    counts = Counter(report.result for report in reports)
    parts = [f"{counts[x]:,} {x.value}" for x in Result if counts[x] or x is Result.RECORD]
    return f"{len(reports):,} file{'s' * (len(reports) != 1)}: {', '.join(parts)}."


class Batch:
    """Call `read` for each of `paths`, then `write` once."""

    def __init__(self, files: Iterable[Path], adjustments: Path, force: bool) -> None:
        self._adjustments = adjustments
        self._force = force
        self._memos: list[tuple[Path, Memo]] = []
        self._reports: list[Report] = []
        self.paths = list(dict.fromkeys(path for file in files for path in self._expanded(file)))

    def _expanded(self, file: Path) -> list[Path]:
        """The files to read: this one, or a folder's text and PDF files. A folder's other files are reported."""
        try:
            if not file.is_dir():
                return [file]
            found = walk(file, ("",))
        except (AdjustbookError, OSError) as error:
            self._reports.append(Report(str(error)))
            return []
        paths = []
        for path in found:
            if path.name.lower().endswith(SUFFIXES):
                paths.append(path)
            else:
                advice = why_not_read(path) or "if it is a memo, save it as a .pdf, .txt or .md file"
                self._reports.append(Report(f"{path}: not read: {advice}", Result.NOT_READ))
        if not paths:
            self._reports.append(Report(f"{file}: this folder contains no text, Markdown or PDF files"))
        return paths

    def read(self, path: Path) -> None:
        try:
            self._memos.append((path, Memo(flatten(read_pages(path)))))
        except NotImportedError as error:
            result = Result.SKIPPED if isinstance(error, SkippedError) else Result.FAILED
            self._reports.append(Report(f"{path}: {error}", result))

    def write(self) -> list[Report]:
        """In the order of their numbers, so that a memo can build on an earlier one in the same batch."""
        folder = read_folder(self._adjustments) if self._adjustments.exists() else Folder({}, [], [])
        names = {name for _, memo in self._memos for name in memo.names}
        trial = Trial(folder.files, names)
        first: dict[str, Path] = {}
        for path, memo in sorted(self._memos, key=lambda entry: (int(entry[1].number), entry[0])):
            try:
                if first.setdefault(memo.number, path) != path:
                    raise NotImportedError(f"memo {memo.number} is also in {first[memo.number]}, which was read first")
                self._reports.append(self._write(path, memo, trial))
            except AdjustbookError as error:
                result = Result.KEPT if isinstance(error, _ExistsError) else Result.FAILED
                self._reports.append(Report(f"{path}: {error}", result))
        return self._reports

    def _write(self, source: Path, memo: Memo, trial: Trial) -> Report:
        held = trial.roots_before(int(memo.number), memo.names)
        target = trial.path_of(int(memo.number)) or self._adjustments / memo.file_name
        self._guard(target)
        for fields in memo.readings(held):
            found = Findings() if gaps_in(fields) else trial.check(target, to_yaml(fields))
            if not found.problems or not all(map(_wants_earlier_terms, found.problems)):
                break
        if links := [guess for guess in found.guesses if guess.memo == int(memo.number)]:
            fields = _linked(fields, links)
            found = trial.check(target, to_yaml(fields))
        if found.problems or gaps_in(fields):
            return self._write_draft(source, target, fields, found.problems)
        write_atomically(target, text := to_yaml(fields))
        trial.add(target, read_record(str(target), text.encode()))
        lines = [
            f"{source}: wrote {target}",
            *remarks.not_checked(fields, found.adjustments, event_was_read=bool(memo.events)),
            *remarks.other_sentences(memo.other_sentences),
            *remarks.links_written(links),
            *remarks.links_needed(found.guesses, trial),
            *remarks.conflicts(found.conflicts),
        ]
        return Report("\n  ".join(lines), Result.CONFLICT if found.conflicts else Result.RECORD)

    def _write_draft(self, source: Path, target: Path, fields: Fields, problems: list[Problem]) -> Report:
        draft = target.with_name(f"{target.stem}.draft.yaml")
        self._guard(draft)
        # A problem that this memo would cause in another record is told whole, on the first line.
        own = [x if x.path == str(target) else Problem(str(target), 1, "", str(x)) for x in problems]
        write_atomically(draft, as_draft(to_yaml(fields), source.name, own))
        reasons = [f"{gap.reason}: {remarks.excerpt(gap.text)}" if gap.text else gap.reason for gap in gaps_in(fields)]
        reasons += [f"{problem.field}: {problem.message}".lstrip(": ") for problem in own]
        lines = [f"{source}: needs manual review; wrote the draft {draft}", *reasons[:_MOST_REASONS]]
        if len(reasons) > _MOST_REASONS:
            lines.append(f"and {len(reasons) - _MOST_REASONS:,} more, each marked in the draft")
        return Report("\n  ".join(lines), Result.DRAFT)

    def _guard(self, path: Path) -> None:
        if not self._force and (path.exists() or path.is_symlink()):
            raise _ExistsError(f"{path} already exists and was not changed; use --force to overwrite it")
