"""The manual's examples run in a new project and print what the manual shows, and its limits are the real ones."""

import re

import pytest

from adjustbook.answers import limits as question_limits
from adjustbook.contracts.option_symbol import parse_symbol
from adjustbook.records import limits
from helpers import REPOSITORY, ask, run
from labels import CALL
from manual import CUT, DOCS, NEED_A_BROWSER, cut_like, follow

TUTORIAL = DOCS / "tutorial.md"  # test_install.py follows it, from the wheel
PAGES = [path for path in sorted(DOCS.rglob("*.md")) if "```console" in path.read_text(encoding="utf-8")]
LIMITS = {name: value for name, value in (vars(limits) | vars(question_limits)).items() if name.isupper()}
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
    "GIVEN_CHARACTERS": ("A typed deliverable or event", "{} characters"),
    "GIVEN_LINES": ("A typed deliverable or event", "{} lines"),
    "LEGS": ("Further options", "{}"),
    "SHARES": ("Shares in an answer", "{}"),
}


@pytest.mark.parametrize("path", [x for x in PAGES if x not in (*NEED_A_BROWSER, TUTORIAL)], ids=lambda x: x.stem)
def test_a_page(path, project):
    follow(path, project)


def test_the_readme(tmp_path):
    readme = REPOSITORY / "README.md"
    start = re.search(r"^adjustbook (new [^#\n]*)", readme.read_text(encoding="utf-8"), re.M)[1].split()
    assert run(*start).exit_code == 0
    follow(readme, tmp_path / start[1])


def test_a_page_must_show_all_the_output_or_mark_the_cut(tmp_path, monkeypatch):
    monkeypatch.delenv("REFRESH_MANUAL", raising=False)
    page = tmp_path / "page.md"
    page.write_text("```console\n$ seq 3\n1\n3\n```\n")
    with pytest.raises(AssertionError, match="shows other output"):
        follow(page, tmp_path)
    assert cut_like(["0", CUT, "0"], ["1", "2", "3", "4"]) == ["1", CUT, "4"]


def section(page, heading):
    return (DOCS / page).read_text(encoding="utf-8").partition(f"## {heading}\n")[2].partition("\n## ")[0]


def test_the_brokers_labels_that_are_shown_are_read():
    rows = [x for x in section("answering.md", "Option symbols").splitlines() if x.startswith("- ")]
    labels = re.findall("`(.+?)`", "\n".join(rows))
    assert {parse_symbol(label) for label in labels} == {CALL}


def test_every_json_key_is_described(project):
    folder = project / "adjustments"
    keys = {*ask(folder, "answer", "CP1"), *ask(folder, "show", "CP1", "--old-strike", "270")}
    first_cells = re.findall(r"^\|(.+?)\|", section("reference.md", "JSON"), re.M)
    assert keys == set(re.findall(r"`(\w+)`", " ".join(first_cells)))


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
    table = section("records.md", "Limits")
    assert name in STATED, f"state {name} under Limits in docs/records.md, and add it to STATED"
    assert is_stated(table, LIMITS[name], *STATED[name])


def test_a_number_elsewhere_in_the_table_does_not_count():
    table = "| Events | 50 each |\n| A name; a note | 300 characters; 5,000 characters |\n| Pages | 1,050 |"
    assert is_stated(table, 300, "A name", "{} characters")
    assert not is_stated(table, 5000, "A name", "{} characters")
    assert not any(is_stated(table, value, "Pages", "{}") for value in (50, 1, 105, 300))
