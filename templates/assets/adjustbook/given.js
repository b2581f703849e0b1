// A deliverable as a reader types or pastes it. It mirrors generator/answers/given.py, which hands over the patterns.

import { basketOf, line } from "./deliverable.js";
import { Exact, ONE } from "./exact.js";

const compiled = new Map();

/** The match of a pattern at `place`, or with the flag `g` the first from there on. */
export function match(pattern, text, place = 0, flag = "y") {
  const key = flag + pattern;
  if (!compiled.has(key)) compiled.set(key, new RegExp(pattern, `d${flag}`));
  return Object.assign(compiled.get(key), { lastIndex: place }).exec(text);
}

/** The text with a to z in capitals, and so of the same length. */
export const capitals = (text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** The ticker that a root is named after: SSA for SSA1 and for 2SSA1. With no root, it is STOCK. */
export const stockOf = (root) => root.replace(/^[0-9]+|[0-9]+$/g, "") || "STOCK";

/** The text with single spaces and line ends, and plain dashes. A long one is refused before it is read. */
export function tidied(lines, typed) {
  const { characters } = lines.limits;
  if (typed.length > 2 * characters || [...typed].length > characters) throw lines.refusal("too_long", { limit: characters.toLocaleString("en-US") });
  return typed
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "")
    .replace(/\r{1,2}\n|[\r\f\x85\u2028\u2029]/g, "\n")
    .replace(/[\u2010-\u2014\u2212]/g, "-")
    .replaceAll("\u00d7", "x")
    .replace(/[ \t\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]+/g, " ")
    .replace(/ ?\n[ \n]*/g, "\n")
    .replace(/^[ \n]+|[ \n]+$/g, "");
}

/** The value of `1,200.50` or `1/3`. */
export function number(lines, text) {
  const { digits } = lines.limits;
  if (text.replace(/[^0-9]/g, "").length > digits) throw lines.refusal("too_many_digits", { part: text, limit: String(digits) });
  if (/\/0+$/.test(text)) throw lines.refusal("bad_number", { part: text });
  return Exact.of(text.replaceAll(",", ""));
}

/** The unit of each security that is not counted in shares. */
export const unitsOf = (parts) => Object.fromEntries(parts.filter(({ unit }) => unit).map((part) => [part.line.of, part.unit]));

/** What the text says that one contract delivers: `{deliverable, units, multiplier}`. Shares with no ticker are `stock`'s. */
export function readDeliverable(lines, typed, stock) {
  const { patterns } = lines, whole = tidied(lines, typed);
  const text = whole.slice(match(patterns.heading, capitals(whole))?.[0].length ?? 0);
  if (match(patterns.nothing, capitals(text))) return { deliverable: [], units: {} };
  const { shares, extras, multiplier } = match(patterns.thinkorswim, text)?.groups ?? {};
  const parts = shares ? [{ line: line("shares", number(lines, shares), stock) }] : readParts(lines, text, stock);
  if (extras) parts.push(...readParts(lines, extras.trim(), stock, { patterns: [...patterns.parts, ...patterns.extraParts] }));
  return { deliverable: basketOf(parts.map((part) => part.line)), units: unitsOf(parts), multiplier: multiplier && number(lines, multiplier) };
}

/** Each part of a list, or each of a memo's numbered lines, as `{line, unit, text}`. */
export function readParts(lines, typed, stock, { patterns = lines.patterns.parts, refusal = "part_not_understood" } = {}) {
  const numbered = match(lines.patterns.number, typed), text = numbered ? typed.replaceAll("\n", " ") : typed;
  const upper = capitals(text), separator = lines.patterns[numbered ? "beforeNumber" : "separator"], parts = [];
  let place = 0;
  while (!parts.length || place < text.length) {
    if (parts.length >= lines.limits.lines) throw lines.refusal("too_many_lines", { limit: String(lines.limits.lines) });
    if (numbered) {
      const mark = match(lines.patterns.number, upper, place);
      if (Number(mark?.[1]) !== parts.length + 1) throw lines.refusal("line_missing", { part: text.slice(place) });
      place += mark[0].length;
    }
    const tried = patterns.map(([kind, pattern]) => [kind, match(`(?<part>${pattern})(?:${separator})`, upper, place)]);
    const [kind, found] = tried.find(([, own]) => own && isTicker(text, own, stock)) ?? [];
    if (!found) throw notUnderstood(lines, text.slice(place, match(separator, upper, place + 1, "g")?.index), refusal);
    parts.push(partOf(lines, kind, found.groups, stock, text.slice(...found.indices.groups.part)));
    place += found[0].length;
  }
  return parts;
}

/** Whether what stands as a ticker is one. Beside a ticker in capitals, `2 coupons` names no security. */
function isTicker(text, { groups: { ticker }, indices }, stock) {
  return !ticker || text.slice(...indices.groups.ticker) === ticker || ticker === stock || !/[A-Z]{2}/.test(text);
}

function partOf(lines, kind, groups, stock, text) {
  const amount = number(lines, groups.count ?? groups.dollars), approximate = Boolean(groups.about);
  if (kind === "cash") return { line: line(kind, amount, "", approximate), text };
  if (kind === "cash_in_lieu" && !ONE.above(amount)) throw lines.refusal("fraction_missing", { part: text });
  const named = groups.ticker ?? stock, word = groups.unit ?? "";
  const unit = word.startsWith("AD") ? "ADS" : lines.patterns.units[named.match(/[ ./-](WS|WT|RT)/)?.[1] ?? word.slice(0, 4)];
  // Rights and warrants have a price of their own.
  const suffix = named === stock ? { right: " RT", warrant: " WS" }[unit] ?? "" : "";
  return { line: line(kind, amount, named + suffix, approximate), unit, text };
}

function notUnderstood(lines, part, refusal) {
  if (match(lines.patterns.bareNumber, part)) return lines.refusal("bare_number", { part });
  return lines.refusal(match(lines.patterns.bareFraction, capitals(part)) ? "fraction_missing" : refusal, { part });
}
