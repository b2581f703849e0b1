"""choice.js and Python find the same contracts, notices and refusals for a symbol."""

import random
from collections import Counter

from market import any_question, market, with_later_memos

from adjustbook.answers.meanings import of_reading
from adjustbook.answers.notices import Notices, sentences
from adjustbook.answers.templates import Templates
from adjustbook.catalog.choice import NotFoundError, NotInCatalogError, by_symbol
from adjustbook.catalog.loading import load_all
from adjustbook.contracts.numbers import exact
from adjustbook.records.folder import read_folder
from adjustbook.settings import Settings
from helpers import record, run, save

ASK = """async (questions) => {
  const { readingsOf, NotInCatalog, Refusal } = await import(new URL("../assets/adjustbook/choice.js", location));
  const name = ({ contract }) => [contract.memo, contract.root, contract.start, contract.standard];
  const replies = [];
  for (const question of questions) {
    try {
      replies.push((await readingsOf(...question)).map((x) => [
        name(x), x.notices, x.done.map(name), x.ahead.map(name), x.multiplier, x.since, x.until, x.mayPredateMemo,
      ]));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      replies.push({ lacking: error instanceof NotInCatalog, message: error.message });
    }
  }
  return replies;
}"""


def text(day):
    return day and str(day)


def name(x):
    return [x.contract.record.memo, x.contract.root, str(x.contract.start), x.contract.standard]


def in_python(notices, root, expiry, seen, on):
    try:
        readings = by_symbol(notices.catalog, root, expiry, seen, on)
    except NotFoundError as error:
        # The site puts its own link to OCC beside the message.
        message = str(error).partition(", or search")[0]
        return {"lacking": isinstance(error, NotInCatalogError), "message": f"{message[0].upper()}{message[1:]}."}
    return [
        [
            name(x),
            sentences(of_reading(notices, x, expiry, on).notices),
            [*map(name, x.stages)],
            [*map(name, x.ahead)],
            x.period.multiplier and exact(x.period.multiplier),
            text(x.since),
            text(x.until),
            x.may_predate_memo,
        ]
        for x in readings
    ]


def test_seeded_questions_over_tickers_that_are_kept_given_up_and_reused(page, serve, tmp_path):
    rng = random.Random(3)
    histories = [with_later_memos(rng, company) for company in market(seed=5, companies=18)]
    # BBB1 and BBB have no memo in common, so they are published apart. 2BBB is a FLEX root.
    merger = record("{type: merger, of: AAA, shares: {BBB: 2}}", effective="2030-03-01", roots={"AAA": "BBB1"})
    roots, securities = {"BBB": "BBB", "2BBB": "2BBB"}, {"BBB": {"name": "Bbb Corp"}}
    split = record("{type: split, of: BBB, ratio: 2-for-1}", memo=900002, effective="2030-06-03", roots=roots)
    histories.append([split | {"securities": securities}, merger])
    folder = save(tmp_path / "records", *(x for records in histories for x in records))
    rendered = run("render", tmp_path / "book", "--adjustments", folder)
    assert rendered.exit_code == 0, rendered.stderr

    notices = Notices(Templates(Settings(folder, tmp_path / "absent")).words, load_all(read_folder(folder)))
    questions = [any_question(rng, records) for records in histories * 120]
    expected = [in_python(notices, *question) for question in questions]
    phrases = ("really BBB1", "really Z", "a different contract", "was replaced", "been reused", "start later")
    phrases += ("adjusted between", "Other OCC memos", "set the terms", "after this option expires", "OCC expected")
    tally = Counter(phrase for reply in map(str, expected) for phrase in phrases if phrase in reply)
    assert [phrase for phrase in phrases if not tally[phrase]] == []

    page.goto(serve(tmp_path / "book") + "embed/")
    replies = page.evaluate(ASK, [[root, *map(text, days)] for root, *days in questions])
    for question, got, want in zip(questions, replies, expected, strict=True):
        assert got == want, question
