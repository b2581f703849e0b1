"""A link that a record does not cite is guessed, and `check` gives the line that settles it."""

from fractions import Fraction

import pytest
from market import market

from adjustbook.catalog.loading import load_all
from adjustbook.records.folder import read_folder
from helpers import problems, record, run, save


def dividend(amount, memo, date, effective, roots=None, **fields):
    event = f"{{type: cash_dividend, of: AAA, amount: {amount}, method: reduce_strike}}"
    return record(event, memo=memo, date=date, effective=effective, roots=roots or {"AAA": "AAA"}, **fields)


def catalog_of(folder, *records):
    return load_all(read_folder(save(folder, *records)))


def in_force(catalog):
    changes = (x for groups in catalog.memos.values() for group in groups for x in group.root_changes)
    return {(x.record.memo, x.old, x.new, x.adjustment.final.terms) for x in changes if catalog.in_force(x)}


def settled(records, guesses):
    lines = {str(guess.memo): {} for guess in guesses}
    for guess in guesses:
        lines[str(guess.memo)][guess.field] = list(map(str, guess.memos))
    return [x | lines.get(x["memo"], {}) for x in records]


FIRST = dividend(2, 900001, "2030-01-02", "2030-01-10")
UPDATE = dividend(3, 900002, "2030-01-05", "2030-01-10", status="update")
CASH = "{type: merger, of: AAA, cash: 9}"


@pytest.mark.parametrize(
    ("records", "line"),
    [
        ([FIRST, UPDATE], "replaces: [900001]"),
        (
            [dividend(2, 900001, "2030-01-02", "2030-01-10", {"AAA": "AAA", "AAA1": "AAA1"}), UPDATE],
            "updates: [900001]",
        ),
        ([FIRST, UPDATE, dividend(1, 900003, "2030-03-01", "2030-03-10", follows=["900001"])], "updates: [900001]"),
        ([record(CASH, status="anticipated"), record(CASH, memo=900002, date="2030-02-01")], "replaces: [900001]"),
    ],
)
def test_the_line_that_check_gives_settles_the_guess(records, line, tmp_path):
    guessed = catalog_of(tmp_path, *records)
    plain, strict = (run("check", *flags, "--adjustments", tmp_path) for flags in ([], ["--strict"]))
    assert (plain.exit_code, strict.exit_code) == (0, 1)
    assert plain.stderr.startswith(f"{tmp_path / '900002.yaml'}:")
    assert f"write `{line}`" in plain.stderr
    assert in_force(catalog_of(tmp_path, *settled(records, guessed.guesses))) == in_force(guessed)
    assert run("check", "--strict", "--adjustments", tmp_path).exit_code == 0


def test_settling_every_guess_of_a_market_changes_no_terms(tmp_path):
    records = [x for company in market(5, 25) for x in company.records]
    guessed = catalog_of(tmp_path, *records)
    assert {x.memo for x in guessed.guesses} == {int(x["memo"]) for x in records if x.get("status") == "update"}
    cited = catalog_of(tmp_path, *settled(records, guessed.guesses))
    assert (in_force(cited), cited.guesses) == (in_force(guessed), [])


@pytest.mark.parametrize(
    ("second", "cuts"),
    [
        (dividend(3, 900002, "2030-01-15", "2030-01-20", status="update"), [2, 3]),
        (dividend(3, 900002, "2030-01-15", "2030-01-10", status="update"), [3]),  # the same date
        (dividend(3, 900002, "2030-01-08", "2030-01-20", status="update"), [3]),  # posted before the first took effect
        (dividend(2, 900002, "2030-01-15", "2030-01-20", status="update"), [2]),  # the same amount
        (dividend(2, 900002, "2030-01-15", "2030-01-20", status="update", follows=["900001"]), [2, 2]),
        (dividend(3, 900002, "2030-01-15", "2030-01-20", status="update", replaces=["900001"]), [3]),
    ],
)
def test_whether_an_update_is_another_dividend(second, cuts, tmp_path):
    catalog = catalog_of(tmp_path, FIRST, second)
    found = [x.adjustment.final.strike.reduction for x in catalog.names["AAA"] if catalog.in_force(x)]
    assert found == list(map(Fraction, cuts))


def test_no_guess_runs_against_a_citation(tmp_path):
    misdated = dividend(3, 900003, "2030-01-04", "2030-01-10", follows=["900002"])
    assert catalog_of(tmp_path, UPDATE, misdated).guesses == []


def test_updates_must_name_a_memo_on_the_same_root(tmp_path):
    other = record("{type: removal, of: BBB}", memo=900002, roots={"BBB": "BBB"}, updates=["900001"])
    assert "updates: memo 900001 must be an earlier memo on one of these roots" in problems(
        save(tmp_path, FIRST, other)
    )
