"""Every command's `--help` says what it is for, shows an example, and describes all that it takes."""

import re
import shlex

import click
import pytest

from adjustbook.cli import main
from helpers import run

every_command = pytest.mark.parametrize("name", sorted(main.commands))


def examples(name):
    """The commands that the help shows after the word Example, with continued lines joined."""
    shown = run(name, "--help").stdout.partition("Example")[2].partition("\nOptions:")[0]
    return re.findall(rf"\badjustbook ({name}\b.*)", shown.replace("\\\n", " "))


@every_command
def test_the_list_of_commands_gives_its_purpose_whole(name):
    purpose = re.search(rf"^  {name} +(.+)", run("--help").stdout.partition("Commands:")[2], re.M)[1]
    assert (len(purpose.split()) >= 3, purpose.endswith("."), purpose.endswith("...")) == (True, True, False)


@every_command
def test_it_has_an_example_that_it_accepts(name):
    assert examples(name)
    for example in examples(name):
        main.commands[name].make_context(name, shlex.split(example.partition(" > ")[0])[1:])


@every_command
def test_every_flag_and_argument_is_described(name):
    command = main.commands[name]
    text = command.help.partition("Example")[0]
    options = [x for x in command.params if isinstance(x, click.Option)]
    assert [x.opts for x in options if not (x.help or "").partition("[default")[0].strip()] == []
    arguments = [x.human_readable_name.strip("[].") for x in command.params if x not in options]
    assert [x for x in arguments if x not in text] == []
