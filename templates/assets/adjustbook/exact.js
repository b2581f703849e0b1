// adjustbook version 2
// Exact fractions in BigInt, spelled as generator/contracts/numbers.py spells them.

const gcd = (a, b) => (b ? gcd(b, a % b) : a < 0n ? -a : a);
const grouped = (whole) => String(whole).replace(/\B(?=(\d{3})+$)/g, ",");

export class Exact {
  constructor(numerator, denominator = 1n) {
    const common = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.n = numerator / common;
    this.d = denominator / common;
  }

  /** From `2.884` or `1/30`. */
  static of(text) {
    const [top, bottom = "1"] = text.split("/");
    const [whole, decimals = ""] = top.split(".");
    return new Exact(BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length));
  }

  plus(other) { return new Exact(this.n * other.d + other.n * this.d, this.d * other.d); }
  minus(other) { return new Exact(this.n * other.d - other.n * this.d, this.d * other.d); }
  times(other) { return new Exact(this.n * other.n, this.d * other.d); }
  over(other) { return new Exact(this.n * other.d, this.d * other.n); }
  abs() { return new Exact(this.n < 0n ? -this.n : this.n, this.d); }
  above(other) { return this.minus(other).n > 0n; }
  equals(other) { return this.n === other.n && this.d === other.d; }
  negated() { return new Exact(-this.n, this.d); }
  float() { return Number(this.n) / Number(this.d); }

  /** The whole part of a number that is not negative. */
  floor() { return new Exact(this.n / this.d); }

  /** Whether it lies exactly between two cents. */
  isTie() { return new Exact(100n * this.n, this.d).d === 2n; }

  /** To the cent, ties up. */
  rounded() {
    const top = 200n * this.n + this.d, bottom = 2n * this.d;
    return new Exact(top / bottom - (top % bottom < 0n ? 1n : 0n), 100n);
  }

  places() {
    let rest = this.d, twos = 0, fives = 0;
    for (; rest % 2n === 0n; twos++) rest /= 2n;
    for (; rest % 5n === 0n; fives++) rest /= 5n;
    return rest === 1n ? Math.max(twos, fives) : null;
  }

  text(leastPlaces = 0, commas = false) {
    if (this.places() === null) return `${this.n}/${this.d}`;
    const places = Math.max(this.places(), leastPlaces), scale = 10n ** BigInt(places);
    const digits = (this.abs().n * scale) / this.d;
    const decimals = places ? "." + String(digits % scale).padStart(places, "0") : "";
    return (this.n < 0n ? "-" : "") + (commas ? grouped(digits / scale) : digits / scale) + decimals;
  }

  quantity() {
    if (this.n > this.d && this.places() === null) return `${grouped(this.n / this.d)} ${this.n % this.d}/${this.d}`;
    return this.text(0, true);
  }

  money() {
    const value = this.places() === null ? this.rounded() : this;
    return (value.n < 0n ? "-$" : "$") + value.abs().text(2, true);
  }
}

export const ZERO = new Exact(0n);
export const ONE = new Exact(1n);
export const HUNDRED = new Exact(100n);
export const CENT = new Exact(1n, 100n);

export const sum = (values) => values.reduce((total, value) => total.plus(value), ZERO);
export const most = (...values) => values.reduce((best, value) => (value.above(best) ? value : best));
export const least = (...values) => values.reduce((best, value) => (best.above(value) ? value : best));
export const ascending = (one, other) => one.above(other) - other.above(one);

/** A typed number as `{value}`, or `{error}` with the key of a message in calculator.html. A `count` is not money. */
export function readNumber(typed, { positive = false, whole = false, count = whole } = {}) {
  const written = typed.replace(/[\u200b-\u200f\ufeff]/g, "").trim();
  const text = count ? written : written.replace(/^\$\s*/, "");
  if (!text) return { error: "empty" };
  if (/^[-\u2212\u2013(]/.test(text)) return { error: "negative" };
  if (text.length > 24) return { error: "long" };
  if (text.includes(",")) {
    const certain = count || text !== written || /[.,]/.test(text.replace(",", ""));
    if (!certain || !/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)) return { error: whole ? "whole" : "comma" };
  }
  const digits = text.replaceAll(",", "");
  if (!/^(\d+\.?\d*|\.\d+)$/.test(digits)) return { error: whole ? "whole" : "invalid" };
  const value = Exact.of(digits);
  if (whole && (value.d !== 1n || value.n < 1n || value.n > 1000000n)) return { error: "whole" };
  return positive && !value.n ? { error: "zero" } : { value };
}
