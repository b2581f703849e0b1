"""Which file the commands take their settings from."""

from pathlib import Path

import pytest

from helpers import run, tool

NAMES = ["properdocs.yml", "properdocs.yaml", "mkdocs.yml", "mkdocs.yaml"]


def settings(name, folder):
    plugin = f"adjustbook: {{adjustments: {folder}}}"
    Path(name).write_text(f"site_name: Desk\ntheme: {{name: material, font: false}}\nplugins: [{plugin}]\n")


@pytest.mark.parametrize("first", range(len(NAMES)), ids=NAMES)
def test_the_first_name_that_exists_is_read(first):
    for name in NAMES[first:]:
        settings(name, f"for-{name}")
    assert f"for-{NAMES[first]}: no such folder" in run("check").stderr


def test_properdocs_itself_reads_the_same_file(project, monkeypatch):
    monkeypatch.chdir(project)
    (project / "adjustments").rename("records")
    settings("properdocs.yml", "records")
    assert "2.884" in run("show", "CP1").stdout
    tool(project, "properdocs", "build", "--strict")
    assert "2.884" in (project / "site/memos/49750/index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("setting", ["folder: a b", f"closing_note: {'x' * 1001}"], ids=["folder", "note"])
def test_a_bad_setting_names_the_file_that_holds_it(setting):
    Path("properdocs.yaml").write_text(f"plugins: [adjustbook: {{{setting}}}]\n")
    assert run("check").stderr.startswith(f"properdocs.yaml: {setting.partition(':')[0]}")
