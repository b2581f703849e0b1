"""Each kind of event and header, in several made-up wordings. The deliverables follow from the prose."""

# ruff: noqa: E501  (a table is easier to read with one wording on a line)

from pathlib import Path

import pytest

from helpers import as_text, ask, run

AAA, BBB = "Alder Mills, Inc. (AAA) Common Shares", "Birch Paper Corp. (BBB) Common Shares"
HEADER = "Subject: Alder Mills, Inc. - Contract Adjustment\nOption Symbol: AAA\nNew Symbol: AAA1\nDate: 5/2/31"
TERMS = "Effective Date: May 2, 2031\nOption Symbol: AAA changes to AAA1"
ANNOUNCED = "Alder Mills, Inc. (AAA) has announced"
REVERSE = f"{ANNOUNCED} a 1-for-4 reverse stock split."
CONVERTED = "Each existing Alder Mills, Inc. (AAA) Common Share will be converted into the right to receive"


def memo(prose=REVERSE, lines=(f"25 {AAA}",), header=HEADER, terms=TERMS, number=900301, written="May 1, 2031"):
    listed = lines[0] if len(lines) == 1 else "\n".join(f"{n}) {line}" for n, line in enumerate(lines, 1))
    path = Path(f"{number}.txt")
    path.write_text(
        f"#{number}\nDate: {written}\n{header}\nContract Adjustment\n{terms}\nNew Multiplier: 100\n"
        f"New Deliverable Per Contract: {listed}\nBackground\n{prose}\n",
        encoding="utf-8",
    )
    return path


def imported(path):
    result = run("import", path)
    (written,) = Path("adjustments").rglob(f"{path.stem}*")
    assert result.exit_code == 0, written.read_text(encoding="utf-8")
    return as_text(written.read_text(encoding="utf-8"))


def drafted(path):
    assert run("import", path).exit_code == 1
    (draft,) = Path("adjustments").rglob(f"{path.stem}*")
    assert draft.name.endswith(".draft.yaml")
    return draft.read_text(encoding="utf-8")


SPLIT = "{type: split, of: AAA, ratio: 1-for-4}"
SPIN = "{type: distribution, of: AAA, shares: {BBB: 0.4}}"
RATIO = "a distribution of Birch Paper Corp. (BBB). The ratio is 0.4 BBB Common Share for each"
BOTH = f"{ANNOUNCED} a 1-for-4 reverse stock split and {RATIO}"


@pytest.mark.parametrize(
    ("prose", "shares"),
    [
        (f"{BOTH} AAA share held prior to the reverse stock split.", 40),
        (f"{BOTH} AAA share held immediately before the reverse split.", 40),
        (f"{BOTH} pre-split AAA share.", 40),
        (f"{BOTH} AAA share (on a pre-reverse split basis).", 40),
        (f"{BOTH} AAA share, without giving effect to the reverse split.", 40),
        (f"{BOTH} AAA share. The reverse split will occur immediately after the distribution.", 40),
        (f"{BOTH} AAA share. The distribution will take place before the reverse split.", 40),
        (f"{BOTH} AAA share. The ratio applies to shares held before the reverse split.", 40),
        (f"{BOTH} AAA share held prior to the effectiveness of the reverse split.", 40),
        (f"{BOTH} old AAA share.", 40),
        (f"{ANNOUNCED} {RATIO} AAA share. Then AAA will effect a 1-for-4 reverse split.", 40),
        (f"{BOTH} AAA share held after the reverse stock split.", 10),
        (f"{BOTH} post-split AAA share.", 10),
        (f"{ANNOUNCED} {RATIO} AAA share held after the 1-for-4 reverse split.", 10),
        (f"{ANNOUNCED} {RATIO} AAA share. Immediately prior to the distribution, AAA will effect a 1-for-4 reverse split.", 10),
    ],
)  # fmt: skip
def test_a_ratio_is_applied_on_the_side_of_the_split_that_the_memo_names(prose, shares):
    events = imported(memo(prose, [f"25 {AAA}", f"{shares} {BBB}"]))["events"]
    assert events == as_text(f"[{SPIN}, {SPLIT}]" if shares == 40 else f"[{SPLIT}, {SPIN}]")
    assert "CHECK" in drafted(memo(prose, [f"25 {AAA}", f"{50 - shares} {BBB}"], number=900302))


def test_a_dividend_on_shares_held_before_the_split():
    prose = f"{REVERSE} It has also declared a special cash dividend of $0.50 per pre-split AAA share."
    events = imported(memo(prose, [f"25 {AAA}", "$50.00 Cash ($0.50 x 100)"]))["events"]
    assert [event["type"] for event in events] == ["cash_dividend", "split"]


@pytest.mark.parametrize(
    "line",
    [
        "Approximately $42.00 Cash (approximately $0.42 x 100)",
        "$42.00 Cash (Approximately $0.42 per share x 100), less withholdings, if any",
        "Approximately $42.00 Cash (100 x approx. $0.42)",
        "Approximately $42.00 Cash (~$0.42 x 100)",
        "Approximately $42.00 Cash (approximately $0.42 per ADS x 100 ADSs)",
        "Approximately $42.00 Cash (approximately US$0.42 x 100)",
        "Approximately $42.00 Cash ($0.42 (approximately) x 100)",
        "Approximately $42.00 Cash (approximately $0.40 + approximately $41.60)",
    ],
)
def test_approximate_working(line):
    prose = f"{ANNOUNCED} a Special Cash Dividend of approximately $0.42 per AAA Common Share."
    (contract,) = imported(memo(prose, [f"100 {AAA}", line]))["contracts"]
    assert contract["stated"]["deliverable"][1] == {"cash": "42.00", "approximate": "true"}
    assert "???" in drafted(memo(prose, [f"100 {AAA}", line.replace("0.4", "0.5")], number=900302))


CASH = "{type: merger, of: AAA, cash: 12.50}"
STOCK = "{type: merger, of: AAA, shares: {BBB: 0.7625}}"
DROPPED = "{type: merger, of: AAA, shares: {BBB: 0.7625}, fractions: dropped}"
OPEN = "{type: merger, of: AAA, undetermined: true}"
MIXED = "{type: merger, of: AAA, shares: {BBB: 0.8}, cash: 6.00}"
FOR_STOCK = f"{CONVERTED} 0.7625 {BBB}"
WITH_FRACTION = [f"76 {BBB}", "Cash in lieu of 0.25 fractional BBB shares"]
ELECT = (
    "In the merger, holders of Alder Mills, Inc. (AAA) may elect $30.00 cash or 1.0 BBB share, subject to proration."
)
PRORATED = [f"80 {BBB}", "$600.00 Cash"]


@pytest.mark.parametrize(
    ("prose", "lines", "events"),
    [
        # A contingent value right
        (f"{CONVERTED} $12.50 cash, plus one non-transferable Contingent Value Right (CVR).", ["$1,250.00 Cash"], CASH),
        (f"{CONVERTED} $12.50 net cash per share and one CVR, worth up to $3.00.", ["$1,250.00 Cash"], CASH),
        (f"{CONVERTED} one contingent value right and $12.50 in cash.", ["$1,250.00 Cash"], CASH),
        (f"{CONVERTED} (i) $12.50 in cash and (ii) one contractual contingent value right.", ["$1,250.00 Cash"], CASH),
        (f"{CONVERTED} $12.50 cash. Note: A CVR that may pay $3.00 is not included.", ["$1,250.00 Cash"], CASH),
        (f"{REVERSE} A distribution of one CVR for each AAA share will not be added to the deliverable.", [f"25 {AAA}"], SPLIT),
        (f"{REVERSE} Holders get one non-transferable right for each AAA share, a CVR, in a distribution.", [f"25 {AAA}"], SPLIT),
        (f"{REVERSE} The option is not adjusted for the contingent value rights.", [f"25 {AAA}"], SPLIT),
        (
            f"{CONVERTED} $12.50 Cash and one tradeable Contingent Value Right (CVR).",
            ["100 Birch Paper Corp. (BBB RT) Contingent Value Rights", "$1,250.00 Cash"],
            "{type: merger, of: AAA, shares: {BBB RT: 1}, cash: 12.50}",
        ),
        # Fractions
        (f"{FOR_STOCK}. Cash will be paid in lieu of fractional shares.", WITH_FRACTION, STOCK),
        (f"{FOR_STOCK}. No fractional shares will be issued. Cash will be paid instead.", WITH_FRACTION, STOCK),
        (f"{FOR_STOCK}. Fractional shares will be rounded down, and cash paid for them.", WITH_FRACTION, STOCK),
        (f"{FOR_STOCK}. Fractional shares will be rounded down. Cash will be paid for the rest.", WITH_FRACTION, STOCK),
        (f"{FOR_STOCK}. No cash will be paid in lieu of fractional shares.", [f"76 {BBB}"], DROPPED),
        (f"{FOR_STOCK}. Fractional shares will be dropped.", [f"76 {BBB}"], DROPPED),
        (f"{FOR_STOCK}, rounded down to the nearest whole share.", [f"76 {BBB}"], DROPPED),
        (f"{FOR_STOCK}, with no cash in lieu of fractional shares.", [f"76 {BBB}"], DROPPED),
        (f"{FOR_STOCK}. Cash will not be paid in lieu of fractional BBB shares.", [f"76 {BBB}"], DROPPED),
        (f"{FOR_STOCK}. Fractions will be cancelled without compensation.", [f"76 {BBB}"], DROPPED),
        (f"{FOR_STOCK}. No fractional shares will be issued. No cash will be paid for them.", [f"76 {BBB}"], DROPPED),
        (f"{FOR_STOCK}. Neither fractional shares nor cash in lieu will be paid.", [f"76 {BBB}"], DROPPED),
        (f"{FOR_STOCK}. Fractional shares will be rounded down; there is no cash in lieu.", [f"76 {BBB}"], DROPPED),
        (f"{FOR_STOCK}.", [f"76 {BBB}\nNo cash will be paid for fractional shares."], DROPPED),
        (f"{FOR_STOCK}.", [f"76 {BBB} (fractional shares are dropped)"], DROPPED),
        (
            f"{ANNOUNCED} a 1-for-15 reverse split. Fractional shares will be rounded down to a whole share.",
            [f"6 {AAA}"],
            "{type: split, of: AAA, ratio: 1-for-15, fractions: dropped}",
        ),
        # Elections
        (f"{ELECT} Non-electing holders will receive 0.8 BBB shares and $6.00 cash per share.", PRORATED, MIXED),
        (f"{ELECT} The non-electing consideration is $6.00 in cash plus 0.8 of a BBB share.", PRORATED, MIXED),
        (f"{ELECT} Holders who do not make an election get 0.8 {BBB} and $6.00 cash.", PRORATED, MIXED),
        (f"{ELECT} Each non-electing AAA share was converted into 0.8 BBB shares and $6.00 cash.", PRORATED, MIXED),
        (f"{ELECT} Shares for which no election is made will receive 0.8 BBB shares and $6.00 cash.", PRORATED, MIXED),
        (f"{ELECT} Non-electing shareholders will receive the Cash Consideration of $12.50 per share.", ["$1,250.00 Cash"], CASH),
        (f"{ELECT} Non-electing holders get $12.50 cash.", ["$1,250.00 Cash (the Non-Electing Consideration)"], CASH),
        # Terms that are not yet known
        (ELECT, ["To be determined"], OPEN),
        (ELECT, ["TBD"], OPEN),
        (ELECT, ["100 x the Non-Electing Merger Consideration"], OPEN),
        (ELECT, ["The merger consideration that accrues to non-electing holders of 100 AAA shares."], OPEN),
        (ELECT, ["Whatever a non-electing holder of 100 AAA Common Shares receives, to be determined"], OPEN),
        (ELECT, ["To be determined (the non-electing consideration for 100 AAA shares)"], OPEN),
        (ELECT, ["The deliverable has not yet been determined."], OPEN),
        (ELECT, ["The Non-Electing Merger Consideration (cash and/or BBB shares) for 100 AAA shares"], OPEN),
        (f"{CONVERTED} an amount that is not yet known.", [f"The consideration for 100 {AAA}, to be announced"], OPEN),
        # Other tellings of a merger
        ("Alder Mills, Inc. (AAA) has merged. AAA holders receive 0.7625 BBB shares for each AAA share.", WITH_FRACTION, STOCK),
        ("Alder Mills, Inc. (AAA) was acquired. Shareholders are entitled to receive $12.50 per share.", ["$1,250.00 Cash"], CASH),
    ],
)  # fmt: skip
def test_wording_gives_its_event(prose, lines, events):
    assert imported(memo(prose, lines)).get("events") == as_text(f"[{events}]")


def test_a_fraction_that_is_rounded_up():
    prose = f"{ANNOUNCED} a 1-for-15 reverse split. Fractional shares will be rounded up to a whole share."
    fields = imported(memo(prose, [f"7 {AAA}"]))
    assert (fields["events"][0]["fractions"], fields["contracts"][0].get("departs")) == ("rounded_up", None)
    assert ask("adjustments", "show", "AAA1")["deliverable"] == [{"shares": "7", "of": "AAA"}]
    assert "stated 8" in drafted(memo(prose, [f"8 {AAA}"], number=900302))


@pytest.mark.parametrize(
    ("prose", "lines", "reason"),
    [
        (f"{FOR_STOCK}.", [f"76 {BBB}"], "stated none, computed 0.25"),
        (f"{FOR_STOCK}. Fractions are dropped.", WITH_FRACTION, "stated 0.25, computed 0"),
        (f"{ELECT} Non-electing holders get 0.9 BBB shares and $6.00 cash.", PRORATED, "stated 80, computed 90"),
        (f"{CONVERTED} $5.00 cash and one CVR. The CVR is included in the deliverable.", ["$500.00 Cash"], "no line for"),
        (ELECT, ["200 x the Non-Electing Merger Consideration"], "stated 200, computed 100"),
        (ELECT, ["100 x the Non-Electing Merger Consideration plus $5.00"], "not understood"),
        ("Alder Mills, Inc. (AAA) has a plan.", ["To be determined"], "does not say what is undetermined"),
        ("The rate for Alder Mills, Inc. (AAA) is 0.75 BBB shares.", [f"57 {BBB}"], "not 100 times this"),
        ("The price for Alder Mills, Inc. (AAA) is $12.50 in cash.", ["$1,520.00 Cash"], "not 100 times this"),
        ("Alder Mills, Inc. (AAA) has a plan.", [f"76 {BBB}\nCash will be paid in lieu of 0.25 BBB."], "not understood"),
        (f"{REVERSE} Pricing AAA2 = 0.25 (AAA)", [f"25 {AAA}"], "AAA2"),
        (f"{CONVERTED} $5.00 cash. Series whose dates are after 5-16-2031 have their expiration dates advanced to 5-26-2031.", ["$500.00 Cash"], "two dates"),
        (f"The deliverable became 1) 25 {AAA} and 2) $90.00 Cash ($0.80 x 100).", [f"25 {AAA}"], "sum in brackets"),
        (f"{REVERSE} The ex-date is May 5, 2031.", [f"25 {AAA}"], "not the date of its terms"),
    ],
)  # fmt: skip
def test_doubt_gives_a_draft(prose, lines, reason):
    assert reason in drafted(memo(prose, lines))


@pytest.mark.parametrize("cites", [True, False])
def test_an_election_is_settled_by_a_later_memo(cites):
    imported(memo(f"{ELECT} OCC will delay settlement of the AAA1 deliverable.", ["To be determined"]))
    cited = "AAA options were adjusted on May 2, 2031 (See OCC Information Memo #900301). " * cites
    prose = f"{cited}For Alder Mills, Inc. (AAA), the non-electing consideration is 0.8 BBB shares plus $6.00 cash."
    header = "Subject: Adjusted Alder Mills, Inc. - Determination of Deliverable\nAdjusted Option Symbol: AAA1"
    assert imported(memo(prose, PRORATED, header, "", 900302, "May 9, 2031"))["events"] == as_text(f"[{MIXED}]")
    assert ask("adjustments", "show", "AAA1")["deliverable"] == [{"shares": "80", "of": "BBB"}, {"cash": "600.00"}]


@pytest.mark.parametrize(
    ("lines", "delayed"), [([f"76 {BBB}", "$5.00 Cash"], "none"), (WITH_FRACTION, "cash")], ids=["settled", "pending"]
)
def test_a_settlement_update_ends_a_delay(lines, delayed):
    header = "Subject: Adjusted Alder Mills, Inc. - Settlement Update\nAdjusted Option Symbol: AAA1"
    fields = imported(memo("Settlement of the BBB shares is no longer delayed.", lines, header, ""))
    assert (fields["status"], fields["contracts"][0]["delayed"]) == ("update", delayed)


def test_a_follow_up_whose_sentences_name_another_root():
    header = "Subject: Adjusted Alder Mills, Inc. - Settlement Update\nAdjusted Option Symbol: AAA2"
    assert "the header names AAA2" in drafted(memo("AAA1 options will now settle.", header=header, terms=""))


def changed_header(old, new):
    assert old in f"{HEADER}\n{TERMS}"
    return memo(header=HEADER.replace(old, new), terms=TERMS.replace(old, new))


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        ("Symbol: AAA\nNew Symbol:", "Symbol AAA\nNEW SYMBOL", None),
        ("Symbol: AAA changes", "Symbol AAA changes", None),
        ("Subject:", "Subject", None),
        ("Date: 5", "Date 5", None),
        ("Effective Date:", "Effective Date", None),
        ("Inc. - ", "Inc.- ", None),
        ("Inc. - ", "Inc. -", None),
        ("Inc. - ", "Inc. ", None),
        ("changes to", "changed to", None),
        ("changes to", "became", None),
        ("changes to", "has changed to", None),
        ("changes to", "will become", None),
        ("AAA\nNew Symbol: AAA1", "5/2/31 - AAA became AAA1", None),
        ("5/2/31", "5/2/31\n* * * Settlement Update * * *", "update"),
        ("5/2/31", "5/2/31 ***SETTLEMENT UPDATE***", "update"),
        ("Contract Adjustment", "Contract Adjustment/Settlement Update", "update"),
        ("Contract Adjustment", "Anticpated Adjustment", "anticipated"),
        ("- Contract Adjustment", "ANTICIAPTED REVERSE SPLIT", "anticipated"),
        *(("5/2/31", x, "anticipated") for x in ["???", "?", "TBD", "To be determined", "5/2/31 ???", "??/??/31"]),
        ("5/2/31", "??? (Election Deadline: 4/28/31)", "anticipated"),
        ("May 2, 2031", "To be announced", "anticipated"),
    ],
)
def test_header(old, new, status):
    fields = imported(changed_header(old, new))
    assert (fields["issuer"], fields.get("status")) == ("Alder Mills, Inc.", status)
    assert (fields["contracts"][0]["options"], fields["events"]) == ({"AAA": "AAA1"}, as_text(f"[{SPLIT}]"))


@pytest.mark.parametrize("root", ["To be determined", "TBD", "???", "TO BE DETERMINED", "To Be Announced", "(TBD)"])
def test_a_root_to_be_determined(root):
    assert "gives no new root" in drafted(changed_header("AAA1", root))
    header = HEADER.replace("AAA1", root).replace("5/2/31", "???")
    fields = imported(memo(header=header, terms=f"Option Symbol: AAA changes to {root}", number=900302))
    assert (fields["status"], fields["contracts"][0]["options"]) == ("anticipated", {"AAA": ""})


@pytest.mark.parametrize("topic", ["Reverse Split", "Contract Adjustment", "Cash Settlement", "Further Adjustment"])
def test_a_memo_with_no_date_at_all_is_not_final(topic):
    header = f"Subject: Alder Mills, Inc. - {topic}\nOption Symbol: AAA"
    assert "effective: ???" in drafted(memo(f"{CONVERTED} $5.00 cash.", ["$500.00 Cash"], header, terms=""))


def test_a_split_whose_ratio_is_not_read_is_no_merger():
    prose = f"{ANNOUNCED} a reverse split. {CONVERTED} 0.04 AAA shares."
    header = HEADER.replace("Contract Adjustment", "Reverse Split")
    assert "events" not in imported(memo(prose, [f"4 {AAA}"], header))
    assert "not 100 times this" in drafted(memo(prose, [f"5 {AAA}"], header, number=900302))


@pytest.mark.parametrize(("multiplier", "divisor"), [("233", "1.3333"), ("133", "1.4333")])
def test_an_uneven_split(multiplier, divisor):
    lines = [f"133 {AAA}", "Cash in lieu of approximately 0.3333 fractional AAA shares"]
    path = memo(f"{ANNOUNCED} a 4 for 3 stock split.", lines)
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace("Multiplier: 100", f"Multiplier: {multiplier}\nStrike Divisor: {divisor}"))
    assert "multiplier and the strike divisor disagree" in drafted(path)
    path.write_text(text.replace("Multiplier: 100", "Multiplier: 133\nStrike Divisor: 1.3333"))
    assert run("import", path).exit_code == 0


@pytest.mark.parametrize("word", ["PRICING", "CUSIP", "NSCC", "THE", "BACKGROUND", "OCC"])
def test_a_stray_word_is_no_root(word):
    terms = f"Effective Date:\nOption Symbol:\nMay 2, 2031\n{word}"
    draft = drafted(memo(header="Subject: Alder Mills, Inc. - Reverse Split", terms=terms))
    assert "options: ???" in draft
    assert f"{word}: {word}" not in draft


TWO_ROOTS = HEADER.replace("AAA1", "AAA2/AAA3").replace("AAA\n", "AAA/AAA1\n")
TWO_MOVES = "Effective Date: May 2, 2031\nOption Symbols: AAA changes to AAA2\nAAA1 changes to AAA3"


@pytest.mark.parametrize("prose", [REVERSE, f"{REVERSE} AAA1 was adjusted on May 1, 2030 (See Memo #900100)."])
def test_an_adjusted_root_with_unknown_terms_does_not_cost_the_standard_root_its_check(prose):
    fields = imported(memo(prose, lines=[f"AAA2: 25 {AAA}\nAAA3: 3 {AAA}"], header=TWO_ROOTS, terms=TWO_MOVES))
    assert (len(fields["events"]), [x.get("before_unknown") for x in fields["contracts"]]) == (1, [None, "true"])
    assert ask("adjustments", "show", "AAA3")["deliverable"] == [{"shares": "3", "of": "AAA"}]
    wrong = memo(prose, lines=[f"AAA2: 52 {AAA}\nAAA3: 3 {AAA}"], header=TWO_ROOTS, terms=TWO_MOVES, number=900300)
    assert "stated 52, computed 25" in drafted(wrong)


def test_an_adjusted_root_does_not_borrow_the_standard_deliverable():
    assert "entry under contracts: AAA1" in drafted(memo(header=TWO_ROOTS, terms=TWO_MOVES))
