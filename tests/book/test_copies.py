"""`adjustbook copy`."""

import pytest

from helpers import REPOSITORY, build, configure, contents, run

PACKAGED = REPOSITORY / "templates"
STYLE = "assets/adjustbook/adjustbook.css"


@pytest.fixture(autouse=True)
def _inside(project, monkeypatch):
    monkeypatch.chdir(project)


def test_a_copy_of_all_that_is_listed_changes_nothing_in_the_site(project):
    build(project)
    before = contents(project / "site")
    names = [line.split()[0].rstrip(":") for line in run("copy").stdout.splitlines() if line.startswith("  ")]
    assert {"home.md", STYLE} <= set(names)
    assert [name for name in names if name.startswith("starter/") or run("copy", name).exit_code] == []
    assert "adjustbook copy" not in build(project).stderr
    assert contents(project / "site") == before


@pytest.mark.parametrize("name", [STYLE, f"templates/{STYLE}", STYLE.replace("/", "\\"), "adjustbook.css"])
def test_a_file_by_any_of_its_names(project, name):
    assert run("copy", name).exit_code == 0
    assert contents(project / "templates") == {".gitkeep": b"", STYLE: (PACKAGED / STYLE).read_bytes()}


def test_it_goes_to_the_folder_that_the_settings_name(project, tmp_path, monkeypatch):
    configure(project, plugins=[{"adjustbook": {"templates": "wording"}}])
    monkeypatch.chdir(tmp_path)
    assert run("copy", "home.md", "--config-file", project / "mkdocs.yml").exit_code == 0
    assert list(contents(project / "wording")) == ["home.md"]


def test_only_force_replaces_a_file_and_every_earlier_one_is_kept_unpublished(project):
    own = project / "templates" / STYLE
    own.parent.mkdir(parents=True)
    for text in ("/* first pangolin */", "/* second pangolin */"):
        own.write_text(text)
        refusal = run("copy", STYLE)
        assert (refusal.exit_code, "--force" in refusal.stderr, own.read_text()) == (1, True, text)
        assert ".old" in run("copy", STYLE, "--force").stdout
    assert run("copy", STYLE, "--force").exit_code == 0  # the same already, so there is nothing to keep
    assert contents(own.parent) == {
        "adjustbook.css": (PACKAGED / STYLE).read_bytes(),
        "adjustbook.css.old": b"/* first pangolin */",
        "adjustbook.css.2.old": b"/* second pangolin */",
    }
    assert ".old" not in build(project).stderr
    assert [path for path, data in contents(project / "site").items() if b"pangolin" in data] == []


@pytest.mark.parametrize(("typed", "meant"), [("hom.md", "home.md"), ("Memo", "memo.md"), ("adjustbok.css", STYLE)])
def test_a_near_name_is_suggested(project, typed, meant):
    result = run("copy", typed)
    assert (result.exit_code, f"Did you mean {meant}" in result.stderr) == (1, True)


@pytest.mark.parametrize("name", ["", "sections", "starter/mkdocs.yml", "../pyproject.toml", "x" * 5000], ids=len)
def test_nothing_else_is_copied(project, name):
    before = contents(project)
    result = run("copy", name)
    assert (result.exit_code, len(result.stderr) < 400, contents(project)) == (1, True, before)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_line_is_added_beside_those_that_are_reworded_already(project, encoding):
    own = project / "templates/answers/lines.txt"
    assert run("copy", "you_pay").exit_code == 0
    own.write_text(own.read_text().replace("You pay:", "Your cost:").rstrip(), encoding=encoding)
    assert "lines.txt:2 already has" in run("copy", "you_pay").stdout
    assert run("copy", "you_receive").exit_code == 0
    assert [line.partition(":")[0] for line in own.read_text().splitlines()[1:]] == ["you_pay", "you_receive"]
    assert "Your cost: $27,000.00" in run("answer", "CP1", "--strike", 270).stdout  # 270 x 100


def test_a_lines_blanks_are_listed_and_nothing_is_copied(project):
    before = contents(project)
    assert "amount, amount_each, amount_sum: The exercise amount" in run("copy", "you_pay", "--blanks").stdout
    assert "Did you mean you_pay" in run("copy", "you_pya", "--blanks").stderr
    assert contents(project) == before
