"""Writing files without losing any."""

import errno
import os
import re
from pathlib import Path

from .errors import AdjustbookError

Content = str | bytes

_PACKAGE = Path(__file__).resolve().parent
# The packaged templates. A wheel holds them inside the package; a checkout holds them beside it.
PACKAGED = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"

BACKUP_SUFFIX = ".old"  # of the template that `adjustbook copy --force` replaced; the site ignores such files

_DEVICES = re.compile(r"CON|PRN|AUX|NUL|COM\d|LPT\d", re.IGNORECASE)


def folder_name(root: str) -> str:
    """The name of a root's folder. Windows keeps names such as CON and COM1 for devices, and no root has a `_`."""
    return root + "_" if _DEVICES.fullmatch(root) else root


def as_bytes(content: Content) -> bytes:
    return content.encode() if isinstance(content, str) else content


def is_disk_full(error: OSError) -> bool:
    return error.errno in (errno.ENOSPC, errno.EDQUOT)


def write_failure(target: object, error: OSError) -> str:
    """Returns the message for a write that failed."""
    cause = "the disk is full. Free some space and try again" if is_disk_full(error) else error.strerror or error
    return f"{target}: cannot be written: {cause}"


def write_atomically(path: Path, content: Content) -> None:
    """Writes a file so that a reader sees the old one or the new one, never a part."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(as_bytes(content))
            partial.replace(path)
        except BaseException:
            partial.unlink(missing_ok=True)
            raise
    except FileExistsError as error:
        raise AdjustbookError(f"{path}: cannot be written: {error.filename} is a file, not a folder") from None
    except OSError as error:
        raise AdjustbookError(write_failure(path, error)) from None
