"""Dates and roots as OCC writes them, and a cursor to read them with. Titles and memos share these."""

import re
from functools import lru_cache

from ...records import scalars

_MONTH = "|".join(f"{month[:3]}(?:{month[3:]}|t?\\.?)" for month in scalars.MONTHS)
DATE = (
    rf"(?i:(?:[a-z]{{3,6}}day,? )?(?:{_MONTH}) [0-9]{{1,2}}(?:st|nd|rd|th)?(?: ?, ?| )[0-9]{{4}}"
    r"|(?<![0-9])[0-9]{1,2}[/-][0-9]{1,2}[/-](?:[0-9]{4}|[0-9]{2}))(?![0-9])"
)
ROOT = r"[0-9]?[A-Z][A-Z0-9]{0,7}(?![A-Za-z0-9])"
ROOTS = rf"{ROOT}(?:(?: ?/ ?|, and |, | and ){ROOT}){{0,49}}"
UNCHANGED = r"(?i:no changes?|unchanged|not? adjust(?:ed|ment))\b"
ON = rf"(?:(?i:effective):? (?:on )?)?({DATE})(?: ?[-:])?"
REMARK = r"\((?:[^()]|\([^()]{0,60}\)){0,300}\)"
_ROOT = re.compile(rf"(?<![A-Za-z0-9]){ROOT}")


class Figure(str):
    """A number or a date, which YAML needs no quotes for."""


@lru_cache(maxsize=256)
def day(text: str) -> str:
    """ISO, so that dates sort. A date that does not exist stays as it is, for the check to name."""
    try:
        return Figure(scalars.day(text).isoformat())
    except ValueError:
        return text


def roots_in(text: str) -> list[str]:
    return _ROOT.findall(text)


@lru_cache(maxsize=1024)
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern)


class Cursor:
    """Reads a text from left to right."""

    def __init__(self, text: str, at: int = 0) -> None:
        self.text = text
        self.at = at

    def take(self, pattern: str) -> re.Match[str] | None:
        start = self.at + self.text.startswith(" ", self.at)
        if match := _compiled(pattern).match(self.text, start):
            self.at = match.end()
        return match

    def ahead(self, length: int = 300) -> str:
        return self.text[self.at : self.at + length].strip()
