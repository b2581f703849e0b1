"""A full disk ends `mkdocs build` with a message, whoever was writing."""

import errno
import os
from pathlib import Path

import pytest

from benchmarks.synthetic import write_catalog
from helpers import build, tool

MESSAGE = "site: cannot be written: the disk is full."


@pytest.mark.parametrize(
    ("writer", "code"),
    [
        ("adjustbook.plugin.output.write_file", errno.ENOSPC),
        ("mkdocs.utils.write_file", errno.ENOSPC),
        ("mkdocs.utils.copy_file", errno.EDQUOT),
    ],
)
def test_each_writer(project, monkeypatch, writer, code):
    def fail(*arguments):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(writer, fail)
    done = build(project, check=False)
    assert (done.returncode, MESSAGE in done.stderr) == (1, True)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_forked_workers(project):
    """Sixty records are enough to share the writing. With --dirty, the links to /dev/full stay in the output."""
    write_catalog(project / "adjustments", 60)
    (project / "site/api/memos").mkdir(parents=True)
    for path in sorted(project.glob("adjustments/**/*.yaml"))[-10:]:
        (project / f"site/api/memos/{path.stem.partition('-')[0]}.json").symlink_to("/dev/full")
    done = tool(project, "mkdocs", "build", "--dirty", check=False)
    assert (done.returncode, done.stderr.count(MESSAGE), "Traceback" in done.stderr) == (1, 1, False)
