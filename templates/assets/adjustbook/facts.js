// All that an answer is worked from: a contract's terms and what is known about them. It mirrors generator/answers/facts.py.

import { basketOf, line } from "./deliverable.js";
import { Exact } from "./exact.js";

const HALF = new Exact(1n, 2n);
const STRIKE_GRID = HALF; // listed strikes are nearly all multiples of this
const NOTHING_KNOWN = { units: {}, notes: [], start: null, accelerated: false, events: [], tickersBefore: [], settlements: [], earlier: null };

export const makeFacts = (root, terms, values, more = {}) => ({ ...NOTHING_KNOWN, root, terms, values, ...more });

/** From the JSON of `Facts.for_browser`. */
export function readFacts({ root, multiplier, lines = [], values = {}, events = [], settlements = [], earlier, ...rest }) {
  const deliverable = lines.map(([kind, amount, of, approximate, fee]) => line(kind, Exact.of(amount), of, approximate, Exact.of(fee)));
  return makeFacts(root, { multiplier: Exact.of(multiplier), deliverable }, values, {
    ...rest,
    events: events === "unknown" ? null : events.map(readEvent),
    settlements: settlements.map(([of, cash, price, memo, start]) => ({ of, cash: Exact.of(cash), price: Exact.of(price), memo, start })),
    earlier: earlier && { ...earlier, factor: Exact.of(earlier.factor), strike: readStrikeChange(earlier.rule, earlier.strikes) },
  });
}

function readEvent(event) {
  const read = (rows) => rows && rows.map(([kind, rate, of, cut]) => [kind, Exact.of(rate), of, cut]);
  return { ...event, becomes: Object.fromEntries(Object.entries(event.becomes).map(([kind, rows]) => [kind, read(rows)])) };
}

/** What an adjustment does to a strike. The `rule` is `[divisor, reduction]`; the `table` has strikes that a memo dictates. */
export class StrikeChange {
  constructor(rule = null, table = []) { Object.assign(this, { rule, table }); }

  listed(strike) { return this.table.find(([old]) => old.equals(strike))?.[1]; }

  unrounded(strike) { return strike.over(this.rule[0]).minus(this.rule[1]); }

  /** The new strike, or null where only OCC can say. */
  apply(strike) {
    if (this.listed(strike)) return this.listed(strike);
    if (!this.rule) return this.table.every(([old, now]) => old.equals(now)) ? strike : null;
    const now = this.unrounded(strike).rounded();
    return now.n > 0n ? now : null;
  }

  /** The strike that became this one, if rounding does not leave that open. */
  before(strike) {
    const listed = this.table.find(([, now]) => now.equals(strike));
    if (listed || !this.rule) return listed?.[0];
    const unrounded = strike.plus(this.rule[1]).times(this.rule[0]);
    const usual = unrounded.over(STRIKE_GRID).plus(HALF).floor().times(STRIKE_GRID);
    return [usual, unrounded.rounded()].find((old) => this.unrounded(old).rounded().equals(strike));
  }
}

export const readStrikeChange = (rule, pairs) => new StrikeChange(rule && rule.map(Exact.of), pairs.map((pair) => pair.map(Exact.of)));

/** The facts of an option with an expiry. Cash in lieu that is set by `on` governs it, even once expired. */
export function atExpiry(facts, on) {
  const set = facts.settlements.filter(({ start }) => !on || start <= on);
  const paid = (own) => {
    const settlement = own.kind === "cash_in_lieu" && set.find(({ of }) => of === own.of);
    return settlement ? line("cash", settlement.cash) : own;
  };
  return set.length ? { ...facts, terms: { ...facts.terms, deliverable: basketOf(facts.terms.deliverable.map(paid)) } } : facts;
}
