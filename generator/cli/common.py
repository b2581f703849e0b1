"""What the commands share."""

from collections.abc import Callable
from typing import Any

import click

Command = Callable[..., Any]


def project_options(command: Command) -> Command:
    folder = click.option("--adjustments", metavar="DIR", help="The folder of records.  [default: adjustments]")
    config = click.option(
        "--config-file", metavar="FILE", help="The project's settings.  [default: properdocs.yml, or else mkdocs.yml]"
    )
    return folder(config(command))
