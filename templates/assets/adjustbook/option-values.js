// The conditions and blanks of one option's lines. It mirrors generator/answers/option_values.py.

import { longDate } from "./choice.js";
import { isCashOnly, isPending, isStandard, unique, worthOf } from "./deliverable.js";
import { CENT, Exact, HUNDRED, most, ONE, ZERO } from "./exact.js";
import { about, inWords, lineValues, listed, plural, priced, signs, when } from "./phrases.js";
import { delivers } from "./portfolio.js";
import { nameOf, spelledOut, withDirection } from "./position.js";

const EUROPEAN = /^[24]/;
const LEAST_DOUBTED_QUOTE = new Exact(5n), MILLIONTHS_IN_A_CENT = new Exact(10000n);

const day = (date) => (date ? longDate(date) : null);
const isConditional = ({ values }) => Boolean(values.anticipated || values.estimate);
const memosDone = (leg) => unique(leg.done.map(({ facts }) => facts.values.memo)).length;
const product = (first, multiplier, count) => `${first} x ${multiplier.quantity()} multiplier x ${count.quantity()} contract${plural(count)}`;

/** All that the lines about this option can use. */
export function optionValues(lines, leg, result) {
  return {
    ...leg.facts.values,
    ...termsValues(lines, leg, result),
    ...(!leg.facts.values.future && expirationValues(leg)),
    ...(leg.now && { ...positionValues(leg), ...earlierValues(leg), ...exerciseValues(lines, leg, result) }),
    ...(leg.premium && premiumValues(leg.premium, result)),
  };
}

/** The values of one line for each change that is ahead, and for each that is done if several memos made them. */
export function changeValues(lines, leg) {
  return leg.steps().flatMap(({ change: { facts }, position }, place) => {
    const done = place < leg.done.length;
    if (!facts.start || (done && memosDone(leg) < 2)) return [];
    return [{
      [!position ? "strike_unknown" : done ? "done" : "ahead"]: true,
      day: day(facts.start),
      memo: facts.values.memo,
      cause: facts.values.cause,
      new_position: position && spelledOut(position),
      deliverable: inWords(lines, facts.terms.deliverable, facts.units),
    }];
  });
}

/** The values of the lines about each part of the deliverable that is not final, or that a later memo set. */
export function pendingValues({ facts }, contracts) {
  const settled = new Map(facts.settlements.map(({ of, cash, memo }) => [
    of, { ticker: of, settled_cash: cash.money(), settled_total: cash.times(contracts).money(), settled_memo: String(memo) },
  ]));
  const pending = facts.terms.deliverable.filter(isPending).map((line) => {
    const later = line.kind === "cash_in_lieu" && settled.get(line.of);
    if (later) settled.delete(line.of);
    return { ...lineValues(line, facts.units), before_fee: when(line.fee.n, `, before a fee of ${line.fee.money()} a contract`), ...later };
  });
  return [...pending, ...settled.values()];
}

function termsValues(lines, leg, result) {
  const { facts } = leg, { terms, values } = facts, { deliverable } = terms, { formula, valued, contracts } = result;
  const conditional = isConditional(facts), cashOnly = isCashOnly(deliverable), count = formula.tickers.length;
  const [factor] = formula.coefficients.values(), plain = count === 1 && factor.equals(ONE) && !formula.constant.n;
  const prices = priced(formula.tickers, result.prices);
  const working = valued && count && !plain ? formulaText(formula, (ticker) => result.prices.get(ticker).text(2)) : "";
  // Cash in lieu that has been set is no longer waited for.
  const waiting = deliverable.some((line) => isPending(line) || line.approximate) || !facts.settlements.length;
  return {
    root: facts.root,
    named: when(facts.root, `${facts.root} `),
    contracts: contracts.quantity(),
    s: plural(contracts),
    several: contracts.above(ONE),
    multiplier: terms.multiplier.quantity(),
    deliverable: inWords(lines, deliverable, facts.units),
    conditional,
    delivers_verb: conditional ? "would deliver" : "delivers",
    would: when(conditional, "would "),
    nonstandard: !isStandard(terms),
    over_100_shares: deliverable.length === 1 && count === 1 && deliverable[0].amount.above(HUNDRED),
    cash_only: cashOnly,
    pays_cash_only: cashOnly && deliverable.length > 0,
    tradable: !isStandard(terms) && !cashOnly,
    undetermined: formula.undetermined,
    has_fraction: deliverable.some(({ kind }) => kind === "cash_in_lieu"),
    european: EUROPEAN.test(facts.root) && !values.future,
    manual_exercise: values.manual_exercise || leg.lastFacts.values.manual_exercise,
    delayed_cash: waiting && values.delayed_cash,
    delayed_all: waiting && values.delayed_all,
    plain,
    formula: count ? formulaText(formula, (ticker) => `${ticker}'s price`) : "",
    valued,
    prices,
    with_prices: when(prices, `, with ${prices}`),
    at_that_price: when(prices, count > 1 ? ", at these prices" : ", at this price"),
    others: when(count > 1, ", with the other prices unchanged"),
    price: result.price?.money(),
    value: result.value?.money(),
    worth: valued ? `, worth ${result.value.money()}${when(result.position.length > 1, " in all")}` : "",
    working: when(!values.future, working),
    future_working: when(working, `${working} = `),
    rounding_decides: valued && roundingDecides(result),
  };
}

function expirationValues({ expiry, expires, lastFacts: { accelerated } }) {
  return {
    expiry: day(expiry),
    expires: day(expires),
    last_day: day(expires || expiry),
    on_expiry: when(expires, ` (${day(expires)})`),
    accelerated_to: day(expires !== expiry && expires),
    later_expirations: day(!expiry && accelerated !== true && accelerated),
    acceleration_unknown: accelerated === true,
  };
}

function positionValues(leg) {
  const { seen, now, done, ahead } = leg, call = now.side === "call";
  const causes = unique(done.map(({ facts }) => facts.values.cause).filter(Boolean));
  return {
    is_option: true,
    own_option: true,
    [now.side]: true,
    [now.short ? "short" : "long"]: true,
    [delivers(now) ? "sells" : "buys"]: true,
    side: now.side,
    strike: now.strike.money(),
    direction: call ? "above" : "below",
    more_or_less: call ? "more" : "less",
    position: nameOf(now),
    long_position: withDirection(now),
    old_position: nameOf(seen),
    new_position: spelledOut(now),
    is: isConditional(leg.facts) ? "would be" : now.contracts.above(ONE) ? "are" : "is",
    symbol: leg.symbol,
    converted: leg.converted,
    strike_kept: now.strike.equals(seen.strike),
    several_memos: memosDone(leg) > 1,
    causes: memosDone(leg) > 2 ? `${memosDone(leg)} adjustments` : listed(causes),
    changed_on: day(done.at(-1)?.facts.start),
    delivered_before: done[0]?.facts.values.delivered_before,
    first_ahead: day(ahead[0]?.facts.start),
    strike_tie: leg.steps().some(({ tie }) => tie),
  };
}

/** What the strike was before the memo, for a reader who gave it as it has been since. */
function earlierValues({ facts: { earlier }, done, now }) {
  if (!earlier || done.length || (now.expiry && now.expiry < earlier.start)) return {};
  const strike = earlier.strike.before(now.strike);
  return {
    earlier_strike: strike?.n ? strike.money() : null,
    earlier_day: day(earlier.start),
    earlier_count: earlier.factor.equals(ONE) ? null : earlier.factor.quantity(),
    earlier_cause: earlier.cause,
  };
}

function exerciseValues(lines, leg, result) {
  const { terms: { multiplier }, contracts, strike, solved, threshold, valued, moneyness, gain, quote } = result;
  return {
    position_delivers: inWords(lines, result.position, leg.facts.units),
    amount: result.amount.money(),
    amount_each: strike.times(multiplier).money(),
    amount_sum: product(`${strike.money()} strike`, multiplier, contracts),
    solved,
    threshold: about(threshold),
    no_threshold: Boolean(solved) && !threshold,
    may_be_in: !valued || moneyness === "in",
    ...(valued && {
      [moneyness]: true,
      gain: gain.n > 0n ? gain.money() : null,
      quote: quote.money(),
      quote_amount: quote.times(multiplier).times(contracts).money(),
    }),
  };
}

function premiumValues(premium, result) {
  const { quote, multiplier } = premium;
  return {
    premium: premium.amount.money(),
    premium_sum: product(quote.money(), multiplier, premium.contracts),
    profit: result.profit?.abs().money(),
    break_even: about(result.breakEven),
    no_break_even: Boolean(result.solved) && !result.breakEven,
    target: about(result.target),
    ...signs(result.profit, "made", "lost", "flat"),
    ...(isImplausible(premium, result) && {
      likely_quote: quote.over(multiplier).rounded().text(2), quote_typed: quote.text(), quote_as_dollars: quote.money(),
    }),
  };
}

/** Whether the premium, beyond the option's worth on exercise, is over half of what changes hands. */
function isImplausible({ quote, amount }, { valued, gain, value, amount: exerciseAmount }) {
  const extra = amount.minus(valued ? most(gain, ZERO) : ZERO);
  return !LEAST_DOUBTED_QUOTE.above(quote) && extra.plus(extra).above(valued ? most(exerciseAmount, value) : exerciseAmount);
}

/** `2.884 x 72.50 + 90.00`, with each security's price written as `name` gives it. */
function formulaText({ coefficients, constant }, name) {
  const parts = [...coefficients].map(([ticker, factor]) => (factor.equals(ONE) ? name(ticker) : `${factor.text()} x ${name(ticker)}`));
  const shortened = constant.places() === null ? constant.times(MILLIONTHS_IN_A_CENT).rounded().over(MILLIONTHS_IN_A_CENT) : constant;
  return [...parts, ...(constant.n ? [shortened.text(2)] : [])].join(" + ");
}

/** Whether a figure or the verdict rests on the assumed way of rounding. */
function roundingDecides({ formula, prices, position, isOption, strike, distance }) {
  const unrounded = formula.value(prices);
  if ((formula.tickers.length && unrounded.isTie()) || worthOf(position, prices).isTie()) return true;
  return Boolean(isOption) && CENT.above(unrounded.minus(strike).abs()) !== CENT.above(distance);
}
