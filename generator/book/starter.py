"""`adjustbook new`: a project that is ready to build and publish."""

import json
import os
import sys
from collections.abc import Mapping
from importlib.metadata import distribution
from pathlib import Path

from ..errors import AdjustbookError
from ..files import PACKAGED, Content, write_atomically
from ..settings import CONFIG_FILES
from .installation import requirements, shipped_records, wheel, wheel_path

_SAMPLE = "2021/49750-ksu.yaml"


def start_project(directory: Path, adjustments: str, with_catalog: bool) -> list[str]:
    """Writes a new project, overwriting nothing, and returns the lines that tell the user about it."""
    if directory.resolve().is_relative_to((directory / adjustments).resolve()):
        raise AdjustbookError("--adjustments: the records need a folder of their own, such as adjustments")
    records = {path: data for path, data in shipped_records().items() if with_catalog or path == _SAMPLE}
    site: dict[Path, Content] = {
        directory / "mkdocs.yml": _starter("mkdocs.yml", ADJUSTMENTS=json.dumps(adjustments, ensure_ascii=False)),
        directory / "docs/about.md": _starter("about.md"),
        **{directory / adjustments / path: data for path, data in records.items()},
    }
    if taken := [x for x in dict.fromkeys([*(directory / x for x in CONFIG_FILES), *site]) if os.path.lexists(x)]:
        raise AdjustbookError(
            f"{taken[0]} already exists, so nothing was written. Choose a folder that does not hold a project yet."
        )

    installed = distribution("adjustbook")
    python = f"{sys.version_info.major}.{sys.version_info.minor}"
    # A repository that was made for the project may have some of these already.
    extras: dict[str, Content] = {
        "README.md": _starter("README.md", ADJUSTMENTS=adjustments),
        "requirements.txt": requirements(installed),
        wheel_path(installed): wheel(installed),
        ".github/workflows/pages.yml": _starter("pages.yml", PYTHON_VERSION=python),
        ".gitignore": "/site/\n/.venv/\n",
        "templates/.gitkeep": "",
    }
    kept = [name for name in extras if os.path.lexists(directory / name)]
    _write_all_or_none(site | {directory / name: content for name, content in extras.items() if name not in kept})

    lines = [f"A project with {len(records)} record{'s' * (len(records) != 1)} is ready in {directory}."]
    lines += [f"{directory / name} was already there, and was not changed." for name in kept]
    if "requirements.txt" in kept:
        lines.append(f"Add this line to requirements.txt, so that it installs adjustbook: ./{wheel_path(installed)}")
    lines.append("Run `mkdocs serve` in that folder to see the site.")
    if "README.md" not in kept:
        lines.append("Its README.md says how to answer a question, add a memo and publish.")
    return lines


def _starter(name: str, **values: str) -> str:
    """Returns one of the starter's files, with its placeholders filled in."""
    text = (PACKAGED / "starter" / name).read_text(encoding="utf-8")
    for placeholder, value in values.items():
        text = text.replace(placeholder, value)
    return text


def _write_all_or_none(files: Mapping[Path, Content]) -> None:
    """Writes new files, and removes them again if one fails: half a project would block a second try."""
    written = []
    try:
        for path, content in files.items():
            write_atomically(path, content)
            written.append(path)
    except BaseException:
        for path in written:
            path.unlink(missing_ok=True)
        raise
