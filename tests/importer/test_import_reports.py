"""What the import tells its user: files that it did not read, figures that nothing checked, links and conflicts."""

import shutil
from pathlib import Path

import pytest

from adjustbook.catalog.loading import load_all
from adjustbook.records.folder import read_folder
from helpers import MEMOS, as_text, changed, edit, run


def catalog():
    return load_all(read_folder(Path("adjustments")))


def test_every_file_in_a_folder_is_named():
    Path("inbox/old").mkdir(parents=True)
    shutil.copy(MEMOS / "election.txt", "inbox/MEMO.TXT")
    for name in ("a.docx", "old/b.EML", "c.xyz", "infomemos", ".DS_Store"):
        Path("inbox", name).write_bytes(b"PK\3\4")
    result = run("import", "inbox")
    lines = dict(line.split(": ", 1) for line in result.stdout.splitlines())
    assert (result.exit_code, lines["5 files"]) == (0, "1 imported, 4 not read.")
    assert "save it as PDF" in lines["inbox/a.docx"]
    assert "save the attached memo as PDF" in lines["inbox/old/b.EML"]
    assert all("save it as a .pdf, .txt" in lines[name] for name in ("inbox/c.xyz", "inbox/infomemos"))


@pytest.mark.parametrize("name", ["memo.eml", "memo.docx", "memo.rtf"])
def test_a_file_that_must_be_saved_again_is_refused_when_named(name):
    """An e-mail's own headers and encoding would be read as part of the memo."""
    shutil.copy(MEMOS / "election.txt", name)
    result = run("import", name)
    assert (result.exit_code, "as PDF" in result.stderr, Path("adjustments").exists()) == (1, True, False)


def test_a_folder_with_nothing_to_read_fails():
    Path("inbox").mkdir()
    Path("inbox/a.docx").write_bytes(b"PK\3\4")
    result = run("import", "inbox")
    assert (result.exit_code, "a.docx" in result.stdout, "contains no text" in result.stderr) == (1, True, True)


@pytest.mark.parametrize("memo", sorted(MEMOS.glob("*.txt")), ids=lambda path: path.stem)
def test_the_import_says_when_no_event_was_checked(memo):
    said = run("import", memo).stdout
    (groups,) = catalog().memos.values()
    if groups[0].record.expiration:
        assert "checked:" not in said  # it has no event, and its formula was recomputed
    else:
        unchecked = any(not x.events or not all(figure.caught_by for figure in x.event_figures) for x in groups)
        assert ("Compare the record with the memo" in said) == unchecked


def test_an_event_that_is_not_read():
    result = run("import", changed("dividend-added", "per unit.", "per unit, and a special dividend of $9.00."))
    assert (result.exit_code, "because no event was read (checked: " in result.stdout) == (0, True)


def test_a_ratio_that_no_printed_figure_confirms():
    Path("memo.txt").write_text(
        "#900400 Date: June 6, 2031 Subject: Hazel Corp. - Stock Split Option Symbol: HZL Ex-Date: 6/9/31 "
        "Hazel Corp. (HZL) has announced a 3-for-1 stock split. Deliverable Per Contract: 100 Hazel Corp. (HZL) Shares"
    )
    assert "no figure that confirms the event's ratio or amount (checked: none)" in run("import", "memo.txt").stdout


def reissued():
    """Memo 900101 again, as an update under a new number that cites nothing."""
    path = changed("reverse-split-rename", "900101", "900105")
    edit(path, "3/4/31", "3/4/31 ***UPDATE***")
    return path


def test_an_update_that_cites_no_memo_gets_its_link():
    run("import", MEMOS / "reverse-split-rename.txt")
    result = run("import", reissued())
    assert (result.exit_code, "`replaces: [900101]`" in result.stdout) == (0, True)
    assert as_text(Path("adjustments/2031/900105-qlbo.yaml").read_text())["replaces"] == ["900101"]
    assert catalog().guesses == []
    first = Path("adjustments/2031/900105-qlbo.yaml").read_bytes()
    assert run("import", reissued(), "--force").stdout == result.stdout
    assert Path("adjustments/2031/900105-qlbo.yaml").read_bytes() == first


def test_a_link_that_another_record_needs_is_given_and_not_written():
    run("import", reissued())
    later = Path("adjustments/2031/900105-qlbo.yaml")
    before = later.read_bytes()
    assert f"add `replaces: [900101]` to {later}" in run("import", MEMOS / "reverse-split-rename.txt").stdout
    assert later.read_bytes() == before


def split_memo(sentences):
    Path("memo.txt").write_text(
        "#900400\nDate: June 6, 2031\nSubject: Hazel Mining Corp. - Reverse Split\n"
        "Option Symbol: HZL\nNew Symbol: HZL1\nDate: 6/9/31\n"
        f"Hazel Mining Corp. (HZL) has announced a 1-for-4 reverse stock split. {sentences}\n"
        "New Deliverable Per Contract: 25 (New) Hazel Mining Corp. (HZL) Common Shares\n"
    )
    return "memo.txt"


def test_a_sentence_that_was_not_recognized_is_shown():
    result = run("import", split_memo("The record date is June 2, 2031. A court has blocked it for the time being."))
    assert result.stdout.splitlines()[1:-1] == [
        "  Check that these sentences of the memo do not change the terms:",
        '    "A court has blocked it for the time being."',
    ]


def test_only_the_first_eight_such_sentences_are_shown():
    result = run("import", split_memo(" ".join(f"Mine {number} is now open again." for number in range(11))))
    assert (result.stdout.count("open again"), "and 3 more. Read the whole memo." in result.stdout) == (8, True)


def test_the_usual_text_of_a_real_memo_is_not_shown(shared):
    result = run("import", *shared.glob("memos/*.txt"), shared / "memos/pdf")
    assert (result.stdout.splitlines()[-1], "these sentences" in result.stdout) == ("8 files: 8 imported.", False)


@pytest.mark.parametrize("command", ["import", "missing"])
def test_help_has_an_example(command):
    assert f"Example:\n    adjustbook {command} " in run(command, "--help").stdout
