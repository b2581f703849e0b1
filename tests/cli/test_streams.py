"""The commands where output is awkward: a Windows code page, or a full disk."""

import errno
import json
import os
import subprocess
from pathlib import Path

import pytest
from click.testing import CliRunner

from adjustbook.cli import main
from helpers import BIN, MEMOS, configure, contents, record, run, save

NAME = "Caf\u00e9 \u0141\u00f3d\u017a \U0001f680 Corp"  # cp1252 has only the e and the o with an accent
FULL = "cannot be written: the disk is full."

needs_dev_full = pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")


def in_cp1252(*arguments):
    return CliRunner(charset="cp1252").invoke(main, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture
def foreign(project, monkeypatch):
    monkeypatch.chdir(project)
    configure(project, plugins=[{"adjustbook": {"closing_note": f"Ask {NAME}."}}])
    fields = record("{type: split, of: AAA, ratio: 1-for-10}", issuer=NAME, securities={"AAA": {"name": NAME}})
    save(project / "adjustments", fields)


@pytest.mark.parametrize("command", ["show", "answer"])
def test_json_keeps_every_character_in_cp1252(foreign, command):
    document = json.loads(in_cp1252(command, "AAA1", "--format", "json").stdout_bytes)
    assert NAME in json.dumps(document, ensure_ascii=False)


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
def test_an_answer_is_the_same_in_cp1252(foreign, form):
    question = ("answer", "AAA1", "--format", form)
    printed = in_cp1252(*question).stdout
    assert (printed, "Cafe Lodz" in printed) == (run(*question).stdout, True)


def test_show_loses_nothing_in_cp1252(foreign):
    assert in_cp1252("show", "AAA1").stdout_bytes == run("show", "AAA1").stdout.encode("cp1252", "backslashreplace")


def test_a_character_that_cp1252_lacks_is_shown_by_its_number(tmp_path):
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run([BIN / "adjustbook", "new", NAME], env=environment, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"Caf\xe9 \\u0141\xf3d\\u017a \\U0001f680 Corp" in done.stdout
    assert (tmp_path / NAME / "mkdocs.yml").is_file()


@needs_dev_full
@pytest.mark.parametrize("command", ["--help", "schema", "check", "answer CP1"])
def test_output_to_a_full_disk(project, command):
    with Path("/dev/full").open("w") as full:
        arguments = [BIN / "adjustbook", *command.split()]
        done = subprocess.run(arguments, cwd=project, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr) == (1, f"the output: {FULL} Free some space and try again\n")


@needs_dev_full
def test_messages_to_a_full_disk_too():
    with Path("/dev/full").open("w") as full:
        assert subprocess.run([BIN / "adjustbook", "schema"], stdout=full, stderr=full).returncode == 1


def fill_disk(monkeypatch, files_that_fit):
    write, room = Path.write_bytes, iter(range(files_that_fit))

    def write_bytes(path, data):
        if next(room, None) is None:
            write(path, data[:1])
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", write_bytes)


@pytest.mark.parametrize(
    "command", [("import", MEMOS / "whole-split.txt"), ("render", "out"), ("copy", "home.md")], ids=lambda x: x[0]
)
def test_a_full_disk_leaves_no_part_of_a_file(project, monkeypatch, command):
    monkeypatch.chdir(project)
    before = contents(project)
    fill_disk(monkeypatch, 0)
    result = run(*command)
    assert (result.exit_code, FULL in result.stderr, contents(project)) == (1, True, before)


def test_new_can_be_run_again_after_the_disk_fills(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        fill_disk(patch, 4)
        result = run("new", "desk")
    assert (result.exit_code, FULL in result.stderr, contents(tmp_path)) == (1, True, {})
    assert run("new", "desk").exit_code == 0


def test_any_other_refusal_by_the_system_names_the_file():
    result = run("render", "x" * 300)
    assert (result.exit_code, result.stderr.startswith("x" * 300), "too long" in result.stderr) == (1, True, True)
