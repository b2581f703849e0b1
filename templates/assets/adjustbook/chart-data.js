// What chart.js draws for a scenario. Only here do figures become floats.

import { Exact } from "./exact.js";

const floats = (values) => values.filter(Boolean).map((value) => value.float());
const inFloats = (profitAt) => (price) => profitAt(new Exact(BigInt(Math.round(price * 1e6)), 1000000n)).float();

/** The whole position's profit where that is known, or else the only option's. Null if there is nothing to draw. */
export function chartOf({ legs, shares, prices, portfolio, results: [option] }) {
  if ((shares || legs.length > 1) && portfolio?.hasProfile && portfolio.solved) {
    return {
      ticker: portfolio.solved,
      caption: "whole",
      marks: { breakEven: floats(portfolio.breakEvens), now: floats([prices.get(portfolio.solved)]) },
      bends: floats(portfolio.corners.slice(1).map(([price]) => price)),
      payoffAt: inFloats((price) => portfolio.profitAt(price)),
    };
  }
  if (legs.length > 1 || !option.solved) return null;
  return {
    ticker: option.solved,
    caption: (option.short ? "writer" : "holder") + (option.paid ? "Net" : ""),
    marks: { threshold: floats([option.threshold]), breakEven: floats([option.breakEven]), now: floats([prices.get(option.solved)]) },
    bends: floats([option.threshold]),
    payoffAt: inFloats((price) => option.profitAt(new Map(prices).set(option.solved, price))),
  };
}
