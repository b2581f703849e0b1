// The contracts in the catalog that a question can mean. It mirrors generator/answers/catalog_terms.py.

import { readingsOf, Refusal, showsNoRoot, tableOf } from "./choice.js";
import { standardTerms, tickersOf } from "./deliverable.js";
import { Exact, HUNDRED } from "./exact.js";
import { makeFacts, readFacts, readStrikeChange } from "./facts.js";
import { stockOf } from "./given.js";

/** The ticker whose standard options have this root: BRKB and 2BRKB for BRK.B. */
export const tickerOf = (root, tickers) => tickers.find((ticker) => ticker.replace(/[^A-Z0-9]/g, "") === root.replace(/^[0-9]+/, ""));

/** A further option whose root is the plain ticker of a security in the first option's deliverable. */
export const assumedStandard = (root, ticker) => ({ facts: makeFacts(root, standardTerms(ticker), { standard_assumed: true }), multiplier: HUNDRED });

/** What a `Leg` is made from, for one of choice.js's readings. */
export function lookupOf(reading) {
  const { contract, notices, done, ahead, multiplier, mayPredateMemo = true } = reading, facts = readFacts(contract.facts);
  const change = (stage) => (
    { facts: readFacts(stage.contract.facts), strike: readStrikeChange(stage.rule, Object.entries(stage.strikes)), factor: Exact.of(stage.factor) });
  return {
    facts: mayPredateMemo ? facts : { ...facts, earlier: null },
    multiplier: done.length ? multiplier && Exact.of(multiplier) : facts.terms.multiplier,
    done: done.map(change),
    ahead: ahead.map(change),
    notices,
    reading,
  };
}

/** The contract of a further option, as the account showed it on the same day as the `first`. */
export async function legInCatalog(lines, { name, seen, on }, first, symbol) {
  const { root, expiry } = symbol;
  if (showsNoRoot(symbol)) throw new Refusal(`The label of that ${root} option marks it as adjusted, but does not show its root. Add the digit, as in ${root}1.`);
  if (symbol.delivers) throw lines.refusal("leg_terms_unknown", { part: root || "that option", root: name });
  if ((await tableOf(root)) === undefined) {
    const ticker = tickerOf(root, tickersOf(first.facts.terms.deliverable));
    if (ticker) return assumedStandard(root, ticker);
    if (stockOf(root) !== stockOf(name)) throw lines.refusal("leg_other_company", { part: root, root: name });
  }
  // With no day given, the first option has one reading, and its `seen` is the first day that it can be from.
  const readings = await readingsOf(root, expiry, seen, on), since = first.reading.seen;
  const possible = readings.length > 1 ? readings.filter(({ until }) => !until || !since || since < until) : readings;
  if (possible.length !== 1) throw lines.refusal("leg_ambiguous", { part: root });
  return lookupOf(possible[0]);
}
