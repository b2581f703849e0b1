"""OCC's exported list: its titles, the ways a spreadsheet saves it, and `adjustbook missing`."""

import csv
import io
import json
import random
import re
import subprocess
import sys
from datetime import date, datetime
from pathlib import Path

import pytest

from adjustbook.catalog import occ_list
from adjustbook.catalog.occ_list import read_list
from adjustbook.catalog.occ_list.subjects import read_title
from adjustbook.errors import RecordError
from adjustbook.importer.memo import Memo
from adjustbook.importer.patterns import SkippedError
from helpers import MEMOS, REPOSITORY, changed, run

HEADINGS = ["number", "post date", "ex/eff date", "title"]
ROWS = [
    (900204, date(2031, 3, 24), date(2031, 3, 25), "Made-Up Index - Flex Position Consolidations Option Symbol: 4MUX"),
    (900203, date(2031, 3, 6), None, "Café Onyx, Inc. - Anticipated Cash Settlement Option Symbol: ONYX"),
    (900102, date(2031, 3, 5), date(2031, 3, 6), "Adjusted Quillon Bio - Further Adjustment Option Symbol: NARW1"),
    (900101, date(2031, 3, 3), date(2031, 3, 4), "Quillon Bio - Reverse Split Option Symbol: QLBO New Symbol: NARW1"),
    (900100, date(2031, 3, 1), None, "Acceleration of Expirations/March 2031 Expiration"),
]


def sheet(rows=ROWS, spell=lambda day: f"{day:%b-%d-%Y}", **dialect):
    text = io.StringIO()
    cells = [
        (memo, spell(posted), spell(effective) if effective else "", title) for memo, posted, effective, title in rows
    ]
    csv.writer(text, **{"lineterminator": "\n"} | dialect).writerows([HEADINGS, *cells])
    return text.getvalue()


def saved(content):
    Path("list.csv").write_bytes(content.encode() if isinstance(content, str) else content)
    return Path("list.csv")


@pytest.fixture(scope="module")
def real_rows(shared):
    with (shared / "memos/occ-list.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))[1:]


def test_every_real_title_is_read_to_its_end(real_rows):
    """The expected values come from a cruder reading, which suits this one list."""
    assert len(real_rows) == 2500
    words = {"OPTION", "FUTURE", "FUTURES", "SYMBOL", "SYMBOLS", "NEW", "ADJUSTED", "S", "MBOL"}
    unlabelled = {"51120": {"HKRSQ", "HKRS1"}, "40315": {"NVLN1"}, "37727": {"EXH", "EXH1D"}, "37315": {"TRGT1"}}
    for number, _, _, text in real_rows:
        title = read_title(text)
        notice = re.search(
            "(?i)^acceleration|^trading halts|flex position|position consol|offer|^tallgrass energy, lp o", text
        )
        assert (title.adjusts, title.unread) == (not notice, ()), text
        if title.adjusts:
            labelled = re.search(
                r"(?i)(?:option|futures?) s.mbols?:(.*?)(?:\*|(?:effective |ex-)?date:|update|$)", text
            )
            tokens = (
                set(re.findall(r"\b[0-9]?[A-Z][A-Z0-9]*\b", labelled[1].replace("To be", ""))) if labelled else set()
            )
            assert set(title.roots) == (unlabelled.get(number) or tokens - words), text
            assert title.anticipated == ("ANTICIPAT" in text.upper()), text
            assert title.subject.issuer, text
            assert not re.search("(?i)symbol|cusip|anticip| -$", title.subject.issuer), text


def test_a_real_title_reads_the_same_as_a_memo_subject(real_rows):
    for number, _, _, text in random.Random(1).sample(real_rows, 400):
        title, flat = read_title(text), " ".join(text.replace("*", " ").split())
        try:
            memo = Memo(f"#{number} Date: May 1, 2031 Subject: {flat}")
        except SkippedError:
            assert not title.adjusts, text
        else:
            assert (title.adjusts, memo.names - {number}) == (True, set(title.roots)), text


def test_the_real_list(shared):
    found = read_list(shared / "memos/occ-list.csv")
    assert (found.rows, found.cut_short, found.first, found.last) == (2500, True, date(2015, 5, 4), date(2025, 6, 16))
    memos = {x.memo: x for x in found.adjustments}
    assert (memos[49504].roots, memos[41331].anticipated, memos[51539].roots) == (("XOG", "CIVI1"), True, ("SPNE",))
    assert (memos[56703].date, memos[56703].effective) == (date(2025, 6, 13), None)
    assert "probably cut short" in run("missing", shared / "memos/occ-list.csv", "--adjustments", ".").stdout


def test_the_real_list_saved_with_the_day_first(real_rows, shared):
    def day(text):
        return text and datetime.strptime(text, "%b-%d-%Y").date()

    rows = [(number, day(posted), day(effective), title) for number, posted, effective, title in real_rows]
    copy = saved(sheet(rows, lambda x: f"{x:%d.%m.%y}", delimiter=";").encode("utf-16"))
    assert read_list(copy) == read_list(shared / "memos/occ-list.csv")


@pytest.mark.parametrize(
    ("text", "issuer", "roots", "kind"),
    [
        ("Aaa Corp-Reverse Split Option Symbol AAA New Symbol AAA1", "Aaa Corp", "AAA AAA1", "final"),
        ("Aaa, Inc. Antcipated Symbol Change Option Symbol: AAA New Symbol: TBD", "Aaa, Inc.", "AAA", "anticipated"),
        ("Aaa Corp \u2013 Contract Adjustment Option Symbol: AAA Date: 5/1/31???", "Aaa Corp", "AAA", "anticipated"),
        ("Aaa Corp - Cash Setlement Option Symbol: AAA", "Aaa Corp", "AAA", "final"),
        ("Aaa Corp - Settlement Update Adjusted Option Symbol: AAA1", "Aaa Corp", "AAA1", "final"),
        ("Aaa Corp - Scheme of Arrangement Option Symbol: AAA New Symbol: BBB1", "Aaa Corp", "AAA BBB1", "final"),
        ("Aaa Corp - Acceleration of Expirations Option Symbol: AAA", "Aaa Corp", "AAA", "final"),
        ("Aaa Corp - Merger Option Symbol: AAA changes to ???", "Aaa Corp", "AAA", "final"),
        ("Tba Corp - Symbol Change Option Symbol: TBA New Symbol: BBB", "Tba Corp", "TBA BBB", "final"),
        ("Aaa - Split Futures Symbols: A1C A1D New Symbols: A2C A2D", "Aaa", "A1C A1D A2C A2D", "final"),
        ("Anticipation Labs - 3 For 2 Stock Split Option Symbol: ANTL", "Anticipation Labs", "ANTL", "final"),
        ("Post-Merger Dividend Fund - Tender Offer Option Symbol: PMDF", "Post-Merger Dividend Fund", "PMDF", "notice"),
        ("Aaa Distribution Inc. - Position Limits Option Symbol: AAA", "Aaa Distribution Inc.", "AAA", "notice"),
        ("Aaa Corp - Anticipated Broker-to-Broker Settlement Option Symbol: AAA", "Aaa Corp", "AAA", "notice"),
    ],
)  # fmt: skip
def test_made_up_titles(text, issuer, roots, kind):
    title = read_title(text)
    found = "notice" if not title.adjusts else "anticipated" if title.anticipated else "final"
    assert (title.subject.issuer, title.roots, found, title.unread) == (issuer, tuple(roots.split()), kind, ())


def test_a_damaged_title_never_crashes_or_gains_a_root(real_rows):
    rng = random.Random(2)
    for _, _, _, text in rng.choices(real_rows, k=2000):
        words = text.split()
        a, b = sorted(rng.choices(range(len(words)), k=2))
        swapped = [*words[:a], words[b], *words[a + 1 : b], words[a], *words[b + 1 :]]
        damaged = rng.choice([
            text[: rng.randrange(len(text))], " ".join(words[:a] + words[b:]), " ".join(words[:b] + words[a:]),
            " ".join(swapped), re.sub("[0-9]", lambda _: rng.choice("0123456789"), text),
        ])  # fmt: skip
        assert set(read_title(damaged).roots) <= set(re.findall("[A-Z0-9]+", damaged)), damaged


def serial(day):
    return str(day.toordinal() - date(2031, 1, 1).toordinal() + 47849)  # a spreadsheet's number for 2031-01-01


SPELLINGS = [
    "%m/%d/%Y",
    "%d/%m/%Y",
    "%d.%m.%y",
    "%d-%b-%y",
    "%Y-%m-%d 00:00:00",
    "%B %d, %Y",
    "%m/%d/%y 12:00 AM",
    "%Y%m%d",
]
COPIES = {
    **{encoding: sheet().encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252")},
    **{repr(separator): sheet(delimiter=separator) for separator in ";\t|"},
    **{spelling: sheet(spell=lambda day, x=spelling: day.strftime(x)) for spelling in SPELLINGS},
    "serial dates": sheet(spell=serial),
    "all quoted, CRLF": sheet(quoting=csv.QUOTE_ALL, lineterminator="\r\n"),
    "CR": sheet(lineterminator="\r"),
    "a title above": "sep=,\nMemos, March\n\n" + sheet(),
    "empty rows and cells": sheet().replace("\n", ",,\n,,,,,\n\n"),
    "padded": sheet().replace(",Mar", " , Mar").replace("\n", " \n"),
    "no quotes": sheet().replace('"', ""),
    "thousands": re.sub(r"(?m)^900(\d+)", r'"900,\1"', sheet()),
    "two exports joined": sheet(ROWS[:3]) + sheet(ROWS[2:]),
    "a break in a title": sheet().replace("Inc. - ", "Inc.\n- "),
    "columns moved": "\n".join(";".join(["x", *row[::-1]]) for row in csv.reader(sheet().splitlines())),
}


@pytest.mark.parametrize("name", COPIES)
def test_however_it_is_saved(name):
    found = read_list(saved(COPIES[name]))
    assert [(x.memo, x.date, x.effective, x.title) for x in found.adjustments] == ROWS[1:4]
    assert (found.first, found.last, found.rows, found.cut_short) == (date(2031, 3, 1), date(2031, 3, 24), 5, False)


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (sheet(ROWS[1:], lambda x: f"{x:%m/%d/%Y}"), 2, "may have the day or the month first"),
        (sheet(spell=lambda x: f"{x:%m/%d/%Y}").replace("03/01/", "28/02/"), 6, "'03/24/2031' on line 2"),
        (sheet(spell=lambda x: f"{x:%y/%m/%d}"), 2, "year first"),
        (sheet().replace("Mar-05", "Feb-30"), 4, "post date: 'Feb-30-2031' is not a date"),
        (sheet().replace("Mar-04-2031", "########"), 5, "ex/eff date: '########' is not a date"),
        (sheet().replace("900102", "9.00E+05"), 4, "is not a memo number"),
        (sheet().replace("900102", ""), 4, "number: has no value"),
        (sheet().replace('ONYX"', "ONYX"), 3, "quotation mark"),
        (sheet() + "900099,Feb-2", 7, "2 of the 4 cells"),
        (sheet() + "900099,Feb-28-2031,," + "x" * 2001, 7, "limit of 2,000"),
        (sheet() + "1,,,x\n" * 100_000, 100_002, "limit of 100,000"),
        (sheet([]), 1, "no memos"),
        ("name,price\nmilk,2\n", 1, "not OCC's list"),
        ("", 1, "not OCC's list"),
        (b"PK\3\4\0\0", 1, "save the list as CSV"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 50 and "\n" not in value else "",
)
def test_a_refusal_names_file_line_and_cause(content, line, cause):
    with pytest.raises(RecordError, match=f"^list.csv:{line}: .*{re.escape(cause)}"):
        read_list(saved(content))


def test_a_number_with_an_exponent_is_read_only_if_no_digit_is_lost():
    text = "number,post date,ex/eff date,title\n{},May-01-2031,,Aaa Corp - Reverse Split Option Symbol: AAA\n"
    assert read_list(saved(text.format("9.00101E+05").encode())).adjustments[0].memo == 900101
    with pytest.raises(RecordError, match="is not a memo number"):
        read_list(saved(text.format("9.001E+05").encode()))


def test_the_manual_states_the_limits():
    manual = (REPOSITORY / "docs/adding-a-memo.md").read_text(encoding="utf-8")
    limits = f"{occ_list.LIST_BYTES >> 20} MB, {occ_list.LIST_ROWS:,} rows and {occ_list.TITLE_CHARACTERS:,} characters"
    assert limits in " ".join(manual.split())


def test_reading_a_list_loads_nothing_heavy():
    code = "import sys, adjustbook.catalog.occ_list; sys.exit('rich' in sys.modules or 'pypdfium2' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def missing(*arguments):
    result = run("missing", *arguments, "--format", "json")
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)["missing"]


def test_memos_on_a_held_root_come_first():
    run("import", MEMOS / "reverse-split-rename.txt")
    first, second = missing(saved(sheet()))
    assert first | {"title": ""} == {
        "memo": 900102, "date": "2031-03-05", "effective": "2031-03-06", "title": "", "roots": ["NARW1"],
        "in_catalog": ["NARW1"], "anticipated": False, "url": "https://infomemo.theocc.com/infomemos?number=900102",
        "draft": None, "broken": None,
    }  # fmt: skip
    assert (second["memo"], second["effective"], second["in_catalog"]) == (900203, None, [])
    text = run("missing", "list.csv").stdout
    assert text.index(first["url"]) < text.index(second["url"])
    assert text.startswith("Missing: 2 of 3 adjustment memos listed from 2031-03-01 to 2031-03-24.\n")


def test_a_draft_or_a_broken_record_is_missing_and_marked():
    run("import", changed("reverse-split-rename", "1) 3 (New)", "1) 3.5 (New)"))
    (draft,) = Path("adjustments").rglob("*.draft.yaml")
    draft = draft.rename("adjustments/mine.draft.yaml")
    Path("adjustments/typed.yaml").write_text("format: 1\nmemo: 900102\n")
    marks = {x["memo"]: (x["draft"], x["broken"]) for x in missing(saved(sheet()))}
    assert marks == {900101: (str(draft), None), 900102: (None, "adjustments/typed.yaml"), 900203: (None, None)}
    assert f"A draft is waiting: {draft}" in run("missing", "list.csv").stdout


def test_the_list_defaults_to_the_projects_own(project):
    config = project / "mkdocs.yml"
    refusal = run("missing", "--config-file", config)
    assert (refusal.exit_code, "memo_list" in refusal.stderr) == (2, True)
    config.write_text("plugins:\n  - adjustbook: {memo_list: memos.csv}\n")
    assert "memos.csv:1: no such file" in run("missing", "--config-file", config).stderr
    (project / "memos.csv").write_text(sheet(), encoding="utf-8")
    assert [x["memo"] for x in missing("--config-file", config)] == [900203, 900102, 900101]


def test_a_title_stays_text():
    title = "[red]<b>{0}\x1b[2J\x07\x9b\u202e\x0bAaa\n#1 - Reverse Split Option Symbol: AAA"
    path, plain = saved(sheet([(*ROWS[1][:3], title)])), "[red]<b>{0} [2J Aaa #1 - Reverse Split Option Symbol: AAA"
    assert missing(path, "--adjustments", ".")[0]["title"] == plain
    assert f"\n    {plain}\n" in run("missing", path, "--adjustments", ".").stdout
