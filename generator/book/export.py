"""`adjustbook render`: the site's pairs as plain files, for any other site builder."""

from contextlib import suppress
from pathlib import Path

from ..errors import AdjustbookError
from ..files import as_bytes, write_atomically
from ..settings import Settings
from .site import Site

# Lists what a render wrote, so that the next one can remove a deleted memo's page and touch nothing else.
MANIFEST = ".adjustbook-files"


def export(settings: Settings, directory: Path, force: bool = False) -> int:
    manifest = directory / MANIFEST
    earlier = set(manifest.read_text(encoding="utf-8", errors="replace").splitlines()) if manifest.is_file() else set()
    site = Site(settings)
    paths = set()
    for path, content in site:
        paths.add(path)
        target = directory / path
        if not force and path not in earlier and target.is_file() and target.read_bytes() != as_bytes(content):
            raise AdjustbookError(
                f"{target} already exists, and `adjustbook render` did not write it. Nothing was written. "
                "Move that file, or add --force to overwrite it."
            )
    write_atomically(manifest, "\n".join(sorted(paths | earlier)) + "\n")
    for path, content in site:
        write_atomically(directory / path, content)
    for path in earlier - paths:
        stale = directory / path
        if stale.resolve().is_relative_to(directory.resolve()):
            with suppress(OSError):
                stale.unlink()
                stale.parent.rmdir()
    write_atomically(manifest, "\n".join(sorted(paths)) + "\n")
    return len(paths)
