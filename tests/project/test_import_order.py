"""Data flows one way: each package imports only those before it."""

import ast
from collections.abc import Iterator
from importlib.util import resolve_name
from pathlib import Path

from helpers import REPOSITORY

SOURCE = REPOSITORY / "generator"
ORDER = ["contracts", "records", "catalog", "importer", "answers", "pages", "search", "book", "api", "cli", "plugin"]


def imported_names(path: Path) -> Iterator[str]:
    """Every absolute name that a module imports, inside its functions too."""
    package = ".".join(["adjustbook", *path.relative_to(SOURCE).parent.parts])
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def imports_between_packages() -> set[tuple[str, str]]:
    return {
        (path.relative_to(SOURCE).parts[0].removesuffix(".py"), name.split(".")[1])
        for path in SOURCE.rglob("*.py")
        for name in imported_names(path)
        if name.startswith("adjustbook.")
    }


def test_every_package_has_a_place_in_the_order():
    assert {path.parent.name for path in SOURCE.glob("*/__init__.py")} == set(ORDER) - {"api"}


def test_a_package_imports_only_those_before_it():
    pairs = {(user, used) for user, used in imports_between_packages() if user in ORDER and used in ORDER}
    assert ("catalog", "records") in pairs
    assert {(user, used) for user, used in pairs if ORDER.index(used) > ORDER.index(user)} == set()


def test_only_the_command_line_uses_the_importer():
    assert {user for user, used in imports_between_packages() if used == "importer"} == {"cli", "importer"}
