// What an event that the reader describes would do to a standard contract. It mirrors generator/answers/estimate.py, and
// repeats the rules in generator/contracts/events.py for those few events.

import { amountOf, basketOf, isCashOnly, standardTerms } from "./deliverable.js";
import { Exact, least, most, ONE, ZERO } from "./exact.js";
import { makeFacts, StrikeChange } from "./facts.js";
import { capitals, match, number, readParts, stockOf, tidied, unitsOf } from "./given.js";
import { afterEvent } from "./holdings.js";
import { inWords, when } from "./phrases.js";

const LEAST_ADJUSTED_DIVIDEND = new Exact(1n, 8n);

/** The change, as position.js takes it, that the event would bring to a standard option with this root. */
export function estimate(lines, typed, root) {
  const stock = stockOf(root), text = tidied(lines, typed).replaceAll("\n", " ");
  const { cause, becomes, units = {}, ratio, dividend } = readEvent(lines, text, stock);
  const event = { of: stock, fractions: "cash_in_lieu", becomes: { shares: becomes } };
  const small = Boolean(dividend) && LEAST_ADJUSTED_DIVIDEND.above(dividend), standard = standardTerms(stock);
  let terms = { ...standard, deliverable: afterEvent(standard.deliverable, event) }, factor = ONE, rule = null;
  let change = ", and its strike would not change";
  if (dividend) {
    terms = standard;
    if (!small) [rule, change] = [[ONE, dividend], `, and its strike would be reduced by ${dividend.money()}`];
  } else if (ratio?.above(ONE)) {
    const multiplier = standard.multiplier.times(ratio), whole = ratio.d === 1n;
    if (multiplier.d !== 1n) throw lines.refusal("event_leaves_fraction", { part: cause });
    [terms, factor, rule] = whole ? [standard, ratio, [ratio, ZERO]] : [{ ...terms, multiplier }, ONE, [ratio, ZERO]];
    change = `${when(whole, `, each contract would become ${ratio.quantity()}`)}, and the strike would be divided by ${ratio.text()}`;
  }
  const values = { estimate: true, cause, estimated_change: change, estimated_dividend: Boolean(dividend) && !small, small_dividend: small };
  const facts = makeFacts(root, terms, values, { units, accelerated: isCashOnly(terms.deliverable), events: [event], tickersBefore: [stock] });
  return { facts, strike: new StrikeChange(rule), factor };
}

/** The event's name in words, and what one share `becomes`, as holdings.js takes it. */
function readEvent(lines, text, stock) {
  const [kind, found] = lines.patterns.events.map(([name, pattern]) => [name, match(pattern, capitals(text))]).find(([, own]) => own) ?? [];
  if (!found) throw lines.refusal("event_not_understood", { part: text });
  if (kind === "split") return readSplit(lines, found.groups, text, stock);
  const gets = text.slice(...found.indices.groups.gets), parts = readParts(lines, gets, "", { refusal: "event_part_not_understood" });
  const unclear = parts.find(isUnclear);
  if (unclear) throw lines.refusal("event_part_not_understood", { part: unclear.text });
  const basket = basketOf(parts.map(({ line }) => line)), shares = basket.filter(({ of }) => of), cash = amountOf(basket, "cash");
  const units = unitsOf(parts), { unit } = found.groups;
  for (const { of } of unit ? shares : []) units[of] = unit.toLowerCase().replace(/s$/, "");
  if (!basket.length) throw lines.refusal("event_changes_nothing", { part: text });
  const gives = basket.map(({ kind: own, amount, of }) => [own, amount, of, Boolean(of)]), kept = ["shares", ONE, stock, false];
  if (kind === "dividend") {
    if (shares.length) throw lines.refusal("event_not_understood", { part: text });
    return { cause: lines.say("event_dividend", { per_share: cash.money() }), becomes: [kept, ...gives], dividend: cash };
  }
  if (kind === "distribution" && (cash.n || shares.some(({ of }) => of === stock))) throw lines.refusal("event_needs_new_shares", { part: gets });
  const cause = lines.say(`event_${kind}`, { per_share: inWords(lines, basket, units) });
  return { cause, becomes: kind === "merger" ? gives : [kept, ...gives], units };
}

/** Whether a part is no exact amount for one share. A rate such as 2,884 may have a decimal comma. */
function isUnclear({ line: { kind, approximate, of }, text }) {
  return kind === "cash" ? approximate : kind !== "shares" || !/^[A-Z]/.test(of) || /^[0-9]+,/.test(text);
}

function readSplit(lines, groups, text, stock) {
  const given = [number(lines, groups.new), number(lines, groups.old)];
  if (given[0].equals(given[1]) || given.some(({ n }) => !n)) throw lines.refusal("event_changes_nothing", { part: text });
  const [now, old] = groups.reverse ? [least(...given), most(...given)] : given, ratio = now.over(old);
  const cause = lines.say(old.above(now) ? "event_reverse_split" : "event_split", { new: now.text(), old: old.text() });
  return { cause, becomes: [["shares", ratio, stock, true]], ratio };
}
