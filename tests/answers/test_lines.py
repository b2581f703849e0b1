"""The table of lines, a project's rewording of it, and its copies from an earlier release."""

import logging
import re

import pytest

import adjustbook
from adjustbook.answers.lines import packaged_lines
from adjustbook.answers.vocabulary import SECTIONS
from helpers import REPOSITORY, build, run

PACKAGED = REPOSITORY / "templates"


@pytest.fixture(autouse=True)
def _inside(project, monkeypatch):
    monkeypatch.chdir(project)


def write(project, name, text, encoding="utf-8"):
    path = project / "templates" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))


def answer(**question):
    return adjustbook.answer("CP1", strike=270, side="call", prices="72.50", **question)["answers"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_one_line_is_reworded_by_its_name_and_keeps_its_conditions(project, encoding):
    before = answer()["text"].splitlines()
    write(project, "answers/lines.txt", "# ours\r\nyou_pay:  **You\u2019ll pay:** {amount} <b>\r\n", encoding)
    texts = answer()
    changed = [new for old, new in zip(before, texts["text"].splitlines(), strict=True) if old != new]
    assert changed == ["You'll pay: $27,000.00 <b>"]  # 270 x 100
    assert "$27,000.00 &lt;b&gt;" in texts["html"]
    assert "You'll pay" not in answer(short=True)["text"]


def test_a_line_can_get_other_conditions_or_be_left_out(project):
    write(project, "answers/lines.txt", "halted:\nsell_in: [call !several] Call the desk about {root}.")
    one, two = (answer(contracts=count)["text"] for count in (1, 2))
    assert ("halted" in one, "Call the desk about CP1." in one, "desk" in two) == (False, True, False)


def test_a_blank_with_no_value_is_marked_and_drops_nothing(project):
    write(project, "answers/lines.txt", "you_pay: Pay {amount}, after a premium of {premium}.")
    assert "Pay $27,000.00, after a premium of (not known)." in answer()["text"]


@pytest.mark.parametrize("command", [["answer", "CP1"], ["check"], ["render", "out"]], ids=lambda x: x[0])
def test_every_slip_is_named_with_its_line(project, command):
    slips = {
        "you_pay: [call lng] Pay {amount}": "no condition named 'lng'",
        "you_receive: Get {amout}": "no blank named 'amout'",
        "you_pya: Pay": "you_pay",
        "you_deliver: [call Deliver": "no closing ]",
        "you_are_paid: Get {amount": "brace",
        "Just a sentence.": "does not start with a line's name",
        "halted: Wait for {part}": "no blank named 'part'",  # only a refusal has it
    }
    write(project, "answers/lines.txt", "\n".join(slips))
    result = run(*command)
    reported = dict(re.findall(r"templates/answers/lines\.txt:(\d): (.*)", result.stderr.replace('"', "'")))
    assert result.exit_code == 1
    assert [cause for line, cause in enumerate(slips.values(), 1) if cause not in reported.get(str(line), "")] == []


def test_the_vocabulary_has_only_names_that_some_code_gives_a_value():
    source = "".join(
        x.read_text() for x in (REPOSITORY / "generator/answers").glob("*.py") if x.name != "vocabulary.py"
    )
    sides_and_verdicts = {"put", "at", "out"}  # these are values of `side` and `moneyness`
    names = {name for section in SECTIONS.values() for name in section.names} - sides_and_verdicts
    assert sorted(name for name in names if not re.search(rf'"{name}"|\b{name}=', source)) == []


def test_every_line_that_the_scripts_ask_for_by_name_is_there():
    scripts = "".join(x.read_text() for x in (PACKAGED / "assets/adjustbook").glob("*.js"))
    asked = set(re.findall(r'lines\.(?:say|refusal)\("(\w+)"', scripts))
    assert len(asked) > 15
    assert asked - set(packaged_lines()) == set()


@pytest.mark.parametrize("name", ["chart.js", "calculator.html", "calculator-form.js", "exact.js", "adjustbook.css"])
def test_an_outdated_script_is_set_aside_with_a_warning(project, name, caplog):
    path = f"assets/adjustbook/{name}"
    write(project, path, "/* as an earlier release had it */")
    with caplog.at_level(logging.WARNING, "adjustbook"):
        build(project)
    assert (project / "site" / path).read_bytes() == (PACKAGED / path).read_bytes()
    assert f"templates/{path} was made for an earlier release" in caplog.text
    assert f"adjustbook copy {path} --force" in caplog.text


def test_a_current_copy_of_a_script_is_used(project, caplog):
    path = "assets/adjustbook/chart.js"
    write(project, path, (PACKAGED / path).read_text().replace("Break-even", "Breakeven"))
    build(project)
    assert ("Breakeven" in (project / "site" / path).read_text(), "earlier release" in caplog.text) == (True, False)


def test_wording_from_an_earlier_release(project, caplog):
    write(project, "answers/option.txt", "x\n\n**Title**\n{root} is adjusted.")
    write(project, "words.txt", "{% macro old_root(name, contract) %}Once {{ name }}.{% endmacro %}")
    text = adjustbook.answer("KSU", prices={"CP": 0})["answers"]["text"]
    assert ("Once KSU." in text, "You pay: $" in text, "Title" in text) == (True, True, False)
    assert "templates/answers/option.txt is not used" in caplog.text
    assert "adjustbook copy LINE" in caplog.text


def test_a_section_that_includes_files_which_are_gone_is_set_aside(project, caplog):
    write(
        project,
        "sections/events.md",
        '{% for event, step in view.events %}{% include "events/merger.md" %}{% endfor %}',
    )
    build(project)
    assert "templates/sections/events.md was made for an earlier release" in caplog.text
