// Shares held beside options. It mirrors generator/contracts/holdings.py.
// An event is `{of, fractions, becomes}`. For each kind of line that it changes, `becomes` lists what one unit turns into,
// as `[kind, rate, of, cut]`, or has null where no rule says. If shares are `cut`, only whole ones are issued.

import { basketOf, inDollars, isSecurity, line, sharesOf } from "./deliverable.js";
import { ascending, least, most, ONE, sum, ZERO } from "./exact.js";

/** What one event makes of a basket, or null where no rule says. */
export function afterEvent(basket, { of, fractions, becomes }) {
  const lines = [], issued = [];
  for (const own of basket) {
    const changes = own.of === of ? becomes[own.kind] : undefined;
    if (changes === null) return null;
    if (!changes) lines.push(own);
    for (const [kind, rate, ticker, cut] of changes ?? []) (cut ? issued : lines).push(line(kind, own.amount.times(rate), ticker));
  }
  for (const { amount, of: ticker } of basketOf(issued)) {
    const whole = amount.floor(), fraction = amount.minus(whole);
    lines.push(line("shares", fractions === "rounded_up" && fraction.n ? whole.plus(ONE) : whole, ticker));
    if (fractions === "cash_in_lieu") lines.push(line("cash_in_lieu", fraction, ticker));
  }
  return basketOf(basketOf(lines).map((own) => (inDollars(own) ? { ...own, amount: own.amount.rounded() } : own)));
}

/** What a holding became, with the cash that it was paid. Null where no rule says. */
export function afterEvents(holding, events) {
  return events.reduce((held, event) => {
    const after = held && afterEvent(held, event), order = held?.map(({ of }) => of);
    const place = ({ of }) => (order.includes(of) ? order.indexOf(of) : order.length);
    return after && basketOf(after.sort((one, other) => place(one) - place(other)));
  }, holding);
}

function securities(basket) {
  const counts = new Map();
  for (const { of, amount } of basket.filter(isSecurity)) counts.set(of, amount.plus(counts.get(of) ?? ZERO));
  return counts;
}

/** How far a holding covers short calls and long puts, each given as `[deliverable, count]`. */
export function cover(held, obligations) {
  const owned = securities(held), left = new Map(owned), needed = new Map(), size = ([each]) => sum([...each.values()]);
  const needs = obligations.map(([deliverable, count]) => [securities(deliverable), count]);
  let covered = ZERO;
  for (const [each, count] of needs.sort((one, other) => ascending(size(one), size(other)))) {
    const possible = least(count, ...[...each].map(([ticker, shares]) => (left.get(ticker) ?? ZERO).over(shares).floor()));
    covered = covered.plus(possible);
    for (const [ticker, shares] of each) {
      left.set(ticker, (left.get(ticker) ?? ZERO).minus(shares.times(possible)));
      needed.set(ticker, (needed.get(ticker) ?? ZERO).plus(shares.times(count)));
    }
  }
  const lacking = [...needed].map(([ticker, shares]) => [ticker, most(shares.minus(owned.get(ticker) ?? ZERO), ZERO)]);
  return { contracts: sum(obligations.map(([, count]) => count)), covered, needed: sharesOf(needed), shortfall: sharesOf(lacking) };
}
