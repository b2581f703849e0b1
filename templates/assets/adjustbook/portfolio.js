// Several options and perhaps the shares, valued together at expiration. It mirrors generator/contracts/portfolio.py.

import { isUndetermined, tickersOf, unique, worthOf } from "./deliverable.js";
import { ascending, most, ONE, sum, ZERO } from "./exact.js";
import { cover } from "./holdings.js";

const distinct = (values) => [...new Map(values.map((value) => [value.text(), value])).values()];

/** Whether an option's holder or writer is the one to deliver the shares. */
export const delivers = ({ short, side }) => short === (side === "call");

export class Portfolio {
  /** `legs` come from exercise.js. `holdings` and their `cost` are null where they are not given. */
  constructor(legs, prices, holdings, cost, comparable) {
    Object.assign(this, { legs, prices, holdings, cost });
    this.tickers = unique([...legs.map(({ terms }) => terms.deliverable), holdings ?? []].flatMap(tickersOf));
    this.cover = holdings && cover(holdings, legs.filter(delivers).map(({ terms, contracts }) => [terms.deliverable, contracts]));
    const valued = holdings && !isUndetermined(holdings) && tickersOf(holdings).every((ticker) => prices.has(ticker));
    this.sharesValue = valued ? worthOf(holdings, prices).rounded() : null;
    this.sharesProfit = this.sharesValue && cost && this.sharesValue.minus(cost);
    const parts = [...legs.map(({ profit }) => profit), holdings ? this.sharesProfit : ZERO];
    this.totalProfit = comparable && parts.every(Boolean) ? sum(parts) : null;

    this.solved = legs[0].solved ?? this.tickers[0];
    this.hasProfile = comparable
      && legs.every(({ paid, formula }) => paid && !formula.undetermined)
      && (!holdings || (Boolean(cost) && !isUndetermined(holdings)))
      && this.tickers.every((ticker) => prices.has(ticker) || ticker === this.solved);
    if (!this.hasProfile) return;
    const moving = legs.filter(({ formula }) => formula.coefficients.has(this.solved));
    const bends = moving.map(({ formula, strike }) => formula.solve(this.solved, prices, strike) ?? ZERO);
    // The price and the profit at zero, and wherever an option is at the money.
    this.corners = distinct([ZERO, ...bends]).sort(ascending).map((price) => [price, this.profitAt(price)]);
    const [last, atLast] = this.corners.at(-1);
    this.lastSlope = this.profitAt(last.plus(ONE)).minus(atLast);
  }

  /** The profit with the `solved` security at this price, before any rounding to the cent. It needs `hasProfile`. */
  profitAt(price) {
    const prices = new Map(this.prices).set(this.solved, price);
    return sum(this.legs.map((leg) => leg.profitAt(prices))).plus(worthOf(this.holdings ?? [], prices)).minus(this.cost ?? ZERO);
  }

  /** The most that it can make, or with a `sign` of -1 lose. Null if that is not known, or has no limit. */
  extreme(sign) {
    if (!this.hasProfile || this.lastSlope.times(sign).n > 0n) return null;
    return most(ZERO, ...this.corners.map(([, profit]) => profit.times(sign))).rounded();
  }

  /** The prices of the `solved` security at which the profit reaches zero, lowest first. */
  get breakEvens() {
    if (!this.hasProfile || !this.solved) return [];
    const zeros = this.corners.slice(1).flatMap(([high, atHigh], place) => {
      const [low, atLow] = this.corners[place];
      if (atLow.equals(atHigh) || atLow.times(atHigh).n > 0n) return [];
      return [low.plus(high.minus(low).times(atLow).over(atLow.minus(atHigh)))];
    });
    const [last, atLast] = this.corners.at(-1);
    if (this.lastSlope.n && atLast.times(this.lastSlope).n <= 0n) zeros.push(last.minus(atLast.over(this.lastSlope)));
    return distinct(zeros);
  }
}
