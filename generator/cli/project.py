"""The commands on a whole project."""

import json
from pathlib import Path

import click

from .. import api
from ..catalog.loading import load_all
from ..catalog.occ_list import read_list
from ..records.folder import read_folder
from .common import project_options


@click.command()
@project_options
def check(adjustments: str | None, config_file: str | None) -> None:
    """Validate and recompute every record."""
    settings = api.project_settings(adjustments, config_file)
    folder = read_folder(settings.adjustments)
    for draft in folder.drafts:
        click.echo(f"{draft}: a draft, not checked and not published")
    count = len(load_all(folder).memos)
    if settings.memo_list:
        read_list(settings.memo_list)
    click.echo(f"{count} record{'s' * (count != 1)} checked, no problems.")


@click.command()
@click.argument("directory", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--force", is_flag=True, help="Overwrite files that an earlier render did not write.")
@project_options
def render(directory: Path, force: bool, adjustments: str | None, config_file: str | None) -> None:
    """Write the generated Markdown and assets as plain files."""
    from ..book.export import export

    count = export(api.project_settings(adjustments, config_file), directory, force)
    click.echo(f"{count:,} files written to {directory}")


@click.command()
@click.argument("directory", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--adjustments", metavar="DIR", default="adjustments", help="The name of its folder of records.")
def new(directory: Path, adjustments: str) -> None:
    """Start a project that builds at once, with a sample record."""
    from ..book.starter import start_project

    start_project(directory, adjustments)
    click.echo(f"A project is ready in {directory}. Run `mkdocs serve` there.")


@click.command()
def schema() -> None:
    """Print the record format as a JSON Schema."""
    from ..records.schema import json_schema

    click.echo(json.dumps(json_schema(), indent=2))


COMMANDS = (check, render, new, schema)
