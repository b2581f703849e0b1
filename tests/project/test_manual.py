"""The manual's examples run in a new project and print what the manual shows, and its limits are the real ones."""

import re

import pytest

from adjustbook.records import limits
from manual import DOCS, NEED_A_BROWSER, follow

PAGES = [path for path in sorted(DOCS.rglob("*.md")) if "```console" in path.read_text(encoding="utf-8")]
LIMITS = {name: value for name, value in vars(limits).items() if name.isupper()}
# For each limit: words in the first cell of its row, and how the second cell words it. A new limit needs a line here.
STATED = {
    "RECORD_BYTES": ("A record", "{} KB"),
    "NESTING": ("A record", "{} levels"),
    "VALUES": ("A record", "{} values"),
    "EVENTS": ("Events", "{} each"),
    "CONTRACTS": ("groups", "{} each"),
    "LINES": ("lines in a deliverable", "{} each"),
    "NAME_CHARACTERS": ("A name", "{} characters"),
    "TEXT_CHARACTERS": ("A note", "{} characters"),
    "DIGITS": ("A number", "{} digits"),
    "EXPONENT": ("A number", "exponent of {}"),
    "POSITION": ("Contracts in an answer", "{}"),
    "MEMO_BYTES": ("A memo to import", "{} MB"),
    "MEMO_CHARACTERS": ("A memo to import", "{} characters"),
    "PDF_PAGES": ("A memo to import", "{} PDF pages"),
}


@pytest.mark.parametrize("path", [x for x in PAGES if x not in NEED_A_BROWSER], ids=lambda path: path.stem)
def test_a_page(path, project):
    follow(path, project)


def is_stated(table, value, subject, wording):
    """Whether the row that names the subject gives the value. A row such as `A; B | 1; 2` counts as two rows."""
    unit = {"KB": 2**10, "MB": 2**20}.get(wording[-2:], 1)
    phrase = re.escape(wording.format(f"{value / unit:,.15g}"))
    for row in re.findall(r"^\|(.+?)\|(.+?)\|", table, re.M):
        subjects, values = (cell.split(";") for cell in row)
        for named, given in zip(subjects, values, strict=True) if len(subjects) > 1 else [row]:
            if subject.lower() in named.lower() and re.search(rf"(?<![\d,.]){phrase}(?![,.]?\d)", given):
                return True
    return False


@pytest.mark.parametrize("name", sorted(LIMITS.keys() | STATED.keys()))
def test_a_limit_is_stated_on_the_row_that_names_it(name):
    table = (DOCS / "records.md").read_text(encoding="utf-8").partition("## Limits")[2].partition("\n#")[0]
    assert name in STATED, f"state {name} under Limits in docs/records.md, and add it to STATED"
    assert is_stated(table, LIMITS[name], *STATED[name])


def test_a_number_elsewhere_in_the_table_does_not_count():
    table = "| Events | 50 each |\n| A name; a note | 300 characters; 5,000 characters |\n| Pages | 1,050 |"
    assert is_stated(table, 300, "A name", "{} characters")
    assert not is_stated(table, 5000, "A name", "{} characters")
    assert not any(is_stated(table, value, "Pages", "{}") for value in (50, 1, 105, 300))
