"""Memos in every known layout become the right record."""

import html
import random
import textwrap

import pytest

from helpers import MEMOS, RECORDS, as_text, ask, changed, run

TEXTS = sorted(MEMOS.glob("*.txt"))
each_memo = pytest.mark.parametrize("memo", TEXTS, ids=lambda path: path.stem)


def imported(source, folder):
    result = run("import", source, "--adjustments", folder)
    (path,) = folder.rglob("*.yaml")
    assert result.exit_code == 0, path.read_text(encoding="utf-8")
    return path.read_text(encoding="utf-8")


def print_pdf(page, text, path):
    """In large type on small pages, so that lines wrap and pages break inside sentences."""
    page.set_content(f'<body style="font: 15pt serif; white-space: pre-wrap">{html.escape(text)}')
    number = '<span class="pageNumber" style="font-size: 9pt"></span>'
    page.pdf(
        path=path,
        format="A6",
        margin={"bottom": "2cm"},
        display_header_footer=True,
        header_template="<span></span>",
        footer_template=number,
    )
    return path


@each_memo
def test_made_up_memo(memo, tmp_path):
    fields = as_text(imported(memo, tmp_path / "out"))
    expected = as_text(memo.with_suffix(".yaml").read_text(encoding="utf-8"))
    assert {name: fields.get(name, "") for name in expected} == expected


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("whole-split", "99001B205", "99000A109 (Old) 99001B205 (New)"),
        ("whole-split", "99001B205", "99001B205 (New) 99000A109 (Old)"),
        ("whole-split", "99001B205", "(Old) 99000A109 (New) 99001B205"),
        ("whole-split", "ON remains ON<br>2ON remains 2ON", "The option symbols will not change."),
        ("whole-split", "Ex-distribution Date is", "ex-distribution date for this split will be"),
        ("whole-split", "99001B205 |", "99001B205 |\nThese strikes apply on the ex-date:"),
        ("whole-split", "| 90.00 | 22.50 |", "Old Symbol | Old Strike | New Symbol | New Strike ON 90.00 ON 22.50 |"),
        ("spin-offs", "Contract Adjustment - Futures", "FUTURES CONTRACT ADJUSTMENT"),
        ("cash-merger", "YNLO Common\nShare", "YNLO American Depositary Share (ADS)"),
        ("dividend-added", "Cash, less", "Cash (100 x approximately $2.75), less"),
        ("cash-in-lieu", "The new\ndeliverable became", "They were adjusted to deliver"),
    ],
)  # fmt: skip
def test_another_wording_gives_the_same_record(name, old, new, tmp_path):
    assert imported(changed(name, old, new), tmp_path / "copy") == imported(MEMOS / f"{name}.txt", tmp_path / "clean")


@each_memo
def test_line_breaks_and_encoding_do_not_matter(memo, tmp_path):
    text, clean = memo.read_text(encoding="utf-8"), imported(memo, tmp_path / "clean")
    words = " ".join(text.replace("|---|---|", "").replace("|---:|---:|---:|---:|", "").replace("## ", "").split())
    widths = random.Random(memo.stem).sample(range(25, 90), 3)
    copies = [
        words.encode(),
        *(textwrap.fill(words, width, break_on_hyphens=False).encode() for width in widths),
        text.replace("\n", "\r\n").encode("cp1252"),
        text.replace(" ", "\u00a0").encode("utf-16"),
    ]
    for number, copy in enumerate(copies):
        (tmp_path / "copy.txt").write_bytes(copy)
        assert imported(tmp_path / "copy.txt", tmp_path / str(number)) == clean


@pytest.mark.parametrize("memo", [x for x in TEXTS if x.stem != "whole-split"], ids=lambda path: path.stem)
def test_pdf_gives_the_same_record(memo, page, tmp_path):
    pdf = print_pdf(page, memo.read_text(encoding="utf-8").replace("\f", ""), tmp_path / "memo.pdf")
    assert imported(pdf, tmp_path / "pdf") == imported(memo, tmp_path / "text")


def test_pdf_with_terms_in_a_table(page, tmp_path):
    page.set_content("""
        <p style="text-align: right">#900120<table>
        <tr><td>Date:<td>May 1, 2031
        <tr><td valign=top>Subject:<td>Orrery Tools Inc. &ndash; 3 For 2 Stock Split<br>Option Symbol: ORRY<br>
            New Option Symbol: ORRY1<br>Ex-Date: 05/20/2031</table>
        <p>Orrery Tools Inc. (ORRY) has announced a 3 for 2 stock split.<h3>Contract Adjustment</h3><table>
        <tr><td valign=top>Contract<br>Multiplier:<td valign=top>1
        <tr><td>Strike Divisor:<td>1.50<tr><td>New Multiplier:<td>150
        <tr><td>New Deliverable<br>Per Contract:<td>150 Orrery Tools Inc. (ORRY) Common Shares</table>
        <table><tr><th>Old Strike<th>New Strike<tr><td>50.00<td>33.33<tr><td>55.00<td>36.67</table>""")
    page.pdf(path=tmp_path / "memo.pdf")
    (contract,) = as_text(imported(tmp_path / "memo.pdf", tmp_path / "out"))["contracts"]
    assert contract["stated"] == as_text("""{multiplier: 150, contracts_multiplier: 1, strike_divisor: 1.50,
        strikes: {50.00: 33.33, 55.00: 36.67}, deliverable: [{shares: 150, of: ORRY}]}""")


@pytest.mark.parametrize("number", [36043, 39937, 49750, 51796, 53959])
@pytest.mark.parametrize("form", ["text", "pdf"])
def test_real_memo_gives_its_record(number, form, shared, tmp_path, request):
    source = shared / f"memos/{number}.txt"
    if form == "pdf":
        source = print_pdf(request.getfixturevalue("page"), source.read_text(encoding="utf-8"), tmp_path / "memo.pdf")
    fields = as_text(imported(source, tmp_path / "out"))
    expected = as_text(next(RECORDS.glob(f"*/{number}-*")).read_text(encoding="utf-8"))
    expected.pop("example", None)  # made up, so not in the memo
    expected["securities"].get("KSU", {}).pop("class", None)  # told only in passing
    assert fields == expected


def test_a_folder_is_imported_in_the_order_of_its_memos(tmp_path):
    """Without 900101 first, 900102 would start from the printed 0.3333 and not from 1/3."""
    (inbox := tmp_path / "inbox").mkdir()
    for memo in TEXTS:
        (inbox / memo.name).write_bytes(memo.read_bytes())
    assert run("import", inbox).exit_code == 0
    assert f"{len(TEXTS)} records checked" in run("check").stdout
    assert (tmp_path / "adjustments/2031/900101-qlbo.yaml").is_file()
    assert ask("adjustments", "show", "QLBO")["deliverable"] == [{"shares": "3", "of": "NARW"}, {"cash": "6.00"}]


def test_events_act_on_a_followed_memo_only_if_it_is_there(tmp_path):
    text = (MEMOS / "cash-in-lieu.txt").read_text(encoding="utf-8")
    (tmp_path / "later.txt").write_text(text.replace("deliverable became", "terms were"), encoding="utf-8")
    alone = run("import", "later.txt", "--adjustments", "alone")
    assert (alone.exit_code, "the earlier terms are not known" in alone.stdout) == (0, True)
    assert run("import", "later.txt", MEMOS / "reverse-split-rename.txt").exit_code == 0
    assert "type: cash_in_lieu" in (tmp_path / "adjustments/2031/900102-narw1.yaml").read_text()
