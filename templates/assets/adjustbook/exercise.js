// What changes hands on exercise. It mirrors formula.py and exercise.py in generator/contracts.

import { inDollars, isPriced, isUndetermined, scaled, tickersOf, worthOf } from "./deliverable.js";
import { CENT, most, sum, ZERO } from "./exact.js";

/** The pricing formula: a deliverable's worth divided by the multiplier. */
class Formula {
  constructor({ multiplier, deliverable }) {
    const share = (lines) => sum(lines.map(({ amount }) => amount)).over(multiplier);
    this.tickers = tickersOf(deliverable);
    this.coefficients = new Map(this.tickers.map((ticker) => [ticker, share(deliverable.filter((line) => isPriced(line) && line.of === ticker))]));
    this.constant = share(deliverable.filter(inDollars));
    this.undetermined = isUndetermined(deliverable);
  }

  value(prices) { return sum([...this.coefficients].map(([ticker, factor]) => factor.times(prices.get(ticker)))).plus(this.constant); }

  /** The unrounded price of one security at which the formula gives `target`, or null if that is negative. */
  solve(ticker, prices, target) {
    const price = target.minus(this.value(new Map(prices).set(ticker, ZERO))).over(this.coefficients.get(ticker));
    return price.n < 0n ? null : price;
  }
}

/** So many contracts' deliverable at given prices. The figures that need every price exist only if it is `valued`. */
export function valuation(terms, prices, contracts) {
  const formula = new Formula(terms), position = scaled(terms.deliverable, contracts);
  const unpriced = formula.tickers.filter((ticker) => !prices.has(ticker)), valued = !unpriced.length && !formula.undetermined;
  const figures = valued ? { price: formula.value(prices).rounded(), value: worthOf(position, prices).rounded() } : {};
  return { terms, prices, contracts, formula, position, unpriced, valued, ...figures };
}

/** The same for an option. `paid` is the premium of the whole position in dollars, if it is known. */
export function exercise(terms, prices, { contracts, strike, side, short }, paid) {
  const result = { ...valuation(terms, prices, contracts), isOption: true, strike, side, short, paid };
  const { formula, unpriced } = result, size = terms.multiplier.times(contracts);
  const signed = (value) => (side === "call" ? value : value.negated());
  const forThisSide = (gain) => (short ? gain.negated() : gain);
  result.amount = strike.times(size);

  /** At expiration, before any rounding to the cent. It is after the premium, if that is known. */
  result.profitAt = (all) => forThisSide(most(signed(worthOf(result.position, all).minus(result.amount)), ZERO).minus(paid ?? ZERO));

  if (result.valued) {
    result.gain = signed(result.value.minus(result.amount));
    result.distance = result.price.minus(strike).abs();
    result.moneyness = CENT.above(result.distance) ? "at" : signed(result.price.minus(strike)).n > 0n ? "in" : "out";
    result.quote = result.moneyness === "in" ? result.distance : ZERO;
    result.profit = paid && forThisSide(most(result.gain, ZERO).minus(paid));
  }
  result.solved = formula.undetermined || unpriced.length > 1 ? undefined : unpriced[0] ?? formula.tickers[0];
  result.target = paid && strike.plus(signed(paid.over(size)));
  if (result.solved) {
    result.threshold = formula.solve(result.solved, prices, strike);
    result.breakEven = paid && formula.solve(result.solved, prices, result.target);
  }
  return result;
}
