"""What the importer does not understand, it does not publish."""

import re
from pathlib import Path

import pypdfium2
import pytest

from helpers import MEMOS, changed, edit, problems, run


def written():
    return sorted(Path("adjustments").rglob("*.yaml"))


@pytest.mark.parametrize(
    ("name", "old", "new", "beside"),
    [
        ("election", "plus $600.00 Cash", "plus one contingent payment", "one contingent payment"),
        ("election", "80 Arbutus", "80 Rights to purchase Arbutus", "to purchase Arbutus"),
        ("election", "80 Arbutus", "80.5 Arbutus", "80.5 Arbutus"),
        ("election", "80 Arbutus", "2 80 Arbutus", "page number"),
        ("election", "$600.00 Cash", "$600.00 Cash, less a $5.00 fee", "less a $5.00 fee"),
        ("election", "$600.00 Cash", "$600.00 Cash per share", "per share"),
        ("election", "$600.00 Cash", "$600,00 Cash", "$600,00"),
        ("election", "$600.00 Cash", "$600.00 Cash ($6.50 x 100)", "$6.50 x 100"),
        ("election", "$600.00 Cash", "$600.00 Cash\nExercise Style: European", "Exercise Style"),
        ("election", "$600.00 Cash", "80 Arbutus Plc Warrants", "names no ticker"),
        ("election", "New Deliverable", "Strike Divisor: see below\nNew Deliverable", "see below"),
        ("election", "New Deliverable", "Strike Prices: Rounded up\nNew Deliverable", "Rounded up"),
        ("election", "New Deliverable", "Multiplier: 100 or 80\nNew Deliverable", "or 80"),
        ("election", "changes to ARBT1", "changes to ARBT2", "both ARBT1 and ARBT2"),
        ("election", "Date: 12/19/31", "Date: 12/22/31", "more than one effective date"),
        ("election", "December 18, 2031", "February 30, 2031", "not a date"),
        ("expiration", "2) $1,000.85 Cash ($1,000.00 + $0.85)", "", "line 2 of the deliverable is missing"),
        ("expiration", "Voting Shares 2)", "Voting Shares, held in escrow 2)", "held in escrow"),
        ("expiration", "+ 0.10$", "- 0.10$", "formula was not understood"),
        ("expiration", "= 30.11", "= 30.12", "stated 30.12, computed 30.11"),
        ("expiration", "- 1) 40", "- 1) 41", "CHECK"),
        ("rights", "4) 100 Mossgate Realty Rights", "4) A claim on the estate", "A claim on the estate"),
        ("two-deliverables", "cancellation fees", "cancellation fees per ADS", "per ADS"),
        ("stock-dividend", "\n20.00", "", "could not be matched"),
        ("stock-dividend", "2.86", "2.87", "stated 2.87, computed 2.86"),
        ("dividend-two-days", "$312.34", "$321.34", "first day's cash"),
        ("spin-offs", "Multiplier: 100\nNew Deliverable\nPer Contract:", "", "TOAK1D"),
        ("futures-only", "99006G10", "99006G11", "check digit"),
        ("dividend-added", "Cash, less", "Cash (100 x $2.85), less", "sum in brackets"),
        ("dividend-added", "Background", "Note: A tax of 15% comes off. Background", "15%"),
        ("dividend-added", "per unit.", "per unit. Later, strikes will be reduced by 2.75.", "changes strikes"),
        ("spin-offs", "Background", "OCC will delay settlement of the SEDJ component too. Background", "only some"),
        ("whole-split", "99001B205", "99001B205 99000A109", "not understood"),
        # The event comes from the prose, so a deliverable that disagrees with it is caught.
        ("futures-only", "1-for-5", "1-for-4", "stated 20, computed 25"),
        ("anticipated", "0.4275 of an", "0.4375 of an", "stated 42, computed 43"),
    ],
)  # fmt: skip
def test_doubt_gives_a_draft(name, old, new, beside):
    result = run("import", changed(name, old, new))
    (draft,) = written()
    assert (result.exit_code, draft.name.endswith(".draft.yaml")) == (1, True)
    assert str(draft) in result.stderr
    assert any(beside in line.partition("  # ")[2] for line in draft.read_text(encoding="utf-8").splitlines())
    listing = run("check")
    assert (listing.exit_code, str(draft) in listing.stdout, "0 records" in listing.stdout) == (0, True, True)
    draft.rename(draft.with_name("renamed.yaml"))
    assert "renamed.yaml" in problems("adjustments")


def blank_pdf(pages):
    document = pypdfium2.PdfDocument.new()
    for _ in range(pages):
        document.new_page(600, 800)
    document.save("made.pdf")
    return Path("made.pdf").read_bytes()


NOTICE = "#900130 Date: May 1, 2031 Subject: Aaa Corp - {} Option Symbol: AAA Date: 5/2/31 Nothing else changes."


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: blank_pdf(1), "probably a scan"),
        (lambda: blank_pdf(101), "limit of 100"),
        (lambda: blank_pdf(1)[:60], "is damaged"),
        (lambda: b"Milk, eggs, #12345 screws", "not an OCC memo"),
        (lambda: b"", "not an OCC memo"),
        (lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        (lambda: b"x" * 200_001, "limit of 200,000"),
        (lambda: (MEMOS / "election.txt").read_bytes().replace(b"#900115", b""), "number is missing"),
        (lambda: (MEMOS / "election.txt").read_bytes() + (MEMOS / "rights.txt").read_bytes(), "more than one memo"),
    ],
)
def test_a_bad_file_has_its_own_message_and_does_not_stop_the_batch(content, message):
    Path("bad").write_bytes(content())
    result = run("import", "bad", "missing.txt", MEMOS / "election.txt")
    assert result.exit_code == 1
    assert re.search(f"^bad: .*{message}", result.stderr, re.MULTILINE)
    assert "missing.txt: no such file" in result.stderr
    assert [path.name for path in written()] == ["900115-vxly.yaml"]


@pytest.mark.parametrize(
    "text",
    [
        *map(NOTICE.format, ["Flex Position Consolidations", "Broker-to-Broker Settlement", "Tender Offer"]),
        *map(NOTICE.format, ["Removal From Ex By Ex Processing", "Position Limits"]),
        "#900130 Date: May 1, 2031 Subject: Acceleration of Expirations - May 2031 Expiration These deliver cash: AAA",
        "#900130 DATE: MAY 1, 2031 SUBJECT: ACCELERATION OF EXPIRATIONS/ MAY 2031 EXPIRATION Deliverable: $5.00 Cash",
        "#900130 Date: May 1, 2031 Subject: Multiple Flex Position Consolidations Option Symbol: 1AAA New Symbol: AAA",
    ],
)
def test_a_skip_is_no_failure(text):
    Path("notice.txt").write_text(text)
    result = run("import", "notice.txt")
    assert (result.exit_code, result.stderr, written()) == (0, "", [])
    assert result.stdout.startswith("notice.txt: skipped: memo 900130 is not a contract adjustment")


def test_a_batch_ends_with_its_totals():
    Path("notice.txt").write_text(NOTICE.format("Tender Offer"))
    run("import", MEMOS / "rights.txt")
    draft = changed("election", "80 Arbutus", "80.5 Arbutus")
    result = run("import", "notice.txt", "absent.txt", draft, *(MEMOS / f"{x}.txt" for x in ("rights", "cancelled")))
    totals = "5 files: 1 imported, 1 left as a draft, 1 skipped, 1 already there, 1 failed."
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (1, totals)


@pytest.mark.parametrize(
    "filler", ["1", "1 ", "A ", "A/", "(", "1) ", "$1", "Date: ", "each AA ", "a", " ", "AA = 1 + ", "<a "]
)
def test_a_long_line_ends_in_an_answer(filler):
    """A pattern whose time explodes would never finish this."""
    text = (MEMOS / "anticipated.txt").read_text(encoding="utf-8")
    for anchor in ("Subject: ", "If it passes, ", "Per Contract: ", "CUSIP: "):
        Path("memo.txt").write_text(text.replace(anchor, anchor + filler * (20_000 // len(filler))), encoding="utf-8")
        result = run("import", "memo.txt", "--force")
        assert result.output.startswith("memo.txt: ")


def test_nothing_is_overwritten_without_force():
    memo = MEMOS / "election.txt"
    run("import", memo)
    (path,) = written()
    original = path.read_bytes()
    path = path.rename("adjustments/mine.yaml")
    path.write_bytes(original + b"notes: Mine\n")
    refusal = run("import", memo)
    assert (refusal.exit_code, "--force" in refusal.stderr) == (1, True)
    assert path.read_bytes().endswith(b"Mine\n")

    assert run("import", changed("election", "80 Arbutus", "80.5 Arbutus"), "--force").exit_code == 1
    assert path.read_bytes().endswith(b"Mine\n"), "a draft goes beside a record, not over it"

    assert run("import", memo, "--force").exit_code == 0
    assert (path.read_bytes(), [x.name for x in written()]) == (original, ["mine.draft.yaml", "mine.yaml"])


def test_a_follow_up_that_contradicts_itself_is_a_draft():
    run("import", MEMOS / "reverse-split-rename.txt")
    result = run("import", changed("cash-in-lieu", "became 1) 3", "became 1) 4"))
    assert (result.exit_code, "stated 3, computed 4" in result.stderr) == (1, True)
    assert run("check").exit_code == 0


def test_a_follow_up_that_contradicts_the_memo_before_is_written_with_a_conflict():
    run("import", MEMOS / "reverse-split-rename.txt")
    memo = changed("cash-in-lieu", "1) 3 ", "1) 4 ")
    edit(memo, "0.03 (", "0.04 (")
    edit(memo, "0.66", "0.86")  # 0.04 x $20 + 0.06
    assert "Conflict: Memos #900101 and #900102 disagree" in run("import", memo).output
    assert (run("check").exit_code, run("check", "--strict").exit_code) == (0, 1)


def test_a_folder_that_cannot_be_written():
    Path("adjustments").mkdir()
    Path("adjustments/2031").write_text("in the way")
    result = run("import", MEMOS / "election.txt")
    assert (result.exit_code, "cannot be written" in result.stderr) == (1, True)
