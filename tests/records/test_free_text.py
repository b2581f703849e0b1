"""What `#`, `null` and `false` mean in a record's free text."""

import pytest

from adjustbook.records.reader import read_record
from helpers import problems, run

RECORD = """\
format: 1
memo: 900001
date: 2030-01-02
securities:
  AAA: {name: Aaa Corp}
events:
  - {type: split, of: AAA, ratio: 1-for-4}
contracts:
  - options: {AAA: AAA1}
"""


def read(lines):
    issuer = "" if "issuer:" in lines else "issuer: Aaa Corp\n"
    file = read_record("a.yaml", f"{RECORD}{lines}\n{issuer}".encode())
    assert file.problems == ()
    return file.source


@pytest.mark.parametrize(
    ("line", "text", "warns"),
    [
        ("notes: See memo #49608", "See memo #49608", False),
        ("notes: See memo #49608: it has more", "See memo #49608: it has more", False),
        ("notes: See memo # 49608", "See memo # 49608", False),
        ("issuer: Acme Fund #2", "Acme Fund #2", False),
        ("notes: Call first #TODO check with the desk", "Call first", True),
        ("notes: See #49608 first #TODO ask", "See #49608 first", True),
        ("notes: Call first  #49608 is wrong", "Call first", True),
        ("notes: Call first # the desk knows", "Call first", True),
        ("notes: Call first.  #TODO ask", "Call first.", False),
        ("notes: Call first  # the desk knows", "Call first", False),
        ("notes: Call first #TODO ask\n  and then wait.", "Call first and then wait.", True),
        ("notes: 'Call first #TODO ask'", "Call first #TODO ask", False),
        ("notes: >\n  Call first #TODO ask", "Call first #TODO ask", False),
        ("issuer: Acme #check", "Acme", True),
        ("notes: #TODO ask", "", True),
        ("notes: null", "", False),
        ("notes: NULL", "", False),
        ("notes: ~", "", False),
        ("notes: 'null'", "null", False),
        ("notes: null and void", "null and void", False),
    ],
)
def test_what_is_published(line, text, warns):
    source = read(line)
    assert getattr(source.record, line.split(":")[0]) == text
    assert [(x.line, "in quotes" in x.message) for x in source.warnings] == [(10, True)] * warns


def test_a_warning_is_shown_but_fails_no_check(tmp_path):
    (tmp_path / "a.yaml").write_text(f"{RECORD}issuer: Aaa Corp\nnotes: Call first #TODO ask\n")
    result = run("check", "--strict", "--adjustments", tmp_path)
    assert (result.exit_code, result.stdout) == (0, "1 record checked, no errors, 1 warning.\n")
    assert result.stderr.startswith(f"{tmp_path / 'a.yaml'}:11: warning: ")


def test_a_null_name_gives_way_to_the_ticker():
    source = read("issuer: null")
    assert (source.record.issuer, [x.field for x in source.warnings]) == ("AAA", ["issuer"])


def test_null_can_be_a_ticker():
    text = f"{RECORD}issuer: Aaa Corp\n".replace("AAA", "NULL")
    record = read_record("a.yaml", text.encode()).source.record
    assert record.events[0].of == "NULL"


WRONG = "    stated: {deliverable: [{shares: 20, of: AAA}]}\nissuer: Aaa Corp\n"


@pytest.mark.parametrize("word", ["false", "False", "no", "null", "~", "", "none", "'false'"])
def test_departs_without_a_reason_leaves_the_check_on(word, tmp_path):
    (tmp_path / "a.yaml").write_text(f"{RECORD}    departs: {word}\n{WRONG}")
    assert "stated 20, computed 25" in problems(tmp_path)


def test_departs_true_opens_and_asks_for_the_reason():
    source = read(f"    departs: true\n{WRONG}")
    assert source.record.contracts[0].departs == "No reason is recorded."
    assert [x.field for x in source.warnings] == ["contracts[0].departs"]


def test_departs_false_still_opens_where_the_earlier_terms_are_missing(tmp_path):
    (tmp_path / "a.yaml").write_text(f"{RECORD}    departs: false\n{WRONG}follows: [900000]\n")
    assert run("check", "--adjustments", tmp_path).exit_code == 0
