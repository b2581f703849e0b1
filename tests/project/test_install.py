"""Installed outside the checkout, the package brings all that a site needs."""

import re
import shutil
import venv
from importlib.metadata import distribution, distributions
from zipfile import ZipFile

import pytest
from packaging.requirements import Requirement

from helpers import RECORDS, REPOSITORY, contents, tool
from manual import DOCS, follow


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A git repository with what a build needs, so that building leaves nothing in the checkout."""
    copy = tmp_path_factory.mktemp("source")
    for folder in ("generator", "templates", "adjustments"):
        shutil.copytree(REPOSITORY / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__"))
    (copy / "adjustments/2024/1.draft.yaml").write_text("not to be shipped")
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(REPOSITORY / name, copy)
    for command in (["init"], ["add", "."], ["-c", "user.name=test", "-c", "user.email=test", "commit", "-m", "Start"]):
        tool(copy, shutil.which("git"), *command)
    return copy


def files_in(wheel):
    with ZipFile(wheel) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def lend(package, library, extras=()):
    """Link in the libraries that a package declares, and no others. Installing them again would take half a minute."""
    for needed in map(Requirement, package.requires or ()):
        if not needed.marker or any(needed.marker.evaluate({"extra": extra}) for extra in ("", *extras)):
            own = distribution(needed.name)
            assert needed.specifier.contains(own.version, prereleases=True)
            parts = {file.parts[0] for file in own.files} - {"..", "__pycache__"}
            if lacking := [part for part in parts if not (library / part).exists()]:
                for part in lacking:
                    (library / part).symlink_to(own.locate_file(part))
                lend(own, library, needed.extras)


def package_in(wheel):
    return {name: data for name, data in files_in(wheel).items() if ".dist-info/" not in name}


def install(environment, directory, *arguments):
    """Runs pip for a new virtual environment, and returns the folder of its programs."""
    venv.create(environment)
    programs = environment / "bin"
    pip = ("python", "-m", "pip", "--python", programs / "python", "install", "--no-deps", "--no-index")
    tool(directory, *pip, *arguments)
    library = next(environment.glob("lib/*/site-packages"))
    lend(next(distributions(name="adjustbook", path=[str(library)])), library)
    mkdocs = programs / "mkdocs"  # a library that is lent comes without its commands
    mkdocs.write_text(f'#!/bin/sh\nexec "{programs / "python"}" -m mkdocs "$@"\n')
    mkdocs.chmod(0o755)
    return programs


@pytest.fixture(scope="module")
def package(source, tmp_path_factory):
    """The wheel, built from the sdist."""
    dist = tmp_path_factory.mktemp("dist")
    tool(source, "python", "-m", "build", "--no-isolation", "--outdir", dist)
    return next(dist.glob("*.whl"))


def test_git_gives_the_same_wheel(source, package, tmp_path):
    tool(tmp_path, "python", "-m", "pip", "wheel", "--no-deps", "--no-build-isolation", f"git+{source.as_uri()}")
    assert files_in(tmp_path / package.name) == files_in(package)


def test_a_project_started_from_the_checkout_keeps_the_same_package(package, project):
    assert package_in(project / "vendor" / package.name) == package_in(package)


def test_a_project_started_from_the_wheel_installs_and_builds_elsewhere(package, tmp_path):
    first = install(tmp_path / "first", tmp_path, package)
    tool(tmp_path, "adjustbook", "new", "started", "--with-catalog", programs=first)
    shutil.rmtree(first.parent)
    desk = (tmp_path / "started").rename(tmp_path / "desk")
    assert contents(desk / "adjustments") == contents(RECORDS)
    assert package_in(desk / "vendor" / package.name) == package_in(package)

    # The libraries are lent, so their lines are compared with what is installed and not given to pip.
    lines = [line for line in (desk / "requirements.txt").read_text().splitlines() if line and line[0] != "#"]
    assert all(distribution(name).version == pinned for name, pinned in (line.split("==") for line in lines[1:]))
    programs = install(tmp_path / "second", desk, lines[0])
    tool(desk, "python", "-m", "mkdocs", "build", "--strict", programs=programs)
    site = desk / "site"
    assert "CP1 = 2.884 (CP) + 90.00" in (site / "memos/49750/index.html").read_text(encoding="utf-8")
    for path in ("assets/adjustbook/calculator.js", "search/names.json", "embed/index.html", "guide/index.html"):
        assert (site / path).is_file()
    memo = REPOSITORY / "tests/memos/election.txt"
    assert "wrote" in tool(desk, "adjustbook", "import", memo, programs=programs).stdout
    assert tool(tmp_path, "python", "-c", "import pytest", programs=programs, check=False).returncode == 1


def test_the_tutorial_from_the_wheel(package, tmp_path):
    tutorial = DOCS / "tutorial.md"
    wheel = re.search(r"^pip install (\S+\.whl)", tutorial.read_text(encoding="utf-8"), re.M)[1]
    follow(tutorial, tmp_path, install(tmp_path / ".venv", package.parent, wheel))
    page = (tmp_path / "desk/site/memos/900100/index.html").read_text(encoding="utf-8")
    assert "12 ALDM shares" in page  # 100 / 8 = 12.5
