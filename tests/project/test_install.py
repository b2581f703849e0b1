"""Installed outside the checkout, the package brings all that a site needs."""

import shutil
import venv
from importlib.metadata import distribution, distributions
from zipfile import ZipFile

import pytest
from packaging.requirements import Requirement

from helpers import REPOSITORY, tool


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A git repository with what a build needs, so that building leaves nothing in the checkout."""
    copy = tmp_path_factory.mktemp("source")
    for folder in ("generator", "templates"):
        shutil.copytree(REPOSITORY / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__"))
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


def test_a_new_project_builds_from_a_wheel_which_git_gives_too(source, tmp_path):
    tool(source, "python", "-m", "build", "--no-isolation", "--outdir", tmp_path / "dist")
    package = next(tmp_path.glob("dist/*.whl"))
    tool(tmp_path, "python", "-m", "pip", "wheel", "--no-deps", "--no-build-isolation", f"git+{source.as_uri()}")
    assert files_in(tmp_path / package.name) == files_in(package)

    venv.create(tmp_path / "env")
    programs = tmp_path / "env/bin"
    tool(tmp_path, "python", "-m", "pip", "--python", programs / "python", "install", "--no-deps", package)
    library = next(tmp_path.glob("env/lib/*/site-packages"))
    lend(next(distributions(name="adjustbook", path=[str(library)])), library)

    tool(tmp_path, "adjustbook", "new", "desk", programs=programs)
    tool(tmp_path / "desk", "python", "-m", "mkdocs", "build", "--strict", programs=programs)
    site = tmp_path / "desk/site"
    assert "CP1 = 2.884 (CP) + 90.00" in (site / "memos/49750/index.html").read_text(encoding="utf-8")
    for path in ("assets/adjustbook/calculator.js", "search/names.json", "embed/index.html", "guide/index.html"):
        assert (site / path).is_file()
    memo = REPOSITORY / "tests/memos/election.txt"
    assert "wrote" in tool(tmp_path / "desk", "adjustbook", "import", memo, programs=programs).stdout
    assert tool(tmp_path, "python", "-c", "import pytest", programs=programs, check=False).returncode == 1
