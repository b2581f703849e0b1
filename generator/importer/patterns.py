"""The small pieces of a memo's language. Every repeat is bounded, so no pattern's time explodes on a long line."""

import re
from dataclasses import dataclass
from typing import Any

from ..catalog.occ_list.grammar import ROOTS, Figure
from ..errors import AdjustbookError

NUMBER = (
    r"(?<![0-9.])(?:(?:[0-9]{1,3}(?:,[0-9]{3}){1,3}|[0-9]{1,12})(?:\.[0-9]{1,12})?|\.[0-9]{1,12})(?![0-9]|[.,][0-9])"
)
DOLLARS = rf"\$ ?({NUMBER})"
TICKER = r"[A-Z][A-Z0-9]{0,6}(?:[./-][A-Z]{1,3}| (?:RTS?|W[ISTD]|WTS|UN?|PR[A-Z]?)\b){0,2}(?![A-Za-z0-9])"
NEW = r"\((?i:new)\)"

OPENERS = (
    "Acceleration|Adjusted|All|Any|As|Background|Clearing|Delayed|Disclaimer|Existing|For|If|In|Members|Notes?|OCC|On|"
    "Once|Only|Please|Pricing|Pursuant|Settlement|Strike prices|Terms|The|These|This|Under|Until|Upon"
)
_HEADING = r"(?i:notes?|pricing|background|(?:delayed )?settlement|disclaimer|(?:sub-?)?category) ?:"
_PROSE = re.compile(
    rf"{_HEADING}|(?!(?:\w{{1,20}} ){{0,2}}(?!{_HEADING})\w{{1,20}}:)"
    rf"(?:(?:{OPENERS}|{OPENERS.upper()})\b|{ROOTS} (?:options|futures)\b"
    r"|(?![^.]{0,200} [0-9.$])(?:(?:\(?[Nn]o f|\(f|\(?F)raction(?:s|al)\b"
    r"|\(?[Nn]o cash\b|Cash (?:will|is|shall) (?:not )?(?:be )?paid (?:in lieu|for))"
    r"|(?:Non-?[Ee]lecting )?(?:[Ss]hareh|[Ss]tockh|[Hh])olders\b|Each (?:existing |outstanding )?[A-Z]|Important\b"
    r"|(?![^()]{0,100}(?:[0-9]\.[0-9]|(?i:background)))"
    rf"[A-Za-z][^():$]{{0,100}}\({TICKER}\) (?:has|will|declared|announced|[a-z]{{0,5}}holders)\b)"
)


class NotImportedError(AdjustbookError):
    """The file gives no record, not even a draft."""


class SkippedError(NotImportedError):
    """A memo that rightly gets no record."""


@dataclass(frozen=True)
class Gap:
    """Stands in a record for what was not understood."""

    reason: str
    text: str = ""


Fields = dict[str, Any]


def figure(text: str) -> Figure:
    return Figure(("0" if text.startswith(".") else "") + text.replace(",", ""))


def stem(root: str) -> str:
    """ABC, of 2ABC1."""
    return root.strip("0123456789")


def is_prose(text: str) -> bool:
    """Whether what follows a term is nothing, or starts a new paragraph. Anything else may be more of the term."""
    return not text or bool(_PROSE.match(text))
