"""What the generated Markdown says, for histories that the real catalog lacks. One rendering serves most tests."""

import html
import re
from pathlib import Path

import feedparser
import pytest
from rendering import converted, made_up, render, text_of

from helpers import contents

REVERSE = "{type: split, of: %s, ratio: 1-for-10}"
OCC_LIST = """number,post date,ex/eff date, title
900020,Aug-05-2030,,"Adjusted New Corp - Cash In Lieu Settlement Adjusted Option Symbol: NEW1"
900001,Jan-02-2030,Jan-02-2030,"Sum Corp - Reverse Split Option Symbol: SUM New Symbol: SUM1"
"""
ODD = "Bell & <Co> $a$ {{ 7 * 7 }} {% raw %}"


RECORDS = [
    made_up("SUM", 900001, REVERSE % "SUM", source="summary", group="{stated: {multiplier: 100}}"),
    made_up("UND", 900002, "{type: merger, of: UND, undetermined: true}"),
    made_up("DRP", 900003, "{type: merger, of: DRP, shares: {NEW: 0.375}, fractions: dropped}", roots={"DRP": "NEW1"}),
    made_up("ANT", 900004, REVERSE % "ANT", roots={"ANT": ""}, status="anticipated"),
    made_up("CSH", 900005, "{type: merger, of: CSH, cash: 23.50}", roots={"CSH": "CSH"}),
    made_up("GAP", 900006, REVERSE % "GAP"),
    made_up(
        "GAP", 900008, roots={"GAP1": "GAP1"}, date="2030-06-03", follows=["900006", "900007"],
        group="{stated: {multiplier: 100, deliverable: [{shares: 5, of: GAP}]}}",
    ),
    made_up("TWO", 900009, REVERSE % "TWO", roots={"TWO": "TWO1", "2TWO": "2TWO1"}),
    made_up(
        "TWO", 900010, "{type: merger, of: TWO, cash: 9}", roots={"TWO1": "TWO1"}, status="anticipated",
        date="2030-03-01",
    ),
    made_up("CON", 900011, "{type: split, of: CON, ratio: 1-for-7}", issuer=ODD, date="2030-07-01"),
]  # fmt: skip


def rendered(folder, templates=None):
    (folder / "list.csv").write_text(OCC_LIST)
    config = "site_name: Desk & Co\nsite_url: https://desk.example/help\nplugins:\n"
    return render(folder, RECORDS, templates, config + "  - adjustbook: {memo_list: list.csv}\n")


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return rendered(tmp_path_factory.mktemp("book"))


@pytest.mark.parametrize(
    ("page", "says", "never"),
    [
        ("memos/900001", ["not checked against the memo itself", "agree with the summary"], ["agree with the memo"]),
        ("symbols/SUM1", ["third party's summary"], []),
        ("memos/900002", ["cannot be told", "not make it worthless", "for the final terms"], ["worth $0.00"]),
        # 100 x 0.375 = 37.5
        ("memos/900003", ["delivers 37 NEW shares.", "0.5 NEW share dropped, with no cash"], ["cash in lieu of"]),
        ("memos/900004", ["One adjusted ANT contract would deliver 10", "new root not announced"], ["(unchanged)"]),
        ("symbols/ANT", ["changed no contract", "new root not announced"], ["One ANT contract"]),
        # $2,350 less the exercise amount at a strike of $23
        ("memos/900005", ["owes only the difference. Here that is $50.00 on the call"], ["covered by holding"]),
        ("memos/900006", ["Later terms exist", "to memo #900007 at OCC, which is not on this site"], []),
        ("symbols/GAP1", ["delivers 5 GAP shares"], ["may affect"]),
        ("memos/900009", ["expected change to TWO1", "1.50 is $150.00", "closing-only"], []),
        ("symbols/TWO1", ["see memo #900010", "delivers 10 TWO shares"], []),
        ("symbols/2TWO1", ["delivers 10 TWO shares", "a calculator for 2TWO1"], ["Work out your own"]),
        ("symbols/SUM", ["shows SUM on or after January 2, 2030, it is a standard contract"], []),
        ("memos/900001", ["standard options may trade under SUM"], []),
        ("symbols/DRP", ["that were opened before January 2, 2030 became NEW1"],
         ["standard contract", "standard options"]),
        ("memos/900003", [], ["standard options may trade"]),
        ("symbols/NEW1", ["OCC lists a memo on NEW1, dated August 5, 2030", "#900020 at OCC"], []),
        ("memos/900003", ["#900020 at OCC"], []),
        ("", ["runs from January 2, 2030 to August 5, 2030", "no page here: 1."], []),
        ("symbols/CON_", [ODD], []),
        ("guide/events", ["dropped, with no cash", "Whatever is paid", "new root not announced"], []),
    ],
)  # fmt: skip
def test_what_a_page_says(page, says, never, book):
    text = text_of(book, page)
    assert [x for x in says if x not in text] + [x for x in never if x in text] == []


def test_the_common_questions_have_computed_answers(book):
    text = text_of(book, "guide/questions")
    # After 1-for-30 a contract is 100/30 shares: $200 at $60, or 2.00 as a price.
    says = [
        "exercising it costs $500.00, for a deliverable worth $200.00",
        "until CLVB is above $150.00",  # 5 x 30
        "gains $50.00 on exercise, which is the same as selling it at a quote of 0.50",  # $200 less 1.50 x 100
        "your profit is $30.00",  # $50 less 0.20 x 100
        "CLVB at $51.00",  # (1.50 + 0.20) x 30
        "186 IRSF shares, cash in lieu of 1.5 IRSF shares and $3,600.00",  # 3 x (62 + 0.5 + $1,200)
        # 1,000 / 30 = 33 1/3 held, against 10 x 3
        "you hold 33 CLVB shares and cash in lieu of 1/3",
        "need 30 CLVB shares. Your shares cover 10 of the 10 calls",
        # 1,000 / 8 = 125 held, against 10 x 13; 125 // 13 = 9
        "need 130 VTCS shares. Your shares cover 9 of the 10 calls, and you lack 5 VTCS shares",
        # 200 x 0.125 = 25 held, against 2 x 12
        "you hold 200 ELDM shares and 25 FRNS shares",
        "you lack 24 FRNS shares, and your shares cover 0 of the 2 calls",
        "Your total profit is $200.00",  # (23.50 - 20) x 100 - 210 + 60
        "made at most $350.00 or lost at most $150.00",  # 500 - 150, and 210 - 60
    ]
    assert [x for x in says if x not in text] == []


def test_no_amount_or_name_is_maths_or_jinja(book):
    for path in book.rglob("*.md"):
        assert "arithmatex" not in converted(path, "pymdownx.arithmatex"), path
        assert not re.search(r"\{[{%#]", path.read_text(encoding="utf-8")), path


def test_every_link_leads_to_a_page_and_its_anchor(book):
    """Most links are written as HTML, which MkDocs does not check."""
    pages = {path: converted(path) for path in book.rglob("*.md")}
    links = [(path, link) for path, text in pages.items() for link in re.findall(r'href="(?!https:)([^"]*)"', text)]
    assert len(links) > 200
    for path, link in links:
        address, _, anchor = link.partition("#")
        target = (path.parent / address.partition("?")[0]).resolve()
        target = target / "index.md" if target.is_dir() else target
        assert target.is_file(), (path, link)
        assert not anchor or f'id="{anchor}"' in pages[target], (path, link)


def test_an_old_root_keeps_its_headings_anchor(book):
    assert 'id="sum-became-sum1-aaa-corp"' in converted(book / "symbols/SUM/index.md")


def test_the_feed_reads_back_and_is_the_same_each_time(book, tmp_path):
    feed = feedparser.parse((book / "feed.xml").read_bytes())
    assert (feed.bozo, feed.version, feed.feed.title) == (False, "atom10", "Desk & Co: latest memos")
    assert feed.feed.updated_parsed[:3] == (2030, 7, 1)
    assert len({entry.id for entry in feed.entries}) == len(RECORDS)
    first, _, anticipated, *_ = feed.entries
    assert first.title == f"CON1: {ODD}, reverse split (memo #900011)"
    assert first.link == "https://desk.example/help/memos/900011/"
    assert "delivers 14 CON shares and cash in lieu of 2/7 CON share" in first.summary
    assert "would deliver $90.00 in cash" in anticipated.summary
    assert contents(rendered(tmp_path))["feed.xml"] == (book / "feed.xml").read_bytes()


def test_overrides_in_markdown_and_with_the_earlier_names_still_work():
    templates = {
        "sections/exchange.md": "| Pay |\n|---|\n| {{ view.call.exercise_amount|money }} |\n",
        "sections/timeline.md": "{% for link in life %}Step {{ link.new }}.{% endfor %}\n",
        "sections/roots.md": "Was {{ views[0].contract.link.old }}, of {{ views[0].adjustment.links|length }}.\n",
        "macros.md": (Path(__file__).parents[2] / "templates/macros.md").read_text().replace("governs", "rules"),
    }
    book = rendered(Path(), templates=templates)
    assert "<td>$2,300.00</td>" in html.unescape(converted(book / "memos/900005/index.md", "tables"))
    assert "Step GAP1.Step GAP1." in text_of(book, "symbols/GAP1")
    assert [x for x in ("Was TWO, of 2.", "memo #900009 rules") if x not in text_of(book, "memos/900009")] == []
