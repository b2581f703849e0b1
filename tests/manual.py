"""Following a page of the manual: its files are written, its commands run, and what they print is compared."""

import os
import re
import shlex
import subprocess
from contextlib import chdir

from helpers import BIN, REPOSITORY, build, run

DOCS = REPOSITORY / "docs"
# tests/browser/test_manual.py follows these, and tests/project/test_manual.py all the others.
NEED_A_BROWSER = (DOCS / "adding-a-memo.md", DOCS / "publishing.md")
GIT = {f"GIT_{who}_{what}": "test" for who in ("AUTHOR", "COMMITTER") for what in ("NAME", "EMAIL")}


def shell(command, directory):
    environment = os.environ | GIT | {"PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}"}
    done = subprocess.run(command, shell=True, cwd=directory, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, f"{command}\n{done.stdout}{done.stderr}"
    return done.stdout


def typed(command, directory):
    """A command that needs no shell runs in this process, which has its templates compiled."""
    program, *arguments = shlex.split(command)
    if program == "mkdocs" and arguments[0] == "build":
        return build(directory, *arguments[1:]).stdout
    if program != "adjustbook" or re.search(r"[|&>*$]", command):
        return shell(command, directory)
    with chdir(directory):
        done = run(*arguments)
    assert done.exit_code == 0, f"{command}\n{done.output}"
    return done.stdout


def follow(path, project):
    """A block whose first line is a comment with a path is that file."""
    for language, block in re.findall(r"^```(\w+)\n(.*?)^```", path.read_text(encoding="utf-8"), re.M | re.S):
        if named := re.match(r"# (\S+\.\w+)\n", block):
            (project / named[1]).parent.mkdir(parents=True, exist_ok=True)
            (project / named[1]).write_text(block[named.end() :], encoding="utf-8")
        elif language == "console":
            for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
                command, *shown = step.splitlines()
                printed = typed(command, project).splitlines()
                assert [line for line in shown if line not in printed] == [], command
