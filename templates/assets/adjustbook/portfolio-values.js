// The conditions and blanks of the lines about a whole position. It mirrors generator/answers/portfolio_values.py.

import { longDate } from "./choice.js";
import { inDollars, isSecurity, sameBasket, sameTerms, unique } from "./deliverable.js";
import { ONE, sum } from "./exact.js";
import { about, inWords, listed, priced, signs, when } from "./phrases.js";
import { delivers } from "./portfolio.js";
import { nameOf, withDirection } from "./position.js";

/** Empty where the reader gave one option and no shares. */
export function portfolioValues(lines, scenario) {
  const { shares, legs, portfolio } = scenario, several = legs.length > 1;
  if (!(shares || several) || !portfolio) return {};
  return {
    has_legs: several,
    has_shares: Boolean(shares),
    any_adjusted: legs.some(({ facts: { values } }) => values.from_memo && !values.standard),
    any_converted: legs.some((leg) => leg.converted),
    old_positions: listed(legs.map(({ seen }) => withDirection(seen))),
    new_positions: listed(legs.map(({ now }) => withDirection(now))),
    unmatched: unmatched(legs),
    expiries_differ: !scenario.sameExpiry,
    needs_premium: !legs.every(({ premium }) => premium) && (several || Boolean(shares.cost?.n)),
    needs_cost: Boolean(shares) && !shares.cost && legs.some(({ premium }) => premium),
    ...totalValues(portfolio),
    ...(shares && sharesValues(lines, scenario)),
  };
}

function totalValues(portfolio) {
  const total = portfolio.totalProfit, prices = priced(portfolio.tickers, portfolio.prices);
  return {
    total: total?.abs().money(),
    ...signs(total, "total_made", "total_lost", "total_flat"),
    at_prices: when(prices, ` with ${prices}`),
    varied: portfolio.hasProfile && portfolio.solved,
    others_fixed: when(portfolio.tickers.length > 1, ", with the other prices unchanged"),
    most_profit: portfolio.extreme(ONE)?.money(),
    most_loss: portfolio.extreme(ONE.negated())?.money(),
    break_evens: listed(portfolio.breakEvens.map(about), "or"),
  };
}

/** The first long and short option that would offset each other, but for their terms. */
function unmatched(legs) {
  for (const [place, { now, facts }] of legs.entries()) {
    const opposed = (other) => now.short !== other.now.short && now.side === other.now.side;
    const other = legs.slice(place + 1).find((leg) => opposed(leg) && !sameTerms(facts.terms, leg.facts.terms));
    if (other) return `${nameOf(now)} and ${nameOf(other.now)}`;
  }
  return null;
}

function sharesValues(lines, scenario) {
  const { shares, legs, portfolio: { cover, sharesProfit, sharesValue } } = scenario;
  if (!shares.now) return { shares_unknown: shares.unknownOn && longDate(shares.unknownOn) };
  const units = Object.assign({}, ...legs.map(({ facts }) => facts.units)), spell = (basket) => inWords(lines, basket, units);
  const { estimate } = legs[0].facts.values, securities = shares.now.filter(isSecurity);
  const delivering = legs.filter((leg) => !scenario.apart(leg) && delivers(leg.now));
  return {
    [coverCondition(cover)]: true,
    are: estimate ? "would be" : "are",
    became: estimate ? "would become" : "became",
    delivering: deliveringInWords(delivering.map(({ now }) => now)),
    covered_count: cover.covered.quantity(),
    needed: spell(cover.needed),
    held_shares: securities.length ? spell(securities) : "no shares",
    shortfall: cover.shortfall.length ? spell(cover.shortfall) : null,
    cash_due: cover.needed.length > 0 && !delivering.every(({ facts }) => facts.terms.deliverable.every(isSecurity)),
    shares_changed: !sameBasket(shares.now, shares.given),
    shares_given: spell(shares.given),
    holdings: spell(shares.now),
    shares_value: sharesValue?.money(),
    shares_cost: shares.cost?.money(),
    shares_profit: sharesProfit?.abs().money(),
    with_cash: when(shares.now.some(inDollars), " with the cash that they were paid"),
    ...signs(shares.given.length > 0 && sharesProfit, "shares_made", "shares_lost", "shares_flat"),
  };
}

function coverCondition({ contracts, covered, needed }) {
  if (!contracts.n) return "cover_not_needed";
  if (!needed.length) return "cover_is_cash";
  return covered.equals(contracts) ? "all_covered" : covered.n ? "partly_covered" : "none_covered";
}

/** `10 short TTA1 $2 calls`, or for several options `3 short calls and long puts`. */
function deliveringInWords(positions) {
  if (positions.length === 1) return nameOf(positions[0]);
  const kinds = listed(unique(positions.map(({ short }) => (short ? "short calls" : "long puts"))));
  return `${sum(positions.map(({ contracts }) => contracts)).quantity()} ${kinds}`;
}
