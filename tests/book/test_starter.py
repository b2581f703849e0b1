"""`adjustbook new`."""

import json
import os
import subprocess
from importlib.metadata import Distribution
from pathlib import Path

import pytest
import yaml

from adjustbook.book import installation
from helpers import BIN, RECORDS, contents, edit, run

COMMIT = "0123456789abcdef0123456789abcdef01234567"


def test_with_the_catalog_it_has_every_shipped_record(tmp_path, monkeypatch):
    assert run("new", "desk", "--with-catalog", "--adjustments", "our memos").exit_code == 0
    assert contents(tmp_path / "desk/our memos") == contents(RECORDS)
    monkeypatch.chdir("desk")
    assert run("check").exit_code == run("show", "WPC1").exit_code == 0


def test_without_it_has_one(project):
    assert list(contents(project / "adjustments")) == ["2021/49750-ksu.yaml"]


def test_a_second_project_has_the_same_bytes(project, tmp_path):
    run("new", "other")
    assert contents(tmp_path / "other") == contents(project)


@pytest.mark.parametrize("name", ["mkdocs.yaml", "properdocs.yml", "adjustments/2024/54623-nvda.yaml"])
def test_it_leaves_an_existing_project_alone(tmp_path, name):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text("mine")
    result = run("new", ".", "--with-catalog")
    assert (result.exit_code, name in result.stderr, contents(tmp_path)) == (1, True, {name: b"mine"})


@pytest.mark.parametrize("folder", ["", ".", ".."])
def test_the_records_need_a_folder_of_their_own(tmp_path, folder):
    assert (run("new", "desk", "--adjustments", folder).exit_code, contents(tmp_path)) == (1, {})


def test_a_file_in_place_of_the_folder():
    Path("desk").write_text("mine")
    assert "desk is a file, not a folder" in run("new", "desk").stderr


def test_a_repositorys_own_files_are_kept_and_named():
    names = ("README.md", "requirements.txt", ".gitignore")
    for name in names:
        Path(name).write_text("mine")
    printed = run("new", ".").stdout
    assert [(Path(name).read_text(), f"{name} was already there" in printed) for name in names] == [("mine", True)] * 3
    assert f"./{next(Path('vendor').iterdir()).as_posix()}\n" in printed


class Installed(Distribution):
    def __init__(self, origin):
        metadata = "Name: adjustbook\nVersion: 1.2\nRequires-Dist: click>=8\nRequires-Dist: ruff; extra == 'dev'\n"
        self.files_by_name = {"METADATA": metadata, "direct_url.json": origin and json.dumps(origin)}

    def read_text(self, filename):
        return self.files_by_name.get(filename)

    def locate_file(self, path):
        return Path(path)


def git(url, **more):
    return {"url": url, "vcs_info": {"vcs": "git", "commit_id": COMMIT, "requested_revision": "main"}, **more}


@pytest.mark.parametrize(
    ("origin", "source"),
    [
        (None, None),
        ({"url": "file:///secret/adjustbook.whl", "archive_info": {}}, None),
        ({"url": "file:///secret", "dir_info": {}}, None),
        ({"url": "file:///secret", "dir_info": {"editable": True}}, None),
        ({"url": "https://example.com/secret/adjustbook.whl?token=secret", "archive_info": {}}, None),
        (git("file:///secret"), None),
        (git("https://example.com/a/b.git"), f"git+https://example.com/a/b.git@{COMMIT}"),
        (git("https://me:secret@x@example.com:8443/b?key=secret"), f"git+https://example.com:8443/b@{COMMIT}"),
        (git("https://secret@example.com/b", subdirectory="c"), f"git+https://example.com/b@{COMMIT}#subdirectory=c"),
        (git("ssh://git@example.com/a/b.git"), f"git+ssh://git@example.com/a/b.git@{COMMIT}"),
        (git("ssh://git:secret@example.com/b"), f"git+ssh://example.com/b@{COMMIT}"),
    ],
)
def test_the_requirements_name_no_local_path_no_secret_and_no_bare_adjustbook(origin, source):
    lines = installation.requirements(Installed(origin)).splitlines()
    active = [line.partition("==")[0] for line in lines if line and not line.startswith("#")]
    assert active == ["./vendor/adjustbook-1.2-py3-none-any.whl", "click"]
    assert [line for line in lines if "@" in line] == ([f"# adjustbook @ {source}"] if source else [])
    assert "secret" not in "".join(lines)


def run_workflow(project):
    """Runs the build job's commands as GitHub would, but for the installation. Returns the step that failed."""
    steps = yaml.safe_load((project / ".github/workflows/pages.yml").read_text())["jobs"]["build"]["steps"]
    path = f"{BIN}{os.pathsep}{os.environ['PATH']}"
    for step in steps:
        if "run" in step and step["name"] != "Install":
            environment = os.environ | dict.fromkeys(step.get("env", ()), "https://example.com/desk") | {"PATH": path}
            if subprocess.run(["bash", "-ec", step["run"]], cwd=project, env=environment).returncode:
                return step["name"]
    return None


def test_the_workflow_builds_for_the_pages_address(project):
    assert run_workflow(project) is None
    assert "<loc>https://example.com/desk/memos/49750/</loc>" in (project / "site/sitemap.xml").read_text()


def test_the_workflow_stops_at_a_wrong_record(project):
    edit(project / "adjustments/2021/49750-ksu.yaml", "shares: 288", "shares: 289")
    assert run_workflow(project) == "Check the records"
