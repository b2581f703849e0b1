// A reader's whole position at given prices. It mirrors generator/answers/scenario.py.

import { find, securitiesIn, sharesOf, tickersOf, unique } from "./deliverable.js";
import { sum } from "./exact.js";
import { afterEvents } from "./holdings.js";
import { Portfolio } from "./portfolio.js";
import { nameOf } from "./position.js";

/** Whether `leg` has been through an event that came after `other` expired. */
const changedAfter = (leg, { expiry }) => leg.done.some(({ facts: { events, start } }) => events?.length !== 0 && expiry && start && start > expiry);

export class Scenario {
  /** The first leg is the option that was asked about. `values` say which figures are made up. */
  constructor(legs, shares, prices, values) {
    Object.assign(this, { legs, shares, prices, values });
    // A leg that ends on the other side of an adjustment from the first gets no prices.
    this.results = legs.map((leg) => leg.valued(this.apart(leg) ? new Map() : prices));
    this.sameExpiry = unique(legs.map((leg) => leg.expires || leg.expiry)).length === 1;
    const together = this.results.filter((result, place) => result.isOption && !this.apart(legs[place]));
    const comparable = this.sameExpiry && together.length === legs.length && !(shares && !shares.now);
    this.portfolio = together.length ? new Portfolio(together, prices, shares?.now ?? null, shares?.cost ?? null, comparable) : null;
  }

  /** `expired_earlier` or `expires_later`, if an adjustment falls between this leg's expiry and the first's. */
  apart(leg) {
    const [first] = this.legs;
    return changedAfter(first, leg) ? "expired_earlier" : changedAfter(leg, first) ? "expires_later" : null;
  }
}

/** The securities whose prices an answer can use. */
export const tickersToPrice = (legs, shares) => unique([...legs.map(({ facts }) => facts.terms.deliverable), shares?.now ?? []].flatMap(tickersOf));

/** The securities that an option delivered when it was seen. It takes a leg or a lookup. */
export const securitiesOf = ({ facts, done = [] }) => (done.length ? done[0].facts.tickersBefore : securitiesIn(facts.terms.deliverable));

function companyOf({ facts, done }) {
  const every = [facts, ...done.map((change) => change.facts)];
  return every.flatMap(({ root, tickersBefore, terms }) => [root, ...tickersBefore, ...securitiesIn(terms.deliverable)]).filter(Boolean);
}

/** Refuses a leg that has nothing to do with the first. */
export function checkOneCompany(lines, [first, ...others]) {
  const stray = others.find((leg) => !companyOf(leg).some((name) => companyOf(first).includes(name)));
  if (stray) throw lines.refusal("leg_other_company", { part: stray.seen.root || nameOf(stray.seen), root: first.seen.root });
}

/** The reader's shares, taken through the same events as the first option: `{given, cost, now, unknownOn}`, or null. */
export function sharesBeside(lines, legs, counts, costs) {
  const [first] = legs, then = securitiesOf(first).length ? securitiesOf(first) : first.facts.tickersBefore;
  const known = unique([...then, ...legs.flatMap(securitiesOf), ...legs.flatMap(({ facts }) => securitiesIn(facts.terms.deliverable))]);
  const other = known.length > 0 && [...counts.keys()].find((ticker) => !known.includes(ticker));
  if (other) throw lines.refusal("shares_of_other", { part: other, root: known.join(", ") });
  const stray = [...costs.keys()].find((ticker) => !counts.has(ticker));
  if (stray) throw lines.refusal("cost_without_shares", { part: `${stray} ` });
  if (!counts.size) return null;
  if (!first.seen) throw lines.refusal("shares_need_strike");
  const given = sharesOf(counts);
  const cost = given.every(({ of }) => costs.has(of)) ? sum(given.map(({ amount, of }) => amount.times(costs.get(of)))) : null;
  let held = given;
  for (const { facts } of given.length ? first.done : []) {
    held = facts.events && afterEvents(held, facts.events);
    if (!held) return { given, cost, now: null, unknownOn: facts.start };
  }
  const paid = first.facts.settlements.filter(({ of }) => !find(first.facts.terms.deliverable, "cash_in_lieu", of));
  return { given, cost, now: afterEvents(held, paid.map(({ of, price }) => ({ of, becomes: { cash_in_lieu: [["cash", price, "", false]] } }))) };
}
