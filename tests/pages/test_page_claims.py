"""A page says only what is true of its own contract, and claims only what the check would have caught."""

import re
from datetime import date, timedelta

import pytest
from rendering import made_up, render, text_of

from adjustbook.book.plain import unusual_in_page

HUNDRED = "{stated: {deliverable: [{shares: 100, of: %s}]}}"
RECORDS = [
    made_up("HLT", 900001, "{type: split, of: HLT, ratio: 1-for-4}", roots={"HLT": "HLT1", "2HLT": "2HLT1"}),
    made_up(
        "HLT", 900002, roots={"HLT1": "HLT1"}, date="2030-02-01", follows=["900001"],
        group="{automatic_exercise: false, stated: {deliverable: [{shares: 25, of: HLT}]}}",
    ),
    made_up(
        "LIQ", 900003, "{type: merger, of: LIQ, cash: 1.85, called: liquidation}", roots={"LIQ": "LIQ"},
        group="{accelerated: 2030-01-18}",
    ),
    made_up("CIL", 900004, "{type: merger, of: CIL, shares: {NEW: 0.135}}"),
    made_up(
        "CIL", 900005, "{type: cash_in_lieu, of: NEW, price: 38.20}", roots={"CIL1": "CIL1"}, date="2030-02-01",
        follows=["900004"],
    ),
    made_up("RUP", 900006, "{type: split, of: RUP, ratio: 1-for-8, fractions: rounded_up}"),
    made_up(
        "DEP", 900007, "{type: split, of: DEP, ratio: 1-for-4}",
        group="{departs: The court fixed the count., stated: {deliverable: [{shares: 30, of: DEP}]}}",
    ),
    made_up("WHO", 900008, "{type: split, of: WHO, ratio: 5-for-1}", roots={"WHO": "WHO"}, group=HUNDRED % "WHO"),
    made_up(
        "MIX", 900009, "{type: merger, of: MIX, shares: {NEW: 0.5}, cash: 3}", source="copy",
        group="{stated: {deliverable: [{shares: 50, of: NEW}, {cash: 300}]}}",
    ),
    made_up("EUR", 900010, "{type: split, of: EUR, ratio: 1-for-4}", roots={"4EUR": "4EUR1", "1EUR": "1EUR1"},
            group="{before: {deliverable: [{shares: 100, of: EUR}]}}"),
    made_up("UND", 900011, "{type: merger, of: UND, undetermined: true, called: reorganization}"),
    made_up("ANT", 900012, "{type: merger, of: ANT, cash: 9}", roots={"ANT": ""}, status="anticipated"),
    made_up("CON", 900013, "{type: distribution, of: CON, shares: {NEW: 0.5}}"),
    # This memo leaves out the 50 NEW shares.
    made_up(
        "CON", 900014, "{type: cash_dividend, of: CON, amount: 1, method: add_cash}", roots={"CON1": "CON1"},
        date="2030-03-04", group="{stated: {deliverable: [{shares: 100, of: CON}, {cash: 100}]}}",
    ),
    made_up("UNE", 900015, "{type: split, of: UNE, ratio: 3-for-2}", roots={"UNE": "UNE1"}),
    made_up(
        "OWN", 900016, "{type: dividend_in_shares, of: NEW, amount: 1}", roots={"OWN1": "OWN1"}, issuer="New Corp",
        date="2030-03-04",
    ),
    made_up("OWN", 900017, "{type: distribution, of: OWN, shares: {NEW: 0.505}}"),
    made_up("REP", 900018, "{type: split, of: REP, ratio: 1-for-5}"),
    made_up("REP", 900019, "{type: split, of: REP, ratio: 1-for-10}", date="2030-01-09", replaces=["900018"]),
    made_up("ALL", 900020, "{type: split, of: ALL, ratio: 1-for-200}", "{type: cash_in_lieu, of: ALL, price: 29}"),
]  # fmt: skip
MANUAL, AUTOMATIC = "HLT1 options are not exercised automatically", "normally exercised automatically"


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return render(tmp_path_factory.mktemp("book"), RECORDS)


@pytest.mark.parametrize(
    ("page", "says", "never"),
    [
        ("memos/900002", [MANUAL, "must instruct the broker"], [AUTOMATIC, "restatement"]),
        ("memos/900001", [MANUAL, "As of memo #900002"], [AUTOMATIC]),
        ("symbols/HLT1", [MANUAL], []),
        ("symbols/HLT", [MANUAL], []),
        ("memos/900006", [AUTOMATIC, "If trading in the stock is halted"], ["not exercised automatically"]),
        ("memos/900003", ["expire on January 18, 2030 instead", "not sold"], ["bid", "halted", "erger"]),
        ("symbols/LIQ", ["A liquidation of LIQ", "no longer trades", "January 18, 2030"], ["erger"]),
        ("browse/kinds/liquidation", ["Liquidation"], ["erger"]),
        ("memos/900011", ["Reorganization. On January 2, 2030, it was not known"], ["erger", AUTOMATIC]),
        # 100 x 0.135 leaves 0.5, and 0.5 x 38.20 = 19.10
        ("memos/900004", ["later set at $19.10 for each CIL1 contract, by memo #900005", "was exercised"], []),
        ("memos/900005", ["paid on an earlier exercise"], ["later set at"]),
        # 100 / 8 = 12.5, and the half share added is worth $30.00 at $60.00
        ("memos/900006", ["rounded up from 12.5", "12.5, rounded up to 13 RUP", "share adds $30.00"], ["cash for"]),
        ("memos/900007", ["The reason: The court fixed the count."], ["computed from the event."]),
        ("symbols/DEP1", ["The reason: The court fixed the count."], []),
        ("memos/900001", ["above 4 times its strike", "Divide the price of HLT by 4"], []),
        ("memos/900009", ["Divide the price of NEW by 2 and add $3.00"], ["times its strike"]),
        ("memos/900004", ["Multiply the price of NEW by 0.135."], ["Divide"]),
        ("memos/900015", ["when UNE is above its strike, as usual"], ["times its strike"]),
        ("symbols/2HLT1", ["2HLT1 is a FLEX option and is European-style"], []),
        ("memos/900010", ["European-style options (4EUR1)", "cannot be exercised early"], ["less than exercising"]),
        ("symbols/1EUR1", [], ["European"]),
        ("memos/900012", ["OCC expected on January 2, 2030", "would no longer trade"], ["no longer trades"]),
        ("memos/900008", ["Not checked: the ratio."], ["Checked:"]),  # 100 shares fit any whole split
        ("memos/900009", ["Checked: the share ratio for NEW and the cash per share.", "worked back"], ["Not che"]),
        ("memos/900004", ["No figure could be checked", "Not checked: the share ratio for NEW."], ["Checked:"]),
        ("memos/900006", [], ["disagree"]),
        ("memos/900014", ["The memos disagree", "#900013 left 50 NEW shares", "follow #900014"], []),
        ("symbols/CON1", ["The memos disagree", "#900013 left 50 NEW shares"], []),
        ("memos/900013", ["The memos disagree", "the later memo #900014"], ["follow #900014"]),
        ("browse/years/2030", ["Memos disagree"], []),
        ("memos/900015", ["compare the strike with the price of UNE, as usual"], ["The result", "threshold"]),
        ("memos/900003", ["This price is fixed", "when this price is above the strike"], ["The result is the value"]),
        ("memos/900016", ["it waits for the price for the fraction of a share. If"], []),
        ("symbols/OWN", ["OWN, and the adjusted OWN1: Aaa Corp"], []),
        ("memos/900018", ["Use the terms in memo #900019"], ["had a later event"]),
        ("memos/900020", ["the ratio (ALL, reverse split) and the price per share (ALL,"], ["fewer shares"]),
    ],
)  # fmt: skip
def test_what_a_page_says(page, says, never, book):
    text = text_of(book, page)
    assert [x for x in says if x not in text] + [x for x in never if x in text] == []


def test_no_page_assumes_a_clock_or_speaks_of_the_catalog(book):
    pages = [x.parent for folder in ("memos", "symbols", "browse") for x in (book / folder).rglob("index.md")]
    assert len(pages) > len(RECORDS)
    for page in pages:
        assert re.findall(r".{0,30}\b(?:yet|[Ss]till pending|catalog|restatement)\b", text_of(book, page)) == [], page


def test_every_page_can_take_the_fast_converter(book):
    pages = [x for folder in ("memos", "symbols", "browse/years") for x in (book / folder).rglob("index.md")]
    assert {x: block for x in pages if (block := unusual_in_page(x.read_text(encoding="utf-8")))} == {}


def test_a_long_history_is_bounded_on_every_page(tmp_path):
    dividend = "{type: cash_dividend, of: MON, amount: 0.13, method: reduce_strike}"
    memos = range(900100, 900160)
    days = [str(date(2030, 1, 2) + timedelta(30 * month)) for month in range(len(memos))]
    records = [made_up("MON", x, dividend, roots={"MON": "MON"}, date=day) for x, day in zip(memos, days, strict=True)]
    book = render(tmp_path, records)

    def named(page):
        return {int(x) for x in re.findall(r"#(9\d{5})", text_of(book, page))}

    assert named("symbols/MON") == set(memos[-40:])
    assert "20 more memos" in text_of(book, "symbols/MON")
    # 2031's first memo is the 14th, since 13 x 30 days is the first step past a year.
    years = re.findall(r'memos/(\d+)/">(\d{4})<', (book / "symbols/MON/index.md").read_text(encoding="utf-8"))
    assert years == [("900113", "2031"), ("900100", "2030")]
    assert named("memos/900130") == {900129, 900130, 900131, 900159}


def test_many_missing_memos_make_a_short_warning(tmp_path):
    title = "Mon Corp - Cash Distribution Adjusted Option Symbol: MON1"
    rows = [f'{900200 + day},Mar-{day:02}-2030,Mar-{day:02}-2030,"{title}"' for day in range(1, 21)]
    (tmp_path / "list.csv").write_text("\n".join(["number,post date,ex/eff date, title", *rows]))
    config = "site_name: Desk\nplugins:\n  - adjustbook: {memo_list: list.csv}\n"
    book = render(tmp_path, [made_up("MON", 900100, "{type: split, of: MON, ratio: 1-for-4}")], None, config)
    text = text_of(book, "symbols/MON1")
    assert re.findall(r"#(9002\d\d)", text) == [str(memo) for memo in range(900216, 900221)]
    assert "may also affect these terms: 15." in text
