"""Following a page of the manual: its files are written, its commands run, and what they print is compared.

A fenced block after the comment `<!-- file: PATH -->` is that file. In a `console` block, each command is followed by
all that it prints, of which one run of lines may be cut to `...`. With REFRESH_MANUAL=1 in the environment, the page is
rewritten with what the commands print now.
"""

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
CUT = "..."
FAILS = "# exits with status 1"
_BLOCK = re.compile(r"^(?:<!-- file: (?P<file>\S+) -->\n)?```(?P<language>\w+)\n(?P<text>.*?)^```", re.M | re.S)


def shell(command, directory, status=0, programs=BIN):
    """What a command prints on both streams."""
    environment = os.environ | GIT | {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}"}
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    done = subprocess.run(command, shell=True, cwd=directory, env=environment, text=True, **streams)
    assert done.returncode == status, f"{command}\n{done.stdout}"
    return done.stdout


def typed(command, directory, programs):
    """What a command prints. One that needs no shell runs in this process, which has its templates compiled."""
    status = int(command.endswith(FAILS))
    program, *arguments = shlex.split(command, comments=True)
    if programs == BIN and program == "mkdocs" and arguments[0] == "build":
        done = build(directory, *arguments[1:])
        return done.stderr + done.stdout
    if programs != BIN or program != "adjustbook" or re.search(r"[|&>*$]", re.sub("'.*?'", "", command)):
        return shell(command, directory, status, programs)
    with chdir(directory):
        done = run(*arguments)
    assert done.exit_code == status, f"{command}\n{done.output}"
    return done.output


def cut_like(shown, printed):
    """The printed lines, with as many kept before and after the cut as the page shows."""
    if CUT not in shown or len(printed) < len(shown) - 1:
        return printed
    before = shown.index(CUT)
    after = len(shown) - before - 1
    return [*printed[:before], CUT, *printed[len(printed) - after :]]


def follow(path, directory, programs=BIN):
    """Do what a page says, with the programs in that folder, and fail unless it shows what they print."""

    def as_printed(block):
        nonlocal directory
        if block["file"]:
            (directory / block["file"]).parent.mkdir(parents=True, exist_ok=True)
            (directory / block["file"]).write_text(block["text"], encoding="utf-8")
        if block["language"] != "console":
            return block[0]
        lines = []
        for step in re.split(r"^\$ ", block["text"], flags=re.M)[1:]:
            command, *shown = step.splitlines()
            lines.append(f"$ {command}")
            if moved := re.fullmatch(r"cd (\S+)", command):
                directory /= moved[1]
            else:
                lines += cut_like(shown, typed(command, directory, programs).splitlines())
        return "\n".join(["```console", *lines, "```"])

    page = path.read_text(encoding="utf-8")
    true_page = _BLOCK.sub(as_printed, page)
    if os.environ.get("REFRESH_MANUAL") and true_page != page:
        path.write_text(true_page, encoding="utf-8")
    else:
        assert page == true_page, f"{path.name} shows other output; run this test with REFRESH_MANUAL=1 to rewrite it"
