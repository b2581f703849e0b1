"""The `adjustbook` command. Exit status: 0 done, 1 bad input, nothing found or a failed write, 2 wrong usage."""

import io
import os
import sys
from contextlib import suppress
from typing import Any

import click

from ..errors import AdjustbookError
from ..files import write_failure
from . import asking, importing, project


class _Commands(click.Group):
    def main(self, *args: Any, **kwargs: Any) -> Any:
        """Runs a command, and reports its failure in a message instead of a traceback."""
        if isinstance(sys.stdout, io.TextIOWrapper):
            # A character that the stream's encoding lacks, as cp1252 lacks most, is shown by its number.
            sys.stdout.reconfigure(errors="backslashreplace")
        try:
            return super().main(*args, **kwargs)
        except AdjustbookError as error:
            message = str(error)
        except OSError as error:
            # Files are written by `write_atomically`, which names them. A failure with no name is a stream's.
            message = f"{error.filename}: {error.strerror}" if error.filename else write_failure("the output", error)
        with suppress(OSError):
            click.echo(message, err=True)
        _drop_unwritable_output()
        sys.exit(1)


def _drop_unwritable_output() -> None:
    """Discards what a full disk left in the streams' buffers. Python would try it again on exit, and fail noisily."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@click.group(cls=_Commands, commands=[*asking.COMMANDS, *importing.COMMANDS, *project.COMMANDS])
@click.version_option(package_name="adjustbook")
def main() -> None:
    """Explain what an adjusted option delivers, from OCC's memos, with every figure recomputed.

    Each command has its own --help. To start, create a project with `adjustbook new`. In its folder, ask a question
    with `adjustbook answer`, or view the site with `mkdocs serve`.

    \b
    Example:
      adjustbook new desk --with-catalog
    """
