"""The manual's examples run, in a new project, and print what the manual shows."""

import html
import os
import re
import shlex
import subprocess
from contextlib import chdir

import pytest
from playwright.sync_api import expect

from adjustbook.records import limits
from helpers import BIN, REPOSITORY, build, run

PAGES = [path for path in sorted(REPOSITORY.glob("docs/*.md")) if "```console" in path.read_text(encoding="utf-8")]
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


@pytest.mark.parametrize("path", [x for x in PAGES if x.stem != "publishing"], ids=lambda path: path.stem)
def test_a_page(path, project, request):
    if path.stem == "adding-a-memo":
        page = request.getfixturevalue("page")
        memo = (REPOSITORY / "tests/memos/reverse-split-rename.txt").read_text(encoding="utf-8")
        page.set_content(f"<pre style='white-space: pre-wrap'>{html.escape(memo)}")
        page.pdf(path=project / "inbox/900101.pdf")
    follow(path, project)


def test_publishing_with_git_and_with_zensical(project, page, serve):
    shell("git init -q --bare ../origin && git init -q && git remote add origin ../origin", project)
    shell("git add . && git commit -qm Start", project)
    follow(REPOSITORY / "docs/publishing.md", project)
    assert "2.884" in shell("git show gh-pages:memos/49750/index.html", project.parent / "origin")

    host = serve(project)
    page.goto(host + "public/")
    page.locator(".ab-search input").fill("CP1 220121C00270000")
    page.keyboard.press("Enter")
    page.get_by_label("CP price").fill("72.50")
    expect(page.locator(".ab-answer")).to_contain_text("$29,909.00")  # 288.4 x 72.50 + 9,000


def test_the_stated_limits_are_the_real_ones():
    table = (REPOSITORY / "docs/records.md").read_text(encoding="utf-8").partition("## Limits")[2]
    sizes = {"RECORD_BYTES": f"{limits.RECORD_BYTES >> 10} KB", "MEMO_BYTES": f"{limits.MEMO_BYTES >> 20} MB"}
    spelled = [sizes.get(name, f"{value:,}") for name, value in vars(limits).items() if name.isupper()]
    assert [limit for limit in spelled if not re.search(f" {limit}[ ;]", table)] == []
