"""A project's copies of packaged templates and scripts that were made for an earlier release.

A packaged file whose older copies would break, or would leave out a warning, has a comment such as `adjustbook version
2` near its top. A copy without the same comment is set aside, so that the project still builds and nothing is lost
silently.
"""

import re
from collections.abc import Mapping

from .lines import LINES_FILE

_VERSION = re.compile(rb"adjustbook version ([0-9]+)")
_TOP = 600  # bytes
# A template with fewer lines than this in common with the packaged one is the project's own work, and no copy.
_LINES_IN_A_COPY = 3
# These work only together with other packaged files, however much of them a project has rewritten.
_ALWAYS_COPIES = (".js", ".css", "calculator.html", "sections/events.md")
_REPLACED_BY_LINES = ("context", "future", "option", "parts", "position", "terms")
_REMOVED = {
    **{f"answers/{name}.txt": "answers are now worded from one table of lines" for name in _REPLACED_BY_LINES},
    **{f"assets/adjustbook/{name}.js": "no page loads this script any more" for name in ("evaluate", "wording")},
}


def outdated_copies(packaged: Mapping[str, bytes], own: Mapping[str, bytes]) -> dict[str, str]:
    """A warning for each of the project's files that cannot be used, by name. Each says what to do."""
    warnings = {}
    for name, data in own.items():
        if name in _REMOVED:
            advice = f"Reword a line in templates/{LINES_FILE} with `adjustbook copy LINE`, and then delete this file."
            todo = advice if name.startswith("answers/") else "Delete it."
            warnings[name] = f"templates/{name} is not used: {_REMOVED[name]}. {todo}"
        elif name in packaged and _is_outdated(name, data, packaged[name]):
            warnings[name] = (
                f"templates/{name} was made for an earlier release of adjustbook, so the packaged file is used in its "
                f"place. Delete it, or run `adjustbook copy {name} --force` and make your changes again."
            )
    return warnings


def _is_outdated(name: str, copy: bytes, packaged: bytes) -> bool:
    version = _version(packaged)
    if version is None or _version(copy) == version:
        return False
    mine, shared = _lines(copy), _lines(copy) & _lines(packaged)
    return name.endswith(_ALWAYS_COPIES) or len(shared) >= _LINES_IN_A_COPY or 2 * len(shared) > len(mine)


def _version(data: bytes) -> bytes | None:
    found = _VERSION.search(data.replace(b"\0", b"")[:_TOP])  # UTF-16 has a zero beside each letter
    return found[1] if found else None


def _lines(data: bytes) -> set[bytes]:
    """The lines that are long enough not to be alike by chance."""
    return {line for line in map(bytes.strip, data.replace(b"\0", b"").splitlines()) if len(line) > 24}
