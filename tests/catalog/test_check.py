"""A figure that disagrees with OCC's stops everything, and says where."""

import shutil

import pytest

from helpers import RECORDS, edit, problems, record, run, save


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(RECORDS, tmp_path / "records")


def test_the_catalog_holds():
    result = run("check", "--adjustments", RECORDS)
    assert (result.exit_code, result.stdout) == (0, f"{len(list(RECORDS.glob('*/*')))} records checked, no problems.\n")


@pytest.mark.parametrize(
    ("memo", "old", "new", "message"),
    [
        (49750, "shares: 288", "shares: 289", "deliverable[0]: shares of CP: stated 289, computed 288"),
        (49750, "cash_in_lieu: 0.4", "cash_in_lieu: 0.5", "stated 0.5, computed 0.4"),
        (49750, "{cash: 9000.00}", "{cash: 900.00}", "stated 900.00, computed 9000.00"),
        (49750, "(CP) + 90.00", "(CP) + 9.00", "computed CP1 = 2.884 (CP) + 90.00"),
        (49750, "2.884 (CP)", "2.88 (CP)", "computed CP1 = 2.884 (CP) + 90.00"),
        (49750, "270: 27000.00", "270: 77760.00", "stated 77760.00, computed 27000.00"),
        (49750, "13645T100", "13645T101", "check digit"),
        (53959, "price: 68.49", "price: 68.50", "stated 68.50, computed 68.49"),
        (53959, "per_share: 0.34", "per_share: 0.35", "stated 2.04, computed 2.10"),
        (51729, "multiplier: 150", "multiplier: 100", "stated 100, computed 150"),
        (53923, "contracts_multiplier: 5.00", "contracts_multiplier: 1", "stated 1, computed 5"),
        (53923, "196.00: 39.20", "196.00: 39.25", "stated 39.25, computed 39.20"),
        (54075, "strike_reduction: 0.18", "strike_reduction: 0.15", "stated 0.15, computed 0.18"),
        (40016, "0.033333 (ALBO)", "0.033 (ALBO)", "computed ALBO1 = 0.033333 (ALBO)"),  # too short to be a rounding
        (36043, "UE: 10}", "UE: 15}", "adds up to 105"),
    ],
)
def test_a_wrong_figure_is_named(folder, memo, old, new, message):
    path = next(folder.glob(f"*/{memo}-*"))
    edit(path, old, new)
    line = next(number for number, text in enumerate(path.read_text().splitlines(), 1) if new in text)
    assert any(x.startswith(f"{path}:{line}: ") and message in x for x in problems(folder).splitlines())


def test_numbers_are_compared_and_not_spellings(folder):
    edit(next(folder.glob("*/53959-*")), "WPC + 0.06 (NLOP) + 0.0729 + 0.0204", "0.0933 + .060 (NLOP) + 1 (WPC)")
    assert run("check", "--adjustments", folder).exit_code == 0


def test_every_problem_comes_in_one_run(folder):
    edit(next(folder.glob("*/49750-*")), "shares: 288", "shares: 289")
    edit(next(folder.glob("*/49750-*")), "delayed:", "delayd:")
    edit(next(folder.glob("*/53959-*")), "68.49", "68.48")
    (folder / "broken.yaml").write_text("format: 1\nmemo: [\n")
    report = problems(folder)
    assert all(
        part in report for part in ("stated 289", "did you mean 'delayed'", "68.48", "broken.yaml:", "4 problems")
    )


def test_a_line_left_out_of_the_stated_deliverable(tmp_path):
    stated = "{stated: {deliverable: [{shares: 100, of: AAA}]}}"
    save(tmp_path, record("{type: distribution, of: AAA, shares: {BBB: 1}}", group=stated))
    assert "shares of BBB: stated none, computed 100" in problems(tmp_path)
