// The contract that a reader describes, by its deliverable or by an event. It mirrors generator/answers/own_terms.py.
// A subject is `{name, symbol, seen, on, delivers, multiplier, event}`. Its `name` is the root, and may be empty.

import { assumedStandard, tickerOf } from "./catalog-terms.js";
import { readingsOf, Refusal } from "./choice.js";
import { amountOf, isCashOnly, tickersOf } from "./deliverable.js";
import { estimate } from "./estimate.js";
import { Exact, HUNDRED, ZERO } from "./exact.js";
import { atExpiry, makeFacts, readFacts } from "./facts.js";
import { readDeliverable, stockOf } from "./given.js";
import { inWords } from "./phrases.js";

// A broker shows a pending third of a share as 0.3333.
const FRACTION_TOLERANCE = new Exact(1n, 10000n);

/** What a `Leg` is made from. */
export async function ownLookup(lines, subject) {
  if (!subject.delivers) return estimated(lines, subject.event, subject.name, subject.symbol);
  const lookup = given(lines, subject.name, subject.delivers, subject.multiplier);
  Object.assign(lookup.facts.values, await memoThatDiffers(lines, subject, lookup.facts.terms));
  return lookup;
}

/** The contract of a further option: the same one as the `first`, or a standard one on the same stock. */
export function ownLeg(lines, { name, delivers, multiplier, event }, first, symbol) {
  const { root } = symbol;
  if (!delivers) {
    if (stockOf(root) !== stockOf(name)) throw lines.refusal("leg_other_company", { part: root, root: name });
    return estimated(lines, event, root, symbol);
  }
  if (symbol.delivers) return given(lines, root, symbol.delivers, multiplier);
  if (root === name) return first;
  const tickers = [...tickersOf(first.facts.terms.deliverable), stockOf(name)], ticker = tickerOf(root, tickers);
  if (ticker && !symbol.marked) return assumedStandard(root, ticker);
  throw lines.refusal(tickers.includes(stockOf(root)) ? "leg_terms_unknown" : "leg_other_company", { part: root, root: name || tickers[0] });
}

function estimated(lines, event, root, symbol) {
  if (/[0-9]$/.test(root) || symbol?.marked) throw lines.refusal("event_on_adjusted_root", { part: root });
  const change = estimate(lines, event, root);
  return { facts: change.facts, multiplier: HUNDRED, done: [change] };
}

function given(lines, root, text, multiplier) {
  const read = readDeliverable(lines, text, stockOf(root)), known = multiplier ?? read.multiplier;
  if (read.multiplier && !read.multiplier.equals(known)) throw lines.refusal("multipliers_differ", { part: read.multiplier.text() });
  const terms = { multiplier: known ?? HUNDRED, deliverable: read.deliverable };
  const facts = makeFacts(root, terms, { given: true, multiplier_assumed: !known }, { units: read.units, accelerated: isCashOnly(terms.deliverable) });
  return { facts, multiplier: terms.multiplier };
}

/** The values of a warning, if the catalog has other terms for the root. */
async function memoThatDiffers(lines, { name, symbol, seen, on }, terms) {
  const readings = name ? await readingsOf(name, symbol?.expiry, seen, on).catch((error) => (error instanceof Refusal ? [] : Promise.reject(error))) : [];
  const every = readings.map(({ contract }) => readFacts(contract.facts)), facts = every.findLast(({ values }) => !values.standard);
  if (!facts || every.some((own) => agree(terms, own.terms) || agree(terms, atExpiry(own).terms))) return {};
  return {
    other_terms: inWords(lines, facts.terms.deliverable, facts.units),
    other_root: facts.root,
    other_multiplier: facts.terms.multiplier.quantity(),
    other_memo: facts.values.memo,
    other_url: facts.values.memo_url,
  };
}

function agree(mine, theirs) {
  const gap = ({ kind, of }) => amountOf(mine.deliverable, kind, of).minus(amountOf(theirs.deliverable, kind, of)).abs();
  const differs = (line) => gap(line).above(line.kind === "cash_in_lieu" ? FRACTION_TOLERANCE : ZERO);
  return mine.multiplier.equals(theirs.multiplier) && ![...mine.deliverable, ...theirs.deliverable].some(differs);
}
