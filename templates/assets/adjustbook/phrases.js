// Lists, deliverables and figures as an answer spells them. It mirrors generator/answers/phrases.py.

import { inDollars } from "./deliverable.js";
import { ONE } from "./exact.js";

const CONDITIONS = {
  shares: "shares_line", cash_in_lieu: "fraction_line", cash: "cash_line", estimated_value: "estimate_line", undetermined: "undetermined_line",
};

/** The text, or nothing if the condition does not hold. */
export const when = (condition, text) => (condition ? text : "");

/** `a`, `a and b`, `a, b and c`. */
export const listed = (words, last = "and") => [words.slice(0, -1).join(", "), ...words.slice(-1)].filter(Boolean).join(` ${last} `);

export const plural = (count) => when(count.above(ONE) || !count.n, "s");

/** A computed price to the cent, with `about` if that rounds it. Null if there is no such price. */
export const about = (price) => (price && price.n >= 0n ? when(!price.rounded().equals(price), "about ") + price.rounded().money() : null);

/** The one of three conditions that a figure's sign makes true, or none if it is not known. */
export const signs = (value, positive, negative, zero) => (value ? { [value.n > 0n ? positive : value.n < 0n ? negative : zero]: true } : {});

/** `WPC at $67.01 and NLOP at $23.18`, for those of the tickers that have a price. */
export const priced = (tickers, prices) => listed(tickers.filter((x) => prices.has(x)).map((x) => `${x} at ${prices.get(x).money()}`));

/** The conditions and blanks of one line of a deliverable. */
export function lineValues(line, units) {
  return {
    [CONDITIONS[line.kind]]: true,
    ...(inDollars(line) ? { dollars: line.amount.money() } : { count: line.amount.quantity() }),
    ticker: line.of,
    unit: units[line.of] ?? "share",
    s: plural(line.amount),
    about: when(line.approximate, "about "),
  };
}

/** A deliverable or a holding: `288 CP shares, cash in lieu of 0.4 CP share and $9,000.00 in cash`. */
export function inWords(lines, basket, units) {
  const rows = basket.length ? basket.map((line) => lineValues(line, units)) : [{ no_lines: true }];
  return listed(rows.flatMap((values) => lines.texts(values, "deliverable")));
}
