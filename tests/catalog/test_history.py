"""Memos in a row: what a name means on a date, and what cannot be replayed."""

import pytest

from helpers import ask, problems, record, run, save

REVERSE = record("{type: split, of: AAA, ratio: 1-for-30}")


def later(event, memo=900002, date="2030-02-01", follows=("900001",), roots=None, **fields):
    return record(event, memo=memo, date=date, follows=list(follows), roots=roots or {"AAA1": "AAA1"}, **fields)


SETTLED = later("{type: cash_in_lieu, of: AAA, price: 60}")
MERGED = later("{type: merger, of: AAA, shares: {BBB: 2}}", 900003, "2030-06-01", ["900002"], {"AAA1": "BBB1"})


@pytest.mark.parametrize(
    ("question", "memo", "formula"),
    [
        (["AAA1", "--on", "2030-01-31"], 900001, "AAA1 = 0.033333 (AAA)"),
        (["aaa1", "--on", "2030-02-01"], 900002, "AAA1 = 0.03 (AAA) + 0.20"),  # 1/3 x $60, not 0.3333 x $60
        (["AAA"], 900003, "BBB1 = 0.06 (BBB) + 0.20"),
        (["#900001"], 900001, "AAA1 = 0.033333 (AAA)"),
        (["AAA1  300315C00005000"], 900002, "AAA1 = 0.03 (AAA) + 0.20"),
    ],
)
def test_terms_by_name_and_date(question, memo, formula, tmp_path):
    terms = ask(save(tmp_path, REVERSE, SETTLED, MERGED), "show", *question)
    assert (terms["memo"], terms["formula"]["text"]) == (memo, formula)


def test_notices(tmp_path):
    save(tmp_path, REVERSE, SETTLED, MERGED)
    assert ask(tmp_path, "show", "AAA")["notices"] == ["The option symbol AAA became BBB1."]
    assert "900003" in " ".join(ask(tmp_path, "show", "900001")["notices"])
    assert ask(tmp_path, "show", "BBB1")["notices"] == []


def test_a_reused_root_has_separate_lives(tmp_path):
    save(tmp_path, REVERSE, record("{type: split, of: AAA, ratio: 1-for-4}", memo=900009, date="2040-01-02"))
    terms = ask(tmp_path, "show", "AAA1")
    assert (terms["deliverable"], "900001" in " ".join(terms["notices"])) == ([{"shares": "25", "of": "AAA"}], True)
    assert ask(tmp_path, "show", "AAA1", "--on", "2035-01-01")["memo"] == 900001


def test_an_anticipated_memo_changes_nothing(tmp_path):
    save(tmp_path, REVERSE, later("{type: merger, of: AAA, cash: 9}", status="anticipated"))
    assert ask(tmp_path, "show", "AAA1")["memo"] == 900001
    own = ask(tmp_path, "show", "900002")
    assert (own["status"], "anticipated" in " ".join(own["notices"]).lower()) == ("anticipated", True)


def test_a_replacement_stands_in_for_the_memo_it_replaces(tmp_path):
    corrected = record("{type: split, of: AAA, ratio: 1-for-40}", memo=900005, date="2030-01-03", replaces=["900001"])
    terms = ask(save(tmp_path, REVERSE, corrected, SETTLED), "show", "AAA1")
    assert terms["deliverable"] == [{"shares": "2", "of": "AAA"}, {"cash": "30.00"}]  # 100 / 40 = 2.5; 0.5 x $60


@pytest.mark.parametrize(
    ("records", "message"),
    [
        ([REVERSE | {"follows": ["900002"]}, SETTLED], "in a cycle"),
        ([SETTLED], "memo 900001, which is not in the catalog"),
        ([REVERSE, later("{type: removal, of: BBB}")], "does not hold BBB"),
        ([REVERSE, SETTLED, later("{type: cash_in_lieu, of: AAA, price: 1}", 900003, follows=["900002"])], "pending"),
        ([REVERSE, later("{type: removal, of: AAA}", date="2029-01-01")], "after this memo"),
    ],
)  # fmt: skip
def test_refusals(records, message, tmp_path):
    assert message in problems(save(tmp_path, *records))


def shares(count, ticker="AAA"):
    return {"shares": str(count), "of": ticker}


SPIN_OFF = record("{type: distribution, of: AAA, shares: {BBB: 0.5}}", effective="2030-01-20")
UNEVEN = record("{type: split, of: AAA, ratio: 3-for-2}")
CUT = "{type: cash_dividend, of: AAA, amount: 2, method: reduce_strike}"
SPLIT = record("{type: split, of: AAA, ratio: 2-for-1}", roots={"AAA": "AAA"})
MORE = "{type: distribution, of: AAA, shares: {BBB: 0.1}}"
UPDATE = {"memo": 900002, "date": "2030-01-10", "effective": "2030-01-20", "status": "update"}


@pytest.mark.parametrize(
    ("records", "question", "expected"),
    [
        pytest.param(
            [SPIN_OFF, record("{type: distribution, of: AAA, shares: {BBB: 0.25}}", **UPDATE)],
            ["AAA1"], {"memo": 900002, "deliverable": [shares(100), shares(25, "BBB")]},
            id="an update that cites no memo wins",
        ),
        pytest.param(
            [record(CUT, roots={"AAA": "AAA"}, effective="2030-01-20"), record(CUT, roots={"AAA": "AAA"}, **UPDATE)],
            ["AAA", "--old-strike", 50], {"new_strike": "48.00"},
            id="and is applied once",
        ),
        pytest.param(
            [SPLIT, SPLIT | {"memo": "900002", "date": "2030-01-25", "status": "update"}],
            ["AAA", "--old-strike", 50], {"new_strike": "25.00"},
            id="also weeks later, where the event does not recur",
        ),
        pytest.param(
            [
                record(CUT, roots={"AAA": "AAA"}, memo=900000, status="anticipated"),
                record(CUT, roots={"AAA": "AAA"}, effective="2030-01-20", replaces=["900000"]),
                record(CUT, roots={"AAA": "AAA"}, replaces=["900000"], **UPDATE),
            ],
            ["AAA", "--old-strike", 50], {"new_strike": "48.00"},
            id="and where it cites only the anticipated memo",
        ),
        pytest.param(
            [SPIN_OFF, record(MORE, roots={"AAA": "AAA2", "AAA1": "AAA1"}, **UPDATE | {"effective": "2030-01-27"})],
            ["AAA1"], {"deliverable": [shares(100), shares(60, "BBB")]},
            id="an update that adjusts the new root is about a later event",
        ),
        pytest.param(
            [
                record("{type: merger, of: AAA, cash: 9}", roots={"AAA": "AAA"}, group="{accelerated: 2030-03-15}"),
                record("{type: merger, of: AAA, cash: 10}", roots={"AAA": "AAA"}, **UPDATE),
            ],
            ["AAA"], {"deliverable": [{"cash": "1000.00"}], "accelerated": "2030-03-15"},
            id="an update keeps the accelerated date",
        ),
        pytest.param(
            [UNEVEN, later("{type: distribution, of: AAA, shares: {BBB: 1}}")],
            ["AAA1"], {"multiplier": "150", "deliverable": [shares(150), shares(150, "BBB")]},
            id="a multiplier carries over",
        ),
        pytest.param(
            [
                record("{type: merger, of: AAA, cash: 9}", roots={"AAA": "AAA"}, group="{accelerated: 2030-03-15}"),
                record(memo=900002, date="2030-01-09", follows=["900001"], roots={"AAA": "AAA"},
                       group="{stated: {deliverable: [{cash: 900}]}}"),
            ],
            ["AAA"], {"memo": 900002, "accelerated": "2030-03-15"},
            id="so does an accelerated date",
        ),
        pytest.param(
            [UNEVEN, later("{type: split, of: AAA, ratio: 1-for-5}", follows=())],
            ["AAA1"], {"deliverable": [shares(30)]},  # 150 / 5
            id="a root starts from its latest terms without follows",
        ),
        pytest.param(
            [REVERSE, SETTLED, later("{type: removal, of: AAA}", 900003, "2030-03-01")],
            ["AAA1"], {"deliverable": [{"cash": "20.00"}]},  # 1/3 x $60
            id="and when follows names an older memo",
        ),
        pytest.param(
            [SPIN_OFF, later(CUT, roots={"AAA": "AAA", "AAA1": "AAA1"})],
            ["900002", "--root", "AAA"], {"deliverable": [shares(100)]},
            id="a standard root does not take its neighbour's terms",
        ),
        pytest.param(
            [UNEVEN, later(CUT)],
            ["AAA", "--old-strike", 90], {"new_strike": "58.00"},  # 90 / 1.5 - 2
            id="an old strike goes through every memo",
        ),
        pytest.param(
            [record("{type: cash_dividend, of: AAA, amount: 0.12345, method: add_cash}")],
            ["AAA1"], {"deliverable": [shares(100), {"cash": "12.35"}]},
            id="cash is to the cent",
        ),
        pytest.param([REVERSE], ["AAA1"], {"delayed": "cash", "accelerated": False}, id="a pending fraction is late"),
        pytest.param(
            [record("{type: merger, of: AAA, cash: 9}")], ["AAA1"], {"accelerated": True}, id="all cash accelerates"
        ),
    ],
)  # fmt: skip
def test_what_a_history_leaves(records, question, expected, tmp_path):
    terms = ask(save(tmp_path, *records), "show", *question)
    assert {key: terms[key] for key in expected} == expected


def test_a_duplicate_names_both_files(tmp_path):
    save(tmp_path / "a", REVERSE)
    report = problems(save(tmp_path / "b", REVERSE).parent)
    assert all(part in report for part in ("duplicate", "a/900001.yaml", "b/900001.yaml"))


@pytest.mark.parametrize("question", [["ZZZ"], ["123"], ["AAA1", "--on", "2029-12-31"], ["a b c"]])
def test_nothing_found(question, tmp_path):
    result = run("show", *question, "--adjustments", save(tmp_path, REVERSE))
    assert (result.exit_code, result.stdout, bool(result.stderr)) == (1, "", True)
