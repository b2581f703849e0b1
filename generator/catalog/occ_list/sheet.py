"""A table as a spreadsheet saves it: any separator, with its numbers and dates respelled."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from datetime import date, timedelta

from ...errors import quoted
from ...records import scalars
from ...records.text import DASHES, TextError

SEPARATORS = ",;\t|"
_TIME = re.compile(r"(?i)(?:,? |T)[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]{1,9})?)? ?(?:[AP]M|Z|[-+][0-9:]{2,5})?$")
_FIGURES = re.compile(r"([0-9]{1,2}) ?[-/.] ?([0-9]{1,2}) ?[-/.] ?([0-9]{4}|[0-9]{2})\.?")
_NAMED = (
    re.compile(
        r"(?:[A-Za-z]{3,9},? )?(?P<m>[A-Za-z]{3,9})[-/. ]+(?P<d>[0-9]{1,2})(?:st|nd|rd|th)?[-/., ]+(?P<y>[0-9]+)"
    ),
    re.compile(
        r"(?:[A-Za-z]{3,9},? )?(?P<d>[0-9]{1,2})(?:st|nd|rd|th)?[-/. ]*(?P<m>[A-Za-z]{3,9})[-/., ]*(?P<y>[0-9]+)"
    ),
)
_MONTHS = {name[:length].lower(): n for n, name in enumerate(scalars.MONTHS, 1) for length in (3, 4, len(name))}
_DAY_ZERO = date(1899, 12, 30)  # of the numbers that a spreadsheet keeps dates as
_YEARS = range(1973, 2200)


def rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not empty, with the line that it starts on."""
    unpadded = re.sub(rf'" +(?={re.escape(separator)}|$)', '"', text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(unpadded), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        cause = "a cell is too long" if "limit" in str(error) else "a quotation mark is missing or out of place"
        raise TextError(f"this row cannot be read: {cause}", line) from None


def whole_number(cell: str) -> int:
    """With or without the marks of thousands, and the `.0` of a column that was read as decimals."""
    if cell.isascii() and cell.isdigit() and len(cell) < 10 and int(cell):
        return int(cell)
    # 5.6713E+04 has all its digits, but 5.67E+04 may have been rounded.
    if (short := re.fullmatch(r"([1-9])[.,]([0-9]{1,8})[Ee]\+?0?([1-8])", cell)) and len(short[2]) == int(short[3]):
        return int(short[1] + short[2])
    match = re.fullmatch(r"#? ?([0-9]{1,9}|[0-9]{1,3}(?:[,.' \u2019][0-9]{3}){1,2})(?:[.,]00?)?", _unguarded(cell))
    if match is None or not (number := int(re.sub("[^0-9]", "", match[1]))):
        raise ValueError(f"{quoted(cell)} is not a memo number")
    return number


class Dates:
    """Reads a table's dates. 03/04/2026 is settled by the other cells, since one program wrote them all.

    `cells` maps each date's text to its line. Raises TextError if they leave the order open or disagree on it.
    """

    def __init__(self, cells: Mapping[str, int]) -> None:
        self._known: dict[str, date] = {}
        figures = {x: match for x in cells if not x[:1].isalpha() and (match := _FIGURES.fullmatch(_bare(x)))}
        pairs = {cell: (int(match[1]), int(match[2])) for cell, match in figures.items()}
        day_first = next((cell for cell, (a, b) in pairs.items() if b <= 12 < a <= 31), None)
        month_first = next((cell for cell, (a, b) in pairs.items() if a <= 12 < b <= 31), None)
        if day_first and month_first:
            message = f"{quoted(day_first)} has the day first, but {quoted(month_first)} on line {cells[month_first]}"
            raise TextError(f"{message} has the month first; export the list again", cells[day_first])
        open_ = next((cell for cell, (a, b) in pairs.items() if a != b and max(a, b) <= 12), None)
        if open_ and not (day_first or month_first):
            message = f"{quoted(open_)} may have the day or the month first, and no other date settles it"
            raise TextError(f"{message}; use OCC's file as it came, or save dates like 2026-03-04", cells[open_])
        self._day_first = bool(day_first)
        if _year_may_be_first(list(figures.values())):
            cell = next(iter(figures))
            raise TextError(f"{quoted(cell)} seems to have the year first; save dates like 2026-03-04", cells[cell])

    def read(self, cell: str) -> date:
        if cell not in self._known:
            self._known[cell] = self._parsed(cell)
        return self._known[cell]

    def _parsed(self, cell: str) -> date:
        text = _bare(cell)
        try:
            if match := _NAMED[0].fullmatch(text) or _NAMED[1].fullmatch(text):
                return _date(match["y"], _MONTHS[match["m"].lower()], match["d"])
            if match := _FIGURES.fullmatch(text):
                month, day = (match[2], match[1]) if self._day_first else (match[1], match[2])
                return _date(match[3], int(month), day)
            if match := re.fullmatch(r"([0-9]{4})([0-9]{2})([0-9]{2})", text):
                return _date(match[1], int(match[2]), match[3])
            if match := re.fullmatch(r"([3-6][0-9]{4})(?:[.,][0-9]{1,12})?", text):
                return _DAY_ZERO + timedelta(int(match[1]))
            return scalars.day(text)
        except (ValueError, KeyError):
            raise ValueError(f"{quoted(cell)} is not a date; it should be like Jun-16-2025 or 2025-06-16") from None


def _year_may_be_first(figures: list[re.Match[str]]) -> bool:
    """25/06/16 also reads as a day in 2016. Read that way, days that lie close together scatter over the years."""
    triples = [tuple(map(int, match.groups())) for match in figures]
    if not triples or not all(1 <= b <= 12 and 1 <= c <= 31 for _, b, c in triples):
        return False
    firsts, lasts = {x[0] for x in triples}, {x[2] for x in triples}
    return max(firsts) - min(firsts) < max(lasts) - min(lasts) and min(firsts) > 9


def _date(year: str, month: int, day: str) -> date:
    number = int(year[:5])
    if len(year) == 2:
        number += 2000 if number < 73 else 1900
    if number not in _YEARS:
        raise ValueError(year)
    return date(number, month, int(day))


def _bare(cell: str) -> str:
    text = _unguarded(cell if cell.isascii() else cell.translate(DASHES))
    return _TIME.sub("", text) if ":" in text else text


def _unguarded(cell: str) -> str:
    """Without the marks that keep a spreadsheet from converting a cell."""
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell.removeprefix("'")
