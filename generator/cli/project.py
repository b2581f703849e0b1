"""The commands on a whole project."""

import json
from dataclasses import replace
from pathlib import Path

import click

from .. import api
from ..answers.templates import Templates
from ..catalog.loading import load_all
from ..catalog.occ_list import read_list
from ..errors import AdjustbookError
from ..records.folder import read_folder
from .common import project_options


@click.command()
@click.option("--strict", is_flag=True, help="Also fail if two memos disagree, or a link between memos was guessed.")
@project_options
def check(strict: bool, adjustments: str | None, config_file: str | None) -> None:
    """Check every record against its memo's figures.

    A record whose own figures do not fit is an error. Two memos that disagree, and a link between memos that had to be
    guessed, are reported but pass. The project's reworded lines are checked too.

    \b
    Example:
      adjustbook check --strict
    """
    settings = api.project_settings(adjustments, config_file)
    folder = read_folder(settings.adjustments)
    for draft in folder.drafts:
        click.echo(f"{draft}: a draft, not checked and not published")
    catalog = load_all(folder)
    if settings.memo_list:
        read_list(settings.memo_list)
    Templates(settings)  # refuses a slip in a reworded line, and warns of outdated copies
    found = {
        "conflict": list(catalog.conflicts.values()),
        "guessed link": [catalog.guess_problem(guess) for guess in catalog.guesses],
        "warning": [warning for groups in catalog.memos.values() for warning in groups[0].source.warnings],
    }
    for problem, kind in sorted((problem, kind) for kind, problems in found.items() for problem in problems):
        click.echo(replace(problem, message=f"{kind}: {problem.message}"), err=True)
    counts = ", ".join(_counted(len(problems), kind) for kind, problems in found.items() if problems)
    summary = (
        f"{_counted(len(catalog.memos), 'record')} checked, {f'no errors, {counts}' if counts else 'no problems'}."
    )
    if strict and (catalog.conflicts or catalog.guesses):
        raise AdjustbookError(f"{summary} With --strict, a conflict or a guessed link fails the check.")
    click.echo(summary)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


@click.command()
@click.argument("directory", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--force", is_flag=True, help="Overwrite files that an earlier render did not write.")
@project_options
def render(directory: Path, force: bool, adjustments: str | None, config_file: str | None) -> None:
    """Write the site's Markdown and scripts as plain files.

    Use this for a site builder that does not run MkDocs plugins. Zensical is one: it ignores the adjustbook plugin
    without a warning, and builds a site with no memos. DIR is the folder to write to.

    \b
    Example:
      adjustbook render rendered
    """
    from ..book.export import export

    count = export(api.project_settings(adjustments, config_file), directory, force)
    click.echo(f"{count:,} files written to {directory}")


@click.command()
@click.argument("directory", metavar="DIR", type=click.Path(path_type=Path))
@click.option(
    "--with-catalog", is_flag=True, help="Start with all the records that come with adjustbook, not just one."
)
@click.option(
    "--adjustments", metavar="NAME", default="adjustments", show_default=True, help="The name of its folder of records."
)
def new(directory: Path, with_catalog: bool, adjustments: str) -> None:
    """Start a project that is ready to build and publish.

    DIR is the project's folder, which is created if need be. It gets a sample record, the site's settings, a
    requirements.txt that installs this very copy of adjustbook, and a workflow for GitHub Pages. No file is
    overwritten.

    \b
    Example:
      adjustbook new desk --with-catalog
    """
    from ..book.starter import start_project

    click.echo("\n".join(start_project(directory, adjustments, with_catalog)))


@click.command()
@click.argument("name", required=False)
@click.option(
    "--force", is_flag=True, help="Replace the project's copy. The old file is kept, with .old added to its name."
)
@click.option("--blanks", is_flag=True, help="Copy nothing, but list the conditions and blanks that the line can use.")
@project_options
def copy(name: str | None, force: bool, blanks: bool, adjustments: str | None, config_file: str | None) -> None:
    """Copy a template or a line into the project, to reword it.

    NAME is one of adjustbook's templates, scripts or stylesheets, or the name of one line of the answers. The copy goes
    into the project's templates folder, and is used in place of the original. Without NAME, the command lists all that
    can be copied.

    \b
    Example:
      adjustbook copy you_pay
    """
    from ..book import copies

    if name is None:
        click.echo(copies.listing())
    elif blanks:
        click.echo(copies.vocabulary(name))
    else:
        click.echo(copies.copy(name, api.project_settings(adjustments, config_file).templates, force))


@click.command()
def schema() -> None:
    """Print the record format as a JSON Schema.

    An editor that is given the schema can complete and check a record as you type it.

    \b
    Example:
      adjustbook schema > record.schema.json
    """
    from ..records.schema import json_schema

    click.echo(json.dumps(json_schema(), indent=2))


COMMANDS = (check, render, new, copy, schema)
