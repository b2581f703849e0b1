"""Each memo in tests/memos/short-memos.yaml gives the record, draft or message that is written beside it."""

from pathlib import Path

import pytest

from helpers import MEMOS, as_text, run

CASES = as_text((MEMOS / "short-memos.yaml").read_text(encoding="utf-8"))


def selected(found, expected):
    """The parts of a record that a case names. Events and deliverables are taken whole."""
    if isinstance(expected, dict) and isinstance(found, dict):
        parts = {name: found.get(name, "") for name in expected}
        return {x: part if x in ("events", "deliverable") else selected(part, expected[x]) for x, part in parts.items()}
    if isinstance(expected, list) and isinstance(found, list) and len(found) == len(expected):
        return list(map(selected, found, expected))
    return found


@pytest.mark.parametrize("name", CASES)
def test_short_memo(name):
    case = CASES[name]
    header = f"#900400\nDate: June 6, 2031\nSubject: Hazel Mining Corp. - {case['subject']}\n"
    Path("memo.txt").write_text(header + case["body"], encoding="utf-8")
    result = run("import", "memo.txt")
    written = {x.name: x.read_text(encoding="utf-8") for x in Path("adjustments").rglob("*.yaml")}
    if "skipped" in case:
        assert (result.exit_code, written) == (0, {})
        assert case["skipped"] in result.stdout
        return
    ((file_name, text),) = written.items()
    assert (result.exit_code, file_name.endswith(".draft.yaml")) == ((1, True) if "draft" in case else (0, False)), text
    if "draft" in case:
        assert case["draft"] in text.split("\n", 2)[2]  # below the two lines that every draft starts with
    else:
        assert selected(as_text(text), case["record"]) == case["record"]
