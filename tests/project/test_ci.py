"""`.ci/run` with and without ../shared, and the tests without Playwright."""

import os
import shutil
import subprocess

import pytest

from helpers import REPOSITORY, tool


def program(path):
    """A stand-in that only prints how it was called."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f'#!/bin/sh\necho "ran {path.name} $*"\n')
    path.chmod(0o755)


@pytest.fixture
def ci(tmp_path):
    shutil.copytree(REPOSITORY / ".ci", tmp_path / "clone/.ci")
    for name in ("make", "npm", "git", "chromium-headless-shell", "apt-get"):
        program(tmp_path / "bin" / name)
    program(tmp_path / "clone/.venv/bin/adjustbook")
    environment = os.environ | {"PATH": f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    return lambda: subprocess.run(["bash", "clone/.ci/run"], env=environment, capture_output=True, text=True)


def test_without_shared_it_passes_and_says_what_it_skipped(ci):
    done = ci()
    assert done.returncode == 0
    for words in ("ran make test", "ran adjustbook check --strict", "Skipped: the acceptance cases"):
        assert words in done.stdout


def test_with_shared_it_needs_the_cases(ci, tmp_path):
    (tmp_path / "shared").mkdir()
    assert ci().returncode != 0
    program(tmp_path / "shared/run-cases")
    done = ci()
    assert (done.returncode, done.stdout.count("ran run-cases"), "Skipped" in done.stdout) == (0, 3, False)


def test_a_test_skips_without_shared_and_fails_without_its_file(tmp_path, monkeypatch):
    monkeypatch.setenv("CI", "true")
    tests = tmp_path / "clone/tests"
    tests.mkdir(parents=True)
    for name in ("conftest.py", "helpers.py"):
        shutil.copy(REPOSITORY / "tests" / name, tests)
    (tests / "test_one.py").write_text("def test_one(shared):\n    (shared / 'memo.txt').read_text()\n")
    assert "1 skipped" in tool(tests, "pytest").stdout
    (tmp_path / "shared").mkdir()
    assert "1 failed" in tool(tests, "pytest", check=False).stdout


def test_only_the_browser_tests_need_playwright():
    """Every other test module is imported, and one test is run."""
    script = "import sys, pytest; sys.modules['playwright'] = None; sys.exit(pytest.main(sys.argv[1:]))"
    arguments = ["--ignore", "tests/browser", "-p", "no:cacheprovider", "-k", "test_a_draft_is_not_published"]
    assert " passed" in tool(REPOSITORY, "python", "-c", script, *arguments).stdout
