"""`show` and `answer`."""

import json
from collections.abc import Iterable
from typing import Any

import click

from .. import api
from ..errors import AdjustbookError
from .common import Command, project_options

_SUBJECT_OPTIONS = (
    ("--seen", "DATE", "When the account showed this symbol, strike and count."),
    ("--on", "DATE", "Give the terms as of this date.  [default: the symbol's expiry, or the latest terms]"),
    ("--root", "ROOT", "With a memo number: which of its roots.  [default: the first]"),
    ("--delivers", "TEXT", "What the broker says that one contract delivers, as in '5 SSA + $30'. Needs no catalog."),
    ("--multiplier", "N", "With --delivers: what a strike is multiplied by.  [default: 100]"),
    ("--event", "TEXT", "What happened to the stock, as in 'split 1-for-10', for an estimate. Needs no catalog."),
)


def _not_an_option(ctx: click.Context, param: click.Parameter, value: str | None) -> str | None:
    if value and value.startswith("--"):
        raise click.NoSuchOption(value, ctx=ctx)
    return value


def _question(command: Command) -> click.Command:
    """Makes a command that takes WHAT and the options that say which contract it is."""
    command = project_options(command)
    for name, metavar, text in reversed(_SUBJECT_OPTIONS):
        command = click.option(name, metavar=metavar, help=text)(command)
    command = click.argument("what", required=False, callback=_not_an_option)(command)
    # Fidelity's symbols start with a dash.
    return click.command(context_settings={"ignore_unknown_options": True})(command)


def _format_option(*forms: str) -> Command:
    choice = click.Choice(forms, case_sensitive=False)
    return click.option("--format", "form", type=choice, default="text", help="How to print it.  [default: text]")


def _require_subject(question: dict[str, Any]) -> None:
    if all(question[name] is None for name in ("what", "delivers", "event")):
        raise click.UsageError("give a root, a memo number or an option symbol, or else --delivers or --event")


def _by_ticker(noun: str, pairs: Iterable[str]) -> dict[str, str]:
    """Reads `TICKER=N`, or `N` alone, whose ticker is then empty."""
    found: dict[str, str] = {}
    for pair in pairs:
        ticker, _, amount = pair.rpartition("=")
        if found.setdefault(ticker, amount) != amount:
            raise AdjustbookError(
                f"two {noun} are given" + (f" for {ticker}" if ticker else "; write TICKER=N for each")
            )
    return found


def _print(result: dict[str, Any], form: str, text: str) -> None:
    click.echo(json.dumps(result, indent=2) if form == "json" else text)
    if result["match"] == "ambiguous" and form != "json":
        click.echo("\nFor one answer alone, add --seen DATE: the day that the account showed this symbol.", err=True)


@_question
@click.option("--old-strike", metavar="K", help="A strike from before the memos, to see what it became.")
@_format_option("text", "json")
def show(form: str, **question: Any) -> None:
    """Print what one contract delivers, and its other terms.

    WHAT is a root, a memo number or an option symbol. It may be left out with --delivers or --event.

    \b
    Example:
      adjustbook show CP1
    """
    _require_subject(question)
    terms = api.show(**question)
    _print(terms, form, terms["summary"])


@_question
@click.option(
    "--price", "prices", metavar="[TICKER=]P", multiple=True, help="A security's price, or: unknown. Once for each."
)
@click.option("--strike", metavar="K", help="The strike as it stood on --seen, or else as the account shows it now.")
@click.option("--call", is_flag=True, help="The option is a call.")
@click.option("--put", is_flag=True, help="The option is a put.")
@click.option("--contracts", metavar="N", default="1", help="The number of contracts.  [default: 1]")
@click.option("--premium", metavar="P", help="The quote that was paid or received, such as 1.60.")
@click.option("--short", is_flag=True, help="The option was sold, not bought.")
@click.option("--shares", metavar="[TICKER=]N", multiple=True, help="Shares held beside it. Once for each security.")
@click.option("--share-cost", metavar="[TICKER=]P", multiple=True, help="The price paid for each of those shares.")
@click.option("--leg", "legs", metavar="TEXT", multiple=True, help="A further option, as in 'short 2 SYMBOL @ 1.60'.")
@click.option("--brief", is_flag=True, help="Only the verdict, what changes hands, the warnings and the source.")
@_format_option("text", "markdown", "html", "json")
def answer(call: bool, put: bool, form: str, **question: Any) -> None:
    """Print an answer about a position, ready to send to a customer.

    WHAT is a root, a memo number or an option symbol. It may be left out with --delivers or --event.

    \b
    Example:
      adjustbook answer 'SSA1 $10 Call 1/15/2027' --delivers '5 SSA + $30' --price 200
    """
    _require_subject(question)
    if call and put:
        raise click.UsageError("give --call or --put, not both")
    for name, noun in (("prices", "prices"), ("shares", "numbers of shares"), ("share_cost", "share costs")):
        question[name] = _by_ticker(noun, question[name])
    result = api.answer(side="call" if call else "put" if put else None, **question)
    _print(result, form, result["answers"].get(form, ""))


COMMANDS = (show, answer)
