"""`show` and `answer` for programs. They return what the commands print with `--format json`."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from .answers.inputs import read_inputs
from .answers.question import Question
from .answers.subject import read_subject
from .answers.templates import Templates
from .settings import Settings, read_settings

Number = str | int | Decimal | Fraction
Place = str | PathLike[str] | None


def show(
    what: str | int | None = None,
    *,
    on: date | str | None = None,
    seen: date | str | None = None,
    old_strike: Number | None = None,
    root: str | None = None,
    delivers: str | None = None,
    multiplier: Number | None = None,
    event: str | None = None,
    adjustments: Place = None,
    config_file: Place = None,
) -> dict[str, Any]:
    """Return a contract's terms. `what` is a root, a memo number or an option symbol.

    With `delivers` or `event`, the terms are the caller's own: no catalog is needed, and `what` may be left out.
    """
    subject = read_subject(what, seen=seen, on=on, root=root, delivers=delivers, multiplier=multiplier, event=event)
    return Question(Templates(project_settings(adjustments, config_file)), subject).terms(old_strike)


def answer(
    what: str | int | None = None,
    *,
    prices: Mapping[str, Number | None] | Number | None = None,
    strike: Number | None = None,
    side: Literal["call", "put"] | None = None,
    contracts: int | str = 1,
    short: bool = False,
    premium: Number | None = None,
    shares: Mapping[str, Number] | Number | None = None,
    share_cost: Mapping[str, Number] | Number | None = None,
    legs: Iterable[str] | None = None,
    on: date | str | None = None,
    seen: date | str | None = None,
    root: str | None = None,
    delivers: str | None = None,
    multiplier: Number | None = None,
    event: str | None = None,
    brief: bool = False,
    adjustments: Place = None,
    config_file: Place = None,
) -> dict[str, Any]:
    """Return the answer about a position. What is left out comes from the option symbol, or from the page's example.

    `prices`, `shares` and `share_cost` are by ticker, or one number where there is one security. A price of `"unknown"`
    or None is left open. Each of `legs` is a further option, such as `"short 2 XLK 260320C00290000 @ 1.60"`.
    """
    subject = read_subject(what, seen=seen, on=on, root=root, delivers=delivers, multiplier=multiplier, event=event)
    templates = Templates(project_settings(adjustments, config_file))
    inputs = read_inputs(
        templates.lines,
        prices=prices,
        strike=strike,
        side=side,
        contracts=contracts,
        short=short,
        premium=premium,
        shares=shares,
        share_cost=share_cost,
        legs=legs,
    )
    return Question(templates, subject, inputs).answer(brief)


def project_settings(adjustments: Place, config_file: Place) -> Settings:
    settings = read_settings(Path(config_file) if config_file else None)
    return replace(settings, adjustments=Path(adjustments)) if adjustments else settings
