"""The commands that bring memos into the catalog."""

import json
from pathlib import Path

import click

from .. import api
from ..records.folder import read_folder
from .common import project_options


@click.command("import")
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=click.Path(path_type=Path, readable=False))
@click.option("--force", is_flag=True, help="Overwrite records and drafts that are already there.")
@project_options
def import_(files: tuple[Path, ...], force: bool, adjustments: str | None, config_file: str | None) -> None:
    """Add OCC memos to the catalog, as one YAML record each.

    FILE is a memo saved as PDF, text or Markdown, or a folder of them. A memo that is not fully understood is written
    as a draft, which is not published until you finish it. The exit status is 1 if a memo needs your review or fails.

    \b
    Example:
      adjustbook import inbox/
    """
    from rich.console import Console
    from rich.progress import track

    from ..importer.batch import Batch, totals

    batch = Batch(files, api.project_settings(adjustments, config_file).adjustments, force)
    console = Console(stderr=True)
    quiet = len(batch.paths) < 2 or not console.is_terminal
    for path in track(batch.paths, "Reading memos", console=console, transient=True, disable=quiet):
        batch.read(path)
    reports = batch.write()
    for report in reports:
        click.echo(report.message, err=report.failed)
    click.echo(totals(reports))
    if any(report.failed for report in reports):
        raise SystemExit(1)


@click.command()
@click.argument("path", metavar="[LIST.csv]", required=False, type=click.Path(path_type=Path, readable=False))
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "json"], case_sensitive=False),
    default="text",
    help="Print text to read, or JSON for a program.  [default: text]",
)
@project_options
def missing(path: Path | None, form: str, adjustments: str | None, config_file: str | None) -> None:
    """List the adjustment memos that are not yet in the catalog.

    LIST.csv is the list that OCC's memo search exports. It defaults to the project's memo_list setting. Each missing
    memo is shown with its link, so that you can save it and import it.

    \b
    Example:
      adjustbook missing occ-list.csv
    """
    from ..catalog.occ_list import read_list
    from ..importer.missing import as_document, as_lines, find_missing

    settings = api.project_settings(adjustments, config_file)
    path = path or settings.memo_list
    if path is None:
        raise click.UsageError("give OCC's exported list, or name it as memo_list in the plugin's settings")
    memo_list = read_list(path)
    memos = find_missing(memo_list, read_folder(settings.adjustments))
    if form == "json":
        click.echo(json.dumps(as_document(memo_list, memos), indent=2))
    else:
        click.echo("\n".join(as_lines(memo_list, memos)))


COMMANDS = (import_, missing)
