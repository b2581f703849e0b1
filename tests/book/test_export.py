"""`adjustbook render`."""

from helpers import contents, record, run, save

REVERSE = record("{type: split, of: AAA, ratio: 1-for-30}")


def test_render_removes_only_its_own_files(project, monkeypatch):
    monkeypatch.chdir(project)
    save(project / "adjustments", REVERSE)
    assert run("render", "docs").exit_code == 0
    assert "1/3" in (project / "docs/memos/900001/index.md").read_text(encoding="utf-8")
    (project / "adjustments/900001.yaml").unlink()
    assert run("render", "docs").exit_code == 0
    assert ((project / "docs/memos/900001").exists(), (project / "docs/about.md").exists()) == (False, True)


def test_render_and_new_overwrite_nothing(project, monkeypatch):
    monkeypatch.chdir(project)
    (project / "docs/index.md").write_text("Mine")
    before = contents(project)
    assert (run("render", "docs").exit_code, run("new", ".").exit_code) == (1, 1)
    assert contents(project) == before
