"""This copy of adjustbook as a wheel, and the requirements.txt that installs it.

adjustbook is on no package index, so its bare name could install a stranger's package. The place that it was installed
from may be a local path or a private repository, which a build server cannot reach. A wheel kept in the project works
everywhere, and packing the installed files needs neither a build tool nor the network.
"""

import base64
import csv
import hashlib
import io
import json
import re
from importlib.metadata import Distribution, version
from pathlib import Path
from urllib.parse import urlsplit
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from ..files import PACKAGED
from ..records.folder import DRAFT_SUFFIXES, SUFFIXES, walk

_PACKAGE = Path(__file__).resolve().parent.parent
_WHEEL = "Wheel-Version: 1.0\nGenerator: adjustbook\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def shipped_records() -> dict[str, bytes]:
    """Returns the records that come with adjustbook, by their paths in the catalog."""
    files = _files_in(PACKAGED.parent / "adjustments", SUFFIXES)
    return {path: data for path, data in files.items() if not path.lower().endswith(DRAFT_SUFFIXES)}


def wheel_path(installed: Distribution) -> str:
    """Returns where a project keeps the wheel."""
    return f"vendor/adjustbook-{installed.version}-py3-none-any.whl"


def wheel(installed: Distribution) -> bytes:
    """Packs the running code, with its templates and records. The same files give the same bytes."""
    folders = {
        "adjustbook": _files_in(_PACKAGE, (".py", "py.typed")),
        "adjustbook/templates": _files_in(PACKAGED, ("",)),
        "adjustbook/adjustments": shipped_records(),
    }
    files = {f"{folder}/{path}": data for folder, own in folders.items() for path, data in own.items()}
    info = f"adjustbook-{installed.version}.dist-info"
    # In a checkout, Python may find the build's .egg-info first, which has another name for the same file.
    files[f"{info}/METADATA"] = (installed.read_text("METADATA") or installed.read_text("PKG-INFO") or "").encode()
    files[f"{info}/entry_points.txt"] = (installed.read_text("entry_points.txt") or "").encode()
    files[f"{info}/WHEEL"] = _WHEEL.encode()

    record = io.StringIO()
    rows = [(path, f"sha256={_digest(data)}", len(data)) for path, data in files.items()]
    csv.writer(record, lineterminator="\n").writerows([*rows, (f"{info}/RECORD", "", "")])
    files[f"{info}/RECORD"] = record.getvalue().encode()

    packed = io.BytesIO()
    with ZipFile(packed, "w") as archive:
        for path, data in files.items():
            entry = ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, ZIP_DEFLATED)
    return packed.getvalue()


def requirements(installed: Distribution) -> str:
    """Returns a requirements.txt with the project's wheel, and the libraries that it names at their versions here."""
    lines = [
        "# Run this in the project's folder: pip install -r requirements.txt",
        "",
        "# adjustbook is on no package index, and a package of that name there may be someone else's.",
        "# This wheel is the copy that created the project. Keep it in git.",
        f"./{wheel_path(installed)}",
    ]
    if source := _remote_source(installed):
        lines += [
            "# It was installed from the address below. Use that instead if every machine that builds can read it.",
            f"# adjustbook @ {source}",
        ]
    names = [re.split(r"[^\w.-]", needed)[0] for needed in installed.requires or () if ";" not in needed]
    lines += ["", "# The libraries that it uses, at the versions that were installed with it."]
    lines += [f"{name}=={version(name).partition('+')[0]}" for name in names]
    return "\n".join(lines) + "\n"


def _remote_source(installed: Distribution) -> str | None:
    """Returns the repository and commit that pip installed from, without any user name, password or query.

    A local path means nothing on another machine, and a download's address may have a token anywhere in it.
    """
    origin = json.loads(installed.read_text("direct_url.json") or "{}")
    url = urlsplit(origin.get("url", ""))
    if "vcs_info" not in origin or url.scheme == "file" or not url.hostname:
        return None
    user, _, host = url.netloc.rpartition("@")
    login = "git@" if (url.scheme, user) == ("ssh", "git") else ""  # the account that every user of a host shares
    folder = f"#subdirectory={origin['subdirectory']}" if origin.get("subdirectory") else ""
    vcs = origin["vcs_info"]
    return f"{vcs['vcs']}+{url.scheme}://{login}{host}{url.path}@{vcs['commit_id']}{folder}"


def _files_in(folder: Path, suffixes: tuple[str, ...]) -> dict[str, bytes]:
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in walk(folder, suffixes)}


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
