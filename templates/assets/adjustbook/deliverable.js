// A basket of shares and cash, and a contract's terms. It mirrors deliverable.py and terms.py in generator/contracts.
// A basket is a list of lines. Prices are a Map by ticker, without those that are not known.

import { HUNDRED, sum, ZERO } from "./exact.js";

const KINDS = ["shares", "cash_in_lieu", "cash", "estimated_value", "undetermined"];

export const unique = (items) => [...new Set(items)];
export const line = (kind, amount, of = "", approximate = false, fee = ZERO) => ({ kind, amount, of, approximate, fee });
export const isPriced = ({ kind }) => kind === "shares" || kind === "cash_in_lieu";
export const inDollars = ({ kind }) => kind === "cash" || kind === "estimated_value";
export const isPending = ({ kind }) => kind !== "shares" && kind !== "cash";

/** Whether a line can be delivered as shares. Those that await a merger's terms can, for a contract that awaits the same. */
export const isSecurity = ({ kind }) => kind === "shares" || kind === "undetermined";

/** Adds up like lines, drops empty ones, and puts the rest in the order of their kinds. */
export function basketOf(lines) {
  const merged = new Map();
  for (const own of lines) {
    const key = `${own.kind} ${own.of}`, like = merged.get(key);
    merged.set(key, like ? line(own.kind, like.amount.plus(own.amount), own.of, like.approximate || own.approximate, like.fee.plus(own.fee)) : own);
  }
  return KINDS.flatMap((kind) => [...merged.values()].filter((own) => own.kind === kind && own.amount.n));
}

export const find = (basket, kind, of = "") => basket.find((own) => own.kind === kind && own.of === of);
export const amountOf = (basket, kind, of = "") => find(basket, kind, of)?.amount ?? ZERO;

/** The securities whose prices set its worth. */
export const tickersOf = (basket) => unique(basket.filter(isPriced).map(({ of }) => of));

/** Every security that it names. */
export const securitiesIn = (basket) => unique(basket.map(({ of }) => of).filter(Boolean));

export const isCashOnly = (basket) => basket.every(({ kind }) => kind === "cash");
export const isUndetermined = (basket) => basket.some(({ kind }) => kind === "undetermined");
export const worthOf = (basket, prices) => sum(basket.map((own) => (isPriced(own) ? own.amount.times(prices.get(own.of)) : own.amount)));
export const scaled = (basket, count) => basket.map((own) => ({ ...own, amount: own.amount.times(count), fee: own.fee.times(count) }));
export const sharesOf = (counts) => basketOf([...counts].map(([ticker, count]) => line("shares", count, ticker)));

/** Whether the figures are equal, whatever the order and the remarks of the lines. */
export const sameBasket = (one, other) => one.length === other.length && one.every((own) => amountOf(other, own.kind, own.of).equals(own.amount));

export const standardTerms = (ticker) => ({ multiplier: HUNDRED, deliverable: [line("shares", HUNDRED, ticker)] });
export const sameTerms = (one, other) => one.multiplier.equals(other.multiplier) && sameBasket(one.deliverable, other.deliverable);
export const isStandard = (terms) => sameTerms(terms, standardTerms(terms.deliverable[0]?.of));
