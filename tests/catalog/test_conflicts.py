"""A record that disagrees with itself is an error. One that disagrees with the memo before it has a conflict."""

import pytest
from market import market
from rendering import render, text_of

from adjustbook.catalog.loading import load_all
from adjustbook.records.folder import read_folder
from helpers import RECORDS, problems, record, run, save

SPIN_OFF = record("{type: distribution, of: AAA, shares: {BBB: 0.5}}")  # 100 AAA and 50 BBB
REVERSE = record("{type: split, of: AAA, ratio: 1-for-30}")  # 3 AAA and a third
FIVE_PERCENT = record("{type: stock_dividend, of: AAA, percent: 5}")  # 105 AAA, and a multiplier of 105
DOLLAR = "{type: cash_dividend, of: AAA, amount: 1, method: add_cash}"
CUT = "{type: cash_dividend, of: AAA, amount: 2, method: reduce_strike}"
MERGER = "{type: merger, of: AAA, shares: {BBB: 2}}"
PAID = "{type: cash_in_lieu, of: AAA, price: 60}"
HUNDRED, THREE = "{shares: 100, of: AAA}", "{shares: 3, of: AAA}"


def later(*events, memo=900002, prints=None, group="", roots=None, **fields):
    """A memo on AAA1, a month after the one numbered before it. `prints` are the lines of its deliverable."""
    parts = filter(None, [group, prints is not None and f"stated: {{deliverable: [{prints}]}}"])
    day = f"2030-0{memo % 10}-02"
    return record(
        *events, memo=memo, date=day, roots=roots or {"AAA1": "AAA1"}, group=f"{{{', '.join(parts)}}}", **fields
    )


def catalog_of(folder, *records):
    return load_all(read_folder(save(folder, *records)))


def last(catalog, root="AAA1"):
    return catalog.names[root][-1].on(None)


def delivers(contract):
    return " + ".join(f"{x.amount} {x.of or 'dollars'}" for x in contract.terms.deliverable)


FORGETS = later(DOLLAR, prints=f"{HUNDRED}, {{cash: 100}}")
EXPIRATION = {"expiration": "2030-02-15"}
WITH_FEE = record(
    "{type: split, of: AAA, ratio: 1-for-8}",
    group="{stated: {deliverable: [{shares: 12, of: AAA}, {cash_in_lieu: 0.5, of: AAA, fee: 0.05}]}}",
)


@pytest.mark.parametrize(
    ("records", "earlier", "difference", "deliverable"),
    [
        pytest.param([SPIN_OFF, FORGETS], 900001, "left 50 BBB shares", "100 AAA + 100 dollars", id="a lost line"),
        pytest.param(
            [SPIN_OFF, FORGETS | {"follows": ["900001"]}], 900001, "left 50 BBB shares", "100 AAA + 100 dollars",
            id="also where it cites the memo",
        ),
        pytest.param(
            [SPIN_OFF, later(CUT, prints=f"{HUNDRED}, {{shares: 5, of: BBB}}")],
            900001, "50 BBB shares, and #900002 starts from 5 BBB", "100 AAA + 5 BBB",
            id="a line that its event does not touch",
        ),
        pytest.param(
            [REVERSE, later(MERGER, group="before: {deliverable: [{shares: 4, of: AAA}]}", follows=["900001"])],
            900001, "starts from 4 AAA shares", "8 BBB",
            id="another before",
        ),
        pytest.param(
            [REVERSE, later(DOLLAR, group="before_unknown: true", prints="{shares: 7, of: AAA}, {cash: 7}")],
            900001, "does not lead to #900002", "7 AAA + 7 dollars",
            id="an unknown start",
        ),
        pytest.param(
            [SPIN_OFF, later(prints=HUNDRED)], 900001, "left 50 BBB shares", "100 AAA", id="no event, and a line less"
        ),
        pytest.param(
            [REVERSE, later(prints=f"{THREE}, {{cash_in_lieu: 0.5, of: AAA}}", **EXPIRATION)],
            900001, "cash in lieu of 1/3 AAA share", "3 AAA + 1/2 AAA",
            id="an expiration memo with another fraction",
        ),
        pytest.param(
            [WITH_FEE, later(prints="{shares: 12, of: AAA}, {cash_in_lieu: 0.5, of: AAA, fee: 5}", **EXPIRATION)],
            900001, "less a fee of $0.05", "12 AAA + 1/2 AAA",
            id="or another fee",
        ),
        pytest.param(
            [FIVE_PERCENT, later("{type: merger, of: AAA, cash: 9}"), later(MERGER, memo=900003, follows=["900001"])],
            900002, "$945.00 cash", "210 BBB",  # 105 x $9, and 105 x 2
            id="a memo in between that nothing cites",
        ),
        pytest.param(
            [FIVE_PERCENT, later(DOLLAR),
             later(MERGER, memo=900003, follows=["900002"], prints="{shares: 200, of: BBB}, {cash: 100}")],
            900002, "105 AAA shares", "200 BBB + 100 dollars",
            id="a chain of citations that starts from 100 shares",
        ),
        pytest.param(
            [SPIN_OFF, FORGETS, later(CUT, memo=900003)], 900001, "left 50 BBB shares", "100 AAA + 100 dollars",
            id="terms computed from those in conflict",
        ),
    ],
)  # fmt: skip
def test_a_conflict_opens_with_the_printed_terms(records, earlier, difference, deliverable, tmp_path):
    catalog = catalog_of(tmp_path, *records)
    [conflict] = last(catalog).conflicts
    assert (conflict.earlier, delivers(last(catalog))) == (earlier, deliverable)
    assert difference in conflict.text
    assert list(catalog.conflicts) == [conflict]
    assert catalog.memos[900001][0].conflicts == ()


@pytest.mark.parametrize(
    "records",
    [
        [SPIN_OFF, later(DOLLAR, prints=f"{HUNDRED}, {{shares: 50, of: BBB}}, {{cash: 100}}")],
        [REVERSE, later(prints=f"{THREE}, {{cash_in_lieu: 0.3333, of: AAA}}", **EXPIRATION)],
        [REVERSE, later(prints=f"{THREE}, {{cash: 20}}", **EXPIRATION)],
        [WITH_FEE, later(prints="{shares: 12, of: AAA}, {cash_in_lieu: 0.5, of: AAA}", **EXPIRATION)],
        [REVERSE, later(PAID, group=f"before: {{deliverable: [{THREE}, {{cash_in_lieu: 0.3333, of: AAA}}]}}")],
        [SPIN_OFF, later(prints="{shares: 20, of: CCC}")],  # an event that the record does not describe
        [SPIN_OFF, later(prints=HUNDRED, follows=["900001"], group="departs: The court cancelled BBB.")],
    ],
)
def test_memos_that_agree_have_no_conflict(records, tmp_path):
    assert catalog_of(tmp_path, *records).conflicts == {}


def test_a_made_up_market_has_no_conflict(tmp_path):
    assert catalog_of(tmp_path, *(x for company in market(3, 25) for x in company.records)).conflicts == {}


@pytest.mark.parametrize(
    ("records", "message"),
    [
        ([SPIN_OFF, later(DOLLAR, prints=f"{HUNDRED}, {{shares: 50, of: BBB}}, {{cash: 10}}")], "computed 100"),
        ([SPIN_OFF, later(DOLLAR, prints=f"{HUNDRED}, {{cash: 10}}")], "stated 10, computed 100"),
        ([FIVE_PERCENT, later(MERGER, prints="{shares: 211, of: BBB}")], "stated 211, computed 210"),
        ([REVERSE, later(MERGER, group=f"before: {{deliverable: [{HUNDRED}]}}", prints="{shares: 6, of: BBB}")],
         "stated 6, computed 200"),
        ([WITH_FEE, later(CUT, prints="{shares: 12, of: AAA}, {cash_in_lieu: 0.5, of: AAA, fee: 5}, {cash: 1}",
                          group="before: {deliverable: [{shares: 12, of: AAA}, "
                                "{cash_in_lieu: 0.5, of: AAA, fee: 0.05}]}")],
         "fee: stated 5.00, but it was 0.05 before"),
    ],
)  # fmt: skip
def test_a_record_that_disagrees_with_itself_is_an_error(records, message, tmp_path):
    assert message in problems(save(tmp_path, *records))


def test_check_shows_a_conflict_and_only_a_strict_one_fails(tmp_path):
    save(tmp_path, SPIN_OFF, FORGETS)
    plain, strict = (run("check", *flags, "--adjustments", tmp_path) for flags in ([], ["--strict"]))
    assert (plain.exit_code, plain.stdout, strict.exit_code) == (0, "2 records checked, no errors, 1 conflict.\n", 1)
    for result in (plain, strict):
        assert result.stderr.startswith(f"{tmp_path / '900002.yaml'}:")
        assert "conflict: Memos #900001 and #900002 disagree" in result.stderr


def test_the_shipped_records_pass_a_strict_check():
    result = run("check", "--strict", "--adjustments", RECORDS)
    assert (result.exit_code, result.stderr) == (0, "")


BOTH = {"AAA": "AAA2", "AAA1": "AAA1"}


def test_figures_that_fit_one_root_of_a_group_are_not_given_to_the_other(tmp_path):
    catalog = catalog_of(tmp_path, SPIN_OFF, later(DOLLAR, roots=BOTH, prints=f"{HUNDRED}, {{cash: 100}}"))
    assert (delivers(last(catalog, "AAA2")), last(catalog, "AAA2").conflicts) == ("100 AAA + 100 dollars", ())
    assert delivers(last(catalog)) == "100 AAA + 50 BBB + 100 dollars"
    assert "gives AAA1 the same terms as AAA2" in last(catalog).conflicts[0].text


def test_a_formula_is_checked_for_the_root_that_it_names(tmp_path):
    def memo(formula):
        return later(DOLLAR, roots=BOTH, group=f"stated: {{formulas: ['AAA1 = {formula}']}}")

    assert catalog_of(tmp_path, SPIN_OFF, memo("AAA + 0.5 (BBB) + 1.00")).conflicts == {}
    assert "computed AAA1 = AAA + 0.50 (BBB) + 1.00" in problems(save(tmp_path, memo("AAA + 0.5 (BBB) + 7.00")))


def test_a_follow_up_may_take_a_whole_group_to_have_had_the_same_terms(tmp_path):
    """Release 919ab69 opened this, with 25 shares for both roots of the second memo."""
    catalog = catalog_of(
        tmp_path,
        record("{type: split, of: AAA, ratio: 1-for-4}"),
        later("{type: stock_dividend, of: AAA, percent: 5}", roots=BOTH, follows=["900001"]),
        later(PAID, memo=900003, roots={"AAA2": "AAA2"}, follows=["900002"]),
    )
    contract = last(catalog, "AAA2")
    # 25 x 1.05 = 26.25, and 0.25 x $60
    assert (delivers(contract), [x.earlier for x in contract.conflicts]) == ("26 AAA + 15 dollars", [900002])


@pytest.mark.parametrize(
    ("dividends", "cash"), [(["0.12345"], "12.35"), (["0.12345"], "12.345"), (["0.12345"] * 2, "24.69")]
)
def test_cash_may_be_printed_to_the_cent_or_unrounded(dividends, cash, tmp_path):
    *earlier, final = (f"{{type: cash_dividend, of: AAA, amount: {x}, method: add_cash}}" for x in dividends)
    roots = {"AAA1" if earlier else "AAA": "AAA1"}
    records = [*map(record, earlier), later(final, roots=roots, prints=f"{HUNDRED}, {{cash: {cash}}}")]
    catalog = catalog_of(tmp_path, *records)
    assert (float(last(catalog).terms.deliverable.lines[1].amount), catalog.conflicts) == (float(cash), {})


def test_a_page_does_not_claim_a_fee_that_was_only_copied(tmp_path):
    repeated = later(CUT, prints="{shares: 12, of: AAA}, {cash_in_lieu: 0.5, of: AAA, fee: 0.05}")
    book = render(tmp_path, [WITH_FEE, repeated])
    assert "Not checked: the fee of $0.05 on the fraction of AAA" in text_of(book, "memos/900001")
    assert "Not checked: the fee" not in text_of(book, "memos/900002")


@pytest.mark.parametrize(
    ("follow_up", "automatic"),
    [
        (later(CUT), False),
        (later(prints="{shares: 100, of: AAA}, {shares: 50, of: BBB}", follows=["900001"]), False),
        (FORGETS, False),
        (SPIN_OFF | {"memo": "900002", "date": "2030-01-05", "status": "update"}, False),
        (SPIN_OFF | {"memo": "900002", "date": "2030-01-05", "replaces": ["900001"]}, False),
        (later(CUT, group="automatic_exercise: true"), True),
    ],
)
def test_a_removal_from_automatic_exercise_carries_over(follow_up, automatic, tmp_path):
    removed = record("{type: distribution, of: AAA, shares: {BBB: 0.5}}", group="{automatic_exercise: false}")
    contract = last(catalog_of(tmp_path, removed, follow_up))
    assert (contract.record.memo, contract.automatic_exercise) == (900002, automatic)
