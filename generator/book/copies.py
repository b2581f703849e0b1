"""`adjustbook copy`: a packaged template or line in the project's own templates folder, where it can be changed."""

import os
from collections.abc import Iterable
from difflib import get_close_matches
from itertools import count
from pathlib import Path, PurePosixPath

from ..answers.lines import LINES_FILE, names_in, packaged_lines, section_of
from ..answers.vocabulary import SECTIONS
from ..errors import AdjustbookError, quoted
from ..files import BACKUP_SUFFIX, PACKAGED, Content, write_atomically
from ..records.folder import walk
from ..records.text import decode

_MOST_SUGGESTIONS = 5
_HEADING = "# Lines of the answers, as this project words them. Each takes the place of the line with the same name.\n"


def packaged_files() -> list[str]:
    """Returns the names of the files that a project can replace."""
    names = (path.relative_to(PACKAGED).as_posix() for path in walk(PACKAGED, ("",)))
    return sorted(name for name in names if not name.startswith("starter/"))


def listing() -> str:
    """Returns all that can be copied, one name a line."""
    files = "\n  ".join(["Templates, scripts and stylesheets:", *packaged_files()])
    return "\n  ".join([f"{files}\n\nLines of the answers:", *packaged_lines().values()])


def vocabulary(name: str) -> str:
    """Returns the conditions and blanks that a line may use, with their meanings."""
    if name not in packaged_lines():
        raise AdjustbookError(_not_found(name, packaged_lines()))
    known = SECTIONS[section_of(name)]
    parts = {"Conditions": known.condition_meanings, "Blanks, which are also conditions": known.blank_meanings}
    return "\n\n".join(
        "\n  ".join([f"{title}:", *(f"{', '.join(names.split())}: {meaning}" for names, meaning in meanings.items())])
        for title, meanings in parts.items()
        if meanings
    )


def copy(name: str, templates: Path, force: bool) -> str:
    """Copies a packaged file or line into the folder, and returns what to tell the user."""
    if name in packaged_lines():
        return _copy_line(name, templates / LINES_FILE)
    files = packaged_files()
    name = name.replace("\\", "/").removeprefix(f"{templates.as_posix()}/").removeprefix("templates/")
    matches = [name] if name in files else [file for file in files if file.endswith(f"/{name}")]
    if len(matches) != 1:
        raise AdjustbookError(_not_found(name, [*files, *packaged_lines()]))
    return _copy_file(matches[0], templates / matches[0], force)


def _copy_line(name: str, target: Path) -> str:
    data = target.read_bytes() if target.exists() else _HEADING.encode()
    if number := names_in(data).get(name):
        return f"{target}:{number} already has the line {name}. Edit it there."
    text = decode(data)
    write_atomically(target, text + "\n" * (not text.endswith("\n")) + packaged_lines()[name] + "\n")
    return f"Copied to {target}. Edit the line there. `adjustbook copy {name} --blanks` lists what it can use."


def _copy_file(name: str, target: Path, force: bool) -> str:
    content = (PACKAGED / name).read_bytes()
    if target.is_file() and target.read_bytes() == content:
        return f"{target} is already the same as adjustbook's own. Edit it there."
    if not os.path.lexists(target):
        write_atomically(target, content)
        return f"Copied to {target}. The project now uses that file, so edit it there."
    if not force:
        raise AdjustbookError(
            f"{target} already exists, and was not changed. Add --force to replace it; yours is then kept beside it."
        )
    backup = _replace(target, content)
    return f"Copied to {target}. Your earlier file is now {backup}. Carry over your changes, then delete it."


def _replace(target: Path, content: Content) -> Path:
    """Replaces a file after saving it under a name that is not taken, and returns that name."""
    names = (f"{target.name}{f'.{number}' * (number > 1)}{BACKUP_SUFFIX}" for number in count(1))
    backup = next(path for path in map(target.with_name, names) if not os.path.lexists(path))
    write_atomically(backup, target.read_bytes())
    write_atomically(target, content)
    return backup


def _not_found(name: str, names: Iterable[str]) -> str:
    """Returns the message for a name that matches nothing, or more than one thing, with the nearest names."""
    spellings: dict[str, list[str]] = {}
    for known in names:
        for spelling in {known, PurePosixPath(known).name, PurePosixPath(known).stem}:
            spellings.setdefault(spelling, []).append(known)
    wanted = name.lower()[:100]
    similar = [*get_close_matches(wanted, spellings, _MOST_SUGGESTIONS, 0.75), *(x for x in spellings if wanted in x)]
    near = list(dict.fromkeys(known for spelling in similar for known in spellings[spelling]))[:_MOST_SUGGESTIONS]
    hint = f" Did you mean {' or '.join(near)}?" if wanted and near else ""
    return f"{quoted(name)} is not the name of a template or of a line.{hint} `adjustbook copy` alone lists the names."
